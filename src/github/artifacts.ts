import { dirname } from "node:path";
import { within } from "../support/deadline.js";
import { BreakwaterError, messageOf } from "../support/errors.js";
import { firstLine } from "../support/text.js";
import { ask, type GitHub } from "./client.js";

export interface Artifact {
  id: number;
  name: string;
  size_in_bytes: number;
}

const uploadSeconds = 90;

export function hasArtifactService(): boolean {
  return Boolean(process.env.ACTIONS_RUNTIME_TOKEN && process.env.ACTIONS_RESULTS_URL);
}

/** Attaches one file to the current run. */
export async function uploadArtifact(name: string, file: string): Promise<void> {
  try {
    // The client would try in vain, and slowly.
    if (!hasArtifactService()) throw new Error("the runner has no artifact service");
    const { DefaultArtifactClient } = await import("@actions/artifact");
    await within(uploadSeconds, new DefaultArtifactClient().uploadArtifact(name, [file], dirname(file)));
  } catch (error) {
    throw new BreakwaterError(`Could not attach the artifact ${name} (${firstLine(messageOf(error))}).`);
  }
}

/** A run's artifacts, oldest first. */
export async function listArtifacts({ octokit, repo }: GitHub, run: number): Promise<Artifact[]> {
  const artifacts = await ask("list the run's artifacts", "actions: read", () =>
    octokit.paginate(octokit.rest.actions.listWorkflowRunArtifacts, { ...repo, run_id: run, per_page: 100 }),
  );
  // A later upload can have a lower id.
  const timeOf = ({ created_at }: { created_at: string | null }) => Date.parse(created_at ?? "") || 0;
  return artifacts
    .filter(({ expired }) => !expired)
    .sort((left, right) => timeOf(left) - timeOf(right) || left.id - right.id);
}

/** One file of an artifact that anyone may have made. It is read in memory, and only up to `maxBytes`. */
export async function readArtifactFile(
  { octokit, repo }: GitHub,
  artifact: Artifact,
  file: string,
  maxBytes: number,
): Promise<Uint8Array> {
  const refuse = (cause: string) => new BreakwaterError(`The artifact ${artifact.name} ${cause}. Run the check again.`);
  const tooLarge = `is over the limit of ${maxBytes / 2 ** 20} MiB`;
  if (artifact.size_in_bytes > maxBytes) throw refuse(tooLarge);
  const { data } = await ask("download the report", "actions: read", () =>
    octokit.rest.actions.downloadArtifact({ ...repo, artifact_id: artifact.id, archive_format: "zip" }),
  );

  const { unzipSync } = await import("fflate");
  let size: number | undefined;
  let content: Uint8Array | undefined;
  try {
    // The buffer has the declared size and does not grow, so an entry that lies about it comes out cut short.
    const filter = (entry: { name: string; originalSize: number }) =>
      entry.name === file && size === undefined && (size = entry.originalSize) <= maxBytes;
    content = unzipSync(new Uint8Array(data as ArrayBuffer), { filter })[file];
  } catch (error) {
    throw refuse(`is not a valid zip file (${messageOf(error)})`);
  }
  if (!content) throw refuse(size === undefined ? `contains no ${file}` : tooLarge);
  return content;
}
