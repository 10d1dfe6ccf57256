/**
 * C# 14 extension blocks. Callers bind to static methods of the class. Beside them the compiler writes a nested type of
 * stubs that tells what each method stands for, and in that a marker type that holds the block's receiver.
 */
import type { ApiMember, ExtensionMember, Parameter, TypeRef } from "../api.js";
import { memberKey } from "../api/ids.js";
import { mapChildren, type TypeNode } from "../api/type-node.js";
import { formatType, parseType } from "../api/type-ref.js";
import { MethodFlags } from "../metadata/flags.js";
import { hasCustomAttribute } from "../metadata/schema.js";
import { annotate, type Marks } from "./marks.js";
import { marksOfMethod, readMethod } from "./methods.js";
import type { Owner } from "./owner.js";
import { accessorRows, propertySemantics } from "./properties.js";

const propertyOwner = hasCustomAttribute.of("Property");

/** Marks the methods among the owner's members that implement extension properties, operators and static methods. */
export function markExtensionMembers(owner: Owner, ownerAt: (row: number) => Owner): void {
  const { names } = owner.module;
  const groups = names.nestedIn(owner.row).filter((row) => names.defined.simpleName(row).startsWith("<G>$"));
  if (groups.length === 0) return;
  const byKey = new Map(owner.type.members.map((member) => [member.key, member]));
  for (const row of groups) {
    const receivers = new Map(names.nestedIn(row).map((it) => [names.defined.simpleName(it), receiverOf(ownerAt(it))]));
    markGroup(ownerAt(row), receivers, byKey);
  }
}

function markGroup(group: Owner, receivers: Map<string, Receiver | undefined>, byKey: Map<string, ApiMember>): void {
  const { module } = group;
  const { MethodDef } = module.tables;
  const properties = propertyMarksByAccessor(group);
  for (let { start: row, end } = module.metadata.methodsOf(group.row); row < end; row++) {
    const receiver = receivers.get(marksOfMethod(module, row).extensionMarker ?? "");
    if (!receiver) continue;
    const stub = readMethod(group, row, module.metadata.string(MethodDef.name.at(row)), "public");
    const property = properties.get(row);
    const isSpecial = (MethodDef.flags.at(row) & MethodFlags.specialName) !== 0;
    const kind = property ? "property" : isSpecial ? "operator" : "method";
    const method = byKey.get(implementationKey(stub, receiver));
    if (!method || (kind === "method" && !stub.static)) continue;
    const extension: ExtensionMember = { kind, receiver: inMethod(receiver.parameter.type, receiver.arity) };
    method.extension = stub.static ? { ...extension, static: true } : extension;
    if (property) annotate(method, property);
  }
}

interface Receiver {
  parameter: Parameter;
  /** The number of the block's type parameters. */
  arity: number;
}

function receiverOf(marker: Owner): Receiver | undefined {
  const { start, end } = marker.module.metadata.methodsOf(marker.row);
  const parameter = start < end ? readMethod(marker, start, "", "public").parameters?.[0] : undefined;
  return parameter && { parameter, arity: marker.type.typeParameters?.length ?? 0 };
}

function propertyMarksByAccessor({ module, row: type }: Owner): Map<number, Marks> {
  const marks = new Map<number, Marks>();
  for (let { start: row, end } = module.metadata.propertiesOf(type); row < end; row++) {
    const accessors = new Set<number>();
    accessorRows(module, propertySemantics(row), accessors);
    for (const accessor of accessors) marks.set(accessor, module.marks.of(propertyOwner(row)));
  }
  return marks;
}

function implementationKey(stub: ApiMember, { parameter: receiver, arity }: Receiver): string {
  const parameters = [...(stub.static ? [] : [receiver]), ...(stub.parameters ?? [])];
  const count = arity + (stub.typeParameters?.length ?? 0);
  return memberKey({
    name: stub.name,
    type: stub.type,
    parameters: parameters.map((parameter) => ({ ...parameter, type: inMethod(parameter.type, arity) })),
    typeParameters: count > 0 ? Array.from({ length: count }, () => ({ name: "" })) : undefined,
  });
}

/** In the implementation, the block's type parameters come before the member's own. */
function inMethod(type: TypeRef, blockArity: number): TypeRef {
  const move = (node: TypeNode): TypeNode => {
    if (node.kind !== "parameter") return mapChildren(node, move);
    return { ...node, owner: "method", index: node.owner === "type" ? node.index : node.index + blockArity };
  };
  return formatType(move(parseType(type)));
}
