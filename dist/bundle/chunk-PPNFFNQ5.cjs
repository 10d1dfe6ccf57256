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
  RuleSet: () => RuleSet,
  breaksSource: () => breaksSource,
  breaksWhere: () => breaksWhere,
  compatible: () => compatible,
  mayBreakSource: () => mayBreakSource,
  mostSevereMatch: () => mostSevereMatch
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var breaksSource = { severity: "breaking", breaks: ["source"] };
var mayBreakSource = { severity: "review", breaks: ["source"] };
var compatible = { severity: "compatible", breaks: [] };
var RuleSet = class {
  constructor(rules) {
    this.rules = rules;
  }
  rules;
  #rulesWith = (0, import_chunk_ZK5EV5ZG.memoize)((name) => this.rules.filter((rule) => rule[name]));
  all(name, subject) {
    const matches = [];
    for (const rule of this.#rulesWith(name)) matches.push(...this.#run(rule, name, subject));
    return matches;
  }
  /** The matches of the first rule that has any. */
  first(name, subject) {
    for (const rule of this.#rulesWith(name)) {
      const matches = this.#run(rule, name, subject);
      if (matches.length > 0) return matches;
    }
    return [];
  }
  #run(rule, name, subject) {
    const checks = rule;
    const answer = checks[name]?.(subject);
    if (!answer) return [];
    const results = typeof answer === "string" ? [{ message: answer }] : [answer].flat();
    return results.map((result) => ({
      ...result,
      rule,
      severity: result.severity ?? rule.severity,
      breaks: result.breaks ?? rule.breaks
    }));
  }
};
function mostSevereMatch(matches) {
  const severity = (0, import_chunk_NE4ZHWKH.mostSevere)(matches.map((match) => match.severity));
  return matches.find((match) => match.severity === severity);
}
function breaksWhere(conditions) {
  return import_chunk_NE4ZHWKH.breakKinds.filter((kind) => conditions[kind]);
}
