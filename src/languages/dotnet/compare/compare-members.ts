import type { ApiMember } from "../model/api.js";
import { withoutEchoes } from "./derived-findings.js";
import type { MemberIn, Pair, TypeIn } from "../model/cases.js";
import { judgeMember } from "./judge-member.js";
import { askFirst, type Judgement } from "./matches.js";
import { matchMembers } from "./match-members.js";
import { canDerive, canInherit, isCopyConstructor, isProtected } from "../model/extensibility.js";

/** A member that was added, removed or changed, and what the rules make of that. */
export interface MemberChange extends Partial<Pair<MemberIn>> {
  judgements: Judgement[];
  /** Other members whose changes the judgements cover. */
  covers?: MemberChange[];
}

export function compareMembers(types: Pair<TypeIn>): MemberChange[] {
  const { old, next } = types;
  const match = matchMembers(types, { old: comparableMembers(types, "old"), next: comparableMembers(types, "next") });
  const changes = [
    ...match.changed.map((pair) => ({ ...pair, judgements: judgeMember(pair) })),
    ...match.removed.map((member) => ({
      old: { ...old, member },
      judgements: askFirst("memberRemoved", { ...old, member, other: next }),
    })),
    ...match.added.map((member) => ({
      next: { ...next, member },
      judgements: askFirst("memberAdded", { ...next, member, other: old }),
    })),
  ];
  return withoutEchoes(types, changes);
}

/** Leaves out what no consumer can reach, and what comes or goes with a change to the type itself. */
function comparableMembers(types: Pair<TypeIn>, which: "old" | "next"): ApiMember[] {
  const [side, other] = which === "old" ? [types.old, types.next] : [types.next, types.old];
  const { type } = side;
  const twinOf = ({ name, key }: ApiMember) =>
    other.library.overloads(other.type, name).find((each) => each.key === key);

  const followsType = (member: ApiMember) => {
    if (type.static !== other.type.static && (!member.static || (twinOf(member) ?? member).static !== true))
      return true;
    if (type.record !== other.type.record && comesWithRecord(side, member) && !twinOf(member)) return true;
    // A record overrides the `Equals` of its base record.
    if (type.record && member.name === "Equals" && member.override && !twinOf(member)) return true;
    return type.kind !== other.type.kind && member.kind === "constructor" && !member.parameters;
  };
  // Closing a class, or taking `sealed` off, is a finding on the class. A first protected constructor is not.
  const opensClass = which === "next" && !other.type.sealed && !other.type.hiddenAbstract;
  const inherited = canInherit(side) && canInherit(other);
  const inReach = (member: ApiMember) => {
    if (!isProtected(member) || !isProtected(twinOf(member) ?? member)) return true;
    if (member.kind === "constructor") return canDerive(side) && (canDerive(other) || opensClass);
    return inherited;
  };
  return type.members.filter((member) => inReach(member) && !followsType(member));
}

const recordMembers = new Set(["Equals", "GetHashCode", "ToString", "op_Equality", "op_Inequality", "Deconstruct"]);

function comesWithRecord(side: TypeIn, member: ApiMember): boolean {
  return side.type.record === true && (isCopyConstructor({ ...side, member }) || recordMembers.has(member.name));
}
