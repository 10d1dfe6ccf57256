import { existsSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { dotnet } from "../../../../src/languages/dotnet/index.js";
import { folderCheckout } from "../../../../src/support/files.js";
import { folderWith, writeFiles } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";
import { packageBytes } from "../support/packages.js";
import { compile } from "../support/compile.js";
import { buildFile, items, nugetConfig, project, properties } from "../support/project-files.js";

/** Finds and snapshots the projects of a folder. Gives each one's snapshots or error message, and the steps taken. */
async function snapshot(root, named?) {
  const steps = [];
  const step = (title, work) => (steps.push(title), work(() => {}));
  const checkout = await folderCheckout(root);
  const { projects } = await dotnet.findProjects(checkout, named);
  const results = await dotnet.snapshotProjects(projects, checkout, checkout, testContext({ step }));
  const outcomes = projects.map(({ name }, index) => [name, results[index].snapshots ?? results[index].error.message]);
  return { steps, ...Object.fromEntries(outcomes) };
}

const typesOf = (snapshots) =>
  typeof snapshots === "string"
    ? snapshots
    : Object.fromEntries(snapshots.map(({ target, api }) => [target, api.types.map(({ name }) => name).sort()]));
const twoFrameworks = "<TargetFrameworks>net10.0;net10.0-browser</TargetFrameworks>";
const offline = { "nuget.config": nugetConfig("feed"), "feed/.keep": "" };

afterEach(() => vi.unstubAllEnvs());

describe("a repository with many kinds of project", () => {
  const lockFile = '{ "version": 1, "dependencies": { "net9.0": {} } }';
  const root = join(folderWith(), "it's a repo & more");
  let built;

  beforeAll(async () => {
    writeFiles(root, {
      ...offline,
      "feed/MinVer.6.0.0.nupkg": packageBytes("MinVer", "6.0.0"),
      "Acme.sln": "",
      "Directory.Build.rsp": "# -p:Flag=NONE\n-p:Flag=FROM_RSP -warnaserror",
      "Directory.Build.props": buildFile(
        properties(
          "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><ContinuousIntegrationBuild>true</ContinuousIntegrationBuild>",
        ),
      ),
      "Core/Core.csproj": project(
        `${twoFrameworks}<PackageId>Acme.Core</PackageId><Version>2.1.0</Version><RestoreLockedMode>true</RestoreLockedMode>
         <EnablePackageValidation>true</EnablePackageValidation><PackageValidationBaselineVersion>2.0.0</PackageValidationBaselineVersion>
         <DefineConstants>$(DefineConstants);$(Flag)</DefineConstants>`,
        items('<Compile Include="$(SolutionDir)Shared.cs" />'),
      ),
      "Core/packages.lock.json": lockFile,
      "Core/Box.cs": `public class Box { public void Open() { int unused; } }
        #if BROWSER && FROM_RSP && !DEBUG
        public class Page { }
        #endif`,
      "Shared.cs": "public class Shared { }",
      "Basic/Basic.vbproj": project(
        "<RootNamespace></RootNamespace><PackageValidationBaselinePath>../old.nupkg</PackageValidationBaselinePath>",
        items(
          '<ProjectReference Include="../Core/Core.csproj" /><PackageReference Include="MinVer" Version="6.0.0" />',
        ),
      ),
      "Basic/Crate.vb": "Public Class Crate\nInherits Box\nEnd Class",
      "Hidden/Hidden.csproj": project(`<IsPackable Condition="'$(NotSet)' == ''">false</IsPackable>`),
      "Hidden/Broken.cs": "never compiled",
      "Typo/Typo.csproj": project(),
      "Typo/Typo.cs": "public class Typo { Missing field; }",
      "Orphan/Orphan.csproj": project("", items('<PackageReference Include="Gone" Version="1.0.0" />')),
      "Torn/Torn.csproj": "<Project",
      "Future/Future.csproj": project("<TargetFramework>net99.0</TargetFramework>"),
    });
    built = await snapshot(root);
  });

  test("is built in one run, for every framework, whatever its warnings", () => {
    expect(built.steps).toHaveLength(1);
    expect(typesOf(built.Core)).toEqual({ "net10.0": ["Box", "Shared"], "net10.0-browser": ["Box", "Page", "Shared"] });
  });

  test("gives the reader the references and the sources", () => {
    const [{ api }] = built.Basic;
    expect(api.inherited.map(({ name }) => name)).toContain("Box");
    expect(api.unresolved).toEqual([]);
    expect(built.Core[0].api.types.find(({ name }) => name === "Box").location).toEqual({
      path: "Core/Box.cs",
      line: 1,
    });
  });

  test("names each package and its earlier release, and no version that git should have given", () => {
    expect(built.Core[0].release).toEqual({ name: "Acme.Core", version: "2.1.0", baseline: "nuget:Acme.Core@2.0.0" });
    expect(built.Basic[0].release).toEqual({ name: "Basic", baseline: "../old.nupkg" });
    expect([built.Core[0].api.assembly.version, built.Basic[0].api.assembly.version]).toEqual(["2.1.0.0", undefined]);
  });

  test("leaves a lock file as it is", () => {
    expect(readFileSync(join(root, "Core/packages.lock.json"), "utf8")).toBe(lockFile);
    expect(existsSync(join(root, "Basic/packages.lock.json"))).toBe(false);
  });

  test("lets MSBuild say that a project is no library", () => {
    expect(built.Hidden).toEqual([]);
  });

  test("tells each failure's own cause and fix", () => {
    expect(built.Typo).toMatch(
      /^Typo\/Typo.csproj does not build\. Fix .*\nTypo.Typo.cs\(1,21\): error CS0246[^\n]*\?\)$/,
    );
    expect(built.Orphan).toMatch(/nuget\.config\.\n.*NU1101.*Gone/);
    expect(built.Torn).toContain("MSB4025");
    expect(built.Future).toMatch(/Install a newer \.NET SDK.*\n.*NETSDK1045/);
  });

  test("never reads the output of an earlier build", async () => {
    writeFiles(root, { "Shared.cs": "public class Renamed { }", "Basic/Crate.vb": "Public Class" });
    utimesSync(join(root, "Shared.cs"), 1, 1);
    const again = await snapshot(root, [{ path: "Core" }, { path: "Basic" }]);
    expect(typesOf(again.Core)["net10.0"]).toEqual(["Box", "Renamed"]);
    expect(again.Basic).toContain("error BC");
  });
});

