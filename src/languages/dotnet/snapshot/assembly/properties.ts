/** Properties and events: members that are made of accessor methods. */
import type { Accessor, ApiMember } from "../../model/api.js";
import { keyWithParameters } from "../../model/ids.js";
import { AccessorRole, MethodFlags } from "../metadata/flags.js";
import { hasCustomAttribute, hasSemantics } from "../metadata/schema.js";
import { annotate } from "./decoded-attributes.js";
import { attributesOfMethod, scopeWithin, setInheritance, setLocation, setRefKind } from "./methods.js";
import type { Module } from "./module.js";
import type { Owner } from "./owner.js";
import { attributesOfParameter, parameterRows, readParameter } from "./parameters.js";

/** MethodDef rows, or 0. An event's adder counts as its getter and its remover as its setter. */
export interface AccessorRows {
  getter: number;
  setter: number;
}

const propertyOwner = hasCustomAttribute.of("Property");
const eventOwner = hasCustomAttribute.of("Event");
export const propertySemantics = hasSemantics.of("Property");
export const eventSemantics = hasSemantics.of("Event");

/** `member` is a HasSemantics index. Every method that belongs to it goes into `all`. */
export function accessorRows({ tables }: Module, member: number, all: Set<number>): AccessorRows {
  const { owner, role, method } = tables.MethodSemantics;
  const rows = { getter: 0, setter: 0 };
  for (let row = owner.find(member); row !== 0 && owner.holds(row, member); row++) {
    all.add(method.at(row));
    if (role.at(row) & (AccessorRole.getter | AccessorRole.adder)) rows.getter = method.at(row);
    if (role.at(row) & (AccessorRole.setter | AccessorRole.remover)) rows.setter = method.at(row);
  }
  return rows;
}

function accessOf({ module }: Owner, method: number): number {
  return method && module.tables.MethodDef.flags.at(method) & MethodFlags.access;
}

function mostVisible(owner: Owner, { getter, setter }: AccessorRows): number {
  return accessOf(owner, setter) > accessOf(owner, getter) ? setter : getter;
}

export function readProperty(owner: Owner, row: number, accessors: AccessorRows): ApiMember | undefined {
  const { module } = owner;
  const main = mostVisible(owner, accessors);
  const visibility = owner.visibilities[accessOf(owner, main)];
  if (!visibility) return undefined;
  const name = module.metadata.string(module.tables.Property.name.at(row));
  const signature = module.signatures.method(module.tables.Property.signature.at(row));
  const decoded = module.attributes.of(propertyOwner(row));
  const mainAttributes = attributesOfMethod(module, main);
  const type = owner.texts.of(signature.result, decoded, owner.scope);
  const member: ApiMember = { kind: "property", name, key: name, visibility, type };
  const count = signature.parameters.length;
  if (count > 0) {
    const rows = parameterRows(module, main, count + 1);
    const scope = scopeWithin(owner.scope, mainAttributes);
    member.parameters = signature.parameters.map((slot, index) => readParameter(owner, slot, rows[index + 1], scope));
  }
  const getter = readAccessor(owner, member, accessors.getter, 0);
  const setter = readAccessor(owner, member, accessors.setter, count + 1);
  if (getter) member.getter = getter;
  if (setter) member.setter = setter;
  setInheritance(owner, member, main, mainAttributes);
  setRefKind(member, signature.result, decoded);
  if (decoded.required) member.required = true;
  annotate(member, decoded);
  member.key = keyWithParameters(member, signature.parameterList);
  return member;
}

/** Nearly every accessor is this one. */
const plainAccessor: Accessor = { visibility: "public" };

/**
 * Also gives the property the attributes of the value, at `valuePosition` among the accessor's parameters.
 * `readonly` is left out: the compiler adds it to the getter of an auto-property, and a refactoring takes it away.
 */
function readAccessor(owner: Owner, property: ApiMember, method: number, valuePosition: number): Accessor | undefined {
  const { module } = owner;
  const visibility = owner.visibilities[accessOf(owner, method)];
  if (!visibility) return undefined;
  annotate(property, attributesOfParameter(module, parameterRows(module, method, valuePosition)[valuePosition]));
  setLocation(owner, property, method);
  const decoded = attributesOfMethod(module, method);
  const signature = valuePosition > 0 && module.signatures.method(module.tables.MethodDef.signature.at(method));
  const isInit = signature && signature.result.keywordModifiers.includes("IsExternalInit");
  if (visibility === "public" && !isInit && !decoded.attributes && !decoded.obsolete && !decoded.experimental) {
    return plainAccessor;
  }
  const accessor: Accessor = isInit ? { visibility, init: true } : { visibility };
  annotate(accessor, decoded);
  return accessor;
}

export function readEvent(owner: Owner, row: number, accessors: AccessorRows): ApiMember | undefined {
  const { module } = owner;
  const main = mostVisible(owner, accessors);
  const visibility = owner.visibilities[accessOf(owner, main)];
  if (!visibility) return undefined;
  const name = module.metadata.string(module.tables.Event.name.at(row));
  const decoded = module.attributes.of(eventOwner(row));
  const type = owner.texts.of(module.signatures.typeOf(module.tables.Event.type.at(row)), decoded, owner.scope);
  const member: ApiMember = { kind: "event", name, key: keyWithParameters({ name, type }, ""), visibility, type };
  setInheritance(owner, member, main, attributesOfMethod(module, main));
  annotate(member, decoded);
  setLocation(owner, member, main);
  return member;
}
