/** What matching hands to the rules. */
import type { Annotated, ApiMember, ApiType, Attribute, Parameter, TypeInAssembly, TypeParameter } from "./api.js";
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

/** Where one side keeps a top-level type. */
export interface Home {
  /** Absent when the assembly declares it. */
  forwarder?: TypeInAssembly;
  /** It and the types in it; none when the forwarder's assembly is missing. */
  types: ApiType[];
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
