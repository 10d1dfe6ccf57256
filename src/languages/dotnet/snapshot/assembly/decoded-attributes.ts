import { compareText } from "../../../../support/text.js";
import type { Annotated, Attribute, Constant, Obsolete } from "../../model/api.js";

/** Declarations with the same attributes share one of these, so it can key a cache. */
export interface DecodedAttributes {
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

/** Every field is present, so that all instances have one shape and the engine reads them quickly. */
// prettier-ignore
export const noAttributes: DecodedAttributes = {
  nullable: undefined, nullableContext: undefined, dynamic: undefined, tupleNames: undefined, constant: undefined,
  extensionMarker: undefined, framework: undefined, platform: undefined, byRefLike: undefined, covariant: undefined,
  embedded: undefined, extension: undefined, generated: undefined, params: undefined, readonly: undefined,
  required: undefined, requiresLocation: undefined, scoped: undefined, unmanaged: undefined, attributes: undefined,
  obsolete: undefined, experimental: undefined,
};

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

/** Adds to a declaration the attributes that the model shows. */
export function annotate(target: Annotated, { attributes, obsolete, experimental }: Annotated): void {
  if (attributes) target.attributes = mergeAttributes(target.attributes, attributes);
  if (obsolete) target.obsolete = obsolete;
  if (experimental) target.experimental = experimental;
}
