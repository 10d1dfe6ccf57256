import { rm } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { Baselines } from "../core/listing/baselines.js";
import { apisOf } from "../core/model/project-api.js";
import { defaultConfig } from "../model/config.js";
import { folderCheckout, kindOfPath, readText, writeText } from "../support/files.js";
import { type Input, snapshot, type SnapshotOptions } from "./api.js";

export interface VerifyApiOptions extends SnapshotOptions {
  /** The folder of the baselines. Default: `api-baselines`, as in the action. */
  baselines?: string;
  /** Write the baselines instead of failing. Also set by the environment variable `BREAKWATER_ACCEPT=1`. */
  accept?: boolean;
}

/** The API differs from its baseline, or has none yet. */
export class ApiMismatchError extends Error {
  override name = "ApiMismatchError";
}

const receivedEnding = ".received.txt";
const shownLines = 60;

/**
 * An approval test for any test runner. Where the API differs from a committed baseline, writes the received listing
 * beside it and rejects with an `ApiMismatchError` that shows the difference.
 */
export async function verifyApi(input: Input, options: VerifyApiOptions = {}): Promise<void> {
  const { cwd = process.cwd(), accept = /^(1|true)$/i.test(process.env.BREAKWATER_ACCEPT ?? "") } = options;
  const folder = resolve(cwd, options.baselines ?? defaultConfig.baselines);
  const onDisk = (path: string) => resolve(folder, path);
  const files = (await kindOfPath(folder)) ? (await folderCheckout(folder)).files.map((file) => `./${file}`) : [];
  const baselines = new Baselines({ files, read: (path) => readText(onDisk(path)) }, ".");
  const apis = apisOf(typeof input === "string" ? await snapshot(input, options) : input);
  const received = (path: string) => onDisk(path.replace(/\.txt$/i, receivedEnding));

  for (const api of apis) {
    for (const path of baselines.paths(api)) await rm(received(path), { force: true });
    for (const { target } of api.snapshots) await rm(received(baselines.pathOf(api, target)), { force: true });
  }
  const outdated = (await baselines.outdated(apis, false)).filter(({ isValid }) => accept || !isValid);
  for (const { path, text } of outdated) await writeText(accept ? onDisk(path) : received(path), text);
  if (accept || outdated.length === 0) return;

  const faults = outdated.map(({ path, exists, diff }) => {
    const more = diff.length > shownLines ? [`… and ${diff.length - shownLines} more`] : [];
    const title = `${relative(cwd, onDisk(path))} ${exists ? "differs from the public API" : "does not exist yet"}.`;
    return [`${title} Received: ${relative(cwd, received(path))}`, ...diff.slice(0, shownLines), ...more].join("\n");
  });
  throw new ApiMismatchError(
    `${faults.join("\n\n")}\n\nIf these changes are intended, run the test with BREAKWATER_ACCEPT=1 and commit the baseline.`,
  );
}
