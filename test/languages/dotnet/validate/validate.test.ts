import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { dotnet } from "../../../../src/languages/dotnet/index.js";
import { run } from "../../../../src/support/process.js";
import { folderWith } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";
import { items, nugetConfig, project } from "../support/project-files.js";
import { compile } from "../support/compile.js";
import { packageBytes, packageFile, placeholder } from "../support/packages.js";

const box = (members) => `namespace Acme { public class Box { ${members} } }`;
const [full, lacking, other] = await Promise.all([
  compile(box("public void Open(int force) { } public void Close() { }")),
  compile(box("public void Open(int force) { }")),
  compile(box("public void Open(int force) { } public void Close() { }"), { name: "Acme.Core" }),
]);
const facade = await compile("[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Acme.Box))]", {
  references: [other.path],
});
const close = "M:Acme.Box.Close";

async function validate(input, { baseline, strict = false, cwd = folderWith({ "nuget.config": nugetConfig() }) } = {}) {
  const comparisons = await dotnet.validatePackage(input, baseline, { strict }, testContext({ cwd }));
  return comparisons.flatMap(({ old, new: next, findings, unchecked }) => [
    ...findings.map(({ rule, id, symbol }) => {
      expect(dotnet.rules.map((known) => known.id)).toContain(rule);
      const what = /^\w:/.test(id) ? id : symbol;
      return `${rule.replace("dotnet/", "")} ${what}${what === symbol && old === next ? "" : ` (${old.target} > ${next.target})`}`;
    }),
    ...unchecked.map(({ message }) => `unchecked: ${message}`),
  ]);
}

/** The files of a package, given the assembly in each folder. */
const layout = (folders) =>
  Object.fromEntries(
    Object.entries(folders).map(([folder, content]) => [
      `${folder}/${content === placeholder ? "_._" : "Acme.dll"}`,
      content,
    ]),
  );
const acme = (folders, version = "2.0.0") => packageFile("Acme", version, layout(folders));

describe("packages made with dotnet pack", () => {
  const faults = {
    RefAgainstLib: {
      faulty: { "ref/net10.0": full, "lib/net10.0": lacking },
      fix: { "lib/net10.0": full },
      finding: `runtime-asset-incompatible ${close} (ref/net10.0 > lib/net10.0)`,
    },
    LibAgainstRuntime: {
      faulty: { "lib/net10.0": full, "runtimes/win/lib/net10.0": full, "runtimes/unix/lib/net10.0": lacking },
      fix: { "runtimes/unix/lib/net10.0": full },
      finding: `runtime-asset-incompatible ${close} (lib/net10.0 > runtimes/unix/lib/net10.0)`,
    },
    NothingToCompile: {
      faulty: { "runtimes/win/lib/net10.0": full },
      fix: { "lib/net10.0": full },
      finding: "compile-asset-missing net10.0",
    },
    NothingToRun: {
      faulty: { "ref/netstandard2.0": full, "lib/net10.0": full },
      fix: { "lib/netstandard2.0": full },
      finding: "runtime-asset-missing netstandard2.0",
    },
  };
  let root;
  const packed = (id) => join(root, "out", `${id}.1.0.0.nupkg`);

  beforeAll(async () => {
    const ofFiles = (folders) =>
      project(
        "<IncludeBuildOutput>false</IncludeBuildOutput>",
        items(
          Object.entries(folders)
            .map(([folder, { path }]) => `<None Include="${path}" Pack="true" PackagePath="${folder}/" />`)
            .join(""),
        ),
      );
    const ofSource = (properties) =>
      project(
        `<AssemblyName>Acme</AssemblyName><PackageId>$(MSBuildProjectName)</PackageId>${properties}`,
        items('<Compile Include="../Box.cs" />'),
      );
    const both = "<TargetFrameworks>net10.0;net10.0-browser</TargetFrameworks>";
    const projects = {
      Frameworks: ofSource(both),
      FrameworksFixed: ofSource(`${both}<DefineConstants>FIXED</DefineConstants>`),
      ...Object.fromEntries(
        Object.entries(faults).flatMap(([id, { faulty, fix }]) => [
          [id, ofFiles(faulty)],
          [`${id}Fixed`, ofFiles({ ...faulty, ...fix })],
        ]),
      ),
    };
    root = folderWith({
      "nuget.config": nugetConfig(),
      "Box.cs": box("\n#if !BROWSER || FIXED\npublic void Close() { }\n#endif\n"),
      "All.slnx": `<Solution>${Object.keys(projects)
        .map((id) => `<Project Path="${id}/${id}.csproj" />`)
        .join("")}</Solution>`,
      ...Object.fromEntries(Object.entries(projects).map(([id, text]) => [`${id}/${id}.csproj`, text])),
    });
    const { status, stdout } = await run(
      "dotnet",
      ["pack", "-nodeReuse:false", `-p:PackageOutputPath=${join(root, "out")}`],
      { cwd: root },
    );
    expect(status, stdout).toBe(0);
  });

  test.each([
    ["Frameworks", `target-incompatible ${close} (lib/net10.0 > lib/net10.0-browser1.0)`],
    ...Object.entries(faults).map(([id, { finding }]) => [id, finding]),
  ])("%s shows its fault, and passes once fixed", async (id, finding) => {
    expect(await validate(packed(id))).toEqual([finding]);
    expect(await validate(packed(`${id}Fixed`))).toEqual([]);
  });

  test("a dropped framework shows against the earlier release, and passes once it is back", async () => {
    const baseline = packed("NothingToRunFixed");
    expect(await validate(packed("RefAgainstLibFixed"), { baseline })).toEqual([
      "package-framework-dropped netstandard2.0",
    ]);
    expect(await validate(baseline, { baseline })).toEqual([]);
  });

  test("a dropped runtime shows against the earlier release, and passes once lib/ serves it", async () => {
    const baseline = acme({ "ref/net10.0": full, "runtimes/unix/lib/net10.0": full });
    expect(await validate(acme({ "ref/net10.0": full, "runtimes/win/lib/net10.0": full }), { baseline })).toContain(
      "package-runtime-dropped net10.0 on unix",
    );
    expect(await validate(packed("NothingToCompileFixed"), { baseline })).toEqual([]);
  });
});

