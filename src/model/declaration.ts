/** What to do when a pull request declares a lower version than its changes call for. */
export type DeclaredBumpMode = "note" | "require" | "off";
export const declaredBumpModes: readonly DeclaredBumpMode[] = ["note", "require", "off"];

export type ReleaseLevel = "major" | "minor" | "patch" | "none";
/** Highest first. */
export const releaseLevels: readonly ReleaseLevel[] = ["major", "minor", "patch", "none"];

export function highestLevel(levels: readonly (ReleaseLevel | undefined)[]): ReleaseLevel | undefined {
  return releaseLevels.find((level) => levels.includes(level));
}

/** What a pull request's changesets declare. */
export interface Changesets {
  /** The changed projects that Changesets is in charge of. `level` is absent if the pull request has no changeset. */
  projects: { name: string; level?: ReleaseLevel; isIgnored?: boolean }[];
  /** One message for each file that cannot be read. */
  errors: string[];
}

export const noChangesets: Changesets = { projects: [], errors: [] };

/** Where a version can be declared, in order of precedence. */
export interface Declarations {
  changesets(): Promise<Changesets>;
  /** Absent outside a pull request. */
  description?(): Promise<{ title: string; body: string }>;
  commitMessages(): Promise<string[]>;
}
