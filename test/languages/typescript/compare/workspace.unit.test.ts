import { expect, test } from "vitest";
import { compare } from "../../../../src/index.js";
import { forEachProject } from "../../../../src/model/change.js";
import { checkEdits } from "../../../core/toy-language.js";
import { folderWith, writeFiles } from "../../../support/folders.js";
import { repositoryWith } from "../../../support/git.js";
import { declared, manifest } from "../support.js";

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

test("a diff of two workspaces reports such an edit once too", async () => {
  const [old, next] = ["close(): void", ""].map((method) =>
    folderWith({
      "package.json": JSON.stringify({ private: true, workspaces: ["packages/*"] }),
      ...member("core", `export class Box { open(): void; ${method} }`),
      ...adapter("a"),
    }),
  );
  const { changes } = await compare(old, next);
  expect(changes).toMatchObject([{ project: "core", symbol: "Box.close", alsoIn: ["a"] }]);
});

test("a report has every place that a merged change reaches, although its message names three", async () => {
  const names = ["A", "B", "C", "D", "E"];
  const classes = names.map((name) => `export class ${name} extends Base {}`).join("\n");
  const [old, next] = ["close(): void", ""].map((method) =>
    folderWith(declared(`declare class Base { open(): void; ${method} }\n${classes}\nexport {};`)),
  );
  const [change, ...others] = (await compare(old, next)).changes;
  expect(others).toEqual([]);
  expect([change, ...change.alsoAffects].map(({ scope, symbol }) => `${scope} ${symbol}`)).toEqual(
    names.map((name) => `. ${name}.close`),
  );
});
