import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { compile } from "../languages/dotnet/support/compile.js";
import { packageBytes } from "../languages/dotnet/support/packages.js";
import { nugetConfig } from "../languages/dotnet/support/project-files.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { git, repositoryWith } from "../support/git.js";
import { codeBlocks, commandsOf } from "../support/manual.js";
import { distFolder, mustRun, projectRoot, runProgram } from "../support/programs.js";
import { dotnetProject, exporting, goModule, typescriptPackage } from "../support/samples.js";

const published = folderWith();
// Nothing may come from a registry: the package has no dependencies, and its name there is a stranger's.
const env = { npm_config_offline: "true", npm_config_cache: folderWith(), npm_config_audit: "false" };
const libraries = {
  ...dotnetProject("namespace Acme; public class Client { }"),
  ...goModule("func Dial() {}", { folder: "go/" }),
  ...typescriptPackage(exporting("open"), { folder: "js/" }),
};

beforeAll(() => {
  for (const name of ["package.json", "package-lock.json", "action.yml", "LICENSE", "schemas"]) {
    cpSync(join(projectRoot, name), join(published, name), { recursive: true });
  }
  cpSync(distFolder, join(published, "dist"), { recursive: true });
  git(repositoryWith({}, published), "tag", "v1");
});

test("the command that the comment gives updates the baselines of all three languages", async () => {
  const cwd = repositoryWith(libraries);
  await mustRun("npx", ["--yes", "--allow-git=root", `git+${pathToFileURL(published)}#v1`, "update"], { cwd, env });
  expect(readdirSync(join(cwd, "api-baselines")).sort()).toEqual(["Acme", "acme", "example.com_acme"]);
});

test("from the tarball, the library is typed and reads all three languages", async () => {
  const cwd = folderWith({
    ...libraries,
    "package.json": '{ "private": true, "type": "module" }',
    "use.ts": `import { list, type Report, compare } from "breakwater";
      const report: Report = await compare("js", "js");
      // @ts-expect-error A listing is text.
      const wrong: number = await list("js");
      console.log(report.verdict, wrong, await list("go"), await list("src/Acme"));`,
  });
  const tarball = (
    await mustRun("npm", ["pack", "--silent", "--pack-destination", cwd], { cwd: published, env })
  ).trim();
  await mustRun("npm", ["install", `./${tarball}`], { cwd, env });
  const compiler = join(projectRoot, "node_modules/typescript/bin/tsc");
  await mustRun(process.execPath, [compiler, "--strict", "--module", "nodenext", "use.ts"], { cwd });
  expect(await mustRun(process.execPath, ["use.js"], { cwd })).toMatch(/^pass .*open.*Dial.*Client/s);
  await expectCheckToRun(join(cwd, "node_modules/.bin/breakwater"));
});

/** A page's install command, with the local repository in place of the reader's copy. */
function installCommand(page) {
  const [command] = commandsOf(page, "npm install");
  return command.replace("https://github.com/YOUR_ORG/breakwater.git", pathToFileURL(published).href);
}

test("from a git URL, the command line installs as the README says", async () => {
  expect(installCommand("docs/cli.md")).toBe(installCommand("README.md"));
  const prefix = folderWith();
  await mustRun("sh", ["-c", installCommand("README.md")], { cwd: prefix, env: { ...env, npm_config_prefix: prefix } });
  await expectCheckToRun(join(prefix, "bin/breakwater"));
});

test("the library installs as its page says, and the page's examples run", async () => {
  const [compare, withVitest, withNode] = codeBlocks("docs/library.md", "js");
  const release = async (version, members) => ({
    [`feed/Serilog.${version}.nupkg`]: packageBytes("Serilog", version, {
      "lib/net10.0/Serilog.dll": await compile(`public class Log { ${members} }`, { name: "Serilog" }),
    }),
  });
  const cwd = folderWith({
    ...typescriptPackage(exporting("open")),
    ...(await release("3.1.1", "public void Close() { }")),
    ...(await release("4.0.0", "")),
    "nuget.config": nugetConfig("feed"),
    "compare.js": compare,
    "api.test.js": withVitest,
  });
  await mustRun("sh", ["-c", installCommand("docs/library.md")], { cwd, env });
  const node = (args, extra = {}) => mustRun(process.execPath, args, { cwd, env: { ...env, ...extra } });
  expect(await node(["compare.js"])).toMatch(/Breaking changes.*Log\.Close/s);

  symlinkSync(join(projectRoot, "node_modules/vitest"), join(cwd, "node_modules/vitest"));
  await node(["node_modules/vitest/vitest.mjs", "run"], { BREAKWATER_ACCEPT: "1" });
  writeFiles(cwd, { ...dotnetProject("public class Client { }"), "api.test.js": withNode });
  await node(["--test", "api.test.js"], { BREAKWATER_ACCEPT: "1" });
  expect(readdirSync(join(cwd, "api-baselines")).sort()).toEqual(["Acme", "acme"]);
});

async function expectCheckToRun(program) {
  const cwd = repositoryWith(typescriptPackage(exporting("open", "close")));
  writeFiles(cwd, typescriptPackage(exporting("open")));
  expect(await runProgram(program, ["check"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("close"),
  });
}
