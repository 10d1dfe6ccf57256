import type { ChangeKind } from "../../../model/change.js";
import type { Rule, RuleResult } from "../../kit/rule.js";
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
  /** `isRedeclared`: the old export only repeats a name that the standard library or a dependency declares. */
  export: Sides<Export> & { mayRemain?: boolean; isRedeclared?: boolean };
  declaration: DeclarationPair;
  /** A symbol whose comparison took too many steps. */
  abandoned: object;
  /** A result that is now of a type that consumers cannot import. */
  unnamedResult: { name: string };
  tags: Sides<Notes>;
  member: MemberPair;
  enumMember: Sides<Member>;
  /** A base type that only one side has, and the members that came or went with it. */
  base: Sides<string> & { members: Member[]; flow: Flow; isClass: boolean; isUnresolved: boolean };
  overload: OverloadPair;
  /** `flow` is that of the function: consumers call an output, and implement an input. */
  signature: Sides<Signature> & { flow: Flow };
  parameter: Sides<Parameter> & { flow: Flow };
  /** `isInferred`: consumers can omit all the type arguments, and had to until now. `isSeldomWritten`: they usually do. */
  typeParameter: Sides<TypeParameter> & { isInferred: boolean; isSeldomWritten: boolean };
  /** The names of parameters that changed places without a change of type. */
  parameterOrder: Sides<string[]>;
  /** The names of type parameters, some of which moved because others were inserted or removed. */
  typeParameterOrder: Sides<string[]>;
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
  /** Whose code breaks: that of consumers who supply the values, or who receive them. */
  harms?: "in" | "out";
}

export interface Result extends RuleResult, Pick<RuleData, "harms"> {
  /** No line of the listing shows the change. */
  isUnlisted?: boolean;
}

export type TypeScriptRule = Rule<Cases, RuleData, Result>;

interface DeclarationPair extends Required<Sides<Declaration>> {
  isExported: boolean;
  /** For a class: a function that accepts its instances. */
  acceptor?: string;
  /** For an alias that became an interface: a function that accepted its values and no longer does. */
  refuser?: string;
}

interface MemberPair extends Sides<Member> {
  /** That of the object. */
  flow: Flow;
  inClass: boolean;
  /** Consumers have no name for the object's type, so they cannot declare a variable of it. */
  isNameless: boolean;
  /** The other side has an index signature that includes this member, or a base that could not be resolved. */
  isCovered?: boolean;
  /** The old type had an index signature. */
  hadIndex: boolean;
  /** For an optional property: whether its type includes `undefined`. Empty where that did not change. */
  takesUndefined: Sides<boolean>;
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
  /** Then, an overload whose every call it takes, with a result that does not fit. */
  captured?: string;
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
  /** It is the type of an index signature. */
  isIndex: boolean;
  /** A constant has another literal of the same primitive. */
  isNewValue: boolean;
  /** The change in words, as in "changed from string to number". */
  change: string;
  /** A sentence that names type arguments for which the change is breaking. */
  counterexample?: string;
}

export const gained = <Item>(pair: Sides<Item>, key: keyof Item) =>
  Boolean(pair.old && !pair.old[key] && pair.new?.[key]);
export const lost = <Item>(pair: Sides<Item>, key: keyof Item) =>
  Boolean(pair.old?.[key] && pair.new && !pair.new[key]);
