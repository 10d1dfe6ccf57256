import { describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { rowsBetween, rowsOfEdit, snapshotsOfEdit } from "../support.js";

const lib = (fields) => ({ "package.json": `{ "name": "lib", "type": "module", ${fields} }` });
const tsconfig = (options) => ({
  "tsconfig.json": `{ "compilerOptions": { "rootDir": "src", "declaration": true, ${options} } }`,
});
const a = { "src/a.ts": "export const a = 1;" };
const declaration = { "a.d.ts": "export const a: 1;" };

// prettier-ignore
test.each([
  ["a misspelled target of tsc", { ...lib('"exports": { "./a": "./dist/«a → aa».js" }'), ...tsconfig('"outDir": "dist"'), ...a }, ["breaking entry-point-file-missing ./a"]],
  ["a target of a bundler that has no source", { ...lib('"exports": { "./a": "./dist/«a → aa».js" }, "scripts": { "build": "rollup -c" }'), ...a }, ["review entry-point-file-missing ./a"]],
  ["a bundle that is renamed with its settings", { ...lib('"exports": "./dist/«a → b».js"'), "tsup.config.ts": 'export default { entry: { «a → b»: "src/a.ts" } };', ...a }, []],
  ["an output folder that moves with its settings", { ...lib('"exports": "./«dist → out»/a.js"'), ...tsconfig('"outDir": "«dist → out»"'), ...a }, []],
  ["an output folder that moves without the manifest", { ...lib('"exports": "./dist/a.js", "scripts": { "build": "tsc" }'), ...tsconfig('"outDir": "«dist → out»"'), ...a }, ["review entry-point-file-missing ."]],
  ["a deleted style sheet", { ...lib('"exports": { ".": { "types": "./a.d.ts" }, "./a.css": "./a.css" }'), ...declaration, "a.css": "«a {} → »" }, ["breaking entry-point-file-missing ./a.css"]],
  ["a style sheet deleted from a pattern", { ...lib('"exports": { ".": { "types": "./a.d.ts" }, "./css/*": "./css/*" }'), ...declaration, "css/a.css": "«a {} → »", "css/b.css": "b {}" }, ["breaking entry-point-file-missing ./css/*"]],
  ["deleted JavaScript beside its declarations", { ...lib('"exports": "./a.js"'), ...declaration, "a.js": "«export {}; → »" }, ["breaking entry-point-file-missing ."]],
  ["a target that files leaves out", { ...lib('"exports": { ".": "./a.js", "./b": "./b/b.js" }, "files": ["a.*"«, "b" → »]'), ...declaration, "a.js": "", "b/b.js": "", "b/b.d.ts": "" }, ["breaking entry-point-file-missing ./b"]],
  ["a lost types condition", { ...lib('"exports": { «"types": "./types/a.d.ts", → » "default": "./esm/a.js" }'), ...tsconfig('"outDir": "esm", "declarationDir": "types"'), ...a }, ["breaking entry-point-types-lost ."]],
  ["a lost types condition that was not needed", { ...lib('"exports": { «"types": "./esm/a.d.ts", → » "default": "./esm/a.js" }'), ...tsconfig('"outDir": "esm"'), ...a }, []],
  ["a development dependency that the API does not use", { ...lib('"main": "src/a.ts", "«dependencies → devDependencies»": { "dep": "1.0.0" }'), "src/a.ts": 'import { f } from "dep"; export const a: number = f();', "node_modules/dep/index.d.ts": "export function f(): number;" }, []],
])("%s", async (_name, files, rows) => {
  expect(await rowsOfEdit(files)).toEqual(rows);
});

describe("a part that cannot be read", () => {
  test("an entry point without a source is named, and the others are compared", async () => {
    const [old, next] = await snapshotsOfEdit({
      ...lib('"exports": { ".": "./a.js", "./fr": "./fr/dates.js" }, "scripts": { "build": "node split.js" }'),
      "a.d.ts": "«export const a: 1; → »export {};",
    });
    expect(rowsBetween(old, next)).toEqual(["breaking export-removed a"]);
    expect(next.unread).toEqual([
      { kind: "entry point", name: "./fr", message: expect.stringContaining("entry-points") },
    ]);
  });

  test("what a missing file passed on is neither removed nor added, and the rest is compared", async () => {
    const [old, next] = await snapshotsOfEdit({
      ...lib('"types": "a.d.ts"'),
      "a.d.ts": 'export * from "./core.js"; export const «gone → added»: 1;',
      "core.d.ts": "« → export const core: 1;»",
    });
    expect(rowsBetween(old, next)).toEqual(["breaking export-removed gone", "compatible export-added added"]);
    expect(old.unread).toMatchObject([{ kind: "file", name: "core.js" }]);
    expect(next.unread).toBeUndefined();
  });

  test("a type that is inferred from a missing one is stamped with its code", async () => {
    const stamps = async (code) => {
      const sides = await snapshotsOfEdit({
        ...lib('"main": "a.ts"'),
        "a.ts": `import { f } from "virtual:x"; ${code}`,
      });
      expect(typescript.compare(...sides).findings).toEqual([]);
      return new Set(sides.map(({ unread }) => unread[0].stamp)).size;
    };
    expect(await stamps("export const a = f(«1 → 2»);")).toBe(2);
    expect(await stamps("export const a = f(1); « → // A comment»")).toBe(1);
  });
});
