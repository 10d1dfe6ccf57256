import { isBuiltin } from "node:module";
import { posix } from "node:path";
import ts from "typescript";
import type { Context } from "../../../model/language.js";
import type { Surface } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { groupBy, memoize, unique } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { wildcardMatcher } from "../../../support/text.js";
import type { Api, Export, View } from "../api/model.js";
import { flag } from "../api/types.js";
import { linesOf } from "../listing/lines.js";
import type { Dependencies, Provision } from "../packages/dependencies.js";
import { type Entry, publishedFields } from "../packages/entry-points.js";
import { inFolder, isDeclarationFile, type Manifest, objectAt } from "../packages/manifest.js";
import { readSource } from "./configs.js";
import { createProgram, libraryFolder } from "./program.js";
import { Resolver } from "./resolver.js";
import type { Side } from "./side.js";
import { readView } from "./view.js";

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

/** Conditions that lead to the same API share a view, so a package has one snapshot. */
export async function takeSnapshot(job: Job): Promise<Snapshot<Api>> {
  const { side, manifest } = job;
  const entries = entriesOf(job);
  const conditions = unique(["import", "require", ...entries.flatMap(({ files }) => [...files.keys()])]);
  const filesFor = (condition: string) =>
    entries.flatMap(({ subpath, files }): [string, string][] => {
      const file = files.get(condition) ?? files.get("import");
      return file ? [[subpath, side.absolute(manifest.folder, file)]] : [];
    });
  const views: View[] = [];
  let trouble: string | undefined;
  for (const group of groupBy(conditions, (condition) => JSON.stringify(filesFor(condition))).values()) {
    const result = await readWithWhatItNeeds(job, new Map(filesFor(group[0])), group);
    views.push(result.view);
    trouble ??= result.trouble;
  }
  const text = readSource(side.absolute(manifest.folder, "package.json")) ?? "";
  const path = posix.relative(`/${job.base}`, `/${inFolder(manifest.folder, "package.json")}`);
  const entryPoints = entries.map(({ subpath, conditions, pattern }) => {
    const before = text.slice(0, Math.max(text.indexOf(`"${pattern ?? subpath}":`), 0));
    return { subpath, conditions, pattern, at: { path, line: before.split("\n").length, column: 1 } };
  });
  const name = manifest.name ?? posix.basename(side.absolute(manifest.folder));
  const api: Api = { entryPoints, open: flag(!publishedFields(manifest).exports), views: mergeEqual(views), trouble };
  const release = manifest.name === undefined ? undefined : { name, version: manifest.version };
  return { language: "typescript", project: name, target: "default", release, api };
}

function mergeEqual(views: View[]): Api["views"] {
  const listingOf = (view: View) =>
    views.length > 1
      ? linesOf(view)
          .map(({ text }) => text)
          .join("\n")
      : "";
  const [first, ...rest] = [...groupBy(views, listingOf).values()].map((group) => ({
    ...group[0],
    conditions: group.flatMap((view) => view.conditions),
  }));
  if (!first) throw new Error("There is always a view for import.");
  return [first, ...rest];
}

function entriesOf({ side, manifest, entryPoints = {}, context, shownAs }: Job): Entry[] {
  const entries = new Map(side.packageOf(manifest).entries.map((entry) => [entry.subpath, entry]));
  for (const [key, path] of Object.entries(entryPoints)) {
    const subpath = inFolder("", key) ? `./${inFolder("", key)}` : ".";
    const file = [path, posix.relative(`/${manifest.folder}`, `/${path}`)].find((it) =>
      ts.sys.fileExists(side.absolute(manifest.folder, it)),
    );
    const known = entries.get(subpath);
    // The config may be ahead of this side, or behind it.
    if (!file && known?.lost.length)
      throw new BreakwaterError(
        `${path}, the entry point for "${key}", does not exist. Mend "entry-points" in the config.`,
      );
    if (file)
      entries.set(subpath, {
        subpath,
        conditions: known?.conditions ?? ["import", "require"],
        files: new Map([["import", file]]),
        lost: [],
      });
  }
  const isExcluded = scopeMatcher(context.surface);
  const kept = [...entries.values()].filter(({ subpath }) => !isExcluded(subpath));
  const lost = kept.find((entry) => entry.lost.length > 0);
  if (!lost) return kept;
  throw new BreakwaterError(
    `${shownAs}: the entry point "${lost.subpath}" leads to ${lost.lost.slice(0, 3).join(", ")}, but no such file or source for it was found. ` +
      `Mend the manifest, name the source under "entry-points" in the config, or give a "build" command there.`,
  );
}

function scopeMatcher({ excludeScopes }: Surface): (scope: string) => boolean {
  const scopes = excludeScopes.flatMap((scope) => (scope.startsWith(".") ? [scope] : [scope, `./${scope}`]));
  return wildcardMatcher(scopes.flatMap((scope) => (scope === "." ? [scope] : [scope, `${scope}/*`])));
}

function exportMatcher(surface: Surface): (item: Export) => boolean {
  const isExcludedScope = scopeMatcher(surface);
  const isExcludedName = wildcardMatcher(surface.excludeTypes.flatMap((name) => [name, `${name}.*`, `*.${name}`]));
  return ({ scope, name }) => isExcludedScope(scope) || isExcludedName(name);
}

const isWhole = (view: View) => Object.keys(view.unresolved).length === 0;

/**
 * Declarations say all that they need, so they are read with as little as will do. Sources get everything at once: what
 * the compiler infers may change, unnoticed, with what is missing.
 */
async function readWithWhatItNeeds(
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
