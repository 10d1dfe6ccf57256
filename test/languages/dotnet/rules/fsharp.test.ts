import { test } from "vitest";
import { checkedCompare } from "../../../support/language.js";
import { edit, expectFindings } from "../../../support/rule-suite.js";
import { compile } from "../support/compile.js";
import { language, readSnapshot } from "./support.js";

const library = `namespace Acme
type Shape = Circle of int | Square of int« → | Line of int»
type Client() =
    member _.Send(«?retries: int → retries: int option») = defaultArg retries 0
module Maths =
    let add «(a: int) (b: int) → (a: int, b: int)» = a + b
    let twice (a: int) = «a + a → 2 * a»
`;

test("in F#, a new union case, a required argument and an uncurried function are breaking, and a new body is nothing", async () => {
  const sides = ["old", "new"].map((side) => compile({ "Library.fs": edit(library)[side] }));
  const [old, next] = (await Promise.all(sides)).map(({ path }) => readSnapshot(path));
  const alarms = checkedCompare(language, old, next).findings.filter(({ severity }) => severity !== "compatible");
  const findings = [
    "breaking attribute-removed Maths.add",
    "breaking attribute-removed Client.Send",
    "breaking union-case-added Shape.Tags.Line (source, behavior)",
  ];
  expectFindings({ findings }, alarms);
});
