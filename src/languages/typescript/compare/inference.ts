import type { Signature, Type, TypeParameter } from "../model/api.js";
import type { Table } from "../model/table.js";
import { childrenOf, objectOf, substitution, unionOf, unknown, variantsOf, visit } from "../model/types.js";

/**
 * What a call written for `known` makes of the type parameters of `generic` that are not in `bindings` yet. A parameter
 * that the call says nothing about takes its default or its constraint.
 */
export function inferArguments(
  table: Table,
  generic: Signature,
  known: Signature,
  bindings: Map<number, Type>,
  fits: (type: Type, constraint: Type) => boolean,
): void {
  const open = generic.typeParameters.filter(({ id }) => !bindings.has(id));
  if (open.length === 0) return;
  const candidates = new Map<number, Type[]>(open.map(({ id }) => [id, []]));
  const unify = (pattern: Type, actual: Type | undefined, depth: number): void => {
    if (!actual || depth > 6) return;
    if (pattern.kind === "variable") return void candidates.get(pattern.id)?.push(actual);
    if (pattern.kind === "union") {
      const fixed = new Set(pattern.types.map((type) => JSON.stringify(type)));
      const rest = variantsOf(actual).filter((type) => !fixed.has(JSON.stringify(type)));
      for (const part of pattern.types) if (rest.length > 0) unify(part, unionOf(rest), depth + 1);
      return;
    }
    const isAlike =
      pattern.kind === "named" && actual.kind === "named" && table.get(pattern.ref).name === table.get(actual.ref).name;
    const asStructure = (type: Type): Type => {
      const shape = table.shapeOf(type);
      return shape?.calls.length ? objectOf(shape) : table.resolve(type);
    };
    const [left, right] = isAlike ? [pattern, actual] : [asStructure(pattern), asStructure(actual)];
    if (left.kind === "object" && right.kind === "object") {
      for (const { name, type } of left.members)
        unify(type, right.members.find((it) => it.name === name)?.type, depth + 1);
      return left.calls.forEach((call, index) => unifySignatures(call, right.calls[index], depth + 1));
    }
    const [ours, theirs] = [childrenOf(left), childrenOf(right)];
    if (left.kind === right.kind && ours.length === theirs.length)
      ours.forEach((child, index) => unify(child, theirs[index], depth + 1));
  };
  const unifySignatures = (pattern: Signature, actual: Signature | undefined, depth: number): void => {
    const given = actual ? table.parametersOf(actual) : [];
    const taken = table.parametersOf(pattern);
    // What follows a rest is counted from the end.
    const fromEnd = (index: number) => Math.max(given.length - taken.length + index, 0);
    taken.forEach(({ type, rest }, index) => {
      const argument = given[taken.slice(0, index).some((it) => it.rest) ? fromEnd(index) : index];
      const isSpread = rest && !argument?.rest;
      if (!rest && argument?.rest) unify(type, table.argumentType(argument), depth);
      else if (isSpread && type.kind === "array") unify(type.element, argument?.type, depth);
      else
        unify(
          type,
          isSpread ? { kind: "tuple", elements: given.slice(index, fromEnd(index + 1)) } : argument?.type,
          depth,
        );
    });
    unify(pattern.guard?.type ?? pattern.returns, actual?.guard?.type ?? actual?.returns, depth);
  };
  unifySignatures(generic, known, 0);

  const choose = ({ id, constraint, default: fallback }: TypeParameter) => {
    const [candidate] = candidates.get(id) ?? [];
    const bound = constraint && substitution(new Map([...bindings, [id, candidate ?? unknown]]))(constraint);
    if (candidate) return !bound || fits(candidate, bound) ? candidate : bound;
    return fallback ? substitution(bindings)(fallback) : (bound ?? unknown);
  };
  for (const parameter of open) bindings.set(parameter.id, candidates.get(parameter.id)?.[0] ?? unknown);
  for (const parameter of open) bindings.set(parameter.id, choose(parameter));
}

/** The compiler works a mapped parameter type backwards to its type argument, which `inferArguments` cannot. */
export function infersThroughMapping(table: Table, { typeParameters, parameters }: Signature): boolean {
  let isMapped = false;
  for (const { type } of typeParameters.length > 0 ? parameters : []) {
    visit(type, (part) => {
      const resolved = table.resolve(part);
      isMapped ||= resolved.kind === "operation" && resolved.operator === "mapped";
    });
  }
  return isMapped;
}
