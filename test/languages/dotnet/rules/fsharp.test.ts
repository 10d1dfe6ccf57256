import { expect, test } from "vitest";
import { checkedCompare } from "../../../support/language.js";
import { compile } from "../support/compile.js";
import { sideOf } from "./proof/prove.js";
import { language, readSnapshot, summary } from "./support.js";

const library = `namespace Acme
type Shape = Circle of int | Square of int« → | Line of int»
module Maths =
    let add «(a: int) (b: int) → (a: int, b: int)» = a + b
    let twice (a: int) = «a + a → 2 * a»
`;

test("in F#, a new union case and an uncurried function are breaking, and a new body is nothing", async () => {
  const sides = ["old", "new"].map((side) => compile({ "Library.fs": sideOf(library, side) }));
  const [old, next] = (await Promise.all(sides)).map(({ path }) => readSnapshot(path));
  const alarms = checkedCompare(language, old, next).findings.filter(({ severity }) => severity !== "compatible");
  expect(alarms.map((finding) => `${finding.symbol} ${summary(finding)}`).sort()).toEqual([
    "Maths.add attribute-removed: breaking source",
    "Shape.Tags.Line union-case-added: breaking source behavior",
  ]);
});
