import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { acknowledged, comparisonOf, describeFinding } from "./fixtures.js";

const comparison = await comparisonOf(
  `namespace Acme {
    public class Lid { }
    public class Box<T> {
      public const int Max = 8;
      public int Size { get; set; }
      public int Count() => 0;
      public void Grow(int by) { }
      public void Drop() { }
      public void Drop(string reason) { }
      public virtual void Open(string key, int tries = 1) { }
      public string Label() => "";
      public void Rest() { }
    }
    public class Crate : System.IDisposable { public void Dispose() { } }
    public enum Mode { On = 1 }
  }`,
  `namespace Acme {
    public class Box<T> {
      public const int Max = 9;
      public int Size { get; }
      public long Count() => 0;
      public void Grow(int by, bool fast) { }
      public void Drop() { }
      public void Open(string code, int tries = 2) { }
      public string? Label() => "";
      [System.Obsolete] public void Rest() { }
      public (int Width, int[] Tail) this[System.Collections.Generic.List<T> items] => default;
      public static bool operator <(Box<T> left, Box<T> right) => true;
      public static bool operator >(Box<T> left, Box<T> right) => true;
      public static implicit operator int(Box<T> box) => 0;
      public class Strap { public event System.Action? Snapped; public U? Find<U>(ref U item) where U : class => null; }
    }
    public sealed class Crate { public void Dispose() { } }
    public enum Mode { On = 1, Off = -2 }
    public delegate void Handler(int code);
  }`,
);

const publicApi = {
  "type-removed Lid": [["Acme.Lid", "Acme.Lid.Lid() -> void"], []],
  "constant-changed Box<T>.Max": [["const Acme.Box<T>.Max = 8 -> int"], ["const Acme.Box<T>.Max = 9 -> int"]],
  "accessor-removed Box<T>.Size set": [["Acme.Box<T>.Size.set -> void"], []],
  "member-type-changed Box<T>.Count": [["Acme.Box<T>.Count() -> int"], ["Acme.Box<T>.Count() -> long"]],
  "parameter-added Box<T>.Grow fast": [
    ["Acme.Box<T>.Grow(int by) -> void"],
    ["Acme.Box<T>.Grow(int by, bool fast) -> void"],
  ],
  "member-removed Box<T>.Drop": [["Acme.Box<T>.Drop(string! reason) -> void"], []],
  "nullability-warns Box<T>.Label": [["Acme.Box<T>.Label() -> string!"], ["Acme.Box<T>.Label() -> string?"]],
  "member-added Box<T>.this[]": [
    [],
    ["Acme.Box<T>.this[System.Collections.Generic.List<T>! items].get -> (int Width, int[]! Tail)"],
  ],
  "member-added Box<T>.operator <": [
    [],
    ["static Acme.Box<T>.operator <(Acme.Box<T>! left, Acme.Box<T>! right) -> bool"],
  ],
  "member-added Box<T>.operator int": [[], ["static Acme.Box<T>.implicit operator int(Acme.Box<T>! box) -> int"]],
  "member-added Mode.Off": [[], ["Acme.Mode.Off = -2 -> Acme.Mode"]],
  "type-added Handler": [[], ["Acme.Handler", "virtual Acme.Handler.Invoke(int code) -> void"]],
  "type-added Box<T>.Strap": [
    [],
    [
      "Acme.Box<T>.Strap",
      "Acme.Box<T>.Strap.Strap() -> void",
      "Acme.Box<T>.Strap.Snapped -> System.Action?",
      "Acme.Box<T>.Strap.Find<U>(ref U! item) -> U?",
    ],
  ],
};
const open = "virtual Acme.Box<T>.Open(string! key, int tries = 1) -> void";

