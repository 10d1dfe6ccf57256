/**
 * The conversions of numbers, strings and arrays, which no assembly declares. Those of the most common framework types are
 * here too, for types that the API does not mention, and for assemblies that are read on a machine without .NET.
 */
import type { TypeRef } from "./api.js";
import type { TypeNode } from "./type-node.js";
import { formatType } from "./type-ref.js";

const generic = (name: string) => `System.Collections.Generic.${name}`;
const system = (name: string) => `System.${name}`;
const lists = "Collections.Generic.IList`1 Collections.Generic.IReadOnlyList`1";
const dictionaries = "Collections.Generic.IDictionary`2 Collections.Generic.IReadOnlyDictionary`2";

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
    "IO.StringReader": "IO.TextReader",
    "IO.StringWriter": "IO.TextWriter",
    "IO.FileInfo": "IO.FileSystemInfo",
    "IO.DirectoryInfo": "IO.FileSystemInfo",
    "Globalization.CultureInfo": "IFormatProvider",
    Type: "Reflection.MemberInfo",
    "Reflection.MethodInfo": "Reflection.MethodBase",
    "Reflection.ConstructorInfo": "Reflection.MethodBase",
    "Reflection.MethodBase": "Reflection.MemberInfo",
    "Reflection.PropertyInfo": "Reflection.MemberInfo",
    "Reflection.FieldInfo": "Reflection.MemberInfo",
    "Collections.IList": "Collections.ICollection",
    "Collections.IDictionary": "Collections.ICollection",
    "Collections.ICollection": "Collections.IEnumerable",
    "Collections.ObjectModel.ObservableCollection`1": "Collections.ObjectModel.Collection`1",
    "Collections.ObjectModel.Collection`1": lists,
    "Collections.ObjectModel.ReadOnlyCollection`1": lists,
    "Collections.Immutable.ImmutableArray`1": lists,
    "Collections.Immutable.ImmutableList`1": lists,
    "Collections.Immutable.ImmutableDictionary`2": dictionaries,
    "Collections.Concurrent.ConcurrentDictionary`2": dictionaries,
    "Linq.IQueryable`1": "Collections.Generic.IEnumerable`1",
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

function table(qualify: (name: string) => string, rows: Record<string, string>): [string, string[]][] {
  return Object.entries(rows).map(([from, to]) => [qualify(from), to.split(" ").map(qualify)]);
}

/** The types that this one converts to. Type arguments keep their annotations. */
export function frameworkConversions(node: TypeNode): TypeRef[] {
  if (node.kind !== "named" && !(node.kind === "array" && node.rank === 0)) return [];
  const names = new Set(node.kind === "named" ? [node.name] : arraySteps);
  for (const name of names) steps.get(name)?.forEach((step) => names.add(step));
  const typeArguments = node.kind === "named" ? node.arguments : [node.element];
  return [...names].flatMap((name) => [
    formatType({ kind: "named", name, arguments: typeArguments }),
    ...withOtherArguments(name, typeArguments.map(formatType)),
  ]);
}

function withOtherArguments(name: string, typeArguments: TypeRef[]): TypeRef[] {
  const sequenceOf = (item: TypeRef) => [generic(`IEnumerable\`1<${item}>`), system("Collections.IEnumerable")];
  if (name === system("String")) return [system("ReadOnlySpan`1<System.Char>"), ...sequenceOf(system("Char"))];
  if (name === generic("IEnumerable`1")) return [system("Collections.IEnumerable")];
  if (name.endsWith("Dictionary`2")) {
    const pair = generic(`KeyValuePair\`2<${typeArguments.join()}>`);
    const collection = name.includes("ReadOnly") ? "IReadOnlyCollection" : "ICollection";
    return [generic(`${collection}\`1<${pair}>`), ...sequenceOf(pair)];
  }
  if (name === system("Threading.Tasks.Task`1")) return [system("Threading.Tasks.Task")];
  // The framework names these after their base.
  const base = /^System\..*(Exception|EventArgs|Attribute)$/.exec(name)?.[1];
  return base ? [system(base)] : [];
}

const covariant =
  /^System\.(Collections\.Generic\.I(Async)?Enumera(ble|tor)|Collections\.Generic\.IReadOnly(List|Collection)|Linq\.IQueryable|IObservable)`1$/;
const contravariant =
  /^System\.(Action|Predicate|Comparison|IComparable|IObserver|IProgress|Collections\.Generic\.I(Equality)?Comparer)`/;

export function frameworkVariance(name: string, index: number): "in" | "out" | undefined {
  if (name.startsWith(system("Func`"))) return name === system(`Func\`${index + 1}`) ? "out" : "in";
  if (covariant.test(name)) return "out";
  return contravariant.test(name) ? "in" : undefined;
}
