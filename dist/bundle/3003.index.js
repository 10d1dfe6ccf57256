export const id = 3003;
export const ids = [3003];
export const modules = {

/***/ 19544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ check)
});

// EXTERNAL MODULE: ./src/gate/suppressions.ts
var suppressions = __webpack_require__(90759);
// EXTERNAL MODULE: ./src/gate/verdict.ts
var verdict = __webpack_require__(15950);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/workspace/missing-content.ts
var missing_content = __webpack_require__(70461);
;// CONCATENATED MODULE: ./src/gate/baseline.ts
function sameLines(left, right) {
    return left.size === right.size && [...left].every((line) => right.has(line));
}
/** Whether files were brought up to date: the first exists, one was edited, and none disagrees with the head. */
function broughtUpToDate(edits) {
    return (edits[0]?.after !== undefined &&
        edits.some(({ before, after }) => after && !(before && sameLines(before, after))) &&
        edits.every(({ after, current }) => !after || sameLines(after, current)));
}
/** Tells which findings an edit carries. `previous` is the listing at the base. */
function carriedBy(edit, previous) {
    const { before, after, current } = edit;
    // Emptying the file is deleting it by another name.
    if (!after || (after.size === 0 && current.size > 0))
        return () => false;
    const upToDate = broughtUpToDate([edit]);
    if (!before)
        return () => upToDate;
    return ({ oldLines, newLines }) => {
        const dropped = oldLines.filter((line) => !current.has(line));
        const gained = newLines.filter((line) => !previous.has(line));
        if (dropped.length + gained.length === 0)
            return upToDate;
        const showsChange = !dropped.some((line) => after.has(line)) && gained.every((line) => after.has(line));
        const didNotBefore = dropped.some((line) => before.has(line)) || gained.some((line) => !before.has(line));
        return showsChange && didNotBefore;
    };
}

// EXTERNAL MODULE: ./src/core/compare.ts
var compare = __webpack_require__(93164);
// EXTERNAL MODULE: ./src/core/project-api.ts
var project_api = __webpack_require__(90267);
;// CONCATENATED MODULE: ./src/core/baseline-acknowledgement.ts




/** Marks the findings that the pull request's baseline edits carry. `headApis` tell what each file should hold. */
async function acknowledgeByBaselines(outcomes, headApis, baselines) {
    if (baselines.head.paths().length === 0)
        return;
    const snapshotsByPath = new Map(headApis.flatMap((api) => api.snapshots.map((snapshot) => [baselines.head.pathOf(api, snapshot.target), snapshot])));
    const editOf = async (api, target) => {
        const path = baselines.head.pathOf(api, target);
        const snapshot = snapshotsByPath.get(path);
        return {
            path,
            before: await baselines.base.linesAt(baselines.base.pathOf(api, target)),
            after: await baselines.head.linesAt(path),
            current: new Set(snapshot && (await (0,project_api/* linesOf */.Dx)(snapshot))),
        };
    };
    for (const outcome of outcomes.filter(compare/* hasFindings */.V_)) {
        const edit = await editOf(outcome.api, outcome.new?.target ?? outcome.target);
        const oldApi = outcome.oldApi ?? outcome.api;
        let isCarried;
        if (outcome.old && baselines.head.pathOf(oldApi, outcome.old.target) !== edit.path) {
            // No one file's diff shows a change that spans two.
            const upToDate = broughtUpToDate([edit, await editOf(oldApi, outcome.old.target)]);
            isCarried = () => upToDate;
        }
        else {
            isCarried = carriedBy(edit, new Set(outcome.old && (await (0,project_api/* linesOf */.Dx)(outcome.old))));
        }
        for (const finding of outcome.findings) {
            if (finding.rule === verdict/* baseUnreadableRule */.$h || !isCarried(finding))
                continue;
            outcome.acknowledged.set(finding, { by: "baseline", path: edit.path });
        }
    }
}

// EXTERNAL MODULE: ./src/core/baselines.ts
var core_baselines = __webpack_require__(51623);
// EXTERNAL MODULE: ./src/core/rules.ts
var rules = __webpack_require__(81688);
;// CONCATENATED MODULE: ./src/core/broken-base.ts



