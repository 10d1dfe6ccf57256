import type { Member, Named, Signature, Type, View } from "../model/api.js";
import { bothWays, type Flow, input, join, no, output, sameFlow, unused, yes } from "../model/flow.js";
import type { Table } from "../model/table.js";
import { named } from "../model/types.js";
import { isCallbackField, type Positions, type Site, type Visitor } from "./positions.js";
import { isOpenPrimitive } from "./standard-types.js";

/** The uses that only unusual code makes. */
export interface Roles {
  /** The library makes its values, and consumers only pass them back. */
  handles: ReadonlySet<string>;
  /** Consumers write its values, and the library only hands them back. */
  echoes: ReadonlySet<string>;
  /** Its values pass both ways. */
  shared: ReadonlySet<string>;
}

export type Sites = Partial<Record<"in" | "out", Site>>;

/** Follows values from a package's exports to every type that they reach. With `roles`, unusual uses are left out. */
export class Spread {
  readonly flows = new Map<string, Flow>();
  /** The first function or property that made each type an input, and an output. */
  readonly sites = new Map<string, Sites>();
  /** Each signature, with its last flow, its name, and the declaration that it is in. */
  readonly signatures = new Map<Signature, { flow: Flow; name: string; owner: string }>();
  /** The types of the required properties of outputs, other than classes. */
  readonly offered = new Set<string>();
  /** Where echoes declare their members, and the copies of those in computed types, which only hand them back. */
  readonly #echoedMembers: Set<string>;
  readonly #copies = new Set<Member>();

  constructor(
    private readonly table: Table,
    private readonly positions: Positions,
    view: View,
    private readonly roles?: Roles,
  ) {
    const echoed = [...(roles?.echoes ?? [])].map((ref) => table.get(ref).body);
    const members = echoed.flatMap((body) => (body.kind === "object" ? body.members : []));
    this.#echoedMembers = new Set(members.filter(({ at }) => at).map(originOf));
    const values = view.exports.flatMap(({ value, type, scope }) => value ?? (scope === "global" && type ? type : []));
    const classes = view.exports.flatMap(({ type }) => (type && table.get(type.ref).form === "class" ? type : []));
    const roots = new Set([...values, ...classes].map(({ ref }) => ref));
    this.#follow([...roots].map((ref) => ["", named(ref)]));
    // Whoever has a value of an interface calls its methods, wherever the value came from.
    const settled = new Set(this.flows.keys());
    const idle = new Set(view.exports.flatMap(({ type }) => (type && !settled.has(type.ref) ? type.ref : [])));
    const methods = [...idle].flatMap((ref): [string, Type][] => {
      const { body } = table.get(ref);
      const members = body.kind === "object" ? body.members.filter(({ method }) => method) : [];
      return members.map(({ name, type }) => [`${this.nameOf(ref)}.${name}`, type]);
    });
    this.#follow(methods, settled);
  }

  nameOf(ref: string): string {
    const home = this.table.home(ref)?.name;
    return home && home !== "default" && home !== "export=" ? home : this.table.get(ref).name;
  }

  #follow(starts: [path: string, type: Type][], settled?: ReadonlySet<string>): void {
    const { table, positions } = this;
    const pending = new Set<string>();
    const visitorIn = (owner: string): Visitor => ({
      type: (type, flow, site) => {
        if (type.kind === "computed") {
          if (this.roles && flow.out !== no) this.#noteCopies(type.resolved);
          return this.#withoutEcho(type.written, flow);
        }
        if (type.kind !== "named" || settled?.has(type.ref)) return flow;
        if (this.#reach(type.ref, flow, site, owner)) pending.add(type.ref);
        return flow;
      },
      signature: (signature, flow, name) => this.signatures.set(signature, { flow, name, owner }),
      member: (member, flow) => {
        if (this.roles && flow.in === no && isPrivateByConvention(member)) return unused;
        if (flow.out !== no && this.#copies.has(member)) return { ...flow, out: no };
        if (owner && table.get(owner).form === "class")
          return flow.in === no && isCallbackField(table, member) ? (this.roles ? input : bothWays) : undefined;
        if (flow.out === yes && !member.optional && member.type.kind === "named") this.offered.add(member.type.ref);
        return undefined;
      },
    });
    for (const [path, type] of starts) positions.inType(type, path, output, visitorIn(""));
    for (const ref of pending) {
      pending.delete(ref);
      const [declaration, name, visitor] = [table.get(ref), this.nameOf(ref), visitorIn(ref)];
      const flow = this.flows.get(ref) ?? unused;
      const isOpen = this.roles && flow.out !== no && isOpenSet(table, ref);
      positions.inDeclaration(declaration, name, isOpen ? { ...flow, out: no } : flow, visitor);
      if (declaration.form !== "class") continue;
      for (const { constraint } of declaration.typeParameters)
        if (constraint) positions.inType(constraint, name, input, visitor);
    }
  }

  /** `Required<Options>` in a result hands the options back, as `Options` would. */
  #withoutEcho(written: Type, flow: Flow): Flow {
    const { roles } = this;
    if (!roles || flow.out === no) return flow;
    const source = sourceOf(written);
    const isEcho = source?.kind === "named" && roles.echoes.has(source.ref);
    return isEcho ? { ...flow, out: no } : flow;
  }

