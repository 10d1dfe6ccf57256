import { join } from "node:path";
import { expect, test } from "vitest";
import { dotnet } from "../../../../src/languages/dotnet/index.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { folderWith } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";
import { compile } from "../support/compile.js";
import { describeFinding } from "./fixtures.js";

// All but the shapes and values here is beyond what a baseline can tell.
const assembly = await compile(`
  using System; using System.Collections.Generic;
  [assembly: System.Reflection.AssemblyVersion("2.0.0.0"), CLSCompliant(false)]
  namespace Acme {
    [Obsolete] public class Box<TItem> : IEnumerable<TItem> where TItem : class, new() {
      public const string Name = "a\\"b";
      public const double Third = 1.0 / 3;
      public const decimal Price = 1.5m;
      public string? Label { get; protected init; }
      public event EventHandler? Opened;
      public virtual (int Width, dynamic Tail) Find<TKey>(in TKey key, int[,] grid, int? limit = null, bool deep = true) => default;
      public Dictionary<string, TItem>.Enumerator Entries() => default;
      public IEnumerator<TItem> GetEnumerator() => null!;
      System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => null!;
      public readonly struct Strap { private readonly string hidden; }
    }
    public interface IPacker<in T> : IDisposable { void Pack(T item); }
    [Flags] public enum Mode : byte { On = 1 }
    public delegate void Handler(int code);
  }
  namespace Acme.Internal { public class Plumbing { } }`);

const parameters = (types) =>
  Object.entries(types).map(([Name, Type]) => (typeof Type === "string" ? { Name, Type } : { Name, ...Type }));
const method = (Name, ReturnType, types = {}, rest = {}) => ({
  Kind: "Method",
  Name,
  ReturnType,
  Parameters: parameters(types),
  Visibility: "Public",
  GenericParameter: [],
  ...rest,
});
const field = (Name, ReturnType, rest) => ({
  Kind: "Field",
  Name,
  ReturnType,
  Static: true,
  Visibility: "Public",
  ...rest,
});
const generic = (ParameterName, rest = {}) => [
  { ParameterName, ParameterPosition: 0, BaseTypeOrInterfaces: [], ...rest },
];
const box = { GenericParameters: generic("TItem", { Class: true, New: true }), Visibility: "Public" };
const handler = { value: "System.EventHandler" };

const baseline = JSON.stringify({
  AssemblyIdentity: "Acme, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null",
  Types: [
    {
      ...box,
      Name: "Acme.Box<T0>",
      Kind: "Class",
      ImplementedInterfaces: ["System.Collections.Generic.IEnumerable<T0>"],
      Members: [
        { Kind: "Constructor", Name: ".ctor", Parameters: [], Visibility: "Public" },
        field("Name", "System.String", { Constant: true, Literal: '"a"b"' }),
        field("Third", "System.Double", { Constant: true, Literal: "0.333333333333333" }),
        field("Price", "System.Decimal", { ReadOnly: true }),
        method("get_Label", "System.String"),
        method("set_Label", "System.Void", { value: "System.String" }, { Visibility: "Protected" }),
        method("add_Opened", "System.Void", handler),
        method("remove_Opened", "System.Void", handler),
        method(
          "Find<T0>",
          "System.ValueTuple<System.Int32, System.Object>",
          {
            key: { Type: "T0", Direction: "Ref" },
            grid: "System.Int32[]",
            limit: { Type: "System.Nullable<System.Int32>", DefaultValue: "default(System.Nullable<System.Int32>)" },
            deep: { Type: "System.Boolean", DefaultValue: "True" },
          },
          { Virtual: true, GenericParameter: generic("TKey") },
        ),
        method("Entries", "System.Collections.Generic.Dictionary<T0, T1>+Enumerator"),
        method("GetEnumerator", "System.Collections.Generic.IEnumerator<T0>", {}, { Sealed: true, Virtual: true }),
      ],
    },
    { ...box, Name: "Acme.Box<T0>+Strap", Kind: "Struct", Sealed: true, Members: [] },
    {
      Name: "Acme.IPacker<T0>",
      Kind: "Interface",
      Abstract: true,
      ImplementedInterfaces: ["System.IDisposable"],
      GenericParameters: generic("T"),
      Members: [method("Pack", "System.Void", { item: "T0" }, { Visibility: undefined })],
    },
    {
      Name: "Acme.Mode",
      Kind: "Enumeration",
      Sealed: true,
      BaseType: "System.Byte",
      Members: [{ Kind: "Field", Name: "On", Literal: "1" }],
    },
    {
      Name: "Acme.Handler",
      Kind: "Class",
      Sealed: true,
      BaseType: "System.MulticastDelegate",
      Members: [
        method("Invoke", "System.Void", { code: "System.Int32" }, { Virtual: true }),
        method("EndInvoke", "System.Void", { result: "System.IAsyncResult" }, { Virtual: true }),
      ],
    },
  ],
});

async function changesSince(text, surface = wholeSurface) {
  const path = join(folderWith({ "baseline.netcore.json": text }), "baseline.netcore.json");
  const [[old], [next]] = await Promise.all(
    [path, assembly.path].map((input) => dotnet.snapshotInput(input, testContext({ surface }))),
  );
  const { findings, unchecked } = dotnet.compare(JSON.parse(JSON.stringify(old)), next);
  expect(unchecked).toEqual([]);
  return findings.map(describeFinding).sort();
}

test("what a baseline cannot tell is no change", async () => {
  expect(await changesSince(`\uFEFF${baseline}`)).toEqual([]);
  expect(await changesSince(baseline, { ...wholeSurface, excludeTypes: ["Box"] })).toEqual([]);
});

test.each([
  ['"Acme.Mode"', '"Acme.Kind"', ["type-added Mode", "type-removed Kind"]],
  ['"Literal":"1"', '"Literal":"2"', ["enum-value-changed Mode.On"]],
  ['"Visibility":"Protected"', '"Visibility":"Public"', ["visibility-reduced Box<TItem>.Label set"]],
  ['"Name":"code"', '"Name":"status"', ["parameter-renamed Handler status"]],
  ['"True"', '"False"', ["default-changed Box<TItem>.Find deep"]],
  ['"Name":"Entries"', '"Name":"Entries","Virtual":true', ["virtual-removed Box<TItem>.Entries"]],
  ['"Name":"Pack"', '"Name":"Wrap"', ["interface-member-added IPacker<T>.Pack", "member-removed IPacker<T>.Wrap"]],
  ['IEnumerable<T0>"]', 'IEnumerable<T0>","System.ICloneable"]', ["interface-removed Box<TItem> System.ICloneable"]],
])("with %s as %s, the change shows", async (old, next, expected) => {
  expect(await changesSince(baseline.replace(old, next))).toEqual(expected);
});

test.each([
  ["{", "is not valid JSON"],
  ['{ "AssemblyIdentity": "Acme", "Types": [{ "Name": 1 }] }', "is not in ApiCheck's format (Types.0.Name"],
])("%s is an error", async (text, message) => {
  await expect(changesSince(text)).rejects.toThrow(`baseline.netcore.json ${message}`);
});

test("a baseline's unknown target is served by the newest that fits", () => {
  const available = ["net48", "net8.0", "netstandard2.0"];
  expect(["netcore", "netframework"].map((target) => dotnet.servingTarget(target, available))).toEqual([
    "net8.0",
    "net48",
  ]);
});
