import { Document, isMap, isSeq, parseDocument, Scalar, type YAMLMap, YAMLSeq } from "yaml";
import * as z from "zod/mini";
import { severities } from "../model/change.js";
import type { Suppression } from "../model/config.js";
import { compareText } from "../support/text.js";
import { parseYamlFile } from "./yaml-file.js";

const note = z.optional(z.string());

const schema = z.strictObject({
  version: z.optional(z.literal([1, "1"])),
  suppressions: z.optional(
    z.array(
      z.strictObject({
        project: note,
        id: note,
        rule: note,
        severity: z.optional(z.enum(severities)),
        targets: z.optional(z.array(z.string())),
        before: note,
        after: note,
        reason: z
          .string("Specify why the change is accepted")
          .check(z.trim(), z.minLength(1, "Specify why the change is accepted")),
        fingerprint: z.string("Copy it, in quotes, from the JSON report").check(z.trim(), z.toLowerCase()),
      }),
    ),
  ),
});

export function parseSuppressions(text: string, path: string): Suppression[] {
  return parseYamlFile(text, path, { schema, version: 1, maxCharacters: 32_000_000 }).suppressions ?? [];
}

/** The file with entries added and dropped, in order. `text` must have parsed; its comments are kept. */
export function editSuppressions(
  text: string | undefined,
  added: readonly Suppression[],
  dropped: ReadonlySet<string>,
) {
  const document: Document = text ? parseDocument(text, { uniqueKeys: false }) : new Document({});
  if (!isMap(document.contents)) document.contents = document.createNode({});
  document.set("version", 1);

  const present = document.get("suppressions");
  const list = isSeq<YAMLMap>(present) ? present : new YAMLSeq<YAMLMap>();
  // The parser hands the comment above the first entry to the list, where sorting would leave it behind.
  if (list.items[0] && list.commentBefore)
    [list.items[0].commentBefore, list.commentBefore] = [list.commentBefore, null];
  const kept = list.items.filter((entry) => !dropped.has(String(entry.get("fingerprint")).trim().toLowerCase()));
  const created = added.map((entry) => {
    const fingerprint = Object.assign(new Scalar(entry.fingerprint), { type: Scalar.QUOTE_DOUBLE });
    return document.createNode({ ...entry, fingerprint }, { aliasDuplicateObjects: false }) as YAMLMap;
  });
  list.items = [...kept, ...created]
    .map((entry) => ({ entry, key: sortKey(entry) }))
    .sort((left, right) => compareText(left.key, right.key))
    .map(({ entry }) => entry);
  list.flow = false;
  document.set("suppressions", list);
  // A declaration may hold the character that marks a wrong encoding when the file is read.
  return document.toString({ lineWidth: 0 }).replaceAll("\ufffd", "?");
}

function sortKey(entry: YAMLMap): string {
  return ["project", "id", "rule", "fingerprint"].map((field) => String(entry.get(field))).join("\0");
}
