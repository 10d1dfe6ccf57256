/** What the source of one type needs beyond its API. It comes from the type's own assembly, so no framework is needed. */
import { groupBy, unique } from "../../../../support/collections.js";
import type { ApiMember, Parameter, TypeDetail } from "../../model/api.js";
import { memberKey } from "../../model/ids.js";
import { erased } from "../../model/signatures.js";
import type { TypeNode } from "../../model/type-node.js";
import { eraseType, formatType, splitType, substituteType } from "../../model/type-ref.js";
import { MethodFlags } from "../metadata/flags.js";
import { memberRefParent, methodDefOrRef } from "../metadata/schema.js";
import { methodTarget } from "./method-targets.js";
import { readMethod } from "./methods.js";
import { perModule } from "./module.js";
import type { Owner } from "./owner.js";
import { instanceFields } from "./type-facts.js";

const publicAccess = 6;

export function addTypeDetail(owner: Owner, isVisibleInterface: (type: TypeNode) => boolean): void {
  const { module, type } = owner;
  if (type.kind === "enum" || type.kind === "delegate") return;
  const detail: TypeDetail = { ...type.source, baseConstructor: baseConstructor(owner) };
  const { name, flags } = module.tables.MethodDef;
  for (let { start: row, end } = module.metadata.methodsOf(owner.row); row < end; row++) {
    const isOverride = (flags.at(row) & (MethodFlags.virtual | MethodFlags.newSlot)) === MethodFlags.virtual;
    if (isOverride && type.kind === "class" && module.metadata.string(name.at(row)) === "Finalize")
      detail.finalizer = true;
  }
  if (type.kind === "struct") {
    const hidden = instanceFields(owner).filter(({ access, slot }) => !owner.visibilities[access] && !slot.byRef);
    detail.heldParameters = unique(hidden.flatMap(({ slot }) => parametersHeldBy(slot.type))).sort();
  }
  type.source = detail;
  if (type.kind !== "interface") type.explicitMembers = explicitImplementations(owner, isVisibleInterface);
}

function parametersHeldBy(type: TypeNode): number[] {
  if (type.kind === "parameter") return [type.index];
  return type.kind === "named" && !type.nullability ? type.arguments.flatMap(parametersHeldBy) : [];
}

/** The constructors of other assemblies' types that this one calls, by type. */
const calledConstructors = perModule((module) => {
  const { rows, name, owner } = module.tables.MemberRef;
  const constructors = Array.from({ length: rows }, (_, index) => index + 1)
    .filter(
      (row) => module.metadata.string(name.at(row)) === ".ctor" && memberRefParent.table(owner.at(row)) !== "MethodDef",
    )
    .map((row) => methodTarget(module, "MemberRef", row));
  return groupBy(constructors, ({ owner }) => owner.kind === "named" && owner.name);
});

function baseConstructor({ module, type }: Owner): Parameter[] | undefined {
  const base = type.base && splitType(type.base);
  const called = base ? calledConstructors(module).get(base.name) : undefined;
  // A signature does not tell `ref` from `out`.
  const lists = called?.map(({ signature }) => signature.parameters).filter((list) => !list.some(({ byRef }) => byRef));
  const shortest = lists?.sort((left, right) => left.length - right.length)[0];
  return base && shortest
    ? shortest.map((slot) => ({ name: "", type: substituteType(formatType(slot.type), base.arguments) }))
    : undefined;
}

/** Goes by the interface's method, since VB names an implementation freely and F# declares no property for one. */
function explicitImplementations(owner: Owner, isVisibleInterface: (type: TypeNode) => boolean): ApiMember[] {
  const { module, type } = owner;
  const { MethodImpl, MethodDef } = module.tables;
  const members = new Map<string, ApiMember>();
  for (let { start: row, end } = MethodImpl.owner.findAll(owner.row); row < end; row++) {
    const [body, declaration] = [MethodImpl.body.at(row), MethodImpl.declaration.at(row)];
    if (methodDefOrRef.table(body) !== "MethodDef") continue;
    const method = methodDefOrRef.row(body);
    const target = methodTarget(module, methodDefOrRef.table(declaration), methodDefOrRef.row(declaration));
    const key = eraseType(formatType(target.owner));
    const listed = type.interfaces?.find((each) => erased(each) === key);
    // What keeps its name is an implicit implementation, or an override of a class's member.
    const keepsName = module.metadata.string(MethodDef.name.at(method)) === target.name;
    const isPublic = (MethodDef.flags.at(method) & MethodFlags.access) === publicAccess;
    if ((keepsName && (isPublic || !listed)) || !isVisibleInterface(target.owner)) continue;

    const read = readMethod(owner, method, target.name, "private");
    const isInit = module.signatures
      .method(MethodDef.signature.at(method))
      .result.keywordModifiers.includes("IsExternalInit");
    const member = { ...asDeclared(read, isInit), implements: listed ?? key };
    const id = `${key} ${member.kind} ${memberKey(member)}`;
    members.set(id, { ...members.get(id), ...member, key: memberKey(member) });
  }
  return [...members.values()];
}

/** The member that a method is, or is an accessor of. No caller sees its attributes and default values. */
function asDeclared(
  { name, type, ref, typeParameters, static: isStatic, ...method }: ApiMember,
  isInit: boolean,
): ApiMember {
  const parameters = method.parameters?.map(({ name, type, ref, scoped }) => ({ name, type, ref, scoped }));
  const common = { key: name, visibility: "private", static: isStatic } as const;
  const [, role, property = ""] = (!typeParameters && /^(get|set|add|remove)_(.+)/.exec(name)) || [];
  const returnsNothing = type === "System.Void";
  const value = returnsNothing ? parameters?.at(-1) : undefined;
  const accessor = { visibility: "private" } as const;
  if (role === "get" && !returnsNothing)
    return { ...common, kind: "property", name: property, type, ref, parameters, getter: accessor };
  if (role === "set" && value) {
    const indices = parameters?.[1] && parameters.slice(0, -1);
    const setter = isInit ? { ...accessor, init: true as const } : accessor;
    return { ...common, kind: "property", name: property, type: value.type, parameters: indices, setter };
  }
  if (role && role !== "get" && value) return { ...common, kind: "event", name: property, type: value.type };
  const operator = name.startsWith("op_") && (isStatic ?? name.endsWith("Assignment")) ? true : undefined;
  const attributes = method.attributes?.filter((attribute) => attribute.type.endsWith(".UnscopedRefAttribute"));
  return { ...common, kind: "method", name, type, ref, parameters, typeParameters, operator, attributes };
}
