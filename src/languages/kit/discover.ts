import type { Discovered, Project, SkippedProject } from "../../model/project.js";

const testOrSampleFolder =
  /^_*((unit|integration|functional|e2e)?[-_]?tests?|test[-_]?(assets|data|apps|projects|cases|fixtures)|specs?|e2e|fixtures?|samples?|examples?|demos?|templates?|perf|bench(marks?)?|sandbox|playgrounds?|vendor|third[-_]party)_*$/i;

/**
 * The first folder in a path whose name suggests tests, samples or copied code. A name is weak evidence: use it only for
 * a project that shows no intent to be published.
 */
export function testOrSampleFolderIn(folder: string): string | undefined {
  return folder.split("/").find((name) => testOrSampleFolder.test(name));
}

/** Why a project in such a folder is skipped. */
export function testOrSampleReason(folderName: string): string {
  return `It is in the folder "${folderName}", and it does not appear to be published.`;
}

/** Separates the libraries from the candidates that were skipped. */
export function discovered(candidates: readonly (Project | SkippedProject)[]): Discovered {
  return {
    projects: candidates.filter((candidate): candidate is Project => !("reason" in candidate)),
    skipped: candidates.filter((candidate) => "reason" in candidate),
  };
}
