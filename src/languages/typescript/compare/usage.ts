import type { Declaration, Signature, Type, View } from "../api/model.js";
import type { Table } from "../api/table.js";
import { childrenOf, named, variable } from "../api/types.js";
import * as flows from "./flow.js";
import { type Flow, flip, join, maybe, no, output, sameFlow, through, unsettled, unused, yes } from "./flow.js";

/** The standard library's containers. The compiler lets them vary with their elements, mutable or not. */
const container =
  /^(Promise(Like)?|(Readonly|Weak)?(Map|Set|Array)|ArrayLike|WeakRef|\w*(Iterable|Iterator|Generator)\w*|Readable\w+|\w+\d+(Clamped)?Array|Buffer|Awaited|Readonly|Partial|Required|NonNullable|NoInfer|CustomEvent|MessageEvent)$/;
const weakOutput: Flow = { in: no, out: maybe };

type See = (type: Type, flow: Flow) => void;

/** Infers, from how the old API uses its types, which way their values pass. */
export class Usage {
  readonly #variances = new Map<string, Flow[]>();
  readonly #flows = new Map<string, Flow>();

  constructor(
    private readonly table: Table,
    view: View,
  ) {
    this.#settleVariances(Object.keys(view.declarations));
    const values = view.exports.flatMap(({ value, type, scope }) => value ?? (scope === "global" && type ? type : []));
    const classes = view.exports.flatMap(({ type }) => (type && table.get(type.ref).form === "class" ? type : []));
    for (const { ref } of [...values, ...classes]) this.#spread(named(ref), output);
    // Whoever has a value of an interface calls its methods, wherever the value came from.
    const settled = new Set(this.#flows.keys());
    const idle = view.exports.flatMap(({ type }) => (type && !settled.has(type.ref) ? table.get(type.ref).body : []));
    for (const { type, method } of idle.flatMap((body) => (body.kind === "object" ? body.members : []))) {
      if (method) this.#spread(type, output, settled);
    }
  }

  /** Undefined where nothing uses it. */
  of(ref: string): Flow | undefined {
    const flow = this.#flows.get(ref);
    if (!flow || (flow.in !== yes && flow.out !== yes)) return flow;
    // A sure use outweighs a possible one.
    return { in: flow.in === yes ? yes : no, out: flow.out === yes ? yes : no };
  }

  /** How a type parameter is used when its type is an output. */
  variance(ref: string, index: number): Flow {
    const { name, from, shallow, typeParameters } = this.table.get(ref);
    if (from === "lib" && container.test(name)) return typeParameters[index]?.name === "TNext" ? flows.input : output;
    if (from === "lib" && /^(Record|Pick|Omit|Exclude|Extract)$/.test(name))
      return index === Number(name === "Record") ? output : unsettled;
    if (!this.#variances.has(ref) && typeParameters.length > 0) this.#settleVariances([...this.table.reach([ref])]);
    const variance = this.#variances.get(ref)?.[index] ?? unsettled;
    return shallow && sameFlow(variance, unused) ? unsettled : variance;
  }

  #settleVariances(refs: string[]): void {
    const generic = refs.filter((ref) => this.table.get(ref).typeParameters.length > 0 && !this.#variances.has(ref));
    for (const ref of generic)
      this.#variances.set(
        ref,
        this.table.get(ref).typeParameters.map(() => unused),
      );
    for (let isGrowing = true; isGrowing;) {
      isGrowing = false;
      for (const ref of generic) {
        const declaration = this.table.get(ref);
        const variances = this.#variances.get(ref) ?? [];
        this.#walkDeclaration(declaration, output, (type, flow) => {
          const index =
            type.kind === "variable" ? declaration.typeParameters.findIndex(({ id }) => id === type.id) : -1;
          const known = variances[index];
          if (!known || sameFlow(known, join(known, flow))) return;
          variances[index] = join(known, flow);
          isGrowing = true;
        });
      }
    }
  }

  #spread(start: Type, startFlow: Flow, settled?: ReadonlySet<string>): void {
    const pending = new Set<string>();
    const see: See = (type, flow) => {
      if (type.kind !== "named" || settled?.has(type.ref) || sameFlow(flow, unused)) return;
      const known = this.#flows.get(type.ref) ?? unused;
      // Consumers get a class's instances from its constructor; they do not write look-alikes.
      const grown = this.table.get(type.ref).form === "class" ? output : join(known, flow);
      if (sameFlow(known, grown)) return;
      this.#flows.set(type.ref, grown);
      pending.add(type.ref);
    };
    this.#walk(start, startFlow, see);
    for (const ref of pending) {
      pending.delete(ref);
      const declaration = this.table.get(ref);
      this.#walkDeclaration(declaration, this.#flows.get(ref) ?? unused, see);
      if (declaration.form !== "class") continue;
      for (const { constraint } of declaration.typeParameters) if (constraint) this.#walk(constraint, flows.input, see);
    }
  }

  #walkDeclaration({ body, bases }: Declaration, flow: Flow, see: See): void {
    for (const type of [body, ...bases]) this.#walk(type, flow, see);
  }

  #walk(type: Type, flow: Flow, see: See): void {
    const walk = (part: Type | undefined, partFlow: Flow) => part && this.#walk(part, partFlow, see);
    see(type, flow);
    if (type.kind === "named") {
      type.args.forEach((argument, index) => walk(argument, through(flow, this.variance(type.ref, index))));
    } else if (type.kind === "object") {
      for (const member of type.members) {
        walk(member.type, member.abstract ? join(flow, flip(flow)) : flow);
        walk(member.accepts, flip(flow));
      }
      for (const signature of [...type.calls, ...type.constructs]) this.#walkSignature(signature, flow, see);
    } else if (type.kind === "computed") {
      walk(type.resolved, flow);
      walk(type.written, through(flow, weakOutput));
    } else if (type.kind === "operation") {
      const [first, second, ...branches] = type.operands;
      const isValue = type.operator === "index" || type.operator === "mapped" || type.operator === "template";
      walk(first, isValue ? flow : through(flow, type.operator === "keyof" ? flip(weakOutput) : unsettled));
      walk(second, type.operator === "template" ? flow : through(flow, unsettled));
      for (const branch of branches) walk(branch, flow);
      for (const { constraint } of type.binds) walk(constraint, through(flow, unsettled));
    } else {
      for (const child of childrenOf(type)) walk(child, flow);
    }
  }

  #walkSignature({ parameters, typeParameters, returns, guard }: Signature, flow: Flow, see: See): void {
    for (const { type } of parameters) this.#walk(type, flip(flow), see);
    for (const { constraint } of typeParameters) if (constraint) this.#walk(constraint, flip(flow), see);
    this.#walk(guard?.type ?? returns, flow, see);
  }
}

/** The flow to judge a declaration's changes by. */
export function flowOf(table: Table, usage: Usage, ref: string): Flow {
  const { form, typeParameters } = table.get(ref);
  if (form === "class") return output;
  const isObject = table.shapeOf(named(ref, typeParameters.map(variable))) !== undefined;
  // An exported union that nothing uses is there for consumers to annotate their own values with.
  return usage.of(ref) ?? (isObject || table.isHidden(ref) ? unsettled : { in: yes, out: maybe });
}
