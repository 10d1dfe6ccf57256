import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { folderWith } from "../../../support/folders.js";
import { harmlessEditOf, manifest, sidesOfEdit, snapshotsIn } from "../support.js";

const single = { "package.json": manifest({ exports: "./dist/index.js" }) };
const index = (code, others = {}) => ({ ...single, "src/index.ts": code, ...others });
const workspace = (own, sibling) => ({
  "package.json": JSON.stringify({ private: true, workspaces: ["p/*"] }),
  "p/a/package.json": manifest({ exports: "./dist/index.js", dependencies: { b: "workspace:*" } }),
  "p/a/src/index.ts": own,
  "p/b/package.json": manifest({ name: "b", exports: "./dist/index.js" }),
  "p/b/src/index.ts": sibling,
});
/** Without the augmentation, both sides would infer the same type. */
const augmented = {
  "src/b.ts": "export const b = () => «[1].indexOf(1) → [1].indexOf(2)»;",
  "src/c.ts": "export {}; declare global { interface Array<T> { indexOf(a: 2): string } }",
};
const answerForEdit = (files) => harmlessEditOf(...sidesOfEdit(files));

// prettier-ignore
describe("an edit", () => {
  test.each([
    ["of comments", index("/** «Old → New». @param a «One → Two». */\nexport const f = (a = 1) => /* «x → y» */ a;")],
    ["of a body, without parsing the other files", index("export * from './b.js'; export function f(): void { «a → b»(); }", { "src/b.ts": "/**\n * import { c } from './example.js';\n */\nexport const b = (;" })],
    ["of a body with a written result", index("export function f(): number { return «1 → 2»; }")],
    ["of a body without a result", index("export class C { a = 1; constructor() { «f → g»(); } m() { «f → g»(); } }")],
    ["of the value of a typed constant", index("export const a: object = { b: «1 → 2» };")],
    ["of a constant that shares its name with a type", index("export interface A {} export interface B extends A { a: A } export const A: A = f(«1 → 2»);")],
    ["of a value whose type is asserted", index("export const f = () => g(«1 → 2») as string;")],
    ["that adds a private member and a helper", index("« → const help = () => 1;»\nexport class C { #a = 1; « → #b() { return help(); }» }")],
    ["of a generic class's private member that has no type parameter", index("export class C<T> { #a?: T; #b = «1 → 'b'»; « → #c(): void { this.#a; }» }")],
    ["that imports a new file for a body", index("« → import { b } from './b.js';»\nexport function f(): void { « → b();» }", { "src/b.ts": "« → export const b = () => 1;»" })],
    ["of an export that the entry point does not pass on", index("export { a } from './b.js';", { "src/b.ts": "export const a = 1, c = 1; export const b = «1 → 2»;" })],
    ["of a component's markup", index("export { default } from './A.vue';", { "src/A.vue": "<script setup lang='ts'>defineProps<{ a: 1 }>()</script><template><«b → em» /></template>" })],
  ])("%s is compared by parsing", async (_name, files) => {
    expect(await answerForEdit(files)).toEqual({ isRead: true });
  });

  test.each([
    ["of a body whose result is inferred", index("export const f = (a: number) => a + «1 → 2»;")],
    ["that infers the same type from a new helper", index("« → import { b } from './b.js';»\nexport const f = () => «1 → b()»;", { "src/b.ts": "« → export const b = () => 2;»" })],
    ["whose inferred type is in another file", index("import { b } from './b.js'; export const f = () => b(«1 → 2»);", { "src/b.ts": "export interface B {} export const b = (a: number): B => a;" })],
    ["without parsing a file that leads to it only in an example", index("export * from './b.js'; export const f = () => «1 → 2»;", { "src/b.ts": "/**\n * import { f } from './index.js';\n */\nexport const b = (;" })],
    ["beside a type query", index("const a = { b: 1 }; export type A = typeof a; export const f = () => a.b + «1 → 2»;")],
    ["of a generic class's private member", index("type A<T> = [T, «1 → 2»]; export class C<T> { #a«? → !»: A<T>; }")],
  ])("%s is compared by its declarations", async (_name, files) => {
    expect(await answerForEdit(files)).toEqual({ isRead: true });
  });

  test.each([
    ["of a file that nothing imports", index("export {};", { "src/a.test.ts": "«a → (»", "src/old.ts": "«a → »" })],
    ["of a private package inside the library", index("export {};", { "site/package.json": '{ "private": true, "name": "«a → b»" }', "site/a.ts": "«a → b»" })],
    ["of a body in a sibling package", workspace("export * from 'b';", "export const f = (): number => «1 → 2»;")],
    ["of a sibling's body whose result is inferred", workspace("export * from 'b';", "export const f = () => «1 → 2»;")],
    ["of a sibling's declarations that keeps its API", workspace("export * from 'b';", "class A { m(): void {} } export class B extends A { « → m(): void {}» }")],
    ["of a sibling's API that the package does not use", workspace("export { a } from 'b';", "export const a = 1; export const b = «1 → 2»;")],
  ])("%s leaves the package unchanged", async (_name, files) => {
    expect(await answerForEdit(files)).toEqual({ isRead: false });
  });

  test.each([
    ["of a tag", index("/** « → @deprecated» */\nexport const a = 1;")],
    ["of an inferred type", index("export const f = () => «1 → 'a'»;")],
    ["of a tag that declarations omit", index("« → // @internal»\nexport const f = () => «1 → 2»;")],
    ["of a type that is inferred from an unknown global", index("export const f = () => unknown.«a → b»();")],
    ["of a type that is inferred from a missing package", index("import { a, b } from 'missing'; export const f = () => [«a → b»].at(0)?.c.length > 0 ? «a → b» : 1;")],
    ["of an augmentation's user", index("import './c.js'; import { b } from './b.js'; export { b };", augmented)],
    ["of the user of an augmentation behind other files", index("import './d.js'; export * from './b.js';", { ...augmented, "src/d.ts": "import './e.js';", "src/e.ts": "import './c.js';" })],
    ["of the user of an augmentation that a string names first", index("import './d.js'; export * from './b.js'; `from './c.js'`;", { ...augmented, "src/d.ts": "import './e.js';", "src/e.ts": "import './c.js';" })],
    ["of a private member that is looked up through a global", index("import './b.js'; export * from './c.js';", { "src/b.ts": "import type { D } from './d.js'; declare global { var d: D }", "src/c.ts": "export const a = d['a'];", "src/d.ts": "export class D { private a = «1 → ''»; }" })],
    ["that keeps a literal from widening", index("import { b } from './b.js'; export const a = { b: b(true) };", { "src/b.ts": "export const b = (a: boolean)« → : 1 | 2» => (a ? 1 : 2);" })],
    ["of a private member that another file looks up", index("import { B } from './b.js'; export const a = new B()['a'];", { "src/b.ts": "export class B { private a = «1 → ''»; }" })],
    ["of a type in JSDoc", { ...single, "src/index.js": "/** @param {«string → number»} a */\nexport function f(a) {}" }],
    ["of a member that JavaScript declares in a body", { ...single, "src/index.js": "export class C { m() { this.«a → b» = 1; } }" }],
    ["of a global in a file that only a body uses", index("export function f(): void { import('./b.js'); }", { "src/b.ts": "declare global { var a: «1 → 2»; } export {};" })],
    ["that brings in a global", index("« → import './b.js';» export {};", { "src/b.ts": "declare global { var a: 1; } export {};" })],
    ["of a declaration file that the tsconfig includes", index("export const a = b;", { "tsconfig.json": "{}", "src/env.d.ts": "declare const b: «1 → 2»;" })],
    ["that removes such a file", index("export const a = b;", { "tsconfig.json": "{}", "src/env.d.ts": "«declare const b: 1; → »" })],
    ["that removes a file that hid another", index("export * from './b';", { "src/b.ts": "«export const a = 1; → »", "src/b/index.ts": "export const b = 1;" })],
    ["that removes a file of a pattern", { "package.json": manifest({ exports: { "./*": "./dist/*.js" } }), "src/a.ts": "export {};", "src/b.ts": "«export {}; → »" }],
    ["that removes an exported style sheet", { "package.json": manifest({ exports: { ".": "./a.ts", "./a.css": "./a.css" } }), "a.ts": "export {};", "a.css": "«a {} → »" }],
    ["of imported JSON", index("export { default } from './a.json';", { "src/a.json": '{ "«a → b»": 1 }' })],
    ["of an extended config", index("export const a = [1][0];", { "tsconfig.json": '{ "extends": "./c/base.json" }', "c/base.json": '{ "compilerOptions": { "noUncheckedIndexedAccess": «false → true» } }' })],
    ["of a bundler's entry", { ...single, "tsup.config.ts": "export default { entry: { index: 'src/«a → b».ts' } };", "src/a.ts": "export const a = 1;", "src/b.ts": "export {};" }],
    ["of the lockfile", index("export {};", { "yarn.lock": "# «a → b»" })],
    ["of a sibling's API that the package uses", workspace("import { b } from 'b'; export const a = b;", "export const b = «1 → 2»;")],
    ["of a sibling's written type", workspace("export * from 'b';", "export function f(a: «1 → 1 | 2»): void {}")],
    ["of a sibling's internal API", workspace("import { b } from 'b'; export const a = b;", "/** @internal */\nexport const b: «string → number» = null!;")],
    ["of a sibling's file that is no entry point", { ...workspace("export * from '../../b/src/deep.js';", "export {};"), "p/b/src/deep.ts": "export function f(a: «1 → 2»): void {}" }],
    ["of a sibling's manifest", { ...workspace("export * from 'b';", "export {};"), "p/b/package.json": '{ "name": "b", "exports": "./dist/index.js", "version": "«1 → 2».0.0" }' }],
    ["of a component's slot", index("export { default } from './A.vue';", { "src/A.vue": "<template><slot name='«a → b»' /></template>" })],
    ["that breaks the syntax of a body", index("export function f(): void { « → (» }")],
    ["beside a generated file that is missing", index("export * from './generated.js';", { "generate.js": "«a → b»" })],
    ["of a body that a missing file may be generated from", index("export * from './generated.js'; export function f(): void { «a → b»(); }")],
    ["of a file whose import has a comment", index("export * from /* a */ // b\n './b.js';", { "src/b.ts": "export const b = «1 → 2»;" })],
    ["of a file whose import has an escape", index("export * from './\\u0062.js';", { "src/b.ts": "export const b = «1 → 2»;" })],
    ["of a file whose import follows a string that opens a comment", index("const a = 'from /*'; export * from './b.js'; const c = '*/ \"\"';", { "src/b.ts": "export const b = «1 → 2»;" })],
    ["of a referenced file", index("/// <reference path='./b.ts' />\nexport const a = b;", { "src/b.ts": "declare const b: «1 → 2»;" })],
    ["beside an entry point without a source", { "package.json": manifest({ exports: { ".": "./a.ts", "./b": "./gen/x.js" } }), "a.ts": "export {};", "generate.js": "«a → b»" }],
  ])("%s needs the package to be read", async (_name, files) => {
    expect(await answerForEdit(files)).toBeUndefined();
  });
});

