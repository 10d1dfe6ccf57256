import { expect, test } from "vitest";
import { forEachProject } from "../../../../src/model/change.js";
import { checkEdits } from "../../../core/toy-language.js";
import { writeFiles } from "../../../support/folders.js";
import { repositoryWith } from "../../../support/git.js";
import { manifest } from "../support.js";

const member = (name, code, fields = {}) => ({
  [`packages/${name}/package.json`]: manifest({ name, types: "index.d.ts", ...fields }),
  [`packages/${name}/index.d.ts`]: code,
});
const adapter = (name, own = "") =>
  member(name, `export * from "core";\n${own}`, { dependencies: { core: "workspace:*" } });

test("an edit that other packages re-export is one change, in the package that has it", async () => {
  const root = repositoryWith({
    "package.json": JSON.stringify({ private: true, workspaces: ["packages/*"] }),
    ...member("core", "export class Box { open(): void; close(): void }"),
    ...adapter("a", "export function own(): void;"),
    ...adapter("b", "export function own(): void;"),
  });
  writeFiles(root, { ...member("core", "export class Box { open(): void }"), ...adapter("a"), ...adapter("b") });
  const { changes } = await checkEdits(root);
  expect(changes.map(({ project, symbol, alsoIn }) => [project, symbol, alsoIn])).toEqual([
    ["core", "Box.close", ["a", "b"]],
    ["a", "own", undefined],
    ["b", "own", undefined],
  ]);
  expect(changes[0].message).toBe("The method was removed. It is also in the API of a, b.");
  expect(forEachProject(changes[0]).map(({ project }) => project)).toEqual(["core", "a", "b"]);
});
