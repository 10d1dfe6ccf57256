import type ts from "typescript";
import { unique } from "../../../support/collections.js";
import { inFolder, type Manifest } from "../discover/manifest.js";
import type { Components } from "./components/components.js";
import { type Dependencies, joinProvisions, type Provision } from "./dependencies.js";
import { canStandIn } from "./globals.js";
import type { PackageTree } from "./package-tree.js";
import type { ParsedFiles } from "./parsed-files.js";
import { createProgram } from "./program.js";
import { Resolver } from "./resolver.js";

export interface ProgramSource {
  packages: PackageTree;
  manifest: Manifest;
  dependencies: Dependencies;
  parsed: ParsedFiles;
}

export interface LoadedProgram extends Pick<Resolver, "wanted" | "missing"> {
  program: ts.Program;
}

/** A program with some of the packages that it imports. */
export interface ProvidedProgram {
  loaded: LoadedProgram;
  provision: Provision;
  /** Dependencies are installed without their peers. This adds them. */
  withPeers: () => Promise<Omit<ProvidedProgram, "withPeers">>;
}

const testTypes = /^(@types\/)?(jest|mocha|jasmine|chai|vitest|cypress|@testing-library|\*)/;

/** Each package's programs by their settings. Its conditions often lead to the same files, and then share a type checker. */
const programsOf = new WeakMap<ProgramSource, Map<string, ts.Program>>();

/** Creates programs for some files of one package, with more or fewer of the libraries and dependencies. */
export class ProgramLoader {
  /** A later attempt often finds nothing more to install, and gets the same program. */
  readonly #loaded = new Map<string, LoadedProgram>();

  constructor(
    private readonly source: ProgramSource,
    private readonly components: Components,
    private readonly roots: string[],
  ) {}

  get declaresNode(): boolean {
    const { packages, manifest } = this.source;
    const manifests = packages.workspace.above(inFolder(manifest.folder, "index.ts"));
    return manifests.some(({ dependencies }) => dependencies.has("@types/node"));
  }

  load(dom: boolean, types: string[] = [], provided: ReadonlyMap<string, string> = new Map()): LoadedProgram {
    const key = JSON.stringify([dom, types, [...provided].sort()]);
    const loaded = this.#loaded.get(key) ?? this.#share(key, this.#create(dom, types, provided));
    this.#loaded.set(key, loaded);
    return loaded;
  }

  /** Installs the packages in `needed`, or without it all that are imported. The others are only borrowed. */
  async provide(withNode: boolean, needed?: readonly string[]): Promise<ProvidedProgram> {
    const { packages, manifest, dependencies } = this.source;
    const named = (packages.packageOf(manifest).options.types ?? []).filter((name) => !testTypes.test(name));
    const types = unique([...(withNode ? ["node"] : []), ...named]);
    const bare = this.load(true, types);
    const isWorthInstalling = (name: string) => name === "@types/node" || (needed?.includes(name) ?? true);
    const provision = await dependencies.provide(bare.wanted, isWorthInstalling);
    const loaded = this.load(true, types, provision.folders);
    const withPeers = async () => {
      const peers = new Map([...loaded.wanted].filter(([name]) => !bare.wanted.has(name)));
      const whole = joinProvisions([provision, await dependencies.provide(peers, () => true)]);
      return { loaded: this.load(true, types, whole.folders), provision: whole };
    };
    return { loaded, provision, withPeers };
  }

  #share(key: string, loaded: LoadedProgram): LoadedProgram {
    const programs = programsOf.get(this.source) ?? new Map<string, ts.Program>();
    programsOf.set(this.source, programs);
    const earlier = programs.get(key);
    if (earlier && canStandIn(earlier, loaded.program)) return { ...loaded, program: earlier };
    programs.set(key, loaded.program);
    return loaded;
  }

  #create(dom: boolean, types: string[], provided: ReadonlyMap<string, string>): LoadedProgram {
    const { packages, manifest, parsed } = this.source;
    const resolver = new Resolver(packages, manifest, provided, this.components);
    const program = createProgram({
      roots: this.roots,
      folder: packages.absolute(manifest.folder),
      options: packages.packageOf(manifest).options,
      dom,
      types,
      resolver,
      parsed,
      read: this.components.read,
    });
    return { program, wanted: resolver.wanted, missing: resolver.missing };
  }
}