test("a file that can be imported by path keeps its note", async () => {
  const files = {
    "package.json": manifest({ types: "a.d.ts" }),
    "a.d.ts": "export {};",
    "b.d.ts": "export const b: «1 → 2»;",
  };
  expect((await answerForEdit(files)).notes).toEqual([expect.stringContaining("b.d.ts")]);
});

/** Infers a type from whether one instance of a generic class fits another. */
const fitsAnother = (n) =>
  `declare function ${n}__(a: ${n}_<1 | 2>): 1;\ndeclare function ${n}__(a: unknown): 2;\n@const ${n} = ${n}__(new ${n}_<1>());`;

// Each form declares the name `n` from the expression `e`, and gives an expression that uses it. `@` is where `export` goes.
// prettier-ignore
const forms = [
  (n, e) => [`@const ${n} = ${e};`, n],
  (n, e) => [`@const ${n}: string | number | boolean = ${e};`, n],
  (n, e) => [`const ${n}_: string | number | boolean = ${e};\n@const ${n} = ${n}_;`, n],
  (n, e) => [`const ${n}_: string | number | boolean = ${e};\n@declare const ${n}: typeof ${n}_;`, n],
  (n, e) => [`@const ${n} = { a: ${e} } as const;`, `${n}.a`],
  (n, e) => [`@const ${n} = () => Object(${e}) as string;`, n],
  (n, e) => [`let ${n}_: string | number | boolean = 1;\nconst ${n}__ = Object(${n}_ = ${e}) as 1;\n@const ${n} = ${n}_;`, n],
  (n, e) => [`@const { ${n} } = { ${n}: ${e} };`, `({ ${n} })`],
  (n, e) => [`@function ${n}() { return ${e}; }`, `${n}()`],
  (n, e) => [`@const ${n} = () => String(${e});`, `${n}()`],
  (n, e) => [`@const ${n} = (a = true) => (a ? ${e} : 3);`, `({ a: ${n}() })`],
  (n, e) => [`@const ${n} = { a: [${e}].length, ${e === "1" ? "" : "// @internal"}\nb: 1 };`, n],
  (n, e) => [`@function ${n}(): unknown { return ${e}; }`, n],
  (n, e) => [`@function ${n}(a = ${e}) { void ${e}; }`, n],
  (n, e) => [`@async function ${n}() { if (${e} === 1) return; [1].map(() => { return ${e}; }); }`, n],
  (n, e) => [`@function* ${n}() { yield ${e}; }`, n],
  (n, e) => [`@const ${n} = () => { while (${e}) {} };`, n],
  (n, e) => [`@const ${n} = { m() { while (${e}) {} }, get g() { return 1; }, set g(a) { ${e}; } };`, n],
  (n, e) => [`@const ${n} = (): void => { ${e}; };\nconst ${n}_ = (${n}.extra = ${e});`, `${n}.extra`],
  (n, e) => [`@function ${n}() {}\n${n}.extra = ${e};`, n],
  (n, e) => [`@class ${n} { a; constructor() { this.a = ${e}; } }`, `new ${n}().a`],
  (n, e) => [`@class ${n} { a: unknown = ${e}; constructor() { this.a = ${e}; } }`, `new ${n}()`],
  (n, e) => [`@class ${n} { #a = ${e}; m() { return this.#a; } }`, `new ${n}().m()`],
  (n, e) => [`@class ${n} { #a() { return ${e}; } m(): void { this.#a(); } }`, n],
  (n, e) => [`class ${n}_<T> { #a = ${e}; #b?: T; }\n${fitsAnother(n)}`, n],
  (n, e) => [`class ${n}_<T> { #a?: ${e === "1" ? "(a: T) => void" : "1"}; }\n${fitsAnother(n)}`, n],
  (n, e) => [`class ${n}_<T> { b!: T; #a = ${e === "1" ? "(a = this.b) => 1" : "1"}; }\n${fitsAnother(n)}`, n],
  (n, e) => [`@class ${n}<T> { b?: T; #a?: ${e === "1" ? "(a: T) => void" : "T"}; }`, `((a: ${n}<1>) => a)`],
  (n, e) => [`@class ${n} { private a = ${e}; }`, `new ${n}()["a"]`],
  (n, e) => [`@class ${n} { static a; static { this.a = ${e}; } }`, `${n}.a`],
  (n, e) => [`@namespace ${n} { export const a = ${e}; }`, `${n}.a`],
  (n, e) => [`const ${n}_ = ${e};\n@type ${n} = typeof ${n}_;`, `(null! as ${n})`],
  (n, e) => [`let ${n}_: string | number = 1;\nfunction ${n}__(): void { ${e === "1" ? `${n}_ = 1` : e}; }\n@const ${n} = () => ${n}_;`, n],
  (n, e) => [`let ${n}_: string | number | boolean = 1;\nconst ${n}__ = (${n}_ = ${e});\n@const ${n} = ${n}_;`, n],
  (n, e) => [`@function ${n}(a: string | 0) { const b = (): void => { ${e === "1" ? "a = 0" : e}; }; if (a === 0) throw b; return () => a; }`, n],
  (n, e) => [`@function ${n}() { let a: string | number | boolean = 1; ((): void => { a = ${e}; })(); return a; }`, n],
];
const comments = [
  "",
  "// Words\n",
  "/** More words. @see a */\n",
  "/** @deprecated */\n",
  "/** @internal */\n",
  "/** @beta */\n/** Words */\n",
];
const fields = {
  form: fc.nat(forms.length - 1),
  value: fc.constantFrom("1", '"a"', "true", "false", 0, 1, 2, 3),
  isExported: fc.boolean(),
  comment: fc.constantFrom(...comments),
};
const { form: _form, ...lesserFields } = fields;
const sample = fc.record({
  declarations: fc.array(fc.record(fields), { minLength: 4, maxLength: 4 }),
  edited: fc.nat(3),
  edit: fc.oneof(
    { weight: 4, arbitrary: fc.record({ value: fields.value }) },
    fc.record(lesserFields, { requiredKeys: [] }),
    fc.record({ form: fields.form }),
  ),
  passesOn: fc.constantFrom("", 'export * from "./barrel.js";', 'export { v0 as first } from "./barrel.js";'),
});

