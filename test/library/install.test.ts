import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { folderWith, writeFiles } from "../support/folders.js";
import { git, repositoryWith } from "../support/git.js";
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

test("from a git URL, the command line installs as the README says", async () => {
  const prefix = folderWith();
  const url = `git+${pathToFileURL(published)}#v1`;
  await mustRun("npm", ["install", "--global", "--allow-git=root", "--prefix", prefix, url], { cwd: prefix, env });
  await expectCheckToRun(join(prefix, "bin/breakwater"));
});

async function expectCheckToRun(program) {
  const cwd = repositoryWith(typescriptPackage(exporting("open", "close")));
  writeFiles(cwd, typescriptPackage(exporting("open")));
  expect(await runProgram(program, ["check"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("close"),
  });
}
