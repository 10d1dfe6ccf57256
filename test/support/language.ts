import { expect } from "vitest";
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
  return { findings: graded, unchecked };
}
