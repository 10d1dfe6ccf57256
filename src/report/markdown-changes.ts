import type { Change } from "../model/change.js";
import { groupBy, unique } from "../support/collections.js";
import { numeral } from "../support/text.js";
import { code, codeBlock, folded, prose } from "./markdown-text.js";
import { acknowledgementPhrase, breaksPhrase, explanation, severityTitles } from "./wording.js";

export interface ChangeStyle {
  /** The address of a change's source line. */
  linkTo?: (change: Change) => string | undefined;
  /** Fold what follows the first few of each severity. */
  fold: boolean;
  heading: string;
}

const icons = { breaking: "🔴", review: "🟡", compatible: "🟢" } as const;
const unfoldedRows = 10;

/** A section for each severity. Headings count `all`, though there may be room for `shown` only. */
export function changeSections(all: readonly Change[], shown: readonly Change[], style: ChangeStyle): string[] {
  return [...groupBy(all, (change) => change.severity)].flatMap(([severity, group]) => {
    const listed = shown.filter((change) => change.severity === severity);
    const render = (changes: Change[]) => (severity === "compatible" ? compactRows(changes) : fullRows(changes, style));
    const cut = style.fold && listed.length > unfoldedRows + 2 ? unfoldedRows : listed.length;
    const omitted = group.length - listed.length;
    return [
      `${style.heading} ${icons[severity]} ${severityTitles[severity]} (${numeral(group.length)})`,
      render(listed.slice(0, cut)),
      cut < listed.length ? folded(`${numeral(listed.length - cut)} more`, render(listed.slice(cut))) : "",
      omitted > 0 ? `_${numeral(omitted)} not shown for lack of room. The JSON report has them all._` : "",
    ];
  });
}

/** Findings on one declaration share its before and after. */
function fullRows(changes: readonly Change[], { linkTo }: ChangeStyle): string {
  const rows = groupBy(changes, ({ project, targets, id, before, after }) =>
    JSON.stringify([project, targets, id, before, after]),
  );
  return [...rows.values()]
    .map((row) => {
      const [first] = row;
      const { location } = first;
      const where = location && `${location.path}:${location.line}`;
      const link = linkTo?.(first);
      const title = [
        `**${code(first.symbol)}** in ${placeOf(first)}`,
        where && (link ? `[${code(where)}](${link})` : code(where)),
      ];
      const facts = row.map((change) => {
        const advice = change.acknowledgedBy ? acknowledgementPhrase(change) : change.advice;
        return `${prose(explanation(change))} ${breaksPhrase(change)} ${prose(advice)} <sub>${prose(change.rule)}</sub>`;
      });
      const diff = diffLines(first);
      const blocks = [
        title.filter(Boolean).join(" · "),
        diff[0] && codeBlock("diff", diff),
        facts.length > 1 ? `- ${facts.join("\n- ")}` : facts[0],
      ];
      return blocks.filter(Boolean).join("\n\n");
    })
    .join("\n\n");
}

/** Harmless changes need no advice, so a whole scope's fit one block. */
function compactRows(changes: readonly Change[]): string {
  const blocks = [...groupBy(changes, placeOf)].map(([place, group]) => {
    const lines = group.flatMap((change) => {
      const remarks = [
        // An added declaration speaks for itself.
        change.kind === "added" && change.scope && !change.between ? "" : explanation(change),
        change.acknowledgedBy === "suppression" ? acknowledgementPhrase(change) : "",
      ];
      return [`@@ ${change.symbol} @@ ${remarks.filter(Boolean).join(" ")}`.trimEnd(), ...diffLines(change)];
    });
    return `In ${place}\n\n${codeBlock("diff", lines)}`;
  });
  return blocks.join("\n\n");
}

function placeOf({ scope, project, targets }: Change): string {
  const names = unique([scope, project].filter((name) => name && name !== "."));
  return `${names.map(code).join(" of ")} (${prose(targets.join(", "))})`;
}

function diffLines({ before, after }: Change): string[] {
  if (before === after) return before === null ? [] : [`  ${before}`];
  return [before === null ? [] : `- ${before}`, after === null ? [] : `+ ${after}`].flat();
}
