/** Where a finding is: its symbol, its text before and after, and its lines in the listings. */
import * as listing from "../listing/index.js";
import type { Match } from "../rules/rule.js";
import type { ApiType, DotnetApi } from "../model/api.js";
import type { Both, Home, MemberIn, TypeIn } from "../model/cases.js";
import { canDerive, constructorsOf, isExperimental, isProtected } from "../model/extensibility.js";
import { memberId, typeId } from "../model/ids.js";
import type { SymbolTarget } from "./findings.js";
import type { MemberChange } from "./matches.js";

type Detail = listing.SignatureOptions;

function kindOf({ old, new: next }: Partial<Both<unknown>>): SymbolTarget["kind"] {
  if (!old) return "added";
  return next ? "changed" : "removed";
}

/** The shortest text that tells the two apart, with attributes where they are what changed. */
function beforeAndAfter<Item>(
  { old, new: next }: Partial<Both<Item>>,
  { rule }: Match,
  show: (item: Item, detail: Detail) => string,
): Pick<SymbolTarget, "kind" | "before" | "after"> {
  const attributes = rule.attribute ?? rule.annotated;
  const details: Detail[] = [...(attributes ? [] : [{}]), { attributes: true }, { attributes: true, exact: true }];
  let [before, after]: (string | undefined)[] = [];
  for (const detail of details) {
    [before, after] = [old && show(old, detail), next && show(next, detail)];
    if (before !== after) break;
  }
  return { kind: kindOf({ old, new: next }), before, after };
}

function differingLines({ old, new: next }: Both<string[]>): Pick<SymbolTarget, "before" | "after"> {
  const only = (lines: string[], others: string[]) =>
    lines.filter((line) => !others.includes(line)).join("\n") || undefined;
  return { before: only(old, next), after: only(next, old) };
}

export function assemblyTarget(apis: Both<DotnetApi>, { rule }: Match): SymbolTarget {
  const { name } = apis.old.assembly;
  const linesOf = (api: DotnetApi) => [listing.assemblyLine(api), ...listing.assemblyAttributeLines(api)];
  const [old, next] = [linesOf(apis.old), linesOf(apis.new)];
  // Listings hold no version, so the identity is shown in full.
  const identity = (api: DotnetApi) => [
    [listing.assemblyLine(api), ...(api.assembly.version ? [`Version=${api.assembly.version}`] : [])].join(", "),
  ];
  const describe = rule.describeAssembly ?? (rule.assembly ? identity : linesOf);
  const shown = { old: describe(apis.old), new: describe(apis.new) };
  return {
    kind: "changed",
    scope: "",
    symbol: name,
    id: name,
    ...differingLines(shown),
    oldLines: old,
    newLines: next,
  };
}

/** `lines` holds what the finding covers on each side. */
export function typeTarget(
  pair: Partial<Both<TypeIn>>,
  named: TypeIn,
  match: Match,
  lines: Both<string[]>,
): SymbolTarget {
  const shown = beforeAndAfter(pair, match, ({ type }, detail) => listing.typeSignature(type, detail));
  return {
    ...shown,
    ...(shown.before === shown.after && differingLines(lines)),
    scope: named.type.namespace,
    symbol: listing.symbolName(named.type),
    id: typeId(named.type.name),
    location: (pair.new ?? named).type.location,
    oldLines: lines.old,
    newLines: lines.new,
    experimental: isExperimental(named),
  };
}

/** The type's own line, and those of members that only a finding on the type speaks for. */
export function declarationLines(side: TypeIn, other: TypeIn): string[] {
  const { type } = side;
  const constructors = canDerive(side) && !canDerive(other) ? constructorsOf(side).filter(isProtected) : [];
  const members = [...constructors, ...(type.explicitMembers ?? [])];
  return [listing.typeLine(type), ...members.map((member) => listing.memberLine(type, member))];
}

export function memberTarget(types: Both<TypeIn>, change: MemberChange, named: MemberIn, match: Match): SymbolTarget {
  const declared = (side: MemberIn | undefined) => (side && !side.inheritedFrom ? [side] : []);
  const lines = (side: "old" | "new") =>
    [change, ...(change.covers ?? [])]
      .flatMap((each) => declared(each[side]))
      .map(({ type, member }) => listing.memberLine(type, member));
  const [[old], [next]] = [declared(change.old), declared(change.new)];
  // A member that moved is shown where it now is. An override that went is only gone.
  const shown = { old, new: next ?? (old?.member.override ? undefined : change.new) };
  const { type, member } = named;
  const isDelegate = type.kind === "delegate";
  return {
    ...beforeAndAfter(shown, match, showMember),
    scope: type.namespace,
    symbol: listing.symbolName(type, isDelegate ? undefined : member),
    id: memberId(type, member),
    location: shown.new ? next?.member.location : member.location,
    oldLines: lines("old"),
    newLines: lines("new"),
    // A new member is a burden on consumers of a stable type, whatever it is marked.
    experimental: isExperimental(change.old ?? types.old),
  };
}

function showMember({ type, member, inheritedFrom }: MemberIn, detail: Detail): string {
  const text = listing.memberSignature(type, member, detail);
  return inheritedFrom ? `${text} // inherited from ${listing.symbolName(inheritedFrom)}` : text;
}

export function forwarderTarget(name: string, { old, new: next }: Partial<Both<Home>>): SymbolTarget {
  const topOf = (home: Home | undefined) => home?.types.find((type) => type.name === name);
  const [oldType, newType] = [topOf(old), topOf(next)];
  const text = (home: Home | undefined, type: ApiType | undefined) =>
    home?.forwarder ? listing.forwarderLine(home.forwarder) : type && listing.typeSignature(type);
  // Members that could be compared have findings of their own.
  const lines = (home: Home | undefined) => [
    ...(home?.forwarder ? [listing.forwarderLine(home.forwarder)] : []),
    ...(oldType && newType ? [] : (home?.types.flatMap(listing.typeLines) ?? [])),
  ];
  const type = oldType ?? newType;
  const dot = name.lastIndexOf(".");
  return {
    kind: kindOf({ old, new: next }),
    scope: name.slice(0, Math.max(dot, 0)),
    symbol: type ? listing.symbolName(type) : name.slice(dot + 1),
    id: typeId(name),
    before: text(old, oldType),
    after: text(next, newType),
    oldLines: lines(old),
    newLines: lines(next),
  };
}
