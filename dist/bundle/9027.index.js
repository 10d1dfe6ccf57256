export const id = 9027;
export const ids = [9027,3314];
export const modules = {

/***/ 33314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkAgreement: () => (/* binding */ checkAgreement),
/* harmony export */   compareTargets: () => (/* binding */ compareTargets),
/* harmony export */   stopsBuiltCode: () => (/* binding */ stopsBuiltCode),
/* harmony export */   underlying: () => (/* binding */ underlying)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58658);
/* harmony import */ var _compare_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4217);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25357);
/* harmony import */ var _frameworks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98213);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54229);





const rulesById = new Map(_rules_index_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.map((rule) => [rule.id, rule]));
/** These count as binary breaks between versions, but built code still loads and runs. */
const survivable = new Set(["dotnet/constant-changed", "dotnet/virtual-added"]);
/** Whether code that is already built fails. A difference that only a new compile would meet does not count. */
function stopsBuiltCode(finding) {
    if (survivable.has(finding.rule))
        return false;
    const rule = rulesById.get(finding.rule);
    const isGrave = (finding.severity ?? rule?.severity) === "breaking";
    return isGrave && ((finding.breaks ?? rule?.breaks)?.includes("binary") ?? false);
}
/** Checks that code built against one assembly runs on another. Each finding's subject starts with the rule behind it. */
function checkAgreement(built, running, rule, { strict }) {
    const { findings, unchecked } = (0,_compare_index_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .U)(built, running);
    const restate = (finding) => {
        const { severity, breaks, advice, ...facts } = finding;
        return {
            ...facts,
            rule: stopsBuiltCode(finding) ? rule.id : _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .targetDiffers */ .Td.id,
            subject: [finding.rule, ...(finding.subject === undefined ? [] : [finding.subject])].join(" "),
        };
    };
    // An addition is what would stop built code if the two changed places.
    const additions = new Set(strict
        ? (0,_compare_index_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .U)(running, built)
            .findings.filter(stopsBuiltCode)
            .map(({ id }) => id)
        : []);
    const reported = findings.filter((finding) => stopsBuiltCode(finding) || additions.has(finding.id));
    return { old: built, new: running, findings: reported.map(restate), unchecked };
}
/** The finding that `checkAgreement` restated; undefined for any other. */
function underlying(finding) {
    const [, rule, subject] = /^(dotnet\/[\w-]+)(?: (.*))?$/s.exec(finding.subject ?? "") ?? [];
    return rule ? { ...finding, rule, subject } : undefined;
}
function compareTargets(snapshots, options) {
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(snapshots, ({ project }) => project).values()].flatMap((own) => (0,_frameworks_js__WEBPACK_IMPORTED_MODULE_2__/* .compatiblePairs */ .AH)(own.map(({ target }) => target)).flatMap((pair) => {
        const [built, running] = pair.map((name) => own.find(({ target }) => target === name));
        return built && running ? [checkAgreement(built, running, _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .targetIncompatible */ .l4, options)] : [];
    }));
}


/***/ }),

/***/ 49027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  validatePackage: () => (/* binding */ validatePackage)
});

// EXTERNAL MODULE: ./src/languages/dotnet/packages/agreement.ts
var agreement = __webpack_require__(33314);
// EXTERNAL MODULE: ./src/languages/dotnet/listing/index.ts + 3 modules
var listing = __webpack_require__(29520);
// EXTERNAL MODULE: ./src/languages/dotnet/packages/rules.ts
var rules = __webpack_require__(54229);
;// CONCATENATED MODULE: ./src/languages/dotnet/packages/findings.ts


/** Stands for the side of a comparison that has no assembly. */
function emptySnapshot(project, target) {
    const api = { assembly: { name: project }, types: [], forwarders: [], inherited: [], unresolved: [] };
    return { language: "dotnet", project, target, api };
}
/** A finding about the package's layout. Its id is the framework, and its subject the runtime. */
function missingAsset(rule, place, message, severity) {
    const { framework, runtime } = place;
    const side = emptySnapshot(place.package, framework);
    const finding = {
        rule: rule.id,
        kind: "removed",
        scope: "",
        symbol: runtime ? `${framework} on ${runtime}` : framework,
        id: framework,
        ...(runtime && { subject: runtime }),
        ...(severity && { severity }),
        message,
        oldLines: [],
        newLines: [],
    };
    return { old: side, new: side, findings: [finding], unchecked: [] };
}
function missingAssembly(old, target) {
    const line = (0,listing/* assemblyLine */.n8)(old.api);
    const message = `${old.project}.dll of ${old.target} has no counterpart in ${target}.`;
    const finding = { ...aboutAssembly(old, message), rule: rules/* assemblyMissing */.v.id, before: line, oldLines: [line] };
    return { old, new: emptySnapshot(old.project, target), findings: [{ ...finding, kind: "removed" }], unchecked: [] };
}
function extraAssembly(next, target) {
    const line = (0,listing/* assemblyLine */.n8)(next.api);
    const message = `${next.project}.dll of ${next.target} has no counterpart in ${target}.`;
    const finding = {
        ...aboutAssembly(next, message),
        rule: rules/* targetDiffers */.Td.id,
        subject: rules/* assemblyMissing */.v.id,
        after: line,
        newLines: [line],
    };
    return {
        old: emptySnapshot(next.project, target),
        new: next,
        findings: [{ ...finding, kind: "added" }],
        unchecked: [],
    };
}
function aboutAssembly({ project }, message) {
    return { scope: "", symbol: project, id: project, message, oldLines: [], newLines: [] };
}

