import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findProjects } from "../../../../src/languages/dotnet/discover/index.js";
import { folderCheckout } from "../../../../src/support/files.js";
import { folderWith } from "../../../support/folders.js";
import { buildFile, items, project, properties } from "../support/project-files.js";

const discover = async (files, named?) => findProjects(await folderCheckout(folderWith(files)), named);
const find = async (files, named?) => (await discover(files, named)).projects;
const testSdk = items('<PackageReference Include="Microsoft.NET.Test.Sdk" Version="17.0.0" />');
const unpackable = "<IsPackable>false</IsPackable>";
const oldStyle = buildFile(
  properties("<OutputType>Library</OutputType><TargetFrameworkVersion>v4.5</TargetFrameworkVersion>"),
);
const lib = "src/Acme/Acme.csproj";

describe("which projects are libraries", () => {
  test.each([
    ["C#", { [lib]: project() }],
    ["F#", { "Acme.fsproj": project() }],
    ["Visual Basic", { "Acme/Acme.VBPROJ": project() }],
    [
      "a library for testing",
      { "src/Acme.Testing/Acme.Testing.csproj": project("", items('<PackageReference Include="xunit" />')) },
    ],
    ["a name that only ends like that of tests", { "src/Acme.Contests/Acme.Contests.csproj": project() }],
    [
      "a library in a folder of tests that tracks its API",
      { "test/Kit/Kit.csproj": project(), "test/Kit/PublicAPI.Shipped.txt": "" },
    ],
    ["an old-style project with a .nuspec", { [lib]: oldStyle, "src/Acme/Acme.nuspec": "<package />" }],
    ["a library named Sample", { "src/Sample/Sample.csproj": project() }],
    [
      "a web library",
      { [lib]: project("<OutputType>Library</OutputType><IsPackable>true</IsPackable>", "", "Microsoft.NET.Sdk.Web") },
    ],
    ["tests that ship", { "test/Acme.Tests/Acme.Tests.csproj": project("<IsPackable>true</IsPackable>", testSdk) }],
    ["a sample with a package id", { "samples/Kit/Kit.csproj": project("<PackageId>Acme.Kit</PackageId>") }],
    [
      "packable against the default",
      { [lib]: project("<IsPackable>true</IsPackable>"), "Directory.Build.props": buildFile(properties(unpackable)) },
    ],
    [
      "packable by a later file",
      { [lib]: project(unpackable), "Directory.Build.targets": buildFile(properties("<IsPackable>true</IsPackable>")) },
    ],
    [
      "under a nearer file",
      {
        [lib]: project(),
        "src/Directory.Build.props": buildFile(""),
        "Directory.Build.props": buildFile(properties(unpackable)),
      },
    ],
    [
      "unpackable on a condition that is open",
      { [lib]: project(`<IsPackable Condition="'$(CI)' != 'true'">false</IsPackable>`) },
    ],
    ["unpackable only in a comment", { [lib]: project(`<!-- ${unpackable} -->`) }],
    ["an import that cannot be followed", { [lib]: project(unpackable, '<Import Project="$(Tools)/ship.props" />') }],
    ["malformed, for the build to report", { [lib]: "<Project" }],
  ])("keeps %s", async (_name, files) => {
    expect((await find(files)).map(({ path }) => path)).toEqual([Object.keys(files)[0]]);
  });

  test.each([
    ["a program", { [lib]: project("<OutputType>Exe</OutputType>") }],
    ["a program, in odd case", { [lib]: project("<outputtype>winexe</outputtype>") }],
    ["a web app", { [lib]: project("", "", "Microsoft.NET.Sdk.Web") }],
    ["tests, by their runner", { [lib]: project("", testSdk) }],
    ["tests, by their flag", { [lib]: project("<IsTestProject>true</IsTestProject>") }],
    ["tests, by their SDK", { [lib]: project("", "", "MSTest.Sdk/3.6.0") }],
    ["an old-style project", { [lib]: oldStyle }],
    [
      "a template",
      {
        "new/Plugin/Plugin.csproj": project("<IsPackable>true</IsPackable>"),
        "new/.template.config/template.json": "{}",
      },
    ],
    ["tests, by their name", { "Acme.UnitTests/Acme.UnitTests.csproj": project() }],
    ["a helper of tests", { "test/Dummies/Dummies.csproj": project() }],
    ["a sample", { "samples/Shop/Shop.csproj": project("<PackageId>$(AssemblyName)</PackageId>") }],
    ["benchmarks", { "Acme.Benchmarks/Acme.Benchmarks.csproj": project() }],
    [
      "an analyzer",
      {
        [lib]: project(
          "<IncludeBuildOutput>false</IncludeBuildOutput>",
          items('<None Include="a.dll" PackagePath="analyzers/dotnet/cs" />'),
        ),
      },
    ],
    ["what is not packable", { [lib]: project(unpackable) }],
    [
      "a file in UTF-16",
      { [lib]: Buffer.from(`\uFEFF<?xml version="1.0" encoding="utf-16"?>\r\n${project(unpackable)}`, "utf16le") },
    ],
    [
      "what a chain of shared files makes unpackable",
      {
        [lib]: project(),
        "src/Directory.Build.props": buildFile(
          `<Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))" />`,
        ),
        "Directory.Build.props": buildFile(
          properties(`<IsPackable Condition="'$(IsPackable)' == ''">false</IsPackable>`),
        ),
      },
    ],
    [
      "what a condition on its name makes unpackable",
      {
        [lib]: project(),
        "Directory.Build.props": buildFile(
          `<Choose><When Condition="!$(MSBuildProjectName.EndsWith('me')) or('a' == 'b' and '$(X)' == '')" /><Otherwise>${properties(unpackable)}</Otherwise></Choose>`,
        ),
      },
    ],
  ])("skips %s, with a reason", async (_name, files) => {
    const skipped = { path: Object.keys(files)[0], reason: expect.stringMatching(/^It.*\.$/) };
    expect(await discover(files)).toMatchObject({ projects: [], skipped: [skipped] });
  });

  test("keeps a project in a folder of copied code when a package depends on it", async () => {
    const files = {
      [lib]: project("", items('<ProjectReference Include="../../vendor/Zip/Zip.csproj" />')),
      "vendor/Zip/Zip.csproj": project(),
    };
    expect((await find(files)).map(({ name }) => name)).toEqual(["Acme", "Zip"]);
  });

  describe("a project that is not packable", () => {
    const references = items(`<ProjectReference Include="../Core/Core.csproj" PrivateAssets="all" />
      <ProjectReference Include="../Gen/Gen.csproj" ReferenceOutputAssembly="false" />`);
    const packing = (item) => ({
      [lib]: project("<PackageId>Acme.Kit</PackageId>", `${references}<Target Name="More">${items(item)}</Target>`),
    });
    const packersIn = async (files) => {
      const found = await find({
        "src/Core/Core.csproj": project(unpackable),
        "src/Gen/Gen.csproj": project(unpackable),
        ...files,
      });
      return found.flatMap(({ name, packer, inputs }) =>
        packer && inputs.includes(packer.path) ? `${name} in ${packer.packageId}` : [],
      );
    };

    test.each([
      ["by name", packing('<BuildOutputInPackage Include="$(OutputPath)Core.dll" />')],
      [
        "as a reference",
        packing(`<BuildOutputInPackage Include="@(ReferenceCopyLocalPaths->WithMetadataValue('A', 'B'))" />`),
      ],
      ["as a file", packing('<None Include="..\\Core\\bin\\Core.dll" Pack="true" PackagePath="lib/net10.0" />')],
      [
        "through a .nuspec",
        {
          "Kit.nuspec":
            '<package><metadata><id>Acme.Kit</id></metadata><files><file src="out\\Core.dll" target="lib\\net10.0" /></files></package>',
        },
      ],
    ])("is checked when a package holds its assembly %s", async (_name, files) => {
      expect(await packersIn(files)).toEqual(["Core in Acme.Kit"]);
    });

    test("is skipped when a package holds it as a tool", async () => {
      expect(await packersIn(packing('<None Include="$(OutputPath)Core.dll" PackagePath="tools" />'))).toEqual([]);
    });
  });

  test("takes exactly the named projects, by file or folder", async () => {
    const files = {
      [lib]: project(),
      "tool/Tool.csproj": project("<OutputType>Exe</OutputType><AssemblyName>acme-tool</AssemblyName>"),
    };
    const settings = { path: "./tool/", targets: ["net10.0"] };
    expect(await find(files, [settings, { path: "web" }])).toMatchObject([
      { path: "tool/Tool.csproj", name: "acme-tool", settings },
    ]);
    expect(await find(files, [{ path: "src\\Acme\\Acme.csproj" }])).toMatchObject([{ path: lib }]);
  });
});

