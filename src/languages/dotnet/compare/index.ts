import type { Differences } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { DotnetApi } from "../model/api.js";
import { Library } from "../model/library.js";
import { ruleSet } from "../rules/index.js";
import { compareTypes } from "./compare-types.js";
import { assemblyTarget } from "./finding-targets.js";
import { Findings } from "./findings.js";
import { compareForwarders } from "./forwarders.js";
import { judgeAnnotations } from "./judge-declaration.js";

export function compare(old: Snapshot<DotnetApi>, next: Snapshot<DotnetApi>): Differences {
  const findings = new Findings();
  const apis = { old: old.api, new: next.api };
  const ofAssembly = [...ruleSet.all("assembly", apis), ...judgeAnnotations({ ...apis, place: "the assembly" })];
  findings.add(ofAssembly, (match) => assemblyTarget(apis, match));

  const libraries = { old: new Library(old.api, next.api), new: new Library(next.api, old.api) };
  compareForwarders(libraries, findings);
  compareTypes(libraries, findings);
  return findings.differences();
}
