import type { Language } from "../../model/language.js";
import { unreadForwarders } from "./compare/forwarders.js";
import { compare } from "./compare/index.js";
import { reduceToApiCheckDetail } from "./interop/apicheck/reduce.js";
import { listApi } from "./listing/index.js";
import type { DotnetApi } from "./model/api.js";
import { isUnknownTarget, servingTarget } from "./model/frameworks.js";
import { snapshotInput } from "./registry/inputs.js";
import { ruleSet } from "./rules/index.js";

export const dotnet: Language<DotnetApi> = {
  rules: ruleSet.rules,
  snapshotInput,
  compare: (old, next) => compare(...reduceToApiCheckDetail(old, next)),
  list: ({ api }) => listApi(api),
  uncheckedIn: ({ api }) => unreadForwarders(api),
  servingTarget,
  isUnknownTarget,

  findProjects: async (...args) => (await import("./discover/index.js")).findProjects(...args),
  toolchain: async () => (await import("./snapshot/sdk.js")).toolchain(),
  snapshotProjects: async (...args) => (await import("./snapshot/projects.js")).snapshotProjects(...args),
  locate: async (...args) => (await import("./locate/index.js")).locate(...args),
  referenceSource: async (...args) => (await import("./reference/index.js")).referenceSource(...args),
  compareTargets: async (...args) => (await import("./validate/agreement.js")).compareTargets(...args),
  validatePackage: async (...args) => (await import("./validate/index.js")).validatePackage(...args),
  acknowledgeByExternalTools: async (...args) =>
    (await import("./interop/index.js")).acknowledgeByExternalTools(...args),
};
