import { unique } from "../../../../support/collections.js";
import { compareText } from "../../../../support/text.js";
import {
  isCode,
  isDeclarationFile,
  isTyped,
  type Json,
  type Manifest,
  objectAt,
  textAt,
} from "../../discover/manifest.js";
import type { EntryPoint } from "../../model/api.js";
import * as map from "./exports-map.js";
import { candidatesFor, findFile, findStars, type Layout } from "./sources.js";

export interface Entry extends EntryPoint {
  /** The file with its API, by condition. Empty for a stylesheet or the like. */
  files: Map<string, string>;
  /** The targets that are code, for which no file was found. */
  lost: string[];
}

const formats = ["import", "require"];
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

/** The fields as they are published: pnpm and Yarn put those of `publishConfig` in place. */
export function publishedFields({ fields }: Manifest): Json {
  return { ...fields, ...objectAt(fields.publishConfig) };
}

/** `nested` are the manifests in the package's folders, which make those folders importable where `exports` is absent. */
export function findEntries(manifest: Manifest, layout: Layout, nested: ReadonlyMap<string, Json>): Entry[] {
  const fields = publishedFields(manifest);
  const exports = exportsOf(fields, nested);
  const keys = Object.keys(exports);
  const development = exportsOf(manifest.fields, nested);
  const entries = keys
    .flatMap((key) => {
      const hints = layout.prefersSource ? sourceHints(manifest.fields, key, development[key]) : [];
      const finder = new EntryFinder(layout, exports[key], hints, fields.type === "module");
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
  return entries.map((entry) => (isDeclared && !has(entry, isTyped) ? { ...entry, files: new Map() } : entry));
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

/** Sources that the manifest names for the repository's own tools. */
function sourceHints(fields: Json, key: string, development: unknown): string[] {
  const listed = [development, objectAt(objectAt(fields.tshy).exports)[key], key === "." ? fields.source : undefined];
  return map
    .targetsOf(listed, (condition) => !platforms.includes(condition))
    .map(({ path }) => path)
    .filter((path) => isTyped(path) && !isDeclarationFile(path));
}

class EntryFinder {
  constructor(
    private readonly layout: Layout,
    private readonly value: unknown,
    private readonly hints: readonly string[],
    private readonly isModule: boolean,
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
      .filter(isCode);
    if (paths.length === 0) return this.targets().length > 0 ? ["*"] : [];
    const candidates = [...this.hints.map((hint) => [hint]), ...candidatesFor(this.layout, key, paths)];
    return findStars(this.layout, candidates).map((star) => star + ending);
  }

  entry(subpath: string, key: string, star = ""): Entry[] {
    const present = unique(map.conditionsIn(this.value));
    const any = [...this.targets("import", "node"), ...this.targets("require", "node"), ...this.targets()];
    if (any.length === 0) return [];
    const pathsOf = (targets: map.Target[]) =>
      unique(targets.map(({ path }) => map.fillStar(path, star))).filter((path) => !isAsset(path));
    const hints = this.hints.map((hint) => [map.fillStar(hint, star)]);
    const find = (targets: map.Target[]) => {
      const paths = pathsOf(targets);
      return paths.length > 0
        ? (findFile(this.layout, hints) ?? findFile(this.layout, candidatesFor(this.layout, subpath, paths)))
        : undefined;
    };
    const fallback = find(any);
    const files = new Map<string, string>();
    for (const condition of [...formats, ...platforms.filter((name) => present.includes(name))]) {
      const file = find(
        formats.includes(condition) ? this.targets(condition, "node") : this.targets(condition, "import"),
      );
      const chosen = file && (isTyped(file) || !isTyped(fallback ?? "")) ? file : fallback;
      if (chosen) files.set(condition, chosen);
    }
    const conditions = formats.filter((format) => this.#serves(format));
    const lost = fallback ? [] : pathsOf(any);
    return [{ subpath, conditions, pattern: key === subpath ? undefined : key, files, lost }];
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

function isAsset(path: string): boolean {
  return /\.(jsonc?|[sp]?css|sass|less|wasm|node|svg|png|html|md|txt|ya?ml|vue|svelte|astro|woff2?|map|graphql|proto)$|\*$/.test(
    path,
  );
}
