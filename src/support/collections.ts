export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** Remembers the result for each key. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** An item as it was and as it is. */
export interface Both<Item> {
  old: Item;
  new: Item;
}

/** An item that at least one side has. */
export type Pair<Item> = Both<Item> | { old: Item; new?: undefined } | { old?: undefined; new: Item };

/** Pairs items by the first key that they share, trying the keys in order. What is left over stands alone. */
export function pairUp<Item>(
  olds: readonly Item[],
  news: readonly Item[],
  keys: readonly ((item: Item) => string | undefined)[],
): Pair<Item>[] {
  const pairs: Pair<Item>[] = [];
  const [oldsLeft, newsLeft] = [new Set(olds), new Set(news)];
  for (const keyOf of keys) {
    const candidates = groupBy(newsLeft, keyOf);
    candidates.delete(undefined);
    for (const old of oldsLeft) {
      const match = candidates.get(keyOf(old))?.shift();
      if (match === undefined) continue;
      pairs.push({ old, new: match });
      oldsLeft.delete(old);
      newsLeft.delete(match);
    }
  }
  return [...pairs, ...[...oldsLeft].map((old) => ({ old })), ...[...newsLeft].map((item) => ({ new: item }))];
}
