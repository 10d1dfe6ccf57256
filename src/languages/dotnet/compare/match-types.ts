import { groupBy } from "../../../support/collections.js";
import type { ApiType } from "../model/api.js";
import type { Both } from "../model/cases.js";
import { same } from "../model/equality.js";
import type { Library } from "../model/library.js";

/** A type with all that is nested in it; it comes first. */
export type TypeTree = [ApiType, ...ApiType[]];

export interface TypeMatch {
  /** Nested types are paired by themselves, unless the name changed with the number of type parameters. */
  changed: Both<TypeTree>[];
  added: TypeTree[];
  removed: TypeTree[];
}

export function matchTypes({ old, new: next }: Both<Library>): TypeMatch {
  const changed: Both<TypeTree>[] = [];
  for (const type of old.types.values()) {
    const partner = next.types.get(type.name);
    if (partner && !same(type, partner)) changed.push({ old: [type], new: [partner] });
  }

  const [removed, added] = [treesOnlyIn(old, next), treesOnlyIn(next, old)];
  const addedByName = groupBy(added, plainName);
  const renamed = [...groupBy(removed, plainName)].flatMap(([name, olds]) => {
    const news = addedByName.get(name);
    return olds.length === 1 && news?.length === 1 ? [{ old: olds[0], new: news[0] }] : [];
  });
  const paired = new Set(renamed.flatMap((pair) => [pair.old, pair.new]));
  const unpaired = (tree: TypeTree) => !paired.has(tree);
  return { changed: [...changed, ...renamed], added: added.filter(unpaired), removed: removed.filter(unpaired) };
}

function plainName([{ name }]: TypeTree): string {
  return name.replace(/`\d+$/, "");
}

/** Types that the other side forwards to a missing assembly are not among them: nothing is known of those. */
function treesOnlyIn(library: Library, other: Library): TypeTree[] {
  const forwarded = new Set(other.api.forwarders.map(({ type }) => type).filter((name) => !other.types.has(name)));
  const isLone = ({ name }: ApiType) => !other.types.has(name);
  const rootOf = (type: ApiType) => library.nesting(type).findLast(isLone) ?? type;
  return [...groupBy([...library.types.values()].filter(isLone), rootOf)]
    .filter(([root]) => !forwarded.has(root.name))
    .map(([root, types]) => [root, ...types.filter((type) => type !== root)]);
}
