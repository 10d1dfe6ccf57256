import { asSkipped, mergeCoverage } from "../../gate/coverage.js";
import { judge } from "../../gate/verdict.js";
import { missingContent } from "../../git/missing-content.js";
import type { Repository } from "../../git/repository.js";
import type { FailOn, Problem, Report, Share, Violation } from "../../model/report.js";
import type { RunContext } from "../../support/context.js";
import { firstLine } from "../../support/text.js";
import { coverageOf, readingNotes } from "../compare/coverage.js";
import { gapsIn } from "../compare/unchecked.js";
import { readSettings } from "../config/settings.js";
import { noProjectError } from "../discover/discovery.js";
import { planProjects } from "../discover/plan.js";
import { Baselines, type OutdatedBaseline } from "../listing/baselines.js";
import type { Selection, Sides } from "../model/request.js";
import { snapshotHead } from "../snapshot/sides.js";

export interface VerifyRequest extends Omit<Sides, "base">, Selection {
  repository: Repository;
  config?: string;
  failOn?: FailOn;
  /** Fail for a project that has no baseline at all. */
  requireAll: boolean;
}

export interface VerifyResult {
  report: Report;
  share: Pick<Share, "checked" | "all">;
  outdated: OutdatedBaseline[];
}

/** Holds the head's baselines against its API. */
export async function verifyBaselines(request: VerifyRequest, runContext: RunContext): Promise<VerifyResult> {
  const { head, failOn = "any" } = request;
  const settings = await readSettings(head, head, request.config);
  const context = { ...runContext, surface: settings.head.policy.surface };
  const plan = await planProjects(head, head, settings, request);
  const { apis, skipped } = await snapshotHead(plan.selected, plan, { ...request, base: head }, context);
  const problems = [
    ...plan.problems,
    ...apis.flatMap(({ label, error }): Problem[] =>
      error ? [{ project: label, kind: "failed", message: error }] : [],
    ),
  ];
  const isWhole = plan.selected.length === plan.share.all.length && problems.length === 0;
  if (isWhole && apis.length === 0) throw noProjectError([...plan.skipped, ...skipped]);

  const baselines = new Baselines(head, settings.head.baselines);
  const kept = apis.filter((api) => !api.error && (request.requireAll || baselines.paths(api).length > 0));
  const outdated = await baselines.outdated(kept, isWhole);
  const messages = outdated.filter(({ isValid }) => !isValid).map(describe);
  const pairs = apis.map((api) => ({ new: api }));
  const notes = [
    ...readingNotes(pairs),
    ...(problems.length > 0 ? await missingContent(request.repository, head.entries) : []),
    ...(failOn === "never" ? messages.map(({ message }) => firstLine(message)) : []),
  ];
  const projects = pairs.map((pair) => {
    const entry = coverageOf(pair, problems, context.surface);
    return pair.new.error || kept.includes(pair.new) ? entry : asSkipped({ ...entry, reason: "It has no baseline." });
  });
  const report = judge({
    failOn,
    problems: [...problems, ...(await gapsIn(apis))],
    violations: failOn === "never" ? [] : messages,
    notes,
    projects: mergeCoverage([...projects, ...[...skipped, ...plan.skipped].map(asSkipped)]),
  });
  return { report, share: plan.share, outdated };
}

function describe({ project, path, exists, diff }: OutdatedBaseline): Violation {
  const message = exists
    ? `The baseline ${path} is out of date. Run "breakwater update" to fix it.\n${diff.join("\n")}`
    : `The baseline ${path} does not exist. Run "breakwater update" to create it.`;
  return { project, message };
}
