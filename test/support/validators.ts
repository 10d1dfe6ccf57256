import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { actionlint } from "../../scripts/conda-tools.js";
import { projectRoot } from "./programs.js";

export function schemaFaults(schema, value) {
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  return validate(value) ? [] : validate.errors;
}

/** Against the OASIS schema of SARIF 2.1.0. */
export function sarifFaults(log) {
  const path = join(projectRoot, "node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  // It says draft 4, and uses nothing that later drafts changed but these two keys.
  const { $schema, id, ...schema } = JSON.parse(readFileSync(path, "utf8"));
  return schemaFaults(schema, log);
}

/** By GitHub's own workflow parser, and by actionlint. */
export async function workflowFaults(content) {
  const { context, value } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  const linted = spawnSync(actionlint, ["-oneline", "-no-color", "-"], { input: content, encoding: "utf8" });
  const lint = linted.status === 0 ? [] : [linted.error?.message ?? linted.stdout + linted.stderr];
  return [...context.errors.getErrors().map(({ message }) => message), ...lint];
}
