// Sets Breakwater's verdicts beside the errors of a generated consumer. It takes names from releases.js. Default: all.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cli } from "../../support.js";
import { node } from "../../typescript/support.js";
import { consumerErrors } from "./consumer.js";
import { projectWith, releases } from "./releases.js";
import { disagreements } from "./verdicts.js";

const generator = createHash("sha256");
for (const file of ["consumer.js", "probes.js", "program.js", "spelling.js"])
  generator.update(readFileSync(new URL(file, import.meta.url)));
const stamp = generator.digest("hex").slice(0, 12);

/** The errors depend only on the two releases and the generator, so they are kept between runs. */
function errorsBetween(name, oldProject, newProject) {
  const path = join(newProject, `errors-${stamp}.json`);
  if (!existsSync(path)) writeFileSync(path, JSON.stringify(consumerErrors(name, oldProject, newProject)));
  return JSON.parse(readFileSync(path, "utf8"));
}

function changesBetween(name, projects) {
  const folders = projects.map((project) => join(project, "node_modules", name));
  const { stdout, stderr, megabytes } = node([cli, "diff", ...folders, "--format", "json"]);
  if (!stdout.startsWith("{")) throw new Error(`${name} has no verdict: ${stderr}`);
  const { changes, problems } = JSON.parse(stdout);
  const failure = problems.find(({ kind }) => kind === "failed");
  if (failure) throw new Error(`${name} has no verdict: ${failure.message}`);
  return { changes, megabytes };
}

function judge({ name, old, next, peers }) {
  const projects = [old, next].map((version) => projectWith(name, version, peers));
  const { generated, probes, failures: all } = errorsBetween(name, ...projects);
  // Only unusual code mocks what the library makes, or spells out the library's version as a type.
  const failures = all.filter(({ isMock, code }) => !isMock && !code.startsWith(`const result: "${old}" = `));
  const { changes, megabytes } = changesBetween(name, projects);
  const { breaking, missed, unconfirmed } = disagreements(changes, failures);
  for (const { code, error } of missed) console.log(`missed in ${name}: ${code}\n    ${error}`);
  for (const { rule, symbol, message } of unconfirmed)
    console.log(`unconfirmed in ${name}: ${rule} ${symbol}\n    ${message}`);
  return {
    pair: `${name} ${old}, ${next}`,
    generated,
    probes,
    errors: failures.length,
    unusual: all.length - failures.length,
    missed: missed.length,
    changes: changes.length,
    review: changes.filter(({ severity }) => severity === "review").length,
    breaking: breaking.length,
    unconfirmed: unconfirmed.length,
    megabytes,
  };
}

const named = process.argv.slice(2);
const rows = releases.filter(({ name }) => named.length === 0 || named.includes(name)).map(judge);
console.table(rows);
const total = (column) => rows.reduce((sum, row) => sum + row[column], 0);
const confirmed = total("breaking") - total("unconfirmed");
console.log(`${total("missed")} of ${total("errors")} errors are not matched by a change.`);
console.log(`${confirmed} of ${total("breaking")} breaking changes are confirmed by an error.`);
if (total("missed") > 0 || total("unconfirmed") > 0.05 * total("breaking")) process.exitCode = 1;
