import { isBuiltin } from "node:module";
import { posix } from "node:path";
import ts from "typescript";
import type { Context } from "../../../model/language.js";
import { memoize, unique } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { inFolder, isDeclarationFile, type Manifest, objectAt, packageNameOf } from "../discover/manifest.js";
import type { View } from "../model/api.js";
import type { Dependencies, Provision } from "./dependencies.js";
import { hasIdentifier } from "./extract/internals.js";
import { readView } from "./extract/view.js";
import type { PackageTree } from "./package-tree.js";
import { createProgram, libraryFolder } from "./program.js";
import { Resolver, typesPackageOf } from "./resolver.js";
import { exportMatcher } from "./surface.js";

/** One package to read. */
export interface Job {
  packages: PackageTree;
  manifest: Manifest;
  dependencies: Dependencies;
  context: Context;
  /** Source file by subpath, from the config. */
  entryPoints?: Record<string, string>;
  /** The folder that locations are relative to. */
  base: string;
  /** Names the manifest in errors. */
  shownAs: string;
  /** The snapshot will be cached, so that a passing fault must not leave its mark there. */
  isKept: boolean;
}

const parsedFiles = new WeakMap<Context, Map<string, ts.SourceFile | undefined>>();
const testTypes = /^(@types\/)?(jest|mocha|jasmine|chai|vitest|cypress|@testing-library|\*)/;

/** One try at reading, with some of the libraries and dependencies. */
interface Attempt extends Partial<Provision> {
  view: View;
  hasInferredAny: boolean;
}

const causesIn = ({ view }: Attempt) => unique(Object.values(view.unresolved).flat());
const isWhole = (attempt: Attempt) => causesIn(attempt).length === 0;
const moduleOf = (cause: string) => /import\("([^"]+)"\)/.exec(cause)?.[1];

function isOfNode(cause: string): boolean {
  const module = moduleOf(cause);
  return module ? isBuiltin(module) : /^(typeof )?(NodeJS\.|Buffer|process|global|a type inferred)/.test(cause);
}

/** Only spares a reading that would come up short. */
function plainlyUsesDom(program: ts.Program): boolean {
  const names = "HTMLElement XMLHttpRequest AbortSignal RequestInit URLSearchParams FormData EventTarget".split(" ");
  return program
    .getSourceFiles()
    .some((file) => !program.isSourceFileDefaultLibrary(file) && names.some((name) => hasIdentifier(file, name)));
}

/** The packages that would fix an attempt; undefined where it could be any of those imported. */
function packagesFor(attempt: Attempt): string[] | undefined {
  const causes = causesIn(attempt).filter((cause) => !isOfNode(cause) || cause.startsWith("a type inferred"));
  const names = causes.flatMap((cause) => packageNameOf(moduleOf(cause) ?? "") ?? []);
  return attempt.hasInferredAny || names.length < causes.length ? undefined : [...names, ...names.map(typesPackageOf)];
}

/**
 * Reads with as little as will do: the DOM's declarations, Node's and each installed package cost more than most APIs.
 * Sources get the first two at once, since what the compiler infers changes with them unnoticed.
 */
