import { expect } from "vitest";
import { ListingLines, listingDiff } from "../../src/formats/listing-lines.js";
import { createContext } from "../../src/support/context.js";
import { folderWith } from "./folders.js";

/** A real context for calling a language directly. */
export function testContext(options = {}) {
  return createContext({ cwd: folderWith(), temporaryRoot: folderWith(), ...options });
}

/** Compares two snapshots, checks what the core relies on in every language, and returns graded findings. */
export function checkedCompare(language, old, next) {
  const [oldListing, newListing] = [old, next].map((snapshot) => {
    const lines = language.list(snapshot);
    expect(new Set(lines).size, "listing lines are unique").toBe(lines.length);
    expect(lines.filter((line) => /^#|[\r\n]|^\s*$|\s$/.test(line))).toEqual([]);
    expect(language.compare(snapshot, JSON.parse(JSON.stringify(snapshot))).findings, "equals itself").toEqual([]);
    return new Set(lines);
  });
  const { findings, unchecked } = language.compare(old, next);
  const keys = findings.map(({ rule, id, subject }) => `${rule} ${id} ${subject}`);
  expect(new Set(keys).size, `rule, id and subject tell findings apart: ${keys}`).toBe(keys.length);
  const graded = findings.map((finding) => {
    const rule = language.rules.find(({ id }) => id === finding.rule);
    expect(rule, `${finding.rule} is registered`).toBeDefined();
    expect(finding.oldLines.filter((line) => !oldListing.has(line))).toEqual([]);
    expect(finding.newLines.filter((line) => !newListing.has(line))).toEqual([]);
    const altersListing =
      finding.oldLines.some((line) => !newListing.has(line)) || finding.newLines.some((line) => !oldListing.has(line));
    expect(altersListing, `${finding.rule} on ${finding.id} alters the listing`).toBe(!finding.unlisted);
    return { ...finding, severity: finding.severity ?? rule.severity, breaks: finding.breaks ?? rule.breaks };
  });
  checkBaselines(language, old, next, findings);
  return { findings: graded, unchecked };
}

/** A baseline of either version is valid for its own snapshot, and no change gets past it as a rename. */
function checkBaselines(language, old, next, findings) {
  const [oldLines, newLines] = [old, next].map(
    (it) => new ListingLines(language.list(it), language.listWithMarks?.(it)),
  );
  const files = [oldLines.canonical, oldLines.allReadable()].map((lines, index) => ({
    version: index + 1,
    lines: new Set(lines),
  }));
  for (const file of files) {
    expect(listingDiff(file, oldLines), `a version ${file.version} baseline is valid`).toEqual([]);
    if (findings.some(({ unlisted }) => !unlisted))
      expect(listingDiff(file, newLines), "the baseline is out of date").not.toEqual([]);
  }
}
