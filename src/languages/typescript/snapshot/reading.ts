import { posix } from "node:path";
import ts from "typescript";
import type { Context } from "../../../model/language.js";
import type { UnreadPart } from "../../../model/snapshot.js";
import { memoize } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { type Manifest, objectAt } from "../discover/manifest.js";
import type { Defect, Place, View } from "../model/api.js";
import type { Components } from "./components/components.js";
import { apiImports, blindInferences, strippedDeclarations } from "./extract/audit.js";
import type { Reader } from "./extract/reader.js";
import { readView, type ViewRequest } from "./extract/view.js";
import type { PackageTree } from "./package-tree.js";
import type { ParsedFiles } from "./parsed-files.js";
import { libraryFolder, TooDeepError } from "./program.js";
import { typesPackageOf } from "./resolver.js";
import { exportMatcher } from "./surface.js";

export interface Subject {
  packages: PackageTree;
  manifest: Manifest;
  context: Context;
  /** The folder that locations are relative to. */
  base: string;
  /** Names the manifest in errors. */
  shownAs: string;
}

export type Listeners = Pick<ViewRequest, "onInferredAny" | "onUnresolved">;

interface Request extends Listeners {
  /** The entry file by subpath. */
  files: Map<string, string>;
  conditions: string[];
  /** Declaration files that the sources rely on, and that consumers do not get. */
  ambient: string[];
  components: Components;
}

export interface Reading {
  view: View;
  defects: Defect[];
  /** The package's own files that could not be read in full. */
  unread: UnreadPart[];
  hasInferredAny: boolean;
}

/** Reads a package's API from a program that has its entry files. */
export function readProgram(
  subject: Subject,
  program: ts.Program,
  { files, conditions, ambient, components, onInferredAny, onUnresolved }: Request,
): Reading {
  const { packages, manifest, context } = subject;
  const ownPath = memoize((file: ts.SourceFile) =>
    file.fileName.startsWith(`${libraryFolder}/lib.`) ? undefined : packages.ownPath(file.fileName),
  );
  const pathOf = memoize((file: ts.SourceFile) =>
    shownPath(subject, components.at(file.fileName)?.path ?? file.fileName),
  );
  const placeOf = (file: ts.SourceFile, position: number): Place => {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    return { path: pathOf(file), line: components.at(file.fileName)?.lines[line] ?? line + 1, column: character + 1 };
  };
  const packageOf = memoize((file: ts.SourceFile) =>
    ownPath(file) === undefined ? dependencyOf(file.fileName) : undefined,
  );
  const own = program.getSourceFiles().filter((it) => ownPath(it) !== undefined && !ambient.includes(it.fileName));
  for (const file of own) {
    const [fault] = program.getSyntacticDiagnostics(file);
    if (!fault) continue;
    const { path, line } = placeOf(file, fault.start);
    const cause = ts.flattenDiagnosticMessageText(fault.messageText, " ");
    throw new BreakwaterError(`${path}:${line} cannot be parsed: ${cause} Fix the file.`);
  }
  const isShipped = (file: ts.SourceFile) => {
    const path = ownPath(file);
    if (path === undefined || ambient.includes(file.fileName)) return false;
    const owner = packages.workspace
      .above(path)
      .find(({ folder }) => folder === manifest.folder || packages.workspace.membership(folder));
    return owner === manifest;
  };
  const componentOf = ({ valueDeclaration: node, name }: ts.Symbol) => {
    const component = node && components.at(node.getSourceFile().fileName);
    return component?.name === name ? component : undefined;
  };
  let hasInferredAny = false;
  const { view, reader } = readView(program, {
    packageName: manifest.name ?? "",
    internals: context.surface.internals,
    isExcluded: exportMatcher(context.surface),
    isPinned: (name) =>
      name in objectAt(manifest.fields.dependencies) && !(name in objectAt(manifest.fields.peerDependencies)),
    isComponent: (symbol) => componentOf(symbol) !== undefined,
    onInferredAny() {
      hasInferredAny = true;
      onInferredAny?.();
    },
    ...{ conditions, files, packageOf, placeOf, isShipped, onUnresolved },
  });

  const gaps = Object.keys(view.declarations).flatMap((ref) => {
    const symbol = reader.sources.get(ref)?.symbol;
    const component = symbol && componentOf(symbol);
    return (component?.gaps ?? []).map(({ cause, text }): UnreadPart => {
      const name = shownPath(subject, component?.path ?? "");
      const message = `${name} was not read in full: ${cause}. Set a "build" command in the config to compare its declarations.`;
      return { kind: "file", name, message, stamp: text };
    });
  });
  const defects = [
    ...(packages.packageOf(manifest).options.stripInternal ? strippedDeclarations(reader, view) : []),
    ...undeclaredDependencies(subject, reader, view, own.filter(isShipped), isShipped),
  ];
  return { view, defects, unread: [...gaps, ...blindInferences(reader, view)], hasInferredAny };
}