  #noteCopies(resolved: Type): void {
    if (resolved.kind === "intersection") resolved.types.forEach((part) => this.#noteCopies(part));
    for (const member of resolved.kind === "object" ? resolved.members : [])
      if (this.#echoedMembers.has(originOf(member))) this.#copies.add(member);
  }

  /** Consumers catch the library's errors, and seldom construct one from its results. */
  #makesError(site: Site | undefined, owner: string): boolean {
    const { table } = this;
    if (site?.role !== "parameter" || !site.name.startsWith("new ") || !owner) return false;
    const instance = table.shapeOf(named(owner))?.constructs[0]?.returns;
    const isError = ({ ref }: Named) => table.get(ref).from === "lib" && table.get(ref).name === "Error";
    return instance?.kind === "named" && table.ancestors(instance).some(isError);
  }

  /** Consumers test a string with a guard such as `isLevel` in order to pass it in. */
  #validatesOption(ref: string, site: Site | undefined): boolean {
    if (!site?.isGuard || !this.roles?.shared.has(ref)) return false;
    return this.table.variants(named(ref)).every((variant) => this.table.resolve(variant).kind === "literal");
  }

  /** Returns true if the type is now used in a new way. */
  #reach(ref: string, met: Flow, site: Site | undefined, owner: string): boolean {
    const flow = {
      ...met,
      in: this.roles?.handles.has(ref) || (this.roles?.shared.has(ref) && this.#makesError(site, owner)) ? no : met.in,
      out: this.roles?.echoes.has(ref) || this.#validatesOption(ref, site) ? no : met.out,
    };
    if (sameFlow(flow, unused)) return false;
    const sites = this.sites.get(ref) ?? {};
    this.sites.set(ref, sites);
    for (const way of ["in", "out"] as const) {
      // A property is passed along with the object that has it.
      const inherited = site?.role === "parameter" || site?.role === "result" ? site : this.sites.get(owner)?.[way];
      if (flow[way] === yes) sites[way] ??= inherited ?? site;
    }
    const known = this.flows.get(ref) ?? unused;
    // Consumers get a class's instances from its constructor; they do not write look-alikes.
    const grown = this.table.get(ref).form === "class" ? output : join(known, flow);
    if (sameFlow(known, grown)) return false;
    this.flows.set(ref, grown);
    return true;
  }
}

/** It suggests some literals but allows any other, so those who receive it cannot rely on the lists that it uses. */
function isOpenSet(table: Table, ref: string): boolean {
  const variants = table.get(ref).form === "alias" ? table.variants(named(ref)) : [];
  const others = variants.filter(({ kind }) => kind !== "literal");
  return others.length > 0 && others.every((variant) => isOpenPrimitive(table, variant));
}

const originOf = ({ name, at }: Member) => `${name} ${at?.path} ${at?.line}`;

/** Consumers seldom call a method such as `_addCheck`. */
const isPrivateByConvention = ({ name, method, abstract }: Member) => method && !abstract && name.startsWith("_");

/** The type that a computed type, such as `Required<Options>` or `Options["retry"]`, is derived from. */
export function sourceOf(written: Type): Type | undefined {
  const isLookup = written.kind === "operation" && written.operator === "index";
  const source = isLookup ? written.operands[0] : written.kind === "named" ? written.args[0] : undefined;
  return source?.kind === "computed" ? sourceOf(source.written) : source;
}