describe("settings", () => {
  const library = { ...offline, "Lib/Lib.csproj": project(), "Lib/A.cs": "public class A { }" };

  test("targets and properties hold for the restore and the build, and a named program is built", async () => {
    const root = folderWith({
      ...offline,
      "Lib/Lib.csproj": project(
        "<TargetFrameworks>net99.0;net10.0</TargetFrameworks><OutputType>Exe</OutputType><UseAppHost>false</UseAppHost><EnableDefaultItems>false</EnableDefaultItems>",
        items('<Compile Include="$(Sources)" />'),
      ),
      "Lib/A.cs": "#if ONE && TWO\npublic class A { static void Main() { } }\n#endif",
      "Lib/B.cs": "public class B { }",
      "Other/Other.csproj": project("<TargetFramework>net9.0</TargetFramework>"),
    });
    const settings = { targets: ["NET10.0"], properties: { DefineConstants: "ONE;TWO", Sources: "A.cs;B.cs" } };
    const built = await snapshot(
      root,
      ["Lib", "Other"].map((path) => ({ path, ...settings })),
    );
    expect(typesOf(built.Lib)).toEqual({ "net10.0": ["A", "B"] });
    expect(built.Other).toMatch(/none of the frameworks.*Name some of: net9.0/);
  });

  test("a build command replaces the build, and what it did not build anew is refused", async () => {
    const root = folderWith(library);
    const built = await snapshot(root, [{ path: "Lib", build: "dotnet build Lib -nodeReuse:false" }]);
    expect(typesOf(built.Lib)).toEqual({ "net10.0": ["A"] });

    writeFiles(root, { "Lib/A.cs": "public class B { }" });
    const idle = { path: "Lib", build: "exit 0" };
    expect((await snapshot(root, [{ ...idle, properties: { Configuration: "Debug" } }])).Lib).toContain(
      "no up-to-date assembly",
    );
    expect((await snapshot(root, [{ ...idle, assemblies: ["Lib/bin/**/*.dll"] }])).Lib).toContain(
      "older than the sources",
    );
    expect((await snapshot(root, [{ ...idle, assemblies: ["out/*.dll"] }])).Lib).toContain(
      "No assembly of Lib/Lib.csproj matches out/*.dll",
    );
    expect((await snapshot(root, [{ path: "Lib", build: "exit 3" }])).Lib).toContain("status 3");
  });

  test("committed assemblies need neither a project nor an SDK", async () => {
    const { path } = await compile("public class Ready { }");
    const root = folderWith({ "lib/Acme.dll": readFileSync(path), "lib/native.dll": "not managed" });
    vi.stubEnv("PATH", "");
    const built = await snapshot(root, [{ path: "lib", assemblies: ["lib/*.dll"] }]);
    expect(built).toMatchObject({ steps: [], lib: [{ project: "Acme", api: { types: [{ name: "Ready" }] } }] });
  });

  test("a property's name is never taken for a switch", async () => {
    const built = await snapshot(folderWith(library), [{ path: "Lib", properties: { "A=1;B": "2" } }]);
    expect(built.Lib).toContain("not the name of an MSBuild property");
  });

  test("a global.json that cannot be met is named, with the fix", async () => {
    const built = await snapshot(folderWith({ ...library, "Lib/global.json": '{ "sdk": { "version": "3.1.999" } }' }));
    expect(built.Lib).toMatch(/global\.json asks for \.NET SDK 3\.1\.999.*installed: \d.*rollForward/);
  });

  test("a missing SDK is named, with the fix", async () => {
    const root = folderWith(library);
    const withSdk = await dotnet.toolchain(root);
    vi.stubEnv("PATH", "");
    expect((await snapshot(root)).Lib).toMatch(/"dotnet" was not found.*setup-dotnet/);
    expect(await dotnet.toolchain(root)).not.toBe(withSdk);
  });
});

test("a folder stands for its project, in F# too", async () => {
  const root = folderWith({
    ...offline,
    "Lib.fsproj": project("", items('<Compile Include="A.fs" />')),
    "A.fs": "module Shapes\nlet area (side: int) = side * side",
  });
  expect(typesOf(await dotnet.snapshotInput(root, testContext()))).toEqual({ "net10.0": ["Shapes"] });
});
