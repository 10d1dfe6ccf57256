import { chmodSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { compile } from "./languages/dotnet/support/compile.js";
import { packageBytes } from "./languages/dotnet/support/packages.js";
import { nugetConfig } from "./languages/dotnet/support/project-files.js";
import { proxyEnvironment } from "./languages/go/proxy.js";
import { startRegistry } from "./languages/typescript/registry.js";
import { folderWith, writeFiles } from "./support/folders.js";
import { commitFiles, git, repositoryWith } from "./support/git.js";
import { codeBlocks, commandsOf, pages, read } from "./support/manual.js";
import { distFolder, mustRun, projectRoot, runProgram } from "./support/programs.js";
import { dotnetProject, exporting, goModule, typescriptPackage } from "./support/samples.js";

// test/library/install.test.ts runs the commands that install Breakwater, and the library's examples.

const bin = folderWith({ breakwater: `#!/bin/sh\nexec "${process.execPath}" "${distFolder}/cli.js" "$@"\n` });
chmodSync(join(bin, "breakwater"), 0o755);

function runLine(line, cwd, env = {}) {
  const path = bin + delimiter + process.env.PATH;
  return runProgram("sh", ["-c", line], { cwd, env: { PATH: path, MSBUILDDISABLENODEREUSE: "1", ...env } });
}

async function runSteps(lines, cwd) {
  for (const line of lines) {
    const { status, stdout, stderr } = await runLine(line, cwd);
    expect(status, `${line}\n${stdout}${stderr}`).toBe(Number(/# Exits with (\d)/.exec(line)?.[1] ?? 0));
  }
}

const stepsOf = (page) => codeBlocks(page, "sh").map((block) => block.trim().split("\n"));

const guides = {
  "docs/getting-started-dotnet.md": (member) =>
    dotnetProject(`public class Client { ${member && "public void Open() { }"} }`),
  "docs/getting-started-go.md": (member) => goModule(`func Dial() {}\n${member && "func Open() {}"}`),
  "docs/getting-started-typescript.md": (member) => typescriptPackage(exporting("dial", ...(member ? [member] : []))),
};

// In each setting, the earlier version has a function named `close`, and the later one has lost it.

const acme = (version, ...names) =>
  typescriptPackage(exporting("open", ...names), { folder: "packages/acme/", version });
const published = (name, version, ...names) => typescriptPackage(exporting("open", ...names), { name, version });
const registry = await startRegistry([
  published("acme", "1.0.0", "close"),
  published("zod", "3.22.4", "close"),
  published("zod", "3.23.8"),
]);
afterAll(() => registry.close());

function npmRepository() {
  const cwd = repositoryWith(acme("1.0.0", "close"));
  git(cwd, "tag", "v1.0.0");
  git(cwd, "switch", "--create", "change");
  commitFiles(cwd, acme("2.0.0"));
  git(cwd, "tag", "v2.0.0");
  return { cwd, env: { npm_config_registry: registry.url, npm_config_cache: folderWith() } };
}

function goRepository() {
  const library = (body) => ({ "go.mod": "module example.com/lib\n\ngo 1.19\n", "lib.go": `package lib\n${body}\n` });
  const cwd = repositoryWith({ ...library("func Close() {}"), ...goModule("func Close() {}", { folder: "lib/" }) });
  writeFiles(cwd, library("func Open() {}"));
  return { cwd, env: proxyEnvironment({ "example.com/lib@v1.0.0": library("func Close() {}") }) };
}

const assemblies = Promise.all(
  ["public void Close() { }", ""].map((member) => compile(`namespace Acme { public class Box { ${member} } }`)),
);

async function dotnetFiles() {
  const [old, next] = await assemblies;
  const nupkg = (version, assembly) => packageBytes("Acme", version, { "lib/net10.0/Acme.dll": assembly });
  const member = (Kind, Name) => ({ Kind, Name, ReturnType: "System.Void", Parameters: [], Visibility: "Public" });
  const members = [member("Constructor", ".ctor"), member("Method", "Close")];
  const setting = npmRepository();
  writeFiles(setting.cwd, {
    "nuget.config": nugetConfig("feed"),
    "feed/Acme.1.0.0.nupkg": nupkg("1.0.0", old),
    "Acme.2.0.0.nupkg": nupkg("2.0.0", next),
    "artifacts/Acme.2.0.0.nupkg": nupkg("2.0.0", next),
    "old/Acme.dll": readFileSync(old.path),
    "new/Acme.dll": readFileSync(next.path),
    "Acme.dll": readFileSync(next.path),
    "CompatibilitySuppressions.xml": `<Suppressions><Suppression>
      <DiagnosticId>CP0002</DiagnosticId><Target>M:Acme.Box.Close</Target>
      <IsBaselineSuppression>true</IsBaselineSuppression>
    </Suppression></Suppressions>`,
    "baseline.netcore.json": JSON.stringify({
      AssemblyIdentity: "Acme, Version=0.0.0.0, Culture=neutral, PublicKeyToken=null",
      Types: [{ Name: "Acme.Box", Kind: "Class", Visibility: "Public", Members: members }],
    }),
    "breakingchanges.netcore.json": JSON.stringify([
      { TypeId: "public class Acme.Box", MemberId: "public System.Void Close()", Kind: "Removal" },
    ]),
  });
  return setting;
}

const settings = { "docs/go.md": goRepository, "docs/packages.md": dotnetFiles, "docs/migrating.md": dotnetFiles };
const placeholders = {
  COMMAND: "check",
  FILE: "saved.json",
  INPUT: "v1.0.0",
  NEW: "v2.0.0",
  OLD: "v1.0.0",
  RELEASE: "v1.0.0",
  RULE: "ts/export-removed",
  TEXT: "Planned",
};
const walkthroughs = [...Object.keys(guides), "docs/baselines.md", "docs/reference-source.md"];
const otherPages = pages.filter((page) => !walkthroughs.includes(page) && commandsOf(page, "breakwater").length > 0);

describe.concurrent("the manual's commands", () => {
  test.for(Object.entries(guides))("%s leads from a failing check to a passing one", async ([page, library]) => {
    const root = repositoryWith(library("open"));
    commitFiles(root, { "README.md": "Words." });
    const [look, setUp, fail, pass] = stepsOf(page);
    await runSteps([...look, ...setUp, "git switch --create change"], root);
    writeFiles(root, library(""));
    await runSteps([...fail, ...pass, ...stepsOf("docs/baselines.md").flat()], root);
  });

  test("build a reference assembly", async () => {
    const root = repositoryWith(
      dotnetProject("namespace Acme { public class Kept { } namespace Legacy { public class Old { } } }"),
    );
    await runSteps(stepsOf("docs/reference-source.md").flat(), root);
  });

  test.for(otherPages)("in %s run, and find the change", async (page) => {
    const { cwd, env } = await (settings[page] ?? npmRepository)();
    for (const command of commandsOf(page, "breakwater")) {
      const line = command.replace(/\b[A-Z]{3,}\b/g, (word) => placeholders[word] ?? word);
      const { status, stdout, stderr } = await runLine(line, cwd, env);
      const isComparison = /^breakwater (check|diff|history|validate .*--baseline)/.test(line);
      const isAccepted = /^breakwater history|--suppressions/.test(line);
      expect(status, `${line}\n${stdout}${stderr}`).toBe(isComparison && !isAccepted ? 1 : 0);
      if (isComparison) expect(stdout, line).toMatch(/close/i);
      // A page's commands are independent, so one must not accept the change for the next.
      rmSync(join(cwd, ".github/breakwater-suppressions.yml"), { force: true });
    }
  });

  test("the demo fails a check, and then passes it", async () => {
    expect(await mustRun("npm", ["run", "demo"], { cwd: projectRoot })).toMatch(/The check fails.*The check passes/s);
  });

  test("every npm script that a page names exists", () => {
    const scripts = Object.keys(JSON.parse(read("package.json")).scripts);
    const named = pages.flatMap((page) => read(page).match(/(?<=(^|`)npm run )[\w:]+(?![\w:*])/gm) ?? []);
    expect(named.filter((name) => !scripts.includes(name))).toEqual([]);
  });
});
