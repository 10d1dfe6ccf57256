import type { Context } from "../model/language.js";
import { printable } from "../report/wording.js";

/** Progress on standard error: one line of the running steps on a terminal, and with `verbose` the tools' output too. */
export function terminalSteps(verbose: boolean): Context["step"] {
  const { stderr } = process;
  const isLive = stderr.isTTY && process.env.TERM !== "dumb" && !verbose;
  const running = new Set<{ title: string; start: number }>();
  const secondsSince = (start: number) => (performance.now() - start) / 1000;
  const draw = () => {
    const line = [...running]
      .map(({ title, start }) => `${printable(title)} (${Math.floor(secondsSince(start))} s)`)
      .join(", ");
    stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
  };

  return async (title, work) => {
    const step = { title, start: performance.now() };
    running.add(step);
    const timer = isLive ? setInterval(draw, 250).unref() : undefined;
    if (verbose) stderr.write(`${printable(title)}\n`);
    try {
      return await work((text) => void (verbose && stderr.write(text)));
    } finally {
      clearInterval(timer);
      running.delete(step);
      if (isLive) draw();
      if (verbose) stderr.write(`${printable(title)}: ${secondsSince(step.start).toFixed(1)} s\n`);
    }
  };
}
