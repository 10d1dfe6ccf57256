import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Language } from "../../model/language.js";

import { uncheckedIn } from "./compare/apis.js";
import { compare } from "./compare/index.js";
import { findProjects } from "./discover/projects.js";
import { harmlessEdit } from "./edits/harmless-edit.js";
import { Listing } from "./listing/listing.js";
import type { Api } from "./model/api.js";
import { rules } from "./rules/index.js";
import { packagingRules } from "./rules/packaging.js";
import { compilerVersion } from "./version.js";

export const typescript: Language<Api> = {
  rules: [...rules, ...packagingRules],
  findProjects,
  harmlessEdit,
  toolchain(folder) {
    // Installing is the fix for a dependency that could not be had, so it must not bring back the old snapshot.
    return Promise.resolve(`typescript ${compilerVersion}${hasInstalled(folder) ? " with node_modules" : ""}`);
  },
  snapshotProjects: async (...args) => (await import("./snapshot/projects.js")).snapshotProjects(...args),
  snapshotInput: async (...args) => (await import("./snapshot/inputs.js")).snapshotInput(...args),
  list: ({ api }) => new Listing(api).all(),
  listWithMarks: ({ api }, only) => new Listing(api).marked(only),
  listsPlaceholders: true,
  sharesDeclarations: true,
  projectFileOf: ({ api }) => api.entryPoints[0]?.at?.path,
  compare,
  uncheckedIn: ({ api }) => uncheckedIn(api),
  acknowledgeByExternalTools: async (...args) =>
    (await import("./interop/api-reports.js")).acknowledgeByReports(...args),
};

function hasInstalled(folder: string): boolean {
  const isTop = existsSync(join(folder, ".git")) || dirname(folder) === folder;
  return existsSync(join(folder, "node_modules")) || (!isTop && hasInstalled(dirname(folder)));
}
