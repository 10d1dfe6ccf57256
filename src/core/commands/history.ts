import { couldNotCheck } from "../../gate/verdict.js";
import type { PastCommit } from "../../git/log.js";
import { commitSide, type Side } from "../../git/side.js";
import type { CommitReport } from "../../model/report.js";
import type { RunContext } from "../../support/context.js";
import type { CheckRequest } from "../model/request.js";
import { check } from "./check.js";

export type HistoryRequest = Omit<CheckRequest, "base" | "head" | "against" | "checkVersion">;

/** Checks each commit against its first parent. The base of one check is the head of the next, and is read once. */
export async function* replayCommits(
  commits: readonly PastCommit[],
  request: HistoryRequest,
  context: RunContext,
): AsyncGenerator<CommitReport> {
  let previous: { commit: string; side: Side | undefined; scope: RunContext } | undefined;
  for (const { commit, parent, subject } of commits) {
    // Only the copies of the last two commits stay on disk.
    const scope = context.scope();
    const open = (id: string) => commitSide(request.repository, id, request.working, scope);
    let base: Side | undefined;
    const replay = async () => {
      const head = (previous?.commit === commit ? previous.side : undefined) ?? (await open(commit));
      base = await open(parent);
      return (await check({ ...request, base, head }, scope)).report;
    };
    const report = await replay().catch((error: unknown) => couldNotCheck(error, request.failOn));
    await previous?.scope.dispose();
    previous = { commit: parent, side: base, scope };
    const { verdict, bump, changes, problems, projects } = report;
    yield { commit, subject, verdict, bump, changes, problems, projects };
  }
}
