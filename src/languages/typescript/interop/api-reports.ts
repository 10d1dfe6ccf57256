import { posix } from "node:path";
import type { Acknowledgement, Finding } from "../../../model/change.js";
import type { Comparison, ExternalToolFile } from "../../../model/language.js";
import type { Project } from "../../../model/project.js";
import { compareApis } from "../compare/apis.js";
import type { Api } from "../model/api.js";

const title = /^## (?:\w+ )?API Report File for "([^"]+)"/m;

/**
 * API Extractor's report is a declaration file inside Markdown. Its two versions are compared as packages are, and a
 * finding is acknowledged when that comparison makes the same one.
 */
export async function acknowledgeByReports(
  { findings, new: snapshot }: Comparison<Api>,
  files: readonly ExternalToolFile[],
  project: Project | undefined,
): Promise<Map<Finding, Acknowledgement>> {
  const acknowledged = new Map<Finding, Acknowledgement>();
  const subpaths = snapshot.api.entryPoints.map(({ subpath }) => subpath);
  for (const { path, before, after } of findings.length > 0 ? files : []) {
    const name = title.exec(after ?? "")?.[1];
    if (!name || before === after || !isFor(snapshot.project, name, path, project)) continue;
    const [oldText, newText] = [codeOf(before ?? ""), codeOf(after ?? "")];
    // An emptied or broken report would seem to record every removal.
    if (newText === undefined || (before !== undefined && oldText === undefined)) continue;
    const { readDeclarations } = await import("./declaration-text.js");
    const [oldApi, newApi] = [readDeclarations(oldText ?? ""), readDeclarations(newText)];
    if (!oldApi || !newApi || newApi.views[0].exports.length === 0) continue;
    const recorded = new Set(compareApis(oldApi, newApi).findings.map(keyOf));
    const scope = scopeOf(path, name, subpaths);
    for (const finding of findings) {
      if (finding.scope === scope && recorded.has(keyOf(finding))) acknowledged.set(finding, { by: "baseline", path });
    }
  }
  return acknowledged;
}

function isFor(packageName: string, reported: string, path: string, project: Project | undefined): boolean {
  if (reported === packageName) return true;
  const folder = project && posix.dirname(project.path);
  return (
    reported.startsWith(`${packageName}/`) || (reported.startsWith(`${packageName}_`) && path.startsWith(`${folder}/`))
  );
}

/** A package with several entry points has a report for each, named after it. */
function scopeOf(path: string, reported: string, subpaths: readonly string[]): string {
  const words = (text: string) => `-${text.replace(/[^a-z\d]+/gi, "-").replace(/^-|-$/g, "")}`;
  const packageWords = words(posix.basename(reported.replace(/^@[^/]+\//, "").split(/[/_]/)[0] ?? ""));
  const names = [
    posix.basename(path).replace(/(\.(public|beta|alpha))?\.api\.md$/i, ""),
    reported.replace(/^@[^/]+\//, ""),
  ].map(words);
  const rests = names.map((name) => (name.startsWith(packageWords) ? name.slice(packageWords.length) : name));
  const named = subpaths.filter((subpath) => subpath !== "." && rests.some((rest) => rest.endsWith(words(subpath))));
  return named.sort((left, right) => right.length - left.length)[0] ?? ".";
}

function codeOf(report: string): string | undefined {
  return /^```ts\n([^]*?)^```/m.exec(report)?.[1];
}

/** The report numbers clashing names, and shows no more of an unexported type than its name. */
function keyOf({ symbol, subject, kind, before, after }: Finding): string {
  const plain = (text = "") => text.replace(/import\("[^"]+"\)\.|\bNodeJS\.|_\d+\b| \/\/.*(?<!@deprecated)$/g, "");
  return JSON.stringify([symbol, subject, kind, plain(before), plain(after)]);
}
