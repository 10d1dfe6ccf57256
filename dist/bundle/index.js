import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 57336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 51623:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Baselines)
/* harmony export */ });
/* harmony import */ var _formats_listing_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(22892);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(58658);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(87700);
/* harmony import */ var _project_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(90267);




/** The baselines of one side. */
class Baselines {
    tree;
    folder;
    constructor(tree, folder) {
        this.tree = tree;
        this.folder = folder;
    }
    pathOf({ label }, target) {
        const path = (0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .baselinePath */ .XB)(this.folder, { project: label, target });
        // Git on Windows and macOS keeps the old letter case of a name that changed in nothing else.
        return this.#byLowerCase().get(path.toLowerCase())?.[0] ?? path;
    }
    async linesAt(path) {
        const text = await this.tree.read(path);
        return text === undefined ? undefined : (0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .parseListing */ ._S)(text, path);
    }
    /** The files of one project, or of all. */
    paths(api) {
        const paths = [...this.#byLowerCase().values()].flat();
        const prefix = api &&
            this.pathOf(api, "")
                .toLowerCase()
                .replace(/[^/]+$/, "");
        return prefix ? paths.filter((path) => path.toLowerCase().startsWith(prefix)) : paths;
    }
    /**
     * The files that differ from the API, with the text that they should have. The file of a target that is gone is
     * emptied, since deleting it would acknowledge nothing. With `isWhole`, `apis` are all of the repository's.
     */
    async outdated(apis, isWhole) {
        const outdated = [];
        const owners = new Map();
        for (const api of apis) {
            for (const snapshot of api.snapshots) {
                const path = this.pathOf(api, snapshot.target);
                claim(owners, path, api);
                const [lines, present] = [await (0,_project_api_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(snapshot), await this.linesAt(path)];
                const diff = (0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .listingDiff */ .kd)(present ?? new Set(), lines);
                const text = (0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .formatListing */ .Qc)(snapshot, lines);
                if (!present || diff.length > 0)
                    outdated.push({ project: api.label, path, exists: Boolean(present), diff, text });
            }
        }
        const others = isWhole ? this.paths() : apis.flatMap((api) => this.paths(api));
        for (const path of others.filter((other) => !owners.has(other.toLowerCase()))) {
            const text = (await this.tree.read(path)) ?? "";
            const diff = (0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .isListing */ .Xk)(text) ? (0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .listingDiff */ .kd)((0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .parseListing */ ._S)(text, path), []) : [];
            const project = path.split("/").at(-2) ?? "";
            if (diff.length > 0)
                outdated.push({ project, path, exists: true, diff, text: (0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyListing */ .Qu)(text) });
        }
        return outdated;
    }
    #index;
    #byLowerCase() {
        const prefix = `${this.folder.toLowerCase()}/`;
        this.#index ??= (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(this.tree.files.filter((file) => file.toLowerCase().startsWith(prefix) && /(?<!\.received)\.txt$/i.test(file)), (file) => file.toLowerCase());
        return this.#index;
    }
}
function claim(owners, path, api) {
    const owner = owners.get(path.toLowerCase());
    if (owner) {
        const [first, second] = [owner, api].map(({ project, name }) => project?.path ?? name);
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .BreakwaterError */ .VP(`${first} and ${second} would share the baseline ${path}. Leave one out with "exclude.projects" in the config.`);
    }
    owners.set(path.toLowerCase(), api);
}


/***/ }),

/***/ 93164:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Uq: () => (/* binding */ newDisagreements),
/* harmony export */   V_: () => (/* binding */ hasFindings),
/* harmony export */   b0: () => (/* binding */ betweenTargets),
/* harmony export */   gP: () => (/* binding */ isComparison),
/* harmony export */   it: () => (/* binding */ compareProjects),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5268);
/* harmony import */ var _project_api_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(90267);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(81688);



function outcomeOf(fields) {
    return { unchecked: [], acknowledged: new Map(), ...fields };
}
/** Whether a language made the outcome, so that it can be handed back to it. */
function isComparison(outcome) {
    return Boolean(outcome.old && outcome.new && !outcome.findings[0]?.rule.startsWith("core/"));
}
function hasFindings({ findings }) {
    return findings.length > 0;
}
/** With `isPartial`, a side may hold only some of its project's targets, so that none counts as added or gone. */
async function compareProjects({ old, new: next }, isPartial = false) {
    if (!old)
        return wholeTargets(next, next.snapshots, "new", _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .projectAdded */ .Y$, () => ["is a new library.", next.name]);
    if (!next && old.error) {
        const finding = _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .coreFinding */ .ZJ(_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .projectRemoved */ .QE, {
            symbol: old.name,
            message: `${old.name} is gone.`,
            before: old.name,
        });
        return [outcomeOf({ api: old, target: "unknown", findings: [finding] })];
    }
    if (!next)
        return wholeTargets(old, old.snapshots, "old", _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .projectRemoved */ .QE, () => ["is no longer a library.", old.name]);
    const language = await (0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .loadLanguage */ .rI)(next.language);
    const outcomes = [];
    const named = (api, target) => api.snapshots.find((item) => item.target === target);
    const isVague = ({ target }) => language.isVagueTarget?.(target) ?? false;
    const knowsTargets = !isPartial && ![...old.snapshots, ...next.snapshots].some(isVague);
    const added = next.snapshots.filter(({ target }) => !named(old, target));
    const dropped = [];
    for (const before of old.snapshots) {
        const { target } = before;
        const served = named(next, target) ?? named(next, servingTarget(language, target, next));
        if (!served)
            dropped.push(before);
        // Where a target gives way to one that does not serve it, the API changes that came along must still show.
        const after = served ?? added[0] ?? (knowsTargets ? undefined : next.snapshots[0]);
        if (!after)
            continue;
        const sides = { api: next, oldApi: old, target, old: before, new: after };
        const { findings, unchecked } = language.compare(before, after);
        outcomes.push(outcomeOf({ ...sides, findings, unchecked }));
        const renamed = renamings(old, next, target, knowsTargets ? served?.target : undefined);
        if (renamed.length > 0)
            outcomes.push(outcomeOf({ ...sides, findings: renamed }));
    }
    if (!knowsTargets)
        return outcomes;
    return [
        ...outcomes,
        ...(await wholeTargets(old, dropped, "old", _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .targetRemoved */ .ag, (target) => ["is no longer a target.", target])),
        ...(await wholeTargets(next, added, "new", _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .targetAdded */ .Wf, (target) => ["is a new target.", target])),
    ];
}
function servingTarget(language, target, { snapshots }) {
    const available = snapshots.map((snapshot) => snapshot.target);
    return language.servingTarget?.(target, available);
}
function renamings(old, next, target, serving) {
    const changed = (rule, before, after, verb) => after === undefined || after === before
        ? []
        : [_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .coreFinding */ .ZJ(rule, { symbol: before, message: `${before} is now ${verb} ${after}.`, before, after })];
    return [
        ...changed(_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .projectRenamed */ .Km, old.name, next.name, "named"),
        ...changed(_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .targetReplaced */ .OI, target, serving, "served by"),
    ];
}
/** One finding for each snapshot that only one side has. */
function wholeTargets(api, snapshots, side, rule, describe) {
    return Promise.all(snapshots.map(async (snapshot) => {
        const [predicate, symbol] = describe(snapshot.target);
        const lines = await (0,_project_api_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(snapshot);
        const finding = _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .coreFinding */ .ZJ(rule, {
            symbol,
            message: `${symbol} ${predicate}`,
            location: api.project && { path: api.project.path, line: 1 },
            ...(side === "old" ? { before: symbol, oldLines: lines } : { after: symbol, newLines: lines }),
        });
        return outcomeOf({ api, target: snapshot.target, [side]: snapshot, findings: [finding] });
    }));
}
/** A comparison of two targets or assets of one version. */
function betweenTargets(api, comparison) {
    return outcomeOf({ ...comparison, api, target: comparison.new.target, builtFor: comparison.old.target });
}
/** Where the targets of `next` disagree with each other in ways that those of `old` did not. */
async function newDisagreements(old, next, strict) {
    const language = await (0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .loadLanguage */ .rI)(next.language);
    const disagreements = async (api) => api && api.snapshots.length > 1 ? ((await language.compareTargets?.(api.snapshots, { strict })) ?? []) : [];
    const current = (await disagreements(next)).filter(({ findings }) => findings.length > 0);
    if (current.length === 0)
        return [];
    // Without the targets' names in the key, moving from net8.0 to net10.0 does not make old faults new.
    const isKnownTarget = (target) => old?.snapshots.some((snapshot) => snapshot.target === target);
    const keyOf = (pair, { rule, id, subject }) => JSON.stringify([pair, rule, id, subject]);
    const known = new Set();
    for (const comparison of await disagreements(old)) {
        const pair = `${comparison.old.target} ${comparison.new.target}`;
        for (const finding of comparison.findings)
            known.add(keyOf(pair, finding)).add(keyOf("", finding));
    }
    return current.map((comparison) => {
        const targets = [comparison.old.target, comparison.new.target];
        const pair = targets.every(isKnownTarget) ? targets.join(" ") : "";
        const findings = comparison.findings.filter((finding) => !known.has(keyOf(pair, finding)));
        return betweenTargets(next, { ...comparison, findings });
    });
}


/***/ }),

/***/ 84489:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hl: () => (/* binding */ readSuppressions),
/* harmony export */   Xg: () => (/* binding */ readConfig),
/* harmony export */   dE: () => (/* binding */ checkRuleIds),
/* harmony export */   u0: () => (/* binding */ findConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_config_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(14663);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(88020);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5268);





/** The config at `path`, or else at its usual place; undefined when the file is absent. */
async function findConfig(tree, path) {
    const usual = tree.files?.filter((file) => /^\.github\/breakwater\.ya?ml$/i.test(file)) ?? [];
    const candidates = path
        ? [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize((0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .forwardSlashes */ .R$)(path))]
        : [_model_config_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultConfigPath */ .jE, ".github/breakwater.yaml", ...usual];
    for (const file of candidates) {
        const text = await ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(file) ? (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file) : tree.read(file));
        if (text === undefined)
            continue;
        const config = (await Promise.all(/* import() */[__nccwpck_require__.e(2164), __nccwpck_require__.e(8815), __nccwpck_require__.e(3634), __nccwpck_require__.e(4343), __nccwpck_require__.e(5091)]).then(__nccwpck_require__.bind(__nccwpck_require__, 55091))).parseConfig(text, file);
        await checkRuleIds(config.policy.rules, file);
        return config;
    }
    return undefined;
}
async function checkRuleIds(rules, source) {
    for (const id of Object.keys(rules)) {
        if (!(await (0,_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .findRule */ .Il)(id)))
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP(`${source}: ${await (0,_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .unknownRuleMessage */ .o6)(id)}`);
    }
}
/** As `findConfig`, but a file that was named must exist, and the usual one may be absent. */
async function readConfig(tree, path) {
    const config = await findConfig(tree, path);
    if (config || !path || path === _model_config_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultConfigPath */ .jE)
        return config ?? _model_config_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultConfig */ .sb;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP(`The config file ${path} does not exist. Correct its path, or leave it out to use the defaults.`);
}
async function readSuppressions(text, path) {
    return text === undefined ? [] : (await Promise.all(/* import() */[__nccwpck_require__.e(2164), __nccwpck_require__.e(8815), __nccwpck_require__.e(3634), __nccwpck_require__.e(4343), __nccwpck_require__.e(1714)]).then(__nccwpck_require__.bind(__nccwpck_require__, 21714))).parseSuppressions(text, path);
}


