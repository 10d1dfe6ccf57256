import ts from "typescript";
import { tagsOf } from "./jsdoc-tags.js";
import type { Reader } from "./reader.js";

/** The tags of the `export *` statements that a name came through. */
interface Marks {
  internal?: boolean;
  unstable?: string;
}

export interface Stars {
  /** The quoted specifiers that could not be resolved. */
  missing: string[];
  marks: Map<ts.__String, Marks>;
}

export function followStars(reader: Reader, start: ts.Symbol): Stars {
  const stars: Stars = { missing: [], marks: new Map() };
  const weightOf = ({ internal, unstable }: Marks) => (internal ? 2 : unstable ? 1 : 0);
  // Of several ways to a module or a name, the most public counts.
  const improves = (marks: Marks, known?: Marks) => !known || weightOf(marks) < weightOf(known);
  const seen = new Map<ts.Symbol, Marks>();
  const follow = (module: ts.Symbol, marks: Marks) => {
    if (!improves(marks, seen.get(module))) return;
    seen.set(module, marks);
    for (const name of module.exports?.keys() ?? [])
      if (improves(marks, stars.marks.get(name))) stars.marks.set(name, marks);
    for (const node of module.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? []) {
      const specifier = ts.isExportDeclaration(node) && node.moduleSpecifier;
      if (!specifier || !ts.isStringLiteral(specifier)) continue;
      const target = reader.checker.getSymbolAtLocation(specifier);
      const internal = marks.internal === true || reader.isInternal([node]);
      if (target) follow(target, { internal, unstable: marks.unstable ?? tagsOf(node).unstable });
      else if (!internal) stars.missing.push(JSON.stringify(specifier.text));
    }
  };
  follow(start, {});
  return stars;
}
