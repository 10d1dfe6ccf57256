import type { ApiMember } from "../api.js";
import { withoutEchoes } from "./cascades.js";
import type { MemberIn, Pair, TypeIn } from "./cases.js";
import { judgeMember } from "./judge-member.js";
import { askFirst, type Judgement } from "./judgements.js";
import { matchMembers } from "./match-members.js";
import { canDerive, canInherit, isProtected } from "./reach.js";
import { parametersOf } from "./signatures.js";

/** A member that was added, removed or changed, and what the rules make of that. */
export interface MemberChange extends Partial<Pair<MemberIn>> {
  judgements: Judgement[];
  /** Other members whose changes the judgements cover. */
  covers?: MemberChange[];
}

export function compareMembers(types: Pair<TypeIn>): MemberChange[] {
  const { old, next } = types;
  const match = matchMembers(types, { old: comparableMembers(old, next), next: comparableMembers(next, old) });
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
function comparableMembers(side: TypeIn, other: TypeIn): ApiMember[] {
  const { type } = side;
  const counterparts = (member: ApiMember) => other.library.overloads(other.type, member.name);
  const inherited = canInherit(side) && canInherit(other);
  return type.members.filter((member) => {
    const twin = () => counterparts(member).find(({ key }) => key === member.key);
    if (type.static !== other.type.static && (!member.static || (twin() && !twin()?.static))) return false;
    if (type.record !== other.type.record && comesWithRecord(side, member) && !twin()) return false;
    if (member.kind === "constructor" && type.kind !== other.type.kind && !member.parameters) return false;
    if (!isProtected(member)) return true;
    if (member.kind === "constructor" ? constructorMatters(side, other) : inherited) return true;
    // It was public, or becomes so.
    return counterparts(member).some((each) => each.key === member.key && !isProtected(each));
  });
}

/** A class that gains its first constructor shows that; one that is closed, or has `sealed` taken off, says so itself. */
function constructorMatters(side: TypeIn, other: TypeIn): boolean {
  return (
    canDerive(side) && (canDerive(other) || (side.library.isNew && !other.type.sealed && !other.type.hiddenAbstract))
  );
}

const recordMembers = new Set(["Equals", "GetHashCode", "ToString", "op_Equality", "op_Inequality", "Deconstruct"]);

function comesWithRecord({ library, type }: TypeIn, member: ApiMember): boolean {
  if (!type.record) return false;
  const [only, ...more] = parametersOf(member);
  const copies =
    member.kind === "constructor" && only && more.length === 0 && library.ancestor(only.type).name === type.name;
  return copies || recordMembers.has(member.name);
}
