import { readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { Header } from "tar";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { unpack } from "../../../../src/languages/typescript/registry/archive.js";
import { readLockfile } from "../../../../src/languages/typescript/snapshot/lockfiles.js";
import { folderWith } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";
import { archiveOf } from "../registry.js";
import { declarationsOf, declared, manifest, rowsBetween, snapshotOf } from "../support.js";

const files = declared("export declare const a: 1;");
const open = (input) => typescript.snapshotInput(input, testContext());

function archiveWith(entry) {
  const header = new Header({ type: "File", size: 0, ...entry });
  header.encode();
  return join(folderWith({ "a.tgz": Buffer.concat([header.block, Buffer.alloc(1024)]) }), "a.tgz");
}

test("a folder, its manifest and its archive give one snapshot", async () => {
  const folder = folderWith(files);
  const [first, ...others] = await Promise.all([folder, join(folder, "package.json"), archiveOf(files)].map(open));
  expect(declarationsOf(first[0])).toEqual(["const a: 1"]);
  expect(others).toEqual([first, first]);
});

describe("a release with a pattern at its root", () => {
  const release = (target) => ({
    "package.json": manifest({ exports: { ".": "./index.js", "./*": target } }),
    "index.js": "",
    "index.d.ts": "export declare const a: number;",
    "src/index.ts": "export const a: number = 1;",
  });
  const subpathsOf = ({ api }) => api.entryPoints.map(({ subpath }) => subpath);

  test("has no entry point for a source that was published without its JavaScript", async () => {
    expect(subpathsOf((await open(archiveOf(release("./*.js"))))[0])).toEqual([".", "./index"]);
  });

  test("has one where the pattern names the source", async () => {
    expect(subpathsOf((await open(archiveOf(release("./*.ts"))))[0])).toContain("./src/index");
  });

  test("loses no entry point against a version 1.0 snapshot that lists its sources", async () => {
    const [withSource] = await open(archiveOf({ ...release("./*.js"), "src/index.js": "" }));
    const [current] = await open(archiveOf(release("./*.js")));
    expect(rowsBetween(withSource, current)).toEqual(["breaking entry-point-removed ./src/index"]);
    expect(rowsBetween({ ...withSource, api: { ...withSource.api, packaging: undefined } }, current)).toEqual([]);
  });
});

test("files read the same with a BOM, CRLF or UTF-16", async () => {
  const saved = {
    "package.json": `\ufeff${files["package.json"].replaceAll("\n", "\r\n")}`,
    "index.d.ts": Buffer.from(`\ufeff${files["index.d.ts"]}`, "utf16le"),
  };
  expect(await snapshotOf(saved)).toEqual(await snapshotOf(files));
});

describe("bad input", () => {
  const cut = archiveOf(files);
  truncateSync(cut, readFileSync(cut).length - 60);

  test.each([
    ["a cut archive", cut, "is not a valid .tgz archive"],
    ["text", join(folderWith({ "a.tgz": "hello" }), "a.tgz"), "is not a valid .tgz archive"],
    ["an empty file", join(folderWith({ "a.tgz": "" }), "a.tgz"), "is not a valid .tgz archive"],
    ["an escaping path", archiveWith({ path: "package/../../a.js" }), "has a path outside its root"],
    ["an absolute path", archiveWith({ path: "/a.js" }), "has a path outside its root"],
    ["an oversized archive", archiveWith({ path: "package/a.js", size: 2 ** 31 }), "more than the limit of 1024 MiB"],
    ["an archive without a manifest", archiveOf({ "a.js": "" }), "has no package.json"],
    ["a broken manifest", folderWith({ "package.json": "{" }), "is not valid JSON"],
    [
      "a missing entry point",
      folderWith({ "package.json": files["package.json"] }),
      'the entry point "." leads to index.d.ts',
    ],
    [
      "a type that is nested too deeply",
      folderWith(declared(`export type T = ${"{ a: ".repeat(5000)}1${" }".repeat(5000)};`)),
      "index.d.ts has code that is nested too deeply",
    ],
    [
      "exports that are nested too deeply",
      folderWith({ "package.json": `{ "exports": ${'{ "node": '.repeat(5000)}"./a.js"${" }".repeat(5000)} }` }),
      "is nested more than 100 levels deep",
    ],
    ["a syntax error", folderWith(declared("\nexport const a: = ;")), "index.d.ts:2 cannot be parsed"],
  ])("%s", async (_name, input, message) => {
    await expect(open(input)).rejects.toMatchObject({
      name: "BreakwaterError",
      message: expect.stringContaining(message),
    });
  });
});

test("an archive with too many files is refused before any is written", async () => {
  const folder = folderWith();
  const archive = archiveOf({ "a.js": "a", "b.js": "b", "c.js": "c" });
  await expect(unpack(archive, folder, "a.tgz", { bytes: 100, files: 3 })).rejects.toThrow("limit of 3 files");
  expect(readdirSync(folder)).toEqual([]);
});

test("the toolchain names the compiler in use, and whether anything is installed", async () => {
  const repository = (extra) => typescript.toolchain(join(folderWith({ ".git": "", "a/b": "", ...extra }), "a"));
  expect(await repository()).toBe(`typescript ${ts.version}`);
  expect(await repository({ "node_modules/a": "" })).not.toBe(await repository());
});

test.each([
  [
    "package-lock.json",
    '{ "packages": { "node_modules/@a/b": { "version": "1.0.0" }, "p/node_modules/@a/b": { "version": "1.2.3" } } }',
  ],
  [
    "pnpm-lock.yaml",
    "importers:\n  p:\n    dependencies:\n      '@a/b':\n        specifier: ^1.0.0\n        version: 1.2.3(c@2.0.0)\npackages:\n  x: {}\n",
  ],
  [
    "yarn.lock",
    '# yarn lockfile v1\n\n"@a/b@^2.0.0":\n  version "2.0.0"\n\n"@a/b@^1.0.0", "@a/b@^1.1.0":\n  version "1.2.3"\n',
  ],
  ["yarn.lock", '"@a/b@npm:^1.0.0, @a/b@npm:^1.1.0":\n  version: 1.2.3\n'],
  ["yarn.lock", '"@a/b@npm:^1.0.0":\n    resolution: "@a/b@npm:1.2.3"\n    version: 1.2.3\n'],
  ["bun.lock", '{"packages":{/* one line */"@a/b":["@a/b@1.2.3"]}}'],
  ["bun.lock", '{\n  "packages": {\n    "@a/b": ["@a/b@1.2.3", "", {}],\n  }\n}'],
  ["bun.lock", '{"workspaces":{"p":{"name":"m"}},"packages":{"@a/b":["@a/b@1.0.0"],"m/@a/b":["@a/b@1.2.3"]}}'],
])("%s tells a dependency's version", async (path, text) => {
  const lockfile = await readLockfile({ files: [path], read: async () => text }, path);
  expect(lockfile.versionOf("p", "@a/b", "^1.0.0")).toBe("1.2.3");
});
