"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  explain: () => explain
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_promises = require("node:fs/promises");
function grade({ severity, breaks }) {
  return breaks.length > 0 ? `${severity} (${breaks.join(", ")})` : severity;
}
function explainRule(rule, example) {
  const indented = (code) => code.replace(/^/gm, "    ");
  const sides = example ? [`Before:
${indented(example.before)}`, `After:
${indented(example.after)}`] : [];
  return `${[`${rule.id}: ${grade(rule)}`, `Why: ${rule.reason}`, ...sides, `Advice: ${rule.advice}`].join("\n\n")}
`;
}
function listRules(rules) {
  const width = Math.max(...rules.map(({ id }) => id.length));
  return rules.map((rule) => `${rule.id.padEnd(width)}  ${grade(rule)}
`).join("");
}
async function explain(id) {
  const rule = id && await (0, import_chunk_ECMKKUT2.findRule)(id.toLowerCase());
  if (id && !rule) throw new import_chunk_NHTSUELF.BreakwaterError(await (0, import_chunk_ECMKKUT2.unknownRuleMessage)(id));
  const examples = JSON.parse(await (0, import_promises.readFile)((0, import_chunk_LEBEGNF6.assetPath)("cli", "rule-examples.json"), "utf8"));
  process.stdout.write(rule ? explainRule(rule, examples[rule.id]) : listRules(await (0, import_chunk_ECMKKUT2.allRules)()));
}
