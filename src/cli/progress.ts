import type { Context } from "../model/language.js";
import { printable } from "../report/wording.js";

const barWidth = 20;
const secondsSince = (start: number) => (performance.now() - start) / 1000;

/** Progress on standard error: one line of the running steps on a terminal, and with `verbose` the tools' output too. */
export class TerminalProgress {
  readonly #isLive: boolean;
  readonly #running = new Set<{ title: string; start: number }>();
  #bar = "";

  constructor(private readonly verbose: boolean) {
    this.#isLive = process.stderr.isTTY && process.env.TERM !== "dumb" && !verbose;
  }

  readonly step: Context["step"] = async (title, work) => {
    const { stderr } = process;
    const step = { title, start: performance.now() };
    this.#running.add(step);
    const timer = this.#isLive ? setInterval(() => this.#draw(), 250).unref() : undefined;
    if (this.verbose) stderr.write(`${printable(title)}\n`);
    try {
      return await work((text) => void (this.verbose && stderr.write(text)));
    } finally {
      clearInterval(timer);
      this.#running.delete(step);
      if (this.#isLive) this.#draw();
      if (this.verbose) stderr.write(`${printable(title)}: ${secondsSince(step.start).toFixed(1)} s\n`);
    }
  };

  /** On a terminal, the bar stands before the running steps until all is done. Elsewhere, each count gets a line. */
  showBar(done: number, total: number): void {
    const filled = Math.round((barWidth * done) / Math.max(1, total));
    const bar = `[${"#".repeat(filled).padEnd(barWidth, "-")}] ${done}/${total}`;
    this.#bar = done < total ? `${bar} ` : "";
    if (this.#isLive) this.#draw();
    else if (done > 0) process.stderr.write(`${bar}\n`);
  }

  #draw(): void {
    const steps = [...this.#running].map(
      ({ title, start }) => `${printable(title)} (${Math.floor(secondsSince(start))} s)`,
    );
    process.stderr.write(`\r\x1b[K${(this.#bar + steps.join(", ")).slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}