/***/ }),

/***/ 36292:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ validatePackage),
/* harmony export */   L: () => (/* binding */ diffApis)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _gate_suppressions_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(90759);
/* harmony import */ var _gate_verdict_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(15950);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(88020);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(93164);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(84489);
/* harmony import */ var _grade_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(34472);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(89114);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5268);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(22617);
/* harmony import */ var _peers_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(73806);
/* harmony import */ var _project_api_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(90267);
/* harmony import */ var _release_checks_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(3342);














/** Compares two inputs. */
async function diffApis(olds, news, options) {
    const pairs = pairInputs(olds, news);
    const outcomes = (await Promise.all(pairs.map((pair) => (0,_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compareProjects */ .it)(pair, isLoose(pair.old) || isLoose(pair.new))))).flat();
    await (0,_locate_js__WEBPACK_IMPORTED_MODULE_7__/* .locate */ .x)(outcomes);
    return conclude(outcomes, options.checkVersion ? pairs : [], options);
}
/** A file out of its package, such as one assembly, tells nothing of the package's other targets. */
function isLoose(api) {
    return api?.snapshots.length === 1 && !api.project && !api.snapshots[0]?.release;
}
function pairInputs(olds, news) {
    const [old, next] = [olds[0], news[0]];
    if (old && next && !olds.some(({ language }) => news.some((api) => api.language === language))) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .BreakwaterError */ .VP(`A ${old.language} library cannot be compared with a ${next.language} one. Check the two inputs.`);
    }
    // Two single libraries are meant as a pair, whatever their names.
    if (old && next && olds.length === 1 && news.length === 1)
        return [{ old, new: next }];
    return (0,_project_api_js__WEBPACK_IMPORTED_MODULE_9__/* .pairProjects */ .rO)(olds, news, (api) => api.project?.path);
}
/** Checks a package's assets against each other and against an earlier release. */
async function validatePackage(input, baseline, options, context) {
    const registration = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .registrationFor */ .D)(input);
    const language = registration && (await (0,_languages_js__WEBPACK_IMPORTED_MODULE_6__/* .loadLanguage */ .rI)(registration.id));
    if (!registration || !language?.validatePackage) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .BreakwaterError */ .VP(`${input} is not a package with several targets. Give a .nupkg or nuget:Id@version, or use "breakwater diff".`);
    }
    const located = (name) => (name.startsWith(`${registration.scheme}:`) ? name : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.cwd, name));
    const { strict } = options.policy;
    const comparisons = await language.validatePackage(located(input), baseline && located(baseline), { strict }, context);
    const outcomes = comparisons.map((comparison) => {
        const { project: name, target } = comparison.new;
        const api = { language: registration.id, name, label: name, snapshots: [comparison.new] };
        return comparison.old.target === target
            ? (0,_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .outcomeOf */ .sG)({ ...comparison, api, target })
            : (0,_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .betweenTargets */ .b0)(api, comparison);
    });
    return conclude(outcomes, [], options);
}
async function conclude(outcomes, versioned, options) {
    const { own, others } = await readSuppressionFiles(options);
    await (0,_peers_js__WEBPACK_IMPORTED_MODULE_8__/* .acknowledgeByPeers */ .p)(outcomes, () => Promise.resolve(others));
    const graded = await (0,_grade_js__WEBPACK_IMPORTED_MODULE_4__/* .grade */ .o)(outcomes, options.policy.rules);
    let { changes } = graded;
    const { violations, notes } = await (0,_release_checks_js__WEBPACK_IMPORTED_MODULE_11__/* .versionViolations */ .x5)(versioned, graded.bumpByProject);
    for (const [path, entries] of own) {
        changes = (0,_gate_suppressions_js__WEBPACK_IMPORTED_MODULE_12__/* .applySuppressions */ .px)(changes, entries, path);
        notes.push(...(0,_gate_suppressions_js__WEBPACK_IMPORTED_MODULE_12__/* .staleSuppressions */ .sq)(changes, (0,_release_checks_js__WEBPACK_IMPORTED_MODULE_11__/* .aboutCompared */ .jO)(entries, outcomes)).map((entry) => (0,_release_checks_js__WEBPACK_IMPORTED_MODULE_11__/* .staleNote */ .GT)(entry, path)));
    }
    return (0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_13__/* .judge */ .S4)({ failOn: options.failOn, bump: graded.bump, changes, problems: graded.problems, violations, notes });
}
async function readSuppressionFiles({ suppressions, cwd }) {
    const own = new Map();
    const others = [];
    for (const path of suppressions.map(_support_files_js__WEBPACK_IMPORTED_MODULE_1__/* .forwardSlashes */ .R$)) {
        const text = await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path));
        if (text === undefined)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .BreakwaterError */ .VP(`The suppression file ${path} does not exist. Correct its path.`);
        if (/\.ya?ml$/i.test(path))
            own.set(path, await (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .readSuppressions */ .Hl)(text, path));
        else
            others.push({ path, before: text, after: text });
    }
    return { own, others };
}


/***/ }),

/***/ 34472:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ grade)
/* harmony export */ });
/* harmony import */ var _gate_order_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(55095);
/* harmony import */ var _gate_version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(42355);
/* harmony import */ var _gate_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(15950);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(58658);
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(22119);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5268);
/* harmony import */ var _unchecked_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(69463);







/** Turns findings into changes: one for all the targets that share it, graded by its rule and the config. */
async function grade(outcomes, overrides) {
    const sightings = outcomes.flatMap((outcome) => outcome.findings.map((finding) => ({ outcome, finding })));
    const changes = [];
    const bumpByProject = new Map();
    for (const [identity, group] of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(sightings, identify)) {
        const [{ outcome, finding }] = group;
        const rule = await (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .findRule */ .Il)(finding.rule);
        if (!rule)
            throw new Error(`The rule ${finding.rule} is not registered.`);
        // Turning this one off would make a pass of "could not check".
        const override = rule.id === _gate_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .baseUnreadableRule */ .$h ? undefined : overrides[rule.id];
        if (override === "off")
            continue;
        const change = toChange(identity, group, rule);
        // What a language grades below its rule, such as experimental API, is never raised.
        const isSpared = (0,_gate_order_js__WEBPACK_IMPORTED_MODULE_5__/* .isGraver */ .C)(rule.severity, change.severity) && override && (0,_gate_order_js__WEBPACK_IMPORTED_MODULE_5__/* .isGraver */ .C)(override, change.severity);
        if (override && !isSpared)
            change.severity = override;
        changes.push(change);
        const bump = (0,_gate_version_js__WEBPACK_IMPORTED_MODULE_6__/* .bumpFor */ .W)(change, (outcome.old ?? outcome.new)?.release?.version);
        bumpByProject.set(change.project, (0,_gate_version_js__WEBPACK_IMPORTED_MODULE_6__/* .greatestBump */ .g6)([bump, bumpByProject.get(change.project) ?? "none"]));
    }
    const bump = (0,_gate_version_js__WEBPACK_IMPORTED_MODULE_6__/* .greatestBump */ .g6)([...bumpByProject.values()]);
    return { changes: changes.sort(_gate_order_js__WEBPACK_IMPORTED_MODULE_5__/* .gravestFirst */ .L), problems: (0,_unchecked_js__WEBPACK_IMPORTED_MODULE_2__/* .uncheckedProblems */ .t)(outcomes), bump, bumpByProject };
}
function identify({ outcome: { api, builtFor, target }, finding }) {
    const { rule, id, subject, before, after } = finding;
    return JSON.stringify([api.language, api.label, builtFor && [builtFor, target], rule, id, subject, before, after]);
}
function toChange(identity, group, rule) {
    const severityOf = ({ finding }) => finding.severity ?? rule.severity;
    const { outcome, finding } = group.reduce((gravest, other) => (0,_gate_order_js__WEBPACK_IMPORTED_MODULE_5__/* .isGraver */ .C)(severityOf(other), severityOf(gravest)) ? other : gravest);
    const { api, builtFor, target } = outcome;
    const acknowledgements = group.map((sighting) => sighting.outcome.acknowledged.get(sighting.finding));
    const acknowledgement = acknowledgements.every(Boolean) ? acknowledgements[0] : undefined;
    const content = group.map((one) => JSON.stringify([one.outcome.target, one.finding.oldLines, one.finding.newLines]));
    return {
        project: api.label,
        language: api.language,
        targets: builtFor === undefined ? (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(group.map((one) => one.outcome.target)).sort() : (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([builtFor, target]),
        between: builtFor === undefined ? undefined : [builtFor, target],
        scope: finding.scope,
        symbol: finding.symbol,
        id: finding.id,
        subject: finding.subject,
        kind: finding.kind,
        severity: finding.severity ?? rule.severity,
        breaks: finding.breaks ?? rule.breaks,
        rule: rule.id,
        message: finding.message,
        advice: finding.advice ?? rule.advice,
        before: finding.before ?? null,
        after: finding.after ?? null,
        location: group.find((one) => one.finding.location)?.finding.location ?? null,
        fingerprint: (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(identity + (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(content).sort().join()).slice(0, 24),
        acknowledgedBy: acknowledgement?.by ?? null,
        acknowledgedIn: acknowledgement?.path,
        reason: acknowledgement?.reason,
    };
}


/***/ }),

/***/ 89114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ registrationFor),
/* harmony export */   R: () => (/* binding */ readInput)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_listing_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(22892);
/* harmony import */ var _formats_snapshot_file_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(64149);
/* harmony import */ var _languages_index_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(42255);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(88020);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5268);
/* harmony import */ var _project_api_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(90267);









