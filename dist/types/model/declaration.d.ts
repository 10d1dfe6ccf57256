/** What to do when a pull request declares a lower version than its changes call for. */
export type DeclaredBumpMode = "note" | "require" | "off";
export declare const declaredBumpModes: readonly DeclaredBumpMode[];
export type ReleaseLevel = "major" | "minor" | "patch" | "none";
/** Highest first. */
export declare const releaseLevels: readonly ReleaseLevel[];
export declare function highestLevel(levels: readonly (ReleaseLevel | undefined)[]): ReleaseLevel | undefined;
/** What a pull request's changesets declare. */
export interface Changesets {
    /** The changed projects that Changesets is in charge of. `level` is absent if the pull request has no changeset. */
    projects: {
        name: string;
        level?: ReleaseLevel;
        isIgnored?: boolean;
    }[];
    /** One message for each file that cannot be read. */
    errors: string[];
}
export declare const noChangesets: Changesets;
/** Where a version can be declared, in order of precedence. */
export interface Declarations {
    changesets(): Promise<Changesets>;
    /** Absent outside a pull request. */
    description?(): Promise<{
        title: string;
        body: string;
    }>;
    commitMessages(): Promise<string[]>;
}
