/** breakingchanges.*.json. */
import type { Comparison } from "../../../../model/language.js";
import type { Project } from "../../../../model/project.js";
import type { DotnetApi } from "../../model/api.js";
import { canUse } from "../../model/frameworks.js";
import { frameworkOf, holdsFor } from "../places.js";
import type { ApiSymbol, Covers } from "../symbols.js";
import { describeMember } from "./describe.js";
import { breakingChangesFile, type MemberEntry, parseApiCheckFile } from "./schema.js";
import { spellDefinition } from "./type-names.js";

const modifiers =
  /^((public|protected|static|abstract|sealed|virtual|override|new|const|readonly|class|struct|interface|enum) )*/;

export function breakingChangesCover(
  path: string,
  text: string,
  comparison: Comparison<DotnetApi>,
  project: Project | undefined,
): Covers {
  const isClassic = canUse(frameworkOf(comparison.new.target), "net") && comparison.new.target !== "any";
  const isForOtherTarget = (isClassic ? /\.netcore\.json$/i : /\.(netframework|net4\d*)\.json$/i).test(path);
  if (project && (isForOtherTarget || !holdsFor(path, project))) return () => false;

  const listed = new Set(
    parseApiCheckFile(breakingChangesFile, text, path).map(({ Kind, TypeId, MemberId }) =>
      keyOf(Kind, TypeId.replace(modifiers, "").replace(/ (:|where) .*/, ""), MemberId ? signatureIn(MemberId) : ""),
    ),
  );
  const areListed = (kind: string, { type }: ApiSymbol, signatures: string[]) => {
    const name = spellDefinition(type.name, type.typeParameters?.length ?? 0);
    return signatures.length > 0 && signatures.every((signature) => listed.has(keyOf(kind, name, signature)));
  };
  // ApiCheck lists any change as the removal of the old form, and a new abstract member as an addition.
  return ({ old, new: next, withinPackage }) => {
    if (withinPackage) return false;
    if (old && !old.member) return areListed("Removal", old, [""]);
    const [gone, come] = [entriesOnlyIn(old, next), entriesOnlyIn(next, old)];
    if (old && gone.length > 0)
      return areListed(
        "Removal",
        old,
        gone.map((entry) => signatureOf(entry, old)),
      );
    return (
      next !== undefined &&
      areListed(
        "Addition",
        next,
        come.map((entry) => signatureOf(entry, next)),
      )
    );
  };
}

function keyOf(kind: string, type: string, signature: string): string {
  return `${kind.toLowerCase()} ${type} ${signature}`;
}

function entriesOnlyIn(one: ApiSymbol | undefined, other: ApiSymbol | undefined): MemberEntry[] {
  const entriesOf = (symbol: ApiSymbol | undefined) => (symbol?.member ? describeMember(symbol.member) : []);
  const shared = new Set(entriesOf(other).map((entry) => JSON.stringify(entry)));
  return entriesOf(one).filter((entry) => !shared.has(JSON.stringify(entry)));
}

/** A member's ID without its modifiers, constraints and values, whose spelling depends on more than metadata. */
function signatureIn(memberId: string): string {
  return memberId
    .replace(modifiers, "")
    .replace(/ = (".*?"|'.'|default\(.*?\)|[^,)]*)(?=[,)]|$)/gs, "")
    .replace(/ where .*/, "")
    .replace(/\b(this|params) /g, "");
}

function signatureOf({ Kind, Name, ReturnType, Parameters }: MemberEntry, { type }: ApiSymbol): string {
  if (Kind === "Field") return type.kind === "enum" ? Name : `${ReturnType} ${Name}`;
  const parameters = Parameters.map((parameter) =>
    [parameter.Direction?.toLowerCase(), parameter.Type, parameter.Name].filter(Boolean).join(" "),
  );
  return `${Kind === "Constructor" ? "" : `${ReturnType} `}${Name}(${parameters.join(", ")})`;
}
