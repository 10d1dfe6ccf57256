/** Decodes a file as people save them: UTF-8 or UTF-16, with or without a BOM, with any line ends. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}

function encodingOf([first, second]: Uint8Array): string {
  // Without a BOM, UTF-16 shows by the zero half of its first character, which is ASCII in all that we read.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

export function firstLine(text: string): string {
  return text.split("\n", 1).join();
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Tests a name against patterns in which `*` matches any text. */
export function wildcardMatcher(patterns: readonly string[]): (name: string) => boolean {
  if (patterns.length === 0) return () => false;
  const sources = patterns.map((pattern) => pattern.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replace(/\*+/g, ".*"));
  const expression = new RegExp(`^(?:${sources.join("|")})$`);
  return (name) => expression.test(name);
}

/** With commas between the thousands. `toLocaleString` would load the locale data, which slows a short run. */
export function numeral(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few items, separated by commas, and how many others there are: "a, b, c and 2 more". */
export function andMore(items: readonly string[], shown = 3): string {
  const others = items.length > shown ? ` and ${numeral(items.length - shown)} more` : "";
  return items.slice(0, shown).join(", ") + others;
}

/** A name as every file system accepts it. Baselines are stored under these names, so the result must not change. */
export function safeFileName(name: string): string {
  return name.normalize().replace(/[^\p{L}\p{N}.@+-]|^\.|\.$/gu, "_") || "_";
}
