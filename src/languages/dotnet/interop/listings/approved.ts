import { type Declaration, nameOf, parseMember, parseTypeHeader, typeKeywords } from "./declaration.js";
import { cutAt, isGroup, type Token, tokenize } from "./tokens.js";

/** The declarations of a file that PublicApiGenerator wrote. Any other text gives none that matches a symbol. */
export function parseApproved(text: string): Declaration[] {
  return declarationsIn(tokenize(text), "", ";");
}

function declarationsIn(tokens: readonly Token[], scope: string, separator: string): Declaration[] {
  const declarations: Declaration[] = [];
  let header: Token[] = [];
  for (const next of [...tokens, separator]) {
    if (isGroup(next, "[") && next.tokens[0] === "assembly") continue;
    if (next !== separator && !isGroup(next, "{")) {
      header.push(next);
      continue;
    }
    if (header.length > 0) declarations.push(...declare(header, isGroup(next, "{") ? next.tokens : [], scope));
    header = [];
  }
  return declarations;
}

function declare(header: Token[], body: Token[], scope: string): Declaration[] {
  if (header[0] === "namespace") return declarationsIn(body, nameOf(header.slice(1)), ";");
  const [unconstrained] = cutAt(header, "where");
  if (!unconstrained.some((next) => typeof next === "string" && typeKeywords.has(next)))
    return [parseMember(header, body, scope)];
  const type = parseTypeHeader(header, scope);
  return [type, ...declarationsIn(body, type.key, type.isEnum ? "," : ";")];
}
