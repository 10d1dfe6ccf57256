import { pairUp } from "../../../support/collections.js";
import type { Member, Type } from "../model/api.js";
import type { FlatMember, FlatShape } from "../model/table.js";
import { isKeyword, withoutUndefined } from "../model/types.js";
import { callKey, constructKey } from "../listing/declarations.js";
import { noteRules } from "../rules/exports.js";
import { baseRules, memberRules } from "../rules/members.js";
import type { Sides } from "../rules/rule.js";
import { asWhole, bothWays, type Flow, flip, maybe, yes } from "../model/flow.js";
import { compareOverloads } from "./overloads.js";
import { declaredAt, type Site, step } from "./context.js";
import { compareArguments, compareTypes } from "./types.js";
import type { Walk } from "./walk.js";

/** Where a shape's parts are reported. Those of a declaration are symbols; those of any other object are steps. */
export interface Parts {
  inClass: boolean;
  member(members: Sides<Member>, name: string): Site;
  signatures(key: string): Site;
}

export function nounFor(member: Member | undefined): string {
  return member?.index ? "index signature" : member?.method ? "method" : "property";
}

function stepsFrom(site: Site): Parts {
  return {
    inClass: false,
    member: ({ old, next }, name) => step(site, `${nounFor(old ?? next)} ${name}`),
    signatures: (key) => (key === callKey ? { ...site, isAssigned: false } : step(site, "the constructor")),
  };
}

export function compareShapes(walk: Walk, old: FlatShape, next: FlatShape, site: Site, parts = stepsFrom(site)): void {
  for (const pair of walk.byName.sharedBases(old, next)) compareArguments(walk, ...pair, site);
  const pairs = pairUp(walk.byName.ownMembers(old, next), walk.byName.ownMembers(next, old), [({ name }) => name]);
  const gone = compareBases(
    walk,
    old,
    next,
    pairs.flatMap((pair) => (pair.new ? [] : pair.old)),
    "old",
    site,
  );
  const come = compareBases(
    walk,
    next,
    old,
    pairs.flatMap((pair) => (pair.old ? [] : pair.new)),
    "next",
    site,
  );
  const isOpen = next.bases.some((base) => !walk.table.shapeOf(base));
  const isIndexed = next.members.some(({ name }) => name === "[key: string]");
  const isNameless = !site.exports || site.steps.some((label) => label.startsWith("parameter "));
  for (const { old: before, new: after } of pairs) {
    const member = before ?? after;
    if (gone.has(member) || come.has(member)) continue;
    const members = { old: before, next: after };
    const here = declaredAt(parts.member(members, member.name), member.name, before?.at, after?.at);
    walk.judge(noteRules, members, here);
    const inner = { ...here, unstable: here.unstable ?? (before ?? after).unstable };
    if (before && after && (isKeyword(before.type, "unread") || isKeyword(after.type, "unread"))) continue;
    const isCovered = isOpen || (isIndexed && !member.index);
    walk.judge(
      memberRules,
      { ...members, flow: site.flow, inClass: parts.inClass, isNameless, isCovered },
      before ? inner : { ...inner, unstable: here.unstable },
    );
    if (before && after) compareMemberTypes(walk, before, after, inner, parts.inClass);
  }
  for (const [key, list] of [
    [callKey, "calls"],
    [constructKey, "constructs"],
  ] as const) {
    if (old[list].length + next[list].length > 0) compareOverloads(walk, old[list], next[list], parts.signatures(key));
  }
}

/** Reports the bases that only `shape` has, and gives the members that those rows stand for. */
function compareBases(
  walk: Walk,
  shape: FlatShape,
  other: FlatShape,
  unmatched: FlatMember[],
  side: "old" | "next",
  site: Site,
): Set<FlatMember> {
  const { table, byName } = walk;
  const lineage = other.bases.flatMap((base) => [
    base,
    ...table.namesOf(base).flatMap((name) => table.ancestors(name)),
  ]);
  const told = new Set<FlatMember>();
  for (const base of shape.bases) {
    const isKept = lineage.some(
      (it) => byName.sharedName(base, it) ?? (base.kind !== "named" && byName.same(base, it)),
    );
    if (isKept) continue;
    const members = unmatched.filter(({ via }) => via === base);
    const resolved = table.resolve(base);
    const isClass =
      resolved.kind === "named" &&
      table.get(resolved.ref).form === "class" &&
      !walk.pairing.isUnpaired(resolved.ref) &&
      site.steps.length === 0;
    const name = walk.printer.type(base);
    const pair = { [side]: name, members, flow: site.flow, isClass, isUnresolved: !table.shapeOf(base) };
    walk.judge(baseRules, pair, { ...site, subject: name });
    for (const member of members) told.add(member);
  }
  return told;
}

function compareMemberTypes(walk: Walk, old: Member, next: Member, site: Site, inClass: boolean): void {
  const typeOf = ({ type, optional }: Member): Type => (optional ? withoutUndefined(type) : type);
  const isMethod = old.method === true;
  const isField = inClass && !isMethod && !old.readonly && !next.readonly;
  const hasSetter = old.accepts ?? next.accepts;
  const flow = old.abstract ? bothWays : asWhole(isMethod ? flowOfMethod(site.flow) : site.flow);
  // Turning optional is reported by itself, so `undefined` moving between the type and the mark is no change here.
  const [before, after] =
    old.optional === next.optional
      ? [typeOf(old), typeOf(next)]
      : [withoutUndefined(old.type), withoutUndefined(next.type)];
  compareTypes(walk, before, after, { ...site, flow, isMethod, isAssigned: isField && !hasSetter });
  if (hasSetter && !old.readonly && !next.readonly) {
    compareTypes(
      walk,
      old.accepts ?? old.type,
      next.accepts ?? next.type,
      step(site, "the setter's parameter", flip(site.flow)),
    );
  }
}

/** Whoever may hold the object calls its methods. */
function flowOfMethod(flow: Flow): Flow {
  return flow.out === maybe ? { ...flow, out: yes } : flow;
}
