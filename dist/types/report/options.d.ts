export declare const formats: readonly ["text", "markdown", "json", "sarif"];
export type Format = (typeof formats)[number];
export interface RenderOptions {
    /** `text` unless given. */
    format?: Format;
    /** Show only these changes. `breaking` takes in those graded `review`. The verdict and the bump stay the whole report's. */
    only?: "breaking" | "compatible";
    /** Colour text for a terminal. */
    colour?: boolean;
}
