import type { BreakKind, RuleInfo, Severity } from "../../../model/change.js";
import type { DotnetApi, TypeInAssembly } from "../model/api.js";
import type {
  AnnotatedPair,
  AttributeChange,
  Home,
  LoneMember,
  LoneType,
  MemberPair,
  Pair,
  ParameterPair,
  TypeIn,
  TypeParameterPair,
} from "../model/cases.js";

export interface Verdict {
  /** A clause that starts with an ordinary word, in lower case and without a full stop: several may be joined. */
  message: string;
  subject?: string;
  /** These two replace the rule's own. */
  severity?: Severity;
  breaks?: BreakKind[];
  /** A type whose definition could have changed the verdict. */
  missing?: TypeInAssembly;
}

export type Answer = Verdict | Verdict[] | undefined;

/** What a rule can be asked about, by the name of the function that answers. */
export interface Cases {
  assembly: Pair<DotnetApi>;
  /** A forwarder came, went or changed. */
  typeHome: Partial<Pair<Home>>;
  typeAdded: LoneType;
  typeRemoved: LoneType;
  /** A rule that answers here has said all: the two are too unlike to compare further. */
  typeReplaced: Pair<TypeIn>;
  type: Pair<TypeIn>;
  /** Here and for the next, only the first rule that answers counts. */
  memberAdded: LoneMember;
  memberRemoved: LoneMember;
  /** What a caller binds to. All else that changed in the member joins the gravest of these verdicts. */
  signature: MemberPair;
  /** Also asked when an override comes or goes, against the inherited member. */
  slot: MemberPair;
  member: MemberPair;
  /** Asked when no other rule found the member changed. */
  memberOtherwise: MemberPair;
  parameter: ParameterPair;
  typeParameter: TypeParameterPair;
  /** Asked where either side is obsolete or experimental. */
  annotated: AnnotatedPair;
  /** Only the first rule that answers counts. */
  attribute: AttributeChange;
}

export type Rule = RuleInfo & { [Name in keyof Cases]?: (subject: Cases[Name]) => Answer };

/** The verdict, where the condition holds. */
export function when(condition: unknown, message: string, details?: Omit<Verdict, "message">): Verdict | undefined {
  return condition ? { message, ...details } : undefined;
}

/** Shares work among the rules that are asked about the same pair, one after another. */
export function oncePerPair<Subject extends object, Result>(
  compute: (pair: Subject) => Result,
): (pair: Subject) => Result {
  const known = new WeakMap<Subject, Result>();
  return (pair) => {
    const result = known.get(pair) ?? compute(pair);
    known.set(pair, result);
    return result;
  };
}

/** The kinds whose conditions hold. */
export function breaking(conditions: Partial<Record<BreakKind, unknown>>): BreakKind[] {
  return (["source", "binary", "behavior"] as const).filter((kind) => conditions[kind]);
}
