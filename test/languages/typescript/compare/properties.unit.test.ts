import fc from "fast-check";
import { expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { folderWith } from "../../../support/folders.js";
import { checkedCompare } from "../../../support/language.js";
import { compile, declared, snapshotOf } from "../support.js";

const leaves = ["string", "number", "boolean", "null", '"a"', '"b"', "1", "true", "Date"];
const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...leaves),
    fc.record({ form: fc.constantFrom("array", "promise", "record", "partial"), parts: fc.tuple(tie("type")) }),
    fc.record({
      form: fc.constantFrom("union", "tuple", "object", "function"),
      parts: fc.tuple(tie("type"), tie("type")),
    }),
  ),
}));

/** Two spellings of each form. */
const spellings = {
  array: [(a) => `(${a})[]`, (a) => `Array<${a}>`],
  promise: [(a) => `Promise<${a}>`, (a) => `Later<${a}>`],
  record: [(a) => `{ [key: string]: ${a} }`, (a) => `Record<string, ${a}>`],
  partial: [(a) => `{ p: 1; q?: ${a} }`, (a) => `{ p: 1 } & Partial<{ q: ${a} }>`],
  union: [(a, b) => `(${a}) | (${b})`, (a, b) => `(${b}) | (${a}) | never`],
  tuple: [(a, b) => `[${a}, ${b}]`, (a, b) => `[first: ${a}, second: ${b}]`],
  object: [(a, b) => `{ x: ${a}; y: ${b} }`, (a, b) => `Pair<${b}, ${a}>`],
  function: [(a, b) => `(a: ${a}) => ${b}`, (a, b) => `{ (value: ${a}): ${b} }`],
};
const helpers = "type Later<T> = Promise<T>; interface Pair<Y, X> { y: Y; x: X } export {};\n";
const spell = (node, way = 0) =>
  node.form ? spellings[node.form][way](...node.parts.map((part) => spell(part, way))) : node;

/** The type with one leaf replaced, widened or left alone. */
function mutate(node, path, leaf, widens) {
  if (!node.form) return widens ? { form: "union", parts: [node, leaf] } : leaf;
  const index = path % node.parts.length;
  return { ...node, parts: node.parts.with(index, mutate(node.parts[index], path >> 1, leaf, widens)) };
}

// Cases are sampled at once and share a program, since a program for each would take minutes.
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 5, numRuns });
const apiOf = (texts) =>
  snapshotOf(
    declared(
      helpers +
        texts
          .map((text, n) => `export function take${n}(a: ${text}): void; export function give${n}(): ${text};`)
          .join("\n"),
    ),
  );

test("no respelling is a change", async () => {
  const types = sample(type, 300);
  const [old, next] = await Promise.all([0, 1].map((way) => apiOf(types.map((it) => spell(it, way)))));
  expect(checkedCompare(typescript, old, next).findings).toEqual([]);
});

test("a change is breaking exactly when the compiler finds a value that no longer fits", async () => {
  const changes = sample(fc.tuple(type, fc.nat(15), fc.constantFrom(...leaves), fc.boolean(), fc.boolean()), 400);
  const pairs = changes.map(([it, path, leaf, widens, swaps]) => {
    const pair = [spell(it), spell(mutate(it, path, leaf, widens))];
    return swaps ? pair.reverse() : pair;
  });
  const probe = (from, to) => `declare const value: ${from}; export const probe: ${to} = value;`;
  const probes = Object.fromEntries(
    pairs.flatMap(([old, next], n) => [
      [`take${n}.ts`, probe(old, next)],
      [`give${n}.ts`, probe(next, old)],
    ]),
  );
  const codesOf = compile(folderWith(probes), Object.keys(probes));
  const [old, next] = await Promise.all([0, 1].map((side) => apiOf(pairs.map((pair) => pair[side]))));
  const { findings } = checkedCompare(typescript, old, next);
  const flagged = new Set(
    findings.filter(({ severity }) => severity !== "compatible").map(({ symbol }) => `${symbol}.ts`),
  );
  const disagreements = Object.entries(probes).filter(([path]) => flagged.has(path) !== codesOf(path).length > 0);
  expect(disagreements).toEqual([]);
  expect(findings.filter(({ severity }) => severity === "review")).toEqual([]);
  expect(flagged.size).toBeGreaterThan(200);
});

test("a changed conditional or mapped type is breaking only if the compiler agrees on the instance that is named", async () => {
  const tests = [
    "string",
    "number",
    '"a"',
    "string | null",
    "readonly unknown[]",
    "object",
    "{ a: string }",
    "boolean",
    "`${infer _A}.${infer _B}`",
    "`a${infer _A}${infer _B}`",
    "[infer _A, ...infer _B]",
    "[...infer _A, number]",
  ];
  const results = [
    "T",
    "1",
    "string",
    "never",
    "T[]",
    "{ v: T }",
    "T | null",
    "Exclude<T, string>",
    "{ [K in keyof T]?: T[K] }",
    "{ [K in keyof T]-?: T[K] }",
    "keyof T",
  ];
  const parts = [tests, results, tests, results, results].map((choices) => fc.constantFrom(...choices));
  const write = ([a, b, c, d, e]) => `T extends ${a} ? ${b} : [T] extends [${c}] ? ${d} : ${e}`;
  const pairs = sample(fc.tuple(fc.tuple(...parts), fc.tuple(...parts), fc.nat(4)), 200).map(([one, other, index]) =>
    [one, one.with(index, other[index])].map(write),
  );
  const [old, next] = await Promise.all(
    [0, 1].map((side) =>
      snapshotOf(declared(pairs.map((pair, n) => `export type A${n}<T> = ${pair[side]};`).join("\n"))),
    ),
  );
  const probes = Object.fromEntries(
    checkedCompare(typescript, old, next).findings.flatMap(({ symbol, message }) => {
      const argument = /When T is (.*), it was/.exec(message)?.[1];
      const [before, after] = pairs[Number(symbol.slice(1))];
      const code = `type Old<T> = ${before}; type New<T> = ${after};
        declare const a: Old<${argument}>, b: New<${argument}>;
        export const c: New<${argument}> = a, d: Old<${argument}> = b, keys: keyof typeof b = null! as keyof typeof a;`;
      return argument ? [[`${symbol}.ts`, code]] : [];
    }),
  );
  const codesOf = compile(folderWith(probes), Object.keys(probes));
  expect(Object.entries(probes).filter(([path]) => codesOf(path).length === 0)).toEqual([]);
  expect(Object.keys(probes).length).toBeGreaterThan(80);
});
