import { formatListing } from "../../formats/listing.js";
import type { Snapshot } from "../../model/snapshot.js";
import { code, fenced } from "../../report/markdown-text.js";
import { listingOf } from "../model/project-api.js";

/** The listings of some snapshots, one after the other. */
export async function listSnapshots(
  snapshots: readonly Snapshot[],
  format: "text" | "markdown" | "json" = "text",
): Promise<string> {
  const listings = await Promise.all(
    snapshots.map(async (snapshot) => {
      const { project, language, target } = snapshot;
      return { project, language, target, lines: (await listingOf(snapshot)).allReadable() };
    }),
  );
  if (format === "json") return `${JSON.stringify({ schemaVersion: 1, listings }, null, 2)}\n`;
  if (format === "text") return listings.map((listing) => formatListing(listing, listing.lines)).join("\n");
  return listings
    .map(({ project, target, lines }) => `## ${code(project)} (${code(target)})\n\n${fenced("", lines.join("\n"))}\n`)
    .join("\n");
}
