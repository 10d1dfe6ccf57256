import type { Location } from "../../../model/change.js";

/**
 * One assembly's API, as plain JSON. A flag is `true` or absent, and an optional list is absent when empty. Lists keep
 * the order of the metadata unless they say otherwise. Parts may be shared between declarations: never change them.
 */
export interface DotnetApi {
  assembly: AssemblyIdentity;
  /** The assembly's attributes that bear on consumers; never a version stamp. */
  attributes?: Attribute[];
  /** The diagnostic ID of an `[Experimental]` on the assembly or its module. */
  experimental?: string;
  /** Every type of the surface: nested ones, and forwarded ones whose assembly was found, too. */
  types: ApiType[];
  /** Top-level types that live in another assembly. Their nested types go with them. */
  forwarders: TypeInAssembly[];
  /** Types outside the surface that `types` derive from or are constrained to, and their bases. They are not listed. */
  inherited: ApiType[];
  /** Such types, and forwarded ones, that are in neither list, each with the assembly that was missing. */
  unresolved: TypeInAssembly[];
  /**
   * The other assemblies' types that signatures mention, and their bases, where they were found. They show only what
   * conversions depend on: supertypes, variance, implicit operators and a delegate's `Invoke`. They are not listed.
   */
  mentioned?: ApiType[];
  /** The types in signatures that come from other libraries, each with the assembly that it is taken from. Not listed. */
  dependencyTypes?: TypeInAssembly[];
  /**
   * Where the `IsExternalInit` type in the signatures of `init` accessors is. `forwarded` is the runtime's, with a type
   * forwarder for callers that expect the assembly's own. It is not listed.
   */
  initMarker?: "own" | "runtime" | "forwarded" | "other";
  /** It was read from another tool's listing, which knows less than an assembly does. */
  origin?: "apicheck";
  /** Only where the surface is `forSource`. */
  source?: SourceDetail;
}

/** What reference source needs beyond the API. Attribute arguments are then in the form of `source-arguments.ts`. */
export interface SourceDetail {
  version: string;
  /** Base64. */
  publicKey?: string;
  references: AssemblyReference[];
  /** The assembly's own types that the API may name but lacks. */
  undeclared: { name: string; cause: "excluded" | "internal" | "internal enum" }[];
  /** Internal copies of attributes that compilers know by name, for frameworks that lack them. */
  polyfills: ApiType[];
  /** What the package that holds the assembly depends on. */
  packages?: { id: string; range: string }[];
}

export interface AssemblyReference {
  name: string;
  version: number[];
  publicKeyToken?: string;
  /** The types that the API takes from it. */
  types: string[];
  /** Where it was found, unless that was in the installed .NET. A `file` is the Base64 of its bytes, and `runtime` the major version of .NET that it needs. */
  origin?:
    { framework: string } | { id: string; version: string } | { file: string; needs: string[]; runtime?: number };
}

/** What a type's source needs beyond its API. */
export interface TypeDetail {
  finalizer?: true;
  /** The type parameters that a struct's hidden fields hold. */
  heldParameters?: number[];
  /** The parameters of a constructor that the assembly calls on the base class. */
  baseConstructor?: Parameter[];
  extensionBlocks?: ExtensionBlock[];
}

/** A C# 14 extension block. Its types name its type parameters as those of a type. */
export interface ExtensionBlock {
  receiver: Parameter;
  typeParameters: TypeParameter[];
  /** The keys of the static methods that implement its members. */
  methods: string[];
}

export interface AssemblyIdentity {
  name: string;
  /** Four numbers; absent where the build stamps it from git. It is not listed. */
  version?: string;
  culture?: string;
  /** Sixteen hex digits. */
  publicKeyToken?: string;
}

export interface TypeInAssembly {
  /** As `ApiType.name`. */
  type: string;
  assembly: string;
}

/**
 * A use of a type, annotations and all, as text such as ``System.Collections.Generic.List`1<System.String?>!``.
 * Equal text is an equal type. `type-ref.ts` parses, erases and substitutes it.
 */
export type TypeRef = string;

/**
 * Unless the surface takes internals in there are only the first two, and `protected internal` is `protected`, as it is
 * to a consumer. `private` occurs only on `explicitMembers`.
 */
export type Visibility = "public" | "protected" | "protected internal" | "internal" | "private protected" | "private";

/** A C# literal with no type suffix: `null` (also for `default`), `true`, `-1`, `1.5`, `'c'`, `"text"`. */
export type Constant = string;

export interface Attribute {
  /** As `ApiType.name`, such as `System.FlagsAttribute`; for a generic attribute an erased `TypeRef`. */
  type: string;
  /** As C# text: the positional ones, then `Name = value` sorted by name. An enum's value is `(Full.Name)1`. */
  arguments?: string[];
}

export interface Obsolete {
  error?: true;
  message?: string;
  diagnosticId?: string;
}

export interface Annotated {
  /**
   * Sorted. Those that the model shows in another way, or that no consumer can observe, are left out. Flags that C#
   * writes as attributes are here: Serializable, NonSerialized, ComImport, StructLayout and FieldOffset.
   */
  attributes?: Attribute[];
  obsolete?: Obsolete;
  /** The diagnostic ID of its own `[Experimental]`; that of a type or assembly around it is not repeated. */
  experimental?: string;
}

export type TypeKind = "class" | "struct" | "interface" | "enum" | "delegate";

