import { posix } from "node:path";
import ts from "typescript";
import { memoize } from "../../../../support/collections.js";
import { isComponent } from "../../discover/manifest.js";
import type { Disk } from "../disk.js";
import type { Component, ComponentReader } from "./component.js";

/**
 * Presents each Vue or Svelte file to the compiler as a script beside it, `Badge.vue.ts` for `Badge.vue`, which is where
 * the compiler looks for an import of it.
 */
export class Components {
  private constructor(
    private readonly readers: Partial<Record<string, ComponentReader>>,
    private readonly isOwn: (path: string) => boolean,
    private readonly disk: Disk,
  ) {}

  /** Loads only the parsers that `files` need. */
  static async load(files: readonly string[], isOwn: (path: string) => boolean, disk: Disk): Promise<Components> {
    const has = (extension: string) => files.some((file) => file.endsWith(extension));
    const readers = {
      ".vue": has(".vue") ? (await import("./vue.js")).readVue : undefined,
      ".svelte": has(".svelte") ? (await import("./svelte.js")).readSvelte : undefined,
    };
    return new Components(readers, isOwn, disk);
  }

  readonly #read = memoize((path: string): Component | undefined => {
    const isDeclared = [`${path}.ts`, `${path}.d.ts`].some((file) => this.disk.fileExists(file));
    const text = isDeclared || !this.isOwn(path) ? undefined : this.disk.readFile(path);
    return text === undefined ? undefined : this.readers[posix.extname(path)]?.(path, text);
  });

  /** The component that a script's path stands for. */
  at(scriptPath: string): Component | undefined {
    const path = /^(.*\.(?:vue|svelte))\.[jt]sx?$/.exec(scriptPath)?.[1];
    const component = path ? this.#read(path) : undefined;
    return component && scriptPath === path + component.extension && !this.disk.fileExists(scriptPath)
      ? component
      : undefined;
  }

  /** The path under which the compiler knows a file. */
  scriptPathOf(path: string): string {
    return isComponent(path) ? path + (this.#read(path)?.extension ?? "") : path;
  }

  readonly read = (path: string) => this.at(path)?.script ?? this.disk.readFile(path);

  readonly host: ts.ModuleResolutionHost = {
    ...ts.sys,
    directoryExists: (path) => this.disk.directoryExists(path),
    readFile: (path) => this.disk.readFile(path),
    fileExists: (path) => this.disk.fileExists(path) || this.at(path) !== undefined,
  };
}
