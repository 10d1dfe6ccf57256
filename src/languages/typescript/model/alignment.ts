import { type Both, groupBy } from "../../../support/collections.js";
import type { Api, EntryPoint, Export, View } from "./api.js";

/** The condition under which a package is read without `node`. */
export const withoutNode = "default";

export const isUnresolvedStar = ({ name, missing }: Export) => missing !== undefined && name.includes("* from ");
const keyOf = ({ scope, name }: Export) => `${scope} ${name}`;
const exportsOf = ({ views }: Api, test: (item: Export) => unknown = () => true) =>
  views.flatMap((view) => view.exports.filter(test));

/**
 * Takes out of both APIs what only one of them could tell, so that it is not reported as a change. Each such part is
 * reported in another way, or is missing only because version 1.0 stored one side.
 */
export function align(apis: Both<Api>): Both<Api> {
  const isCurrent = Boolean(apis.old.packaging && apis.new.packaging);
  const both = [apis.old, apis.new];
  const unread = new Set(both.flatMap((api) => api.packaging?.unread ?? []));
  const components = new Set(componentsOnOneSide(apis).map((pair) => keyOf(pair.new)));
  const stillMissing = new Set(apis.new.views.flatMap((view) => Object.values(view.unresolved).flat().map(moduleOf)));
  const isUnknown = (item: Export) => isCurrent && isUnresolvedStar(item) && !stillMissing.has(moduleOf(item.missing));
  const mayBeOld = mayHavePassedOn(apis.old, exportsOf(apis.old, isUnknown));

  const reduce = (api: Api, other: Api): Api => {
    const unbuilt = new Set(isCurrent ? [] : other.packaging?.unbuilt);
    const entryPoints = collapsePatterns(api, other).filter(({ subpath }) => !unbuilt.has(subpath));
    const kept = new Set(entryPoints.map(({ subpath }) => subpath));
    const isCompared = (item: Export) =>
      (kept.has(item.scope) || !item.scope.startsWith(".")) &&
      !unread.has(item.scope) &&
      (components.size === 0 || !components.has(keyOf(item))) &&
      !isUnknown(item) &&
      !(api === apis.new && mayBeOld(item)) &&
      (isCurrent || !item.component);
    const reduceView = (view: View): View => {
      const conditions = view.conditions.filter((condition) => isCurrent || condition !== withoutNode);
      const declarations = isCurrent ? view.declarations : withoutWriteonly(view.declarations);
      // The same array keeps the lines that were written for it.
      const exports = view.exports.every(isCompared) ? view.exports : view.exports.filter(isCompared);
      return { ...view, conditions, declarations, exports };
    };
    const [first, ...rest] = api.views;
    return { ...api, packaging: undefined, entryPoints, views: [reduceView(first), ...rest.map(reduceView)] };
  };
  return { old: reduce(apis.old, apis.new), new: reduce(apis.new, apis.old) };
}

function withoutWriteonly(declarations: View["declarations"]): View["declarations"] {
  return JSON.parse(
    JSON.stringify(declarations).replaceAll('"writeonly":true,', "").replaceAll(',"writeonly":true', ""),
  ) as View["declarations"];
}

/** Tells the names that are new to `api` but may have come through `stars`, since they are from files that it did not read. */
function mayHavePassedOn(api: Api, stars: readonly Export[]): (item: Export) => boolean {
  if (stars.length === 0) return () => false;
  const scopes = new Set(stars.map(({ scope }) => scope));
  const names = new Set(exportsOf(api).map(keyOf));
  const files = new Set(exportsOf(api).flatMap(({ at }) => at?.path ?? []));
  return (item) => scopes.has(item.scope) && !names.has(keyOf(item)) && !files.has(item.at?.path ?? "");
}

/** The module in the name of something unresolved. */
export function moduleOf(cause: string | undefined): string | undefined {
  return /import\("([^"]+)"\)/.exec(cause ?? "")?.[1];
}

/** The exports that are a Vue or Svelte file on one side, and ordinary declarations on the other. */
export function componentsOnOneSide(apis: Both<Api>): Both<Export>[] {
  if (![apis.old, apis.new].some((api) => exportsOf(api, ({ component }) => component).length > 0)) return [];
  const olds = groupBy(exportsOf(apis.old), keyOf);
  return [...groupBy(exportsOf(apis.new), keyOf)].flatMap(([key, [newExport]]) => {
    const oldExport = olds.get(key)?.[0];
    return oldExport && oldExport.component !== newExport.component ? [{ old: oldExport, new: newExport }] : [];
  });
}

/** Where one side could not tell which subpaths a pattern has, the other side's are not compared either. */
function collapsePatterns({ entryPoints }: Api, other: Api): EntryPoint[] {
  const whole = other.entryPoints.filter(({ subpath }) => subpath.includes("*"));
  const expanded = whole.filter(({ subpath }) => entryPoints.some(({ pattern }) => pattern === subpath));
  return [...entryPoints.filter(({ pattern }) => !expanded.some(({ subpath }) => subpath === pattern)), ...expanded];
}
