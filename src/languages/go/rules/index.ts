import type { RuleInfo } from "../../../model/change.js";
import { declarationRules } from "./declarations.js";
import { definedTypeRules, typesMerged } from "./defined-types.js";
import { deprecationRules } from "./deprecation.js";
import { genericRules } from "./generics.js";
import { interfaceRules, noLongerImplements } from "./interfaces.js";
import { memberRules } from "./members.js";
import { packageAdded, packageRemoved, packageRenamed } from "./packages.js";
import { presenceRules } from "./presence.js";
import type { DeclarationChange, Rule, TypeChange } from "./rule.js";

export const rulesForDeclarations: Rule<DeclarationChange>[] = [
  ...declarationRules,
  ...memberRules,
  ...genericRules,
  ...deprecationRules,
];

export const rulesForTypes: Rule<TypeChange>[] = [...definedTypeRules, ...interfaceRules];

export const rules: RuleInfo[] = [
  packageRemoved,
  packageAdded,
  packageRenamed,
  ...presenceRules,
  ...rulesForDeclarations,
  ...rulesForTypes,
  typesMerged,
  noLongerImplements,
];
