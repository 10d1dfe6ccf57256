import type { Finding } from "../model/change.js";

type Lines = ReadonlySet<string>;

/** One baseline file across a pull request. Each side is undefined where the file is absent. */
export interface BaselineEdit {
  before: Lines | undefined;
  after: Lines | undefined;
  /** The listing at the head, which an up-to-date file holds. */
  current: Lines;
}

export function sameLines(left: Lines, right: Lines): boolean {
  return left.size === right.size && [...left].every((line) => right.has(line));
}

/** Whether files were brought up to date: the first exists, one was edited, and none disagrees with the head. */
export function broughtUpToDate(edits: readonly BaselineEdit[]): boolean {
  return (
    edits[0]?.after !== undefined &&
    edits.some(({ before, after }) => after && !(before && sameLines(before, after))) &&
    edits.every(({ after, current }) => !after || sameLines(after, current))
  );
}

/** Tells which findings an edit records. `previous` is the listing at the base. */
export function isRecordedIn(edit: BaselineEdit, previous: Lines): (finding: Finding) => boolean {
  const { before, after, current } = edit;
  // Emptying the file is deleting it by another name.
  if (!after || (after.size === 0 && current.size > 0)) return () => false;
  const upToDate = broughtUpToDate([edit]);
  if (!before) return () => upToDate;

  return ({ oldLines, newLines }) => {
    const dropped = oldLines.filter((line) => !current.has(line));
    const gained = newLines.filter((line) => !previous.has(line));
    if (dropped.length + gained.length === 0) return upToDate;
    const showsChange = !dropped.some((line) => after.has(line)) && gained.every((line) => after.has(line));
    const didNotBefore = dropped.some((line) => before.has(line)) || gained.some((line) => !before.has(line));
    return showsChange && didNotBefore;
  };
}
