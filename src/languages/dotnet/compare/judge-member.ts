import { defaultChanged, defaultRemoved } from "../rules/parameter-modifiers.js";
import { the } from "../rules/words.js";
import type { AnnotatedPair, MemberIn, MemberPair, Pair } from "../model/cases.js";
import { same } from "../model/equality.js";
import { judgeAnnotations, judgeTypeParameters } from "./judge-declaration.js";
import { about, askAll, askFirst, gravest, joined, type Judgement } from "./matches.js";
import { matchParameters } from "./match-parameters.js";

export function judgeMember(members: Pair<MemberIn>): Judgement[] {
  const pair = { ...members, parameters: matchParameters(members.old.member, members.next.member) };
  const { old, next } = pair;
  const overrideCameOrWent = old.inheritedFrom ?? (old.member.override && next.inheritedFrom);
  const signature = askAll("signature", pair);
  const others = [...askAll("slot", pair), ...(overrideCameOrWent ? judgeDefaults(pair) : judgeDetails(pair))];

  const lead = gravest(signature.toSorted((left, right) => right.breaks.length - left.breaks.length));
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
  return told ? others : [...askFirst("memberOtherwise", pair), ...others];
}

/** A call takes its defaults from the nearest override. */
function judgeDefaults(pair: MemberPair): Judgement[] {
  return judgeParameters(pair).filter(({ rule }) => rule === defaultChanged || rule === defaultRemoved);
}

function judgeParameters(pair: MemberPair): Judgement[] {
  return pair.parameters.kept
    .filter(({ old, next }) => !same(old, next))
    .flatMap((each) => about(each.old.name, askAll("parameter", { ...each, of: pair })));
}

function judgeDetails(pair: MemberPair): Judgement[] {
  return [
    ...askAll("member", pair),
    ...judgeTypeParameters(pair),
    ...judgeParameters(pair),
    ...annotatedParts(pair).flatMap((part) => judgeAnnotations({ ...part, of: pair })),
  ];
}

function annotatedParts(pair: MemberPair): AnnotatedPair[] {
  const [old, next] = [pair.old.member, pair.next.member];
  const accessors = (["get", "set"] as const).flatMap((accessor) => {
    const [from, to] = [old[`${accessor}ter`], next[`${accessor}ter`]];
    return from && to ? [{ old: from, next: to, place: `the ${accessor}ter`, accessor }] : [];
  });
  return [
    { old, next, place: the(pair.old) },
    { old: { attributes: old.returnAttributes }, next: { attributes: next.returnAttributes }, place: "the result" },
    ...accessors,
    ...pair.parameters.kept
      .filter(({ old, next }) => old.attributes ?? next.attributes)
      .map((each) => ({ ...each, place: `the parameter ${each.old.name}` })),
  ];
}