describe("the assets of one package", () => {
  test.each([
    ["additions on a higher framework", { "lib/netstandard2.0": lacking, "lib/net8.0": full }, []],
    ["frameworks that never meet", { "lib/net48": full, "lib/net8.0": lacking }, []],
    [
      "a placeholder for a framework with the API built in",
      { "lib/netstandard2.0": full, "lib/net8.0": placeholder },
      [],
    ],
    ["a runtime that .NET Framework is never on", { "lib/net48": full, "runtimes/unix/lib/net48": lacking }, []],
    [
      "a fault in a chain, once",
      { "lib/netstandard2.0": full, "lib/net6.0": lacking, "lib/net8.0": lacking, "lib/net48": full },
      [`target-incompatible ${close} (lib/netstandard2.0 > lib/net6.0)`],
    ],
    [
      "a platform's assembly behind a newer plain one",
      { "lib/net6.0-windows7.0": full, "lib/net8.0": lacking, "lib/net8.0-windows7.0": lacking },
      [`target-incompatible ${close} (lib/net6.0-windows7.0 > lib/net8.0-windows7.0)`],
    ],
    [
      "a pair that only a framework outside the package meets",
      { "ref/netstandard2.0": full, "lib/netstandard2.0": full, "lib/net45": lacking },
      ["compile-asset-missing net45", `runtime-asset-incompatible ${close} (ref/netstandard2.0 > lib/net45)`],
    ],
    [
      "no assembly for one runtime",
      {
        "ref/net8.0": full,
        "runtimes/win/lib/net8.0": full,
        "runtimes/unix/lib/net8.0": placeholder,
        "lib/net8.0": full,
      },
      ["runtime-asset-missing net8.0 on unix"],
    ],
    [
      "a framework that ref/ leaves to lib/",
      { "ref/net8.0": full, "lib/net8.0": full, "lib/net48": full },
      ["compile-asset-missing net48"],
    ],
    [
      "odd letter case and escapes",
      { "Lib/NetStandard1.0": full, "lib/portable-net45%2Bwin8": full, "lib/NET8.0": lacking },
      [`target-incompatible ${close} (lib/netstandard1.0 > lib/net8.0)`],
    ],
  ])("%s", async (_name, folders, expected) => {
    expect(await validate(acme(folders))).toEqual(expected);
  });

  test("an assembly that a higher framework lacks", async () => {
    const input = packageFile("Acme", "1.0.0", {
      ...layout({ "lib/net6.0": full, "lib/net8.0": full }),
      "lib/net6.0/Acme.Core.dll": other,
    });
    expect(await validate(input)).toEqual(["package-assembly-missing Acme.Core (lib/net6.0 > lib/net8.0)"]);
  });

  test("strict mode reports additions too", async () => {
    const input = packageFile("Acme", "1.0.0", {
      ...layout({ "lib/net6.0": lacking, "lib/net8.0": full }),
      "lib/net8.0/Acme.Core.dll": other,
    });
    expect(await validate(input, { strict: true })).toEqual([
      `target-differs ${close} (lib/net6.0 > lib/net8.0)`,
      "target-differs Acme.Core (lib/net6.0 > lib/net8.0)",
    ]);
  });
});