describe("PublicAPI.Shipped.txt and PublicAPI.Unshipped.txt", () => {
  const kept = [
    "Acme.Box<T>",
    "Acme.Box<T>.Size.get -> int",
    "Acme.Box<T>.Drop() -> void",
    "Acme.Box<T>.Rest() -> void",
    "Acme.Crate",
    open,
  ];
  const shippedLines = [...kept, ...Object.values(publicApi).flatMap(([old]) => old)];
  const text = (lines) => ["#nullable enable", ...lines, ""].join("\n");
  const edit = (removed, added, folder = "src/Acme") => ({
    [`${folder}/PublicAPI.Shipped.txt`]: text(shippedLines),
    [`${folder}/PublicAPI.Unshipped.txt`]: [text([]), text([...removed.map((line) => `*REMOVED*${line}`), ...added])],
  });

  test("any set of edits acknowledges just its own changes", async () => {
    const property = fc.asyncProperty(fc.subarray(Object.keys(publicApi)), async (changes) => {
      const [removed, added] = [0, 1].map((side) => changes.flatMap((change) => publicApi[change][side]));
      expect(await acknowledged(comparison, edit(removed, added))).toEqual(changes.toSorted());
    });
    await fc.assert(property, { seed: 5, numRuns: 60, examples: [[Object.keys(publicApi)]] });
  });

  test.each([
    ["Acme.Box<T>.Open(string! key, int tries = 1) -> void", ["virtual-removed Box<T>.Open"]],
    ["virtual Acme.Box<T>.Open(string! code, int tries = 1) -> void", ["parameter-renamed Box<T>.Open key"]],
    ["virtual Acme.Box<T>.Open(string! key, int tries = 2) -> void", ["default-changed Box<T>.Open tries"]],
    ["virtual Acme.Box<T>.Open(string! other, int tries = 3) -> void", []],
  ])("of several changes to one member, %s records its own", async (line, expected) => {
    expect(await acknowledged(comparison, edit([open], [line]))).toEqual(expected);
  });

  test.each([
    ["a wrong new line", edit(["Acme.Box<T>.Count() -> int"], ["Acme.Box<T>.Count() -> short"])],
    ["a new line beside the old", edit([], ["Acme.Box<T>.Grow(int by, bool fast) -> void"])],
    ["a type without its members", edit([], ["Acme.Box<T>.Strap"])],
    ["another project's file", edit(["Acme.Lid"], [], "src/Other")],
    ["a deleted file", { "src/Acme/PublicAPI.Shipped.txt": [text(shippedLines), undefined] }],
    [
      "a file that was out of date in the right way",
      { "src/Acme/PublicAPI.Shipped.txt": [text(["Acme.Handler"]), text(["Acme.Handler", ""])] },
    ],
    [
      "lines that move to the shipped file",
      {
        "src/Acme/PublicAPI.Shipped.txt": [text([]), text(["Acme.Lid", "Acme.Handler"])],
        "src/Acme/PublicAPI.Unshipped.txt": [text(["Acme.Lid", "Acme.Handler"]), text([])],
      },
    ],
    ["another framework's file", { ...edit([], [], "src/Acme/net10.0"), ...edit(["Acme.Lid"], [], "src/Acme/net48") }],
  ])("%s acknowledges nothing", async (_name, files) => {
    expect(await acknowledged(comparison, files)).toEqual([]);
  });

  test("where a framework's files are deleted, those of the nearest framework count", async () => {
    const files = {
      "src/Acme/net10.0/PublicAPI.Shipped.txt": [text(["Acme.Lid"]), undefined],
      "src/Acme/net6.0/PublicAPI.Shipped.txt": [text(["Acme.Lid"]), text([])],
    };
    expect(await acknowledged(comparison, files)).toEqual(["type-removed Lid"]);
  });

  test("the ID before a line stands for [Experimental]", async () => {
    const source = (mark) =>
      `namespace Acme { ${mark} public class Lid { } public class Box { ${mark} public void Open() { } } }`;
    const stabilized = await comparisonOf(
      source('[System.Diagnostics.CodeAnalysis.Experimental("EXP001")]'),
      source(""),
    );
    const lines = (type, method) => text([`${type}Acme.Lid`, `${method}Acme.Box.Open() -> void`]);
    const after = (next) =>
      acknowledged(stabilized, { "src/Acme/PublicAPI.Shipped.txt": [lines("[EXP001]", "[EXP001]"), next] });
    expect(await after(lines("", "[EXP001]"))).toEqual(["experimental-removed Lid"]);
    expect(await after(lines("[EXP001]", ""))).toEqual(["experimental-removed Box.Open"]);
  });

  test("a framework's own file counts", async () => {
    const files = {
      ...edit(["Acme.Lid"], [], "src/Acme/PublicAPI/net10.0"),
      ...edit([], [], "src/Acme/PublicAPI/netstandard2.0"),
    };
    expect(await acknowledged(comparison, files)).toEqual(["type-removed Lid"]);
  });
});

