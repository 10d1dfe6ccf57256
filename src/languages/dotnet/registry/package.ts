import { basename, dirname, join, resolve } from "node:path";
import type { Context } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { memoize } from "../../../support/collections.js";
import { kindOfPath } from "../../../support/files.js";
import type { DotnetApi } from "../model/api.js";
import type { AssemblyInput } from "../snapshot/assembly/read.js";
import { readIfManaged, snapshotOf } from "../snapshot/assemblies.js";
import { type Archive, openArchive } from "./archive.js";
import { restoreDependencies } from "./dependencies.js";
import { download } from "./download.js";
import { type Assets, Layout, nearest } from "../model/package-layout.js";
import { type Dependency, type Manifest, readManifest } from "./manifest.js";

/** A .nupkg, whose assemblies are read when they are asked for. */
export class Package {
  readonly layout: Layout;
  readonly manifest: Manifest;

  private constructor(
    private readonly path: string,
    private readonly archive: Archive,
    private readonly context: Context,
  ) {
    this.layout = new Layout(archive.files);
    this.manifest = readManifest(archive, path);
  }

  /** Opens a file, or `nuget:Id@version`. */
  static async open(input: string, context: Context): Promise<Package> {
    const path = input.startsWith("nuget:") ? await download(input, context) : resolve(context.cwd, input);
    return new Package(path, await openArchive(path), context);
  }

  /** One snapshot for each assembly of a folder. Its target is the folder. */
  readonly snapshots = memoize(async (assets: Assets): Promise<Snapshot<DotnetApi>[]> => {
    const files = this.filesOf(assets);
    const read = (references: AssemblyInput[]) => files.flatMap((file) => this.read(file, references, assets.folder));
    if (this.context.surface.forSource) {
      // The project file names the published dependencies, so they need no download.
      const { assemblies, published } = await this.splitDependencies(assets.framework);
      const snapshots = read([...files, ...assemblies]);
      for (const { api } of snapshots) if (api.source) api.source.packages = published;
      return snapshots;
    }
    const alone = read(files);
    // Dependencies may take a download, so they are fetched only when a base type or a forwarder leads to them.
    if (alone.every(({ api }) => api.unresolved.length === 0)) return alone;
    const dependencies = await this.dependencyAssemblies(assets.framework);
    return dependencies.length > 0 ? read([...files, ...dependencies]) : alone;
  });

  /** An assembly that consumers on `framework` get from a package that this one depends on. */
  async snapshotFromDependencies(
    name: string,
    framework: string,
    target: string,
  ): Promise<Snapshot<DotnetApi> | undefined> {
    const references = this.dependenciesFor(framework).length > 0 ? await this.dependencyAssemblies(framework) : [];
    const file = references.find(
      (input) => basename(typeof input === "string" ? input : input.path).toLowerCase() === `${name}.dll`.toLowerCase(),
    );
    return file ? this.read(file, references, target)[0] : undefined;
  }

  private read(file: AssemblyInput, references: AssemblyInput[], target: string): Snapshot<DotnetApi>[] {
    const read = readIfManaged(file, { surface: this.context.surface, references });
    const release = { name: this.manifest.id, version: this.manifest.version };
    return read ? [{ ...snapshotOf(read.api), target, release }] : [];
  }

  private filesOf(assets: Assets | undefined): AssemblyInput[] {
    return (assets?.assemblies ?? []).map((file) => ({ path: join(this.path, file), bytes: this.archive.read(file) }));
  }

  private readonly dependencyAssemblies = memoize(async (framework: string): Promise<AssemblyInput[]> => {
    const { assemblies, published } = await this.splitDependencies(framework);
    return [...assemblies, ...(await restoreDependencies(published, framework, this.context))];
  });

  /** The assemblies of the packages beside this one, and the dependencies that only a feed has. */
  private async splitDependencies(framework: string) {
    const assemblies: AssemblyInput[] = [];
    const published: Dependency[] = [];
    const wanted = new Map(this.dependenciesFor(framework).map((dependency) => [dependency.id, dependency]));
    for (const dependency of wanted.values()) {
      const sibling = await this.sibling(dependency);
      if (!sibling) published.push(dependency);
      else {
        assemblies.push(...sibling.filesOf(sibling.layout.toCompile(framework)));
        for (const next of sibling.dependenciesFor(framework)) if (!wanted.has(next.id)) wanted.set(next.id, next);
      }
    }
    return { assemblies, published };
  }

  private dependenciesFor(framework: string): Dependency[] {
    return nearest(framework, this.manifest.groups)?.dependencies ?? [];
  }

  /** Packages that are released together are packed into one folder, and no feed has them yet. */
  private async sibling({ id, range }: Dependency): Promise<Package | undefined> {
    const lowest = /^\[?\s*([\w.-]+)/.exec(range)?.[1];
    const path = join(dirname(this.path), basename(`${id}.${lowest}.nupkg`));
    return (await kindOfPath(path)) === "file" ? Package.open(path, this.context) : undefined;
  }
}
