export const id = 9869;
export const ids = [9869,3314];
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

/***/ 21734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PE: () => (/* binding */ Layout),
  pA: () => (/* binding */ nearest),
  $t: () => (/* binding */ placeOf)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/dotnet/file-names.ts
var file_names = __webpack_require__(13803);
// EXTERNAL MODULE: ./src/languages/dotnet/packages/frameworks.ts
var frameworks = __webpack_require__(98213);
;// CONCATENATED MODULE: ./src/languages/dotnet/packages/runtimes.ts
/** What each system falls back to. Versioned names, such as `win10`, first fall back to the plain one. */
const parents = new Map([
    ...["linux", "osx", "ios", "tvos", "freebsd", "openbsd", "solaris", "illumos", "haiku"].map((system) => [system, "unix"]),
    ...["linux-musl", "linux-bionic", "debian", "ubuntu", "rhel", "centos", "fedora", "opensuse", "tizen"].map((system) => [system, "linux"]),
    ["alpine", "linux-musl"],
    ["android", "linux-bionic"],
    ["maccatalyst", "ios"],
    ["iossimulator", "ios"],
    ["tvossimulator", "tvos"],
]);
const architecture = /-(x86|x64|arm\w*|wasm|s390x|ppc64le|loongarch64|riscv64|mips64)(-aot)?$|-aot$/;
/** The runtime identifiers whose assets suit `runtime`, nearest first. */
function runtimeFallbacks(runtime) {
    const suffix = architecture.exec(runtime)?.[0] ?? "";
    const fallbacks = new Set();
    let system = runtime.slice(0, runtime.length - suffix.length);
    while (system) {
        fallbacks.add(system + suffix).add(system);
        const unversioned = system.replace(/[\d.]+$/, "");
        system = unversioned === system ? parents.get(system) : unversioned;
    }
    return [...fallbacks.add("any")];
}

;// CONCATENATED MODULE: ./src/languages/dotnet/packages/layout.ts




const assetPath = /^(?:(ref|lib)|runtimes\/([^/]+)\/lib)\/(?:([^/]+)\/)?[^/]+$/;
/** What the path of a file in a package says of it; undefined for a file that is in no folder of assets. */
function placeOf(path) {
    const lower = path.toLowerCase();
    const [match, kind, runtime, framework] = assetPath.exec(lower) ?? [];
    if (!match || (!framework && kind !== "lib"))
        return undefined;
    return {
        folder: lower.slice(0, lower.lastIndexOf("/")),
        kind: kind === "ref" || kind === "lib" ? kind : "runtimes",
        // Assemblies directly in lib/ are for any .NET Framework.
        framework: framework ?? "net",
        runtime,
    };
}
/** Chooses among a package's folders as NuGet does. */
class Layout {
    all;
    frameworks;
    constructor(files) {
        const assets = files.filter((file) => (0,file_names/* isAssemblyName */.k8)(file) || file.endsWith("/_._"));
        this.all = [...(0,collections/* groupBy */.$z)(assets, (file) => placeOf(file)?.folder).values()].flatMap((group) => {
            const place = placeOf(group[0]);
            return place ? [{ ...place, assemblies: group.filter(file_names/* isAssemblyName */.k8) }] : [];
        });
        this.frameworks = (0,collections/* unique */.Am)(this.all.map(({ framework }) => framework));
    }
    toCompile(framework) {
        return nearest(framework, this.ofKind("ref")) ?? nearest(framework, this.ofKind("lib"));
    }
    toRun(framework, runtime) {
        const fallbacks = runtime ? runtimeFallbacks(runtime) : [];
        const specific = fallbacks.flatMap((fallback) => this.all.filter((assets) => assets.runtime === fallback));
        return nearest(framework, specific) ?? nearest(framework, this.ofKind("lib"));
    }
    /** The package's runtimes that a consumer may be on. Some frameworks run only on Windows. */
    runtimesOf(framework) {
        const needsWindows = (0,frameworks/* canUse */.sh)(framework, "net") || /^uap|-windows/.test(framework);
        const runtimes = (0,collections/* unique */.Am)(this.all.flatMap(({ runtime }) => runtime ?? []));
        return runtimes.filter((runtime) => !needsWindows || runtime.startsWith("win"));
    }
    ofKind(kind) {
        return this.all.filter((assets) => assets.kind === kind);
    }
}
function nearest(framework, choices) {
    const chosen = (0,frameworks/* nearestFramework */.Dy)(framework, choices.map((choice) => choice.framework));
    return choices.find((choice) => choice.framework === chosen);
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


/***/ }),

/***/ 29869:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  acknowledgeByPeers: () => (/* binding */ acknowledgeByPeers)
});

// EXTERNAL MODULE: ./src/languages/dotnet/packages/frameworks.ts
var frameworks = __webpack_require__(98213);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/languages/dotnet/peers/places.ts


function isInProject(path, project) {
    const folder = external_node_path_.posix.dirname(project.path);
    return folder === "." || path.startsWith(`${folder}/`);
}
/** A file in a project's folder is its own, and one in a folder above is shared. Outside a repository, all are given. */
function holdsFor(path, project) {
    return !project || isInProject(path, project) || isInProject(project.path, { ...project, path });
}
/** The framework of a target, which may be a package's folder. */
function frameworkOf(target) {
    return external_node_path_.posix.basename(target);
}
/** The framework that a file's path names, as in `net8.0/PublicAPI.Shipped.txt` or `Api.DotNet8_0.verified.txt`. */
function frameworkIn(path) {
    const spelledOut = path
        .toLowerCase()
        .replaceAll("\\", "/")
        .replace(/\.dotnet(\d+)_(\d)\./, ".net$1.$2.")
        .replace(/\.core(\d)_(\d)\./, ".netcoreapp$1.$2.")
        .replace(/\.net(4[\d_]+)\./, (_name, version) => `.net${version.replaceAll("_", "")}.`);
    const names = spelledOut.match(/(?<=^|[/.])net[a-z]*\d+(\.\d+)*(-[a-z]+(\d+(\.\d+)*)?)?(?=$|[/.])/g);
    return names?.findLast(frameworks/* parseFramework */.kB);
}
/** Of files that may each be for one framework, those that speak for `target`. With none for it, all do. */
function filesForTarget(files, target) {
    const named = files.flatMap(({ path }) => frameworkIn(path) ?? []);
    const nearest = (0,frameworks/* nearestFramework */.Dy)(frameworkOf(target), named);
    return files.filter(({ path }) => !nearest || (frameworkIn(path) ?? nearest) === nearest);
}

