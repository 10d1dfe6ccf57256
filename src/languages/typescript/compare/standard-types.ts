import type { Member, Named, Operation, Shape, Type } from "../model/api.js";
import { type Answer, answer, every, maybe, no, yes } from "../model/flow.js";
import type { Table } from "../model/table.js";
import { isKeyword, keyword, primitiveOf, unionOf, variantsOf } from "../model/types.js";

const typedArray = /\d(Clamped)?Array$/;
const iterators = ["IterableIterator", "Iterable", "Iterator"];
const asyncIterators = ["AsyncIterableIterator", "AsyncIterable", "AsyncIterator"];

/** The standard library's types that fit others by shape alone, with the same leading type arguments. */
const supertypes: Record<string, string[]> = {
  Array: ["Iterable", "ArrayLike"],
  Promise: ["PromiseLike"],
  Set: ["ReadonlySet", "Iterable"],
  ReadonlySet: ["Iterable"],
  Map: ["ReadonlyMap"],
  Generator: iterators,
  IterableIterator: iterators,
  ArrayIterator: iterators,
  SetIterator: iterators,
  MapIterator: iterators,
  AsyncGenerator: asyncIterators,
  AsyncIterableIterator: asyncIterators,
};

/** Undefined where nothing is known of the pair. Only the names of the standard library's members are in a snapshot. */
export function fitsStandardType(
  table: Table,
  source: Type,
  target: Named,
  fits: (source: Type, target: Type) => Answer,
): Answer | undefined {
  const { name, from } = table.get(target.ref);
  if (from !== "lib") return undefined;
  if (name === "Object") return yes;
  const primitive = source.kind === "keyword" ? source.name : primitiveOf(source);
  if (primitive === name.toLowerCase()) return yes;
  if (/^(Callable|Newable)?Function$/.test(name)) {
    const shape = table.shapeOf(source);
    return answer(shape !== undefined && shape.calls.length + shape.constructs.length > 0);
  }
  const [sourceName = "", args = []] = asStandard(table, source, primitive) ?? [];
  const listed = elementOf(sourceName, args);
  if (listed && name === "Iterable") return fits(listed, target.args[0] ?? listed);
  if (listed && typedArray.test(sourceName) && name === "ArrayLike") return fits(listed, target.args[0] ?? listed);
  if (
    name === "ArrayBufferView" &&
    target.args.length === 0 &&
    (typedArray.test(sourceName) || sourceName === "DataView")
  )
    return yes;
  if (Object.hasOwn(supertypes, sourceName) && supertypes[sourceName]?.includes(name)) {
    return every(target.args, (argument, index) => (args[index] ? fits(args[index], argument) : yes));
  }
  // Typed arrays share their members' names, but each has a tag of its own.
  return typedArray.test(name) && typedArray.test(sourceName) ? no : undefined;
}

/** What iterating gives, where that is not the first type argument. */
function elementOf(name: string, args: Type[]): Type | undefined {
  if (typedArray.test(name)) return keyword(name.startsWith("Big") ? "bigint" : "number");
  return /^(Readonly)?Map$/.test(name)
    ? { kind: "tuple", elements: args.map((type) => ({ name: "", type })) }
    : undefined;
}

function asStandard(table: Table, type: Type, primitive: string | undefined): [string, Type[]] | undefined {
  if (primitive === "string") return ["Array", [keyword("string")]];
  if (type.kind === "array") return ["Array", [type.element]];
  if (type.kind === "tuple") return ["Array", [unionOf(type.elements.map((element) => table.argumentType(element)))]];
  if (type.kind !== "named") return undefined;
  // A type that extends `Promise` or an array fits whatever its base fits.
  const family = table.get(type.ref).from === "lib" ? [type] : table.ancestors(type);
  const standard = family.find(({ ref }) => table.get(ref).from === "lib");
  if (standard) return [table.get(standard.ref).name, standard.args];
  const list = table.shapeOf(type)?.bases.find(({ kind }) => kind === "array");
  return list && asStandard(table, list, undefined);
}

/** Whether a literal, as it is written, is a value of a template literal type. */
export function matchesTemplate(table: Table, text: string, { texts, operands }: Operation): Answer {
  if (!text.startsWith('"')) return no;
  const holes = operands.map((operand) => table.resolve(operand));
  const escaped = texts.map((part) =>
    JSON.stringify(part)
      .slice(1, -1)
      .replace(/[^\w\s]/g, "\\$&"),
  );
  const pattern = escaped.map(
    (part, index) => part + (holes[index] ? (isKeyword(holes[index], "number") ? "-?[\\d.]+" : ".*") : ""),
  );
  if (!new RegExp(`^"${pattern.join("")}"$`).test(text)) return no;
  return holes.every((hole) => isKeyword(hole, "string", "number")) ? yes : maybe;
}

/** Every function has these members, without declaring them. */
export function isImplied({ name }: Member, { calls, constructs }: Shape): boolean {
  return calls.length + constructs.length > 0 && /^(prototype|name|length|apply|bind|call|toString)$/.test(name);
}

/** `ReturnType<typeof setTimeout>` is read as a number, but it is Node's type for consumers who could use that before. */
export function withNodeTimer(table: Table, oldType: Type, newType: Type): Type {
  const isStandard = (type: Type | undefined, name: RegExp) =>
    type?.kind === "named" && table.get(type.ref).from === "lib" && name.test(table.get(type.ref).name);
  const isPortable = (type: Type) =>
    type.kind === "computed" &&
    type.written.kind === "named" &&
    isStandard(type.written, /^ReturnType$/) &&
    isStandard(type.written.args[0], /^set(Timeout|Interval)$/);
  const variants = variantsOf(newType);
  const timer = variants.some(isPortable) && variantsOf(oldType).find((it) => isStandard(it, /^NodeJS\.Timeout$/));
  return timer ? unionOf(variants.map((variant) => (isPortable(variant) ? timer : variant))) : newType;
}

/** As in `string & { _?: never }`, which takes any string but keeps the literals beside it as suggestions. */
export function isOpenPrimitive(table: Table, type: Type): boolean {
  if (type.kind !== "intersection") return false;
  const others = type.types.filter((part) => !isKeyword(part, "string", "number"));
  const isMarker = (part: Type) => {
    const shape = table.shapeOf(part);
    if (!shape || shape.calls.length + shape.constructs.length > 0) return false;
    return shape.members.every(({ name, optional }) => optional && name.startsWith("_"));
  };
  return others.length === type.types.length - 1 && others.every(isMarker);
}
