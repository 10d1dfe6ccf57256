import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../../test/support/folders.js";
import { runProgram } from "../../test/support/programs.js";

/**
 * Times a whole process, and fails unless its output matches `expected`, so that an error cannot pose as speed.
 * GNU time gives the peak memory of the largest process that it started.
 */
export async function measure([command, ...args], expected, options = {}) {
  const usage = join(folderWith(), "usage");
  const start = performance.now();
  const { stdout, stderr } = await runProgram(
    "/usr/bin/time",
    ["-f", "peak %M", "-o", usage, command, ...args],
    options,
  );
  const seconds = (performance.now() - start) / 1000;
  if (!expected.test(stdout + stderr))
    throw new Error(`${command} ${args.join(" ")} failed:\n${(stdout + stderr).slice(-2000)}`);
  return { seconds, megabytes: Number(/peak (\d+)/.exec(readFileSync(usage, "utf8"))[1]) / 1024 };
}

/** Several processes, one after the other, as one. */
export async function inSequence(...runs) {
  const results = [];
  for (const run of runs) results.push(await run());
  return {
    seconds: results.reduce((sum, { seconds }) => sum + seconds, 0),
    megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
  };
}

const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

/** Runs the two in turn, after a round that warms the file cache, and gives the medians and the median ratio. */
export async function interleave({ ours, theirs }, rounds) {
  const results = [];
  for (let round = 0; round <= rounds; round++) results.push({ ours: await ours(), theirs: await theirs?.() });
  const kept = results.slice(1);
  const summary = (side) => ({
    seconds: median(kept.map((result) => result[side].seconds)),
    megabytes: median(kept.map((result) => result[side].megabytes)),
  });
  if (!theirs) return { ours: summary("ours") };
  return {
    ours: summary("ours"),
    theirs: summary("theirs"),
    ratio: median(kept.map((one) => one.theirs.seconds / one.ours.seconds)),
  };
}
