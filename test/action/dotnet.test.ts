import { join } from "node:path";
import { describe, expect } from "vitest";
import { packageBytes } from "../languages/dotnet/support/packages.js";
import { buildFile, items, project, properties } from "../languages/dotnet/support/project-files.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { git } from "../support/git.js";
import { acknowledgements, checkOut, runAction, test } from "./setup.js";

const client = (...methods) =>
  `public class Client { ${methods.map((name) => `public void ${name}() { }`).join(" ")} }`;
const referenceTo = (id, version) =>
  items(`<PackageReference Include="${id}" Version="${version}" PrivateAssets="all" />`);

describe.concurrent("a .NET repository", () => {
  test("builds with Nerdbank.GitVersioning and GitVersion, and may use what they generate", async ({ start }) => {
    const github = await start({
      "version.json": '{ "version": "1.2", "cloudBuild": { "setAllVariables": true } }',
      "Acme/Acme.csproj": project("", referenceTo("Nerdbank.GitVersioning", "3.10.94")),
      "Acme/About.cs": "public class About { public const string Commit = ThisAssembly.GitCommitId; }",
      "Acme/Client.cs": client("Open", "Close"),
      "Core/Core.csproj": project("", referenceTo("GitVersion.MsBuild", "6.8.2")),
      "Core/Info.cs": "public class Info { public const string Version = GitVersionInformation.SemVer; }",
    });
    const result = await runAction(
      github,
      github.open({ "Acme/Client.cs": client("Open"), "Core/Empty.cs": "" }).opened,
    );
    expect([result.report.problems, acknowledgements(result)]).toEqual([[], { "Client.Close": null }]);
    expect(result.report.changes[0].location).toEqual({ path: "Acme/Client.cs", line: 1 });
  });

  test("restores the base from the feed in a nuget.config above the checkout", async ({ start }) => {
    const github = await start({
      "Acme.csproj": project("", referenceTo("Corp.Private", "1.0.0")),
      "Client.cs": client("Open", "Close"),
    });
    const { opened } = github.open({
      "Acme.csproj": project("", referenceTo("Corp.Private", "2.0.0")),
      "Client.cs": client("Open"),
    });
    const feed = folderWith(
      Object.fromEntries(
        ["1.0.0", "2.0.0"].map((version) => [`Corp.Private.${version}.nupkg`, packageBytes("Corp.Private", version)]),
      ),
    );
    const above = folderWith({
      "nuget.config": `<configuration><packageSources><clear /><add key="Source" value="${feed}" /></packageSources></configuration>`,
      "library/.keep": "",
    });
    const workspace = checkOut(github, opened.sha, { folder: join(above, "library") });
    const result = await runAction(github, opened, { workspace, env: { NUGET_PACKAGES: folderWith() } });
    expect([result.report.problems, acknowledgements(result)]).toEqual([[], { "Client.Close": null }]);
  });

  test("is left as it was, whatever its build writes, and its ignored sources count", async ({ start }) => {
    const github = await start({
      ".gitignore": "bin/\nobj/\nout/\nartifacts/\ngenerated/\n*.g.cs\n",
      "Directory.Build.props": buildFile(properties("<UseArtifactsOutput>true</UseArtifactsOutput>")),
      "Acme/Acme.csproj": project(
        "<OutputPath>../out/</OutputPath><DocumentationFile>Acme.xml</DocumentationFile><RestorePackagesWithLockFile>true</RestorePackagesWithLockFile>",
        `<Target Name="Generate" BeforeTargets="CoreCompile">
          <Exec Command="git rev-parse HEAD" />
          <WriteLinesToFile File="Written.g.cs" Lines="public class Written { }" Overwrite="true" />
          ${items('<Compile Include="Written.g.cs" />')}
        </Target>`,
      ),
      "Acme/Client.cs": client("Open", "Close"),
    });
    const { opened } = github.open({ "Acme/Client.cs": client("Open") });
    const workspace = checkOut(github, opened.sha);
    writeFiles(workspace, { "Acme/generated/Model.cs": "public class Model { }" });
    const status = () => git(workspace, "status", "--porcelain", "--ignored", "--untracked-files=all");
    const before = status();
    expect(acknowledgements(await runAction(github, opened, { workspace }))).toEqual({
      "Client.Close": null,
      Model: null,
    });
    expect(status()).toBe(before);
  });
});
