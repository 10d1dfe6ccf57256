import { replayCommits } from "../core/commands/history.js";
import { firstParentCommits } from "../git/log.js";
import type { CommitReport, FailOn } from "../model/report.js";
import { type HistoryFormat, renderHistory } from "../report/history.js";
import { BreakwaterError } from "../support/errors.js";
import { type CommonFlags, inContext } from "./context.js";
import { wantsColour } from "./output.js";
import { TerminalProgress } from "./progress.js";
import { openRepository } from "./repository-commands.js";

export interface HistoryFlags extends CommonFlags {
  count?: string;
  failOn: FailOn;
  format: HistoryFormat;
  project?: string[];
}

const defaultCount = 20;

export async function history(range: string | undefined, flags: HistoryFlags): Promise<void> {
  if (flags.count !== undefined && !/^0*[1-9]\d{0,8}$/.test(flags.count)) {
    throw new BreakwaterError(`--count cannot be "${flags.count}". Specify a whole number that is 1 or greater.`);
  }
  const request = { ...(await openRepository(flags)), failOn: flags.failOn };
  const { repository } = request;
  // A range with two ends says how many commits are wanted.
  const count = flags.count ? Number(flags.count) : range?.includes("..") ? undefined : defaultCount;
  const commits = await firstParentCommits(repository, range ?? "HEAD", count);
  if (commits.length < (count ?? 0) && (await repository.isShallow())) {
    process.stderr.write('This clone is shallow. To check more commits, run "git fetch --unshallow".\n');
  }

  const reports: CommitReport[] = [];
  const progress = new TerminalProgress(flags.verbose ?? false);
  await inContext({ ...flags, progress }, async (context) => {
    progress.showBar(0, commits.length);
    for await (const report of replayCommits(commits, request, context)) {
      progress.showBar(reports.push(report), commits.length);
    }
  });
  process.stdout.write(renderHistory(reports, flags.format, wantsColour()));
}
