import { createRequire } from "node:module";

// An import would have Node scan all 9 MB for named exports first.
export default createRequire(import.meta.url)("./typescript.cjs");
