import type { Declaration, Operation, Signature, Type, View } from "../model/api.js";
import * as flows from "../model/flow.js";
import { flip, type Flow, join, maybe, no, output, sameFlow, through, unsettled, unused, yes } from "../model/flow.js";
import type { Table } from "../model/table.js";
import { childrenOf, named, variable } from "../model/types.js";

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
    return { ...flow, in: flow.in === yes ? yes : no, out: flow.out === yes ? yes : no };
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
      const isFilter = /^(Extract|Exclude)$/.test(this.table.get(type.ref).name);
      type.args.forEach((argument, index) => {
        const variance = this.variance(type.ref, index);
        // It may ask for every key, as `Record` does.
        walk(sameFlow(variance, unsettled) && !isFilter ? ownerOfKeys(argument) : argument, through(flow, variance));
      });
    } else if (type.kind === "object") {
      const whole = flows.asWhole(flow);
      for (const member of type.members) {
        // Consumers implement an abstract member, and use it too if it is public.
        walk(member.type, member.abstract ? join(member.protected ? unused : whole, flip(whole)) : whole);
        walk(member.accepts, flip(whole));
      }
      for (const signature of [...type.calls, ...type.constructs]) this.#walkSignature(signature, whole, see);
    } else if (type.kind === "computed") {
      walk(type.resolved, flow);
      walk(type.written, through(flow, weakOutput));
    } else if (type.kind === "operation") {
      this.#walkOperation(type, flows.asWhole(flow), see);
    } else {
      for (const child of childrenOf(type))
        walk(child, type.kind === "union" || type.kind === "intersection" ? flow : flows.asWhole(flow));
    }
  }

  #walkOperation({ operator, operands, binds, texts }: Operation, flow: Flow, see: See): void {
    const doubtful = through(flow, unsettled);
    const leading = {
      index: [flows.inPieces(flow), doubtful],
      keyof: [flows.inPieces(through(flow, flip(weakOutput)))],
      mapped: [flow, doubtful],
      conditional: [doubtful, doubtful],
      infer: [doubtful],
      template: [],
    }[operator];
    operands.forEach((operand, index) => this.#walk(operand, leading[index] ?? flow, see));
    for (const { constraint } of binds) {
      // A mapped type asks for every key, unless it makes them optional.
      if (constraint) this.#walk(texts[1] === "?" ? constraint : ownerOfKeys(constraint), doubtful, see);
    }
  }

  #walkSignature(
    { this: receiver, parameters, typeParameters, returns, guard }: Signature,
    flow: Flow,
    see: See,
  ): void {
    // A method's `this` is its object, which tells nothing of where that came from.
    if (receiver && flow.out === no) this.#walk(receiver, flip(flow), see);
    for (const { type } of parameters) this.#walk(type, flip(flow), see);
    for (const { constraint } of typeParameters) if (constraint) this.#walk(constraint, flip(flow), see);
    this.#walk(guard?.type ?? returns, flow, see);
  }
}

/** The `T` of a `keyof T`; any other type as it is. */
function ownerOfKeys(type: Type): Type {
  return (type.kind === "operation" && type.operator === "keyof" && type.operands[0]) || type;
}

/** The flow to judge a declaration's changes by. */
export function flowOf(table: Table, usage: Usage, ref: string): Flow {
  const { form, typeParameters, body } = table.get(ref);
  if (form === "class" || (!usage.of(ref) && namesResult(table, body))) return output;
  const isObject = table.shapeOf(named(ref, typeParameters.map(variable))) !== undefined;
  // An exported union that nothing uses is there for consumers to annotate their own values with.
  return usage.of(ref) ?? (isObject || table.isHidden(ref) ? unsettled : { in: yes, out: maybe });
}

/** As `ReturnType<typeof create>` does. */
function namesResult(table: Table, type: Type | undefined): boolean {
  const written = type?.kind === "computed" ? type.written : type;
  if (written?.kind !== "named") return false;
  const { name, from } = table.get(written.ref);
  return from === "lib" && (name === "ReturnType" || (name === "Awaited" && namesResult(table, written.args[0])));
}
