import { beforeAll, describe, expect, test } from "vitest";
import { typescript } from "../../../../src/languages/typescript/index.js";
import { Table } from "../../../../src/languages/typescript/model/table.js";
import { folderWith } from "../../../support/folders.js";
import { checkedCompare } from "../../../support/language.js";
import { expectFindings, testRuleCoverage } from "../../../support/rule-suite.js";
import { classes } from "./fixtures/classes.js";
import { consumers } from "./fixtures/consumers.js";
import { generics } from "./fixtures/generics.js";
import { functions } from "./fixtures/functions.js";
import { limits } from "./fixtures/limits.js";
import { names } from "./fixtures/names.js";
import { objects } from "./fixtures/objects.js";
import { packages } from "./fixtures/packages.js";
import { compile, declared, manifest, snapshotOf } from "../support.js";

const fixtures = [...functions, ...objects, ...classes, ...names, ...consumers, ...generics].map((fixture, index) => ({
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

/** A snapshot with one entry point, since the same edit in two fixtures would be merged into one finding. */
function partOf({ api, ...snapshot }, scope) {
  const [view] = api.views;
  const exports = view.exports.filter((item) => item.scope === scope);
  const refs = new Table(view).reach(exports.flatMap(({ type, value }) => [type?.ref ?? [], value?.ref ?? []].flat()));
  const declarations = Object.fromEntries([...refs].map((ref) => [ref, view.declarations[ref]]));
  const entryPoints = api.entryPoints.filter(({ subpath }) => subpath === scope);
  return { ...snapshot, api: { ...api, entryPoints, views: [{ ...view, exports, declarations }] } };
}

describe("declarations", () => {
  let snapshots, errors;

  beforeAll(async () => {
    const sides = [sideOf("old"), sideOf("new")];
    snapshots = await Promise.all(sides.map((files) => snapshotOf(files)));
    const paths = fixtures.map(({ folder }) => `${folder}/consumer.ts`);
    errors = sides.map((files) =>
      compile(folderWith(files), paths, { exactOptionalPropertyTypes: true, declaration: true }),
    );
  });

  test.each(fixtures)("$name", (fixture) => {
    const { folder, keepsListing, says } = fixture;
    expect(errors.map((codesOf) => codesOf(`${folder}/consumer.ts`))).toEqual([[], fixture.errors ?? []]);
    const parts = snapshots.map((snapshot) => partOf(snapshot, `./${folder}`));
    const { findings, unchecked } = checkedCompare(typescript, ...parts);
    expect(unchecked).toEqual([]);
    expectFindings(fixture, findings);
    if (says) expect(findings.map(({ message }) => message).join("\n")).toContain(says);
    if (keepsListing) expect(typescript.list(parts[1])).toEqual(typescript.list(parts[0]));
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

test.each(limits)("$name", async (fixture) => {
  const [old, next] = [await snapshotOf(declared(fixture.old)), await snapshotOf(declared(fixture.new))];
  expectFindings(fixture, checkedCompare(typescript, old, next).findings);
});

testRuleCoverage(typescript.rules, [...fixtures, ...packages, ...limits]);

test("every fixture with a breaking finding has a compiler error, or says why it cannot", () => {
  const breaking = [...fixtures, ...packages].filter(({ findings }) =>
    findings.some((it) => it.startsWith("breaking")),
  );
  expect(breaking.filter(({ errors, unprovable }) => !errors && !unprovable)).toEqual([]);
});
