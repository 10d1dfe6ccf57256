import type { ApiMember } from "../model/api.js";
import type { Both, TypeIn } from "../model/cases.js";
import { canDerive, canInherit, isCopyConstructor, isProtected } from "../model/extensibility.js";
import { ruleSet } from "../rules/index.js";
import { mergeDerivedFindings } from "./derived-findings.js";
import { judgeMember } from "./judge-member.js";
import { matchMembers } from "./match-members.js";
import type { MemberChange } from "./matches.js";

export function compareMembers(types: Both<TypeIn>): MemberChange[] {
  const { old, new: next } = types;
  const match = matchMembers(types, { old: comparableMembers(types, "old"), new: comparableMembers(types, "new") });
  const changes = [
    ...match.changed.map((pair) => ({ ...pair, matches: judgeMember(pair) })),
    ...match.removed.map((member) => ({
      old: { ...old, member },
      matches: ruleSet.first("memberRemoved", { ...old, member, other: next }),
    })),
    ...match.added.map((member) => ({
      new: { ...next, member },
      matches: ruleSet.first("memberAdded", { ...next, member, other: old }),
    })),
  ];
  return mergeDerivedFindings(types, changes);
}

/** Leaves out what no consumer can reach, and what comes or goes with a change to the type itself. */
function comparableMembers(types: Both<TypeIn>, which: "old" | "new"): ApiMember[] {
  const [side, other] = which === "old" ? [types.old, types.new] : [types.new, types.old];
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
  const opensClass = which === "new" && !other.type.sealed && !other.type.hiddenAbstract;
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
