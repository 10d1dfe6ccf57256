import ts from "typescript";
import { forEachNode } from "./bodies.js";
import { hasGlobalEffects, importsOf, Outline } from "./outline.js";
import { plainText, significantGap } from "./significant-text.js";

/** A parsed file. Packages and sides share it. */
export class Module {
  readonly syntax: ts.SourceFile;
  readonly imports: string[];
  #outline: Outline | undefined;

  constructor(path: string, text: string) {
    const settings = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    this.syntax = ts.createSourceFile(path, text, settings, true);
    this.imports = path.endsWith(".json") ? [] : importsOf(this.syntax);
  }

  get outline(): Outline {
    return (this.#outline ??= new Outline(this.syntax));
  }

  /** Whether its emitted declarations can stand for it. */
  get isEmittable(): boolean {
    return !this.syntax.isDeclarationFile && !hasGlobalEffects(this.syntax);
  }

  /** Its comments that have tags, each with the start of the code that follows. Emitted declarations lack some. */
  get tags(): string[] {
    const tags: string[] = [];
    forEachNode(this.syntax, (node) => {
      const comments = significantGap(this.syntax, node.pos, node.getStart());
      if (comments) tags.push(comments + /^[^=({\n]*/.exec(node.getText())?.[0]);
    });
    return tags;
  }

  /** Its exported interfaces, type aliases and export statements. */
  get exportedTypes(): string[] {
    const isExportedType = (node: ts.Statement) =>
      (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
      (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0;
    return this.syntax.statements.filter((node) => isExportedType(node) || ts.isExportDeclaration(node)).map(plainText);
  }

  /** The names of its `private` members, whose types are not emitted. */
  get privateNames(): string[] {
    const names: string[] = [];
    forEachNode(this.syntax, (node) => {
      const isMember = ts.isClassElement(node) || ts.isParameter(node);
      if (isMember && node.name && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private)
        names.push(node.name.getText());
    });
    return names;
  }
}