/** Where only the base cannot be built, its baselines stand in for it; without them, it is left to the label. */
async function compareWithBrokenBase(api, failure, baselines) {
    const outcomes = [];
    const unvisited = new Set(baselines.paths(api));
    let standsIn = true;
    for (const snapshot of api.snapshots) {
        const path = baselines.pathOf(api, snapshot.target);
        unvisited.delete(path);
        const [before, lines] = [await baselines.linesAt(path), await (0,project_api/* linesOf */.Dx)(snapshot)];
        const message = `The API of ${api.name} at the base is not known.`;
        const findings = before
            ? lineFindings(before, lines)
            : [(0,rules/* coreFinding */.ZJ)(rules/* baseUnreadable */.jC, { symbol: api.name, message, newLines: lines })];
        standsIn &&= before !== undefined;
        outcomes.push((0,compare/* outcomeOf */.sG)({ api, target: snapshot.target, new: snapshot, findings }));
    }
    // The baselines that are left belong to targets that the head no longer has.
    for (const path of unvisited) {
        const target = path.replace(/^.*\/|\.txt$/gi, "");
        outcomes.push((0,compare/* outcomeOf */.sG)({ api, target, findings: lineFindings((await baselines.linesAt(path)) ?? new Set(), []) }));
    }
    const consequence = standsIn
        ? "so its committed baseline stands in"
        : "and has no baseline, so only the label can pass this";
    const message = `The base could not be built, ${consequence}. ${failure}`;
    return { outcomes, problem: { project: api.label, kind: "base", message } };
}
function lineFindings(before, after) {
    const current = new Set(after);
    const removed = [...before].filter((line) => !current.has(line));
    const added = after.filter((line) => !before.has(line));
    return [
        ...removed.map((line) => (0,rules/* coreFinding */.ZJ)(rules/* declarationRemoved */.Ht, {
            symbol: line,
            message: "The head lacks this line of the baseline.",
            before: line,
            oldLines: [line],
        })),
        ...added.map((line) => (0,rules/* coreFinding */.ZJ)(rules/* declarationAdded */.bM, {
            symbol: line,
            message: "The baseline lacks this line of the head.",
            after: line,
            newLines: [line],
        })),
    ];
}

// EXTERNAL MODULE: ./src/core/config.ts
var config = __webpack_require__(84489);
// EXTERNAL MODULE: ./src/core/grade.ts
var grade = __webpack_require__(34472);
// EXTERNAL MODULE: ./src/core/locate.ts
var locate = __webpack_require__(22617);
// EXTERNAL MODULE: ./src/core/peers.ts
var peers = __webpack_require__(73806);
// EXTERNAL MODULE: ./src/core/release-checks.ts
var release_checks = __webpack_require__(3342);
// EXTERNAL MODULE: ./src/core/settings.ts
var core_settings = __webpack_require__(51922);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/workspace/side.ts + 1 modules
var side = __webpack_require__(53604);
// EXTERNAL MODULE: ./src/core/discovery.ts
var discovery = __webpack_require__(98521);
// EXTERNAL MODULE: ./src/core/sides.ts
var sides = __webpack_require__(52547);
// EXTERNAL MODULE: ./src/core/plan.ts
var core_plan = __webpack_require__(4620);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/core/inputs.ts
var inputs = __webpack_require__(89114);
// EXTERNAL MODULE: ./src/core/languages.ts
var languages = __webpack_require__(5268);
;// CONCATENATED MODULE: ./src/core/releases.ts






