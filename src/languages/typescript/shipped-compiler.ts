// What `import ts from "typescript"` means in the bundle: the copy beside it, loaded when a chunk first needs it.
import { assetPath } from "../../support/assets.js";
import { requireWithCodeCache } from "../../support/code-cache.js";

export default requireWithCodeCache(assetPath("typescript", "typescript.cjs"));
