import type { ChangeKind, RuleInfo, Severity } from "../../../model/change.js";

export interface Verdict {
  message: string;
  /** In place of the rule's own, where use leaves it open whether anyone is harmed. */
  severity?: Severity;
}

export interface Rule<Pair> extends RuleInfo {
  /** `changed`, unless it says otherwise. */
  kind?: ChangeKind;
  /** `what` names the thing compared, as in "parameter port of the callback". */
  check(pair: Pair, what: string): Verdict | string | false | undefined;
}

type Words = Pick<RuleInfo, "reason" | "advice">;
type Body<Pair> = Words & Pick<Rule<Pair>, "check" | "kind"> & Partial<Pick<RuleInfo, "breaks">>;

export const breaking = <Pair>(name: string, body: Body<Pair>): Rule<Pair> => ({
  id: `ts/${name}`,
  severity: "breaking",
  breaks: ["source"],
  ...body,
});

export const review = <Pair>(name: string, body: Body<Pair>): Rule<Pair> => ({
  ...breaking(name, body),
  severity: "review",
});

export const compatible = <Pair>(name: string, body: Omit<Body<Pair>, "advice">): Rule<Pair> => ({
  id: `ts/${name}`,
  severity: "compatible",
  breaks: [],
  advice: "Keep it if it is meant to be public: taking it back later may break consumers.",
  ...body,
});

/** What a thing was and is; one side is absent where it was added or removed. */
export interface Sides<Item> {
  old?: Item;
  next?: Item;
}

export const gained = <Item>({ old, next }: Sides<Item>, key: keyof Item) =>
  Boolean(old && next && !old[key] && next[key]);
export const lost = <Item>({ old, next }: Sides<Item>, key: keyof Item) =>
  Boolean(old && next && old[key] && !next[key]);