function shownPath({ packages, base }: Subject, file: string): string {
  return posix.relative(`/${base}`, `/${packages.ownPath(file) ?? posix.basename(file)}`);
}

/** The packages whose types the API uses, and that only the repository has. */
function undeclaredDependencies(
  { packages, manifest }: Subject,
  reader: Reader,
  view: View,
  files: ts.SourceFile[],
  isShipped: (file: ts.SourceFile) => boolean,
): Defect[] {
  const { build, prefersSource } = packages.packageOf(manifest).layout;
  if (prefersSource && build.bundlesTypes) return [];
  const isAmong = (name: string, ...kinds: string[]) => kinds.some((kind) => name in objectAt(manifest.fields[kind]));
  const isInstalled = (name: string) => isAmong(name, "dependencies", "peerDependencies", "optionalDependencies");
  const manifests = packages.workspace.above(`${manifest.folder}/package.json`.replace(/^\//, ""));
  const isKnown = (name: string) => manifests.some(({ dependencies }) => dependencies.has(name));
  // Consumers choose a peer themselves, and get its types too.
  const isSuspect = (name: string) =>
    name !== manifest.name &&
    !isAmong(name, "peerDependencies") &&
    !isInstalled(typesPackageOf(name)) &&
    (isKnown(typesPackageOf(name)) || !isInstalled(name));
  return apiImports(reader, view, files, isSuspect).flatMap(({ name, file, at }): Defect[] => {
    const isFromTypes = file ? file.fileName.includes("/node_modules/@types/") : isKnown(typesPackageOf(name));
    const needed = isFromTypes ? typesPackageOf(name) : name;
    const isPackage = isKnown(needed) || packages.workspace.byName.has(needed);
    if (isInstalled(needed) || !isPackage || (file && isShipped(file))) return [];
    return [{ kind: "undeclared dependency", scope: ".", subject: needed, at }];
  });
}

/** Node's globals and the standard library's count as one, since both declare names such as `URL`. */
function dependencyOf(path: string): string {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  if (!name || name === "@types/node" || path.startsWith(`${libraryFolder}/lib.`)) return "lib";
  return name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}

/** Turns a stack overflow into an error that names the most deeply nested file. */
export async function withDepthGuard<Result>(
  subject: Subject,
  parsed: ParsedFiles,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof TooDeepError) && !(error instanceof RangeError && /call stack/.test(error.message)))
      throw error;
    const files = [...parsed.values()].flatMap((file) =>
      file?.fileName.startsWith(subject.packages.absolute()) ? file : [],
    );
    const depths = new Map(files.map((file) => [file.fileName, depthOf(file)]));
    const [deepest] = [...depths].sort((left, right) => right[1] - left[1]).filter(([, depth]) => depth > 100);
    const path = error instanceof TooDeepError ? error.path : deepest?.[0];
    throw new BreakwaterError(
      `${path ? shownPath(subject, path) : subject.shownAs} has code that is nested too deeply for the compiler. Split it into named parts.`,
    );
  }
}

function depthOf(file: ts.SourceFile): number {
  let depth = 0;
  for (let level: ts.Node[] = [file]; level.length > 0; depth++) {
    const next: ts.Node[] = [];
    for (const node of level) node.forEachChild((child) => void next.push(child));
    level = next;
  }
  return depth;
}
