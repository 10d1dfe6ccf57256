/** Turns the static methods that implement extension members back into extension blocks. */
import { groupBy } from "../../../support/collections.js";
import { compareText } from "../../../support/text.js";
import type { ApiMember, ApiType, ExtensionBlock, TypeParameter, TypeRef } from "../model/api.js";
import { parametersOf } from "../model/signatures.js";
import { mapChildren, type TypeNode } from "../model/type-node.js";
import { formatType, parseType } from "../model/type-ref.js";

export interface BlockToWrite extends Omit<ExtensionBlock, "methods"> {
  /** Each `member` names the block's type parameters as those of its type. `original` is the method that it came from. */
  members: { member: ApiMember; original: ApiMember }[];
}

/** Separates the members that belong in extension blocks from the others. */
export function splitByBlock(type: ApiType, all: readonly ApiMember[]): { plain: ApiMember[]; blocks: BlockToWrite[] } {
  const declared = type.source?.extensionBlocks ?? all.filter(({ extension }) => extension).map(likelyBlock);
  const blockByKey = new Map(declared.flatMap((block) => block.methods.map((key) => [key, block])));
  const methodsByBlock = groupBy(all, ({ key }) => blockByKey.get(key));
  const headerOf = ({ receiver, typeParameters }: ExtensionBlock) =>
    JSON.stringify([receiver.type, receiver, typeParameters]);
  const blocks = [...groupBy(declared, headerOf)]
    .sort(([left], [right]) => compareText(left, right))
    .map(([, alike]) => {
      const { receiver, typeParameters } = alike[0];
      const methods = alike.flatMap((block) => methodsByBlock.get(block) ?? []);
      const members = methods.map((original) => ({ original, member: memberOf(original, typeParameters.length) }));
      return { receiver, typeParameters, members: withAccessorsJoined(members) };
    });
  return { plain: methodsByBlock.get(undefined) ?? [], blocks };
}

function withAccessorsJoined(members: BlockToWrite["members"]): BlockToWrite["members"] {
  const groups = groupBy(members, ({ member, original }) =>
    member.kind === "property" ? `${member.name} ${member.static}` : original,
  );
  return [...groups.values()].map(([first, second]) => {
    const { getter = first.member.getter, setter = first.member.setter } = second?.member ?? {};
    const widest = second?.member.visibility === "public" ? second : first;
    return { ...first, member: { ...first.member, visibility: widest.member.visibility, getter, setter } };
  });
}

/** The first `count` type parameters of the method are the block's. */
function memberOf(method: ApiMember, count: number): ApiMember {
  const { kind = "method", static: isStatic } = method.extension ?? {};
  const { typeParameters, parameters, type } = inBlock(method, count);
  if (!isStatic) parameters.shift();
  const member: ApiMember = {
    ...method,
    extension: undefined,
    static: isStatic,
    operator: kind === "operator" || undefined,
    type,
    parameters: parameters[0] && parameters,
    typeParameters: typeParameters[count] && typeParameters.slice(count),
  };
  if (kind !== "property") return member;
  const value = member.name.startsWith("set_") ? parameters.at(-1) : undefined;
  return {
    ...member,
    kind,
    name: member.name.slice("get_".length),
    type: value?.type ?? member.type,
    parameters: undefined,
    returnAttributes: undefined,
    [value ? "setter" : "getter"]: { visibility: member.visibility },
  };
}

/** The method's types, as a block with `count` type parameters names them. */
function inBlock(method: ApiMember, count: number) {
  const move = (node: TypeNode): TypeNode => {
    if (node.kind !== "parameter") return mapChildren(node, move);
    return node.index < count ? { ...node, owner: "type" } : { ...node, index: node.index - count };
  };
  const moved = (type: TypeRef) => formatType(move(parseType(type)));
  return {
    type: moved(method.type),
    receiver: method.extension && moved(method.extension.receiver),
    typeParameters: (method.typeParameters ?? []).map((each) => ({ ...each, types: each.types?.map(moved) })),
    parameters: parametersOf(method).map((each) => ({ ...each, this: undefined, type: moved(each.type) })),
  };
}

/** A saved snapshot has the members, but not their blocks. */
function likelyBlock(method: ApiMember): ExtensionBlock {
  const { extension, typeParameters: all = [], key } = method;
  const count = extension?.kind === "method" ? declaredByBlock(extension.receiver, all) : all.length;
  const { receiver = "", typeParameters, parameters } = inBlock(method, count);
  return {
    receiver: (extension?.static ? undefined : parameters[0]) ?? { name: "", type: receiver },
    typeParameters: typeParameters.slice(0, count),
    methods: [key],
  };
}

/** The block's type parameters come first, up to the last that its receiver or their own constraints need. */
function declaredByBlock(receiver: TypeRef, all: readonly TypeParameter[]): number {
  const needed = (text: string) => Math.max(0, ...[...text.matchAll(/``(\d+)/g)].map(([, index]) => Number(index) + 1));
  let count = needed(receiver);
  for (let index = 0; index < count; index++) count = Math.max(count, needed(all[index]?.types?.join() ?? ""));
  return count;
}
