import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { listApi } from "../../../../src/languages/dotnet/listing/index.js";
import { folderWith } from "../../../support/folders.js";
import { breakwater, distFolder, mustRun, reportOf } from "../../../support/programs.js";
import { source } from "../listing/csharp-cases.js";
import { compile, dotnet } from "../support/compile.js";
import { packageBytes } from "../support/packages.js";
import { strictApiCompatErrors } from "./apicompat.js";
import { expectSameApi, rebuild } from "./rebuild.js";

const hardCases = String.raw`
using System; using System.Collections; using System.Collections.Generic; using System.ComponentModel;
using System.Runtime.CompilerServices; using System.Runtime.InteropServices;
[assembly: System.Reflection.AssemblyVersion("1.2.3.4")]
namespace Acme.@namespace {
  public class System { public global::System.Uri? Shadowed; }
  public class @record<@class> { public (int @int, @class @this) @event(int @ref, int __x) => default; }
  public class Failure : global::System.IO.BinaryReader { public Failure() : base(null!) { } }
  public class Base { protected Base(ref int a, out string b) { b = ""; } ~Base() { } }
  public class Derived : Base { static int n; internal Derived() : base(ref n, out _) { } }
  public abstract class Closed { protected Closed() { } internal abstract void Hide(); protected abstract int Size { get; set; }
    public abstract T? Find<T, U>(U? u) where U : global::System.Exception; }
  public sealed class Leaf : Closed { internal override void Hide() { } protected override int Size { get; set; }
    public override T? Find<T, U>(U? u) where T : default where U : class => default; }
  public interface ISealed { internal void Hide(); int this[int i] { get; init; } event Action Done; static abstract ISealed Make(); }
  public struct Both<T> : ISealed, IEnumerable<(T First, int Second)> { T held; void ISealed.Hide() { }
    int ISealed.this[int i] { get => 0; init { } } event Action ISealed.Done { add { } remove { } } static ISealed ISealed.Make() => null!;
    IEnumerator<(T First, int Second)> IEnumerable<(T First, int Second)>.GetEnumerator() => null!; IEnumerator IEnumerable.GetEnumerator() => null!; }
  internal class Converter { }
  public class MarkAttribute(object? value, float[] sizes) : Attribute { public global::System.Type? Of { get; set; } }
  [DefaultValue(typeof(Converter)), Mark((byte)1, new[] { 1.5f }, Of = typeof(Dictionary<,>))] public class Marked {
    [Mark(new[] { DayOfWeek.Monday }, null!, Of = typeof(List<int[,]>[]))] public const double Large = 1e20;
    [IndexerName("Chars")] public char this[int i] => ' ';
    public const string Text = "*/ \" \n \u2028 get; ";
    public void Late([Optional, DefaultParameterValue(3)] int a, int b, [Optional, DateTimeConstant(5)] DateTime c, decimal d = -1.50m, float e = 1.5f) { }
    public Dictionary<
#nullable disable
      string
#nullable enable
      , string[]?> Mixed = null!; }
  public record Parent<T>(T Value); public sealed record Child(string Value, int Age) : Parent<string>(Value);
}`;

const extensionBlocks = `
using System; using System.Collections.Generic; using System.Diagnostics.CodeAnalysis;
public struct Counter { public int Value; }
public static class Blocks {
  public static int Classic(this string text) => 0;
  extension(string text) { public int Words() => 0; public int Size { get => 0; set { } } public static string Make() => ""; }
  extension(string other) { public T As<T>(T fallback) where T : struct => fallback; }
  extension(string) { public static int Limit { get => 0; internal set { } } }
  extension([NotNullWhen(false)] string? text) { public bool IsBlank() => true; }
  extension<TKey, TValue>(Dictionary<TKey, TValue?> map) where TKey : notnull, IComparable<TKey> where TValue : class, new() {
    public TResult Fold<TResult>(Func<TKey, TValue?, TResult> step, params int[] rest) where TResult : TValue => default!;
    public (TKey Key, int Count) Top => default;
    public static Dictionary<TKey, TValue?> operator +(Dictionary<TKey, TValue?> left, TKey right) => left;
    public void operator -=(TKey key) { } }
  extension<T, TUnused>(List<T> list) { public void Keep(TUnused value) { } public static void Fill(TUnused value) { } }
  extension<T>(T value) where T : unmanaged { [Obsolete("No.")] public T Twice() => value; }
  extension(ref Counter counter) { public ref int Slot() => ref counter.Value; public int Next => 0; public void operator ++() { } }
  extension(in Guid id) { public bool IsEmpty() => true; }
  extension(ref readonly decimal amount) { public int Cents() => 0; }
  extension(scoped Span<int> span) { public Span<int> None() => default; }
  extension(Uri uri) { internal int Hidden() => 0; }
  extension(Version version) { }
}
public static class OnlyMethods { extension(int number) { public int Half() => 0; } }`;

