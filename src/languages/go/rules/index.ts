import { RuleSet } from "../../kit/rule.js";
import { constantRules } from "./constants.js";
import { declarationRules } from "./declarations.js";
import { definedTypeRules } from "./defined-types.js";
import { deprecationRules } from "./deprecation.js";
import { genericRules } from "./generics.js";
import { interfaceRules } from "./interfaces.js";
import { memberRules } from "./members.js";
import { packageRules } from "./packages.js";
import { presenceRules } from "./presence.js";
import type { Cases, RuleData } from "./rule.js";
import { unresolvedRules } from "./unresolved.js";
import { withinTypeRules } from "./within-types.js";

export const ruleSet = new RuleSet<Cases, RuleData>([
  ...packageRules,
  ...presenceRules,
  ...declarationRules,
  ...constantRules,
  ...withinTypeRules,
  ...memberRules,
  ...genericRules,
  ...deprecationRules,
  ...definedTypeRules,
  ...interfaceRules,
  ...unresolvedRules,
]);
