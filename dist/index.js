export { ApiMismatchError, BreakwaterError, compare, list, render, snapshot, verifyApi } from "./bundle/index.js";
