import fc from "fast-check";
import { expect, test } from "vitest";
import { Module } from "../../../../src/languages/typescript/edits/module.js";
import { hasGlobalEffects } from "../../../../src/languages/typescript/edits/outline.js";

const gap = fc.constantFrom(
  "",
  " ",
  "\n",
  "/* from */",
  "/** '*/",
  "// import\n",
  "// '\r\n",
  "/*\n * import a from 'b'\n*/",
);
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
  "/*\n * import a from 'b' */ import '@'",
  "const a = 1\n * import§(§'@')",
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

const declaration = fc.constantFrom(
  "",
  "export§{}",
  "import§'a'",
  "import a from§'a'",
  "import a =§B.c",
  "import§('a')",
  "namespace A { export const a = 1 }",
  "/* export {} */",
  "// export {}",
  "declare global§{ var a: 1 }",
  "declare module§'a' {}",
  "export as§ namespace A",
  "/** @jsx h */",
);

test("a file declares globals whether or not it was parsed", () => {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(fc.array(fc.tuple(declaration, gap), { maxLength: 3 }), (parts) => {
      const text = parts.map(([code, between]) => code.replaceAll("§", between)).join("\n");
      const expected = hasGlobalEffects(new Module("a.d.ts", text).syntax);
      expect(new Module("a.d.ts", text).hasGlobalEffects).toBe(expected);
      counts[expected]++;
    }),
    { seed: 19, numRuns: 500 },
  );
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(50);
});
