"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  defaultChanged: () => defaultChanged,
  defaultRemoved: () => defaultRemoved,
  frameworkDropped: () => frameworkDropped,
  nullabilityAttributes: () => nullabilityAttributes,
  ownTypeParameters: () => ownTypeParameters,
  ruleSet: () => ruleSet,
  rulesById: () => rulesById,
  same: () => same,
  setsRequiredMembers: () => setsRequiredMembers,
  the: () => the
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FXDQ2QWT = require("./chunk-FXDQ2QWT.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_GSKXSOKP = require("./chunk-GSKXSOKP.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var breaksSourceAndBinary = { severity: "breaking", breaks: ["source", "binary"] };
var breaksBinary = { severity: "breaking", breaks: ["binary"] };
var breaksBehavior = { severity: "breaking", breaks: ["behavior"] };
var mayBreakBehavior = { severity: "review", breaks: ["behavior"] };
var needsReview = { severity: "review", breaks: [] };
var aboutAttributes = { apiCompat: ["CP0014", "CP0015", "CP0016"], listingPart: "attributes" };
function oncePerPair(compute) {
  const known = /* @__PURE__ */ new WeakMap();
  return (pair) => {
    const result = known.get(pair) ?? compute(pair);
    known.set(pair, result);
    return result;
  };
}
var assemblyKeyChanged = {
  id: "dotnet/assembly-key-changed",
  ...breaksBinary,
  reason: "The public key is part of the assembly's identity, so .NET Framework does not load the new assembly in place of the old one.",
  advice: "Sign with the same key as before.",
  apiCompat: ["CP0003"],
  assembly({ old, new: next }) {
    const [from, to] = [old.assembly.publicKeyToken, next.assembly.publicKeyToken];
    if (from === to) return void 0;
    if (!from) return { message: "the assembly is now strong-named", severity: "review" };
    return to ? `the public key token changed from ${from} to ${to}` : "the assembly is no longer strong-named";
  }
};
var assemblyCultureChanged = {
  id: "dotnet/assembly-culture-changed",
  ...breaksBinary,
  reason: "The culture is part of the assembly's identity, so already compiled consumers no longer find the assembly.",
  advice: "Leave AssemblyCulture empty. Use NeutralResourcesLanguage to specify the language of the assembly's resources.",
  apiCompat: ["CP0003"],
  assembly({ old, new: next }) {
    const [from = "neutral", to = "neutral"] = [old.assembly.culture, next.assembly.culture];
    return from.toLowerCase() !== to.toLowerCase() && `the assembly's culture changed from ${from} to ${to}`;
  }
};
var assemblyVersionLowered = {
  id: "dotnet/assembly-version-lowered",
  ...breaksBinary,
  reason: "The runtime does not load an assembly whose version is lower than the one that a consumer was built against.",
  advice: "Keep or increase AssemblyVersion.",
  mayBeUnlisted: true,
  apiCompat: ["CP0003"],
  assembly({ old, new: next }) {
    const [from, to] = [old.assembly.version, next.assembly.version];
    if (!from || !to) return void 0;
    const numbers = to.split(".").map(Number);
    const step = from.split(".").map((part, index) => (numbers[index] ?? 0) - Number(part)).find(Boolean) ?? 0;
    return step < 0 && `the assembly's version went down from ${from} to ${to}`;
  }
};
var initMarkerMoved = {
  id: "dotnet/init-marker-moved",
  ...breaksBinary,
  reason: "The signature of an `init` accessor references the type IsExternalInit. Already compiled callers do not find the accessor if that type moves to another assembly.",
  advice: "For frameworks that include the type, add [assembly: TypeForwardedTo(typeof(IsExternalInit))]. Alternatively, keep your own copy for every framework.",
  mayBeUnlisted: true,
  describeAssembly: ({ assembly, initMarker }) => [
    `IsExternalInit in ${initMarker === "own" ? assembly.name : "another assembly"}`
  ],
  assembly({ old, new: next }) {
    const [from, to] = [old.initMarker, next.initMarker];
    const stays = from === "own" ? to === "own" || to === "forwarded" : to !== "own";
    if (!from || !to || from === "other" || stays) return void 0;
    const kept = new Set(initProperties(next));
    const affected = initProperties(old).filter((name) => kept.has(name)).length;
    const where = from === "own" ? "is no longer declared in this assembly" : "is now declared in this assembly";
    const accessors = affected === 1 ? "1 init accessor" : `${affected} init accessors`;
    return affected > 0 && `the type IsExternalInit ${where}, which changes the signature of ${accessors}`;
  }
};
function initProperties({ types }) {
  return types.flatMap(
    ({ name, members }) => members.filter(({ setter }) => setter?.init).map(({ key }) => `${name} ${key}`)
  );
}
var dependencyTypesMoved = {
  id: "dotnet/dependency-types-moved",
  severity: "review",
  breaks: ["binary"],
  reason: "A signature identifies each type by its name and its assembly. Already compiled callers do not find the members that use these types, unless the old assembly forwards the types.",
  advice: "If you replaced a dependency with another package that has the same types, release a new major version.",
  mayBeUnlisted: true,
  describeAssembly: ({ dependencyTypes = [] }) => (0, import_chunk_ZK5EV5ZG.unique)(dependencyTypes.map(({ assembly }) => `uses types of ${assembly}`)).sort(),
  assembly({ old, new: next }) {
    const homes = new Map(next.dependencyTypes?.map(({ type, assembly }) => [type, assembly]));
    const moved = (old.dependencyTypes ?? []).filter(({ type, assembly }) => (homes.get(type) ?? assembly).toLowerCase() !== assembly.toLowerCase()).sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.type, right.type));
    return [...(0, import_chunk_ZK5EV5ZG.groupBy)(moved, ({ assembly }) => assembly)].map(([assembly, [{ type }, ...others]]) => {
      const types = others.length > 0 ? `${type} and other types` : type;
      return {
        message: `signatures now take ${types} from ${homes.get(type)}, not from ${assembly}`,
        subject: assembly
      };
    });
  }
};
function same(left, right) {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
  if (Array.isArray(left)) return Array.isArray(right) && sameItems(left, right);
  return sameFields(left, right);
}
function sameItems(left, right) {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!same(left[index], right[index])) return false;
  }
  return true;
}
function sameFields(left, right) {
  let unmatched = 0;
  for (const field in left) {
    const value = left[field];
    if (value === void 0 || field === "location") continue;
    if (!same(value, right[field])) return false;
    unmatched++;
  }
  for (const field in right) {
    if (right[field] !== void 0 && field !== "location") unmatched--;
  }
  return unmatched === 0;
}
function the({ type, member }) {
  if (!member || type.kind === "delegate") return `the ${type.record ? "record" : type.kind}`;
  if (type.kind === "enum") return "the enum member";
  if (member.extension) return `the extension ${member.extension.kind}`;
  if (member.operator) return "the operator";
  if (member.value !== void 0) return "the constant";
  return member.kind === "property" && member.parameters ? "the indexer" : `the ${member.kind}`;
}
function nameOf(ref, { type, member }) {
  return (0, import_chunk_FXDQ2QWT.typeName)(ref, type, member);
}
function fromTo(types, { old, new: next }) {
  const [from, to] = [nameOf(types.old, old), nameOf(types.new, next)];
  if (from !== to) return `from ${from} to ${to}`;
  const [fullFrom, fullTo] = [(0, import_chunk_ZNGJ6ESA.typeInId)(types.old), (0, import_chunk_ZNGJ6ESA.typeInId)(types.new)];
  return /`|Nullable\{/.test(fullFrom + fullTo) ? `to another type that is also written ${to}` : `from ${fullFrom} to ${fullTo}`;
}
function attributeName(name) {
  return `[${name.replace(/^.*[.+]|Attribute$/g, "")}]`;
}
function inWords(items) {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
function flips(old, next, traits) {
  return traits.filter((trait) => !old[trait] !== !next[trait]).map((trait) => `is ${next[trait] ? "now" : "no longer"} ${trait}`);
}
function describe({ name, old, new: next, on }) {
  if (old.length === 0) return `the attribute ${attributeName(name)} was added to ${on.place}`;
  if (next.length === 0) return `the attribute ${attributeName(name)} was removed from ${on.place}`;
  return `the attribute ${attributeName(name)} on ${on.place} changed`;
}
var flagsChanged = {
  id: "dotnet/flags-changed",
  ...breaksBehavior,
  reason: "[Flags] changes how combined values are formatted and serialized.",
  advice: "Keep the enum as it is, and add a second enum.",
  ...aboutAttributes,
  attribute: (change2) => change2.name === "System.FlagsAttribute" && describe(change2)
};
var allTargets = 32767;
function usageOf([usage]) {
  const [targets = "", ...named] = usage?.arguments ?? [];
  return {
    targets: Number(/\d+$/.exec(targets)?.[0] ?? allTargets),
    repeats: named.includes("AllowMultiple = true"),
    inherited: !named.includes("Inherited = false")
  };
}
function usageStep({ name, old, new: next, on }) {
  if (name !== "System.AttributeUsageAttribute" || !on.of) return void 0;
  const [from, to] = ["old", "new"].map((side) => {
    const own = { old, new: next }[side];
    const bases = on.of?.[side].library.bases(on.of[side].type) ?? [];
    const inherited = bases.flatMap(({ definition }) => definition?.attributes ?? []).filter(({ type }) => type === name);
    return usageOf([...own, ...inherited]);
  });
  if (!from || !to) return void 0;
  if ((from.targets & ~to.targets) !== 0 || from.repeats && !to.repeats) return "narrowed";
  return from.inherited === to.inherited ? "widened" : void 0;
}
var attributeUsageNarrowed = {
  id: "dotnet/attribute-usage-narrowed",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Code that applies the attribute to a target that is no longer allowed, or repeats it where that is no longer allowed, does not compile.",
  advice: "Keep the targets, and report misuse with an analyzer or at run time.",
  ...aboutAttributes,
  attribute: (change2) => usageStep(change2) === "narrowed" && "the attribute class can be applied in fewer ways"
};
var attributeUsageWidened = {
  id: "dotnet/attribute-usage-widened",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Every existing use of the attribute still compiles.",
  advice: "Check that the code which reads the attribute handles the new uses.",
  ...aboutAttributes,
  attribute: (change2) => usageStep(change2) === "widened" && "the [AttributeUsage] of the attribute class changed, and still allows every existing use"
};
function platformOf({ arguments: [text = ""] = [] }) {
  const [, name = "", version = ""] = /^"(\D*)([\d.]*)"$/.exec(text.toLowerCase()) ?? [];
  return { name, version: version.split(".").map(Number) };
}
function within(some, all) {
  return some.map(platformOf).every(
    (inner) => all.map(platformOf).some(({ name, version }) => {
      const step = version.map((part, index) => (inner.version[index] ?? 0) - part).find(Boolean) ?? 0;
      return name === inner.name && step >= 0;
    })
  );
}
function heldBefore({ name, old, on: { of } }) {
  if (old.length > 0 || !of) return old;
  const { library, type } = of.old;
  const around = [...library.nesting(type), library.api];
  return around.map(({ attributes = [] }) => attributes.filter((each) => each.type === name)).find((uses) => uses.length > 0) ?? [];
}
function platformStep(change2) {
  const { name, new: next } = change2;
  const kind = /^System\.Runtime\.Versioning\.(Supported|Unsupported|Obsoleted)OSPlatformAttribute$/.exec(name)?.[1];
  if (!kind) return void 0;
  const old = heldBefore(change2);
  if (kind !== "Supported") return within(next, old) ? "extended" : "reduced";
  return next.length === 0 || old.length > 0 && within(old, next) ? "extended" : "reduced";
}
var platformSupportReduced = {
  id: "dotnet/platform-support-reduced",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "The platform analyzer now warns consumers on a platform that was supported, and the call may fail there.",
  advice: "Keep supporting that platform, and put platform-specific functionality in a new member.",
  ...aboutAttributes,
  attribute: (change2) => platformStep(change2) === "reduced" && describe(change2)
};
var platformSupportExtended = {
  id: "dotnet/platform-support-extended",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Every platform that was supported is still supported.",
  advice: "Test the API on the newly supported platforms.",
  ...aboutAttributes,
  attribute: (change2) => platformStep(change2) === "extended" && describe(change2)
};
var requirement = /\.(Requires(UnreferencedCode|DynamicCode|AssemblyFiles|PreviewFeatures)|DynamicallyAccessedMembers|FSharp\.Core\.Experimental)Attribute$/;
var requirementAdded = {
  id: "dotnet/requirement-added",
  ...import_chunk_PPNFFNQ5.mayBreakSource,
  reason: "Analyzers now warn consumers that use trimming, ahead-of-time compilation or single-file publishing, or that have not enabled preview features.",
  advice: "Offer another member that works without the requirement.",
  ...aboutAttributes,
  attribute(change2) {
    const { name, new: next } = change2;
    const old = name.includes(".Requires") ? heldBefore(change2) : change2.old;
    const members = ([attribute]) => Number(/\)(-?\d+)$/.exec(attribute?.arguments?.[0] ?? "")?.[1] ?? 0);
    return requirement.test(name) && (old.length === 0 || (members(next) & ~members(old)) !== 0) && describe(change2);
  }
};
var forTools = [
  /^System\.Diagnostics\.(Debugger|StackTraceHidden|Contracts\.|CodeAnalysis\.(?!SetsRequiredMembers|UnscopedRef))/,
  /^System\.ComponentModel\.(EditorBrowsable|Browsable|Description|DisplayName|Category|Designer|Editor|Toolbox|Localizable)/,
  /^System\.(CLSCompliant|CodeDom\.Compiler\.GeneratedCode|Runtime\.Versioning\.|Runtime\.TargetedPatchingOptOut|Security\.)/,
  /^(JetBrains\.Annotations\.|Microsoft\.CodeAnalysis\.|Microsoft\.FSharp\.Core\.(Experimental|CompilerMessage))/
];
var toolingAttributeChanged = {
  id: "dotnet/tooling-attribute-changed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "The attribute is for editors, debuggers or analyzers, and requires nothing new of consumers.",
  advice: "To stop tracking the attribute, exclude it in the config.",
  ...aboutAttributes,
  attribute: (change2) => forTools.some((pattern) => pattern.test(change2.name)) && describe(change2)
};
var generic = (name) => `System.Collections.Generic.${name}`;
var system = (name) => `System.${name}`;
var lists = "Collections.Generic.IList`1 Collections.Generic.IReadOnlyList`1";
var dictionaries = "Collections.Generic.IDictionary`2 Collections.Generic.IReadOnlyDictionary`2";
var steps = new Map([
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
    "Linq.IQueryable`1": "Collections.Generic.IEnumerable`1"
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
    "IReadOnlyCollection`1": "IEnumerable`1"
  })
]);
var arraySteps = [generic("IList`1"), generic("IReadOnlyList`1"), system("Span`1"), system("Memory`1")];
function table(qualify, rows) {
  return Object.entries(rows).map(([from, to]) => [qualify(from), to.split(" ").map(qualify)]);
}
function frameworkConversions(node) {
  if (node.kind !== "named" && !(node.kind === "array" && node.rank === 0)) return [];
  const names = new Set(node.kind === "named" ? [node.name] : arraySteps);
  for (const name of names) steps.get(name)?.forEach((step) => names.add(step));
  const typeArguments = node.kind === "named" ? node.arguments : [node.element];
  return [...names].flatMap((name) => [
    (0, import_chunk_ZNGJ6ESA.formatType)({ kind: "named", name, arguments: typeArguments }),
    ...withOtherArguments(name, typeArguments.map(import_chunk_ZNGJ6ESA.formatType))
  ]);
}
function withOtherArguments(name, typeArguments) {
  const sequenceOf = (item) => [generic(`IEnumerable\`1<${item}>`), system("Collections.IEnumerable")];
  if (name === system("String")) return [system("ReadOnlySpan`1<System.Char>"), ...sequenceOf(system("Char"))];
  if (name === generic("IEnumerable`1")) return [system("Collections.IEnumerable")];
  if (name.endsWith("Dictionary`2")) {
    const pair = generic(`KeyValuePair\`2<${typeArguments.join()}>`);
    const collection = name.includes("ReadOnly") ? "IReadOnlyCollection" : "ICollection";
    return [generic(`${collection}\`1<${pair}>`), ...sequenceOf(pair)];
  }
  if (name === system("Threading.Tasks.Task`1")) return [system("Threading.Tasks.Task")];
  const base = /^System\..*(Exception|EventArgs|Attribute)$/.exec(name)?.[1];
  return base ? [system(base)] : [];
}
var covariant = /^System\.(Collections\.Generic\.I(Async)?Enumera(ble|tor)|Collections\.Generic\.IReadOnly(List|Collection)|Linq\.IQueryable|IObservable)`1$/;
var contravariant = /^System\.(Action|Predicate|Comparison|IComparable|IObserver|IProgress|Collections\.Generic\.I(Equality)?Comparer)`/;
function frameworkVariance(name, index) {
  if (name.startsWith(system("Func`"))) return name === system(`Func\`${index + 1}`) ? "out" : "in";
  if (covariant.test(name)) return "out";
  return contravariant.test(name) ? "in" : void 0;
}
var unboxable = /^System\.(Void$|(ReadOnly)?Span`1<)|^\(|\*$/;
var deepestVariance = 4;
function isSubtype(library, source, target, depth = 0) {
  const [from, to] = [library.ancestor(source), library.ancestor(target)];
  if (from.key === to.key) return true;
  return formsOfType(library, source).some(
    (each) => each.key === to.key || depth < deepestVariance && variesTo(library, each, to, depth + 1)
  );
}
function formsOfType(library, type) {
  const inherited = library.supertypes(library.ancestor(type).key);
  return [type, ...inherited, ...frameworkConversions(library.parse(type))].map(library.ancestor);
}
function variesTo(library, from, to, depth) {
  if (from.name !== to.name) return false;
  const widens2 = (narrow, wide) => isReferenceType(library, narrow) && (library.ancestor(wide).key === "System.Object" || isReferenceType(library, wide) && isSubtype(library, narrow, wide, depth));
  return from.arguments.every((mine, index) => {
    const theirs = to.arguments[index] ?? mine;
    if (library.ancestor(mine).key === library.ancestor(theirs).key) return true;
    const variance = from.definition?.typeParameters?.[index]?.variance ?? frameworkVariance(from.name, index);
    return variance === "out" ? widens2(mine, theirs) : variance === "in" && widens2(theirs, mine);
  });
}
function isReferenceType(library, type) {
  const kind = library.ancestor(type).definition?.kind;
  return kind ? kind !== "struct" && kind !== "enum" : /^[^`].*[?!~\]]$|^System\.String$/.test(type);
}
function isInterface(library, type) {
  const { definition, name } = library.ancestor(type);
  return definition ? definition.kind === "interface" : /[.+]I[A-Z][^.+]*$/.test(name);
}
function converts(library, source, target) {
  const [from, to] = [library.ancestor(source), library.ancestor(target)];
  if (from.key === to.key) return true;
  if (to.key === "System.Object") return !unboxable.test(from.key) && !from.definition?.ref;
  const [wrapped] = to.name === "System.Nullable`1" ? to.arguments : [];
  if (wrapped) return converts(library, from.name === to.name ? from.arguments[0] ?? source : source, wrapped);
  if (isSubtype(library, source, target)) return true;
  return [from, to].some(
    ({ definition }) => definition && library.overloads(definition, "op_Implicit").some(
      ({ type, parameters: [operand] = [] }) => (0, import_chunk_ZNGJ6ESA.eraseType)(type) === to.key && operand && (0, import_chunk_ZNGJ6ESA.eraseType)(operand.type) === from.key
    )
  );
}
var isConstant = (member) => member.value !== void 0;
var isValue = (member) => member.kind === "field" || member.kind === "property" && !member.parameters;
function isWritable(member) {
  if (member.kind === "field") return !member.readonly && !isConstant(member);
  return member.setter !== void 0 || member.ref === "ref";
}
function formOf(side) {
  if (side.member.name === "op_Implicit") return "implicit conversion";
  if (side.member.name === "op_Explicit") return "explicit conversion";
  return the(side).slice("the ".length);
}
var memberKindChanged = {
  id: "dotnet/member-kind-changed",
  ...breaksSourceAndBinary,
  reason: "Compiled code uses different instructions to access fields, constants, properties, methods and conversions.",
  advice: "Keep the member, mark it [Obsolete], and add the new form under another name.",
  apiCompat: ["CP0002"],
  listingPart: "accessors",
  signature(pair) {
    const [old, next] = [pair.old.member, pair.new.member];
    if (old.kind === next.kind && old.name === next.name && isConstant(old) === isConstant(next) && old.operator === next.operator) {
      return void 0;
    }
    const form = formOf(pair.new);
    return {
      message: `the ${formOf(pair.old)} became ${/^[aeiou]/.test(form) ? "an" : "a"} ${form}`,
      breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source: (0, import_chunk_RKCICRTJ.canOverride)(pair.old) || !readsAlike(old, next), binary: !isConstant(old) })
    };
  }
};
function readsAlike(old, next) {
  if (next.name === "op_Implicit") return true;
  if (!isValue(old) || !isValue(next) || isConstant(old)) return false;
  return !isWritable(old) || next.kind === "field" && isWritable(next);
}
var staticChanged = {
  id: "dotnet/static-changed",
  ...breaksSourceAndBinary,
  reason: "Static and instance members are called in different ways.",
  advice: "Keep the member, and add the static or instance form under another name.",
  apiCompat: ["CP0002"],
  signature: ({ old, new: next }) => old.member.static !== next.member.static && `${the(old)} is ${next.member.static ? "now" : "no longer"} static`
};
function narrowsInherited({ old, new: next }) {
  const inherited = next.member.override && next.library.inheritedMember(next.type, next.member);
  return inherited ? !next.inheritedFrom && (0, import_chunk_TYVCK45N.sameType)(inherited.member.type, old.member.type) : false;
}
var memberTypeChanged = {
  id: "dotnet/member-type-changed",
  ...breaksSourceAndBinary,
  reason: "The type is part of the signature, so already compiled code does not find the member, even if its source would still compile.",
  advice: "Keep the member, and add one with the new type under another name.",
  apiCompat: ["CP0002", "DelegateParamTypeMustMatch", "DelegateReturnTypesMustMatch"],
  listingPart: "type",
  signature(pair) {
    const { old, new: next } = pair;
    const [from, to] = [old.member.type, next.member.type];
    if ((0, import_chunk_TYVCK45N.sameType)(from, to) || narrowsInherited(pair) && !(0, import_chunk_RKCICRTJ.canOverride)(old)) return void 0;
    const readable = from === "System.Void" || converts(next.library, to, from);
    const source = !readable || isWritable(old.member) || old.member.kind === "event" || (0, import_chunk_RKCICRTJ.canOverride)(old);
    const what = old.member.kind === "method" ? "return type" : "type";
    return {
      message: `the ${what} changed ${fromTo({ old: from, new: to }, pair)}`,
      breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source, binary: !isConstant(old.member) || !source })
    };
  }
};
var refReturnChanged = {
  id: "dotnet/ref-return-changed",
  ...breaksSourceAndBinary,
  reason: "Returning by value, by `ref` and by `ref readonly` produces three different signatures at run time.",
  advice: "Keep the member, and add one with a different name for the new kind of return.",
  apiCompat: ["CP0002"],
  signature: ({ old, new: next }) => old.member.ref === next.member.ref ? void 0 : {
    message: `${the(old)} now returns by ${next.member.ref ?? "value"}, not by ${old.member.ref ?? "value"}`,
    breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({
      source: (0, import_chunk_RKCICRTJ.canOverride)(old) || old.member.ref && next.member.ref !== "ref",
      binary: true
    })
  }
};
var positionsOf = oncePerPair(
  ({ old: { member: old }, new: { member: next }, parameters }) => {
    const valueOf = ({ type, attributes = [], returnAttributes = [] }) => ({
      type,
      attributes: [...attributes, ...returnAttributes]
    });
    const reads = old.kind !== "event" && (old.kind !== "property" || old.getter !== void 0);
    const own = {
      place: old.kind === "method" ? "the result" : "the value",
      old: valueOf(old),
      new: valueOf(next),
      flow: { reads, writes: old.kind === "event" || isWritable(old) && isWritable(next) }
    };
    const others = parameters.kept.map((pair) => ({
      ...pair,
      place: `the parameter ${pair.new.name}`,
      flow: { reads: pair.old.ref === "ref" || pair.old.ref === "out", writes: pair.old.ref !== "out" }
    }));
    return [own, ...others].filter(
      ({ old: old2, new: next2 }) => old2.type === next2.type ? !same(old2.attributes, next2.attributes) : (0, import_chunk_TYVCK45N.sameType)(old2.type, next2.type)
    );
  }
);
function positionsInAncestors({ old, new: next }) {
  const [olds = [], news = []] = [old, next].map(
    ({ library, type }) => [...type.base ? [type.base] : [], ...type.interfaces ?? []].map(library.ancestor)
  );
  return olds.flatMap(({ key, ref }) => {
    const now = news.find((each) => each.key === key)?.ref ?? ref;
    if (now === ref) return [];
    const place = `the base type ${nameOf(now, next)}`;
    return [{ place, old: { type: ref }, new: { type: now }, flow: { reads: true, writes: false } }];
  });
}
function partsOf(library, types, flow) {
  const parts = [{ old: library.parse(types.old.type), new: library.parse(types.new.type), flow }];
  for (const part of parts) {
    const others = childrenOf(part.new);
    childrenOf(part.old).forEach((old, index) => {
      const next = others[index];
      if (next) parts.push({ old, new: next, flow: turned(part.flow, varianceOf(library, part.old, index)) });
    });
  }
  return parts;
}
function childrenOf(node) {
  if (node.kind === "parameter") return [];
  if (node.kind === "named") return node.arguments;
  return node.kind === "function" ? node.types : [node.element];
}
function turned({ reads, writes }, variance) {
  if (variance === "out") return { reads, writes };
  return variance === "in" ? { reads: writes, writes: reads } : { reads: true, writes: true };
}
var outward = /^System\.(.*\.)?(I(Async)?Enumera(ble|tor)|IOrderedEnumerable|I(Ordered)?Queryable|IGrouping|IReadOnly\w+|ReadOnly(Span|Memory)|IObservable|(Value)?Task|(Value)?Tuple|KeyValuePair|Nullable|Expression)`/;
var inward = /^System\.(.*\.)?(Action|Predicate|Comparison|EventHandler|I(Equality)?Comparer|IComparable|IEquatable|IObserver|IProgress)`/;
function varianceOf(library, node, index) {
  const asFunction = index === childrenOf(node).length - 1 ? "out" : "in";
  if (node.kind !== "named") return node.kind === "function" ? asFunction : "out";
  if (node.name.startsWith("System.Func`")) return asFunction;
  if (outward.test(node.name)) return "out";
  return inward.test(node.name) ? "in" : library.definition(node.name)?.typeParameters?.[index]?.variance;
}
var namesOf = (node) => (node.kind === "named" ? node.elementNames : void 0) ?? [];
var isDynamic = (node) => node.kind === "named" && node.name === "dynamic";
function changedParts(pair) {
  return ("parameters" in pair ? positionsOf(pair) : positionsInAncestors(pair)).filter(({ old, new: next }) => /:|dynamic/.test(old.type + next.type)).flatMap(
    (position) => partsOf(pair.new.library, position, position.flow).map((part) => ({ ...part, place: position.place }))
  );
}
function annotationChanges(pair) {
  const parts = changedParts(pair);
  return [
    ...parts.some(({ old, new: next }) => !same(namesOf(old), namesOf(next))) ? ["has different tuple element names"] : [],
    ...parts.some(({ old, new: next }) => isDynamic(old) !== isDynamic(next)) ? ["changed between object and dynamic"] : []
  ];
}
var tupleNamesChanged = {
  id: "dotnet/tuple-names-changed",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Code reads a tuple's elements by name, and overrides must repeat the names.",
  advice: "Keep the element names, or add a member that returns a record.",
  listingPart: "spelling",
  type: (pair) => renamedElements(changedParts(pair), false),
  member: (pair) => renamedElements(changedParts(pair), (0, import_chunk_RKCICRTJ.canOverride)(pair.old) && pair.old.type.kind !== "delegate")
};
function renamedElements(parts, overridden) {
  const renamed = parts.filter(({ old, new: next }) => !same(namesOf(old), namesOf(next)));
  const lost = renamed.filter(
    ({ old, new: next }) => namesOf(old).some((name, index) => name && name !== namesOf(next)[index])
  );
  const breaking = lost.find(({ flow }) => flow.reads) ?? renamed.find(({ old }) => overridden && namesOf(old).length > 0);
  const part = breaking ?? lost[0];
  return part && { message: `the tuple element names of ${part.place} changed`, severity: breaking ? void 0 : "review" };
}
var dynamicRemoved = {
  id: "dotnet/dynamic-removed",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Code that uses the value's members without a cast no longer compiles.",
  advice: "Keep `dynamic`.",
  listingPart: "spelling",
  type: lostDynamic,
  member: lostDynamic
};
function lostDynamic(pair) {
  const part = changedParts(pair).find(({ old, new: next, flow }) => flow.reads && isDynamic(old) && !isDynamic(next));
  return part && `${part?.place} now has object instead of dynamic`;
}
var initChanged = {
  id: "dotnet/init-changed",
  ...breaksSourceAndBinary,
  reason: "`set` and `init` accessors have different signatures at run time, and `init` does not allow assignment after construction.",
  advice: "Keep the accessor as it is, and add a second property if the other is needed.",
  apiCompat: ["CP0002"],
  listingPart: "accessors",
  member({ old, new: next }) {
    const [from, to] = [old.member.setter, next.member.setter];
    if (!from || !to || from.init === to.init) return void 0;
    return {
      message: to.init ? "the setter became init-only" : "the init accessor became a setter",
      subject: "set",
      breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source: to.init ?? (0, import_chunk_RKCICRTJ.canOverride)(old), binary: true })
    };
  }
};
var setsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";
function leavesRequiredToCallers(old, next) {
  return [next.type, ...next.type.sealed ? [] : next.library.descendants(next.type)].some((type) => {
    const before = old.library.types.get(type.name);
    if (!before) return false;
    if (type.kind === "struct") return true;
    const keys = new Set((0, import_chunk_RKCICRTJ.constructorsOf)({ ...old, type: before }).map(({ key }) => key));
    return (0, import_chunk_RKCICRTJ.constructorsOf)({ ...next, type }).some(
      (each) => keys.has(each.key) && !(0, import_chunk_RKCICRTJ.hasAttribute)(each, setsRequiredMembers)
    );
  });
}
var requiredAdded = {
  id: "dotnet/required-added",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Code that creates the object without setting the member no longer compiles.",
  advice: "Use a default value instead of requiring the member. In a sealed class, the existing constructors can be marked [SetsRequiredMembers].",
  memberAdded: (added) => added.member.required && leavesRequiredToCallers(added.other, added) && `${the(added)} was added, and is required`,
  member: ({ old, new: next }) => next.member.required && !old.member.required && leavesRequiredToCallers(old, next) && `${the(old)} is now required`
};
var areFields = ({ old, new: next }) => [old.member, next.member].every(({ kind, value }) => kind === "field" && value === void 0);
var fieldMadeReadonly = {
  id: "dotnet/field-made-readonly",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Code that assigns the field, or passes it by reference, no longer compiles.",
  advice: "Keep the field writable, and mark it [Obsolete] in favor of a property.",
  member: (pair) => areFields(pair) && !pair.old.member.readonly && pair.new.member.readonly && "the field is now readonly"
};
var mutableFieldExposed = {
  id: "dotnet/mutable-field-exposed",
  ...breaksBehavior,
  reason: "Calls on a readonly field of a mutable struct type operate on a copy. After consumers recompile, those calls modify the field itself.",
  advice: "Keep the field readonly.",
  member: (pair) => areFields(pair) && pair.old.member.mutableStruct && !pair.new.member.readonly && "the field, a mutable struct, is no longer readonly"
};
var volatileChanged = {
  id: "dotnet/volatile-changed",
  ...breaksBinary,
  reason: "`volatile` is part of the field's signature, so already compiled code no longer finds the field.",
  advice: "Leave the field as it is, and use Volatile.Read and Volatile.Write.",
  member(pair) {
    const [change2] = areFields(pair) ? flips(pair.old.member, pair.new.member, ["volatile"]) : [];
    return change2 && `the field ${change2}`;
  }
};
function valueChange({ old, new: next }, inEnum) {
  const [from, to] = [old.member.value, next.member.value];
  if (from === void 0 || to === void 0 || from === to || old.type.kind === "enum" !== inEnum) return void 0;
  return `the value changed from ${shortened(from)} to ${shortened(to)}`;
}
function shortened(value) {
  return value.length > 60 ? `${value.slice(0, 57)}...` : value;
}
var constantChanged = {
  id: "dotnet/constant-changed",
  severity: "breaking",
  breaks: ["binary", "behavior"],
  reason: "The value is copied into consumers at compile time, so they keep using the old value until they are recompiled.",
  advice: "Add a new constant. Use a static property for a value that may change.",
  listingPart: "value",
  builtCodeRuns: true,
  member: (pair) => valueChange(pair, false)
};
var enumValueChanged = {
  id: "dotnet/enum-value-changed",
  severity: "breaking",
  breaks: ["binary", "behavior"],
  reason: "Already compiled consumers and stored data keep the old number, which now means something else.",
  advice: "Assign explicit values to the members, and add new members at the end.",
  apiCompat: ["CP0011"],
  listingPart: "value",
  member: (pair) => valueChange(pair, true)
};
var memberModifiersChanged = {
  id: "dotnet/member-modifiers-changed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "The member allows more than before, or restricts only uses that were not possible for consumers.",
  advice: "Check that you want to support what the member now allows. Restricting it again is a breaking change.",
  memberOtherwise(pair) {
    const [old, next] = [pair.old.member, pair.new.member];
    const changes = [...flips(old, next, ["required"]), ...annotationChanges(pair)];
    if (!(0, import_chunk_RKCICRTJ.isReshaped)(pair)) {
      changes.push(...flips(old, next, ["abstract", "virtual", "readonly"]));
      if (old.override !== next.override) changes.push(`is ${next.override ? "now" : "no longer"} an override`);
      if ((0, import_chunk_RKCICRTJ.isProtected)(old) !== (0, import_chunk_RKCICRTJ.isProtected)(next)) changes.push(`is now ${next.visibility}`);
    }
    return changes.length > 0 && `${the(pair.old)} ${inWords(changes)}`;
  }
};
var compilerServices = (name) => `System.Runtime.CompilerServices.${name}Attribute`;
var fsharp = (name) => `Microsoft.FSharp.Core.${name}Attribute`;
var callerInformation = ["CallerMemberName", "CallerFilePath", "CallerLineNumber", "CallerArgumentExpression"];
var shapingCalls = [
  ...callerInformation.map(compilerServices),
  "System.Diagnostics.ConditionalAttribute",
  "System.ThreadStaticAttribute"
];
var whenAdded = new Map([
  ...shapingCalls.map((name) => [name, "behavior"]),
  ...["CompilationArgumentCounts", "RequireQualifiedAccess", "OptionalArgument"].map(
    (name) => [fsharp(name), "source"]
  ),
  ["System.Diagnostics.CodeAnalysis.UnscopedRefAttribute", "source"],
  ["System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute", "source"]
]);
var whenRemoved = new Map([
  ...shapingCalls.map((name) => [name, "behavior"]),
  ...["CompilationArgumentCounts", "CompilationSourceName", "AutoOpen", "OptionalArgument"].map(
    (name) => [fsharp(name), "source"]
  ),
  ...["CollectionBuilder", "InlineArray", "InterpolatedStringHandler", "AsyncMethodBuilder", "Union"].map(
    (name) => [compilerServices(name), "source"]
  )
]);
var shapingData = /^System\.(NonSerialized|Runtime\.InteropServices\.(StructLayout|FieldOffset)|(Text\.Json|Runtime|Xml)\.Serialization\.(?!Optional))|^Newtonsoft\.Json\./;
function graded(change2, kind) {
  return { message: describe(change2), ...kind && { severity: "breaking", breaks: [kind] } };
}
var holdsAll = (some, others) => others.every((one) => some.some((each) => same(each, one)));
var attributeAdded = {
  id: "dotnet/attribute-added",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Most attributes matter only to code that reads them. A few change how calls compile, or how data is laid out or serialized.",
  advice: "Put an attribute such as [Conditional] on a new member. Check that stored data can still be read.",
  ...aboutAttributes,
  attribute(change2) {
    if (!holdsAll(change2.new, change2.old)) return void 0;
    if (shapingData.test(change2.name)) return { message: describe(change2), ...mayBreakBehavior };
    const { of } = change2.on;
    if (change2.name === setsRequiredMembers && of && (0, import_chunk_RKCICRTJ.canDerive)(of.old) && (0, import_chunk_RKCICRTJ.canDerive)(of.new))
      return graded(change2, "source");
    return graded(change2, whenAdded.get(change2.name));
  }
};
var attributeRemoved = {
  id: "dotnet/attribute-removed",
  ...mayBreakBehavior,
  reason: "Serializers, frameworks or the compiler may depend on the attribute.",
  advice: "Keep the attribute if anything reads it.",
  ...aboutAttributes,
  attribute(change2) {
    if (!holdsAll(change2.old, change2.new)) return void 0;
    if (change2.name !== setsRequiredMembers || !change2.on.of) return graded(change2, whenRemoved.get(change2.name));
    const { library, type } = change2.on.of.new;
    const family = [type, ...library.bases(type).map(({ definition }) => definition)];
    const needed = family.some((each) => each?.members.some(({ required }) => required));
    return needed ? graded(change2, "source") : { message: describe(change2), ...import_chunk_PPNFFNQ5.compatible };
  }
};
var attributeChanged = {
  id: "dotnet/attribute-changed",
  ...breaksBehavior,
  reason: "Serializers, frameworks and other code that reads the attribute now see different values.",
  advice: "Keep the values. If nothing reads the attribute, exclude it in the config.",
  ...aboutAttributes,
  attribute(change2) {
    if (changesOnlyWording(change2)) return { message: `the text of ${describe(change2)}`, ...mayBreakBehavior };
    if (stillCompiles(change2)) return { message: describe(change2), ...mayBreakBehavior };
    return graded(change2, whenRemoved.get(change2.name));
  }
};
function stillCompiles({ name, old, new: next }) {
  const [from = 0, to = 0] = [old, next].map(([use]) => Number(use?.arguments?.[0]));
  return name === compilerServices("CollectionBuilder") || name === compilerServices("InlineArray") && to > from;
}
var namesWording = /Description|Display(Name)?(Attribute)?$|Message|Help|Summary|Remarks|Justification|Reason|Prompt|Title|Tool[Tt]ip/;
function changesOnlyWording({ name, old, new: next }) {
  if (shapingData.test(name) || whenRemoved.has(name) || old.length !== next.length) return false;
  const [olds = [], news = []] = [old, next].map(
    (uses) => uses.flatMap(
      (use) => (use.arguments ?? []).map((text, index) => /^\w+ = /.test(text) ? text : `${index} = ${text}`)
    )
  );
  const differing = [...olds.filter((it) => !news.includes(it)), ...news.filter((it) => !olds.includes(it))];
  return differing.every((argument) => {
    const [, property = "", text] = /^(\w+) = "(.*)"$/s.exec(argument) ?? [];
    if (text === void 0) return false;
    return namesWording.test(property) || namesWording.test(name) || new RegExp("\\p{L}{2}[,.:]? \\p{L}", "u").test(text);
  });
}
var typeParameterRenamed = {
  id: "dotnet/type-parameter-renamed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Type arguments are passed by position, so the name is visible only through reflection.",
  advice: "Update any <typeparam> tags and code that reads the name through reflection.",
  listingPart: "typeParameters",
  typeParameter: ({ old, new: next }) => old.name !== next.name && {
    message: `the type parameter ${old.name} was renamed to ${next.name}`,
    subject: old.name
  }
};
var varianceRemoved = {
  id: "dotnet/variance-removed",
  ...breaksSourceAndBinary,
  reason: "Conversions that relied on `in` or `out` no longer compile, and such casts fail.",
  advice: "Keep the variance, and put members that are incompatible with it in a derived interface.",
  apiCompat: ["CannotChangeVariance"],
  listingPart: "typeParameters",
  typeParameter: ({ old, new: next }) => old.variance && old.variance !== next.variance && {
    message: `the type parameter ${old.name} is no longer "${old.variance}"`,
    subject: old.name
  }
};
var varianceAdded = {
  id: "dotnet/variance-added",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "More conversions are allowed, and existing conversions still work.",
  advice: "Check that you want to keep the variance. It limits which members you can add to the type later.",
  apiCompat: ["CannotChangeVariance"],
  listingPart: "typeParameters",
  typeParameter: ({ old, new: next }) => !old.variance && next.variance && { message: `the type parameter ${old.name} is now "${next.variance}"`, subject: old.name }
};
var isStruct = ({ constraint }) => constraint === "struct" || constraint === "unmanaged";
var saysClass = ({ constraint }) => constraint?.startsWith("class") ?? false;
function isReference(library, parameter) {
  const isClass = ({ name, definition }) => (
    // Where the type is not described, the naming convention for interfaces decides.
    name !== "System.Enum" && !name.startsWith("`") && (definition ? definition.kind === "class" : /[.+](?!I[A-Z])[^.+]+$/.test(name))
  );
  return saysClass(parameter) || (parameter.types ?? []).map(library.ancestor).some(isClass);
}
function withImplied(parameter, side) {
  const types = new Set(parameter.types);
  for (const ref of types) {
    const node = side.library.parse(ref);
    if (node.kind !== "parameter") continue;
    const owner = node.owner === "method" && "member" in side ? side.member : side.type;
    owner.typeParameters?.[node.index]?.types?.forEach((implied) => types.add(implied));
  }
  return { ...parameter, types: [...types] };
}
function demands({ of, ...parameters }, strictSide) {
  const looseSide = strictSide === "old" ? "new" : "old";
  const [strict, loose] = [parameters[strictSide], withImplied(parameters[looseSide], of[looseSide])];
  const side = of[strictSide];
  const knowing = (ref) => (of.new.library.ancestor(ref).definition ? of.new : of.old).library;
  const implied = (wanted) => loose.types?.some((given) => isSubtype(knowing(given), given, wanted));
  const keywords = {
    class: saysClass(strict) && !isReference(of[looseSide].library, loose),
    struct: strict.constraint === "struct" && !isStruct(loose),
    unmanaged: strict.constraint === "unmanaged" && loose.constraint !== "unmanaged",
    "new()": strict.new && !loose.new && !isStruct(loose)
  };
  return [
    ...Object.entries(keywords).flatMap(([keyword, holds]) => holds ? [keyword] : []),
    ...(strict.types ?? []).filter((ref) => !implied(ref)).map((ref) => nameOf(ref, side))
  ];
}
function tightening(pair) {
  const { old, new: next } = pair;
  const added = demands(pair, "new");
  return [
    ...added.length > 0 ? [`gained the constraint ${added.join(", ")}`] : [],
    ...old.allowsRefStruct && !next.allowsRefStruct ? ["no longer allows ref structs"] : []
  ];
}
var constraintAdded = {
  id: "dotnet/constraint-added",
  ...breaksSourceAndBinary,
  reason: "Type arguments that do not meet the constraint are rejected by the compiler and the runtime.",
  advice: "Put the constraint on a new type or method.",
  apiCompat: ["CP0021"],
  listingPart: "typeParameters",
  typeParameter(pair) {
    const changes = tightening(pair);
    const loosened = {
      ...pair.new,
      constraint: pair.new.constraint === "unmanaged" ? "struct" : pair.new.constraint
    };
    return changes.length > 0 && {
      message: `the type parameter ${pair.old.name} ${inWords(changes)}`,
      subject: pair.old.name,
      missing: pair.of.old.library.missingAmong((pair.old.types ?? []).map(pair.of.old.library.ancestor)),
      breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source: true, binary: tightening({ ...pair, new: loosened }).length > 0 })
    };
  }
};
var constraintRemoved = {
  id: "dotnet/constraint-removed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "More type arguments are allowed. That breaks only overrides and implementations, which relied on the constraint.",
  advice: "On a method that consumers can override or implement, keep the constraint and add another method.",
  apiCompat: ["CP0021"],
  listingPart: "typeParameters",
  typeParameter(pair) {
    const { old, new: next, of } = pair;
    if (tightening(pair).length > 0) return void 0;
    const removed = demands(pair, "old");
    const changes = [
      ...removed.length > 0 ? [`lost the constraint ${removed.join(", ")}`] : [],
      ...next.allowsRefStruct && !old.allowsRefStruct ? ["now allows ref structs"] : []
    ];
    const result = changes.length > 0 && {
      message: `the type parameter ${old.name} ${inWords(changes)}`,
      subject: old.name
    };
    if (!result || !("member" in of.old && (0, import_chunk_RKCICRTJ.canOverride)(of.old))) return result;
    return { ...result, ...breaksSourceAndBinary };
  }
};
function baseChanged({ old, new: next }) {
  const comparable = old.type.kind === next.type.kind && !next.type.static;
  return comparable && old.library.bases(old.type)[0]?.key !== next.library.bases(next.type)[0]?.key;
}
function lostBase({ old, new: next }) {
  const [base] = old.library.bases(old.type);
  return next.library.bases(next.type).some(({ key }) => key === base?.key) ? void 0 : base;
}
var baseClassRemoved = {
  id: "dotnet/base-class-removed",
  ...breaksSourceAndBinary,
  reason: "Conversions to the old base class fail, and the members and interfaces that were inherited from it are no longer available.",
  advice: "Keep the old base class in the inheritance chain.",
  apiCompat: ["CP0007", "CannotRemoveBaseTypeOrInterface"],
  listingPart: "bases",
  type({ old, new: next }) {
    const lost = baseChanged({ old, new: next }) && lostBase({ old, new: next });
    if (!lost) return void 0;
    const missing = next.library.missingAmong(next.library.bases(next.type));
    return { message: `${the(old)} no longer derives from ${nameOf(lost.ref, old)}`, missing };
  }
};
var baseClassAdded = {
  id: "dotnet/base-class-added",
  ...needsReview,
  reason: "A new base class is safe unless it has abstract, sealed or required members, or changes what inherited members do.",
  advice: "Check what the new base class overrides. Implement its abstract members in this class.",
  apiCompat: ["CP0007"],
  listingPart: "bases",
  type(pair) {
    const { old, new: next } = pair;
    if (!baseChanged(pair) || lostBase(pair) || !next.type.base) return void 0;
    const message = `${the(old)} now derives from ${nameOf(next.type.base, next)}`;
    const known = new Set(old.library.bases(old.type).map(({ key }) => key));
    const gained = next.library.bases(next.type).filter(({ key }) => !known.has(key));
    const members = gained.flatMap(membersOf);
    const required = members.find((member) => member.required && !wasRequired(old, member));
    const harmful = members.find(
      (member) => member.abstract ? isNewBurden(pair, member) : isNewlySealed(pair, member)
    );
    if (!harmful && required && leavesRequiredToCallers(old, next)) {
      return { message: `${message}, whose ${required.name} is required`, ...import_chunk_PPNFFNQ5.breaksSource };
    }
    if (!harmful) {
      return { message, missing: next.type.abstract && (0, import_chunk_RKCICRTJ.canDerive)(old) ? next.library.missingAmong(gained) : void 0 };
    }
    const harm = `whose ${harmful.name} is ${harmful.abstract ? "abstract" : "sealed"}`;
    return { message: `${message}, ${harm}`, ...breaksSourceAndBinary };
  }
};
function membersOf({ definition, arguments: typeArguments }) {
  return (definition?.members ?? []).map((member) => (0, import_chunk_TYVCK45N.instantiate)(member, typeArguments));
}
function wasRequired({ library, type }, like) {
  const [own] = library.overloads(type, like.name);
  return (own ?? library.inheritedMember(type, like)?.member)?.required === true;
}
function isNewlySealed({ old, new: next }, member) {
  if (!member.override || member.virtual || !(0, import_chunk_RKCICRTJ.canDerive)(next)) return false;
  const declared = old.library.overloads(old.type, member.name).some(({ key }) => key === member.key);
  const inherited = declared ? void 0 : old.library.inheritedMember(old.type, member);
  return inherited !== void 0 && (0, import_chunk_RKCICRTJ.canOverride)(inherited);
}
function isNewBurden({ old, new: next }, like) {
  const declares = ({ library, type }) => library.overloads(type, like.name).some(({ key }) => key === like.key);
  if (declares(old) || declares(next) || old.library.inheritedMember(old.type, like)?.member.abstract) return false;
  const inherited = next.library.inheritedMember(next.type, like);
  return inherited !== void 0 && (0, import_chunk_RKCICRTJ.mustOverride)(inherited, old);
}
function interfacesOnlyOn(side, other) {
  const { library, type } = side;
  const others = other.library.interfaces(other.type);
  const declared = (type.interfaces ?? []).map(library.ancestor);
  const sources = declared.filter(({ key, name }) => !others.has(key) || library.types.has(name));
  const recordOnly = (name) => name === "System.IEquatable`1" && type.record && !other.type.record;
  return declared.filter(
    ({ key, name }) => !others.has(key) && !recordOnly(name) && !sources.some((source) => library.supertypes(source.key).has(key))
  );
}
function convertsTo({ library, type }, target) {
  return [...library.interfaces(type).values()].some(
    ({ name, ref }) => name === target.name && isSubtype(library, ref, target.ref)
  );
}
function replacement({ old, new: next }, name) {
  const successors = interfacesOnlyOn(next, old).filter((each) => each.name === name);
  return successors.length > 0 ? `, but ${inWords(successors.map(({ ref }) => nameOf(ref, next)))}` : "";
}
var interfaceRemoved = {
  id: "dotnet/interface-removed",
  ...breaksSourceAndBinary,
  reason: "Conversions to the interface no longer compile, and casts to it fail.",
  advice: "Keep implementing the interface, explicitly if its members should be hidden.",
  apiCompat: ["CP0008", "CannotRemoveBaseTypeOrInterface"],
  listingPart: "bases",
  type({ old, new: next }) {
    if (next.type.static) return void 0;
    const verb = old.type.kind === "interface" ? "extends" : "implements";
    const goneItself = ({ name }) => old.library.types.has(name) && !next.library.definition(name);
    const lost = interfacesOnlyOn(old, next);
    const implied = lost.filter(goneItself).flatMap(({ key }) => [...old.library.supertypes(key)].map(old.library.ancestor));
    return [...lost, ...implied].filter((each) => !goneItself(each) && !convertsTo(next, each)).map(({ ref, name }) => ({
      message: `${the(old)} no longer ${verb} ${nameOf(ref, old)}${replacement({ old, new: next }, name)}`,
      subject: name,
      missing: next.library.missingAmong(next.library.bases(next.type))
    }));
  }
};
var isOpenInterface = (side) => side.type.kind === "interface" && (0, import_chunk_RKCICRTJ.canDerive)(side);
var interfaceAdded = {
  id: "dotnet/interface-added",
  ...needsReview,
  reason: "Consumers still compile, but overloads, serializers and containers that look for the interface now find it.",
  advice: "Check interfaces that change how the type is treated, such as IDisposable, IEnumerable and ISerializable.",
  apiCompat: ["CP0008"],
  listingPart: "bases",
  type({ old, new: next }) {
    if (isOpenInterface(old)) return void 0;
    const verb = old.type.kind === "interface" ? "extends" : "implements";
    const lost = interfacesOnlyOn(old, next).filter((each) => !convertsTo(next, each));
    return interfacesOnlyOn(next, old).filter(({ name }) => !lost.some((each) => each.name === name)).map(({ ref, name }) => ({
      message: `${the(old)} now ${verb} ${nameOf(ref, next)}`,
      subject: name
    }));
  }
};
var baseInterfaceAdded = {
  id: "dotnet/base-interface-added",
  ...breaksSourceAndBinary,
  reason: "Every type that implements the interface must now implement the new base interface too.",
  advice: "Declare a new interface that extends both, or add default implementations of the base interface's members to this one.",
  apiCompat: ["CP0008"],
  listingPart: "bases",
  type: (pair) => isOpenInterface(pair.old) ? interfacesOnlyOn(pair.new, pair.old).map((base) => judgeBase(pair, base)) : void 0
};
function judgeBase({ old, new: next }, base) {
  const { library } = next;
  const result = { message: `the interface now extends ${nameOf(base.ref, next)}`, subject: base.name };
  const gained = [base.key, ...library.supertypes(base.key)].filter((key) => !old.library.interfaces(old.type).has(key)).map(library.ancestor);
  const movedUp = ({ name, key, type }) => old.library.overloads(old.type, name).some((each) => each.key === key && each.abstract && (0, import_chunk_TYVCK45N.sameType)(each.type, type)) && !library.overloads(next.type, name).some((each) => each.key === key);
  const isBurden = (owner, member) => member.abstract && !movedUp(member) && !hasDefaultBody(next, owner, member);
  if (gained.some((each) => membersOf(each).some((member) => isBurden(each, member)))) return result;
  const missing = library.missingAmong(gained);
  if (missing) return { ...result, missing };
  return {
    ...result,
    message: `${result.message}, which leaves nothing to implement`,
    ...needsReview
  };
}
function hasDefaultBody({ library, type }, owner, { name, parameters }) {
  return [{ definition: type, arguments: [] }, ...library.interfaces(type).values()].some(
    (provider) => provider.definition?.explicitMembers?.some(
      (body) => !body.abstract && body.name === name && body.parameters?.length === parameters?.length && (0, import_chunk_ZNGJ6ESA.eraseType)((0, import_chunk_ZNGJ6ESA.substituteType)(body.implements ?? "", provider.arguments)) === owner.key
    )
  );
}
var defaultImplementationRemoved = {
  id: "dotnet/default-implementation-removed",
  ...breaksSourceAndBinary,
  reason: "Types that implement the interface relied on its default implementation of a member of a base interface.",
  advice: "Keep the default implementation.",
  type({ old, new: next }) {
    if (!isOpenInterface(old) || !old.type.explicitMembers && !next.type.explicitMembers) return void 0;
    return [...next.library.interfaces(next.type).values()].flatMap((base) => {
      const before = old.library.interfaces(old.type).get(base.key);
      if (!before) return [];
      const reabstracts = ({ type }, { name }) => type.explicitMembers?.some(
        (each) => each.abstract && each.name === name && (0, import_chunk_ZNGJ6ESA.eraseType)(each.implements ?? "") === base.key
      );
      return (base.definition?.members ?? []).flatMap((member) => {
        const lostBody = member.abstract && hasDefaultBody(old, before, member) && !hasDefaultBody(next, base, member);
        const lost = lostBody || !member.abstract && reabstracts(next, member) && !reabstracts(old, member);
        const message = `the interface no longer has a default implementation of ${nameOf(base.ref, next)}.${member.name}`;
        return lost ? { message, subject: base.name } : [];
      });
    });
  }
};
var defaultImplementationAdded = {
  id: "dotnet/default-implementation-added",
  severity: "review",
  breaks: ["source", "binary"],
  reason: "A type that also inherits a default implementation of the member from another interface now has two, and neither is the most specific.",
  advice: "Check that types are not likely to implement both this interface and another one that has a default implementation of the member.",
  type({ old, new: next }) {
    if (!isOpenInterface(old) || !next.type.explicitMembers) return void 0;
    return [...old.library.interfaces(old.type).values()].flatMap(
      (base) => (base.definition?.members ?? []).filter((member) => hasDefaultBody(next, base, member) && !hasDefaultBody(old, base, member)).filter(({ name }) => next.type.explicitMembers?.some((own) => own.name === name)).map(({ name }) => ({
        message: `the interface now has a default implementation of ${nameOf(base.ref, old)}.${name}`,
        subject: base.name
      }))
    );
  }
};
function obsoleteStep({ old: { obsolete: old }, new: { obsolete: next }, of }) {
  if (same(old, next)) return void 0;
  if (of && "member" in of.new && of.new.member.override) return "other";
  if (next?.error && !old?.error) return "error";
  return next && !old?.error && (!old || old.diagnosticId !== next.diagnosticId) ? "warning" : "other";
}
function quoted({ new: { obsolete } }) {
  return obsolete?.message ? ` (${JSON.stringify(obsolete.message)})` : "";
}
var obsoleteAdded = {
  id: "dotnet/obsolete-added",
  ...import_chunk_PPNFFNQ5.mayBreakSource,
  reason: "Consumers get a new warning, which fails builds that treat warnings as errors.",
  advice: "Name the replacement in the message. A DiagnosticId lets consumers suppress only this warning.",
  ...aboutAttributes,
  attributeName: "Obsolete",
  annotated: (pair) => obsoleteStep(pair) === "warning" && (pair.old.obsolete ? `the obsolete warning of ${pair.place} has a different diagnostic ID` : `${pair.place} is now obsolete${quoted(pair)}`)
};
var obsoleteError = {
  id: "dotnet/obsolete-error",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Code that uses the declaration no longer compiles. Already compiled code still runs.",
  advice: "Keep it as a warning until the next major version.",
  ...aboutAttributes,
  attributeName: "Obsolete",
  annotated: (pair) => obsoleteStep(pair) === "error" && `${pair.place} is now obsolete as an error${quoted(pair)}`
};
var obsoleteChanged = {
  id: "dotnet/obsolete-changed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Consumers get no new warnings or errors.",
  advice: "Check that the message still names the replacement, if there is one.",
  ...aboutAttributes,
  attributeName: "Obsolete",
  annotated: (pair) => obsoleteStep(pair) === "other" && (pair.new.obsolete ? `the [Obsolete] on ${pair.place} ${pair.old.obsolete ? "changed" : "is new, but the compiler ignores it on an override"}` : `${pair.place} is no longer obsolete`)
};
function marked(pair, side) {
  return pair[side].experimental !== void 0 || pair.of !== void 0 && (0, import_chunk_RKCICRTJ.isExperimental)(pair.of[side]);
}
var experimentalAdded = {
  id: "dotnet/experimental-added",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Using experimental API is an error until the consumer suppresses its diagnostic ID.",
  advice: "Mark only new API as [Experimental]. Use [Obsolete] to deprecate stable API.",
  apiCompat: ["CP0014", "CP0015", "CP0016", "CP0023"],
  listingPart: "attributes",
  attributeName: "Experimental",
  annotated(pair) {
    const [from, to] = [pair.old.experimental, pair.new.experimental];
    if (to === void 0 || from === to) return void 0;
    if (from !== void 0)
      return { message: `the experimental ID of ${pair.place} changed from ${from} to ${to}`, severity: "review" };
    return !marked(pair, "old") && `${pair.place} is now experimental (${to})`;
  }
};
var experimentalRemoved = {
  id: "dotnet/experimental-removed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Consumers no longer need to opt in. From now on, changes to the declaration count as breaking.",
  advice: "Make any remaining changes to the declaration before you release it.",
  apiCompat: ["CP0014", "CP0015", "CP0016", "CP0022"],
  listingPart: "attributes",
  attributeName: "Experimental",
  annotated: (pair) => pair.old.experimental !== void 0 && !marked(pair, "new") && `${pair.place} is no longer experimental`
};
var mostOverloads = 200;
function takesArgument(library, old, next) {
  const exact = old.ref ?? (next.ref === "ref" || next.ref === "out" || old.this && /^System\.\w+$/.test(next.type));
  return exact ? (0, import_chunk_TYVCK45N.sameType)(old.type, next.type) : converts(library, old.type, next.type);
}
function takesAllCalls(library, old, next) {
  if ((0, import_chunk_TYVCK45N.arityOf)(old) !== (0, import_chunk_TYVCK45N.arityOf)(next) || (0, import_chunk_TYVCK45N.requiredCount)(next) > (0, import_chunk_TYVCK45N.requiredCount)(old)) return false;
  return (0, import_chunk_TYVCK45N.parametersOf)(old).every((parameter, index) => {
    const other = next.parameters?.[index];
    const alike = other?.name === parameter.name && other.ref === parameter.ref && (other.params || !parameter.params);
    return alike && (other.this || !parameter.this) && takesArgument(library, parameter, other);
  });
}
function takesShortCall(member, like, count) {
  const comparable = member.static === like.static && (0, import_chunk_TYVCK45N.arityOf)(member) === (0, import_chunk_TYVCK45N.arityOf)(like);
  return comparable && (0, import_chunk_TYVCK45N.requiredCount)(member) <= count && (0, import_chunk_TYVCK45N.startAlike)(member, like, count);
}
function isMethodTypeParameter(type) {
  return /^``\d+[?!~]?$/.test(type);
}
var priorityAttribute = "System.Runtime.CompilerServices.OverloadResolutionPriorityAttribute";
function priorityOf({ attributes }) {
  return Number(attributes?.find(({ type }) => type === priorityAttribute)?.arguments?.[0] ?? 0);
}
function itemType(library, type) {
  return /^(.*)\[0\]\W?$/.exec(type)?.[1] ?? library.ancestor(type).arguments[0] ?? type;
}
function accessorsOnlyOn(side, other) {
  if (side.member.kind !== other.member.kind) return [];
  return ["get", "set"].filter((name) => {
    const accessor = side.member[`${name}ter`];
    return accessor && !other.member[`${name}ter`] && (!(0, import_chunk_RKCICRTJ.isProtected)(accessor) || (0, import_chunk_RKCICRTJ.canInherit)(side) && (0, import_chunk_RKCICRTJ.canInherit)(other));
  });
}
function inheritsAccessor({ library, type, member }, name) {
  if (!member.override) return false;
  const bases = library.bases(type);
  return bases.some((base) => library.memberOf(base, member)?.[`${name}ter`]) || library.missingAmong(bases) !== void 0;
}
function gainedAccessors({ old, new: next }) {
  return accessorsOnlyOn(next, old).filter((name) => !inheritsAccessor(old, name));
}
function burdens(kind, words) {
  return {
    memberAdded: (added) => added.type.kind === kind && (0, import_chunk_RKCICRTJ.mustOverride)(added, added.other) && `${the(added)} was added, and ${words}`,
    member: (pair) => gainedAccessors(pair).filter(() => pair.new.type.kind === kind && (0, import_chunk_RKCICRTJ.mustOverride)(pair.new, pair.old)).map((name) => ({ message: `a ${name}ter was added, and ${words}`, subject: name }))
  };
}
var abstractMemberAdded = {
  id: "dotnet/abstract-member-added",
  ...breaksSourceAndBinary,
  reason: "Consumers' subclasses do not implement the member, so they no longer compile or load.",
  advice: "Make the member virtual, with a default implementation.",
  apiCompat: ["CP0002", "CP0005"],
  ...burdens("class", "subclasses must override it")
};
var interfaceMemberAdded = {
  id: "dotnet/interface-member-added",
  ...breaksSourceAndBinary,
  reason: "Consumers' implementations do not have the member, so they no longer compile or load.",
  advice: "Add a default implementation, or put the member in a new interface or an extension method.",
  apiCompat: ["CP0002", "CP0006", "InterfacesShouldHaveSameMembers"],
  ...burdens("interface", "implementations must provide it")
};
var needsEveryAccessor = ({ old, new: next }) => next.type.kind === "interface" && !next.member.abstract && (0, import_chunk_RKCICRTJ.canOverride)(old);
var defaultInterfaceMemberAdded = {
  id: "dotnet/default-interface-member-added",
  ...needsReview,
  reason: "Classes and structs inherit the default implementation. Ref structs, and types in languages that do not support default interface members, must implement the member.",
  advice: "Use an extension method if ref structs may implement the interface.",
  apiCompat: ["CP0002"],
  memberAdded: (added) => added.type.kind === "interface" && added.member.virtual && !added.member.abstract && (0, import_chunk_RKCICRTJ.canDerive)(added.other) && `${the(added)} was added with a default implementation`,
  member: (pair) => gainedAccessors(pair).filter(() => needsEveryAccessor(pair)).map((name) => ({
    message: `a ${name}ter was added with a default implementation, and explicit implementations do not have it`,
    subject: name,
    ...import_chunk_PPNFFNQ5.breaksSource
  }))
};
var instanceFieldAdded = {
  id: "dotnet/instance-field-added",
  ...needsReview,
  reason: "Serializers write the field, and data that was serialized from the old type has no value for it.",
  advice: "Check how the type is serialized, or mark the field [OptionalField] or [NonSerialized].",
  memberAdded({ type, member }) {
    const excused = ["System.NonSerializedAttribute", "System.Runtime.Serialization.OptionalFieldAttribute"];
    const canBeSerialized = type.kind === "class" || (0, import_chunk_RKCICRTJ.hasAttribute)(type, "System.SerializableAttribute");
    const serialized = member.kind === "field" && !member.static && member.value === void 0 && canBeSerialized;
    return serialized && !excused.some((name) => (0, import_chunk_RKCICRTJ.hasAttribute)(member, name)) && "the instance field was added";
  }
};
var unionCaseAdded = {
  id: "dotnet/union-case-added",
  severity: "breaking",
  breaks: ["source", "behavior"],
  reason: "A switch over the union's cases is no longer exhaustive, and does not handle the new case.",
  advice: "Keep the cases as they are, and add a new union.",
  memberAdded: (added) => (isCSharpCase(added) || isFSharpCase(added)) && "the union gained a case"
};
function isCSharpCase({ member, other }) {
  const isUnion = (0, import_chunk_RKCICRTJ.hasAttribute)(other.type, "System.Runtime.CompilerServices.UnionAttribute");
  return isUnion && member.kind === "constructor" && (0, import_chunk_TYVCK45N.parametersOf)(member).length === 1;
}
function isFSharpCase({ library, type, member }) {
  if (member.value === void 0 || !type.name.endsWith("+Tags")) return false;
  const [, union] = library.nesting(type);
  return union !== void 0 && (0, import_chunk_RKCICRTJ.hasAttribute)(union, "Microsoft.FSharp.Core.CompilationMappingAttribute");
}
var memberAdded = {
  id: "dotnet/member-added",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "No existing consumer uses the member or has to implement it. After you release it, removing it is a breaking change.",
  advice: "Make the member internal unless consumers are meant to use it.",
  apiCompat: ["CP0002"],
  strictOnly: true,
  memberAdded: (added) => `${the(added)} was added`
};
var accessorAdded = {
  id: "dotnet/accessor-added",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "No existing consumer uses the accessor or has to implement it.",
  advice: "Make it private unless consumers are meant to use it.",
  apiCompat: ["CP0002"],
  listingPart: "accessors",
  strictOnly: true,
  member: (pair) => gainedAccessors(pair).filter(() => !(0, import_chunk_RKCICRTJ.mustOverride)(pair.new, pair.old) && !needsEveryAccessor(pair)).map((name) => ({ message: `a ${name}ter was added`, subject: name }))
};
var memberRemoved = {
  id: "dotnet/member-removed",
  ...breaksSourceAndBinary,
  reason: "Code that uses the member no longer compiles or runs, whether it was deleted, renamed or hidden.",
  advice: "Keep the member and mark it [Obsolete]. It can call its replacement.",
  apiCompat: ["CP0002", "InterfacesShouldHaveSameMembers"],
  memberRemoved(removed) {
    const { type, member, other } = removed;
    const message = `${the(removed)} was removed or is no longer visible`;
    if (member.kind === "constructor" && type.kind === "struct" && !member.parameters) {
      return { message, breaks: ["binary", "behavior"] };
    }
    const home = baseInterfaceWith(removed);
    if (home) return `${the(removed)} is now only in ${home}, where already compiled code does not find it`;
    const breaks = (0, import_chunk_PPNFFNQ5.breaksWhere)({
      source: !hasStandIn(removed),
      binary: member.value === void 0 || type.kind === "enum"
    });
    const bases = member.kind === "constructor" ? [] : other.library.bases(other.type);
    return { message, breaks, missing: other.library.missingAmong(bases) };
  }
};
function baseInterfaceWith({ member, other }) {
  const bases = other.type.kind === "interface" ? [...other.library.interfaces(other.type).values()] : [];
  const base = bases.find((each) => other.library.memberOf(each, member));
  return base && nameOf(base.ref, other);
}
function hasStandIn(removed) {
  const { member, other } = removed;
  const fits = (overload) => overload.static === member.static && overload.visibility === member.visibility && (0, import_chunk_TYVCK45N.sameType)(overload.type, member.type) && takesAllCalls(other.library, member, overload);
  const overloads = other.library.overloads(other.type, member.name);
  return !member.operator && overloads.length <= mostOverloads && overloads.some(fits) && !(0, import_chunk_RKCICRTJ.canOverride)(removed);
}
var accessorRemoved = {
  id: "dotnet/accessor-removed",
  ...breaksSourceAndBinary,
  reason: "Code that reads or sets the property no longer compiles or runs.",
  advice: "Keep the accessor and mark it [Obsolete].",
  apiCompat: ["CP0002", "InterfacesShouldHaveSameMembers"],
  listingPart: "accessors",
  member: ({ old, new: next }) => accessorsOnlyOn(old, next).filter((name) => !inheritsAccessor(next, name)).map((name) => ({ message: `the ${name}ter was removed or is no longer visible`, subject: name }))
};
function ownTypeParameters({ old, new: next }) {
  const [olds, news] = [declaredBy(old), declaredBy(next)];
  if (olds.length !== news.length) return [];
  return olds.map((parameter, index) => ({ old: parameter, new: news[index] ?? parameter }));
}
function declaredBy(side) {
  if ("member" in side) return side.member.typeParameters ?? [];
  const [, outer] = side.library.nesting(side.type);
  return side.type.typeParameters?.slice(outer ? (0, import_chunk_TYVCK45N.arityOf)(outer) : 0) ?? [];
}
var effects = ["warns", "annotated", "harmless"];
var prefix = "System.Diagnostics.CodeAnalysis.";
var stateAttributes = ["AllowNull", "DisallowNull", "MaybeNull", "NotNull", "MaybeNullWhen", "NotNullWhen"];
var promiseAttributes = [
  "NotNullIfNotNull",
  "MemberNotNull",
  "MemberNotNullWhen",
  "DoesNotReturn",
  "DoesNotReturnIf"
];
var fullNames = (names) => new Set(names.map((name) => `${prefix}${name}Attribute`));
var promises = fullNames(promiseAttributes);
var nullabilityAttributes = fullNames([...stateAttributes, ...promiseAttributes]);
function effectOf({ old, new: next }, consumer) {
  if (old === next || !old || !next) return [];
  if (next !== (consumer === "gets" ? "nullable" : "not-null")) return ["harmless"];
  return [old === "oblivious" ? "annotated" : "warns"];
}
function has({ attributes }, name, argument) {
  const matches = (each) => each.type === `${prefix}${name}Attribute` && (!argument || each.arguments?.[0] === argument);
  return attributes?.some(matches) ?? false;
}
function onEntry(side, declared) {
  return has(side, "AllowNull") ? "nullable" : has(side, "DisallowNull") ? "not-null" : declared;
}
function onReturn(side, declared, result) {
  if (has(side, "NotNull") || has(side, "NotNullWhen", result)) return "not-null";
  return has(side, "MaybeNull") || has(side, "MaybeNullWhen", result) ? "nullable" : declared;
}
function effectsAt(library, position, overridden) {
  const { old, new: next } = position;
  const own = (side) => side.attributes?.filter(({ type }) => nullabilityAttributes.has(type)) ?? [];
  if (old.type === next.type && same(own(old), own(next))) return [];
  const change2 = (states, caller) => [
    ...effectOf(states, caller),
    ...overridden ? effectOf(states, caller === "gets" ? "gives" : "gets") : []
  ];
  const found = partsOf(library, position, position.flow).flatMap((part, index) => {
    const states = { old: (0, import_chunk_ZNGJ6ESA.nullabilityOf)(part.old), new: (0, import_chunk_ZNGJ6ESA.nullabilityOf)(part.new) };
    const refined = (state) => index === 0 ? { old: state(old, states.old), new: state(next, states.new) } : states;
    const returns = ["true", "false"].map((result) => refined((side, declared) => onReturn(side, declared, result)));
    return [
      ...part.flow.writes ? change2(refined(onEntry), "gives") : [],
      ...part.flow.reads ? returns.flatMap((each) => change2(each, "gets")) : []
    ];
  });
  if (own(old).some((attribute) => isBrokenPromise(attribute, position))) found.push("warns");
  if (overridden && has(next, "DoesNotReturn") && !has(old, "DoesNotReturn")) found.push("warns");
  return same(own(old), own(next)) ? found : [...found, "harmless"];
}
function isBrokenPromise(attribute, { new: next, flow }) {
  const aboutArgument = !flow.reads && /\.NotNull(When)?Attribute$/.test(attribute.type);
  if (!aboutArgument && !promises.has(attribute.type)) return false;
  const needless = (aboutArgument || attribute.type.includes("IfNotNull")) && !next.type.endsWith("?");
  const kept = (each) => each.type === attribute.type && (attribute.arguments ?? []).every((argument) => each.arguments?.includes(argument));
  return !needless && !next.attributes?.some(kept);
}
function constraintEffects({ old, new: next }, overridden = false) {
  const [from, to] = [old, next].map(stateOfArguments);
  const annotations = ({ constraint, types }) => [constraint, types];
  const keywordOf = ({ constraint }) => constraint?.replace(/[?~]$|^notnull$/, "") || void 0;
  const comparable = keywordOf(old) === keywordOf(next) && same(old.types?.map(import_chunk_TYVCK45N.erased), next.types?.map(import_chunk_TYVCK45N.erased));
  if (!comparable || same(annotations(old), annotations(next))) return [];
  const states = { old: from, new: to };
  return [...effectOf(states, "gives"), ...overridden ? effectOf(states, "gets") : [], "harmless"];
}
function stateOfArguments({ constraint, types = [] }) {
  if (constraint === "class" || constraint === "notnull" || types.some((type) => type.endsWith("!"))) return "not-null";
  return constraint === "class~" || types.some((type) => type.endsWith("~")) ? "oblivious" : "nullable";
}
function inConstraints(pairs, overridden = false) {
  return pairs.map((pair) => ({
    place: `the type parameter ${pair.new.name}`,
    found: constraintEffects(pair, overridden)
  }));
}
var inMember = oncePerPair((pair) => {
  const overridden = (0, import_chunk_RKCICRTJ.canOverride)(pair.old);
  return [
    ...positionsOf(pair).map((position) => ({
      place: position.place,
      found: effectsAt(pair.new.library, position, overridden)
    })),
    ...inConstraints(ownTypeParameters(pair), overridden)
  ];
});
var inType = oncePerPair((pair) => {
  const inAncestors = positionsInAncestors(pair).map((position) => ({
    place: position.place,
    found: effectsAt(pair.new.library, position, false)
  }));
  return [...inAncestors, ...inConstraints(ownTypeParameters(pair))];
});
function reporting(effect, words) {
  const result = (places) => {
    if (effects.find((each) => places.some(({ found }) => found.includes(each))) !== effect) return void 0;
    const names = (0, import_chunk_ZK5EV5ZG.unique)(places.filter(({ found }) => found.includes(effect)).map(({ place }) => place));
    return `the nullability of ${inWords(names)} ${words}`;
  };
  return { type: (pair) => result(inType(pair)), member: (pair) => result(inMember(pair)) };
}
var nullabilityWarns = {
  id: "dotnet/nullability-warns",
  ...import_chunk_PPNFFNQ5.mayBreakSource,
  reason: "Consumers get new warnings where they may now receive null, or may no longer pass it. For overrides, the direction is reversed.",
  advice: "If the code also handles null differently, the change is breaking. Add a new member for the new behavior.",
  listingPart: "nullability",
  ...reporting("warns", "changed in a way that causes new warnings")
};
var nullabilityAnnotated = {
  id: "dotnet/nullability-annotated",
  ...import_chunk_PPNFFNQ5.mayBreakSource,
  reason: "The declaration had no nullable annotations before. Consumers that enable nullable reference types may get new warnings.",
  advice: "Check that the annotations match the code's behavior. Turn this rule off while you annotate a whole library.",
  listingPart: "nullability",
  ...reporting("annotated", "is now declared, which may cause new warnings")
};
var nullabilityChanged = {
  id: "dotnet/nullability-changed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "The declaration accepts null in more places, or returns it in fewer, so no consumer gets a new warning.",
  advice: "Check that the code's behavior matches the new annotations.",
  listingPart: "nullability",
  ...reporting("harmless", "changed without new warnings")
};
function formsOf(library, member, count) {
  if (count < (0, import_chunk_TYVCK45N.requiredCount)(member)) return [];
  const all = (0, import_chunk_TYVCK45N.parametersOf)(member);
  const rest = all.at(-1)?.params ? all.at(-1) : void 0;
  const forms = [];
  if (rest ? count === all.length : count <= all.length) {
    forms.push({ member, parameters: all.slice(0, count), expanded: false });
  }
  if (rest) {
    const item = { name: rest.name, type: itemType(library, rest.type) };
    const parameters = Array.from({ length: count }, (_, index) => all[index] === rest ? item : all[index] ?? item);
    forms.push({ member, parameters, expanded: true });
  }
  return forms;
}
function contests(library, member, rival) {
  if ((0, import_chunk_TYVCK45N.arityOf)(member) !== (0, import_chunk_TYVCK45N.arityOf)(rival) && ![member, rival].every(infersTypeArguments)) return [];
  return (0, import_chunk_ZK5EV5ZG.unique)([rival, member].map((each) => (0, import_chunk_TYVCK45N.parametersOf)(each).length)).flatMap(
    (count) => formsOf(library, member, count).flatMap(
      (mine) => formsOf(library, rival, count).map((theirs) => ({ mine, theirs, places: differences(mine, theirs) }))
    )
  );
}
function differences(mine, theirs) {
  return theirs.parameters.map((parameter, index) => ({ mine: mine.parameters[index] ?? parameter, theirs: parameter })).filter(({ mine: mine2, theirs: theirs2 }) => mine2.ref !== theirs2.ref || !(0, import_chunk_TYVCK45N.sameType)(mine2.type, theirs2.type));
}
function infersTypeArguments(member) {
  const mentions = (type, index) => type.includes(`\`\`${index}`);
  return (member.typeParameters ?? []).every(
    (_, index) => (0, import_chunk_TYVCK45N.parametersOf)(member).some(({ type }) => mentions(type, index))
  );
}
var isByValue = ({ mine, theirs }) => !mine.ref && !theirs.ref;
var usesDefaults = ({ member, parameters, expanded }) => parameters.length < (0, import_chunk_TYVCK45N.parametersOf)(member).length - Number(expanded);
var hasNoRivals = /^op_((Checked)?(Implicit|Explicit)|Inequality|GreaterThan|GreaterThanOrEqual|False)$/;
function rivalsOf({ library, type, member, other }) {
  const olds = other.library.overloads(other.type, member.name);
  if (olds.length === 0 || olds.length > mostOverloads || member.override || hasNoRivals.test(member.name)) return [];
  const keys = new Set(olds.map(({ key }) => key));
  const competes = (rival) => rival.static === member.static && ((0, import_chunk_RKCICRTJ.isProtected)(rival) || !(0, import_chunk_RKCICRTJ.isProtected)(member));
  return library.overloads(type, member.name).filter((rival) => rival !== member && keys.has(rival.key) && competes(rival));
}
function describeRival(added, rival) {
  const types = (0, import_chunk_TYVCK45N.parametersOf)(rival).map(({ type }) => nameOf(type, { ...added, member: rival }));
  return `${(0, import_chunk_FXDQ2QWT.symbolName)(added.type, rival).replace(/^.*\./, "")}(${types.join(", ")})`;
}
var overloadAmbiguous = {
  id: "dotnet/overload-ambiguous",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "A call that used to compile now matches two overloads equally well, so it is ambiguous.",
  advice: "Keep optional parameters on one overload only, or rank the two with [OverloadResolutionPriority].",
  memberAdded: (added) => ambiguityByDefaults(added, "the new overload") ?? ambiguityByArgument(added),
  parameter: ambiguityByNewDefault
};
function ambiguityByNewDefault({ old, new: next, of }) {
  if (old.optional || !next.optional) return void 0;
  return ambiguityByDefaults({ ...of.new, other: of.old }, `the new default of ${next.name}`);
}
function equalRivals(added) {
  return rivalsOf(added).filter((rival) => priorityOf(rival) === priorityOf(added.member));
}
function ambiguityByDefaults(added, cause) {
  const rival = equalRivals(added).find((each) => (0, import_chunk_TYVCK45N.parametersOf)(each).some((_, count) => tiesAt(added, each, count)));
  return rival && `${cause} makes some calls to ${describeRival(added, rival)} ambiguous`;
}
function tiesAt({ library, type, member, other }, rival, count) {
  const fits = (each) => takesShortCall(each, rival, count);
  const needsDefaults = ({ parameters = [] }) => parameters[count]?.optional && !parameters.at(-1)?.params;
  if (![member, rival].every((each) => needsDefaults(each) && fits(each))) return false;
  const [only, ...others] = other.library.overloads(other.type, member.name).filter(fits);
  const wins2 = (each) => (0, import_chunk_TYVCK45N.parametersOf)(each).length === count || priorityOf(each) > priorityOf(rival);
  return only?.key === rival.key && others.length === 0 && !library.overloads(type, member.name).filter(fits).some(wins2);
}
function ambiguityByArgument(added) {
  const rivals = equalRivals(added);
  for (const rival of rivals) {
    const argument = tyingArgument(added, added.member, rival);
    if (argument && !rivals.some((each) => tyingArgument(added, each, rival) === argument)) {
      const message = `the new overload makes passing ${argument} to ${describeRival(added, rival)} ambiguous`;
      return { message, severity: "review" };
    }
  }
  return void 0;
}
function tyingArgument(added, member, rival) {
  if ((0, import_chunk_TYVCK45N.arityOf)(member) !== (0, import_chunk_TYVCK45N.arityOf)(rival)) return void 0;
  const contest = contests(added.library, member, rival).find(
    ({ mine: mine2, theirs: theirs2 }) => !mine2.expanded && !theirs2.expanded && !usesDefaults(mine2) && !usesDefaults(theirs2)
  );
  const [place, ...more] = contest?.places ?? [];
  if (!contest || !place) return void 0;
  if (contest.places.every((each) => each.mine.ref === "out" && each.theirs.ref === "out")) return '"out var"';
  if (more.length > 0) return void 0;
  const [mine, theirs] = [place.mine.type, place.theirs.type];
  if (!isByValue(place) || converts(added.library, mine, theirs) || converts(added.library, theirs, mine))
    return void 0;
  const invitesNull = theirs.endsWith("?") || isNullableValue(theirs);
  if (invitesNull && (/^[^`].*[?!~]$/.test(mine) || isNullableValue(mine)) && !place.theirs.this) return "null";
  if (!place.theirs.this && takeSameLambdas(added.library, mine, theirs)) return "a lambda";
  const common = commonSources(added.other.library, place).find((type) => !isSettled(added, contest, place, type));
  return common && `a value of type ${nameOf(common, added)}`;
}
var isNullableValue = (type) => type.startsWith("System.Nullable`1<");
function takeSameLambdas(library, ...types) {
  const [mine, theirs] = types.map((type) => delegateShape(library, type));
  return mine !== void 0 && mine.count === theirs?.count && (0, import_chunk_TYVCK45N.sameType)(mine.result, theirs.result);
}
function delegateShape(library, type) {
  const { name, definition, arguments: typeArguments } = library.ancestor(type);
  const last = typeArguments.at(-1) ?? "";
  if (name === "System.Linq.Expressions.Expression`1") return delegateShape(library, last);
  if (/^System\.Action(`|$)/.test(name)) return { count: typeArguments.length, result: "System.Void" };
  if (name.startsWith("System.Func`")) return { count: typeArguments.length - 1, result: last };
  const invoke = definition?.kind === "delegate" ? definition.members[0] : void 0;
  if (!invoke || (0, import_chunk_TYVCK45N.parametersOf)(invoke).some(({ ref }) => ref)) return void 0;
  return { count: (0, import_chunk_TYVCK45N.parametersOf)(invoke).length, result: (0, import_chunk_ZNGJ6ESA.substituteType)(invoke.type, typeArguments) };
}
function commonSources(library, { mine, theirs }) {
  const targets = [mine.type, theirs.type];
  const candidates = targets.includes("System.Decimal") ? ["System.Int32"] : [];
  if (targets.some((type) => isInterface(library, type))) {
    candidates.push(
      ...targets.flatMap((type) => collectionsOf(library.ancestor(type).arguments)),
      ...[...library.api.types, ...library.api.mentioned ?? []].filter((type) => !type.typeParameters && type.interfaces).map(({ name }) => name)
    );
  }
  return candidates.filter((source) => targets.every((target) => converts(library, source, target)));
}
function collectionsOf(typeArguments) {
  const names = [[], ["List`1", "HashSet`1"], ["Dictionary`2"]][typeArguments.length] ?? [];
  return names.map((name) => `System.Collections.Generic.${name}<${typeArguments.join()}>`);
}
function isSettled({ library, type, member }, { theirs }, place, argument) {
  const index = theirs.parameters.indexOf(place.theirs);
  const isBetween = (between) => converts(library, argument, between) && [place.mine, place.theirs].every((each) => converts(library, between, each.type));
  return library.overloads(type, member.name).flatMap((each) => formsOf(library, each, theirs.parameters.length)).some(({ parameters }) => isBetween(parameters[index]?.type ?? ""));
}
function outranked(added) {
  const { library, member } = added;
  const rivals = rivalsOf(added);
  const wentElsewhere = ({ mine, theirs }) => rivals.some(
    (each) => each !== theirs.member && priorityOf(each) >= priorityOf(member) && formsOf(library, each, mine.parameters.length).some((form) => takesAlike(form, mine) && !winsTie(mine, form))
  );
  const losers = rivals.filter(
    (rival) => contests(library, member, rival).some((contest) => wins(library, contest) && !wentElsewhere(contest))
  );
  return losers.find((loser) => !losers.some((each) => isWider(library, loser, each))) ?? losers[0];
}
var takesAlike = (left, right) => differences(left, right).length === 0;
function wins(library, { mine, theirs, places }) {
  const lead = priorityOf(mine.member) - priorityOf(theirs.member);
  if (lead < 0) return false;
  if (places.length === 0) return lead > 0 || winsTie(mine, theirs);
  const fitsBetter = (place) => {
    const [ours, rivals] = [place.mine.type, place.theirs.type];
    if (!isByValue(place)) return !place.mine.ref && place.theirs.ref === "in" && (0, import_chunk_TYVCK45N.sameType)(ours, rivals);
    return isCloser(library, ours, rivals, [mine.member, theirs.member]) || lead > 0 && converts(library, rivals, ours);
  };
  return places.every(fitsBetter);
}
function winsTie(mine, theirs) {
  if ((0, import_chunk_TYVCK45N.arityOf)(mine.member) !== (0, import_chunk_TYVCK45N.arityOf)(theirs.member)) return (0, import_chunk_TYVCK45N.arityOf)(mine.member) === 0;
  if (mine.expanded !== theirs.expanded) return theirs.expanded;
  if (usesDefaults(mine) !== usesDefaults(theirs)) return usesDefaults(theirs);
  if (!mine.expanded) return false;
  const [ours, rivals] = [(0, import_chunk_TYVCK45N.parametersOf)(mine.member), (0, import_chunk_TYVCK45N.parametersOf)(theirs.member)];
  return ours.length === rivals.length ? span.test(ours.at(-1)?.type ?? "") : ours.length > rivals.length;
}
var span = /^System\.(ReadOnly)?Span`1</;
function isCloser(library, mine, theirs, [member, rival]) {
  const [myParameter, theirParameter] = [typeParameterOf(member, mine), typeParameterOf(rival, theirs)];
  if (theirParameter) return !myParameter && admits(library, theirParameter, mine);
  if (converts(library, mine, theirs) || infersFrom(library, mine, theirs, rival)) return true;
  if (myParameter?.types) return myParameter.types.some((constraint) => isSubtype(library, constraint, theirs));
  if (myParameter) return hasSubtypes(library, theirs) && admits(library, myParameter, theirs);
  if (mine === "System.Int32") return /^System\.(UInt\d+|Int16|S?Byte)$/.test(theirs);
  const [ours, rivals] = [library.ancestor(mine), library.ancestor(theirs)];
  if (span.test(mine)) return isInterface(library, theirs) && converts(library, `${ours.arguments[0]}[0]`, theirs);
  const isCallback = ours.name.startsWith("System.Func`") && /^System\.Action(`|$)/.test(rivals.name);
  return isCallback && (0, import_chunk_TYVCK45N.sameType)(ours.arguments.slice(0, -1).join(), rivals.arguments.join());
}
function infersFrom(library, mine, theirs, rival) {
  if (mine.includes("``") || !theirs.includes("``")) return false;
  const pattern = library.ancestor(theirs);
  const fits = (wanted, given = "") => {
    const parameter = typeParameterOf(rival, wanted);
    return parameter ? admits(library, parameter, given) : (0, import_chunk_TYVCK45N.sameType)(wanted, given);
  };
  return formsOfType(library, mine).some(
    (form) => form.name === pattern.name && pattern.arguments.every((each, index) => fits(each, form.arguments[index]))
  );
}
function typeParameterOf({ typeParameters }, type) {
  return isMethodTypeParameter(type) ? typeParameters?.[Number(/\d+/.exec(type))] : void 0;
}
function admits(library, { constraint, types = [], allowsRefStruct }, type) {
  const wantsStruct = constraint === "struct" || constraint === "unmanaged";
  if (isReferenceType(library, type) ? wantsStruct : constraint?.startsWith("class")) return false;
  if (!allowsRefStruct && !converts(library, type, "System.Object")) return false;
  return types.every((each) => each.startsWith("System.ValueType") || isSubtype(library, type, each));
}
function hasSubtypes(library, type) {
  const { definition } = library.ancestor(type);
  return isInterface(library, type) || definition?.kind === "class" && !definition.sealed;
}
function isWider(library, wide, narrow) {
  const takes = (place) => isByValue(place) && converts(library, place.theirs.type, place.mine.type);
  return wide.static === narrow.static && wide.key !== narrow.key && contests(library, wide, narrow).some(({ places }) => places.every(takes));
}
var overloadTakesCalls = {
  id: "dotnet/overload-takes-calls",
  ...mayBreakBehavior,
  reason: "After consumers recompile, some calls to the old overload resolve to the new one. That is safe if both overloads behave the same way.",
  advice: "Make the new overload behave like the old one for those arguments, or rename it.",
  memberAdded(added) {
    if (isFirstEquality(added)) return "the new operator now handles comparisons that used reference equality";
    if (added.member.name === "Equals" || added.member.name === "CompareTo") return void 0;
    const rival = outranked(added) ?? eclipsedInBase(added) ?? plainOperator(added);
    if (!rival) return displacedExtension(added);
    return `the new overload captures some calls that resolved to ${describeRival(added, rival)}`;
  },
  member(pair) {
    const rival = eclipsingMoved(pair);
    return rival && `${the(pair.old)} moved to a base class, so its calls resolve to ${describeRival(pair.new, rival)}`;
  }
};
function isFirstEquality({ library, type, member, other }) {
  if (member.name !== "op_Equality" || type.kind !== "class") return false;
  const ancestors = [other.type, ...other.library.bases(other.type).map(({ definition }) => definition)];
  const isFirst = ancestors.every((each) => each && other.library.overloads(each, member.name).length === 0);
  return isFirst && (0, import_chunk_TYVCK45N.parametersOf)(member).every((operand) => library.ancestor(operand.type).name === type.name);
}
function plainOperator({ member, other }) {
  const name = member.name.replace(/^op_Checked/, "op_").replace(/Assignment$/, "");
  if (!member.operator || name === member.name) return void 0;
  const operand = (0, import_chunk_TYVCK45N.parametersOf)(member).at(-1)?.type;
  return other.library.overloads(other.type, name).find((plain) => !operand || (0, import_chunk_TYVCK45N.sameType)((0, import_chunk_TYVCK45N.parametersOf)(plain).at(-1)?.type ?? "", operand));
}
function displacedExtension(added) {
  const { library, type, member, other } = added;
  if (member.kind !== "method" || member.static || member.override || (0, import_chunk_RKCICRTJ.isProtected)(member)) return void 0;
  const displaced = other.library.extensionMethods(member.name).find(({ type: home, member: extension }) => {
    const [receiver, ...parameters] = (0, import_chunk_TYVCK45N.parametersOf)(extension);
    const remains = library.extensionMethods(member.name).some((each) => each.type.name === home.name && each.member.key === extension.key);
    const extendsType = receiver && library.ancestor(receiver.type).name === type.name;
    return remains && extendsType && (0, import_chunk_TYVCK45N.startAlike)(member, { ...extension, parameters }, parameters.length);
  });
  if (!displaced || (0, import_chunk_TYVCK45N.requiredCount)(member) >= (0, import_chunk_TYVCK45N.parametersOf)(displaced.member).length) return void 0;
  return `the new method captures calls to the extension ${(0, import_chunk_FXDQ2QWT.symbolName)(displaced.type, displaced.member)}`;
}
function eclipsingMoved({ old, new: next }) {
  if (!next.inheritedFrom || old.member.kind !== "method" || old.member.operator) return void 0;
  const overloads = next.library.overloads(next.type, old.member.name);
  const hides = (each) => !each.override && !(0, import_chunk_RKCICRTJ.isProtected)(each) && isWider(next.library, each, old.member);
  return overloads.length <= mostOverloads ? overloads.find(hides) : void 0;
}
function eclipsedInBase({ library, type, member, other }) {
  if (member.kind !== "method" || member.override || member.operator) return void 0;
  if (other.library.overloads(other.type, member.name).some(({ override }) => !override)) return void 0;
  const inherited = other.library.bases(other.type).flatMap(
    ({ definition, arguments: typeArguments }) => (definition ? other.library.overloads(definition, member.name) : []).map(
      (each) => (0, import_chunk_TYVCK45N.instantiate)(each, typeArguments)
    )
  );
  const isRedeclared = ({ key }) => library.overloads(type, member.name).some((each) => each.key === key && !each.override);
  return inherited.find((each) => isWider(library, member, each) && !isRedeclared(each));
}
var overloadPriorityChanged = {
  id: "dotnet/overload-priority-changed",
  ...mayBreakBehavior,
  reason: "After consumers recompile, calls may resolve to a different overload.",
  advice: "Put [OverloadResolutionPriority] on the new overload, and leave the old ones as they are.",
  ...aboutAttributes,
  attribute: ({ name, on }) => name === priorityAttribute && `the overload priority of ${on.place} changed`
};
function losesOverrides({ old, new: next }) {
  return !next.member.virtual && next.type.kind !== "delegate" && (0, import_chunk_RKCICRTJ.canInherit)(next) && (0, import_chunk_RKCICRTJ.canOverride)(old);
}
var saysSealed = ({ new: next }) => next.type.kind === "interface" || next.member.override;
var virtualRemoved = {
  id: "dotnet/virtual-removed",
  ...breaksSourceAndBinary,
  reason: "Consumers' overrides no longer compile, and already compiled overrides are no longer called.",
  advice: "Keep the member virtual.",
  apiCompat: ["CP0012", "CP0018"],
  slot: (pair) => losesOverrides(pair) && !saysSealed(pair) && `${the(pair.old)} can no longer be overridden`
};
var memberSealed = {
  id: "dotnet/member-sealed",
  ...breaksSourceAndBinary,
  reason: "Consumers' overrides and implementations of the member no longer compile or load.",
  advice: "Leave the member unsealed.",
  apiCompat: ["CP0012", "CP0018"],
  slot: (pair) => losesOverrides(pair) && saysSealed(pair) && `${the(pair.old)} is now sealed`,
  // An override whose base cannot be read still shows that the member could be overridden.
  memberAdded(added) {
    const { member, other } = added;
    const seals = member.override && !member.virtual && (0, import_chunk_RKCICRTJ.canDerive)(added) && (0, import_chunk_RKCICRTJ.canDerive)(other);
    return seals && other.library.missingAmong(other.library.bases(other.type)) && "a sealed override was added";
  }
};
var virtualAdded = {
  id: "dotnet/virtual-added",
  ...breaksBinary,
  reason: "Compilers may call a non-virtual member directly, as C# does after `?.`. Calls that were compiled that way skip overrides.",
  advice: "Keep the member as it is, and have it call a new protected virtual one.",
  apiCompat: ["CP0013"],
  builtCodeRuns: true,
  member({ old, new: next }) {
    if (old.member.virtual || old.member.override || !next.member.virtual || (0, import_chunk_RKCICRTJ.mustOverride)(next, old)) return void 0;
    const message = `${the(old)} is now virtual`;
    if (next.member.static)
      return { message: `${message}, and can be used only on a type parameter`, breaks: ["source"] };
    const breaks = next.type.kind === "interface" ? (0, import_chunk_PPNFFNQ5.breaksWhere)({ behavior: true }) : void 0;
    return (0, import_chunk_RKCICRTJ.canInherit)(old) && (0, import_chunk_RKCICRTJ.canOverride)(next) && { message, breaks };
  }
};
var memberMadeAbstract = {
  id: "dotnet/member-made-abstract",
  ...breaksSourceAndBinary,
  reason: "Subtypes that relied on the member's implementation no longer compile or load.",
  advice: "Keep an implementation, even one that only throws NotSupportedException.",
  apiCompat: ["CP0005", "CP0006"],
  slot: ({ old, new: next }) => !old.member.abstract && (0, import_chunk_RKCICRTJ.mustOverride)(next, old) && (next.inheritedFrom ? `${the(old)} was removed, and the inherited one is abstract` : `${the(old)} is now abstract`)
};
var overrideMadeNew = {
  id: "dotnet/override-made-new",
  ...breaksBehavior,
  reason: "Calls through the base class no longer reach the member.",
  advice: "Keep `override`.",
  member: ({ old, new: next }) => old.member.override && !next.member.override && next.library.inheritedMember(next.type, next.member)?.member.virtual && `${the(old)} now hides the inherited member that it overrode`
};
function hiddenBy({ member, other: { library, type } }) {
  const same2 = library.inheritedMember(type, member);
  if (same2 ?? (member.kind !== "method" || library.overloads(type, member.name).length > 0)) return same2;
  const byName = library.inheritedMember(type, { ...member, key: member.name });
  return byName?.member.kind === "method" ? void 0 : byName;
}
var inheritedMemberHidden = {
  id: "dotnet/inherited-member-hidden",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "After consumers recompile, code that used the inherited member through this type gets the new member, which is not a compatible replacement.",
  advice: "Override the inherited member, rename the new one, or use a type that converts to the inherited member's type.",
  memberAdded(added) {
    const { library, member } = added;
    const hidden = member.override ? void 0 : hiddenBy(added);
    if (!hidden?.inheritedFrom || (0, import_chunk_RKCICRTJ.isProtected)(member) && !(0, import_chunk_RKCICRTJ.isProtected)(hidden.member)) return void 0;
    if (!library.inheritedMember(added.type, hidden.member)) return void 0;
    const message = `${the(added)} was added, and hides the member inherited from ${(0, import_chunk_FXDQ2QWT.symbolName)(hidden.inheritedFrom)}`;
    if (!member.virtual && (0, import_chunk_RKCICRTJ.canOverride)(hidden) && (0, import_chunk_RKCICRTJ.canDerive)(added)) return `${message}, which could be overridden`;
    if (member.kind === "method" && hidden.member.kind !== "method") return message;
    const lost = ["getter", "setter"].find(
      (name) => hidden.member[name]?.visibility === "public" && !member[name]
    );
    if (lost && member.kind === "property") return `${message}, which has a ${lost}`;
    const fits = hidden.member.type === "System.Void" || converts(library, member.type, hidden.member.type);
    if (fits && member.static === hidden.member.static) return void 0;
    const unsure = !fits && (0, import_chunk_ZNGJ6ESA.nullabilityOf)(library.parse(member.type)) && !library.ancestor(member.type).definition;
    return unsure ? { message, severity: "review" } : message;
  }
};
var overrideAdded = {
  id: "dotnet/override-added",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "The type already inherited the member.",
  advice: "Check whether subclasses depend on the override. Already compiled subclasses that call `base` may skip it until they are recompiled.",
  memberAdded: ({ member }) => member.override && "an override was added",
  member: ({ old, new: next }) => accessorsOnlyOn(next, old).filter((name) => inheritsAccessor(old, name)).map((name) => ({ message: `the ${name}ter is now overridden`, subject: name })),
  memberOtherwise({ old, new: next }) {
    if (old.inheritedFrom) return "an override was added";
    const covariant2 = !next.inheritedFrom && !(0, import_chunk_TYVCK45N.sameType)(old.member.type, next.member.type);
    return covariant2 && "the override now has a more specific type";
  }
};
var overrideRemoved = {
  id: "dotnet/override-removed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "The type still inherits the member.",
  advice: "Check that the inherited member does what consumers expect.",
  memberRemoved({ member, other }) {
    const missing = other.library.missingAmong(other.library.bases(other.type));
    return member.override && missing && {
      message: "the override was removed",
      missing: other.type.abstract && (0, import_chunk_RKCICRTJ.canDerive)(other) ? missing : void 0
    };
  },
  member: ({ old, new: next }) => accessorsOnlyOn(old, next).filter((name) => inheritsAccessor(next, name)).map((name) => ({ message: `the ${name}ter is no longer overridden`, subject: name })),
  memberOtherwise: ({ old, new: next }) => old.member.override && next.inheritedFrom && "the override was removed"
};
var memberMovedToBase = {
  id: "dotnet/member-moved-to-base",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "The compiler and the runtime find members in base classes. Fields are the exception: the runtime does not look for them there.",
  advice: "Leave fields in the class that declared them.",
  apiCompat: ["CP0002"],
  member({ old, new: next }) {
    if (!next.inheritedFrom || old.member.kind !== "field" || old.member.value !== void 0) return void 0;
    const message = `the field moved to ${(0, import_chunk_FXDQ2QWT.symbolName)(next.inheritedFrom)}, where already compiled code does not find it`;
    return { message, ...breaksBinary };
  },
  memberOtherwise: ({ old, new: next }) => next.inheritedFrom && `${the(old)} is now inherited from ${(0, import_chunk_FXDQ2QWT.symbolName)(next.inheritedFrom)}`
};
var targetIncompatible = {
  id: "dotnet/target-incompatible",
  ...breaksBinary,
  reason: "A library that is compiled against the assembly for one framework runs with the assembly for the application's framework. It fails if that assembly is not compatible.",
  advice: "Include all of the lower framework's API in the higher framework. Use #if only to add API.",
  assetDifference: ({ between, stopsBuiltCode, message }) => between === "frameworks" && stopsBuiltCode && message
};
var runtimeAssetIncompatible = {
  id: "dotnet/runtime-asset-incompatible",
  ...breaksBinary,
  reason: "Consumers compile against one assembly and run on another, which does not have the same API.",
  advice: "Make sure that each assembly under lib/ and runtimes/ contains all of the API that consumers compile against.",
  assetDifference: ({ between, stopsBuiltCode, message }) => between === "runtimes" && stopsBuiltCode && message
};
var targetDiffers = {
  id: "dotnet/target-differs",
  ...needsReview,
  reason: "In strict mode, assemblies that can replace each other must have the same API, even if the difference breaks no code.",
  advice: "Use the same API in both assemblies, or turn off strict mode.",
  assetDifference: ({ stopsBuiltCode, message }) => !stopsBuiltCode && message,
  assemblyOnlyIn: (lone) => lone.side === "new" && { message: hasNoCounterpart(lone), subject: assemblyMissing.id }
};
var assemblyMissing = {
  id: "dotnet/package-assembly-missing",
  ...breaksSourceAndBinary,
  reason: "Code that was built against the assembly cannot load it.",
  advice: "Ship the assembly, even if only as a facade of type forwarders, or depend on a package that does.",
  apiCompat: ["CP0004"],
  assemblyOnlyIn: (lone) => lone.side === "old" && hasNoCounterpart(lone)
};
var compileAssetMissing = {
  id: "dotnet/compile-asset-missing",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "The package has a runtime assembly for this framework, but no compile-time assembly.",
  advice: "Add an assembly for the framework under ref/, or under lib/ in a package without ref/.",
  apiCompat: ["PKV001"],
  packageFramework({ layout, framework }) {
    const compiled = layout.toCompile(framework);
    if (!compiled) {
      const runs = layout.all.some((assets) => assets.framework === framework && (0, import_chunk_GSKXSOKP.hasAssemblies)(assets));
      return runs && `Consumers on ${framework} have no assembly to compile against.`;
    }
    const message = `Nothing under ref/ is compatible with ${framework}, so its consumers compile against ${compiled.folder}.`;
    const missesReference = compiled.kind !== "ref" && layout.ofKind("ref").some(import_chunk_GSKXSOKP.hasAssemblies);
    return missesReference && (0, import_chunk_GSKXSOKP.hasAssemblies)(compiled) && { message, severity: "review" };
  }
};
var runtimeAssetMissing = {
  id: "dotnet/runtime-asset-missing",
  ...breaksBinary,
  reason: "Consumers compile, but have no assembly to load at run time.",
  advice: "Add an assembly for the framework under lib/, which is used for every runtime that has no runtime-specific assembly.",
  apiCompat: ["PKV002", "PKV003", "PKV004", "PKV005"],
  packageFramework({ layout, framework }) {
    const compiled = layout.toCompile(framework);
    return [void 0, ...layout.runtimesOf(framework)].filter((runtime) => (0, import_chunk_GSKXSOKP.hasAssemblies)(compiled) && !(0, import_chunk_GSKXSOKP.hasAssemblies)(layout.toRun(framework, runtime))).map((runtime) => ({
      message: `Consumers on ${framework} compile against ${compiled?.folder}, and get no assembly to run ${runtime ? `on ${runtime}` : "from lib/"}.`,
      subject: runtime
    }));
  }
};
var frameworkDropped = {
  id: "dotnet/package-framework-dropped",
  ...breaksSourceAndBinary,
  reason: "The earlier release had assemblies for this framework, and this release has none.",
  advice: "Keep the framework, or target a compatible one, such as netstandard2.0.",
  apiCompat: ["PKV006"],
  unserved: ({ framework, runtime, folder }) => !runtime && noLongerServed(framework, folder)
};
var runtimeDropped = {
  id: "dotnet/package-runtime-dropped",
  ...breaksBinary,
  reason: "The earlier release had an assembly for this runtime, and this release has none.",
  advice: "Keep the assembly under runtimes/, or add one under lib/.",
  apiCompat: ["PKV007"],
  unserved: ({ framework, runtime, folder }) => runtime && { message: noLongerServed(`${framework} on ${runtime}`, folder), subject: runtime }
};
function hasNoCounterpart({ assembly, target }) {
  return `${assembly.project}.dll of ${assembly.target} has no counterpart in ${target}.`;
}
function noLongerServed(consumers, folder) {
  return `The earlier release supported ${consumers} from ${folder}, and this one has no assembly for it.`;
}
function were(parameters, adjective = "") {
  const names = inWords(parameters.map(({ name }) => name));
  return parameters.length === 1 ? `the ${adjective}parameter ${names} was` : `the ${adjective}parameters ${names} were`;
}
var parameterAdded = {
  id: "dotnet/parameter-added",
  ...breaksSourceAndBinary,
  reason: "Already compiled code looks for the old signature, even if the new parameter is optional and the source still compiles.",
  advice: "Add an overload with the new parameter, and keep the old signature. In an interface, add a default implementation to the overload.",
  apiCompat: ["CP0002"],
  listingPart: "parameterTypes",
  signature({ old, new: next, parameters: { added, kept } }) {
    if (next.member.varargs && !old.member.varargs)
      return { message: `${the(old)} now takes __arglist`, breaks: ["binary"] };
    if (added.length === 0) return void 0;
    const optional = added.every((parameter) => parameter.optional ?? parameter.params);
    const atEnd = added.every((parameter) => (0, import_chunk_TYVCK45N.parametersOf)(next.member).indexOf(parameter) >= kept.length);
    return {
      message: `${were(added, optional ? "optional " : "")} added`,
      subject: added[0]?.name,
      breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source: !optional || !atEnd || (0, import_chunk_RKCICRTJ.canOverride)(old), binary: true })
    };
  }
};
var parameterRemoved = {
  id: "dotnet/parameter-removed",
  ...breaksSourceAndBinary,
  reason: "Calls that pass the argument no longer compile, and already compiled code looks for the old signature.",
  advice: "Add an overload without the parameter, and mark the old one [Obsolete].",
  apiCompat: ["CP0002"],
  listingPart: "parameterTypes",
  signature({ old, new: next, parameters: { removed } }) {
    if (old.member.varargs && !next.member.varargs) return `${the(old)} no longer takes __arglist`;
    return removed.length > 0 && { message: `${were(removed)} removed`, subject: removed[0]?.name };
  }
};
var parametersReordered = {
  id: "dotnet/parameters-reordered",
  ...breaksSourceAndBinary,
  reason: "Arguments are passed by position, so calls fail or, where the types match, pass values to the wrong parameters.",
  advice: "Keep the order of the parameters.",
  apiCompat: ["CP0017"],
  listingPart: "parameterNames",
  signature: ({ old, new: next, parameters }) => parameters.reordered && {
    message: "the parameters changed order",
    breaks: old.member.key === next.member.key ? ["behavior"] : void 0
  }
};
var parameterTypeChanged = {
  id: "dotnet/parameter-type-changed",
  ...breaksSourceAndBinary,
  reason: "Already compiled code looks for the old signature, even if its arguments would convert to the new type.",
  advice: "Add an overload with the new type, and keep the old one.",
  apiCompat: ["CP0002", "DelegateParamTypeMustMatch", "DelegateReturnTypesMustMatch"],
  listingPart: "parameterTypes",
  signature: (pair) => pair.parameters.kept.filter(({ old, new: next }) => !(0, import_chunk_TYVCK45N.sameType)(old.type, next.type)).map(({ old, new: next }) => ({
    message: `the type of ${old.name} changed ${fromTo({ old: old.type, new: next.type }, pair)}`,
    subject: old.name,
    breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source: (0, import_chunk_RKCICRTJ.canOverride)(pair.old) || !stillTakes(pair, old, next), binary: true })
  }))
};
function stillTakes(pair, old, next) {
  const inferred = (0, import_chunk_TYVCK45N.arityOf)(pair.old.member) === 0 && isMethodTypeParameter(next.type);
  return inferred || takesArgument(pair.new.library, old, next);
}
function isHarmlessRefChange({ old, new: next }, of) {
  return old.ref === "ref" && next.ref === "ref readonly" && !hasModifier(of);
}
function hasModifier({ new: next }) {
  return next.member.virtual ?? next.member.override ?? next.type.kind === "delegate";
}
var refKindChanged = {
  id: "dotnet/ref-kind-changed",
  ...breaksSourceAndBinary,
  reason: "Calls specify `ref`, `out` or `in`, and passing by reference has a different signature from passing by value.",
  advice: "Keep the member, and add the other form as an overload or under another name.",
  apiCompat: ["CP0002", "ParameterModifiersCannotChange"],
  listingPart: "passing",
  signature: (pair) => pair.parameters.kept.filter((each) => each.old.ref !== each.new.ref && !isHarmlessRefChange(each, pair)).map(({ old, new: next }) => {
    const message = `the parameter ${old.name} is now passed by ${passing(next)}, not by ${passing(old)}`;
    if (old.ref === "ref readonly" && next.ref === "in") return { message, subject: old.name, ...import_chunk_PPNFFNQ5.mayBreakSource };
    const binary = !old.ref || !next.ref || hasModifier(pair) && isReadonly(old) !== isReadonly(next);
    const source = old.ref !== void 0 || next.ref !== "in" || (0, import_chunk_RKCICRTJ.canOverride)(pair.old);
    return { message, subject: old.name, breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source, binary }) };
  })
};
var passing = ({ ref }) => ref ? `"${ref}"` : "value";
var isReadonly = ({ ref }) => ref === "in" || ref === "ref readonly";
var canBeNamed = ({ operator, extension }) => !operator && (!extension || extension.kind === "method");
var parameterRenamed = {
  id: "dotnet/parameter-renamed",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Calls that pass the argument by name no longer compile.",
  advice: "Keep the old name until the next major version.",
  apiCompat: ["CP0017"],
  listingPart: "parameterNames",
  parameter: ({ old, new: next, of }) => old.name !== next.name && old.name && canBeNamed(of.old.member) && `the parameter ${old.name} was renamed to ${next.name}`
};
var paramsRemoved = {
  id: "dotnet/params-removed",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Calls that list the items as arguments no longer compile.",
  advice: "Keep `params`.",
  apiCompat: ["ParameterModifiersCannotChange"],
  listingPart: "passing",
  parameter: (pair) => pair.old.params && !pair.new.params && !paramsMoved(pair) && `the parameter ${pair.old.name} is no longer params`
};
function paramsMoved({ old, of: { new: next } }) {
  const item = (type) => itemType(next.library, type);
  const count = (0, import_chunk_TYVCK45N.parametersOf)(next.member).length - 1;
  return next.library.overloads(next.type, next.member.name).some((overload) => {
    const rest = overload.parameters?.[count];
    return rest?.params && (0, import_chunk_TYVCK45N.sameType)(item(rest.type), item(old.type)) && takesShortCall(overload, next.member, count);
  });
}
var extensionRemoved = {
  id: "dotnet/extension-removed",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Code that uses the member on the extended type no longer compiles.",
  advice: "Keep `this`, or the extension block.",
  listingPart: "passing",
  parameter: (pair) => pair.old.this && !pair.new.this && !extensionMoved(pair) && "the method is no longer an extension method",
  member({ old, new: next }) {
    const [from, to] = [old.member.extension, next.member.extension];
    if (!from || to && (0, import_chunk_TYVCK45N.sameType)(from.receiver, to.receiver) && same([from.kind, from.static], [to.kind, to.static]))
      return void 0;
    return `${the(old)} no longer extends ${nameOf(from.receiver, old)} in the same way`;
  }
};
function extensionMoved({ of: { old, new: next } }) {
  return next.library.extensionMethods(old.member.name).some(
    ({ type, member }) => type.namespace === old.type.namespace && (0, import_chunk_TYVCK45N.sameType)(member.type, old.member.type) && takesAllCalls(next.library, old.member, member)
  );
}
function canLeakReferences({ library, type, member }) {
  const isRefStruct = (ref) => {
    const { name, definition } = library.ancestor(ref);
    return definition ? definition.ref : /Span`1$|Handler$|Reader$/.test(name);
  };
  const throughParameter = (0, import_chunk_TYVCK45N.parametersOf)(member).some(
    (each) => (each.ref === "ref" || each.ref === "out") && isRefStruct(each.type)
  );
  return Boolean(member.ref ?? isRefStruct(member.type)) || throughParameter || type.ref === true && !member.static;
}
function scopedBreaks({ old, new: next, of }) {
  return old.scoped !== next.scoped && canLeakReferences(of.new) && (old.scoped ?? (0, import_chunk_RKCICRTJ.canOverride)(of.old));
}
var scopedChanged = {
  id: "dotnet/scoped-changed",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Callers may pass short-lived references to a `scoped` parameter, and overrides must also declare it `scoped`.",
  advice: "Keep the parameter as it is, and add another member.",
  listingPart: "passing",
  parameter: (pair) => scopedBreaks(pair) && `the parameter ${pair.old.name} ${inWords(flips(pair.old, pair.new, ["scoped"]))}`
};
var parameterModifiersChanged = {
  id: "dotnet/parameter-modifiers-changed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Every existing call still compiles, and the signature is the same at run time.",
  advice: "Check that you want to support the new ways to call the member. Removing them again is a breaking change.",
  listingPart: "passing",
  parameter(pair) {
    const { old, new: next, of } = pair;
    const changes = scopedBreaks(pair) ? [] : flips(old, next, ["scoped"]);
    if (next.params ? !old.params : old.params && paramsMoved(pair)) changes.push(...flips(old, next, ["params"]));
    if (next.this && !old.this) changes.push("is now the receiver of an extension method");
    if (old.this && !next.this && extensionMoved(pair)) changes.push("is now extended by a method of another class");
    if (isHarmlessRefChange(pair, of)) changes.push("is now ref readonly");
    if (old.name !== next.name && !canBeNamed(of.old.member)) changes.push(`was renamed to ${next.name}`);
    return changes.length > 0 && `the parameter ${old.name} ${inWords(changes)}`;
  }
};
var defaultOf = ({ default: value, defaultName }) => defaultName ?? value ?? "none";
function overloadsInReach({ library, type, member }) {
  const own = library.overloads(type, member.name);
  if (member.kind !== "method") return [...own];
  const inherited = library.bases(type).flatMap(
    ({ definition, arguments: typeArguments }) => (definition ? library.overloads(definition, member.name) : []).map((each) => (0, import_chunk_TYVCK45N.instantiate)(each, typeArguments))
  );
  const extensions = library.extensionMethods(member.name).flatMap(({ type: home, member: extension }) => {
    const [receiver, ...parameters] = (0, import_chunk_TYVCK45N.parametersOf)(extension);
    const isInScope = home.namespace === type.namespace;
    const extendsType = receiver && !type.typeParameters && isSubtype(library, type.name, receiver.type);
    return isInScope && extendsType ? [{ ...extension, static: void 0, parameters }] : [];
  });
  return [...own, ...inherited.filter(({ key }) => key !== member.key), ...extensions];
}
function heirOfDefault({ old, new: next, of }) {
  if (!old.optional || next.optional) return void 0;
  const { member } = of.new;
  const overloads = overloadsInReach(of.new);
  const count = (0, import_chunk_TYVCK45N.parametersOf)(member).indexOf(next);
  const standsIn = (overload) => overload !== member && (0, import_chunk_TYVCK45N.sameType)(overload.type, member.type) && ((0, import_chunk_RKCICRTJ.isProtected)(member) || !(0, import_chunk_RKCICRTJ.isProtected)(overload));
  const fitting = overloads.filter((overload) => standsIn(overload) && takesShortCall(overload, member, count));
  const later = (0, import_chunk_TYVCK45N.parametersOf)(of.old.member).slice((0, import_chunk_TYVCK45N.parametersOf)(of.old.member).indexOf(old) + 1);
  const canSkipTo = ({ name }) => overloads.some((overload) => {
    const own = (0, import_chunk_TYVCK45N.parametersOf)(overload);
    const isGiven = (each, index) => index < count || each.name === name || each.optional;
    return standsIn(overload) && own.some((each) => each.name === name) && own.every(isGiven);
  });
  if (!later.filter(({ optional }) => optional).every(canSkipTo)) return void 0;
  return fitting.find((overload) => (0, import_chunk_TYVCK45N.parametersOf)(overload).length === count) ?? fitting[0];
}
function newDefault(pair) {
  if (pair.new.optional) return pair.new;
  return heirOfDefault(pair)?.parameters?.find(({ name, optional }) => optional && name === pair.old.name);
}
var defaultChanged = {
  id: "dotnet/default-changed",
  ...breaksBehavior,
  reason: "Calls that omit the argument pass the old value until they are recompiled, and the new value after that.",
  advice: "Keep the default. Use null for a default that may change, and choose the value inside the method.",
  listingPart: "defaults",
  parameter(pair) {
    const { old } = pair;
    const next = old.optional && newDefault(pair);
    if (!next || next.default === old.default || !(0, import_chunk_TYVCK45N.sameType)(old.type, next.type)) return void 0;
    if (old.defaultName && old.defaultName === next.defaultName) return void 0;
    if ([old, next].every(({ default: value }) => /^(null|0|false)$/.test(value ?? "null")) && !(old.default && next.default))
      return void 0;
    return `the default of ${old.name} changed from ${defaultOf(old)} to ${defaultOf(next)}`;
  }
};
var defaultRemoved = {
  id: "dotnet/default-removed",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Calls that omit the argument no longer compile.",
  advice: "Keep the default, or move it to an overload that accepts the same calls.",
  listingPart: "defaults",
  parameter: (pair) => pair.old.optional && !pair.new.optional && !pair.new.params && !heirOfDefault(pair) && `the parameter ${pair.old.name} is no longer optional`
};
var defaultMoved = {
  id: "dotnet/default-moved",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Calls that omit the argument resolve to another overload.",
  advice: "Make sure that the other overload behaves as the default value did.",
  listingPart: "defaults",
  parameter: (pair) => heirOfDefault(pair) && !defaultChanged.parameter?.(pair) && `the parameter ${pair.old.name} is no longer optional, and another overload accepts the calls that omit it`
};
var defaultAdded = {
  id: "dotnet/default-added",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "Existing calls already pass the argument, so they are not affected.",
  advice: "Choose the default value carefully. It is copied into callers, so changing it later is a breaking change.",
  listingPart: "defaults",
  parameter: (pair) => !pair.old.optional && pair.new.optional && !ambiguityByNewDefault(pair) && `the parameter ${pair.old.name} is now optional`
};
var areStructs = ({ old, new: next }) => old.type.kind === "struct" && next.type.kind === "struct";
var isInstanceField = (member) => member.kind === "field" && !member.static;
var structReadonlyRemoved = {
  id: "dotnet/struct-readonly-removed",
  ...breaksBehavior,
  reason: "Already compiled code calls members of a readonly struct without making a defensive copy, because it assumes that they do not modify the struct.",
  advice: "Keep the struct readonly, and return a modified copy.",
  apiCompat: ["TypeCannotChangeClassification"],
  type: (pair) => areStructs(pair) && pair.old.type.readonly && !pair.new.type.readonly && "the struct is no longer readonly"
};
var memberReadonlyRemoved = {
  id: "dotnet/member-readonly-removed",
  ...mayBreakBehavior,
  reason: "Already compiled code calls a readonly member without making a defensive copy, because it assumes that the member does not modify the struct.",
  advice: "Keep `readonly` unless the member has to change the struct.",
  member: (pair) => pair.old.member.kind === "method" && pair.old.member.readonly && !pair.new.member.readonly && !(0, import_chunk_RKCICRTJ.isReshaped)(pair) && `${the(pair.old)} is no longer readonly`
};
var refStructChanged = {
  id: "dotnet/ref-struct-changed",
  ...breaksSourceAndBinary,
  reason: "A ref struct cannot be boxed, stored in a class or captured, and only a ref struct can be `scoped`.",
  advice: "Add the other kind of struct under a new name.",
  apiCompat: ["TypeCannotChangeClassification"],
  type({ old, new: next }) {
    if (!areStructs({ old, new: next }) || old.type.ref === next.type.ref) return void 0;
    if (next.type.ref) return "the struct became a ref struct";
    return { message: "the ref struct became a plain struct", breaks: ["source"] };
  }
};
var structFieldAdded = {
  id: "dotnet/struct-field-added",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "Consumers can initialize a struct that has only public fields by assigning each field. That code does not assign the new field.",
  advice: "Add a new struct. If a struct has a private field from the start, you can add more fields later.",
  type: (pair) => gainsHiddenField(pair) && "the struct gained its first non-public field",
  memberAdded: ({ type, member, other }) => type.kind === "struct" && other.type.kind === "struct" && !other.type.hiddenFields && isInstanceField(member) && "the field was added to a struct that had no non-public fields"
};
function gainsHiddenField({ old, new: next }) {
  if (!areStructs({ old, new: next }) || old.type.hiddenFields || !next.type.hiddenFields) return false;
  return old.type.members.filter(isInstanceField).every(({ name }) => next.library.overloads(next.type, name).some(isInstanceField));
}
var structNoLongerUnmanaged = {
  id: "dotnet/struct-no-longer-unmanaged",
  ...import_chunk_PPNFFNQ5.breaksSource,
  reason: "A struct that contains a reference cannot be used with `stackalloc` or for an `unmanaged` type parameter.",
  advice: "Keep references out of the struct, or add a new struct.",
  mayBeUnlisted: true,
  type(pair) {
    const { old, new: next } = pair;
    const gained = areStructs(pair) && !old.type.holdsReferences && next.type.holdsReferences && !next.type.ref;
    if (!old.type.hiddenFields) return void 0;
    if (gained) return "the struct now contains a reference";
    const [from, to = []] = [old.type.heldTypeParameters, next.type.heldTypeParameters];
    const held = to.filter((index) => from && !from.includes(index)).map((index) => next.type.typeParameters?.[index]);
    const parameter = held.find((each) => each?.constraint !== "unmanaged");
    return parameter && `the struct now contains a value of type ${parameter.name}, which may be a reference`;
  }
};
var structFieldsReordered = {
  id: "dotnet/struct-fields-reordered",
  ...mayBreakBehavior,
  reason: "The order of the fields determines their layout in memory, which native code and casts from bytes rely on.",
  advice: "Keep the order of the fields.",
  type({ old, new: next }) {
    const [olds, news] = [(0, import_chunk_FXDQ2QWT.fieldOrder)(old.type), (0, import_chunk_FXDQ2QWT.fieldOrder)(next.type)];
    const [from, to] = [olds.filter((name) => news.includes(name)), news.filter((name) => olds.includes(name))];
    return String(from) !== String(to) && "the struct's fields changed order";
  }
};
var structConstructorAdded = {
  id: "dotnet/struct-constructor-added",
  severity: "breaking",
  breaks: ["source", "behavior"],
  reason: "After consumers recompile, `new S()` runs the constructor instead of zeroing the struct. It is also no longer a valid default value for a parameter.",
  advice: "Add a static property or method that returns the initialized value.",
  memberAdded: ({ type, member, other }) => type.kind === "struct" && other.type.kind === "struct" && member.kind === "constructor" && !member.parameters && "the struct gained a parameterless constructor"
};
var typeAdded = {
  id: "dotnet/type-added",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "No existing consumer uses the type. After you release it, removing it is a breaking change.",
  advice: "Make the type internal unless consumers are meant to use it.",
  apiCompat: ["CP0001"],
  strictOnly: true,
  typeAdded: (added) => `${the(added)} was added`,
  typeHome: ({ old, new: next }) => !old && `a forwarder to ${next?.forwarder?.assembly} was added`
};
var typeRemoved = {
  id: "dotnet/type-removed",
  ...breaksSourceAndBinary,
  reason: "Code that uses the type no longer compiles or loads, whether it was deleted, renamed, moved or hidden.",
  advice: "Keep the type and mark it [Obsolete]. If it moved to another assembly, add a [TypeForwardedTo].",
  apiCompat: ["CP0001"],
  typeRemoved: (removed) => movedToBase(removed) ? { message: `${the(removed)} moved into a base class, which changes its name at run time`, breaks: ["binary"] } : `${the(removed)} was removed or is no longer visible`,
  typeHome: ({ old, new: next }) => !next && `the forwarder to ${old?.forwarder?.assembly} was removed`
};
function movedToBase({ type: { name, declaringType }, other }) {
  const outer = declaringType === void 0 ? void 0 : other.types.get(declaringType);
  return outer !== void 0 && other.bases(outer).some((base) => other.types.has(base.name + name.slice(outer.name.length)));
}
var typeForwarded = {
  id: "dotnet/type-forwarded",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "The compiler and the runtime follow a type forwarder to the type's new assembly.",
  advice: "Make sure that the package depends on the assembly that now contains the type.",
  typeHome: ({ old, new: next }) => next?.forwarder ? `the type is now forwarded to ${next.forwarder.assembly}` : `the type is now declared here, not forwarded to ${old?.forwarder?.assembly}`
};
var typeParameterCountChanged = {
  id: "dotnet/type-parameter-count-changed",
  ...breaksSourceAndBinary,
  reason: "The number of type parameters is part of a type's name and of a method's signature.",
  advice: "Keep the old declaration in addition to the new one. They can have the same name.",
  apiCompat: ["CP0001", "CP0002"],
  listingPart: "typeParameters",
  typeReplaced: ({ old, new: next }) => old.type.name === next.type.name ? void 0 : `${the(old)} ${countChange(old.type, next.type)}`,
  signature({ old, new: next }) {
    if ((0, import_chunk_TYVCK45N.arityOf)(old.member) === (0, import_chunk_TYVCK45N.arityOf)(next.member)) return void 0;
    const takes = (index) => next.member.parameters?.some(({ type }) => type.includes(`\`\`${index}`));
    const inferred = (0, import_chunk_TYVCK45N.arityOf)(old.member) === 0 && next.member.typeParameters?.every((_, index) => takes(index));
    const message = `${the(old)} ${countChange(old.member, next.member)}`;
    return { message, breaks: inferred && !old.member.virtual ? ["binary"] : void 0 };
  }
};
function countChange(old, next) {
  const gained = (0, import_chunk_TYVCK45N.arityOf)(next) - (0, import_chunk_TYVCK45N.arityOf)(old);
  return `${gained > 0 ? "gained" : "lost"} ${Math.abs(gained) === 1 ? "a type parameter" : `${Math.abs(gained)} type parameters`}`;
}
var isClassOrStruct = ({ kind }) => kind === "class" || kind === "struct";
var sameKind = ({ old, new: next }) => old.type.kind === next.type.kind;
function kindChange({ old, new: next }) {
  const article = /^[ei]/.test(next.type.kind) ? "an" : "a";
  return !sameKind({ old, new: next }) && `the ${old.type.kind} became ${article} ${next.type.kind}`;
}
var typeKindChanged = {
  id: "dotnet/type-kind-changed",
  ...breaksSourceAndBinary,
  reason: "The compiler and the runtime handle classes, structs, interfaces, enums and delegates differently.",
  advice: "Add the new kind of type under another name, and mark the old one [Obsolete].",
  apiCompat: ["CP0007", "TypeCannotChangeClassification"],
  // The members of a class and a struct are still worth comparing.
  typeReplaced: (pair) => isClassOrStruct(pair.old.type) && isClassOrStruct(pair.new.type) ? void 0 : kindChange(pair),
  type: kindChange
};
var typeSealed = {
  id: "dotnet/type-sealed",
  ...breaksSourceAndBinary,
  reason: "Consumers' subtypes no longer compile or load.",
  advice: "Keep the type inheritable, and seal only the members that must not be overridden.",
  apiCompat: ["CP0009"],
  type(pair) {
    const { old, new: next } = pair;
    if (!sameKind(pair) || next.type.static || !(0, import_chunk_RKCICRTJ.canDerive)(old) || (0, import_chunk_RKCICRTJ.canDerive)(next)) return void 0;
    if (next.type.sealed) return `${the(old)} is now sealed`;
    if (next.type.hiddenAbstract) {
      return !baseWasClosedToo(pair) && `${the(old)} now has an abstract member that consumers cannot see or implement`;
    }
    const explained = (0, import_chunk_RKCICRTJ.constructorsOf)(next).length === 0 && !(0, import_chunk_RKCICRTJ.constructorsOf)(old).every(import_chunk_RKCICRTJ.isProtected);
    return !explained && `${the(old)} no longer has a constructor that a subclass can call`;
  }
};
function baseWasClosedToo({ old, new: next }) {
  return [...next.library.bases(next.type), ...next.library.interfaces(next.type).values()].some(({ name }) => {
    const type = old.library.types.get(name);
    return type && (0, import_chunk_RKCICRTJ.canDerive)({ ...old, type }) && next.library.types.get(name)?.hiddenAbstract;
  });
}
var typeMadeAbstract = {
  id: "dotnet/type-made-abstract",
  ...breaksSourceAndBinary,
  reason: "Consumers can no longer create an instance.",
  advice: "Keep the class concrete, and add an abstract base class.",
  apiCompat: ["CP0002", "CannotMakeTypeAbstract", "CP0019"],
  reportedOnConstructors: true,
  type: (pair) => sameKind(pair) && pair.new.type.abstract && (0, import_chunk_RKCICRTJ.canConstruct)(pair.old) && `${the(pair.old)} is now abstract`
};
var typeMadeStatic = {
  id: "dotnet/type-made-static",
  ...breaksSourceAndBinary,
  reason: "A static class has no instances, and cannot be a type argument, a base class or the type of a variable.",
  advice: "Keep the class as it is, and mark its constructors [Obsolete].",
  apiCompat: ["CP0002", "CP0009", "CannotMakeTypeAbstract"],
  reportedOnConstructors: true,
  type({ old, new: next }) {
    if (!sameKind({ old, new: next }) || old.type.static || !next.type.static) return void 0;
    const hadInstances = old.type.members.some((member) => !member.static);
    const message = `${the(old)} is now static`;
    return hadInstances ? message : { message, severity: "review", breaks: ["source"] };
  }
};
var typeModifiersChanged = {
  id: "dotnet/type-modifiers-changed",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "The modifier allows more than before, or restricts only uses that were not possible for consumers.",
  advice: "Check that you want to support what the type now allows. Restricting it again is a breaking change.",
  apiCompat: ["CP0009"],
  type(pair) {
    const { old, new: next } = pair;
    const harmless = { sealed: !(0, import_chunk_RKCICRTJ.canDerive)(old), abstract: !(0, import_chunk_RKCICRTJ.canConstruct)(old) };
    const traits = ["sealed", "abstract"].filter((trait) => harmless[trait] || !next.type[trait]);
    const restricted = ["sealed", "abstract"].some((trait) => !traits.includes(trait) && !old.type[trait]);
    if (!sameKind(pair) || next.type.static || restricted) return void 0;
    const changes = flips(old.type, next.type, [...traits, "static"]);
    if (next.type.readonly && !old.type.readonly) changes.push("is now readonly");
    if (old.type.hiddenAbstract && (0, import_chunk_RKCICRTJ.canDerive)(next)) changes.push("can now be derived from");
    return changes.length > 0 && `${the(old)} ${inWords(changes)}`;
  }
};
var recordChanged = {
  id: "dotnet/record-changed",
  severity: "breaking",
  breaks: ["source", "binary", "behavior"],
  reason: "Records compare by value and support `with`. Records and ordinary classes cannot derive from each other.",
  advice: "Keep the kind of type. A class can get value equality by overriding Equals and GetHashCode.",
  type({ old, new: next }) {
    if (!sameKind({ old, new: next }) || old.type.record === next.type.record) return void 0;
    if (old.type.record) return `the record became a plain ${next.type.kind}`;
    const message = `the ${old.type.kind} became a record`;
    const comparedByValue = old.type.kind === "struct" || old.library.overloads(old.type, "Equals").length > 0;
    if (comparedByValue && !(0, import_chunk_RKCICRTJ.canDerive)(old)) return { message, ...mayBreakBehavior };
    return { message, breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source: (0, import_chunk_RKCICRTJ.canDerive)(old), behavior: true }) };
  }
};
var enumUnderlyingTypeChanged = {
  id: "dotnet/enum-underlying-type-changed",
  ...breaksSourceAndBinary,
  reason: "Already compiled code, attribute arguments and stored data depend on the size and sign of the enum's values.",
  advice: "Keep the underlying type, or add a second enum.",
  apiCompat: ["CP0010"],
  listingPart: "bases",
  type({ old, new: next }) {
    const [from, to] = [old.type.underlying, next.type.underlying];
    if (!from || !to || from === to) return void 0;
    return `the underlying type changed from ${nameOf(from, old)} to ${nameOf(to, next)}`;
  }
};
var audiences = {
  public: ["anyone", "subclasses", "friends", "friends' subclasses"],
  "protected internal": ["subclasses", "friends", "friends' subclasses"],
  protected: ["subclasses", "friends' subclasses"],
  internal: ["friends", "friends' subclasses"],
  "private protected": ["friends' subclasses"],
  private: []
};
function narrows(from, to) {
  if ((0, import_chunk_RKCICRTJ.isProtected)(from) && (0, import_chunk_RKCICRTJ.isProtected)(to)) return false;
  return audiences[from.visibility].some((audience) => !audiences[to.visibility].includes(audience));
}
var widens = (from, to) => narrows(to, from) && !narrows(from, to);
function change(place, { old, new: next }, test, subject) {
  return test(old, next) && { message: `${place} went from ${old.visibility} to ${next.visibility}`, subject };
}
function memberChanges({ old, new: next }, test) {
  if (old.member.kind === "constructor" && (old.type.abstract || next.type.abstract)) return [];
  const own = change(the(old), { old: old.member, new: next.member }, test);
  if (own) return [own];
  return ["get", "set"].flatMap((name) => {
    const [from, to] = [old.member[`${name}ter`], next.member[`${name}ter`]];
    return from && to && change(`the ${name}ter`, { old: from, new: to }, test, name) || [];
  });
}
var visibilityReduced = {
  id: "dotnet/visibility-reduced",
  ...breaksSourceAndBinary,
  reason: "Code that could access the declaration no longer compiles, and already compiled code is denied access at run time.",
  advice: "Keep it visible, and mark it [Obsolete].",
  apiCompat: ["CP0001", "CP0002", "CP0019"],
  listingPart: "visibility",
  type: ({ old, new: next }) => change(the(old), { old: old.type, new: next.type }, narrows),
  member: (pair) => memberChanges(pair, narrows)
};
var visibilityExpanded = {
  id: "dotnet/visibility-expanded",
  ...import_chunk_PPNFFNQ5.compatible,
  reason: "More code can access the declaration. That breaks only overrides, which must have the same visibility.",
  advice: "Leave a virtual member protected, and add a public one that calls it.",
  apiCompat: ["CP0020"],
  listingPart: "visibility",
  type: ({ old, new: next }) => change(the(old), { old: old.type, new: next.type }, widens),
  member: (pair) => memberChanges(pair, widens).map(
    (result) => pair.old.type.kind === "class" && (0, import_chunk_RKCICRTJ.canOverride)(pair.old) ? { ...result, ...breaksSourceAndBinary } : result
  )
};
var registered = [
  assemblyKeyChanged,
  assemblyCultureChanged,
  assemblyVersionLowered,
  initMarkerMoved,
  dependencyTypesMoved,
  typeAdded,
  typeRemoved,
  typeForwarded,
  typeParameterCountChanged,
  typeKindChanged,
  typeSealed,
  typeMadeAbstract,
  typeMadeStatic,
  typeModifiersChanged,
  recordChanged,
  enumUnderlyingTypeChanged,
  structReadonlyRemoved,
  refStructChanged,
  structNoLongerUnmanaged,
  structFieldsReordered,
  visibilityReduced,
  visibilityExpanded,
  baseClassRemoved,
  baseClassAdded,
  interfaceRemoved,
  interfaceAdded,
  baseInterfaceAdded,
  defaultImplementationRemoved,
  defaultImplementationAdded,
  typeParameterRenamed,
  varianceRemoved,
  varianceAdded,
  constraintAdded,
  constraintRemoved,
  abstractMemberAdded,
  interfaceMemberAdded,
  unionCaseAdded,
  requiredAdded,
  structFieldAdded,
  structConstructorAdded,
  memberSealed,
  inheritedMemberHidden,
  overloadAmbiguous,
  overloadTakesCalls,
  defaultInterfaceMemberAdded,
  instanceFieldAdded,
  overrideAdded,
  overrideRemoved,
  memberMovedToBase,
  memberAdded,
  memberRemoved,
  accessorAdded,
  accessorRemoved,
  memberKindChanged,
  staticChanged,
  parameterAdded,
  parameterRemoved,
  parametersReordered,
  parameterTypeChanged,
  refKindChanged,
  memberTypeChanged,
  refReturnChanged,
  virtualRemoved,
  virtualAdded,
  memberMadeAbstract,
  overrideMadeNew,
  initChanged,
  fieldMadeReadonly,
  mutableFieldExposed,
  volatileChanged,
  constantChanged,
  enumValueChanged,
  memberReadonlyRemoved,
  memberModifiersChanged,
  parameterRenamed,
  paramsRemoved,
  extensionRemoved,
  scopedChanged,
  parameterModifiersChanged,
  defaultChanged,
  defaultRemoved,
  defaultMoved,
  defaultAdded,
  nullabilityWarns,
  nullabilityAnnotated,
  nullabilityChanged,
  tupleNamesChanged,
  dynamicRemoved,
  obsoleteAdded,
  obsoleteError,
  obsoleteChanged,
  experimentalAdded,
  experimentalRemoved,
  flagsChanged,
  attributeUsageNarrowed,
  attributeUsageWidened,
  platformSupportReduced,
  platformSupportExtended,
  requirementAdded,
  overloadPriorityChanged,
  toolingAttributeChanged,
  attributeAdded,
  attributeRemoved,
  attributeChanged,
  targetIncompatible,
  runtimeAssetIncompatible,
  targetDiffers,
  assemblyMissing,
  compileAssetMissing,
  runtimeAssetMissing,
  frameworkDropped,
  runtimeDropped
];
var ruleSet = new import_chunk_PPNFFNQ5.RuleSet(registered);
var rulesById = new Map(registered.map((rule) => [rule.id, rule]));
