import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { go } from "../../../../src/languages/go/index.js";
import { checkedCompare } from "../../../support/language.js";
import { moduleWith, newestGo, snapshotOf, useToolchain } from "../support.js";

// Samples are drawn up front and share one package, a line each, so that a property costs one run of each tool.
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 6, numRuns });

const prelude = `type N int; type A = N; type S struct{ X int }; type G[T any] []T; type I interface{ M() }; func (N) M() {}`;

/** A type as a tree of spellings: each level is a list of ways to write one and the same type. */
const { type: types } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.constantFrom(
      ["byte", "uint8"],
      ["int"],
      ["N", "A"],
      ["S"],
      ["any", "interface{}"],
      ["I"],
      ["interface{ I }", "interface{ M() }"],
    ),
    fc
      .tuple(
        fc.constantFrom(
          ["*$"],
          ["[]$"],
          ["[2]$", "[1 + 1]$"],
          ["[3]$"],
          ["map[N]$", "map[A]$"],
          ["chan ($)"],
          ["<-chan ($)"],
          ["G[$]"],
          ["func(a []$)", "func(_ []$)"],
          ["func(...$)"],
          ["func() ($)", "func() (r $)"],
          ["struct{ X $ }"],
          ['struct{ X $ "tag" }'],
          ["interface{ M() $; N() }", "interface{ N(); M() ($) }"],
        ),
        tie("type"),
      )
      .map(([outer, inner]) => [0, -1].map((index) => outer.at(index).replace("$", inner.at(index)))),
  ),
}));

const union = fc
  .shuffledSubarray(["int", "~string", "S", "[]N", "~bool"], { minLength: 1 })
  .map((terms) => terms.join(" | "));
const constraints = fc
  .array(fc.oneof(union, fc.constantFrom("~int | ~string", "N | string", "comparable", "any")), {
    minLength: 1,
    maxLength: 2,
  })
  .map((elements) => `interface{ ${elements.join("; ")} }`);

/** The indexes of the lines that the compiler refuses. */
function refused(lines) {
  const cwd = moduleWith([prelude, ...lines].join("\n"));
  const { stderr } = spawnSync("go", ["build", "-gcflags=-e"], { cwd, encoding: "utf8" });
  return new Set([...stderr.matchAll(/^\S*m\.go:(\d+):/gm)].map(([, line]) => Number(line) - 3));
}

/** The indexes of the samples with a breaking finding. Sample 7 declares the name X7. */
async function broken(pairs, declare) {
  const side = (which) =>
    snapshotOf([prelude, ...pairs.map((pair, index) => declare(`X${index}`, pair[which]))].join("\n"));
  const { findings } = checkedCompare(go, ...(await Promise.all([side(0), side(1)])));
  return new Set(
    findings.filter(({ severity }) => severity === "breaking").map(({ symbol }) => parseInt(symbol.slice(1))),
  );
}

function expectAgreement(pairs, ours, compilers) {
  expect(pairs.filter((_, index) => ours.has(index) !== compilers.has(index))).toEqual([]);
  expect(compilers.size).toBeGreaterThan(pairs.length / 10);
  expect(compilers.size).toBeLessThan(pairs.length * 0.9);
}

describe("against the compiler", () => {
  useToolchain(newestGo);

  test("a variable's type changes exactly when the two types are not identical", async () => {
    const drawn = sample(fc.tuple(types, types, fc.boolean()), 600);
    const pairs = drawn.map(([one, other, respell]) => [one[0], (respell ? one : other).at(-1)]);
    const proofs = pairs.map(([old, next]) => `var _ *[]${old} = new([]${next})`);
    expectAgreement(pairs, await broken(pairs, (name, type) => `var ${name} ${type}`), refused(proofs));
  });

  test("a struct breaks by its unexported fields exactly when it stops being comparable", async () => {
    const pairs = sample(types, 300).map(([type]) => ["int", type]);
    const proofs = pairs.map(([, next]) => `var _ map[struct{ f ${next} }]int`);
    expectAgreement(pairs, await broken(pairs, (name, type) => `type ${name} struct{ f ${type} }`), refused(proofs));
  });

  test("a constraint tightens exactly when some type stops satisfying it", async () => {
    const witnesses = ["int", "N", "string", "Text", "S", "[]N", "bool", "float64", "func()"];
    const pairs = sample(fc.tuple(constraints, constraints), 200);
    const uses = pairs
      .flat()
      .flatMap((constraint, index) =>
        witnesses.map((type, at) => `type C${index}_${at}[T ${constraint}] int; var _ C${index}_${at}[${type}]`),
      );
    const failures = refused([...uses, "type Text string"]);
    const fails = (index, side, at) => failures.has((index * 2 + side) * witnesses.length + at);
    const tightened = [...pairs.keys()].filter((index) =>
      witnesses.some((_, at) => !fails(index, 0, at) && fails(index, 1, at)),
    );
    expectAgreement(
      pairs,
      await broken(pairs, (name, constraint) => `type ${name}[T ${constraint}] int`),
      new Set(tightened),
    );
  });
});
