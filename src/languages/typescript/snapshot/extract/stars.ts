import ts from "typescript";
import { tagsOf } from "./jsdoc-tags.js";
import type { Reader } from "./reader.js";

/** The tags of the `export *` statements that a name came through. */
interface ExportTags {
  internal?: boolean;
  unstable?: string;
}

export interface Stars {
  /** The quoted specifiers that could not be resolved. */
  missing: string[];
  tags: Map<ts.__String, ExportTags>;
}

export function followStars(reader: Reader, start: ts.Symbol): Stars {
  const stars: Stars = { missing: [], tags: new Map() };
  const weightOf = ({ internal, unstable }: ExportTags) => (internal ? 2 : unstable ? 1 : 0);
  // Of several ways to a module or a name, the most public counts.
  const improves = (tags: ExportTags, known?: ExportTags) => !known || weightOf(tags) < weightOf(known);
  const seen = new Map<ts.Symbol, ExportTags>();
  const follow = (module: ts.Symbol, tags: ExportTags) => {
    if (!improves(tags, seen.get(module))) return;
    seen.set(module, tags);
    for (const name of module.exports?.keys() ?? [])
      if (improves(tags, stars.tags.get(name))) stars.tags.set(name, tags);
    for (const node of module.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? []) {
      const specifier = ts.isExportDeclaration(node) && node.moduleSpecifier;
      if (!specifier || !ts.isStringLiteral(specifier)) continue;
      const target = reader.checker.getSymbolAtLocation(specifier);
      const internal = tags.internal === true || reader.isInternal([node]);
      if (target) follow(target, { internal, unstable: tags.unstable ?? tagsOf(node).unstable });
      else if (!internal) stars.missing.push(JSON.stringify(specifier.text));
    }
  };
  follow(start, {});
  return stars;
}
