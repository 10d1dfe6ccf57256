import ts from "typescript";
import { assignedBy, assignedWithin, isInert, namesIn, usesThisInArgument } from "./bodies.js";
import { significantText } from "./significant-text.js";

/** Stands for every export of a module. */
export const everything = "*";

/** The name under which code uses a variable's value, as opposed to a type of the same name. */
export const valueOf = (name: string) => `value of ${name}`;

export interface Link {
  specifier: string;
  /** The export that is used, or `everything`. */
  name: string;
}

/** A part of a file that the API either depends on or does not: a declaration, an imported name, a statement. */
export interface Piece {
  /** Identifies and orders it within its file. */
  position: number;
  /** The names of its file that it uses. */
  names: Iterable<string>;
  links: Link[];
  /** Equal for two versions of the piece that mean the same to the compiler. */
  text: () => string;
}

/** The module that `import("x")` names, as a type or a call. */
export function importedBy(node: ts.Node): string | undefined {
  const isCall = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  const literal = isCall
    ? node.arguments[0]
    : ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument) && node.argument.literal;
  return literal && ts.isStringLiteralLike(literal) ? literal.text : undefined;
}

/** A piece of code, without its inert bodies and without `apart`, which are pieces of their own. */
export function codePiece(root: ts.Node, apart: readonly ts.Node[] = []): Piece & { assigned: Set<string> } {
  const [names, assigned, variables] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const links: Link[] = [];
  const inert = new Set<ts.Node>();
  const scan = (node: ts.Node): void => {
    if (ts.isMemberName(node) && !isOnlyName(node)) {
      names.add(node.text);
      if (!namesType(node)) names.add(valueOf(node.text));
    }
    if (ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)) names.add("React").add("JSX");
    if (ts.isVariableDeclaration(node) || (ts.isParameter(node) && isUsedOutsideBody(node)))
      for (const name of namesIn(node.name)) variables.add(name);
    for (const name of assignedBy(node)) assigned.add(name);
    const specifier = importedBy(node) ?? requiredBy(node);
    if (specifier !== undefined) links.push({ specifier, name: everything });
    node.forEachChild((child) => {
      if (isInert(child)) inert.add(child);
      else if (!apart.includes(child)) scan(child);
    });
  };
  scan(root);
  const summary = (body: ts.Node) => {
    const outer = [...assignedWithin(body)].filter((name) => variables.has(name)).sort();
    return `{${outer.join()} ${usesThisInArgument(body)}}`;
  };
  const replace = (node: ts.Node) => (apart.includes(node) ? "" : inert.has(node) ? summary(node) : undefined);
  return { position: root.pos, names, links, assigned, text: () => significantText(root, replace) };
}

/** It declares something, or names a property, so it refers to nothing else in its file. */
function isOnlyName(node: ts.MemberName): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === node && !ts.isPrivateIdentifier(node);
  if (ts.isQualifiedName(parent)) return parent.right === node && !node.text.startsWith("#");
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return false;
  return (parent as ts.NamedDeclaration).name === node;
}

function namesType({ parent }: ts.Node): boolean {
  const isBase = ts.isExpressionWithTypeArguments(parent) && ts.isInterfaceDeclaration(parent.parent.parent);
  return isBase || ts.isTypeReferenceNode(parent);
}

/** Whether code that is kept may use the parameter, so that an assignment to it matters. */
function isUsedOutsideBody({ parent }: ts.ParameterDeclaration): boolean {
  const body = "body" in parent ? parent.body : undefined;
  return body !== undefined && (!isInert(body) || parent.parameters.some((it) => it.initializer && !it.type));
}

export function requiredBy(node: ts.Node): string | undefined {
  return ts.isExternalModuleReference(node) && ts.isStringLiteralLike(node.expression)
    ? node.expression.text
    : undefined;
}
