import fc from "fast-check";
import { expect, test } from "vitest";
import { constraintInHeader, holds } from "../../../../src/languages/go/discover/constraints.js";
import { buildsFor, targetFor } from "../../../../src/languages/go/discover/platforms.js";
import { go } from "../../../../src/languages/go/index.js";
import { goMod } from "../support.js";

const file = (header = "", name = "m") => `${header}\n\npackage ${name}\n\nfunc F() {}\n`;
const when = (expression) => file(`//go:build ${expression}`);

function targetsFor(oldFiles, newFiles, settings = undefined) {
  const treeOf = (edited) => {
    const files = { "go.mod": goMod(), "doc.go": file(), "nested/go.mod": goMod("example.com/nested"), ...edited };
    return { files: Object.keys(files).sort(), read: async (path) => files[path] };
  };
  const project = { language: "go", name: "example.com/m", path: "go.mod", inputs: [], settings };
  const paths = Object.keys({ ...oldFiles, ...newFiles });
  return go.targetsForEdit(project, paths, { old: treeOf(oldFiles), new: treeOf(newFiles) });
}

test.each([
  [{ "a.go": file(), "windows.go": file(), "a_linux.go": when("go1.21") }, []],
  [{ "a_windows.go": file(), "b.go": when("windows || plan9") }, ["windows/amd64"]],
  [{ "a_freebsd_arm.go": file(), "internal/a_arm64.pb.go": file() }, ["freebsd/arm", "linux/arm64"]],
  [{ "a.go": when("!unix && !windows") }, ["js/wasm"]],
  [{ "a.go": when("!cgo") }, ["linux/amd64+!cgo"]],
  [{ "a.go": when("purego || !amd64") }, ["linux/arm64"]],
  [{ "a_darwin.go": when("(fast && !slow)") }, ["darwin/arm64+fast"]],
  [{ "a.go": file("// +build darwin,386 netbsd\n// +build !amd64") }, ["netbsd/arm64"]],
  [{ "a.go": file("/*\n//go:build windows\n*/") }, []],
  [{ "a.go": when("ignore"), "b.go": '//go:build tools\n\npackage m\nimport _ "x"' }, []],
  [{ "a_windows_test.go": file(), "testdata/a_windows.go": file(), "nested/a_windows.go": file() }, []],
  [{ "cmd/a_windows.go": file("", "main") }, []],
])("an edit of %j is read for %j", async (files, targets) => {
  expect(await targetsFor(files, files)).toEqual(targets);
  expect(await targetsFor(files, {})).toEqual(targets);
});

test.each([
  ["gains a constraint", { "a.go": when("unix") }, "windows/amd64"],
  ["is renamed", { "a_linux.go": file() }, "windows/amd64"],
  ["starts to use cgo", { "a.go": 'package m\nimport "C"\nfunc F() {}' }, "linux/amd64+!cgo"],
])("a file that %s is also read where it no longer builds", async (_name, files, target) => {
  expect(await targetsFor({ "a.go": file() }, files)).toEqual([target]);
});

test("both sides get the same targets when a module comes to a new platform", async () => {
  const old = { "doc.go": when("windows") };
  expect(await targetsFor(old, { "doc.go": file() })).toEqual(["windows/amd64", "linux/amd64"]);
});

test("targets in the config are the whole list", async () => {
  expect(await targetsFor({}, { "a_windows.go": file() }, { path: ".", targets: ["linux/amd64"] })).toEqual([]);
});

test("a build expression means what it does in JavaScript, and a target found for it satisfies it", () => {
  const tags = ["linux", "arm64", "cgo", "extra"];
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...tags),
      tie("expression").map((inner) => `!(${inner})`),
      fc.tuple(tie("expression"), fc.constantFrom("&&", " || "), tie("expression")).map((parts) => parts.join("")),
    ),
  }));
  const property = fc.property(expression, fc.subarray(tags), (text, set) => {
    const constraint = constraintInHeader(`//go:build ${text}\n`);
    const expected = new Function(...tags, `return ${text}`)(...tags.map((tag) => set.includes(tag)));
    expect(holds(constraint, (tag) => set.includes(tag))).toBe(expected);
    if (expected) expect(buildsFor(constraint, targetFor(constraint))).toBe(true);
  });
  fc.assert(property, { seed: 14 });
});