// EXTERNAL MODULE: ./src/languages/dotnet/peers/apicheck/describe.ts
var describe = __webpack_require__(7000);
// EXTERNAL MODULE: ./src/languages/dotnet/peers/apicheck/schema.ts
var schema = __webpack_require__(11354);
// EXTERNAL MODULE: ./src/languages/dotnet/peers/apicheck/type-names.ts
var type_names = __webpack_require__(99692);
;// CONCATENATED MODULE: ./src/languages/dotnet/peers/apicheck/breaking-changes.ts





const modifiers = /^((public|protected|static|abstract|sealed|virtual|override|new|const|readonly|class|struct|interface|enum) )*/;
function breakingChangesCover(path, text, comparison, project) {
    const isClassic = (0,frameworks/* canUse */.sh)(frameworkOf(comparison.new.target), "net") && comparison.new.target !== "any";
    const isForOtherTarget = (isClassic ? /\.netcore\.json$/i : /\.(netframework|net4\d*)\.json$/i).test(path);
    if (project && (isForOtherTarget || !holdsFor(path, project)))
        return () => false;
    const listed = new Set((0,schema/* parseApiCheckFile */.qf)(schema/* breakingChangesFile */.v, text, path).map(({ Kind, TypeId, MemberId }) => keyOf(Kind, TypeId.replace(modifiers, "").replace(/ (:|where) .*/, ""), MemberId ? signatureIn(MemberId) : "")));
    const areListed = (kind, { type }, signatures) => {
        const name = (0,type_names/* spellDefinition */.iY)(type.name, type.typeParameters?.length ?? 0);
        return signatures.length > 0 && signatures.every((signature) => listed.has(keyOf(kind, name, signature)));
    };
    // ApiCheck lists any change as the removal of the old form, and a new abstract member as an addition.
    return ({ old, next, withinPackage }) => {
        if (withinPackage)
            return false;
        if (old && !old.member)
            return areListed("Removal", old, [""]);
        const [gone, come] = [entriesOnlyIn(old, next), entriesOnlyIn(next, old)];
        if (old && gone.length > 0)
            return areListed("Removal", old, gone.map((entry) => signatureOf(entry, old)));
        return (next !== undefined &&
            areListed("Addition", next, come.map((entry) => signatureOf(entry, next))));
    };
}
function keyOf(kind, type, signature) {
    return `${kind.toLowerCase()} ${type} ${signature}`;
}
function entriesOnlyIn(one, other) {
    const entriesOf = (symbol) => (symbol?.member ? (0,describe/* describeMember */.w)(symbol.member) : []);
    const shared = new Set(entriesOf(other).map((entry) => JSON.stringify(entry)));
    return entriesOf(one).filter((entry) => !shared.has(JSON.stringify(entry)));
}
/** A member's ID without its modifiers, constraints and values, whose spelling depends on more than metadata. */
function signatureIn(memberId) {
    return memberId
        .replace(modifiers, "")
        .replace(/ = (".*?"|'.'|default\(.*?\)|[^,)]*)(?=[,)]|$)/gs, "")
        .replace(/ where .*/, "")
        .replace(/\b(this|params) /g, "");
}
function signatureOf({ Kind, Name, ReturnType, Parameters }, { type }) {
    if (Kind === "Field")
        return type.kind === "enum" ? Name : `${ReturnType} ${Name}`;
    const parameters = Parameters.map((parameter) => [parameter.Direction?.toLowerCase(), parameter.Type, parameter.Name].filter(Boolean).join(" "));
    return `${Kind === "Constructor" ? "" : `${ReturnType} `}${Name}(${parameters.join(", ")})`;
}

// EXTERNAL MODULE: ./src/languages/dotnet/peers/apicheck/level.ts
var level = __webpack_require__(56375);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/dotnet/api/ids.ts
var ids = __webpack_require__(59831);
// EXTERNAL MODULE: ./src/languages/dotnet/api/type-ref.ts
var type_ref = __webpack_require__(45405);
;// CONCATENATED MODULE: ./src/languages/dotnet/peers/apicompat/diagnostics.ts
/** Which of ApiCompat's diagnostics, and those of its forerunner, stand for which findings. */



const attributeRules = `attribute-added attribute-removed attribute-changed tooling-attribute-changed obsolete-added
  obsolete-error obsolete-changed experimental-added experimental-removed flags-changed attribute-usage-narrowed
  attribute-usage-widened platform-support-reduced platform-support-extended requirement-added overload-priority-changed`;
const absences = `member-removed member-added accessor-removed accessor-added member-kind-changed static-changed
  ref-kind-changed ref-return-changed init-changed visibility-reduced abstract-member-added interface-member-added
  default-interface-member-added member-type-changed parameter-type-changed parameter-added parameter-removed
  type-parameter-count-changed member-moved-to-base type-made-abstract type-made-static`;
