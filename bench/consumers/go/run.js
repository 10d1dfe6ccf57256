// Sets Breakwater's verdicts beside the errors of a generated consumer. It takes pairs of module folders, old then new.
// Default: the standard library of consecutive versions of Go, and two releases each of public modules.
import { execFileSync, spawnSync } from "node:child_process";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { goToolchains } from "../../../scripts/go-toolchains.js";
import { releasePairs } from "../../go/releases.js";
import { cacheFolder, cli } from "../../support.js";
import { standardLibrary } from "./standard-library.js";

const versions = ["1.22", "1.23", "1.24", "1.25", "1.26"];

const { root, bin } = goToolchains.at(-1);
const env = { ...process.env, GOROOT: root, PATH: bin + delimiter + process.env.PATH, GOTOOLCHAIN: "local" };
const options = { env, encoding: "utf8", maxBuffer: 1 << 30 };

function buildGenerator() {
  const binary = join(cacheFolder("go"), "consumer");
  const cwd = fileURLToPath(new URL("consumer", import.meta.url));
  execFileSync("go", ["build", "-buildvcs=false", "-o", binary, "."], { ...options, cwd });
  return binary;
}

function changesBetween(old, next) {
  const { stdout, stderr } = spawnSync(process.execPath, [cli, "diff", old, next, "--format", "json"], options);
  const report = stdout.startsWith("{") ? JSON.parse(stdout) : { verdict: "incomplete", problems: [stderr] };
  if (report.verdict === "incomplete") throw new Error(`${old} has no verdict: ${JSON.stringify(report.problems)}`);
  return report.changes.map((change) => ({
    ...change,
    id: change.symbol === change.scope ? change.scope : `${change.scope}.${change.symbol}`,
  }));
}

/** Whether the failed probe uses the very symbol that changed. */
function confirms({ about, wholes }, { id }) {
  return about.includes(id) || wholes.some((type) => id === type || id.startsWith(`${type}.`));
}

function judge(generator, old, next) {
  const { probes, failures } = JSON.parse(execFileSync(generator, [old, next], options));
  const changes = changesBetween(old, next);
  const reported = changes.filter(({ severity }) => severity !== "compatible");
  const breaking = changes.filter(({ severity, breaks }) => severity === "breaking" && breaks.includes("source"));
  const missed = failures.filter(
    (failure) => !reported.some((change) => confirms(failure, change) || failure.mentions.includes(change.id)),
  );
  const unconfirmed = breaking.filter((change) => !failures.some((failure) => confirms(failure, change)));
  for (const { code, error } of missed) console.log(`missed: ${code}\n    ${error}`);
  for (const { rule, id, message } of unconfirmed) console.log(`unconfirmed: ${rule} ${id}\n    ${message}`);
  return {
    pair: `${basename(old)} to ${basename(next)}`,
    probes,
    errors: failures.length,
    missed: missed.length,
    changes: changes.length,
    review: reported.filter(({ severity }) => severity === "review").length,
    breaking: breaking.length,
    unconfirmed: unconfirmed.length,
  };
}

const named = process.argv.slice(2);
const pairs =
  named.length > 0
    ? named.flatMap((folder, index) => (index % 2 === 1 ? [[named[index - 1], folder]] : []))
    : [
        ...releasePairs(),
        ...versions.slice(1).map((version, index) => [versions[index], version].map(standardLibrary)),
      ];
const generator = buildGenerator();
const rows = pairs.map((pair) => judge(generator, ...pair));
console.table(rows);
const total = (column) => rows.reduce((sum, row) => sum + row[column], 0);
if (total("missed") > 0 || total("unconfirmed") > 0.02 * total("breaking")) process.exitCode = 1;
