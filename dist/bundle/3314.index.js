export const id = 3314;
export const ids = [3314];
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


/***/ })

};
