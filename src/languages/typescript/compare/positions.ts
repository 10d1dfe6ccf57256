import { memberPath } from "../listing/declarations.js";
import type { Declaration, Member, Operation, Signature, Type } from "../model/api.js";
import * as flows from "../model/flow.js";
import { flip, type Flow, join, maybe, no, output, sameFlow, through, unsettled, unused } from "../model/flow.js";
import type { Table } from "../model/table.js";
import { childrenOf, isKeyword, variantsOf } from "../model/types.js";

/** The standard library's containers. The compiler lets them vary with their elements, mutable or not. */
export const container =
  /^(Promise(Like)?|(Readonly|Weak)?(Map|Set|Array)|ArrayLike|WeakRef|\w*(Iterable|Iterator|Generator)\w*|Readable\w+|\w+\d+(Clamped)?Array|Buffer|Awaited|Readonly|Partial|Required|NonNullable|NoInfer|CustomEvent|MessageEvent)$/;
/** The conventional names of the types through which frameworks hand out values. */
const source = /^(Observable|Subscribable|Readable|Signal|Readonly\w*Signal|ComputedRef|Accessor|AxiosResponse)$/;
const weakOutput: Flow = { in: no, out: maybe };

/** The function or property through which a value passes. */
export interface Site {
  /** As in `Client.send` or `new Client`. */
  name: string;
  role: "parameter" | "result" | "property";
  /** The function only tests a value that consumers already have. */
  isGuard?: boolean;
}

export interface Visitor {
  /** It may return another flow for what is inside the type. */
  type(type: Type, flow: Flow, site: Site | undefined): Flow | void;
  signature?(signature: Signature, flow: Flow, name: string): void;
  /** The flow of a member's type, where it is not that of the object. */
  member?(member: Member, flow: Flow): Flow | undefined;
}

/** Where a walk stands. `path` names the declaration and its member. */
interface Position {
  visitor: Visitor;
  path: string;
  site?: Site;
}

/** Visits each type in a declaration, with the direction in which its values pass. */
export class Positions {
  readonly #variances = new Map<string, Flow[]>();

  constructor(private readonly table: Table) {}

