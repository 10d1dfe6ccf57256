import type { Location } from "../../../model/change.js";

// The `api` of a Go snapshot, as helper/api.go writes it. Empty lists and false flags are left out.

export interface GoApi {
  packages: Package[];
  /** Every defined type that the packages lead to, by id. */
  definitions: Record<string, Definition>;
  /** Why types are unresolved; absent when none is. */
  problems?: string[];
  /** Absent in a snapshot from an earlier release, which lacks the `inferred` conformances. */
  infersConformances?: true;
}

export interface Package {
  /** Relative to the module: `.` or `./sub`. */
  path: string;
  name: string;
  deprecated?: true;
  location?: Location;
  declarations: Declaration[];
}

/** An exported name in a package, or an exported member of a type. */
export interface Declaration {
  kind: "const" | "var" | "func" | "type" | "field" | "method";
  name: string;
  typeParams?: TypeParam[];
  /** For a type name, the type that it denotes. */
  type: Type;
  /** A constant's exact value. */
  value?: string;
  embedded?: true;
  /** The member comes from an embedded type. */
  promoted?: true;
  /** The method is in the method set of *T alone. */
  pointer?: true;
  deprecated?: true;
  location?: Location;
}

export interface TypeParam {
  name: string;
  /** An interface, with all that it embeds spelled out. */
  constraint: Type;
  /** The constraint's name, where that is part of the API. */
  written?: Type;
}

export interface Definition {
  packageName: string;
  /** The ids by which callers can write it in packages that are not part of this API. */
  outsideNames?: string[];
  typeParams?: string[];
  comparable: "yes" | "no" | "unknown";
  /** The type arguments that must be comparable for an instance to be. */
  comparableIf?: number[];
  /** Absent for a type that another module answers for, or that is excluded. */
  shape?: Shape;
}

/** What callers can do with a type. */
export interface Shape {
  /** A struct's fields and an interface's exported methods are under `members`, not here. */
  underlying: Type;
  members: Declaration[];
  /** It embeds an unresolved type, so members may be missing. */
  partial?: true;
  /** The unresolved types that an interface embeds. */
  embeds?: string[];
  /** The sealed interfaces that it satisfies. */
  implements?: Conformance[];
  location?: Location;
}

export interface Conformance {
  interface: Type;
  /** Only *T satisfies it. */
  pointer?: true;
  /** The interface's type arguments were inferred from the type's methods. */
  inferred?: true;
}

/** Aliases are always resolved. */
export type Type =
  | { kind: "basic"; name: string }
  | NamedType
  | { kind: "param"; index: number }
  | { kind: "pointer" | "slice"; elem: Type }
  | { kind: "array"; length: string; elem: Type }
  | { kind: "map"; key: Type; elem: Type }
  | { kind: "chan"; direction: "both" | "send" | "receive"; elem: Type }
  | FuncType
  | StructType
  | InterfaceType
  /** Known by its source text alone, as C types are. */
  | { kind: "text"; text: string }
  | { kind: "unresolved"; text: string };

export interface NamedType {
  kind: "named";
  /** `<package path>.<name>`, or `error`. */
  id: string;
  args?: Type[];
}

export interface FuncType {
  kind: "func";
  params?: Part[];
  results?: Part[];
  variadic?: true;
}

export interface StructType {
  kind: "struct";
  fields?: Part[];
  /** Set where the types of its unexported fields, which are only text here, rule out `==`. */
  incomparable?: true;
}

export interface InterfaceType {
  kind: "interface";
  methods?: Part[];
  /** The names of its unexported methods. */
  unexported?: string[];
  /** For an unnamed interface: the API's types that have those methods, each as `id` and `*id`, or as `*id` alone. */
  holders?: string[];
  comparable?: true;
  /** Absent when any type will do. */
  terms?: Term[];
}

/** A parameter, result, field or method of an unnamed type. */
export interface Part {
  name?: string;
  type: Type;
  embedded?: true;
  tag?: string;
}

export interface Term {
  type: Type;
  tilde?: true;
  /** Of a defined type, unless it is a struct. */
  underlying?: Type;
}
