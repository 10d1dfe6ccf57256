/**
 * C# 14 extension blocks. Callers bind to static methods of the class. Beside them the compiler writes a nested type of
 * stubs that tell what each method stands for, and in that a marker type that holds the block's receiver.
 */
import type { ApiMember, ExtensionBlock, ExtensionMember, TypeRef } from "../../model/api.js";
import { memberKey } from "../../model/ids.js";
import { mapChildren, type TypeNode } from "../../model/type-node.js";
import { formatType, parseType } from "../../model/type-ref.js";
import { MethodFlags } from "../metadata/flags.js";
import { hasCustomAttribute } from "../metadata/schema.js";
import { annotate, type DecodedAttributes } from "./decoded-attributes.js";
import { attributesOfMethod, readMethod } from "./methods.js";
import type { Owner } from "./owner.js";
import { accessorRows, propertySemantics } from "./properties.js";

type Signature = Pick<ApiMember, "name" | "type" | "parameters" | "typeParameters">;

const propertyOwner = hasCustomAttribute.of("Property");

/** Completes those of the owner's methods that implement members of extension blocks. */
export function completeExtensionMembers(owner: Owner, ownerAt: (row: number) => Owner): void {
  const { names } = owner.module;
  const groups = names.nestedIn(owner.row).filter((row) => names.defined.simpleName(row).startsWith("<G>$"));
  if (groups.length === 0) return;
  const methods = new Map(owner.type.members.map((member) => [member.key, member]));
  const all = groups.flatMap((row) => {
    const blocks = new Map(names.nestedIn(row).map((it) => [names.defined.simpleName(it), blockOf(ownerAt(it))]));
    completeGroup(ownerAt(row), blocks, methods);
    return [...blocks.values()].flatMap((block) => block ?? []);
  });
  if (owner.module.surface.forSource) owner.type.source = { extensionBlocks: all };
}

function completeGroup(
  group: Owner,
  blocks: Map<string, ExtensionBlock | undefined>,
  methods: Map<string, ApiMember>,
): void {
  const { module } = group;
  const { MethodDef } = module.tables;
  const properties = propertyAttributesByAccessor(group);
  for (let { start: row, end } = module.metadata.methodsOf(group.row); row < end; row++) {
    const block = blocks.get(attributesOfMethod(module, row).extensionMarker ?? "");
    if (!block) continue;
    const stub = readMethod(group, row, module.metadata.string(MethodDef.name.at(row)), "public");
    const signature = asStaticMethod(stub, block);
    const method = methods.get(memberKey(signature));
    if (!method) continue;
    block.methods.push(method.key);
    takeAnnotations(method, signature);
    const property = properties.get(row);
    if (property) annotate(method, property);
    const kind = property ? "property" : MethodDef.flags.at(row) & MethodFlags.specialName ? "operator" : "method";
    const extension: ExtensionMember = { kind, receiver: inMethod(block.receiver.type, block) };
    if (stub.static) method.extension = { ...extension, static: true };
    else if (kind !== "method") method.extension = extension;
  }
}

function blockOf(marker: Owner): ExtensionBlock | undefined {
  const { start, end } = marker.module.metadata.methodsOf(marker.row);
  const receiver = start < end ? readMethod(marker, start, "", "public").parameters?.[0] : undefined;
  return receiver && { receiver, typeParameters: marker.type.typeParameters ?? [], methods: [] };
}

function propertyAttributesByAccessor({ module, row: type }: Owner): Map<number, DecodedAttributes> {
  const decoded = new Map<number, DecodedAttributes>();
  for (let { start: row, end } = module.metadata.propertiesOf(type); row < end; row++) {
    const accessors = new Set<number>();
    accessorRows(module, propertySemantics(row), accessors);
    for (const accessor of accessors) decoded.set(accessor, module.attributes.of(propertyOwner(row)));
  }
  return decoded;
}

function asStaticMethod(stub: ApiMember, block: ExtensionBlock): Signature {
  const parameters = [...(stub.static ? [] : [block.receiver]), ...(stub.parameters ?? [])];
  const typeParameters = [...block.typeParameters, ...(stub.typeParameters ?? [])].map((parameter) =>
    parameter.types ? { ...parameter, types: parameter.types.map((type) => inMethod(type, block)).sort() } : parameter,
  );
  return {
    name: stub.name,
    type: inMethod(stub.type, block),
    parameters: parameters.map((parameter) => ({ ...parameter, type: inMethod(parameter.type, block) })),
    typeParameters: typeParameters.length > 0 ? typeParameters : undefined,
  };
}

/** Callers see the nullability of the stub. The compiler drops some of it from a generic implementation. */
function takeAnnotations(method: ApiMember, { type, parameters, typeParameters }: Signature): void {
  method.type = type;
  if (typeParameters) method.typeParameters = typeParameters;
  method.parameters?.forEach((parameter, index) => (parameter.type = parameters?.[index]?.type ?? parameter.type));
}

/** In the implementation, the block's type parameters come before the member's own. */
function inMethod(type: TypeRef, { typeParameters }: ExtensionBlock): TypeRef {
  const move = (node: TypeNode): TypeNode => {
    if (node.kind !== "parameter") return mapChildren(node, move);
    return { ...node, owner: "method", index: node.index + (node.owner === "type" ? 0 : typeParameters.length) };
  };
  return formatType(move(parseType(type)));
}