test.concurrent("extension blocks are written as they were declared, which ApiCompat can tell", async () => {
  const [{ path }, classic] = await Promise.all([
    compile(extensionBlocks),
    compile(
      extensionBlocks.replace(
        "extension(int number) { public int Half() => 0; }",
        "public static int Half(this int number) => 0;",
      ),
    ),
  ]);
  const errors = await strictApiCompatErrors([await expectSameApi(path), [path, classic.path]]);
  expect(errors).not.toEqual([]);
  expect(errors.filter((error) => !error.includes(classic.path))).toEqual([]);
});

test.concurrent("extension members of a saved snapshot get blocks that build", async () => {
  const { path } = await compile(extensionBlocks.replace("public static void Fill(TUnused value) { }", ""));
  const { original, rebuilt } = await rebuild(path, { isSaved: true });
  expect(listApi(rebuilt.api)).toEqual(listApi(original.api));
});

describe.concurrent("reference source builds the same API", () => {
  test.for([
    ["for all that the listing covers", source, {}],
    ["where the source needs more than the listing shows", hardCases, {}],
    [
      "with internal API",
      "internal class A { internal A(int a) { } protected internal int B; } class C() : A(1);",
      { internals: true },
    ],
  ])("%s", async ([, text, settings]) => {
    await expectSameApi((await compile(text)).path, settings);
  });
});

describe.concurrent("what cannot be written is named, and the rest builds", () => {
  test("after an exclusion", async () => {
    const { path } =
      await compile(`public class Gone { } public interface IGone { void M(); } public class Heir : Gone { }
      public class User : IGone { public Heir? Make() => null; public int Kept; void IGone.M() { } }`);
    const { warnings, text } = await rebuild(path, { excludeTypes: ["*Gone"] });
    expect(warnings).toEqual([
      "Heir was left out, because it uses Gone, which is excluded.",
      "The interface IGone of User was left out, because it uses IGone, which is excluded.",
      "User.Make was left out, because it uses Heir, which is left out.",
    ]);
    expect(text).toMatch(/public int Kept;[^]*\/\/ User\.Make was left out/);
  });

  test("where an attribute uses its own internals", async () => {
    const { path } =
      await compile(`public class MarkAttribute : System.Attribute { public MarkAttribute() { } internal MarkAttribute(int a) { } }
      [Mark(1)] public class Marked { }`);
    expect((await rebuild(path)).warnings).toEqual([
      expect.stringMatching(/^The attribute MarkAttribute on Marked was left out/),
    ]);
  });

  test("from Visual Basic", async () => {
    const { path } = await compile({
      "Source.vb": `Public Class Grid
        Implements System.IDisposable
        Public Sub Close() Implements System.IDisposable.Dispose
        End Sub
        Public Shared ReadOnly Property Cell(row As Integer) As Integer
          Get
            Return 0
          End Get
        End Property
      End Class`,
    });
    expect((await rebuild(path)).warnings).toEqual([expect.stringMatching(/^Grid\.Cell was left out/)]);
  });

  test("where a name would be code", async () => {
    const { path } = await compile(
      "public class Safe { public int XXXXXXXXXXXXXXXX; public void M(int YYYYYYYY) { } }",
    );
    const bytes = readFileSync(path, "latin1")
      .replace("XXXXXXXXXXXXXXXX", "a;\n}class Evil{ ")
      .replace("YYYYYYYY", "b){}//  ");
    writeFileSync(path, bytes, "latin1");
    const { warnings, rebuilt } = await rebuild(path);
    expect([warnings.length, rebuilt.api.types.map(({ name }) => name)]).toEqual([2, ["Safe"]]);
  });
});

test.concurrent(
  "a package gets a project for each assembly, which dotnet build builds inside any repository",
  async () => {
    const dependency = await compile("public class Base { protected Base(int size) { } }", { name: "Acme.Core" });
    const library = await compile("public class Client() : Base(1) { public required string Name { get; init; } }", {
      references: [dependency.path],
    });
    const root = folderWith({
      "Acme.nupkg": packageBytes("Acme", "1.0.0", {
        "lib/net10.0/Acme.dll": library,
        "lib/net10.0/Acme.Core.dll": dependency,
      }),
      "Directory.Build.props": "<Project><Import Project='absent.props' /></Project>",
      "taken/notes.txt": "Mine.",
    });
    expect(await breakwater(root, ["reference", "Acme.nupkg", "--out", "out"], { PATH: "" })).toMatchObject({
      status: 0,
      stderr: "",
    });
    const { reference } = await import(join(distFolder, "index.js"));
    expect(await reference("Acme.nupkg", { cwd: root, out: "out" })).toMatchObject({
      files: expect.arrayContaining(["Reference.proj", "Acme/net10.0/Acme.csproj"]),
      warnings: [],
    });
    await mustRun(dotnet, ["build", "out", "--disable-build-servers"], { cwd: root });
    const rebuilt = "out/Acme/net10.0/bin/Debug/net10.0/Acme.dll";
    expect(await reportOf(root, ["diff", library.path, rebuilt, "--fail-on", "any"])).toMatchObject({
      status: 0,
      changes: [],
    });

    const refused = await breakwater(root, ["reference", library.path, "--out", "taken"]);
    expect([refused.status, refused.stderr, readdirSync(join(root, "taken"))]).toEqual([
      2,
      expect.stringContaining("notes.txt"),
      ["notes.txt"],
    ]);
  },
);