;// CONCATENATED MODULE: ./src/languages/dotnet/packages/compare-assets.ts

async function sideOf(owner, assets, framework) {
    const target = assets?.folder ?? framework;
    return {
        target,
        snapshots: assets ? await owner.snapshots(assets) : [],
        elsewhere: (name) => owner.snapshotFromDependencies(name, framework, target),
    };
}
function namesake(snapshots, { project }) {
    return snapshots.find((snapshot) => snapshot.project.toLowerCase() === project.toLowerCase());
}
/** Judges each of the old assemblies against the one that the runtime would load in its place. */
async function compareAssets(olds, next, judge) {
    const comparisons = [];
    for (const old of olds) {
        const counterpart = namesake(next.snapshots, old) ?? (await next.elsewhere(old.project));
        comparisons.push(counterpart ? judge(old, counterpart) : missingAssembly(old, next.target));
    }
    return comparisons;
}

// EXTERNAL MODULE: ./src/languages/dotnet/packages/frameworks.ts
var packages_frameworks = __webpack_require__(98213);
// EXTERNAL MODULE: ./src/languages/dotnet/packages/package.ts + 5 modules
var packages_package = __webpack_require__(81761);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/dotnet/compare/index.ts + 11 modules
var compare = __webpack_require__(4217);
// EXTERNAL MODULE: ./src/languages/dotnet/file-names.ts
var file_names = __webpack_require__(13803);
// EXTERNAL MODULE: ./src/languages/dotnet/inputs.ts
var inputs = __webpack_require__(77141);
// EXTERNAL MODULE: ./src/languages/dotnet/peers/apicheck/level.ts
var level = __webpack_require__(56375);
;// CONCATENATED MODULE: ./src/languages/dotnet/packages/release.ts











/** Checks that every consumer of `baseline` is still served, and compares what each gets. */
async function checkAgainstRelease(next, baseline, context) {
    const all = baseline.startsWith("nuget:") || file_names/* packageFile */.nR.test(baseline)
        ? await servedByPackage(await packages_package/* Package */.l.open(baseline, context))
        : servedByTargets(await (0,inputs/* snapshotInput */.P)(baseline, context), next.layout.frameworks);
    const comparisons = [];
    const [compared, dropped] = [new Set(), new Set()];
    for (const served of all) {
        const { framework, runtime, use, snapshots, judge } = served;
        const assets = use === "compile" ? next.layout.toCompile(framework) : next.layout.toRun(framework, runtime);
        const side = await sideOf(next, assets, framework);
        const pair = `${snapshots[0]?.target} ${side.target}`;
        if (compared.has(pair) || dropped.has(framework))
            continue;
        if (await serves(side, snapshots)) {
            compared.add(pair);
            comparisons.push(...(await compareAssets(snapshots, side, judge)));
        }
        else {
            // A framework that is gone takes its runtimes with it.
            if (!runtime)
                dropped.add(framework);
            comparisons.push(noLongerServed(served, next));
        }
    }
    return comparisons;
}
/** The assemblies may have moved to a package that this one now depends on. */
async function serves(side, olds) {
    return (side.snapshots.length > 0 || (await Promise.all(olds.map(({ project }) => side.elsewhere(project)))).some(Boolean));
}
function noLongerServed({ framework, runtime, snapshots }, { manifest }) {
    const consumers = runtime ? `${framework} on ${runtime}` : framework;
    const message = `The earlier release served ${consumers} from ${snapshots[0]?.target}, and this one has no assembly for it.`;
    return missingAsset(runtime ? rules/* runtimeDropped */.fO : rules/* frameworkDropped */.zA, { package: manifest.id, framework, runtime }, message);
}
function servedByTargets(all, frameworks) {
    return [...(0,collections/* groupBy */.$z)(all, ({ target }) => target)].map(([target, snapshots]) => ({
        framework: (0,packages_frameworks/* servingTarget */.IY)(target, frameworks) ?? target,
        use: "compile",
        snapshots,
        judge: judgeCompiling,
    }));
}
/** Compiling comes first, so that a folder with both uses gets the fuller comparison. */
async function servedByPackage(old) {
    const { layout } = old;
    const [compiling, running] = [[], []];
    for (const framework of layout.frameworks) {
        const { snapshots: promised } = await sideOf(old, layout.toCompile(framework), framework);
        const { snapshots } = await sideOf(old, layout.toRun(framework), framework);
        compiling.push({ framework, use: "compile", snapshots: promised, judge: judgeCompiling });
        running.push({ framework, use: "run", snapshots, judge: judgeRunning });
        for (const runtime of layout.runtimesOf(framework)) {
            const assets = layout.toRun(framework, runtime);
            if (!assets?.runtime)
                continue;
            running.push({
                framework,
                runtime,
                use: "run",
                snapshots: await old.snapshots(assets),
                judge: judgeKeeping(promised),
            });
        }
    }
    return [...compiling, ...running].filter(({ snapshots }) => snapshots.length > 0);
}
const judgeCompiling = (old, next) => ({ old, new: next, ...(0,compare/* compare */.U)(...(0,level/* levelWithBaseline */.i)(old, next)) });
/** Nobody compiles against these, so only what stops code that is already built counts. */
const judgeRunning = (old, next) => {
    const { findings, unchecked } = (0,compare/* compare */.U)(old, next);
    return { old, new: next, findings: findings.filter(agreement.stopsBuiltCode), unchecked };
};
/** What one runtime's assembly had beyond the promised API, no consumer could use. */
function judgeKeeping(promised) {
    return (old, next) => {
        const comparison = judgeRunning(old, next);
        const promise = comparison.findings.length > 0 ? namesake(promised, old) : undefined;
        const broken = new Set(promise && judgeRunning(promise, next).findings.map(({ id }) => id));
        return { ...comparison, findings: comparison.findings.filter(({ id }) => broken.has(id)) };
    };
}

