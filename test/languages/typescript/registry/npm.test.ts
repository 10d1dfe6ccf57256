import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { NotPublishedError } from "../../../../src/support/errors.js";
import { folderCheckout } from "../../../../src/support/files.js";
import { folderWith } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";
import { startRegistry } from "../registry.js";
import { declarationsOf, harmlessEditOf, manifest, rowsBetween, sidesOfEdit, snapshotsIn } from "../support.js";

const marker = join(folderWith(), "script-ran");
const release = (version, members) => ({
  "package.json": manifest({
    name: "@acme/dep",
    version,
    scripts: { postinstall: `node -e "fs.writeFileSync(process.argv[1], '')" "${marker}"` },
  }),
  "index.d.ts": `export interface Item { ${members} }`,
});
const releases = [release("1.0.0", "a: 1; b: 1"), release("1.1.0", "a: 1")];
const others = [
  ...["1.0.0", "1.1.0-beta.1"].map((version) => ({
    ...releases[0],
    "package.json": manifest({ name: "@acme/beta", version }),
  })),
  {
    "package.json": manifest({ name: "@acme/kit", peerDependencies: { "@acme/dep": "*" } }),
    "index.d.ts": 'import { Item } from "@acme/dep"; export function make(): Item;',
  },
];

let registry, npmrc;
beforeAll(async () => {
  registry = await startRegistry([...releases, ...others], { tags: { "1.x-lts": "1.0.0" } });
  npmrc = { ".npmrc": `@acme:registry=${registry.url}\n` };
});
afterAll(() => registry.close());

describe("npm: inputs", () => {
  const open = (input) =>
    typescript.snapshotInput(input, testContext({ cwd: folderWith({ ...npmrc, "package.json": "{}" }) }));

  test("a version and the latest come from the registry in the user's settings", async () => {
    const [[old], [next]] = await Promise.all([open("npm:@acme/dep@1.0.0"), open("npm:@acme/dep@latest")]);
    expect(next.release).toEqual({ name: "@acme/dep", version: "1.1.0" });
    expect(rowsBetween(old, next)).toEqual(["breaking member-removed Item.b"]);
  });

  test("the latest is never a prerelease, and a tag may look like a version", async () => {
    const snapshots = await Promise.all(["npm:@acme/beta@latest", "npm:@acme/dep@1.x-lts"].map(open));
    expect(snapshots.map(([{ release }]) => release.version)).toEqual(["1.0.0", "1.0.0"]);
  });

  test.concurrent.each([
    ["an .npmrc beside it", () => [{}, { "web/.npmrc": npmrc[".npmrc"] }]],
    ["publishConfig", () => [{ publishConfig: { registry: registry.url } }, {}]],
    ["Yarn's scopes", () => [{}, { ".yarnrc.yml": `npmScopes:\n  acme:\n    npmRegistryServer: ${registry.url}\n` }]],
    ["the root, although devEngines names pnpm", () => [{ devEngines: { packageManager: { name: "pnpm" } } }, npmrc]],
  ])("a project's release comes from the registry in %s", async (_name, settings) => {
    const [fields, files] = settings();
    const text = manifest({ name: "@acme/dep", ...fields });
    const cwd = folderWith({ ".git": "", "package.json": text, "web/package.json": text, ...files });
    const context = { ...testContext({ cwd }), releaseOf: join(cwd, "web/package.json") };
    expect((await typescript.snapshotInput("npm:@acme/dep@latest", context))[0].release.version).toBe("1.1.0");
  });

  test("only a package with no release at all counts as not published", async () => {
    const [absent, wrong, unreachable] = await Promise.all(
      ["npm:@acme/absent@latest", "npm:@acme/dep@9.0.0", "npm:elsewhere@1.0.0"].map((input) =>
        open(input).catch((error) => error),
      ),
    );
    expect(absent).toBeInstanceOf(NotPublishedError);
    expect(wrong).toMatchObject({ name: "BreakwaterError", message: expect.stringContaining("has no version 9.0.0") });
    expect(unreachable).toMatchObject({
      name: "BreakwaterError",
      message: expect.stringContaining("Check the network"),
    });
  });

  test.each(["npm:--help", "npm:a@file:../b", "npm:a@user/repo", "npm:"])("%s is refused", async (input) => {
    await expect(open(input)).rejects.toThrow("does not name a release");
  });
});

