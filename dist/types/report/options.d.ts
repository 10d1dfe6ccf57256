export declare const formats: readonly ["text", "markdown", "json", "sarif"];
export type Format = (typeof formats)[number];
export interface RenderOptions {
    /** Default: `text`. */
    format?: Format;
    /** Show only these changes. `breaking` includes `review` changes. The verdict and the bump stay the whole report's. */
    only?: "breaking" | "compatible";
    /** Use color in text for a terminal. */
    colour?: boolean;
}
