/** Something that could not be resolved, so that the result says nothing about it. */
export interface Unchecked {
    /** The symbols affected, where they are known. */
    symbols?: string[];
    /** The cause, and how to fix it. */
    message: string;
}
/** A part of a project that could not be read, although the rest could. */
export interface UnreadPart {
    kind: "target" | "entry point" | "dependency" | "file";
    /** The same on both sides. For a target, the name that its snapshot would have. */
    name: string;
    /** The cause, and the config line that fixes or excludes the part. Lines after the first are a tool's output. */
    message: string;
    /**
     * Names all that the part's API depends on, such as a dependency's locked version. If it is the same on both sides, the
     * part cannot have changed. Without it, any edit of the project's inputs could have changed the part.
     */
    stamp?: string;
}
/** The package that a project ships in. */
export interface Release {
    /** Its name in the registry. */
    name: string;
    version?: string;
    /** What the project itself names as its previous release: `nuget:Acme@1.2.0`, or a path from the project's folder. */
    baseline?: string;
}
/** One project's API for one target. Plain JSON, and all that comparing needs. */
export interface Snapshot<Api = unknown> {
    language: string;
    /** The assembly name, the package name or the module path. */
    project: string;
    /** A framework, a platform or an export condition. */
    target: string;
    release?: Release;
    /** The parts of the project that could not be read, other targets included. Such a snapshot is not cached. */
    unread?: UnreadPart[];
    /** What the report says about how the API was read, such as with another SDK than the pinned one. */
    notes?: string[];
    /** The language's own structure. */
    api: Api;
}
