// Runs ApiCompat and Breakwater on pairs of published releases, accounts for each of ApiCompat's findings, and prints
// a table. A finding that is not accounted for fails the run.
//
//   node bench/dotnet-apicompat/compare.js [--extra] [Id:old:new ...]
//
// --extra also lists the breaking changes that only Breakwater reports.
import { parseArgs } from "node:util";
import { locate, parseTarget } from "./account.js";
import { restore, runApiCompat, runBreakwater } from "./releases.js";

const usualPairs = [
  "Newtonsoft.Json:12.0.3:13.0.4",
  "Serilog:2.12.0:4.4.0",
  "Polly:7.2.4:8.9.1",
  "Microsoft.EntityFrameworkCore:8.0.0:9.0.0",
  "FSharp.Core:8.0.100:9.0.100",
];

// Attributes that follow from how the code is written. The fixtures in refactorings.ts change them, and consumers
// notice nothing. What the Nullable ones encode is compared as nullability.
const implementationAttributes =
  /\.(\w+StateMachine|Nullable(Context)?|CompilerGenerated|GeneratedCode|Debugger\w+|(Unconditional)?SuppressMessage|ExcludeFromCodeCoverage)Attribute$/;

function outcomeOf(finding, ours) {
  const { attribute = "", name = "" } = parseTarget(finding.target);
  if (implementationAttributes.test(attribute)) return { outcome: "noise" };
  // F# emits a twin `Name$W` of an inline function, which no source can name. It stands for that function.
  const target = name.endsWith("$W") ? finding.target.replace(`.${name}`, `.get_${name.slice(0, -2)}`) : finding.target;
  const { where, change } = locate({ ...finding, target }, ours);
  if (!change) return { outcome: "missed" };
  return { outcome: change.severity === "compatible" ? "harmless" : where, change };
}

function comparePair(pair, listExtra) {
  const [id, ...versions] = pair.split(":");
  const [old, next] = versions.map((version) => restore(id, version));
  const ours = runBreakwater(old, next);
  const theirs = runApiCompat(old, next).map((finding) => ({ ...finding, ...outcomeOf(finding, ours) }));
  const having = (wanted) => theirs.filter(({ outcome }) => outcome === wanted);

  const shared = new Set(theirs.map(({ change }) => change));
  const extra = (wanted) => ours.changes.filter((change) => change.severity === wanted && !shared.has(change));
  for (const { code, target } of having("missed")) console.error(`Missed in ${id}: ${code} ${target}`);
  if (having("missed").length > 0) process.exitCode = 1;
  if (listExtra)
    extra("breaking").forEach(({ rule, symbol, message }) => console.error(`${rule} ${symbol}: ${message}`));

  const counts = [
    theirs,
    ...["same", "cause", "harmless", "noise", "missed"].map(having),
    extra("breaking"),
    extra("review"),
  ];
  return [`${id} ${versions.join(" to ")}`, ...counts.map(({ length }) => length)];
}

const { values, positionals } = parseArgs({ options: { extra: { type: "boolean" } }, allowPositionals: true });
const heads = [
  "releases",
  "ApiCompat",
  "same symbol",
  "root cause",
  "harmless",
  "noise",
  "missed",
  "extra breaking",
  "extra review",
];
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
printRow(heads);
printRow(heads.map(() => "---"));
for (const pair of positionals.length > 0 ? positionals : usualPairs) printRow(comparePair(pair, values.extra));
