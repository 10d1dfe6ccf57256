import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { createProgram } from "../src/cli/program.js";
import { allRules } from "../src/core/languages.js";
import { parseConfig } from "../src/formats/config-file.js";
import { parseSuppressions } from "../src/formats/suppression-file.js";
import { projectRoot } from "./support/programs.js";
import { workflowFaults } from "./support/validators.js";

const read = (path) => readFileSync(join(projectRoot, path), "utf8");
const filesIn = (folder) => readdirSync(join(projectRoot, folder)).map((name) => `${folder}/${name}`);
const pages = ["README.md", ...filesIn("docs").filter((path) => path.endsWith(".md"))];
const action = parse(read("action.yml"));
const yamlBlocks = pages.flatMap((page) => read(page).match(/(?<=^```yaml\n).*?(?=^```)/gms) ?? []);
const workflows = [...yamlBlocks.filter((block) => /^jobs:/m.test(block)), ...filesIn(".github/workflows").map(read)];

/** The first word of each row in the tables of a section. */
function documented(page, heading) {
  const section = read(page)
    .split(/^(?=## )/m)
    .find((text) => text.startsWith(heading));
  return section.match(/(?<=^\| `)[^` ]+/gm).sort();
}

function keysOf(schema, prefix = "") {
  return Object.entries(schema.properties).flatMap(([key, value]) => {
    if (value.properties) return keysOf(value, `${key}.`);
    const entry = [value.items, ...(value.items?.anyOf ?? [])].find((choice) => choice?.properties);
    return [prefix + key, ...(entry ? keysOf(entry, `${key}.`) : [])];
  });
}

test("the documented inputs and outputs are the action's, and it reads each input", () => {
  expect(documented("docs/action.md", "## Inputs")).toEqual(Object.keys(action.inputs).sort());
  expect(documented("docs/action.md", "## Outputs")).toEqual(Object.keys(action.outputs).sort());
  const readByCode = read("src/action/inputs.ts").match(/(?<=\b(getInput|optional|list|choice|flag)\(")[\w-]+/g);
  expect([...new Set(readByCode)].sort()).toEqual(Object.keys(action.inputs).sort());
});

test("the documented commands and flags are the command line's", () => {
  const { commands } = createProgram();
  const flags = new Set(commands.flatMap(({ options }) => options.map(({ long }) => long)));
  expect(documented("docs/cli.md", "# ")).toEqual(commands.map((command) => command.name()).sort());
  expect(documented("docs/cli.md", "## Flags")).toEqual([...flags].sort());
  for (const [line, name] of pages.flatMap((page) => [...read(page).matchAll(/(?<=^|`)breakwater (\w+)[^`\n]*/gm)])) {
    const known = commands.find((command) => command.name() === name).options.map(({ long }) => long);
    expect(known, line).toEqual(expect.arrayContaining(line.match(/--[\w-]+/g) ?? []));
  }
});

test("the documented config keys are the schema's, and the examples parse", () => {
  expect(documented("docs/config.md", "# ")).toEqual(keysOf(JSON.parse(read("schemas/config.schema.json"))).sort());
  for (const block of yamlBlocks.filter((text) => !/uses:/.test(text))) {
    expect(
      () => (/^suppressions:\n/m.test(block) ? parseSuppressions : parseConfig)(block, "the example"),
      block,
    ).not.toThrow();
  }
});

test("every workflow is valid, names its permissions and uses only inputs that exist", async () => {
  expect(await workflowFaults("on: push\njobs:\n  a:\n    step: []\n")).not.toEqual([]);
  for (const text of workflows) {
    expect(await workflowFaults(text), text).toEqual([]);
    const { permissions, jobs } = parse(text);
    expect(permissions, text).toBeTypeOf("object");
    const ours = Object.values(jobs).flatMap(({ steps }) =>
      steps.filter(({ uses }) => /breakwater@|^\.\/$/.test(uses)),
    );
    expect(Object.keys(action.inputs)).toEqual(
      expect.arrayContaining(ours.flatMap((step) => Object.keys(step.with ?? {}))),
    );
  }
  expect(workflows).toEqual(expect.arrayContaining(filesIn("src/cli/workflows").map(read)));
});

test("every rule id and link in the docs exists, and the README lists every page", async () => {
  const ids = (await allRules()).map(({ id }) => id);
  for (const page of pages) {
    const named = read(page).match(/(?<=`)(core|dotnet|ts)\/[a-z]+(-[a-z]+)+(?=`)/g) ?? [];
    expect(
      named.filter((id) => !ids.includes(id)),
      page,
    ).toEqual([]);
    const links = read(page).match(/(?<=\]\()(?!https?:|#)[^)#\s]+/g) ?? [];
    expect(
      links.filter((link) => !existsSync(join(projectRoot, dirname(page), link))),
      page,
    ).toEqual([]);
    if (page !== "README.md") expect(read("README.md")).toContain(`(${page})`);
  }
});
