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
  conclude: () => conclude,
  diffApis: () => diffApis,
  listSnapshots: () => listSnapshots
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_path = require("node:path");
async function diffApis(olds, news, options) {
  const pairs = pairInputs(olds, news);
  const outcomes = (await Promise.all(pairs.map((pair) => (0, import_chunk_XPPNQGNP.compareProjects)(pair, isLoose(pair.old) || isLoose(pair.new))))).flat();
  await (0, import_chunk_XPPNQGNP.locate)(outcomes);
  return conclude(outcomes, pairs, options);
}
function isLoose(api) {
  return api?.snapshots.length === 1 && !api.project && !api.snapshots[0]?.release;
}
function pairInputs(olds, news) {
  const [old, next] = [olds[0], news[0]];
  if (old && next && !olds.some(({ language }) => news.some((api) => api.language === language))) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `A ${old.language} library cannot be compared with a ${next.language} one. Check the two inputs.`
    );
  }
  if (old && next && olds.length === 1 && news.length === 1) return [{ old, new: next }];
  return (0, import_chunk_IHRZQ3FY.pairProjects)(olds, news, (api) => api.project?.path);
}
async function conclude(compared, pairs, options) {
  const unread = pairs.map(import_chunk_XPPNQGNP.unreadIn);
  const outcomes = [...compared, ...unread.flatMap((spots) => spots.outcomes)];
  const { own, others } = await readSuppressionFiles(options);
  await (0, import_chunk_XPPNQGNP.acknowledgeByExternalTools)(outcomes, () => Promise.resolve(others));
  const graded = await (0, import_chunk_XPPNQGNP.grade)(outcomes, options.policy.rules);
  let changes = await (0, import_chunk_XPPNQGNP.mergeSharedEdits)(graded.changes, outcomes);
  const { violations, notes } = await (0, import_chunk_XPPNQGNP.versionViolations)(options.checkVersion ? pairs : [], graded.bumpByProject);
  for (const [path, entries] of own) {
    changes = (0, import_chunk_XPPNQGNP.applySuppressions)(changes, entries, path);
    notes.push(...(0, import_chunk_XPPNQGNP.staleSuppressions)(changes, (0, import_chunk_XPPNQGNP.aboutCompared)(entries, outcomes)).map((entry) => (0, import_chunk_XPPNQGNP.staleNote)(entry, path)));
  }
  const problems = [...unread.flatMap((spots) => spots.problems), ...graded.problems];
  return (0, import_chunk_XPPNQGNP.judge)({
    failOn: options.failOn,
    bump: graded.bump,
    changes,
    problems,
    violations,
    notes: [...(0, import_chunk_XPPNQGNP.readingNotes)(pairs), ...notes],
    projects: (0, import_chunk_7TR6RK4Z.mergeCoverage)(pairs.map((pair) => (0, import_chunk_XPPNQGNP.coverageOf)(pair, problems, options.policy.surface)))
  });
}
async function readSuppressionFiles({ suppressions, cwd }) {
  const own = /* @__PURE__ */ new Map();
  const others = [];
  for (const path of suppressions.map(import_chunk_EJVVVQ6N.forwardSlashes)) {
    const text = await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path.resolve)(cwd, path));
    if (text === void 0) throw new import_chunk_NHTSUELF.BreakwaterError(`The suppression file ${path} does not exist. Correct its path.`);
    if (/\.ya?ml$/i.test(path)) own.set(path, await (0, import_chunk_7TR6RK4Z.readSuppressions)(text, path));
    else others.push({ path, before: text, after: text });
  }
  return { own, others };
}
async function listSnapshots(snapshots, format = "text") {
  const listings = await Promise.all(
    snapshots.map(async (snapshot) => {
      const { project, language, target } = snapshot;
      return { project, language, target, lines: (await (0, import_chunk_IHRZQ3FY.listingOf)(snapshot)).allReadable() };
    })
  );
  if (format === "json") return `${JSON.stringify({ schemaVersion: 1, listings }, null, 2)}
`;
  if (format === "text") return listings.map((listing) => (0, import_chunk_XPPNQGNP.formatListing)(listing, listing.lines)).join("\n");
  return listings.map(({ project, target, lines }) => `## ${(0, import_chunk_XPPNQGNP.code)(project)} (${(0, import_chunk_XPPNQGNP.code)(target)})

${(0, import_chunk_XPPNQGNP.fenced)("", lines.join("\n"))}
`).join("\n");
}
