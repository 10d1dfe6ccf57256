import { beforeAll, describe, expect, test } from "vitest";
import { goToolchains } from "../../../../scripts/go-toolchains.js";
import { go } from "../../../../src/languages/go/index.js";
import { isWithin } from "../../../../src/support/paths.js";
import { checkedCompare, testContext } from "../../../support/language.js";
import { expectFindings, testRuleCoverage } from "../../../support/rule-suite.js";
import { declarations } from "./fixtures/declarations.js";
import { exceptions } from "./fixtures/exceptions.js";
import { generics } from "./fixtures/generics.js";
import { identity } from "./fixtures/identity.js";
import { interfaces } from "./fixtures/interfaces.js";
import { structs } from "./fixtures/structs.js";
import { unresolved, wire } from "./fixtures/unresolved.js";
import { compile, folderOf, writeSide } from "./proof.js";
import { newestGo, useToolchain } from "../support.js";

const allFixtures = [...declarations, ...structs, ...interfaces, ...identity, ...generics, ...exceptions];

testRuleCoverage(go.rules, [...allFixtures, ...unresolved]);

describe.each(goToolchains)("Go $version", (toolchain) => {
  useToolchain(toolchain);
  const fixtures = allFixtures.filter(({ since }) => !since || since <= toolchain.version);
  let findings, unchecked, oldErrors, newErrors;

  beforeAll(async () => {
    const roots = ["old", "new"].map((side) => writeSide(fixtures, side, toolchain.version));
    const context = testContext();
    const [[oldSnapshot], [newSnapshot]] = await Promise.all(roots.map((root) => go.snapshotInput(root, context)));
    ({ findings, unchecked } = checkedCompare(go, oldSnapshot, newSnapshot));
    if (toolchain === newestGo) [oldErrors, newErrors] = roots.map(compile);
  });

  test("every type is resolved", () => expect(unchecked).toEqual([]));

  test.each(fixtures.map((fixture, index) => ({ ...fixture, folder: folderOf(index) })))("$name", (fixture) => {
    const { name, folder, message, errors = [], unprovable } = fixture;
    const home = `example.com/m/${folder}`;
    const own = findings.filter(({ scope }) => isWithin(scope, home));
    expectFindings(
      fixture,
      own.map((finding) => ({ ...finding, symbol: finding.symbol.replace(home, "~") })),
    );
    if (message) expect(own.map((finding) => finding.message)).toContain(message);

    const claimsBreak = own.some(({ severity }) => severity !== "compatible");
    const isException = exceptions.some((exception) => exception.name === name);
    expect(claimsBreak).toBe(unprovable !== undefined || (errors.length > 0 && !isException));
    if (toolchain !== newestGo) return;
    expect(oldErrors.get(folder)).toBeUndefined();
    if (errors.length === 0) expect(newErrors.get(folder)).toBeUndefined();
    for (const error of errors) expect(newErrors.get(folder)).toContain(error);
  });
});

describe("with a dependency that only the compiler has", () => {
  useToolchain(newestGo);
  let findings, oldErrors, newErrors;

  beforeAll(async () => {
    const sides = (files) => ["old", "new"].map((side) => writeSide(unresolved, side, newestGo.version, files));
    const snapshots = await Promise.all(sides({}).map((root) => go.snapshotInput(root, testContext())));
    ({ findings } = checkedCompare(go, snapshots[0][0], snapshots[1][0]));
    [oldErrors, newErrors] = sides(wire).map(compile);
  });

  test.each(unresolved.map((fixture, index) => ({ ...fixture, folder: folderOf(index) })))("$name", (fixture) => {
    const own = findings.filter(({ scope }) => isWithin(scope, `example.com/m/${fixture.folder}`));
    expectFindings(fixture, own);
    expect(oldErrors.get(fixture.folder)).toBeUndefined();
    expect(newErrors.get(fixture.folder)).toEqual(fixture.errors && expect.stringContaining(fixture.errors[0]));
  });
});
