import { expect, test } from "vitest";
import { folderWith, writeFiles } from "../support/folders.js";
import { repositoryWith } from "../support/git.js";
import { reportOf } from "../support/programs.js";
import { typescriptPackage } from "../support/samples.js";

const core = (result) => `export function size(): number { return ${result}; }\nexport const limit = 1;\n`;

test("an edit of a body reads no package, and an edit of the API reads only those that use it", async () => {
  const root = repositoryWith({
    "package.json": JSON.stringify({ private: true, workspaces: ["p/*"] }),
    ...typescriptPackage(core(1), { name: "core", folder: "p/core/" }),
    ...typescriptPackage('export { size } from "core";', { name: "sizes", folder: "p/sizes/" }),
    ...typescriptPackage('export { limit } from "core";', { name: "limits", folder: "p/limits/" }),
  });
  const check = async (source) => {
    writeFiles(root, { "p/core/src/index.ts": source });
    const report = await reportOf(root, ["check", "--base", "main", "--verbose"], {
      BREAKWATER_CACHE_DIR: folderWith(),
    });
    return {
      statuses: Object.fromEntries(
        report.projects.filter(({ path }) => path.startsWith("p/")).map(({ name, status }) => [name, status]),
      ),
      read: [...new Set([...report.stderr.matchAll(/Reading (\w+)/g)].map(([, name]) => name))].sort(),
      changed: report.changes.flatMap(({ project, alsoIn = [] }) => [project, ...alsoIn]),
    };
  };
  expect(await check(core(2))).toEqual({
    statuses: { core: "compared", limits: "unchanged", sizes: "unchanged" },
    read: [],
    changed: [],
  });
  expect(await check(core(1).replace("limit = 1", "limit = 2"))).toEqual({
    statuses: { core: "compared", limits: "compared", sizes: "unchanged" },
    read: ["core", "limits"],
    changed: ["core", "limits"],
  });
});
