import { judge } from "../../gate/verdict.js";
import type { FailOn, Problem, Report, Share, Violation } from "../../model/report.js";
import { BreakwaterError } from "../../support/errors.js";
import type { RunContext } from "../../support/context.js";
import { missingContent } from "../../git/missing-content.js";
import type { Repository } from "../../git/repository.js";
import { Baselines, type OutdatedBaseline } from "../listing/baselines.js";
import { noProjectMessage } from "../discover/discovery.js";
import { type Sides, snapshotHead } from "../snapshot/sides.js";
import { planProjects, type Selection } from "../discover/plan.js";
import { readSettings } from "../config/settings.js";
import { gapsIn } from "../compare/unchecked.js";

export interface VerifyRequest extends Omit<Sides, "base">, Selection {
  repository: Repository;
  config?: string;
  failOn?: FailOn;
  /** Fail for a project that has no baseline at all. */
  requireAll: boolean;
}

export interface VerifyResult {
  report: Report;
  coverage: Pick<Share, "checked" | "all">;
  outdated: OutdatedBaseline[];
}

/** Holds the head's baselines against its API. */
export async function verifyBaselines(request: VerifyRequest, runContext: RunContext): Promise<VerifyResult> {
  const { head, failOn = "any" } = request;
  const settings = await readSettings(head, head, request.config);
  const context = { ...runContext, surface: settings.head.policy.surface };
  const plan = await planProjects(head, head, settings, request);
  const apis = await snapshotHead(plan.selected, plan, { ...request, base: head }, context);
  const problems = [
    ...plan.problems,
    ...apis.flatMap(({ label, error }): Problem[] =>
      error ? [{ project: label, kind: "failed", message: error }] : [],
    ),
  ];
  const isWhole = plan.selected.length === plan.coverage.all.length && problems.length === 0;
  if (isWhole && apis.length === 0) throw new BreakwaterError(noProjectMessage);

  const baselines = new Baselines(head, settings.head.baselines);
  const kept = apis.filter((api) => !api.error && (request.requireAll || baselines.paths(api).length > 0));
  const outdated = await baselines.outdated(kept, isWhole);
  const messages = outdated.map(describe);
  const notes = problems.length > 0 ? await missingContent(request.repository, head.entries) : [];
  const all = [...problems, ...(await gapsIn(apis))];
  const report =
    failOn === "never"
      ? judge({
          failOn,
          problems: all,
          notes: [...notes, ...messages.map(({ message }) => message.split("\n", 1).join())],
        })
      : judge({ failOn, problems: all, notes, violations: messages });
  return { report, coverage: plan.coverage, outdated };
}

function describe({ project, path, exists, diff }: OutdatedBaseline): Violation {
  const message = exists
    ? `The baseline ${path} is out of date. "breakwater update" rewrites it.\n${diff.join("\n")}`
    : `The baseline ${path} does not exist. "breakwater update" writes it.`;
  return { project, message };
}
