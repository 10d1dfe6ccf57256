export interface Entry {
  kind: "file" | "link" | "submodule";
  /** Git's object id; undefined for a file that differs from the index. */
  id?: string;
}

const kindsByMode: Record<string, Entry["kind"]> = { "120000": "link", "160000": "submodule" };

/** Reads the output of `git ls-tree -r -z` or `git ls-files -z --stage`. */
export function parseEntries(output: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [, mode = "", id, path = ""] of output.matchAll(/(\d{6}) (?:blob |commit )?(\w+)(?: \d)?\t([^\0]+)/g)) {
    entries.set(path, { kind: kindsByMode[mode] ?? "file", id });
  }
  return entries;
}

export function pathsOfKind(entries: ReadonlyMap<string, Entry>, kind: Entry["kind"]): string[] {
  return [...entries].filter(([, entry]) => entry.kind === kind).map(([path]) => path);
}
