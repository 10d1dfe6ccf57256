export const id = 416;
export const ids = [416];
export const modules = {

/***/ 90416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   snapshotPackage: () => (/* binding */ snapshotPackage)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);
/* harmony import */ var _snapshots_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98663);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81761);



/** What consumers compile against: one snapshot for each assembly and framework. */
async function snapshotPackage(input, context) {
    const opened = await _package_js__WEBPACK_IMPORTED_MODULE_1__/* .Package */ .l.open(input, context);
    const snapshots = [];
    for (const framework of opened.layout.frameworks) {
        const assets = opened.layout.toCompile(framework);
        if (assets?.framework !== framework)
            continue;
        for (const snapshot of await opened.snapshots(assets))
            snapshots.push({ ...snapshot, target: (0,_snapshots_js__WEBPACK_IMPORTED_MODULE_0__/* .targetName */ .je)(framework) });
    }
    if (snapshots.length > 0)
        return snapshots;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BreakwaterError */ .VP(`${input} has no assembly under lib/ or ref/, so it has no API. Give the package of a library.`);
}


/***/ })

};