const kinds = "Give a project folder or file, a .dll, a .nupkg, a .tgz, a snapshot, git:REF, nuget:Id@version, npm:name@version or go:module@version.";
/** The APIs in whatever the user named. */
async function readInput(input, context) {
    const registry = _languages_index_js__WEBPACK_IMPORTED_MODULE_3__/* .registrations */ .P.find(({ scheme }) => input.startsWith(`${scheme}:`));
    if (registry)
        return readWith([registry], input, context);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(context.cwd, input);
    const kind = input.startsWith("git:") ? undefined : await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfPath */ .Bs)(path);
    if (kind === "file")
        return readFile(path, input, context);
    if (kind === "folder")
        return readFolder(path, input, context);
    const apis = await (await Promise.all(/* import() */[__nccwpck_require__.e(546), __nccwpck_require__.e(4431), __nccwpck_require__.e(9666)]).then(__nccwpck_require__.bind(__nccwpck_require__, 89025))).readRevision(input.replace(/^git:/, ""), context);
    if (!apis)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .BreakwaterError */ .VP(`${input} is neither a file, a folder nor a git revision. ${kinds}`);
    return apis;
}
/** The language that reads an input file or a registry input. */
function registrationFor(input) {
    return _languages_index_js__WEBPACK_IMPORTED_MODULE_3__/* .registrations */ .P.find(({ scheme, projectFile, inputFile }) => input.startsWith(`${scheme}:`) || projectFile.test(input) || inputFile?.test(input));
}
async function readFile(path, input, context) {
    const registration = registrationFor(path);
    // A snapshot may bear a name that a language claims, such as baseline.v1.json.
    const text = !registration || /\.json$/i.test(path) ? ((await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(path)) ?? "") : "";
    if ((0,_formats_snapshot_file_js__WEBPACK_IMPORTED_MODULE_2__/* .isSnapshotFile */ .by)(text))
        return (0,_project_api_js__WEBPACK_IMPORTED_MODULE_6__/* .apisOf */ .nF)((0,_formats_snapshot_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSnapshots */ .Jq)(text, input));
    if (registration) {
        const apis = await readWith([registration], path, context);
        return withSources(apis, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)]);
    }
    if ((0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_8__/* .isListing */ .Xk)(text)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .BreakwaterError */ .VP(`${input} is a listing, which holds too little to compare. Use "breakwater snapshot" to save an API, or "breakwater verify" to check baselines.`);
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .BreakwaterError */ .VP(`${input} is not a kind of file that Breakwater reads. ${kinds}`);
}
async function readFolder(path, input, context) {
    const names = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(path);
    const holding = (pattern) => names.some((name) => pattern?.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name)));
    const withProject = _languages_index_js__WEBPACK_IMPORTED_MODULE_3__/* .registrations */ .P.filter(({ projectFile }) => holding(projectFile));
    const claimants = withProject[0] ? withProject : _languages_index_js__WEBPACK_IMPORTED_MODULE_3__/* .registrations */ .P.filter(({ inputFile }) => holding(inputFile));
    const readOwn = async () => withSources(await readWith(claimants, path, context), path, names);
    if (claimants.length === 1 && !names.includes(".git"))
        return readOwn();
    const found = await (await Promise.all(/* import() */[__nccwpck_require__.e(546), __nccwpck_require__.e(4431), __nccwpck_require__.e(9666)]).then(__nccwpck_require__.bind(__nccwpck_require__, 89025))).readProjectsBelow(path, context);
    if (found.length > 0)
        return found;
    if (claimants.length > 0)
        return readOwn();
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .BreakwaterError */ .VP(`${input} holds no library project. ${kinds}`);
}
/** Where `names` in `folder` include an API's project file, its sources are that folder's. */
function withSources(apis, folder, names) {
    let listed;
    return apis.map((api) => {
        const { language, name } = api;
        const path = names.find((file) => (0,_languages_js__WEBPACK_IMPORTED_MODULE_5__/* .registrationOf */ .DD)(language).projectFile.test(file));
        if (!path)
            return api;
        const sources = async () => {
            const tree = await (listed ??= (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .folderCheckout */ .BS)(folder));
            return { tree, project: { language, name, path, inputs: tree.files } };
        };
        return { ...api, sources };
    });
}
async function readWith(claimants, input, context) {
    const snapshots = await Promise.all(claimants.map(async ({ id }) => (await (0,_languages_js__WEBPACK_IMPORTED_MODULE_5__/* .loadLanguage */ .rI)(id)).snapshotInput(input, context)));
    const apis = (0,_project_api_js__WEBPACK_IMPORTED_MODULE_6__/* .apisOf */ .nF)(snapshots.flat());
    if (apis.length === 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .BreakwaterError */ .VP(`${input} holds no library. ${kinds}`);
    return apis;
}


/***/ }),

/***/ 5268:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ registrationOf),
/* harmony export */   Il: () => (/* binding */ findRule),
/* harmony export */   V7: () => (/* binding */ allRules),
/* harmony export */   o6: () => (/* binding */ unknownRuleMessage),
/* harmony export */   rI: () => (/* binding */ loadLanguage)
/* harmony export */ });
/* harmony import */ var _languages_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(42255);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(58658);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(87700);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(81688);




function registrationOf(id) {
    const registration = _languages_index_js__WEBPACK_IMPORTED_MODULE_0__/* .registrations */ .P.find((candidate) => candidate.id === id);
    if (!registration)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BreakwaterError */ .VP(`This Breakwater does not know the language "${id}". Upgrade it.`);
    return registration;
}
const loadLanguage = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((id) => registrationOf(id).load());
async function allRules() {
    const languages = await Promise.all(_languages_index_js__WEBPACK_IMPORTED_MODULE_0__/* .registrations */ .P.map(({ id }) => loadLanguage(id)));
    return [..._rules_js__WEBPACK_IMPORTED_MODULE_1__/* .coreRules */ .BS, ...languages.flatMap(({ rules }) => rules)];
}
/** Loads only the language that the id names. */
const findRule = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(async (id) => {
    const registration = _languages_index_js__WEBPACK_IMPORTED_MODULE_0__/* .registrations */ .P.find(({ rulePrefix }) => id.startsWith(`${rulePrefix}/`));
    const rules = registration ? (await loadLanguage(registration.id)).rules : _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .coreRules */ .BS;
    return rules.find((rule) => rule.id === id);
});
async function unknownRuleMessage(id) {
    const { didYouMean } = await __nccwpck_require__.e(/* import() */ 9281).then(__nccwpck_require__.bind(__nccwpck_require__, 89281));
    const ids = (await allRules()).map((rule) => rule.id);
    return `There is no rule "${id}".${didYouMean(id, ids)} "breakwater explain" lists the rules.`;
}


/***/ }),

/***/ 51318:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ listSnapshots)
/* harmony export */ });
/* harmony import */ var _formats_listing_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(22892);
/* harmony import */ var _report_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(47141);
/* harmony import */ var _project_api_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(90267);



/** The listings of some snapshots, one after the other. */
async function listSnapshots(snapshots, format = "text") {
    const listings = await Promise.all(snapshots.map(async (snapshot) => {
        const { project, language, target } = snapshot;
        return { project, language, target, lines: await (0,_project_api_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(snapshot) };
    }));
    if (format === "json")
        return `${JSON.stringify({ schemaVersion: 1, listings }, null, 2)}\n`;
    if (format === "text")
        return listings.map((listing) => (0,_formats_listing_js__WEBPACK_IMPORTED_MODULE_2__/* .formatListing */ .Qc)(listing, listing.lines)).join("\n");
    return listings
        .map(({ project, target, lines }) => `## ${(0,_report_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(project)} (${(0,_report_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(target)})\n\n${(0,_report_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .OF)("", lines.join("\n"))}\n`)
        .join("\n");
}


/***/ }),

/***/ 22617:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(93164);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5268);


const noSources = { files: [], read: () => Promise.resolve(undefined) };
/** Lets each language look in the sources, where there are any, for the places that its snapshots lack. */
async function locate(outcomes) {
    for (const outcome of outcomes.filter(_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFindings */ .V_).filter(_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .isComparison */ .gP)) {
        const { api, oldApi = api } = outcome;
        const language = await (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .loadLanguage */ .rI)(api.language);
        if (!language.locate || !api.sources)
            continue;
        const [old, { tree, project }] = await Promise.all([oldApi.sources?.(), api.sources()]);
        await language.locate(outcome, { old: old?.tree ?? noSources, new: tree }, project);
    }
}


/***/ }),

/***/ 73806:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ peersInRepository),
/* harmony export */   p: () => (/* binding */ acknowledgeByPeers)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(58658);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(93164);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5268);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(81688);




/** Marks the findings that other tools' files acknowledge. */
async function acknowledgeByPeers(outcomes, source) {
    const filesFor = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(async (language) => {
        const pattern = (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .registrationOf */ .DD)(language).peerFiles;
        return pattern ? source(pattern) : [];
    });
    for (const outcome of outcomes) {
        const comparison = comparisonIn(outcome);
        if (!comparison)
            continue;
        const { language: id, project } = outcome.api;
        const files = await filesFor(id);
        if (files.length === 0)
            continue;
        const found = await (await (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .loadLanguage */ .rI)(id)).acknowledgeByPeers?.(comparison, files, project);
        for (const [finding, acknowledgement] of found ?? [])
            outcome.acknowledged.set(finding, acknowledgement);
    }
}
/** Other tools also know of a dropped target, which has no new side to show. */
function comparisonIn(outcome) {
    const { old, findings, unchecked } = outcome;
    if (old && findings[0]?.rule === _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .targetRemoved */ .ag.id)
        return { old, new: old, findings, unchecked };
    return (0,_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .isComparison */ .gP)(outcome) ? outcome : undefined;
}
function peersInRepository(base, head) {
    return async (pattern) => {
        const files = [];
        for (const path of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...base.files, ...head.files]).filter((file) => pattern.test(file))) {
            files.push({ path, before: await base.read(path), after: await head.read(path) });
        }
        return files;
    };
}


/***/ }),

/***/ 90267:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   nF: () => (/* binding */ apisOf),
/* harmony export */   rO: () => (/* binding */ pairProjects)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(58658);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5268);


function apisOf(snapshots) {
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(snapshots, ({ language, project }) => `${language} ${project}`).values()].map((group) => {
        const [{ language, project }] = group;
        return { language, name: project, label: project, snapshots: group };
    });
}
/** A moved project keeps its name, and a renamed one its path. */
function pairProjects(olds, news, pathOf) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .pairUp */ .OM)(olds, news, [
        (item) => `${item.language} ${item.name} ${pathOf(item)}`,
        (item) => `${item.language} ${item.name}`,
        (item) => pathOf(item) && `${item.language} ${pathOf(item)}`,
    ]);
}
const listings = new WeakMap();
async function linesOf(snapshot) {
    const lines = listings.get(snapshot) ?? (await (0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .loadLanguage */ .rI)(snapshot.language)).list(snapshot);
    listings.set(snapshot, lines);
    return lines;
}


/***/ }),

/***/ 3342:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GT: () => (/* binding */ staleNote),
/* harmony export */   jO: () => (/* binding */ aboutCompared),
/* harmony export */   x5: () => (/* binding */ versionViolations)
/* harmony export */ });
/* harmony import */ var _gate_version_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(42355);

function versionOf(api) {
    return api.snapshots.find(({ release }) => release?.version)?.release?.version;
}
/** The projects whose version number rises less than their changes call for. */
async function versionViolations(pairs, bumps) {
    const result = { violations: [], notes: [] };
    for (const { old, new: next } of pairs) {
        const bump = next && bumps.get(next.label);
        if (!old || !next || !bump)
            continue;
        const [from, to] = [versionOf(old), versionOf(next)];
        if (!from || !to) {
            result.notes.push(`The version of ${next.label} was not checked, since the ${from ? "new" : "old"} side states none.`);
            continue;
        }
        const lowest = await (0,_gate_version_js__WEBPACK_IMPORTED_MODULE_0__/* .missedVersion */ .gT)(from, to, bump);
        if (!lowest)
            continue;
        const message = `The changes since ${from} call for a ${bump} version, but the version is ${to}. Raise it to ${lowest} or more.`;
        result.violations.push({ project: next.label, message });
    }
    return result;
}
/** An entry for a project that was not compared cannot be called stale. */
function aboutCompared(entries, outcomes) {
    const compared = new Set(outcomes.map(({ api }) => api.label));
    return entries.filter(({ project }) => compared.has(project));
}
function staleNote({ id, rule, fingerprint }, path) {
    const name = id && rule ? `${id} (${rule})` : fingerprint;
    return `The suppression of ${name} in ${path} matches no change. "breakwater suppress --prune --against RELEASE" removes such entries.`;
}


