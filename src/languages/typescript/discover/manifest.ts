import { posix } from "node:path";
import { BreakwaterError, messageOf } from "../../../support/errors.js";
import { parentFolders } from "../../../support/paths.js";

export type Json = Record<string, unknown>;

/** A package.json, with where it lies. */
export interface Manifest {
  /** Its folder in the tree; empty for the root. */
  folder: string;
  name: string | undefined;
  version: string | undefined;
  /** Version ranges by name, of every kind of dependency. */
  dependencies: Map<string, string>;
  fields: Json;
  /** Set where a build tool writes the entry fields of the published manifest. */
  generated?: GeneratedEntries;
}

export interface GeneratedEntries {
  tool: "ng-packagr" | "Nx";
  /** The source file by subpath, relative to the package. */
  sources: Record<string, string>;
  /** The tool writes an `exports` map. */
  hasExports: boolean;
}

const deepestNesting = 100;

const dependencyKinds = ["peerDependencies", "optionalDependencies", "devDependencies", "dependencies"];

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const objectAt = (value: unknown): Json => (isObject(value) ? value : {});
export const textAt = (value: unknown): string | undefined => (typeof value === "string" && value ? value : undefined);
export const textsAt = (value: unknown): string[] => [value].flat().filter((item) => typeof item === "string");

/** `shownAs` names the file in errors. */
export function parseManifest(text: string, path: string, shownAs = path): Manifest {
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch (error) {
    throw new BreakwaterError(`${shownAs} is not valid JSON (${messageOf(error)}). Fix the file.`);
  }
  if (!isObject(fields)) throw new BreakwaterError(`${shownAs} does not contain a JSON object. Fix the file.`);
  if (isDeeperThan(fields, deepestNesting))
    throw new BreakwaterError(`${shownAs} is nested more than ${deepestNesting} levels deep. Flatten it.`);
  const ranges = dependencyKinds.flatMap((kind) => Object.entries(objectAt(fields[kind])));
  return {
    folder: folderOf(path),
    name: textAt(fields.name),
    version: textAt(fields.version),
    dependencies: new Map(ranges.filter((entry): entry is [string, string] => typeof entry[1] === "string")),
    fields,
  };
}

function isDeeperThan(value: unknown, limit: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return limit === 0 || Object.values(value).some((item) => isDeeperThan(item, limit - 1));
}

/** Every string in a JSON value. */
export function textsIn(value: unknown): string[] {
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : textsAt(value);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function inFolder(folder: string, path: string): string {
  return posix.join(folder, path).replace(/^\.$|\/$/, "");
}

/** The folder and those above it, nearest first. */
export function upwardsFrom(folder: string): string[] {
  return parentFolders(folder).map((parent) => (parent === "." ? "" : parent));
}

export function filesBelow(folder: string, files: readonly string[]): string[] {
  const prefix = folder && `${folder}/`;
  return files.filter((file) => file.startsWith(prefix)).map((file) => file.slice(prefix.length));
}

/** The package that a bare import names. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(@[\w~-][\w.~-]*\/)?[\w~][\w.~-]*(?=\/|$)/.exec(specifier)?.[0];
}

export const isCode = (path: string) => /\.([cm]?[jt]s|[jt]sx)$/.test(path);
export const isDeclarationFile = (path: string) => /\.d\.[cm]?ts$/.test(path);
export const isTyped = (path: string) => /\.([cm]?ts|tsx)$/.test(path);
export const isComponent = (path: string) => /\.(vue|svelte)$/.test(path);

/** A file's name without its folder and its extensions. */
export const bareNameOf = (path: string) => posix.basename(path).replace(/(?!^)\..*/, "");

/** A path without its JavaScript, TypeScript or declaration extension. */
export const stemOf = (path: string) => path.replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, "");
