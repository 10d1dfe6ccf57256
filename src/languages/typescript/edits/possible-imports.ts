/** Text that looks like an import. */
export interface PossibleImport {
  specifier: string;
  /** It does not appear to be part of a comment or a sentence, or to declare an ambient module. */
  isLikely: boolean;
}

const keyword = String.raw`\b(?:from|import(?:\s*\.\s*defer)?|require|module)`;
const gap = String.raw`(?:[\s(]|/\*(?:[^*]|\*(?!/))*\*/|//.*[\r\n\u2028\u2029])*`;
const literal = String.raw`(?<quote>["'\x60])(?<specifier>[^\\\r\n]*?)(?:\k<quote>|(?<escape>\\))`;
// The lookahead keeps a match in a comment or a string from hiding an import that follows it.
const importLike = new RegExp(`${keyword}(?=${gap}${literal})`, "g");
const commentLine = /(^|\n)[ \t]*(\*|\/[/*])[^\n]*$/;

// No code has such a line. Examples often import the package itself, which would make every file lead to every other.
const exampleImport = /^[ \t]*(?:\*|\/\/)[ \t]+import [\w {},]+ from (["'])[\w@./-]+\1;?$/gm;

/** Finds a file's imports without parsing it. It may find too many, but not too few. Undefined if it cannot tell. */
export function possibleImports(code: string): PossibleImport[] | undefined {
  const text = code.replace(exampleImport, "//");
  const found = new Map<string, boolean>();
  for (const { index, groups: { specifier = "", escape } = {} } of text.matchAll(importLike)) {
    if (escape) return undefined;
    const isProse = commentLine.test(text.slice(Math.max(index - 200, 0), index)) || /\s|\$\{/.test(specifier);
    const isLikely = !isProse && (!text.startsWith("module", index) || specifier.startsWith("."));
    found.set(specifier, isLikely || (found.get(specifier) ?? false));
  }
  for (const specifier of jsxRuntimesOf(text)) found.set(specifier, true);
  return [...found].map(([specifier, isLikely]) => ({ specifier, isLikely }));
}

export function jsxRuntimesOf(text: string): string[] {
  return [...text.matchAll(/@jsxImportSource\s+([^\s*]+)/g)].map(([, source]) => `${source}/jsx-runtime`);
}

/** What a file's `/// <reference>` comments name. */
export function referencesIn(text: string): { kind: string; name: string }[] {
  const comments = [...text.matchAll(/\/\/\/\s*<reference\s.*/gi)];
  return comments.flatMap(([comment]) =>
    [...comment.matchAll(/\s(path|types|lib)\s*=\s*(["'])(.*?)\2/gi)].map(([, kind = "", , name = ""]) => ({
      kind: kind.toLowerCase(),
      name,
    })),
  );
}
