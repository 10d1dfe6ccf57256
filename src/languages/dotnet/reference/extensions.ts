/** Turns the static methods that implement extension members back into extension blocks. */
import { groupBy } from "../../../support/collections.js";
import type { ApiMember, Parameter, TypeParameter, TypeRef } from "../model/api.js";
import { parametersOf } from "../model/signatures.js";
import { mapChildren, type TypeNode } from "../model/type-node.js";
import { formatType, parseType } from "../model/type-ref.js";

export interface ExtensionBlock {
  receiver: Parameter;
  typeParameters: TypeParameter[];
  /** It names the block's type parameters as those of its type. */
  member: ApiMember;
  /** The method that it came from. */
  original: ApiMember;
}

/** One block for each member. A property's two accessors are one member. */
export function extensionBlocks(methods: readonly ApiMember[]): ExtensionBlock[] {
  const blocks = methods.map(blockOf);
  const keyOf = ({ receiver, typeParameters, member }: ExtensionBlock, index: number) =>
    member.kind === "property"
      ? JSON.stringify([receiver.type, typeParameters.length, member.name, member.static])
      : index;
  return [...groupBy(blocks.entries(), ([index, block]) => keyOf(block, index)).values()].map(([[, first], second]) => {
    const { getter = first.member.getter, setter = first.member.setter } = second?.[1].member ?? {};
    return { ...first, member: { ...first.member, getter, setter } };
  });
}

function blockOf(original: ApiMember): ExtensionBlock {
  const { kind = "method", receiver = "", static: isStatic } = original.extension ?? {};
  const all = original.typeParameters ?? [];
  const count = kind === "method" ? declaredByBlock(receiver, all) : all.length;
  const move = (node: TypeNode): TypeNode => {
    if (node.kind !== "parameter") return mapChildren(node, move);
    return node.index < count ? { ...node, owner: "type" } : { ...node, index: node.index - count };
  };
  const inBlock = (type: TypeRef) => formatType(move(parseType(type)));
  const typeParameters = all.map((each) => ({ ...each, types: each.types?.map(inBlock) }));
  const parameters = parametersOf(original).map((each) => ({ ...each, this: undefined, type: inBlock(each.type) }));
  const self = (isStatic ? undefined : parameters.shift()) ?? { name: "", type: inBlock(receiver) };

  let member: ApiMember = {
    ...original,
    extension: undefined,
    static: isStatic,
    operator: kind === "operator" || undefined,
    type: inBlock(original.type),
    parameters: parameters[0] && parameters,
    typeParameters: typeParameters[count] && typeParameters.slice(count),
  };
  if (kind === "property") {
    const value = member.name.startsWith("set_") ? parameters.at(-1) : undefined;
    member = {
      ...member,
      kind,
      name: member.name.slice("get_".length),
      type: value?.type ?? member.type,
      parameters: undefined,
      returnAttributes: undefined,
      [value ? "setter" : "getter"]: { visibility: member.visibility },
    };
  }
  return { receiver: self, typeParameters: typeParameters.slice(0, count), member, original };
}

/** The block's type parameters come first, up to the last that its receiver or their own constraints need. */
function declaredByBlock(receiver: TypeRef, all: readonly TypeParameter[]): number {
  const needed = (text: string) => Math.max(0, ...[...text.matchAll(/``(\d+)/g)].map(([, index]) => Number(index) + 1));
  let count = needed(receiver);
  for (let index = 0; index < count; index++) count = Math.max(count, needed(all[index]?.types?.join() ?? ""));
  return count;
}
