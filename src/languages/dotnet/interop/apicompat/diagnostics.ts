/** Matches ApiCompat's suppressions with findings, by the diagnostics that each rule declares. */
import { accessorId, memberId, typeId } from "../../model/ids.js";
import { eraseType } from "../../model/type-ref.js";
import { monikerOf, parseFramework } from "../../model/frameworks.js";
import type { ApiSymbol, Subject } from "../symbols.js";

/** One suppression, whichever file it is from. */
export interface Entry {
  diagnostic: string | undefined;
  /** An ID without its prefix, an assembly's name or a framework. Undefined stands for all. */
  symbol: string | undefined;
  /** The position of the parameter or type parameter that it is limited to. */
  position?: number;
  /** The attributes or bases that it is limited to, by full name without type arguments. */
  names?: string[];
}

/** Other names of diagnostics: those of the earlier ApiCompat, and spellings in the SDK's source. */
const synonyms = new Map(
  Object.entries({
    CP0001: "TypesMustExist",
    CP0002: "MembersMustExist",
    CP0003: "IdentityMustMatch",
    CP0005: "CannotAddAbstractMembers CannotMakeMemberAbstract",
    CP0009: "CannotSealType",
    CP0010: "EnumTypesMustMatch",
    CP0011: "EnumValuesMustMatch",
    CP0012: "CannotMakeMemberNonVirtual",
    CP0014: "CannotRemoveAttribute CannotChangeAttribute CannotAddAttribute",
    CP0017: "ParameterNamesCannotChange DelegateParamNameMustMatch",
    CP0020: "CannotMakeMoreVisible",
    PKV001: "PKV0001",
    PKV002: "PKV0002",
  }).flatMap(([id, names]) => names.split(" ").map((name) => [name.toLowerCase(), id.toLowerCase()])),
);

function isDiagnostic(diagnostic: string | undefined, id: string): boolean {
  return (synonyms.get(diagnostic ?? "") ?? diagnostic) === id.toLowerCase();
}

const isMissingMember = (diagnostic: string | undefined) => isDiagnostic(diagnostic, "CP0002");

export function withoutArguments(name: string): string {
  return name.replace(/[<{].*[>}]|`\d+/g, "").replaceAll("+", ".");
}

/** `entriesFor` gives the entries that name a symbol, and those that name none. */
export function isSuppressed(subject: Subject, entriesFor: (symbol: string) => readonly Entry[]): boolean {
  const diagnosticsOn = (symbol: string) =>
    entriesFor(symbol)
      .filter((entry) => fitsRule(entry, subject) && fitsDetail(entry, subject))
      .map(({ diagnostic }) => diagnostic ?? "");
  const methods = [...methodsOf(subject.old ?? subject.new, subject.detail), ...constructorsLost(subject)];
  // ApiCompat misses each accessor by itself, so one such entry does not stand for a whole property.
  if (methods.length > 0 && methods.every((method) => diagnosticsOn(method).length > 0)) return true;
  return [...symbolsOf(subject), ...methods].flatMap(diagnosticsOn).some((diagnostic) => !isMissingMember(diagnostic));
}

function fitsRule({ diagnostic, symbol }: Entry, subject: Subject): boolean {
  // Outside strict mode ApiCompat reports no harmless addition, so only an entry that names one can mean it.
  if (symbol === undefined && subject.rule.strictOnly && !subject.withinPackage) return false;
  if (subject.old?.member && isDiagnostic(diagnostic, "CP0001")) return false;
  if ((diagnostic === undefined || isMissingMember(diagnostic)) && isReplaced(subject)) return true;
  return subject.rule.apiCompat?.some((id) => diagnostic === undefined || isDiagnostic(diagnostic, id)) ?? false;
}

/** To ApiCompat a member with another signature is gone, and that is all it says of it. */
function isReplaced({ old, new: next }: Subject): boolean {
  const signature = (symbol: ApiSymbol | undefined) =>
    symbol?.member && `${symbol.member.key} ${eraseType(symbol.member.type)}`;
  return Boolean(old?.member && next?.member) && signature(old) !== signature(next);
}

function fitsDetail({ position, names }: Entry, { rule, detail, old }: Subject): boolean {
  if (position !== undefined && detail !== undefined) {
    const candidates = rule.listingPart === "typeParameters" ? ownTypeParameters(old) : old?.member?.parameters;
    if (candidates?.[position]?.name !== detail) return false;
  }
  if (!names) return true;
  const { attributeName } = rule;
  return names.some((name) =>
    attributeName ? name.includes(`.${attributeName}`) : withoutArguments(detail ?? name).includes(name),
  );
}

function ownTypeParameters(symbol: ApiSymbol | undefined) {
  if (symbol?.member) return symbol.member.typeParameters;
  return symbol?.type.typeParameters?.slice(-Number(/`(\d+)$/.exec(symbol.type.name)?.[1] ?? 0));
}

/** The IDs under which ApiCompat misses a member, without their prefix. */
function methodsOf(symbol: ApiSymbol | undefined, detail: string | undefined): string[] {
  if (!symbol?.member) return [];
  const { type, member } = symbol;
  const accessors = (["get", "set"] as const).filter((accessor) =>
    detail === "get" || detail === "set" ? accessor === detail : member[`${accessor}ter`],
  );
  const parts =
    member.kind === "event" ? (["add", "remove"] as const) : member.kind === "property" ? accessors : undefined;
  return (parts?.map((part) => accessorId(type, member, part)) ?? [memberId(type, member)]).map((id) => id.slice(2));
}

/** Of a class that can no longer be made, ApiCompat sees only the constructors. */
function constructorsLost({ rule, old }: Subject): string[] {
  if (!old || !rule.reportedOnConstructors) return [];
  const constructors = old.type.members.filter(
    ({ kind, visibility }) => kind === "constructor" && visibility === "public",
  );
  return constructors.map((member) => memberId(old.type, member).slice(2));
}

function symbolsOf({ finding: { id }, old, detail }: Subject): string[] {
  if (/^\w:/.test(id)) return [id.slice(2), ...(old?.type.kind === "delegate" ? [typeId(old.type.name).slice(2)] : [])];
  const framework = parseFramework(id);
  // Any other ID is that of an assembly, or the framework of a package with the runtime for a detail.
  return framework ? [id, monikerOf(framework)].map((name) => (detail ? `${name}-${detail}` : name)) : [id];
}
