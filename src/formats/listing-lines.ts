import { type FreeName, inLine, splitAtMarks, withoutMarks } from "../model/names.js";
import { groupBy } from "../support/collections.js";

type Part = string | FreeName;
type Spelling = "name" | "canonical";
/** The name that a file gives each type parameter, or null once the line that declares it is known to differ. */
type Bindings = Map<string, string | null>;

/** The declarations of a listing file. */
export interface StoredLines {
  version: number;
  lines: ReadonlySet<string>;
}

const word = /[\p{ID_Continue}$]+/gu;

/** One snapshot's lines in two forms: the canonical one, which identifies a line, and the one that people read. */
export class ListingLines {
  readonly #templates = new Map<string, Part[]>();

  constructor(
    readonly canonical: readonly string[],
    marked: readonly string[] = [],
  ) {
    const known = new Set(canonical);
    for (const line of marked) {
      const key = withoutMarks(line);
      if (key !== line && known.has(key) && !this.#templates.has(key)) this.#templates.set(key, splitAtMarks(line));
    }
  }

  /** With the real names of parameters and type parameters. */
  readable(line: string): string {
    return spell(this.#templates.get(line) ?? [line], "name");
  }

  allReadable(): string[] {
    return [...new Set(this.canonical.map((line) => this.readable(line)))];
  }

  /** The file's line for each canonical line that it has. A line still counts after a rename that is no change. */
  findIn({ version, lines }: StoredLines): Map<string, string> {
    const spelling = version === 1 ? "canonical" : "name";
    const exact = new Set(this.canonical.map((line) => spell(this.#templates.get(line) ?? [line], spelling)));
    const others = new LineIndex([...lines].filter((line) => !exact.has(line)));
    const found = new Map<string, string>();
    for (const line of this.canonical) if (!this.#templates.has(line) && lines.has(line)) found.set(line, line);

    const bindings: Bindings = new Map();
    for (const [key, parts] of this.#templates) {
      const unrenamed = spell(parts, spelling);
      const candidates = [...(lines.has(unrenamed) ? [unrenamed] : []), ...others.candidatesFor(parts)];
      const line = candidates.find((candidate) => matches(parts, spelling, candidate, bindings));
      if (line !== undefined) found.set(key, line);
      else
        for (const { variable } of namesIn(parts))
          if (variable && !bindings.has(variable)) bindings.set(variable, null);
    }
    return found;
  }
}

function spell(parts: readonly Part[], spelling: Spelling): string {
  return parts.map((part) => (typeof part === "string" ? part : part[spelling])).join("");
}

function namesIn(parts: readonly Part[]): FreeName[] {
  return parts.filter((part) => typeof part !== "string");
}

function fixedWords(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => (typeof part === "string" ? (part.match(word) ?? []) : []));
}

/** What `line` has in the place of each name; undefined where it differs in any other way. */
function namesAt(parts: readonly Part[], line: string): string[] | undefined {
  const nextWord = new RegExp(word.source, "uy");
  const names = [];
  let position = 0;
  for (const part of parts) {
    nextWord.lastIndex = position;
    const text = typeof part === "string" ? part : nextWord.exec(line)?.[0];
    if (text === undefined || !line.startsWith(text, position)) return undefined;
    if (typeof part !== "string") names.push(text);
    position += text.length;
  }
  return position === line.length ? names : undefined;
}

/** On a match, records the line's type parameters in `bindings`. */
function matches(parts: readonly Part[], spelling: Spelling, line: string, bindings: Bindings): boolean {
  const stored = namesAt(parts, line);
  if (!stored) return false;
  const names = namesIn(parts);
  const own = new Map<string, string>();
  for (const [index, { variable, [spelling]: current }] of names.entries()) {
    const old = stored[index] ?? "";
    // Names that trade places, or a type parameter that takes a type's name, mean something else.
    const isTaken = () =>
      names.some((other, at) => other[spelling] === old && stored[at] !== old && !other.variable === !variable) ||
      (variable !== undefined && fixedWords(parts).includes(old));
    if (old !== current && isTaken()) return false;
    if (!variable) continue;
    const id = variable === inLine ? inLine + current : variable;
    const bound = own.has(id) || variable === inLine ? own.get(id) : bindings.get(id);
    if (bound !== undefined && bound !== old) return false;
    own.set(id, old);
  }
  for (const [id, name] of own) if (!id.startsWith(inLine)) bindings.set(id, name);
  return true;
}

/** Finds lines by their rarest word, so that matching a file does not take quadratic time. */
class LineIndex {
  readonly #byWord: Map<string, (readonly [string, string])[]>;

  constructor(lines: readonly string[]) {
    const entries = lines.flatMap((line) => [...new Set(line.match(word))].map((each) => [each, line] as const));
    this.#byWord = groupBy(entries, ([each]) => each);
  }

  candidatesFor(parts: readonly Part[]): string[] {
    if (this.#byWord.size === 0) return [];
    const lists = fixedWords(parts).map((each) => this.#byWord.get(each) ?? []);
    const shortest = lists.reduce((best, list) => (list.length < best.length ? list : best), lists[0] ?? []);
    return shortest.map(([, line]) => line);
  }
}

/**
 * A file's lines in canonical form. One that `current` does not have is read as `previous` has it, and otherwise stays
 * as it is.
 */
export function canonicalLines(file: StoredLines, current?: ListingLines, previous?: ListingLines): Set<string> {
  const found = [...(current?.findIn(file) ?? [])];
  const [taken, stillThere] = [new Set(found.map(([, line]) => line)), new Set(current?.canonical)];
  if (taken.size < file.lines.size) {
    for (const [key, line] of previous?.findIn(file) ?? []) {
      if (!taken.has(line) && !stillThere.has(key)) found.push([key, line]);
    }
  }
  const known = new Set(found.map(([, line]) => line));
  return new Set([...found.map(([key]) => key), ...[...file.lines].filter((line) => !known.has(line))]);
}

/** The lines to remove from a file and to add to it, so that it records `expected`; empty when it does. */
export function listingDiff(file: StoredLines, expected = new ListingLines([])): string[] {
  const found = expected.findIn(file);
  const missing = expected.canonical.filter((line) => !found.has(line)).map((line) => expected.readable(line));
  const kept = new Set([...found.values(), ...missing]);
  return [
    ...[...file.lines].filter((line) => !kept.has(line)).map((line) => `- ${line}`),
    // The others differ only through the line that declares their type parameters.
    ...missing.filter((line) => !file.lines.has(line)).map((line) => `+ ${line}`),
  ];
}
