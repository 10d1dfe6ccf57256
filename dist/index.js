import bundle from "./bundle.cjs";

export const { ApiMismatchError, BreakwaterError, compare, list, reference, render, snapshot, verifyApi } = bundle;
