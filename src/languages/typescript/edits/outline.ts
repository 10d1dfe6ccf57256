import ts from "typescript";
import { unique } from "../../../support/collections.js";
import { importPattern } from "../discover/inputs.js";
import { isAugmentation, isScriptOrJavaScript } from "../snapshot/globals.js";
import { assignedWithin, forEachNode, isInert, namesIn } from "./bodies.js";
import { codePiece, everything, importedBy, type Piece, requiredBy, valueOf } from "./pieces.js";
import { jsxRuntimesOf } from "./possible-imports.js";
import { plainText, significantGap } from "./significant-text.js";

/** A file's pieces, by what makes the API depend on them. */
export class Outline {
  /** By the name that other code of the file uses. */
  readonly locals = new Map<string, Piece[]>();
  readonly exports = new Map<string, Piece[]>();
  /** The `export *` statements. */
  readonly stars: Piece[] = [];
  /** Statements that can affect any export. */
  readonly effects: Piece[] = [];

  constructor(private readonly file: ts.SourceFile) {
    if (isReadWhole(file)) this.effects.push(wholePiece(file));
    else for (const statement of file.statements) this.#add(statement);
  }

  get pieces(): Piece[] {
    const all = [...this.locals.values(), ...this.exports.values(), this.stars, this.effects].flat();
    return unique(all).sort((left, right) => left.position - right.position);
  }

  #add(node: ts.Statement): void {
    if (ts.isImportDeclaration(node)) this.#addImport(node);
    else if (ts.isExportDeclaration(node)) this.#addExport(node);
    else if (ts.isVariableStatement(node)) this.#addVariables(node);
    else if (ts.isClassDeclaration(node)) this.#addClass(node);
    else if (ts.isExportAssignment(node) && !node.isExportEquals) addTo(this.exports, ["default"], this.#code(node));
    else if (isAugmentation(node)) this.effects.push(this.#augmentation(node));
    else if (isNamedDeclaration(node)) this.#declare(node, node.name ? [node.name.text] : [], this.#code(node));
    else if (!ts.isEmptyStatement(node)) this.effects.push(this.#code(node));
  }

  /** Code that assigns a variable can narrow it for later code. */
  #code(node: ts.Node, apart?: readonly ts.Node[], extraText = () => ""): Piece {
    const code = codePiece(node, apart);
    const piece = { ...code, text: () => code.text() + extraText() };
    addTo(this.locals, code.assigned, piece);
    return piece;
  }

  #declare(node: ts.Statement, names: string[], piece: Piece): void {
    const has = (kind: ts.SyntaxKind) => ts.canHaveModifiers(node) && node.modifiers?.some((it) => it.kind === kind);
    // Declarations of one name merge, and an assignment can add a property to a function.
    const merging = { ...piece, names: [...piece.names, ...names] };
    addTo(this.locals, names, merging);
    if (has(ts.SyntaxKind.DefaultKeyword)) addTo(this.exports, ["default"], merging);
    else if (has(ts.SyntaxKind.ExportKeyword)) addTo(this.exports, names, merging);
    // A declaration file may export what it does not mark.
    if (this.file.isDeclarationFile) this.effects.push(merging);
  }

  /** The value of a variable with a written type matters only to its own file, where it narrows that type. */
  #addVariables(node: ts.VariableStatement): void {
    const { declarations, flags } = node.declarationList;
    const values = declarations.flatMap(({ name, type, initializer }) =>
      type && initializer && ts.isIdentifier(name) ? [{ name: name.text, initializer }] : [],
    );
    for (const { name, initializer } of values) addTo(this.locals, [valueOf(name)], this.#code(initializer));
    const names = declarations.flatMap(({ name }) => namesIn(name));
    const isConstant = (flags & ts.NodeFlags.Const) !== 0;
    // An assignment in any function ends the narrowing of a variable.
    const assigned = () => (isConstant ? "" : names.filter((name) => this.#assignedInFunctions().has(name)).join());
    const code = this.#code(
      node,
      values.map(({ initializer }) => initializer),
      assigned,
    );
    this.#declare(node, names, code);
  }

  #assigned: Set<string> | undefined;

  #assignedInFunctions(): Set<string> {
    if (this.#assigned) return this.#assigned;
    const names = (this.#assigned = new Set<string>());
    const search = (node: ts.Node): void => {
      if (ts.isFunctionLike(node) || ts.isPropertyDeclaration(node))
        assignedWithin(node).forEach((it) => names.add(it));
      else node.forEachChild(search);
    };
    search(this.file);
    return names;
  }

  /** A `#private` member matters only to the code that uses it, unless it decides which instances fit each other. */
  #addClass(node: ts.ClassDeclaration): void {
    const isPrivate = ({ name }: ts.ClassElement) => name && ts.isPrivateIdentifier(name);
    const hidden = node.members.filter((member) => isPrivate(member) && !mayUseTypeParameter(member, node));
    for (const member of hidden) addTo(this.locals, [member.name?.getText() ?? ""], this.#code(member));
    const isStatic = (member: ts.ClassElement) => (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
    const kinds = () => [...new Set(hidden.map(isStatic))].sort().join();
    this.#declare(node, node.name ? [node.name.text] : [], this.#code(node, hidden, kinds));
  }

  #augmentation(node: ts.Statement): Piece {
    const code = this.#code(node);
    const target = ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name) ? [node.name.text] : [];
    const specifiers = [...target.filter((name) => name.startsWith(".")), ...staticImportsOf(node)];
    return { ...code, links: [...code.links, ...specifiers.map((specifier) => ({ specifier, name: everything }))] };
  }

  #addImport(node: ts.ImportDeclaration): void {
    const { importClause: clause, attributes } = node;
    const [specifier = ""] = staticImportsOf(node);
    const add = (local: ts.Identifier, name: string, element: ts.Node) => {
      const tags = () => significantGap(this.file, node.pos, node.getStart());
      const text = () => [tags(), clause?.phaseModifier, plainText(element), specifier, attributes?.getText()].join();
      addTo(this.locals, [local.text], { position: local.pos, names: [], links: [{ specifier, name }], text });
    };
    const bindings = clause?.namedBindings;
    if (clause?.name) add(clause.name, "default", clause.name);
    if (bindings && ts.isNamespaceImport(bindings)) add(bindings.name, everything, bindings);
    else for (const it of bindings?.elements ?? []) add(it.name, (it.propertyName ?? it.name).text, it);
  }

