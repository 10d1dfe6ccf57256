import type { RuleInfo } from "../../../model/change.js";
import { entryPointRules, packageRules } from "./entry-points.js";
import { declarationRules, exportRules, noteRules } from "./exports.js";
import { baseRules, enumRules, memberRules } from "./members.js";
import { overloadRules, parameterRules, signatureRules, typeParameterRules } from "./signatures.js";
import { typeRules } from "./types.js";

export const rules: readonly RuleInfo[] = [
  entryPointRules,
  packageRules,
  exportRules,
  declarationRules,
  noteRules,
  memberRules,
  enumRules,
  baseRules,
  overloadRules,
  signatureRules,
  parameterRules,
  typeParameterRules,
  typeRules,
]
  .flat()
  .map(({ id, severity, breaks, reason, advice }) => ({ id, severity, breaks, reason, advice }));