const versionPattern = /^v?\d+\.\d+(\.\d+){0,2}([-+][\w.+-]+)?$/;
/** The revision that `against` names, if it names one. A plain number such as 1.2.3 always means the published version. */
async function revisionNamedBy(against, repository, cwd) {
    const isExplicit = against.startsWith("git:");
    const name = against.replace(/^git:/, "");
    const isOtherKind = /^(latest|release|\w+:.*)$/.test(name) || (versionPattern.test(name) && !name.startsWith("v"));
    if (!isExplicit && (isOtherKind || (await (0,files/* kindOfPath */.Bs)((0,external_node_path_.resolve)(cwd, name)))))
        return undefined;
    const commit = (await repository.commitOf(name)) ?? (await repository.tags()).get(name);
    if (commit)
        return { name, commit };
    if (!isExplicit && versionPattern.test(name))
        return undefined;
    throw new errors/* BreakwaterError */.VP(`There is no tag, revision or file "${name}" to compare against. Give latest, release, a version, a tag or a file.`);
}
/** Pairs each project with its published release, or with what an input holds of it. */
async function pairWithReleases(against, apis, root, context) {
    const released = { pairs: [], notes: [] };
    const isPerProject = against === "latest" || against === "release" || versionPattern.test(against);
    const shared = isPerProject ? undefined : await readUnlessUnpublished(against, context);
    for (const api of apis) {
        const input = isPerProject ? releaseInput(against, api, root) : against;
        let olds;
        try {
            olds = isPerProject
                ? await readUnlessUnpublished(input, { ...context, targets: api.project?.settings?.targets })
                : shared;
        }
        catch (error) {
            released.pairs.push({ old: { ...api, snapshots: [], error: (0,errors/* messageOf */.bD)(error) }, new: api });
            continue;
        }
        const byName = (0,project_api/* pairProjects */.rO)(olds ?? [], [api], () => undefined).find((pair) => pair.new)?.old;
        const isOnlyOne = olds?.length === 1 && (isPerProject || apis.length === 1) && olds[0]?.language === api.language;
        const old = byName ?? (isOnlyOne ? olds?.[0] : undefined);
        if (old)
            released.pairs.push({ old: restrictedToTargets(old, api), new: api });
        else if (olds && isPerProject)
            released.pairs.push({
                old: { ...api, error: `${input} does not hold ${api.name}. Compare against a file instead.` },
                new: api,
            });
        else
            released.notes.push(`${api.label} was not compared: ${olds ? `it is not in ${input}` : "it has never been published"}.`);
    }
    if (shared && released.pairs.length === 0 && apis.length > 0) {
        throw new errors/* BreakwaterError */.VP(`${against} holds none of this repository's projects. Give a release of one of them.`);
    }
    return released;
}
function releaseInput(against, { language, name, snapshots, project }, root) {
    const { scheme } = (0,languages/* registrationOf */.DD)(language);
    const release = snapshots[0]?.release;
    if (against === "release" && release?.baseline) {
        const { baseline } = release;
        return baseline.startsWith(`${scheme}:`) ? baseline : (0,external_node_path_.resolve)(root, (0,external_node_path_.dirname)(project?.path ?? ""), baseline);
    }
    return `${scheme}:${release?.name ?? name}@${against === "release" ? "latest" : against}`;
}
function readUnlessUnpublished(input, context) {
    return (0,inputs/* readInput */.R)(input, context).catch((error) => {
        if (error instanceof errors/* NotPublishedError */.mn)
            return undefined;
        throw error;
    });
}
/** Where the config names some targets only, the release's others are not gone. */
function restrictedToTargets(old, next) {
    if (!next.project?.settings?.targets)
        return old;
    const snapshots = old.snapshots.filter(({ target }) => next.snapshots.some((snapshot) => snapshot.target === target));
    return snapshots.length > 0 ? { ...old, snapshots } : old;
}

;// CONCATENATED MODULE: ./src/core/tag-versions.ts

/**
 * Gives the projects that state no version the highest that a tag does: `<folder>/v1.2.3`, or else `v1.2.3`.
 * `tagNames` is asked only when there is such a project.
 */
async function fillVersionsFromTags(apis, tagNames) {
    const unversioned = apis.filter(({ snapshots }) => snapshots.some(({ release }) => release && !release.version));
    const tags = unversioned.length > 0 ? await tagNames() : [];
    if (tags.length === 0)
        return;
    const { default: maxSatisfying } = await Promise.all(/* import() */[__webpack_require__.e(7163), __webpack_require__.e(1084), __webpack_require__.e(3193)]).then(__webpack_require__.t.bind(__webpack_require__, 73193, 23));
    for (const { project, snapshots } of unversioned) {
        const prefix = `${external_node_path_.posix.dirname(project?.path ?? "")}/`;
        const own = tags.filter((tag) => tag.startsWith(prefix)).map((tag) => tag.slice(prefix.length));
        const version = maxSatisfying(own, "*") ?? maxSatisfying(tags, "*") ?? undefined;
        for (const { release } of snapshots)
            if (release)
                release.version ??= version;
    }
}

;// CONCATENATED MODULE: ./src/core/gather.ts








