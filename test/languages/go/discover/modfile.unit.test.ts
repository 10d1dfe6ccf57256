import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDirectives } from "../../../../src/languages/go/discover/modfile.js";

test("a directive reads the same however it is laid out", () => {
  const word = fc.stringMatching(/^[\w./@-]{1,12}$/).filter((text) => !text.includes("//"));
  const directive = fc.record({
    verb: fc.constantFrom("use", "replace", "require"),
    args: fc.array(word, { minLength: 1 }),
  });
  const layout = fc.record({
    block: fc.boolean(),
    quote: fc.constantFrom("", '"', "`"),
    end: fc.constantFrom("", " // (", "// )", "\n"),
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(directive, layout)), (drawn) => {
      const lines = drawn.map(([{ verb, args }, { block, quote, end }]) => {
        const rest = `${args.map((arg) => quote + arg + quote).join(" \t")} ${end}`;
        return block ? `${verb} (${end}\n\t${rest}\n)` : `${verb} ${rest}`;
      });
      expect(parseDirectives(lines.join("\n"))).toEqual(drawn.map(([each]) => each));
    }),
    { seed: 6 },
  );
});
