/** Reads the custom attributes of a declaration into what they mean. */
import { compareText } from "../../../../support/text.js";
import type { Annotated, Attribute, Constant, Obsolete } from "../../model/api.js";
import type { TypeNode } from "../../model/type-node.js";
import { eraseType, formatType, parseType, substituteType } from "../../model/type-ref.js";
import { readArguments, type ArgumentTypes } from "../metadata/attribute-arguments.js";
import { customAttributeType, hasCustomAttribute } from "../metadata/schema.js";
import { meanings, notices, typeOnlyAttributes, unobservableAttributes } from "./known-attributes.js";
import { methodTarget } from "./method-targets.js";
import type { Module } from "./module.js";
import { underlyingTypeName } from "./type-facts.js";

/** Declarations with the same attributes share one of these, so it can key a cache. */
export interface Marks {
  /** A code for every part of the type, or one for all. */
  nullable?: number | number[];
  nullableContext?: number;
  dynamic?: "all" | boolean[];
  tupleNames?: string[];
  constant?: Constant;
  extensionMarker?: string;
  framework?: string;
  platform?: string;
  byRefLike?: true;
  covariant?: true;
  embedded?: true;
  extension?: true;
  generated?: true;
  params?: true;
  readonly?: true;
  required?: true;
  requiresLocation?: true;
  scoped?: true;
  unmanaged?: true;
  attributes?: Attribute[];
  obsolete?: Obsolete;
  experimental?: string;
}

/** Every field is present, so that all marks have one shape and the engine reads them quickly. */
// prettier-ignore
export const noMarks: Marks = {
  nullable: undefined, nullableContext: undefined, dynamic: undefined, tupleNames: undefined, constant: undefined,
  extensionMarker: undefined, framework: undefined, platform: undefined, byRefLike: undefined, covariant: undefined,
  embedded: undefined, extension: undefined, generated: undefined, params: undefined, readonly: undefined,
  required: undefined, requiresLocation: undefined, scoped: undefined, unmanaged: undefined, attributes: undefined,
  obsolete: undefined, experimental: undefined,
};

/** What one attribute constructor does to the marks, given the blob of its arguments. */
type Effect = (marks: Marks, value: number) => Marks;

interface Constructor {
  effect: Effect | undefined;
  typeOnly: boolean;
  /** The results so far: by the marks before, then by the blob. */
  results: Map<Marks, Map<number, Marks>>;
}

const mostAttributes = 4000;
const typeOwner = hasCustomAttribute.of("TypeDef");

export class MarkReader {
  private readonly constructors = new Map<number, Constructor>();
  private readonly argumentTypes: ArgumentTypes;

  constructor(private readonly module: Module) {
    this.argumentTypes = {
      underlyingType: (name, assembly) =>
        underlyingTypeName(assembly === undefined ? module.resolve(name) : module.findIn(assembly, name)),
      isHidden: (name) => this.isHidden(name, module.names.defined.find(name)),
    };
  }

  ofType(row: number): Marks {
    return this.of(typeOwner(row));
  }

  /** `owner` is a HasCustomAttribute index. */
  of(owner: number): Marks {
    const table = this.module.tables.CustomAttribute;
    let marks = noMarks;
    for (let row = table.owner.find(owner); row !== 0 && table.owner.holds(row, owner); row++) {
      const { effect, typeOnly, results } = this.constructorAt(table.method.at(row));
      if (!effect || (typeOnly && hasCustomAttribute.table(owner) !== "TypeDef")) continue;
      const value = table.value.at(row);
      let byValue = results.get(marks);
      if (!byValue) results.set(marks, (byValue = new Map<number, Marks>()));
      let next = byValue.get(value);
      if (!next) byValue.set(value, (next = effect(marks, value)));
      marks = next;
    }
    return marks;
  }

  /** `row` is 0 for a type of another assembly. */
  private isHidden(name: string, row: number): boolean {
    return row !== 0 && !this.module.surface.internals && !isPolyfill(name) && !this.module.visibilityOf(row);
  }

  private constructorAt(token: number): Constructor {
    let known = this.constructors.get(token);
    if (known) return known;
    const { module } = this;
    const target = methodTarget(module, customAttributeType.table(token), customAttributeType.row(token));
    if (target.owner.kind !== "named") return module.metadata.fail("an attribute is of no class");
    const parameters = target.signature.parameters.map(({ type }) => type);
    const effect = this.effectOf(target.owner.name, target.owner.arguments, parameters);
    known = { effect, typeOnly: typeOnlyAttributes.has(target.owner.name), results: new Map() };
    this.constructors.set(token, known);
    return known;
  }

  private effectOf(name: string, typeArguments: TypeNode[], parameters: TypeNode[]): Effect | undefined {
    const { metadata, surface } = this.module;
    if (!meanings.has(name) && (unobservableAttributes.has(name) || surface.excludesAttribute(name))) return undefined;
    const meaning = meanings.get(name) ?? notices.get(name);
    if (meaning) {
      const shape = parameters[0]?.kind === "array" ? "array" : parameters.length;
      return (marks, value) => {
        const cursor = metadata.blob(value);
        if (!cursor.done) cursor.skip(2);
        return { ...marks, ...meaning(cursor, shape) };
      };
    }
    if (this.isHidden(name, this.module.ownRow(name))) return undefined;
    const texts = typeArguments.map((type) => eraseType(formatType(type)));
    const types = parameters.map((type) =>
      texts.length > 0 ? parseType(substituteType(formatType(type), texts)) : type,
    );
    const type = texts.length > 0 ? `${name}<${texts.join(",")}>` : name;
    return (marks, value) => {
      const values = readArguments(metadata.blob(value), types, this.argumentTypes);
      const attribute = values.length > 0 ? { type, arguments: values } : { type };
      if ((marks.attributes?.length ?? 0) >= mostAttributes) metadata.fail("a declaration has too many attributes");
      return { ...marks, attributes: mergeAttributes(marks.attributes, [attribute]) };
    };
  }
}

/** An internal copy of a type that compilers know by name. A tool that merges assemblies renames such copies. */
function isPolyfill(name: string): boolean {
  return /^(System\.(Diagnostics|Runtime)|Microsoft\.VisualBasic)\.[\w.]+$/.test(name);
}

/** Sorted, and without repeats. */
export function mergeAttributes(
  known: Attribute[] | undefined,
  more: Attribute[] | undefined,
): Attribute[] | undefined {
  if (!known || !more) return known ?? more;
  const merged = [...known];
  for (const attribute of more) {
    const before = merged.findLastIndex((other) => compareAttributes(other, attribute) <= 0);
    const neighbour = merged[before];
    if (!neighbour || compareAttributes(neighbour, attribute) !== 0) merged.splice(before + 1, 0, attribute);
  }
  return merged;
}

function compareAttributes(left: Attribute, right: Attribute): number {
  return compareText(left.type, right.type) || compareText(String(left.arguments ?? ""), String(right.arguments ?? ""));
}

/** Adds to a declaration what the marks hold for it. */
export function annotate(target: Annotated, { attributes, obsolete, experimental }: Annotated): void {
  if (attributes) target.attributes = mergeAttributes(target.attributes, attributes);
  if (obsolete) target.obsolete = obsolete;
  if (experimental) target.experimental = experimental;
}

/** Adds an attribute that metadata stores as a flag or in a table of its own. */
export function addFlagAttribute(module: Module, target: Annotated, type: string, values: string[] = []): void {
  if (module.surface.excludesAttribute(type)) return;
  annotate(target, { attributes: [values.length > 0 ? { type, arguments: values } : { type }] });
}