const table = {
    "CP0001 TypesMustExist": "type-removed type-added type-parameter-count-changed visibility-reduced",
    "CP0002 MembersMustExist": absences,
    "CP0003 IdentityMustMatch": "assembly-key-changed assembly-culture-changed assembly-version-lowered",
    CP0004: "package-assembly-missing",
    "CP0005 CannotAddAbstractMembers CannotMakeMemberAbstract": "abstract-member-added member-made-abstract",
    CP0006: "interface-member-added member-made-abstract",
    InterfacesShouldHaveSameMembers: "interface-member-added member-removed accessor-removed",
    CP0007: "base-class-removed base-class-added type-kind-changed",
    CP0008: "interface-removed interface-added base-interface-added",
    CannotRemoveBaseTypeOrInterface: "base-class-removed interface-removed",
    "CP0009 CannotSealType": "type-sealed type-made-static type-modifiers-changed",
    CannotMakeTypeAbstract: "type-made-abstract type-made-static",
    TypeCannotChangeClassification: "type-kind-changed ref-struct-changed struct-readonly-removed",
    "CP0010 EnumTypesMustMatch": "enum-underlying-type-changed",
    "CP0011 EnumValuesMustMatch": "enum-value-changed",
    "CP0012 CP0018 CannotMakeMemberNonVirtual": "virtual-removed member-sealed",
    CP0013: "virtual-added",
    "CP0014 CP0015 CP0016 CannotRemoveAttribute CannotChangeAttribute CannotAddAttribute": attributeRules,
    "CP0017 ParameterNamesCannotChange DelegateParamNameMustMatch": "parameter-renamed parameters-reordered",
    ParameterModifiersCannotChange: "ref-kind-changed params-removed",
    "DelegateParamTypeMustMatch DelegateReturnTypesMustMatch": "parameter-type-changed member-type-changed",
    CP0019: "visibility-reduced type-made-abstract",
    "CP0020 CannotMakeMoreVisible": "visibility-expanded",
    CP0021: "constraint-added constraint-removed",
    CannotChangeVariance: "variance-removed variance-added",
    CP0022: "experimental-removed",
    CP0023: "experimental-added",
    "PKV001 PKV0001": "compile-asset-missing",
    "PKV002 PKV0002 PKV003 PKV004 PKV005": "runtime-asset-missing",
    PKV006: "package-framework-dropped core/target-removed",
    PKV007: "package-runtime-dropped",
};
/** By diagnostic in lower case, the rules that it stands for. */
const rulesByDiagnostic = new Map(Object.entries(table).flatMap(([diagnostics, rules]) => diagnostics.split(" ").map((diagnostic) => [diagnostic.toLowerCase(), new Set(rules.split(/\s+/))])));
const typeAbsenceDiagnostics = new Set(["cp0001", "typesmustexist"]);
const absenceDiagnostics = new Set(["cp0002", "membersmustexist"]);
/** The attributes that rules are about without naming them. */
const attributesOfRules = [
    [/^obsolete-/, /\.Obsolete/],
    [/^experimental-/, /\.Experimental/],
    [/^flags-/, /\.Flags/],
    [/^attribute-usage-/, /\.AttributeUsage/],
    [/^platform-support-/, /OSPlatform/],
    [/^overload-priority-/, /\.OverloadResolutionPriority/],
];
function withoutArguments(name) {
    return name.replace(/[<{].*[>}]|`\d+/g, "").replaceAll("+", ".");
}
/** `entriesFor` gives the entries that name a symbol, and those that name none. */
function isSuppressed(subject, entriesFor) {
    const diagnosticsOn = (symbol) => entriesFor(symbol)
        .filter((entry) => fitsRule(entry, subject) && fitsDetail(entry, subject))
        .map(({ diagnostic }) => diagnostic ?? "");
    const methods = [...methodsOf(subject.old ?? subject.next, subject.detail), ...constructorsLost(subject)];
    // ApiCompat misses each accessor by itself, so one such entry does not stand for a whole property.
    if (methods.length > 0 && methods.every((method) => diagnosticsOn(method).length > 0))
        return true;
    return [...symbolsOf(subject), ...methods]
        .flatMap(diagnosticsOn)
        .some((diagnostic) => !absenceDiagnostics.has(diagnostic));
}
function fitsRule({ diagnostic, symbol }, subject) {
    // Outside strict mode ApiCompat reports no harmless addition, so only an entry that names one can mean it.
    if (symbol === undefined && /^(type|member|accessor)-added$/.test(subject.rule) && !subject.withinPackage)
        return false;
    if (subject.old?.member && typeAbsenceDiagnostics.has(diagnostic ?? ""))
        return false;
    if ((diagnostic === undefined || absenceDiagnostics.has(diagnostic)) && isReplaced(subject))
        return true;
    const rules = diagnostic === undefined ? [...rulesByDiagnostic.values()] : [rulesByDiagnostic.get(diagnostic)];
    return rules.some((set) => set?.has(subject.rule));
}
/** To ApiCompat a member with another signature is gone, and that is all it says of it. */
function isReplaced({ old, next }) {
    const signature = (symbol) => symbol?.member && `${symbol.member.key} ${(0,type_ref/* eraseType */.n$)(symbol.member.type)}`;
    return Boolean(old?.member && next?.member) && signature(old) !== signature(next);
}
function fitsDetail({ position, names }, { rule, detail, old }) {
    if (position !== undefined && detail !== undefined) {
        const candidates = rule.startsWith("constraint-") ? ownTypeParameters(old) : old?.member?.parameters;
        if (candidates?.[position]?.name !== detail)
            return false;
    }
    if (!names)
        return true;
    const attribute = attributesOfRules.find(([pattern]) => pattern.test(rule))?.[1];
    return names.some((name) => attribute?.test(name) ?? withoutArguments(detail ?? name).includes(name));
}
function ownTypeParameters(symbol) {
    if (symbol?.member)
        return symbol.member.typeParameters;
    return symbol?.type.typeParameters?.slice(-Number(/`(\d+)$/.exec(symbol.type.name)?.[1] ?? 0));
}
/** The IDs under which ApiCompat misses a member, without their prefix. */
function methodsOf(symbol, detail) {
    if (!symbol?.member)
        return [];
    const { type, member } = symbol;
    const accessors = ["get", "set"].filter((accessor) => detail === "get" || detail === "set" ? accessor === detail : member[`${accessor}ter`]);
    const parts = member.kind === "event" ? ["add", "remove"] : member.kind === "property" ? accessors : undefined;
    return (parts?.map((part) => (0,ids/* accessorId */.Lq)(type, member, part)) ?? [(0,ids/* memberId */.IK)(type, member)]).map((id) => id.slice(2));
}
/** Of a class that can no longer be made, ApiCompat sees only the constructors. */
function constructorsLost({ rule, old }) {
    if (!old || !/^type-made-(abstract|static)$/.test(rule))
        return [];
    const constructors = old.type.members.filter(({ kind, visibility }) => kind === "constructor" && visibility === "public");
    return constructors.map((member) => (0,ids/* memberId */.IK)(old.type, member).slice(2));
}
function symbolsOf({ finding: { id }, old, detail }) {
    if (/^\w:/.test(id))
        return [id.slice(2), ...(old?.type.kind === "delegate" ? [(0,ids/* typeId */.W8)(old.type.name).slice(2)] : [])];
    const framework = (0,frameworks/* parseFramework */.kB)(id);
    // Any other ID is that of an assembly, or the framework of a package with the runtime for a detail.
    return framework ? [id, (0,frameworks/* monikerOf */.$o)(framework)].map((name) => (detail ? `${name}-${detail}` : name)) : [id];
}

;// CONCATENATED MODULE: ./src/languages/dotnet/peers/apicompat/baseline-file.ts
/** ApiCompatBaseline.txt, of the ApiCompat that came before the SDK's. */

