import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import {
  listApi,
  memberSignature,
  symbolName,
  typeLines,
  typeSignature,
} from "../../../../src/languages/dotnet/listing/index.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { compile } from "../support/compile.js";
import { cases, source } from "./csharp-cases.js";

let debug, release, api;
beforeAll(async () => {
  [debug, release] = await Promise.all([
    compile(source, { flags: ["-debug:portable", "-define:DEBUG", "-refout:Reference.dll"] }),
    compile(source, { flags: ["-optimize"] }),
  ]);
  api = readAssembly(debug.path).api;
});

test.each(cases.map((entry, index) => ({ ...entry, namespace: `Case${index}` })))(
  "lists $name",
  ({ namespace, lines }) => {
    const listed = listApi({ ...api, types: api.types.filter((type) => type.namespace === namespace) }).slice(1);
    const namespaces = /\b(Case\d+|System(\.(Collections|Generic|Threading|Tasks|Runtime|InteropServices))*)\./g;
    expect(listed.map((line) => line.replace(namespaces, ""))).toEqual(lines.trim().split(/\n\s*/));
  },
);

test("a line names its namespace and type, so that it makes sense alone", () => {
  expect(listApi(api)).toContain("public sealed class Case0.Circle : Case0.Shape, System.IDisposable");
  expect(listApi(api)).toContain("public virtual event System.Action? Case2.A.Changed");
});

test("a reference assembly and an optimised build list as the debug build does", () => {
  expect(listApi(readAssembly(join(debug.folder, "Reference.dll")).api)).toEqual(listApi(api));
  expect(listApi(readAssembly(release.path).api)).toEqual(listApi(api));
});

test("the API is plain JSON, and its order matters only in a struct", () => {
  const copy = JSON.parse(JSON.stringify(api));
  expect(copy).toStrictEqual(api);
  for (const type of copy.types.reverse()) if (type.kind !== "struct") type.members.reverse();
  expect(listApi(copy)).toEqual(listApi(api));
});

describe("the surface", () => {
  const listWith = (surface) =>
    listApi(readAssembly(debug.path, { surface: { ...wholeSurface, ...surface } }).api).join("\n");

  test("takes internals in, but nothing that the compiler generated", () => {
    const listing = listWith({ internals: true });
    expect(listing).toContain("internal class Case0.Hidden\n");
    expect(listing).toContain("protected internal int Case1.Open.Both\nprivate protected int Case1.Open.Neither");
    expect(listing).not.toMatch(/Local|<\w*>\w*__|Embedded|<Module>/);
  });

  test.each(["Outer", "Outer`1", "Case3.Outer", "*.Out*"])("leaves out the type %s with those in it", (pattern) => {
    expect(listWith({ excludeTypes: [pattern] })).not.toContain("Case3.");
  });

  test.each(["Flags", "FlagsAttribute", "System.FlagsAttribute"])("leaves out the attribute %s", (pattern) => {
    expect(listWith({ excludeAttributes: [pattern] })).toContain("\npublic enum Case0.Mode");
  });

  test("keeps what keywords are made of, whatever attributes it leaves out", () => {
    const listing = listWith({ excludeAttributes: ["*"] });
    expect(listing).toContain("public required string Case10.M.Name");
    expect(listing).not.toMatch(/Obsolete|Serializable/);
  });
});

test.each([
  [
    "Case3.Outer`1+Inner`1",
    undefined,
    "Outer<K>.Inner<V>",
    "public static class Inner<V> where K : notnull where V : class?, IComparable<K>, new()",
  ],
  ["Case0.Reader`1", "Invoke", "Reader<T>", "public delegate ref readonly T Reader<T>(out int count) where T : struct"],
  ["Case4.I", "F", "I.F", "public List<string> F(object value)"],
  ["Case10.M", ".ctor", "M.M", "public M()"],
  ["Case10.M", "Item", "M.this[]", "public ref readonly int this[string? key, params int[] more] { get; }"],
  ["Case10.M", "op_Implicit", "M.operator M", "public static implicit operator M(int value)"],
])("a finding shows %s %s in short", (typeName, memberName, symbol, signature) => {
  const type = api.types.find(({ name }) => name === typeName);
  const member = type.members.find(({ name }) => name === memberName);
  expect(symbolName(type, member)).toBe(symbol);
  expect(member ? memberSignature(type, member) : typeSignature(type)).toBe(signature);
});

test("a name cannot break its line", () => {
  const type = { kind: "class", name: "A\nB ", namespace: "", visibility: "public", members: [] };
  expect(typeLines(type)).toEqual(["public class A\ufffdB\ufffd"]);
});
