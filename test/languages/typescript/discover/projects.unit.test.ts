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
    [
      "members with the names of side folders",
      {
        "package.json": { private: true, workspaces: ["libs/*", "packages/@scope/*", "examples/*"] },
        ...library("libs/templates/", "a"),
        ...library("packages/@scope/test/", "b"),
        ...library("examples/app/", "c"),
      },
      ["a", "b"],
    ],
    [
      "members with backslashes, and those that a later pattern takes back",
      {
        "package.json": { private: true, workspaces: ["apps\\a", "p/*", "!p/*", "p/b"] },
        ...library("apps/a/", "a"),
        ...library("p/b/", "b"),
        ...library("p/c/", "c"),
      },
      ["a", "b"],
    ],
    [
      "an Angular library",
      { ...library("projects/a/", "a", { main: undefined }), "projects/a/ng-package.json": {} },
      ["a"],
    ],
    [
      "an Nx library, but no Nx application",
      {
        ...library("libs/a/", "a", { main: undefined }),
        "libs/a/project.json": { projectType: "library" },
        ...library("apps/b/", "b", { main: undefined }),
        "apps/b/project.json": { projectType: "application", targets: { build: { options: { main: "x.ts" } } } },
      },
      ["a"],
    ],
    [
      "a private package that a script publishes from a copy",
      { ...library("a/", "a", { private: true, scripts: { release: "npm publish ./dist" } }), ...library("b/", "b") },
      ["a", "b"],
    ],
    [
      "a private root that is shaped for publishing",
      library("", "a", { private: true, exports: "./a.js", files: [] }),
      ["a"],
    ],
    ["a private application", library("", "a", { private: true }), []],
    ["sources behind a link or in a submodule", { "package.json": { name: "a", main: "dist/a.js" }, src: "" }, ["a"]],
    ["a manifest that cannot be read", { ...root, "packages/a/package.json": "{" }, ["a"]],
  ])("%s", async (_name, files, names) => {
    expect((await typescript.findProjects(treeOf(files))).projects.map(({ name }) => name)).toEqual(names);
  });

  test("every other package is listed with the reason", async () => {
    const tree = treeOf({
      ...root,
      ...library("packages/a/", "a"),
      "packages/cli/package.json": { name: "cli", bin: "cli.js" },
      "packages/cli/cli.js": "",
      ...library("other/", "b"),
      ...library("packages/a/hooks/", "a-hooks"),
      ...library("examples/c/", "c"),
    });
    expect((await typescript.findProjects(tree)).skipped.map(({ path, reason }) => `${path}: ${reason}`)).toEqual([
      "package.json: Its package.json is private.",
      'examples/c/package.json: It is in the folder "examples", and it does not appear to be published.',
      "other/package.json: It is not a member of the workspace.",
      "packages/a/hooks/package.json: It counts as part of a.",
      "packages/cli/package.json: It has a command, but no entry point to import.",
    ]);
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

  test("take in an imported manifest without its package", async () => {
    const inputs = await inputsOf(importing("../../b/package.json"));
    expect(inputs.filter((path) => path.startsWith("packages/b/"))).toEqual(["packages/b/package.json"]);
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