/** Each form is edited in the entry file, and in the helper while the entry file infers a type from it. */
const everyForm = forms.flatMap((_form, form) =>
  [2, 0].flatMap((edited) =>
    ['"a"', ...(edited ? ["true"] : [])].map((value) => ({
      declarations: [0, 0, 0].map((_zero, index) => ({
        form: index === edited ? form : 0,
        value: index === 2 && edited === 0 ? 0 : "1",
        isExported: true,
        comment: "",
      })),
      edited,
      edit: { value },
      passesOn: "",
    })),
  ),
);

/** Two declarations in a helper and two in the entry file. A value that is a number uses an earlier declaration. */
function filesOf(declarations, passesOn) {
  const uses = [];
  const codes = declarations.map(({ form, value, isExported, comment }, index) => {
    const [code, use] = forms[form](`v${index}`, typeof value === "string" ? value : (uses[value % index] ?? "1"));
    uses.push(use);
    return code.replace("@", () => comment + (isExported || index < 2 ? "export " : ""));
  });
  return {
    "helper.ts": codes.slice(0, 2).join("\n"),
    "barrel.ts": 'export * from "./helper.js";',
    "index.ts": ['import { v0, v1 } from "./barrel.js";', ...codes.slice(2), passesOn].join("\n"),
  };
}

