import { randomUUID } from "node:crypto";
import * as core from "@actions/core";
import type { Context } from "../model/language.js";
import { printable } from "../report/wording.js";
import { messageOf } from "../support/errors.js";

/** Invisible. */
const wordJoiner = "\u2060";

/** Logs text that comes from a repository or its build. The runner obeys no command inside it. */
export function logUntrusted(text: string): void {
  const token = randomUUID();
  // One write, so that nothing of ours lands between the two.
  process.stdout.write(`::stop-commands::${token}\n${hiddenFromMatchers(text.trimEnd())}\n::${token}::\n`);
}

/** Logs one line that may quote a repository. It is made harmless, since the runner would print the guards around it. */
export function logLine(text: string): void {
  core.info(hiddenFromMatchers(printable(text)).replace(/^(\s*:)(?=:)|##(?=\[)/g, `$&${wordJoiner}`));
}

/**
 * The setup actions register problem matchers, which `stop-commands` does not stop. They would annotate the compiler's
 * warnings for both sides, and leave no room for ours. Only whole words are touched, so that secrets are still masked.
 */
function hiddenFromMatchers(text: string): string {
  return text.replace(/(?<=\s)(?=(error|warning|info)[\s:])|(?<=\.go)(?=:[\d\s])/gi, wordJoiner);
}

/** Steps run side by side, so each one's output is held back and shown as one group when it ends. */
export const logStep: Context["step"] = async (title, work) => {
  const start = performance.now();
  const output: string[] = [];
  logLine(`${title}…`);
  try {
    return await work((text) => void output.push(text));
  } finally {
    core.startGroup(`${printable(title)}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
    if (output.length > 0) logUntrusted(output.join(""));
    core.endGroup();
  }
};

/** For work whose failure must leave the verdict alone. */
export async function orWarn<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    core.warning(messageOf(error));
    return undefined;
  }
}
