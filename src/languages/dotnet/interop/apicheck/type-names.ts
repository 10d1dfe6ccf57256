/** ApiCheck spells types as `Acme.Map<T0, System.String>+Entry[]`. */
import type { TypeRef } from "../../model/api.js";
import { nestingLevels } from "../../model/ids.js";
import type { TypeNode } from "../../model/type-node.js";
import { formatType, parseType } from "../../model/type-ref.js";

export function spellType(type: TypeRef): string {
  return spell(parseType(type));
}

/** A type's own name, with its parameters for arguments. */
export function spellDefinition(name: string, arity: number): string {
  return spellNamed(
    name,
    Array.from({ length: arity }, (_unused, index) => `T${index}`),
  );
}

function spell(node: TypeNode): string {
  switch (node.kind) {
    case "named":
      return node.name === "dynamic" ? "System.Object" : spellNamed(node.name, node.arguments.map(spell));
    case "parameter":
      return `T${node.index}`;
    case "array":
      return `${spell(node.element)}[]`;
    case "pointer":
      return `${spell(node.element)}*`;
    case "function":
      return "System.IntPtr";
    default:
      return spell(node.element);
  }
}

function spellNamed(name: string, typeArguments: readonly string[]): string {
  const levels = nestingLevels(name, [...typeArguments.entries()]).map((level, depth, { length }) => {
    // The types around a nested one always show their parameters, never their arguments.
    const shown = level.arguments.map(([index, text]) => (depth === length - 1 ? text : `T${index}`));
    return shown.length > 0 ? `${level.name}<${shown.join(", ")}>` : level.name;
  });
  return levels.join("+");
}

/** `T0` may be the method's parameter or the type's. Where both exist, it is taken for the method's. */
export function readType(text: string, methodArity = 0): TypeRef {
  return formatType(readNode(text.match(/\[,*\]|[<>,+*?]|[^<>,+*?[\]\s]+/g) ?? [], methodArity));
}

/** The name under which the model knows a type that ApiCheck lists. */
export function readDefinition(text: string): string {
  const node = parseType(readType(text));
  return node.kind === "named" ? node.name : text;
}

function readNode(tokens: string[], methodArity: number): TypeNode {
  const take = (token: string) => tokens[0] === token && Boolean(tokens.shift());
  const levels: string[] = [];
  const typeArguments: TypeNode[] = [];
  do {
    const name = tokens.shift() ?? "";
    const before = typeArguments.length;
    if (take("<")) {
      do typeArguments.push(readNode(tokens, methodArity));
      while (take(","));
      take(">");
    }
    levels.push(typeArguments.length > before ? `${name}\`${typeArguments.length - before}` : name);
  } while (take("+"));

  const name = levels.join("+");
  const index = Number(/^T(\d+)$/.exec(name)?.[1]);
  let node: TypeNode = Number.isNaN(index)
    ? { kind: "named", name, arguments: typeArguments }
    : { kind: "parameter", owner: index < methodArity ? "method" : "type", index };
  for (;;) {
    if (take("*")) node = { kind: "pointer", element: node };
    else if (take("?")) node = { kind: "named", name: "System.Nullable`1", arguments: [node] };
    else if (take("[]")) node = { kind: "array", element: node, rank: 0 };
    else return node;
  }
}
