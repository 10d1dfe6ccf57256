import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import * as source from "../../src/index.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { distFolder, runProgram } from "../support/programs.js";
import { exporting, typescriptPackage } from "../support/samples.js";

const entry = pathToFileURL(join(distFolder, "index.js")).href;
const library = await import(entry);
const { ApiMismatchError, BreakwaterError, compare, list, render, snapshot, verifyApi } = library;

test("the bundle exports what the source does", () => {
  expect(Object.keys(library).sort()).toEqual(Object.keys(source).sort());
});

test("snapshot, list, compare and render", async () => {
  const cwd = folderWith({
    ...typescriptPackage(exporting("open", "close"), { folder: "old/" }),
    ...typescriptPackage(exporting("open", "flush"), { folder: "new/" }),
  });
  const old = JSON.parse(JSON.stringify(await snapshot("old", { cwd })));
  expect(await list(old)).toMatch(/close.*\n.*open/);
  expect(await list("old", { cwd, excludeTypes: ["close"] })).not.toContain("close");

  const report = await compare(old, "new", { cwd });
  expect(report).toMatchObject({ verdict: "fail", bump: "major", changes: [{ symbol: "close" }, { symbol: "flush" }] });
  expect(JSON.parse(render(report, { format: "json", only: "breaking" })).changes).toMatchObject([{ symbol: "close" }]);
  expect(render(report, { format: "markdown", only: "compatible" })).not.toContain("close");
  expect((await compare(old, "new", { cwd, rules: { [report.changes[0].rule]: "off" } })).verdict).toBe("pass");
  await expect(snapshot("absent", { cwd })).rejects.toThrow(BreakwaterError);
});

test("verifyApi fails a first run and a mismatch, leaving the received listing, until it is accepted", async () => {
  const cwd = folderWith(typescriptPackage(exporting("open", "close")));
  const folder = join(cwd, "api-baselines/acme");
  await expect(verifyApi(".", { cwd })).rejects.toThrow(/does not exist yet/);
  const [received] = readdirSync(folder);
  expect(readFileSync(join(folder, received), "utf8")).toBe(await list(".", { cwd }));

  await verifyApi(".", { cwd, accept: true });
  await verifyApi(".", { cwd });
  expect(readdirSync(folder)).toEqual([received.replace(".received", "")]);

  writeFiles(cwd, typescriptPackage(exporting("open", "flush")));
  const error = await verifyApi(".", { cwd }).catch((thrown) => thrown);
  expect([error instanceof ApiMismatchError, error.message]).toEqual([
    true,
    expect.stringMatching(/\n- .*close.*\n\+ .*flush/),
  ]);
  expect(existsSync(join(folder, received))).toBe(true);
});

test("verifyApi works under node:test, takes BREAKWATER_ACCEPT, and prints nothing", async () => {
  const cwd = folderWith({
    ...typescriptPackage(exporting("open")),
    "api.test.js": `import { test } from "node:test";\nimport { verifyApi } from "${entry}";\ntest("public API", () => verifyApi("."));\n`,
    "quiet.js": `import { verifyApi, list } from "${entry}";\nawait verifyApi(".");\nawait list("absent").catch(() => {});\nconsole.log("end");\n`,
  });
  const node = (args, env) => runProgram(process.execPath, args, { cwd, env });
  expect((await node(["--test", "api.test.js"])).status).toBe(1);
  expect((await node(["--test", "api.test.js"], { BREAKWATER_ACCEPT: "1" })).status).toBe(0);
  expect(await node(["quiet.js"])).toEqual({ status: 0, stdout: "end\n", stderr: "" });
});