;// CONCATENATED MODULE: ./src/languages/dotnet/packages/validate.ts







/** The first versions that implement each .NET Standard. A package may send them down a path that no folder's name shows. */
const firstImplementers = ["net45", "net451", "net46", "net461", "netcoreapp1.0", "netcoreapp2.0", "netcoreapp3.0"];
async function validatePackage(input, baseline, options, context) {
    const opened = await packages_package/* Package */.l.open(input, context);
    const comparisons = missingAssets(opened);
    const checks = [
        { rule: rules/* targetIncompatible */.l4, pairs: frameworkPairs(opened.layout) },
        { rule: rules/* runtimeAssetIncompatible */.k1, pairs: runtimePairs(opened.layout) },
    ];
    for (const { rule, pairs } of checks) {
        const judge = (built, running) => (0,agreement.checkAgreement)(built, running, rule, options);
        for (const pair of pairs)
            comparisons.push(...(await checkPair(opened, pair, judge, options)));
    }
    return baseline ? [...comparisons, ...(await checkAgainstRelease(opened, baseline, context))] : comparisons;
}
async function checkPair(owner, [built, running], judge, { strict }) {
    const promised = await owner.snapshots(built);
    const side = await sideOf(owner, running, running.framework);
    const extras = strict ? side.snapshots.filter((snapshot) => !namesake(promised, snapshot)) : [];
    return [
        ...(await compareAssets(promised, side, judge)),
        ...extras.map((extra) => extraAssembly(extra, built.folder)),
    ];
}
/** A folder with only `_._` promises nothing, or leaves the API to the framework itself. */
function holdAssemblies(pair) {
    return pair[0] !== pair[1] && pair.every((assets) => assets?.assemblies.length);
}
function distinct(pairs) {
    return [
        ...new Map(pairs.filter(holdAssemblies).map((pair) => [`${pair[0].folder} ${pair[1].folder}`, pair])).values(),
    ];
}
function frameworkPairs(layout) {
    const compiled = layout.frameworks.filter((framework) => layout.toCompile(framework)?.assemblies.length);
    return distinct((0,packages_frameworks/* compatiblePairs */.AH)(compiled).map(([lower, higher]) => [layout.toCompile(lower), layout.toCompile(higher)]));
}
function runtimePairs(layout) {
    return distinct([...layout.frameworks, ...firstImplementers].flatMap((framework) => [undefined, ...layout.runtimesOf(framework)].map((runtime) => [
        layout.toCompile(framework),
        layout.toRun(framework, runtime),
    ])));
}
function missingAssets({ layout, manifest }) {
    const hasReferences = layout.ofKind("ref").some(({ assemblies }) => assemblies.length > 0);
    return layout.frameworks.flatMap((framework) => {
        const place = { package: manifest.id, framework };
        const compiled = layout.toCompile(framework);
        if (!compiled) {
            const runs = layout.all.some((assets) => assets.framework === framework && assets.assemblies.length > 0);
            return runs
                ? [missingAsset(rules/* compileAssetMissing */.wE, place, `Consumers on ${framework} have no assembly to compile against.`)]
                : [];
        }
        if (compiled.assemblies.length === 0)
            return [];
        const missing = [undefined, ...layout.runtimesOf(framework)]
            .filter((runtime) => !layout.toRun(framework, runtime)?.assemblies.length)
            .map((runtime) => {
            const where = runtime ? `on ${runtime}` : "from lib/";
            const message = `Consumers on ${framework} compile against ${compiled.folder}, and get no assembly to run ${where}.`;
            return missingAsset(rules/* runtimeAssetMissing */.bA, { ...place, runtime }, message);
        });
        if (!hasReferences || compiled.kind === "ref")
            return missing;
        const message = `Nothing under ref/ suits ${framework}, so its consumers compile against ${compiled.folder}.`;
        return [...missing, missingAsset(rules/* compileAssetMissing */.wE, place, message, "review")];
    });
}


/***/ })

};
