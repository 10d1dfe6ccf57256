import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";
import { describe, expect, test } from "vitest";
import { breakKinds } from "../../../../src/model/change.js";
import { memoize, unique } from "../../../../src/support/collections.js";
import { checkedCompare } from "../../../support/language.js";
import { expectFindings, testRuleCoverage } from "../../../support/rule-suite.js";
import { strictApiCompatErrors } from "../reference/apicompat.js";
import { expectSameApi } from "../reference/rebuild.js";
import { fixtures } from "./fixtures/index.js";
import { packages } from "./fixtures/packages.js";
import { observedBreaks, prove } from "./proof/prove.js";
import { language, readSnapshot, snapshotOf } from "./support.js";

const proved = await prove(fixtures);
const libraryIn = memoize((folder) => readSnapshot(join(folder, "Library.dll")).api);

const lonelyLibraryIn = memoize(
  (folder) => readSnapshot({ path: "Library.dll", bytes: readFileSync(join(folder, "Library.dll")) }).api,
);
const shared = proved.filter(({ alone }) => !alone);

/** The fixture's part of the assembly that it shares. */
function sideOf({ folders, namespace }, side, read = libraryIn) {
  const api = read(folders[side]);
  const isOwn = (name) => name.startsWith(`${namespace}.`);
  const types = api.types.filter(({ name }) => isOwn(name));
  return snapshotOf({ ...api, types, forwarders: api.forwarders.filter(({ type }) => isOwn(type)) });
}

function compareSides(fixture, from, to) {
  return checkedCompare(language, sideOf(fixture, from), sideOf(fixture, to));
}

describe.each(proved)("$name", (fixture) => {
  const { errors = [], outcomes, unprovable } = fixture;

  test("gives the expected findings", () => {
    const { findings, unchecked } = compareSides(fixture, "old", "new");
    expectFindings(fixture, findings);
    expect(unchecked).toEqual([]);
    for (const { message, before, after, unlisted } of findings) {
      expect(message).toMatch(/^[A-Z].*\.$/);
      expect(message).not.toMatch(unlisted ? /undefined/ : /undefined|Case\d+\./);
      if (!unlisted) expect(before).not.toBe(after);
    }
  });

  test("is noticed the other way round too, unless it is no change", () => {
    const { findings } = compareSides(fixture, "new", "old");
    if (fixture.reversed) expectFindings({ findings: fixture.reversed }, findings);
    else expect(findings.length > 0).toBe(fixture.findings.length > 0);
  });

  test("breaks its consumers as the findings say", () => {
    expect(outcomes.filter(({ original }) => original.startsWith("throws"))).toEqual([]);
    expect(unique(outcomes.flatMap((each) => [...each.errors, ...each.warnings])).sort()).toEqual(errors);
    const { findings } = compareSides(fixture, "old", "new");
    const claimed = breakKinds.filter((kind) => findings.some(({ breaks }) => breaks.includes(kind)));
    const observed = observedBreaks(outcomes);
    expect(observed, JSON.stringify(outcomes)).toEqual(unprovable ? [] : claimed);
  });
});

test.each(proved.filter(({ withoutDependency }) => withoutDependency))(
  "$name, and the assembly is missing",
  (fixture) => {
    const [old, next] = ["old", "new"].map((side) => sideOf(fixture, side, lonelyLibraryIn));
    const { findings, unchecked } = checkedCompare(language, old, next);
    expectFindings(fixture.withoutDependency, findings);
    const symbols = fixture.withoutDependency.unchecked.map((symbol) => `${fixture.namespace}.${symbol}`);
    const message = expect.stringContaining("The assembly Dependency was not found");
    expect(unchecked).toEqual(symbols.length > 0 ? [{ symbols, message }] : []);
  },
);

test("only a forwarder to a missing assembly leaves a listing unchecked", () => {
  const [forwarding, deriving] = ["a type is forwarded", "a class changes to a foreign base"].map((name) =>
    proved.find((each) => each.name === `missingReferences: ${name}`),
  );
  expect(language.uncheckedIn(sideOf(forwarding, "new", lonelyLibraryIn))).toEqual([
    { symbols: [`${forwarding.namespace}.C`], message: expect.stringContaining("Dependency was not found") },
  ]);
  expect(language.uncheckedIn(sideOf(forwarding, "new"))).toEqual([]);
  expect(language.uncheckedIn(sideOf(deriving, "new", lonelyLibraryIn))).toEqual([]);
});

test.each(["debug", "reference"])("the library of all fixtures equals its %s assembly", (variant) => {
  const folder = shared[0].folders.new;
  const [release, other] = [snapshotOf(libraryIn(folder)), readSnapshot(join(folder, `Library.${variant}`))];
  expect(release.api.types.length).toBeGreaterThan(shared.length);
  expect(language.compare(release, other)).toEqual({ findings: [], unchecked: [] });
  expect(language.compare(other, release)).toEqual({ findings: [], unchecked: [] });
});

test("the reference source of every fixture builds the same API, and ApiCompat agrees in strict mode", async () => {
  const libraries = [shared[0], ...proved.filter(({ alone }) => alone)].flatMap(({ folders, preview }) =>
    Object.values(folders).map((folder) => ({ folder, flags: preview ? ["-langversion:preview"] : [] })),
  );
  const pairs = await pLimit(availableParallelism()).map(libraries, ({ folder, flags }) =>
    expectSameApi(join(folder, "Library.dll"), { flags }),
  );
  expect(await strictApiCompatErrors(pairs)).toEqual([]);
});

function findingOf(name) {
  const fixture = proved.find((each) => each.name === name);
  const [finding] = compareSides(fixture, "old", "new").findings;
  return JSON.parse(JSON.stringify(finding).replaceAll(fixture.namespace, "Acme"));
}

test("a changed signature is one finding, with the old ID and the text before and after", () => {
  expect(findingOf("parameters: an optional parameter is added")).toMatchObject({
    kind: "changed",
    scope: "Acme",
    symbol: "C.M",
    id: "M:Acme.C.M(System.Int32)",
    subject: "b",
    message: "The optional parameter b was added.",
    before: "public void M(int a)",
    after: "public void M(int a, int b = 0)",
  });
});

test("a new overload's finding names the one that had its calls", () => {
  expect(findingOf("overloads: an overload takes calls from the narrower of two").message).toContain("M(long)");
});

test("a removed type's finding holds the lines of all that was in it", () => {
  const { kind, oldLines, newLines } = findingOf("types: a type is removed, with members and a nested type");
  expect([kind, oldLines.length, newLines.length]).toEqual(["removed", 5, 0]);
});

testRuleCoverage(language.rules, [...fixtures, ...packages]);

test("fixtures give the same findings together as apart", () => {
  const [old, next] = ["old", "new"].map((side) => snapshotOf(libraryIn(shared[0].folders[side])));
  const { findings } = checkedCompare(language, old, next);
  expectFindings({ findings: shared.flatMap((fixture) => fixture.findings) }, findings);
});
