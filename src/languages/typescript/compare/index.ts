import type { Differences } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { align } from "../model/alignment.js";
import type { Api } from "../model/api.js";
import { compareApis } from "./apis.js";
import { comparePackaging } from "./packaging.js";

export function compare(old: Snapshot<Api>, next: Snapshot<Api>): Differences {
  const apis = { old: old.api, new: next.api };
  const aligned = align(apis);
  const parts = [comparePackaging(apis), compareApis(aligned.old, aligned.new)];
  return { findings: parts.flatMap((it) => it.findings), unchecked: parts.flatMap((it) => it.unchecked) };
}
