import { posix } from "node:path";
import picomatch from "picomatch";
import { groupBy, unique } from "../../../support/collections.js";
import { isWithin } from "../../../support/paths.js";
import { isAsset } from "../discover/assets.js";
import {
  bareNameOf,
  folderOf,
  inFolder,
  isCode,
  isComponent,
  isDeclarationFile,
  isTyped,
  type Json,
  stemOf,
  textAt,
  textsAt,
} from "../discover/manifest.js";
import { isPublishedFromCopy } from "../discover/publishing.js";
import type { Defect, Packaging, Place, Typing } from "../model/api.js";
import { flag } from "../model/types.js";
import { type Entry, formats, publishedFields } from "./entries/entry-points.js";
import * as map from "./entries/exports-map.js";
import { candidatesFor, declarationsFor, isBuilt } from "./entries/sources.js";
import type { Package } from "./package-tree.js";

/** Checks the files that a manifest names against those that the package has or builds. */
export function readPackaging(subject: Package, entries: readonly Entry[], placeOf: (key: string) => Place): Packaging {
  const { manifest, layout } = subject;
  const fields = publishedFields(manifest);
  const named = fields.exports ? map.subpathsOf(fields.exports) : { ".": olderFields(fields) };
  const isPacked = packingTest(subject, fields);
  const packaging: Packaging = {
    isBuilt: flag(!layout.prefersSource),
    defects: [],
    typings: [],
    assets: [],
    unread: entries.filter(({ lost }) => lost.length > 0).map(({ subpath }) => subpath),
    unbuilt: subject.unbuilt.length > 0 ? subject.unbuilt : undefined,
  };
  for (const [scope, group] of groupBy(entries, ({ pattern, subpath }) => pattern ?? subpath)) {
    const at = placeOf(scope);
    const stars = group.map(({ star = "" }) => star);
    for (const path of unique(
      map
        .allTargets(named[scope])
        .filter(isPublic)
        .map((target) => target.path),
    )) {
      packaging.assets.push(...assetsAt(subject, scope, path));
      const files = stars.map((star) => map.fillStar(path, star)).filter((file) => !file.includes("*"));
      if (files.length === 0) continue;
      if (!files.some((file) => isAccountedFor(subject, file))) {
        packaging.defects.push({
          kind: "missing file",
          scope,
          subject: path,
          isCertain: flag(isOutputKnown(subject, path)),
          isDeclared: flag(files.flatMap(declarationsFor).some((file) => layout.files.has(file))),
          at,
        });
      } else if (!files.some(isPacked)) {
        packaging.defects.push({
          kind: "unpacked file",
          scope,
          subject: path,
          isCertain: flag(layout.build.kind !== "other"),
          at,
        });
      }
    }
    for (const format of formats.filter((it) => group[0].conditions.includes(it))) {
      const typing = typingOf(subject, named[scope], format, stars[0] ?? "");
      if (typing) packaging.typings.push({ scope, format, ...typing, at });
    }
  }
  return packaging;
}

/** Conditions such as `source` serve only the repository's own tools, and their files are often not published. */
function isPublic({ conditions }: map.Target): boolean {
  return conditions.every((name) => !/source|^@|^(dev|development|ts|typescript)$/.test(name));
}

function olderFields({ typings, types, main, module }: Json): Json {
  return { types: textAt(typings) ?? textAt(types), default: textAt(main), module: textAt(module) };
}

/** The file exists, or a source of its name does, or the build's settings name it. */
function isAccountedFor(subject: Package, target: string): boolean {
  const { layout, manifest } = subject;
  const { files, build, prefersSource } = layout;
  const spellings = [
    target,
    `${target}.js`,
    `${target}.d.ts`,
    inFolder(target, "index.js"),
    inFolder(target, "index.d.ts"),
  ];
  if (spellings.some((path) => files.has(path)) || target.startsWith("../")) return true;
  if (!prefersSource) return false;
  const name = bareNameOf(target);
  if (isAsset(target))
    return build.kind === "other" && [...files].some((file) => isAsset(file) && bareNameOf(file) === name);
  if (isEmittedElsewhere(subject, target)) return false;
  const canYield = (file: string) => !isDeclarationFile(file) || isDeclarationFile(target);
  for (const group of candidatesFor(layout, undefined, [target]))
    if (group.some((file) => files.has(file) && canYield(file))) return true;
  if (build.kind !== "other")
    return build.kind === "tsc" && isDeclarationFile(target) && files.has(`${stemOf(target)}.js`);
  // A bundle is usually named after the package, or in the bundler's settings.
  const packageName = manifest.name?.replace(/^@/, "").replace("/", "-") ?? "";
  const words = new Set(["index", packageName, posix.basename(manifest.name ?? ""), ...build.text.split(/[^\w-]+/)]);
  return (isBuilt(layout, target) || isDeclarationFile(target)) && words.has(name);
}

