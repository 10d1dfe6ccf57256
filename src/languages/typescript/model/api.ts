/** The stored form of a package's API. Flags are absent rather than false, to keep snapshots small. */
export interface Api {
  entryPoints: EntryPoint[];
  /** There is no `exports` map, so any file of the package can be imported. */
  open?: true;
  /** The first is what most consumers see. There are more only where conditions lead to different APIs. */
  views: [View, ...View[]];
  /** Why some dependencies could not be had. */
  trouble?: string;
  /** Absent from snapshots that version 1.0 stored. */
  packaging?: Packaging;
}

/** What decides whether the API reaches those who install the package. None of it is in the listing. */
export interface Packaging {
  /** It was read from built files, not from sources. */
  isBuilt?: true;
  defects: Defect[];
  typings: Typing[];
  /** The subpaths of the assets that patterns export. */
  assets: { subpath: string; pattern: string }[];
  /** The subpaths whose API could not be read. */
  unread: string[];
  /** The subpaths that match only a published source file. Version 1.0 counted them as entry points. */
  unbuilt?: string[];
}

export interface Defect {
  kind: "missing file" | "unpacked file" | "undeclared dependency" | "stripped declaration";
  /** The key of `exports`. */
  scope: string;
  /** The file, the dependency or the declaration. */
  subject: string;
  /** No build step that Breakwater cannot follow could make up for it. */
  isCertain?: true;
  /** The missing file is JavaScript, and its declarations exist. */
  isDeclared?: true;
  at?: Place;
}

/** Where the compiler finds the declarations of one key of `exports` in one module format. */
export interface Typing {
  scope: string;
  format: string;
  /** The JavaScript file. */
  target: string;
  /** `apart`: the manifest names them, elsewhere than beside the target. `unnamed`: a build may put them beside it. */
  place: "apart" | "beside" | "unnamed" | "none";
  at?: Place;
}

export interface EntryPoint {
  subpath: string;
  /** Those of `import` and `require` that reach it. */
  conditions: string[];
  /** The key with a `*` that it was expanded from. */
  pattern?: string;
  at?: Place;
}

export interface View {
  conditions: string[];
  exports: Export[];
  /** By ref. Refs mean nothing outside their view. */
  declarations: Record<string, Declaration>;
  /** The names that could not be resolved, by the export that leads to them. */
  unresolved: Record<string, string[]>;
}

export interface Place {
  path: string;
  line: number;
  column: number;
}

export interface Notes {
  deprecated?: true;
  /** `alpha`, `beta` or `experimental`. */
  unstable?: string;
  at?: Place;
}

/** One public name. It has a declaration for each of its meanings. */
export interface Export extends Notes {
  /** The subpath, `global`, or `module "name"` for an augmentation. */
  scope: string;
  /** Dotted within namespaces. */
  name: string;
  type?: { ref: string };
  value?: { ref: string };
  namespace?: true;
  /** What it passes on from a module that could not be resolved. */
  missing?: string;
  /** It was read from a Vue or Svelte file, in a form that no declaration file has. */
  component?: true;
}

export type Form = "class" | "interface" | "alias" | "enum" | ValueForm;
/** `statics` is the value that a class's name stands for, and `members` that of an enum or a namespace. */
export type ValueForm = "function" | "const" | "statics" | "members";

export interface Declaration extends Notes {
  name: string;
  form: Form;
  /** The dependency that declares it, or `lib`. */
  from?: string;
  /** It is what this package adds to a declaration of a dependency or of the standard library. */
  augments?: true;
  /** Of its members, only the names were read. */
  shallow?: true;
  typeParameters: TypeParameter[];
  bases: Type[];
  /** Without what it inherits. An enum's is an object with a literal for each member. */
  body: Type;
  /** A class with private or protected members, for which no look-alike can stand in. */
  nominal?: true;
  abstract?: true;
  constEnum?: true;
}

export interface TypeParameter {
  id: number;
  name: string;
  constraint?: Type;
  default?: Type;
}

export interface Parameter {
  name: string;
  type: Type;
  optional?: true;
  rest?: true;
}

export interface Guard {
  /** The parameter's position; -1 is `this`. */
  parameter: number;
  asserts?: true;
  type?: Type;
}

export interface Signature extends Notes {
  typeParameters: TypeParameter[];
  this?: Type;
  parameters: Parameter[];
  returns: Type;
  guard?: Guard;
  protected?: true;
  abstract?: true;
}

export interface Member extends Notes {
  name: string;
  type: Type;
  /** What its setter takes, where that differs from `type`. */
  accepts?: Type;
  /** It is an index signature. */
  index?: true;
  optional?: true;
  readonly?: true;
  /** It has a setter and no getter. Snapshots that version 1.0 stored do not tell. */
  writeonly?: true;
  method?: true;
  protected?: true;
  abstract?: true;
}

export interface Shape {
  members: Member[];
  calls: Signature[];
  constructs: Signature[];
}

export interface Named {
  kind: "named";
  ref: string;
  args: Type[];
  /** One member of an enum. */
  member?: string;
}

export interface Variable {
  kind: "variable";
  id: number;
  name: string;
}

/** A type that waits for its type arguments. */
export interface Operation {
  kind: "operation";
  /**
   * The operands are: `keyof` and `infer`, one; `index`, the object and the key; `conditional`, its four parts;
   * `mapped`, the value and any `as` clause; `template`, the holes.
   */
  operator: "keyof" | "infer" | "index" | "conditional" | "mapped" | "template";
  operands: Type[];
  /** The `infer` variables of a conditional type, or the key of a mapped type. */
  binds: TypeParameter[];
  /** A template's texts, or a mapped type's two modifiers. */
  texts: string[];
}

export type Type =
  | { kind: "keyword"; name: string }
  | { kind: "literal"; text: string }
  | { kind: "union"; types: Type[] }
  | { kind: "intersection"; types: Type[] }
  | { kind: "array"; element: Type; readonly?: true }
  | { kind: "tuple"; elements: Parameter[]; readonly?: true }
  | ({ kind: "object" } & Shape)
  | { kind: "computed"; written: Type; resolved: Type }
  | { kind: "unresolved"; name: string; args: Type[] }
  | Named
  | Variable
  | Operation;
