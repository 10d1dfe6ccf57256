import { describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";

function treeOf(files) {
  const text = (content) => (typeof content === "object" ? JSON.stringify(content) : content);
  return { files: Object.keys(files).sort(), read: async (path) => text(files[path]) };
}

const library = (folder, name, fields = {}) => ({
  [`${folder}package.json`]: { name, version: "1.0.0", main: "dist/index.js", ...fields },
  [`${folder}src/index.ts`]: "",
});
const root = { "package.json": { private: true, workspaces: ["packages/*"] } };

describe("finding libraries", () => {
  test.each([
    ["a single package", library("", "a"), ["a"]],
    ["a package in a folder", library("clients/js/", "a"), ["a"]],
    ["a private manifest for tools", { "package.json": { private: true, name: "x" }, "build.js": "" }, []],
    [
      "what npm init writes",
      { "package.json": { name: "x", version: "1.0.0", main: "index.js" }, "tools/a.js": "" },
      [],
    ],
    ["a command line", { "package.json": { name: "x", bin: "cli.js" }, "cli.js": "" }, []],
    [
      "fixtures and examples",
      { ...library("", "a"), ...library("test/x/", "b"), ...library("examples/x/", "c") },
      ["a"],
    ],
    [
      "npm workspaces",
      {
        ...root,
        ...library("packages/a/", "a"),
        ...library("packages/b/", "b", { private: true }),
        ...library("other/", "c"),
      },
      ["a"],
    ],
    [
      "Yarn workspaces",
      {
        "package.json": { workspaces: { packages: ["./libs/*/"] } },
        ...library("libs/a/", "a"),
        ...library("x/", "b"),
      },
      ["a"],
    ],
    [
      "pnpm workspaces",
      {
        "pnpm-workspace.yaml": "packages:\n  - 'p/**'\n  - '!p/b'",
        ...library("p/x/a/", "a"),
        ...library("p/b/", "b"),
      },
      ["a"],
    ],
    ["a manifest that cannot be read", { ...root, "packages/a/package.json": "{" }, ["a"]],
  ])("%s", async (_name, files, names) => {
    expect((await typescript.findProjects(treeOf(files))).projects.map(({ name }) => name)).toEqual(names);
  });

  test("named entries are taken as they are, and other languages' left", async () => {
    const tree = treeOf({
      ...library("a/", "a", { private: true }),
      ...library("b/", "b"),
      ...library("c/", "c"),
      "a/A.csproj": "",
    });
    const { projects } = await typescript.findProjects(tree, [
      { path: "a" },
      { path: "b/package.json" },
      { path: "a/A.csproj" },
    ]);
    expect(projects.map(({ path }) => path)).toEqual(["a/package.json", "b/package.json"]);
  });
});

describe("inputs", () => {
  const base = {
    ...root,
    ...library("packages/a/", "a"),
    ...library("packages/b/", "b"),
    ...library("packages/c/", "c"),
  };
  const inputsOf = async (files, settings = {}) =>
    (await typescript.findProjects(treeOf({ ...base, ...files }), [{ path: "packages/a", ...settings }])).projects[0]
      .inputs;
  const importing = (name, from = "a") => ({ [`packages/${from}/src/index.ts`]: `export * from "${name}";` });
  const config = (fields) => ({ "packages/a/tsconfig.json": fields });
  const b = "packages/b/src/index.ts";

  test("leave out docs, workflows and unrelated packages", async () => {
    const extra = {
      "README.md": "",
      "packages/a/README.md": "",
      ".github/workflows/ci.yml": "",
      "scripts/release.js": "",
      "tsconfig.json": { compilerOptions: { paths: { b: ["./packages/b/src"] } } },
      ...config({ extends: "../../tsconfig.json", include: ["src"] }),
    };
    expect(await inputsOf(extra)).toEqual([
      "package.json",
      "packages/a/package.json",
      "packages/a/src/index.ts",
      "packages/a/tsconfig.json",
      "tsconfig.json",
    ]);
  });

  test.each([
    ["a sibling that it depends on", library("packages/a/", "a", { dependencies: { b: "workspace:*" } }), b],
    ["a sibling that it only imports", importing("b/sub"), b],
    ["a sibling's sibling", { ...importing("c"), ...importing("b", "c") }, b],
    ["a sibling under another name", library("packages/a/", "a", { devDependencies: { x: "workspace:b@*" } }), b],
    ["a linked folder", library("packages/a/", "a", { dependencies: { x: "file:../b" } }), b],
    ["a relative import", importing("../../b/src/index.js"), b],
    ["a file outside all packages", { ...importing("../../../shared/x.js"), "shared/x.ts": "" }, "shared/x.ts"],
    ["a reference comment", { "packages/a/src/index.ts": '/// <reference path="../../b/src/index.ts" />' }, b],
    ["a JSDoc import", { "packages/a/x.js": '/** @type {import("b").X} */' }, b],
    ["a manifest that points out of its folder", library("packages/a/", "a", { types: "../b/src/index.ts" }), b],
    ["a link", { "packages/a/src/shared": "../../b/src" }, b],
    [
      "an extended config",
      { ...config('{ "extends": "../../config/base", // note\n }'), "config/base.json": {} },
      "config/base.json",
    ],
    [
      "a sibling's config",
      { ...config({ extends: "b/base.json" }), "packages/b/base.json": {} },
      "packages/b/base.json",
    ],
    ["paths", { ...importing("~/index"), ...config({ compilerOptions: { paths: { "~/*": ["../b/src/*"] } } }) }, b],
    [
      "inherited paths",
      {
        ...importing("@x"),
        ...config({ extends: "../../t.json" }),
        "t.json": { compilerOptions: { paths: { "@x": [b] } } },
      },
      b,
    ],
    ["baseUrl", { ...importing("packages/b/src"), ...config({ compilerOptions: { baseUrl: "../.." } }) }, b],
    [
      "included declarations",
      { ...config({ include: ["src", "../../types/*.d.ts"] }), "types/x.d.ts": "" },
      "types/x.d.ts",
    ],
    ["a config that cannot be read", { ...config("{ x"), "README.md": "" }, "README.md"],
    ...["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "pnpm-workspace.yaml", "patches/x.patch"].map((file) => [
      file,
      { [file]: "" },
      file,
    ]),
  ])("take in %s", async (_name, files, input) => {
    expect(await inputsOf(files)).toContain(input);
  });

  test("take in what the settings bring", async () => {
    expect(await inputsOf({}, { entryPoints: { ".": b } })).toContain(b);
    expect(await inputsOf({ "schema.proto": "" }, { build: "make" })).toContain("schema.proto");
  });
});
