import type { Parameter, Signature, Type, TypeParameter } from "../model/api.js";
import { flip, type Flow, join, maybe, most, no, through, yes } from "../model/flow.js";
import { isKeyword, mapSignature, substitution, unknown, withoutUndefined } from "../model/types.js";
import { type ComparisonContext, step, stepAgainst } from "./context.js";
import { inferArguments } from "./inference.js";
import { positionsIn } from "./pairing.js";
import { asOneRearrangement } from "./rearrangement.js";
import { tradedNames } from "./traded-names.js";
import { withEqualUndefined } from "./unions.js";
import type { Walk } from "./walk.js";

export function compareSignatures(walk: Walk, first: Signature, second: Signature, outer: ComparisonContext): void {
  if (walk.strict.sameSignatures(first, second)) return;
  walk.judge("tags", { old: first, new: second }, outer);
  const context = { ...outer, unstable: outer.unstable ?? first.unstable };
  const [ours, theirs] = walk.pairing.align(first.typeParameters, second.typeParameters);
  const oldSignature = mapSignature(first, substitution(ours));
  if (context.classArguments)
    for (const [id, type] of context.classArguments) if (!theirs.has(id)) theirs.set(id, type);
  const instantiate = (bindings: Map<number, Type>) => {
    inferArguments(
      walk.table,
      second,
      oldSignature,
      bindings,
      (type, bound) => walk.subtyping.fits(type, bound, true) !== no,
    );
    return mapSignature(second, substitution(bindings));
  };
  const isMatched = second.typeParameters.every(({ id }) => theirs.has(id));
  const positional = instantiate(theirs);
  // Where the type parameters were reworked, what counts for most calls is what the compiler infers.
  const isReworked =
    !context.classArguments && first.typeParameters.length > 0 && !sameBounds(walk, oldSignature, positional);
  const inferred = isReworked ? instantiate(new Map()) : positional;
  const fitness = (candidate: Signature) =>
    walk.subtyping.serves({ ...candidate, typeParameters: [] }, { ...oldSignature, typeParameters: [] }, false);
  const isBetter =
    first.typeParameters.length !== second.typeParameters.length ||
    (isReworked && fitness(inferred) >= most(fitness(positional), maybe));
  const newSignature = isBetter ? inferred : positional;
  context.isInferred ||= !isMatched || newSignature !== positional;

  const { flow, isMethod } = context;
  // The compiler lets an implementation of a method take narrower arguments than the method declares. One that
  // consumers never call is a callback, whose parameters they leave to be inferred.
  const lenient: Flow = isMethod && flow.out === yes ? { ...flow, in: flow.in === yes ? maybe : no } : flow;
  const start = walk.drafts.length;
  compareParameters(walk, oldSignature, newSignature, { ...context, flow: lenient });
  walk.drafts.push(...asOneRearrangement(walk, oldSignature, newSignature, walk.drafts.splice(start), context));
  compareNames(walk, oldSignature, newSignature, context);
  compareReceivers(walk, oldSignature, newSignature, { ...context, users: undefined });
  // A class's own finding tells of its type parameters and of its being abstract.
  if (context.classArguments)
    return walk.judge(
      "signature",
      { old: { ...oldSignature, abstract: newSignature.abstract }, new: newSignature, flow },
      context,
    );
  walk.judge("signature", { old: oldSignature, new: newSignature, flow }, context);
  compareTypeParameters(
    walk,
    oldSignature.typeParameters,
    positional.typeParameters,
    { ...context, flow: flip(flow), users: undefined },
    () => flow,
    first.typeParameters.every((it) => capturesArgument(it, first)) ? "inferring call" : "call",
  );
  compareResults(walk, oldSignature, newSignature, context);
}

