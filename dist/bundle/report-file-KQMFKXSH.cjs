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
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_MQUYVZR5 = require("./chunk-MQUYVZR5.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var text = (0, import_chunk_MQUYVZR5.string)();
var texts = (0, import_chunk_MQUYVZR5.array)(text);
var commit = text.check((0, import_chunk_MQUYVZR5._regex)(/^[0-9a-f]{40,64}$/));
var projectNames = (0, import_chunk_MQUYVZR5.array)((0, import_chunk_MQUYVZR5.object)({ name: text, path: text }));
var count = (0, import_chunk_MQUYVZR5.int)().check((0, import_chunk_MQUYVZR5._gte)(1), (0, import_chunk_MQUYVZR5._lte)(1e3));
var change = (0, import_chunk_MQUYVZR5.object)({
  project: text,
  alsoIn: (0, import_chunk_MQUYVZR5.optional)(texts),
  language: text,
  targets: texts,
  between: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.tuple)([text, text])),
  scope: text,
  symbol: text,
  alsoAffects: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.array)((0, import_chunk_MQUYVZR5.object)({ scope: text, symbol: text }))),
  id: text,
  subject: (0, import_chunk_MQUYVZR5.optional)(text),
  kind: (0, import_chunk_MQUYVZR5._enum)(["added", "removed", "changed"]),
  severity: (0, import_chunk_MQUYVZR5._enum)(import_chunk_NE4ZHWKH.severities),
  breaks: (0, import_chunk_MQUYVZR5.array)((0, import_chunk_MQUYVZR5._enum)(["source", "binary", "behavior"])).check((0, import_chunk_MQUYVZR5._maxLength)(3)),
  rule: text,
  message: text,
  advice: text,
  before: (0, import_chunk_MQUYVZR5.nullable)(text),
  after: (0, import_chunk_MQUYVZR5.nullable)(text),
  members: (0, import_chunk_MQUYVZR5.optional)(texts),
  bump: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5._enum)(["major", "minor"])),
  location: (0, import_chunk_MQUYVZR5.nullable)((0, import_chunk_MQUYVZR5.object)({ path: text, line: (0, import_chunk_MQUYVZR5.int)() })),
  fingerprint: text.check((0, import_chunk_MQUYVZR5._regex)(/^[0-9a-f]{24}$/)),
  unlisted: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.literal)(true)),
  acknowledgedBy: (0, import_chunk_MQUYVZR5.nullable)((0, import_chunk_MQUYVZR5._enum)(["label", "baseline", "suppression"])),
  acknowledgedIn: (0, import_chunk_MQUYVZR5.optional)(text),
  reason: (0, import_chunk_MQUYVZR5.optional)(text)
});
var reportSchema = (0, import_chunk_MQUYVZR5.object)({
  schemaVersion: (0, import_chunk_MQUYVZR5.literal)(1),
  verdict: (0, import_chunk_MQUYVZR5._enum)(["pass", "fail", "incomplete"]),
  bump: (0, import_chunk_MQUYVZR5._enum)(["major", "minor", "none"]),
  failOn: (0, import_chunk_MQUYVZR5._enum)(import_chunk_ND4RHZQ7.failOnChoices),
  changes: (0, import_chunk_MQUYVZR5.array)(change),
  problems: (0, import_chunk_MQUYVZR5.array)(
    (0, import_chunk_MQUYVZR5.object)({
      project: (0, import_chunk_MQUYVZR5.nullable)(text),
      kind: (0, import_chunk_MQUYVZR5._enum)(["failed", "unchecked", "base"]),
      message: text,
      symbols: (0, import_chunk_MQUYVZR5.optional)(texts)
    })
  ),
  violations: (0, import_chunk_MQUYVZR5.array)((0, import_chunk_MQUYVZR5.object)({ project: text, message: text })),
  notes: texts,
  // The first release wrote none.
  projects: (0, import_chunk_MQUYVZR5._default)(
    (0, import_chunk_MQUYVZR5.array)(
      (0, import_chunk_MQUYVZR5.object)({ name: text, path: text, language: text, status: (0, import_chunk_MQUYVZR5._enum)(import_chunk_ND4RHZQ7.projectStatuses), reason: (0, import_chunk_MQUYVZR5.nullable)(text) })
    ),
    []
  ),
  pullRequest: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.object)({ number: (0, import_chunk_MQUYVZR5.int)(), head: commit, base: text })),
  approval: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.object)({ by: (0, import_chunk_MQUYVZR5.optional)(text), commit: (0, import_chunk_MQUYVZR5.optional)(commit), refusal: (0, import_chunk_MQUYVZR5.optional)(text) })),
  share: (0, import_chunk_MQUYVZR5.optional)(
    (0, import_chunk_MQUYVZR5.object)({
      key: text,
      attempt: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.int)()),
      shard: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.object)({ index: count, count })),
      checked: projectNames,
      all: projectNames,
      changesets: (0, import_chunk_MQUYVZR5.optional)(
        (0, import_chunk_MQUYVZR5.object)({
          projects: (0, import_chunk_MQUYVZR5.array)(
            (0, import_chunk_MQUYVZR5.object)({ name: text, level: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5._enum)(import_chunk_ASDLLZKY.releaseLevels)), isIgnored: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.boolean)()) })
          ),
          errors: texts
        })
      )
    })
  )
});
function parseReport(json, source) {
  const refuse = (cause) => new import_chunk_NHTSUELF.BreakwaterError(
    `${source} is not a Breakwater report (${cause}). Use the same version of Breakwater in every job.`
  );
  let value;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw refuse((0, import_chunk_NHTSUELF.messageOf)(error));
  }
  const result = (0, import_chunk_MQUYVZR5.safeParse)(reportSchema, value);
  if (!result.success) throw refuse(`"${result.error.issues[0]?.path.map(String).join(".")}" is missing or invalid`);
  for (const each of result.data.changes) if ((0, import_chunk_HBHZKFUZ.findCoreRule)(each.rule)?.unlisted) each.unlisted = true;
  return result.data;
}