async function gatherAgainstBase(request, settings, baselines, context) {
    const plan = await (0,core_plan/* planProjects */._)(request.base, request.head, settings, request);
    const affected = await (0,sides/* affectedProjects */.rC)(plan, request, baselines);
    const pairs = await (0,sides/* snapshotBothSides */.k4)(affected, plan, request, context);
    if (affected.length === plan.coverage.all.length)
        requireSome(pairs, plan);
    const apis = pairs.flatMap((pair) => [pair.old ?? [], pair.new ?? []].flat());
    await fillVersionsFromTags(apis, async () => [...(await request.repository.tags()).keys()]);
    return { plan, pairs, headApis: pairs.flatMap((pair) => pair.new ?? []), notes: [] };
}
async function gatherAgainstRelease(against, request, settings, context) {
    const revision = await revisionNamedBy(against, request.repository, context.cwd);
    const gathered = revision
        ? await gatherAgainstRevision(revision, request, settings, context)
        : await gatherAgainstPublished(against, request, settings, context);
    if (gathered.plan.selected.length === gathered.plan.coverage.all.length) {
        requireSome([...gathered.pairs, ...gathered.headApis], gathered.plan);
    }
    // A project that states no version is at the one that its commit is tagged with.
    await fillVersionsFromTags(gathered.headApis, () => tagsAt("HEAD", request));
    return gathered;
}
async function gatherAgainstRevision(revision, request, settings, context) {
    const base = await (0,side/* commitSide */.t)(request.repository, revision.commit, request.working, context);
    const { projects } = (await (0,config/* findConfig */.u0)(base, request.config).catch(() => undefined)) ?? {};
    const plan = await (0,core_plan/* planProjects */._)(base, request.head, { ...settings, base: { ...settings.base, projects } }, request);
    const pairs = await (0,sides/* snapshotBothSides */.k4)(plan.selected, plan, { ...request, base }, context);
    await fillVersionsFromTags(pairs.flatMap((pair) => pair.old ?? []), () => tagsAt(revision.commit, request));
    return { plan, pairs, headApis: pairs.flatMap((pair) => pair.new ?? []), notes: [] };
}
async function gatherAgainstPublished(against, request, settings, context) {
    const plan = await (0,core_plan/* planProjects */._)(request.base, request.head, settings, request);
    const headApis = await (0,sides/* snapshotHead */.j8)(plan.selected, plan, request, context);
    const { pairs, notes } = await pairWithReleases(against, headApis.filter(({ error }) => !error), request.repository.root, context);
    const failed = headApis.filter(({ error }) => error).map((api) => ({ new: api }));
    return { plan, pairs: [...pairs, ...failed], headApis, notes };
}
async function tagsAt(ref, { repository }) {
    const commit = await repository.commitOf(ref);
    return [...(await repository.tags())].filter(([, tagged]) => tagged === commit).map(([name]) => name);
}
/** Every candidate may have proved to be no library. */
function requireSome(found, plan) {
    if (found.length === 0 && plan.problems.length === 0)
        throw new errors/* BreakwaterError */.VP(discovery/* noProjectMessage */.Mq);
}

;// CONCATENATED MODULE: ./src/core/check.ts















