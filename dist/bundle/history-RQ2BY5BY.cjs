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
  history: () => history
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_35VABDTB = require("./chunk-35VABDTB.cjs");
var import_chunk_PHNZK62O = require("./chunk-PHNZK62O.cjs");
var import_chunk_BLXG5OWJ = require("./chunk-BLXG5OWJ.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_HPOV26QA = require("./chunk-HPOV26QA.cjs");
var import_chunk_ZPQORMXB = require("./chunk-ZPQORMXB.cjs");
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_U4KAA35H = require("./chunk-U4KAA35H.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
async function* replayCommits(commits, request, context) {
  let previous;
  for (const { commit, parent, subject } of commits) {
    const scope = context.scope();
    const open = (id) => (0, import_chunk_HPOV26QA.commitSide)(request.repository, id, request.working, scope);
    let base;
    const replay = async () => {
      const head = (previous?.commit === commit ? previous.side : void 0) ?? await open(commit);
      base = await open(parent);
      return (await (0, import_chunk_BLXG5OWJ.check)({ ...request, base, head }, scope)).report;
    };
    const report = await replay().catch((error) => (0, import_chunk_XPPNQGNP.couldNotCheck)(error, request.failOn));
    await previous?.scope.dispose();
    previous = { commit: parent, side: base, scope };
    const { verdict, bump, changes, problems, projects } = report;
    yield { commit, subject, verdict, bump, changes, problems, projects };
  }
}
var import_picocolors = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_XPPNQGNP.require_picocolors)(), 1);
var verdictColours = { pass: "green", fail: "red", incomplete: "yellow" };
var longestSubject = 50;
function renderHistory(commits, format, colour = false) {
  if (format === "json") return `${JSON.stringify({ schemaVersion: 1, commits }, null, 2)}
`;
  const lines = format === "markdown" ? tableRows(commits) : textRows(commits, colour);
  return `${[...lines, ...lines.length > 0 ? [""] : [], totals(commits)].join("\n")}
`;
}
function textRows(commits, colour) {
  const paint = import_picocolors.default.createColors(colour);
  const subjects = commits.map(({ subject }) => {
    const characters = [...(0, import_chunk_XPPNQGNP.printable)(subject)];
    return characters.length > longestSubject ? `${characters.slice(0, longestSubject - 1).join("")}\u2026` : characters.join("");
  });
  const width = subjects.reduce((widest, { length }) => Math.max(widest, length), 0);
  return commits.map((report, index) => {
    const verdict = paint[verdictColours[report.verdict]](report.verdict.padEnd("incomplete".length));
    const cells = [report.commit.slice(0, 7), verdict, report.bump.padEnd(5), subjects[index]?.padEnd(width)];
    return [...cells, paint.dim((0, import_chunk_XPPNQGNP.printable)(outcomeOf(report)))].join("  ");
  });
}
function tableRows(commits) {
  const rows = commits.map((report) => [
    (0, import_chunk_XPPNQGNP.code)(report.commit.slice(0, 7)),
    (0, import_chunk_XPPNQGNP.prose)(report.subject),
    `${import_chunk_XPPNQGNP.verdictIcons[report.verdict]} ${report.verdict}`,
    report.bump,
    (0, import_chunk_XPPNQGNP.prose)(outcomeOf(report))
  ]);
  const header = ["Commit", "Subject", "Verdict", "Version", "Changes"];
  return rows.length > 0 ? [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`) : [];
}
function outcomeOf({ verdict, changes, problems, projects }) {
  const failure = problems.find(({ kind }) => kind !== "unchecked");
  if (verdict === "incomplete" && failure) return (0, import_chunk_WZGND2K7.firstLine)(failure.message);
  if (changes.length === 0)
    return projects.some(({ status }) => status === "compared") ? "no API changes" : "no library changed";
  return `${(0, import_chunk_XPPNQGNP.severityCounts)(changes).join(", ")}: ${(0, import_chunk_WZGND2K7.andMore)((0, import_chunk_ZK5EV5ZG.unique)(changes.map(({ symbol }) => symbol)))}`;
}
function totals(commits) {
  if (commits.length === 0) return "There is no commit with a parent to compare it with.";
  const count = (wanted) => commits.filter(({ verdict }) => verdict === wanted).length;
  const breaking = commits.filter(({ changes }) => changes.some(({ severity }) => severity === "breaking")).length;
  return `${(0, import_chunk_WZGND2K7.plural)(commits.length, "commit")}: ${count("pass")} would pass, ${count("fail")} would need acknowledging, and ${count("incomplete")} could not be checked. ${breaking} had breaking changes.`;
}
var defaultCount = 20;
async function history(range, flags) {
  if (flags.count !== void 0 && !/^0*[1-9]\d{0,8}$/.test(flags.count)) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`--count cannot be "${flags.count}". Specify a whole number that is 1 or greater.`);
  }
  const request = { ...await (0, import_chunk_35VABDTB.openRepository)(flags), failOn: flags.failOn };
  const { repository } = request;
  const count = flags.count ? Number(flags.count) : range?.includes("..") ? void 0 : defaultCount;
  const commits = await (0, import_chunk_35VABDTB.firstParentCommits)(repository, range ?? "HEAD", count);
  if (commits.length < (count ?? 0) && await repository.isShallow()) {
    process.stderr.write('This clone is shallow. To check more commits, run "git fetch --unshallow".\n');
  }
  const reports = [];
  const progress = new import_chunk_PHNZK62O.TerminalProgress(flags.verbose ?? false);
  await (0, import_chunk_PHNZK62O.inContext)({ ...flags, progress }, async (context) => {
    progress.showBar(0, commits.length);
    for await (const report of replayCommits(commits, request, context)) {
      progress.showBar(reports.push(report), commits.length);
    }
  });
  process.stdout.write(renderHistory(reports, flags.format, (0, import_chunk_PHNZK62O.wantsColour)()));
}
