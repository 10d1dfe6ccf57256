import { memoize, unique } from "../../../support/collections.js";
import type { Declaration, Export, Member, Named, Parameter, Shape, Signature, Type, View } from "./api.js";
import {
  bind,
  flag,
  isKeyword,
  keyword,
  named,
  refsIn,
  substitution,
  typesIn,
  unionOf,
  variable,
  variantsOf,
} from "./types.js";

export interface FlatMember extends Member {
  /** The public or foreign base that it comes through. */
  via?: Named;
}

/** An object type with all that it inherits. */
export interface FlatShape extends Shape {
  members: FlatMember[];
  /** The nearest bases that have a public name or no known members. Unexported ones are looked through. */
  bases: Type[];
  /** The unexported declarations that were looked through. */
  absorbed: string[];
}

/** Alias chains and inheritance are never this long, except in code that does not compile. */
const deepest = 50;

/** Looks up and unfolds declarations. */
export class Table {
  readonly #declarations: Map<string, Declaration>;
  readonly #homes = new Map<string, Export>();

  constructor(...views: View[]) {
    this.#declarations = new Map(views.flatMap((view) => Object.entries(view.declarations)));
    for (const { exports } of views) {
      for (const item of exports) {
        if (item.type && !this.#homes.has(item.type.ref)) this.#homes.set(item.type.ref, item);
        if (item.value && !this.#homes.has(item.value.ref)) this.#homes.set(item.value.ref, item);
      }
    }
  }

  get(ref: string): Declaration {
    const declaration = this.#declarations.get(ref);
    if (!declaration) throw new Error(`The snapshot lacks the declaration ${ref}.`);
    return declaration;
  }

  /** The export under which a declaration is listed and reported. */
  home(ref: string): Export | undefined {
    return this.#homes.get(ref);
  }

  homes(): Export[] {
    return unique(this.#homes.values());
  }

  /** Consumers can reach it, but cannot name it. */
  isHidden(ref: string): boolean {
    return !this.#homes.has(ref) && this.get(ref).from === undefined;
  }

  readonly mentions = memoize((ref: string): ReadonlySet<string> => refsIn(typesIn(this.get(ref))));

  /** The refs, and all that they lead to through declarations that pass `through`. */
  reach(refs: Iterable<string>, through: (ref: string) => boolean = () => true): Set<string> {
    const reached = new Set(refs);
    for (const ref of reached) if (through(ref)) for (const next of this.mentions(ref)) reached.add(next);
    return reached;
  }

  argumentsOf(type: Named): Type[] {
    return [...bind(this.get(type.ref).typeParameters, type.args).values()];
  }

  instantiate(type: Named): (part: Type) => Type {
    return substitution(bind(this.get(type.ref).typeParameters, type.args));
  }

  /** What an alias, a `typeof` or a computed type stands for; undefined for any other type. */
  unfold(type: Type): Type | undefined {
    if (type.kind === "computed") return type.resolved;
    if (type.kind !== "named") return undefined;
    const { form, body } = this.get(type.ref);
    if (form === "class" || form === "interface" || form === "enum") return undefined;
    const isOpaque = body.kind === "keyword" && (body.name === "unread" || body.name === "unique symbol");
    if (isOpaque) return undefined;
    const unfolded = this.#unfolded.get(type) ?? this.instantiate(type)(body);
    this.#unfolded.set(type, unfolded);
    return unfolded;
  }

  readonly #unfolded = new WeakMap<Type, Type>();

  resolve(type: Type): Type {
    let current = type;
    for (let depth = 0, next; depth < deepest && (next = this.unfold(current)); depth++) current = next;
    return current;
  }

  /** The names that a type goes by: its own, and those that it is an alias for. */
  namesOf(type: Type): Named[] {
    const names: Named[] = [];
    for (let next: Type | undefined = type; next && names.length < deepest; next = this.unfold(next)) {
      if (next.kind === "named") names.push(next);
    }
    return names;
  }

  /** The members of a union, through every alias. */
  variants(type: Type, depth = 0): Type[] {
    const resolved = this.resolve(type);
    if (resolved.kind !== "union" || depth > deepest) return [resolved];
    return variantsOf(resolved).flatMap((variant) => this.variants(variant, depth + 1));
  }

  readonly #shapes = new WeakMap<Type, FlatShape | undefined>();

  /** The type as one object, where it is one. */
  shapeOf(type: Type, depth = 0): FlatShape | undefined {
    if (!this.#shapes.has(type)) this.#shapes.set(type, this.#flatten(type, depth));
    return this.#shapes.get(type);
  }

  /** The names of an object type's members, whatever its type arguments; undefined where they depend on those. */
  memberNames(type: Type): string | undefined {
    const isDeclared = type.kind === "named" && /^(class|interface)$/.test(this.get(type.ref).form);
    return isDeclared ? this.#declaredNames(type.ref) : type.kind === "object" ? namesIn(type) : undefined;
  }

  readonly #declaredNames = memoize((ref: string) => {
    const shape = this.shapeOf(named(ref, this.get(ref).typeParameters.map(variable)));
    return shape?.bases.length === 0 ? namesIn(shape) : undefined;
  });

  #flatten(type: Type, depth: number): FlatShape | undefined {
    if (depth > deepest) return undefined;
    if (type.kind === "object") return { ...type, bases: [], absorbed: [] };
    if (type.kind === "computed") return this.shapeOf(type.resolved, depth + 1);
    if (type.kind === "intersection") {
      const parts = type.types.map((part) => this.#asBase(part, depth));
      return parts.every((part) => part !== undefined) ? merge(parts, intersectMembers) : undefined;
    }
    if (type.kind !== "named") return undefined;
    const { form, body, bases } = this.get(type.ref);
    if (form === "enum") return undefined;
    const instantiate = this.instantiate(type);
    const content = instantiate(body);
    const own = content.kind === "named" ? this.#asBase(content, depth) : this.shapeOf(content, depth + 1);
    if (!own || bases.length === 0) return own;
    const inherited = bases.map(instantiate).map((base) => this.#asBase(base, depth) ?? opaqueBase(base));
    return merge([own, ...inherited], (nearer) => nearer);
  }

  #asBase(type: Type, depth: number): FlatShape | undefined {
    const shape = this.shapeOf(type, depth + 1);
    if (!shape || type.kind !== "named") return shape;
    if (this.isHidden(type.ref)) return { ...shape, absorbed: [type.ref, ...shape.absorbed] };
    return { ...shape, members: shape.members.map((member) => ({ ...member, via: type })), bases: [type] };
  }

  /** Every class and interface that the type extends, however far up. */
  ancestors(type: Named, depth = 0): Named[] {
    if (depth > deepest) return [];
    return this.get(type.ref)
      .bases.map((base) => this.resolve(this.instantiate(type)(base)))
      .flatMap((base) => (base.kind === "intersection" ? base.types : [base]))
      .flatMap((base) => (base.kind === "named" ? [base, ...this.ancestors(base, depth + 1)] : []));
  }

  /** The parameters, with a rest parameter of tuple type spread out. */
  parametersOf({ parameters }: Signature): Parameter[] {
    return parameters.flatMap((parameter) => {
      const type = parameter.rest && this.resolve(parameter.type);
      return type && type.kind === "tuple" ? type.elements : [parameter];
    });
  }

  /** A rest that other parameters follow, written out once for each place that `other` leaves it. */
  spreadOver(list: Parameter[], other: Parameter[]): Parameter[] {
    const index = list.slice(0, -1).findIndex(({ rest }) => rest);
    const rest = list[index];
    if (!rest || other.slice(0, -1).some((it) => it.rest)) return list;
    const places = Array.from({ length: other.length - list.length + 1 }, () => ({
      name: rest.name,
      type: this.argumentType(rest),
    }));
    return list.toSpliced(index, 1, ...places);
  }

  /** What a parameter takes at one position: for a rest parameter, its element. */
  argumentType({ type, rest }: Parameter): Type {
    const list = rest && this.resolve(type);
    if (!list) return type;
    if (list.kind === "array") return list.element;
    if (list.kind === "keyword") return list;
    if (list.kind === "tuple") return unionOf(list.elements.map((element) => this.argumentType(element)));
    return { kind: "operation", operator: "index", operands: [list, keyword("number")], binds: [], texts: [] };
  }
}

function namesIn({ members }: Shape): string {
  return members
    .map(({ name }) => name)
    .sort()
    .join();
}

function opaqueBase(base: Type): FlatShape {
  return { members: [], calls: [], constructs: [], bases: [base], absorbed: [] };
}

function merge(shapes: FlatShape[], combine: (first: FlatMember, second: FlatMember) => FlatMember): FlatShape {
  const members = new Map<string, FlatMember>();
  for (const member of shapes.flatMap((shape) => shape.members)) {
    const first = members.get(member.name);
    members.set(member.name, first ? combine(first, member) : member);
  }
  return {
    members: [...members.values()],
    calls: shapes.flatMap((shape) => shape.calls),
    constructs: shapes.flatMap((shape) => shape.constructs),
    bases: shapes.flatMap((shape) => shape.bases),
    absorbed: shapes.flatMap((shape) => shape.absorbed),
  };
}

function intersectMembers(first: FlatMember, second: FlatMember): FlatMember {
  // Of a dependency's member only the name may be known, and then the other part is all there is to compare.
  const [known, ...others] = [first.type, second.type].filter((type) => !isKeyword(type, "unread"));
  const isRepeat = others.length === 0 || JSON.stringify(first.type) === JSON.stringify(second.type);
  return {
    ...first,
    type: isRepeat ? (known ?? first.type) : { kind: "intersection", types: [first.type, second.type] },
    optional: flag(first.optional && second.optional),
    readonly: flag(first.readonly && second.readonly),
    via: second.via && first.via,
  };
}
