import type { ChangeKind } from "../../../model/change.js";
import type { Rule } from "../../kit/rule.js";
import type {
  Api,
  Declaration,
  EntryPoint,
  Export,
  Member,
  Notes,
  Parameter,
  Signature,
  TypeParameter,
} from "../model/api.js";
import type { Answer, Flow } from "../model/flow.js";

/** An item as it was and as it is. One side is absent if the item was added or removed. */
export interface Sides<Item> {
  old?: Item;
  new?: Item;
}

/** The pair that each kind of check receives. */
export interface Pairs {
  entryPoint: Sides<EntryPoint>;
  package: Sides<Api>;
  export: Sides<Export> & { mayRemain?: boolean };
  declaration: Required<Sides<Declaration>> & { isExported: boolean };
  tags: Sides<Notes>;
  member: MemberPair;
  enumMember: Sides<Member>;
  /** A base type that only one side has, and the members that came or went with it. */
  base: Sides<string> & { members: Member[]; flow: Flow; isClass: boolean; isUnresolved: boolean };
  overload: OverloadPair;
  /** `flow` is that of the function: consumers call an output, and implement an input. */
  signature: Sides<Signature> & { flow: Flow };
  parameter: Sides<Parameter> & { flow: Flow };
  /** `isInferred`: consumers can omit all the type arguments, and had to until now. */
  typeParameter: Sides<TypeParameter> & { isInferred: boolean };
  type: TypePair;
}

/** `what` names the item that is compared, as in "Parameter port of the callback". */
export type Cases = { [Name in keyof Pairs]: Pairs[Name] & { what: string } };

export interface RuleData {
  /** Default: `changed`. */
  kind?: ChangeKind;
  /** The advice of a compatible rule in the cases that it grades as more severe. */
  adviceIfHarmful?: string;
  /** Rules with the same topic describe the same edit, and differ in how consumers use the type. They are merged. */
  topic?: string;
  /** One result covers the whole parameter or return type that contains it. */
  coversWholeStep?: true;
  /** Its result stands for a whole rearranged list of parameters. */
  changesParameterCount?: true;
}

export type TypeScriptRule = Rule<Cases, RuleData>;

interface MemberPair extends Sides<Member> {
  /** That of the object. */
  flow: Flow;
  inClass: boolean;
  /** Consumers have no name for the object's type, so they cannot declare a variable of it. */
  isNameless: boolean;
  /** The other side has an index signature that includes this member, or a base that could not be resolved. */
  isCovered?: boolean;
}

export interface OverloadPair extends Sides<Signature> {
  flow: Flow;
  /** Whether a signature of the other side does this one's job. */
  isServed: Answer;
  /** Its calls now go to several signatures. */
  isSplit?: boolean;
  /** Then, a call that none of them accepts. */
  refused?: string;
  /** It now accepts calls that went to another overload, and may answer them differently. */
  shadows?: boolean;
  /** The type could not be called, or constructed, before. */
  isFirst?: boolean;
}

export interface TypePair {
  flow: Flow;
  /** Whether every old value fits the new type. */
  takesOld: Answer;
  /** Whether every new value fits the old type. */
  fitsOld: Answer;
  /** Whether `any` came or went, which is wider and narrower than every type at once. */
  any?: "came" | "went" | "replaced unknown";
  /** A constant has another literal of the same primitive. */
  isNewValue: boolean;
  /** The change in words, as in "changed from string to number". */
  change: string;
}

export const gained = <Item>(pair: Sides<Item>, key: keyof Item) =>
  Boolean(pair.old && !pair.old[key] && pair.new?.[key]);
export const lost = <Item>(pair: Sides<Item>, key: keyof Item) =>
  Boolean(pair.old?.[key] && pair.new && !pair.new[key]);
