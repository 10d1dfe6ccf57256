// In the bundle, a dynamic import of a CommonJS package has no named exports, but one of this module has.
export { parseSyml } from "@yarnpkg/parsers";
