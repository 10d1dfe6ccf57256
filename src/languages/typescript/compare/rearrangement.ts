import type { Parameter, Signature } from "../model/api.js";
import { type ComparisonContext, type Draft, excuseFor, step } from "./context.js";
import type { Walk } from "./walk.js";

/**
 * Parameters are compared by position, so inserting, dropping or bundling some changes all that follow. That is one
 * edit, and gets one finding.
 */
export function asOneRearrangement(
  { table, printer }: Walk,
  first: Signature,
  second: Signature,
  drafts: Draft[],
  context: ComparisonContext,
): Draft[] {
  const harmful = drafts.filter(({ severity, ifStable }) => (ifStable ?? severity) === "breaking");
  const lead = harmful.find(({ rule }) => rule.changesParameterCount) ?? harmful[0];
  if (!lead || drafts.length < 2) return drafts;
  const [oldParameters, newParameters] = [table.parametersOf(first), table.parametersOf(second)];
  const hasMoved = oldParameters.some(
    ({ name }, index) => name && newParameters[index]?.name !== name && newParameters.some((it) => it.name === name),
  );
  const isBundled =
    newParameters.length < oldParameters.length &&
    newParameters.some(({ name }, index) => name !== oldParameters[index]?.name);
  const isRestGone = oldParameters.at(-1)?.rest === true && !newParameters.some(({ rest }) => rest);
  if (!hasMoved && !isBundled && !isRestGone) return drafts;
  // The elements of a tuple that is spread may have no names.
  const namesOf = (parameters: Parameter[]) =>
    parameters
      .map((it) => `${it.rest ? "..." : ""}${it.name || printer.type(it.type)}${it.optional ? "?" : ""}`)
      .join(", ");
  const owner = context.steps.length > 0 ? ` of ${context.steps.toReversed().join(" of ")}` : "";
  const change = `The parameters${owner} changed from (${namesOf(oldParameters)}) to (${namesOf(newParameters)}).`;
  const message = lead.ifStable ? `${change} ${excuseFor(context)}` : change;
  return [{ ...lead, message, target: step(context, "the parameters") }];
}
