/** A condition on build tags. */
export type Constraint = { tag: string } | { not: Constraint } | { all: Constraint[] } | { any: Constraint[] };

const always: Constraint = { all: [] };

export function holds(constraint: Constraint, isSet: (tag: string) => boolean): boolean {
  if ("tag" in constraint) return isSet(constraint.tag);
  if ("not" in constraint) return !holds(constraint.not, isSet);
  return "all" in constraint
    ? constraint.all.every((each) => holds(each, isSet))
    : constraint.any.some((each) => holds(each, isSet));
}

export function tagsIn(constraint: Constraint): string[] {
  if ("tag" in constraint) return [constraint.tag];
  return ("not" in constraint ? [constraint.not] : "all" in constraint ? constraint.all : constraint.any).flatMap(
    tagsIn,
  );
}

/** Reads the comments above a package clause. */
export function constraintInHeader(header: string): Constraint {
  const lines = header.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => (comment.startsWith("//") ? comment : ""));
  const expression = /^\s*\/\/go:build[ \t](.*)/m.exec(lines)?.[1];
  if (expression !== undefined) return parseExpression(expression);
  return { all: [...lines.matchAll(/^\s*\/\/[ \t]*\+build[ \t](.*)/gm)].map(([, line = ""]) => parseLegacyLine(line)) };
}

/** The go command's own limit. */
const mostTokens = 1000;

/** A malformed expression always holds, so that the go command gets to report it. */
function parseExpression(text: string): Constraint {
  const tokens = text.match(/&&|\|\||[\w.]+|\S/g) ?? [];
  if (tokens.length > mostTokens) return always;
  let position = 0;
  const accept = (token: string) => tokens[position] === token && ++position > 0;
  const series = (operator: string, operand: () => Constraint) => {
    const operands = [operand()];
    while (accept(operator)) operands.push(operand());
    return operands;
  };
  const disjunction = (): Constraint => ({ any: series("||", () => ({ all: series("&&", unary) })) });
  const unary = (): Constraint => {
    if (accept("!")) return { not: unary() };
    const inner = accept("(") ? disjunction() : undefined;
    const token = tokens[position++] ?? "";
    if (inner ? token !== ")" : !/^[\w.]/.test(token)) position = Infinity;
    return inner ?? { tag: token };
  };
  const constraint = disjunction();
  return position === tokens.length ? constraint : always;
}

/** In a `+build` line, a space means "or" and a comma means "and". */
function parseLegacyLine(line: string): Constraint {
  const term = (text: string) => (text.startsWith("!") ? { not: { tag: text.slice(1) } } : { tag: text });
  const options = line.trim().split(/\s+/);
  return { any: options.map((option) => ({ all: option.split(",").map(term) })) };
}
