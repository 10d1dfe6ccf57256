"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  checkCommand: () => checkCommand,
  firstParentCommits: () => firstParentCommits,
  openRepository: () => openRepository,
  outdatedBaselines: () => outdatedBaselines,
  suppress: () => suppress,
  update: () => update,
  verify: () => verify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PHNZK62O = require("./chunk-PHNZK62O.cjs");
var import_chunk_BLXG5OWJ = require("./chunk-BLXG5OWJ.cjs");
var import_chunk_HPOV26QA = require("./chunk-HPOV26QA.cjs");
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_path = require("node:path");
async function firstParentCommits(repository, range, count) {
  const limit = count === void 0 ? [] : [`--max-count=${count}`];
  const format = ["--first-parent", "--encoding=UTF-8", "--format=%H %P%x00%s"];
  const result = await repository.attempt(["rev-list", ...format, ...limit, "--end-of-options", range, "--"]);
  if (result.status !== 0) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `There is no revision or range "${range}". Specify one such as main or v1.0.0..main.
${(0, import_chunk_3E6XEU64.outputTail)(result)}`
    );
  }
  return [...result.stdout.matchAll(/^(\w+) (\w+)[\w ]*\0([^\n]*)/gm)].map(
    ([, commit = "", parent = "", subject = ""]) => ({ commit, parent, subject })
  );
}
async function messagesBetween(repository, base, head) {
  const output = await repository.git(["rev-list", "--encoding=UTF-8", "--format=%B%x00", `${base}..${head}`, "--"]);
  return output.split("\0").map((entry) => entry.replace(/^\s*commit \w+\n/, ""));
}
async function checkCommand(flags) {
  const { report } = await runCheck(flags);
  (0, import_chunk_PHNZK62O.printReport)(report, flags, { guidance: { label: import_chunk_GZWKAWJI.defaultLabel, updateCommand: "breakwater update" } });
  if (flags.format === "text" && (0, import_chunk_XPPNQGNP.pendingChanges)(report).length > 0 && report.verdict === "fail") {
    const withoutRelease = (0, import_chunk_XPPNQGNP.canAcceptWithBaselines)(report) ? "update" : "suppress --reason TEXT";
    const command = flags.against ? `suppress --against ${flags.against} --reason TEXT` : withoutRelease;
    process.stderr.write(`If the changes are intended, run "breakwater ${command}" and commit the result.
`);
  }
}
async function verify(flags) {
  const { report } = await runVerify(flags);
  const titles = { pass: "The baselines are up to date", fail: "The baselines are out of date", incomplete: void 0 };
  (0, import_chunk_PHNZK62O.printReport)(report, flags, { title: titles[report.verdict] });
}
async function outdatedBaselines(flags) {
  const { report, outdated } = await runVerify(flags);
  requireComplete(report);
  (0, import_chunk_PHNZK62O.warnOf)(report.problems);
  return outdated;
}
async function update(flags) {
  const { root } = await import_chunk_HPOV26QA.Repository.open(process.cwd());
  const outdated = await outdatedBaselines(flags);
  for (const { path, text } of outdated) {
    await (0, import_chunk_EJVVVQ6N.writeText)((0, import_node_path.join)(root, path), text);
    process.stdout.write(`Wrote ${path}
`);
  }
  if (outdated.length === 0) process.stdout.write("The baselines are up to date.\n");
}
async function suppress(flags) {
  const reason = flags.reason?.trim();
  if (!reason && !flags.prune)
    throw new import_chunk_NHTSUELF.BreakwaterError('Specify why the changes are accepted: breakwater suppress --reason "\u2026".');
  if (flags.prune && !flags.against) {
    throw new import_chunk_NHTSUELF.BreakwaterError("--prune needs a release to find the unused suppressions. Add --against.");
  }
  const { report, suppressions, root } = await runCheck(flags);
  requireComplete(report);
  const pending = (0, import_chunk_XPPNQGNP.pendingChanges)(report).filter(({ rule }) => rule !== import_chunk_HBHZKFUZ.baseUnreadable.id);
  const added = reason ? pending.map((change) => (0, import_chunk_XPPNQGNP.suppressionFor)(change, reason)) : [];
  const dropped = new Set(flags.prune ? suppressions.stale.map(({ fingerprint }) => fingerprint) : []);
  if (added.length + dropped.size > 0) {
    const { editSuppressions } = await Promise.resolve().then(() => __toESM(require("./suppression-file-UVMJEOHT.cjs")));
    const file = (0, import_node_path.join)(root, suppressions.path);
    await (0, import_chunk_EJVVVQ6N.writeText)(file, editSuppressions(await (0, import_chunk_EJVVVQ6N.readText)(file), added, dropped));
  }
  const pruned = flags.prune ? `, and removed ${(0, import_chunk_WZGND2K7.plural)(dropped.size, "unused suppression")}` : "";
  process.stdout.write(`Added ${(0, import_chunk_WZGND2K7.plural)(added.length, "suppression")} to ${suppressions.path}${pruned}.
`);
}
function requireComplete(report) {
  const failures = report.problems.filter(({ kind }) => kind === "failed").map(({ message }) => message);
  if (failures.length > 0) throw new import_chunk_NHTSUELF.BreakwaterError([...failures, ...report.notes, "Nothing was written."].join("\n"));
}
async function openRepository(flags) {
  const repository = await import_chunk_HPOV26QA.Repository.open(process.cwd());
  const inRepository = flags.config && (0, import_node_path.relative)(repository.root, (0, import_node_path.resolve)(flags.config));
  const config = inRepository && (inRepository.startsWith("..") || (0, import_node_path.isAbsolute)(inRepository)) ? (0, import_node_path.resolve)(flags.config ?? "") : inRepository;
  await repository.refuseSparse();
  const working = await (0, import_chunk_HPOV26QA.workingSide)(repository);
  return { repository, working, head: working, config, projects: flags.project };
}
function runVerify(flags) {
  return (0, import_chunk_PHNZK62O.inContext)(
    flags,
    async (context) => (0, import_chunk_BLXG5OWJ.verifyBaselines)({ ...await openRepository(flags), requireAll: true }, context)
  );
}
function runCheck(flags) {
  const { against, checkVersion, failOn = against ? "breaking" : "any", declaredBump = "off" } = flags;
  if (checkVersion && !against)
    throw new import_chunk_NHTSUELF.BreakwaterError("--check-version needs a release to compare with. Add --against.");
  if (declaredBump === "require" && against) {
    throw new import_chunk_NHTSUELF.BreakwaterError("--declared-bump require cannot be used with --against. Use --check-version instead.");
  }
  return (0, import_chunk_PHNZK62O.inContext)(flags, async (context) => {
    const request = await openRepository(flags);
    const { repository, working } = request;
    const commit = against && !flags.base ? void 0 : await mergeBase(repository, flags.base);
    const base = commit ? await (0, import_chunk_HPOV26QA.commitSide)(repository, commit, working, context) : working;
    const result = await (0, import_chunk_BLXG5OWJ.check)({ ...request, base, failOn, against, checkVersion }, context);
    const report = await (0, import_chunk_BLXG5OWJ.withDeclaredBump)(result.report, against ? "off" : declaredBump, {
      changesets: result.changesets,
      commitMessages: () => messagesBetween(repository, commit ?? "HEAD", "HEAD")
    });
    return { ...result, report, root: repository.root };
  });
}
var usualBases = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];
async function mergeBase(repository, ref) {
  for (const candidate of ref ? [ref] : usualBases) {
    const commit = await repository.commitOf(candidate);
    if (!commit) continue;
    const { status, stdout } = await repository.attempt(["merge-base", commit, "HEAD"]);
    if (status === 0) return stdout.trim();
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `HEAD and ${(0, import_chunk_XPPNQGNP.printable)(candidate)} have no commit in common here. In a shallow clone, run "git fetch --unshallow".`
    );
  }
  throw new import_chunk_NHTSUELF.BreakwaterError(
    ref ? `There is no revision "${ref}". Fetch it, or correct --base.` : "No main branch was found. Specify the base with --base REF."
  );
}
