/** Which of ApiCompat's diagnostics, and those of its forerunner, stand for which findings. */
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

const attributeRules = `attribute-added attribute-removed attribute-changed tooling-attribute-changed obsolete-added
  obsolete-error obsolete-changed experimental-added experimental-removed flags-changed attribute-usage-narrowed
  attribute-usage-widened platform-support-reduced platform-support-extended requirement-added overload-priority-changed`;
const absences = `member-removed member-added accessor-removed accessor-added member-kind-changed static-changed
  ref-kind-changed ref-return-changed init-changed visibility-reduced abstract-member-added interface-member-added
  default-interface-member-added member-type-changed parameter-type-changed parameter-added parameter-removed
  type-parameter-count-changed member-moved-to-base type-made-abstract type-made-static`;

const table: Record<string, string> = {
  "CP0001 TypesMustExist": "type-removed type-added type-parameter-count-changed visibility-reduced",
  "CP0002 MembersMustExist": absences,
  "CP0003 IdentityMustMatch": "assembly-key-changed assembly-culture-changed assembly-version-lowered",
  CP0004: "package-assembly-missing",
  "CP0005 CannotAddAbstractMembers CannotMakeMemberAbstract": "abstract-member-added member-made-abstract",
  CP0006: "interface-member-added member-made-abstract",
  InterfacesShouldHaveSameMembers: "interface-member-added member-removed accessor-removed",
  CP0007: "base-class-removed base-class-added type-kind-changed",
  CP0008: "interface-removed interface-added base-interface-added",
  CannotRemoveBaseTypeOrInterface: "base-class-removed interface-removed",
  "CP0009 CannotSealType": "type-sealed type-made-static type-modifiers-changed",
  CannotMakeTypeAbstract: "type-made-abstract type-made-static",
  TypeCannotChangeClassification: "type-kind-changed ref-struct-changed struct-readonly-removed",
  "CP0010 EnumTypesMustMatch": "enum-underlying-type-changed",
  "CP0011 EnumValuesMustMatch": "enum-value-changed",
  "CP0012 CP0018 CannotMakeMemberNonVirtual": "virtual-removed member-sealed",
  CP0013: "virtual-added",
  "CP0014 CP0015 CP0016 CannotRemoveAttribute CannotChangeAttribute CannotAddAttribute": attributeRules,
  "CP0017 ParameterNamesCannotChange DelegateParamNameMustMatch": "parameter-renamed parameters-reordered",
  ParameterModifiersCannotChange: "ref-kind-changed params-removed",
  "DelegateParamTypeMustMatch DelegateReturnTypesMustMatch": "parameter-type-changed member-type-changed",
  CP0019: "visibility-reduced type-made-abstract",
  "CP0020 CannotMakeMoreVisible": "visibility-expanded",
  CP0021: "constraint-added constraint-removed",
  CannotChangeVariance: "variance-removed variance-added",
  CP0022: "experimental-removed",
  CP0023: "experimental-added",
  "PKV001 PKV0001": "compile-asset-missing",
  "PKV002 PKV0002 PKV003 PKV004 PKV005": "runtime-asset-missing",
  PKV006: "package-framework-dropped core/target-removed",
  PKV007: "package-runtime-dropped",
};

/** By diagnostic in lower case, the rules that it stands for. */
export const rulesByDiagnostic = new Map(
  Object.entries(table).flatMap(([diagnostics, rules]) =>
    diagnostics.split(" ").map((diagnostic) => [diagnostic.toLowerCase(), new Set(rules.split(/\s+/))] as const),
  ),
);

const typeAbsenceDiagnostics = new Set(["cp0001", "typesmustexist"]);
const absenceDiagnostics = new Set(["cp0002", "membersmustexist"]);

/** The attributes that rules are about without naming them. */
const attributesOfRules: [rule: RegExp, attribute: RegExp][] = [
  [/^obsolete-/, /\.Obsolete/],
  [/^experimental-/, /\.Experimental/],
  [/^flags-/, /\.Flags/],
  [/^attribute-usage-/, /\.AttributeUsage/],
  [/^platform-support-/, /OSPlatform/],
  [/^overload-priority-/, /\.OverloadResolutionPriority/],
];

export function withoutArguments(name: string): string {
  return name.replace(/[<{].*[>}]|`\d+/g, "").replaceAll("+", ".");
}

/** `entriesFor` gives the entries that name a symbol, and those that name none. */
export function isSuppressed(subject: Subject, entriesFor: (symbol: string) => readonly Entry[]): boolean {
  const diagnosticsOn = (symbol: string) =>
    entriesFor(symbol)
      .filter((entry) => fitsRule(entry, subject) && fitsDetail(entry, subject))
      .map(({ diagnostic }) => diagnostic ?? "");
  const methods = [...methodsOf(subject.old ?? subject.next, subject.detail), ...constructorsLost(subject)];
  // ApiCompat misses each accessor by itself, so one such entry does not stand for a whole property.
  if (methods.length > 0 && methods.every((method) => diagnosticsOn(method).length > 0)) return true;
  return [...symbolsOf(subject), ...methods]
    .flatMap(diagnosticsOn)
    .some((diagnostic) => !absenceDiagnostics.has(diagnostic));
}

function fitsRule({ diagnostic, symbol }: Entry, subject: Subject): boolean {
  // Outside strict mode ApiCompat reports no harmless addition, so only an entry that names one can mean it.
  if (symbol === undefined && /^(type|member|accessor)-added$/.test(subject.rule) && !subject.withinPackage)
    return false;
  if (subject.old?.member && typeAbsenceDiagnostics.has(diagnostic ?? "")) return false;
  if ((diagnostic === undefined || absenceDiagnostics.has(diagnostic)) && isReplaced(subject)) return true;
  const rules = diagnostic === undefined ? [...rulesByDiagnostic.values()] : [rulesByDiagnostic.get(diagnostic)];
  return rules.some((set) => set?.has(subject.rule));
}

/** To ApiCompat a member with another signature is gone, and that is all it says of it. */
function isReplaced({ old, next }: Subject): boolean {
  const signature = (symbol: ApiSymbol | undefined) =>
    symbol?.member && `${symbol.member.key} ${eraseType(symbol.member.type)}`;
  return Boolean(old?.member && next?.member) && signature(old) !== signature(next);
}

function fitsDetail({ position, names }: Entry, { rule, detail, old }: Subject): boolean {
  if (position !== undefined && detail !== undefined) {
    const candidates = rule.startsWith("constraint-") ? ownTypeParameters(old) : old?.member?.parameters;
    if (candidates?.[position]?.name !== detail) return false;
  }
  if (!names) return true;
  const attribute = attributesOfRules.find(([pattern]) => pattern.test(rule))?.[1];
  return names.some((name) => attribute?.test(name) ?? withoutArguments(detail ?? name).includes(name));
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
  if (!old || !/^type-made-(abstract|static)$/.test(rule)) return [];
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