/***/ }),

/***/ 81688:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ coreRules),
/* harmony export */   Ht: () => (/* binding */ declarationRemoved),
/* harmony export */   Km: () => (/* binding */ projectRenamed),
/* harmony export */   OI: () => (/* binding */ targetReplaced),
/* harmony export */   QE: () => (/* binding */ projectRemoved),
/* harmony export */   Wf: () => (/* binding */ targetAdded),
/* harmony export */   Y$: () => (/* binding */ projectAdded),
/* harmony export */   ZJ: () => (/* binding */ coreFinding),
/* harmony export */   ag: () => (/* binding */ targetRemoved),
/* harmony export */   bM: () => (/* binding */ declarationAdded),
/* harmony export */   jC: () => (/* binding */ baseUnreadable)
/* harmony export */ });
/* harmony import */ var _gate_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(15950);

const projectAdded = {
    id: "core/project-added",
    kind: "added",
    severity: "compatible",
    breaks: [],
    reason: "A new library has no consumers yet, but all of its API becomes a promise once it ships.",
    advice: "Check that all of it is meant to be public.",
};
const projectRemoved = {
    id: "core/project-removed",
    kind: "removed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Consumers of the library get no further version of it.",
    advice: "Deprecate it first, or keep it as a facade over its successor.",
};
const projectRenamed = {
    id: "core/project-renamed",
    kind: "changed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Consumers refer to a library by its name, so each of them must change that reference.",
    advice: "Keep the old name, unless this starts a new major version.",
};
const targetAdded = {
    id: "core/target-added",
    kind: "added",
    severity: "compatible",
    breaks: [],
    reason: "More consumers can use the library.",
    advice: "Check that the new target offers all that the others do.",
};
const targetRemoved = {
    id: "core/target-removed",
    kind: "removed",
    severity: "breaking",
    breaks: ["source"],
    reason: "No remaining target serves the consumers that were on this one.",
    advice: "Keep the target, or one that is compatible with it, until the next major version.",
};
const targetReplaced = {
    id: "core/target-replaced",
    kind: "changed",
    severity: "compatible",
    breaks: [],
    reason: "Consumers on the dropped target are served by a compatible one. What differs there is reported apart.",
    advice: "Test on the dropped target, whose consumers now run other code.",
};
const declarationAdded = {
    id: "core/declaration-added",
    kind: "added",
    severity: "review",
    breaks: [],
    reason: "The base could not be built, and its baseline lacks this line. Text cannot show whether an addition is safe.",
    advice: "Check that nobody has to implement it.",
};
const declarationRemoved = {
    id: "core/declaration-removed",
    kind: "removed",
    severity: "breaking",
    breaks: ["source"],
    reason: "The base could not be built, and its baseline has a line that the head no longer has.",
    advice: "Restore the declaration as it was.",
};
const baseUnreadable = {
    id: _gate_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .baseUnreadableRule */ .$h,
    kind: "changed",
    severity: "review",
    breaks: [],
    reason: "The base could not be built and has no baseline, so anything may have changed.",
    advice: "If this pull request repairs the base, review its API yourself and apply the label.",
};
const coreRules = [
    projectAdded,
    projectRemoved,
    projectRenamed,
    targetAdded,
    targetRemoved,
    targetReplaced,
    declarationAdded,
    declarationRemoved,
    baseUnreadable,
];
function coreFinding({ id, kind }, details) {
    return { rule: id, kind, scope: "", id: details.symbol, oldLines: [], newLines: [], ...details };
}


/***/ }),

/***/ 69463:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ uncheckedProblems),
/* harmony export */   v: () => (/* binding */ gapsIn)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(58658);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5268);


/** One problem for each project and cause, whatever the targets. */
function uncheckedProblems(outcomes) {
    const all = outcomes.flatMap(({ api, unchecked }) => unchecked.map((item) => ({ project: api.label, ...item })));
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(all, ({ project, message }) => `${project}\0${message}`).values()].map((group) => {
        const [{ project, message }] = group;
        const symbols = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(group.flatMap((item) => item.symbols ?? [])).sort();
        return { project, kind: "unchecked", message, symbols: symbols.length > 0 ? symbols : undefined };
    });
}
/** What the listings of these APIs lack. */
async function gapsIn(apis) {
    const gaps = apis.map(async (api) => {
        const language = await (0,_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .loadLanguage */ .rI)(api.language);
        return { api, unchecked: api.snapshots.flatMap((snapshot) => language.uncheckedIn?.(snapshot) ?? []) };
    });
    return uncheckedProblems(await Promise.all(gaps));
}


/***/ }),

/***/ 22892:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ formatListing),
/* harmony export */   Qu: () => (/* binding */ emptyListing),
/* harmony export */   XB: () => (/* binding */ baselinePath),
/* harmony export */   Xk: () => (/* binding */ isListing),
/* harmony export */   _S: () => (/* binding */ parseListing),
/* harmony export */   kd: () => (/* binding */ listingDiff)
/* harmony export */ });
/* unused harmony export fileName */
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(87700);

const formatVersion = 1;
const header = /^\s*# Breakwater listing (\d+)/;
function formatListing({ project, target }, lines) {
    return `# Breakwater listing ${formatVersion}: ${project} (${target})\n${lines.map((line) => `${line}\n`).join("")}`;
}
/** The listing of a project or target that is gone: its first line alone. */
function emptyListing(text) {
    return `${text.trimStart().split("\n", 1)[0]}\n`;
}
function isListing(text) {
    return header.test(text);
}
/** The declarations of a listing, without comments and blank lines. */
function parseListing(text, path) {
    const version = Number(header.exec(text)?.[1] ?? formatVersion);
    if (version > formatVersion) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .BreakwaterError */ .VP(`${path} is a listing of format ${version}, which is newer than this Breakwater. Upgrade it.`);
    }
    const lines = text.split("\n").map((line) => line.trimEnd());
    return new Set(lines.filter((line) => line && !line.startsWith("#")));
}
/** Where a project's baseline for one target lies, below the baselines' folder. */
function baselinePath(folder, { project, target }) {
    return `${folder}/${fileName(project)}/${fileName(target)}.txt`;
}
function fileName(name) {
    return name.normalize().replace(/[^\p{L}\p{N}.@+-]|^\.|\.$/gu, "_") || "_";
}
/** The lines to take out of `actual` and to put into it, so that it holds `expected`; empty when it does. */
function listingDiff(actual, expected) {
    const wanted = new Set(expected);
    return [
        ...[...actual].filter((line) => !wanted.has(line)).map((line) => `- ${line}`),
        ...expected.filter((line) => !actual.has(line)).map((line) => `+ ${line}`),
    ];
}


/***/ }),

/***/ 64149:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jq: () => (/* binding */ parseSnapshots),
/* harmony export */   by: () => (/* binding */ isSnapshotFile),
/* harmony export */   nK: () => (/* binding */ formatSnapshots)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(87700);
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(22119);


const format = "breakwater-snapshot";
const formatVersion = 1;
function formatSnapshots(snapshots) {
    const body = JSON.stringify(snapshots);
    return `{"format":"${format}","formatVersion":${formatVersion},"sha256":"${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(body)}","snapshots":${body}}\n`;
}
function isSnapshotFile(text) {
    return text.includes(`"${format}"`);
}
function parseSnapshots(text, path) {
    const damaged = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`${path} is not a whole snapshot (${cause}). Write it again with "breakwater snapshot".`);
    let file;
    try {
        file = JSON.parse(text);
    }
    catch (error) {
        throw damaged((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
    if (file?.format !== format || typeof file.formatVersion !== "number")
        throw damaged("it does not name its format");
    if (file.formatVersion > formatVersion) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`${path} is a snapshot of format ${file.formatVersion}, which is newer than this Breakwater. Upgrade it.`);
    }
    if (!Array.isArray(file.snapshots) || (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(JSON.stringify(file.snapshots)) !== file.sha256) {
        throw damaged("its content does not match its checksum");
    }
    return file.snapshots;
}


/***/ }),

/***/ 55095:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isGraver),
/* harmony export */   L: () => (/* binding */ gravestFirst)
/* harmony export */ });
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(60249);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(15240);


function isGraver(left, right) {
    return _model_change_js__WEBPACK_IMPORTED_MODULE_0__/* .severities */ .g.indexOf(left) < _model_change_js__WEBPACK_IMPORTED_MODULE_0__/* .severities */ .g.indexOf(right);
}
function gravestFirst(left, right) {
    return (_model_change_js__WEBPACK_IMPORTED_MODULE_0__/* .severities */ .g.indexOf(left.severity) - _model_change_js__WEBPACK_IMPORTED_MODULE_0__/* .severities */ .g.indexOf(right.severity) ||
        (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left.project, right.project) ||
        (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left.scope, right.scope) ||
        (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left.symbol, right.symbol) ||
        (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left.id, right.id) ||
        (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left.rule, right.rule) ||
        (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left.fingerprint, right.fingerprint));
}


/***/ }),

/***/ 90759:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f4: () => (/* binding */ suppressionFor),
/* harmony export */   px: () => (/* binding */ applySuppressions),
/* harmony export */   sq: () => (/* binding */ staleSuppressions)
/* harmony export */ });
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(15950);

function applySuppressions(changes, entries, path) {
    const reasons = new Map(entries.map(({ fingerprint, reason }) => [fingerprint, reason]));
    return changes.map((change) => {
        const reason = reasons.get(change.fingerprint);
        if (reason === undefined || change.rule === _verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .baseUnreadableRule */ .$h)
            return change;
        return { ...change, acknowledgedBy: "suppression", acknowledgedIn: path, reason };
    });
}
function staleSuppressions(changes, entries) {
    const current = new Set(changes.map(({ fingerprint }) => fingerprint));
    return entries.filter(({ fingerprint }) => !current.has(fingerprint));
}
function suppressionFor(change, reason) {
    const { project, id, rule, severity, targets, before, after, fingerprint } = change;
    return {
        project,
        id,
        rule,
        severity,
        targets,
        before: before ?? undefined,
        after: after ?? undefined,
        reason,
        fingerprint,
    };
}


/***/ }),

/***/ 15950:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ baseUnreadableRule),
/* harmony export */   F3: () => (/* binding */ hasFailure),
/* harmony export */   Hj: () => (/* binding */ couldNotCheck),
/* harmony export */   Pn: () => (/* binding */ pendingChanges),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   nH: () => (/* binding */ withLabel)
/* harmony export */ });
/* unused harmony export needsAcknowledging */
/** Stands for all that may have changed where the base could not be built. */
const baseUnreadableRule = "core/base-unreadable";
function needsAcknowledging(change, failOn) {
    if (change.acknowledgedBy)
        return false;
    if (change.rule === baseUnreadableRule)
        return true;
    return failOn === "any" || (failOn === "breaking" && change.severity !== "compatible");
}
function pendingChanges({ changes, failOn }) {
    return changes.filter((change) => needsAcknowledging(change, failOn));
}
function hasFailure({ problems }) {
    return problems.some(({ kind }) => kind === "failed");
}
/** The report that the evidence amounts to. */
function judge(evidence) {
    const { bump = "none", changes = [], problems = [], violations = [], notes = [], ...rest } = evidence;
    const body = { bump, changes, problems, violations, notes, ...rest };
    const verdict = verdictOf(body);
    // The verdict leads the JSON, and replaces one that came with the evidence.
    return Object.assign({ schemaVersion: 1, verdict }, body, { verdict });
}
function verdictOf(report) {
    const pending = pendingChanges(report);
    if (hasFailure(report) || pending.some(({ rule }) => rule === baseUnreadableRule))
        return "incomplete";
    return pending.length > 0 || report.violations.length > 0 ? "fail" : "pass";
}
function couldNotCheck(message, failOn) {
    return judge({ failOn, problems: [{ project: null, kind: "failed", message }] });
}
/** Judges anew with the label covering `approved`, whatever it was said to cover before. */
function withLabel(report, approval, approved) {
    const changes = report.changes.map((change) => {
        if (change.acknowledgedBy && change.acknowledgedBy !== "label")
            return change;
        return { ...change, acknowledgedBy: approved.has(change.fingerprint) ? "label" : null };
    });
    return judge({ ...report, changes, approval });
}


