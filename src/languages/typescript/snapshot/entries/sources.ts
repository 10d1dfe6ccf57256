import { posix } from "node:path";
import { unique } from "../../../../support/collections.js";
import { inFolder, isCode, isDeclarationFile, isTyped } from "../../discover/manifest.js";
import { matchStar } from "./exports-map.js";

/** What is known of how a package's sources become the files that its manifest names. */
export interface Layout {
  /** Relative to the package. */
  files: ReadonlySet<string>;
  /** Read sources even where there is built output, which may be stale. */
  prefersSource: boolean;
  /** Output folders with the source folder of each, from tsconfigs. */
  outputs: [output: string, source: string][];
  /** Source file by output name, from a bundler's settings. */
  bundled: ReadonlyMap<string, string>;
  packageName: string;
}

const sourceFolders = ["src", "source", "lib", ""];
const outputFolder = /^[._]?(dist|build|out|output|lib|es|esm|cjs|umd|pkg|release|distribution|compiled)([-_.]\w+)?$/;
const formatFolder =
  /^_?(dist|lib|src|source|es\d*|f?esm\d*|[cm]js|js|umd|commonjs|module|esnext|dts|types?|typings|declarations|ts[\d.]*|modern|legacy|node|browser|default|import|require|prod(uction)?|dev(elopment)?)$/;
const formatSuffix =
  /([.-](esm?|[cm]js|umd|min|module|modern|bundle|bundler|prod(uction)?|dev(elopment)?|node|browser))+$/;
const testFile = /\.(test|spec|test-d|stories|bench)\.\w+$|(^|\/)(__\w+__|tests?|node_modules)\//;

const typedEndings = [".ts", ".tsx", ".mts", ".cts", ".d.ts"];
const plainEndings = [".js", ".jsx", ".mjs", ".cjs"];

const stemOf = (path: string) => path.replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, "");
const withEndings = (stems: string[], endings: string[]) => stems.map((stem) => endings.map((ending) => stem + ending));

/**
 * The files that may hold the API of a manifest's targets, best first. Each group holds spellings of one idea, so that a
 * pattern takes the matches of a whole group.
 */
export function* candidatesFor(layout: Layout, subpath: string, targets: readonly string[]): Generator<string[]> {
  const guessed = (paths: readonly string[]) => unique(paths.flatMap((target) => sourceStems(layout, target)));
  const declared = targets.map(declarationsFor);
  const built = targets.filter((target) => isBuilt(layout, target));
  const own = targets.filter((target) => !built.includes(target));
  const plain = (paths: readonly string[]) =>
    paths.map((path) => (isCode(path) ? [path] : [`${path}.js`, inFolder(path, "index.js")]));
  // The first candidates nearly always exist, and the guesses are costly for a package of many entry points.
  if (layout.prefersSource) {
    yield* own.map(declarationsFor);
    yield* withEndings(guessed(built), typedEndings);
  }
  yield* declared;
  const byName = built.length > 0 || !targets.some((it) => layout.files.has(it)) ? subpathStems(layout, subpath) : [];
  const stems = guessed(targets);
  yield* withEndings(stems, typedEndings);
  yield* withEndings(byName, typedEndings);
  yield* plain(layout.prefersSource ? own : targets);
  yield* withEndings([...stems, ...byName], plainEndings);
  if (layout.prefersSource) yield* plain(built);
}

/** The first candidate that exists. */
export function findFile(layout: Layout, candidates: Iterable<string[]>): string | undefined {
  for (const group of candidates) {
    const found = group.find((path) => layout.files.has(path));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** What `*` can stand for, by the first group that has matches. */
export function findStars(layout: Layout, candidates: Iterable<string[]>): string[] {
  const files = [...layout.files].filter((file) => isCode(file) && !testFile.test(file));
  for (const group of candidates) {
    const stars = group
      .filter((pattern) => pattern.includes("*"))
      .flatMap((pattern) =>
        files.flatMap((file) =>
          isDeclarationFile(file) === isDeclarationFile(pattern) ? (matchStar(pattern, file) ?? []) : [],
        ),
      );
    if (stars.length > 0) return unique(stars);
  }
  return [];
}

/** What the compiler takes for a target: its declarations, or the TypeScript beside it. */
function declarationsFor(target: string): string[] {
  if (!isCode(target))
    return [".d.ts", ".ts", ".tsx", "/index.d.ts", "/index.ts"].map((end) => inFolder("", `./${target}${end}`));
  if (isTyped(target) && !isDeclarationFile(target)) return [target];
  const format = /\.([cm])[jt]s$/.exec(target)?.[1] ?? "";
  const stem = stemOf(target);
  return [`${stem}.${format}ts`, `${stem}.tsx`, `${stem}.d.${format}ts`];
}

function isBuilt({ outputs }: Layout, target: string): boolean {
  const [first = ""] = target.split("/");
  return outputFolder.test(first) || outputs.some(([output]) => output && target.startsWith(`${output}/`));
}

function sourceStems(layout: Layout, target: string): string[] {
  const stem = stemOf(target);
  const configured = layout.outputs
    .filter(([output]) => stem.startsWith(output && `${output}/`))
    .map(([output, source]) => inFolder(source, stem.slice(output.length)));
  const names = stem.split("/");
  const rests = isBuilt(layout, target) ? [] : [stem];
  for (let start = 1; start < names.length; start++) {
    const dropped = names[start - 1] ?? "";
    if (!formatFolder.test(dropped) && !(start === 1 && isBuilt(layout, target))) break;
    rests.push(names.slice(start).join("/"));
  }
  const spellings = unique(rests.flatMap((rest) => [rest, rest.replace(formatSuffix, "")]));
  const bundled = spellings.flatMap((rest) => layout.bundled.get(rest) ?? []).map(stemOf);
  const conventional = spellings.flatMap((rest) => inSourceFolders(rest));
  return [...configured, ...bundled, ...conventional].filter((candidate) => candidate !== stem);
}

function subpathStems({ packageName, bundled }: Layout, subpath: string): string[] {
  if (subpath !== ".") return inSourceFolders(stemOf(subpath.slice(2)));
  const only = new Set(bundled.values()).size === 1 ? [...bundled.values()].map(stemOf) : [];
  const names = ["index", "main", "mod", "public-api", "public_api", posix.basename(packageName)];
  return [...only, ...sourceFolders.flatMap((folder) => names.map((name) => inFolder(folder, name)))];
}

function inSourceFolders(rest: string): string[] {
  const flat = rest.replace(/\/index$/, "");
  return sourceFolders.flatMap((folder) => unique([rest, flat, `${flat}/index`]).map((stem) => inFolder(folder, stem)));
}

export const bundlerConfig =
  /^((tsup|tsdown|rollup|rolldown|vite|build|bunup|rslib|webpack)\.config\.\w+|package\.json)$/;

/** Reads entries such as `client: "src/browser/main.ts"` from the text of a bundler's settings, without running them. */
export function bundledEntries(text: string): [name: string, source: string][] {
  const entry =
    /(?:["']?([\w./-]+)["']?\s*:\s*(?:[\w.]+\([\w.]+,\s*)?)?["'](?:\.\/)?((?:src|source)\/[\w./-]+\.(?:[cm]?[jt]s|[jt]sx)|lib\/[\w/-]+\.[cm]?tsx?)["']/g;
  return [...text.matchAll(entry)].map(([, key, source = ""]) => {
    const isName = key && !/^(entry|input|source|entryPoints|main|types|module|import|require|default|\..*)$/.test(key);
    return [isName ? key : stemOf(source).replace(/^\w+\//, ""), source];
  });
}
