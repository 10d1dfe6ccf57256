/** Gives each finding the line of its declaration. A PDB knows only where bodies start, so the sources are searched. */
import type { Finding, Location } from "../../../model/change.js";
import type { Comparison } from "../../../model/language.js";
import type { Project, Tree } from "../../../model/project.js";
import { memoize } from "../../../support/collections.js";
import type { ApiMember, ApiType, DotnetApi } from "../model/api.js";
import { memberId, typeId } from "../model/ids.js";
import { memberLine, typeLine } from "../listing/index.js";
import { SourceSearch } from "./search.js";

interface Declared {
  type: ApiType;
  member?: ApiMember;
}

export async function locate(
  comparison: Comparison<DotnetApi>,
  trees: { old: Tree; new: Tree },
  project: Project,
): Promise<void> {
  const sideOf = memoize((side: "old" | "new") => ({
    symbols: symbolsByLine(comparison[side].api),
    search: new SourceSearch(trees[side], project),
  }));
  const locationOf = async ({ kind, id, oldLines, newLines }: Finding): Promise<Location | undefined> => {
    const side = kind === "removed" || (newLines.length === 0 && kind !== "added") ? "old" : "new";
    const { symbols, search } = sideOf(side);
    const shown = (side === "old" ? oldLines : newLines).flatMap((line) => symbols.get(line) ?? []);
    const symbol =
      shown.find((it) => idOf(it) === id) ?? shown.find((it) => it.member && !id.startsWith("T:")) ?? shown[0];
    return (symbol && (await search.find(symbol.type, symbol.member))) ?? search.projectLocation();
  };
  for (const finding of comparison.findings) finding.location = await locationOf(finding);
}

/** A finding's ID names the old symbol, but its lines name the symbol on either side. */
function symbolsByLine({ types }: DotnetApi): Map<string, Declared> {
  const symbols = new Map<string, Declared>();
  for (const type of types) {
    for (const member of [...type.members, ...(type.explicitMembers ?? [])]) {
      symbols.set(memberLine(type, member), { type, member });
    }
    symbols.set(typeLine(type), { type });
  }
  return symbols;
}

function idOf({ type, member }: Declared): string {
  return member ? memberId(type, member) : typeId(type.name);
}
