import { memoize, unique } from "../../../../support/collections.js";
import { compareText } from "../../../../support/text.js";
import { isAsset } from "../../discover/assets.js";
import {
  isCode,
  isComponent,
  isDeclarationFile,
  isTyped,
  type Json,
  type Manifest,
  objectAt,
  textAt,
} from "../../discover/manifest.js";
import { withoutNode } from "../../model/alignment.js";
import type { EntryPoint } from "../../model/api.js";
import * as map from "./exports-map.js";
import { candidatesFor, findFile, findStars, findStarsAtRoot, isBuilt, type Layout } from "./sources.js";

export interface Entry extends EntryPoint {
  /** The file with its API, by condition. Empty for a stylesheet or the like. */
  files: Map<string, string>;
  /** The targets that are code, for which no file was found. */
  lost: string[];
  /** What `*` stands for, if it was expanded from a pattern. */
  star?: string;
  /** A pattern matches a source file that was published without built output, so the subpath cannot be imported. */
  isUnbuilt?: boolean;
}

export const formats = ["import", "require"];
const platforms = [
  "browser",
  "react-native",
  "react-server",
  "worker",
  "workerd",
  "edge-light",
  "deno",
  "bun",
  "electron",
];

/** The fields as they are published: pnpm and Yarn put those of `publishConfig` in place, and build tools add theirs. */
export function publishedFields({ fields, generated }: Manifest): Json {
  const published = { ...fields, ...objectAt(fields.publishConfig) };
  if (!generated) return published;
  const sources = Object.entries(generated.sources);
  if (!generated.hasExports) return { main: generated.sources["."], ...published };
  const own = published.exports ? map.subpathsOf(published.exports) : {};
  const condition = generated.tool === "ng-packagr" ? "import" : "default";
  const added = sources.map(([key, source]) => [key, { [condition]: source, ...objectAt(own[key]) }] as const);
  return { ...published, exports: { "./package.json": "./package.json", ...own, ...Object.fromEntries(added) } };
}

/**
 * `nested` are the manifests in the package's folders, which make those folders importable where `exports` is absent.
 * `extraConditions` are read in addition to the usual ones.
 */
export function findEntries(
  manifest: Manifest,
  layout: Layout,
  nested: ReadonlyMap<string, Json>,
  extraConditions: readonly string[],
): Entry[] {
  const fields = publishedFields(manifest);
  const exports = exportsOf(fields, nested);
  const keys = Object.keys(exports);
  const development = exportsOf(manifest.fields, nested);
  const entries = keys
    .flatMap((key) => {
      const hints = layout.prefersSource ? sourceHints(manifest, key, development[key]) : [];
      const finder = new EntryFinder(layout, exports[key], hints, fields.type === "module", extraConditions);
      if (!key.includes("*")) return finder.entry(key, key);
      // Where the pattern has no extension, the importer writes one.
      const ending = finder.targets().every(({ path }) => path.endsWith("*")) ? ".js" : "";
      return finder
        .stars(key, ending)
        .map((star) => [map.fillStar(key, star), star] as const)
        .filter(([subpath]) => map.keyFor(subpath, keys) === key)
        .flatMap(([subpath, star]) => finder.entry(subpath, key, star));
    })
    .sort((left, right) => compareText(left.subpath, right.subpath));
  // Where a package ships declarations, a subpath without them has no types for its consumers either.
  const has = ({ files }: Entry, test: (file: string) => boolean) => [...files.values()].some(test);
  const isDeclared = entries.some((entry) => entry.subpath === "." && has(entry, isDeclarationFile));
  return entries.map((entry) => (isDeclared && !has(entry, hasTypes) ? { ...entry, files: new Map() } : entry));
}

function exportsOf(fields: Json, nested: ReadonlyMap<string, Json>): Json {
  if (fields.exports !== undefined && fields.exports !== null) {
    return Object.fromEntries(Object.entries(map.subpathsOf(fields.exports)).filter(([key]) => !key.endsWith("/")));
  }
  const folders = [...nested].flatMap(([folder, inner]): [string, Json][] => {
    const [types, main] = [inner.typings ?? inner.types, inner.main].map(
      (path) => textAt(path) && `${folder}/${textAt(path)}`,
    );
    return (types ?? main) ? [[`./${folder}`, { types: types ?? main, default: main ?? types }]] : [];
  });
  return { ...Object.fromEntries(folders), ...map.impliedExports(fields) };
}

const hasTypes = (file: string) => isTyped(file) || isComponent(file);

/** Sources that the manifest or a build tool names for the repository's own use, each with the conditions above it. */
function sourceHints({ fields, generated }: Manifest, key: string, development: unknown): map.Target[] {
  const tshy = objectAt(objectAt(fields.tshy).exports)[key];
  const listed = [generated?.sources[key], development, tshy, key === "." ? fields.source : undefined];
  return listed
    .flatMap((value) => map.allTargets(value))
    .filter(({ path }) => isTyped(path) && !isDeclarationFile(path));
}

class EntryFinder {
  constructor(
    private readonly layout: Layout,
    private readonly value: unknown,
    private readonly hints: readonly map.Target[],
    private readonly isModule: boolean,
    private readonly extraConditions: readonly string[],
  ) {}

