/** A name that consumers cannot see, so that changing it leaves a baseline valid. */
export interface FreeName {
  name: string;
  /** What `Language.list` writes in its place. */
  canonical: string;
  /** For a type parameter: the same for all of its uses. `inLine` where each line declares its own. */
  variable?: string;
}

export const inLine = "*";

// Unicode reserves these three for a program's internal use.
const [start, separator, end] = ["\ufdd0", "\ufdd1", "\ufdd2"];
const mark = /\ufdd0([^\ufdd0\ufdd2]*)\ufdd2/;
const marks = /\ufdd0[^\ufdd0-\ufdd2]*\ufdd1([^\ufdd0-\ufdd2]*)\ufdd1[^\ufdd0-\ufdd2]*\ufdd2/g;

/** What a printer writes in place of the name, for `Language.listWithMarks`. */
export function markName({ name, canonical = name, variable = "" }: Partial<FreeName> & { name: string }): string {
  return start + [name, canonical, variable].join(separator) + end;
}

export function splitAtMarks(text: string): (string | FreeName)[] {
  return text.split(mark).map((part, index) => {
    if (index % 2 === 0) return part;
    const [name = "", canonical = "", variable] = part.split(separator);
    return { name, canonical, variable: variable || undefined };
  });
}

/** The text as `Language.list` has it. */
export function withoutMarks(text: string): string {
  return text.includes(start) ? text.replace(marks, "$1") : text;
}