function parseBaselineFile(text) {
    return text.split("\n").flatMap((line) => {
        const [, rule, message] = /^\s*(\w+)\s*(?::(.*))?$/.exec(line.replace(/#.*/, "")) ?? [];
        if (!rule)
            return [];
        const diagnostic = rule.toLowerCase();
        if (message === undefined)
            return [{ diagnostic, symbol: undefined }];
        const [first = "", second = ""] = [...message.matchAll(/'([^']*)'/g)].map(([, quoted]) => quoted);
        if (/Attribute$/.test(rule))
            return [{ diagnostic, symbol: idOf(second), names: [withoutArguments(first)] }];
        if (/BaseTypeOrInterface$/.test(rule))
            return [{ diagnostic, symbol: idOf(first), names: [withoutArguments(second)] }];
        // Some messages name a parameter first, and then its member.
        return [first, second].filter(Boolean).map((name) => ({ diagnostic, symbol: idOf(name) }));
    });
}
/** Turns `public T Acme.Box<T>.Item.get(System.Int32)` into ``Acme.Box`1.get_Item(System.Int32)``. */
function idOf(quoted) {
    const [, head = "", list = ""] = /^([^(]*)(?:\((.*)\))?/.exec(quoted.replaceAll(", ", ",")) ?? [];
    const name = head.slice(head.lastIndexOf(" ") + 1);
    const marks = new Map();
    let typeArity = 0;
    const plain = name.replace(/<([^<>]*)>/g, (group, names, offset) => {
        const ofMethod = quoted.includes("(") && offset + group.length === name.length;
        const parameters = names.split(",");
        parameters.forEach((parameter, index) => marks.set(parameter, ofMethod ? `\`\`${index}` : `\`${typeArity++}`));
        return `${ofMethod ? "``" : "`"}${parameters.length}`;
    });
    const parameters = list
        .replace(/\b(ref|out|in|params) /g, "")
        .replace(/[\w.]+/g, (word) => marks.get(word) ?? word)
        .replaceAll("<", "{")
        .replaceAll(">", "}")
        .replace(/\[(,+)\]/g, (_brackets, commas) => `[0:${commas.replaceAll(",", ",0:")}]`);
    const member = quoted.includes("(")
        ? plain.replace(/\.\.ctor$/, ".#ctor").replace(/(\w+)\.(get|set|add|remove)$/, "$2_$1")
        : plain;
    return parameters ? `${member}(${parameters})` : member;
}
/** These files show neither `ref` nor the result of a conversion. */
function asBaselineFileSpells(id) {
    return id.replace(/[@&]|~.*/g, "");
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/languages/dotnet/packages/layout.ts + 1 modules
var layout = __webpack_require__(21734);
// EXTERNAL MODULE: ./src/languages/dotnet/snapshots.ts
var snapshots = __webpack_require__(98663);
// EXTERNAL MODULE: ./src/languages/dotnet/xml.ts
var xml = __webpack_require__(19451);
;// CONCATENATED MODULE: ./src/languages/dotnet/peers/apicompat/suppression-file.ts
/** CompatibilitySuppressions.xml. */







function parseSuppressionFile(text, path) {
    const root = (0,xml/* parseXml */.NO)(text, path);
    if (!/^(Suppressions|ArrayOfSuppression)$/i.test(root.name)) {
        throw new errors/* BreakwaterError */.VP(`${path} is not a suppression file of ApiCompat: its root is <${root.name}>. Give one with <Suppressions>.`);
    }
    const suppressions = (0,xml/* childrenNamed */.De)(root, "Suppression").map((element) => {
        const [diagnostic, left, right] = ["DiagnosticId", "Left", "Right"].map((name) => (0,xml/* childText */.ix)(element, name)?.toLowerCase().replaceAll("\\", "/"));
        const isBaseline = /^(true|1)$/i.test((0,xml/* childText */.ix)(element, "IsBaselineSuppression") ?? "");
        return { diagnostic, left, right, isBaseline, ...parseTarget((0,xml/* childText */.ix)(element, "Target"), diagnostic) };
    });
    // ApiCompat knows no wider entry than one for a pair of assemblies.
    return suppressions.filter(({ diagnostic, symbol, left, right }) => (diagnostic && symbol) ?? (left && right));
}
function parseTarget(target, diagnostic) {
    if (!target || !/^\w:/.test(target)) {
        return { symbol: diagnostic?.startsWith("cp") ? target?.replace(/,.*/, "") : target };
    }
    const id = target.slice(2);
    const [, annotated, attribute] = /^(.*?)(?:\$\d+|<\d+>|->.*)?:\[T:(.*)\]$/.exec(id) ?? [];
    if (attribute)
        return { symbol: annotated, names: [withoutArguments(attribute)] };
    const [, owner, parameter, typeParameter] = /^(.*?)(?:\$(\d+)|`{1,2}(\d+):.*)$/.exec(id) ?? [];
    return owner ? { symbol: owner, position: Number(parameter ?? typeParameter) } : { symbol: id };
}
function namesAssembly({ left, right }, { old, new: next }) {
    return isFileOf(left, old) || isFileOf(right, next);
}
/** Whether an entry is for the two sides that are compared. */
function fitsSides(entry, comparison, withinPackage) {
    const { old, new: next } = comparison;
    const { diagnostic, left, right, isBaseline } = entry;
    if (diagnostic?.startsWith("pkv"))
        return true;
    const ofPackages = old.target.includes("/");
    const isForAssets = ofPackages || (left !== right && [left, right].every((path) => (0,layout/* placeOf */.$t)(path ?? "")));
    // A missing assembly is the same finding within a package and between releases.
    const isForOtherCheck = withinPackage ? isBaseline : isForAssets && !isBaseline;
    if (isForOtherCheck && diagnostic !== "cp0004")
        return false;
    // In a pull request the old side is the base commit, whose frameworks need not be those of the release.
    const ignoresLeft = isBaseline && !ofPackages;
    return (ignoresLeft || fitsSide(left, old, isBaseline)) && fitsSide(right, next, isBaseline);
}
function fitsSide(path, side, isBaseline) {
    if (!path || side.target === "any")
        return true;
    const place = (0,layout/* placeOf */.$t)(path);
    if (place && !isFileOf(path, side) && !isMissing(side))
        return false;
    // ApiCompat does not compare runtimes/ with the earlier release, so what it lists for the framework holds there too.
    const needsSameFolder = side.target.includes("/") && !(isBaseline && side.target.startsWith("runtimes/"));
    if (place && needsSameFolder)
        return place.folder === side.target;
    // Loose assemblies are named by the paths that ApiCompat was given, which may be any.
    const framework = place?.framework ?? frameworkIn(path);
    return !framework || isSameFramework(framework, frameworkOf(side.target));
}
function isMissing({ api }) {
    return api.types.length === 0 && api.forwarders.length === 0;
}
/** A project may leave out the platform's version, which its package's folder has. */
function isSameFramework(inPath, target) {
    return (0,snapshots/* targetName */.je)(inPath) === (0,snapshots/* targetName */.je)(target) || inPath.replace(/(?<=-[a-z]+)[\d.]+$/, "") === target;
}
function isFileOf(path, { project }) {
    return external_node_path_.posix.parse(path ?? "").name === project.toLowerCase();
}

;// CONCATENATED MODULE: ./src/languages/dotnet/peers/apicompat/index.ts






function suppressionFileCovers(path, text, comparison, project) {
    const isOwn = holdsFor(path, project);
    // Other tools call their files suppressions too, and another project's file is not this one's to judge.
    const isRelevant = isOwn || text.toLowerCase().includes(`${comparison.new.project.toLowerCase()}.dll`);
    if (project && !(isRelevant && /<(ArrayOf)?Suppression/.test(text)))
        return () => false;
    const entries = parseSuppressionFile(text, path).filter((entry) => isOwn || namesAssembly(entry, comparison));
    const lookUp = (0,collections/* memoize */.Bj)((withinPackage) => indexed(entries.filter((entry) => fitsSides(entry, comparison, withinPackage)), (id) => id.toLowerCase()));
    return (subject) => isSuppressed(subject, lookUp(subject.withinPackage));
}
function baselineFileCovers(path, text, comparison, project) {
    const name = path.slice(path.lastIndexOf("/") + 1);
    const [framework, target] = [frameworkIn(name), frameworkOf(comparison.new.target)];
    const isForTarget = !framework || target === "any" || ((0,frameworks/* canUse */.sh)(target, framework) && (0,frameworks/* canUse */.sh)(framework, target));
    if (!isForTarget || !holdsFor(path, project))
        return () => false;
    const lookUp = indexed(parseBaselineFile(text), asBaselineFileSpells);
    // This one holds what an assembly has beyond its reference assembly.
    const onlyWithinPackage = /^MatchingRef/i.test(name);
    return (subject) => (subject.withinPackage || !onlyWithinPackage) && isSuppressed(subject, lookUp);
}
function indexed(entries, spell) {
    const bySymbol = (0,collections/* groupBy */.$z)(entries, ({ symbol }) => (symbol === undefined ? undefined : spell(symbol)));
    return (symbol) => [...(bySymbol.get(spell(symbol)) ?? []), ...(bySymbol.get(undefined) ?? [])];
}

;// CONCATENATED MODULE: ./src/languages/dotnet/peers/listings/tokens.ts
const closers = { "(": ")", "[": "]", "<": ">", "{": "}" };
const deepest = 100;
const token = new RegExp([
    /\/\/.*/, // a comment
    /@"(?:[^"]|"")*"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'/,
    /\boperator\s*(?:checked\s*)?(?:[^\w\s(@]+|true\b|false\b)/, // its sign is no bracket
    /<\w+>\$|->/, // as in `<Clone>$`
    /(?<![\w.])-?\d[\w.]*(?:(?<=e)[+-]\d+\w*)?/,
    /[\p{L}\p{N}_]+/u,
    /[^\s@]/,
]
    .map(({ source }) => source)
    .join("|"), "giu");
/** Splits C# into tokens. A bracket that does not pair up is taken for a plain sign. */
function tokenize(text) {
    const whole = { open: "", tokens: [] };
    const open = [whole];
    for (const [word] of text.matchAll(token)) {
        const current = open.at(-1) ?? whole;
        if (word.startsWith("//"))
            continue;
        if (word === closers[current.open])
            open.pop();
        else if (Object.hasOwn(closers, word) && open.length < deepest) {
            const group = { open: word, tokens: [] };
            current.tokens.push(group);
            open.push(group);
        }
        else
            current.tokens.push(/^operator\W/.test(word) ? word.replace(/\s/g, "") : word);
    }
    return whole.tokens;
}
function isGroup(candidate, open) {
    return typeof candidate === "object" && candidate.open === open;
}
function splitAt(tokens, separator) {
    const parts = [[]];
    for (const next of tokens) {
        if (next === separator)
            parts.push([]);
        else
            parts.at(-1)?.push(next);
    }
    return parts;
}
/** What stands before the first `separator`, and what stands after it. */
function cutAt(tokens, separator) {
    const index = tokens.indexOf(separator);
    return index < 0 ? [[...tokens], []] : [tokens.slice(0, index), tokens.slice(index + 1)];
}
function textOf(tokens) {
    return tokens
        .map((next) => (typeof next === "string" ? next : `${next.open}${textOf(next.tokens)}${closers[next.open]}`))
        .join(" ");
}

;// CONCATENATED MODULE: ./src/languages/dotnet/peers/listings/declaration.ts

/** The parts of a declaration that can change one without the other. One that a file does not show is empty. */
const noFacets = {
    type: "",
    parameterTypes: "",
    nullability: "",
    /** The types as they are written, with tuple names and `dynamic`. */
    spelling: "",
    parameterNames: "",
    passing: "",
    defaults: "",
    value: "",
    visibility: "",
    modifiers: "",
    accessors: "",
    typeParameters: "",
    bases: "",
    attributes: "",
};
const typeKeywords = new Set(["class", "struct", "interface", "enum", "record"]);
const declaration_modifiers = new Set(`public protected internal private static abstract virtual override sealed new readonly const volatile required
  extern unsafe async partial event delegate ref implicit explicit`.split(/\s+/));
const passingWords = new Set(["this", "params", "scoped", "ref", "out", "in", "readonly"]);
const synonyms = new Map([
    ["nint", "IntPtr"],
    ["nuint", "UIntPtr"],
    ["dynamic", "object"],
]);
/** Takes the attributes and the given words off the front of `tokens`. */
function takePrefix(tokens, words) {
    const taken = { attributes: [], words: [] };
    for (let [first] = tokens; first !== undefined; [first] = tokens) {
        if (isGroup(first, "["))
            taken.attributes.push(first);
        else if (typeof first === "string" && words.has(first))
            taken.words.push(first);
        else
            break;
        tokens.shift();
    }
    return taken;
}
/** A name with the number of its type parameters, as in ``Acme.Box`1``. */
function nameOf(tokens) {
    return tokens.map((next) => (typeof next === "string" ? next : `\`${splitAt(next.tokens, ",").length}`)).join("");
}
/** A type without namespaces and tuple names, since tools differ in those. */
function typeText(tokens) {
    const words = tokens.flatMap((next, index) => {
        if (typeof next !== "string")
            return [isGroup(next, "[") ? "[]" : `<${argumentsOf(next).map(typeText).join(",")}>`];
        return tokens[index + 1] === "." || /^(\.|!|~|ValueTuple)$/.test(next) ? [] : [synonyms.get(next) ?? next];
    });
    return words.join("");
}
function argumentsOf({ open, tokens }) {
    return splitAt(tokens, ",").map((part) => (open === "(" && hasName(part) ? part.slice(0, -1) : part));
}
function hasName(element) {
    const last = element.at(-1);
    return element.length > 1 && typeof last === "string" && /^[\p{L}_]/u.test(last) && element.at(-2) !== ".";
}
function withoutNullability(type) {
    return type.replaceAll("?", "");
}
/** The header of a type, without its body. Its key is the `owner` of its members. */
function parseTypeHeader(header, scope) {
    const tokens = [...header];
    const prefix = takePrefix(tokens, new Set([...declaration_modifiers, ...typeKeywords]));
    const [head, constraints] = cutAt(tokens, "where");
    const [name, bases] = cutAt(head, ":");
    const facets = {
        ...noFacets,
        ...modifierFacets(prefix.words),
        attributes: textOf(prefix.attributes),
        bases: textOf(bases),
        typeParameters: textOf([...name.filter((next) => isGroup(next, "<")), ...constraints]),
    };
    const own = nameOf(name.filter((next) => !isGroup(next, "(")));
    return { key: scope ? `${scope}.${own}` : own, facets, isEnum: prefix.words.includes("enum") };
}
/** A member of `owner` as C# declares it. `body` holds a property's accessors. A delegate is keyed as a type. */
function parseMember(header, body, owner) {
    const tokens = [...header];
    const prefix = takePrefix(tokens, declaration_modifiers);
    const [signature, constraints] = cutAt(tokens, "where");
    const [head, value] = cutAt(signature, "=");
    const last = head.at(-1);
    const list = isGroup(last, "(") || (isGroup(last, "[") && head.at(-2) === "this") ? last : undefined;
    if (list)
        head.pop();
    const parameters = list?.tokens.length ? splitAt(list.tokens, ",").map(parseParameter) : [];
    const { name, type, typeParameters } = splitName(head, prefix.words);
    const types = parameters.map((parameter) => parameter.type + (parameter.byReference ? "&" : ""));
    const key = prefix.words.includes("delegate")
        ? `${owner}.${name}`
        : `${owner}:${name}(${withoutNullability(types.join())})`;
    const each = (facet) => parameters.map((parameter) => parameter[facet]).join("\n");
    const accessorAttributes = body.filter((next) => isGroup(next, "["));
    return {
        key: key.replace(/^\./, ""),
        facets: {
            ...noFacets,
            type: withoutNullability(type),
            nullability: [type, ...types].join(),
            parameterTypes: withoutNullability(types.join()),
            spelling: textOf([...prefix.attributes, ...head, ...parameters.flatMap(({ written }) => written)]).replace(/ [?!]/g, ""),
            parameterNames: each("name"),
            passing: each("passing"),
            defaults: each("value"),
            value: literalOf(value),
            ...modifierFacets(prefix.words),
            accessors: textOf(body.filter((next) => typeof next === "string")),
            typeParameters: textOf([...typeParameters, ...constraints]),
            attributes: textOf([
                ...prefix.attributes,
                ...parameters.flatMap(({ attributes }) => attributes),
                ...accessorAttributes,
            ]),
        },
    };
}
function modifierFacets(words) {
    const isVisibility = (word) => /^(public|protected|internal|private)$/.test(word);
    return {
        visibility: words.filter(isVisibility).join(" "),
        modifiers: words.filter((word) => !isVisibility(word)).join(" "),
    };
}
/** Conversions differ only in their result, so that is a part of their name. */
function splitName(head, words) {
    const conversion = words.find((word) => word === "implicit" || word === "explicit");
    if (conversion) {
        const type = typeText(head.filter((next) => next !== "operator" && next !== "checked"));
        return { name: `${conversion} ${withoutNullability(type)}`, type, typeParameters: [] };
    }
    const own = head.splice(isGroup(head.at(-1), "<") ? -2 : -1);
    const older = /^op_(Im|Ex)plicit$/.test(nameOf(own)) && nameOf(own).slice("op_".length).toLowerCase();
    return older ? splitName(head, [older]) : { name: nameOf(own), type: typeText(head), typeParameters: own.slice(1) };
}
function parseParameter(source) {
    const [tokens, value] = cutAt(source, "=");
    const { attributes, words } = takePrefix(tokens, passingWords);
    const name = textOf(tokens.splice(-1));
    const byReference = words.some((word) => word === "ref" || word === "out" || word === "in");
    return {
        name,
        type: typeText(tokens),
        attributes,
        written: [...attributes, ...tokens],
        passing: words.join(" "),
        byReference,
        value: literalOf(value),
    };
}
function literalOf(tokens) {
    return tokens[0] === "default" ? "null" : textOf(tokens).replace(/^(-?[\d.]+)[a-z]{1,2}$/i, "$1");
}

;// CONCATENATED MODULE: ./src/languages/dotnet/peers/listings/approved.ts


/** The declarations of a file that PublicApiGenerator wrote. Any other text gives none that matches a symbol. */
function parseApproved(text) {
    return declarationsIn(tokenize(text), "", ";");
}
function declarationsIn(tokens, scope, separator) {
    const declarations = [];
    let header = [];
    for (const next of [...tokens, separator]) {
        if (isGroup(next, "[") && next.tokens[0] === "assembly")
            continue;
        if (next !== separator && !isGroup(next, "{")) {
            header.push(next);
            continue;
        }
        if (header.length > 0)
            declarations.push(...declare(header, isGroup(next, "{") ? next.tokens : [], scope));
        header = [];
    }
    return declarations;
}
function declare(header, body, scope) {
    if (header[0] === "namespace")
        return declarationsIn(body, nameOf(header.slice(1)), ";");
    const [unconstrained] = cutAt(header, "where");
    if (!unconstrained.some((next) => typeof next === "string" && typeKeywords.has(next)))
        return [parseMember(header, body, scope)];
    const type = parseTypeHeader(header, scope);
    return [type, ...declarationsIn(body, type.key, type.isEnum ? "," : ";")];
}

// EXTERNAL MODULE: ./src/languages/dotnet/listing/index.ts + 3 modules
var listing = __webpack_require__(29520);
;// CONCATENATED MODULE: ./src/languages/dotnet/peers/listings/carry.ts



/** The part of a declaration in which each rule's change shows. The first match counts. */
const facetsOfRules = [
    [/^parameter-renamed|^parameters-reordered/, "parameterNames"],
    [/^nullability-/, "nullability"],
    [/^tuple-names|^dynamic-/, "spelling"],
    [/^default-(changed|removed|added|moved)/, "defaults"],
    [/^(constant|enum-value)-/, "value"],
    [/^(ref-kind|params|extension|scoped|parameter-modifiers)-/, "passing"],
    [/^member-type-/, "type"],
    [/^parameter-/, "parameterTypes"],
    [/^(accessor|init|member-kind)-/, "accessors"],
    [/^(constraint|variance|type-parameter)-/, "typeParameters"],
    [/^(base-|interface-(added|removed)|enum-underlying)/, "bases"],
    [/attribute|^(obsolete|experimental|flags|platform|requirement|overload-priority)-/, "attributes"],
    [/^visibility-/, "visibility"],
];
/** Every tool spells these alike, so the file must show just what the assembly has. Any other part must only change. */
const exactFacets = new Set(["type", "parameterTypes", "nullability", "parameterNames", "value"]);
function editCarries(before, after) {
    const [was, is] = [before, after].map((declarations) => new Map(declarations.map((entry) => [entry.key, entry])));
    const listedBefore = (symbol) => was?.get(declarationOf(symbol).key);
    const listedAfter = (symbol) => is?.get(declarationOf(symbol).key);
    const isListedTruly = (symbol) => {
        const [listed, real] = [listedAfter(symbol), declarationOf(symbol)];
        // A property with only a setter has no line that shows its type.
        return listed !== undefined && (symbol.type.kind === "enum" || [real.facets.type, ""].includes(listed.facets.type));
    };
    return (subject) => {
        const { old, next } = subject;
        if (!next)
            return old !== undefined && listedBefore(old) !== undefined && !listedAfter(old);
        if (!old)
            return !listedBefore(next) && [next, ...membersListedWith(next)].every(isListedTruly);
        const [from, to] = [listedBefore(old), listedAfter(next)];
        if (!from || !to)
            return false;
        // Another signature makes another line, and the old line must go.
        if (from.key !== to.key && (listedAfter(old) ?? listedBefore(next)))
            return false;
        return showsChange(subject, from, to, declarationOf(next));
    };
}
function showsChange({ rule, detail }, from, to, real) {
    const isAccessor = detail === "get" || detail === "set";
    const facet = facetsOfRules.find(([pattern]) => pattern.test(rule))?.[1] ?? "modifiers";
    const [was, is] = [from.facets[facet], to.facets[facet]];
    if (was === is)
        return isAccessor && facet !== "attributes" && from.facets.accessors !== to.facets.accessors;
    if (exactFacets.has(facet))
        return is === real.facets[facet];
    if (facet === "defaults")
        return agreeOnLiterals(is, real.facets.defaults);
    if (facet !== "attributes" && facet !== "bases")
        return true;
    // Of several attributes or bases, the one in question must be what changed.
    const name = /^(obsolete|experimental|flags)-/.exec(rule)?.[1] ?? /(\w+?)(Attribute)?(`\d+.*)?$/.exec(detail ?? "")?.[1] ?? "";
    const mentions = (text) => text.split(/(?<=\]) | , /).filter((part) => part.toLowerCase().includes(name.toLowerCase()));
    return mentions(was).join() !== mentions(is).join();
}
/** Tools differ on whether an enum's member shows by name or by number, so only two literals can disagree. */
function agreeOnLiterals(listed, real) {
    const reals = real.split("\n");
    const isLiteral = (text) => /^(-?\d+|true|false|null|"[^\\]*"|)$/.test(text);
    return listed.split("\n").every((value, index) => {
        const other = reals[index] ?? "";
        return value === other || (value !== "" && other !== "" && !(isLiteral(value) && isLiteral(other)));
    });
}
/** The members that every tool lists with a type. They differ on what the compiler makes and what no subtype can reach. */
function membersListedWith({ type, member }) {
    if (member || type.kind === "delegate")
        return [];
    const isExtensible = type.members.some(({ kind }) => kind === "constructor");
    const isImplied = ({ name, override, operator }) => override ?? operator ?? /^(\.ctor|Equals|Deconstruct)$/.test(name);
    return type.members
        .filter((own) => !own.extension && !(type.record && isImplied(own)) && (isExtensible || own.visibility === "public"))
        .map((own) => ({ type, member: own }));
}
function declarationOf({ type, member }) {
    const owner = type.name.replaceAll("+", ".");
    if (type.kind === "delegate")
        return { ...parseMember(tokenize((0,listing/* typeSignature */.nd)(type)), [], ""), key: owner };
    if (!member)
        return parseTypeHeader([owner], "");
    const tokens = tokenize(type.kind === "enum" ? `${member.name} = ${member.value}` : (0,listing/* memberSignature */.Tm)(type, member));
    const body = tokens.find((token) => isGroup(token, "{"));
    return parseMember(tokens.filter((token) => token !== body), body?.tokens ?? [], owner);
}

;// CONCATENATED MODULE: ./src/languages/dotnet/peers/listings/public-api.ts



const removalMark = "*REMOVED*";
const accessors = new Set(["get", "set", "init"]);
/** The API that PublicAPI.Shipped.txt and PublicAPI.Unshipped.txt declare together. */
function parsePublicApi(texts) {
    const lines = texts
        .flatMap((text) => text.split("\n").map((line) => line.trim()))
        .filter((line) => /^[^#]/.test(line));
    const removed = new Set(lines.filter((line) => line.startsWith(removalMark)).map((line) => line.slice(removalMark.length)));
    const declarations = lines.filter((line) => !line.startsWith(removalMark) && !removed.has(line)).map(parseLine);
    return [...(0,collections/* groupBy */.$z)(declarations, ({ key }) => key).values()].map(joinAccessors);
}
/** Reads `static Acme.Box.Find(string! name) -> Acme.Box?` by putting its parts in the order of C#. */
function parseLine(line) {
    const [, prefix = "", rest = ""] = /^~?((?:\[\w+\])?(?:[a-z]+ )*)(.*?)(?: \(forwarded, contained in .*\))?$/s.exec(line) ?? [];
    const [declared, type] = cutAt(tokenize(rest), "->");
    if (type.length === 0)
        return parseTypeHeader([...tokenize(prefix), ...declared], "");
    const [path, value] = cutAt(declared, "=");
    const accessor = path.at(-2) === "." && accessors.has(path.at(-1)) ? path.splice(-2).slice(1) : [];
    const conversion = path.indexOf("operator") - 1;
    const start = conversion > 0 ? conversion : path.lastIndexOf(".") + 1;
    const [owner, name] = [path.slice(0, start - 1), path.slice(start)];
    const isConstructor = name[0] === owner.findLast((next) => !isGroup(next, "<"));
    const result = conversion > 0 || isConstructor || accessor[0] === "set" || accessor[0] === "init" ? [] : type;
    const initializer = value.length > 0 ? ["=", ...value] : [];
    return parseMember([...tokenize(prefix), ...result, ...name, ...initializer], accessor, nameOf(owner));
}
/** Each accessor of a property has a line of its own, and only the getter's shows the type. */
function joinAccessors(parts) {
    const main = parts.find(({ facets }) => facets.accessors === "get") ?? parts[0];
    const all = parts.map(({ facets }) => facets.accessors).sort();
    return { ...main, facets: { ...main.facets, accessors: all.join(" ") } };
}

;// CONCATENATED MODULE: ./src/languages/dotnet/peers/listings/index.ts





const publicApiFile = /(^|\/)PublicAPI\.[^/]*txt$/i;
const approvedFile = /\.(approved|verified)\.(txt|cs)$/i;
/** Deleting a file acknowledges nothing. */
const isEdited = ({ before, after }) => after !== undefined && after !== before;
/** The edits of other tools' listings that may speak for a comparison. */
function listingEdits(files, { new: next }, project) {
    const publicApi = ownPublicApi(files.filter(({ path }) => publicApiFile.test(path)), project);
    const approved = ownApproved(files.filter(({ path }) => approvedFile.test(path)), next.project);
    return [
        ...publicApiEdit(filesForTarget(publicApi, next.target)),
        ...filesForTarget(approved, next.target)
            .filter(isEdited)
            .map(({ path, before = "", after = "" }) => ({
            path,
            carries: editCarries(parseApproved(before), parseApproved(after)),
        })),
    ];
}
/** The files of a project make one listing, so a line that moves between them is no change. */
function publicApiEdit(files) {
    const edited = files.findLast(isEdited);
    if (!edited)
        return [];
    const before = parsePublicApi(files.map((file) => file.before ?? ""));
    const after = parsePublicApi(files.map((file) => file.after ?? file.before ?? ""));
    return [{ path: edited.path, carries: editCarries(before, after) }];
}
/** They lie in the project's folder, or else its build files name them. */
function ownPublicApi(files, project) {
    if (!project)
        return files;
    const inside = files.filter(({ path }) => isInProject(path, project));
    return inside.length > 0 ? inside : files.filter(({ path }) => project.inputs.includes(path));
}
/** They lie with the tests. Where some are named after the assembly, the rest are for other assemblies. */
function ownApproved(files, assembly) {
    const named = files.filter(({ path }) => {
        const stem = external_node_path_.posix.basename(path).replace(approvedFile, "").toLowerCase();
        const [, rest] = `.${stem}`.split(new RegExp(`[._=]${assembly.toLowerCase().replace(/\W/g, "\\$&")}(?=$|\\.)`));
        return (rest === "" || (rest !== undefined && /^\.[^.]*(\.\d[^.]*)*$/.test(rest) && frameworkIn(`${rest}.`) !== undefined));
    });
    return named.length > 0 ? named : files;
}

// EXTERNAL MODULE: ./src/languages/dotnet/packages/agreement.ts
var agreement = __webpack_require__(33314);
;// CONCATENATED MODULE: ./src/languages/dotnet/peers/symbols.ts




function subjectsOf(comparison) {
    const [inOld, inNew] = [finder(comparison.old.api), finder(comparison.new.api)];
    return comparison.findings.map((finding) => {
        const restated = (0,agreement.underlying)(finding);
        const { rule, subject } = restated ?? finding;
        return {
            finding,
            rule: rule.replace("dotnet/", ""),
            detail: subject,
            withinPackage: restated !== undefined,
            old: inOld(finding.id, finding.oldLines),
            next: inNew(finding.id, finding.newLines),
        };
    });
}
/** Finds a symbol by its listing lines, since a changed signature has another ID than the finding. */
function finder({ types }) {
    const typesById = new Map(types.map((type) => [(0,ids/* typeId */.W8)(type.name).slice(2), type]));
    const membersByLine = (0,collections/* memoize */.Bj)((type) => new Map(type.members.map((member) => [(0,listing/* memberLine */.jR)(type, member), member])));
    return (id, lines) => {
        if (lines.length === 0)
            return undefined;
        if (id.startsWith("T:")) {
            const type = typesById.get(id.slice(2)) ?? types.find((candidate) => (0,listing/* typeLine */.l7)(candidate) === lines[0]);
            return type && { type };
        }
        const type = typesById.get(/^\w:([^(]*)\./.exec(id)?.[1] ?? "");
        const members = type ? lines.flatMap((line) => membersByLine(type).get(line) ?? []) : [];
        return (type && members[0] && { type, member: members.find((member) => (0,ids/* memberId */.IK)(type, member) === id) ?? members[0] });
    };
}

;// CONCATENATED MODULE: ./src/languages/dotnet/peers/index.ts





function acknowledgeByPeers(comparison, files, project) {
    const suppressions = files.flatMap(({ path, after }) => {
        if (after === undefined || publicApiFile.test(path) || approvedFile.test(path))
            return [];
        const read = /\.xml$/i.test(path)
            ? suppressionFileCovers
            : /\.json$/i.test(path)
                ? breakingChangesCover
                : baselineFileCovers;
        return [source("suppression", path, read(path, after, comparison, project))];
    });
    // A listing shows what changed between versions, never how two targets differ.
    const edits = listingEdits(files, comparison, project).map(({ path, carries }) => source("baseline", path, (subject) => !subject.withinPackage && carries(subject)));
    const sources = [...suppressions, ...edits];
    const [old, next] = (0,level/* levelWithBaseline */.i)(comparison.old, comparison.new);
    const acknowledged = new Map();
    for (const subject of sources.length > 0 ? subjectsOf({ ...comparison, old, new: next }) : []) {
        const found = sources.find(({ covers }) => covers(subject));
        if (found)
            acknowledged.set(subject.finding, found.acknowledgement);
    }
    return acknowledged;
}
function source(by, path, covers) {
    return { acknowledgement: { by, path }, covers };
}


/***/ }),

/***/ 19451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ childrenNamed),
/* harmony export */   NO: () => (/* binding */ parseXml),
/* harmony export */   ix: () => (/* binding */ childText)
/* harmony export */ });
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41143);
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75824);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


const parser = new fast_xml_parser__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    removeNSPrefix: true,
    // Entities are decoded below: the parser would refuse a large suppression file for the number that it holds.
    processEntities: false,
});
const namedEntities = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
/** The root element of a document; `path` names it in errors. */
function parseXml(text, path) {
    const malformed = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`${path} is not well-formed XML (${cause}). Mend the file, or write it anew.`);
    const source = text.trimStart();
    const verdict = fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__/* .XMLValidator */ .iI.validate(source);
    if (verdict !== true)
        throw malformed(`line ${verdict.err.line}: ${verdict.err.msg}`);
    let root;
    try {
        [root] = elementsOf(parser.parse(source));
    }
    catch (error) {
        throw malformed((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
    if (!root)
        throw malformed("it has no root element");
    return root;
}
function childrenNamed(parent, name) {
    return parent?.children.filter((child) => child.name.toLowerCase() === name.toLowerCase()) ?? [];
}
function childText(parent, name) {
    return childrenNamed(parent, name)[0]?.text || undefined;
}
function elementsOf(nodes) {
    return nodes.flatMap(({ ":@": attributes = {}, ...node }) => Object.entries(node)
        .filter(([name]) => name !== "#text")
        .map(([name, content]) => elementOf(name, attributes, content)));
}
function elementOf(name, attributes, content) {
    const texts = content.map((node) => node["#text"]).filter((text) => typeof text === "string");
    return {
        name,
        attributes: Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, decodeEntities(value)])),
        children: elementsOf(content),
        text: decodeEntities(texts.join("")).trim(),
    };
}
function decodeEntities(text) {
    return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, code, name) => code ? String.fromCodePoint(Number(`0${code}`)) : (namedEntities[name] ?? entity));
}


/***/ })

};
