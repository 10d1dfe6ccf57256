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

/** Reads a tsconfig without the compiler; undefined when it is malformed. */
export function parseJsonWithComments(text: string): Json | undefined {
  const keepStrings = (_match: string, string?: string) => string ?? "";
  const plain = text
    .replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, keepStrings)
    .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, keepStrings);
  try {
    return objectAt(JSON.parse(plain.trim() || "{}"));
  } catch {
    return undefined;
  }
}
