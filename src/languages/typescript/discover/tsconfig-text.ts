import { parse, type ParseError } from "jsonc-parser";
import { type Json, objectAt, textsAt } from "./manifest.js";

/** Where a tsconfig's `paths` send an import. */
export function mappedPaths(paths: Json, name: string): string[] {
  return Object.entries(paths).flatMap(([pattern, targets]) => {
    const [before = "", after] = pattern.split("*");
    const isMatch = after === undefined ? name === pattern : name.startsWith(before) && name.endsWith(after);
    const star = name.slice(before.length, name.length - (after?.length ?? 0));
    return isMatch ? textsAt(targets).map((target) => target.replace("*", () => star)) : [];
  });
}

/** Reads a tsconfig or a bun.lock; undefined when it is malformed. */
export function parseJsonWithComments(text: string): Json | undefined {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  return errors.length > 0 ? undefined : objectAt(value);
}