describe("which files can affect a project", () => {
  const unrelated = {
    "README.md": "",
    "docs/guide.md": "",
    "docs/site.json": "",
    ".github/workflows/ci.yml": "",
    "test/Acme.Tests/Acme.Tests.csproj": project("", testSdk),
    "test/Acme.Tests/Tests.cs": "",
    "test/Directory.Build.props": buildFile(""),
    "zoo/Other/Other.csproj": project(unpackable),
    "zoo/Other/Other.cs": "",
  };
  const inputsOf = async (files, named?) => (await find({ [lib]: project(), ...files, ...unrelated }, named))[0].inputs;
  const withItems = (content) => ({ [lib]: project("", items(content)) });
  const inTarget = (content, hook = "CoreCompile") => ({
    [lib]: project("", `<Target Name="Own" BeforeTargets="${hook}">${content}</Target>`),
  });

  test.each([
    ["its own sources", { "src/Acme/Deep/Box.cs": "", "src/Acme/packages.lock.json": "" }],
    [
      "shared build files",
      {
        "Directory.Build.props": buildFile(""),
        "src/Directory.Build.targets": buildFile(""),
        "Directory.Packages.props": buildFile(""),
      },
    ],
    [
      "settings of tools",
      {
        "global.json": "",
        "NuGet.Config": "",
        ".editorconfig": "",
        "src/.globalconfig": "",
        "Directory.Build.rsp": "",
        "version.json": "",
      },
    ],
    [
      "a linked source, and the settings above it",
      { ...withItems('<Compile Include="..\\..\\Shared\\a.cs" />'), "shared/A.cs": "", "shared/.editorconfig": "" },
    ],
    [
      "a glob of sources",
      { ...withItems('<Compile Include="../Shared/**/*.cs" />'), "src/Shared/A.cs": "", "src/Shared/In/B.cs": "" },
    ],
    ["a path with an escape", { ...withItems('<Compile Include="../My%20Code/A.cs" />'), "src/My Code/A.cs": "" }],
    [
      "sources by framework",
      { ...withItems('<Compile Include="../Polyfills/$(TargetFramework)/*.cs" />'), "src/Polyfills/net48/A.cs": "" },
    ],
    [
      "sources under a condition that is open",
      { ...withItems(`<Compile Include="../A.cs" Condition="'$(OS)' == 'Unix'" />`), "src/A.cs": "" },
    ],
    [
      "a path in a property",
      {
        ...withItems('<Compile Include="$(Shared)A.cs" />'),
        "Directory.Build.props": buildFile(
          properties("<Shared>$([MSBuild]::NormalizeDirectory($(MSBuildThisFileDirectory), 'lib'))</Shared>"),
        ),
        "lib/A.cs": "",
      },
    ],
    [
      "a path from the solution",
      { ...withItems('<Compile Include="$(SolutionDir)lib/A.cs" />'), "lib/A.cs": "" },
      { "Acme.sln": "" },
    ],
    [
      "a shared project",
      {
        [lib]: project("", '<Import Project="../Shared/Shared.projitems" />'),
        "src/Shared/Shared.projitems": buildFile(items('<Compile Include="$(MSBuildThisFileDirectory)A.cs" />')),
        "src/Shared/A.cs": "",
      },
    ],
    [
      "imports by wildcard",
      {
        [lib]: project("", '<Import Project="../../eng/*.props" />'),
        "eng/a.props": buildFile('<Import Project="in/b.props" />'),
        "eng/in/b.props": buildFile(""),
      },
    ],
    [
      "projects referred to, in a circle too",
      {
        ...withItems('<ProjectReference Include="../Core/Core.csproj" />'),
        "src/Core/Core.csproj": project(
          "",
          items('<ProjectReference Include="../../gen/Gen.csproj" OutputItemType="Analyzer" />'),
        ),
        "gen/Gen.csproj": project("", items('<ProjectReference Include="../src/Acme/Acme.csproj" />')),
        "gen/Generator.cs": "",
      },
    ],
    [
      "a generator's input, prose too",
      {
        ...withItems('<AdditionalFiles Include="../../spec/api.md;notes.md" />'),
        "spec/api.md": "",
        "src/Acme/notes.md": "",
      },
    ],
    [
      "items that are handed on",
      { ...withItems('<None Include="../../spec/api.md" /><AdditionalFiles Include="@(None)" />'), "spec/api.md": "" },
    ],
    [
      "a schema's neighbours",
      {
        ...withItems('<Protobuf Include="../../api/a.proto" AdditionalImportDirs="../../common" />'),
        "api/a.proto": "",
        "api/b.proto": "",
        "common/c.proto": "",
      },
    ],
    [
      "a referenced assembly",
      {
        ...withItems('<Reference Include="Old"><HintPath>../../lib/Old.dll</HintPath></Reference>'),
        "lib/Old.dll": "",
      },
    ],
    [
      "the signing key",
      { [lib]: project("<AssemblyOriginatorKeyFile>../../key.snk</AssemblyOriginatorKeyFile>"), "key.snk": "" },
    ],
    [
      "a file that a property reads",
      {
        [lib]: project("<DefineConstants>$([System.IO.File]::ReadAllText('../../flags.txt').Trim())</DefineConstants>"),
        "flags.txt": "",
      },
    ],
    ["a source that a target adds", { ...inTarget(items('<Compile Include="../Late.cs" />')), "src/Late.cs": "" }],
    [
      "a file that a target copies",
      { ...inTarget('<Copy SourceFiles="../A.cs" DestinationFolder="$(IntermediateOutputPath)" />'), "src/A.cs": "" },
    ],
    ["a package in a folder feed", { "feed/Dep.1.0.0.nupkg": "" }],
    [
      "no packed prose, and no step after packing",
      {
        [lib]: project(
          "<PackageReadmeFile>README.md</PackageReadmeFile>",
          `${items('<None Include="../../README.md" Pack="true" />')}<Target Name="Sign" AfterTargets="Pack"><Exec Command="sign" /></Target>`,
        ),
      },
    ],
  ])("%s", async (_name, files, others = {}) => {
    expect(await inputsOf({ ...files, ...others })).toEqual([...new Set([lib, ...Object.keys(files)])].sort());
  });

  test.each([
    ["a command in the build", inTarget('<Exec Command="./generate.sh" />')],
    ["a task of the project's own", inTarget("<GenerateApi />")],
    ["a pre-build event", { [lib]: project("<PreBuildEvent>generate</PreBuildEvent>") }],
    ["a path from the environment", withItems('<Compile Include="$(SharedRoot)/*.cs" />')],
    [
      "a path from an unknown function",
      withItems(`<Compile Include="$(MSBuildProjectDirectory.Substring(0, 5))/A.cs" />`),
    ],
    ["a transformed item", withItems(`<Compile Include="@(Spec->'../%(Filename).cs')" />`)],
    ["an import that cannot be followed", { [lib]: project("", '<Import Project="$(Tools)/a.props" />') }],
    ["a malformed shared file", { "Directory.Build.props": "<Project>" }],
    ["an SDK from a package", { [lib]: project("", '<Sdk Name="Acme.Build.Sdk" />') }],
    ["the output of another build", withItems('<Analyzer Include="../Gen/bin/Release/Gen.dll" />')],
    [
      "a submodule or linked folder",
      { ...withItems('<Compile Include="../../vendor/json/*.cs" />'), "vendor/json": "" },
    ],
    [
      "a type provider",
      { ...withItems('<Compile Include="A.fs" />'), "src/Acme/A.fs": 'type T = JsonProvider<"../../docs/site.json">' },
    ],
    [
      "doubt in a project referred to",
      { ...withItems('<ProjectReference Include="../Core/Core.csproj" />'), "src/Core/Core.csproj": "<" },
    ],
    ["a build command", {}, [{ path: lib, build: "make" }]],
  ])("any file, given %s", async (_name, files, named?) => {
    expect(await inputsOf(files, named)).toEqual(expect.arrayContaining(Object.keys(unrelated)));
  });

  test("follows the properties of the config", async () => {
    const files = { ...withItems('<Compile Include="$(Shared)/A.cs" />'), "lib/A.cs": "" };
    expect(await inputsOf(files, [{ path: lib, properties: { shared: "../../lib" } }])).toEqual(["lib/A.cs", lib]);
  });

  test("a project at the root takes inner projects only where it compiles them", async () => {
    const files = { "Acme.csproj": project("", items('<Compile Remove="test/**" />')), "Box.cs": "", ...unrelated };
    const [{ inputs }] = await find(files);
    expect(inputs).toEqual([
      "Acme.csproj",
      "Box.cs",
      "docs/site.json",
      "test/Directory.Build.props",
      "zoo/Other/Other.cs",
      "zoo/Other/Other.csproj",
    ]);
  });

  test("a floating version keeps a project out of the cache", async () => {
    const volatility = async (version) =>
      (await find(withItems(`<PackageReference Include="Dep" Version="${version}" />`)))[0].volatile;
    expect([await volatility("1.*"), await volatility("1.0.0")]).toEqual([true, undefined]);
  });

  test("no expression, however malformed, loses the project or its sources", async () => {
    const piece = fc.constantFrom(
      "$(",
      "@(",
      "%(",
      ")",
      "(",
      "'",
      "`",
      "A",
      ".",
      "[MSBuild]::",
      "NormalizePath",
      "constructor",
      ",",
      " or ",
      "==",
      "!",
      "*",
      "../",
      ";",
    );
    const expression = fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(""));
    const property = fc.asyncProperty(expression, expression, async (value, condition) => {
      const text = project(`<A Condition="${condition}">${value}</A>`, items(`<Compile Include="${value}" />`));
      const [{ inputs }] = (await findProjects({ files: ["A.cs", "A.csproj"], read: async () => text })).projects;
      expect(inputs).toEqual(["A.cs", "A.csproj"]);
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