const inOnePackage = (files) => ({ ...files, "package.json": manifest({ exports: "./index.ts" }) });
const withHelperInSibling = (files) => workspace(files["index.ts"].replaceAll("./barrel.js", "b"), files["helper.ts"]);

test("an edit that is called harmless leaves the listing as it was", async () => {
  const cases = [...everyForm, ...fc.sample(sample, { seed: 19, numRuns: 100 })].map(
    ({ declarations, edited, edit, passesOn }) => [
      filesOf(declarations, passesOn),
      filesOf(declarations.with(edited, { ...declarations[edited], ...edit }), passesOn),
    ],
  );
  // One package for each side, in which each case is an entry point.
  const listings = await Promise.all(
    [0, 1].map(async (side) => {
      const files = cases.flatMap((sides, it) =>
        Object.entries(sides[side]).map(([path, text]) => [`${it}/${path}`, text]),
      );
      const exports = Object.fromEntries(cases.map((_sides, it) => [`./${it}`, `./${it}/index.ts`]));
      const [snapshot] = await snapshotsIn(
        folderWith({ "package.json": manifest({ exports }), ...Object.fromEntries(files) }),
      );
      return typescript.list(snapshot);
    }),
  );
  const counts = { harmless: 0, changed: 0 };
  for (const [it, sides] of cases.entries()) {
    const [before, after] = listings.map((lines) => lines.filter((line) => line.startsWith(`"./${it}": `)));
    const isHelperEdited = sides[0]["helper.ts"] !== sides[1]["helper.ts"];
    for (const layout of isHelperEdited ? [inOnePackage, withHelperInSibling] : [inOnePackage]) {
      const isHarmless = await harmlessEditOf(...sides.map(layout));
      if (isHarmless) expect(after, JSON.stringify(sides.map(layout))).toEqual(before);
      if (isHarmless && JSON.stringify(sides[0]) !== JSON.stringify(sides[1])) counts.harmless++;
    }
    if (before.join() !== after.join()) counts.changed++;
  }
  expect(Math.min(counts.harmless, counts.changed)).toBeGreaterThan(cases.length / 5);
});
