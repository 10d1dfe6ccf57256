import { beforeAll, describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { folderWith } from "../../../support/folders.js";
import { checkedCompare } from "../../../support/language.js";
import { classes } from "./fixtures/classes.js";
import { functions } from "./fixtures/functions.js";
import { names } from "./fixtures/names.js";
import { objects } from "./fixtures/objects.js";
import { packages } from "./fixtures/packages.js";
import { compile, manifest, rowOf, rowsBetween, sidesOf, snapshotOf } from "../support.js";

const fixtures = [...functions, ...objects, ...classes, ...names].map((fixture, index) => ({
  ...fixture,
  folder: `f${index}`,
}));

function consumerOf({ api, consumer }) {
  const [old] = sidesOf(api);
  const exported = old.matchAll(/export (?:abstract |const (?=enum))?\w+ (\w+)|export \{ (?:\w+ as )?(\w+)/g);
  const names = new Set([...exported].map(([, declared, listed]) => declared ?? listed));
  const used = [...names].filter((name) => new RegExp(`(?<![.'])\\b${name}\\b`).test(consumer));
  return `import { ${used.join(", ")} } from "./api.js";\n${consumer}`;
}

/** One package for each side, in which each fixture is an entry point. */
function sideOf(side) {
  const files = fixtures.flatMap((fixture) => {
    const api = sidesOf(fixture.api)[side];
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
    const sides = [sideOf(0), sideOf(1)];
    const snapshots = await Promise.all(sides.map((files) => snapshotOf(files)));
    const result = checkedCompare(typescript, ...snapshots);
    expect(result.unchecked).toEqual([]);
    findings = result.findings;
    listings = snapshots.map((snapshot) => typescript.list(snapshot));
    const consumers = fixtures.map(({ folder }) => `${folder}/consumer.ts`);
    errors = sides.map((files) => compile(folderWith(files), consumers, { exactOptionalPropertyTypes: true }));
  });

  test.each(fixtures)("$name", ({ folder, rows, errors: expected, keepsListing }) => {
    expect(errors.map((codesOf) => codesOf(`${folder}/consumer.ts`))).toEqual([[], expected]);
    expect(
      findings
        .filter(({ scope }) => scope === `./${folder}`)
        .map(rowOf)
        .sort(),
    ).toEqual(rows);
    const [before, after] = listings.map((lines) => lines.filter((line) => line.startsWith(`"./${folder}": `)));
    if (keepsListing) expect(after).toEqual(before);
  });
});

test.each(packages)("package: $name", async ({ files, rows, consumer: [path, text], errors }) => {
  const sides = [0, 1].map((side) =>
    Object.fromEntries(Object.entries(files).map(([name, content]) => [name, sidesOf(content)[side]])),
  );
  const codes = sides.map((side) => {
    const installed = Object.entries(side).map(([name, content]) => [`node_modules/lib/${name}`, content]);
    return compile(folderWith({ ...Object.fromEntries(installed), [path]: text }), [path])(path);
  });
  expect(codes).toEqual([[], errors]);
  expect(rowsBetween(await snapshotOf(sides[0]), await snapshotOf(sides[1]))).toEqual(rows);
});

test("every rule has a fixture, and every breaking rule one that the compiler refuses", () => {
  const rulesIn = (list) => new Set(list.flatMap(({ rows }) => rows.map((row) => `ts/${row.split(" ")[1]}`)));
  const all = [...fixtures, ...packages];
  const [covered, proved] = [rulesIn(all), rulesIn(all.filter(({ errors }) => errors.length > 0))];
  const idsOf = (rules) => rules.map(({ id }) => id);
  expect(idsOf(typescript.rules).sort()).toEqual([...covered].sort());
  expect(idsOf(typescript.rules.filter(({ id, severity }) => severity === "breaking" && !proved.has(id)))).toEqual([]);
});
