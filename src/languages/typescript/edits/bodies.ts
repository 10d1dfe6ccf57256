import ts from "typescript";

// Which code no type depends on, and what the compiler still notices of it.

/** Whether a node is a body, an initializer or an asserted value from which the compiler infers nothing. */
export function isInert(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPropertyDeclaration(parent)) return parent.initializer === node && parent.type !== undefined;
  if (ts.isAsExpression(parent)) return parent.expression === node && isOverriddenBy(parent);
  if (!ts.isFunctionLike(parent) || !("body" in parent) || parent.body !== node) return false;
  if (ts.isConstructorDeclaration(parent))
    return !parent.parent.members.some((it) => ts.isPropertyDeclaration(it) && !it.type && !it.initializer);
  if (parent.type || ts.isSetAccessor(parent)) return !isCalledAtOnce(parent);
  // These return void. A function expression that only throws would return never.
  const isDeclared =
    ts.isFunctionDeclaration(parent) || (ts.isMethodDeclaration(parent) && ts.isClassLike(parent.parent));
  return isDeclared && !parent.asteriskToken && !returnsValue(node);
}

/** The asserted type replaces that of the value, and no later code can be narrowed by it. */
function isOverriddenBy({ expression, type, parent }: ts.AsExpression): boolean {
  const isBuilt = ts.isCallOrNewExpression(expression) || ts.isObjectLiteralExpression(expression);
  if (!isBuilt || ts.isConstTypeReference(type)) return false;
  return ts.isArrowFunction(parent) ? !isCalledAtOnce(parent) : assignedWithin(expression).size === 0;
}

/** The compiler follows the flow of control into such a function. */
function isCalledAtOnce(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return isCalledAtOnce(parent);
  return ts.isCallExpression(parent) && parent.expression === node;
}

function returnsValue(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return node.expression !== undefined;
  return !ts.isFunctionLike(node) && !ts.isExpression(node) && node.forEachChild(returnsValue) === true;
}

/** The variables that a node itself assigns or adds to, which can narrow their types or end a narrowing. */
export function assignedBy(node: ts.Node): string[] {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment ? namesIn(node.left) : [];
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const isStep = node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
    return isStep ? namesIn(node.operand) : [];
  }
  if (ts.isDeleteExpression(node)) return namesIn(node.expression);
  if (ts.isForInStatement(node) || ts.isForOfStatement(node))
    return ts.isVariableDeclarationList(node.initializer) ? [] : namesIn(node.initializer);
  const callee = ts.isCallExpression(node) && node.expression;
  return callee && ts.isPropertyAccessExpression(callee) && /^(push|unshift)$/.test(callee.name.text)
    ? namesIn(callee)
    : [];
}

/** The variables that an assignment's target or a binding pattern names. */
export function namesIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return namesIn(node.expression);
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...namesIn(child)));
  return names;
}

export function forEachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  visit(root);
  root.forEachChild((child) => forEachNode(child, visit));
}

export function assignedWithin(root: ts.Node): Set<string> {
  const names = new Set<string>();
  forEachNode(root, (node) => assignedBy(node).forEach((name) => names.add(name)));
  return names;
}

/** An argument that uses `this` takes part in inference later than one that does not. */
export function usesThisInArgument(body: ts.Node): boolean {
  const { parent } = body;
  const mayBeInArgument =
    ts.isFunctionExpression(parent) || ts.isAsExpression(parent) || ts.isObjectLiteralExpression(parent.parent);
  if (!mayBeInArgument) return false;
  const usesThis = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword ||
    node.kind === ts.SyntaxKind.ThisType ||
    (ts.isIdentifier(node) && node.text === "this") ||
    node.forEachChild(usesThis) === true;
  return usesThis(body);
}
