export type Severity = "breaking" | "review" | "compatible";
export type BreakKind = "source" | "binary" | "behavior";
export type ChangeKind = "added" | "removed" | "changed";
/** Most severe first. */
export declare const severities: readonly Severity[];
export declare const breakKinds: readonly BreakKind[];
/** The longest that `Change.members` gets. */
export declare const mostMembers = 100;
export declare function isMoreSevere(left: Severity, right: Severity): boolean;
export declare function mostSevere(candidates: readonly Severity[]): Severity | undefined;
/** A rule's words and default grade. Each language adds the function that finds its cases. */
export interface RuleInfo {
    /** `<prefix>/<kebab-name>`. Users put ids in their config, so a released id never changes. */
    id: string;
    severity: Severity;
    breaks: BreakKind[];
    /** Why consumers are, or are not, affected. */
    reason: string;
    /** How to reach the same end without the break. */
    advice: string;
}
export interface Location {
    /** Relative to the repository, or to the input, with forward slashes. */
    path: string;
    line: number;
}
/** A symbol that a change reaches besides the one that it is reported on. */
export interface AffectedSymbol {
    scope: string;
    symbol: string;
}
/** One difference between two snapshots, as a language sees it. */
export interface Finding {
    rule: string;
    kind: ChangeKind;
    /** The namespace, the import path or the export subpath. */
    scope: string;
    /** The name within the scope, such as `Client.Connect`. */
    symbol: string;
    /** Names the symbol within its project; the old symbol where there is one. */
    id: string;
    /** Tells apart findings of one rule on one symbol, such as the parameter's name. */
    subject?: string;
    /** All of the other symbols that the same edit changes. The message names only a few. */
    alsoAffects?: AffectedSymbol[];
    /** One plain-text sentence on what changed. */
    message: string;
    /** The declaration as it was and as it is. Fingerprints depend on these two, so their wording never changes. */
    before?: string;
    after?: string;
    /** What the report shows in their place, where they are too long or do not show the difference. */
    shown?: {
        before?: string;
        after?: string;
    };
    /** In the new code; in the old code for a removal. */
    location?: Location;
    /** These three replace the rule's values where the case calls for it, as in experimental API. */
    severity?: Severity;
    breaks?: BreakKind[];
    advice?: string;
    /**
     * The lines of the old and the new listing that show this finding: all of a type's lines when it is added or removed.
     * A baseline edit acknowledges the finding by recording them, and a label's approval lapses when they change.
     */
    oldLines: string[];
    newLines: string[];
    /** No listing shows it, as none shows a fault in packaging, so no edit of a baseline acknowledges it. */
    unlisted?: true;
}
export interface Acknowledgement {
    by: "baseline" | "suppression";
    /** The file that acknowledges. */
    path: string;
    reason?: string;
}
/** A graded finding, merged across the targets that share it. */
export interface Change {
    project: string;
    /** The other projects whose API has this change, because they expose the same declaration. */
    alsoIn?: string[];
    language: string;
    targets: string[];
    /** Set where two targets of one version disagree: code built for the first runs on the second. */
    between?: [string, string];
    scope: string;
    symbol: string;
    id: string;
    subject?: string;
    /** All of the other symbols that the same edit changes. */
    alsoAffects?: AffectedSymbol[];
    kind: ChangeKind;
    severity: Severity;
    breaks: BreakKind[];
    rule: string;
    message: string;
    advice: string;
    before: string | null;
    after: string | null;
    /** For a type, package or entry point that was added or removed: the first 100 of its lines in the listing. */
    members?: string[];
    /** The version that this change calls for. Absent in a report from version 1.0. */
    bump?: "major" | "minor";
    location: Location | null;
    /** The same for the same change on any commit, line or machine. */
    fingerprint: string;
    /** No baseline can acknowledge it. */
    unlisted?: true;
    acknowledgedBy: "label" | "baseline" | "suppression" | null;
    /** The baseline or suppression file that acknowledges it. */
    acknowledgedIn?: string;
    /** The suppression's reason. */
    reason?: string;
}
/** The change once for each project that it affects. */
export declare function forEachProject(change: Change): Change[];
