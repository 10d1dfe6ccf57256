import ts from "typescript";
import { forEachNode } from "./bodies.js";
import { hasGlobalEffects, importsOf, Outline } from "./outline.js";
import { type PossibleImport, possibleImports, referencesIn } from "./possible-imports.js";
import { plainText, significantGap } from "./significant-text.js";

const moduleStart = /^(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:export\b|import(?:\s+\w+)*\s*[{*"'])/;
const globalWords = /@jsx|\b(?:global|module)\s*[{"'/]|\bas\s*(?:namespace\b|\/)/;

/** Whether a TypeScript file starts as a module, and has none of the words with which a module declares globals. */
function isPlainModule(path: string, text: string): boolean {
  return /\.[cm]?tsx?$/.test(path) && moduleStart.test(text) && !globalWords.test(text);
}

/** A file, which is parsed on first use. Packages and sides share it. */
export class Module {
  readonly possibleImports: PossibleImport[] | undefined;
  readonly references: ReturnType<typeof referencesIn>;
  #syntax: ts.SourceFile | undefined;
  #imports: string[] | undefined;
  #outline: Outline | undefined;

  constructor(
    private readonly path: string,
    readonly text: string,
  ) {
    const code = path.endsWith(".json") ? "" : text;
    this.possibleImports = possibleImports(code);
    this.references = referencesIn(code);
  }

  get syntax(): ts.SourceFile {
    const settings = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    return (this.#syntax ??= ts.createSourceFile(this.path, this.text, settings, true));
  }

  get imports(): string[] {
    return (this.#imports ??= this.path.endsWith(".json") ? [] : importsOf(this.syntax));
  }

  /** What it adds to a program, apart from its own declarations. */
  get setup(): string {
    return JSON.stringify([this.imports, this.references, this.hasGlobalEffects]);
  }

  /** All of its code that any API can depend on. */
  get code(): string[] {
    return this.outline.pieces.map(({ text }) => text());
  }

  get hasGlobalEffects(): boolean {
    if (!this.#syntax && isPlainModule(this.path, this.text)) return false;
    return hasGlobalEffects(this.syntax);
  }

  get outline(): Outline {
    return (this.#outline ??= new Outline(this.syntax));
  }

  /** Whether its emitted declarations can stand for it. */
  get isEmittable(): boolean {
    return !this.syntax.isDeclarationFile && !this.hasGlobalEffects;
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
