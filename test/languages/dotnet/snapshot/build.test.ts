import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { dotnet } from "../../../../src/languages/dotnet/index.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { folderCheckout } from "../../../../src/support/files.js";
import { folderWith, writeFiles } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";
import { packageBytes } from "../support/packages.js";
import { compile } from "../support/compile.js";
import { buildFile, items, nugetConfig, project, properties } from "../support/project-files.js";

/** Finds and snapshots the projects of a folder. Gives each one's snapshots or error message, and the steps taken. */
async function snapshot(root, named?, surface?) {
  const steps = [];
  const step = (title, work) => (steps.push(title), work(() => {}));
  const checkout = await folderCheckout(root);
  const { projects } = await dotnet.findProjects(checkout, named);
  const results = await dotnet.snapshotProjects(projects, checkout, checkout, testContext({ step, surface }));
  const outcomes = projects.map(({ name }, index) => [
    name,
    results[index].snapshots ?? results[index].skipped ?? results[index].error.message,
  ]);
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
  let built, before;

  beforeAll(async () => {
    writeFiles(root, {
      ...offline,
      "feed/MinVer.6.0.0.nupkg": packageBytes("MinVer", "6.0.0"),
      "Acme.sln": "",
      "Directory.Build.rsp":
        "# -p:Flag=NONE\n-p:Flag=FROM_RSP -warnaserror -p:Extra=%MSBuildThisFileDirectory%extra.props",
      "extra.props": buildFile(""),
      "global.json": '{ "sdk": { "version": "3.1.999" } } // not installed',
      "Directory.Build.props": buildFile(
        properties(
          "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><ContinuousIntegrationBuild>true</ContinuousIntegrationBuild>",
        ),
      ),
      "Core/Core.csproj": project(
        `${twoFrameworks}<PackageId>Acme.Core</PackageId><Version>2.1.0</Version><RestoreLockedMode>true</RestoreLockedMode>
         <EnablePackageValidation>true</EnablePackageValidation><PackageValidationBaselineVersion>2.0.0</PackageValidationBaselineVersion>
         <DefineConstants>$(DefineConstants);$(Flag)</DefineConstants>`,
        items('<Compile Include="$(SolutionDir)Shared.cs" />') + '<Import Project="$(Extra)" />',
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
      "Packed/Packed.csproj":
        project(`<GeneratePackageOnBuild>true</GeneratePackageOnBuild><IsPackable>$(GeneratePackageOnBuild)</IsPackable>
        <Deterministic>false</Deterministic><GenerateAssemblyVersionAttribute>false</GenerateAssemblyVersionAttribute>`),
      "Packed/directory.build.PROPS": buildFile(properties("<DefineConstants>IMPORTED</DefineConstants>")),
      "Packed/Imported.cs": "#if IMPORTED\npublic class Imported { }\n#endif",
      "Packed/AssemblyInfo.cs": '[assembly: System.Reflection.AssemblyVersion("1.0.*")] public class Parcel { }',
      "Mobile/Mobile.csproj": project(
        "<TargetFrameworks>net10.0;net10.0-android;net10.0-browser</TargetFrameworks><IsPackable>false</IsPackable>",
        items(
          `<PackageReference Include="Gone" Version="1.0.0" PrivateAssets="all" Condition="'$(TargetFramework)' == 'net10.0-browser'" />`,
        ),
      ),
      "Partial/Partial.csproj": project(
        "<TargetFrameworks>net10.0;net10.0-android;net10.0-browser</TargetFrameworks>",
        items('<ProjectReference Include="../Mobile/Mobile.csproj" />'),
      ),
      "Partial/A.cs": "public class A { }\n#if BROWSER\nclass B : Missing { }\n#endif",
      "Hidden/Broken.cs": "never compiled",
      "Typo/Typo.csproj": project(),
      "Typo/Typo.cs": "public class Typo { Missing field; }",
      "Orphan/Orphan.csproj": project("", items('<PackageReference Include="Gone" Version="1.0.0" />')),
      "Torn/Torn.csproj": "<Project",
      "Future/Future.csproj": project("<TargetFramework>net99.0</TargetFramework>"),
    });
    before = (await folderCheckout(root)).files;
    built = await snapshot(root);
  });

  test("is built together, for every framework, whatever its warnings", () => {
    expect(built.steps.find((title) => title.startsWith("Build"))).toMatch(/Basic.*Core.*Partial.*Typo/);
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

  test("leaves the checkout as it is", async () => {
    expect(readFileSync(join(root, "Core/packages.lock.json"), "utf8")).toBe(lockFile);
    expect((await folderCheckout(root)).files).toEqual(before);
  });

  test("lets MSBuild say what is a library, by the project's own values", () => {
    expect(built.Hidden).toBe("Its IsPackable property is false.");
    expect(typesOf(built.Packed)["net10.0"]).toContain("Parcel");
  });

  test("imports a build file whose name is in another letter case", () => {
    expect(typesOf(built.Packed)["net10.0"]).toContain("Imported");
  });

  test("ignores a version that comes from the clock", () => {
    expect(built.Packed[0].api.assembly.version).toBeUndefined();
  });

  test("uses the newest SDK where the pinned one is missing, and says so", () => {
    expect(built.Core[0].notes).toEqual([
      expect.stringMatching(/^global\.json requires \.NET SDK 3\.1\.999, .* SDK \d.* was used\.$/),
    ]);
  });

  test("reads the frameworks that restore and build, and names the others", () => {
    expect(typesOf(built.Partial)).toEqual({ "net10.0": ["A"] });
    expect(built.Partial[0].unread).toEqual([
      {
        kind: "target",
        name: "net10.0-android",
        message: expect.stringMatching(/workload restore.*targets: \[net10\.0\].*\n.*NETSDK11/),
      },
      { kind: "target", name: "net10.0-browser", message: expect.stringMatching(/\nPartial.A\.cs.*CS0246/) },
    ]);
  });

  test("tells each failure's own cause and fix", () => {
    expect(built.Typo).toMatch(
      /^Typo\/Typo.csproj does not build\. Fix .*\nTypo.Typo.cs\(1,21\): error CS0246[^\n]*\?\)$/,
    );
    expect(built.Orphan).toMatch(/nuget\.config\.\n.*NU1101.*Gone/);
    expect(built.Torn).toContain("MSB4025");
    expect(built.Future).toMatch(/Install a newer \.NET SDK.*\n.*NETSDK1045/);
  });
});

describe("reference assemblies", () => {
  const generator = `using Microsoft.CodeAnalysis;
    [Generator] public class Gen : IIncrementalGenerator {
      public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterPostInitializationOutput(output => output.AddSource("Made.cs", Text.Code()));
    }`;
  const weaver = buildFile(
    '<Target Name="Weave" AfterTargets="CoreCompile"><Message Text="@(IntermediateAssembly)" /></Target>',
  );
  const source = "public class A { public void M() { } internal void Inside() { } }";
  const withGenerator = (reference) => ({
    ...offline,
    "Gen/Gen.csproj": project(
      "<IsPackable>false</IsPackable>",
      items('<Reference Include="$(MSBuildToolsPath)/Roslyn/bincore/Microsoft.CodeAnalysis.dll" />'),
    ),
    "Gen/Gen.cs": `${generator} static class Text { public static string Code() => "public class Made { }"; }`,
    "Uses/Uses.csproj": project("", items(reference)),
  });
  // Only a real assembly has a PDB.
  const isReal = ([{ api }]) => api.types.some(({ location }) => location);

  test("are built except for generators, and for projects that a weaver rewrites", async () => {
    const built = await snapshot(
      folderWith({
        ...withGenerator(
          '<ProjectReference Include="../Gen/Gen.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false" />',
        ),
        "feed/Weaver.1.0.0.nupkg": packageBytes("Weaver", "1.0.0", { "build/Weaver.targets": Buffer.from(weaver) }),
        "Plain/Plain.csproj": project("<DebugType>embedded</DebugType><EmbedAllSources>true</EmbedAllSources>"),
        "Plain/A.cs": source,
        "Woven/Woven.csproj": project("", items('<PackageReference Include="Weaver" Version="1.0.0" />')),
        "Woven/A.cs": source,
      }),
    );
    expect(built.steps.map((title) => title.split(" ")[0])).toEqual(["Restore", "Build"]);
    expect([typesOf(built.Uses), isReal(built.Plain), isReal(built.Woven)]).toEqual([
      { "net10.0": ["Made"] },
      false,
      true,
    ]);
  });

  test("give way to real ones when a generator that the files did not show fails to load", async () => {
    const hidden =
      '<ProjectReference Include="../Gen/Gen.csproj" /><ProjectReference Update="@(ProjectReference)" OutputItemType="Analyzer" />';
    expect(typesOf((await snapshot(folderWith(withGenerator(hidden)))).Uses)).toEqual({ "net10.0": ["Made"] });
  });

  test("are not built when internal API counts", async () => {
    const root = folderWith({ ...offline, "Plain.csproj": project(), "A.cs": source });
    const { Plain } = await snapshot(root, undefined, { ...wholeSurface, internals: true });
    expect(dotnet.list(Plain[0])).toContain("internal void A.Inside()");
  });
});

describe("a referenced project", () => {
  const referenceTo = (name) => items(`<ProjectReference Include="../${name}/${name}.csproj" />`);
  const constantIn = (name, value) => `public static class ${name} { public const int Value = ${value}; }`;
  const dependencies = ["Same", "Edited", "Above", "Defined", "Ignored"];
  const sideWith = (value) => ({
    ...offline,
    "Same/Same.csproj": project(`${twoFrameworks}<GenerateDocumentationFile>true</GenerateDocumentationFile>`),
    "Same/A.cs": constantIn("Same", 0),
    // The build may run it, so it is compiled to a real assembly.
    "Tool/Tool.csproj": project("<IsRoslynComponent>true</IsRoslynComponent>"),
    "Edited/Edited.csproj": project(),
    "Edited/A.cs": constantIn("Edited", value),
    "Above/Above.csproj": project("", referenceTo("Edited")),
    "Above/A.cs": constantIn("Above", "Edited.Value"),
    "Defined/Defined.csproj": project(`<Nullable>${value === 1 ? "enable" : "disable"}</Nullable>`),
    "Defined/A.cs": `${constantIn("Defined", 0)} public class Base { public string Name = ""; }`,
    "Ignored/Ignored.csproj": project(),
    "Ignored/Generated.cs": constantIn("Ignored", value),
    "Lib/Lib.csproj": project(twoFrameworks, [...dependencies, "Tool"].map(referenceTo).join("")),
    "Lib/A.cs": `public class A : Base { ${dependencies.map((name) => `public const int Of${name} = ${name}.Value;`).join(" ")} }`,
  });

  /** Builds both at once, as a check does. Gives each one's result, and the projects that were not compiled again. */
  async function snapshotTogether(sides) {
    let output = "";
    const context = testContext({ step: (_title, work) => work((text) => (output += `${text}\n`)) });
    const results = await Promise.all(
      sides.map(async (files) => {
        const root = join(folderWith(), "it's a repo & more");
        writeFiles(root, files);
        const whole = await folderCheckout(root);
        const checkout = { ...whole, files: whole.files.filter((path) => !path.endsWith("Generated.cs")) };
        const { projects } = await dotnet.findProjects(checkout, [{ path: "Lib" }]);
        return (await dotnet.snapshotProjects(projects, checkout, checkout, context))[0];
      }),
    );
    return { results, reused: output.match(/\w+ \(\S+\)(?= is unchanged)/g)?.sort() ?? [] };
  }

  test("is compiled once only where nothing that it is compiled from differs", async () => {
    const { results, reused } = await snapshotTogether([1, 2].map(sideWith));
    expect(reused).toEqual(["Same (net10.0)", "Same (net10.0-browser)", "Tool (net10.0)"]);
    const seen = results.map(({ snapshots: [{ api }] }) => [
      ...api.types[0].members.flatMap(({ value }) => value ?? []),
      api.inherited.find(({ name }) => name === "Base").members[0].type,
    ]);
    expect(seen).toEqual([
      ["0", "1", "1", "0", "1", "System.String!"],
      ["0", "2", "2", "0", "2", "System.String~"],
    ]);
  });

  test("that does not compile fails both sides, and leaves neither waiting", async () => {
    const files = {
      ...offline,
      "Same/Same.csproj": project(),
      "Same/A.cs": "public class A : Missing { }",
      "Lib/Lib.csproj": project("", referenceTo("Same")),
    };
    const { results } = await snapshotTogether([files, files]);
    expect(results.map(({ error }) => error.message)).toEqual(Array(2).fill(expect.stringContaining("CS0246")));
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
    expect(built.Other).toMatch(/none of the frameworks.*Specify one or more of: net9.0/);
  });

  test("a build command replaces the build, and what it did not build anew is refused", async () => {
    const root = folderWith(library);
    const built = await snapshot(root, [{ path: "Lib", build: "dotnet build Lib -nodeReuse:false" }]);
    expect(typesOf(built.Lib)).toEqual({ "net10.0": ["A"] });

    writeFiles(root, { "Lib/A.cs": "public class B { }" });
    const idle = { path: "Lib", build: "exit 0" };
    expect((await snapshot(root, [{ ...idle, properties: { Configuration: "Debug" } }])).Lib).toContain(
      "did not produce an up-to-date assembly",
    );
    expect((await snapshot(root, [{ ...idle, assemblies: ["Lib/bin/**/*.dll"] }])).Lib).toContain(
      "older than the sources",
    );
    expect((await snapshot(root, [{ ...idle, assemblies: ["out/*.dll"] }])).Lib).toContain(
      "No assembly of Lib/Lib.csproj matches out/*.dll",
    );
    expect((await snapshot(root, [{ path: "Lib", build: "exit 3" }])).Lib).toContain("exit code 3");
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

  test("a missing SDK is named, with the fix", async () => {
    const root = folderWith(library);
    const withSdk = await dotnet.toolchain(root);
    vi.stubEnv("PATH", "");
    expect((await snapshot(root)).Lib).toMatch(/"dotnet" was not found.*setup-dotnet/);
    expect(await dotnet.toolchain(root)).not.toBe(withSdk);
  });
});

test("a folder stands for its project, in F# too, and nothing is written to it or beside it", async () => {
  const root = folderWith({
    ...offline,
    "Lib/Lib.fsproj": project(
      "",
      items('<Compile Include="A.fs" /><ProjectReference Include="../Core/Core.csproj" />'),
    ),
    "Lib/A.fs": "module Shapes\nlet area (side: int) = side * side",
    "Core/Core.csproj": project(),
  });
  const sources = async () => (await folderCheckout(root)).files.filter((file) => !file.startsWith(".packages/"));
  const before = await sources();
  const snapshots = await dotnet.snapshotInput(join(root, "Lib"), testContext());
  expect(typesOf(snapshots)).toEqual({ "net10.0": ["Shapes"] });
  expect(snapshots[0].notes).toEqual([expect.stringMatching(/^F#.*not compared/)]);
  expect(await sources()).toEqual(before);
});
