"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  TerminalProgress: () => TerminalProgress,
  exitCodes: () => exitCodes,
  inContext: () => inContext,
  printReport: () => printReport,
  wantsColour: () => wantsColour,
  warnOf: () => warnOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var exitCodes = { pass: 0, fail: 1, incomplete: 2 };
function printReport(report, { format, only }, presentation = {}) {
  process.stdout.write((0, import_chunk_XPPNQGNP.renderReport)(report, { ...presentation, format, only, colour: wantsColour() }));
  process.exitCode = exitCodes[report.verdict];
}
function warnOf(problems) {
  for (const { project, message } of problems)
    process.stderr.write(`${(0, import_chunk_XPPNQGNP.printable)(`Unchecked (${project}): ${message}`)}
`);
}
function wantsColour() {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb";
}
var barWidth = 20;
var secondsSince = (start) => (performance.now() - start) / 1e3;
var TerminalProgress = class {
  constructor(verbose) {
    this.verbose = verbose;
    this.#isLive = process.stderr.isTTY && process.env.TERM !== "dumb" && !verbose;
  }
  verbose;
  #isLive;
  #running = /* @__PURE__ */ new Set();
  #bar = "";
  step = async (title, work) => {
    const { stderr } = process;
    const step = { title, start: performance.now() };
    this.#running.add(step);
    const timer = this.#isLive ? setInterval(() => this.#draw(), 250).unref() : void 0;
    if (this.verbose) stderr.write(`${(0, import_chunk_XPPNQGNP.printable)(title)}
`);
    try {
      return await work((text) => void (this.verbose && stderr.write(text)));
    } finally {
      clearInterval(timer);
      this.#running.delete(step);
      if (this.#isLive) this.#draw();
      if (this.verbose) stderr.write(`${(0, import_chunk_XPPNQGNP.printable)(title)}: ${secondsSince(step.start).toFixed(1)} s
`);
    }
  };
  /** On a terminal, the bar stands before the running steps until all is done. Elsewhere, each count gets a line. */
  showBar(done, total) {
    const filled = Math.round(barWidth * done / Math.max(1, total));
    const bar = `[${"#".repeat(filled).padEnd(barWidth, "-")}] ${done}/${total}`;
    this.#bar = done < total ? `${bar} ` : "";
    if (this.#isLive) this.#draw();
    else if (done > 0) process.stderr.write(`${bar}
`);
  }
  #draw() {
    const steps = [...this.#running].map(
      ({ title, start }) => `${(0, import_chunk_XPPNQGNP.printable)(title)} (${Math.floor(secondsSince(start))} s)`
    );
    process.stderr.write(`\r\x1B[K${(this.#bar + steps.join(", ")).slice(0, (process.stderr.columns || 80) - 1)}`);
  }
};
function inContext({ verbose = false, progress = new TerminalProgress(verbose) }, work, policy) {
  (0, import_chunk_F4Z4YVOF.employJanitor)();
  return (0, import_chunk_XPPNQGNP.withContext)({ cwd: process.cwd(), surface: policy?.surface, step: progress.step }, work);
}
