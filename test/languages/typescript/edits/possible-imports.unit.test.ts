import fc from "fast-check";
import { expect, test } from "vitest";
import { Module } from "../../../../src/languages/typescript/edits/module.js";

const gap = fc.constantFrom("", " ", "\n", "/* from */", "/** '*/", "// import\n", "// '\r\n");
const statement = fc.constantFrom(
  "import a from§'@'",
  'import§"@"',
  "import type {a} from§'@'",
  "export * as a from§'@'",
  "import a = require§(§'@')",
  "type A = import§(§'@').A",
  "const a = () => import§(§`@`)",
  "declare module 'm' { export * from§'@' }",
  "const a = 'from /*'",
  "const a = `*/ import '`",
  "const a = /from '/",
  "// from '",
);

test("every import that the parser finds is found without it", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(statement, gap), { minLength: 2 }), (parts) => {
      const lines = parts.map(([code, between], index) => code.replaceAll("§", between).replace("@", `./m${index}`));
      const { imports, possibleImports } = new Module("a.ts", ["import './first'", ...lines].join(";\n"));
      expect(imports).toContain("./first");
      expect(possibleImports.map(({ specifier }) => specifier)).toEqual(expect.arrayContaining(imports));
    }),
    { seed: 19, numRuns: 300 },
  );
});
