import { describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { folderWith } from "../../../support/folders.js";
import { checkedCompare } from "../../../support/language.js";
import { declarationsOf, declared, manifest, snapshotOf, snapshotsIn } from "../support.js";

const source = "export const a = 1;";
const listingIn = async (files, options = {}) => declarationsOf((await snapshotsIn(folderWith(files), options))[0]);

describe("the way back to source", () => {
  test.each([
    [
      "outDir and rootDir",
      { types: "o/x.d.ts" },
      { "tsconfig.json": '{ "compilerOptions": { "outDir": "o", "rootDir": "code" } }', "code/x.ts": source },
    ],
    [
      "a bundle for each format",
      { exports: { import: "./dist/esm/index.mjs", require: "./dist/cjs/index.cjs" } },
      { "src/index.tsx": source },
    ],
    ["a bundle named after the package", { main: "dist/lib.umd.js" }, { "src/index.ts": source }],
    [
      "a bundler's entry",
      { main: "dist/out.js" },
      { "tsup.config.ts": 'export default { entry: { out: "src/x/y.ts" } };', "src/x/y.ts": source },
    ],
    [
      "a bundler's entry under lib",
      { main: "dist/out.js" },
      { "vite.config.ts": 'export default { build: { lib: { entry: "lib/start.ts" } } };', "lib/start.ts": source },
    ],
    ["a source condition", { exports: { source: "./code/x.ts", default: "./dist/y.js" } }, { "code/x.ts": source }],
    ["publishConfig", { main: "code/x.ts", publishConfig: { main: "dist/y.js" } }, { "code/x.ts": source }],
    ["stale output", { types: "dist/index.d.ts" }, { "dist/index.d.ts": "export const b: 2;", "src/index.ts": source }],
    [
      "hand-written declarations",
      { main: "src/index.js", types: "types/index.d.ts" },
      { "src/index.js": "", "types/index.d.ts": "export const a: 1;" },
    ],
    [
      "typesVersions",
      { types: "index.d.ts", typesVersions: { ">=4": { "*": ["ts4/*"] } } },
      { "index.d.ts": "", "ts4/index.d.ts": "export const a: 1;" },
    ],
  ])("%s", async (_name, fields, files) => {
    expect(await listingIn({ "package.json": manifest(fields), ...files })).toEqual(["const a: 1"]);
  });

  test("a pattern is expanded against the sources", async () => {
    const files = {
      "package.json": manifest({ exports: { "./*": "./dist/*.js" } }),
      "src/x/y.ts": source,
      "src/x/y.test.ts": source,
    };
    expect(await listingIn(files)).toEqual(['"./x/y": const a: 1']);
  });

  test("settings name the source, or build the declarations", async () => {
    const files = { "package.json": manifest({ types: "gen/x.d.ts" }), "code/y.ts": source };
    const build = `node -e "fs.mkdirSync('gen'); fs.writeFileSync('gen/x.d.ts', 'export const b: 2')"`;
    await expect(listingIn(files)).rejects.toThrow("entry-points");
    expect(await listingIn(files, { named: [{ path: ".", entryPoints: { ".": "code/y.ts" } }] })).toEqual([
      "const a: 1",
    ]);
    expect(await listingIn(files, { named: [{ path: ".", build }] })).toEqual(["const b: 2"]);
  });

  test("a sibling resolves to its own side's source", async () => {
    const side = (type) => ({
      "package.json": JSON.stringify({ private: true, workspaces: ["p/*"] }),
      "p/a/package.json": manifest({ main: "dist/index.js", dependencies: { b: "*" } }),
      "p/a/src/index.ts": 'import { b } from "b";\nexport const a = () => b;',
      "p/b/package.json": manifest({ name: "b", private: true, main: "dist/index.js" }),
      "p/b/src/index.ts": `export declare const b: ${type};`,
    });
    const installed = { "node_modules/b/package.json": "{}", "node_modules/b/index.d.ts": "export const b: 3;" };
    const workspace = folderWith({ ...side(2), ...installed });
    const [[old], [next]] = [await snapshotsIn(folderWith(side(1)), { workspace }), await snapshotsIn(workspace)];
    expect(checkedCompare(typescript, old, next).findings).toMatchObject([
      { before: "const a: () => 1", after: "const a: () => 2", location: { path: "p/a/src/index.ts", line: 2 } },
    ]);
  });
});

test("inferred types are listed as written ones are", async () => {
  const text = `
    const mixin = <T extends new (...args: any[]) => object>(base: T) => class extends base { mixed = true };
    const wrap = <T>(value: T) => ({ value, keys: null! as { [K in keyof T]: K } });
    export class Box extends mixin(class {}) { #secret = 1; size = 0; constructor(readonly label = "", private n = 1) { super(); } self() { return this; } }
    export const pair = [1, "a"] as const;
    export const isText = (value: unknown) => typeof value === "string";
    export const again = <U>(items: U) => wrap(items);
    export async function load(retries = 3) { return retries > 0 ? new Map<string, Box>() : null; }`;
  expect(await listingIn({ "package.json": manifest({ main: "index.ts" }), "index.ts": text })).toEqual([
    "class Box",
    "readonly Box.label: string",
    "Box.mixed: boolean",
    "Box.self(): this",
    "Box.size: number",
    "new Box(a?: string, b?: number)",
    "const again: <T>(a: T) => { keys: { [U in keyof T]: U }; value: T }",
    "const isText: (a: unknown) => a is string",
    "function load(a?: number): Promise<Map<string, Box> | null>",
    'const pair: readonly [1, "a"]',
  ]);
});

test("JavaScript is read with its JSDoc, in either module format", async () => {
  const text = `
    /** @typedef {{ port?: number }} Options */
    /**
     * @param {string} host
     * @param {Options} [options]
     * @returns {Promise<String>}
     */
    function connect(host, options) {}
    class Pool { constructor() { /** @type {number} */ this.size = 0; /** @private */ this.hidden = 1; } }`;
  for (const ending of [
    "export { connect, Pool };",
    "module.exports = { connect, Pool };",
    "exports.connect = connect; exports.Pool = Pool;",
  ]) {
    expect(
      await listingIn({ "package.json": manifest({ main: "index.js" }), "index.js": `${text}\n${ending}` }),
      ending,
    ).toEqual([
      "type Options = { ... }",
      "Options.port?: number",
      "class Pool",
      "Pool.size: number",
      "new Pool()",
      "function connect(a: string, b?: Options): Promise<string>",
    ]);
  }
});

test("a missing import leaves its users unchecked, and what is around it checked", async () => {
  const api = (name, rest) =>
    declared(`import { ${name} as A } from "absent"; export * from "gone"; interface H extends A {}
      export declare function f(a: A | ${rest}): void; export declare function g(a: Partial<H>): void; export declare const c: 1;`);
  const [old, narrowed, swapped] = await Promise.all(
    [api("A", "1 | 2"), api("A", "1"), api("B", "1 | 2")].map((files) => snapshotOf(files)),
  );
  expect(checkedCompare(typescript, old, old).unchecked).toMatchObject([{ symbols: ['* from "gone"', "f", "g"] }]);
  expect(typescript.uncheckedIn(old)).toEqual(typescript.compare(old, old).unchecked);
  for (const next of [narrowed, swapped]) {
    expect(checkedCompare(typescript, old, next).findings).toMatchObject([{ symbol: "f", severity: "review" }]);
  }
});

test("the surface options leave out, or take in", async () => {
  const files = {
    "package.json": manifest({ exports: { ".": "./a.js", "./x/y": "./a.js" } }),
    "a.d.ts": "export declare const a: 1, TestB: 2;\n/** @internal */ export declare const c: 3;",
  };
  const surface = { ...wholeSurface, excludeScopes: ["./x"], excludeTypes: ["Test*"], internals: true };
  expect(typescript.list(await snapshotOf(files, { surface }))).toEqual([
    '// entry point "." for import and require',
    "const a: 1",
    "const c: 3",
  ]);
});

test("a constant that holds the package's version is listed as a string", async () => {
  const snapshot = await snapshotOf(declared('export declare const own = "1.0.0", other = "2.0.0";'));
  expect(declarationsOf(snapshot)).toEqual(['const other: "2.0.0"', "const own: string"]);
});

test("the members of globalThis are read only where the API shows them", async () => {
  const sizeOf = ({ api }) => Object.keys(api.views[0].declarations).length;
  const tested = await snapshotOf(declared("export type A = typeof globalThis extends { Math: object } ? 1 : 2;"));
  expect(declarationsOf(tested)).toEqual(["type A = 1"]);
  expect(sizeOf(tested)).toBe(2);
  const shown = await snapshotOf(declared("export declare const a: typeof globalThis;"));
  expect(declarationsOf(shown)).toContain("const a.Math: Math");
});

test("a condition does not get the globals of another that has the same files and more", async () => {
  const snapshot = await snapshotOf({
    "package.json": manifest({ exports: { import: "./more.d.ts", require: "./index.d.ts" } }),
    "index.d.ts": "export type Key = keyof Extra; declare global { interface Extra { a: 1 } }",
    "more.d.ts": 'export * from "./index.js"; declare global { interface Extra { b: 1 } }',
  });
  expect(declarationsOf(snapshot)).toEqual(expect.arrayContaining(['[require] type Key = "a"']));
});
