import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { NpmWorkspace } from "../../../../src/languages/typescript/discover/workspace.js";
import { PackageTree } from "../../../../src/languages/typescript/snapshot/package-tree.js";
import { folderCheckout } from "../../../../src/support/files.js";
import { folderWith } from "../../../support/folders.js";
import { repositoryWith } from "../../../support/git.js";
import { declarationsOf, manifest, rowsOfEdit, snapshotsIn } from "../support.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const json = JSON.stringify;

/** Each subpath's file, followed by the conditions that lead to another file. */
async function entriesOf(fields, files) {
  const root = folderWith({ "package.json": manifest(fields), ...files });
  const workspace = await NpmWorkspace.read(await folderCheckout(root));
  const packages = new PackageTree(
    root,
    workspace,
    () => true,
    () => [],
  );
  return packages.packageOf(workspace.byFolder.get("")).entries.map(({ subpath, files: found }) => {
    const others = [...found].filter(([, file]) => file !== found.get("import"));
    return [`${subpath} ${found.get("import") ?? "none"}`, ...others.map((pair) => pair.join(" "))].join(", ");
  });
}

// prettier-ignore
test.each([
  ["what is left without node", { exports: { node: "./dist/a.js", default: "./dist/b.js" } }, empty("src/a.ts", "src/b.ts"), [". src/a.ts, default src/b.ts"]],
  ["import beside node", { exports: { node: "./dist/a.js", import: "./dist/b.js" } }, empty("src/a.ts", "src/b.ts"), [". src/a.ts, default src/b.ts"]],
  ["a source for each condition", { exports: { browser: "./src/b.ts", default: "./src/a.ts" } }, empty("src/a.ts", "src/b.ts"), [". src/a.ts, browser src/b.ts"]],
  ["a source condition in each branch", { exports: { browser: { source: "./y.ts", default: "./dist/b.js" }, default: { source: "./x.ts", default: "./dist/a.js" } } }, empty("x.ts", "y.ts"), [". x.ts, browser y.ts"]],
  ["a source field beside a browser file", { source: "x.ts", exports: { browser: "./dist/b.js", default: "./dist/a.js" } }, empty("x.ts", "src/b.ts"), [". x.ts, browser src/b.ts"]],
  ["a pattern with JavaScript sources", { exports: { "./*": "./dist/*.js" } }, { ...empty("src/a.ts", "src/j.js"), "tsconfig.json": json({ compilerOptions: { allowJs: true } }) }, ["./a src/a.ts", "./j src/j.js"]],
  ["a pattern with a folder named test", { exports: { "./*": "./dist/*/index.js" } }, empty("src/a/index.ts", "src/test/index.ts"), ["./a src/a/index.ts", "./test src/test/index.ts"]],
  ["a pattern that opens a folder of bundles", { exports: { ".": "./dist/lib.js", "./dist/*": "./dist/*" }, scripts: { build: "rollup -c" } }, empty("src/index.ts", "src/helpers.ts"), [". src/index.ts", "./dist/* none"]],
  ["a package that is published from dist", { exports: { ".": { types: "./index.d.ts" }, "./*": { import: "./esm/*.mjs", default: "./*.js" } } }, empty("src/index.ts", "src/extras.ts"), [". src/index.ts", "./extras src/extras.ts", "./index src/index.ts"]],
  ["a pattern that opens the whole package", { exports: { ".": "./dist/index.js", "./*": "./*" } }, empty("src/index.ts", "src/helpers.ts", "src/env.d.ts", "jsx.d.ts"), [". src/index.ts", "./jsx.js jsx.d.ts"]],
  ["a pattern of files at the root", { exports: { "./*": "./*.js" } }, empty("a.js", "eslint.config.js"), ["./a a.js"]],
  ["a folder with sources and output of its own", { exports: { "./store": { types: "./store/types/index.d.ts" }, "./web": "./web/dist/web.js" } }, empty("store/src/index.ts", "web/src/index.ts"), ["./store store/src/index.ts", "./web web/src/index.ts"]],
  ["a bundler's entries outside the source folder", { exports: { ".": "./dist/index.js", "./a": "./dist/a.js" } }, { ...empty("node/index.ts", "node/b.ts"), "rollup.config.js": "export default { input: { index: `./node/index.ts`, a: 'node/b.ts' } };" }, [". node/index.ts", "./a node/b.ts"]],
  ["SvelteKit", { exports: { ".": { types: "./dist/index.d.ts", svelte: "./dist/index.js" }, "./B.svelte": "./dist/B.svelte" }, scripts: { package: "svelte-package" } }, empty("src/lib/index.ts", "src/lib/B.svelte"), [". src/lib/index.ts", "./B.svelte src/lib/B.svelte"]],
  ["a Nuxt module", { exports: { types: "./dist/types.d.mts", import: "./dist/module.mjs" }, scripts: { prepack: "nuxt-module-build build" } }, empty("src/module.ts", "src/types.ts"), [". src/module.ts"]],
  ["Vite's library mode", { main: "dist/widgets.umd.js" }, { ...empty("src/main.ts", "src/entry.ts"), "vite.config.ts": 'export default { build: { lib: { entry: resolve(__dirname, "src/entry.ts") } }, test: { setupFiles: "tools/a.ts" } };' }, [". src/entry.ts"]],
  ["Angular, with a secondary entry point and a style sheet", { exports: { "./theme": { default: "./theme.css" } } }, { ...empty("src/api.ts", "testing/src/public_api.ts", "theme.css"), "ng-package.json": json({ lib: { entryFile: "src/api.ts" } }), "testing/ng-package.json": "{}" }, [". src/api.ts", "./package.json none", "./testing testing/src/public_api.ts", "./theme none"]],
  ["Nx", {}, { ...empty("nx.json", "src/start.ts"), "project.json": json({ targets: { build: { options: { main: "{projectRoot}/src/start.ts" } } } }) }, [". src/start.ts"]],
])("the entry files of %s", async (_name, fields, files, entries) => {
  expect(await entriesOf(fields, files)).toEqual(entries);
});

