import { groupBy, memoize } from "../../../support/collections.js";
import type { ApiMember, ApiType, DotnetApi, TypeInAssembly, TypeRef } from "./api.js";
import { erased, instantiate } from "./signatures.js";
import { objectType } from "./system-object.js";
import { parseType, splitType, substituteType } from "./type-ref.js";

export interface TypeIn {
  library: Library;
  type: ApiType;
}

export interface MemberIn extends TypeIn {
  /** An inherited member has the type arguments that `type` gives it. */
  member: ApiMember;
  inheritedFrom?: ApiType;
}

/** A base class or an interface, with the type arguments that a subtype gives it. */
export interface Ancestor {
  ref: TypeRef;
  /** `ref` as the runtime sees it. */
  key: TypeRef;
  name: string;
  arguments: TypeRef[];
  /** Absent when its assembly is missing. */
  definition: ApiType | undefined;
}

const systemObject: Ancestor = {
  ref: objectType.name,
  key: objectType.name,
  name: objectType.name,
  arguments: [],
  definition: objectType,
};

// Only a damaged assembly gets this far, with interfaces that extend themselves in ever longer forms.
const mostInterfaces = 500;

/** One side of a comparison, with its hierarchy. Each answer is worked out when first asked for. */
export class Library {
  readonly types: ReadonlyMap<string, ApiType>;
  private readonly inherited: ReadonlyMap<string, ApiType>;
  private readonly mentioned: ReadonlyMap<string, ApiType>;
  private readonly unresolved: ReadonlyMap<string, TypeInAssembly>;
  private subclasses?: ReadonlyMap<string | undefined, ApiType[]>;
  private extensions?: ReadonlyMap<string, MemberIn[]>;

  /** `other` is the other side. A type that only it mentions is still there for consumers to convert from. */
  constructor(
    readonly api: DotnetApi,
    other?: DotnetApi,
  ) {
    this.mentioned = new Map([...(other?.mentioned ?? []), ...(api.mentioned ?? [])].map((type) => [type.name, type]));
    this.types = new Map(api.types.map((type) => [type.name, type]));
    this.inherited = new Map(api.inherited.map((type) => [type.name, type]));
    this.unresolved = new Map(api.unresolved.map((entry) => [entry.type, entry]));
  }

  definition(name: string): ApiType | undefined {
    return (
      this.types.get(name) ??
      this.inherited.get(name) ??
      (this.unresolved.has(name) ? undefined : this.mentioned.get(name))
    );
  }

  /** The first of them whose assembly is missing. */
  missingAmong(ancestors: readonly Ancestor[]): TypeInAssembly | undefined {
    return ancestors.map(({ name }) => this.unresolved.get(name)).find(Boolean);
  }

  /** The type and those around it, innermost first. */
  nesting(type: ApiType): ApiType[] {
    const chain = [type];
    for (const { declaringType } of chain) {
      const outer = declaringType === undefined ? undefined : this.types.get(declaringType);
      if (outer && !chain.includes(outer)) chain.push(outer);
    }
    return chain;
  }

  readonly parse = memoize(parseType);

  readonly ancestor = memoize((ref: TypeRef): Ancestor => {
    const { name, arguments: typeArguments } = splitType(ref);
    return { ref, key: erased(ref), name, arguments: typeArguments, definition: this.definition(name) };
  });

  /** Nearest first, without `object`. */
  readonly bases = memoize((type: ApiType): Ancestor[] => {
    const chain = new Map<string, Ancestor>();
    for (let ref = type.base; ref !== undefined;) {
      const base = this.ancestor(ref);
      if (chain.has(base.name) || base.name === type.name) break;
      chain.set(base.name, base);
      ref = base.definition?.base && substituteType(base.definition.base, base.arguments);
    }
    return [...chain.values()];
  });

  /** All that the type implements or extends, by `key`. */
  readonly interfaces = memoize((type: ApiType): ReadonlyMap<TypeRef, Ancestor> => {
    const found = new Map<TypeRef, Ancestor>();
    const add = (refs: readonly TypeRef[] = []) => {
      for (const each of refs.map(this.ancestor)) {
        if (!found.has(each.key) && found.size < mostInterfaces) found.set(each.key, each);
      }
    };
    add(type.interfaces);
    for (const base of this.bases(type)) add(declaredInterfaces(base));
    for (const each of found.values()) add(declaredInterfaces(each));
    return found;
  });

  /** The keys of all that a value of this type also is. */
  readonly supertypes = memoize((ref: TypeRef): ReadonlySet<TypeRef> => {
    const { definition, arguments: typeArguments } = this.ancestor(ref);
    const ancestors = definition ? [...this.bases(definition), ...this.interfaces(definition).values()] : [];
    return new Set(ancestors.map(({ key }) => erased(substituteType(key, typeArguments))));
  });

  /** The type's subclasses in this library, at any depth. */
  readonly descendants = memoize((type: ApiType): ApiType[] => {
    this.subclasses ??= groupBy(this.api.types, ({ base }) => base && this.ancestor(base).name);
    const family = new Set([type]);
    for (const { name } of family) this.subclasses.get(name)?.forEach((subclass) => family.add(subclass));
    return [...family].slice(1);
  });

  private readonly membersByName = memoize((type: ApiType) => groupBy(type.members, ({ name }) => name));

  overloads(type: ApiType, name: string): readonly ApiMember[] {
    return this.membersByName(type).get(name) ?? [];
  }

  extensionMethods(name: string): readonly MemberIn[] {
    this.extensions ??= groupBy(
      this.api.types
        .filter((type) => type.static)
        .flatMap((type) => type.members.filter(isExtensionMethod).map((member) => ({ library: this, type, member }))),
      ({ member }) => member.name,
    );
    return this.extensions.get(name) ?? [];
  }

  /** The ancestor's member that has this signature. */
  memberOf(ancestor: Ancestor, { name, key }: ApiMember): ApiMember | undefined {
    if (!ancestor.definition) return undefined;
    return this.overloads(ancestor.definition, name)
      .map((member) => instantiate(member, ancestor.arguments))
      .find((member) => member.key === key);
  }

  /** The member with this signature that the type gets from its nearest base class. */
  inheritedMember(type: ApiType, like: ApiMember): MemberIn | undefined {
    if (like.kind === "constructor" || type.kind === "interface") return undefined;
    for (const base of [...this.bases(type), systemObject]) {
      const member = base.definition === type ? undefined : this.memberOf(base, like);
      if (member) return { library: this, type, member, inheritedFrom: base.definition };
    }
    return undefined;
  }
}

const isExtensionMethod = ({ parameters }: ApiMember) => parameters?.[0]?.this;

function declaredInterfaces({ definition, arguments: typeArguments }: Ancestor): TypeRef[] | undefined {
  return definition?.interfaces?.map((ref) => substituteType(ref, typeArguments));
}
