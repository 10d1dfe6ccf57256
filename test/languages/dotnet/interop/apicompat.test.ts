import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { dotnet } from "../../../../src/languages/dotnet/index.js";
import { runMsbuild } from "../../../../src/languages/dotnet/snapshot/sdk.js";
import { folderWith } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";
import { packageFile } from "../support/packages.js";
import { items, project } from "../support/project-files.js";
import { frameworkReferences } from "../support/compile.js";
import { acknowledged, comparisonOf, describeFinding } from "./fixtures.js";

const comparison = await comparisonOf(
  `namespace Acme {
    public class Lid { }
    public class Box<T> : System.IDisposable {
      public Box() { }
      public Box(T[] items, int[,] grid) { }
      public void Dispose() { }
      public U Find<U>(ref T item, System.Collections.Generic.List<U> others) => default!;
      public int Size { get; set; }
      public int Weight { get; set; }
      public int this[int index] => 0;
      public event System.Action? Opened;
      public int Count() => 0;
      public void Grow(int by) { }
      public virtual void Pack(int first, int second) { }
      public void Hide() { }
      public void Limit<A, B>() { }
      public static implicit operator int(Box<T> box) => 0;
    }
    public class Crate : Lid { }
    public class Open { }
    public class Plain { }
    public class Tools { }
    public abstract class Shape { }
    public interface IPacker { }
    [System.Flags] public enum Mode { On = 1 }
    public enum Width { Wide }
    public delegate void Handler(int code);
  }`,
  `namespace Acme {
    public class Box<T> {
      public void Dispose() { }
      public int Weight { get; }
      public long Count() => 0;
      public void Grow(int by, bool fast = false) { }
      public void Pack(int one, int two) { }
      protected void Hide() { }
      public void Limit<A, B>() where A : class where B : new() { }
    }
    public class Crate { }
    public sealed class Open { }
    public abstract class Plain { }
    public static class Tools { }
    public abstract class Shape { public abstract int Sides { get; } }
    public interface IPacker { int Speed { get; } }
    public enum Mode { On = 2 }
    public enum Width : long { Wide }
    public delegate void Handler(long code);
  }`,
);
const all = comparison.findings.map(describeFinding).sort();
const [old, next] = comparison.assemblies;

describe("a suppression file that ApiCompat wrote", () => {
  const baseline = packageFile("Acme", "1.0.0", {
    "lib/net10.0/Acme.dll": old,
    "lib/net48/Acme.dll": old,
    "runtimes/unix/lib/net10.0/Acme.dll": old,
  });
  const current = packageFile("Acme", "2.0.0", {
    "ref/net8.0/Acme.dll": old,
    "ref/net9.0/Acme.dll": next,
    "ref/net10.0/Acme.dll": next,
    "lib/net10.0/Acme.dll": next,
    "runtimes/win/lib/net9.0/Acme.dll": old,
  });
  let written;

  beforeAll(async () => {
    const references = ["8.0", "9.0", "10.0"].map(
      (version) =>
        `<Known Include="net${version}" TargetFrameworkMoniker=".NETCoreApp,Version=v${version}" ReferencePath="${frameworkReferences}" />`,
    );
    const task = `<Microsoft.DotNet.ApiCompat.Task.ValidatePackageTask PackageTargetPath="${current}" BaselinePackageTargetPath="${baseline}"
      EnableRuleAttributesMustMatch="true" EnableRuleCannotChangeParameterName="true" PackageAssemblyReferences="@(Known)"
      GenerateSuppressionFile="true" SuppressionOutputFile="written.xml" RoslynAssembliesPath="$(RoslynTargetsPath)/bincore" />`;
    const cwd = folderWith({
      "Run.csproj": project("", `${items(references.join(""))}<Target Name="Write">${task}</Target>`),
    });
    const { status, stdout } = await runMsbuild(["-target:Write"], { cwd });
    expect(status, stdout).toBe(0);
    written = readFileSync(join(cwd, "written.xml"), "utf8").replace("\uFEFF", "");
  });

  test("silences what validating the same packages finds", async () => {
    const comparisons = await dotnet.validatePackage(current, baseline, { strict: false }, testContext());
    const rules = new Set(comparisons.flatMap(({ findings }) => findings.map(({ rule }) => rule)));
    for (const rule of [
      "target-incompatible",
      "runtime-asset-incompatible",
      "runtime-asset-missing",
      "package-framework-dropped",
      "member-removed",
    ]) {
      expect(rules).toContain(`dotnet/${rule}`);
    }
    for (const each of comparisons) {
      const found = each.findings.map(describeFinding).sort();
      expect(
        await acknowledged(each, { "written.xml": written }, null),
        `${each.old.target} to ${each.new.target}`,
      ).toEqual(found);
    }
  });

  test("silences the same changes in a pull request, for its own framework and assembly alone", async () => {
    const files = { "src/Acme/CompatibilitySuppressions.xml": written };
    expect(await acknowledged(comparison, files)).toEqual(all);
    const on = (fields) => ({
      ...comparison,
      old: { ...comparison.old, ...fields },
      new: { ...comparison.new, ...fields },
    });
    expect(await acknowledged(on({ target: "net9.0" }), files)).toEqual([]);
    expect(await acknowledged(on({ project: "Other" }), files)).toEqual([]);
  });
});

