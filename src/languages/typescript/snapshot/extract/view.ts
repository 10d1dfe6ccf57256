import ts from "typescript";
import { groupBy, memoize } from "../../../../support/collections.js";
import { compareText } from "../../../../support/text.js";
import type { Declaration, Export, Type, View } from "../../model/api.js";
import { Table } from "../../model/table.js";
import { childrenOf, refsIn, typesIn, unread, visit } from "../../model/types.js";
import { readDeclaration } from "./declarations.js";
import { readAugmentations, readEntryPoint } from "./exports.js";
import { readType } from "./inferred-types.js";
import { Reader, type ReaderOptions } from "./reader.js";
import { readShape } from "./shapes.js";
import { readNode } from "./written-types.js";

export interface ViewRequest extends ReaderOptions {
  packageName: string;
  conditions: string[];
  /** The entry file by subpath. */
  files: ReadonlyMap<string, string>;
  /** The files whose augmentations consumers get. */
  isShipped: (file: ts.SourceFile) => boolean;
  /** Whether consumers get this dependency in the version that the package chooses, as they do not a peer. */
  isPinned: (dependency: string) => boolean;
  isExcluded: (item: Export) => boolean;
  /** Told of each name that one of the package's own declarations uses, and that could not be resolved. */
  onUnresolved?: (name: string) => void;
}

class TypeReader extends Reader {
  readNode = (node: ts.TypeNode): Type => readNode(this, node);
  readType = (type: ts.Type): Type => readType(this, type);
  readShape = (type: ts.Type): Type => readShape(this, type);
}

export function readView(program: ts.Program, request: ViewRequest): { view: View; reader: Reader } {
  const reader = new TypeReader(program, request);
  const specifierOf = (subpath: string) => request.packageName + subpath.slice(1);
  // Patterns often give one file several subpaths.
  const byFile = new Map<string, Export[]>();
  const found = [...request.files].flatMap(([subpath, path]) => {
    const known = byFile.get(path);
    if (known) return known.map((item) => ({ ...item, scope: subpath }));
    const file = program.getSourceFile(path);
    const names = file ? readEntryPoint(reader, subpath, file, specifierOf(subpath)) : [];
    if (file && ts.isExternalModule(file)) byFile.set(path, names);
    return names;
  });
  const specifiers = [...request.files.keys()].map(specifierOf);
  for (const file of program.getSourceFiles().filter(request.isShipped))
    found.push(...readAugmentations(reader, file, specifiers));
  const exports = byProminence(reader, mergeRepeats(found.filter((item) => !request.isExcluded(item))));
  const declarations = readDeclarations(reader, exports, found.filter(request.isExcluded), request);
  const view = { conditions: request.conditions, exports, declarations, unresolved: {} };
  return { view: { ...view, unresolved: unresolvedByExport(view) }, reader };
}

/** How many steps into a dependency its types are read in full. */
const dependencyDepth = 2;

function readDeclarations(reader: Reader, exports: Export[], excluded: Export[], request: ViewRequest) {
  const declarations: Record<string, Declaration> = {};
  const leftOut = new Set(excluded.flatMap(refsOf));
  const operands = new Set<string>();
  let wanted = new Set(exports.flatMap(refsOf));
  for (const ref of wanted) leftOut.delete(ref);
  for (let depth = 0; wanted.size > 0; depth++) {
    const further = new Set<string>();
    for (const ref of wanted) {
      const source = reader.sources.get(ref);
      if (!source || declarations[ref]) continue;
      // What the settings leave out is known by its name, as a peer's type is.
      const from = leftOut.has(ref)
        ? request.packageName
        : source.augments
          ? undefined
          : reader.packageOf(source.symbol);
      if (from !== undefined && depth === 0) {
        further.add(ref);
        continue;
      }
      const shallow = from !== undefined && (depth > dependencyDepth || !request.isPinned(from));
      const declaration = (declarations[ref] = { ...readDeclaration(reader, source, shallow), from });
      const types = typesIn(declaration);
      if (depth === 0 && request.onUnresolved) unresolvedIn(declaration).forEach(request.onUnresolved);
      for (const next of refsIn(types)) {
        if (isGlobalObject(reader, next) && !types.some((type) => shows(type, next))) operands.add(next);
        else (depth === 0 ? wanted : further).add(next);
      }
    }
    wanted = further;
  }
  for (const ref of operands) declarations[ref] ??= unreadGlobalObject;
  return declarations;
}

