// What `import ts from "typescript"` means in the bundle: the copy beside it, loaded when a chunk first needs it.
import { assetPath } from "../../support/assets.js";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- This is the loader's, which caches the compiled code.
export default require(assetPath("typescript", "typescript.cjs")) as unknown;
