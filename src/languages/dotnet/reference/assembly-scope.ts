/** What the source of one assembly can name, what it did name, and what it had to leave out. */
import type { ApiMember, ApiType, DotnetApi, TypeRef } from "../model/api.js";
import { mapChildren, type TypeNode } from "../model/type-node.js";
import { formatType, parseType } from "../model/type-ref.js";
import type { DeclarationScope } from "./declarations.js";

export class AssemblyScope implements DeclarationScope {
  readonly used = new Set<string>();
  readonly standIns = new Map<string, ApiType>();
  readonly shadowing: ReadonlySet<string>;
  readonly isFromSnapshot: boolean;
  /** Of the declaration that is being written: each attribute that was left out, with the cause. */
  readonly lostAttributes = new Map<string, string>();
  private readonly types: ReadonlyMap<string, ApiType>;
  private readonly internal: ReadonlyMap<string, string>;

  /** `unusable` has the cause for each type that the source cannot name. */
  constructor(
    { types, source }: DotnetApi,
    private readonly unusable: ReadonlyMap<string, string>,
    readonly hasNativeIntegers: boolean,
  ) {
    this.types = new Map([...types, ...(source?.polyfills ?? [])].map((type) => [type.name, type]));
    const hidden = source?.undeclared.filter(({ name, cause }) => cause !== "excluded" && !this.types.has(name));
    this.internal = new Map(hidden?.map(({ name, cause }) => [name, cause]));
    this.isFromSnapshot = !source;
    const names = [...this.types.keys(), ...(source?.references.flatMap((reference) => reference.types) ?? [])];
    const inner = (type: ApiType) => [type, ...type.members].flatMap(({ typeParameters = [] }) => typeParameters);
    this.shadowing = new Set([
      ...names.flatMap((name) => name.replace(/`\d+/g, "").split(/[.+]/).slice(1)),
      ...types.flatMap((type) => [...inner(type), ...type.members].map(({ name }) => name)),
    ]);
  }

  whyUnusable(name: string): string | undefined {
    return this.unusable.get(name) ?? (this.internal.has(name) ? `it uses ${name}, which is not public` : undefined);
  }

  use(name: string): void {
    this.used.add(name);
  }

  kindOf(name: string): ApiType["kind"] | undefined {
    return this.types.get(name)?.kind;
  }

  acceptsArguments(name: string, texts: readonly string[]): boolean {
    const type = this.types.get(name);
    if (!type) return true;
    const named = texts.flatMap((text) => /^@?(\w+) = /.exec(text)?.[1] ?? []);
    const isSettable = (wanted: string) =>
      type.members.some((it) => it.name === wanted && (it.setter ?? it.kind === "field"));
    const constructors = type.members.filter(({ kind }) => kind === "constructor");
    const takesThem = ({ parameters = [] }: ApiMember) =>
      parameters.length === texts.length - named.length || parameters.at(-1)?.params;
    return (
      (constructors.length === 0 || constructors.some(takesThem)) &&
      (type.base !== "System.Attribute" || named.every(isSettable))
    );
  }

  attributeLeftOut(name: string, cause: string): void {
    this.lostAttributes.set(name, cause);
  }

  standInFor(type: TypeRef): TypeRef {
    const replace = (node: TypeNode): TypeNode => {
      const cause = node.kind === "named" && this.internal.get(node.name);
      if (node.kind !== "named" || !cause) return mapChildren(node, replace);
      const kind = cause === "internal enum" ? "enum" : "class";
      const arity = node.arguments.length;
      const name = `Hidden${kind === "enum" ? "Enum" : "Type"}${arity > 0 ? `\`${arity}` : ""}`;
      const typeParameters = arity > 0 ? node.arguments.map((_, index) => ({ name: `T${index + 1}` })) : undefined;
      const standIn: ApiType = {
        kind,
        name: `${standInNamespace}.${name}`,
        namespace: standInNamespace,
        visibility: "internal",
        typeParameters,
        members: [],
      };
      if (!this.standIns.has(name)) this.standIns.set(name, standIn);
      return mapChildren({ ...node, name: standIn.name }, replace);
    };
    return formatType(replace(parseType(type)));
  }
}

const standInNamespace = "ReferenceSource";