  #addExport(node: ts.ExportDeclaration): void {
    const { exportClause: clause } = node;
    const [specifier] = staticImportsOf(node);
    let written: string | undefined;
    const pieceOf = (part: ts.Node, name: string): Piece => ({
      position: part.pos,
      names: specifier === undefined ? [name] : [],
      links: specifier === undefined ? [] : [{ specifier, name }],
      text: () => (written ??= plainText(node)),
    });
    if (!clause) this.stars.push(pieceOf(node, everything));
    else if (ts.isNamespaceExport(clause)) addTo(this.exports, [clause.name.text], pieceOf(clause, everything));
    else
      for (const it of clause.elements)
        addTo(this.exports, [it.name.text], pieceOf(it, (it.propertyName ?? it.name).text));
    if (this.file.isDeclarationFile)
      this.effects.push({ ...pieceOf(node, ""), names: [], links: [], position: node.end });
  }
}

function addTo(pieces: Map<string, Piece[]>, names: Iterable<string>, piece: Piece): void {
  for (const name of names) pieces.set(name, [...(pieces.get(name) ?? []), piece]);
}

function mayUseTypeParameter(member: ts.ClassElement, { typeParameters }: ts.ClassDeclaration): boolean {
  if (!typeParameters) return false;
  // The constructor gives such a field its type, and the other accessor may give an accessor its own.
  if (ts.isAccessor(member) || (ts.isPropertyDeclaration(member) && !member.type && !member.initializer)) return true;
  const names = new Set(["this", ...typeParameters.map(({ name }) => name.text)]);
  const uses = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword ||
    node.kind === ts.SyntaxKind.ThisType ||
    node.kind === ts.SyntaxKind.SuperKeyword ||
    (ts.isIdentifier(node) && names.has(node.text)) ||
    node.forEachChild((child) => !isInert(child) && uses(child)) === true;
  return uses(member);
}

function isNamedDeclaration(node: ts.Statement): node is ts.Statement & { name?: ts.Identifier } {
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isImportEqualsDeclaration(node)
  );
}

/** A JSX pragma may use any name. */
function isReadWhole(file: ts.SourceFile): boolean {
  return isScriptOrJavaScript(file) || file.text.includes("@jsx");
}

/** Whether a file can affect the API although nothing that it exports is used. */
export function hasGlobalEffects(file: ts.SourceFile): boolean {
  return isReadWhole(file) || file.statements.some(isAugmentation);
}

function wholePiece(file: ts.SourceFile): Piece {
  const links = importsOf(file).map((specifier) => ({ specifier, name: everything }));
  return { position: 0, names: [], links, text: () => plainText(file) };
}

function staticImportsOf(node: ts.Node): string[] {
  if (ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body))
    return node.body.statements.flatMap(staticImportsOf);
  if (ts.isImportEqualsDeclaration(node)) return [requiredBy(node.moduleReference) ?? []].flat();
  const literal = (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
  return literal && ts.isStringLiteral(literal) ? [literal.text] : [];
}

/** Every module that a file brings into a program. */
export function importsOf(file: ts.SourceFile): string[] {
  const specifiers = file.statements.flatMap(staticImportsOf);
  if (/\bimport\s*[(/]/.test(file.text))
    forEachNode(file, (node) => specifiers.push(...[importedBy(node) ?? []].flat()));
  // JavaScript also imports with `require` and in comments.
  if (file.flags & ts.NodeFlags.JavaScriptFile)
    specifiers.push(...[...file.text.matchAll(importPattern)].map(([, name = ""]) => name));
  return unique([...specifiers, ...jsxRuntimesOf(file.text)]);
}
