/** The places where a member mentions a type, and which way values flow there. */
import type { Attribute, TypeRef } from "../model/api.js";
import type { Both, MemberPair, TypeIn } from "../model/cases.js";
import { same } from "../model/equality.js";
import type { Library } from "../model/library.js";
import { sameType } from "../model/signatures.js";
import type { TypeNode } from "../model/type-node.js";
import { isWritable } from "./member-signature.js";
import { oncePerPair } from "./rule.js";
import { nameOf } from "./words.js";

/** As the member's user sees it. */
export interface Flow {
  reads: boolean;
  writes: boolean;
}

export interface Position extends Both<{ type: TypeRef; attributes?: Attribute[] }> {
  /** For messages: "the result", "the parameter url". */
  place: string;
  flow: Flow;
}

/** Those that differ, in type or attributes, while their type stays the same to the runtime. */
export const positionsOf = oncePerPair(
  ({ old: { member: old }, new: { member: next }, parameters }: MemberPair): Position[] => {
    const valueOf = ({ type, attributes = [], returnAttributes = [] }: typeof old) => ({
      type,
      attributes: [...attributes, ...returnAttributes],
    });
    // An event's handlers are written, never read.
    const reads = old.kind !== "event" && (old.kind !== "property" || old.getter !== undefined);
    const own = {
      place: old.kind === "method" ? "the result" : "the value",
      old: valueOf(old),
      new: valueOf(next),
      flow: { reads, writes: old.kind === "event" || (isWritable(old) && isWritable(next)) },
    };
    const others = parameters.kept.map((pair) => ({
      ...pair,
      place: `the parameter ${pair.new.name}`,
      flow: { reads: pair.old.ref === "ref" || pair.old.ref === "out", writes: pair.old.ref !== "out" },
    }));
    return [own, ...others].filter(({ old, new: next }) =>
      old.type === next.type ? !same(old.attributes, next.attributes) : sameType(old.type, next.type),
    );
  },
);

/** The base and the interfaces that the type still has, with other annotations. */
export function positionsInAncestors({ old, new: next }: Both<TypeIn>): Position[] {
  const [olds = [], news = []] = [old, next].map(({ library, type }) =>
    [...(type.base ? [type.base] : []), ...(type.interfaces ?? [])].map(library.ancestor),
  );
  return olds.flatMap(({ key, ref }) => {
    const now = news.find((each) => each.key === key)?.ref ?? ref;
    if (now === ref) return [];
    const place = `the base type ${nameOf(now, next)}`;
    return [{ place, old: { type: ref }, new: { type: now }, flow: { reads: true, writes: false } }];
  });
}

export interface Part extends Both<TypeNode> {
  flow: Flow;
}

/** The type and every type inside it, on both sides. The first is the whole. */
export function partsOf(library: Library, types: Both<{ type: TypeRef }>, flow: Flow): Part[] {
  const parts: Part[] = [{ old: library.parse(types.old.type), new: library.parse(types.new.type), flow }];
  for (const part of parts) {
    const others = childrenOf(part.new);
    childrenOf(part.old).forEach((old, index) => {
      const next = others[index];
      if (next) parts.push({ old, new: next, flow: turned(part.flow, varianceOf(library, part.old, index)) });
    });
  }
  return parts;
}

function childrenOf(node: TypeNode): TypeNode[] {
  if (node.kind === "parameter") return [];
  if (node.kind === "named") return node.arguments;
  return node.kind === "function" ? node.types : [node.element];
}

function turned({ reads, writes }: Flow, variance: "in" | "out" | undefined): Flow {
  if (variance === "out") return { reads, writes };
  return variance === "in" ? { reads: writes, writes: reads } : { reads: true, writes: true };
}

// Tasks, tuples and read-only views are not variant, but their values go one way all the same.
const outward =
  /^System\.(.*\.)?(I(Async)?Enumera(ble|tor)|IOrderedEnumerable|I(Ordered)?Queryable|IGrouping|IReadOnly\w+|ReadOnly(Span|Memory)|IObservable|(Value)?Task|(Value)?Tuple|KeyValuePair|Nullable|Expression)`/;
const inward =
  /^System\.(.*\.)?(Action|Predicate|Comparison|EventHandler|I(Equality)?Comparer|IComparable|IEquatable|IObserver|IProgress)`/;

function varianceOf(library: Library, node: TypeNode, index: number): "in" | "out" | undefined {
  const asFunction = index === childrenOf(node).length - 1 ? "out" : "in";
  if (node.kind !== "named") return node.kind === "function" ? asFunction : "out";
  if (node.name.startsWith("System.Func`")) return asFunction;
  if (outward.test(node.name)) return "out";
  return inward.test(node.name) ? "in" : library.definition(node.name)?.typeParameters?.[index]?.variance;
}
