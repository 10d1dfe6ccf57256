import type { Policy } from "../model/config.js";
import type { Problem, Report } from "../model/report.js";
import { type Presentation, renderReport } from "../report/index.js";
import type { Format } from "../report/options.js";
import { printable } from "../report/wording.js";
import { createContext, type RunContext } from "../workspace/context.js";
import { terminalSteps } from "./progress.js";

export interface CommonFlags {
  config?: string;
  verbose?: boolean;
}

export interface ReportFlags extends CommonFlags {
  format: Format;
  only?: Presentation["only"];
}

export const exitCodes = { pass: 0, fail: 1, incomplete: 2 } as const;

/** Runs a command's work, and leaves no temporary folder behind, even when interrupted. */
export async function inSession<T>(
  flags: CommonFlags,
  work: (context: RunContext) => Promise<T>,
  policy?: Policy,
): Promise<T> {
  const context = createContext({
    cwd: process.cwd(),
    surface: policy?.surface,
    step: terminalSteps(flags.verbose ?? false),
  });
  const interrupt = (signal: NodeJS.Signals) => void context.dispose().then(() => process.kill(process.pid, signal));
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    return await work(context);
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    await context.dispose();
  }
}

export function printReport(report: Report, { format, only }: ReportFlags, presentation: Presentation = {}): void {
  process.stdout.write(renderReport(report, { ...presentation, format, only, colour: wantsColour() }));
  process.exitCode = exitCodes[report.verdict];
}

/** For commands whose output has no place for what is unchecked. */
export function warnOf(problems: readonly Problem[]): void {
  for (const { project, message } of problems)
    process.stderr.write(`${printable(`Unchecked (${project}): ${message}`)}\n`);
}

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb";
}
