import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { accessorId, memberId, memberKey, typeId } from "../../../../src/languages/dotnet/model/ids.js";
import { eraseType, formatType, parseType, substituteType } from "../../../../src/languages/dotnet/model/type-ref.js";
import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { compile } from "../support/compile.js";

const name = fc.string({ minLength: 1, unit: fc.constantFrom(..."Ab.+`\\<>,:[]*?!~()&^% é") });
const nullability = fc.constantFrom(undefined, "nullable", "not-null", "oblivious");
const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 4 },
    fc.record({
      kind: fc.constant("parameter"),
      owner: fc.constantFrom("type", "method"),
      index: fc.nat(20),
      nullability,
    }),
    fc.record({ kind: fc.constant("named"), name, arguments: fc.array(tie("type"), { maxLength: 3 }), nullability }),
    fc.record({
      kind: fc.constant("named"),
      name: fc.constant("System.ValueTuple`2"),
      arguments: fc.tuple(tie("type"), tie("type")),
      elementNames: fc.tuple(fc.constant(""), name),
    }),
    fc.record({ kind: fc.constant("array"), element: tie("type"), rank: fc.nat(3), nullability }),
    fc.record({ kind: fc.constant("pointer"), element: tie("type") }),
    fc.record({ kind: fc.constant("ref"), element: tie("type"), ref: fc.constantFrom("out", "ref readonly") }),
    fc.record({ kind: fc.constant("modified"), element: tie("type"), modifier: name, required: fc.boolean() }),
    fc.record({
      kind: fc.constant("function"),
      convention: name,
      types: fc.array(tie("type"), { minLength: 1, maxLength: 3 }),
    }),
  ),
}));

test("a type's text parses back to the type, whatever its names hold", () => {
  fc.assert(
    fc.property(type, (node) => void expect(parseType(formatType(node))).toEqual(node)),
    { seed: 1, numRuns: 500 },
  );
});

test("erasing leaves what the runtime sees", () => {
  expect(eraseType("System.ValueTuple`2<a:dynamic?,b:``0![0]~>")).toBe("System.ValueTuple`2<System.Object,``0[0]>");
});

test("substituting keeps a `?` only where the argument can have it", () => {
  expect(substituteType("Map`3<`0?,`1?,``0!>!", ["Text!", "Number"])).toBe("Map`3<Text?,Number,``0!>!");
  expect(substituteType("`0![0]!", ["Text?"])).toBe("Text?[0]!");
});

test("IDs are those that the compiler writes into documentation", async () => {
  const declarations = `
    public Box(int a) { }
    public const int Limit = 1;
    public event System.Action? Changed;
    public T this[int a, string[] b] => default!;
    public void Plain() { }
    public U Pick<U>(ref T a, out U[,][] b, in dynamic c, (int x, U y)? d) => throw null!;
    public unsafe void Point(void** a, nint b, System.Collections.Generic.Dictionary<T, int>.KeyCollection c) { }
    public static implicit operator T[](Box<T> a) => null!;
    public static Box<T> operator -(Box<T> a) => a;
    public static class Lid<V> {
    public static void Fit(Lid<V>.Hinge a, Box<V>.Lid<T>.Hinge b) { }
    public enum Hinge { } }`.replaceAll("\n", "\n/// .\n");
  const varargs = "\n/// .\npublic static class Old {\n/// .\npublic static void Vary(int a, __arglist) { } }";
  const { path, folder } = await compile(`namespace Acme;\n/// .\npublic class Box<T> {${declarations} }${varargs}`, {
    flags: ["-doc:Acme.xml"],
  });
  const documented = [...readFileSync(join(folder, "Acme.xml"), "utf8").matchAll(/member name="(.*?)"/g)].map(
    ([, id]) => id,
  );
  const { types } = readAssembly(path).api;
  const ids = types.flatMap((it) => [typeId(it.name), ...it.members.map((member) => memberId(it, member))]);
  expect(ids.sort()).toEqual(documented.sort());

  const [box] = types;
  expect(box.members.map((member) => memberKey(member))).toEqual(box.members.map(({ key }) => key));
  const indexer = box.members.find(({ name }) => name === "Item");
  expect(accessorId(box, indexer, "set")).toBe("M:Acme.Box`1.set_Item(System.Int32,System.String[],`0)");
});
