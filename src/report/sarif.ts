import type { Change } from "../model/change.js";
import type { Report } from "../model/report.js";
import { unique } from "../support/collections.js";
import { acknowledgementPhrase, breaksPhrase, explanation } from "./wording.js";

const levels = { breaking: "error", review: "warning", compatible: "note" } as const;

export function renderSarif(report: Report, version: string): string {
  const notifications = [
    ...report.problems.map(({ kind, message }) => ({
      level: kind === "failed" ? "error" : "warning",
      message: sarifMessage(message),
    })),
    ...report.violations.map(({ message }) => ({ level: "error", message: sarifMessage(message) })),
  ];
  const run = {
    tool: {
      driver: {
        name: "Breakwater",
        version,
        rules: unique(report.changes.map(({ rule }) => rule)).map((id) => ({ id })),
      },
    },
    invocations: [{ executionSuccessful: report.verdict !== "incomplete", toolExecutionNotifications: notifications }],
    results: report.changes.map(resultOf),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

function resultOf(change: Change) {
  const { location, project, targets, severity, breaks, before, after } = change;
  const words = [
    `${change.symbol}:`,
    explanation(change),
    breaksPhrase(change),
    severity === "compatible" ? "" : change.advice,
  ];
  const physicalLocation = location && {
    artifactLocation: { uri: location.path.split("/").map(encodeURIComponent).join("/") },
    region: { startLine: Math.max(1, location.line) },
  };
  return {
    ruleId: change.rule,
    level: levels[severity],
    message: sarifMessage(words.filter(Boolean).join(" ")),
    locations: [
      {
        physicalLocation: physicalLocation ?? undefined,
        logicalLocations: [{ name: change.symbol, fullyQualifiedName: change.id }],
      },
    ],
    partialFingerprints: { "breakwater/v1": change.fingerprint },
    suppressions: change.acknowledgedBy ? [{ kind: "external", justification: acknowledgementPhrase(change) }] : [],
    properties: { project, targets, severity, breaks, before, after },
  };
}

/** In a SARIF message, brackets would start a link. */
function sarifMessage(text: string) {
  return { text: text.replace(/[[\]]/g, "\\$&") };
}
