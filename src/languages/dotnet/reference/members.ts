/** Fits the members of a type to what C# allows. */
import { compareText } from "../../../support/text.js";
import { conversionKeyword, operatorToken, simpleName } from "../listing/names.js";
import type { ApiMember, ApiType } from "../model/api.js";
import { erased, parametersOf } from "../model/signatures.js";
import { quoted } from "../model/string-literal.js";
import { objectType } from "../model/system-object.js";
import { definitionName } from "../model/type-ref.js";
import { isName, Unwritable } from "./spelling.js";

const memberOrder = { field: 0, constructor: 1, property: 2, event: 3, method: 4 };
const pairs = ["Equality Inequality", "LessThan GreaterThan", "LessThanOrEqual GreaterThanOrEqual", "True False"];
const partners = new Map(
  pairs
    .map((pair) => pair.split(" ").map((name) => `op_${name}`))
    .flatMap((pair) => [pair, pair.toReversed()] as [string, string][]),
);
const compilerServices = "System.Runtime.CompilerServices";

/** Fields keep their order, which is a struct's layout. What the compiler writes for a record is left to it. */
export function membersToWrite(type: ApiType): ApiMember[] {
  const members = [
    ...type.members.filter((member) => !isImpliedByRecord(type, member)),
    ...(type.explicitMembers ?? []),
  ];
  return members.sort(
    (left, right) =>
      memberOrder[left.kind] - memberOrder[right.kind] ||
      compareText(left.implements ?? "", right.implements ?? "") ||
      (left.kind === "field" ? 0 : compareText(left.name, right.name) || compareText(left.key, right.key)),
  );
}

function isImpliedByRecord(type: ApiType, member: ApiMember): boolean {
  if (!type.record) return false;
  const types = parametersOf(member).map((parameter) => definitionName(parameter.type));
  if (/^op_(Ine|E)quality$/.test(member.name)) return types.every((name) => name === type.name);
  const overridden = ["System.Object", type.base && definitionName(type.base)];
  return member.name === "Equals" && member.override === true && overridden.includes(types.join());
}

/** Remembers a type's members so far, since metadata allows overloads and names that C# does not. */
export class MemberFitter {
  private readonly signatures = new Set<string>();
  private readonly kinds: Map<string, string>;
  private readonly indexerName: string | undefined;

  constructor(
    private readonly type: ApiType,
    nested: readonly ApiType[],
    private readonly onRenamedParameter: (member: ApiMember) => void,
  ) {
    const names = [
      ...nested.filter(({ name }) => !/`\d+$/.test(name)).map(simpleName),
      ...(type.kind === "enum" ? [] : [simpleName(type)]),
    ];
    this.kinds = new Map(names.map((name) => [name, "type"]));
    const indexers = type.members.filter((it) => it.kind === "property" && it.parameters && !it.static);
    this.indexerName = (indexers.find(({ name }) => name === "Item") ?? indexers[0])?.name;
  }

  /** Throws `Unwritable` where no change would do. */
  fit(original: ApiMember): ApiMember {
    const member = this.withParameterNames(original);
    const { type } = this;
    const isIndexer = member.kind === "property" && member.parameters !== undefined;
    if (member.implements) return member;
    if (isIndexer && (member.static || member.name !== this.indexerName)) {
      throw new Unwritable("C# allows parameters only on one instance property, the indexer");
    }
    if (type.static && !member.static) throw new Unwritable("it is an instance member of a static class");
    this.claim(member);
    const fitted = withLegalModifiers(type, member);
    if (isIndexer && member.name !== "Item") return withAttribute(fitted, "IndexerName", [quoted(member.name)]);
    const isPlainMethod = member.operator && !this.isOperator(member);
    return isPlainMethod ? withAttribute({ ...fitted, operator: undefined }, "SpecialName") : fitted;
  }

  private claim(member: ApiMember): void {
    const { kind, name, key } = member;
    const taken = this.kinds.get(name);
    const isOverload = taken === kind && (kind === "method" || kind === "constructor" || member.parameters);
    const isAccessor = kind === "method" && /^[gs]et_/.test(name) && this.kinds.get(name.slice(4)) === "property";
    const signature = conversionKeyword(member) && this.isOperator(member) ? key : key.replace(/~.*/, "");
    if (
      (taken && !isOverload) ||
      this.signatures.has(signature) ||
      (isAccessor && parametersOf(member).length === Number(name.startsWith("s")))
    ) {
      throw new Unwritable("C# cannot tell it from another member or type of that name");
    }
    this.kinds.set(name, kind);
    this.signatures.add(signature);
  }

  private isOperator(member: ApiMember): boolean {
    const { type } = this;
    const isConversion = conversionKeyword(member) !== undefined;
    if ((!isConversion && !operatorToken(member.name)) || member.typeParameters || type.static) return false;
    if (!member.static) return member.name.endsWith("Assignment");
    const operands = (other: ApiMember) => parametersOf(other).map((parameter) => erased(parameter.type));
    const types = [...operands(member), ...(isConversion ? [erased(member.type)] : [])];
    const isOwn = (text: string) => definitionName(text.replace(/^System\.Nullable`1</, "")) === type.name;
    const partner = partners.get(member.name);
    const isPartner = (other: ApiMember) => other.name === partner && operands(other).join() === types.join();
    return (type.kind === "interface" || types.some(isOwn)) && (!partner || type.members.some(isPartner));
  }

  private withParameterNames(member: ApiMember): ApiMember {
    const taken = new Set([...(member.typeParameters ?? []).map(({ name }) => name), member.setter && "value"]);
    const parameters = member.parameters?.map((parameter, index) => {
      let { name } = parameter;
      if (!isName(name) || taken.has(name)) name = `arg${index + 1}`;
      while (taken.has(name)) name += "_";
      taken.add(name);
      return name === parameter.name ? parameter : { ...parameter, name };
    });
    if (parameters?.every((parameter, index) => parameter === member.parameters?.[index]) ?? true) return member;
    if (!member.implements) this.onRenamedParameter(member);
    return { ...member, parameters };
  }
}

/** F# also marks what implements an interface as an override, and marks what nothing can override as virtual. */
function withLegalModifiers(type: ApiType, member: ApiMember): ApiMember {
  if (type.kind === "interface") return member;
  const override =
    member.override && (type.base !== undefined || objectType.members.some(({ key }) => key === member.key));
  if (override) return type.kind === "struct" ? { ...member, virtual: true } : member;
  const isFinal = type.sealed ?? type.kind === "struct";
  return { ...member, override: undefined, virtual: isFinal ? undefined : member.virtual };
}

function withAttribute(member: ApiMember, name: string, values?: string[]): ApiMember {
  const attribute = { type: `${compilerServices}.${name}Attribute`, arguments: values };
  return { ...member, attributes: [attribute, ...(member.attributes ?? [])] };
}
