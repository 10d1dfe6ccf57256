import { isAbsolute, join, relative, resolve } from "node:path";
import type { OutdatedBaseline } from "../core/listing/baselines.js";
import { check, type CheckResult } from "../core/commands/check.js";
import { withDeclaredBump } from "../core/commands/declared-bump.js";
import { verifyBaselines, type VerifyResult } from "../core/commands/verify.js";
import { suppressionFor } from "../gate/suppressions.js";
import { canAcceptWithBaselines, pendingChanges } from "../gate/verdict.js";
import { defaultLabel } from "../model/config.js";
import { baseUnreadable } from "../model/core-rules.js";
import type { DeclaredBumpMode } from "../model/declaration.js";
import type { FailOn, Report } from "../model/report.js";
import { printable } from "../report/wording.js";
import { BreakwaterError } from "../support/errors.js";
import { readText, writeText } from "../support/files.js";
import { plural } from "../support/text.js";
import { messagesBetween } from "../git/log.js";
import { Repository } from "../git/repository.js";
import { commitSide, workingSide } from "../git/side.js";
import { type CommonFlags, inContext } from "./context.js";
import { printReport, type ReportFlags, warnOf } from "./output.js";

interface RepositoryFlags extends CommonFlags {
  project?: string[];
}

interface CheckFlags extends RepositoryFlags {
  base?: string;
  against?: string;
  failOn?: FailOn;
  checkVersion?: boolean;
  declaredBump?: DeclaredBumpMode;
}

export async function checkCommand(flags: CheckFlags & ReportFlags): Promise<void> {
  const { report } = await runCheck(flags);
  printReport(report, flags, { guidance: { label: defaultLabel, updateCommand: "breakwater update" } });
  if (flags.format === "text" && pendingChanges(report).length > 0 && report.verdict === "fail") {
    const withoutRelease = canAcceptWithBaselines(report) ? "update" : "suppress --reason TEXT";
    const command = flags.against ? `suppress --against ${flags.against} --reason TEXT` : withoutRelease;
    process.stderr.write(`If the changes are intended, run "breakwater ${command}" and commit the result.\n`);
  }
}

export async function verify(flags: RepositoryFlags & ReportFlags): Promise<void> {
  const { report } = await runVerify(flags);
  const titles = { pass: "The baselines are up to date", fail: "The baselines are out of date", incomplete: undefined };
  printReport(report, flags, { title: titles[report.verdict] });
}

export async function outdatedBaselines(flags: RepositoryFlags): Promise<OutdatedBaseline[]> {
  const { report, outdated } = await runVerify(flags);
  requireComplete(report);
  warnOf(report.problems);
  return outdated;
}

export async function update(flags: RepositoryFlags): Promise<void> {
  const { root } = await Repository.open(process.cwd());
  const outdated = await outdatedBaselines(flags);
  for (const { path, text } of outdated) {
    await writeText(join(root, path), text);
    process.stdout.write(`Wrote ${path}\n`);
  }
  if (outdated.length === 0) process.stdout.write("The baselines are up to date.\n");
}

export async function suppress(flags: CheckFlags & { reason?: string; prune?: boolean }): Promise<void> {
  const reason = flags.reason?.trim();
  if (!reason && !flags.prune)
    throw new BreakwaterError('Specify why the changes are accepted: breakwater suppress --reason "…".');
  if (flags.prune && !flags.against) {
    throw new BreakwaterError("--prune needs a release to find the unused suppressions. Add --against.");
  }
  const { report, suppressions, root } = await runCheck(flags);
  requireComplete(report);
  const pending = pendingChanges(report).filter(({ rule }) => rule !== baseUnreadable.id);
  const added = reason ? pending.map((change) => suppressionFor(change, reason)) : [];
  const dropped = new Set(flags.prune ? suppressions.stale.map(({ fingerprint }) => fingerprint) : []);
  if (added.length + dropped.size > 0) {
    const { editSuppressions } = await import("../formats/suppression-file.js");
    const file = join(root, suppressions.path);
    await writeText(file, editSuppressions(await readText(file), added, dropped));
  }
  const pruned = flags.prune ? `, and removed ${plural(dropped.size, "unused suppression")}` : "";
  process.stdout.write(`Added ${plural(added.length, "suppression")} to ${suppressions.path}${pruned}.\n`);
}

function requireComplete(report: Report): void {
  const failures = report.problems.filter(({ kind }) => kind === "failed").map(({ message }) => message);
  if (failures.length > 0) throw new BreakwaterError([...failures, ...report.notes, "Nothing was written."].join("\n"));
}

export async function openRepository(flags: RepositoryFlags) {
  const repository = await Repository.open(process.cwd());
  const inRepository = flags.config && relative(repository.root, resolve(flags.config));
  const config =
    inRepository && (inRepository.startsWith("..") || isAbsolute(inRepository))
      ? resolve(flags.config ?? "")
      : inRepository;
  await repository.refuseSparse();
  const working = await workingSide(repository);
  return { repository, working, head: working, config, projects: flags.project };
}

function runVerify(flags: RepositoryFlags): Promise<VerifyResult> {
  return inContext(flags, async (context) =>
    verifyBaselines({ ...(await openRepository(flags)), requireAll: true }, context),
  );
}

function runCheck(flags: CheckFlags): Promise<CheckResult & { root: string }> {
  const { against, checkVersion, failOn = against ? "breaking" : "any", declaredBump = "off" } = flags;
  if (checkVersion && !against)
    throw new BreakwaterError("--check-version needs a release to compare with. Add --against.");
  if (declaredBump === "require" && against) {
    throw new BreakwaterError("--declared-bump require cannot be used with --against. Use --check-version instead.");
  }
  return inContext(flags, async (context) => {
    const request = await openRepository(flags);
    const { repository, working } = request;
    const commit = against && !flags.base ? undefined : await mergeBase(repository, flags.base);
    const base = commit ? await commitSide(repository, commit, working, context) : working;
    const result = await check({ ...request, base, failOn, against, checkVersion }, context);
    const report = await withDeclaredBump(result.report, against ? "off" : declaredBump, {
      changesets: result.changesets,
      commitMessages: () => messagesBetween(repository, commit ?? "HEAD", "HEAD"),
    });
    return { ...result, report, root: repository.root };
  });
}

const usualBases = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];

async function mergeBase(repository: Repository, ref: string | undefined): Promise<string> {
  for (const candidate of ref ? [ref] : usualBases) {
    const commit = await repository.commitOf(candidate);
    if (!commit) continue;
    const { status, stdout } = await repository.attempt(["merge-base", commit, "HEAD"]);
    if (status === 0) return stdout.trim();
    throw new BreakwaterError(
      `HEAD and ${printable(candidate)} have no commit in common here. In a shallow clone, run "git fetch --unshallow".`,
    );
  }
  throw new BreakwaterError(
    ref
      ? `There is no revision "${ref}". Fetch it, or correct --base.`
      : "No main branch was found. Specify the base with --base REF.",
  );
}