/***/ }),

/***/ 42355:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ bumpFor),
/* harmony export */   g6: () => (/* binding */ greatestBump),
/* harmony export */   gT: () => (/* binding */ missedVersion)
/* harmony export */ });
const bumps = ["major", "minor", "none"];
function greatestBump(candidates) {
    return bumps.find((bump) => candidates.includes(bump)) ?? "none";
}
/** The step that a change calls for from `version`. */
function bumpFor({ severity }, version) {
    // 0.0.0 is what tools that stamp the version at release leave in the source; it says nothing.
    const isBelowOne = version !== undefined && /^v?0\.(?!0\.0(\D|$))/.test(version);
    return severity === "breaking" && !isBelowOne ? "major" : "minor";
}
/** The lowest version that may follow `released` when `next` is too low for the bump; otherwise undefined. */
async function missedVersion(released, next, bump) {
    const { default: coerce } = await Promise.all(/* import() */[__nccwpck_require__.e(7163), __nccwpck_require__.e(5385)]).then(__nccwpck_require__.t.bind(__nccwpck_require__, 35385, 23));
    const from = coerce(released, { includePrerelease: true });
    // A prerelease of a version counts as that version.
    const to = coerce(next);
    if (!from || !to || bump === "none")
        return undefined;
    const lowest = from.inc(bump);
    return to.compare(lowest) < 0 ? lowest.version : undefined;
}


/***/ }),

/***/ 42255:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ registrations)
/* harmony export */ });
const registrations = [
    {
        id: "dotnet",
        name: ".NET",
        rulePrefix: "dotnet",
        scheme: "nuget",
        projectFile: /\.(cs|fs|vb)proj$/i,
        inputFile: /\.(dll|exe|nupkg)$|(^|[\\/])baseline\.[^\\/]+\.json$/i,
        peerFiles: /(^|[\\/])(\w*Suppressions[^\\/]*\.xml|\w*ApiCompatBaseline[^\\/]*\.txt|breakingchanges\.[^\\/]*json|PublicAPI\.[^\\/]*\.txt|[^\\/]+\.(approved|verified)\.(txt|cs))$/i,
        setupStep: ({ files }) => ({
            uses: "actions/setup-dotnet@v5",
            // The action installs the SDK that a global.json pins, beside this one.
            with: { "dotnet-version": "10.0.x", ...(files.includes("global.json") && { "global-json-file": "global.json" }) },
        }),
        load: async () => (await __nccwpck_require__.e(/* import() */ 9526).then(__nccwpck_require__.bind(__nccwpck_require__, 19526))).dotnet,
    },
    {
        id: "go",
        name: "Go",
        rulePrefix: "go",
        scheme: "go",
        projectFile: /(^|[\\/])go\.mod$/,
        // The newest Go reads every module, and a pull request may raise the version that one asks for.
        setupStep: () => ({ uses: "actions/setup-go@v6", with: { "go-version": "stable", cache: false } }),
        load: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(546), __nccwpck_require__.e(8399)]).then(__nccwpck_require__.bind(__nccwpck_require__, 68399))).go,
    },
    {
        id: "typescript",
        name: "TypeScript",
        rulePrefix: "ts",
        scheme: "npm",
        projectFile: /(^|[\\/])package\.json$/,
        inputFile: /\.(tgz|tar\.gz)$/i,
        peerFiles: /\.api\.md$/i,
        load: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(3279)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3279))).typescript,
    },
];


/***/ }),

/***/ 60249:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ severities)
/* harmony export */ });
/** Gravest first. */
const severities = ["breaking", "review", "compatible"];


/***/ }),

/***/ 14663:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ defaultLabel),
/* harmony export */   jE: () => (/* binding */ defaultConfigPath),
/* harmony export */   sb: () => (/* binding */ defaultConfig)
/* harmony export */ });
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(11852);

const defaultConfigPath = ".github/breakwater.yml";
const defaultLabel = "api-change-approved";
const defaultConfig = {
    baselines: "api-baselines",
    suppressions: ".github/breakwater-suppressions.yml",
    policy: { excludeProjects: [], surface: _project_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeSurface */ .B, strict: false, rules: {} },
};


/***/ }),

/***/ 11852:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ wholeSurface)
/* harmony export */ });
const wholeSurface = { excludeScopes: [], excludeTypes: [], excludeAttributes: [], internals: false };


/***/ }),

/***/ 95848:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  B: () => (/* binding */ renderReport)
});

// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __nccwpck_require__(15240);
// EXTERNAL MODULE: ./src/support/version.ts
var version = __nccwpck_require__(93199);
// EXTERNAL MODULE: ./src/report/markdown.ts + 1 modules
var markdown = __nccwpck_require__(28616);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(58658);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __nccwpck_require__(25594);
;// CONCATENATED MODULE: ./src/report/sarif.ts


const levels = { breaking: "error", review: "warning", compatible: "note" };
function renderSarif(report, version) {
    const notifications = [
        ...report.problems.map(({ kind, message }) => ({
            level: kind === "failed" ? "error" : "warning",
            message: sarifMessage(message),
        })),
        ...report.violations.map(({ message }) => ({ level: "error", message: sarifMessage(message) })),
    ];
    const run = {
        tool: {
            driver: {
                name: "Breakwater",
                version,
                rules: (0,collections/* unique */.Am)(report.changes.map(({ rule }) => rule)).map((id) => ({ id })),
            },
        },
        invocations: [{ executionSuccessful: report.verdict !== "incomplete", toolExecutionNotifications: notifications }],
        results: report.changes.map(resultOf),
    };
    const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}
function resultOf(change) {
    const { location, project, targets, severity, breaks, before, after } = change;
    const words = [
        `${change.symbol}:`,
        (0,wording/* explanation */.Qb)(change),
        (0,wording/* breaksPhrase */.Gg)(change),
        severity === "compatible" ? "" : change.advice,
    ];
    const physicalLocation = location && {
        artifactLocation: { uri: location.path.split("/").map(encodeURIComponent).join("/") },
        region: { startLine: Math.max(1, location.line) },
    };
    return {
        ruleId: change.rule,
        level: levels[severity],
        message: sarifMessage(words.filter(Boolean).join(" ")),
        locations: [
            {
                physicalLocation: physicalLocation ?? undefined,
                logicalLocations: [{ name: change.symbol, fullyQualifiedName: change.id }],
            },
        ],
        partialFingerprints: { "breakwater/v1": change.fingerprint },
        suppressions: change.acknowledgedBy ? [{ kind: "external", justification: (0,wording/* acknowledgementPhrase */.G1)(change) }] : [],
        properties: { project, targets, severity, breaks, before, after },
    };
}
/** In a SARIF message, brackets would start a link. */
function sarifMessage(text) {
    return { text: text.replace(/[[\]]/g, "\\$&") };
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __nccwpck_require__(65655);
;// CONCATENATED MODULE: ./src/report/index.ts





function renderReport(whole, { format = "text", only, colour, title, guidance }) {
    const changes = whole.changes.filter(({ severity }) => !only || (severity === "compatible") === (only === "compatible"));
    const report = { ...whole, changes };
    if (only && changes.length === 0 && whole.changes.length > 0)
        title = `No ${only} changes`;
    switch (format) {
        case "text":
            return (0,report_text/* renderText */.S)(report, { colour, title: title ?? (guidance ? undefined : plainTitle(report)) });
        case "markdown":
            return (0,markdown/* renderMarkdown */.G)(report, { title, guidance });
        case "json":
            return `${JSON.stringify(report, null, 2)}\n`;
        case "sarif":
            return renderSarif(report, (0,version/* currentBuild */.o)().version);
    }
}
/** Outside a pull request there is nothing to acknowledge. */
function plainTitle({ verdict, changes }) {
    return verdict === "incomplete" || changes.length === 0 ? undefined : (0,support_text/* plural */.LS)(changes.length, "public API change");
}


/***/ }),

/***/ 47141:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(25594);

const longestLine = 1000;
const zeroWidthSpace = "&#8203;";
function clipped(text) {
    const line = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text);
    // The cut must not split a surrogate pair.
    return line.length > longestLine ? `${line.slice(0, longestLine).replace(/\p{Cs}$/u, "")}…` : line;
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
/** Text that stays text: no markup, HTML, mention, reference, link or emoji. */
function prose(text) {
    return clipped(text)
        .trim()
        .replace(/[\\`*_[\]<>&|~$]|^[-+=#]|(?<=^\d+)[.)]/g, (mark) => ({ "<": "&lt;", ">": "&gt;", "&": "&amp;" })[mark] ?? `\\${mark}`)
        .replace(/@(?=[\w\\])|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+\\-]+:)|www(?=\.)/gi, `$&${zeroWidthSpace}`);
}
function code(text) {
    const line = clipped(text);
    const fence = "`".repeat(longestBacktickRun(line) + 1);
    const padding = fence.length > 1 || line === "" ? " " : "";
    return `${fence}${padding}${line}${padding}${fence}`;
}
function codeBlock(language, lines) {
    return fenced(language, lines.map(clipped).join("\n"));
}
function fenced(language, body) {
    const fence = "`".repeat(Math.max(3, longestBacktickRun(body) + 1));
    return `${fence}${language}\n${body}\n${fence}`;
}
/** `summary` must be our own words: Markdown escapes mean nothing there. */
function folded(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}


/***/ }),

/***/ 28616:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  G: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/gate/verdict.ts
var verdict = __nccwpck_require__(15950);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(58658);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __nccwpck_require__(15240);
// EXTERNAL MODULE: ./src/report/markdown-text.ts
var markdown_text = __nccwpck_require__(47141);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __nccwpck_require__(25594);
;// CONCATENATED MODULE: ./src/report/markdown-changes.ts




