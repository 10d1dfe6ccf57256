import type { ApiType } from "./api.js";

/** The fields of a struct whose layout consumers can rely on: sequential, all in sight, and free of references. */
export function fieldOrder({ kind, ref, hiddenFields, holdsReferences, attributes, members }: ApiType): string[] {
  if (kind !== "struct" || ref || hiddenFields || holdsReferences) return [];
  const layout = attributes?.find(({ type }) => type === "System.Runtime.InteropServices.StructLayoutAttribute");
  if (layout && !layout.arguments?.[0]?.endsWith("Sequential")) return [];
  return members.filter((member) => member.kind === "field" && !member.static).map(({ name }) => name);
}