/** Compares a repository's head with its base, or with a release, and applies every acknowledgement but the label. */
async function check(request, runContext) {
    const { base, head, against } = request;
    const settings = await (0,core_settings/* readSettings */.s)(base, head, request.config);
    const { policy } = settings.base;
    const context = { ...runContext, surface: policy.surface };
    const baselines = {
        base: new core_baselines/* Baselines */.V(base, settings.base.baselines),
        head: new core_baselines/* Baselines */.V(head, settings.head.baselines),
    };
    const { suppressions: path } = settings.head;
    const entries = await (0,config/* readSuppressions */.Hl)(await head.read(path), path);
    const gathered = against
        ? await gatherAgainstRelease(against, request, settings, context)
        : await gatherAgainstBase(request, settings, baselines, context);
    const { outcomes, problems } = await comparePairs(gathered, request, baselines.base, policy.strict);
    await (0,peers/* acknowledgeByPeers */.p)(outcomes.filter(compare/* hasFindings */.V_), (0,peers/* peersInRepository */.T)(base, head));
    await acknowledgeByBaselines(outcomes, gathered.headApis, baselines);
    const graded = await (0,grade/* grade */.o)(outcomes, policy.rules);
    const changes = (0,suppressions/* applySuppressions */.px)(graded.changes, entries, path);
    const { coverage } = gathered.plan;
    const isWhole = coverage.checked.length === coverage.all.length && problems.length === 0;
    const stale = against ? (0,suppressions/* staleSuppressions */.sq)(changes, isWhole ? entries : (0,release_checks/* aboutCompared */.jO)(entries, outcomes)) : [];
    const versions = await (0,release_checks/* versionViolations */.x5)(request.checkVersion ? gathered.pairs : [], graded.bumpByProject);
    const outdatedBaselines = () => baselines.head.outdated(baselineOwners(gathered), false);
    const notes = [
        ...settings.notes,
        ...gathered.notes,
        ...versions.notes,
        ...stale.map((entry) => (0,release_checks/* staleNote */.GT)(entry, path)),
        ...(baselines.head.paths().length > 0 ? driftNotes(await outdatedBaselines()) : []),
    ];
    const report = (0,verdict/* judge */.S4)({
        failOn: request.failOn,
        bump: graded.bump,
        changes,
        problems: [...problems, ...graded.problems, ...changedAbsentSubmodules(request)],
        violations: versions.violations,
        notes: (0,collections/* unique */.Am)([...notes, ...(problems.length > 0 ? await (0,missing_content/* missingContent */.KQ)(request.repository, head.entries) : [])]),
    });
    return { report, coverage, outdatedBaselines, suppressions: { path, stale } };
}
async function comparePairs(gathered, request, baselines, strict) {
    const outcomes = [];
    const problems = [...gathered.plan.problems];
    for (const pair of gathered.pairs) {
        const { old, new: next } = pair;
        const failure = next?.error ?? (request.against ? old?.error : undefined);
        if (failure) {
            problems.push({ project: (next ?? old).label, kind: "failed", message: failure });
        }
        else if (old?.error && next) {
            const standIn = await compareWithBrokenBase(next, old.error, baselines);
            outcomes.push(standIn.outcomes);
            problems.push(standIn.problem);
        }
        else {
            const found = [...(await (0,compare/* compareProjects */.it)(pair)), ...(next ? await (0,compare/* newDisagreements */.Uq)(old, next, strict) : [])];
            await (0,locate/* locate */.x)(found);
            outcomes.push(found);
        }
    }
    return { outcomes: outcomes.flat(), problems };
}
/** The projects as they are now, and with no targets those that are gone or have another name. */
function baselineOwners({ pairs }) {
    return pairs
        .filter((pair) => !pair.new?.error)
        .flatMap(({ old, new: next }) => [next ?? [], old && old.label !== next?.label ? { ...old, snapshots: [] } : []].flat());
}
function driftNotes(outdated) {
    return outdated
        .filter(({ exists }) => exists)
        .map(({ path }) => `The baseline ${path} does not agree with the API at the head. "breakwater update" rewrites it.`);
}
function changedAbsentSubmodules({ repository, base, head }) {
    return (0,missing_content/* absentSubmodules */.Hk)(repository.root, head.entries)
        .filter((path) => base.entries.get(path)?.id !== head.entries.get(path)?.id)
        .map((path) => ({
        project: null,
        kind: "unchecked",
        message: `The submodule ${path} changed but is not checked out, so API that comes from it was not compared. ${missing_content/* submoduleMend */.DB}`,
    }));
}


/***/ }),

/***/ 4620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ planProjects)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87700);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15240);
/* harmony import */ var _discovery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98521);
/* harmony import */ var _project_api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90267);





