/** Something that could not be resolved, so that the result says nothing about it. */
export interface Unchecked {
    /** The symbols affected, where they are known. */
    symbols?: string[];
    /** The cause and the mend. */
    message: string;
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
    /** The language's own structure. */
    api: Api;
}
