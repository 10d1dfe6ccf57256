import type { Policy } from "../model/config.js";
import { createContext, type RunContext } from "../support/context.js";
import { TerminalProgress } from "./progress.js";

export interface CommonFlags {
  config?: string;
  verbose?: boolean;
}

/** Runs a command's work, and leaves no temporary folder behind, even when interrupted. */
export async function inContext<T>(
  { verbose = false, progress = new TerminalProgress(verbose) }: CommonFlags & { progress?: TerminalProgress },
  work: (context: RunContext) => Promise<T>,
  policy?: Policy,
): Promise<T> {
  const context = createContext({
    cwd: process.cwd(),
    surface: policy?.surface,
    step: progress.step,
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