export interface ApiType extends Annotated {
  kind: TypeKind;
  /** The full metadata name, ``Acme.Outer`1+Inner``, by which a `TypeRef` names it. See `typeId` for its ID. */
  name: string;
  /** Of the outermost type; empty for the global namespace. */
  namespace: string;
  /** The `name` of the type around it. */
  declaringType?: string;
  visibility: Visibility;
  /** These three are for classes, and exclude each other. */
  static?: true;
  abstract?: true;
  sealed?: true;
  /** The members that `record` alone implies are left out: `<Clone>$`, `EqualityContract` and `PrintMembers`. */
  record?: true;
  /** `readonly struct`. */
  readonly?: true;
  /** `ref struct`. */
  ref?: true;
  /** It declares or inherits an abstract member that consumers cannot see, so they can make no concrete subtype. */
  hiddenAbstract?: true;
  /** A struct with instance fields that consumers cannot see. */
  hiddenFields?: true;
  /** A struct with a reference among its fields, at any depth, so that it does not satisfy `unmanaged`. */
  holdsReferences?: true;
  /** Of a generic struct without references: the positions of the type parameters that it holds. It may be empty. */
  heldTypeParameters?: number[];
  /** Those of the types around it come first. */
  typeParameters?: TypeParameter[];
  /** A class's base, unless that is `object`. */
  base?: TypeRef;
  /** Sorted. The visible ones that it declares; compilers add those that these extend, but not those of `base`. */
  interfaces?: TypeRef[];
  /** An enum's underlying type. */
  underlying?: TypeRef;
  /** The assembly that its forwarder names. */
  forwardedTo?: string;
  /** A delegate has only `Invoke`. A sealed type has no protected members, since nobody can reach them. */
  members: ApiMember[];
  /** An interface's bodies for, and re-abstractions of, members of the interfaces that it extends. */
  explicitMembers?: ApiMember[];
  /** Only where the surface is `forSource`. Classes and structs then have `explicitMembers` too. */
  source?: TypeDetail;
  /** From the PDB: the first line of code in it, or line 1 of its file. */
  location?: Location;
}

export interface TypeParameter {
  name: string;
  variance?: "in" | "out";
  /** `class~` is `class` where nullability is off. */
  constraint?: "class" | "class?" | "class~" | "struct" | "unmanaged" | "notnull";
  /** Sorted. */
  types?: TypeRef[];
  /** `new()`, unless `struct` or `unmanaged` implies it. */
  new?: true;
  allowsRefStruct?: true;
  attributes?: Attribute[];
}

/** An operator is a method named `op_...` with the flag `operator`. An indexer is a property with parameters. */
export type MemberKind = "constructor" | "method" | "property" | "event" | "field";

export interface ApiMember extends Annotated {
  kind: MemberKind;
  /** As in metadata: `.ctor`, `op_Addition`, `Item`. */
  name: string;
  /** Its documentation ID after the type's name and the dot: ```Find``1(``0,System.Int32@)```. See `memberId`. */
  key: string;
  /** Of a property or event: that of its most visible accessor. */
  visibility: Visibility;
  static?: true;
  /** It has no body. This and the next two hold for members of interfaces as for those of classes. */
  abstract?: true;
  /** A subtype can override it: so also when abstract, and for an override that is not sealed. */
  virtual?: true;
  /** It overrides a member of a base class, perhaps with a covariant return type. */
  override?: true;
  operator?: true;
  /** A `readonly` field, or a `readonly` method of a struct. Methods of a `readonly struct` do not repeat it. */
  readonly?: true;
  /** A `readonly` field whose type is known to be a struct that is not `readonly`. */
  mutableStruct?: true;
  volatile?: true;
  required?: true;
  /** It ends in `__arglist`. */
  varargs?: true;
  /** The type that it has or returns; `System.Void` for a constructor. */
  type: TypeRef;
  ref?: "ref" | "ref readonly";
  returnAttributes?: Attribute[];
  typeParameters?: TypeParameter[];
  parameters?: Parameter[];
  /** Of a constant or an enum member, which is also `static`. */
  value?: Constant;
  /** A property's accessors that are in the surface. */
  getter?: Accessor;
  setter?: Accessor;
  extension?: ExtensionMember;
  /** Of one of `explicitMembers`: the interface that declares `name`. */
  implements?: TypeRef;
  /** From the PDB: the first line of its body. */
  location?: Location;
}

/** Attributes of the value, such as `[AllowNull]` and `[MaybeNull]`, are the property's own. */
export interface Accessor extends Annotated {
  visibility: Visibility;
  init?: true;
}

/**
 * Marks the static method that implements a member of an extension block, such as `get_Length`. An instance method of
 * a block has no such mark: it is the same as a classic extension method, whose first parameter has `this`.
 */
export interface ExtensionMember {
  kind: "method" | "property" | "operator";
  /** It is used on the type, not on a value. */
  static?: true;
  /** The block's type parameters are the method's first. */
  receiver: TypeRef;
}

export type RefKind = "ref" | "out" | "in" | "ref readonly";

export interface Parameter {
  name: string;
  type: TypeRef;
  ref?: RefKind;
  this?: true;
  params?: true;
  scoped?: true;
  /** Callers may leave it out. It has a `default`, unless it is only marked `[Optional]`. */
  optional?: true;
  default?: Constant;
  /** The member that `default` stands for, where the type is an enum of the same assembly. */
  defaultName?: string;
  attributes?: Attribute[];
}
