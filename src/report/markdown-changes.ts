import { bumpOf } from "../gate/version.js";
import { type Change, forEachProject, severities } from "../model/change.js";
import { groupBy, unique } from "../support/collections.js";
import { numeral, plural } from "../support/text.js";
import { listOf, rowMarkdown, type RowStyle, severityIcons } from "./markdown-rows.js";
import { code, folded, htmlCode, prose } from "./markdown-text.js";
import { changesIn, isAboutProject, type Row, severityOf, splitSymbol } from "./rows.js";
import { severityCounts, severityTitles, targetNames } from "./wording.js";

export interface Layout extends RowStyle {
  /** A repository's only project needs no heading. */
  hasSeveralProjects: boolean;
}

const unfoldedRows = 10;
const tableRows = 30;
const releaseTitles = {
  breaking: "Breaking changes",
  review: "Possibly breaking changes",
  compatible: "Compatible changes",
};

/** Each project's counts and the version that it needs, most severe first. */
export function projectTable(changes: readonly Change[]): string {
  const projects = [...groupBy(changes.flatMap(forEachProject), ({ project }) => project)];
  const header = severities.map((severity) => `${severityIcons[severity]} ${severityTitles[severity]}`);
  const rows = projects.slice(0, tableRows).map(([project, own]) => {
    const counts = severities.map((wanted) => own.filter(({ severity }) => severity === wanted).length);
    return [htmlCode(project.slice(0, 100)), ...counts.map((count) => (count > 0 ? numeral(count) : "")), bumpOf(own)];
  });
  if (projects.length > tableRows) rows.push([`and ${numeral(projects.length - tableRows)} more`, "", "", "", ""]);
  const table = [["Project", ...header, "Version"], ["---", "--:", "--:", "--:", "---"], ...rows];
  return table.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** For a reviewer: the most severe rows by project and type, and the others in a fold for each project. */
export function reviewSections(rows: readonly Row[], room: number, layout: Layout): string[] {
  const listed = rows.slice(0, room);
  const cut = listed.length > unfoldedRows + 2 ? unfoldedRows : listed.length;
  const unfolded = byProject(listed.slice(0, cut));
  return [
    ...[...unfolded].flatMap(([project, own]) => projectSection(project, own, layout)),
    ...[...byProject(listed.slice(cut))].map(([project, own]) => {
      const count = plural(changesIn(own).length, unfolded.has(project) ? "more change" : "change");
      const summary = `${severityIcons[severityOf(own[0])]} ${count}`;
      return folded(
        layout.hasSeveralProjects ? `${summary} in ${htmlCode(project)}` : summary,
        projectSection(project, own, { ...layout, hasSeveralProjects: false })
          .filter(Boolean)
          .join("\n\n"),
      );
    }),
    omission(rows.slice(room)),
  ];
}

/** For a library's users: by severity, with nothing folded but members. */
export function releaseSections(rows: readonly Row[], room: number, layout: Layout): string[] {
  const targets = new Map([...byProject(rows)].map(([project, own]) => [project, widestTargets(own)]));
  const sections = [...groupBy(rows.slice(0, room), severityOf)].flatMap(([severity, own]) => [
    `### ${releaseTitles[severity]}`,
    ...[...byProject(own)].flatMap(([project, inProject]) => {
      const style = { ...layout, targets: targets.get(project) };
      return [...groupBy(inProject, ({ changes }) => scopeOf(changes[0]))].flatMap(([scope, group]) => {
        const place = unique([layout.hasSeveralProjects ? project : "", scope]).filter(Boolean);
        const needsHeading = place.length > 0 || group.length < inProject.length;
        return [
          needsHeading ? `#### ${(place.length > 0 ? place : [project]).map(code).join(" · ")}` : "",
          listOf(group.map((row) => rowMarkdown(row, style))),
        ];
      });
    }),
  ]);
  return [...sections, omission(rows.slice(room))];
}

function omission(rows: readonly Row[]): string {
  const changes = changesIn(rows);
  if (changes.length === 0) return "";
  const counts = severityCounts(changes).join(", ");
  return `_${plural(changes.length, "more change")} did not fit here (${counts}). The job summary shows up to 1 MB, and the JSON report (the step's \`report\` output) has every change._`;
}

function byProject(rows: readonly Row[]) {
  return groupBy(rows, ({ changes }) => changes[0].project);
}

function projectSection(project: string, rows: readonly Row[], layout: Layout): string[] {
  const targets = widestTargets(rows);
  const style = { ...layout, targets, advised: new Set<string>() };
  const owners = new Set(rows.map(({ changes }) => splitSymbol(changes[0].symbol).owner));
  const groups = groupBy(rows, ({ changes: [change] }) => {
    if (isAboutProject(change)) return "The project";
    // A change to a type stands with the changes to its members.
    const type = owners.has(change.symbol) ? change.symbol : splitSymbol(change.symbol).owner;
    return [type, scopeOf(change)].filter(Boolean).map(code).join(" in ");
  });
  return [
    layout.hasSeveralProjects ? `### ${code(project)}` : "",
    ...[...groups].flatMap(([heading, group]) => [
      groups.size > 1 || heading.startsWith("`") ? `#### ${heading || "Top level"}` : "",
      listOf(group.map((row) => rowMarkdown(row, style))),
    ]),
    targets.includes(",") ? `<sub>Unless noted, these affect ${prose(targets)}.</sub>` : "",
  ];
}

/** Nothing where the scope is the project itself. */
function scopeOf({ scope, project }: Change): string {
  return scope === "." || scope === project ? "" : scope;
}

/** All the targets that one project's changes name, if one change names them all. */
function widestTargets(rows: readonly Row[]): string {
  const changes = rows.map((row) => row.changes[0]).filter(({ between }) => !between);
  const count = unique(changes.flatMap(({ targets }) => targets)).length;
  const widest = changes.find(({ targets }) => targets.length === count);
  return widest ? targetNames(widest) : "";
}
