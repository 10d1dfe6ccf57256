import type { Snapshot } from "../model/snapshot.js";
import { BreakwaterError } from "../support/errors.js";
import { firstLine, safeFileName } from "../support/text.js";
import type { StoredLines } from "./listing-lines.js";

/** Version 1 has the canonical lines, and version 2 the readable ones. */
const formatVersion = 2;
const header = /^\s*# Breakwater listing (\d+)/;

type Listed = Pick<Snapshot, "project" | "target">;

export function formatListing({ project, target }: Listed, lines: readonly string[]): string {
  return `# Breakwater listing ${formatVersion}: ${project} (${target})\n${lines.map((line) => `${line}\n`).join("")}`;
}

/** The listing of a project or target that is gone: its first line alone. */
export function emptyListing(text: string): string {
  return `${firstLine(text.trimStart())}\n`;
}

export function isListing(text: string): boolean {
  return header.test(text);
}

/** The declarations of a listing, without comments and blank lines. */
export function parseListing(text: string, path: string): StoredLines {
  const version = Number(header.exec(text)?.[1] ?? 1);
  if (version > formatVersion) {
    throw new BreakwaterError(
      `${path} is a listing in format ${version}, which is newer than this version of Breakwater supports. Upgrade Breakwater.`,
    );
  }
  const lines = text.split("\n").map((line) => line.trimEnd());
  return { version, lines: new Set(lines.filter((line) => line && !line.startsWith("#"))) };
}

/** Where a project's baseline for one target lies, below the baselines' folder. */
export function baselinePath(folder: string, { project, target }: Listed): string {
  return `${folder}/${safeFileName(project)}/${safeFileName(target)}.txt`;
}
