import type { Type, Variable } from "../model/api.js";
import { Evaluator } from "../model/evaluation.js";
import { type Flow, no, yes } from "../model/flow.js";
import { isKeyword, keyword, literal, objectOf, thisType, visit } from "../model/types.js";
import type { Walk } from "./walk.js";

const [text, number] = [keyword("string"), keyword("number")];
const record = objectOf({
  members: [
    { name: "a", type: text },
    { name: "b", type: number, optional: true },
    { name: "c", type: objectOf({ members: [{ name: "d", type: text }] }), readonly: true },
  ],
});
/** The type arguments to try, after those that the types themselves suggest. */
const usualArguments: Type[] = [
  text,
  number,
  record,
  { kind: "array", element: text },
  literal('"a"'),
  literal("1"),
  keyword("boolean"),
  keyword("null"),
  keyword("undefined"),
  { kind: "tuple", elements: [text, number].map((type) => ({ name: "", type })) },
  objectOf({ calls: [{ typeParameters: [], parameters: [{ name: "value", type: text }], returns: number }] }),
];
const mostInstances = 200;

type Bindings = ReadonlyMap<number, Type>;

/** Tries two generic types on sample type arguments, and describes the first instance that breaks consumers. */
export function findCounterexample(walk: Walk, oldType: Type, newType: Type, flow: Flow): string | undefined {
  const { table, pairing, printer, subtyping } = walk;
  const evaluator = new Evaluator(table);
  const variables = freeVariables(walk, [oldType, newType]);
  if (variables.some(({ name }) => name === thisType.name)) return undefined;
  const tests = testsIn(walk, [oldType, newType]);

  function* instances(bindings: Bindings, [next, ...rest]: Variable[]): Iterable<Bindings> {
    if (!next) {
      yield bindings;
      return;
    }
    const constraint = pairing.constraints.get(next.id);
    const bound = constraint && evaluator.evaluate(constraint, bindings);
    if (constraint && !bound) return;
    const suggested = [...(bound ? table.variants(bound) : []), ...tests].flatMap(
      (it) => evaluator.exampleOf(it) ?? [],
    );
    const samples = new Map([...suggested, ...usualArguments].map((type) => [printer.type(type), type]));
    const allowed = [...samples.values()].filter((type) => !bound || evaluator.extends(type, bound) === true);
    // With several variables, each gets fewer samples, so that the first ones vary too.
    for (const sample of allowed.slice(0, Math.ceil(mostInstances ** (1 / variables.length))))
      yield* instances(new Map([...bindings, [next.id, sample]]), rest);
  }

  let count = 0;
  for (const bindings of instances(new Map(), variables)) {
    if (++count > mostInstances) break;
    const [before, after] = [evaluator.evaluate(oldType, bindings), evaluator.evaluate(newType, bindings)];
    // Nobody uses an instance that has no values.
    if (!before || !after || isKeyword(before, "never")) continue;
    const breaks =
      (flow.in === yes && subtyping.fits(before, after, true) === no) ||
      (flow.out === yes && (subtyping.fits(after, before, false) === no || gainsReadonly(walk, before, after)));
    if (!breaks) continue;
    const given = variables.map(({ id, name }) => `${name} is ${printer.type(bindings.get(id) ?? text)}`);
    const result = `it was ${printer.type(before)} and is now ${printer.type(after)}.`;
    return given.length > 0 ? `When ${given.join(" and ")}, ${result}` : `In full, ${result}`;
  }
  return undefined;
}

/** Such a type is assignable to the old one, but code that assigns to its members no longer compiles. */
function gainsReadonly({ table }: Walk, before: Type, after: Type): boolean {
  const locked = new Set(table.shapeOf(after)?.members.flatMap(({ name, readonly }) => (readonly ? name : [])));
  return table.shapeOf(before)?.members.some(({ name, readonly }) => !readonly && locked.has(name)) ?? false;
}

/** The type parameters that the types, and the constraints of those parameters, depend on. In declaration order. */
function freeVariables({ pairing }: Walk, types: Type[]): Variable[] {
  const found = new Map<number, Variable>();
  const collect = (type: Type) =>
    visit(type, (part) => {
      if (part.kind !== "variable" || part.id > 0 || found.has(part.id)) return;
      found.set(part.id, part);
      const constraint = pairing.constraints.get(part.id);
      if (constraint) collect(constraint);
    });
  types.forEach(collect);
  return [...found.values()].sort((left, right) => right.id - left.id);
}

/** What the conditional types in the types, and in the aliases that they use, test for. */
function testsIn({ table }: Walk, types: Type[]): Type[] {
  const tests: Type[] = [];
  const seen = new Set<string>();
  const collect = (type: Type) =>
    visit(type, (part) => {
      if (part.kind === "operation" && part.operator === "conditional" && part.operands[1])
        tests.push(...table.variants(part.operands[1]).slice(0, 4));
      if (part.kind !== "named" || seen.has(part.ref) || table.get(part.ref).form !== "alias") return;
      seen.add(part.ref);
      collect(table.get(part.ref).body);
    });
  types.forEach(collect);
  return tests.slice(0, 16);
}
