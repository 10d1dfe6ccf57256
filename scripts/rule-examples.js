// Picks each rule's example from the fixtures that prove it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./generated-files.js";

async function fixturesOf(language) {
  const folder = join(root, "test/languages", language, "rules/fixtures");
  const files = readdirSync(folder).sort();
  const modules = await Promise.all(files.map((file) => import(pathToFileURL(join(folder, file)).href)));
  return modules
    .flatMap(Object.values)
    .flatMap((value) => (Array.isArray(value) ? value : []))
    .filter((each) => each.findings);
}

function dedented(text) {
  const [first, ...rest] = text.trim().split("\n");
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [first, ...rest.map((line) => line.slice(margin))].join("\n").replace(/(?<=\S) {2,}/g, " ");
}

/** Of several files, only those that differ, each under its name. */
function sidesOf(fixture) {
  const [before, after] = [fixture.old, fixture.new].map((code) => (typeof code === "string" ? { "": code } : code));
  const names = [...new Set([before, after].flatMap(Object.keys))].filter((name) => before[name] !== after[name]);
  const shown = (files) =>
    names
      .map(
        (name) =>
          (name.includes(".") || name === "dependency" ? `// ${name}\n` : "") +
          (dedented(files[name] ?? "") || "// (nothing)"),
      )
      .join("\n");
  return { before: shown(before), after: shown(after) };
}

/** The shortest fixture that shows the rule, preferably alone and at its usual severity. */
export async function ruleExamples(language, rules) {
  const fixtures = (await fixturesOf(language)).map((fixture) => ({ ...sidesOf(fixture), findings: fixture.findings }));
  const entries = rules.flatMap(({ id, severity }) => {
    const name = id.split("/")[1];
    const cost = ({ before, after, findings }) =>
      (findings.some((finding) => finding.startsWith(`${severity} ${name} `)) ? 0 : 1e6) +
      findings.length * 1e4 +
      before.length +
      after.length;
    const [best] = fixtures
      .filter(({ before, findings }) => before && findings.some((finding) => finding.split(" ")[1] === name))
      .sort((left, right) => cost(left) - cost(right));
    return best ? [[id, { before: best.before, after: best.after }]] : [];
  });
  return Object.fromEntries(entries);
}
