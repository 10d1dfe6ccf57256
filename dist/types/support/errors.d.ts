/** A fault in the input or the environment. Its message names the file, the cause and the hint. */
export declare class BreakwaterError extends Error {
    name: string;
}
/** The registry answered, and has no release of the package at all. */
export declare class NotPublishedError extends BreakwaterError {
    name: string;
}
export declare function messageOf(error: unknown): string;
/** The `code` of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): unknown;
