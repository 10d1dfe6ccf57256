import fc from "fast-check";
import { expect, test } from "vitest";
import { outlineCSharp } from "../../../../src/languages/dotnet/locate/csharp.js";
import { outlineFSharp } from "../../../../src/languages/dotnet/locate/fsharp.js";
import { outlineVisualBasic } from "../../../../src/languages/dotnet/locate/visual-basic.js";
import { csharp, fsharp, visualBasic } from "./marked-sources.js";

test.each([
  ["C#", outlineCSharp, csharp["src/Client.cs"]],
  ["F#", outlineFSharp, fsharp["src/Library.fs"]],
  ["Visual Basic", outlineVisualBasic, visualBasic["src/Library.vb"]],
])("any pieces of %s, in any order, give lines within the file", (_, outline, source) => {
  const piece = fc
    .tuple(fc.noBias(fc.nat(source.length)), fc.nat(200))
    .map(([at, length]) => source.slice(at, at + length));
  const property = fc.property(fc.array(piece), (pieces) => {
    const text = pieces.join("");
    const last = text.split("\n").length;
    expect(outline(text).filter(({ line }) => line < 1 || line > last)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