/** Finds both sides' projects and pairs them, without starting a toolchain. */
async function planProjects(base, head, settings, selection) {
    const atHead = await (0,_discovery_js__WEBPACK_IMPORTED_MODULE_1__/* .discover */ .k4)(head, settings.head.projects);
    const atBase = base === head ? atHead : await (0,_discovery_js__WEBPACK_IMPORTED_MODULE_1__/* .discover */ .k4)(base, settings.base.projects);
    if (!(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(settings.base.projects, settings.head.projects)) {
        await adoptUnlisted(atBase, base, atHead);
        await adoptUnlisted(atHead, head, atBase);
    }
    const failureIn = ({ failures }, language) => failures.get(language) ?? failures.get(_discovery_js__WEBPACK_IMPORTED_MODULE_1__/* .anyLanguage */ .P);
    const isExcluded = (0,_discovery_js__WEBPACK_IMPORTED_MODULE_1__/* .projectMatcher */ .kV)(settings.base.policy.excludeProjects);
    const pairs = (0,_project_api_js__WEBPACK_IMPORTED_MODULE_2__/* .pairProjects */ .rO)(atBase.projects, atHead.projects, ({ path }) => path)
        // Moving a project to an excluded place removes it from the API, and moving it out adds it.
        .flatMap((pair) => without(pair, isExcluded))
        .filter((pair) => pair.new ?? !failureIn(atHead, pair.old.language))
        .sort((left, right) => (0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(nameOf(left).path, nameOf(right).path));
    const problems = [...atHead.failures.values()].map((message) => ({
        project: null,
        kind: "failed",
        message,
    }));
    if (pairs.length === 0 && problems.length === 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP(_discovery_js__WEBPACK_IMPORTED_MODULE_1__/* .noProjectMessage */ .Mq);
    const selected = select(pairs, selection);
    return {
        base: atBase.projects,
        head: atHead.projects,
        selected,
        coverage: { checked: selected.map(nameOf), all: pairs.map(nameOf) },
        baseFailure: (language) => failureIn(atBase, language),
        problems,
    };
}
/** A project that both sides hold is neither new nor gone just because only one side's config lists it. */
async function adoptUnlisted(own, side, other) {
    const unlisted = other.projects.filter(({ path }) => side.entries.has(path) && !own.projects.some((project) => project.path === path));
    if (unlisted.length === 0)
        return;
    const entries = unlisted.map(({ path, settings }) => settings ?? { path });
    own.projects.push(...(await (0,_discovery_js__WEBPACK_IMPORTED_MODULE_1__/* .discover */ .k4)(side, entries)).projects);
}
function without(pair, isExcluded) {
    const [old, next] = [pair.old, pair.new].map((project) => (project && !isExcluded(project) ? project : undefined));
    if (old)
        return [{ old, new: next }];
    return next ? [{ new: next }] : [];
}
function nameOf(pair) {
    const { name, path } = pair.new ?? pair.old;
    return { name, path };
}
function select(pairs, { projects = [], shard }) {
    const matching = (patterns) => {
        const matches = (0,_discovery_js__WEBPACK_IMPORTED_MODULE_1__/* .projectMatcher */ .kV)(patterns);
        return pairs.filter((pair) => [pair.old, pair.new].some((project) => project && matches(project)));
    };
    const unknown = projects.find((pattern) => matching([pattern]).length === 0);
    if (unknown !== undefined) {
        const names = pairs.map((pair) => nameOf(pair).name);
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP(`No project matches "${unknown}". Give a name, a path or a folder of one of: ${names.join(", ")}.`);
    }
    const chosen = projects.length > 0 ? matching(projects) : pairs;
    return shard ? chosen.filter((_, position) => position % shard.count === shard.index - 1) : chosen;
}


/***/ }),

/***/ 51922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14663);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87700);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84489);




async function readSettings(base, head, path) {
    const headConfig = await (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readConfig */ .Xg)(head, path);
    try {
        const baseConfig = (await (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .findConfig */ .u0)(base, path)) ?? _model_config_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultConfig */ .sb;
        const notes = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(baseConfig.policy, headConfig.policy)
            ? []
            : [
                "This change edits settings that hide or grade API changes. It is judged by those of the base; the edit counts once it is merged.",
            ];
        return { base: baseConfig, head: headConfig, notes };
    }
    catch (error) {
        // A pull request must be able to repair the config.
        const note = `The config at the base is invalid, so nothing is excluded or regraded. ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`;
        return { base: { ...headConfig, policy: _model_config_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultConfig */ .sb.policy }, head: headConfig, notes: [note] };
    }
}


/***/ }),

/***/ 52547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j8: () => (/* binding */ snapshotHead),
/* harmony export */   k4: () => (/* binding */ snapshotBothSides),
/* harmony export */   rC: () => (/* binding */ affectedProjects)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _workspace_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53869);
/* harmony import */ var _project_api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90267);
/* harmony import */ var _snapshots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75994);




