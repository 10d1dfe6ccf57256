// Writes the rule pages and examples, the JSON Schemas and the README's tables. With --check it fails when they are not current.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { parse } from "yaml";
import * as z from "zod/mini";
import { coreRules } from "../src/model/core-rules.ts";
import { configSchema } from "../src/formats/config-file.ts";
import { reportSchema } from "../src/formats/report-file.ts";
import { registrations } from "../src/languages/index.ts";
import { breaksPhrase } from "../src/report/wording.ts";
import { emitFile, emitFolder, root } from "./generated-files.js";
import { ruleExamples } from "./rule-examples.js";

const codeLanguages = { dotnet: "csharp", go: "go", typescript: "ts" };
const text = (words) => words.replace(/`[^`]*`|[<*_]/g, (part) => (part.length > 1 ? part : `\\${part}`));

function rulePage(title, rules, examples, language) {
  const sections = rules.flatMap((rule) => {
    const { before, after } = examples[rule.id];
    return [
      `## \`${rule.id}\``,
      `**Severity:** ${rule.severity}. ${breaksPhrase(rule)}`.trim(),
      text(rule.reason),
      `\`\`\`${language}\n// Before\n${before}\n\n// After\n${after}\n\`\`\``,
      `**Advice:** ${text(rule.advice)}`,
    ];
  });
  const introduction =
    "Each rule has a default severity, and can grade a particular change differently. `breakwater explain RULE` prints the same information. `npm run generate` writes this page from the rules and their fixtures.";
  return `${[`# ${title}`, introduction, ...sections].join("\n\n")}\n`;
}

async function readme() {
  const path = join(root, "README.md");
  const action = parse(readFileSync(join(root, "action.yml"), "utf8"));
  const row = ([name, { description, default: value }]) =>
    `| \`${name}\` | ${description}${value === undefined ? "" : ` Default: \`${value}\`.`} |`;
  const filled = readFileSync(path, "utf8").replace(
    /(<!-- Generated from action.yml: (\w+) -->)[^]*?(?=<!-- End of)/g,
    (_, start, key) =>
      [start, "", "| Name | Description |", "| --- | --- |", ...Object.entries(action[key]).map(row), "", ""].join(
        "\n",
      ),
  );
  return format(filled, { ...(await resolveConfig(path)), filepath: path });
}

function schemaFile(title, schema) {
  return `${JSON.stringify({ title, ...z.toJSONSchema(schema, { io: "input", target: "draft-7" }) }, null, 2)}\n`;
}

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const options = { check: values.check, command: "npm run generate" };

const examples = await ruleExamples("core", coreRules);
const pages = new Map([["core.md", rulePage("Rules for projects and targets", coreRules, examples, "text")]]);
for (const { id, name, load } of registrations) {
  const { rules } = await load();
  Object.assign(examples, await ruleExamples(`languages/${id}`, rules));
  pages.set(`${id}.md`, rulePage(`${name} rules`, rules, examples, codeLanguages[id]));
}
emitFolder(join(root, "docs/rules"), pages, options);
emitFile(join(root, "src/cli/rule-examples.json"), `${JSON.stringify(examples, null, 2)}\n`, options);
emitFile(join(root, "README.md"), await readme(), options);

const schemas = [
  ["config.schema.json", schemaFile("Breakwater config", configSchema)],
  ["report.schema.json", schemaFile("Breakwater report", reportSchema)],
];
emitFolder(join(root, "schemas"), new Map(schemas), options);
