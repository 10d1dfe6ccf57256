/** Members that are not API, but that the compiler needs or that decide what consumers can do. */
import { simpleName } from "../listing/names.js";
import type { ApiMember, ApiType, Parameter } from "../model/api.js";
import type { Library } from "../model/library.js";
import { instantiate, parametersOf } from "../model/signatures.js";
import { definitionName } from "../model/type-ref.js";
import { spell } from "./spelling.js";

const nothing = "System.Void";

function isCopyConstructor(type: ApiType, { parameters }: ApiMember): boolean {
  return type.record === true && parameters?.length === 1 && definitionName(parameters[0]?.type ?? "") === type.name;
}

function constructorsOf(type: ApiType): ApiMember[] {
  return type.members.filter((member) => member.kind === "constructor" && !isCopyConstructor(type, member));
}

export function hiddenMembers(library: Library, type: ApiType, showsInternals: boolean): ApiMember[] {
  const members = [...hiddenFields(type), ...hiddenAbstractMembers(library, type)];
  if (type.kind === "class" && !type.static && constructorsOf(type).length === 0) {
    // Without it, the compiler would add a public one. That of an attribute must take any arguments.
    const isAttribute = type.name.endsWith("Attribute");
    const parameters = isAttribute
      ? [{ name: "arguments", type: "System.Object[0]", params: true as const }]
      : undefined;
    const visibility = showsInternals ? "private" : "internal";
    members.push({ kind: "constructor", name: ".ctor", key: "#ctor", visibility, type: nothing, parameters });
  }
  return members;
}

/** They decide whether `new()` is needed before use, and whether the struct satisfies `unmanaged`. */
function hiddenFields({ hiddenFields, holdsReferences, ref, readonly, attributes, source }: ApiType): ApiMember[] {
  if (!hiddenFields) return [];
  const held = source?.heldParameters?.map((index) => `\`${index}`) ?? [];
  const types = [...held, ...(holdsReferences || ref ? ["System.Object"] : held[0] ? [] : ["System.Byte"])];
  const isExplicit = attributes?.some(
    (it) => it.type.endsWith(".StructLayoutAttribute") && it.arguments?.[0]?.endsWith("Explicit"),
  );
  const offset = isExplicit
    ? [{ type: "System.Runtime.InteropServices.FieldOffsetAttribute", arguments: ["0"] }]
    : undefined;
  return types.map((type, index) => {
    const name = `_hiddenField${index + 1}`;
    return { kind: "field", name, key: name, visibility: "private", type, readonly, attributes: offset };
  });
}

/** One keeps consumers from deriving, and each of the library's own subtypes must then implement it. */
function hiddenAbstractMembers(library: Library, type: ApiType): ApiMember[] {
  const method = (owner: ApiType, flags: Partial<ApiMember>): ApiMember => {
    const name = `Hidden${simpleName(owner)}Member`;
    return { kind: "method", name, key: name, visibility: "internal", type: nothing, ...flags };
  };
  const ownInterfaces = (each: ApiType) =>
    [...library.interfaces(each).values()].flatMap(({ name, ref }) => {
      const definition = library.types.get(name);
      return definition?.hiddenAbstract ? [{ definition, ref }] : [];
    });
  const declares = (each: ApiType) => each.hiddenAbstract && ownInterfaces(each).length === 0;
  if (type.kind === "interface") return declares(type) ? [method(type, { abstract: true })] : [];

  const listed = ownInterfaces({ ...type, base: undefined }).filter(({ definition }) => declares(definition));
  const members = listed.map(({ definition, ref }) => method(definition, { visibility: "private", implements: ref }));
  // An abstract class without constructors leaves it as it is, since nothing tells whether it implements it.
  const settles = (each: ApiType) =>
    !each.hiddenAbstract && (!each.abstract || each.members.some((it) => it.kind === "constructor"));
  let pending: ApiType | undefined;
  for (const { name } of library.bases(type).toReversed()) {
    const base = library.types.get(name);
    if (base) pending = settles(base) ? undefined : (pending ?? (base.hiddenAbstract && base));
  }
  if (pending && settles(type)) members.push(method(pending, { override: true, virtual: true }));
  if (!pending && type.hiddenAbstract) members.push(method(type, { abstract: true }));
  return members;
}

export function finalizer(type: ApiType): string[] {
  return type.source?.finalizer ? [`~${spell(simpleName(type))}() { }`] : [];
}

/** The base constructors that a constructor could call, the simplest first. */
export function baseConstructors(library: Library, type: ApiType, constructor: ApiMember): (readonly Parameter[])[] {
  const [base] = library.bases(type);
  if (!base) return [];
  if (isCopyConstructor(type, constructor)) return [[{ name: "", type: base.ref }]];
  // Another assembly's type is known only from this one's calls, so that the output does not depend on the machine.
  const definition = type.source ? library.types.get(base.name) : base.definition;
  if (!definition) return type.source?.baseConstructor ? [type.source.baseConstructor] : [];
  const cost = (member: ApiMember) =>
    parametersOf(member).length +
    (member.obsolete?.error ? 1000 : 0) +
    (member.attributes?.some((it) => it.type.endsWith(".SetsRequiredMembersAttribute")) ? 100 : 0);
  return constructorsOf(definition)
    .sort((left, right) => cost(left) - cost(right))
    .map((member) => parametersOf(instantiate(member, base.arguments)));
}