describe("the files of PublicApiGenerator", () => {
  const before = `[assembly: System.Runtime.Versioning.TargetFramework(".NETCoreApp,Version=v10.0")]
namespace Acme
{
    public class Box<T>
    {
        public const int Max = 8;
        public Box() { }
        public int Size { get; set; }
        public int Count() { }
        public void Drop() { }
        public void Drop(string reason) { }
        public void Grow(int by) { }
        public string Label() { }
        public virtual void Open(string key, int tries = 1) { }
        public void Rest() { }
    }
    public class Crate : System.IDisposable
    {
        public Crate() { }
        public void Dispose() { }
    }
    public class Lid { public Lid() { } }
    public enum Mode
    {
        On = 1,
    }
}`;
  const after = `namespace Acme
{
    public class Box<T>
    {
        public const int Max = 9;
        public Box() { }
        [System.Runtime.CompilerServices.TupleElementNames(new string[] {
                "Width",
                "Tail"})]
        public System.ValueTuple<int, int[]> this[System.Collections.Generic.List<T> items] { get; }
        public int Size { get; }
        public long Count() { }
        public void Drop() { }
        public void Grow(int by, bool fast) { }
        public string? Label() { }
        public void Open(string code, int tries = 2) { }
        [System.Obsolete]
        public void Rest() { }
        public static int op_Implicit(Acme.Box<T> box) { }
        public static bool operator <(Acme.Box<T> left, Acme.Box<T> right) { }
        public static bool operator >(Acme.Box<T> left, Acme.Box<T> right) { }
        public class Strap
        {
            public Strap() { }
            public event System.Action? Snapped;
            public U? Find<U>(ref U item)
                where U :  class { }
        }
    }
    public sealed class Crate
    {
        public Crate() { }
        public void Dispose() { }
    }
    public delegate void Handler(int code);
    public enum Mode
    {
        On = 1,
        Off = -2,
    }
}`;
  const all = comparison.findings.map(describeFinding).sort();

  test.each(["test/Api/Acme.approved.txt", "test/Api/Tests.Approve.DotNet10_0.verified.cs"])(
    "%s, written anew, acknowledges all",
    async (path) => {
      expect(await acknowledged(comparison, { [path]: [before, after] })).toEqual(all);
    },
  );

  test.each([
    ["public class Crate", "public sealed class Crate", ["type-sealed Crate"]],
    [" : System.IDisposable", "", ["interface-removed Crate System.IDisposable"]],
    [" : System.IDisposable", " : System.IDisposable, System.ICloneable", []],
    ["public void Rest", "[System.Obsolete] public void Rest", ["obsolete-added Box<T>.Rest"]],
    ["public void Rest", "[System.CLSCompliant(false)] public void Rest", []],
    ["public void Drop() { }", "", []],
    ["Max = 8", "Max = 10", []],
  ])("replacing %j by %j acknowledges %j", async (old, next, expected) => {
    expect(await acknowledged(comparison, { "test/Acme.approved.txt": [before, before.replace(old, next)] })).toEqual(
      expected,
    );
  });

  test("a file for another assembly or framework acknowledges nothing", async () => {
    expect(
      await acknowledged(comparison, {
        "test/Acme.approved.txt": before,
        "test/Acme.Signed.approved.txt": [before, after],
      }),
    ).toEqual([]);
    expect(
      await acknowledged(comparison, {
        "Api.DotNet10_0.verified.txt": before,
        "Api.Net4_8.verified.txt": [before, after],
      }),
    ).toEqual([]);
  });

  test("any other text is read without error, and acknowledges nothing", async () => {
    const text = fc.array(fc.constantFrom(..."{}()[]<>;,.=\"'\n ", "class", "this", "operator", "->", "where", "A"), {
      maxLength: 30,
    });
    const property = fc.asyncProperty(text, async (pieces) => {
      const edit = ["", pieces.join(" ")];
      expect(
        await acknowledged(comparison, { "a.verified.txt": edit, "src/Acme/PublicAPI.Shipped.txt": edit }),
      ).toEqual([]);
    });
    await fc.assert(property, { seed: 9, numRuns: 300 });
  });
});
