import { beforeAll, describe, expect, test } from "vitest";
import { goToolchains } from "../../../../scripts/go-toolchains.js";
import { go } from "../../../../src/languages/go/index.js";
import { checkedCompare, testContext } from "../../../support/language.js";
import { declarations } from "./fixtures/declarations.js";
import { exceptions } from "./fixtures/exceptions.js";
import { generics } from "./fixtures/generics.js";
import { identity } from "./fixtures/identity.js";
import { interfaces } from "./fixtures/interfaces.js";
import { structs } from "./fixtures/structs.js";
import { compile, folderOf, writeSide } from "./proof.js";
import { summarize, useToolchain } from "../support.js";

// A fixture's consumer compiles against the old code. `error` is what the compiler says of it against the new.
const fixtures = [...declarations, ...structs, ...interfaces, ...identity, ...generics, ...exceptions];

test("every rule has a fixture that shows it alone, or with nothing graver", () => {
  const gravity = (id) =>
    ["breaking", "review", "compatible"].indexOf(go.rules.find((rule) => rule.id === id).severity);
  const proved = fixtures.flatMap(({ findings }) => {
    const ids = [...new Set(findings.map((finding) => `go/${finding.split(" ")[0]}`))];
    return ids.filter((id) =>
      ids.every((other) => other === id || gravity(other) > gravity(id) || gravity(other) === 2),
    );
  });
  expect(go.rules.map(({ id }) => id).filter((id) => !proved.includes(id))).toEqual([]);
});

describe.each(goToolchains)("Go $version", (toolchain) => {
  useToolchain(toolchain);
  let findings, unchecked, oldErrors, newErrors;

  beforeAll(async () => {
    const roots = [writeSide(fixtures, "old"), writeSide(fixtures, "new")];
    const context = testContext();
    const [[old], [next]] = await Promise.all(roots.map((root) => go.snapshotInput(root, context)));
    ({ findings, unchecked } = checkedCompare(go, old, next));
    [oldErrors, newErrors] = roots.map(compile);
  });

  test("all is resolved", () => expect(unchecked).toEqual([]));

  test.each(fixtures.map((fixture, index) => ({ ...fixture, folder: folderOf(index) })))("$name", (fixture) => {
    const home = `example.com/m/${fixture.folder}`;
    const own = findings.filter(({ scope }) => `${scope}/`.startsWith(`${home}/`));
    expect(summarize(own).map((line) => line.replace(home, "~"))).toEqual([...fixture.findings].sort());
    if (fixture.message) expect(own.map(({ message }) => message)).toContain(fixture.message);

    expect(oldErrors.get(fixture.folder)).toBeUndefined();
    if (fixture.error) expect(newErrors.get(fixture.folder)).toMatch(fixture.error);
    else expect(newErrors.get(fixture.folder)).toBeUndefined();
    const isFlagged = own.some(({ severity }) => severity !== "compatible");
    expect(isFlagged).toBe(fixture.error !== undefined && !exceptions.some(({ name }) => name === fixture.name));
  });
});
