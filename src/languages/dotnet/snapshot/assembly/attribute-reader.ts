/** Reads the custom attributes of a declaration into what they mean. */
import type { Annotated } from "../../model/api.js";
import type { TypeNode } from "../../model/type-node.js";
import { eraseType, formatType, parseType, substituteType } from "../../model/type-ref.js";
import { type ArgumentTypes, readArguments } from "../metadata/attribute-arguments.js";
import { customAttributeType, hasCustomAttribute } from "../metadata/schema.js";
import { annotate, type DecodedAttributes, mergeAttributes, noAttributes } from "./decoded-attributes.js";
import { meanings, notices, typeOnlyAttributes, unobservableAttributes } from "./known-attributes.js";
import { methodTarget } from "./method-targets.js";
import type { Module } from "./module.js";
import { underlyingTypeName } from "./type-facts.js";

/** What one attribute constructor adds, given the blob of its arguments. */
type Effect = (decoded: DecodedAttributes, value: number) => DecodedAttributes;

interface Constructor {
  effect: Effect | undefined;
  typeOnly: boolean;
  /** The results so far: by the attributes before, then by the blob. */
  results: Map<DecodedAttributes, Map<number, DecodedAttributes>>;
}

const mostAttributes = 4000;
const typeOwner = hasCustomAttribute.of("TypeDef");

export class AttributeReader {
  private readonly constructors = new Map<number, Constructor>();
  private readonly argumentTypes: ArgumentTypes;

  constructor(private readonly module: Module) {
    this.argumentTypes = {
      underlyingType: (name, assembly) =>
        underlyingTypeName(assembly === undefined ? module.resolve(name) : module.findIn(assembly, name)),
      isHidden: (name) => this.isHidden(name, module.names.defined.find(name)),
      forSource: module.surface.forSource,
    };
  }

  ofType(row: number): DecodedAttributes {
    return this.of(typeOwner(row));
  }

  /** `owner` is a HasCustomAttribute index. */
  of(owner: number): DecodedAttributes {
    const table = this.module.tables.CustomAttribute;
    let decoded = noAttributes;
    for (let row = table.owner.find(owner); row !== 0 && table.owner.holds(row, owner); row++) {
      const { effect, typeOnly, results } = this.constructorAt(table.method.at(row));
      if (!effect || (typeOnly && hasCustomAttribute.table(owner) !== "TypeDef")) continue;
      const value = table.value.at(row);
      let byValue = results.get(decoded);
      if (!byValue) results.set(decoded, (byValue = new Map<number, DecodedAttributes>()));
      let next = byValue.get(value);
      if (!next) byValue.set(value, (next = effect(decoded, value)));
      decoded = next;
    }
    return decoded;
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
    if (target.owner.kind !== "named") return module.metadata.fail("an attribute has no class");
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
      return (decoded, value) => {
        const cursor = metadata.blob(value);
        if (!cursor.done) cursor.skip(2);
        return { ...decoded, ...meaning(cursor, shape) };
      };
    }
    if (this.isHidden(name, this.module.ownRow(name))) return undefined;
    const texts = typeArguments.map((type) => eraseType(formatType(type)));
    const types = parameters.map((type) =>
      texts.length > 0 ? parseType(substituteType(formatType(type), texts)) : type,
    );
    const type = texts.length > 0 ? `${name}<${texts.join(",")}>` : name;
    return (decoded, value) => {
      const values = readArguments(metadata.blob(value), types, this.argumentTypes);
      const attribute = values.length > 0 ? { type, arguments: values } : { type };
      if ((decoded.attributes?.length ?? 0) >= mostAttributes) metadata.fail("a declaration has too many attributes");
      return { ...decoded, attributes: mergeAttributes(decoded.attributes, [attribute]) };
    };
  }
}

/** An internal copy of a type that compilers know by name. A tool that merges assemblies renames such copies. */
export function isPolyfill(name: string): boolean {
  return /^(System\.(Diagnostics|Runtime)|Microsoft\.VisualBasic)\.[\w.]+$/.test(name);
}

/** Adds an attribute that metadata stores as a flag or in a table of its own. */
export function addFlagAttribute(module: Module, target: Annotated, type: string, values: string[] = []): void {
  if (module.surface.excludesAttribute(type)) return;
  annotate(target, { attributes: [values.length > 0 ? { type, arguments: values } : { type }] });
}
