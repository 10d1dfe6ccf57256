import type { Snapshot } from "../model/snapshot.js";
import { BreakwaterError, messageOf } from "../support/errors.js";
import { sha256 } from "../support/hash.js";

const format = "breakwater-snapshot";
const formatVersion = 1;

interface SnapshotFile {
  format: string;
  formatVersion: number;
  /** Of the compact JSON of `snapshots`. Languages trust their own structures, so an edited file must not reach them. */
  sha256: string;
  snapshots: Snapshot[];
}

export function formatSnapshots(snapshots: readonly Snapshot[]): string {
  const body = JSON.stringify(snapshots);
  return `{"format":"${format}","formatVersion":${formatVersion},"sha256":"${sha256(body)}","snapshots":${body}}\n`;
}

export function isSnapshotFile(text: string): boolean {
  return text.includes(`"${format}"`);
}

export function parseSnapshots(text: string, path: string): Snapshot[] {
  const damaged = (cause: string) =>
    new BreakwaterError(`${path} is not a valid snapshot (${cause}). Write it again with "breakwater snapshot".`);
  let file: Partial<SnapshotFile> | null;
  try {
    file = JSON.parse(text) as Partial<SnapshotFile> | null;
  } catch (error) {
    throw damaged(messageOf(error));
  }
  if (file?.format !== format || typeof file.formatVersion !== "number") throw damaged("it does not name its format");
  if (file.formatVersion > formatVersion) {
    throw new BreakwaterError(
      `${path} is a snapshot in format ${file.formatVersion}, which is newer than this version of Breakwater supports. Upgrade Breakwater.`,
    );
  }
  if (!Array.isArray(file.snapshots) || sha256(JSON.stringify(file.snapshots)) !== file.sha256) {
    throw damaged("its content does not match its checksum");
  }
  return file.snapshots;
}
