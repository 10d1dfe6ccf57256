/** What matching hands to the rules. */
import type { Annotated, ApiType, Attribute, Parameter, TypeInAssembly, TypeParameter } from "./api.js";
import type { Library, MemberIn, TypeIn } from "./library.js";

export interface Both<Side> {
  old: Side;
  new: Side;
}

export type { MemberIn, TypeIn };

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

export interface MemberPair extends Both<MemberIn> {
  parameters: ParameterMatch;
}

export interface ParameterMatch {
  /** In the old order. */
  kept: Both<Parameter>[];
  added: Parameter[];
  removed: Parameter[];
  reordered: boolean;
}

export interface ParameterPair extends Both<Parameter> {
  of: MemberPair;
}

export interface TypeParameterPair extends Both<TypeParameter> {
  of: Both<TypeIn | MemberIn>;
}

/** Anything that can have attributes. */
export interface AnnotatedPair extends Both<Annotated> {
  /** For messages: "the method", "the parameter url". */
  place: string;
  accessor?: "get" | "set";
  /** Absent for the assembly. */
  of?: Both<TypeIn | MemberIn>;
}

/** The uses of one attribute class in one place, where they differ. */
export interface AttributeChange extends Both<Attribute[]> {
  name: string;
  on: AnnotatedPair;
}