/** It has a thousand members, which are not needed where it is only tested, as in `typeof globalThis extends …`. */
const unreadGlobalObject: Declaration = {
  name: "globalThis",
  form: "const",
  typeParameters: [],
  bases: [],
  body: unread,
};

function isGlobalObject({ sources }: Reader, ref: string): boolean {
  const symbol = sources.get(ref)?.symbol;
  return symbol?.name === unreadGlobalObject.name && !symbol.declarations?.length;
}

/** Whether a type uses a declaration other than to compute a result that is known. */
function shows(type: Type, ref: string): boolean {
  if (type.kind === "computed") return shows(type.resolved, ref);
  return (type.kind === "named" && type.ref === ref) || childrenOf(type).some((child) => shows(child, ref));
}

function unresolvedIn(declaration: Declaration): string[] {
  const names: string[] = [];
  for (const type of typesIn(declaration)) visit(type, (part) => part.kind === "unresolved" && names.push(part.name));
  return names;
}

function refsOf({ type, value }: Export): string[] {
  return type ? (value ? [type.ref, value.ref] : [type.ref]) : value ? [value.ref] : [];
}

/** A global may be declared in several places, and several files may pass on one missing module. */
function mergeRepeats(exports: Export[]): Export[] {
  const mayRepeat = ({ scope, missing }: Export) => missing !== undefined || !scope.startsWith(".");
  const merged = [...groupBy(exports.filter(mayRepeat), ({ scope, name }) => `${scope} ${name}`).values()].map(
    (group) => group.reduce((first, next) => ({ ...next, ...first })),
  );
  return [...exports.filter((item) => !mayRepeat(item)), ...merged];
}

/** A declaration is listed under its first export: the nearest to the root, and by its own name if it can be. */
function byProminence(reader: Reader, exports: Export[]): Export[] {
  const depthOf = memoize((scope: string) => (scope.startsWith(".") ? scope.split("/").length : 99));
  const partsOf = memoize((name: string) => name.split("."));
  const rank = (item: Export) => {
    const names = partsOf(item.name);
    const isRenamed = refsOf(item).some((ref) => reader.sources.get(ref)?.name !== names.at(-1));
    return depthOf(item.scope) * 1000 + names.length * 4 + (item.name === "default" ? 2 : Number(isRenamed));
  };
  const byName = (left: Export, right: Export) =>
    left.scope === right.scope ? compareText(left.name, right.name) : compareText(left.scope, right.scope);
  return [...groupBy(exports, rank)].sort(([left], [right]) => left - right).flatMap(([, items]) => items.sort(byName));
}

function unresolvedByExport(view: View): View["unresolved"] {
  const missing = new Map<string, string[]>();
  for (const [ref, declaration] of Object.entries(view.declarations)) {
    const names = unresolvedIn(declaration);
    if (names.length > 0) missing.set(ref, names);
  }
  const table = new Table(view);
  const homes = new Set(missing.size > 0 ? table.homes() : []);
  const entries = view.exports
    .filter((item) => item.missing ?? homes.has(item))
    .map((item): [string, string[]] => {
      const own = refsOf(item).filter((ref) => table.home(ref) === item);
      const reached = [...table.reach(own, (ref) => own.includes(ref) || table.isHidden(ref))];
      const names = reached.flatMap((ref) =>
        own.includes(ref) || table.isHidden(ref) ? (missing.get(ref) ?? []) : [],
      );
      const symbol = item.scope === "." ? item.name : `${item.scope}:${item.name}`;
      return [symbol, item.missing ? [item.missing] : [...new Set(names)].sort()];
    });
  return Object.fromEntries(entries.filter(([, names]) => names.length > 0));
}
