/** What matching hands to the rules. */
import type { Annotated, ApiMember, ApiType, Attribute, Parameter, TypeParameter } from "../api.js";
import type { Library } from "./library.js";

export interface Pair<Side> {
  old: Side;
  next: Side;
}

export interface TypeIn {
  library: Library;
  type: ApiType;
}

export interface MemberIn extends TypeIn {
  /** An inherited member has the type arguments that `type` gives it. */
  member: ApiMember;
  inheritedFrom?: ApiType;
}

/** A type that one side lacks. */
export interface LoneType extends TypeIn {
  other: Library;
}

/** A member that one side lacks, in a type that both have. */
export interface LoneMember extends MemberIn {
  other: TypeIn;
}

export interface MemberPair extends Pair<MemberIn> {
  parameters: ParameterMatch;
}

export interface ParameterMatch {
  /** In the old order. */
  kept: Pair<Parameter>[];
  added: Parameter[];
  removed: Parameter[];
  reordered: boolean;
}

export interface ParameterPair extends Pair<Parameter> {
  of: MemberPair;
}

export interface TypeParameterPair extends Pair<TypeParameter> {
  of: Pair<TypeIn | MemberIn>;
}

/** Anything that can carry attributes. */
export interface AnnotatedPair extends Pair<Annotated> {
  /** For messages: "the method", "the parameter url". */
  place: string;
  accessor?: "get" | "set";
  /** Absent for the assembly. */
  of?: Pair<TypeIn | MemberIn>;
}

/** The uses of one attribute class in one place, where they differ. */
export interface AttributeChange extends Pair<Attribute[]> {
  name: string;
  on: AnnotatedPair;
}
