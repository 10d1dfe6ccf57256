// Sets the two tools' verdicts side by side. They word and count changes differently, so the unit is a package-level
// name together with its members, and its verdict is the most severe of its changes.
import { breakwaterDiff, run } from "./debian.js";

const ignoredRules = new Set(["go/deprecated", "go/no-longer-deprecated"]);

export function compareTools(apidiff, old, next, toolchain) {
  const report = breakwaterDiff(old, next, toolchain);
  if (report.verdict === "incomplete") throw new Error(report.problems.map(({ message }) => message).join("\n"));
  const names = new Map();
  const note = (tool, scope, name, verdict, message) => {
    const key = `${scope} ${name}`;
    const row = names.get(key) ?? { scope, name, breakwater: "none", apidiff: "none", messages: [] };
    if (row[tool] !== "incompatible") row[tool] = verdict;
    row.messages.push(`${tool}: ${message}`);
    names.set(key, row);
  };
  for (const { rule, scope, symbol, severity, message } of report.changes) {
    const name = symbol === scope ? "package" : symbol.split(".")[0];
    if (!ignoredRules.has(rule))
      note("breakwater", scope, name, severity === "compatible" ? severity : "incompatible", message);
  }
  for (const line of run(apidiff, [old, next]).split("\n").filter(Boolean)) {
    const [scope, verdict, message] = line.split("\t");
    // A promoted method is named after its embedded type, with the embedding one after it.
    const [, name] = /method set of \*?(\w+)/.exec(message) ?? /^\(?\*?(\w+)/.exec(message);
    note("apidiff", scope, name, verdict, message);
  }
  const rows = [...names.values()];
  return { rows, differences: rows.filter((row) => row.breakwater !== row.apidiff) };
}

export function describe({ scope, name, breakwater, apidiff, messages }) {
  return [`${scope} ${name}: ${breakwater} here, ${apidiff} to apidiff`, ...messages.slice(0, 4)].join("\n    ");
}
