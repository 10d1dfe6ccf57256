// Compares Breakwater with apidiff on apidiff's own test data and on releases of public modules, and checks that real
// modules list and equal a copy of themselves. Given two module folders, it compares the two tools on those instead.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { goToolchains } from "../../scripts/go-toolchains.js";
import { cli } from "../support.js";
import { breakwaterDiff, buildApidiff, cache, debianModules, installedSource, moduleCopy, run } from "./debian.js";
import { releasePairs } from "./releases.js";
import { compareTools, describe } from "./verdicts.js";

/** The test data is one file, in which comments say which side the following lines belong to. */
function splitTestData() {
  const text = readFileSync(join(installedSource("golang.org/x/exp/apidiff"), "testdata", "tests.go"), "utf8");
  return ["old", "new"].map((side) => {
    let current = "both";
    const lines = text.split("\n").filter((line) => {
      current = /^\s*\/\/ (old|new|both)$/.exec(line)?.[1] ?? current;
      return current === "both" || current === side;
    });
    const folder = join(cache, `testdata-${side}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "go.mod"), "module example.com/p\n\ngo 1.19\n");
    writeFileSync(join(folder, "p.go"), lines.join("\n"));
    return folder;
  });
}

function printAgreement(old, next) {
  const { rows, differences } = compareTools(buildApidiff(), old, next);
  console.log(`${rows.length} names changed; the verdicts differ on ${differences.length}.`);
  for (const row of differences) console.log(describe(row));
}

function printReleases() {
  const apidiff = buildApidiff();
  const table = releasePairs().map(([old, next]) => {
    const { rows } = compareTools(apidiff, old, next, goToolchains.at(-1));
    const breaks = rows.filter((row) => row.apidiff === "incompatible");
    const onlyApidiff = breaks.filter((row) => row.breakwater !== "incompatible");
    for (const row of onlyApidiff) console.log(describe(row));
    return { pair: `${basename(old)} to ${basename(next)}`, breaks: breaks.length, onlyApidiff: onlyApidiff.length };
  });
  console.table(table);
}

function printCopies() {
  const rows = Object.keys(debianModules).map((module) => {
    const [old, next] = ["old", "new"].map((side) => moduleCopy(module, side));
    const lines = run(process.execPath, [cli, "list", old])
      .split("\n")
      .filter((line) => /^[^#]/.test(line));
    const { changes, problems } = breakwaterDiff(old, next);
    if (changes.length + problems.length > 0) process.exitCode = 1;
    const packages = lines.filter((line) => line.includes(": package ")).length;
    return { module, packages, lines: lines.length, changes: changes.length, problems: problems.length };
  });
  console.table(rows);
}

const folders = process.argv.slice(2);
printAgreement(...(folders.length === 2 ? folders : splitTestData()));
if (folders.length !== 2) {
  printReleases();
  printCopies();
}
