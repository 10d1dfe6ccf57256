import type { Constant } from "./api.js";

const escapes: Record<string, string | undefined> = { "\0": "\\0", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
/** Fixed ranges, as Unicode's categories differ between versions of Node: controls, invisible marks, lone surrogates. */
const needsEscape =
  /["'\\]|[^ -~\u00a1-\u00ac\u00ae-\u1fff\u2010-\u2027\u2030-\u205e\u2070-\ud7ff\ue000-\ufefe\uff00-\ufffc\u{10000}-\u{10ffff}]/gu;

export function quoted(text: string, quote = '"'): Constant {
  const escaped = text.replace(needsEscape, (character) => {
    if (character === "\\" || character === quote) return `\\${character}`;
    if (character === '"' || character === "'") return character;
    return escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return quote + escaped + quote;
}
