import satisfies from "semver/functions/satisfies.js";
import { inFolder, isObject, type Json, objectAt, textAt, textsAt } from "../../discover/manifest.js";
import { compilerVersion } from "../../version.js";

/** `exports` by subpath, whichever of its short forms is used. */
export function subpathsOf(exports: unknown): Json {
  return isObject(exports) && Object.keys(exports).some((key) => key.startsWith(".")) ? exports : { ".": exports };
}

export interface Target {
  path: string;
  /** The conditions on the way to it. */
  conditions: string[];
}

/** The targets whose conditions all hold, in the order that they are tried. A `null` ends the search. */
export function targetsOf(value: unknown, holds: (condition: string) => boolean): Target[] {
  const targets: Target[] = [];
  const walk = (node: unknown, conditions: string[]): boolean => {
    if (typeof node === "string") targets.push({ path: inFolder("", node), conditions });
    if (Array.isArray(node)) return node.every((item) => walk(item, conditions));
    const branches = Object.entries(objectAt(node)).filter(([key]) => key === "default" || holds(key));
    return node !== null && branches.every(([key, branch]) => walk(branch, [...conditions, key]));
  };
  walk(value, []);
  return targets;
}

/** Every target, under whatever conditions. */
export function allTargets(value: unknown, conditions: string[] = []): Target[] {
  if (typeof value === "string") return [{ path: inFolder("", value), conditions }];
  if (Array.isArray(value)) return value.flatMap((item) => allTargets(item, conditions));
  return Object.entries(objectAt(value)).flatMap(([key, branch]) => allTargets(branch, [...conditions, key]));
}

export function conditionsIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(conditionsIn);
  return Object.entries(objectAt(value)).flatMap(([key, branch]) => [key, ...conditionsIn(branch)]);
}

export function isTypesCondition(condition: string): boolean {
  return condition === "types" || (condition.startsWith("types@") && satisfies(compilerVersion, condition.slice(6)));
}

/** What `*` stands for in `text`; undefined when it does not match. */
export function matchStar(pattern: string, text: string): string | undefined {
  const [before = "", after = ""] = pattern.split("*");
  const star = text.slice(before.length, text.length - after.length);
  return star && fillStar(pattern, star) === text ? star : undefined;
}

export function fillStar(pattern: string, star: string): string {
  return pattern.replaceAll("*", () => star);
}

/** The key of an `exports` map that serves a subpath: the exact one, or else the most specific pattern. */
export function keyFor(subpath: string, keys: readonly string[]): string | undefined {
  if (keys.includes(subpath)) return subpath;
  return keys
    .filter((key) => key.includes("*") && matchStar(key, subpath) !== undefined)
    .sort((left, right) => right.indexOf("*") - left.indexOf("*") || right.length - left.length)[0];
}

/** The `exports` map that says what the older fields of a manifest say. */
export function impliedExports(fields: Json): Json {
  const versions = Object.entries(objectAt(fields.typesVersions));
  const rewrites = objectAt(versions.find(([range]) => satisfies(compilerVersion, range))?.[1]);
  const rewrite = (path: string) => {
    const key = keyFor(path, Object.keys(rewrites)) ?? "";
    return [...textsAt(rewrites[key]).map((target) => fillStar(target, matchStar(key, path) ?? "")), path];
  };
  const main = inFolder("", textAt(fields.main) ?? textAt(fields.module) ?? "index.js");
  const types = textAt(fields.typings) ?? textAt(fields.types);
  const typed = [...rewrite(types ? inFolder("", types) : main.replace(/(\.js)?$/, ".d.ts")), main];
  const isDeep = (key: string) =>
    !/^(\*|\.|index(\.d\.ts)?)$/.test(key) && !key.endsWith(".d.ts") && !typed.includes(key);
  const subpaths = Object.entries(rewrites).filter(
    ([key]) => isDeep(key) && !(types && matchStar(key, inFolder("", types))),
  );
  return {
    ".": { types: [...typed, "index.d.ts"], default: main },
    ...Object.fromEntries(subpaths.map(([key, targets]) => [`./${inFolder("", key)}`, { types: targets }])),
  };
}
