/** The existing overloads that a new one competes with. */
import type { ApiMember } from "../model/api.js";
import type { LoneMember, MemberIn } from "../model/cases.js";
import { isProtected } from "../model/extensibility.js";
import { parametersOf } from "../model/signatures.js";
import { symbolName } from "../listing/index.js";
import { mostOverloads } from "./calls.js";
import { nameOf } from "./words.js";

/** A conversion is chosen by its result too. The second operator of a pair would only repeat the first one's finding. */
const hasNoRivals = /^op_((Checked)?(Implicit|Explicit)|Inequality|GreaterThan|GreaterThanOrEqual|False)$/;

/** The old overloads that are still there, as they are now, and whose callers can see the new one. */
export function rivalsOf({ library, type, member, other }: LoneMember): ApiMember[] {
  const olds = other.library.overloads(other.type, member.name);
  if (olds.length === 0 || olds.length > mostOverloads || member.override || hasNoRivals.test(member.name)) return [];
  const keys = new Set(olds.map(({ key }) => key));
  const competes = (rival: ApiMember) => rival.static === member.static && (isProtected(rival) || !isProtected(member));
  return library
    .overloads(type, member.name)
    .filter((rival) => rival !== member && keys.has(rival.key) && competes(rival));
}

/** "Write(string, int)". */
export function describeRival(added: MemberIn, rival: ApiMember): string {
  const types = parametersOf(rival).map(({ type }) => nameOf(type, { ...added, member: rival }));
  return `${symbolName(added.type, rival).replace(/^.*\./, "")}(${types.join(", ")})`;
}
