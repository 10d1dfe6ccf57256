import { groupBy } from "../../../support/collections.js";
import type { ApiType } from "../model/api.js";
import type { Pair } from "../model/cases.js";
import { same } from "../model/equality.js";
import type { Library } from "../model/library.js";

/** A type with all that is nested in it; it comes first. */
export type TypeTree = [ApiType, ...ApiType[]];

export interface TypeMatch {
  /** Nested types are paired by themselves, unless the name changed with the number of type parameters. */
  changed: Pair<TypeTree>[];
  added: TypeTree[];
  removed: TypeTree[];
}

export function matchTypes({ old, next }: Pair<Library>): TypeMatch {
  const changed: Pair<TypeTree>[] = [];
  for (const type of old.types.values()) {
    const partner = next.types.get(type.name);
    if (partner && !same(type, partner)) changed.push({ old: [type], next: [partner] });
  }

  const [removed, added] = [treesOnlyIn(old, next), treesOnlyIn(next, old)];
  const addedByName = groupBy(added, plainName);
  const renamed = [...groupBy(removed, plainName)].flatMap(([name, olds]) => {
    const nexts = addedByName.get(name);
    return olds.length === 1 && nexts?.length === 1 ? [{ old: olds[0], next: nexts[0] }] : [];
  });
  const paired = new Set(renamed.flatMap((pair) => [pair.old, pair.next]));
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
