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
  parseReport: () => parseReport,
  reportSchema: () => reportSchema
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ND4RHZQ7 = require("./chunk-ND4RHZQ7.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_FZMDPTKT = require("./chunk-FZMDPTKT.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_SY6P6VVD = require("./chunk-SY6P6VVD.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var text = (0, import_chunk_FZMDPTKT.string)();
var texts = (0, import_chunk_FZMDPTKT.array)(text);
var commit = text.check((0, import_chunk_SY6P6VVD._regex)(/^[0-9a-f]{40,64}$/));
var projectNames = (0, import_chunk_FZMDPTKT.array)((0, import_chunk_FZMDPTKT.object)({ name: text, path: text }));
var count = (0, import_chunk_FZMDPTKT.int)().check((0, import_chunk_SY6P6VVD._gte)(1), (0, import_chunk_SY6P6VVD._lte)(1e3));
var change = (0, import_chunk_FZMDPTKT.object)({
  project: text,
  alsoIn: (0, import_chunk_FZMDPTKT.optional)(texts),
  language: text,
  targets: texts,
  between: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT.tuple)([text, text])),
  scope: text,
  symbol: text,
  id: text,
  subject: (0, import_chunk_FZMDPTKT.optional)(text),
  kind: (0, import_chunk_FZMDPTKT._enum)(["added", "removed", "changed"]),
  severity: (0, import_chunk_FZMDPTKT._enum)(import_chunk_NE4ZHWKH.severities),
  breaks: (0, import_chunk_FZMDPTKT.array)((0, import_chunk_FZMDPTKT._enum)(["source", "binary", "behavior"])).check((0, import_chunk_SY6P6VVD._maxLength)(3)),
  rule: text,
  message: text,
  advice: text,
  before: (0, import_chunk_FZMDPTKT.nullable)(text),
  after: (0, import_chunk_FZMDPTKT.nullable)(text),
  members: (0, import_chunk_FZMDPTKT.optional)(texts),
  bump: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT._enum)(["major", "minor"])),
  location: (0, import_chunk_FZMDPTKT.nullable)((0, import_chunk_FZMDPTKT.object)({ path: text, line: (0, import_chunk_FZMDPTKT.int)() })),
  fingerprint: text.check((0, import_chunk_SY6P6VVD._regex)(/^[0-9a-f]{24}$/)),
  unlisted: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT.literal)(true)),
  acknowledgedBy: (0, import_chunk_FZMDPTKT.nullable)((0, import_chunk_FZMDPTKT._enum)(["label", "baseline", "suppression"])),
  acknowledgedIn: (0, import_chunk_FZMDPTKT.optional)(text),
  reason: (0, import_chunk_FZMDPTKT.optional)(text)
});
var reportSchema = (0, import_chunk_FZMDPTKT.object)({
  schemaVersion: (0, import_chunk_FZMDPTKT.literal)(1),
  verdict: (0, import_chunk_FZMDPTKT._enum)(["pass", "fail", "incomplete"]),
  bump: (0, import_chunk_FZMDPTKT._enum)(["major", "minor", "none"]),
  failOn: (0, import_chunk_FZMDPTKT._enum)(import_chunk_ND4RHZQ7.failOnChoices),
  changes: (0, import_chunk_FZMDPTKT.array)(change),
  problems: (0, import_chunk_FZMDPTKT.array)(
    (0, import_chunk_FZMDPTKT.object)({
      project: (0, import_chunk_FZMDPTKT.nullable)(text),
      kind: (0, import_chunk_FZMDPTKT._enum)(["failed", "unchecked", "base"]),
      message: text,
      symbols: (0, import_chunk_FZMDPTKT.optional)(texts)
    })
  ),
  violations: (0, import_chunk_FZMDPTKT.array)((0, import_chunk_FZMDPTKT.object)({ project: text, message: text })),
  notes: texts,
  // The first release wrote none.
  projects: (0, import_chunk_FZMDPTKT._default)(
    (0, import_chunk_FZMDPTKT.array)(
      (0, import_chunk_FZMDPTKT.object)({ name: text, path: text, language: text, status: (0, import_chunk_FZMDPTKT._enum)(import_chunk_ND4RHZQ7.projectStatuses), reason: (0, import_chunk_FZMDPTKT.nullable)(text) })
    ),
    []
  ),
  pullRequest: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT.object)({ number: (0, import_chunk_FZMDPTKT.int)(), head: commit, base: text })),
  approval: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT.object)({ by: (0, import_chunk_FZMDPTKT.optional)(text), commit: (0, import_chunk_FZMDPTKT.optional)(commit), refusal: (0, import_chunk_FZMDPTKT.optional)(text) })),
  share: (0, import_chunk_FZMDPTKT.optional)(
    (0, import_chunk_FZMDPTKT.object)({
      key: text,
      attempt: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT.int)()),
      shard: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT.object)({ index: count, count })),
      checked: projectNames,
      all: projectNames,
      changesets: (0, import_chunk_FZMDPTKT.optional)(
        (0, import_chunk_FZMDPTKT.object)({
          projects: (0, import_chunk_FZMDPTKT.array)(
            (0, import_chunk_FZMDPTKT.object)({ name: text, level: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT._enum)(import_chunk_ASDLLZKY.releaseLevels)), isIgnored: (0, import_chunk_FZMDPTKT.optional)((0, import_chunk_FZMDPTKT.boolean)()) })
          ),
          errors: texts
        })
      )
    })
  )
});
function parseReport(json, source) {
  const refuse = (cause) => new import_chunk_NHTSUELF.BreakwaterError(`${source} is not a Breakwater report (${cause}). Use one version of Breakwater in every job.`);
  let value;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw refuse((0, import_chunk_NHTSUELF.messageOf)(error));
  }
  const result = (0, import_chunk_SY6P6VVD.safeParse)(reportSchema, value);
  if (result.success) return result.data;
  throw refuse(`"${result.error.issues[0]?.path.map(String).join(".")}" is missing or wrong`);
}
