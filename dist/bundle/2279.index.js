export const id = 2279;
export const ids = [2279];
export const modules = {

/***/ 92279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseReport: () => (/* binding */ parseReport)
/* harmony export */ });
/* unused harmony export reportSchema */
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94343);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4196);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60249);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55235);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87700);




const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP();
const texts = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text);
const commit = text.check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(/^[0-9a-f]{40,64}$/));
const projectNames = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: text, path: text }));
const count = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._gte */ .qm(1), zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._lte */ .Zm(1000));
const change = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    project: text,
    language: text,
    targets: texts,
    between: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([text, text])),
    scope: text,
    symbol: text,
    id: text,
    subject: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
    kind: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["added", "removed", "changed"]),
    severity: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_model_change_js__WEBPACK_IMPORTED_MODULE_2__/* .severities */ .g),
    breaks: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["source", "binary", "behavior"])).check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._maxLength */ .Eb(3)),
    rule: text,
    message: text,
    advice: text,
    before: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
    after: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
    location: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: text, line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr() })),
    fingerprint: text.check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(/^[0-9a-f]{24}$/)),
    acknowledgedBy: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["label", "baseline", "suppression"])),
    acknowledgedIn: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
    reason: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
});
const reportSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    schemaVersion: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1),
    verdict: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["pass", "fail", "incomplete"]),
    bump: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["major", "minor", "none"]),
    failOn: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_model_report_js__WEBPACK_IMPORTED_MODULE_3__/* .failOnChoices */ .Q),
    changes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(change),
    problems: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        project: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        kind: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["failed", "unchecked", "base"]),
        message: text,
        symbols: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(texts),
    })),
    violations: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ project: text, message: text })),
    notes: texts,
    pullRequest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ number: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(), head: commit, base: text })),
    approval: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ by: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text), commit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(commit), refusal: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text) })),
    share: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        key: text,
        shard: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ index: count, count })),
        checked: projectNames,
        all: projectNames,
    })),
});
/** Reads a report that may come from anyone. Unknown fields are dropped. */
function parseReport(json, source) {
    const refuse = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP(`${source} is not a Breakwater report (${cause}). Use one version of Breakwater in every job.`);
    let value;
    try {
        value = JSON.parse(json);
    }
    catch (error) {
        throw refuse((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
    }
    const result = zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .safeParse */ .xL(reportSchema, value);
    if (result.success)
        return result.data;
    throw refuse(`"${result.error.issues[0]?.path.map(String).join(".")}" is missing or wrong`);
}


/***/ })

};
