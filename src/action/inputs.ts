import { getInput } from "@actions/core";
import { defaultLabel } from "../model/config.js";
import { type DeclaredBumpMode, declaredBumpModes } from "../model/declaration.js";
import { type FailOn, failOnChoices, type Share } from "../model/report.js";
import { BreakwaterError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";

const modes = ["check", "share", "merge", "publish"] as const;

export interface Inputs {
  token: string;
  label: string;
  failOn: FailOn;
  config?: string;
  labelScope: "changes" | "pull-request";
  approvers: string[];
  against?: string;
  checkVersion: boolean;
  declaredBump: DeclaredBumpMode;
  mode: (typeof modes)[number];
  projects: string[];
  shard?: Share["shard"];
  name: string;
  reports?: string;
  workingDirectory: string;
  comment: boolean;
  checkRun: boolean;
  cache: boolean;
}

export function readInputs(): Inputs {
  const against = optional("against");
  const [projects, shard, name] = [list("projects"), readShard(), readName()];
  const checkVersion = flag("check-version", false);
  if (checkVersion && !against)
    throw invalid("check-version", 'It needs a release to compare with. Also set "against".');
  const declaredBump = choice("declared-bump", declaredBumpModes, "note");
  if (declaredBump === "require" && against)
    throw invalid("declared-bump", 'With "against", use "check-version" instead.');
  const approvers = list("approvers").flatMap((entry) => entry.split(/\s+/));
  if (approvers.some((entry) => entry.includes("/"))) {
    throw invalid(
      "approvers",
      "A workflow's token cannot read teams. List their members, or a role such as role:maintain.",
    );
  }
  return {
    token: getInput("token"),
    label: optional("label") ?? defaultLabel,
    failOn: choice("fail-on", failOnChoices, against ? "breaking" : "any"),
    config: optional("config"),
    labelScope: choice("label-scope", ["changes", "pull-request"], "changes"),
    approvers,
    against,
    checkVersion,
    // The changes since a release are not all this pull request's.
    declaredBump: against ? "off" : declaredBump,
    mode: choice("mode", modes, shard || (projects.length > 0 && !name) ? "share" : "check"),
    projects,
    shard,
    name,
    reports: optional("reports"),
    workingDirectory: optional("working-directory") ?? ".",
    comment: flag("comment", true),
    checkRun: flag("check-run", true),
    cache: flag("cache", true),
  };
}

function invalid(name: string, hint: string): BreakwaterError {
  return new BreakwaterError(`The input "${name}" cannot be "${getInput(name)}". ${hint}`);
}

function optional(name: string): string | undefined {
  return getInput(name) || undefined;
}

function list(name: string): string[] {
  return getInput(name)
    .split(/[,\r\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
}

function choice<Choice extends string>(name: string, choices: readonly Choice[], usual: Choice): Choice {
  const value = optional(name)?.toLowerCase() ?? usual;
  const chosen = choices.find((candidate) => candidate === value);
  if (!chosen) throw invalid(name, `Use one of ${choices.join(", ")}.${didYouMean(value, choices)}`);
  return chosen;
}

function flag(name: string, usual: boolean): boolean {
  return choice(name, ["true", "false"], usual ? "true" : "false") === "true";
}

function readShard(): Share["shard"] {
  const value = optional("shard");
  if (!value) return undefined;
  const [index = 0, count = 0] = /^(\d{1,3})\s*\/\s*(\d{1,3})$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw invalid("shard", "Use this job's number, starting at 1, and the total number of jobs, such as 2/4.");
  return { index, count };
}

/** The name goes into the comment's marker, artifact names and a shell command. */
function readName(): string {
  const name = getInput("name");
  if (!/^[\w .-]{0,60}$/.test(name))
    throw invalid("name", "Use up to 60 letters, digits, spaces, dots, hyphens and underscores.");
  return name;
}
