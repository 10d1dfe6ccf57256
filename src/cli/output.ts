import type { Problem, Report } from "../model/report.js";
import { type Presentation, renderReport } from "../report/index.js";
import type { Format } from "../report/options.js";
import { printable } from "../report/wording.js";
import type { CommonFlags } from "./context.js";

export interface ReportFlags extends CommonFlags {
  format: Format;
  only?: Presentation["only"];
}

export const exitCodes = { pass: 0, fail: 1, incomplete: 2 } as const;

export function printReport(report: Report, { format, only }: ReportFlags, presentation: Presentation = {}): void {
  process.stdout.write(renderReport(report, { ...presentation, format, only, colour: wantsColour() }));
  process.exitCode = exitCodes[report.verdict];
}

/** For commands whose output has no place for what is unchecked. */
export function warnOf(problems: readonly Problem[]): void {
  for (const { project, message } of problems)
    process.stderr.write(`${printable(`Unchecked (${project}): ${message}`)}\n`);
}

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb";
}
