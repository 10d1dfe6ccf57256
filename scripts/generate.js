// Writes the rule reference and the JSON Schemas from the source. With --check it fails when they are not current.
import { join } from "node:path";
import { parseArgs } from "node:util";
import * as z from "zod/mini";
import { coreRules } from "../src/core/rules/projects.ts";
import { configSchema } from "../src/formats/config-file.ts";
import { reportSchema } from "../src/formats/report-file.ts";
import { registrations } from "../src/languages/index.ts";
import { emitFolder, root } from "./generated-files.js";

const cell = (text) =>
  text.replace(/`[^`]*`|[<*_]/g, (part) => (part.length > 1 ? part : `\\${part}`)).replaceAll("|", "\\|");

function rulePage(title, rules) {
  const rows = rules.map(({ id, severity, breaks, reason, advice }) => [
    `\`${id}\``,
    severity,
    breaks.join(", "),
    cell(reason),
    cell(advice),
  ]);
  const table = [["rule", "severity", "breaks", "why", "advice"], Array(5).fill("---"), ...rows].map(
    (row) => `| ${row.join(" | ")} |`,
  );
  const introduction =
    "Generated from the rules by `npm run generate`. The severity is the usual one; a case can be graded otherwise.";
  return `# ${title}\n\n${introduction}\n\`breakwater explain RULE\` prints a row.\n\n${table.join("\n")}\n`;
}

function schemaFile(title, schema) {
  return `${JSON.stringify({ title, ...z.toJSONSchema(schema, { io: "input", target: "draft-7" }) }, null, 2)}\n`;
}

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const options = { check: values.check, command: "npm run generate" };

const pages = new Map([["core.md", rulePage("Rules for projects and targets", coreRules)]]);
for (const { id, name, load } of registrations) pages.set(`${id}.md`, rulePage(`${name} rules`, (await load()).rules));
emitFolder(join(root, "docs/rules"), pages, options);

const schemas = [
  ["config.schema.json", schemaFile("Breakwater config", configSchema)],
  ["report.schema.json", schemaFile("Breakwater report", reportSchema)],
];
emitFolder(join(root, "schemas"), new Map(schemas), options);
