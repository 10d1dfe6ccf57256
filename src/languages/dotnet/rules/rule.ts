import type { RuleInfo } from "../../../model/change.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { Rule as KitRule, RuleAnswer, RuleMatch, RuleResult } from "../../kit/rule.js";
import type { DotnetApi, TypeInAssembly } from "../model/api.js";
import type {
  AnnotatedPair,
  AttributeChange,
  Both,
  Home,
  LoneMember,
  LoneType,
  MemberPair,
  ParameterPair,
  TypeIn,
  TypeParameterPair,
} from "../model/cases.js";
import type { ListingPart } from "../model/listing-parts.js";
import type { Layout } from "../model/package-layout.js";

/** Its message is a clause that starts with an ordinary word, in lower case and without a period, so that several can be joined. */
export interface Result extends RuleResult {
  /** A type whose definition could have changed the result. */
  missing?: TypeInAssembly;
}

export type Answer = RuleAnswer<Result>;

/** What a rule can be asked about, by the name of the function that answers. */
export interface Cases {
  assembly: Both<DotnetApi>;
  /** A forwarder came, went or changed. */
  typeHome: Partial<Both<Home>>;
  typeAdded: LoneType;
  typeRemoved: LoneType;
  /** A rule that answers here has said all: the two are too unlike to compare further. */
  typeReplaced: Both<TypeIn>;
  type: Both<TypeIn>;
  /** Here and for the next, only the first rule that answers counts. */
  memberAdded: LoneMember;
  memberRemoved: LoneMember;
  /** What a caller binds to. All else that changed in the member joins the most severe of these verdicts. */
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
  /** The rest are about packages. */
  packageFramework: { layout: Layout; framework: string };
  /** What the earlier release served from `folder`, and this one does not. */
  unserved: { framework: string; runtime: string | undefined; folder: string | undefined };
  /** An assembly for which the assets of `target` have no counterpart. */
  assemblyOnlyIn: { side: "old" | "new"; assembly: Snapshot; target: string };
  /** A difference between two assemblies of one version that stand in for each other. */
  assetDifference: { between: "frameworks" | "runtimes"; stopsBuiltCode: boolean; message: string };
}

export interface RuleData {
  /** The ApiCompat diagnostics whose suppressions acknowledge the rule's findings. */
  apiCompat?: string[];
  /** ApiCompat reports this only in strict mode, so a suppression must name the symbol. */
  strictOnly?: true;
  /** ApiCompat reports this as the loss of the type's public constructors. */
  reportedOnConstructors?: true;
  /** Where another tool's listing shows the change. Default: `modifiers`. */
  listingPart?: ListingPart;
  /** The attribute that the rule is about, if the subject of its findings does not name it. */
  attributeName?: string;
  /** The listing does not show every change that the rule finds. */
  mayBeUnlisted?: true;
  /** What a finding on the assembly shows before and after. Default: its identity. */
  describeAssembly?: (api: DotnetApi) => string[];
  /** It is a binary break between versions, but code that is already built still loads and runs. */
  builtCodeRuns?: true;
}

export type Rule = KitRule<Cases, RuleData, Result>;
export type Match = RuleMatch<Rule, Result>;

type Grade = Pick<RuleInfo, "severity" | "breaks">;
export const breaksSourceAndBinary: Grade = { severity: "breaking", breaks: ["source", "binary"] };
export const breaksBinary: Grade = { severity: "breaking", breaks: ["binary"] };
export const breaksBehavior: Grade = { severity: "breaking", breaks: ["behavior"] };
export const mayBreakBehavior: Grade = { severity: "review", breaks: ["behavior"] };
export const needsReview: Grade = { severity: "review", breaks: [] };

export const aboutAttributes: RuleData = { apiCompat: ["CP0014", "CP0015", "CP0016"], listingPart: "attributes" };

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
