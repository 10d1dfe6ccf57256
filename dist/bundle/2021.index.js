export const id = 2021;
export const ids = [2021];
export const modules = {

/***/ 22021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   acknowledgeByReports: () => (/* binding */ acknowledgeByReports)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _compare_apis_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9942);


const title = /^## (?:\w+ )?API Report File for "([^"]+)"/m;
/**
 * API Extractor's report is a declaration file inside Markdown. Its two versions are compared as packages are, and a
 * finding is acknowledged when that comparison makes the same one.
 */
async function acknowledgeByReports({ findings, new: snapshot }, files, project) {
    const acknowledged = new Map();
    const subpaths = snapshot.api.entryPoints.map(({ subpath }) => subpath);
    for (const { path, before, after } of findings.length > 0 ? files : []) {
        const name = title.exec(after ?? "")?.[1];
        if (!name || before === after || !isFor(snapshot.project, name, path, project))
            continue;
        const [old, next] = [codeOf(before ?? ""), codeOf(after ?? "")];
        // An emptied or broken report would seem to carry every removal.
        if (next === undefined || (before !== undefined && old === undefined))
            continue;
        const { readDeclarations } = await Promise.all(/* import() */[__webpack_require__.e(8955), __webpack_require__.e(6837)]).then(__webpack_require__.bind(__webpack_require__, 6837));
        const [oldApi, nextApi] = [readDeclarations(old ?? ""), readDeclarations(next)];
        if (!oldApi || !nextApi || nextApi.views[0].exports.length === 0)
            continue;
        const carried = new Set((0,_compare_apis_js__WEBPACK_IMPORTED_MODULE_1__/* .compareApis */ .r)(oldApi, nextApi).findings.map(keyOf));
        const scope = scopeOf(path, name, subpaths);
        for (const finding of findings) {
            if (finding.scope === scope && carried.has(keyOf(finding)))
                acknowledged.set(finding, { by: "baseline", path });
        }
    }
    return acknowledged;
}
function isFor(packageName, reported, path, project) {
    if (reported === packageName)
        return true;
    const folder = project && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(project.path);
    return (reported.startsWith(`${packageName}/`) || (reported.startsWith(`${packageName}_`) && path.startsWith(`${folder}/`)));
}
/** A package with several entry points has a report for each, named after it. */
function scopeOf(path, reported, subpaths) {
    const words = (text) => `-${text.replace(/[^a-z\d]+/gi, "-").replace(/^-|-$/g, "")}`;
    const packageWords = words(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(reported.replace(/^@[^/]+\//, "").split(/[/_]/)[0] ?? ""));
    const names = [
        node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).replace(/(\.(public|beta|alpha))?\.api\.md$/i, ""),
        reported.replace(/^@[^/]+\//, ""),
    ].map(words);
    const rests = names.map((name) => (name.startsWith(packageWords) ? name.slice(packageWords.length) : name));
    const named = subpaths.filter((subpath) => subpath !== "." && rests.some((rest) => rest.endsWith(words(subpath))));
    return named.sort((left, right) => right.length - left.length)[0] ?? ".";
}
function codeOf(report) {
    return /^```ts\n([^]*?)^```/m.exec(report)?.[1];
}
/** The report numbers clashing names, and shows no more of an unexported type than its name. */
function keyOf({ symbol, subject, kind, before, after }) {
    const plain = (text = "") => text.replace(/import\("[^"]+"\)\.|\bNodeJS\.|_\d+\b| \/\/.*(?<!@deprecated)$/g, "");
    return JSON.stringify([symbol, subject, kind, plain(before), plain(after)]);
}


/***/ })

};
