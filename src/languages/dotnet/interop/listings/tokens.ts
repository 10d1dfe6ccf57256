/** A word, a literal or a sign; or a pair of brackets with all that is between them. */
export type Token = string | Group;

export interface Group {
  open: string;
  tokens: Token[];
}

const closers: Record<string, string | undefined> = { "(": ")", "[": "]", "<": ">", "{": "}" };
const deepest = 100;

const token = new RegExp(
  [
    /\/\/.*/, // a comment
    /@"(?:[^"]|"")*"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'/,
    /\boperator\s*(?:checked\s*)?(?:[^\w\s(@]+|true\b|false\b)/, // its sign is no bracket
    /<\w+>\$|->/, // as in `<Clone>$`
    /(?<![\w.])-?\d[\w.]*(?:(?<=e)[+-]\d+\w*)?/,
    /[\p{L}\p{N}_]+/u,
    /[^\s@]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "giu",
);

/** Splits C# into tokens. A bracket that does not pair up is taken for a plain sign. */
export function tokenize(text: string): Token[] {
  const whole: Group = { open: "", tokens: [] };
  const open = [whole];
  for (const [word] of text.matchAll(token)) {
    const current = open.at(-1) ?? whole;
    if (word.startsWith("//")) continue;
    if (word === closers[current.open]) open.pop();
    else if (Object.hasOwn(closers, word) && open.length < deepest) {
      const group: Group = { open: word, tokens: [] };
      current.tokens.push(group);
      open.push(group);
    } else current.tokens.push(/^operator\W/.test(word) ? word.replace(/\s/g, "") : word);
  }
  return whole.tokens;
}

export function isGroup(candidate: Token | undefined, open: string): candidate is Group {
  return typeof candidate === "object" && candidate.open === open;
}

export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const next of tokens) {
    if (next === separator) parts.push([]);
    else parts.at(-1)?.push(next);
  }
  return parts;
}

/** What stands before the first `separator`, and what stands after it. */
export function cutAt(tokens: readonly Token[], separator: string): [Token[], Token[]] {
  const index = tokens.indexOf(separator);
  return index < 0 ? [[...tokens], []] : [tokens.slice(0, index), tokens.slice(index + 1)];
}

export function textOf(tokens: readonly Token[]): string {
  return tokens
    .map((next) => (typeof next === "string" ? next : `${next.open}${textOf(next.tokens)}${closers[next.open]}`))
    .join(" ");
}
