export const id = 1638;
export const ids = [1638];
export const modules = {

/***/ 91638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   snapshotBaseline: () => (/* binding */ snapshotBaseline)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88020);
/* harmony import */ var _assembly_surface_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4448);
/* harmony import */ var _snapshots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98663);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11354);
/* harmony import */ var _to_api_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26109);






/** Reads ApiCheck's baseline.*.json. */
async function snapshotBaseline(path, surface) {
    const { AssemblyIdentity, Types } = (0,_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .parseApiCheckFile */ .qf)(_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .baselineFile */ ._S, (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(path)) ?? "", path);
    const filter = new _assembly_surface_js__WEBPACK_IMPORTED_MODULE_2__/* .SurfaceFilter */ .mD(surface);
    const isExcluded = (name, namespace) => filter.excludesType(name, namespace) || (name.includes("+") && isExcluded(name.replace(/\+[^+]*$/, ""), namespace));
    const types = Types.map(_to_api_js__WEBPACK_IMPORTED_MODULE_5__/* .typeFrom */ .V).filter(({ name, namespace }) => !isExcluded(name, namespace));
    const api = { assembly: identityOf(AssemblyIdentity), types, forwarders: [], inherited: [], unresolved: [] };
    return (0,_snapshots_js__WEBPACK_IMPORTED_MODULE_3__/* .snapshotOf */ .eY)({ ...api, origin: "apicheck" }, /^baseline\.(netcore|netframework|net\d+)\.json$/i.exec((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path))?.[1]);
}
function identityOf(displayName) {
    const [name = "", ...parts] = displayName.split(",").map((part) => part.trim());
    const [version, culture, publicKeyToken] = ["Version=", "Culture=", "PublicKeyToken="].map((key) => parts.find((part) => part.startsWith(key) && !/=(null|neutral)$/.test(part))?.slice(key.length));
    return { name, ...(version && { version }), ...(culture && { culture }), ...(publicKeyToken && { publicKeyToken }) };
}


/***/ }),

/***/ 11354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _S: () => (/* binding */ baselineFile),
/* harmony export */   qf: () => (/* binding */ parseApiCheckFile),
/* harmony export */   v: () => (/* binding */ breakingChangesFile)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64488);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


const list = (item) => zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(item).default([]);
const flag = zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional();
const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish();
const genericParameter = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    ParameterName: text,
    New: flag,
    Class: flag,
    Struct: flag,
    BaseTypeOrInterfaces: list(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const parameter = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ Name: text, Type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), Direction: text, DefaultValue: text, IsParams: flag });
const member = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    Kind: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["Constructor", "Method", "Field"]),
    Name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    Visibility: text,
    Parameters: list(parameter),
    ReturnType: text,
    GenericParameter: list(genericParameter),
    Static: flag,
    Sealed: flag,
    Virtual: flag,
    Override: flag,
    Abstract: flag,
    Extension: flag,
    ReadOnly: flag,
    Literal: text,
    ExplicitInterface: text,
});
const type = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    Name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    Kind: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["Class", "Struct", "Interface", "Enumeration"]),
    Visibility: text,
    Abstract: flag,
    Static: flag,
    Sealed: flag,
    BaseType: text,
    ImplementedInterfaces: list(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    GenericParameters: list(genericParameter),
    Members: list(member),
});
const baselineFile = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ AssemblyIdentity: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1), Types: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(type) });
const breakingChangesFile = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ TypeId: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), MemberId: text, Kind: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }));
function parseApiCheckFile(schema, source, path) {
    let json;
    try {
        json = JSON.parse(source);
    }
    catch (error) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`${path} is not valid JSON (${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}). Mend the file.`);
    }
    const { data, error } = schema.safeParse(json);
    if (!error)
        return data;
    const faults = error.issues.slice(0, 3).map((issue) => `${issue.path.join(".") || "the whole"}: ${issue.message}`);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`${path} is not in ApiCheck's format (${faults.join("; ")}). Mend the file.`);
}


/***/ })

};
