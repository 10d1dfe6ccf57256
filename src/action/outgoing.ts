import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Change } from "../model/change.js";
import type { Report } from "../model/report.js";
import type { RemoteCache } from "../support/cache.js";
import { folderCheckout } from "../support/files.js";
import { redactor } from "./secrets.js";

// All that leaves the runner passes through here. The runner masks secrets in its log, but not in what we send.

/** An error or a warning of MSBuild, a .NET compiler, TypeScript or Go, or the code of an npm error. */
const diagnostic =
  /(^|[:-]\s+)(error|warning)( [A-Z]+\d+| ?):|^\s*\S+\.(go|mod|work):\d+(:\d+)?: |^npm (error|ERR!) code \w+$/;

/** The report for the comment, the check run, the summary and the artifacts: no secrets, and no raw output but diagnostics. */
export function forPublishing(report: Report): Report {
  const [inOutput, inApi] = [redactor("output"), redactor("api")];
  const inMessage = (message: string) => {
    const [ours = "", ...output] = message.split("\n");
    const kept = output.filter((line) => diagnostic.test(line)).map(inOutput);
    return [inApi(ours) + (kept.length < output.length ? " The job's log has the full output." : ""), ...kept].join(
      "\n",
    );
  };
  const { approval } = report;
  return {
    ...report,
    changes: report.changes.map((change) => redactedChange(change, inApi)),
    problems: report.problems.map((problem) => ({
      ...problem,
      message: inMessage(problem.message),
      symbols: problem.symbols?.map(inApi),
    })),
    violations: report.violations.map((violation) => ({ ...violation, message: inApi(violation.message) })),
    notes: report.notes.map(inMessage),
    projects: report.projects.map((project) => ({ ...project, reason: project.reason && inMessage(project.reason) })),
    approval: approval?.refusal ? { ...approval, refusal: inMessage(approval.refusal) } : approval,
  };
}

function redactedChange(change: Change, redact: (text: string) => string): Change {
  const redacted = { ...change, members: change.members?.map(redact) };
  for (const field of ["scope", "symbol", "id", "subject", "message", "advice", "before", "after"] as const) {
    const text = change[field];
    if (text) redacted[field] = redact(text);
  }
  return redacted;
}

/** A file that programs read back cannot be redacted, so one that holds a secret is not sent at all. */
export function holdsSecret(content: Buffer): boolean {
  const text = content.toString();
  return redactor("api")(text) !== text;
}

export function withoutSecretEntries(cache: RemoteCache): RemoteCache {
  return {
    restore: (folder, key) => cache.restore(folder, key),
    async save(folder, key) {
      for (const file of (await folderCheckout(folder)).files) {
        if (holdsSecret(await readFile(join(folder, file)))) return;
      }
      await cache.save(folder, key);
    },
  };
}
