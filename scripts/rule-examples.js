// Picks each rule's example from the fixtures that prove it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./generated-files.js";

const longestLine = 140;

async function fixturesIn(testFolder) {
  const folder = join(root, "test", testFolder, "rules/fixtures");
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

/** Keeps the first and last members of a union that would not fit on a line. */
function shortened(line) {
  const members = line.split(" | ");
  if (line.length <= longestLine || members.length < 4) return line;
  return `${members[0]} | /* ${members.length - 2} more */ | ${members.at(-1)}`;
}

/** What a .NET fixture's options change about one side, which its code does not show. */
function remarksOn({ signed, renamesDependency, strict }, side) {
  return [
    signed && `// The assembly ${signed === side ? "has a" : "has no"} strong name.`,
    renamesDependency && `// The dependency is ${side === "old" ? "Dependency" : "Fork"}.dll.`,
    strict && side === "new" && "// With --strict:",
  ].filter(Boolean);
}

/** Of several files of code, only those that differ. A layout, which has no consumer, is shown whole. */
function sidesOf(fixture) {
  const isLayout = !("consumer" in fixture) && typeof fixture.old !== "string";
  const filesOf = (side) => (typeof fixture[side] === "string" ? { "": fixture[side] } : fixture[side]);
  const all = Object.keys({ ...filesOf("old"), ...filesOf("new") });
  const changed = all.filter((name) => filesOf("old")[name] !== filesOf("new")[name]);
  const shown = (side) => {
    const files = filesOf(side);
    const names = isLayout ? Object.keys(files) : changed.length > 0 ? changed : all;
    const texts = names.flatMap((name) => [
      ...(name.includes(".") || name === "dependency" ? [`// ${name}`] : []),
      ...(isLayout ? files[name] : dedented(files[name] ?? "") || "// (nothing)").split("\n").map(shortened),
    ]);
    return [...remarksOn(fixture, side), ...texts].join("\n") || "// (nothing)";
  };
  return { before: shown("old"), after: shown("new") };
}

/** The shortest fixture that shows the rule, preferably alone and at its usual severity. */
export async function ruleExamples(testFolder, rules) {
  const fixtures = (await fixturesIn(testFolder)).map((fixture) => ({ ...fixture, ...sidesOf(fixture) }));
  const entries = rules.map(({ id, severity }) => {
    const name = id.split("/")[1];
    const cost = ({ before, after, findings }) =>
      (findings.some((finding) => finding.startsWith(`${severity} ${name} `)) ? 0 : 1e6) +
      findings.length * 1e4 +
      before.length +
      after.length;
    const [best] = fixtures
      .filter(({ before, after, findings }) => before !== after && findings.some((it) => it.split(" ")[1] === name))
      .sort((left, right) => cost(left) - cost(right));
    if (!best) throw new Error(`No fixture in test/${testFolder}/rules/fixtures shows the rule ${id}. Add one.`);
    return [id, { before: best.before, after: best.after }];
  });
  return Object.fromEntries(entries);
}
