import type { Differences } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { DotnetApi } from "../model/api.js";
import { compareTypes } from "./compare-types.js";
import { Findings } from "./findings.js";
import { compareForwarders } from "./forwarders.js";
import { judgeAnnotations } from "./judge-declaration.js";
import { askAll } from "./matches.js";
import { Library } from "../model/library.js";
import { assemblySite } from "./finding-targets.js";

export function compare(old: Snapshot<DotnetApi>, next: Snapshot<DotnetApi>): Differences {
  const findings = new Findings();
  const apis = { old: old.api, next: next.api };
  const ofAssembly = [...askAll("assembly", apis), ...judgeAnnotations({ ...apis, place: "the assembly" })];
  findings.add(ofAssembly, (judgement) => assemblySite(apis, judgement));

  const libraries = { old: new Library(old.api), next: new Library(next.api) };
  compareForwarders(libraries, findings);
  compareTypes(libraries, findings);
  return findings.differences();
}
