import fc from "fast-check";
import { expect, test } from "vitest";
import { eraseType, formatType, parseType, substituteType } from "../../../../src/languages/dotnet/model/type-ref.js";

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