describe("conditions", () => {
  const files = {
    "package.json": manifest({ exports: { custom: "./c.js", browser: "./b.js", node: "./n.js", default: "./d.js" } }),
    ...Object.fromEntries([..."cbnd"].map((name) => [`${name}.d.ts`, `«export const ${name}: 1; → »export {};`])),
  };
  const removedUnder = async (targets) =>
    (await rowsOfEdit(files, { named: [{ path: ".", targets }] })).map((row) => row.at(-1)).join("");

  test("the usual ones are compared, or those that the config names", async () => {
    expect(await removedUnder(undefined)).toBe("bdn");
    expect(await removedUnder(["custom"])).toBe("c");
    expect(await removedUnder(["import"])).toBe("n");
  });

  test("one that the package lacks is refused", async () => {
    await expect(removedUnder(["nonsense"])).rejects.toThrow('has no condition "nonsense"');
  });
});

test.each([
  [
    "tsconfig.app.json",
    "./src/*",
    { "tsconfig.json": json({ files: [], references: [{ path: "./tsconfig.app.json" }] }) },
  ],
  ["src/tsconfig.json", "./*", {}],
])("paths come from %s, which includes the entry file", async (path, target, others) => {
  const root = folderWith({
    "package.json": manifest({ main: "dist/index.js" }),
    [path]: json({ compilerOptions: { paths: { "@/*": [target] } } }),
    "src/index.ts": 'export * from "@/lib/a";',
    "src/lib/a.ts": "export const a = 1;",
    ...others,
  });
  expect(declarationsOf((await snapshotsIn(root))[0])).toEqual(["const a: 1"]);
});

test("sources behind a link to a folder are read", async () => {
  const root = folderWith({
    "web/package.json": manifest({ main: "dist/index.js" }),
    "shared/index.ts": "export const a = 1;",
  });
  symlinkSync("../shared", join(root, "web/src"), "dir");
  expect(declarationsOf((await snapshotsIn(repositoryWith({}, root)))[0])).toEqual(["const a: 1"]);
});

test("without an exports map, a note names the files that can be imported by path", async () => {
  const root = folderWith({
    "package.json": manifest({ types: "lib/index.d.ts" }),
    ...empty("lib/index.d.ts", "lib/retry.d.ts"),
  });
  expect((await snapshotsIn(root))[0].notes).toEqual([expect.stringMatching(/by path, such as lib\/retry\.d\.ts/)]);
});
