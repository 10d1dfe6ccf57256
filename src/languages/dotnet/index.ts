import type { Language } from "../../model/language.js";
import type { DotnetApi } from "./api.js";
import { unreadForwarders } from "./compare/forwarders.js";
import { compare } from "./compare/index.js";
import { snapshotInput } from "./inputs.js";
import { listApi } from "./listing/index.js";
import { isUnknownTarget, servingTarget } from "./packages/frameworks.js";
import { packageRules } from "./packages/rules.js";
import { levelWithBaseline } from "./peers/apicheck/level.js";
import { rules } from "./rules/index.js";

export const dotnet: Language<DotnetApi> = {
  rules: [...rules, ...packageRules],
  snapshotInput,
  compare: (old, next) => compare(...levelWithBaseline(old, next)),
  list: ({ api }) => listApi(api),
  uncheckedIn: ({ api }) => unreadForwarders(api),
  servingTarget,
  isUnknownTarget,

  findProjects: async (tree, named) => ({
    projects: await (await import("./projects/find.js")).findProjects(tree, named),
    skipped: [],
  }),
  toolchain: async (folder) => (await import("./sdk.js")).toolchain(folder),
  snapshotProjects: async (...args) => (await import("./projects/snapshot.js")).snapshotProjects(...args),
  locate: async (...args) => (await import("./sources/locate.js")).locate(...args),
  compareTargets: async (...args) => (await import("./packages/agreement.js")).compareTargets(...args),
  validatePackage: async (...args) => (await import("./packages/validate.js")).validatePackage(...args),
  acknowledgeByExternalTools: async (...args) => (await import("./peers/index.js")).acknowledgeByExternalTools(...args),
};
