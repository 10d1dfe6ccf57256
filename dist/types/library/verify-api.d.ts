import { type Input, type SnapshotOptions } from "./api.js";
export interface VerifyApiOptions extends SnapshotOptions {
    /** The folder of the baselines. Default: `api-baselines`, as in the action. */
    baselines?: string;
    /** Write the baselines instead of failing. Also set by the environment variable `BREAKWATER_ACCEPT=1`. */
    accept?: boolean;
}
/** The API differs from its baseline, or has none yet. */
export declare class ApiMismatchError extends Error {
    name: string;
}
/**
 * An approval test for any test runner. Where the API differs from a committed baseline, writes the received listing
 * beside it and rejects with an `ApiMismatchError` that shows the difference.
 */
export declare function verifyApi(input: Input, options?: VerifyApiOptions): Promise<void>;
