import { mostSevereMatch } from "../../kit/rule.js";
import type { Match } from "../rules/rule.js";
import type { AnnotatedPair, Both, MemberIn, MemberPair } from "../model/cases.js";
import { same } from "../model/equality.js";
import { ruleSet } from "../rules/index.js";
import { defaultChanged, defaultRemoved } from "../rules/parameter-modifiers.js";
import { the } from "../rules/words.js";
import { judgeAnnotations, judgeTypeParameters } from "./judge-declaration.js";
import { matchParameters } from "./match-parameters.js";
import { about, joined } from "./matches.js";

export function judgeMember(members: Both<MemberIn>): Match[] {
  const pair = { ...members, parameters: matchParameters(members.old.member, members.new.member) };
  const { old, new: next } = pair;
  const overrideCameOrWent = old.inheritedFrom ?? (old.member.override && next.inheritedFrom);
  const signature = ruleSet.all("signature", pair);
  const others = [...ruleSet.all("slot", pair), ...(overrideCameOrWent ? judgeDefaults(pair) : judgeDetails(pair))];

  const lead = mostSevereMatch(signature.toSorted((left, right) => right.breaks.length - left.breaks.length));
  if (lead)
    return [
      joined(
        lead,
        [...signature, ...others].filter((each) => each !== lead),
      ),
    ];
  // What is harmless goes without saying beside a finding on the member itself, unless it is that the member moved.
  const onMember = others.filter(({ rule }) => !rule.attribute && !rule.annotated);
  const told = next.inheritedFrom ? onMember.some(({ severity }) => severity === "breaking") : onMember.length > 0;
  return told ? others : [...ruleSet.first("memberOtherwise", pair), ...others];
}

/** A call takes its defaults from the nearest override. */
function judgeDefaults(pair: MemberPair): Match[] {
  return judgeParameters(pair).filter(({ rule }) => rule === defaultChanged || rule === defaultRemoved);
}

function judgeParameters(pair: MemberPair): Match[] {
  return pair.parameters.kept
    .filter(({ old, new: next }) => !same(old, next))
    .flatMap((each) => about(each.old.name, ruleSet.all("parameter", { ...each, of: pair })));
}

function judgeDetails(pair: MemberPair): Match[] {
  return [
    ...ruleSet.all("member", pair),
    ...judgeTypeParameters(pair),
    ...judgeParameters(pair),
    ...annotatedParts(pair).flatMap((part) => judgeAnnotations({ ...part, of: pair })),
  ];
}

function annotatedParts(pair: MemberPair): AnnotatedPair[] {
  const [old, next] = [pair.old.member, pair.new.member];
  const accessors = (["get", "set"] as const).flatMap((accessor) => {
    const [from, to] = [old[`${accessor}ter`], next[`${accessor}ter`]];
    return from && to ? [{ old: from, new: to, place: `the ${accessor}ter`, accessor }] : [];
  });
  return [
    { old, new: next, place: the(pair.old) },
    { old: { attributes: old.returnAttributes }, new: { attributes: next.returnAttributes }, place: "the result" },
    ...accessors,
    ...pair.parameters.kept
      .filter(({ old, new: next }) => old.attributes ?? next.attributes)
      .map((each) => ({ ...each, place: `the parameter ${each.old.name}` })),
  ];
}
