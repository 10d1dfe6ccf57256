import { beforeAll, describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { folderWith } from "../../../support/folders.js";
import { checkedCompare } from "../../../support/language.js";
import { expectFindings, testRuleCoverage } from "../../../support/rule-suite.js";
import { classes } from "./fixtures/classes.js";
import { functions } from "./fixtures/functions.js";
import { names } from "./fixtures/names.js";
import { objects } from "./fixtures/objects.js";
import { packages } from "./fixtures/packages.js";
import { compile, manifest, snapshotOf } from "../support.js";

const fixtures = [...functions, ...objects, ...classes, ...names].map((fixture, index) => ({
  ...fixture,
  folder: `f${index}`,
}));

function consumerOf({ old, consumer }) {
  const exported = old.matchAll(/export (?:abstract |const (?=enum))?\w+ (\w+)|export \{ (?:\w+ as )?(\w+)/g);
  const names = new Set([...exported].map(([, declared, listed]) => declared ?? listed));
  const used = [...names].filter((name) => new RegExp(`(?<![.'])\\b${name}\\b`).test(consumer));
  return `import { ${used.join(", ")} } from "./api.js";\n${consumer}`;
}

/** One package for each side, in which each fixture is an entry point. */
function sideOf(side) {
  const files = fixtures.flatMap((fixture) => {
    const api = fixture[side];
    return [
      [`${fixture.folder}/api.d.ts`, `${api}\nexport {};`],
      [`${fixture.folder}/consumer.ts`, consumerOf(fixture)],
    ];
  });
  const exports = Object.fromEntries(fixtures.map(({ folder }) => [`./${folder}`, `./${folder}/api.js`]));
  return { "package.json": manifest({ type: "module", exports }), ...Object.fromEntries(files) };
}

describe("declarations", () => {
  let findings, listings, errors;

  beforeAll(async () => {
    const sides = [sideOf("old"), sideOf("new")];
    const snapshots = await Promise.all(sides.map((files) => snapshotOf(files)));
    const result = checkedCompare(typescript, ...snapshots);
    expect(result.unchecked).toEqual([]);
    findings = result.findings;
    listings = snapshots.map((snapshot) => typescript.list(snapshot));
    const consumers = fixtures.map(({ folder }) => `${folder}/consumer.ts`);
    errors = sides.map((files) => compile(folderWith(files), consumers, { exactOptionalPropertyTypes: true }));
  });

  test.each(fixtures)("$name", (fixture) => {
    const { folder, keepsListing } = fixture;
    expect(errors.map((codesOf) => codesOf(`${folder}/consumer.ts`))).toEqual([[], fixture.errors ?? []]);
    expectFindings(
      fixture,
      findings.filter(({ scope }) => scope === `./${folder}`),
    );
    const [before, after] = listings.map((lines) => lines.filter((line) => line.startsWith(`"./${folder}": `)));
    if (keepsListing) expect(after).toEqual(before);
  });
});

test.each(packages)("package: $name", async (fixture) => {
  const path = fixture.format === "import" ? "consumer.mts" : "consumer.cts";
  const codes = [fixture.old, fixture.new].map((files) => {
    const installed = Object.entries(files).map(([name, content]) => [`node_modules/lib/${name}`, content]);
    return compile(folderWith({ ...Object.fromEntries(installed), [path]: fixture.consumer }), [path])(path);
  });
  expect(codes).toEqual([[], fixture.errors ?? []]);
  const { findings } = checkedCompare(typescript, await snapshotOf(fixture.old), await snapshotOf(fixture.new));
  expectFindings(fixture, findings);
});

testRuleCoverage(typescript.rules, [...fixtures, ...packages]);

test("every fixture with a breaking finding has a compiler error, or says why it cannot", () => {
  const breaking = [...fixtures, ...packages].filter(({ findings }) =>
    findings.some((it) => it.startsWith("breaking")),
  );
  expect(breaking.filter(({ errors, unprovable }) => !errors && !unprovable)).toEqual([]);
});