test("a dropped runtime is suppressed by its framework and runtime", async () => {
  const baseline = packageFile("Acme", "1.0.0", {
    "runtimes/win/lib/net48/Acme.dll": old,
    "runtimes/win/lib/net8.0/Acme.dll": old,
  });
  const comparisons = await dotnet.validatePackage(
    packageFile("Acme", "2.0.0"),
    baseline,
    { strict: false },
    testContext(),
  );
  const entry = "<DiagnosticId>PKV007</DiagnosticId><Target>.NETFramework,Version=v4.8-win</Target>";
  const files = { "given.xml": `<Suppressions><Suppression>${entry}</Suppression></Suppressions>` };
  expect(await Promise.all(comparisons.map((each) => acknowledged(each, files, null)))).toEqual([
    ["package-runtime-dropped net48 on win win"],
    [],
  ]);
});

describe("an entry of a suppression file", () => {
  const file = (...entries) =>
    `<Suppressions>${entries
      .map(
        (fields) =>
          `<Suppression>${Object.entries(fields)
            .map(([name, text]) => `<${name}>${text}</${name}>`)
            .join("")}</Suppression>`,
      )
      .join("")}</Suppressions>`;
  const path = "src/Acme/CompatibilitySuppressions.xml";
  const pack = "M:Acme.Box`1.Pack(System.Int32,System.Int32)";
  const lid = { DiagnosticId: "CP0001", Target: "T:Acme.Lid" };

  test.each([
    ["CP0012", pack, ["virtual-removed Box<T>.Pack"]],
    ["cp0017", `${pack}$1`, ["parameter-renamed Box<T>.Pack second"]],
    ["CP0002", pack, []],
    ["CP0021", "M:Acme.Box`1.Limit``2``1:new()", ["constraint-added Box<T>.Limit B"]],
    ["CP0002", "M:Acme.Box`1.get_Size", []],
    ["CP0002", "M:Acme.Box`1.set_Weight(System.Int32)", ["accessor-removed Box<T>.Weight set"]],
    ["CP0014", "T:Acme.Mode:[T:System.SerializableAttribute]", []],
    ["CP0009", "T:Acme.Crate", []],
  ])("%s on %s covers its change and no other", async (DiagnosticId, Target, expected) => {
    expect(await acknowledged(comparison, { [path]: file({ DiagnosticId, Target }) })).toEqual(expected);
  });

  test("may cover a whole pair of assemblies, but never everything", async () => {
    const pair = { Left: "old\\Acme.dll", Right: "new\\Acme.dll" };
    expect(await acknowledged(comparison, { [path]: file(pair) })).toEqual(all);
    expect(await acknowledged(comparison, { [path]: file({ DiagnosticId: "CP0001", ...pair }) })).toEqual([
      "type-removed Lid",
    ]);
    expect(await acknowledged(comparison, { [path]: file({ DiagnosticId: "CP0001" }, {}) })).toEqual([]);
  });

  test("counts from the project's folder or above, or where it names the assembly, and as it is after the edit", async () => {
    const named = {
      ...lid,
      Left: "lib/net10.0/Acme.dll",
      Right: "lib/net10.0/Acme.dll",
      IsBaselineSuppression: "true",
    };
    expect(await acknowledged(comparison, { "CompatibilitySuppressions.xml": file(lid) })).toEqual([
      "type-removed Lid",
    ]);
    expect(await acknowledged(comparison, { "eng/AcmeSuppressions.xml": file(named) })).toEqual(["type-removed Lid"]);
    expect(await acknowledged(comparison, { "src/Other/CompatibilitySuppressions.xml": file(lid) })).toEqual([]);
    expect(await acknowledged(comparison, { [path]: [file(lid), file()] })).toEqual([]);
  });

  test("a malformed file is an error, unless it is another tool's", async () => {
    await expect(acknowledged(comparison, { [path]: "<Suppressions><Suppression>" })).rejects.toThrow(
      `${path} is not well-formed XML`,
    );
    await expect(acknowledged(comparison, { "given.xml": "<Project />" }, null)).rejects.toThrow(
      "given.xml is not an ApiCompat suppression file",
    );
    expect(await acknowledged(comparison, { "suppressions.xml": '<suppressions><suppress files="a" />' })).toEqual([]);
  });
});

