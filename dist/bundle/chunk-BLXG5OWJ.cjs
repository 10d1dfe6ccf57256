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
  check: () => check,
  verifyBaselines: () => verifyBaselines,
  withDeclaredBump: () => withDeclaredBump
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_HPOV26QA = require("./chunk-HPOV26QA.cjs");
var import_chunk_ZPQORMXB = require("./chunk-ZPQORMXB.cjs");
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_util = require("node:util");
var import_node_util2 = require("node:util");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var import_node_util3 = require("node:util");
var import_node_util4 = require("node:util");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
async function acknowledgeByBaselines(outcomes, headApis, baselines) {
  if (baselines.head.paths().length === 0) return;
  const snapshotsByPath = new Map(
    headApis.flatMap((api) => api.snapshots.map((snapshot) => [baselines.head.pathOf(api, snapshot.target), snapshot]))
  );
  const editOf = async (api, target, old) => {
    const path = baselines.head.pathOf(api, target);
    const snapshot = snapshotsByPath.get(path);
    const [current, previous] = [snapshot && await (0, import_chunk_IHRZQ3FY.listingOf)(snapshot), old && await (0, import_chunk_IHRZQ3FY.listingOf)(old)];
    const before = await baselines.base.linesAt(baselines.base.pathOf(api, target));
    const after = await baselines.head.linesAt(path);
    return {
      path,
      before: before && (0, import_chunk_IHRZQ3FY.canonicalLines)(before, current, previous),
      after: after && (0, import_chunk_IHRZQ3FY.canonicalLines)(after, current, previous),
      current: new Set(current?.canonical)
    };
  };
  for (const outcome of outcomes.filter(import_chunk_XPPNQGNP.hasFindings)) {
    const edit = await editOf(outcome.api, outcome.new?.target ?? outcome.target, outcome.old);
    const oldApi = outcome.oldApi ?? outcome.api;
    let isRecorded;
    if (outcome.old && baselines.head.pathOf(oldApi, outcome.old.target) !== edit.path) {
      const upToDate = (0, import_chunk_ZPQORMXB.broughtUpToDate)([edit, await editOf(oldApi, outcome.old.target, outcome.old)]);
      isRecorded = () => upToDate;
    } else {
      isRecorded = (0, import_chunk_ZPQORMXB.isRecordedIn)(edit, new Set(outcome.old && (await (0, import_chunk_IHRZQ3FY.listingOf)(outcome.old)).canonical));
    }
    for (const finding of outcome.findings) {
      if (finding.unlisted || !isRecorded(finding)) continue;
      outcome.acknowledged.set(finding, { by: "baseline", path: edit.path });
    }
  }
}
async function compareWithBrokenBase(api, failure, baselines) {
  const outcomes = [];
  const unvisited = new Set(baselines.paths(api));
  let standsIn = true;
  for (const target of (0, import_chunk_IHRZQ3FY.unreadTargets)(api)) unvisited.delete(baselines.pathOf(api, target));
  for (const snapshot of (0, import_chunk_IHRZQ3FY.usualSnapshots)(api)) {
    const path = baselines.pathOf(api, snapshot.target);
    unvisited.delete(path);
    const [before, listing] = [await baselines.linesAt(path), await (0, import_chunk_IHRZQ3FY.listingOf)(snapshot)];
    const lines = [...listing.canonical];
    const message2 = `The API of ${api.name} at the base is not known.`;
    const findings = before ? [...lineFindings(before, listing), unverified(api, lines)] : [(0, import_chunk_HBHZKFUZ.coreFinding)(import_chunk_HBHZKFUZ.baseUnreadable, { symbol: api.name, message: message2, newLines: lines })];
    standsIn &&= before !== void 0;
    outcomes.push((0, import_chunk_XPPNQGNP.targetComparison)({ api, target: snapshot.target, new: snapshot, findings }));
  }
  for (const path of unvisited) {
    const target = path.replace(/^.*\/|\.txt$/gi, "");
    const before = await baselines.linesAt(path);
    if (before) outcomes.push((0, import_chunk_XPPNQGNP.targetComparison)({ api, target, findings: lineFindings(before) }));
  }
  const consequence = standsIn ? "so the head was compared with its baseline" : "and has no baseline, so only the label can pass this check";
  const message = `The base could not be built, ${consequence}. ${failure}`;
  return { outcomes, problem: { project: api.label, kind: "base", message } };
}
function unverified({ name }, lines) {
  const message = `${name} was compared with a baseline that may be out of date.`;
  return (0, import_chunk_HBHZKFUZ.coreFinding)(import_chunk_HBHZKFUZ.baselineUnverified, { symbol: name, message, newLines: lines });
}
function lineFindings(file, listing) {
  const [before, after] = [(0, import_chunk_IHRZQ3FY.canonicalLines)(file, listing), listing?.canonical ?? []];
  const current = new Set(after);
  const removed = [...before].filter((line) => !current.has(line));
  const added = after.filter((line) => !before.has(line));
  return [
    ...removed.map(
      (line) => (0, import_chunk_HBHZKFUZ.coreFinding)(import_chunk_HBHZKFUZ.declarationRemoved, {
        symbol: line,
        message: "This line of the baseline is not in the API at the head.",
        before: line,
        oldLines: [line]
      })
    ),
    ...added.map(
      (line) => (0, import_chunk_HBHZKFUZ.coreFinding)(import_chunk_HBHZKFUZ.declarationAdded, {
        symbol: line,
        message: "This line of the API is not in the baseline.",
        after: line,
        newLines: [line]
      })
    )
  ];
}
var changesetFile = /(^|\/)\.changeset\/(?!\.|(readme|agents|claude|gemini)\.md$)[^/]+\.md$/i;
var configFile = /(^|\/)\.changeset\/config\.json$/;
var longestRead = 3e4;
async function readChangesets(base, head, { changes, projects }) {
  const changedNames = new Set(changes.flatMap(import_chunk_NE4ZHWKH.forEachProject).map(({ project }) => project));
  const changed = projects.filter(({ name }) => changedNames.has(name));
  const folderOf = (path) => path.slice(0, path.lastIndexOf(".changeset/"));
  const isInUse = (path) => projects.some((it) => it.status !== "skipped" && it.path.startsWith(folderOf(path)));
  const configs = head.files.filter((path) => configFile.test(path) && isInUse(path));
  const edited = [];
  for (const path of head.files.filter((file) => changesetFile.test(file) && isInUse(file))) {
    if (await head.contentId(path) === await base.contentId(path)) continue;
    if (await head.read(path) !== await base.read(path)) edited.push(path);
  }
  if (configs.length + edited.length === 0) return import_chunk_ASDLLZKY.noChangesets;
  const errors = [];
  const read = async (paths, parse, fix) => {
    const values = [];
    for (const path of paths) {
      try {
        values.push(await parse(await head.read(path) ?? ""));
      } catch (error) {
        const cause = (0, import_chunk_NHTSUELF.messageOf)(error).replace(/^could not parse changeset - |\.?(\n[^]*)?$/g, "");
        errors.push(`${path} cannot be read: ${cause}. ${fix}`);
      }
    }
    return values;
  };
  const howToWrite = 'Start the file with one line such as "package-name": minor for each package, between two lines of "---".';
  const releases = (await read(edited, parseChangeset, howToWrite)).flat();
  const settings = await read(configs, parseConfig, "Fix the JSON.");
  const folders = [...configs, ...edited].map(folderOf);
  const isNamed = (name) => releases.some((release2) => release2.name === name);
  const isPackage = (path) => path.endsWith("package.json") && folders.some((it) => path.startsWith(it));
  const levelOf = (name) => {
    const groups = settings.flatMap(({ fixed, linked }) => isNamed(name) ? [...fixed, ...linked] : fixed);
    const own = groups.filter((isMember) => isMember(name));
    const counted = releases.filter((it) => it.name === name || own.some((isMember) => isMember(it.name)));
    return (0, import_chunk_ASDLLZKY.highestLevel)(counted.map(({ type }) => type)) ?? "none";
  };
  return {
    errors,
    projects: changed.filter(({ name, path }) => isNamed(name) || isPackage(path)).map(({ name }) => ({
      name,
      level: edited.length > 0 ? levelOf(name) : void 0,
      isIgnored: settings.some(({ isIgnored }) => isIgnored(name))
    }))
  };
}
async function parseChangeset(text) {
  const { default: parse } = await Promise.resolve().then(() => __toESM(require("./changesets-parse.esm-YKSX4YC7.cjs")));
  return parse(text.slice(0, longestRead)).releases;
}
function parseConfig(text) {
  const { fixed, linked, ignore } = JSON.parse(text) ?? {};
  const listOf = (value) => Array.isArray(value) ? value : [];
  const matcherOf = (value) => {
    const patterns = listOf(value).map(String);
    const isIncluded = (0, import_chunk_WZGND2K7.wildcardMatcher)(patterns.filter((pattern) => !pattern.startsWith("!")));
    const isExcluded = (0, import_chunk_WZGND2K7.wildcardMatcher)(patterns.filter((it) => it.startsWith("!")).map((it) => it.slice(1)));
    return (name) => isIncluded(name) && !isExcluded(name);
  };
  return { fixed: listOf(fixed).map(matcherOf), linked: listOf(linked).map(matcherOf), isIgnored: matcherOf(ignore) };
}
async function readSettings(base, head, path) {
  const headConfig = await (0, import_chunk_7TR6RK4Z.readConfig)(head, path);
  try {
    const baseConfig = await (0, import_chunk_7TR6RK4Z.findConfig)(base, path) ?? import_chunk_GZWKAWJI.defaultConfig;
    const notes = (0, import_node_util.isDeepStrictEqual)(baseConfig.policy, headConfig.policy) ? [] : [
      "This pull request edits settings that exclude or grade API changes. The base's settings were used, and the new ones take effect after it is merged."
    ];
    return { base: baseConfig, head: headConfig, notes };
  } catch (error) {
    const note = `The config at the base is invalid, so no exclusions or rule severities were applied. ${(0, import_chunk_NHTSUELF.messageOf)(error)}`;
    return { base: { ...headConfig, policy: import_chunk_GZWKAWJI.defaultConfig.policy }, head: headConfig, notes: [note] };
  }
}
async function affectedProjects(pairs, { base, head }, baselines) {
  const [oldDigest, newDigest] = [(0, import_chunk_HPOV26QA.inputDigests)(base), (0, import_chunk_HPOV26QA.inputDigests)(head)];
  const affected = [];
  for (const pair of pairs) {
    const isSame = pair.old && pair.new && await oldDigest(pair.old) === await newDigest(pair.new) && await hasSameBaselines(pair, { base, head }, baselines);
    if (!isSame) affected.push(pair);
  }
  return affected;
}
async function hasSameBaselines(pair, { base, head }, baselines) {
  const api = { label: (pair.new ?? pair.old).name };
  const idsOf = (side, paths) => Promise.all(paths.map((path) => side.contentId(path)));
  return (0, import_node_util2.isDeepStrictEqual)(await idsOf(base, baselines.base.paths(api)), await idsOf(head, baselines.head.paths(api)));
}
async function editedInputs(pair, { base, head }) {
  const edited = [];
  for (const path of (0, import_chunk_ZK5EV5ZG.unique)([...pair.old.inputs, ...pair.new.inputs])) {
    if (await base.contentId(path) !== await head.contentId(path)) edited.push(path);
  }
  return edited;
}
async function withExtraTargets(pair, { base, head }) {
  if (!pair.old || !pair.new) return pair;
  const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(pair.new.language);
  if (!language.targetsForEdit) return pair;
  const edited = await editedInputs({ old: pair.old, new: pair.new }, { base, head });
  const extraTargets = await language.targetsForEdit(pair.new, edited, { old: base, new: head });
  return extraTargets.length > 0 ? { old: { ...pair.old, extraTargets }, new: { ...pair.new, extraTargets } } : pair;
}
async function findHarmlessEdit({ old, new: project }, { base, head, working }, context) {
  if (!old || !project || project.settings?.build || project.volatile || differInLinks(base, head)) return void 0;
  if (old.path !== project.path || !(0, import_node_util3.isDeepStrictEqual)(old.settings, project.settings)) return void 0;
  const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(project.language);
  if (!language.harmlessEdit) return void 0;
  const digests = [await (0, import_chunk_HPOV26QA.inputDigests)(base)(old), await (0, import_chunk_HPOV26QA.inputDigests)(head)(project)];
  const key = JSON.stringify(["harmless edit", (0, import_chunk_7TR6RK4Z.currentBuild)().id, context.surface, digests]);
  try {
    const folder = await context.keptFolder(key, async (target) => {
      const paths = await editedInputs({ old, new: project }, { base, head });
      const checkouts = { checkOutHead: () => head.checkout(), checkOutWorkspace: () => working.checkout() };
      const edit = { project, paths, base, head, ...checkouts };
      await (0, import_promises.writeFile)(
        (0, import_node_path.join)(target, "answer.json"),
        JSON.stringify({ answer: await language.harmlessEdit?.(edit, context) })
      );
    });
    return JSON.parse(await (0, import_promises.readFile)((0, import_node_path.join)(folder, "answer.json"), "utf8")).answer;
  } catch {
    return void 0;
  }
}
function differInLinks(base, head) {
  const linksOf = ({ entries }) => new Map([...entries].filter(([, { kind }]) => kind !== "file"));
  return !(0, import_node_util3.isDeepStrictEqual)(linksOf(base), linksOf(head));
}
async function planProjects(base, head, settings, selection) {
  let atHead = await (0, import_chunk_HPOV26QA.discover)(head, settings.head.projects);
  let atBase = await (0, import_chunk_HPOV26QA.discover)(base, settings.base.projects);
  if (!(0, import_node_util4.isDeepStrictEqual)(settings.base.projects, settings.head.projects)) {
    atBase = await withUnlisted(atBase, base, atHead);
    atHead = await withUnlisted(atHead, head, atBase);
  }
  const failureIn = ({ failures }, language) => failures.get(language) ?? failures.get(import_chunk_HPOV26QA.anyLanguage);
  const isExcluded = (0, import_chunk_HPOV26QA.projectMatcher)(settings.base.policy.excludeProjects);
  const pairs = (0, import_chunk_IHRZQ3FY.pairProjects)(atBase.projects, atHead.projects, ({ path }) => path).flatMap((pair) => without(pair, isExcluded)).filter((pair) => pair.new ?? !failureIn(atHead, pair.old.language)).sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(nameOf(left).path, nameOf(right).path));
  const problems = [...atHead.failures.values()].map((message) => ({
    project: null,
    kind: "failed",
    message
  }));
  const included = pairs.map((pair) => pair.new ?? pair.old);
  const others = await (0, import_chunk_HPOV26QA.otherProjects)(head, { ...settings.head, policy: settings.base.policy }, included);
  if (pairs.length === 0 && problems.length === 0) throw (0, import_chunk_HPOV26QA.noProjectError)(others);
  const selected = select(pairs, selection);
  const unselected = pairs.filter((pair) => !selected.includes(pair)).map((pair) => ({ ...pair.new ?? pair.old, reason: "This run checks only some of the projects." }));
  return {
    base: atBase.projects,
    head: atHead.projects,
    selected,
    skipped: [...others, ...unselected],
    share: { checked: selected.map(nameOf), all: pairs.map(nameOf) },
    baseFailure: (language) => failureIn(atBase, language),
    problems
  };
}
async function withUnlisted(own, side, other) {
  const unlisted = other.projects.filter(
    ({ path }) => side.entries.has(path) && !own.projects.some((project) => project.path === path)
  );
  if (unlisted.length === 0) return own;
  const entries = unlisted.map(({ path, settings }) => settings ?? { path });
  return { ...own, projects: [...own.projects, ...(await (0, import_chunk_HPOV26QA.discover)(side, entries)).projects] };
}
function without(pair, isExcluded) {
  const [old, next] = [pair.old, pair.new].map((project) => project && !isExcluded(project) ? project : void 0);
  if (old) return [{ old, new: next }];
  return next ? [{ new: next }] : [];
}
function nameOf(pair) {
  const { name, path } = pair.new ?? pair.old;
  return { name, path };
}
function select(pairs, { projects = [], shard }) {
  const matching = (patterns) => {
    const matches = (0, import_chunk_HPOV26QA.projectMatcher)(patterns);
    return pairs.filter((pair) => [pair.old, pair.new].some((project) => project && matches(project)));
  };
  const unknown = projects.find((pattern) => matching([pattern]).length === 0);
  if (unknown !== void 0) {
    const names = pairs.map((pair) => nameOf(pair).name);
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `No project matches "${unknown}". Use the name, path or folder of one of these: ${names.join(", ")}.`
    );
  }
  const chosen = projects.length > 0 ? matching(projects) : pairs;
  return shard ? chosen.filter((_, position) => position % shard.count === shard.index - 1) : chosen;
}
var versionPattern = /^v?\d+\.\d+(\.\d+){0,2}([-+][\w.+-]+)?$/;
async function revisionNamedBy(against, repository, cwd) {
  const isExplicit = against.startsWith("git:");
  const name = against.replace(/^git:/, "");
  const isOtherKind = /^(latest|release|\w+:.*)$/.test(name) || versionPattern.test(name) && !name.startsWith("v");
  if (!isExplicit && (isOtherKind || await (0, import_chunk_EJVVVQ6N.kindOfPath)((0, import_node_path2.resolve)(cwd, name)))) return void 0;
  const commit = await repository.commitOf(name) ?? (await repository.tags()).get(name);
  if (commit) return { name, commit };
  if (!isExplicit && versionPattern.test(name)) return void 0;
  throw new import_chunk_NHTSUELF.BreakwaterError(
    `There is no tag, revision or file "${name}" to compare against. Specify latest, release, a version, a tag or a file.`
  );
}
async function pairWithReleases(against, apis, root, context) {
  const released = { pairs: [], unreleased: [] };
  const isVersion = versionPattern.test(against);
  const isPerProject = against === "latest" || against === "release" || isVersion;
  const shared = isPerProject ? void 0 : await readUnlessUnpublished(against, context);
  for (const api of apis) {
    const input = isPerProject ? releaseInput(against, api, root) : against;
    const fail = (error) => released.pairs.push({ old: { ...api, snapshots: [], error }, new: api });
    const { path, settings } = api.project ?? {};
    const own = { ...context, targets: settings?.targets, releaseOf: path && (0, import_node_path2.resolve)(root, path) };
    let olds;
    try {
      olds = isPerProject ? await readUnlessUnpublished(input, own) : shared;
    } catch (error) {
      fail((0, import_chunk_NHTSUELF.messageOf)(error));
      continue;
    }
    const byName = (0, import_chunk_IHRZQ3FY.pairProjects)(olds ?? [], [api], () => void 0).find((pair) => pair.new)?.old;
    const isOnlyOne = olds?.length === 1 && (isPerProject || apis.length === 1) && olds[0]?.language === api.language;
    const old = byName ?? (isOnlyOne ? olds?.[0] : void 0);
    const named = api.snapshots[0]?.release?.baseline;
    if (old) released.pairs.push({ old: restrictedToTargets(old, api), new: api });
    else if (olds && isPerProject) fail(`${input} does not contain ${api.name}. Compare against a file instead.`);
    else if (isPerProject && !isVersion && named)
      fail(
        `${path} names ${named} as its previous release, but ${input} was not found. Check its name, and ${feedHint}.`
      );
    else
      released.unreleased.push({
        api,
        cause: olds ? `is not in ${input}` : "has never been published, or its registry needs a login"
      });
  }
  if (released.pairs.length > 0 || apis.length === 0 || isPerProject && !isVersion) return released;
  throw new import_chunk_NHTSUELF.BreakwaterError(
    shared ? `${against} contains none of this repository's projects. Specify a release of one of them.` : `There is no tag or published release "${against}" to compare against. Check its spelling, and ${feedHint}.`
  );
}
var feedHint = "the registry's settings and login";
function releaseInput(against, { language, name, snapshots, project }, root) {
  const { scheme } = (0, import_chunk_ECMKKUT2.registrationOf)(language);
  const release2 = snapshots[0]?.release;
  if (against === "release" && release2?.baseline) {
    const { baseline } = release2;
    return baseline.startsWith(`${scheme}:`) ? baseline : (0, import_node_path2.resolve)(root, (0, import_node_path2.dirname)(project?.path ?? ""), baseline);
  }
  return `${scheme}:${release2?.name ?? name}@${against === "release" ? "latest" : against.replace(/^v/, "")}`;
}
function readUnlessUnpublished(input, context) {
  return (0, import_chunk_XPPNQGNP.readInput)(input, context).catch((error) => {
    if (error instanceof import_chunk_NHTSUELF.NotPublishedError) return void 0;
    throw error;
  });
}
function restrictedToTargets(old, next) {
  if (!next.project?.settings?.targets) return old;
  const snapshots = old.snapshots.filter(({ target }) => next.snapshots.some((snapshot) => snapshot.target === target));
  return snapshots.length > 0 ? { ...old, snapshots } : old;
}
function snapshotHead(pairs, plan, sides, context) {
  const wanted = pairs.flatMap((pair) => pair.new ?? []);
  return (0, import_chunk_HPOV26QA.snapshotSide)({ side: sides.head, working: sides.working, all: plan.head, wanted }, context);
}
async function snapshotBothSides(planned, plan, sides, context) {
  const projects = await Promise.all(planned.map((pair) => withExtraTargets(pair, sides)));
  const wanted = projects.flatMap((pair) => pair.old ?? []);
  const [base, head] = await Promise.all([
    (0, import_chunk_HPOV26QA.snapshotSide)({ side: sides.base, working: sides.working, all: plan.base, wanted }, context),
    snapshotHead(projects, plan, sides, context)
  ]);
  const pairs = (0, import_chunk_IHRZQ3FY.pairProjects)(base.apis, head.apis, (api) => api.project?.path).map((pair) => {
    const error = pair.old ? void 0 : plan.baseFailure(pair.new.language);
    return error && pair.new ? { old: { ...pair.new, snapshots: [], error }, new: pair.new } : pair;
  });
  return { pairs, skipped: [...head.skipped, ...base.skipped] };
}
async function fillVersionsFromTags(apis, tagNames) {
  const unversioned = apis.filter(({ snapshots }) => snapshots.some(({ release: release2 }) => release2 && !release2.version));
  const tags = unversioned.length > 0 ? await tagNames() : [];
  if (tags.length === 0) return;
  const { default: maxSatisfying } = await Promise.resolve().then(() => __toESM(require("./max-satisfying-BCMOQNQI.cjs")));
  const highest = (names) => maxSatisfying(names, "*", { includePrerelease: true }) ?? void 0;
  for (const { project, snapshots } of unversioned) {
    const prefix = `${import_node_path3.posix.dirname(project?.path ?? "")}/`;
    const own = tags.filter((tag) => tag.startsWith(prefix)).map((tag) => tag.slice(prefix.length));
    const version = highest(own) ?? highest(tags);
    for (const { release: release2 } of snapshots) if (release2) release2.version ??= version;
  }
}
async function gatherAgainstBase(request, settings, baselines, context) {
  const plan = await planProjects(request.base, request.head, settings, request);
  const touched = await affectedProjects(plan.selected, request, baselines);
  const harmless = /* @__PURE__ */ new Map();
  for (const pair of touched) {
    const edit = await hasSameBaselines(pair, request, baselines) && await findHarmlessEdit(pair, request, context);
    if (edit) harmless.set(pair, edit);
  }
  const affected = touched.filter((pair) => !harmless.has(pair));
  const unchanged = plan.selected.filter((pair) => !affected.includes(pair)).flatMap((pair) => pair.new ? { ...pair.new, isRead: harmless.get(pair)?.isRead } : []);
  const notes = [...harmless.values()].flatMap((edit) => edit.notes ?? []);
  const { pairs, skipped } = await snapshotBothSides(affected, plan, request, context);
  if (affected.length === plan.share.all.length) requireSome(pairs, plan, skipped);
  const apis = pairs.flatMap((pair) => [pair.old ?? [], pair.new ?? []].flat());
  await fillVersionsFromTags(apis, async () => [...(await request.repository.tags()).keys()]);
  return { plan, pairs, headApis: pairs.flatMap((pair) => pair.new ?? []), unchanged, skipped, notes };
}
async function gatherAgainstRelease(against, request, settings, context) {
  const revision = await revisionNamedBy(against, request.repository, context.cwd);
  const gathered = revision ? await gatherAgainstRevision(revision, request, settings, context) : await gatherAgainstPublished(against, request, settings, context);
  if (gathered.plan.selected.length === gathered.plan.share.all.length) {
    requireSome([...gathered.pairs, ...gathered.headApis], gathered.plan, gathered.skipped);
  }
  await fillVersionsFromTags(gathered.headApis, () => tagsAt("HEAD", request));
  return gathered;
}
async function gatherAgainstRevision(revision, request, settings, context) {
  const base = await (0, import_chunk_HPOV26QA.commitSide)(request.repository, revision.commit, request.working, context);
  const { projects } = await (0, import_chunk_7TR6RK4Z.findConfig)(base, request.config).catch(() => void 0) ?? {};
  const plan = await planProjects(base, request.head, { ...settings, base: { ...settings.base, projects } }, request);
  const { pairs, skipped } = await snapshotBothSides(plan.selected, plan, { ...request, base }, context);
  await fillVersionsFromTags(
    pairs.flatMap((pair) => pair.old ?? []),
    () => tagsAt(revision.commit, request)
  );
  return { plan, pairs, headApis: pairs.flatMap((pair) => pair.new ?? []), unchanged: [], skipped, notes: [] };
}
async function gatherAgainstPublished(against, request, settings, context) {
  const plan = await planProjects(request.base, request.head, settings, request);
  const { apis: headApis, skipped } = await snapshotHead(plan.selected, plan, request, context);
  const { pairs, unreleased } = await pairWithReleases(
    against,
    headApis.filter(({ error }) => !error),
    request.repository.root,
    context
  );
  const failed = headApis.filter(({ error }) => error).map((api) => ({ new: api }));
  for (const { api, cause } of unreleased) {
    if (api.project) skipped.push({ ...api.project, name: api.name, reason: `It ${cause}.` });
  }
  const notes = unreleased.map(({ api, cause }) => `${api.label} was not compared: it ${cause}.`);
  return { plan, pairs: [...pairs, ...failed], headApis, unchanged: [], skipped, notes };
}
async function tagsAt(ref, { repository }) {
  const commit = await repository.commitOf(ref);
  return [...await repository.tags()].filter(([, tagged]) => tagged === commit).map(([name]) => name);
}
function requireSome(found, plan, skipped) {
  if (found.length === 0 && plan.problems.length === 0) throw (0, import_chunk_HPOV26QA.noProjectError)([...plan.skipped, ...skipped]);
}
async function check(request, runContext) {
  const { base, head, against } = request;
  const settings = await readSettings(base, head, request.config);
  const { policy } = settings.base;
  const context = { ...runContext, surface: policy.surface };
  const baselines = {
    base: new import_chunk_ZPQORMXB.Baselines(base, settings.base.baselines),
    head: new import_chunk_ZPQORMXB.Baselines(head, settings.head.baselines)
  };
  const { suppressions: path } = settings.head;
  const entries = await (0, import_chunk_7TR6RK4Z.readSuppressions)(await head.read(path), path);
  const gathered = against ? await gatherAgainstRelease(against, request, settings, context) : await gatherAgainstBase(request, settings, baselines, context);
  const outcomes = [];
  const problems = [...gathered.plan.problems];
  for (const pair of gathered.pairs) {
    const compared = await comparePair(pair, request, baselines.base, policy.strict);
    outcomes.push(...compared.outcomes);
    problems.push(...compared.problems);
  }
  const unseen = (0, import_chunk_XPPNQGNP.unreadSubmodules)(changedAbsentSubmodules(request), gathered.headApis);
  outcomes.push(...unseen.outcomes);
  await (0, import_chunk_XPPNQGNP.acknowledgeByExternalTools)(outcomes.filter(import_chunk_XPPNQGNP.hasFindings), (0, import_chunk_XPPNQGNP.externalToolFilesIn)(base, head));
  await acknowledgeByBaselines(outcomes, gathered.headApis, baselines);
  const graded = await (0, import_chunk_XPPNQGNP.grade)(outcomes, policy.rules);
  const changes = (0, import_chunk_XPPNQGNP.applySuppressions)(await (0, import_chunk_XPPNQGNP.mergeSharedEdits)(graded.changes, outcomes), entries, path);
  const { share } = gathered.plan;
  const isWhole = share.checked.length === share.all.length && problems.length === 0;
  const stale = against ? (0, import_chunk_XPPNQGNP.staleSuppressions)(changes, isWhole ? entries : (0, import_chunk_XPPNQGNP.aboutCompared)(entries, outcomes)) : [];
  const versions = await (0, import_chunk_XPPNQGNP.versionViolations)(request.checkVersion ? gathered.pairs : [], graded.bumpByProject);
  const outdatedBaselines = () => baselines.head.outdated(baselineOwners(gathered), false);
  const notes = [
    ...settings.notes,
    ...gathered.notes,
    ...(0, import_chunk_XPPNQGNP.readingNotes)(gathered.pairs),
    ...versions.notes,
    ...stale.map((entry) => (0, import_chunk_XPPNQGNP.staleNote)(entry, path)),
    ...baselines.head.paths().length > 0 ? [...driftNotes(await outdatedBaselines()), ...extraTargetNotes(changes, gathered.headApis)] : []
  ];
  const report = (0, import_chunk_XPPNQGNP.judge)({
    failOn: request.failOn,
    bump: graded.bump,
    changes,
    problems: [...problems, ...graded.problems, ...unseen.problems],
    violations: versions.violations,
    notes: (0, import_chunk_ZK5EV5ZG.unique)([...notes, ...problems.length > 0 ? await (0, import_chunk_7TR6RK4Z.missingContent)(request.repository, head.entries) : []]),
    projects: projectsOf(gathered, problems, policy.surface)
  });
  const changesets = () => readChangesets(base, head, report);
  return { report, share, outdatedBaselines, changesets, suppressions: { path, stale } };
}
async function comparePair(pair, { against }, baselines, strict) {
  const { old, new: next } = pair;
  const failed = (message) => ({
    outcomes: [],
    problems: [{ project: (next ?? old).label, kind: "failed", message }]
  });
  const failure = next?.error ?? (against ? old?.error : void 0);
  if (failure) return failed(failure);
  if (old?.error && next) {
    const { outcomes, problem } = await compareWithBrokenBase(next, old.error, baselines);
    return { outcomes, problems: [problem, ...(0, import_chunk_XPPNQGNP.unreadIn)({ new: next }).problems] };
  }
  try {
    const found = [...await (0, import_chunk_XPPNQGNP.compareProjects)(pair), ...next ? await (0, import_chunk_XPPNQGNP.newDisagreements)(old, next, strict) : []];
    await (0, import_chunk_XPPNQGNP.locate)(found);
    const unread = (0, import_chunk_XPPNQGNP.unreadIn)(pair);
    const edited = old && next && !against ? (0, import_chunk_XPPNQGNP.editedSettings)(old, next) : [];
    return { outcomes: [...found, ...unread.outcomes, ...edited], problems: unread.problems };
  } catch (error) {
    return failed(`The API of ${(next ?? old).project?.path} could not be compared: ${(0, import_chunk_NHTSUELF.messageOf)(error)}`);
  }
}
function projectsOf(gathered, problems, surface) {
  return (0, import_chunk_7TR6RK4Z.mergeCoverage)([
    ...gathered.pairs.map((pair) => (0, import_chunk_XPPNQGNP.coverageOf)(pair, problems, surface)),
    ...gathered.unchanged.map(({ name, path, language, isRead }) => ({
      name,
      path,
      language,
      status: isRead ? "compared" : "unchanged",
      reason: null
    })),
    ...[...gathered.skipped, ...gathered.plan.skipped].map(import_chunk_7TR6RK4Z.asSkipped)
  ]);
}
function baselineOwners({ pairs }) {
  return pairs.filter((pair) => !pair.new?.error).flatMap(
    ({ old, new: next }) => [next ?? [], old && old.label !== next?.label ? { ...old, snapshots: [] } : []].flat()
  );
}
function driftNotes(outdated) {
  return outdated.filter(({ exists, isValid }) => exists && !isValid).map(({ path }) => `The baseline ${path} does not match the API at the head. Run "breakwater update" to fix it.`);
}
function extraTargetNotes(changes, apis) {
  return apis.flatMap((api) => {
    const pending = changes.filter(({ project, acknowledgedBy }) => project === api.label && !acknowledgedBy);
    const unlisted = pending.filter(({ targets }) => targets.every((target) => (0, import_chunk_IHRZQ3FY.isExtraTarget)(api, target)));
    return (0, import_chunk_ZK5EV5ZG.unique)(unlisted.flatMap(({ targets }) => targets)).map(
      (target) => `${api.label} has no baseline for ${target}. Acknowledge its changes with the label, or add it to "targets" in the config.`
    );
  });
}
function changedAbsentSubmodules({ repository, base, head }) {
  return (0, import_chunk_7TR6RK4Z.absentSubmodules)(repository.root, head.entries).filter(
    (path) => base.entries.get(path)?.id !== head.entries.get(path)?.id
  );
}
async function withDeclaredBump(report, mode, declarations) {
  if (mode === "off") return report;
  const isRequired = mode === "require";
  const shortfalls = [];
  const errors = [];
  try {
    const changesets = await declarations.changesets();
    errors.push(...changesets.errors);
    if (errors.length === 0)
      shortfalls.push(...await shortfallsOf(report.changes, changesets, declarations, isRequired));
  } catch (error) {
    if (isRequired) errors.push(`The declared version could not be read. ${(0, import_chunk_NHTSUELF.messageOf)(error)}`);
  }
  if (!isRequired) {
    const lines = [...errors, ...shortfalls.map(({ message }) => (0, import_chunk_WZGND2K7.firstLine)(message))];
    return { ...report, notes: (0, import_chunk_ZK5EV5ZG.unique)([...lines, ...report.notes]) };
  }
  const isNew = ({ message }) => ![...report.problems, ...report.violations].some((known) => known.message === message);
  const problems = errors.map((message) => ({ project: null, kind: "failed", message }));
  return (0, import_chunk_XPPNQGNP.judge)({
    ...report,
    problems: [...report.problems, ...problems.filter(isNew)],
    violations: [...report.violations, ...shortfalls.filter(isNew)]
  });
}
function isBelow(declared, changes) {
  return import_chunk_ASDLLZKY.releaseLevels.indexOf(declared ?? "none") > import_chunk_ASDLLZKY.releaseLevels.indexOf((0, import_chunk_XPPNQGNP.bumpOf)(changes));
}
function release(level) {
  return level === "none" ? "no release" : `a ${level} release`;
}
async function shortfallsOf(changes, changesets, declarations, isRequired) {
  const managed = new Map(changesets.projects.map((project) => [project.name, project]));
  const projects = [...(0, import_chunk_ZK5EV5ZG.groupBy)(changes.flatMap(import_chunk_NE4ZHWKH.forEachProject), ({ project }) => project)].map(([name, own]) => ({ name, changes: own, ...managed.get(name) })).filter(({ isIgnored }) => !isIgnored);
  const conventional = projects.some(({ level }) => !level) ? await conventionalLevel(declarations) : void 0;
  const tooLow = projects.filter(
    ({ level = conventional?.level, changes: changes2 }) => (level ?? isRequired) && isBelow(level, changes2)
  );
  const kindOf = ({ name, level }) => level ? "declared" : managed.has(name) ? "missing" : "other";
  const violations = [];
  for (const [kind, group] of (0, import_chunk_ZK5EV5ZG.groupBy)(tooLow, kindOf)) {
    const needed = (0, import_chunk_XPPNQGNP.bumpOf)(group.flatMap((project) => project.changes)) === "major" ? "major" : "minor";
    const declared = conventional?.level ? `${conventional.source} ${release(conventional.level)}` : "The pull request declares no version";
    const shortfall = `${declared}, but the API changes call for a ${needed} version.`;
    const entries = group.map(({ name, changes: changes2 }) => `${JSON.stringify(name)}: ${(0, import_chunk_XPPNQGNP.bumpOf)(changes2)}`);
    const changeset = ["---", ...entries, "---"].map((line) => `
+ ${line}`).join("");
    const levels = group.map(({ name, level = "none" }) => `${release(level)} of ${name}`);
    const messages = {
      declared: () => `The changesets declare ${(0, import_chunk_WZGND2K7.andMore)(levels)}, but the API changes call for ${(0, import_chunk_WZGND2K7.andMore)(entries)}.${changeset}`,
      missing: () => `${shortfall} Add a changeset with ${(0, import_chunk_WZGND2K7.andMore)(entries)}.${changeset}`,
      other: async () => `${shortfall} ${await howToDeclare(needed, conventional?.title)}`
    };
    violations.push({ project: (0, import_chunk_WZGND2K7.andMore)(group.map(({ name }) => name)), message: await messages[kind]() });
  }
  return violations;
}
async function conventionalLevel(declarations) {
  const { levelOfDescription, levelOfMessage } = await Promise.resolve().then(() => __toESM(require("./conventional-commit-CVYM5VZB.cjs")));
  const description = await declarations.description?.();
  const described = description && levelOfDescription(description.title, description.body);
  if (described) return { level: described, source: "The title declares", title: description.title };
  const level = (0, import_chunk_ASDLLZKY.highestLevel)((await declarations.commitMessages()).map(levelOfMessage));
  return { level, source: "The commits declare", title: description?.title };
}
async function howToDeclare(level, title) {
  const { titleDeclaring } = await Promise.resolve().then(() => __toESM(require("./conventional-commit-CVYM5VZB.cjs")));
  return title === void 0 ? `Start a commit message with "${level === "major" ? "feat!:" : "feat:"}".` : `Change the title to "${titleDeclaring(level, title)}".`;
}
async function verifyBaselines(request, runContext) {
  const { head, failOn = "any" } = request;
  const settings = await readSettings(head, head, request.config);
  const context = { ...runContext, surface: settings.head.policy.surface };
  const plan = await planProjects(head, head, settings, request);
  const { apis, skipped } = await snapshotHead(plan.selected, plan, { ...request, base: head }, context);
  const problems = [
    ...plan.problems,
    ...apis.flatMap(
      ({ label, error }) => error ? [{ project: label, kind: "failed", message: error }] : []
    )
  ];
  const isWhole = plan.selected.length === plan.share.all.length && problems.length === 0;
  if (isWhole && apis.length === 0) throw (0, import_chunk_HPOV26QA.noProjectError)([...plan.skipped, ...skipped]);
  const baselines = new import_chunk_ZPQORMXB.Baselines(head, settings.head.baselines);
  const kept = apis.filter((api) => !api.error && (request.requireAll || baselines.paths(api).length > 0));
  const outdated = await baselines.outdated(kept, isWhole);
  const messages = outdated.filter(({ isValid }) => !isValid).map(describe);
  const pairs = apis.map((api) => ({ new: api }));
  const notes = [
    ...(0, import_chunk_XPPNQGNP.readingNotes)(pairs),
    ...problems.length > 0 ? await (0, import_chunk_7TR6RK4Z.missingContent)(request.repository, head.entries) : [],
    ...failOn === "never" ? messages.map(({ message }) => (0, import_chunk_WZGND2K7.firstLine)(message)) : []
  ];
  const projects = pairs.map((pair) => {
    const entry = (0, import_chunk_XPPNQGNP.coverageOf)(pair, problems, context.surface);
    return pair.new.error || kept.includes(pair.new) ? entry : (0, import_chunk_7TR6RK4Z.asSkipped)({ ...entry, reason: "It has no baseline." });
  });
  const report = (0, import_chunk_XPPNQGNP.judge)({
    failOn,
    problems: [...problems, ...await (0, import_chunk_XPPNQGNP.gapsIn)(apis)],
    violations: failOn === "never" ? [] : messages,
    notes,
    projects: (0, import_chunk_7TR6RK4Z.mergeCoverage)([...projects, ...[...skipped, ...plan.skipped].map(import_chunk_7TR6RK4Z.asSkipped)])
  });
  return { report, share: plan.share, outdated };
}
function describe({ project, path, exists, diff }) {
  const message = exists ? `The baseline ${path} is out of date. Run "breakwater update" to fix it.
${diff.join("\n")}` : `The baseline ${path} does not exist. Run "breakwater update" to create it.`;
  return { project, message };
}
