/** Where a finding is: its symbol, its text before and after, and its lines in the listings. */
import type { ApiType, DotnetApi } from "../model/api.js";
import { memberId, typeId } from "../model/ids.js";
import * as listing from "../listing/index.js";
import type { Home, MemberIn, Pair, TypeIn } from "../model/cases.js";
import type { MemberChange } from "./compare-members.js";
import type { Site } from "./findings.js";
import type { Judgement } from "./matches.js";
import { canDerive, constructorsOf, isExperimental, isProtected } from "../model/extensibility.js";

type Detail = listing.SignatureOptions;

function kindOf({ old, next }: Partial<Pair<unknown>>): Site["kind"] {
  if (!old) return "added";
  return next ? "changed" : "removed";
}

/** The shortest text that tells the two apart, with attributes where they are what changed. */
function beforeAndAfter<Side>(
  { old, next }: Partial<Pair<Side>>,
  { rule }: Judgement,
  show: (side: Side, detail: Detail) => string,
): Pick<Site, "kind" | "before" | "after"> {
  const attributes = rule.attribute ?? rule.annotated;
  const details: Detail[] = [...(attributes ? [] : [{}]), { attributes: true }, { attributes: true, exact: true }];
  let [before, after]: (string | undefined)[] = [];
  for (const detail of details) {
    [before, after] = [old && show(old, detail), next && show(next, detail)];
    if (before !== after) break;
  }
  return { kind: kindOf({ old, next }), before, after };
}

function differingLines({ old, next }: Pair<string[]>): Pick<Site, "before" | "after"> {
  const only = (lines: string[], others: string[]) =>
    lines.filter((line) => !others.includes(line)).join("\n") || undefined;
  return { before: only(old, next), after: only(next, old) };
}

export function assemblySite(apis: Pair<DotnetApi>, { rule }: Judgement): Site {
  const { name } = apis.old.assembly;
  const linesOf = (api: DotnetApi) => [listing.assemblyLine(api), ...listing.assemblyAttributeLines(api)];
  const [old, next] = [linesOf(apis.old), linesOf(apis.next)];
  // Listings hold no version, so the identity is shown in full.
  const identity = (api: DotnetApi) => [
    [listing.assemblyLine(api), ...(api.assembly.version ? [`Version=${api.assembly.version}`] : [])].join(", "),
  ];
  const shown = rule.assembly ? { old: identity(apis.old), next: identity(apis.next) } : { old, next };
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
export function typeSite(
  pair: Partial<Pair<TypeIn>>,
  named: TypeIn,
  judgement: Judgement,
  lines: Pair<string[]>,
): Site {
  const shown = beforeAndAfter(pair, judgement, ({ type }, detail) => listing.typeSignature(type, detail));
  return {
    ...shown,
    ...(shown.before === shown.after && differingLines(lines)),
    scope: named.type.namespace,
    symbol: listing.symbolName(named.type),
    id: typeId(named.type.name),
    location: (pair.next ?? named).type.location,
    oldLines: lines.old,
    newLines: lines.next,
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

export function memberSite(types: Pair<TypeIn>, change: MemberChange, named: MemberIn, judgement: Judgement): Site {
  const declared = (side: MemberIn | undefined) => (side && !side.inheritedFrom ? [side] : []);
  const lines = (side: "old" | "next") =>
    [change, ...(change.covers ?? [])]
      .flatMap((each) => declared(each[side]))
      .map(({ type, member }) => listing.memberLine(type, member));
  const [[old], [next]] = [declared(change.old), declared(change.next)];
  // A member that moved is shown where it now is. An override that went is only gone.
  const shown = { old, next: next ?? (old?.member.override ? undefined : change.next) };
  const { type, member } = named;
  const isDelegate = type.kind === "delegate";
  return {
    ...beforeAndAfter(shown, judgement, showMember),
    scope: type.namespace,
    symbol: listing.symbolName(type, isDelegate ? undefined : member),
    id: memberId(type, member),
    location: shown.next ? next?.member.location : member.location,
    oldLines: lines("old"),
    newLines: lines("next"),
    // A new member is a burden on consumers of a stable type, whatever it is marked.
    experimental: isExperimental(change.old ?? types.old),
  };
}

function showMember({ type, member, inheritedFrom }: MemberIn, detail: Detail): string {
  const text = listing.memberSignature(type, member, detail);
  return inheritedFrom ? `${text} // inherited from ${listing.symbolName(inheritedFrom)}` : text;
}

export function forwarderSite(name: string, { old, next }: Partial<Pair<Home>>): Site {
  const topOf = (home: Home | undefined) => home?.types.find((type) => type.name === name);
  const [oldType, nextType] = [topOf(old), topOf(next)];
  const text = (home: Home | undefined, type: ApiType | undefined) =>
    home?.forwarder ? listing.forwarderLine(home.forwarder) : type && listing.typeSignature(type);
  // Members that could be compared have findings of their own.
  const lines = (home: Home | undefined) => [
    ...(home?.forwarder ? [listing.forwarderLine(home.forwarder)] : []),
    ...(oldType && nextType ? [] : (home?.types.flatMap(listing.typeLines) ?? [])),
  ];
  const type = oldType ?? nextType;
  const dot = name.lastIndexOf(".");
  return {
    kind: kindOf({ old, next }),
    scope: name.slice(0, Math.max(dot, 0)),
    symbol: type ? listing.symbolName(type) : name.slice(dot + 1),
    id: typeId(name),
    before: text(old, oldType),
    after: text(next, nextType),
    oldLines: lines(old),
    newLines: lines(next),
  };
}