describe("ApiCompatBaseline.txt", () => {
  const gone = (member) =>
    `MembersMustExist : Member '${member}' does not exist in the implementation but it does exist in the contract.`;

  test.each([
    [
      "TypesMustExist : Type 'Acme.Lid' does not exist in the implementation but it does exist in the contract.",
      ["type-removed Lid"],
    ],
    [gone("public U Acme.Box<T>.Find<U>(T, System.Collections.Generic.List<U>)"), ["member-removed Box<T>.Find"]],
    [gone("public void Acme.Box<T>..ctor(T[], System.Int32[,])"), ["member-removed Box<T>.Box"]],
    [gone("Acme.Box<T>.Item.get(System.Int32)"), ["member-removed Box<T>.this[]"]],
    [gone("public System.Int32 Acme.Box<T>.op_Implicit(Acme.Box<T>)"), ["member-removed Box<T>.operator int"]],
    [
      `${gone("Acme.Box<T>.Size.get()")}\n${gone("Acme.Box<T>.Size.set(System.Int32)")}`,
      ["member-removed Box<T>.Size"],
    ],
    [gone("public System.Int32 Acme.Box<T>.Count()"), ["member-type-changed Box<T>.Count"]],
    [
      "CannotRemoveBaseTypeOrInterface : Type 'Acme.Box<T>' does not implement interface 'System.IDisposable' in the implementation but it does in the contract.",
      ["interface-removed Box<T> System.IDisposable"],
    ],
    [
      "CannotRemoveBaseTypeOrInterface : Type 'Acme.Box<T>' does not implement interface 'System.ICloneable' in the implementation but it does in the contract.",
      [],
    ],
    [
      "CannotRemoveAttribute : Attribute 'System.FlagsAttribute' exists on 'Acme.Mode' in the contract but not the implementation.",
      ["flags-changed Mode System.FlagsAttribute"],
    ],
    ["CannotSealType # all of them", ["type-made-static Tools", "type-sealed Open"]],
    ["# TypesMustExist", []],
  ])("%s", async (line, expected) => {
    const text = `Compat issues with assembly Acme:\n${line}\nTotal Issues: 1\n`;
    expect(await acknowledged(comparison, { "src/Acme/ApiCompatBaseline.txt": text })).toEqual(expected);
  });

  test("holds for its own project and framework", async () => {
    const at = (path) => acknowledged(comparison, { [path]: "TypesMustExist" });
    expect(await at("src/Acme/ApiCompatBaseline.net10.0.txt")).toEqual(["type-removed Lid"]);
    for (const path of [
      "src/Acme/ApiCompatBaseline.net48.txt",
      "src/Other/ApiCompatBaseline.txt",
      "src/Acme/MatchingRefApiCompatBaseline.txt",
    ]) {
      expect(await at(path)).toEqual([]);
    }
  });
});

describe("breakingchanges.json", () => {
  const box = "public class Acme.Box<T0> : System.IDisposable";
  const path = "src/Acme/breakingchanges.netcore.json";

  test.each([
    ["public class Acme.Lid", null, "Removal", ["type-removed Lid"]],
    ["public class Acme.Open", null, "Removal", ["type-sealed Open"]],
    [
      box,
      "public T0 Find<T0>(ref T0 item, System.Collections.Generic.List<T0> others)",
      "Removal",
      ["member-removed Box<T>.Find"],
    ],
    [box, "public System.Void set_Weight(System.Int32 value)", "Removal", ["accessor-removed Box<T>.Weight set"]],
    [box, "public System.Int32 get_Size()", "Removal", []],
    [box, "public System.Void Grow(System.Int32 by)", "Removal", ["parameter-added Box<T>.Grow fast"]],
    [box, "public System.Void Grow(System.Int32 by)", "Addition", []],
    ["public enum Acme.Mode", "On = 1", "Removal", ["enum-value-changed Mode.On"]],
    ["public interface Acme.IPacker", "System.Int32 get_Speed()", "Addition", ["interface-member-added IPacker.Speed"]],
  ])("%s: %s", async (TypeId, MemberId, Kind, expected) => {
    const text = JSON.stringify([{ TypeId, MemberId, Kind }]);
    expect(await acknowledged(comparison, { [path]: text })).toEqual(expected);
    expect(await acknowledged(comparison, { "src/Acme/breakingchanges.netframework.json": text })).toEqual([]);
  });

  test.each([
    ["[{", "is not valid JSON"],
    ['[{ "Kind": "Removal" }]', "is not in ApiCheck's format (0.TypeId"],
  ])("%s is an error", async (text, message) => {
    await expect(acknowledged(comparison, { [path]: text })).rejects.toThrow(`${path} ${message}`);
  });
});