export async function readWithWhatItNeeds(
  job: Job,
  files: Map<string, string>,
  conditions: string[],
): Promise<Attempt> {
  const { packages, manifest } = job;
  const { options, ambient } = packages.packageOf(manifest);
  const isDeclared = [...files.values()].every(isDeclarationFile);
  const extraRoots = isDeclared ? [] : ambient.filter((file) => ![...files.values()].includes(file));
  const parsed = parsedFiles.get(job.context) ?? new Map<string, ts.SourceFile | undefined>();
  parsedFiles.set(job.context, parsed);
  const load = (dom: boolean, types: string[], provided: ReadonlyMap<string, string> = new Map()) => {
    const resolver = new Resolver(packages, manifest, provided);
    const roots = [...files.values(), ...extraRoots];
    const program = createProgram({
      roots,
      folder: packages.absolute(manifest.folder),
      options,
      dom,
      types,
      resolver,
      parsed,
    });
    return { program, wanted: resolver.wanted, read: () => read(job, program, files, conditions, extraRoots) };
  };
  const provide = async (withNode: boolean, needed: string[] | undefined): Promise<Attempt> => {
    const types = unique([
      ...(withNode ? ["node"] : []),
      ...(options.types ?? []).filter((name) => !testTypes.test(name)),
    ]);
    const bare = load(true, types);
    const isWorthInstalling = (name: string) => name === "@types/node" || (needed?.includes(name) ?? true);
    const provision = await job.dependencies.provide(bare.wanted, isWorthInstalling);
    return { ...provision, ...(provision.folders.size > 0 ? load(true, types, provision.folders) : bare).read() };
  };

  const declaresNode = packages.workspace
    .above(inFolder(manifest.folder, "index.ts"))
    .some((it) => it.dependencies.has("@types/node"));
  const readDeclared = () => {
    const lean = load(false, []);
    const first = plainlyUsesDom(lean.program) ? undefined : lean.read();
    const lacksOnlyGlobals = (it: Attempt) => causesIn(it).every((cause) => !moduleOf(cause) && !isOfNode(cause));
    return first && (isWhole(first) || !lacksOnlyGlobals(first)) ? first : load(true, []).read();
  };
  let attempt = isDeclared ? readDeclared() : await provide(declaresNode, []);
  if (isWhole(attempt) && (isDeclared || !attempt.hasInferredAny)) return { ...attempt, trouble: undefined };

  const withNode = (declaresNode && !isDeclared) || causesIn(attempt).some(isOfNode);
  const needed = isDeclared ? undefined : packagesFor(attempt);
  attempt = await provide(withNode, needed);
  const needsNode = causesIn(attempt).some(isOfNode);
  if (!isWhole(attempt) && ((needsNode && !withNode) || (needed && !attempt.trouble)))
    attempt = await provide(withNode || needsNode, undefined);
  if (isWhole(attempt)) return { ...attempt, trouble: undefined };
  if (job.isKept && attempt.isPassing) {
    throw new BreakwaterError(
      `${job.shownAs}: ${attempt.trouble} Check the network and npm's settings, or install the dependencies first.`,
    );
  }
  return attempt;
}

function read(
  job: Job,
  program: ts.Program,
  files: Map<string, string>,
  conditions: string[],
  ambient: string[],
): Attempt {
  const { packages, manifest, context } = job;
  const ownPath = memoize((file: ts.SourceFile) =>
    file.fileName.startsWith(`${libraryFolder}/lib.`) ? undefined : packages.ownPath(file.fileName),
  );
  const pathOf = memoize((file: ts.SourceFile) => posix.relative(`/${job.base}`, `/${ownPath(file)}`));
  const packageOf = memoize((file: ts.SourceFile) =>
    ownPath(file) === undefined ? dependencyOf(file.fileName) : undefined,
  );
  for (const file of program
    .getSourceFiles()
    .filter((it) => ownPath(it) !== undefined && !ambient.includes(it.fileName))) {
    const [fault] = program.getSyntacticDiagnostics(file);
    if (!fault) continue;
    const line = file.getLineAndCharacterOfPosition(fault.start).line + 1;
    const cause = ts.flattenDiagnosticMessageText(fault.messageText, " ");
    throw new BreakwaterError(`${pathOf(file)}:${line} cannot be parsed: ${cause} Fix the file.`);
  }
  const isShipped = (file: ts.SourceFile) => {
    const path = ownPath(file);
    if (path === undefined || ambient.includes(file.fileName)) return false;
    const owner = packages.workspace
      .above(path)
      .find(({ folder }) => folder === manifest.folder || packages.workspace.membership(folder));
    return owner === manifest;
  };
  const { surface } = context;
  const settings = {
    packageName: manifest.name ?? "",
    internals: surface.internals,
    isExcluded: exportMatcher(surface),
  };
  const isPinned = (name: string) =>
    name in objectAt(manifest.fields.dependencies) && !(name in objectAt(manifest.fields.peerDependencies));
  let hasInferredAny = false;
  const onInferredAny = () => (hasInferredAny = true);
  const view = readView(program, {
    ...settings,
    isPinned,
    conditions,
    files,
    packageOf,
    pathOf,
    isShipped,
    onInferredAny,
  });
  return { view, hasInferredAny };
}

/** Node's globals and the standard library's count as one, since both declare names such as `URL`. */
function dependencyOf(path: string): string {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  if (!name || name === "@types/node" || path.startsWith(`${libraryFolder}/lib.`)) return "lib";
  return name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}
