export const id = 5818;
export const ids = [5818];
export const modules = {

/***/ 25818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explain: () => (/* binding */ explain)
});

// EXTERNAL MODULE: ./src/core/languages.ts
var languages = __webpack_require__(5268);
;// CONCATENATED MODULE: ./src/report/rules.ts
function grade({ severity, breaks }) {
    return breaks.length > 0 ? `${severity} (${breaks.join(", ")})` : severity;
}
function explainRule(rule) {
    return `${rule.id}: ${grade(rule)}\n\nWhy: ${rule.reason}\n\nAdvice: ${rule.advice}\n`;
}
function listRules(rules) {
    const width = Math.max(...rules.map(({ id }) => id.length));
    return rules.map((rule) => `${rule.id.padEnd(width)}  ${grade(rule)}\n`).join("");
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
;// CONCATENATED MODULE: ./src/cli/explain.ts



async function explain(id) {
    const rule = id && (await (0,languages/* findRule */.Il)(id.toLowerCase()));
    if (id && !rule)
        throw new errors/* BreakwaterError */.VP(await (0,languages/* unknownRuleMessage */.o6)(id));
    process.stdout.write(rule ? explainRule(rule) : listRules(await (0,languages/* allRules */.V7)()));
}


/***/ })

};
