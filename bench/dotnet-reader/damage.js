// Damages copies of the given assemblies with a seeded generator, and compares each copy with its original.
// Every trial must end in a report or a BreakwaterError, within seconds, under the heap that this script is given:
//   node --max-old-space-size=512 bench/dotnet-reader/damage.js [--trials N] A.dll B.dll ...
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { dist } from "../support.js";

const { BreakwaterError, compare, list } = await import(pathToFileURL(join(dist, "index.js")).href);
const options = { trials: { type: "string", default: "200" } };
const { values, positionals: files } = parseArgs({ options, allowPositionals: true });

const flip = (start, length) => (bytes, numbers) => {
  for (const number of numbers) bytes[start(bytes) + (number % length(bytes))] ^= 1 + (number % 251);
  return bytes;
};
const metadataStart = (bytes) => bytes.indexOf("BSJB");
const metadataLength = (bytes) => bytes.length - metadataStart(bytes);
const damages = [
  (bytes, [number]) => bytes.subarray(0, number % bytes.length),
  flip(
    () => 0,
    () => 1024,
  ),
  // The stream headers and the tables' row counts.
  flip(metadataStart, () => 256),
  flip(metadataStart, metadataLength),
  flip(metadataStart, (bytes) => metadataLength(bytes) >> 3),
];

async function outcomeOf(original, damaged) {
  try {
    await list(damaged);
    await compare(original, damaged);
    return "result";
  } catch (error) {
    if (error instanceof BreakwaterError && error.message.includes(basename(damaged))) return "clear error";
    console.error(error);
    process.exitCode = 1;
    return "crash";
  }
}

const folder = mkdtempSync(join(tmpdir(), "breakwater-damage-"));
console.log("| assembly | results | clear errors | crashes | slowest trial |\n| --- | --- | --- | --- | --- |");
for (const file of files) {
  const counts = { result: 0, "clear error": 0, crash: 0 };
  const numbers = fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 8 });
  const damaged = join(folder, basename(file));
  let slowest = 0;
  for (const [trial, chosen] of fc.sample(numbers, { seed: 1, numRuns: Number(values.trials) }).entries()) {
    writeFileSync(damaged, damages[trial % damages.length](readFileSync(file), chosen));
    const start = performance.now();
    counts[await outcomeOf(file, damaged)]++;
    slowest = Math.max(slowest, performance.now() - start);
  }
  console.log(`| ${basename(file)} | ${Object.values(counts).join(" | ")} | ${(slowest / 1000).toFixed(1)} s |`);
}
rmSync(folder, { recursive: true });