const icons = { breaking: "🔴", review: "🟡", compatible: "🟢" };
const unfoldedRows = 10;
/** A section for each severity. Headings count `all`, though there may be room for `shown` only. */
function changeSections(all, shown, style) {
    return [...(0,collections/* groupBy */.$z)(all, (change) => change.severity)].flatMap(([severity, group]) => {
        const listed = shown.filter((change) => change.severity === severity);
        const render = (changes) => (severity === "compatible" ? compactRows(changes) : fullRows(changes, style));
        const cut = style.fold && listed.length > unfoldedRows + 2 ? unfoldedRows : listed.length;
        const omitted = group.length - listed.length;
        return [
            `${style.heading} ${icons[severity]} ${wording/* severityTitles */.nd[severity]} (${(0,support_text/* numeral */.Dx)(group.length)})`,
            render(listed.slice(0, cut)),
            cut < listed.length ? (0,markdown_text/* folded */.TM)(`${(0,support_text/* numeral */.Dx)(listed.length - cut)} more`, render(listed.slice(cut))) : "",
            omitted > 0 ? `_${(0,support_text/* numeral */.Dx)(omitted)} not shown for lack of room. The JSON report has them all._` : "",
        ];
    });
}
/** Findings on one declaration share its before and after. */
function fullRows(changes, { linkTo }) {
    const rows = (0,collections/* groupBy */.$z)(changes, ({ project, targets, id, before, after }) => JSON.stringify([project, targets, id, before, after]));
    return [...rows.values()]
        .map((row) => {
        const [first] = row;
        const { location } = first;
        const where = location && `${location.path}:${location.line}`;
        const link = linkTo?.(first);
        const title = [
            `**${(0,markdown_text/* code */.aY)(first.symbol)}** in ${placeOf(first)}`,
            where && (link ? `[${(0,markdown_text/* code */.aY)(where)}](${link})` : (0,markdown_text/* code */.aY)(where)),
        ];
        const facts = row.map((change) => {
            const advice = change.acknowledgedBy ? (0,wording/* acknowledgementPhrase */.G1)(change) : change.advice;
            return `${(0,markdown_text/* prose */.CS)((0,wording/* explanation */.Qb)(change))} ${(0,wording/* breaksPhrase */.Gg)(change)} ${(0,markdown_text/* prose */.CS)(advice)} <sub>${(0,markdown_text/* prose */.CS)(change.rule)}</sub>`;
        });
        const diff = diffLines(first);
        const blocks = [
            title.filter(Boolean).join(" · "),
            diff[0] && (0,markdown_text/* codeBlock */.DV)("diff", diff),
            facts.length > 1 ? `- ${facts.join("\n- ")}` : facts[0],
        ];
        return blocks.filter(Boolean).join("\n\n");
    })
        .join("\n\n");
}
/** Harmless changes need no advice, so a whole scope's fit one block. */
function compactRows(changes) {
    const blocks = [...(0,collections/* groupBy */.$z)(changes, placeOf)].map(([place, group]) => {
        const lines = group.flatMap((change) => {
            const remarks = [
                // An added declaration speaks for itself.
                change.kind === "added" && change.scope && !change.between ? "" : (0,wording/* explanation */.Qb)(change),
                change.acknowledgedBy === "suppression" ? (0,wording/* acknowledgementPhrase */.G1)(change) : "",
            ];
            return [`@@ ${change.symbol} @@ ${remarks.filter(Boolean).join(" ")}`.trimEnd(), ...diffLines(change)];
        });
        return `In ${place}\n\n${(0,markdown_text/* codeBlock */.DV)("diff", lines)}`;
    });
    return blocks.join("\n\n");
}
function placeOf({ scope, project, targets }) {
    const names = (0,collections/* unique */.Am)([scope, project].filter((name) => name && name !== "."));
    return `${names.map(markdown_text/* code */.aY).join(" of ")} (${(0,markdown_text/* prose */.CS)(targets.join(", "))})`;
}
function diffLines({ before, after }) {
    if (before === after)
        return before === null ? [] : [`  ${before}`];
    return [before === null ? [] : `- ${before}`, after === null ? [] : `+ ${after}`].flat();
}

;// CONCATENATED MODULE: ./src/report/markdown.ts






const verdictIcons = { pass: "✅", fail: "❌", incomplete: "⚠️" };
const shownOutputLines = 30;
const shownFiles = 3;
/** Where all of it does not fit `maxBytes`, the gravest part does, with true totals. */
function renderMarkdown(report, options = {}) {
    const { maxBytes = Infinity } = options;
    const fits = (room) => Buffer.byteLength(compose(report, options, room)) <= maxBytes;
    const remarks = Math.max(report.problems.length, report.violations.length, report.notes.length);
    if (maxBytes === Infinity)
        return compose(report, options, { changes: Infinity, remarks: Infinity, lines: Infinity });
    const lines = fits({ changes: 0, remarks: 1, lines: shownOutputLines }) ? shownOutputLines : 0;
    // Remarks may crowd out all but the first changes.
    const shownRemarks = mostThatFit(remarks, (count) => fits({ changes: count > 1 ? 10 : 0, remarks: count, lines }));
    const changes = mostThatFit(report.changes.length, (count) => fits({ changes: count, remarks: shownRemarks, lines }));
    return compose(report, options, { changes, remarks: shownRemarks, lines });
}
function mostThatFit(total, fits) {
    let [low, high] = [0, Math.min(total, 16)];
    // Doubling first keeps the work in proportion to the limit, however long the report.
    while (fits(high)) {
        if (high === total)
            return total;
        [low, high] = [high, Math.min(total, high * 2)];
    }
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (fits(middle))
            low = middle;
        else
            high = middle;
    }
    return low;
}
function compose(report, options, room) {
    const { guidance, name, title } = options;
    const heading = guidance ? `${verdictIcons[report.verdict]} ${title ?? (0,wording/* headline */.Pl)(report)}` : (title ?? "API changes");
    const counts = [
        ...(0,wording/* severityCounts */.ur)(report.changes).map((count) => `**${count}**`),
        `calls for a **${report.bump}** version`,
    ];
    const problemsOf = (isUnchecked) => report.problems.filter(({ kind }) => (kind === "unchecked") === isUnchecked);
    const unchecked = problemsOf(true);
    // A quotation cannot hold a code block that is not quoted line by line, so a note is one line.
    const notes = report.notes.map((note) => ({ project: null, message: (0,wording/* printable */.g$)(note) }));
    const blocks = [
        `## ${heading}${name ? ` (${(0,markdown_text/* prose */.CS)(name)})` : ""}`,
        report.changes.length > 0 ? counts.join(" · ") : guidance || title ? "" : `${(0,wording/* headline */.Pl)(report)}.`,
        approvalLine(report, guidance),
        guidance ? filesLine(report) : "",
        ...remarkBlocks(problemsOf(false), "", room),
        ...remarkBlocks(report.violations, "diff", room),
        ...changeBlocks(report, options, room.changes),
        unchecked[0] ? (0,markdown_text/* folded */.TM)("⚠️ Some of the API is unchecked", remarkBlocks(unchecked, "", room).join("\n\n")) : "",
        ...remarkBlocks(notes, "", room).map((note) => `> ${note}`),
        ...(guidance ? howToAcknowledge(report, guidance) : []),
    ];
    return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
function changeBlocks(report, { guidance, linkTo }, count) {
    const style = { linkTo, fold: guidance !== undefined, heading: "###" };
    const open = report.changes.filter((change) => !change.acknowledgedBy);
    const settled = report.changes.filter((change) => change.acknowledgedBy);
    if (!guidance || open.length === 0 || settled.length === 0)
        return changeSections(report.changes, report.changes.slice(0, count), style);
    const sections = (changes, room) => changeSections(changes, changes.slice(0, room), { ...style, heading: "####" });
    const byLabel = settled.every(({ acknowledgedBy }) => acknowledgedBy === "label");
    return [
        `### ${report.approval?.commit && !report.approval.refusal ? "New since the approval" : "Not acknowledged"} (${(0,support_text/* numeral */.Dx)(open.length)})`,
        ...sections(open, count),
        (0,markdown_text/* folded */.TM)(`✅ ${(0,support_text/* plural */.LS)(settled.length, "change")} already ${byLabel ? "approved" : "acknowledged"}`, sections(settled, Math.max(0, count - open.length))
            .filter(Boolean)
            .join("\n\n")),
    ];
}
function remarkBlocks(items, language, room) {
    const blocks = items.slice(0, room.remarks).flatMap((item) => {
        const [first, rest] = (0,wording/* splitMessage */.kw)(item);
        const lines = rest.length > room.lines ? [...rest.slice(0, room.lines), `… and ${rest.length - room.lines} more`] : rest;
        return [
            `${item.project ? `**${(0,markdown_text/* code */.aY)(item.project)}**: ` : ""}${(0,markdown_text/* prose */.CS)(first)}`,
            ...(rest[0] ? [(0,markdown_text/* codeBlock */.DV)(language, lines)] : []),
        ];
    });
    return items.length > room.remarks
        ? [...blocks, `_${(0,support_text/* numeral */.Dx)(items.length - room.remarks)} more like this are in the JSON report._`]
        : blocks;
}
function approvalLine({ approval, changes }, guidance) {
    if (!approval || !guidance || changes.length === 0)
        return "";
    if (approval.refusal)
        return `The label ${(0,markdown_text/* code */.aY)(guidance.label)} approves nothing. ${(0,markdown_text/* prose */.CS)(approval.refusal)}`;
    const scope = approval.commit ? `at commit ${(0,markdown_text/* code */.aY)(approval.commit.slice(0, 7))}` : "for the whole pull request";
    return `Approved with the label ${(0,markdown_text/* code */.aY)(guidance.label)}${approval.by ? ` by ${(0,markdown_text/* code */.aY)(approval.by)}` : ""} ${scope}.`;
}
function filesLine({ changes }) {
    const files = (0,collections/* unique */.Am)(changes.flatMap(({ acknowledgedBy, acknowledgedIn }) => (acknowledgedBy && acknowledgedIn) || []));
    const more = files.length > shownFiles ? ` and ${(0,support_text/* plural */.LS)(files.length - shownFiles, "more file")}` : "";
    return files.length > 0 ? `Acknowledged in ${files.slice(0, shownFiles).map(markdown_text/* code */.aY).join(", ")}${more}.` : "";
}
function howToAcknowledge(report, { label, updateCommand, patchCommand }) {
    const pending = (0,verdict/* pendingChanges */.Pn)(report);
    if (pending.length === 0)
        return [];
    const byLabel = report.approval
        ? `Remove the label ${(0,markdown_text/* code */.aY)(label)} and apply it again.`
        : `Add the label ${(0,markdown_text/* code */.aY)(label)}.`;
    if (pending.every(({ rule }) => rule === verdict/* baseUnreadableRule */.$h))
        return ["### How to acknowledge", byLabel];
    const patch = patchCommand ? ` Or take them ready-made from this run: ${(0,markdown_text/* code */.aY)(patchCommand)}` : "";
    return [
        "### How to acknowledge",
        "If these changes are meant, do one of the following.",
        `- ${byLabel} It approves the changes that are here now.\n- Update the baselines with ${(0,markdown_text/* code */.aY)(updateCommand)} and commit them.${patch}`,
    ];
}


/***/ }),

/***/ 65655:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(58658);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(25594);



