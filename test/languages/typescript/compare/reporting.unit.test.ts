import { expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { checkedCompare } from "../../../support/language.js";
import { edit } from "../../../support/rule-suite.js";
import { declared, manifest, rowOf, snapshotOf } from "../support.js";

async function findingsFor(files) {
  const sides = edit(files);
  return checkedCompare(typescript, await snapshotOf(sides.old), await snapshotOf(sides.new)).findings;
}

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));

test("an edit of two copies of the declarations is one change", async () => {
  const text = "export function open(): void; «export function close(): void; → »";
  const exports = { ".": { types: "./index.d.ts" }, "./legacy": { types: "./index.d.cts" } };
  const findings = await findingsFor({
    "package.json": manifest({ exports }),
    "index.d.ts": text,
    "index.d.cts": text,
  });
  expect(findings).toMatchObject([
    { message: "The function was removed. This also applies to close in ./legacy.", oldLines: { length: 2 } },
  ]);
});

test("an edit that each condition exposes through another symbol is one change", async () => {
  const findings = await findingsFor({
    "package.json": manifest({ exports: { browser: "./browser.js", default: "./index.js" } }),
    "shared.d.ts": "export interface Options { url: string; «tone?: 1 → » } export function open(o: Options): void;",
    "browser.d.ts": 'export * from "./shared.js";',
    "index.d.ts": 'export { open, Options as Settings } from "./shared.js";',
  });
  expect(findings).toMatchObject([{ symbol: "Settings.tone", alsoAffects: [{ symbol: "Options.tone" }] }]);
});

test("an edit has the grade of the condition under which it is most severe", async () => {
  const shared = "export interface A { a: 1 } export interface O « → extends A» { b: 1 }";
  const findings = await findingsFor({
    "package.json": manifest({ exports: { browser: "./browser.js", default: "./index.js" } }),
    "browser.d.ts": `${shared} export function f(o: O): void;`,
    "index.d.ts": `${shared} export function f(): O;`,
  });
  expect(findings).toMatchObject([{ rule: "ts/base-added", severity: "breaking" }]);
  expect(findings[0].message).toContain("This applies only under the condition browser.");
});

test("an edit of a type that contains itself is not repeated at every level", async () => {
  const findings = await findingsFor(
    declared(`interface «Chain → Link»<T> { next(): «Chain → Link»<[T]>; size: «1 → 2» }
      export function start(): «Chain → Link»<1>; export {};`),
  );
  expect(findings).toMatchObject([{ subject: "the result, property size" }]);
});

test("Node's timer type can be replaced with the portable spelling, but not the other way round", async () => {
  const [node, portable] = ["NodeJS.Timeout", "ReturnType<typeof setTimeout>"];
  const api = (type) => ({
    ...declared(`export function start(): ${type}; export function stop(t: ${type} | null): void;`),
    "node_modules/@types/node/package.json": JSON.stringify({ name: "@types/node", version: "20.0.0" }),
    "node_modules/@types/node/index.d.ts": "declare namespace NodeJS { interface Timeout { unref(): this } }",
  });
  expect(await findingsFor(api(`«${node} → ${portable}»`))).toEqual([]);
  expect(await findingsFor(api(`«${portable} → ${node}»`))).toMatchObject([{ symbol: "start" }, { symbol: "stop" }]);
});

test("a long union shows only the members that it gained and lost", async () => {
  const members = listOf(2000, (n) => `"m${n}"`).join(" | ");
  const findings = await findingsFor(declared(`export type U = ${members} | «"x" → "y"»;`));
  expect(findings).toMatchObject([{ shown: { before: '… | "x"', after: '… | "y"' } }]);
});

test("a difference behind typeof is shown", async () => {
  const text = "declare const all: readonly ['a'« → , 'b'»]; export type K = (typeof all)[number]; export {};";
  const [{ shown }] = await findingsFor(declared(text));
  expect(shown.after).toContain('"b"');
});

test("the cases of a large union are matched by their discriminant, within the budget", async () => {
  const cases = listOf(3000, (n) => `{ kind: "k${n}"; value: string }`);
  const union = `«${cases.join(" | ")} → ${cases.slice(1).reverse().join(" | ")}»`;
  const findings = await findingsFor(declared(`export function f(a: ${union}): void;`));
  expect(findings.map(rowOf)).toEqual(["breaking input-narrowed f"]);
});

test("the same edit of every case of a large union is one change", async () => {
  const cases = listOf(60, (n) => `{ kind: "k${n}"; value${n}: 1; « → a?: 1» }`);
  const findings = await findingsFor(declared(`export function f(): ${cases.join(" | ")};`));
  expect(findings.map(rowOf)).toEqual(["compatible member-added f"]);
  expect(findings[0].message).toContain("59 more changes of this kind");
});

test("the schemas of a generated SDK are stored once, and an edit of one is reported there", async () => {
  const schemas = listOf(150, (n) => `s${n}: { next?: components["schemas"]["s${(n + 1) % 150}"]; id: ${n} }`);
  const text = `export interface components { schemas: { ${schemas.join("; ")}; user: { «name: string → » } } }
    export function get(): components["schemas"]["user"];`;
  expect(JSON.stringify(await snapshotOf(declared(edit(text).old))).length).toBeLessThan(200_000);
  expect((await findingsFor(declared(text))).map(rowOf)).toEqual(["breaking member-removed components.schemas"]);
});

test("removing a global is breaking only if the package added something to it", async () => {
  const text = "«declare global { interface Set<T> {} interface Date { next(): Date } } → » export {};";
  const findings = await findingsFor(declared(text));
  expect(findings.map(rowOf)).toEqual(["breaking export-removed Date", "review export-removed Set"]);
});

test("dropping a module format is one change for all entry points", async () => {
  const exports = { ".": "./a.js", "./b": "./b.js" };
  const sources = { "a.d.ts": "export const a: 1;", "b.d.ts": "export const b: 1;" };
  const findings = await findingsFor({
    "package.json": manifest({ type: "«commonjs → module»", exports }),
    ...sources,
  });
  expect(findings).toMatchObject([
    { rule: "ts/condition-removed", message: expect.stringContaining("applies to ./b") },
  ]);
});

test("a message quotes the part of a long type that differs", async () => {
  const elements = listOf(40, (n) => `"e${n}"`).join(", ");
  const [{ message }] = await findingsFor(declared(`export function f(a: [${elements}« → , "last"»]): void;`));
  expect(message).toMatch(/changed from ….*"e39"\] to ….*"e39", "last"\]\.$/);
});
