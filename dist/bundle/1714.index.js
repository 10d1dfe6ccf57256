export const id = 1714;
export const ids = [1714,9281];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 21714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   editSuppressions: () => (/* binding */ editSuppressions),
/* harmony export */   parseSuppressions: () => (/* binding */ parseSuppressions)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94343);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43759);
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60249);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15240);
/* harmony import */ var _yaml_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41188);





const note = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP());
const schema = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
    version: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz([1, "1"])),
    suppressions: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
        project: note,
        id: note,
        rule: note,
        severity: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_model_change_js__WEBPACK_IMPORTED_MODULE_3__/* .severities */ .g)),
        targets: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
        before: note,
        after: note,
        reason: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP("Say why the change is accepted")
            .check(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._trim */ .WN(), zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._minLength */ .m9(1, "Say why the change is accepted")),
        fingerprint: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP("Copy it, in quotes, from the JSON report").check(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._trim */ .WN(), zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._toLowerCase */ .Il()),
    }))),
});
function parseSuppressions(text, path) {
    return (0,_yaml_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlFile */ .B)(text, path, { schema, version: 1, maxCharacters: 32_000_000 }).suppressions ?? [];
}
/** The file with entries added and dropped, in order. `text` must have parsed; its comments are kept. */
function editSuppressions(text, added, dropped) {
    const document = text ? (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(text) : new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Document */ .yo({});
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents))
        document.contents = document.createNode({});
    document.set("version", 1);
    const present = document.get("suppressions");
    const list = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(present) ? present : new yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLSeq */ .Rw();
    // The parser hands the comment above the first entry to the list, where sorting would leave it behind.
    if (list.items[0] && list.commentBefore)
        [list.items[0].commentBefore, list.commentBefore] = [list.commentBefore, null];
    const kept = list.items.filter((entry) => !dropped.has(String(entry.get("fingerprint")).trim().toLowerCase()));
    const created = added.map((entry) => {
        const fingerprint = Object.assign(new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Scalar */ .X5(entry.fingerprint), { type: yaml__WEBPACK_IMPORTED_MODULE_0__/* .Scalar */ .X5.QUOTE_DOUBLE });
        return document.createNode({ ...entry, fingerprint }, { aliasDuplicateObjects: false });
    });
    list.items = [...kept, ...created]
        .map((entry) => ({ entry, key: sortKey(entry) }))
        .sort((left, right) => (0,_support_text_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(left.key, right.key))
        .map(({ entry }) => entry);
    list.flow = false;
    document.set("suppressions", list);
    // A declaration may hold the character that marks a wrong encoding when the file is read.
    return document.toString({ lineWidth: 0 }).replaceAll("\ufffd", "?");
}
function sortKey(entry) {
    return ["project", "id", "rule", "fingerprint"].map((field) => String(entry.get(field))).join("\0");
}


/***/ }),

/***/ 41188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ parseYamlFile)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4196);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98439);
/* harmony import */ var zod_v4_locales_en_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30252);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89281);





/** Reads a YAML file that people write. An error names the line and the key, and suggests the key that was meant. */
function parseYamlFile(text, path, format) {
    if (text.length > format.maxCharacters) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BreakwaterError */ .VP(`${path} is over the limit of ${format.maxCharacters} characters. Shorten it.`);
    }
    // Which code page it is cannot be told, and writing the file again would lose what could not be read.
    const unreadable = text.split("\n").findIndex((line) => line.includes("\ufffd"));
    if (unreadable >= 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BreakwaterError */ .VP(`${path}, line ${unreadable + 1}: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(text, { lineCounter, merge: true });
    const value = valueOf(document, path) ?? {};
    if (typeof value === "object" && "version" in value && Number(value.version) > format.version) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BreakwaterError */ .VP(`${path} is of format ${Number(value.version)}, which is newer than this Breakwater. Upgrade it.`);
    }
    const result = zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xL(format.schema, value, { error: (0,zod_v4_locales_en_js__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)().localeError });
    if (result.success)
        return result.data;
    const faults = result.error.issues
        .flatMap(innermost)
        .slice(0, 5)
        .map((issue) => {
        const keys = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
        const node = [keys, keys.slice(0, -1)].map((at) => document.getIn(at, true)).find(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll);
        const line = node?.range ? `, line ${lineCounter.linePos(node.range[0]).line}` : "";
        return `${path}${line}: ${describe(issue, keys.map(String).join("."), format.schema)}`;
    });
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BreakwaterError */ .VP(faults.join(" "));
}
function valueOf(document, path) {
    try {
        if (document.errors[0])
            throw document.errors[0];
        // A key with nothing after it, as when its entries are commented out, counts as absent.
        return document.toJS({ reviver: (_key, value) => value ?? undefined });
    }
    catch (error) {
        const cause = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split(/:?\n/, 1)[0];
        const hint = /alias/i.test((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error))
            ? "Put quotes around a value that starts with *."
            : "Correct the syntax.";
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BreakwaterError */ .VP(`${path} is not valid YAML: ${cause}. ${hint}`);
    }
}
/** Where a value may take several forms, the faults of the form that it has. */
function innermost(issue) {
    if (issue.code !== "invalid_union")
        return [issue];
    const meant = issue.errors.find((faults) => !faults.some(({ code, path }) => code === "invalid_type" && path.length === 0));
    return meant?.flatMap((fault) => innermost({ ...fault, path: [...issue.path, ...fault.path] })) ?? [issue];
}
function describe(issue, key, schema) {
    if (issue.code !== "unrecognized_keys")
        return `"${key || "the file"}" is wrong. ${issue.message}.`;
    const known = keysAt(zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .toJSONSchema */ .bl(schema, { io: "input" }), issue.path);
    return `"${key}" is not a known key.${(0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_1__.didYouMean)(issue.keys[0] ?? "", known) || ` The keys here are ${known.join(", ")}.`}`;
}
function keysAt(schema, path) {
    const { properties = {}, items, anyOf } = (schema ?? {});
    if (anyOf)
        return anyOf.flatMap((choice) => keysAt(choice, path));
    const [step, ...rest] = path;
    if (step === undefined)
        return Object.keys(properties);
    return keysAt(typeof step === "number" ? items : properties[String(step)], rest);
}


/***/ }),

/***/ 89281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   didYouMean: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** ` Did you mean "…"?` for the choice nearest to a mistyped word; empty when none is near. */
function didYouMean(word, choices) {
    if (choices.length === 0)
        return "";
    const typed = word.toLowerCase();
    const nearest = choices.find((choice) => choice.endsWith(`/${typed}`)) ?? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, choices);
    const isNear = nearest.includes(typed) || (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, nearest) <= Math.max(2, typed.length / 3);
    return isNear ? ` Did you mean "${nearest}"?` : "";
}


/***/ })

};
