import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { accessorId, memberId, memberKey, typeId } from "../../../../src/languages/dotnet/model/ids.js";
import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { compile } from "../support/compile.js";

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
