import { readFile, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { type Artifact, listArtifacts, readArtifactFile, uploadArtifact } from "../github/artifacts.js";
import type { Report } from "../model/report.js";
import { BreakwaterError } from "../support/errors.js";
import { folderCheckout, kindOfPath } from "../support/files.js";
import { decodeText } from "../support/text.js";
import { runAttempt } from "./event.js";
import { type Job, outputPath } from "./job.js";

/** A share is one job's part of a report. */
type Kind = "report" | "share" | "baselines";

export const reportFile = "report.json";
export const patchFile = "breakwater-baselines.patch";
const maxReportBytes = 64 * 2 ** 20;

function baseName({ inputs }: Job, kind: Kind): string {
  return `breakwater-${kind}${inputs.name && `.${inputs.name}`}`;
}

/** Attaches a file to the run, and returns the artifact's name. `key` tells apart the jobs of a matrix. */
export async function attach(job: Job, kind: Kind, content: string, key?: string): Promise<string> {
  // Artifacts of earlier attempts stay with the run.
  const name = [baseName(job, kind), key, runAttempt() > 1 && runAttempt()].filter(Boolean).join("+");
  const file = outputPath(kind === "baselines" ? patchFile : reportFile);
  await writeFile(file, content, kind === "baselines" ? "latin1" : "utf8");
  await uploadArtifact(name, file);
  return name;
}

/** This use's artifacts of a kind on a run, oldest first. */
export async function attached(job: Job, kind: Kind, run: number): Promise<Artifact[]> {
  const isOurs = ({ name }: Artifact) => name.replace(/(\+[0-9a-f]+){1,2}$/, "") === baseName(job, kind);
  return byAttempt((await listArtifacts(job.github, run)).filter(isOurs), ({ name }) => name);
}

/** Orders artifacts, or the folders that they were downloaded to, by the attempt that ends their names. */
function byAttempt<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const attemptOf = (item: Item) => Number(/\+(\d{1,4})$/.exec(nameOf(item))?.[1] ?? 1);
  return items.toSorted((left, right) => attemptOf(left) - attemptOf(right));
}

/** The reports that other jobs left, oldest first: in the `reports` folder where one is given, and else on the run. */
export async function receiveReports(job: Job, kind: "report" | "share", run: number): Promise<Report[]> {
  const { parseReport } = await import("../formats/report-file.js");
  const reports: Report[] = [];
  if (job.inputs.reports) {
    for (const file of await reportFilesIn(resolve(job.context.cwd, job.inputs.reports))) {
      if ((await stat(file)).size > maxReportBytes)
        throw new BreakwaterError(`${file} is over the limit of 64 MiB. Exclude some of the API.`);
      reports.push(parseReport(decodeText(await readFile(file)), file));
    }
    return reports;
  }
  // A run has one whole report that counts, its last; a fork could attach hundreds.
  for (const artifact of (await attached(job, kind, run)).slice(kind === "report" ? -1 : 0)) {
    const bytes = await readArtifactFile(job.github, artifact, reportFile, maxReportBytes);
    reports.push(parseReport(decodeText(bytes), `The artifact ${artifact.name}`));
  }
  return reports;
}

async function reportFilesIn(folder: string): Promise<string[]> {
  if ((await kindOfPath(folder)) !== "folder") return [];
  const files = (await folderCheckout(folder)).files.filter((file) => file.endsWith(".json"));
  return byAttempt(files, dirname).map((file) => join(folder, file));
}
