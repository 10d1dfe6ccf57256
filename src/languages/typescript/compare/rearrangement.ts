import type { Parameter, Signature } from "../model/api.js";
import { excuseFor, type Hit, type Site, step } from "./context.js";
import type { Walk } from "./walk.js";

/**
 * Parameters are compared by position, so inserting, dropping or bundling some changes all that follow. That is one
 * edit, and gets one row.
 */
export function asOneRearrangement(
  { table }: Walk,
  first: Signature,
  second: Signature,
  hits: Hit[],
  site: Site,
): Hit[] {
  const harmful = hits.filter(({ severity, ifStable }) => (ifStable ?? severity) === "breaking");
  const lead = harmful.find(({ rule }) => /parameter-(added|removed)$/.test(rule)) ?? harmful[0];
  if (!lead || hits.length < 2) return hits;
  const [old, next] = [table.parametersOf(first), table.parametersOf(second)];
  const hasMoved = old.some(
    ({ name }, index) => name && next[index]?.name !== name && next.some((it) => it.name === name),
  );
  const isBundled = next.length < old.length && next.some(({ name }, index) => name !== old[index]?.name);
  if (!hasMoved && !isBundled) return hits;
  const owner = site.steps.length > 0 ? ` of ${site.steps.toReversed().join(" of ")}` : "";
  const change = `The parameters${owner} changed from (${namesOf(old)}) to (${namesOf(next)}).`;
  return [
    { ...lead, message: lead.ifStable ? `${change} ${excuseFor(site)}` : change, site: step(site, "the parameters") },
  ];
}

function namesOf(parameters: Parameter[]): string {
  return parameters.map(({ name, optional, rest }) => (rest ? `...${name}` : optional ? `${name}?` : name)).join(", ");
}