function isEmitted({ emits }: Package, target: string): boolean {
  return emits.some(({ code, types = code }) => isWithin(target, code) || isWithin(target, types));
}

/** Only the compiler builds the package, and no config sends its output to the target's folder. */
function isEmittedElsewhere(subject: Package, target: string): boolean {
  const { layout, emits } = subject;
  const followsConfigs = layout.build.kind === "tsc" && !/--(out|declarationDir)/i.test(layout.build.text);
  return followsConfigs && emits.length > 0 && isBuilt(layout, target) && !isEmitted(subject, target);
}

/** Nothing could write the file that Breakwater does not know of. */
function isOutputKnown(subject: Package, target: string): boolean {
  const { layout } = subject;
  return (
    !layout.prefersSource || (layout.build.kind !== "other" && (isEmitted(subject, target) || !isBuilt(layout, target)))
  );
}

/** Whether npm packs a file, going by the manifest's `files`. */
function packingTest({ manifest, layout }: Package, fields: Json): (file: string) => boolean {
  const isCopied = fields.directory !== undefined || manifest.generated !== undefined || isPublishedFromCopy(manifest);
  if (!Array.isArray(fields.files) || isCopied || !layout.prefersSource) return () => true;
  const patterns = textsAt(fields.files).map((pattern) => {
    const path = inFolder("", pattern.replace(/^!?\/?/, "")) || "**";
    const globs = [path, `${path}/**`, ...(path.includes("/") || !path.includes("*") ? [] : [`**/${path}`])];
    return { excludes: pattern.startsWith("!"), matches: picomatch(globs, { dot: true }) };
  });
  const always = ["package.json", inFolder("", textAt(fields.main) ?? "")];
  const isListed = (file: string) => patterns.findLast(({ matches }) => matches(file))?.excludes === false;
  return (file) =>
    always.includes(file) || [file, ...(isCode(file) ? [] : [`${file}.js`, `${file}.d.ts`])].some(isListed);
}

/** The committed assets in the folder that a pattern exports. */
function assetsAt({ layout }: Package, pattern: string, target: string): Packaging["assets"] {
  if (!target.includes("*") || !folderOf(target.replace(/\*.*/, "")) || isCode(target) || isBuilt(layout, target))
    return [];
  return [...layout.files].flatMap((file) => {
    const star = isAsset(file) && !/\.(md|txt|map)$|(^|\/)tsconfig/.test(file) && map.matchStar(target, file);
    return star ? [{ subpath: map.fillStar(pattern, star), pattern }] : [];
  });
}

function typingOf(
  { layout, emits }: Package,
  value: unknown,
  format: string,
  star: string,
): Pick<Typing, "target" | "place"> | undefined {
  const paths = map.targetsOf(value, (name) => name === format || name === "node" || map.isTypesCondition(name));
  const target = paths.find(
    ({ path, conditions }) => !isDeclarationFile(path) && !conditions.some(map.isTypesCondition),
  )?.path;
  if (!target || isAsset(target) || isComponent(target) || target.endsWith("*")) return undefined;
  const beside = declarationsFor(target);
  const named = paths.find(({ path, conditions }) => isTyped(path) || conditions.some(map.isTypesCondition))?.path;
  if (named && !beside.includes(named)) return { target, place: "apart" };
  if (beside.some((path) => layout.files.has(map.fillStar(path, star)))) return { target, place: "beside" };
  const { kind, text } = layout.build;
  const emitters = emits.filter(({ code }) => isWithin(target, code));
  if (emitters.some(({ code, types }) => code === types)) return { target, place: "beside" };
  const isKnown =
    emitters.length > 0
      ? kind !== "other" &&
        emitters.every((it) => it.isKnown) &&
        !/ (-d|--declaration\w*|--emitDeclarationOnly)\b/.test(text)
      : kind === "none" && layout.files.has(map.fillStar(target, star));
  return { target, place: !layout.prefersSource || (isKnown && !named) ? "none" : "unnamed" };
}

export function uniqueDefects(defects: readonly Defect[]): Defect[] {
  return [...groupBy(defects, ({ kind, scope, subject }) => `${kind} ${scope} ${subject}`).values()].map(
    ([first]) => first,
  );
}
