import { entryPointRules } from "./entry-points.js";
import { exportRules } from "./exports.js";
import { memberRules } from "./members.js";
import { signatureRules } from "./signatures.js";
import { typeRules } from "./types.js";

export const rules = [...entryPointRules, ...exportRules, ...memberRules, ...signatureRules, ...typeRules];