  /** Under the given conditions, or under any. */
  targets(...conditions: string[]): map.Target[] {
    const holds = (name: string) => map.isTypesCondition(name) || conditions.includes(name);
    return map.targetsOf(
      this.value,
      conditions.length > 0 ? holds : (name) => !name.startsWith("types@") || holds(name),
    );
  }

  stars(key: string, ending: string): string[] {
    const paths = this.targets()
      .map(({ path }) => path + ending)
      .filter((path) => isCode(path) || isComponent(path));
    if (paths.length === 0) return this.targets().length > 0 ? ["*"] : [];
    // Such a pattern only opens a folder of bundles, whose names the sources do not tell.
    if (ending && this.layout.build.isBundled && paths.every((path) => isBuilt(this.layout, path))) return ["*"];
    const isAtRoot = this.hints.length === 0 && paths.some((path) => path.startsWith("*"));
    const found =
      (isAtRoot ? findStarsAtRoot(this.layout, Boolean(ending)) : undefined) ??
      findStars(this.layout, [...this.hints.map(({ path }) => [path]), ...candidatesFor(this.layout, key, paths)]);
    const stars = found.map((star) => star + ending);
    return stars.length === 0 && ending ? ["*"] : stars;
  }

  entry(subpath: string, key: string, star = ""): Entry[] {
    const present = unique(map.conditionsIn(this.value));
    const any = [...this.targets("import", "node"), ...this.targets("require", "node"), ...this.targets()];
    if (any.length === 0) return [];
    const pathsOf = (targets: map.Target[]) =>
      unique(targets.map(({ path }) => map.fillStar(path, star))).filter(
        (path) => !isAsset(path) && !path.endsWith("*"),
      );
    const choosers = [...formats, "node", ...platforms, ...this.extraConditions];
    const hinted = (hints: readonly map.Target[]) =>
      findFile(
        this.layout,
        hints.map(({ path }) => [map.fillStar(path, star)]),
      );
    // Most conditions have the same targets.
    const traced = memoize((paths: string) =>
      findFile(this.layout, candidatesFor(this.layout, subpath, paths.split("\n"))),
    );
    const find = (targets: map.Target[], holding?: string[]) => {
      const paths = pathsOf(targets);
      if (paths.length === 0) return undefined;
      const isOpen = (name: string) => holding?.includes(name) ?? !platforms.includes(name);
      const hints = this.hints.filter(({ conditions }) =>
        conditions.every((name) => !choosers.includes(name) || isOpen(name)),
      );
      // A platform's own file comes before a source that is named for the entry point as a whole.
      const isSpecial = ({ conditions }: map.Target) =>
        conditions.some((name) => holding?.includes(name) && !formats.includes(name));
      const general = pathsOf(targets.filter((target) => !isSpecial(target)));
      const special =
        hints.length > 0 && targets[0] && isSpecial(targets[0]) ? paths.filter((path) => !general.includes(path)) : [];
      return (
        hinted(hints.filter(isSpecial)) ??
        findFile(this.layout, candidatesFor(this.layout, undefined, special)) ??
        hinted(hints) ??
        traced(paths.join("\n"))
      );
    };
    const fallback = find(any);
    const files = new Map<string, string>();
    const others = unique([...platforms, ...this.extraConditions]).filter(
      (name) => present.includes(name) && !/^(import|require|node|default)$/.test(name),
    );
    const readings = [
      ...formats.map((format) => [format, [format, "node"]] as const),
      ...others.map((name) => [name, [name, "import"]] as const),
      ...(present.includes("node") ? [[withoutNode, ["import"]] as const] : []),
    ];
    for (const [condition, holding] of readings) {
      const file = find(this.targets(...holding), [...holding]);
      const chosen = file && (hasTypes(file) || !hasTypes(fallback ?? "")) ? file : fallback;
      if (chosen) files.set(condition, chosen);
    }
    const conditions = formats.filter((format) => this.#serves(format));
    const lost = fallback ? [] : pathsOf(any);
    const pattern = key === subpath ? undefined : key;
    const isUnbuilt = pattern !== undefined && this.#isUnbuilt(fallback, pathsOf(any));
    return [{ subpath, conditions, pattern, files, lost, star, isUnbuilt }];
  }

  #isUnbuilt(file: string | undefined, targets: readonly string[]): boolean {
    const isSource = file !== undefined && isTyped(file) && !isDeclarationFile(file);
    return isSource && !this.layout.prefersSource && !targets.some((target) => this.layout.files.has(target));
  }

  /** `require` is served where it is named, or where it falls to a file that is no ES module. */
  #serves(format: string): boolean {
    const all = [...this.targets(format, "node"), ...this.targets(format, ...platforms)];
    const isForTypes = ({ conditions }: map.Target) => conditions.some(map.isTypesCondition);
    const hasRuntime = !this.targets().every(isForTypes);
    const target = all.find((candidate) => !hasRuntime || !isForTypes(candidate));
    if (!target || format === "import") return target !== undefined;
    const isEsModule = /\.m[jt]s$/.test(target.path) || (this.isModule && /\.[jt]sx?$/.test(target.path));
    return target.conditions.includes("require") || !isEsModule;
  }
}
