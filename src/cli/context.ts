import type { Policy } from "../model/config.js";
import { type RunContext, withContext } from "../support/context.js";
import { employJanitor } from "../support/janitor.js";
import { TerminalProgress } from "./progress.js";

export interface CommonFlags {
  config?: string;
  verbose?: boolean;
}

/** Runs a command's work, and leaves no temporary folder behind, even when interrupted. */
export function inContext<T>(
  { verbose = false, progress = new TerminalProgress(verbose) }: CommonFlags & { progress?: TerminalProgress },
  work: (context: RunContext) => Promise<T>,
  policy?: Policy,
): Promise<T> {
  employJanitor();
  return withContext({ cwd: process.cwd(), surface: policy?.surface, step: progress.step }, work);
}