function compareParameters(walk: Walk, first: Signature, second: Signature, context: ComparisonContext): void {
  const { table } = walk;
  const allOld = table.parametersOf(first);
  const allNew = table.spreadOver(table.parametersOf(second), allOld);
  const end = compareComputedRest(walk, allOld, allNew, context);
  const [oldParameters, newParameters] = [allOld.slice(0, end), allNew.slice(0, end)];
  const restOf = (list: Parameter[]) => (list.at(-1)?.rest ? list.at(-1) : undefined);
  for (let index = 0; index < Math.max(oldParameters.length, newParameters.length); index++) {
    const [oldParameter, newParameter] = [
      oldParameters[index] ?? restOf(oldParameters),
      newParameters[index] ?? restOf(newParameters),
    ];
    const name = (oldParameters[index] ?? newParameters[index])?.name || index + 1;
    const here = stepAgainst(context, `parameter ${name}`);
    walk.judge("parameter", { old: oldParameter, new: newParameter, flow: context.flow }, here);
    if (!oldParameter || !newParameter) continue;
    const types = [argumentOf(walk, oldParameter, newParameter), argumentOf(walk, newParameter, oldParameter)] as const;
    if (oldParameter.rest && newParameter.rest) walk.compareTypes(oldParameter.type, newParameter.type, here);
    else if (oldParameter.optional ?? newParameter.optional)
      walk.compareTypes(...withEqualUndefined(table, ...types), here);
    else walk.compareTypes(...types, here);
  }
  const [rest, last] = [restOf(oldParameters), newParameters.length - 1];
  if (rest && !restOf(newParameters) && last >= oldParameters.length - 1) {
    walk.judge("parameter", { old: rest, flow: context.flow }, step(context, `the rest of parameter ${rest.name}`));
  } else if (!rest && restOf(newParameters) && last < oldParameters.length && oldParameters[last]?.optional) {
    walk.judge(
      "parameter",
      { new: restOf(newParameters), flow: context.flow },
      step(context, `the rest of parameter ${newParameters[last]?.name}`),
    );
  }
}

/**
 * A new rest such as `...args: Parameters<F>` has no type for each position, so the parameters that it replaces are
 * compared with it as one tuple. Returns the position where they start, if there is such a rest.
 */
function compareComputedRest(walk: Walk, old: Parameter[], next: Parameter[], context: ComparisonContext) {
  const [start, last] = [next.length - 1, next.at(-1)];
  const list = last?.rest && walk.table.resolve(last.type);
  const isComputed = list?.kind === "operation" || (list?.kind === "named" && !walk.table.shapeOf(list));
  if (!last || !isComputed || old.length <= start || old.some(({ rest }) => rest)) return undefined;
  // An implementation need not fit the tuple, so an instance proves a break only for a function that consumers just call.
  const here = { ...stepAgainst(context, "the parameter list"), isInferred: context.flow.in !== no };
  walk.compareTypes({ kind: "tuple", elements: old.slice(start) }, last.type, here);
  return start;
}

/** Parameters of one type that changed places look like a mere renaming to the compiler. */
function compareNames(walk: Walk, first: Signature, second: Signature, context: ComparisonContext): void {
  const [oldParameters, newParameters] = [walk.table.parametersOf(first), walk.table.parametersOf(second)];
  const traded = tradedNames(oldParameters, newParameters);
  const isSilent = traded?.every((index) => walk.byName.same(oldParameters[index]?.type, newParameters[index]?.type));
  if (!isSilent || oldParameters.length !== newParameters.length) return;
  const [old, next] = [oldParameters, newParameters].map((list) => list.map(({ name }) => name));
  walk.judge("parameterOrder", { old, new: next }, context);
}

/** Turning optional is reported by itself, so the `undefined` that comes or goes with it is left out. */
function argumentOf({ table }: Walk, parameter: Parameter, other: Parameter) {
  const type = table.argumentType(parameter);
  return (parameter.optional ?? other.optional) ? withoutUndefined(type) : type;
}

function compareReceivers(
  walk: Walk,
  oldSignature: Signature,
  newSignature: Signature,
  context: ComparisonContext,
): void {
  // `this: void` asks nothing of a caller, and a method is called on its object, which likely is what it now asks for.
  const typeOf = (signature: Signature) =>
    signature.this && !isKeyword(signature.this, "void") ? signature.this : unknown;
  const flow =
    !oldSignature.this && context.isMethod ? through(flip(context.flow), { in: no, out: maybe }) : flip(context.flow);
  walk.compareTypes(typeOf(oldSignature), typeOf(newSignature), step(context, "the type of this", flow));
}

