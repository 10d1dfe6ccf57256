import { writeFile } from "node:fs/promises";
import * as core from "@actions/core";
import { canAcceptWithBaselines, pendingChanges } from "../gate/verdict.js";
import type { Report } from "../model/report.js";
import { renderReport } from "../report/index.js";
import { renderText } from "../report/text.js";
import { headline, printable } from "../report/wording.js";
import { firstLine } from "../support/text.js";
import { outputPath } from "./job.js";
import { logUntrusted, orWarn } from "./log.js";
import { reportFile } from "./transfer.js";

const maxSummaryBytes = 1_000_000;
const changesInLog = 200;

/** The log alone gets the tools' raw output. */
export function logReport(report: Report, title?: string): void {
  logUntrusted(renderText(report, { title, mostChanges: changesInLog }));
}

/** The outputs and the job summary, which need no token. */
export async function writeResults(report: Report, markdown: (maxBytes: number) => string): Promise<void> {
  const { changes } = report;
  const path = outputPath(reportFile);
  await writeFile(path, renderReport(report, { format: "json" }));
  core.setOutput("verdict", report.verdict);
  core.setOutput("changed", changes.length > 0);
  core.setOutput(
    "breaking",
    changes.some(({ severity }) => severity === "breaking"),
  );
  core.setOutput("acknowledged", changes.length > 0 && changes.every(({ acknowledgedBy }) => acknowledgedBy));
  core.setOutput("bump", report.bump);
  core.setOutput("report", path);
  await orWarn(() => core.summary.addRaw(markdown(maxSummaryBytes)).write());
}

/** The job's exit status is the gate. */
export function failUnlessPassed(report: Report, label: string, title = headline(report)): void {
  if (report.verdict === "pass") return;
  const cause = report.problems.find(({ kind }) => kind !== "unchecked") ?? report.violations[0];
  const byLabel = report.approval ? `Remove the label "${label}" and add it again` : `Add the label "${label}"`;
  const orBaselines = canAcceptWithBaselines(report) ? ", or commit updated baselines" : "";
  const hint =
    report.verdict === "fail" && pendingChanges(report).length > 0
      ? `${report.approval?.refusal ?? ""} ${report.pullRequest ? byLabel : "Approve the pull request's changes"}${orBaselines}. ${firstLine(report.violations[0]?.message ?? "")}`
      : firstLine(cause?.message ?? "");
  core.setFailed(printable(`${title}. ${hint.trim()}`));
}
