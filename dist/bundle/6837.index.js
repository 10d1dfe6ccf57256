export const id = 6837;
export const ids = [6837];
export const modules = {

/***/ 6837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readDeclarations: () => (/* binding */ readDeclarations)
/* harmony export */ });
/* harmony import */ var typescript__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6768);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63637);
/* harmony import */ var _view_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32511);



const path = "/report.d.ts";
/** The API of one declaration file that stands alone; undefined when it cannot be parsed. */
function readDeclarations(text) {
    const file = typescript__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.createSourceFile(path, `${text}\nexport {};`, typescript__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.ScriptTarget.ESNext);
    const resolver = { module: () => undefined, types: () => undefined };
    const program = (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .createProgram */ .r)({
        roots: [path],
        folder: "/",
        options: {},
        dom: false,
        types: [],
        resolver,
        parsed: new Map([[path, file]]),
    });
    if (program.getSyntacticDiagnostics(file).length > 0)
        return undefined;
    const view = (0,_view_js__WEBPACK_IMPORTED_MODULE_2__/* .readView */ .M)(program, {
        packageName: "",
        conditions: ["import"],
        files: new Map([[".", path]]),
        internals: false,
        packageOf: (source) => (source === file ? undefined : "lib"),
        pathOf: () => path,
        isShipped: () => false,
        isPinned: () => false,
        isExcluded: () => false,
    });
    return { entryPoints: [{ subpath: ".", conditions: ["import"] }], views: [view] };
}


/***/ })

};
