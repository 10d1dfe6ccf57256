import { beforeAll, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { declared, snapshotOf } from "../support.js";

const api = (a, b, rest = "") =>
  `export class C {\n    // (undocumented)\n    a(x: ${a}): void;\n    b: ${b};\n}\n${rest}`;
const gone = "// @public\nexport function gone(): void;";
const report = (code, name = "lib") =>
  `## API Report File for "${name}"\n\n\`\`\`ts\n\n// @public\n${code}\n\n\`\`\`\n`;

let comparison;
beforeAll(async () => {
  const [old, next] = [await snapshotOf(declared(api(1, 1, gone))), await snapshotOf(declared(api(2, 2)))];
  comparison = { old, new: next, ...typescript.compare(old, next) };
});

test.each([
  ["an edit that records every change", report(api(2, 2)), ["C.a", "C.b", "gone"]],
  ["an edit that records one", report(api(2, 1, gone)), ["C.a"]],
  ["an edit to another type than the code has", report(api(3, 1, gone)), []],
  ["a touch", `${report(api(1, 1, gone))}\n`, []],
  ["another package's report", report(api(2, 2), "other"), []],
  ["an emptied report", report(""), []],
  ["a broken report", report("export class C { a("), []],
  ["a deleted report", undefined, []],
])("%s", async (_name, after, symbols) => {
  const path = "etc/lib.api.md";
  const acknowledged = await typescript.acknowledgeByExternalTools(
    comparison,
    [{ path, before: report(api(1, 1, gone)), after }],
    undefined,
  );
  expect([...acknowledged].map(([{ symbol }, by]) => [symbol, by]).sort()).toEqual(
    symbols.map((symbol) => [symbol, { by: "baseline", path }]),
  );
});
