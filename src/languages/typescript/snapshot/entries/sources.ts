import { posix } from "node:path";
import { unique } from "../../../../support/collections.js";
import { inFolder, isCode, isComponent, isDeclarationFile, isTyped, stemOf } from "../../discover/manifest.js";
import type { Build } from "./build.js";
import { matchStar } from "./exports-map.js";

/** What is known of how a package's sources become the files that its manifest names. */
export interface Layout {
  /** Relative to the package. */
  files: ReadonlySet<string>;
  /** Read sources even where there is built output, which may be stale. */
  prefersSource: boolean;
  /** Output folders with the source folder of each, from tsconfigs and the build. */
  outputs: [output: string, source: string][];
  build: Build;
  /** The build takes in JavaScript files beside the TypeScript ones. */
  allowsJs: boolean;
  packageName: string;
}

const sourceFolders = ["src", "source", "lib", ""];
const outputFolder = /^[._]?(dist|build|out|output|lib|es|esm|cjs|umd|pkg|release|distribution|compiled)([-_.]\w+)?$/;
const formatFolder =
  /^_?(dist|lib|src|source|es\d*|f?esm\d*|[cm]js|js|umd|commonjs|module|esnext|dts|types?|typings|declarations|ts[\d.]*|modern|legacy|node|browser|default|import|require|prod(uction)?|dev(elopment)?)$/;
const formatSuffix =
  /([.-](esm?|[cm]js|umd|min|module|modern|bundle|bundler|prod(uction)?|dev(elopment)?|node|browser))+$/;
const testFile = /\.(test|spec|test-d|stories|bench)\.\w+$|(^|\/)(__\w+__|node_modules)\//;
const toolFile = /^\.|^[^/]+\.config\.\w+$/;
const testFolder = /(^|\/)tests?\//;

const typedEndings = [".ts", ".tsx", ".mts", ".cts", ".d.ts"];
const plainEndings = [".js", ".jsx", ".mjs", ".cjs"];

const withEndings = (stems: string[], endings: string[]) =>
  stems.map((stem) => [...endings.map((ending) => stem + ending), ...(isComponent(stem) ? [stem] : [])]);

/**
 * The files that may hold the API of a manifest's targets, best first. Each group holds spellings of one idea, so that a
 * pattern takes the matches of a whole group. Without `subpath`, only the targets' own names lead to a file.
 */
export function* candidatesFor(
  layout: Layout,
  subpath: string | undefined,
  targets: readonly string[],
): Generator<string[]> {
  const guessed = (paths: readonly string[]) => unique(paths.flatMap((target) => sourceStems(layout, target)));
  const declared = targets.map(declarationsFor);
  const built = targets.filter((target) => isBuilt(layout, target));
  const own = targets.filter((target) => !built.includes(target));
  const plain = (paths: readonly string[]) =>
    paths.map((path) => (isCode(path) || isComponent(path) ? [path] : [`${path}.js`, inFolder(path, "index.js")]));
  // The first candidates nearly always exist, and the guesses are costly for a package of many entry points.
  if (layout.prefersSource) {
    yield* own.map(declarationsFor);
    yield* withEndings(guessed(built), typedEndings);
  }
  yield* declared;
  const isAbsent = built.length > 0 || !targets.some((it) => layout.files.has(it));
  const byName = subpath !== undefined && isAbsent ? subpathStems(layout, subpath) : [];
  const stems = guessed(targets);
  yield* withEndings(stems, typedEndings);
  yield* withEndings(byName, typedEndings);
  yield* plain(layout.prefersSource ? own : targets);
  yield* withEndings([...stems, ...byName], plainEndings);
  if (layout.prefersSource) yield* plain(built);
}

/**
 * What `*` can stand for at the root of a package whose sources are built: the declaration files there and, unless the
 * pattern only opens the package (`"./*": "./*"`), the files of the source folder. Undefined for other packages.
 */
