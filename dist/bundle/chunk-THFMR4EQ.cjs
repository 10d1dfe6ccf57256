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
  checkAgreement: () => checkAgreement,
  compareTargets: () => compareTargets,
  stopsBuiltCode: () => stopsBuiltCode
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KFJT23NA = require("./chunk-KFJT23NA.cjs");
var import_chunk_H4NF6SWC = require("./chunk-H4NF6SWC.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
function stopsBuiltCode(finding) {
  const rule = import_chunk_H4NF6SWC.rulesById.get(finding.rule);
  const isBreaking = !rule?.builtCodeRuns && (finding.severity ?? rule?.severity) === "breaking";
  return isBreaking && ((finding.breaks ?? rule?.breaks)?.includes("binary") ?? false);
}
function checkAgreement(built, running, between, { strict }) {
  const { findings, unchecked } = (0, import_chunk_KFJT23NA.compare)(built, running);
  const restate = (finding) => {
    const subject = [finding.rule, ...finding.subject === void 0 ? [] : [finding.subject]].join(" ");
    return import_chunk_H4NF6SWC.ruleSet.first("assetDifference", { between, stopsBuiltCode: stopsBuiltCode(finding), message: finding.message }).map((match) => (0, import_chunk_NBZY3SOO.toFinding)(match, { ...finding, subject }));
  };
  const additions = new Set(
    strict ? (0, import_chunk_KFJT23NA.compare)(running, built).findings.filter(stopsBuiltCode).map(({ id }) => id) : []
  );
  const reported = findings.filter((finding) => stopsBuiltCode(finding) || additions.has(finding.id));
  return { old: built, new: running, findings: reported.flatMap(restate), unchecked };
}
function compareTargets(snapshots, options) {
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(snapshots, ({ project }) => project).values()].flatMap(
    (own) => (0, import_chunk_7QIVDS4Q.compatiblePairs)(own.map(({ target }) => target)).flatMap((pair) => {
      const [built, running] = pair.map((name) => own.find(({ target }) => target === name));
      return built && running ? [checkAgreement(built, running, "frameworks", options)] : [];
    })
  );
}