  /** How a type parameter is used when its type is an output. */
  variance(ref: string, index: number): Flow {
    const { name, from, shallow, typeParameters } = this.table.get(ref);
    if (from === "lib" && container.test(name)) return typeParameters[index]?.name === "TNext" ? flows.input : output;
    if (from !== undefined && shallow && index === 0 && source.test(name)) return output;
    if (from === "lib" && /^(Record|Pick|Omit|Exclude|Extract)$/.test(name))
      return index === Number(name === "Record") ? output : unsettled;
    if (!this.#variances.has(ref) && typeParameters.length > 0)
      this.#settleVariances([...this.table.reach([ref], (next) => !this.#variances.has(next))]);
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
        this.inDeclaration(declaration, "", output, {
          type(type, flow) {
            const index =
              type.kind === "variable" ? declaration.typeParameters.findIndex(({ id }) => id === type.id) : -1;
            const known = variances[index];
            if (!known || sameFlow(known, join(known, flow))) return;
            variances[index] = join(known, flow);
            isGrowing = true;
          },
        });
      }
    }
  }

  inDeclaration({ body, bases }: Declaration, path: string, flow: Flow, visitor: Visitor): void {
    for (const type of [body, ...bases]) this.inType(type, path, flow, visitor);
  }

  inType(type: Type, path: string, flow: Flow, visitor: Visitor): void {
    this.#walk(type, flow, { visitor, path });
  }

  #walk(type: Type, outer: Flow, at: Position): void {
    const walk = (part: Type, partFlow: Flow) => this.#walk(part, partFlow, at);
    const flow = at.visitor.type(type, outer, at.site) ?? outer;
    if (type.kind === "named") {
      const isFilter = type.args.length > 0 && /^(Extract|Exclude)$/.test(this.table.get(type.ref).name);
      type.args.forEach((argument, index) => {
        const variance = this.variance(type.ref, index);
        // It may ask for every key, as `Record` does.
        walk(sameFlow(variance, unsettled) && !isFilter ? ownerOfKeys(argument) : argument, through(flow, variance));
      });
    } else if (type.kind === "object") {
      const whole = flows.asWhole(flow);
      for (const member of type.members) this.#walkMember(member, whole, at);
      for (const signature of type.calls) this.#walkSignature(signature, whole, at);
      for (const signature of type.constructs) this.#walkSignature(signature, whole, { ...at, path: `new ${at.path}` });
    } else if (type.kind === "computed") {
      walk(type.resolved, flow);
      walk(type.written, through(flow, weakOutput));
    } else if (type.kind === "operation") {
      this.#walkOperation(type, flows.asWhole(flow), at);
    } else {
      for (const child of childrenOf(type))
        walk(child, type.kind === "union" || type.kind === "intersection" ? flow : flows.asWhole(flow));
    }
  }

  #walkMember(member: Member, whole: Flow, outer: Position): void {
    if (member.type.kind === "keyword" && !member.accepts) return;
    const path = outer.site ? outer.path : memberPath(outer.path, member.name);
    const at: Position = { ...outer, path, site: outer.site ?? { name: path, role: "property" } };
    // Consumers implement an abstract member, and use it too if it is public.
    const flow = member.abstract ? join(member.protected ? unused : whole, flip(whole)) : whole;
    this.#walk(member.type, at.visitor.member?.(member, flow) ?? flow, at);
    if (member.accepts) this.#walk(member.accepts, flip(whole), at);
  }

  #walkOperation({ operator, operands, binds, texts }: Operation, flow: Flow, at: Position): void {
    const doubtful = through(flow, unsettled);
    const leading = {
      index: [flows.inPieces(flow), doubtful],
      keyof: [flows.inPieces(through(flow, flip(weakOutput)))],
      mapped: [flow, doubtful],
      conditional: [doubtful, doubtful],
      infer: [doubtful],
      template: [],
    }[operator];
    operands.forEach((operand, index) => this.#walk(operand, leading[index] ?? flow, at));
    for (const { constraint } of binds) {
      // A mapped type asks for every key, unless it makes them optional.
      if (constraint) this.#walk(texts[1] === "?" ? constraint : ownerOfKeys(constraint), doubtful, at);
    }
  }

  #walkSignature(signature: Signature, flow: Flow, outer: Position): void {
    const { this: receiver, parameters, typeParameters, returns, guard } = signature;
    const isArgument = outer.site?.role === "parameter";
    const name = isArgument ? `a callback of ${outer.site?.name}` : `${outer.path}()`;
    outer.visitor.signature?.(signature, flow, name);
    const at: Position = { ...outer, site: { name, role: "parameter" } };
    // A method's `this` is its object, which tells nothing of where that came from.
    if (receiver && flow.out === no) this.#walk(receiver, flip(flow), at);
    for (const { type } of parameters) this.#walk(type, flip(flow), at);
    for (const { constraint } of typeParameters) if (constraint) this.#walk(constraint, flip(flow), at);
    this.#walk(guard?.type ?? returns, flow, {
      ...outer,
      site: { name, role: "result", isGuard: guard !== undefined },
    });
  }
}

/** The `T` of a `keyof T`; any other type as it is. */
function ownerOfKeys(type: Type): Type {
  return (type.kind === "operation" && type.operator === "keyof" && type.operands[0]) || type;
}

/** A class's field, such as `onmessage`, that consumers assign a function to and the library calls. */
export function isCallbackField(table: Table, { type, method, readonly, optional, abstract }: Member): boolean {
  if (method || readonly || abstract) return false;
  const variants = variantsOf(type);
  const values = variants.filter((variant) => !isKeyword(variant, "null", "undefined"));
  const mayBeUnset = optional === true || values.length < variants.length;
  return mayBeUnset && values.length > 0 && values.every((value) => isFunction(table, value));
}

export function isFunction(table: Table, type: Type): boolean {
  const shape = table.shapeOf(type);
  return shape !== undefined && shape.calls.length > 0 && shape.members.length === 0;
}
