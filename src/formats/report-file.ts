import * as z from "zod/mini";
import { severities } from "../model/change.js";
import { findCoreRule } from "../model/core-rules.js";
import { releaseLevels } from "../model/declaration.js";
import { failOnChoices, projectStatuses, type Report } from "../model/report.js";
import { BreakwaterError, messageOf } from "../support/errors.js";

const text = z.string();
const texts = z.array(text);
const commit = text.check(z.regex(/^[0-9a-f]{40,64}$/));
const projectNames = z.array(z.object({ name: text, path: text }));
const count = z.int().check(z.minimum(1), z.maximum(1000));

const change = z.object({
  project: text,
  alsoIn: z.optional(texts),
  language: text,
  targets: texts,
  between: z.optional(z.tuple([text, text])),
  scope: text,
  symbol: text,
  alsoAffects: z.optional(z.array(z.object({ scope: text, symbol: text }))),
  id: text,
  subject: z.optional(text),
  kind: z.enum(["added", "removed", "changed"]),
  severity: z.enum(severities),
  breaks: z.array(z.enum(["source", "binary", "behavior"])).check(z.maxLength(3)),
  rule: text,
  message: text,
  advice: text,
  before: z.nullable(text),
  after: z.nullable(text),
  members: z.optional(texts),
  bump: z.optional(z.enum(["major", "minor"])),
  location: z.nullable(z.object({ path: text, line: z.int() })),
  fingerprint: text.check(z.regex(/^[0-9a-f]{24}$/)),
  unlisted: z.optional(z.literal(true)),
  acknowledgedBy: z.nullable(z.enum(["label", "baseline", "suppression"])),
  acknowledgedIn: z.optional(text),
  reason: z.optional(text),
});

export const reportSchema = z.object({
  schemaVersion: z.literal(1),
  verdict: z.enum(["pass", "fail", "incomplete"]),
  bump: z.enum(["major", "minor", "none"]),
  failOn: z.enum(failOnChoices),
  changes: z.array(change),
  problems: z.array(
    z.object({
      project: z.nullable(text),
      kind: z.enum(["failed", "unchecked", "base"]),
      message: text,
      symbols: z.optional(texts),
    }),
  ),
  violations: z.array(z.object({ project: text, message: text })),
  notes: texts,
  // The first release wrote none.
  projects: z._default(
    z.array(
      z.object({ name: text, path: text, language: text, status: z.enum(projectStatuses), reason: z.nullable(text) }),
    ),
    [],
  ),
  pullRequest: z.optional(z.object({ number: z.int(), head: commit, base: text })),
  approval: z.optional(z.object({ by: z.optional(text), commit: z.optional(commit), refusal: z.optional(text) })),
  share: z.optional(
    z.object({
      key: text,
      attempt: z.optional(z.int()),
      shard: z.optional(z.object({ index: count, count })),
      checked: projectNames,
      all: projectNames,
      changesets: z.optional(
        z.object({
          projects: z.array(
            z.object({ name: text, level: z.optional(z.enum(releaseLevels)), isIgnored: z.optional(z.boolean()) }),
          ),
          errors: texts,
        }),
      ),
    }),
  ),
});

/** Reads a report that may come from anyone. Unknown fields are dropped. */
export function parseReport(json: string, source: string): Report {
  const refuse = (cause: string) =>
    new BreakwaterError(
      `${source} is not a Breakwater report (${cause}). Use the same version of Breakwater in every job.`,
    );
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw refuse(messageOf(error));
  }
  const result = z.safeParse(reportSchema, value);
  if (!result.success) throw refuse(`"${result.error.issues[0]?.path.map(String).join(".")}" is missing or invalid`);
  // The first release did not write the flag.
  for (const each of result.data.changes) if (findCoreRule(each.rule)?.unlisted) each.unlisted = true;
  return result.data;
}