function compareResults(
  walk: Walk,
  oldSignature: Signature,
  newSignature: Signature,
  context: ComparisonContext,
): void {
  if (oldSignature.guard?.type && newSignature.guard?.type) {
    // A failed test takes the guarded type out of a union, so a narrower one leaves more behind.
    const tested = oldSignature.guard.asserts ? undefined : oldSignature.parameters[oldSignature.guard.parameter]?.type;
    const splitsUnion = tested && walk.table.variants(tested).length > 1;
    const flow = splitsUnion ? join(context.flow, through(context.flow, { in: maybe, out: no })) : context.flow;
    return walk.compareTypes(oldSignature.guard.type, newSignature.guard.type, step(context, "the guarded type", flow));
  }
  const [wasVoid, isVoid] = [isKeyword(oldSignature.returns, "void"), isKeyword(newSignature.returns, "void")];
  // Nobody uses a void result, and a callback that should return nothing may return anything.
  const flow: Flow = { in: isVoid ? no : context.flow.in, out: wasVoid ? no : context.flow.out };
  walk.compareTypes(oldSignature.returns, newSignature.returns, step(context, "the result", flow));
}

/** `context.flow` is that of the constraints, and `defaults` gives that of the default at each position. */
export function compareTypeParameters(
  walk: Walk,
  oldTypeParameters: TypeParameter[],
  newTypeParameters: TypeParameter[],
  context: ComparisonContext,
  defaults: (index: number) => Flow,
  use: "type" | "call" | "inferring call",
): void {
  const positions = positionsIn(newTypeParameters, oldTypeParameters);
  const pairs = [
    ...oldTypeParameters.map((parameter, index) => [parameter, newTypeParameters[positions[index] ?? -1]]),
    ...newTypeParameters.filter((_, index) => !positions.includes(index)).map((parameter) => [undefined, parameter]),
  ];
  // Only calls write type arguments, so a callback's are nobody's to pass.
  const isInferred = use !== "type" && (oldTypeParameters.length === 0 || context.flow.in === no);
  const hasMoved = !isInferred && positions.some((position, index) => position >= 0 && position !== index);
  if (hasMoved) {
    const [old, next] = [oldTypeParameters, newTypeParameters].map((list) => list.map(({ name }) => name));
    // Every declaration that passes the type parameters on gets the same edit.
    const moved = pairs.flatMap(([before, after]) =>
      before && after ? [] : `${before ? "-" : "+"}${(before ?? after)?.name}`,
    );
    walk.judge(
      "typeParameterOrder",
      { old, new: next },
      { ...context, origin: { key: moved.join() || `${old?.join()} ${next?.join()}`, depth: 0 } },
    );
  }
  for (const [index, [oldTypeParameter, newTypeParameter]] of pairs.entries()) {
    if (hasMoved && !(oldTypeParameter && newTypeParameter)) continue;
    const here = step(context, `type parameter ${(oldTypeParameter ?? newTypeParameter)?.name}`);
    walk.judge(
      "typeParameter",
      { old: oldTypeParameter, new: newTypeParameter, isInferred, isSeldomWritten: use === "inferring call" },
      here,
    );
    if (!oldTypeParameter || !newTypeParameter) continue;
    walk.compareTypes(
      oldTypeParameter.constraint ?? unknown,
      newTypeParameter.constraint ?? unknown,
      step(here, "the constraint"),
    );
    if (oldTypeParameter.default && newTypeParameter.default)
      walk.compareTypes(oldTypeParameter.default, newTypeParameter.default, step(here, "the default", defaults(index)));
  }
}

function sameBounds({ byName }: Walk, oldSignature: Signature, newSignature: Signature): boolean {
  const [ours, theirs] = [oldSignature.typeParameters, newSignature.typeParameters];
  return positionsIn(theirs, ours).every(
    (position, index) => position >= 0 && byName.same(ours[index]?.constraint, theirs[position]?.constraint),
  );
}

/** As in `<K extends Key>(key: K)`. It is there to be inferred, so callers have no reason to write it. */
function capturesArgument({ id, constraint }: TypeParameter, { parameters }: Signature): boolean {
  const captures = (type: Type): boolean =>
    type.kind === "operation" && type.operator === "conditional"
      ? type.operands.slice(2).some(captures)
      : type.kind === "variable" && type.id === id;
  return constraint !== undefined && parameters.some(({ type, optional }) => !optional && captures(type));
}
