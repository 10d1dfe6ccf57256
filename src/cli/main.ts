import { CommanderError } from "commander";
import { couldNotCheck } from "../gate/verdict.js";
import type { FailOn } from "../model/report.js";
import { omissionLines } from "../report/coverage.js";
import { printable } from "../report/wording.js";
import { BreakwaterError, codeOf, messageOf } from "../support/errors.js";
import { exitCodes, printReport, type ReportFlags } from "./output.js";
import { createProgram } from "./program.js";

export async function runCli(): Promise<void> {
  // A reader such as `head` may leave early.
  process.stdout.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") throw error;
  });
  let flags: Partial<ReportFlags> & { failOn?: FailOn } = {};
  try {
    await createProgram()
      .hook("preAction", (_program, command) => void (flags = command.opts()))
      .parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : exitCodes.incomplete;
      return;
    }
    const message = error instanceof BreakwaterError ? error.message : `Unexpected error: ${messageOf(error)}`;
    const details =
      flags.verbose && error instanceof Error && !(error instanceof BreakwaterError) ? `\n${error.stack}` : "";
    process.stderr.write(`Could not check. ${(message + details).split("\n").map(printable).join("\n")}\n`);
    const report = couldNotCheck(error instanceof BreakwaterError ? error : message, flags.failOn ?? "any");
    for (const line of omissionLines(report.projects)) process.stderr.write(`${line}\n`);
    // A program that reads the output gets a report in any case.
    if (flags.format === "json" || flags.format === "sarif") printReport(report, { format: flags.format });
    process.exitCode = exitCodes.incomplete;
  }
}
