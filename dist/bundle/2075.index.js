export const id = 2075;
export const ids = [2075];
export const modules = {

/***/ 42075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unpack: () => (/* binding */ unpack)
/* harmony export */ });
/* unused harmony export archiveLimits */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var tar__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98697);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87700);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72144);





const archiveLimits = { bytes: 1024 ** 3, files: 200_000 };
/** Unpacks the code and JSON of an npm archive into `folder`, without its top folder, and gives the files' paths. */
function unpack(archive, folder, shownAs, limits = archiveLimits) {
    const files = new Set();
    const used = { bytes: 0, files: 0 };
    const fault = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP(`${shownAs} ${cause}. Make it anew with "npm pack".`);
    const take = (entry, fail) => {
        const names = entry.path.split(/[\\/]/).filter((name) => name !== ".");
        if (names.includes("..") || /^([\\/]|[a-z]:)/i.test(entry.path))
            throw fault(`has a path outside its root (${entry.path})`);
        used.bytes += entry.size;
        if (used.bytes > limits.bytes)
            throw fault(`unpacks to more than the limit of ${limits.bytes / 1024 ** 2} MiB`);
        if (++used.files > limits.files)
            throw fault(`has more than the limit of ${limits.files} files`);
        const path = names.slice(1).join("/");
        // Links are left out, as npm leaves them out.
        if (!/File$/.test(entry.type) || !((0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(path) || path.endsWith(".json")))
            return void entry.resume();
        const chunks = [];
        entry.on("data", (chunk) => chunks.push(chunk));
        entry.on("end", () => {
            try {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)), { recursive: true });
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), Buffer.concat(chunks));
                files.add(path);
            }
            catch (error) {
                fail(error);
            }
        });
    };
    return new Promise((resolve, reject) => {
        const input = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(archive);
        const parser = new tar__WEBPACK_IMPORTED_MODULE_2__/* .Parser */ .iX({ strict: true });
        const fail = (error) => {
            input.destroy();
            parser.removeAllListeners("entry");
            reject(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .BreakwaterError */ .VP ? error : fault(`is not a whole .tgz archive (${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`));
        };
        parser.on("entry", (entry) => {
            try {
                take(entry, fail);
            }
            catch (error) {
                fail(error);
            }
        });
        parser.on("error", fail).on("end", () => resolve([...files].sort()));
        input
            .on("error", fail)
            .on("data", (chunk) => parser.write(Buffer.from(chunk)))
            .on("end", () => parser.end());
    });
}


/***/ })

};
