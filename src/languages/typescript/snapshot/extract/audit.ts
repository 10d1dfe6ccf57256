import { isBuiltin } from "node:module";
import ts from "typescript";
import type { UnreadPart } from "../../../../model/snapshot.js";
import { packageNameOf } from "../../discover/manifest.js";
import { moduleOf } from "../../model/alignment.js";
import type { Defect, Place, View } from "../../model/api.js";
import { typesIn, visit } from "../../model/types.js";
import { inferredFromMissing } from "./inferred-types.js";
import type { Reader } from "./reader.js";

// Checks of a view that need the program that it was read from.

function ownDeclarations(reader: Reader, view: View) {
  return Object.entries(view.declarations).flatMap(([ref, declaration]) => {
    const nodes = (reader.sources.get(ref)?.symbol.declarations ?? []).filter((node) => reader.isOwn(node));
    return nodes.length > 0 ? [{ declaration, nodes }] : [];
  });
}

/** The declarations that the API uses and `stripInternal` removes. */
export function strippedDeclarations(reader: Reader, view: View): Defect[] {
  const isStripped = (node: ts.Node) => !node.getSourceFile().isDeclarationFile && ts.isInternalDeclaration(node);
  return ownDeclarations(reader, view)
    .filter(({ nodes }) => reader.isInternal(nodes) && nodes.every(isStripped))
    .map(({ declaration: { name, at } }) => ({ kind: "stripped declaration", scope: ".", subject: name, at }));
}

/** What the compiler could not infer is compared by its source text: any edit of it may have changed its type. */
export function blindInferences(reader: Reader, view: View): UnreadPart[] {
  const printer = ts.createPrinter({ removeComments: true });
  return ownDeclarations(reader, view).flatMap(({ declaration, nodes }): UnreadPart[] => {
    let isBlind = false;
    for (const type of typesIn(declaration))
      visit(type, (part) => (isBlind ||= part.kind === "unresolved" && part.name === inferredFromMissing));
    if (!isBlind || !declaration.at) return [];
    const stamp = nodes
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join("\n");
    const { path } = declaration.at;
    const message = `The type of ${declaration.name} in ${path} is inferred from something that could not be resolved. Annotate it, or install the dependencies first.`;
    return [{ kind: "file", name: path, message, stamp }];
  });
}

export interface ApiImport {
  name: string;
  /** The file that it resolves to. */
  file?: ts.SourceFile;
  at?: Place;
}

/** The packages that the declarations of `files` import once they are built, among those that `isSuspect` picks. */
export function apiImports(
  reader: Reader,
  view: View,
  files: readonly ts.SourceFile[],
  isSuspect: (name: string) => boolean,
): ApiImport[] {
  const { checker } = reader;
  const inApi = new Set(Object.keys(view.declarations).map((ref) => reader.sources.get(ref)?.symbol));
  const unresolved = new Set(Object.values(view.unresolved).flat().map(moduleOf));
  const withApi = new Set(ownDeclarations(reader, view).flatMap(({ nodes }) => nodes.map((it) => it.getSourceFile())));
  return files.flatMap((file) =>
    file.statements.flatMap((node): ApiImport[] => {
      const isImport = ts.isImportDeclaration(node);
      const specifier = (isImport || ts.isExportDeclaration(node)) && node.moduleSpecifier;
      if (!specifier || !ts.isStringLiteral(specifier) || isBuiltin(specifier.text)) return [];
      const name = packageNameOf(specifier.text);
      if (
        !name ||
        !isSuspect(name) ||
        (isImport && (!node.importClause || !(file.isDeclarationFile || withApi.has(file))))
      )
        return [];
      const module = checker.getSymbolAtLocation(specifier);
      const members = module ? checker.getExportsOfModule(module).map((it) => reader.target(it)) : [];
      const isUsed = file.isDeclarationFile || unresolved.has(specifier.text) || members.some((it) => inApi.has(it));
      return isUsed ? [{ name, file: module?.declarations?.[0]?.getSourceFile(), at: reader.notesOf([node]).at }] : [];
    }),
  );
}
