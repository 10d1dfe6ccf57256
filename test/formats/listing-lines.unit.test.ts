import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalLines, ListingLines, listingDiff } from "../../src/formats/listing-lines.js";
import { inLine, markName, withoutMarks } from "../../src/model/names.js";
import { seeded } from "../support/arbitraries.js";

/** In a line, `$name` is a parameter, `#Name` a type parameter of the line, and `%Name` one of the type. */
function listing(...lines) {
  const variableOf = (kind, name) => ({ "#": inLine, "%": name })[kind];
  const marked = lines.map((line) =>
    line.replace(/([$#%])(\w+)/g, (_, kind, name) => markName({ name, variable: variableOf(kind, name) })),
  );
  return new ListingLines(marked.map(withoutMarks), marked);
}
const file = (...lines) => ({ version: 2, lines: new Set(lines) });

test.for([
  ["a parameter", ["open(path: string)"], ["open($file: string)"]],
  ["a parameter that shared its name", ["on(event: A, f: (event: B))"], ["on($name: A, $f: ($event: B))"]],
  ["a line's type parameter", ["first<T>(list: T[]): T"], ["first<#Item>($items: #Item[]): #Item"]],
  ["a type's type parameter", ["class Box<T>", "Box.value: T"], ["class Box<%Item>", "Box.value: %Item"]],
])("renaming %s leaves a baseline valid", ([, stored, current]) => {
  expect(listingDiff(file(...stored), listing(...current))).toEqual([]);
});

test.for([
  ["parameters trade names", ["copy(from: string, to: string)"], ["copy($to: string, $from: string)"]],
  ["a type becomes a type parameter", ["class Box<T>", "Box.value: string"], ["class Box<%T>", "Box.value: %T"]],
  ["a use moves to another type parameter", ["get<K, V>(key: K): K"], ["get<#A, #B>($key: #A): #B"]],
  ["a type takes the place of a type parameter", ["f<Item>(x: Item)"], ["f<#T>($x: Item)"]],
  ["a member is renamed", ["open(path: string)"], ["close($path: string)"]],
])("a baseline is out of date when %s", ([, stored, current]) => {
  const lastOf = (lines) => lines.at(-1).replace(/[$#%]/g, "");
  expect(listingDiff(file(...stored), listing(...current))).toEqual([`- ${lastOf(stored)}`, `+ ${lastOf(current)}`]);
});

test("a member does not match while the type that declares its type parameter differs", () => {
  const stored = file("class Box", "Box.value: string");
  expect(canonicalLines(stored, listing("class Box<%T>", "Box.value: %T"))).toEqual(stored.lines);
});

test("only the types of a line decide whether a baseline with other names is valid", () => {
  const types = fc.array(fc.constantFrom("string", "number", "%"), { maxLength: 3 });
  const lines = (members, prefix) => [
    `class Box<%${prefix}T>`,
    ...members.map((own, member) => {
      const parameters = own.map((type, index) => `$${prefix}${index}: ${type === "%" ? `%${prefix}T` : type}`);
      return `Box.m${member}(${parameters.join(", ")})`;
    }),
  ];
  const members = fc.array(types, { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(members, fc.option(members), (old, edited) => {
      const stored = file(...listing(...lines(old, "x")).allReadable());
      const diff = listingDiff(stored, listing(...lines(edited ?? old, "y")));
      expect(diff.length === 0).toBe(JSON.stringify(old) === JSON.stringify(edited ?? old));
    }),
    seeded,
  );
});
