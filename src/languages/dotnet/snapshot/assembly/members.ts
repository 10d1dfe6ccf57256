/** Gathers the members of a type that consumers can reach. */
import type { Annotated, ApiMember } from "../../model/api.js";
import { memberKey } from "../../model/ids.js";
import { eraseType, formatType } from "../../model/type-ref.js";
import { MethodFlags } from "../metadata/flags.js";
import { methodDefOrRef } from "../metadata/schema.js";
import { readField } from "./fields.js";
import { methodTarget } from "./method-targets.js";
import { attributesOfMethod, readMethod } from "./methods.js";
import type { Owner } from "./owner.js";
import { accessorRows, eventSemantics, propertySemantics, readEvent, readProperty } from "./properties.js";
import { generatedMemberName } from "./surface.js";

const impliedByRecord = new Set(["EqualityContract", "PrintMembers"]);
const namesMembers = /^System\.Diagnostics\.CodeAnalysis\.MemberNotNull(When)?Attribute$/;
const privateAccess = 1;

/** Also finds out whether the type is a record. */
export function readMembers(owner: Owner): ApiMember[] {
  const { module, type } = owner;
  const members: ApiMember[] = [];
  const accept = (member: ApiMember | undefined, method = 0): void => {
    if (!member) return;
    if (showsRecord(owner, member, method)) type.record = true;
    if (!generatedMemberName.test(member.name) && !isFinalizer(member)) members.push(member);
  };
  if (type.kind !== "delegate") {
    for (let { start: row, end } = module.metadata.fieldsOf(owner.row); row < end; row++) accept(readField(owner, row));
  }
  readMethodsAndAccessors(owner, accept);
  if (type.kind === "delegate") return members.filter(({ name }) => name === "Invoke").map(asPlainMethod);
  dropHiddenNames(members);
  return type.record ? members.filter(({ name }) => !impliedByRecord.has(name)).map(asInAnyRecord) : members;
}

/** The compiler makes these `readonly` only while every getter that they call is, which a refactoring changes. */
function asInAnyRecord(member: ApiMember): ApiMember {
  if (member.name === "ToString" || member.name === "Deconstruct") delete member.readonly;
  return member;
}

/** `accept` is given each member with its method, or one of its accessors. */
function readMethodsAndAccessors(owner: Owner, accept: (member: ApiMember | undefined, method: number) => void): void {
  const { module, row: type } = owner;
  const { metadata } = module;
  const accessors = new Set<number>();
  for (let { start: row, end } = metadata.propertiesOf(type); row < end; row++) {
    const rows = accessorRows(module, propertySemantics(row), accessors);
    accept(readProperty(owner, row, rows), rows.getter || rows.setter);
  }
  for (let { start: row, end } = metadata.eventsOf(type); row < end; row++) {
    const rows = accessorRows(module, eventSemantics(row), accessors);
    accept(readEvent(owner, row, rows), rows.getter || rows.setter);
  }
  const { flags, name } = module.tables.MethodDef;
  for (let { start: row, end } = metadata.methodsOf(type); row < end; row++) {
    const visibility = owner.visibilities[flags.at(row) & MethodFlags.access];
    if (!visibility || accessors.has(row)) continue;
    const text = metadata.string(name.at(row));
    if (text !== ".cctor") accept(readMethod(owner, row, text, visibility), row);
  }
}

/** No flag marks a record. A class has a clone method, and a struct an `==` that the compiler wrote. */
function showsRecord({ module, type }: Owner, { name }: ApiMember, method: number): boolean {
  if (type.kind !== "struct") return name === "<Clone>$";
  return name === "op_Equality" && method !== 0 && attributesOfMethod(module, method).generated === true;
}

/** No source can call or override another type's finalizer. */
function isFinalizer({ key, override }: ApiMember): boolean {
  return override === true && key === "Finalize";
}

/** Compilers differ in the flags that they give `Invoke`. */
function asPlainMethod({ virtual, override, ...invoke }: ApiMember): ApiMember {
  return invoke;
}

/** `[MemberNotNull]` mostly names private fields, which may be renamed freely. */
function dropHiddenNames(members: ApiMember[]): void {
  const isVisible = (text: string) => !text.startsWith('"') || members.some(({ name }) => text === `"${name}"`);
  const clean = (target: Annotated | undefined): void => {
    if (!target?.attributes?.some(({ type }) => namesMembers.test(type))) return;
    target.attributes = target.attributes.flatMap((attribute) => {
      if (!namesMembers.test(attribute.type)) return attribute;
      const kept = attribute.arguments
        ?.flatMap((text) => text.replace(/^(\[|new [^{]*\{ )|(\]| \})$/g, "").split(", "))
        .filter(isVisible);
      return kept?.some((text) => text.startsWith('"')) ? { type: attribute.type, arguments: kept } : [];
    });
    if (target.attributes.length === 0) delete target.attributes;
  };
  for (const member of members) {
    if (!member.attributes && member.kind !== "property") continue;
    clean(member);
    clean(member.getter);
    clean(member.setter);
  }
}

/** The members by which an interface implements those of the interfaces that it extends. */
export function readExplicitMembers(owner: Owner): ApiMember[] {
  const { module } = owner;
  const { owner: ownerColumn, body, declaration } = module.tables.MethodImpl;
  const declarations = new Map<number, number>();
  for (let { start: row, end } = ownerColumn.findAll(owner.row); row < end; row++) {
    declarations.set(methodDefOrRef.row(body.at(row)), declaration.at(row));
  }
  if (declarations.size === 0) return [];

  const members: ApiMember[] = [];
  const visibilities = Object.assign([], { [privateAccess]: "private" as const });
  readMethodsAndAccessors({ ...owner, visibilities }, (member, method) => {
    const token = declarations.get(method);
    if (!member || token === undefined) return;
    const target = methodTarget(module, methodDefOrRef.table(token), methodDefOrRef.row(token));
    const ownRow = target.owner.kind === "named" ? module.ownRow(target.owner.name) : 0;
    if (ownRow !== 0 && !module.visibilityOf(ownRow)) return;
    member.name = member.kind === "method" ? target.name : target.name.slice(target.name.indexOf("_") + 1);
    if (member.static && member.name.startsWith("op_")) member.operator = true;
    members.push({ ...member, key: memberKey(member), implements: eraseType(formatType(target.owner)) });
  });
  return members;
}
