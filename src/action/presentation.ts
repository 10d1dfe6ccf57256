import { isAbsolute, relative } from "node:path";
import { registrations } from "../languages/index.js";
import type { Change } from "../model/change.js";
import type { Report } from "../model/report.js";
import { type Guidance, renderMarkdown } from "../report/markdown.js";
import { assetPath } from "../support/assets.js";
import { forwardSlashes } from "../support/files.js";
import { sha256 } from "../support/hash.js";
import type { Job } from "./job.js";
import { patchFile } from "./transfer.js";

/** A report, and all that is said about it beside its own content. */
export interface Presented {
  report: Report;
  /** In place of the verdict's usual words. */
  title?: string;
  /** The artifact that holds the updated baselines. */
  patch?: { run: number; name: string };
}

/** The Markdown of the comment, the summary and the check run, within a size. */
export function markdownOf(job: Job, { report, title, patch }: Presented): (maxBytes: number) => string {
  const { inputs, github, serverUrl } = job;
  const guidance: Guidance = {
    label: inputs.label,
    updateCommand: updateCommand(job),
    patchCommand: patch && `gh run download ${patch.run} -n ${quoted(patch.name)} && git apply ${patchFile}`,
  };
  const files =
    report.pullRequest &&
    `${serverUrl}/${github.repo.owner}/${github.repo.repo}/pull/${report.pullRequest.number}/files`;
  // Unlike a link to a commit, this one stays the same from push to push.
  const linkTo = ({ location, kind }: Change) =>
    files && location
      ? `${files}#diff-${sha256(location.path)}${kind === "removed" ? "L" : "R"}${location.line}`
      : undefined;
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref = "" } = process.env;
  const linkToRule = repository
    ? (rule: string) =>
        `${serverUrl}/${repository}/blob/${encodeURIComponent(ref) || "HEAD"}/docs/rules/${rulePage(rule)}`
    : undefined;
  return (maxBytes) => renderMarkdown(report, { guidance, name: inputs.name, title, linkTo, linkToRule, maxBytes });
}

/** Each language has a page, on which each rule has a heading. */
function rulePage(rule: string): string {
  const page = registrations.find(({ rulePrefix }) => rule.startsWith(`${rulePrefix}/`))?.id ?? "core";
  return `${page}.md#${rule.replace("/", "")}`;
}

/** Runs this very version of Breakwater, on a machine that has only Node.js and git. */
function updateCommand({ inputs, serverUrl, context }: Job): string {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  const inCheckout = relative(context.cwd, assetPath("cli.js"));
  let program = "breakwater";
  // From version 12 on, npm refuses a package from git unless it is allowed.
  if (repository)
    program = `npx --yes --allow-git=root ${quoted(`git+${serverUrl}/${repository}.git${ref ? `#${ref}` : ""}`)}`;
  else if (!inCheckout.startsWith("..") && !isAbsolute(inCheckout))
    program = `node ${quoted(forwardSlashes(inCheckout))}`;
  const config = inputs.config ? ["--config", quoted(inputs.config)] : [];
  return [program, "update", ...config, ...inputs.projects.flatMap((pattern) => ["--project", quoted(pattern)])].join(
    " ",
  );
}

function quoted(word: string): string {
  return /^[\w@:/.+#=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
