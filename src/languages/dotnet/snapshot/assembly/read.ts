/** Reads an assembly's API from its metadata. The assembly is never loaded, and no SDK is needed. */
import { dirname } from "node:path";
import { type Surface, wholeSurface } from "../../../../model/project.js";
import type { DotnetApi, TypeInAssembly } from "../../model/api.js";
import type { FileInput } from "../metadata/image.js";
import { type Framework, readAssemblyAnnotations, readFramework, readIdentity } from "./identity.js";
import { readInherited, type TypeInModule } from "./inheritance.js";
import { readSourceMap } from "./locations.js";
import { readDependencyTypes, readInitMarker, readMentioned } from "./mentioned.js";
import { type Definition, isFound, type Module } from "./module.js";
import { openAssembly, OpenModule } from "./open-module.js";
import { referenceOpener } from "./references.js";
import { readSourceDetail } from "./source-detail.js";
import { generatedName, SurfaceFilter } from "./surface.js";
import { readType } from "./types.js";

/** A path, or bytes. Their `path` is shown in errors, and its file name finds them as a reference. */
export type AssemblyInput = FileInput;

/** References are looked for in `references`, in `folders`, beside the assembly, and in an installed framework. */
export interface ReadOptions {
  surface?: Surface;
  references?: readonly AssemblyInput[];
  folders?: readonly string[];
  /** Take locations from the PDB, relative to `root`; given several, to the first that holds the source. */
  locations?: { root: string | string[] };
}

export interface ReadAssembly extends Framework {
  api: DotnetApi;
}

/** Throws a `NotAnAssemblyError` for a native library or another kind of file. */
export function readAssembly(input: AssemblyInput, options: ReadOptions = {}): ReadAssembly {
  const module = openModule(input, options);
  const assembly = readIdentity(module);
  const sources = options.locations && readSourceMap(input, module.metadata, options.locations.root);
  const types: TypeInModule[] = [];
  for (let row = 1; row <= module.tables.TypeDef.rows; row++) {
    if (isInSurface(module, row)) types.push({ type: readType({ module, row }, sources), module });
  }
  const { forwarders, forwarded, lost } = readForwarders(module);
  const all = withUniqueNames([...types, ...forwarded]);
  const { inherited, unresolved } = readInherited(all);
  const api: DotnetApi = {
    assembly,
    ...readAssemblyAnnotations(module),
    types: all.map(({ type }) => type),
    forwarders,
    inherited,
    unresolved: [...lost, ...unresolved.filter(({ type }) => !lost.some((other) => other.type === type))],
  };
  const mentioned = readMentioned(module, new Set([...api.types, ...inherited].map(({ name }) => name)));
  if (mentioned.length > 0) api.mentioned = mentioned;
  const dependencyTypes = readDependencyTypes(module);
  if (dependencyTypes.length > 0) api.dependencyTypes = dependencyTypes;
  const initMarker = readInitMarker(module);
  if (initMarker) api.initMarker = initMarker;
  if (module.surface.forSource) api.source = readSourceDetail(module, api, options.references ?? []);
  return { api, ...readFramework(module) };
}

function openModule(input: AssemblyInput, { surface = wholeSurface, references = [], folders = [] }: ReadOptions) {
  const filter = new SurfaceFilter(surface);
  const file = openAssembly(input);
  const places = {
    files: references,
    folders: typeof input === "string" ? [...folders, dirname(input)] : folders,
    frameworkMajor: () => file.names.majorVersionOf("System.Runtime"),
  };
  const open = referenceOpener(places, filter);
  // A reference may lead back here, and must then find these very types.
  const module: OpenModule = new OpenModule(file, filter, (name) => (name === module.name ? module : open(name)));
  return module;
}

function isInSurface(module: Module, row: number): boolean {
  if (!module.visibilityOf(row)) return false;
  if (!module.surface.excludesAnyType) return true;
  const { defined } = module.names;
  const outer = defined.enclosing(row);
  if (outer && !isInSurface(module, outer)) return false;
  return !module.surface.excludesType(defined.fullName(row), defined.namespace(row));
}

function readForwarders(module: Module) {
  const { names, surface } = module;
  const forwarders: TypeInAssembly[] = [];
  const forwarded: TypeInModule[] = [];
  const lost: TypeInAssembly[] = [];
  const add = (definition: Definition, forwardedTo: string): void => {
    if (!isInSurface(definition.module, definition.row)) return;
    forwarded.push({ type: { ...readType(definition), forwardedTo }, module: definition.module });
    for (const row of definition.module.names.nestedIn(definition.row)) add({ ...definition, row }, forwardedTo);
  };
  const seen = new Set<string>();
  for (let row = 1; row <= module.tables.ExportedType.rows; row++) {
    const type = names.exported.fullName(row);
    if (names.exported.enclosing(row) || seen.has(type) || generatedName.test(type)) continue;
    if (surface.excludesType(type, names.exported.namespace(row))) continue;
    seen.add(type);
    const assembly = names.homeOfExport(row);
    const found = module.findIn(assembly, type);
    if (isFound(found) && !isInSurface(found.module, found.row)) continue;
    forwarders.push({ type, assembly });
    if (isFound(found)) add(found, assembly);
    else lost.push({ type, assembly: found });
  }
  return { forwarders, forwarded, lost };
}

/** The runtime takes the first of two types of one name, which only a tool that rewrites assemblies leaves. */
function withUniqueNames(types: readonly TypeInModule[]): TypeInModule[] {
  const names = new Set<string>();
  return types.filter(({ type }) => !names.has(type.name) && names.add(type.name));
}
