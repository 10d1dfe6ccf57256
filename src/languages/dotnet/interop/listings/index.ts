import { posix } from "node:path";
import type { Comparison, ExternalToolFile } from "../../../../model/language.js";
import type { Project } from "../../../../model/project.js";
import type { DotnetApi } from "../../model/api.js";
import { filesForTarget, frameworkIn, isInProject, nearestFrameworkIn } from "../places.js";
import type { Covers } from "../symbols.js";
import { parseApproved } from "./approved.js";
import { editRecords } from "./edit-matching.js";
import { parsePublicApi } from "./public-api.js";

export interface Edit {
  path: string;
  records: Covers;
}

export const publicApiFile = /(^|\/)PublicAPI\.[^/]*txt$/i;
export const approvedFile = /\.(approved|verified)\.(txt|cs)$/i;

/** Deleting a file acknowledges nothing. */
const isEdited = ({ before, after }: ExternalToolFile) => after !== undefined && after !== before;

/** The edits of other tools' listings that may speak for a comparison. */
export function listingEdits(
  files: readonly ExternalToolFile[],
  { new: next }: Comparison<DotnetApi>,
  project: Project | undefined,
): Edit[] {
  const publicApi = ownPublicApi(
    files.filter(({ path }) => publicApiFile.test(path)),
    project,
  );
  const approved = ownApproved(
    files.filter(({ path }) => approvedFile.test(path)),
    next.project,
  );
  return [
    ...publicApiEdit(publicApi, next.target),
    ...filesForTarget(approved, next.target)
      .filter(isEdited)
      .map(({ path, before = "", after = "" }) => ({
        path,
        records: editRecords(parseApproved(before), parseApproved(after)),
      })),
  ];
}

/** The files of a project make one listing, so a line that moves between them is no change. */
function publicApiEdit(files: readonly ExternalToolFile[], target: string): Edit[] {
  // When a framework's own files come or go, those of the nearest framework serve it on the other side.
  const [old, next] = [filesOnSide(files, "before", target), filesOnSide(files, "after", target)];
  const edited = next.findLast(isEdited);
  if (!edited) return [];
  const before = parsePublicApi(old.map((file) => file.before ?? ""));
  const after = parsePublicApi(next.map((file) => file.after ?? file.before ?? ""));
  return [{ path: edited.path, records: editRecords(before, after) }];
}

function filesOnSide(files: readonly ExternalToolFile[], side: "before" | "after", target: string): ExternalToolFile[] {
  const present = files.filter((file) => file[side] !== undefined);
  const framework = nearestFrameworkIn(present, target);
  if (!framework) return filesForTarget(files, target);
  return files.filter(({ path }) => (frameworkIn(path) ?? framework) === framework);
}

/** They lie in the project's folder, or else its build files name them. */
function ownPublicApi(files: readonly ExternalToolFile[], project: Project | undefined): readonly ExternalToolFile[] {
  if (!project) return files;
  const inside = files.filter(({ path }) => isInProject(path, project));
  return inside.length > 0 ? inside : files.filter(({ path }) => project.inputs.includes(path));
}

/** They lie with the tests. Where some are named after the assembly, the rest are for other assemblies. */
function ownApproved(files: readonly ExternalToolFile[], assembly: string): readonly ExternalToolFile[] {
  const named = files.filter(({ path }) => {
    const stem = posix.basename(path).replace(approvedFile, "").toLowerCase();
    const [, rest] = `.${stem}`.split(new RegExp(`[._=]${assembly.toLowerCase().replace(/\W/g, "\\$&")}(?=$|\\.)`));
    return (
      rest === "" || (rest !== undefined && /^\.[^.]*(\.\d[^.]*)*$/.test(rest) && frameworkIn(`${rest}.`) !== undefined)
    );
  });
  return named.length > 0 ? named : files;
}