const severityColours = { breaking: "red", review: "yellow", compatible: "green" };
const problemTitles = {
    failed: "Could not check",
    unchecked: "Unchecked",
    base: "Base",
};
const shownSymbols = 20;
function renderText(report, options = {}) {
    const { colour = false, title = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(report), mostChanges = Infinity } = options;
    const paint = picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(colour);
    const blocks = [];
    for (const [severity, changes] of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(report.changes, (change) => change.severity)) {
        blocks.push([paint.bold(paint[severityColours[severity]](`${_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .severityTitles */ .nd[severity]} (${changes.length})`))]);
        for (const change of changes.slice(0, mostChanges))
            blocks.push(changeLines(change, paint));
        if (changes.length > mostChanges)
            blocks.push([`  and ${changes.length - mostChanges} more, in the JSON report`]);
    }
    for (const violation of report.violations)
        blocks.push(messageLines(paint.red("Failed"), violation, paint));
    for (const problem of report.problems) {
        const { symbols = [] } = problem;
        const more = symbols.length > shownSymbols ? [`and ${symbols.length - shownSymbols} more`] : [];
        const shortened = { ...problem, symbols: [...symbols.slice(0, shownSymbols), ...more] };
        blocks.push(messageLines(paint[problem.kind === "failed" ? "red" : "yellow"](problemTitles[problem.kind]), shortened, paint));
    }
    for (const note of [report.approval?.refusal ?? [], report.notes].flat())
        blocks.push([`Note: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(note)}`]);
    const counts = report.changes.length > 0
        ? ` ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .severityCounts */ .ur)(report.changes).join(", ")}; calls for a ${report.bump} version.`
        : "";
    blocks.push([paint.bold(paint[report.verdict === "pass" ? "green" : "red"](`${title}.`)) + counts]);
    return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function changeLines(change, paint) {
    const { symbol, scope, project, targets, location, before, after, severity } = change;
    const place = [scope, `${project} (${targets.join(", ")})`, location && `${location.path}:${location.line}`];
    const details = [
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .explanation */ .Qb)(change)} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .breaksPhrase */ .Gg)(change)}`.trim()) + paint.dim(` [${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(change.rule)}]`),
        before !== null && before !== after && paint.red(`- ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(before)}`),
        after !== null && (before === after ? `  ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(after)}` : paint.green(`+ ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(after)}`)),
        severity !== "compatible" && !change.acknowledgedBy && (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(change.advice),
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .acknowledgementPhrase */ .G1)(change)),
    ];
    return [
        `  ${paint.bold((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(symbol))}  ${paint.dim((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(place.filter(Boolean).join("  ")))}`,
        ...details.filter(Boolean).map((line) => `    ${line}`),
    ];
}
function messageLines(title, item, paint) {
    const [first, rest] = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .splitMessage */ .kw)(item);
    const coloured = (line) => line.startsWith("- ") ? paint.red(line) : line.startsWith("+ ") ? paint.green(line) : line;
    const subject = item.project ? ` (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(item.project)})` : "";
    return [`${title}${subject}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(first)}`, ...rest.map((line) => `    ${coloured((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line))}`)];
}


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G1: () => (/* binding */ acknowledgementPhrase),
/* harmony export */   Gg: () => (/* binding */ breaksPhrase),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   Qb: () => (/* binding */ explanation),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   kw: () => (/* binding */ splitMessage),
/* harmony export */   nd: () => (/* binding */ severityTitles),
/* harmony export */   ur: () => (/* binding */ severityCounts)
/* harmony export */ });
/* harmony import */ var _gate_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(15950);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(60249);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(15240);



const severityTitles = { breaking: "Breaking", review: "To review", compatible: "Compatible" };
/** The verdict in a few words. */
function headline(report) {
    const { verdict, changes, violations, problems } = report;
    const pending = (0,_gate_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .pendingChanges */ .Pn)(report).length;
    if (verdict === "incomplete")
        return "Could not check the public API";
    if (pending > 0)
        return `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(pending, "public API change")} ${pending === 1 ? "needs" : "need"} acknowledging`;
    if (violations.length > 0)
        return "The public API check failed";
    if (changes.length === 0)
        return problems.length > 0 ? "No public API changes in what could be checked" : "No public API changes";
    const state = changes.every((change) => change.acknowledgedBy) ? "acknowledged" : "none blocking";
    return `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(changes.length, "public API change")}, ${state}`;
}
/** Such as `2 breaking`, for each severity that occurs. */
function severityCounts(changes) {
    return _model_change_js__WEBPACK_IMPORTED_MODULE_2__/* .severities */ .g.flatMap((severity) => {
        const count = changes.filter((change) => change.severity === severity).length;
        return count > 0 ? [`${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(count)} ${severityTitles[severity].toLowerCase()}`] : [];
    });
}
function explanation({ between, message }) {
    return between ? `From ${between[0]} to ${between[1]}: ${message}` : message;
}
function breaksPhrase({ breaks, severity }) {
    if (breaks.length === 0 || severity === "compatible")
        return "";
    return `${severity === "breaking" ? "Breaks" : "May break"}: ${breaks.join(", ")}.`;
}
function acknowledgementPhrase({ acknowledgedBy, acknowledgedIn, reason }) {
    if (acknowledgedBy === "suppression")
        return reason ? `Suppressed: ${reason}` : `Suppressed in ${acknowledgedIn}.`;
    if (acknowledgedBy === "baseline")
        return `Acknowledged in ${acknowledgedIn}.`;
    return acknowledgedBy ? "Approved by the label." : "";
}
/** A problem's own words, and the tool output that follows them. */
function splitMessage({ message, symbols = [] }) {
    const [first = "", ...rest] = message.split("\n");
    return [first, [...rest, ...symbols]];
}
/** Makes control and direction characters visible, so that text from a repository cannot steer a terminal or a reader. */
function printable(text) {
    return text
        .replace(/\s*[\t\r\n]\s*/g, " ")
        .replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}


/***/ }),

/***/ 53230:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);


/**
 * The path of a file that ships as it is, given its path below `src/`. The build copies every file there that is not
 * TypeScript to the same place below `dist/`, and the bundle's chunks lie one folder deep, as this file does.
 */
function assetPath(...below) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url))), ...below);
}


/***/ }),

/***/ 96682:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ cacheRoot)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** The folder for what is kept between runs. It may not exist, or be writable. */
function cacheRoot() {
    const { BREAKWATER_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    return BREAKWATER_CACHE_DIR || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(XDG_CACHE_HOME || LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), ".cache"), "breakwater");
}


/***/ }),

/***/ 58658:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   OM: () => (/* binding */ pairUp)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
/** Remembers the result for each key. */
function memoize(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
/** Pairs items by the first key that they share, trying the keys in order. What is left over stands alone. */
function pairUp(olds, news, keys) {
    const pairs = [];
    const [oldsLeft, newsLeft] = [new Set(olds), new Set(news)];
    for (const keyOf of keys) {
        const candidates = groupBy(newsLeft, keyOf);
        candidates.delete(undefined);
        for (const old of oldsLeft) {
            const match = candidates.get(keyOf(old))?.shift();
            if (match === undefined)
                continue;
            pairs.push({ old, new: match });
            oldsLeft.delete(old);
            newsLeft.delete(match);
        }
    }
    return [...pairs, ...[...oldsLeft].map((old) => ({ old })), ...[...newsLeft].map((item) => ({ new: item }))];
}


/***/ }),

/***/ 87700:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   VP: () => (/* binding */ BreakwaterError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   mn: () => (/* binding */ NotPublishedError)
/* harmony export */ });
/** A fault in the input or the environment. Its message names the file, the cause and the mend. */
class BreakwaterError extends Error {
    name = "BreakwaterError";
}
/** The registry answered, and has no release of the package at all. */
class NotPublishedError extends BreakwaterError {
    name = "NotPublishedError";
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && "code" in error ? error.code : undefined;
}


/***/ }),

/***/ 88020:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ folderCheckout),
/* harmony export */   Bs: () => (/* binding */ kindOfPath),
/* harmony export */   R$: () => (/* binding */ forwardSlashes),
/* harmony export */   x3: () => (/* binding */ writeText),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(87700);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(15240);





const absent = new Set(["ENOENT", "ENOTDIR", "EISDIR"]);
/** The file's text, or undefined when there is no such file. */
async function readText(path) {
    try {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path));
    }
    catch (error) {
        if (absent.has((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error)))
            return undefined;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP(`${path} cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}). Check its permissions and size.`);
    }
}
/** Replaces the file whole or not at all. */
async function writeText(path, text) {
    const target = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(path).catch(() => path);
    // The usual library for this needs `__filename`, and hooks the process's signals.
    const draft = `${target}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`;
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(draft, text, { flush: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, target);
    }
    catch (error) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(draft, { force: true }).catch(() => { });
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP(`${path} cannot be written (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}). Check the path and its permissions.`);
    }
}
async function kindOfPath(path) {
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path).catch(() => undefined);
    return stats && (stats.isDirectory() ? "folder" : "file");
}
function forwardSlashes(path) {
    return path.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, "/");
}
/** A plain folder as a checkout, without `.git` and `node_modules`. */
async function folderCheckout(root) {
    const files = [];
    const walk = async (prefix) => {
        for (const entry of await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, prefix), { withFileTypes: true })) {
            if (entry.name === ".git" || entry.name === "node_modules")
                continue;
            if (entry.isDirectory())
                await walk(`${prefix}${entry.name}/`);
            else
                files.push(prefix + entry.name);
        }
    };
    await walk("");
    return { root, files: files.sort(), read: (path) => readText((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path)) };
}


/***/ }),

/***/ 22119:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
}


/***/ }),

/***/ 15240:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ numeral),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pn: () => (/* binding */ wildcardMatcher)
/* harmony export */ });
/** Decodes a file as people save them: UTF-8 or UTF-16, with or without a BOM, with any line ends. */
function decodeText(bytes) {
    return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}
function encodingOf([first, second]) {
    // Without a BOM, UTF-16 shows by the zero half of its first character, which is ASCII in all that we read.
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return "utf-16le";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return "utf-16be";
    return "utf-8";
}
/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
function compareText(left, right) {
    return left < right ? -1 : left > right ? 1 : 0;
}
/** Tests a name against patterns in which `*` stands for any text. */
function wildcardMatcher(patterns) {
    if (patterns.length === 0)
        return () => false;
    const sources = patterns.map((pattern) => pattern.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replace(/\*+/g, ".*"));
    const expression = new RegExp(`^(?:${sources.join("|")})$`);
    return (name) => expression.test(name);
}
/** With commas between the thousands. `toLocaleString` would load the locale data, which slows a short run. */
function numeral(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, noun) {
    return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}


/***/ }),

/***/ 93199:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ currentBuild)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(53230);



let build;
/** This build of Breakwater. Run from source, it is like no other, so that nothing cached outlives an edit. */
function currentBuild() {
    const stamp = (0,_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q)("build.json");
    build ??= (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(stamp)
        ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(stamp, "utf8"))
        : { version: "0.0.0-source", id: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)() };
    return build;
}


/***/ }),

/***/ 56597:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ createContext),
  e: () => (/* binding */ withContext)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __nccwpck_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./src/model/project.ts
var project = __nccwpck_require__(11852);
// EXTERNAL MODULE: ./src/support/cache-root.ts
var cache_root = __nccwpck_require__(96682);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __nccwpck_require__(88020);
// EXTERNAL MODULE: ./src/support/hash.ts
var hash = __nccwpck_require__(22119);
;// CONCATENATED MODULE: ./src/workspace/cache.ts






const sealFile = ".seal";
/** Folders kept by key. Each is sealed with a digest of its key and content, so that damage is only a miss. */
class Cache {
    remote;
    #pending = new Map();
    #root;
    constructor(remote) {
        this.remote = remote;
    }
    async find(key) {
        const folder = await this.#folderFor(key);
        if (await isIntact(folder, key))
            return folder;
        await this.remote?.restore(folder, (0,hash/* sha256 */.s)(key)).catch(() => { });
        return this.remote && (await isIntact(folder, key)) ? folder : undefined;
    }
    async store(key, fill) {
        const folder = await this.#folderFor(key);
        const draft = await (0,promises_.mkdtemp)(`${folder}-`);
        try {
            await fill(draft);
            await (0,promises_.writeFile)((0,external_node_path_.join)(draft, sealFile), await sealOf(draft, key));
            // Another process may have stored the same entry meanwhile, and be using it.
            if (await isIntact(folder, key))
                return folder;
            await (0,promises_.rm)(folder, { recursive: true, force: true });
            await (0,promises_.rename)(draft, folder).catch(async (error) => {
                if (!(await isIntact(folder, key)))
                    throw error;
            });
        }
        finally {
            await (0,promises_.rm)(draft, { recursive: true, force: true });
        }
        await this.remote?.save(folder, (0,hash/* sha256 */.s)(key)).catch(() => { });
        return folder;
    }
    /** Finds the entry or stores it, once however many ask at the same time. */
    folder(key, fill) {
        const folder = this.#pending.get(key) ?? this.find(key).then((found) => found ?? this.store(key, fill));
        this.#pending.set(key, folder);
        return folder;
    }
    async #folderFor(key) {
        this.#root ??= openRoot();
        return (0,external_node_path_.join)(await this.#root, (0,hash/* sha256 */.s)(key).slice(0, 32));
    }
}
async function openRoot() {
    const root = (0,cache_root/* cacheRoot */.P)();
    try {
        await (0,promises_.mkdir)(root, { recursive: true });
        await (0,promises_.rm)(await (0,promises_.mkdtemp)((0,external_node_path_.join)(root, "probe-")), { recursive: true });
        return root;
    }
    catch {
        return (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "breakwater-cache-"));
    }
}
async function sealOf(folder, key) {
    const files = (await (0,support_files/* folderCheckout */.BS)(folder)).files.filter((file) => file !== sealFile);
    const digests = await Promise.all(files.map(async (file) => `${file} ${(0,hash/* sha256 */.s)(await (0,promises_.readFile)((0,external_node_path_.join)(folder, file)))}`));
    return (0,hash/* sha256 */.s)([key, ...digests].join("\n"));
}
async function isIntact(folder, key) {
    try {
        return (await (0,support_files/* readText */.yR)((0,external_node_path_.join)(folder, sealFile))) === (await sealOf(folder, key));
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/workspace/context.ts





function createContext(options) {
    const cache = new Cache(options.remoteCache);
    const folders = [];
    return {
        cwd: options.cwd,
        surface: options.surface ?? project/* wholeSurface */.B,
        cache,
        step: options.step ?? ((_title, work) => work(() => { })),
        keptFolder: (key, fill) => cache.folder(key, fill),
        async temporaryFolder() {
            // Compilers report real paths, and the temporary folder is behind a link on macOS.
            const folder = await (0,promises_.realpath)(await (0,promises_.mkdtemp)((0,external_node_path_.join)(options.temporaryRoot ?? (0,external_node_os_.tmpdir)(), "breakwater-")));
            folders.push(folder);
            return folder;
        },
        async dispose() {
            await Promise.allSettled(folders.map((folder) => (0,promises_.rm)(folder, { recursive: true, force: true, maxRetries: 2 })));
        },
    };
}
async function withContext(options, work) {
    const context = createContext(options);
    try {
        return await work(context);
    }
    finally {
        await context.dispose();
    }
}


/***/ }),

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 35317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 49140:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("constants");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 91943:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs/promises");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 73339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 34589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 37540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 53053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 51455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 98995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 41792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 46193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 73429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 78877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 30714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 53557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 43106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		8792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Zn: () => (/* reexport */ ApiMismatchError),
  VP: () => (/* reexport */ errors/* BreakwaterError */.VP),
  UD: () => (/* reexport */ compare),
  p_: () => (/* reexport */ list),
  XX: () => (/* reexport */ render),
  Cs: () => (/* binding */ runAction),
  ak: () => (/* binding */ runCli),
  P9: () => (/* reexport */ snapshot),
  cZ: () => (/* reexport */ verifyApi)
});

// EXTERNAL MODULE: ./src/core/diff.ts
var diff = __nccwpck_require__(36292);
// EXTERNAL MODULE: ./src/core/inputs.ts
var inputs = __nccwpck_require__(89114);
// EXTERNAL MODULE: ./src/core/listings.ts
var listings = __nccwpck_require__(51318);
// EXTERNAL MODULE: ./src/core/project-api.ts
var project_api = __nccwpck_require__(90267);
// EXTERNAL MODULE: ./src/core/config.ts
var config = __nccwpck_require__(84489);
// EXTERNAL MODULE: ./src/model/config.ts
var model_config = __nccwpck_require__(14663);
// EXTERNAL MODULE: ./src/report/index.ts + 1 modules
var src_report = __nccwpck_require__(95848);
// EXTERNAL MODULE: ./src/workspace/context.ts + 1 modules
var context = __nccwpck_require__(56597);
;// CONCATENATED MODULE: ./src/library/api.ts








/** Reads an input's public API: one snapshot for each project and target. Rejects with a `BreakwaterError` on bad input. */
async function snapshot(input, options = {}) {
    return (await apisIn(input, options)).flatMap(({ snapshots }) => snapshots);
}
/** The public API as sorted text, one declaration a line. */
async function list(input, options = {}) {
    return (0,listings/* listSnapshots */.C)(typeof input === "string" ? await snapshot(input, options) : input);
}
/** Grades each difference between two inputs. */
async function compare(old, next, options = {}) {
    const { cwd = process.cwd(), failOn = "breaking", rules = {}, suppressions = [] } = options;
    await (0,config/* checkRuleIds */.dE)(rules, "The option rules");
    const [olds, news] = await Promise.all([apisIn(old, options), apisIn(next, options)]);
    return (0,diff/* diffApis */.L)(olds, news, { policy: { ...model_config/* defaultConfig */.sb.policy, rules }, failOn, suppressions, cwd });
}
/** A report as text, Markdown, JSON or SARIF. */
function render(report, options = {}) {
    return (0,src_report/* renderReport */.B)(report, options);
}
async function apisIn(input, options) {
    if (typeof input !== "string")
        return (0,project_api/* apisOf */.nF)(input);
    const surface = {
        excludeScopes: [...(options.excludeNamespaces ?? [])],
        excludeTypes: [...(options.excludeTypes ?? [])],
        excludeAttributes: [...(options.excludeAttributes ?? [])],
        internals: options.includeInternals ?? false,
    };
    return (0,context/* withContext */.e)({ cwd: options.cwd ?? process.cwd(), surface }, (context) => (0,inputs/* readInput */.R)(input, context));
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __nccwpck_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./src/core/baselines.ts
var core_baselines = __nccwpck_require__(51623);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __nccwpck_require__(88020);
;// CONCATENATED MODULE: ./src/library/verify-api.ts







/** The API differs from its baseline, or has none yet. */
class ApiMismatchError extends Error {
    name = "ApiMismatchError";
}
const receivedEnding = ".received.txt";
const shownLines = 60;
/**
 * An approval test for any test runner. Where the API differs from a committed baseline, writes the received listing
 * beside it and rejects with an `ApiMismatchError` that shows the difference.
 */
async function verifyApi(input, options = {}) {
    const { cwd = process.cwd(), accept = /^(1|true)$/i.test(process.env.BREAKWATER_ACCEPT ?? "") } = options;
    const folder = (0,external_node_path_.resolve)(cwd, options.baselines ?? model_config/* defaultConfig */.sb.baselines);
    const onDisk = (path) => (0,external_node_path_.resolve)(folder, path);
    const files = (await (0,support_files/* kindOfPath */.Bs)(folder)) ? (await (0,support_files/* folderCheckout */.BS)(folder)).files.map((file) => `./${file}`) : [];
    const baselines = new core_baselines/* Baselines */.V({ files, read: (path) => (0,support_files/* readText */.yR)(onDisk(path)) }, ".");
    const apis = (0,project_api/* apisOf */.nF)(typeof input === "string" ? await snapshot(input, options) : input);
    const received = (path) => onDisk(path.replace(/\.txt$/i, receivedEnding));
    for (const api of apis) {
        for (const path of baselines.paths(api))
            await (0,promises_.rm)(received(path), { force: true });
        for (const { target } of api.snapshots)
            await (0,promises_.rm)(received(baselines.pathOf(api, target)), { force: true });
    }
    const outdated = await baselines.outdated(apis, false);
    for (const { path, text } of outdated)
        await (0,support_files/* writeText */.x3)(accept ? onDisk(path) : received(path), text);
    if (accept || outdated.length === 0)
        return;
    const faults = outdated.map(({ path, exists, diff }) => {
        const more = diff.length > shownLines ? [`… and ${diff.length - shownLines} more`] : [];
        const title = `${(0,external_node_path_.relative)(cwd, onDisk(path))} ${exists ? "differs from the public API" : "does not exist yet"}.`;
        return [`${title} Received: ${(0,external_node_path_.relative)(cwd, received(path))}`, ...diff.slice(0, shownLines), ...more].join("\n");
    });
    throw new ApiMismatchError(`${faults.join("\n\n")}\n\nIf this is the API that you mean, run the test with BREAKWATER_ACCEPT=1 and commit the baseline.`);
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(87700);
;// CONCATENATED MODULE: ./src/index.ts




;// CONCATENATED MODULE: ./src/bundle.ts
// The one entry of the bundle, so that the action, the command line and the library share every chunk.

const runCli = async () => (await Promise.all(/* import() */[__nccwpck_require__.e(8179), __nccwpck_require__.e(3197)]).then(__nccwpck_require__.bind(__nccwpck_require__, 63197))).runCli();
const runAction = async () => (await Promise.all(/* import() */[__nccwpck_require__.e(546), __nccwpck_require__.e(6677), __nccwpck_require__.e(4431), __nccwpck_require__.e(3003), __nccwpck_require__.e(1366)]).then(__nccwpck_require__.bind(__nccwpck_require__, 11366))).runAction();

var __webpack_exports__ApiMismatchError = __webpack_exports__.Zn;
var __webpack_exports__BreakwaterError = __webpack_exports__.VP;
var __webpack_exports__compare = __webpack_exports__.UD;
var __webpack_exports__list = __webpack_exports__.p_;
var __webpack_exports__render = __webpack_exports__.XX;
var __webpack_exports__runAction = __webpack_exports__.Cs;
var __webpack_exports__runCli = __webpack_exports__.ak;
var __webpack_exports__snapshot = __webpack_exports__.P9;
var __webpack_exports__verifyApi = __webpack_exports__.cZ;
export { __webpack_exports__ApiMismatchError as ApiMismatchError, __webpack_exports__BreakwaterError as BreakwaterError, __webpack_exports__compare as compare, __webpack_exports__list as list, __webpack_exports__render as render, __webpack_exports__runAction as runAction, __webpack_exports__runCli as runCli, __webpack_exports__snapshot as snapshot, __webpack_exports__verifyApi as verifyApi };