describe("facades", () => {
  const folders = { "lib/net6.0": full, "lib/net8.0": facade };
  const core = (assembly) => packageBytes("Acme.Core", "1.0.0", { "lib/net6.0/Acme.Core.dll": assembly });
  const dependent = packageBytes("Acme", "2.0.0", layout(folders), { "Acme.Core": "1.0.0" });

  test("lead to an assembly of the same package", async () => {
    expect(
      await validate(packageFile("Acme", "2.0.0", { ...layout(folders), "lib/net8.0/Acme.Core.dll": other })),
    ).toEqual([]);
  });

  test("lead to a package in the same folder, and show what it lacks", async () => {
    const beside = (assembly) =>
      join(folderWith({ "Acme.2.0.0.nupkg": dependent, "Acme.Core.1.0.0.nupkg": core(assembly) }), "Acme.2.0.0.nupkg");
    expect(await validate(beside(other))).toEqual([]);
    const poorer = await compile(box("public void Open(int force) { }"), { name: "Acme.Core" });
    expect(await validate(beside(poorer))).toEqual([`target-incompatible ${close} (lib/net6.0 > lib/net8.0)`]);
  });

  test("lead to a package on a feed, and are unchecked where it cannot be had", async () => {
    const input = join(folderWith({ "Acme.nupkg": dependent }), "Acme.nupkg");
    const cwd = folderWith({ "nuget.config": nugetConfig("feed"), "feed/Acme.Core.1.0.0.nupkg": core(other) });
    expect(await validate(input, { cwd })).toEqual([]);
    expect(await validate(input)).toEqual([expect.stringMatching(/^unchecked: .*Acme\.Core/)]);
  });

  test("an assembly may move to a package that this one depends on", async () => {
    const cwd = folderWith({
      "Acme.2.0.0.nupkg": packageBytes("Acme", "2.0.0", {}, { "Acme.Base": "1.0.0" }),
      "Acme.Base.1.0.0.nupkg": packageBytes("Acme.Base", "1.0.0", layout({ "lib/net6.0": full })),
    });
    expect(await validate("Acme.2.0.0.nupkg", { cwd, baseline: acme({ "lib/net8.0": full }) })).toEqual([]);
  });
});

describe("against an earlier release", () => {
  const removal = (sides) => expect.stringMatching(`^[\\w-]+removed ${close} \\(${sides}\\)$`);

  test.each([
    ["a framework that a lower one now serves", { "lib/net8.0": full }, { "lib/netstandard2.0": full }, []],
    [
      "what that lower one lacks",
      { "lib/net8.0": full },
      { "lib/netstandard2.0": lacking },
      [removal("lib/net8.0 > lib/netstandard2.0")],
    ],
    [
      "a framework left with a placeholder",
      { "lib/net8.0": full },
      { "lib/net8.0": placeholder },
      ["package-framework-dropped net8.0"],
    ],
    [
      "what one runtime lost",
      { "lib/net8.0": full, "runtimes/linux-x64/lib/net8.0": full },
      { "lib/net8.0": full, "runtimes/unix/lib/net8.0": lacking },
      [
        expect.stringContaining("runtime-asset-incompatible"),
        removal("runtimes/linux-x64/lib/net8.0 > runtimes/unix/lib/net8.0"),
      ],
    ],
    [
      "nothing where one runtime lost what was never promised",
      { "lib/net8.0": lacking, "runtimes/win/lib/net8.0": full },
      { "lib/net8.0": lacking, "runtimes/win/lib/net8.0": lacking },
      [],
    ],
  ])("%s", async (_name, old, next, expected) => {
    expect(await validate(acme(next), { baseline: acme(old, "1.0.0") })).toEqual(expected);
  });

  test("the release may be any input", async () => {
    expect(await validate(acme({ "lib/net8.0": lacking }), { baseline: dirname(full.path) })).toEqual([
      removal("any > lib/net8.0"),
    ]);
  });
});
