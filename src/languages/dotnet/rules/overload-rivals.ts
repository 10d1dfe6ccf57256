/** The existing overloads that a new one competes with. */
import type { ApiMember, Parameter } from "../api.js";
import type { LoneMember } from "../compare/cases.js";
import { isProtected } from "../compare/reach.js";
import { parametersOf, requiredCount, sameType } from "../compare/signatures.js";
import { symbolName } from "../listing/index.js";
import { mostOverloads } from "./calls.js";
import { nameOf } from "./words.js";

/** The old overloads that are still there, as they are now, and whose callers can see the new one. */
export function rivalsOf({ library, type, member, other }: LoneMember): ApiMember[] {
  const olds = other.library.overloads(other.type, member.name);
  if (olds.length === 0 || olds.length > mostOverloads || member.operator || member.override) return [];
  const keys = new Set(olds.map(({ key }) => key));
  const competes = (rival: ApiMember) => rival.static === member.static && (isProtected(rival) || !isProtected(member));
  return library
    .overloads(type, member.name)
    .filter((rival) => rival !== member && keys.has(rival.key) && competes(rival));
}

/** "Write(string, int)". */
export function describeRival(added: LoneMember, rival: ApiMember): string {
  const types = parametersOf(rival).map(({ type }) => nameOf(type, { ...added, member: rival }));
  return `${symbolName(added.type, rival).replace(/^.*\./, "")}(${types.join(", ")})`;
}

export interface Difference {
  mine: Parameter;
  theirs: Parameter;
}

/** Where the two differ, if a call with all of the rival's arguments could fit both. None if it could not. */
export function differences(member: ApiMember, rival: ApiMember): Difference[] {
  const count = parametersOf(rival).length;
  if (requiredCount(member) > count || parametersOf(member).length < count) return [];
  const places = parametersOf(rival)
    .map((theirs, index) => ({ mine: member.parameters?.[index] ?? theirs, theirs }))
    .filter(({ mine, theirs }) => mine.ref !== theirs.ref || !sameType(mine.type, theirs.type));
  return places.some(({ mine, theirs }) => mine.ref ?? theirs.ref) ? [] : places;
}
