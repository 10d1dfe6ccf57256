export {
  ApiMismatchError,
  BreakwaterError,
  compare,
  list,
  reference,
  render,
  snapshot,
  verifyApi,
} from "./bundle/index.js";
