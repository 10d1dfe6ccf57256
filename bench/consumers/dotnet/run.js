// Checks .NET verdicts on pairs of published releases against generated consumers, and prints a table.
//
//   node bench/consumers/dotnet/run.js [Id:old:new ...]
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { breakwater, frameworkReferences, restore } from "../../dotnet-apicompat/releases.js";
import { cacheFolder } from "../../support.js";
import { confirms, explains } from "./match.js";
import { usualPairs } from "./releases.js";

const leastConfirmed = 0.98;

const folder = cacheFolder("dotnet-consumers");
const program = join(folder, "bin/Consumer/release/Consumer.dll");
const dotnet = (...args) => execFileSync("dotnet", args, { encoding: "utf8", maxBuffer: 1 << 30 });

/** The outcome depends only on the generator and the two releases, so it is kept. */
function runConsumer(assemblies) {
  const key = createHash("sha256").update(readFileSync(program)).update(assemblies.join()).digest("hex");
  const file = join(folder, `${key}.json`);
  if (!existsSync(file)) writeFileSync(file, dotnet(program, frameworkReferences(), ...assemblies));
  return JSON.parse(readFileSync(file, "utf8"));
}

function judge(name, { probes, failures }, changes) {
  // A change to [Experimental] API is graded as compatible, and still says what it breaks.
  const alarms = changes.filter(({ severity, breaks }) => severity !== "compatible" || breaks.length > 0);
  const unmatched = failures.filter((failure) => !alarms.some((change) => explains(failure, change)));
  const breaking = changes.filter(
    ({ severity, breaks }) => severity === "breaking" && (breaks.includes("source") || breaks.includes("binary")),
  );
  const unconfirmed = breaking.filter((change) => !failures.some((failure) => confirms(failure, change)));
  for (const { id, use, kind, message } of unmatched) {
    console.error(`${name}: unmatched ${kind} error in "${use}" of ${id}: ${message.split("\n")[0]}`);
  }
  for (const { rule, id, message } of unconfirmed) console.error(`${name}: unconfirmed ${rule} on ${id}: ${message}`);
  const binary = failures.filter(({ kind }) => kind === "binary").length;
  const confirmed = breaking.length - unconfirmed.length;
  return {
    probes,
    source: failures.length - binary,
    binary,
    unmatched: unmatched.length,
    breaking: breaking.length,
    confirmed,
  };
}

const pairs = (process.argv.length > 2 ? process.argv.slice(2) : usualPairs).map((pair) => {
  const [id, ...versions] = pair.split(":");
  return { name: `${id} ${versions.join(", ")}`, assemblies: versions.map((version) => restore(id, version)) };
});
const project = fileURLToPath(new URL("Consumer.csproj", import.meta.url));
dotnet("build", project, "--configuration", "Release", "--artifacts-path", folder, "--disable-build-servers");

const printRow = (cells) => console.log(`| ${cells.map((cell) => cell.toLocaleString("en")).join(" | ")} |`);
printRow([
  "Old and new version",
  "Probes",
  "Source errors",
  "Binary errors",
  "Unmatched errors",
  "Breaking changes",
  "Confirmed",
]);
printRow(["---", ...Array(6).fill("---:")]);
const total = {};
for (const { name, assemblies } of pairs) {
  const counts = judge(name, runConsumer(assemblies), breakwater("diff", ...assemblies, "--format", "json").changes);
  for (const [key, count] of Object.entries(counts)) total[key] = (total[key] ?? 0) + count;
  printRow([name, ...Object.values(counts)]);
}
printRow(["**Total**", ...Object.values(total)]);
if (total.unmatched > 0 || total.confirmed < leastConfirmed * total.breaking) process.exitCode = 1;