/** The planned projects that differ in an input or a baseline. The others cannot have changed, and are not built. */
async function affectedProjects(plan, { base, head }, baselines) {
    const [oldDigest, newDigest] = [(0,_workspace_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .inputDigests */ .m)(base), (0,_workspace_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .inputDigests */ .m)(head)];
    const idsOf = (side, paths) => Promise.all(paths.map((path) => side.contentId(path)));
    const affected = [];
    for (const pair of plan.selected) {
        const api = { label: (pair.new ?? pair.old).name };
        const isSame = pair.old &&
            pair.new &&
            (await oldDigest(pair.old)) === (await newDigest(pair.new)) &&
            (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(await idsOf(base, baselines.base.paths(api)), await idsOf(head, baselines.head.paths(api)));
        if (!isSame)
            affected.push(pair);
    }
    return affected;
}
function snapshotHead(pairs, plan, sides, context) {
    const wanted = pairs.flatMap((pair) => pair.new ?? []);
    return (0,_snapshots_js__WEBPACK_IMPORTED_MODULE_3__/* .snapshotSide */ .W)({ side: sides.head, working: sides.working, all: plan.head, wanted }, context);
}
/** Snapshots both sides at once, and pairs the results by their true names. */
async function snapshotBothSides(pairs, plan, sides, context) {
    const wanted = pairs.flatMap((pair) => pair.old ?? []);
    const [olds, news] = await Promise.all([
        (0,_snapshots_js__WEBPACK_IMPORTED_MODULE_3__/* .snapshotSide */ .W)({ side: sides.base, working: sides.working, all: plan.base, wanted }, context),
        snapshotHead(pairs, plan, sides, context),
    ]);
    return (0,_project_api_js__WEBPACK_IMPORTED_MODULE_2__/* .pairProjects */ .rO)(olds, news, (api) => api.project?.path).map((pair) => {
        const error = pair.old ? undefined : plan.baseFailure(pair.new.language);
        return error && pair.new ? { old: { ...pair.new, snapshots: [], error }, new: pair.new } : pair;
    });
}


/***/ }),

/***/ 7190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ verifyBaselines)
/* harmony export */ });
/* harmony import */ var _gate_verdict_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15950);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87700);
/* harmony import */ var _workspace_missing_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70461);
/* harmony import */ var _baselines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51623);
/* harmony import */ var _discovery_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98521);
/* harmony import */ var _sides_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52547);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4620);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51922);
/* harmony import */ var _unchecked_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69463);









/** Holds the head's baselines against its API. */
async function verifyBaselines(request, runContext) {
    const { head, failOn = "any" } = request;
    const settings = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .readSettings */ .s)(head, head, request.config);
    const context = { ...runContext, surface: settings.head.policy.surface };
    const plan = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .planProjects */ ._)(head, head, settings, request);
    const apis = await (0,_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .snapshotHead */ .j8)(plan.selected, plan, { ...request, base: head }, context);
    const problems = [
        ...plan.problems,
        ...apis.flatMap(({ label, error }) => error ? [{ project: label, kind: "failed", message: error }] : []),
    ];
    const isWhole = plan.selected.length === plan.coverage.all.length && problems.length === 0;
    if (isWhole && apis.length === 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .BreakwaterError */ .VP(_discovery_js__WEBPACK_IMPORTED_MODULE_2__/* .noProjectMessage */ .Mq);
    const baselines = new _baselines_js__WEBPACK_IMPORTED_MODULE_1__/* .Baselines */ .V(head, settings.head.baselines);
    const kept = apis.filter((api) => !api.error && (request.requireAll || baselines.paths(api).length > 0));
    const outdated = await baselines.outdated(kept, isWhole);
    const messages = outdated.map(describe);
    const notes = problems.length > 0 ? await (0,_workspace_missing_content_js__WEBPACK_IMPORTED_MODULE_0__/* .missingContent */ .KQ)(request.repository, head.entries) : [];
    const all = [...problems, ...(await (0,_unchecked_js__WEBPACK_IMPORTED_MODULE_6__/* .gapsIn */ .v)(apis))];
    const report = failOn === "never"
        ? (0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_8__/* .judge */ .S4)({
            failOn,
            problems: all,
            notes: [...notes, ...messages.map(({ message }) => message.split("\n", 1).join())],
        })
        : (0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_8__/* .judge */ .S4)({ failOn, problems: all, notes, violations: messages });
    return { report, coverage: plan.coverage, outdated };
}
function describe({ project, path, exists, diff }) {
    const message = exists
        ? `The baseline ${path} is out of date. "breakwater update" rewrites it.\n${diff.join("\n")}`
        : `The baseline ${path} does not exist. "breakwater update" writes it.`;
    return { project, message };
}


/***/ })

};
