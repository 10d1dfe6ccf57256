/** What counts as API: the visibilities that consumers can reach, less what the settings leave out. */
import type { Surface } from "../../../../model/project.js";
import { wildcardMatcher } from "../../../../support/text.js";
import type { Visibility } from "../../model/api.js";

/** By the access code of a field or method. Undefined is out of reach. */
export type Visibilities = readonly (Visibility | undefined)[];

const none = undefined;
const inOpenType: Visibilities = [none, none, none, none, "protected", "protected", "public"];
const inSealedType: Visibilities = [none, none, none, none, none, none, "public"];
const withInternals: Visibilities = [
  none,
  none,
  "private protected",
  "internal",
  "protected",
  "protected internal",
  "public",
];

/** The access code of a member that matches each visibility code of a type. */
export const accessOfType = [3, 6, 6, 1, 4, 3, 2, 5];

export class SurfaceFilter {
  readonly internals: boolean;
  readonly forSource: boolean;
  readonly excludesAnyType: boolean;
  private readonly isExcludedScope: (name: string) => boolean;
  private readonly isExcludedType: ((name: string) => boolean) | undefined;
  private readonly isExcludedAttribute: ((name: string) => boolean) | undefined;

  constructor({ internals, forSource, excludeScopes, excludeTypes, excludeAttributes }: Surface) {
    this.internals = internals;
    this.forSource = forSource ?? false;
    this.excludesAnyType = excludeScopes.length + excludeTypes.length > 0;
    this.isExcludedScope = wildcardMatcher(excludeScopes.flatMap((scope) => [scope, `${scope}.*`]));
    if (excludeTypes.length > 0) this.isExcludedType = wildcardMatcher(excludeTypes);
    if (excludeAttributes.length > 0) this.isExcludedAttribute = wildcardMatcher(excludeAttributes);
  }

  visibilities(ownerIsSealed: boolean): Visibilities {
    // The source of a sealed class must still override what is protected and abstract.
    return this.internals ? withInternals : ownerIsSealed && !this.forSource ? inSealedType : inOpenType;
  }

  excludesType(name: string, namespace: string): boolean {
    if (this.isExcludedScope(namespace)) return true;
    return this.isExcludedType !== undefined && spellings(name).some(this.isExcludedType);
  }

  excludesAttribute(name: string): boolean {
    if (!this.isExcludedAttribute) return false;
    return [...spellings(name), ...spellings(name.replace(/Attribute$/, ""))].some(this.isExcludedAttribute);
  }
}

/** The ways in which a setting may name a type: in full, within its namespace or alone; with its arity or without. */
function spellings(name: string): string[] {
  const inNamespace = name.slice(name.lastIndexOf(".") + 1);
  return [name, inNamespace, inNamespace.slice(inNamespace.lastIndexOf("+") + 1)]
    .flatMap((text) => [text, text.replaceAll("+", ".")])
    .flatMap((text) => [text, text.replace(/`\d+/g, "")]);
}

/** Compilers name what they generate so that no source can spell it. */
export const generatedName = /[<@$]/;

/** Narrower, since F# allows `<` and `$` within a quoted name. Its witness methods end in `$W`. */
export const generatedMemberName = /^[<$]|@|\$W$/;
