import type { Type, View } from "../model/api.js";
import { type Flow, inPieces, maybe, no, output, unsettled, yes } from "../model/flow.js";
import type { Table } from "../model/table.js";
import { named, typesIn, variable, visit } from "../model/types.js";
import { Positions, type Site } from "./positions.js";
import { findRoles } from "./roles.js";
import { sourceOf, Spread } from "./spread.js";

/** For those who supply a type's values and those who receive them: a sentence that says that their code breaks. */
export type Users = Partial<Record<"in" | "out", { sentence: string; isUnusual: boolean }>>;

/** Infers, from how the old API uses its types, which way their values pass. */
export class Usage {
  readonly #positions: Positions;
  #indexed?: Set<string>;
  #spreads?: ReturnType<typeof findRoles> & { all: Spread };

  constructor(
    private readonly table: Table,
    private readonly view: View,
  ) {
    this.#positions = new Positions(table);
  }

  get #uses() {
    if (this.#spreads) return this.#spreads;
    const all = new Spread(this.table, this.#positions, this.view);
    return (this.#spreads = { all, ...findRoles(this.table, this.#positions, this.view, all) });
  }

  /** Undefined where nothing uses it. A use that only unusual code makes counts as `maybe`. */
  of(ref: string): Flow | undefined {
    const { all, ordinary } = this.#uses;
    const [flow, usual] = [all.flows.get(ref), ordinary.flows.get(ref)];
    if (!flow || (flow.in !== yes && flow.out !== yes)) return flow;
    // A sure use outweighs a possible one.
    const weigh = (way: "in" | "out") => (flow[way] !== yes ? no : usual?.[way] === yes ? yes : maybe);
    return { ...flow, in: weigh("in"), out: weigh("out") };
  }

  /** How a type parameter is used when its type is an output. */
  variance(ref: string, index: number): Flow {
    return this.#positions.variance(ref, index);
  }

  /** Consumers get its values from the library or from a constructor, and do not write them out. */
  isHandle(ref: string): boolean {
    return this.table.get(ref).form === "class" || this.#uses.roles.handles.has(ref);
  }

  /** Consumers write its values, and the library only hands them back. */
  isEcho(ref: string): boolean {
    return this.#uses.roles.echoes.has(ref);
  }

  /** Some declaration selects members from it, as from an event map. */
  isIndexed(ref: string): boolean {
    if (!this.#indexed) {
      const indexed = (this.#indexed = new Set());
      for (const type of Object.values(this.view.declarations).flatMap(typesIn)) {
        visit(type, (part) => {
          const [object, key] = part.kind === "operation" && part.operator === "index" ? part.operands : [];
          if (object?.kind === "named" && key?.kind === "variable") indexed.add(object.ref);
        });
      }
    }
    return this.#indexed.has(ref);
  }

  /** A function that accepts values of the type. */
  acceptorOf(ref: string): string | undefined {
    return this.#uses.all.sites.get(ref)?.in?.name;
  }

  /** The types of the parameters that consumers pass arguments for, each with the name of its function. */
  *parameters(): Iterable<[Type, string]> {
    for (const [{ parameters, typeParameters }, { flow, name }] of this.#uses.ordinary.signatures) {
      if (flow.out !== yes) continue;
      for (const { type } of parameters) {
        const bound = type.kind === "variable" ? typeParameters.find(({ id }) => id === type.id)?.constraint : type;
        if (bound) yield [bound, name];
      }
    }
  }

  usersOf(ref: string): Users {
    const { all, ordinary } = this.#uses;
    if (this.table.get(ref).form === "class") return {};
    const describe = (way: "in" | "out") => {
      const site = ordinary.sites.get(ref)?.[way];
      const anySite = site ?? all.sites.get(ref)?.[way];
      if (!anySite) return undefined;
      const code = `that ${useAt(anySite, way, all.nameOf(ref))} no longer compiles`;
      return { sentence: site ? `Code ${code}.` : `Only code ${code}, and such code is unusual.`, isUnusual: !site };
    };
    return { in: describe("in"), out: describe("out") };
  }
}

function useAt({ name, role }: Site, way: "in" | "out", type: string): string {
  if (way === "out")
    return `relies on the ${type} that it ${role === "parameter" ? "receives in" : "gets from"} ${name}`;
  if (role === "result") return `returns its own ${type} from ${name}`;
  return `passes its own ${type} to ${name}`;
}

/** The flow to judge a declaration's changes by. */
export function flowOf(table: Table, usage: Usage, ref: string): Flow {
  const { form, typeParameters, body } = table.get(ref);
  if (form === "class" || (!usage.of(ref) && namesResult(table, body))) return output;
  const inferred = usage.of(ref);
  if (inferred && inferred.in !== yes && isViewOfClass(table, body)) return output;
  const isObject = table.shapeOf(named(ref, typeParameters.map(variable))) !== undefined;
  if (isObject && !usage.of(ref) && usage.isIndexed(ref)) return inPieces(unsettled);
  // An exported union that nothing uses is there for consumers to annotate their own values with.
  return usage.of(ref) ?? (isObject || table.isHidden(ref) ? unsettled : { in: yes, out: maybe });
}

/** As `Omit<Client, "close">` is. Its values are the class's instances. */
function isViewOfClass(table: Table, type: Type): boolean {
  if (type.kind === "intersection") return type.types.some((part) => isViewOfClass(table, part));
  const source = type.kind === "computed" ? sourceOf(type.written) : type;
  const isUtility = source?.kind === "named" && /^(Omit|Pick|Readonly)$/.test(table.get(source.ref).name);
  const owner = isUtility ? source.args[0] : source;
  const isLookup = type.kind === "computed" && type.written.kind === "operation";
  return !isLookup && owner?.kind === "named" && table.get(owner.ref).form === "class";
}

/** As `ReturnType<typeof create>` does. */
function namesResult(table: Table, type: Type | undefined): boolean {
  const written = type?.kind === "computed" ? type.written : type;
  if (written?.kind !== "named") return false;
  const { name, from } = table.get(written.ref);
  return from === "lib" && (name === "ReturnType" || (name === "Awaited" && namesResult(table, written.args[0])));
}
