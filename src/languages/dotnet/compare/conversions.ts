/** C#'s implicit conversions, as far as snapshots show them. Where they do not, the answer is no. */
import type { TypeRef } from "../api.js";
import { eraseType, formatType, parseType } from "../api/type-ref.js";
import type { Library } from "./library.js";

const generic = (name: string) => `System.Collections.Generic.${name}`;
const system = (name: string) => `System.${name}`;

/** Each converts to the next ones with the same type arguments, and on from there. */
const steps = new Map<string, string[]>([
  ...table(system, {
    SByte: "Int16",
    Byte: "Int16 UInt16",
    Char: "UInt16",
    Int16: "Int32",
    UInt16: "Int32 UInt32",
    Int32: "Int64 IntPtr",
    UInt32: "Int64 UInt64 UIntPtr",
    Int64: "Single Decimal",
    UInt64: "Single Decimal",
    Single: "Double",
    DateTime: "DateTimeOffset",
    "Span`1": "ReadOnlySpan`1",
    "Memory`1": "ReadOnlyMemory`1",
    "IO.Stream": "IDisposable IAsyncDisposable",
    "IO.FileStream": "IO.Stream",
    "IO.MemoryStream": "IO.Stream",
    "IO.StreamReader": "IO.TextReader",
    "IO.StreamWriter": "IO.TextWriter",
    "Globalization.CultureInfo": "IFormatProvider",
  }),
  ...table(generic, {
    "List`1": "IList`1 IReadOnlyList`1",
    "HashSet`1": "ISet`1 IReadOnlySet`1",
    "Dictionary`2": "IDictionary`2 IReadOnlyDictionary`2",
    "IList`1": "ICollection`1",
    "ISet`1": "ICollection`1",
    "IReadOnlyList`1": "IReadOnlyCollection`1",
    "IReadOnlySet`1": "IReadOnlyCollection`1",
    "ICollection`1": "IEnumerable`1",
    "IReadOnlyCollection`1": "IEnumerable`1",
  }),
]);
const arraySteps = [generic("IList`1"), generic("IReadOnlyList`1"), system("Span`1"), system("Memory`1")];
const unboxable = /^System\.(Void$|(ReadOnly)?Span`1<)|^\(|\*$/;

function table(qualify: (name: string) => string, rows: Record<string, string>): [string, string[]][] {
  return Object.entries(rows).map(([from, to]) => [qualify(from), to.split(" ").map(qualify)]);
}

/** For classes and interfaces: by inheritance alone. */
export function isSubtype(library: Library, source: TypeRef, target: TypeRef): boolean {
  const [from, to] = [library.ancestor(source).key, library.ancestor(target).key];
  return from === to || library.supertypes(from).has(to) || frameworkConversions(from).has(to);
}

export function converts(library: Library, source: TypeRef, target: TypeRef): boolean {
  const [from, to] = [library.ancestor(source), library.ancestor(target)];
  if (from.key === to.key) return true;
  if (to.key === "System.Object") return !unboxable.test(from.key) && !from.definition?.ref;
  const [wrapped] = to.name === "System.Nullable`1" ? to.arguments : [];
  if (wrapped) return converts(library, from.name === to.name ? (from.arguments[0] ?? source) : source, wrapped);
  if (isSubtype(library, source, target)) return true;
  return [from, to].some(
    ({ definition }) =>
      definition &&
      library
        .overloads(definition, "op_Implicit")
        .some(
          ({ type, parameters: [operand] = [] }) =>
            eraseType(type) === to.key && operand && eraseType(operand.type) === from.key,
        ),
  );
}

/** A snapshot describes a framework type only when something derives from it, so the common ones are known here. */
function frameworkConversions(type: TypeRef): Set<TypeRef> {
  const node = parseType(type);
  if (type === "System.String") return new Set(["System.ReadOnlySpan`1<System.Char>"]);
  if (node.kind !== "named" && !(node.kind === "array" && node.rank === 0)) return new Set();
  const names = new Set(node.kind === "named" ? steps.get(node.name) : arraySteps);
  for (const name of names) steps.get(name)?.forEach((step) => names.add(step));
  const typeArguments = node.kind === "named" ? node.arguments : [node.element];
  return new Set([...names].map((name) => formatType({ kind: "named", name, arguments: typeArguments })));
}
