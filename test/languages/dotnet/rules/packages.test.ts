import { basename } from "node:path";
import { test } from "vitest";
import { memoize } from "../../../../src/support/collections.js";
import { folderWith } from "../../../support/folders.js";
import { reportOf } from "../../../support/programs.js";
import { expectFindings } from "../../../support/rule-suite.js";
import { compile } from "../support/compile.js";
import { packageFile } from "../support/packages.js";
import { nugetConfig } from "../support/project-files.js";
import { packages } from "./fixtures/packages.js";

const compilerFor = memoize((name) => memoize((source) => compile(source, { name })));

async function packed(sources, version) {
  const files = Object.entries(sources).map(async ([path, source]) => [
    path,
    await compilerFor(basename(path, ".dll"))(source),
  ]);
  return packageFile("Acme", version, Object.fromEntries(await Promise.all(files)));
}

test.each(packages)("$name", async (fixture) => {
  const [old, next] = await Promise.all([packed(fixture.old, "1.0.0"), packed(fixture.new, "2.0.0")]);
  const cwd = folderWith({ "nuget.config": nugetConfig() });
  const strict = fixture.strict ? ["--strict"] : [];
  expectFindings(fixture, (await reportOf(cwd, ["validate", next, "--baseline", old, ...strict])).changes);
});
