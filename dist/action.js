import bundle from "./bundle.cjs";

await bundle.runAction();
