/** Splits C# into words and signs. Comments and directives vanish, and each literal becomes a single `"`. */

export interface Token {
  text: string;
  line: number;
}

const piece =
  /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|#.*|[$@]*"+|'(?:\\.[^'\n]*|[^'\\\n])'|@?[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*|=>|[^]/uy;
const deepestInterpolation = 50;

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const branches = new Branches();
  let line = 1;
  let nextBreak = source.indexOf("\n");
  for (let at = 0; at < source.length;) {
    for (; nextBreak >= 0 && nextBreak < at; nextBreak = source.indexOf("\n", nextBreak + 1)) line++;
    const text = pieceAt(source, at);
    at = text.endsWith('"') && !/^[/#]/.test(text) ? endOfString(source, at, text, 0) : at + text.length;
    if (text.startsWith("#")) branches.directive(text);
    else if (/^(\s|\/[/*])/.test(text) || !branches.admit(text)) continue;
    else tokens.push({ text: /^[$@]*["']/.test(text) ? '"' : text, line });
  }
  return tokens;
}

function pieceAt(source: string, at: number): string {
  piece.lastIndex = at;
  return piece.exec(source)?.[0] ?? source.charAt(at);
}

/** `opening` is the prefix and the run of quotes with which the string starts. */
function endOfString(source: string, start: number, opening: string, depth: number): number {
  const prefixLength = opening.indexOf('"');
  const isVerbatim = opening.includes("@");
  if (!isVerbatim && opening.length - prefixLength >= 3) {
    const end = source.indexOf(opening.slice(prefixLength), start + opening.length);
    return end < 0 ? source.length : end + opening.length - prefixLength;
  }
  let at = start + prefixLength + 1;
  while (at < source.length) {
    const character = source.charAt(at++);
    const isDoubled = source.charAt(at) === character;
    if (character === "\\" && !isVerbatim) at++;
    else if (character === "\n" && !isVerbatim) break;
    else if (character === '"' && !(isVerbatim && isDoubled)) break;
    else if (character === '"' || (character === "{" && isDoubled)) at++;
    else if (character === "{" && opening.includes("$")) at = endOfHole(source, at, depth + 1);
  }
  return at;
}

function endOfHole(source: string, at: number, depth: number): number {
  let parentheses = 0;
  for (let braces = 1; braces > 0 && at < source.length && depth < deepestInterpolation;) {
    const text = pieceAt(source, at);
    // A format such as `#,##0` or `yyyy//MM` follows the colon, and is no code.
    if (text === ":" && braces === 1 && parentheses === 0) return source.indexOf("}", at) + 1 || source.length;
    at = /^[$@]*"/.test(text) ? endOfString(source, at, text, depth) : at + text.length;
    braces += Number(text === "{") - Number(text === "}");
    parentheses += Number(text === "(") - Number(text === ")");
  }
  return at;
}

/**
 * Which symbols a build defines is unknown here, so every branch of an `#if` is read. Only after one that leaves its
 * brackets unbalanced are the others dropped, as they would open or close the same ones again.
 */
class Branches {
  private readonly open: { depth: number; dropping: boolean }[] = [];
  private depth = 0;

  directive(text: string): void {
    const keyword = /^#\s*(\w*)/.exec(text)?.[1];
    const innermost = this.open.at(-1);
    if (keyword === "if") this.open.push({ depth: this.depth, dropping: innermost?.dropping ?? false });
    else if (keyword === "endif") this.open.pop();
    else if (innermost && (keyword === "else" || keyword === "elif")) {
      innermost.dropping ||= this.depth !== innermost.depth;
    }
  }

  admit(token: string): boolean {
    if (this.open.at(-1)?.dropping) return false;
    this.depth += Number(token === "{" || token === "(") - Number(token === "}" || token === ")");
    return true;
  }
}