describe("dependencies", () => {
  const checkout = (version, name = "@acme/dep") => ({
    ...npmrc,
    "package.json": manifest({ types: "index.d.ts", dependencies: { [name]: "^1.0.0" } }),
    "package-lock.json": JSON.stringify({ packages: { [`node_modules/${name}`]: { version } } }),
    "index.d.ts": `import { Item } from "${name}"; export declare function f(): Item;`,
  });
  const installed = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`node_modules/@acme/dep/${path}`, text]));

  test("an unchanged lockfile lends the workspace's to the other side", async () => {
    const workspace = folderWith({ ...checkout("1.0.0"), ...installed(releases[0]) });
    registry.requests.length = 0;
    const [[old], [next]] = [
      await snapshotsIn(folderWith(checkout("1.0.0")), { workspace }),
      await snapshotsIn(workspace),
    ];
    expect(declarationsOf(old)).toEqual(['function f(): import("@acme/dep").Item']);
    expect(old).toEqual(next);
    expect(registry.requests).toEqual([]);
  });

  test("otherwise each side gets its own, outside the checkout and without scripts", async () => {
    const workspace = folderWith(checkout("1.1.0"));
    const { files } = await folderCheckout(workspace);
    const [[old], [next]] = await Promise.all([
      snapshotsIn(folderWith(checkout("1.0.0")), { workspace }),
      snapshotsIn(workspace),
    ]);
    expect(rowsBetween(old, next)).toEqual(['breaking member-removed import("@acme/dep").Item.b']);
    expect((await folderCheckout(workspace)).files).toEqual(files);
    expect([marker, join(workspace, "node_modules")].filter(existsSync)).toEqual([]);
  });

  test("one in Yarn's catalog is installed in its locked version, with the .npmrc beside the package", async () => {
    const root = folderWith({
      "web/.npmrc": `${npmrc[".npmrc"]}workspaces=true\n`,
      "web/.yarnrc.yml": 'catalog:\n  "@acme/dep": ^1.0.0\n',
      "web/yarn.lock": '"@acme/dep@npm:^1.0.0":\n  version: 1.0.0\n',
      "web/package.json": manifest({ types: "index.d.ts", dependencies: { "@acme/dep": "catalog:" } }),
      "web/index.d.ts": 'export * from "@acme/dep";',
    });
    expect(declarationsOf((await snapshotsIn(root))[0])).toEqual(["interface Item", "Item.a: 1", "Item.b: 1"]);
  });

  test("packages that are read together each get their own version, and a refused dependency costs no other", async () => {
    const member = (name, dependencies) => ({
      [`${name}/package.json`]: manifest({ name, types: "index.d.ts", dependencies }),
      [`${name}/index.d.ts`]: Object.keys(dependencies)
        .map((it) => `export * from "${it}";`)
        .join("\n"),
    });
    const root = folderWith({
      ...npmrc,
      "package.json": JSON.stringify({ private: true, workspaces: ["*"] }),
      ...member("a", { "@acme/dep": "1.0.0", "@acme/absent": "1.0.0" }),
      ...member("b", { "@acme/dep": "1.1.0" }),
      ...member("c", { "@acme/dep": "1.0.0" }),
    });
    const snapshots = await snapshotsIn(root);
    expect(snapshots.map((snapshot) => declarationsOf(snapshot).includes("Item.b: 1"))).toEqual([true, false, true]);
    expect(snapshots.map(({ unread = [] }) => unread.map(({ name }) => name))).toEqual([["@acme/absent"], [], []]);
  });

  test("the peer of a dependency is installed when a type is inferred from it", async () => {
    const root = folderWith({
      ...npmrc,
      "package.json": manifest({ main: "index.ts", dependencies: { "@acme/kit": "1.0.0", "@acme/dep": "1.0.0" } }),
      "index.ts": 'import { make } from "@acme/kit"; export const b = make().b;',
    });
    const [snapshot] = await snapshotsIn(root);
    expect([declarationsOf(snapshot), snapshot.unread]).toEqual([["const b: 1"], undefined]);
  });

  test("one is installed to tell whether an edit changes a type that is inferred from it", async () => {
    const answerFor = (body) =>
      harmlessEditOf(
        ...sidesOfEdit({
          ...npmrc,
          "package.json": manifest({ main: "index.ts", dependencies: { "@acme/kit": "1.0.0", "@acme/dep": "1.0.0" } }),
          "index.ts": `import { make } from "@acme/kit"; export const f = () => ${body};`,
        }),
      );
    expect(await answerFor("make().a + «1 → 2»")).toMatchObject({ isRead: true });
    expect(await answerFor("make().a«.toFixed() → .valueOf()»")).toBeUndefined();
  });

  test.each([
    ["the registry lacks", "@acme/absent", /E404.*needs a login/],
    ["is on a registry that is down", "elsewhere", /could not install elsewhere.*Check the network/],
  ])("one that %s is an unread part, stamped with its version", async (_name, name, cause) => {
    const [[old], [next]] = await Promise.all(
      ["1.0.0", "1.1.0"].map((it) => snapshotsIn(folderWith(checkout(it, name)))),
    );
    expect(old.unread).toMatchObject([{ kind: "dependency", name, message: expect.stringMatching(cause) }]);
    expect(next.unread[0].stamp).not.toBe(old.unread[0].stamp);
    expect(typescript.compare(old, next)).toMatchObject({ findings: [], unchecked: [{ symbols: ["f"] }] });
  });
});
