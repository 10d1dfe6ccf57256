import ts from "typescript";
import type { Reader } from "./reader.js";

/** Names a type that could not be resolved by its module and the name that it has there, whatever it is imported as. */
export function unresolvedName(reader: Reader, node: ts.Node, name: ts.Node | undefined): string {
  const path = name ? name.getText().replace(/\s/g, "").split(".") : [];
  if (ts.isImportTypeNode(node)) return [`import(${node.argument.getText().replaceAll("'", '"')})`, ...path].join(".");
  const [first = "", ...rest] = path;
  const symbol = reader.checker.resolveName(first, node, ts.SymbolFlags.Alias, true);
  return [(symbol && missingOrigin(reader, symbol)) ?? first, ...rest].join(".");
}

/** The last import or re-export on the way from an alias to its missing target. */
export function missingOrigin(reader: Reader, alias: ts.Symbol): string | undefined {
  let origin: string | undefined;
  const seen = new Set<ts.Symbol>();
  for (let link: ts.Symbol | undefined = alias; link && link.flags & ts.SymbolFlags.Alias && !seen.has(link);) {
    seen.add(link);
    origin = link.declarations?.map(importedName).find(Boolean) ?? origin;
    link = reader.checker.getImmediateAliasedSymbol(link);
  }
  return origin;
}

function importedName(node: ts.Node): string | undefined {
  const statement = ts.findAncestor(node, (it) => ts.isImportDeclaration(it) || ts.isExportDeclaration(it));
  const isRequire = ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference);
  const specifier = isRequire ? node.moduleReference.expression : statement?.moduleSpecifier;
  if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
  const module = `import(${JSON.stringify(specifier.text)})`;
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node))
    return `${module}.${(node.propertyName ?? node.name).text}`;
  return ts.isImportClause(node) ? `${module}.default` : module;
}
