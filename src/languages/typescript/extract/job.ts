import { isBuiltin } from "node:module";
import { posix } from "node:path";
import ts from "typescript";
import type { Context } from "../../../model/language.js";
import { memoize, unique } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import type { View } from "../api/model.js";
import type { Dependencies, Provision } from "../packages/dependencies.js";
import { inFolder, isDeclarationFile, type Manifest, objectAt } from "../packages/manifest.js";
import { createProgram, libraryFolder } from "./program.js";
import { Resolver } from "./resolver.js";
import type { Side } from "./side.js";
import { exportMatcher } from "./surface.js";
import { readView } from "./view.js";

/** One package to read. */
export interface Job {
  side: Side;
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

const isWhole = (view: View) => Object.keys(view.unresolved).length === 0;

/**
 * Declarations say all that they need, so they are read with as little as will do. Sources get everything at once: what
 * the compiler infers may change, unnoticed, with what is missing.
 */
export async function readWithWhatItNeeds(
  job: Job,
  files: Map<string, string>,
  conditions: string[],
): Promise<{ view: View; trouble?: string }> {
  const { side, manifest } = job;
  const { options, ambient } = side.packageOf(manifest);
  const isDeclared = [...files.values()].every(isDeclarationFile);
  const extraRoots = isDeclared ? [] : ambient.filter((file) => ![...files.values()].includes(file));
  const parsed = parsedFiles.get(job.context) ?? new Map<string, ts.SourceFile | undefined>();
  parsedFiles.set(job.context, parsed);
  const attempt = (dom: boolean, types: string[], provided: ReadonlyMap<string, string> = new Map()) => {
    const resolver = new Resolver(side, manifest, provided);
    const roots = [...files.values(), ...extraRoots];
    const program = createProgram({
      roots,
      folder: side.absolute(manifest.folder),
      options,
      dom,
      types,
      resolver,
      parsed,
    });
    return { wanted: resolver.wanted, read: () => read(job, program, files, conditions, extraRoots) };
  };
  if (isDeclared) {
    const lean = attempt(false, []).read();
    const needsPackages = Object.values(lean.unresolved)
      .flat()
      .some((name) => /^(typeof )?(import\(|NodeJS\.|Buffer$)/.test(name));
    const view = isWhole(lean) || needsPackages ? lean : attempt(true, []).read();
    if (isWhole(view)) return { view };
  }
  const usesNode = side.repository
    .above(inFolder(manifest.folder, "index.ts"))
    .some((it) => it.dependencies.has("@types/node"));
  const types = (options.types ?? []).filter((name) => !testTypes.test(name));
  const provide = async (names: string[]) => {
    const first = attempt(true, names);
    const provision: Provision = await job.dependencies.provide(first.wanted);
    return {
      ...provision,
      view: (provision.folders.size > 0 ? attempt(true, names, provision.folders) : first).read(),
    };
  };
  let result = await provide(usesNode && !isDeclared ? unique(["node", ...types]) : types);
  if (needsNode(result.view) && (isDeclared || !usesNode)) result = await provide(unique(["node", ...types]));
  if (isWhole(result.view)) return { view: result.view };
  if (job.isKept && result.isPassing) {
    throw new BreakwaterError(
      `${job.shownAs}: ${result.trouble} Check the network and npm's settings, or install the dependencies first.`,
    );
  }
  return result;
}

function needsNode({ unresolved }: View): boolean {
  const isOfNode = (name: string) => {
    const module = /import\("([^"]+)"\)/.exec(name)?.[1];
    return module ? isBuiltin(module) : /^(typeof )?(NodeJS\.|Buffer|process|global|a type inferred)/.test(name);
  };
  return Object.values(unresolved).flat().some(isOfNode);
}

function read(
  job: Job,
  program: ts.Program,
  files: Map<string, string>,
  conditions: string[],
  ambient: string[],
): View {
  const { side, manifest, context } = job;
  const ownPath = memoize((file: ts.SourceFile) =>
    file.fileName.startsWith(`${libraryFolder}/lib.`) ? undefined : side.ownPath(file.fileName),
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
    throw new BreakwaterError(`${pathOf(file)}:${line} cannot be parsed: ${cause} Mend the file.`);
  }
  const isShipped = (file: ts.SourceFile) => {
    const path = ownPath(file);
    if (path === undefined || ambient.includes(file.fileName)) return false;
    const owner = side.repository
      .above(path)
      .find(({ folder }) => folder === manifest.folder || side.repository.membership(folder));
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
  return readView(program, { ...settings, isPinned, conditions, files, packageOf, pathOf, isShipped });
}

/** Node's globals and the standard library's count as one, since both declare names such as `URL`. */
function dependencyOf(path: string): string {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  if (!name || name === "@types/node" || path.startsWith(`${libraryFolder}/lib.`)) return "lib";
  return name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}
