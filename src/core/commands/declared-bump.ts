import { judge } from "../../gate/verdict.js";
import { bumpOf } from "../../gate/version.js";
import { type Change, forEachProject } from "../../model/change.js";
import {
  type Changesets,
  type Declarations,
  type DeclaredBumpMode,
  highestLevel,
  type ReleaseLevel,
  releaseLevels,
} from "../../model/declaration.js";
import type { Report, Violation } from "../../model/report.js";
import { groupBy, unique } from "../../support/collections.js";
import { messageOf } from "../../support/errors.js";
import { andMore, firstLine } from "../../support/text.js";

/** Compares the version that a pull request declares with the one that its changes call for. */
export async function withDeclaredBump(
  report: Report,
  mode: DeclaredBumpMode,
  declarations: Declarations,
): Promise<Report> {
  if (mode === "off") return report;
  const isRequired = mode === "require";
  const shortfalls: Violation[] = [];
  const errors: string[] = [];
  try {
    const changesets = await declarations.changesets();
    errors.push(...changesets.errors);
    if (errors.length === 0)
      shortfalls.push(...(await shortfallsOf(report.changes, changesets, declarations, isRequired)));
  } catch (error) {
    if (isRequired) errors.push(`The declared version could not be read. ${messageOf(error)}`);
  }
  if (!isRequired) {
    const lines = [...errors, ...shortfalls.map(({ message }) => firstLine(message))];
    return { ...report, notes: unique([...lines, ...report.notes]) };
  }
  // The shares of a matrix may have reported the same.
  const isNew = ({ message }: Pick<Violation, "message">) =>
    ![...report.problems, ...report.violations].some((known) => known.message === message);
  const problems = errors.map((message) => ({ project: null, kind: "failed" as const, message }));
  return judge({
    ...report,
    problems: [...report.problems, ...problems.filter(isNew)],
    violations: [...report.violations, ...shortfalls.filter(isNew)],
  });
}

function isBelow(declared: ReleaseLevel | undefined, changes: readonly Change[]): boolean {
  return releaseLevels.indexOf(declared ?? "none") > releaseLevels.indexOf(bumpOf(changes));
}

function release(level: ReleaseLevel): string {
  return level === "none" ? "no release" : `a ${level} release`;
}

async function shortfallsOf(
  changes: readonly Change[],
  changesets: Changesets,
  declarations: Declarations,
  isRequired: boolean,
): Promise<Violation[]> {
  const managed = new Map(changesets.projects.map((project) => [project.name, project]));
  const projects = [...groupBy(changes.flatMap(forEachProject), ({ project }) => project)]
    .map(([name, own]) => ({ name, changes: own, ...managed.get(name) }))
    .filter(({ isIgnored }) => !isIgnored);
  const conventional = projects.some(({ level }) => !level) ? await conventionalLevel(declarations) : undefined;
  const tooLow = projects.filter(
    ({ level = conventional?.level, changes }) => (level ?? isRequired) && isBelow(level, changes),
  );

  const kindOf = ({ name, level }: (typeof projects)[number]) =>
    level ? "declared" : managed.has(name) ? "missing" : "other";
  const violations: Violation[] = [];
  for (const [kind, group] of groupBy(tooLow, kindOf)) {
    const needed = bumpOf(group.flatMap((project) => project.changes)) === "major" ? "major" : "minor";
    const declared = conventional?.level
      ? `${conventional.source} ${release(conventional.level)}`
      : "The pull request declares no version";
    const shortfall = `${declared}, but the API changes call for a ${needed} version.`;
    const entries = group.map(({ name, changes }) => `${JSON.stringify(name)}: ${bumpOf(changes)}`);
    const changeset = ["---", ...entries, "---"].map((line) => `\n+ ${line}`).join("");
    const levels = group.map(({ name, level = "none" }) => `${release(level)} of ${name}`);
    const messages = {
      declared: () =>
        `The changesets declare ${andMore(levels)}, but the API changes call for ${andMore(entries)}.${changeset}`,
      missing: () => `${shortfall} Add a changeset with ${andMore(entries)}.${changeset}`,
      other: async () => `${shortfall} ${await howToDeclare(needed, conventional?.title)}`,
    };
    violations.push({ project: andMore(group.map(({ name }) => name)), message: await messages[kind]() });
  }
  return violations;
}

async function conventionalLevel(declarations: Declarations) {
  const { levelOfDescription, levelOfMessage } = await import("../../formats/conventional-commit.js");
  const description = await declarations.description?.();
  const described = description && levelOfDescription(description.title, description.body);
  // The body can only declare a major version, which is never too low, so a shortfall is always the title's.
  if (described) return { level: described, source: "The title declares", title: description.title };
  const level = highestLevel((await declarations.commitMessages()).map(levelOfMessage));
  return { level, source: "The commits declare", title: description?.title };
}

async function howToDeclare(level: "major" | "minor", title: string | undefined): Promise<string> {
  const { titleDeclaring } = await import("../../formats/conventional-commit.js");
  return title === undefined
    ? `Start a commit message with "${level === "major" ? "feat!:" : "feat:"}".`
    : `Change the title to "${titleDeclaring(level, title)}".`;
}