export function findStarsAtRoot(layout: Layout, isOpen: boolean): string[] | undefined {
  const holdsSources = (folder: string) =>
    [...layout.files].some((file) => file.startsWith(`${folder}/`) && isTyped(file) && !isDeclarationFile(file));
  const folder = layout.prefersSource ? ["src", "source"].find(holdsSources) : undefined;
  if (folder === undefined) return undefined;
  const declared = findStars(layout, [["*.d.ts"]]).filter((star) => !star.includes("/"));
  return unique([...declared, ...(isOpen ? [] : findStars(layout, withEndings([`${folder}/*`], typedEndings)))]);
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
  const files = [...layout.files].filter(
    (file) => (isCode(file) || isComponent(file)) && !testFile.test(file) && !toolFile.test(file),
  );
  const starsOf = (patterns: string[]) =>
    patterns
      .filter((pattern) => pattern.includes("*"))
      .flatMap((pattern) =>
        files.flatMap((file) =>
          isDeclarationFile(file) === isDeclarationFile(pattern) ? (matchStar(pattern, file) ?? []) : [],
        ),
      )
      .filter((star) => !testFolder.test(star));
  for (const group of candidates) {
    const stars = starsOf(group);
    if (stars.length === 0) continue;
    const plain = layout.prefersSource && layout.allowsJs ? withEndings(unique(group.map(stemOf)), plainEndings) : [];
    return unique([...stars, ...starsOf(plain.flat())]);
  }
  return [];
}

/** What the compiler takes for a target: its declarations, or the TypeScript beside it. */
export function declarationsFor(target: string): string[] {
  if (isComponent(target)) return [`${target}.d.ts`, target.replace(/\.\w+$/, ".d$&.ts"), target];
  if (!isCode(target))
    return [".d.ts", ".ts", ".tsx", "/index.d.ts", "/index.ts"].map((end) => inFolder("", `./${target}${end}`));
  if (isTyped(target) && !isDeclarationFile(target)) return [target];
  const format = /\.([cm])[jt]s$/.exec(target)?.[1] ?? "";
  const stem = stemOf(target);
  return [`${stem}.${format}ts`, `${stem}.tsx`, `${stem}.d.${format}ts`];
}

export function isBuilt({ outputs }: Layout, target: string): boolean {
  const [first = ""] = target.split("/");
  return outputFolder.test(first) || outputs.some(([output]) => output && target.startsWith(`${output}/`));
}

function sourceStems(layout: Layout, target: string): string[] {
  const stem = stemOf(target);
  const configured = layout.outputs
    .filter(([output]) => stem === output || stem.startsWith(output && `${output}/`))
    .map(([output, source]) => inFolder(source, stem.slice(output.length).replace(/^\//, "")));
  const names = stem.split("/");
  const rests = isBuilt(layout, target) ? [] : [stem];
  for (let start = 1; start < names.length; start++) {
    const dropped = names[start - 1] ?? "";
    if (!formatFolder.test(dropped) && !(start === 1 && isBuilt(layout, target))) break;
    rests.push(names.slice(start).join("/"));
  }
  const spellings = unique(rests.flatMap((rest) => [rest, rest.replace(formatSuffix, "")]));
  const bundled = spellings.flatMap((rest) => layout.build.bundled.get(rest) ?? []).map(stemOf);
  const conventional = spellings.flatMap((rest) => inSourceFolders(rest));
  return [...configured, ...bundled, ...conventional, ...stemsInSubpackage(names)].filter(
    (candidate) => candidate !== stem,
  );
}

/** A folder may have sources and output of its own, as `store/src/index.ts` and `store/dist/store.js`. */
function stemsInSubpackage(names: readonly string[]): string[] {
  const output = names.findIndex((name) => outputFolder.test(name) || /^(types|typings)$/.test(name));
  if (output < 1 || output === names.length - 1) return [];
  const rest = names
    .slice(output + 1)
    .join("/")
    .replace(formatSuffix, "");
  const home = names.slice(0, output).join("/");
  return [`${home}/src/${rest}`, ...(rest === names[output - 1] ? [`${home}/src/index`] : [])];
}

function subpathStems({ packageName, build: { bundled } }: Layout, subpath: string): string[] {
  if (subpath !== ".") return inSourceFolders(stemOf(subpath.slice(2)));
  const entries = unique(bundled.values()).filter((path) => !testFolder.test(path) && !/setup/i.test(path));
  const inSources = entries.filter((path) => /^(src|source|lib)\//.test(path));
  const only = ([inSources, entries].find(({ length }) => length > 0) ?? [])
    .filter((_path, _index, all) => all.length === 1)
    .map(stemOf);
  const names = ["index", "main", "mod", "public-api", "public_api", posix.basename(packageName)];
  return [...only, ...sourceFolders.flatMap((folder) => names.map((name) => inFolder(folder, name)))];
}

function inSourceFolders(rest: string): string[] {
  const flat = rest.replace(/\/index$/, "");
  return sourceFolders.flatMap((folder) => unique([rest, flat, `${flat}/index`]).map((stem) => inFolder(folder, stem)));
}
