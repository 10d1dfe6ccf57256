import * as core from "@actions/core";
import type { Annotation } from "../github/check-run.js";
import type { Change } from "../model/change.js";
import type { Report } from "../model/report.js";
import { breaksPhrase, explanation, printable, severityTitles } from "../report/wording.js";

const levels = { breaking: "failure", review: "warning", compatible: "notice" } as const;
const commands = { failure: core.error, warning: core.warning, notice: core.notice };
/** The runner shows ten of each level for a step. The verdict and our own warnings need some of those. */
const roomInLog = { failure: 9, warning: 7, notice: 10 };

/** Annotates through the log, which needs no permission, and returns those for which it has no room. */
export function annotate({ changes }: Report): Annotation[] {
  const room = { ...roomInLog };
  const left: Annotation[] = [];
  for (const annotation of changes.flatMap(annotationOf)) {
    const { level, path, line, title, message } = annotation;
    if (room[level]-- > 0) commands[level](message, { title, file: path, startLine: line });
    else left.push(annotation);
  }
  return left;
}

function annotationOf(change: Change): Annotation[] {
  const { location, severity, symbol, before, after, acknowledgedBy } = change;
  if (!location || acknowledgedBy) return [];
  const lines = [
    `${explanation(change)} ${breaksPhrase(change)}`.trim(),
    before !== null && `- ${before}`,
    after !== null && `+ ${after}`,
    severity !== "compatible" && change.advice,
  ];
  const message = lines.flatMap((line) => (line ? printable(line).slice(0, 1000) : [])).join("\n");
  const title = printable(`${severityTitles[severity]}: ${symbol}`).slice(0, 255);
  return [{ level: levels[severity], path: location.path, line: Math.max(1, location.line), title, message }];
}
