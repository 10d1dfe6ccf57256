import type { Parameter, Signature, Type, TypeParameter } from "../model/api.js";
import { isKeyword, mapSignature, substitution, unknown, withoutUndefined } from "../model/types.js";
import { noteRules } from "../rules/exports.js";
import { parameterRules, signatureRules, typeParameterRules } from "../rules/signatures.js";
import { type Flow, flip, join, maybe, most, no, through, yes } from "../model/flow.js";
import { inferArguments } from "./inference.js";
import { asOneRearrangement } from "./rearrangement.js";
import { type Site, step } from "./context.js";
import { compareTypes } from "./types.js";
import type { Walk } from "./walk.js";

export function compareSignatures(walk: Walk, first: Signature, second: Signature, outer: Site): void {
  if (walk.strict.sameSignatures(first, second)) return;
  walk.judge(noteRules, { old: first, next: second }, outer);
  const site = { ...outer, unstable: outer.unstable ?? first.unstable };
  const [ours, theirs] = walk.pairing.align(first.typeParameters, second.typeParameters);
  const old = mapSignature(first, substitution(ours));
  if (site.classArguments) for (const [id, type] of site.classArguments) if (!theirs.has(id)) theirs.set(id, type);
  const instantiate = (bindings: Map<number, Type>) => {
    inferArguments(walk.table, second, old, bindings, (type, bound) => walk.subtyping.fits(type, bound, true) !== no);
    return mapSignature(second, substitution(bindings));
  };
  const positional = instantiate(theirs);
  // Where the type parameters were reworked, what counts for most calls is what the compiler infers.
  const isReworked = !site.classArguments && first.typeParameters.length > 0 && !sameBounds(walk, old, positional);
  const inferred = isReworked ? instantiate(new Map()) : positional;
  const fitness = (candidate: Signature) =>
    walk.subtyping.serves({ ...candidate, typeParameters: [] }, { ...old, typeParameters: [] }, false);
  const isBetter =
    first.typeParameters.length !== second.typeParameters.length ||
    (isReworked && fitness(inferred) >= most(fitness(positional), maybe));
  const next = isBetter ? inferred : positional;

  const { flow, isMethod } = site;
  // The compiler lets an implementation of a method take narrower arguments than the method declares. One that
  // consumers never call is a callback, whose parameters they leave to be inferred.
  const lenient: Flow = isMethod && flow.out !== no ? { ...flow, in: flow.in === yes ? maybe : no } : flow;
  const start = walk.hits.length;
  compareParameters(walk, old, next, { ...site, flow: lenient });
  walk.hits.push(...asOneRearrangement(walk, old, next, walk.hits.splice(start), site));
  compareReceivers(walk, old, next, site);
  // A class's own row tells of its type parameters and of its being abstract.
  if (site.classArguments)
    return walk.judge(signatureRules, { old: { ...old, abstract: next.abstract }, next, flow }, site);
  walk.judge(signatureRules, { old, next, flow }, site);
  compareTypeParameters(walk, old.typeParameters, positional.typeParameters, { ...site, flow: flip(flow) }, flow, true);
  compareResults(walk, old, next, site);
}

function compareParameters(walk: Walk, first: Signature, second: Signature, site: Site): void {
  const { table } = walk;
  const old = table.parametersOf(first);
  const next = table.spreadOver(table.parametersOf(second), old);
  const restOf = (list: Parameter[]) => (list.at(-1)?.rest ? list.at(-1) : undefined);
  for (let index = 0; index < Math.max(old.length, next.length); index++) {
    const [before, after] = [old[index] ?? restOf(old), next[index] ?? restOf(next)];
    const name = (old[index] ?? next[index])?.name || index + 1;
    const here = step(site, `parameter ${name}`, flip(site.flow));
    walk.judge(parameterRules, { old: before, next: after, flow: site.flow }, here);
    if (!before || !after) continue;
    if (before.rest && after.rest) compareTypes(walk, before.type, after.type, here);
    else compareTypes(walk, argumentOf(walk, before, after), argumentOf(walk, after, before), here);
  }
  const [rest, last] = [restOf(old), next.length - 1];
  if (rest && !restOf(next) && last >= old.length - 1) {
    walk.judge(parameterRules, { old: rest, flow: site.flow }, step(site, `the rest of parameter ${rest.name}`));
  } else if (!rest && restOf(next) && last < old.length && old[last]?.optional) {
    walk.judge(
      parameterRules,
      { next: restOf(next), flow: site.flow },
      step(site, `the rest of parameter ${next[last]?.name}`),
    );
  }
}

/** Turning optional is reported by itself, so the `undefined` that comes or goes with it is left out. */
function argumentOf({ table }: Walk, parameter: Parameter, other: Parameter) {
  const type = table.argumentType(parameter);
  return (parameter.optional ?? other.optional) ? withoutUndefined(type) : type;
}

function compareReceivers(walk: Walk, old: Signature, next: Signature, site: Site): void {
  // `this: void` asks nothing of a caller, and a method is called on its object, which likely is what it now asks for.
  const typeOf = (signature: Signature) =>
    signature.this && !isKeyword(signature.this, "void") ? signature.this : unknown;
  const flow = !old.this && site.isMethod ? through(flip(site.flow), { in: no, out: maybe }) : flip(site.flow);
  compareTypes(walk, typeOf(old), typeOf(next), step(site, "the type of this", flow));
}

function compareResults(walk: Walk, old: Signature, next: Signature, site: Site): void {
  if (old.guard?.type && next.guard?.type) {
    // A failed test takes the guarded type out of a union, so a narrower one leaves more behind.
    const tested = old.guard.asserts ? undefined : old.parameters[old.guard.parameter]?.type;
    const splitsUnion = tested && walk.table.variants(tested).length > 1;
    const flow = splitsUnion ? join(site.flow, through(site.flow, { in: maybe, out: no })) : site.flow;
    return compareTypes(walk, old.guard.type, next.guard.type, step(site, "the guarded type", flow));
  }
  const [wasVoid, isVoid] = [isKeyword(old.returns, "void"), isKeyword(next.returns, "void")];
  // Nobody uses a void result, and a callback that should return nothing may return anything.
  const flow: Flow = { in: isVoid ? no : site.flow.in, out: wasVoid ? no : site.flow.out };
  compareTypes(walk, old.returns, next.returns, step(site, "the result", flow));
}

/** `site.flow` is that of the constraints, and `defaults` that of the defaults. */
export function compareTypeParameters(
  walk: Walk,
  old: TypeParameter[],
  next: TypeParameter[],
  site: Site,
  defaults: Flow,
  isCall: boolean,
): void {
  for (let index = 0; index < Math.max(old.length, next.length); index++) {
    const [before, after] = [old[index], next[index]];
    const here = step(site, `type parameter ${(before ?? after)?.name}`);
    // Only calls write type arguments, so a callback's are nobody's to pass.
    const isInferred = isCall && (old.length === 0 || site.flow.in === no);
    walk.judge(typeParameterRules, { old: before, next: after, isInferred }, here);
    if (!before || !after) continue;
    compareTypes(walk, before.constraint ?? unknown, after.constraint ?? unknown, step(here, "the constraint"));
    if (before.default && after.default)
      compareTypes(walk, before.default, after.default, step(here, "the default", defaults));
  }
}

function sameBounds({ byName }: Walk, old: Signature, next: Signature): boolean {
  const bounds = next.typeParameters.map(({ constraint }) => constraint);
  return (
    old.typeParameters.length <= bounds.length &&
    old.typeParameters.every(({ constraint }, index) => byName.same(constraint, bounds[index]))
  );
}
