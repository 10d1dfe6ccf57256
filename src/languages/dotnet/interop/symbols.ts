import type { Finding } from "../../../model/change.js";
import type { Comparison } from "../../../model/language.js";
import { memoize } from "../../../support/collections.js";
import { memberLine, typeLine } from "../listing/index.js";
import type { ApiMember, ApiType, DotnetApi } from "../model/api.js";
import { memberId, typeId } from "../model/ids.js";
import { rulesById } from "../rules/index.js";
import { frameworkDropped } from "../rules/packages.js";
import type { Rule } from "../rules/rule.js";

export interface ApiSymbol {
  type: ApiType;
  member?: ApiMember;
}

/** A finding, with the declarations that it is about. */
export interface Subject {
  finding: Finding;
  /** The rule that found the difference. */
  rule: Rule;
  /** The parameter, accessor, base or attribute that the rule names. */
  detail: string | undefined;
  /** It compares two assets of one version, not two versions. */
  withinPackage: boolean;
  old: ApiSymbol | undefined;
  new: ApiSymbol | undefined;
}

export function subjectsOf(comparison: Comparison<DotnetApi>): Subject[] {
  const [inOld, inNew] = [finder(comparison.old.api), finder(comparison.new.api)];
  return comparison.findings.map((finding) => {
    // Between two assets of one version, the subject starts with the rule that found the difference.
    const [, causeId = "", causeSubject] = /^(\S*)(?: (.*))?$/s.exec(finding.subject ?? "") ?? [];
    const cause = rulesById.get(causeId);
    return {
      finding,
      // The only finding of the core that comes here is a project's dropped framework.
      rule: cause ?? rulesById.get(finding.rule) ?? frameworkDropped,
      detail: cause ? causeSubject : finding.subject,
      withinPackage: cause !== undefined,
      old: inOld(finding.id, finding.oldLines),
      new: inNew(finding.id, finding.newLines),
    };
  });
}

/** Finds a symbol by its listing lines, since a changed signature has another ID than the finding. */
function finder({ types }: DotnetApi): (id: string, lines: readonly string[]) => ApiSymbol | undefined {
  const typesById = new Map(types.map((type) => [typeId(type.name).slice(2), type]));
  const membersByLine = memoize(
    (type: ApiType) => new Map(type.members.map((member) => [memberLine(type, member), member])),
  );
  return (id, lines) => {
    if (lines.length === 0) return undefined;
    if (id.startsWith("T:")) {
      const type = typesById.get(id.slice(2)) ?? types.find((candidate) => typeLine(candidate) === lines[0]);
      return type && { type };
    }
    const type = typesById.get(/^\w:([^(]*)\./.exec(id)?.[1] ?? "");
    const members = type ? lines.flatMap((line) => membersByLine(type).get(line) ?? []) : [];
    return (
      type && members[0] && { type, member: members.find((member) => memberId(type, member) === id) ?? members[0] }
    );
  };
}

/** Whether another tool's file covers a finding. */
export type Covers = (subject: Subject) => boolean;
