import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { packageBytes } from "../languages/dotnet/support/packages.js";
import { compile } from "../languages/dotnet/support/compile.js";
import { useProxy } from "../languages/go/proxy.js";
import { writeFiles } from "../support/folders.js";
import { commitFiles, git, repositoryWith } from "../support/git.js";
import { reportOf } from "../support/programs.js";
import { dotnetProject, exporting, goModule, typescriptPackage } from "../support/samples.js";
import { startRegistry } from "../languages/typescript/registry.js";

const symbolsOf = ({ changes }) => changes.map(({ symbol }) => symbol);

test("a .NET project is compared with its latest stable release, or with the one that it names", async () => {
  const releases = { "1.0.0": "First", "1.1.0": "Second", "2.0.0-beta": "Preview" };
  const feed = await Promise.all(
    Object.entries(releases).map(async ([version, type]) => [
      `feed/Acme.${version}.nupkg`,
      packageBytes("Acme", version, {
        "lib/net10.0/Acme.dll": await compile(`public class Kept { } public class ${type} { }`),
      }),
    ]),
  );
  const root = repositoryWith({
    ...dotnetProject("public class Kept { }"),
    ...Object.fromEntries(feed),
    "nuget.config":
      '<configuration><packageSources><clear /><add key="own" value="feed" /></packageSources></configuration>',
    "Directory.Build.props":
      "<Project><PropertyGroup><Version>1.2.0</Version><PackageValidationBaselineVersion>1.0.0</PackageValidationBaselineVersion></PropertyGroup></Project>",
  });
  const env = { NUGET_PACKAGES: `${root}-packages` };
  const latest = await reportOf(root, ["check", "--against", "latest", "--check-version"], env);
  expect([latest.status, symbolsOf(latest), latest.violations]).toMatchObject([
    1,
    ["Second"],
    [{ message: expect.stringContaining("2.0.0") }],
  ]);
  for (const release of ["release", "v1.0.0"]) {
    expect(symbolsOf(await reportOf(root, ["check", "--against", release], env))).toEqual(["First"]);
  }
  // A release that someone named must exist.
  writeFiles(root, {
    "feed/Acme.1.0.0.nupkg": null,
    "feed/Acme.1.1.0.nupkg": null,
    "feed/Acme.2.0.0-beta.nupkg": null,
  });
  for (const release of ["release", "v1.0.1"]) {
    const report = await reportOf(root, ["check", "--against", release], { NUGET_PACKAGES: `${root}-empty` });
    expect(report).toMatchObject({ status: 2, verdict: "incomplete" });
  }
});

test("an npm package is compared with a published version, and one never published passes", async () => {
  const manifest = JSON.stringify({ name: "@acme/web", version: "1.0.0", type: "module", exports: "./index.js" });
  const registry = await startRegistry([{ "package.json": manifest, "index.d.ts": "export function close(): void;" }]);
  onTestFinished(() => registry.close());
  const root = repositoryWith({
    ".npmrc": `@acme:registry=${registry.url}\n`,
    ...typescriptPackage(exporting("open"), { name: "@acme/web", folder: "web/" }),
    ...typescriptPackage(exporting("open"), { name: "@acme/new", folder: "new/" }),
  });
  const report = await reportOf(root, ["check", "--against", "1.0.0"]);
  expect(report.changes.filter(({ severity }) => severity === "breaking")).toMatchObject([{ symbol: "close" }]);
  expect(await reportOf(root, ["check", "--against", "latest", "--project", "new"])).toMatchObject({
    status: 0,
    notes: ["@acme/new was not compared: it has never been published, or its registry needs a login."],
  });
  expect(await reportOf(root, ["check", "--against", "9.0.0", "--project", "web"])).toMatchObject({
    status: 2,
    verdict: "incomplete",
  });
});

test("a Go module is compared with its release on its own targets, and takes its version from tags", async () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const released = { ...goModule("func Dial() {}"), "pipe_windows.go": "package acme\n\nfunc Pipe() {}\n" };
  useProxy({ "example.com/acme@v1.4.0": released });
  const root = repositoryWith({
    ...released,
    ".github/breakwater.yml": "projects:\n  - path: .\n    targets: windows/amd64\n",
  });
  git(root, "tag", "v1.4.0");
  writeFiles(root, { "pipe_windows.go": null });
  const removal = {
    symbol: "Pipe",
    targets: ["windows/amd64"],
    advice: expect.stringMatching(/at v1.*example\.com\/acme\/v2/),
  };
  expect((await reportOf(root, ["check", "--against", "latest"], { GOSUMDB: "off" })).changes).toMatchObject([removal]);
  expect((await reportOf(root, ["check"])).changes).toMatchObject([removal]);

  commitFiles(root);
  git(root, "tag", "v1.5.0-rc.1");
  expect((await reportOf(root, ["check", "--against", "v1.4.0", "--check-version"])).violations).toMatchObject([
    { message: expect.stringContaining("1.5.0-rc.1") },
  ]);
});

test("targets that disagree are reported only where the change made them", async () => {
  const assembly = async (moniker, members) =>
    readFileSync(
      (
        await compile(
          `[assembly: System.Runtime.Versioning.TargetFramework("${moniker}")] public class Box { ${members} }`,
        )
      ).path,
    );
  const [before, after, modern] = await Promise.all([
    assembly(".NETStandard,Version=v2.0", "public void Old() { }"),
    assembly(".NETStandard,Version=v2.0", "public void Old() { } public void Fresh() { }"),
    assembly(".NETCoreApp,Version=v10.0", ""),
  ]);
  const config = "projects:\n  - path: lib\n    assemblies: lib/*/Acme.dll\n";
  const root = repositoryWith({ "lib/a/Acme.dll": before, "lib/b/Acme.dll": modern, ".github/breakwater.yml": config });
  writeFiles(root, { "lib/a/Acme.dll": after });
  expect((await reportOf(root, ["check"])).changes).toMatchObject([
    { symbol: "Box.Fresh", rule: "dotnet/target-incompatible", between: ["netstandard2.0", "net10.0"] },
    { symbol: "Box.Fresh", rule: "dotnet/member-added", targets: ["netstandard2.0"] },
  ]);
});
