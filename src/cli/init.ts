import { join } from "node:path";
import { readConfig } from "../core/config/config.js";
import { librariesOf, noProjectError } from "../core/discover/discovery.js";
import { asSkipped } from "../gate/coverage.js";
import { defaultLabel } from "../model/config.js";
import { omissionLines } from "../report/coverage.js";
import { printable } from "../report/wording.js";
import { assetPath } from "../support/assets.js";
import { BreakwaterError } from "../support/errors.js";
import { forwardSlashes, kindOfPath, readText, writeText } from "../support/files.js";
import { currentBuild } from "../support/version.js";
import { Repository } from "../git/repository.js";
import { openRepository, outdatedBaselines } from "./repository-commands.js";
import type { CommonFlags } from "./context.js";
import { checkWorkflow, commentWorkflow, placeholderAction } from "./workflow.js";

export interface InitFlags extends CommonFlags {
  action?: string;
  baselines?: boolean;
  forks?: boolean;
}

export async function init(flags: InitFlags): Promise<void> {
  if (flags.action && !/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(flags.action)) {
    throw new BreakwaterError(
      `--action cannot be "${flags.action}". Use owner/repository@ref, or a path that starts with ./`,
    );
  }
  const { repository, working, config } = await openRepository(flags);
  const { projects, skipped } = await librariesOf(working, await readConfig(working, config));
  if (projects.length === 0) throw noProjectError(skipped);
  const action = flags.action ?? (await ownOrigin()) ?? placeholderAction;
  const plan = {
    action,
    branch: await mainBranch(repository),
    config: config && forwardSlashes(config),
    tree: working,
    projects,
  };
  const files = [
    { path: ".github/workflows/api.yml", text: await checkWorkflow(plan) },
    ...(flags.forks ? [{ path: ".github/workflows/api-comment.yml", text: await commentWorkflow(plan) }] : []),
    ...(flags.baselines ? await outdatedBaselines(flags) : []),
  ];

  const say = (line: string) => process.stdout.write(`${printable(line)}\n`);
  for (const { name, path } of projects) say(`Found ${name} (${path})`);
  for (const line of omissionLines(skipped.map(asSkipped))) say(line.trim());
  for (const { path, text } of files) {
    const exists = await kindOfPath(join(repository.root, path));
    if (!exists) await writeText(join(repository.root, path), text);
    say(exists ? `Kept ${path}, which already exists` : `Wrote ${path}`);
  }
  if (action === placeholderAction)
    say("In the workflow, replace YOUR_ORG with the account that owns your copy of Breakwater.");
  say(`Next: commit these files, create the label "${defaultLabel}", and make the job "public-api" a required check.`);
}

async function mainBranch(repository: Repository): Promise<string> {
  const remote = await repository.attempt(["symbolic-ref", "--short", "refs/remotes/origin/HEAD"]);
  if (remote.status === 0) return remote.stdout.trim().replace(/^origin\//, "");
  for (const name of ["main", "master"]) if (await repository.commitOf(name)) return name;
  return (await repository.attempt(["symbolic-ref", "--short", "HEAD"])).stdout.trim() || "main";
}

/** The GitHub repository that this copy was installed or cloned from, as a workflow names it. */
async function ownOrigin(): Promise<string | undefined> {
  const lock = (await readText(assetPath("..", "..", ".package-lock.json"))) ?? "";
  const installedFrom = /"node_modules\/breakwater": \{[^}]*?"resolved": "(git[^"]+)"/.exec(lock)?.[1];
  const clonedFrom = async () =>
    (await kindOfPath(assetPath("..", ".git"))) &&
    (await new Repository(assetPath("..")).attempt(["remote", "get-url", "origin"])).stdout;
  const name = /github\.com[:/]([\w.-]+\/[\w.-]+?)(\.git)?(#\w+)?$/.exec(
    (installedFrom ?? (await clonedFrom()) ?? "").trim(),
  )?.[1];
  return name && `${name}@v${currentBuild().version.split(".")[0]}`;
}
