export const id = 8399;
export const ids = [8399];
export const modules = {

/***/ 68399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  go: () => (/* binding */ go)
});

;// CONCATENATED MODULE: ./src/languages/go/types.ts
const spellings = new Map([
    ["byte", "uint8"],
    ["rune", "int32"],
]);
/** The one name of a basic type that has two. */
function basicName(name) {
    return spellings.get(name) ?? name;
}
function isExported(name) {
    return /^\p{Lu}/u.test(name);
}
function splitId(id) {
    const dot = id.lastIndexOf(".");
    return { path: id.slice(0, Math.max(dot, 0)), name: id.slice(dot + 1) };
}
/** A generic type with its own parameters as arguments. */
function selfType(id, arity) {
    if (arity === 0)
        return { kind: "named", id };
    return { kind: "named", id, args: Array.from({ length: arity }, (_, index) => ({ kind: "param", index })) };
}
/** The id of the defined type for which a type name stands, unless it stands for an instance or an unnamed type. */
function definitionNamedBy({ kind, type, typeParams = [] }) {
    if (kind !== "type" || type.kind !== "named")
        return undefined;
    const args = type.args ?? [];
    return args.length === typeParams.length && areOwnParams(args) ? type.id : undefined;
}
function areOwnParams(args) {
    return args.every((arg, index) => arg.kind === "param" && arg.index === index);
}
/** Rebuilds a type from its direct parts, each passed through `change`. */
function mapParts(type, change) {
    const each = (parts) => parts?.map((part) => ({ ...part, type: change(part.type) }));
    switch (type.kind) {
        case "named":
            return { ...type, args: type.args?.map(change) };
        case "pointer":
        case "slice":
        case "array":
        case "chan":
            return { ...type, elem: change(type.elem) };
        case "map":
            return { ...type, key: change(type.key), elem: change(type.elem) };
        case "func":
            return { ...type, params: each(type.params), results: each(type.results) };
        case "struct":
            return { ...type, fields: each(type.fields) };
        case "interface": {
            const terms = type.terms?.map((term) => ({ ...term, type: change(term.type) }));
            return { ...type, methods: each(type.methods), terms };
        }
        default:
            return type;
    }
}
function partsOf(type) {
    const parts = [];
    mapParts(type, (part) => (parts.push(part), part));
    return parts;
}
/** The type and all that it is made of, without looking into defined types. */
function typesIn(type) {
    return [type, ...partsOf(type).flatMap(typesIn)];
}
function paramsIn(type) {
    return typesIn(type).flatMap((part) => (part.kind === "param" ? [part.index] : []));
}
function isUnresolved(type) {
    return type.kind === "unresolved" || partsOf(type).some(isUnresolved);
}
function substitute(type, args) {
    if (type.kind === "param")
        return args[type.index] ?? type;
    return args.length === 0 ? type : mapParts(type, (part) => substitute(part, args));
}
/** What stands in `type` where `pattern` has each parameter. */
function argumentsFor(pattern, type, found = []) {
    if (pattern.kind === "param")
        found[pattern.index] ??= type;
    const parts = partsOf(type);
    partsOf(pattern).forEach((part, index) => parts[index] && argumentsFor(part, parts[index], found));
    return found;
}
/** Equal for two types of one snapshot exactly when they are identical. */
function identityOf(type) {
    return JSON.stringify(type, (key, value) => {
        if (key === "params" || key === "results")
            return value?.map((part) => part.type);
        return key === "name" && typeof value === "string" ? basicName(value) : value;
    });
}
function instantiate(shape, args) {
    if (areOwnParams(args))
        return shape;
    return {
        ...shape,
        underlying: substitute(shape.underlying, args),
        members: shape.members.map((member) => ({ ...member, type: substitute(member.type, args) })),
        implements: shape.implements?.map((each) => ({ ...each, interface: substitute(each.interface, args) })),
    };
}
function shapeOfUnnamed(type) {
    const members = (kind, parts = []) => parts.filter(({ name = "" }) => isExported(name)).map(({ name = "", type }) => ({ kind, name, type }));
    if (type.kind === "struct")
        return { underlying: { kind: "struct" }, members: members("field", type.fields) };
    if (type.kind !== "interface")
        return { underlying: type, members: [] };
    return { underlying: { ...type, methods: undefined }, members: members("method", type.methods) };
}
function isSealed({ underlying }) {
    return underlying.kind === "interface" && underlying.unexported !== undefined;
}

;// CONCATENATED MODULE: ./src/languages/go/module.ts

/** A snapshot, indexed. */
class Module {
    path;
    api;
    /** Package-level names, by id. */
    declarations = new Map();
    #listedNames = new Map();
    #byOutsideName = new Map();
    #packageNames = new Map();
    constructor({ project, api }) {
        this.path = project;
        this.api = api;
        for (const { path, name, declarations } of api.packages) {
            this.#packageNames.set(path, name);
            for (const declaration of declarations)
                this.#add(`${path}.${declaration.name}`, declaration);
        }
        for (const [id, { outsideNames = [], packageName }] of Object.entries(api.definitions)) {
            this.#packageNames.set(splitId(id).path, packageName);
            for (const name of outsideNames)
                this.#byOutsideName.set(name, id);
        }
    }
    #add(id, declaration) {
        this.declarations.set(id, declaration);
        const named = definitionNamedBy(declaration);
        if (named === undefined)
            return;
        const others = this.listedNames(named);
        this.#listedNames.set(named, id === named ? [id, ...others] : [...others, id]);
    }
    definition(id) {
        return this.api.definitions[id];
    }
    /** The API's names for a defined type, its declared name first. */
    listedNames(id) {
        return this.#listedNames.get(id) ?? [];
    }
    /** Callers can obtain the type, but have no name to write it by. */
    isNameless(id) {
        return !this.#listedNames.has(id) && !this.definition(id)?.outsideNames;
    }
    withOutsideName(name) {
        return this.#byOutsideName.get(name);
    }
    /** The name under which a type's members are listed. */
    homeOf(id) {
        return this.listedNames(id)[0] ?? id;
    }
    /** The name by which signatures show a type. */
    nameOf(id) {
        return this.definition(id)?.outsideNames?.[0] ?? this.homeOf(id);
    }
    importPath(path) {
        return path.startsWith(".") ? this.path + path.slice(1) : path;
    }
    packageName(path) {
        return this.#packageNames.get(path) ?? path;
    }
    shapeOf(type) {
        if (type.kind !== "named")
            return shapeOfUnnamed(type);
        const shape = this.definition(type.id)?.shape;
        return shape && instantiate(shape, type.args ?? []);
    }
    comparability(type) {
        switch (type.kind) {
            case "slice":
            case "map":
            case "func":
                return false;
            case "unresolved":
                return undefined;
            case "param":
                return [type.index];
            case "array":
            case "struct":
                return this.#allComparable(partsOf(type));
            case "named": {
                const { comparable, comparableIf = [] } = this.definition(type.id) ?? {};
                if (comparable !== "yes")
                    return comparable === "no" ? false : undefined;
                return this.#allComparable(comparableIf.flatMap((index) => type.args?.[index] ?? []));
            }
            default:
                return [];
        }
    }
    #allComparable(types) {
        const each = types.map((type) => this.comparability(type));
        if (each.includes(false))
            return false;
        return each.includes(undefined) ? undefined : each.flatMap((params) => params || []);
    }
}

// EXTERNAL MODULE: ./src/support/hash.ts
var hash = __webpack_require__(22119);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
;// CONCATENATED MODULE: ./src/languages/go/printer.ts


const channels = { both: "chan ", send: "chan<- ", receive: "<-chan " };
/** Writes types in Go syntax, as seen from one declaration. */
class Printer {
    module;
    packagePath;
    paramNames;
    qualifier;
    constructor(module, packagePath, paramNames, qualifier) {
        this.module = module;
        this.packagePath = packagePath;
        this.paramNames = paramNames;
        this.qualifier = qualifier;
    }
    type(type) {
        switch (type.kind) {
            case "basic":
                return type.name;
            case "named":
                return this.#name(type.id) + bracketed(type.args?.map((arg) => this.type(arg)));
            case "param":
                return this.paramNames[type.index] ?? `T${type.index + 1}`;
            case "pointer":
                return `*${this.type(type.elem)}`;
            case "slice":
                return `[]${this.type(type.elem)}`;
            case "array":
                return `[${type.length}]${this.type(type.elem)}`;
            case "map":
                return `map[${this.type(type.key)}]${this.type(type.elem)}`;
            case "chan": {
                const elem = this.type(type.elem);
                return channels[type.direction] + (elem.startsWith("<-") ? `(${elem})` : elem);
            }
            case "func":
                return `func${this.signature(type)}`;
            case "struct":
                return `struct${braced(type.fields?.map((field) => this.field(field)))}`;
            case "interface": {
                const elements = this.#elements(type);
                return elements.length === 0 ? "any" : `interface${braced(elements)}`;
            }
            default:
                return type.text;
        }
    }
    signature(type) {
        if (type.kind !== "func")
            return this.type(type);
        const params = `(${this.params(type).join(", ")})`;
        const results = (type.results ?? []).map((result) => named(result.name, this.type(result.type)));
        if (results.length === 0)
            return params;
        return results.length > 1 || type.results?.[0]?.name
            ? `${params} (${results.join(", ")})`
            : `${params} ${results[0]}`;
    }
    params({ params = [], variadic }) {
        return params.map(({ name, type }, index) => {
            const isRest = variadic && index === params.length - 1 && type.kind === "slice";
            return named(name, isRest ? `...${this.type(type.elem)}` : this.type(type));
        });
    }
    field({ name, type, embedded, tag }) {
        const text = this.type(type);
        // A type embedded through an alias has a field name that the type does not show.
        const showsName = embedded && splitId(text.replace(/^\*|\[.*$/g, "")).name === name;
        const field = showsName ? text : named(name, text) + (embedded ? " /* embedded */" : "");
        return tag ? `${field} ${JSON.stringify(tag)}` : field;
    }
    typeParams(params) {
        return bracketed(params?.map((param) => `${param.name} ${this.constraint(param)}`));
    }
    constraint({ written, constraint }) {
        if (written || constraint.kind !== "interface")
            return this.type(written ?? constraint);
        const typeSet = this.typeSet(constraint);
        return typeSet && !constraint.methods && !constraint.unexported ? typeSet : this.type(constraint);
    }
    /** What an interface demands besides methods. */
    typeSet({ terms, comparable }) {
        if (!terms)
            return comparable && "comparable";
        const texts = terms.map(({ type, tilde }) => (tilde ? "~" : "") + this.type(type));
        return texts.sort(support_text/* compareText */.n6).join(" | ") || "/* no type */";
    }
    #elements(type) {
        return [
            this.typeSet(type) ?? [],
            type.methods?.map(({ name = "", type }) => name + this.signature(type)) ?? [],
            type.unexported?.map((name) => `${name}(/* unexported */)`) ?? [],
        ].flat();
    }
    #name(id) {
        const { path, name } = splitId(this.module.nameOf(id));
        if (path === "" || path === this.packagePath)
            return name;
        return `${this.qualifier === "path" ? this.module.importPath(path) : this.module.packageName(path)}.${name}`;
    }
}
function bracketed(items = []) {
    return items.length === 0 ? "" : `[${items.join(", ")}]`;
}
function braced(items = []) {
    return items.length === 0 ? "{}" : `{ ${items.join("; ")} }`;
}
function named(name, type) {
    return name ? `${name} ${type}` : type;
}

;// CONCATENATED MODULE: ./src/languages/go/listing.ts




function list(module) {
    const names = [...module.declarations].map(([id, declaration]) => nameEntry(module, id, declaration));
    const types = Object.keys(module.api.definitions).flatMap((id) => [
        ...(module.listedNames(id).length === 0 && module.definition(id)?.shape ? [typeEntry(module, id)] : []),
        ...bodyEntries(module, id),
    ]);
    const entries = [...module.api.packages.map(packageEntry), ...names, ...types];
    return [...new Set(entries.map((entry) => lineOf(module, entry)))].sort(support_text/* compareText */.n6);
}
function lineOf(module, entry) {
    return `${module.importPath(entry.path)}: ${entry.text("path")}`;
}
function packageEntry({ path, name, deprecated }) {
    return { path, text: () => noted(`package ${name}`, deprecated && "deprecated") };
}
/** A package-level name, with the members listed under it. */
function entriesUnder(module, id, declaration) {
    const named = definitionNamedBy(declaration);
    const body = named !== undefined && module.homeOf(named) === id ? bodyEntries(module, named) : [];
    return [nameEntry(module, id, declaration), ...body];
}
function nameEntry(module, id, declaration) {
    const { kind, name, type, typeParams, value, deprecated } = declaration;
    const named = definitionNamedBy(declaration);
    if (named !== undefined && module.homeOf(named) === id)
        return typeEntry(module, named);
    return entry(module, id, namesOf(declaration), (print) => {
        const head = `${kind} ${name}${print.typeParams(typeParams)}`;
        const note = deprecated && "deprecated";
        if (kind === "func")
            return noted(head + print.signature(type), note);
        if (kind === "type")
            return noted(`${head} = ${print.type(type)}`, note);
        if (value === undefined)
            return noted(`${head} ${print.type(type)}`, note);
        return type.kind === "basic" && type.name.startsWith("untyped")
            ? noted(`${head} = ${shortValue(value)}`, type.name, note)
            : noted(`${head} ${print.type(type)} = ${shortValue(value)}`, note);
    });
}
/** The heading of a defined type. One that is exposed by an alias reads as if it were declared there. */
function typeEntry(module, id) {
    const home = module.homeOf(id);
    const declaration = module.declarations.get(home);
    const { shape, outsideNames } = module.definition(id) ?? {};
    const params = paramNames(module, id);
    return entry(module, home, params, (print) => {
        const head = `type ${splitId(home).name}${declaration ? print.typeParams(declaration.typeParams) : bracketed(params)}`;
        const underlying = shape ? underlyingText(print, shape) : "";
        const notes = [
            comparabilityNote(module, id),
            shape && isSealed(shape) && "sealed",
            declaration?.deprecated && "deprecated",
        ];
        return declaration && outsideNames
            ? noted(`${head} = ${print.type(declaration.type)}`, underlying, ...notes)
            : noted(`${head} ${underlying}`, ...notes);
    });
}
function bodyEntries(module, id) {
    const { members = [], implements: conformances = [] } = module.definition(id)?.shape ?? {};
    return [
        ...members.map((member) => memberEntry(module, id, member)),
        ...conformances.map((conformance) => conformanceEntry(module, id, conformance)),
    ];
}
function memberEntry(module, id, member) {
    const { kind, name, type, pointer, promoted, deprecated } = member;
    const owner = ownerText(module, id);
    const note = deprecated && "deprecated";
    return entry(module, module.homeOf(id), [...paramNames(module, id), ...namesOf(member)], (print) => {
        if (kind === "field")
            return noted(`type ${owner} struct { ${print.field(member)} }`, promoted && "promoted", note);
        const method = name + print.typeParams(member.typeParams) + print.signature(type);
        return module.definition(id)?.shape?.underlying.kind === "interface"
            ? noted(`type ${owner} interface { ${method} }`, note)
            : noted(`func (${pointer ? "*" : ""}${owner}) ${method}`, note);
    });
}
function conformanceEntry(module, id, conformance) {
    const owner = ownerText(module, id);
    const value = conformance.pointer ? `new(${owner})` : `*new(${owner})`;
    const text = (print) => `var _ ${print.type(conformance.interface)} = ${value}`;
    return entry(module, module.homeOf(id), paramNames(module, id), text);
}
function paramNames(module, id) {
    const declaration = module.declarations.get(module.homeOf(id));
    return declaration ? namesOf(declaration) : (module.definition(id)?.typeParams ?? []);
}
function namesOf({ typeParams = [] }) {
    return typeParams.map(({ name }) => name);
}
/** Keeps a long constant's line short, yet different for each value. */
function shortValue(value) {
    return value.length <= 120
        ? value
        : `${[...value].slice(0, 60).join("")}… /* sha256 ${(0,hash/* sha256 */.s)(value).slice(0, 16)} */`;
}
function entry(module, id, params, text) {
    const { path } = splitId(id);
    return { path, text: (qualifier) => text(new Printer(module, path, params, qualifier)) };
}
function ownerText(module, id) {
    return splitId(module.homeOf(id)).name + bracketed(paramNames(module, id));
}
function underlyingText(print, { underlying }) {
    if (underlying.kind === "struct")
        return "struct";
    if (underlying.kind !== "interface")
        return print.type(underlying);
    const typeSet = print.typeSet(underlying);
    return typeSet ? `interface { ${typeSet} }` : "interface";
}
function comparabilityNote(module, id) {
    const { shape, comparable, comparableIf } = module.definition(id) ?? {};
    if (shape?.underlying.kind !== "struct" && shape?.underlying.kind !== "array")
        return undefined;
    if (comparable === "no")
        return "not comparable";
    const names = comparableIf?.map((index) => paramNames(module, id)[index]);
    return names && `comparable where ${names.join(" and ")} ${names.length === 1 ? "is" : "are"}`;
}
function noted(text, ...notes) {
    const given = notes.filter(Boolean);
    return given.length === 0 ? text : `${text} // ${given.join(", ")}`;
}

;// CONCATENATED MODULE: ./src/languages/go/rules/rule.ts
const breaking = { severity: "breaking", breaks: ["source"] };
const compatible = { severity: "compatible", breaks: [] };
const nouns = {
    const: "constant",
    var: "variable",
    func: "function",
    type: "type",
    field: "field",
    method: "method",
};
const longestTypesInMessage = 160;
/** "changed from A to B", with each side's own names. Long types are left to the finding's before and after. */
function changed({ old, new: next }, before, after) {
    const [from, to] = [old.print.type(before), next.print.type(after)];
    if (from.length + to.length > longestTypesInMessage)
        return "changed";
    return from === to ? `changed to another type that is also called ${to}` : `changed from ${from} to ${to}`;
}
/** Says how one printed constraint became another. Of a long union it gives only the terms that differ. */
function termDifference(before, after) {
    const [oldTerms, newTerms] = [before.split(" | "), after.split(" | ")];
    const lost = oldTerms.filter((term) => !newTerms.includes(term));
    const gained = newTerms.filter((term) => !oldTerms.includes(term));
    if (lost.length === oldTerms.length || lost.length + gained.length === 0 || /[{}]/.test(before + after))
        return `went from ${before} to ${after}`;
    return [lost.length > 0 && `lost ${lost.join(" | ")}`, gained.length > 0 && `gained ${gained.join(" | ")}`]
        .filter(Boolean)
        .join(" and ");
}

;// CONCATENATED MODULE: ./src/languages/go/rules/defined-types.ts


/** Each type holds all the values of those before it, whether int has 32 bits or 64. */
const numericFamilies = [
    ["int8", "int16", "int32", "int", "int64"],
    ["uint8", "uint16", "uint32", "uint", "uint64"],
    ["float32", "float64"],
    ["complex64", "complex128"],
];
function isWidened({ old: { underlying: before }, new: { underlying: after } }) {
    if (before.kind !== "basic" || after.kind !== "basic")
        return false;
    return numericFamilies.some((family) => {
        const from = family.indexOf(basicName(before.name));
        return from >= 0 && family.indexOf(basicName(after.name)) > from;
    });
}
function dropsDirection({ old: { underlying: before }, new: { underlying: after }, same }) {
    if (before.kind !== "chan" || after.kind !== "chan")
        return false;
    return before.direction !== "both" && after.direction === "both" && same(before.elem, after.elem);
}
/** The underlying type is another, in a way that callers' own code can take. */
function isRelaxed(change) {
    return isWidened(change) || dropsDirection(change);
}
function underlyingChanged(change) {
    const [before, after] = [change.old.underlying, change.new.underlying];
    if (before.kind === "interface" && after.kind === "interface")
        return false;
    return !isRelaxed(change) && !change.same(before, after);
}
function underlyingSentence(change) {
    // A struct's or an interface's members are not part of `underlying`.
    const shown = (type) => /^(struct|interface)$/.test(type.kind) ? { kind: "text", text: type.kind } : type;
    const difference = changed(change, shown(change.old.underlying), shown(change.new.underlying));
    return `The underlying type of ${change.symbol} ${difference}.`;
}
/** Whether an instance that callers could compare is now one that they cannot. */
function losesComparability({ old, new: next }) {
    const [before, after] = [old.module.comparability(old.type), next.module.comparability(next.type)];
    if (!before || after === undefined)
        return false;
    const params = old.module.declarations.get(old.module.homeOf(old.type.id))?.typeParams;
    const isAssured = (index) => {
        const constraint = params?.[index]?.constraint;
        if (constraint?.kind !== "interface")
            return false;
        return constraint.terms?.every((term) => old.module.comparability(term.type) !== false) ?? constraint.comparable;
    };
    return after === false || after.some((index) => !before.includes(index) && !isAssured(index));
}
const noLongerComparable = {
    id: "go/no-longer-comparable",
    ...breaking,
    reason: "Code that compares values with ==, or uses them as map keys, no longer compiles.",
    advice: "Hold the slice, map or function behind a pointer.",
    check: (change) => losesComparability(change) && !underlyingChanged(change) && `Values of ${change.symbol} can no longer be compared.`,
};
const typesMerged = {
    id: "go/types-merged",
    ...compatible,
    reason: "Only a type switch with a case for each of the two types stops compiling, which is not counted as a break.",
    advice: "Check that nothing tells the two types apart at run time.",
};
const definedTypeRules = [
    {
        id: "go/underlying-type-changed",
        ...breaking,
        reason: "Literals, constants, conversions and operators that suited the old underlying type may not suit the new one.",
        advice: "Keep the type, and add another.",
        check: (change) => underlyingChanged(change) && underlyingSentence(change),
    },
    {
        id: "go/numeric-type-widened",
        ...compatible,
        reason: "Every constant and operation that suited the old type suits the new one, on 32-bit and 64-bit platforms.",
        advice: "Check code that depends on the type's size, such as binary encodings.",
        check: (change) => isWidened(change) && underlyingSentence(change),
    },
    {
        id: "go/channel-direction-dropped",
        ...compatible,
        reason: "A channel without a direction allows all that the directed one did.",
        advice: "Keep the direction unless callers are meant to both send and receive.",
        check: (change) => dropsDirection(change) && underlyingSentence(change),
    },
    noLongerComparable,
];

;// CONCATENATED MODULE: ./src/languages/go/type-sets.ts
function flipped(same) {
    return (left, right) => same(right, left);
}
/** Whether `outer` admits every type that `inner` does, methods aside. */
function termsWithin(inner, outer, same, comparable) {
    const { terms: outerTerms } = outer;
    if (outerTerms)
        return inner.terms?.every((term) => outerTerms.some((each) => covers(each, term, same))) ?? false;
    if (!outer.comparable)
        return true;
    return inner.terms?.every((term) => comparable(term.type)) ?? inner.comparable === true;
}
/** Whether `inner` has every method that `outer` demands. */
function methodsWithin(inner, outer, same) {
    const { methods = [], unexported = [] } = outer;
    return (unexported.every((name) => inner.unexported?.includes(name)) &&
        methods.every(({ name, type }) => inner.methods?.some((own) => own.name === name && same(own.type, type))));
}
function sameTypeSet(left, right, same) {
    const never = () => false;
    return termsWithin(left, right, same, never) && termsWithin(right, left, flipped(same), never);
}
function covers(outer, inner, same) {
    return outer.tilde ? same(inner.underlying ?? inner.type, outer.type) : !inner.tilde && same(inner.type, outer.type);
}

;// CONCATENATED MODULE: ./src/languages/go/rules/declarations.ts




function isNowVariable({ old, new: next }) {
    return old.kind === "func" && next.kind === "var" && !old.typeParams;
}
/** Whether the two are alike enough for their types to be compared. Any other difference is the only one reported. */
function hasSameForm({ old, new: next }) {
    return old.kind === next.kind && old.typeParams?.length === next.typeParams?.length;
}
function typeChanged(change, ...kinds) {
    const { old, new: next, same } = change;
    return kinds.includes(old.kind) && (hasSameForm(change) || isNowVariable(change)) && !same(old.type, next.type);
}
/** A constant taken from C has no known type to set against that of one written in Go. */
function crossesIntoC({ old, new: next }) {
    return (old.type.kind === "text") !== (next.type.kind === "text");
}
function typeSentence(change) {
    return `The type of ${change.symbol} ${changed(change, change.old.type, change.new.type)}.`;
}
function signatureSentence(change) {
    const { symbol, old, new: next, same } = change;
    if (old.type.kind !== "func" || next.type.kind !== "func")
        return typeSentence(change);
    const differences = (noun, before = [], after = []) => {
        if (before.length !== after.length)
            return [`it has ${(0,support_text/* plural */.LS)(after.length, noun)}, not ${before.length}`];
        return before.flatMap(({ name, type }, index) => {
            const now = after[index]?.type ?? type;
            return same(type, now)
                ? []
                : [`${noun} ${name && name !== "_" ? name : index + 1} ${changed(change, type, now)}`];
        });
    };
    const details = [
        ...differences("parameter", old.type.params, next.type.params),
        ...(old.type.variadic === next.type.variadic ? [] : [`it is ${next.type.variadic ? "now" : "no longer"} variadic`]),
        ...differences("result", old.type.results, next.type.results),
    ];
    return `The signature of ${symbol} changed${details.length > 0 ? ": " : ""}${details.join("; ")}.`;
}
const declarationRules = [
    {
        id: "go/kind-changed",
        ...breaking,
        reason: "Each kind of declaration allows uses that the others do not: a variable can be assigned, a constant can size an array, a method can satisfy an interface.",
        advice: "Keep the old declaration, and give the new one another name.",
        check: (change) => change.old.kind !== change.new.kind &&
            !isNowVariable(change) &&
            `${change.symbol} was a ${nouns[change.old.kind]} and is now a ${nouns[change.new.kind]}.`,
    },
    {
        id: "go/function-now-variable",
        ...compatible,
        reason: "A variable of the same type can be used wherever the function could. It cannot become a function again.",
        advice: "Keep it a function unless callers are meant to replace it.",
        check: (change) => isNowVariable(change) && `The function ${change.symbol} is now a variable.`,
    },
    {
        id: "go/signature-changed",
        ...breaking,
        reason: "Even where calls still compile, as with a new variadic parameter, code that stores the function in a typed variable, or needs the method for an interface, does not.",
        advice: "Keep the signature, and add a function or method with another name.",
        check: (change) => typeChanged(change, "func", "method") && signatureSentence(change),
    },
    {
        id: "go/variable-type-changed",
        ...breaking,
        reason: "Code that reads the variable, assigns to it or takes its address depends on its exact type.",
        advice: "Declare the variable with its old type, or add another variable.",
        check: (change) => typeChanged(change, "var") && typeSentence(change),
    },
    {
        id: "go/field-type-changed",
        ...breaking,
        reason: "Code that reads the field, sets it or takes its address depends on its exact type.",
        advice: "Keep the field, and add another with the new type.",
        check: (change) => typeChanged(change, "field") && typeSentence(change),
    },
    {
        id: "go/constant-type-changed",
        ...breaking,
        reason: "A constant's type decides where it can be used, and what type a variable initialised from it gets. Being untyped counts too.",
        advice: "Keep the constant, and add another with the new type.",
        check: (change) => typeChanged(change, "const") && !crossesIntoC(change) && typeSentence(change),
    },
    {
        id: "go/constant-value-changed",
        severity: "review",
        breaks: ["source", "behavior"],
        reason: "Values that callers have stored or sent now mean something else, and array lengths and switch cases can stop compiling. A version string or a default may be meant to change.",
        advice: "Keep the value. In an iota list, add new constants at the end.",
        check(change) {
            const { symbol, old, new: next, same } = change;
            if (old.value === undefined || next.value === undefined || old.value === next.value)
                return false;
            const isComparable = ![old.type, next.type].some(isUnresolved) && (crossesIntoC(change) || same(old.type, next.type));
            return (isComparable && `The value of ${symbol} changed from ${shortValue(old.value)} to ${shortValue(next.value)}.`);
        },
    },
    {
        id: "go/alias-target-changed",
        ...breaking,
        reason: "Callers could use the name and the type that it stood for in place of each other. They are now different types.",
        advice: "Keep it an alias of the same type, and give the new type another name.",
        check: (change) => typeChanged(change, "type") &&
            `${change.symbol} is no longer the same type as ${change.old.print.type(change.old.type)}.`,
    },
];

;// CONCATENATED MODULE: ./src/languages/go/rules/generics.ts





function isComparableIn(module) {
    return (type) => module.comparability(type) !== false;
}
/** A change within a named constraint is reported on that constraint, not on each use. */
function changedConstraints(change) {
    return allChangedConstraints(change).filter(({ old, new: next }) => !(old.written && next.written && change.same(old.written, next.written)));
}
function allChangedConstraints(change) {
    const { old, new: next, same } = change;
    if (!old.typeParams || !hasSameForm(change))
        return [];
    return old.typeParams.flatMap((before, index) => {
        const after = next.typeParams?.[index];
        if (before.constraint.kind !== "interface" || after?.constraint.kind !== "interface")
            return [];
        const acceptsAllOld = within(before.constraint, after.constraint, same, old.module);
        const unchanged = acceptsAllOld && within(after.constraint, before.constraint, flipped(same), next.module);
        return unchanged ? [] : [{ old: before, new: after, acceptsAllOld }];
    });
}
function within(inner, outer, same, module) {
    const hasMethods = methodsWithin(inner, outer, same) ||
        (inner.terms?.every((term) => !term.tilde && methodsWithin(methodSetOf(module, term.type), outer, same)) ?? false);
    return hasMethods && termsWithin(inner, outer, same, isComparableIn(module));
}
function methodSetOf(module, type) {
    const members = module.shapeOf(type.kind === "pointer" ? type.elem : type)?.members ?? [];
    const methods = members.filter(({ kind, pointer }) => kind === "method" && (!pointer || type.kind === "pointer"));
    return { kind: "interface", methods };
}
function constraintSentence(change, accepts, changes) {
    const details = changes.map(({ old, new: next }) => {
        const difference = termDifference(change.old.print.constraint(old), change.new.print.constraint(next));
        return `${old.name} ${difference}`;
    });
    return details.length > 0 && `${change.symbol} accepts ${accepts} type arguments: ${details.join("; ")}.`;
}
/** The constraint's only term, from which the compiler infers type arguments. */
function coreTerm({ constraint }) {
    return constraint.kind === "interface" && constraint.terms?.length === 1 ? constraint.terms[0] : undefined;
}
/** The type parameters that a call can leave out, given those that it names. */
function inferable({ type, typeParams = [] }, given) {
    const known = new Set(type.kind === "func" ? type.params?.flatMap((param) => paramsIn(param.type)) : []);
    for (let index = 0; index < given; index++)
        known.add(index);
    for (let size = -1; size !== known.size;) {
        size = known.size;
        typeParams.forEach((param, index) => {
            const core = coreTerm(param);
            if (core && !core.tilde && paramsIn(core.type).every((each) => known.has(each)))
                known.add(index);
            if (!known.has(index) || param.constraint.kind !== "interface")
                return;
            const sources = [...(core ? [core] : []), ...(param.constraint.methods ?? [])];
            for (const each of sources.flatMap((source) => paramsIn(source.type)))
                known.add(each);
        });
    }
    return known;
}
/** The type parameters that some call could leave out before, and now must name. */
function noLongerInferred(change) {
    const { old, new: next } = change;
    const changes = allChangedConstraints(change);
    if (old.kind === "type" || changes.length === 0 || !changes.every((each) => each.acceptsAllOld))
        return [];
    const params = old.typeParams ?? [];
    const lost = params.flatMap((_, given) => {
        const [before, after] = [inferable(old, given), inferable(next, given)];
        return before.size === params.length ? params.filter((_, index) => !after.has(index)) : [];
    });
    const retyped = changes
        .filter((each) => typesConstants(each.old) && !typesConstants(each.new))
        .map((each) => each.old);
    return [...new Set([...lost, ...retyped])].map(({ name }) => name);
}
/** A constraint of one numeric type gives that type to a constant argument such as 1, which is otherwise an int. */
function typesConstants(param) {
    const core = coreTerm(param);
    return core?.type.kind === "basic" && !core.tilde && !["int", "string", "bool"].includes(core.type.name);
}
const genericRules = [
    {
        id: "go/type-parameters-changed",
        ...breaking,
        reason: "Code that names the type arguments no longer compiles, nor does code that uses a newly generic function as a value.",
        advice: "Keep the declaration, and give the generic one another name. A type's old name can be an alias of an instance.",
        check: (change) => change.old.kind === change.new.kind &&
            !hasSameForm(change) &&
            `${change.symbol} has ${(0,support_text/* plural */.LS)(change.new.typeParams?.length ?? 0, "type parameter")}, not ${change.old.typeParams?.length ?? 0}.`,
    },
    {
        id: "go/constraint-tightened",
        ...breaking,
        reason: "Some type arguments that were accepted no longer satisfy the constraint.",
        advice: "Keep the constraint, and add a stricter declaration with another name.",
        check(change) {
            const tightened = changedConstraints(change).filter((each) => !each.acceptsAllOld);
            return constraintSentence(change, "fewer", tightened);
        },
    },
    {
        id: "go/constraint-loosened",
        ...compatible,
        reason: "Every type argument that was accepted still is, and is inferred as before.",
        advice: "Tightening the constraint again will be a breaking change.",
        check(change) {
            const loosened = changedConstraints(change).filter((each) => each.acceptsAllOld);
            return noLongerInferred(change).length === 0 && constraintSentence(change, "more", loosened);
        },
    },
    {
        id: "go/inference-lost",
        ...breaking,
        reason: "The looser constraint no longer tells the compiler a type argument, so calls that leave it out fail.",
        advice: "Keep the constraint that ties the type parameters together.",
        check(change) {
            const lost = noLongerInferred(change);
            return lost.length > 0 && `Calls of ${change.symbol} can no longer infer ${lost.join(" or ")}.`;
        },
    },
];

;// CONCATENATED MODULE: ./src/languages/go/rules/interfaces.ts




/** Undefined unless both sides are interfaces, and fully known. */
function compareInterfaces({ old, new: next, same }) {
    const [before, after] = [old.underlying, next.underlying];
    if (before.kind !== "interface" || after.kind !== "interface" || old.partial || next.partial)
        return undefined;
    return {
        sealed: !isSealed(old) && isSealed(next),
        unsealed: isSealed(old) && !isSealed(next),
        narrowed: !termsWithin(before, after, same, isComparableIn(old.module)),
        widened: !termsWithin(after, before, flipped(same), isComparableIn(next.module)),
        difference: termDifference(old.print.typeSet(before) ?? "any", next.print.typeSet(after) ?? "any"),
    };
}
const interfaceRules = [
    {
        id: "go/interface-sealed",
        ...breaking,
        reason: "Types in other modules cannot have the unexported method, so they stop implementing the interface.",
        advice: "Leave the interface open, and add a sealed one with another name.",
        check: (change) => compareInterfaces(change)?.sealed && `The interface ${change.symbol} gained an unexported method.`,
    },
    {
        id: "go/interface-unsealed",
        ...compatible,
        reason: "Other modules can now implement the interface, so adding a method to it will be a breaking change.",
        advice: "Keep an unexported method unless callers are meant to implement the interface.",
        check: (change) => compareInterfaces(change)?.unsealed && `The interface ${change.symbol} no longer has an unexported method.`,
    },
    {
        id: "go/type-set-narrowed",
        ...breaking,
        reason: "Some type arguments no longer satisfy the constraint. An interface that starts to list types can no longer be a variable's type.",
        advice: "Keep the constraint, and add a narrower one with another name.",
        check(change) {
            const found = compareInterfaces(change);
            return found?.narrowed && `${change.symbol} admits fewer types: it ${found.difference}.`;
        },
    },
    {
        id: "go/type-set-widened",
        severity: "review",
        breaks: ["source"],
        reason: "Callers' own generic code that uses the constraint may rely on an operation that the new types lack.",
        advice: "Keep the constraint, and add a wider one with another name.",
        check(change) {
            const found = compareInterfaces(change);
            return found?.widened && !found.narrowed && `${change.symbol} admits more types: it ${found.difference}.`;
        },
    },
];
/** Whether a constraint lists the type, or its underlying type, and demands no method that it lacks. */
function listsType({ underlying, members }, candidate) {
    const lists = (term) => identityOf(term.type) === identityOf(term.tilde ? candidate.underlying : candidate.type);
    const has = ({ name }) => candidate.members.some((own) => own.name === name && !own.pointer);
    return underlying.kind === "interface" && underlying.terms?.some(lists) === true && members.every(has);
}
function stillImplements({ new: next, conformance, counterpart, same }) {
    const suffices = (found) => conformance.pointer === true || !found.pointer;
    const demanded = next.module.shapeOf(counterpart);
    if (demanded && (demanded.partial || demanded.underlying.kind !== "interface"))
        return true;
    if (demanded && !isSealed(demanded)) {
        if (demanded.underlying.kind === "interface" && demanded.underlying.terms)
            return listsType(demanded, next);
        return demanded.members.every(({ name }) => next.members.some((own) => own.name === name && suffices(own)));
    }
    // A type that merged with the interface is not listed as implementing itself.
    const candidates = [...(next.implements ?? []), { interface: next.type }];
    return candidates.some((found) => suffices(found) && same(conformance.interface, found.interface));
}
const noLongerImplements = {
    id: "go/no-longer-implements",
    ...breaking,
    reason: "Code that passes or assigns the type as the interface no longer compiles.",
    advice: "Give the type every method of the interface, unexported ones included, with the same kind of receiver as before.",
    check(change) {
        const { symbol, old, new: next, conformance } = change;
        const type = conformance.pointer ? `*${symbol}` : symbol;
        return (!next.partial &&
            !stillImplements(change) &&
            `${type} no longer implements ${old.print.type(conformance.interface)}.`);
    },
};

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
;// CONCATENATED MODULE: ./src/languages/go/compare/findings.ts


function applyRules(rules, found, place) {
    return rules.flatMap((rule) => {
        const message = rule.check(found);
        return message ? [{ rule, message, place }] : [];
    });
}
/** A finding on an embedded type's member speaks for those that repeat it on the types that embed it. */
function withoutEchoes(all) {
    const keyOf = ({ rule, origin }) => `${rule.id} ${origin}`;
    const isSource = ({ origin, promoted, outOfReach }) => origin !== undefined && !promoted && !outOfReach;
    const sources = new Set(all.filter(isSource).map(keyOf));
    const isEcho = (found) => found.promoted && sources.has(keyOf(found));
    const echoes = (0,collections/* groupBy */.$z)(all.filter(isEcho), keyOf);
    return all
        .filter((found) => !isEcho(found))
        .map((found) => (isSource(found) ? speakingFor(found, echoes.get(keyOf(found)) ?? []) : found));
}
const mostEchoesNamed = 3;
function speakingFor(source, echoes) {
    if (echoes.length === 0 || source.rule.severity === "compatible")
        return source;
    const { place } = source;
    const named = echoes.slice(0, mostEchoesNamed).map((echo) => echo.place.symbol);
    const rest = echoes.length > named.length ? ` and ${echoes.length - named.length} more` : "";
    const entries = (side) => [...place[side], ...echoes.flatMap((echo) => echo.place[side])];
    return {
        ...source,
        message: `${source.message} Through embedding, this also affects ${named.join(", ")}${rest}.`,
        place: { ...place, old: entries("old"), new: entries("new") },
    };
}
function toFinding({ rule, message, place, outOfReach }, old, next) {
    const [oldEntry, newEntry] = [place.old[0], place.new[0]];
    const qualifier = oldEntry?.text("name") === newEntry?.text("name") ? "path" : "name";
    const importPath = (oldEntry ? old : next).importPath(place.path);
    const isPackage = place.symbol === "";
    const finding = {
        rule: rule.id,
        kind: !oldEntry ? "added" : !newEntry ? "removed" : "changed",
        scope: isPackage ? importPath : next.importPath(place.path),
        symbol: isPackage ? importPath : place.symbol,
        id: isPackage ? importPath : `${importPath}.${place.symbol}`,
        subject: place.subject,
        message,
        before: oldEntry?.text(qualifier),
        after: newEntry?.text(qualifier),
        location: place.location,
        oldLines: linesOf(old, place, "old"),
        newLines: linesOf(next, place, "new"),
    };
    if (!outOfReach || rule.severity !== "breaking")
        return finding;
    return { ...finding, severity: "review", message: `${message} Callers can reach this type only by type inference.` };
}
function linesOf(module, place, side) {
    const own = place[side].map((entry) => lineOf(module, entry));
    return place.cause ? (0,collections/* unique */.Am)([...own, ...linesOf(module, place.cause, side)]) : own;
}

;// CONCATENATED MODULE: ./src/languages/go/compare/conformances.ts






/**
 * Finds the interfaces that a type stops satisfying although no other finding need be breaking: sealed ones, and
 * constraints that list its old underlying type. All pairs must be known.
 */
function compareConformances(pair) {
    const { sides, change, place } = pair;
    const { id } = change.old.type;
    const listed = sides.old.definition(id)?.shape?.implements ?? [];
    const sealed = (change.old.implements ?? []).flatMap((conformance, index) => check(pair, conformance, [conformanceEntry(sides.old, id, listed[index] ?? conformance)]));
    if (!isRelaxed(change))
        return sealed;
    const constraints = [...sides.matcher.pairs.values()].filter(({ old }) => {
        const shape = sides.old.shapeOf(old);
        return shape && !isSealed(shape) && listsType(shape, change.old);
    });
    return [...sealed, ...constraints.flatMap(({ old }) => check(pair, { interface: old }, place.old))];
}
function check({ sides, change, place }, conformance, old) {
    const counterpart = conformance.interface.kind === "named" && sides.matcher.pairs.get(conformance.interface.id);
    if (!counterpart)
        return [];
    const target = new Printer(sides.old, place.path, [], "path").type(conformance.interface);
    const subject = [place.subject, target].filter(Boolean).join(" ");
    return applyRules([noLongerImplements], { ...change, conformance, counterpart: counterpart.new }, { ...place, subject, old });
}

;// CONCATENATED MODULE: ./src/languages/go/compare/major-version.ts
/** What a breaking change means for the module's path; nothing where the path has changed or the module is at v0. */
function majorVersionAdvice(old, next) {
    if (old.project !== next.project)
        return undefined;
    const [, stem = old.project, separator = "/", suffix] = /^(gopkg\.in\/.+)(\.)v(\d+)(?:-unstable)?$/.exec(old.project) ??
        /^(.+)(\/)v([2-9]|[1-9]\d+)$/.exec(old.project) ??
        [];
    const major = suffix ?? /^v?(\d+)\./.exec(old.release?.version ?? "")?.[1];
    const needs = `needs a new major-version path, ${stem}${separator}v${Number(major ?? 1) + 1}.`;
    if (major === undefined)
        return `If the module has reached v1, releasing this change ${needs}`;
    return major === "0" ? undefined : `The module is at v${major}, so releasing this change ${needs}`;
}

;// CONCATENATED MODULE: ./src/languages/go/compare/merges.ts





/** The declaration by which an old type's name lives on. */
function survivingName({ old, next }, id) {
    for (const name of old.listedNames(id)) {
        const declaration = next.declarations.get(name);
        if (declaration?.kind !== "type")
            continue;
        const { path, name: symbol } = splitId(old.homeOf(id));
        return {
            path,
            symbol,
            location: declaration.location,
            old: [typeEntry(old, id)],
            new: [nameEntry(next, name, declaration)],
        };
    }
    return undefined;
}
/** A type that moved or was renamed behind an alias is no change. One that joined a type that callers had already is. */
function findMerges(sides) {
    const { old, next, matcher } = sides;
    const named = [...matcher.pairs.values()].filter((pair) => !old.isNameless(pair.old.id));
    return [...(0,collections/* groupBy */.$z)(named, (pair) => identityOf(pair.new)).values()].flatMap((group) => group.flatMap(({ old: { id }, new: type }) => {
        const keepsName = type.kind === "named" && next.nameOf(type.id) === old.nameOf(id);
        const joined = type.kind === "named" ? group.length > 1 && !keepsName : type.kind !== "unresolved";
        const place = joined && !old.definition(id)?.outsideNames && survivingName(sides, id);
        if (!place)
            return [];
        const target = new Printer(next, place.path, paramNames(old, id), "name").type(type);
        return [{ rule: typesMerged, message: `${place.symbol} is now the same type as ${target}.`, place }];
    }));
}

;// CONCATENATED MODULE: ./src/languages/go/rules/deprecation.ts

const deprecationRules = [
    {
        id: "go/deprecated",
        ...compatible,
        reason: "The compiler ignores a deprecation. Linters and editors warn of it.",
        advice: "Say in the comment what to use instead.",
        check: ({ symbol, old, new: next }) => !old.deprecated && next.deprecated && `${symbol} is now deprecated.`,
    },
    {
        id: "go/no-longer-deprecated",
        ...compatible,
        reason: "Callers are no longer warned away from it.",
        advice: 'If it is still deprecated, start a paragraph of its comment with "Deprecated:".',
        check: ({ symbol, old, new: next }) => old.deprecated && !next.deprecated && `${symbol} is no longer deprecated.`,
    },
];

;// CONCATENATED MODULE: ./src/languages/go/rules/members.ts


function gained(change, kind, flag) {
    return change.old.kind === kind && hasSameForm(change) && !change.old[flag] && change.new[flag] === true;
}
function lost(change, kind, flag) {
    return gained({ ...change, old: change.new, new: change.old }, kind, flag);
}
const memberRules = [
    {
        id: "go/field-now-promoted",
        ...breaking,
        reason: "A struct literal can name only the fields that the struct itself declares.",
        advice: "Keep the field in the struct itself.",
        check: (change) => gained(change, "field", "promoted") && `The field ${change.symbol} moved into an embedded struct.`,
    },
    {
        id: "go/field-now-declared",
        ...compatible,
        reason: "Selectors work as before, and struct literals can now name the field.",
        advice: "If the embedded struct still has a field of this name, check that code means the right one.",
        check: (change) => lost(change, "field", "promoted") &&
            `The field ${change.symbol}, which was promoted, is now declared in the struct itself.`,
    },
    {
        id: "go/receiver-now-pointer",
        ...breaking,
        reason: "Values of the type lose the method: they stop satisfying interfaces, and calls need an addressable value.",
        advice: "Keep the value receiver.",
        check: (change) => gained(change, "method", "pointer") && `The method ${change.symbol} now needs a pointer receiver.`,
    },
    {
        id: "go/receiver-now-value",
        ...compatible,
        reason: "Pointers keep the method, and values gain it.",
        advice: "Check that the method changes nothing in its receiver, which is now a copy.",
        check: (change) => lost(change, "method", "pointer") && `The method ${change.symbol} no longer needs a pointer receiver.`,
    },
];

;// CONCATENATED MODULE: ./src/languages/go/rules/packages.ts

const packageRemoved = {
    id: "go/package-removed",
    ...breaking,
    reason: "Code that imports the package no longer compiles.",
    advice: "Keep the package, deprecated, with aliases and functions that forward to its successor.",
};
const packageAdded = {
    id: "go/package-added",
    ...compatible,
    reason: "Existing code is unaffected, but anyone can now import the package.",
    advice: "If it is not meant for other modules, move it below a folder named internal.",
};
const packageRenamed = {
    id: "go/package-renamed",
    ...breaking,
    reason: "Importers refer to a package by the name in its package clause, not by its path.",
    advice: "Keep the name in the package clause.",
};

;// CONCATENATED MODULE: ./src/languages/go/rules/presence.ts


function sentence({ kind, symbol, declaration }) {
    return `The ${nouns[declaration.kind]} ${symbol} was ${kind}.`;
}
/** Who can implement the type, if it is an interface. No other module can declare a method with a nameless type in it. */
function implementers(owner) {
    if (owner?.underlying.kind !== "interface" || isSealed(owner))
        return undefined;
    const types = owner.members.flatMap((method) => typesIn(method.type));
    return types.some((type) => type.kind === "named" && owner.module.isNameless(type.id)) ? "embedders" : "anyone";
}
const presenceRules = [
    {
        id: "go/symbol-removed",
        ...breaking,
        reason: "Code that uses the constant, variable, function or type no longer compiles.",
        advice: 'Keep the name with a "Deprecated:" comment. A type that moved or was renamed can leave an alias behind.',
        check: (found) => found.kind === "removed" && !found.owner && sentence(found),
    },
    {
        id: "go/symbol-added",
        ...compatible,
        reason: "Existing code is unaffected, but the name is now a promise.",
        advice: "If it is not meant for other modules, start its name with a lower-case letter.",
        check: (found) => found.kind === "added" && !found.owner && sentence(found),
    },
    {
        id: "go/field-removed",
        ...breaking,
        reason: "Code that selects or sets the field no longer compiles. A promoted field is also lost when it is shadowed or becomes ambiguous.",
        advice: 'Keep the field with a "Deprecated:" comment.',
        check: (found) => found.kind === "removed" && found.declaration.kind === "field" && sentence(found),
    },
    {
        id: "go/field-added",
        ...compatible,
        reason: "Only struct literals without field names are affected, and Go's compatibility promise leaves those out.",
        advice: "If it is not meant for other modules, start its name with a lower-case letter.",
        check: (found) => found.kind === "added" && found.declaration.kind === "field" && sentence(found),
    },
    {
        id: "go/method-removed",
        ...breaking,
        reason: "Calls no longer compile, and the type stops satisfying interfaces that have the method. A promoted method is also lost when it is shadowed or becomes ambiguous.",
        advice: 'Keep the method with a "Deprecated:" comment.',
        check: (found) => found.kind === "removed" && found.declaration.kind === "method" && sentence(found),
    },
    {
        id: "go/method-added",
        ...compatible,
        reason: "A concrete type may gain methods, and so may an interface that no other package can implement.",
        advice: "If it is not meant for other modules, start its name with a lower-case letter.",
        check: (found) => found.kind === "added" && found.declaration.kind === "method" && !implementers(found.owner) && sentence(found),
    },
    {
        id: "go/interface-method-added",
        ...breaking,
        reason: "Types that implement the interface in other modules lack the new method.",
        advice: "Put the method in a new interface, and look for it with a type assertion.",
        check: ({ kind, symbol, owner }) => kind === "added" &&
            implementers(owner) === "anyone" &&
            `The method ${symbol} was added to an interface that callers can implement.`,
    },
    {
        id: "go/guarded-interface-method-added",
        severity: "review",
        breaks: ["source"],
        reason: "Another of the interface's methods has a type that callers cannot write, so they can implement it only by embedding one of your types. That breaks if the embedded type lacks the new method.",
        advice: "Check that your own implementations have the method. An unexported method seals an interface beyond doubt.",
        check: ({ kind, symbol, owner }) => kind === "added" &&
            implementers(owner) === "embedders" &&
            `The method ${symbol} was added to an interface that callers can implement only by embedding.`,
    },
];

;// CONCATENATED MODULE: ./src/languages/go/rules/index.ts








const rulesForDeclarations = [
    ...declarationRules,
    ...memberRules,
    ...genericRules,
    ...deprecationRules,
];
const rulesForTypes = [...definedTypeRules, ...interfaceRules];
const rules = [
    packageRemoved,
    packageAdded,
    packageRenamed,
    ...presenceRules,
    ...rulesForDeclarations,
    ...rulesForTypes,
    typesMerged,
    noLongerImplements,
];

;// CONCATENATED MODULE: ./src/languages/go/compare/packages.ts








/** Compares packages and their names. What the defined types offer is compared afterwards, pair by pair. */
function comparePackages(sides) {
    return (0,collections/* pairUp */.OM)(sides.old.api.packages, sides.next.api.packages, [({ path }) => path]).flatMap((pair) => {
        if (!pair.old)
            return [wholePackage(sides.next, pair.new, "added")];
        if (!pair.new)
            return [wholePackage(sides.old, pair.old, "removed")];
        return [...compareClauses(pair.old, pair.new), ...compareNames(sides, pair.old, pair.new)];
    });
}
function compareNames(sides, { path, declarations }, next) {
    return (0,collections/* pairUp */.OM)(declarations, next.declarations, [({ name }) => name]).flatMap((pair) => {
        if (!pair.old)
            return loneName(sides.next, path, pair.new, "added");
        if (!pair.new)
            return loneName(sides.old, path, pair.old, "removed");
        return compareName(sides, path, pair.old, pair.new);
    });
}
function wholePackage(module, found, kind) {
    const { path, location, declarations } = found;
    const names = declarations.flatMap((declaration) => entriesUnder(module, `${path}.${declaration.name}`, declaration));
    const entries = [packageEntry(found), ...names];
    return {
        rule: kind === "added" ? packageAdded : packageRemoved,
        message: `The package ${module.importPath(path)} was ${kind}.`,
        place: { path, symbol: "", location, old: kind === "removed" ? entries : [], new: kind === "added" ? entries : [] },
    };
}
function compareClauses(old, next) {
    const place = {
        path: old.path,
        symbol: "",
        location: next.location,
        old: [packageEntry(old)],
        new: [packageEntry(next)],
    };
    const message = `The package's name changed from ${old.name} to ${next.name}.`;
    return [
        ...(old.name === next.name ? [] : [{ rule: packageRenamed, message, place }]),
        ...applyRules(deprecationRules, { symbol: `The package ${old.name}`, old, new: next }, place),
    ];
}
function loneName(module, path, declaration, kind) {
    const { name: symbol, location } = declaration;
    const entries = entriesUnder(module, `${path}.${symbol}`, declaration);
    const place = {
        path,
        symbol,
        location,
        old: kind === "removed" ? entries : [],
        new: kind === "added" ? entries : [],
    };
    return applyRules(presenceRules, { kind, symbol, declaration }, place);
}
function compareName(sides, path, old, next) {
    const { name: symbol, location } = next;
    const id = `${path}.${symbol}`;
    const place = {
        path,
        symbol,
        location,
        old: [nameEntry(sides.old, id, old), ...constraintEntries(sides.old, old)],
        new: [nameEntry(sides.next, id, next), ...constraintEntries(sides.next, next)],
    };
    const side = (module, declaration) => ({
        ...declaration,
        module,
        print: new Printer(module, path, namesOf(declaration), "name"),
    });
    const change = { symbol, old: side(sides.old, old), new: side(sides.next, next), same: sides.sameAt(place) };
    return applyRules(rulesForDeclarations, change, place);
}
/** A function's inference can change with a named constraint, while its own line stays as it was. */
function constraintEntries(module, { kind, typeParams = [] }) {
    const ids = typeParams.flatMap(({ written }) => (kind === "func" && written?.kind === "named" ? [written.id] : []));
    return (0,collections/* unique */.Am)(ids)
        .filter((id) => module.definition(id)?.shape)
        .map((id) => typeEntry(module, id));
}

;// CONCATENATED MODULE: ./src/languages/go/compare/pairs.ts









/** Undefined for a type that another module answers for, and where a change of arity says it all. */
function setSideBySide(sides, pair) {
    const { old, next } = sides;
    const [oldShape, newShape] = [old.shapeOf(pair.old), next.shapeOf(pair.new)];
    if (!oldShape || !newShape || changesArity(sides, pair))
        return undefined;
    const place = placeOf(sides, pair);
    const print = (module) => new Printer(module, place.path, paramNames(old, pair.old.id), "name");
    const change = {
        symbol: place.symbol,
        old: { ...oldShape, type: pair.old, module: old, print: print(old) },
        new: { ...newShape, type: pair.new, module: next, print: print(next) },
        same: sides.sameAt(place),
    };
    return { sides, change, place: { ...place, location: place.location ?? newShape.location } };
}
function changesArity({ old, next }, pair) {
    const home = old.homeOf(pair.old.id);
    const [before, after] = [old.declarations.get(home), next.declarations.get(home)];
    if (before && after)
        return before.typeParams?.length !== after.typeParams?.length;
    return paramsIn(pair.new).some((index) => index >= (pair.old.args?.length ?? 0));
}
/** Compares the types themselves and their members. This may pair further types. */
function compareShapes(types) {
    const { sides, change, place } = types;
    const { old, new: next } = change;
    const areAlike = (old.underlying.kind === "interface") === (next.underlying.kind === "interface");
    const members = areAlike ? (0,collections/* pairUp */.OM)(old.members, next.members, [({ name }) => name]) : [];
    const found = [...applyRules(rulesForTypes, change, place), ...members.flatMap((pair) => compareMember(types, pair))];
    if (found.length === 0 || !sides.wasOutOfReach(old.type.id))
        return found;
    const matters = ({ rule }) => rule.severity !== "compatible" && rule !== noLongerComparable;
    return found.filter(matters).map((each) => ({ ...each, outOfReach: true }));
}
function compareMember(types, members) {
    const { change } = types;
    const { name, location, promoted } = members.new ?? members.old;
    const place = {
        ...types.place,
        symbol: `${change.symbol}.${name}`,
        location: location ?? types.place.location,
        old: members.old ? memberEntries(types, change.old, members.old) : [],
        new: members.new ? memberEntries(types, change.new, members.new) : [],
    };
    const origin = location && `${location.path}:${location.line} ${name}`;
    return judgeMember(types, members, place).map((found) => ({ ...found, origin, promoted }));
}
function judgeMember({ sides, change }, members, place) {
    const { symbol } = place;
    if (members.old && members.new) {
        const old = { ...members.old, module: sides.old, print: change.old.print };
        const next = { ...members.new, module: sides.next, print: change.new.print };
        return applyRules(rulesForDeclarations, { symbol, old, new: next, same: sides.sameAt(place) }, place);
    }
    // An unresolved embedded type may supply the member that seems to be missing.
    if ((members.old ? change.new : change.old).partial)
        return [];
    const kind = members.old ? "removed" : "added";
    return applyRules(presenceRules, { kind, symbol, declaration: members.old ?? members.new, owner: change.old }, place);
}
/** The member as its own definition lists it, which for an instance is the generic type. */
function memberEntries({ place }, { module, type }, member) {
    if (type.kind !== "named")
        return place.new;
    const members = areOwnParams(type.args ?? []) ? [] : module.definition(type.id)?.shape?.members;
    return [memberEntry(module, type.id, members?.find(({ name }) => name === member.name) ?? member)];
}
function placeOf(sides, pair) {
    const { old, next } = sides;
    const { path, name: symbol } = splitId(old.homeOf(pair.old.id));
    const cause = pair.place ?? survivingName(sides, pair.old.id);
    const place = { path, symbol, old: [typeEntry(old, pair.old.id)], cause };
    if (pair.new.kind !== "named")
        return { ...place, new: cause?.new ?? [], location: cause?.location };
    const isInstance = !areOwnParams(pair.old.args ?? []);
    const keepsName = next.nameOf(pair.new.id) === old.nameOf(pair.old.id) && !isInstance;
    return {
        ...place,
        subject: isInstance ? new Printer(old, path, [], "path").type(pair.old) : undefined,
        new: [typeEntry(next, pair.new.id)],
        cause: keepsName ? undefined : cause,
    };
}

;// CONCATENATED MODULE: ./src/languages/go/compare/matcher.ts


/** Decides whether an old type and a new one are the same to callers, and learns on the way which types correspond. */
class Matcher {
    old;
    next;
    /** In the order made. Comparing one pair's members may add more. */
    pairs = new Map();
    /** Nameless types that were paired with another type before they met their own namesake. */
    misjudged = new Set();
    #tentative = new Map();
    #place;
    /** `namesakes` are nameless types to pair by their declared name from the start. */
    constructor(old, next, namesakes) {
        this.old = old;
        this.next = next;
        for (const id of Object.keys(old.api.definitions)) {
            const counterpart = this.#byName(id) ?? (!old.isNameless(id) || namesakes.has(id) ? this.#namesake(id) : undefined);
            if (counterpart)
                this.pairs.set(id, { old: this.#oldType(id), new: counterpart });
        }
    }
    /** Nameless types that meet here are paired only if the two types match as a whole. */
    same(old, next, place) {
        this.#place = place;
        this.#tentative.clear();
        const matches = this.#match(old, next);
        if (matches)
            for (const [key, pair] of this.#tentative)
                this.pairs.set(key, pair);
        return matches;
    }
    /** Pairs by declared name the nameless types that met no other, as when the signature that holds them changed. */
    pairLeftovers() {
        for (const id of Object.keys(this.old.api.definitions)) {
            const namesake = this.pairs.has(id) ? undefined : this.#namesake(id);
            if (namesake)
                this.pairs.set(id, { old: this.#oldType(id), new: namesake });
        }
    }
    #oldType(id) {
        return selfType(id, this.old.definition(id)?.typeParams?.length ?? 0);
    }
    #namesake(id) {
        const definition = this.next.definition(id);
        return definition && selfType(id, definition.typeParams?.length ?? 0);
    }
    /** A name in another module goes on meaning what it means there, whatever becomes of this module's aliases. */
    #byName(id) {
        const outsideNames = this.old.definition(id)?.outsideNames;
        for (const name of outsideNames ?? this.old.listedNames(id)) {
            const declaration = this.next.declarations.get(name);
            if (declaration?.kind === "type")
                return declaration.type;
            const moved = this.next.withOutsideName(name);
            if (moved !== undefined)
                return this.#namesake(moved);
        }
        return undefined;
    }
    #match(old, next) {
        // Nothing can be said here. The symbol is reported as unchecked.
        if (old.kind === "unresolved" || next.kind === "unresolved")
            return true;
        switch (old.kind) {
            case "named":
                return this.#matchNamed(old, next);
            case "basic":
                return next.kind === "basic" && basicName(old.name) === basicName(next.name);
            case "param":
                return next.kind === "param" && old.index === next.index;
            case "text":
                return next.kind === "text" && old.text === next.text;
            case "pointer":
            case "slice":
                return next.kind === old.kind && this.#match(old.elem, next.elem);
            case "array":
                return next.kind === "array" && old.length === next.length && this.#match(old.elem, next.elem);
            case "chan":
                return next.kind === "chan" && old.direction === next.direction && this.#match(old.elem, next.elem);
            case "map":
                return next.kind === "map" && this.#match(old.key, next.key) && this.#match(old.elem, next.elem);
            case "func":
                return (next.kind === "func" &&
                    old.variadic === next.variadic &&
                    this.#matchParts(old.params, next.params) &&
                    this.#matchParts(old.results, next.results));
            case "struct":
                return next.kind === "struct" && this.#matchParts(old.fields, next.fields, sameField);
            case "interface":
                return (next.kind === "interface" &&
                    String(old.unexported) === String(next.unexported) &&
                    this.#matchParts(old.methods, next.methods, (left, right) => left.name === right.name) &&
                    sameTypeSet(old, next, (left, right) => this.#match(left, right)));
        }
    }
    #matchParts(old = [], next = [], alike) {
        return pairwise(old, next, (left, right) => (alike?.(left, right) ?? true) && this.#match(left.type, right.type));
    }
    #matchNamed(old, next) {
        const nameless = this.old.isNameless(old.id);
        const key = nameless && isLoneInstance(old, next) ? identityOf(old) : old.id;
        const pair = this.pairs.get(key) ?? this.#tentative.get(key) ?? (nameless ? this.#pair(key, old, next) : undefined);
        if (!pair)
            return false;
        if (this.#fits(pair.new, next, key === old.id ? (old.args ?? []) : []))
            return true;
        if (pair.place !== undefined && next.kind === "named" && next.id === key)
            this.misjudged.add(key);
        return false;
    }
    #pair(key, old, next) {
        const isNamesake = next.kind === "named" && next.id === old.id;
        const [oldKind, newKind] = [this.old.shapeOf(old), this.next.shapeOf(next)].map((shape) => shape?.underlying.kind);
        if (!isNamesake && oldKind !== newKind)
            return undefined;
        const generic = key === old.id && next.kind === "named" && old.args?.length;
        const pair = generic
            ? { old: this.#oldType(old.id), new: selfType(next.id, generic), place: this.#place }
            : { old, new: next, place: this.#place };
        this.#tentative.set(key, pair);
        return pair;
    }
    /** Whether `next` is the new type `pattern`, with the counterparts of the old `args` for its parameters. */
    #fits(pattern, next, args) {
        if (pattern.kind === "unresolved")
            return true;
        if (pattern.kind === "named" && next.kind === "named" && !next.args)
            return pattern.id === next.id;
        const found = argumentsFor(pattern, next);
        return (identityOf(substitute(pattern, found)) === identityOf(next) &&
            found.every((type, index) => args[index] !== undefined && this.#match(args[index], type)));
    }
}
/** One instance of a generic type, met where a type of another arity now stands. */
function isLoneInstance(old, next) {
    const arity = (type) => (type.kind === "named" ? (type.args?.length ?? 0) : 0);
    return arity(old) > 0 && arity(old) !== arity(next) && paramsIn(old).length === 0;
}
/** The name of an embedded, unexported field follows its type. */
function sameField(old, next) {
    const name = ({ name = "", embedded }) => (embedded && !isExported(name) ? "" : name);
    return name(old) === name(next) && old.embedded === next.embedded && old.tag === next.tag;
}
function pairwise(left, right, test) {
    return left.length === right.length && left.every((item, index) => test(item, right[index]));
}

;// CONCATENATED MODULE: ./src/languages/go/compare/reach.ts

/**
 * The defined types of which callers can get a value. A nameless struct that is only ever a parameter, such as the
 * target of functional options, is not among them: callers can neither make one nor write a function that takes one.
 */
function obtainableTypes(module) {
    const isNamelessStruct = (type) => type.kind === "pointer"
        ? isNamelessStruct(type.elem)
        : type.kind === "named" && module.isNameless(type.id) && module.shapeOf(type)?.underlying.kind === "struct";
    const found = new Set();
    const pending = [...module.declarations.values()].flatMap(({ type, typeParams = [] }) => [
        type,
        ...typeParams.map((param) => param.written ?? param.constraint),
    ]);
    for (let type = pending.pop(); type; type = pending.pop()) {
        if (type.kind === "func") {
            const params = (type.params ?? []).filter((param) => !isNamelessStruct(param.type));
            pending.push(...[...params, ...(type.results ?? [])].map((part) => part.type));
            continue;
        }
        pending.push(...partsOf(type));
        if (type.kind !== "named" || found.has(type.id))
            continue;
        found.add(type.id);
        const shape = module.definition(type.id)?.shape;
        if (shape)
            pending.push(shape.underlying, ...shape.members.map((member) => member.type));
    }
    return found;
}

;// CONCATENATED MODULE: ./src/languages/go/compare/sides.ts


/** Two versions of a module, and what is known of how their types correspond. */
class Sides {
    old;
    next;
    matcher;
    #obtainable;
    constructor(old, next, namesakes) {
        this.old = old;
        this.next = next;
        this.matcher = new Matcher(old, next, namesakes);
    }
    sameAt(place) {
        return (old, next) => this.matcher.same(old, next, place);
    }
    wasOutOfReach(id) {
        if (!this.old.isNameless(id))
            return false;
        this.#obtainable ??= obtainableTypes(this.old);
        return !this.#obtainable.has(id);
    }
}

;// CONCATENATED MODULE: ./src/languages/go/compare/unchecked.ts


const causesShown = 5;
function findUnchecked(modules) {
    const affected = modules.filter(({ api }) => api.problems);
    const symbols = (0,collections/* unique */.Am)(affected.flatMap(unresolvedSymbols)).sort();
    if (symbols.length === 0)
        return [];
    const causes = (0,collections/* unique */.Am)(affected.flatMap(({ api }) => api.problems ?? []));
    const more = causes.length > causesShown ? [`and ${causes.length - causesShown} more`] : [];
    const shown = [...causes.slice(0, causesShown), ...more].join("; ");
    const mend = 'Make "go build ./..." pass in the module; "go mod tidy" or "go mod download" may be all that it takes.';
    return [{ symbols, message: `Some types could not be resolved (${shown}). ${mend}` }];
}
function unresolvedSymbols(module) {
    const names = [...module.declarations].filter(([, declaration]) => isAffected(declaration)).map(([id]) => id);
    const types = Object.entries(module.api.definitions).flatMap(([id, { shape, comparable }]) => {
        if (!shape)
            return [];
        const home = module.homeOf(id);
        const members = shape.members.filter(isAffected).map(({ name }) => ({ home, member: `.${name}` }));
        const itself = shape.partial || comparable === "unknown" || isUnresolved(shape.underlying);
        return itself ? [{ home, member: "" }, ...members] : members;
    });
    return [...names.map((home) => ({ home, member: "" })), ...types].map(({ home, member }) => {
        const { path, name } = splitId(home);
        return `${module.importPath(path)}.${name}${member}`;
    });
}
function isAffected({ type, typeParams = [] }) {
    return isUnresolved(type) || typeParams.some(({ constraint }) => isUnresolved(constraint));
}

;// CONCATENATED MODULE: ./src/languages/go/compare/index.ts









function compare(oldSnapshot, newSnapshot) {
    const [old, next] = [new Module(oldSnapshot), new Module(newSnapshot)];
    const pathAdvice = majorVersionAdvice(oldSnapshot, newSnapshot);
    const findings = withoutEchoes(findDifferences(old, next, new Set())).map((found) => {
        const finding = toFinding(found, old, next);
        const isBreaking = (finding.severity ?? found.rule.severity) === "breaking";
        return isBreaking && pathAdvice ? { ...finding, advice: `${found.rule.advice} ${pathAdvice}` } : finding;
    });
    return { findings, unchecked: findUnchecked([old, next]) };
}
function findDifferences(old, next, namesakes) {
    const sides = new Sides(old, next, namesakes);
    const found = [comparePackages(sides), comparePairs(sides), findMerges(sides)].flat();
    // When a nameless type splits in two, the blame belongs where its name changed, whichever place was met first.
    const { misjudged } = sides.matcher;
    return misjudged.size === 0 ? found : findDifferences(old, next, new Set([...namesakes, ...misjudged]));
}
function comparePairs(sides) {
    const compared = new Map();
    const found = [];
    const compareNewPairs = () => {
        // The loop also visits the pairs that it adds.
        for (const [key, pair] of sides.matcher.pairs) {
            if (compared.has(key))
                continue;
            const types = setSideBySide(sides, pair);
            compared.set(key, types);
            if (types)
                found.push(compareShapes(types));
        }
    };
    compareNewPairs();
    sides.matcher.pairLeftovers();
    compareNewPairs();
    return [...found.flat(), ...[...compared.values()].flatMap((types) => (types ? compareConformances(types) : []))];
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/process.ts
var support_process = __webpack_require__(98030);
;// CONCATENATED MODULE: ./src/languages/go/load/go-command.ts


const ifMissing = "Install Go 1.19 or later and put it on PATH; in a workflow, run actions/setup-go first.";
function runGo(args, options) {
    return (0,support_process/* run */.eF)("go", args, { ifMissing, ...options, env: { GO111MODULE: "on", ...options.env } });
}
const variables = ["GOVERSION", "GOROOT", "GOHOSTOS", "GOHOSTARCH", "GOFLAGS", "GOEXPERIMENT"];
/** The toolchain that the go command selects in a folder. */
async function toolchainIn(cwd, env) {
    const result = await runGo(["env", "-json", ...variables], { cwd, env });
    if (result.status !== 0) {
        const mend = "Mend go.mod, or install the version of Go that it asks for.";
        throw new errors/* BreakwaterError */.VP(`The go command does not run in ${cwd}. ${mend}\n${(0,support_process/* outputTail */.ci)(result)}`);
    }
    return JSON.parse(result.stdout);
}
/**
 * Names the installed toolchain without fetching another. Which one it would switch to follows from GOTOOLCHAIN and
 * from go.mod and go.work, which are among a project's inputs.
 */
async function describeToolchain(folder) {
    const { GOVERSION, GOFLAGS, GOEXPERIMENT } = await toolchainIn(folder, { GOTOOLCHAIN: "local", GOWORK: "off" });
    const { GOTOOLCHAIN, GOWORK } = process.env;
    return [GOVERSION, GOFLAGS, GOEXPERIMENT, GOTOOLCHAIN, GOWORK].join(" ").trim();
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(88020);
;// CONCATENATED MODULE: ./src/languages/go/modfile.ts
const tokens = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|[()]|=>|(?:(?!\/\/|=>)[^\s()])+/g;
function parseDirectives(text) {
    const directives = [];
    let block;
    for (const line of text.split("\n")) {
        const words = (line.match(tokens) ?? []).filter((word) => !word.startsWith("//"));
        const [first, second] = words;
        if (first === undefined)
            continue;
        if (words.at(-1) === ")")
            block = undefined;
        else if (block !== undefined)
            directives.push({ verb: block, args: words.map(unquote) });
        else if (second === "(")
            block = first;
        else
            directives.push({ verb: first, args: words.slice(1).map(unquote) });
    }
    return directives;
}
function unquote(word) {
    if (word.startsWith("`"))
        return word.slice(1, -1);
    return word.startsWith('"') ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;
}
function modulePathOf(directives) {
    return directives.find(({ verb }) => verb === "module")?.args[0];
}
/** The folder that a `use` or a `replace` names. A replacement by another module names none. */
function folderOf({ verb, args }) {
    const last = args.at(-1) ?? "";
    return verb === "use" || (verb === "replace" && /^(\.\.?([\\/]|$)|[\\/]|[a-z]:[\\/])/i.test(last)) ? last : undefined;
}

;// CONCATENATED MODULE: ./src/languages/go/layout.ts



/** Where a tree's modules and workspaces are. Folders are relative to it, and its root is `.`. */
class Layout {
    tree;
    #files;
    #filesByModule;
    #directives = new Map();
    constructor(tree) {
        this.tree = tree;
        this.#files = new Set(tree.files);
        const moduleOf = (0,collections/* memoize */.Bj)((folder) => this.#moduleOf(folder));
        this.#filesByModule = (0,collections/* groupBy */.$z)(tree.files, (file) => moduleOf(external_node_path_.posix.dirname(file)));
    }
    has(file) {
        return this.#files.has(file);
    }
    get modules() {
        return [...this.#filesByModule.keys()].filter((folder) => folder !== undefined);
    }
    /** The module's files, vendored ones included, without those of the modules nested in it. */
    filesOf(module) {
        return this.#filesByModule.get(module) ?? [];
    }
    directives(file) {
        const directives = this.#directives.get(file) ?? this.tree.read(file).then((text = "") => parseDirectives(text));
        this.#directives.set(file, directives);
        return directives;
    }
    /** The folders that a go.mod or go.work names under `verb`. They may lie outside the tree. */
    async foldersIn(file, verb) {
        const named = (await this.directives(file)).filter((directive) => directive.verb === verb);
        return named
            .flatMap((directive) => folderOf(directive) ?? [])
            .map((folder) => external_node_path_.win32.isAbsolute(folder) ? folder : external_node_path_.posix.join(external_node_path_.posix.dirname(file), folder.replaceAll("\\", "/")))
            .map((folder) => folder.replace(/(?<=.)\/$/, ""));
    }
    /** The nearest go.work, whether or not it uses the module. */
    nearestWorkFile(module) {
        return foldersUpFrom(module)
            .map((folder) => external_node_path_.posix.join(folder, "go.work"))
            .find((file) => this.has(file));
    }
    /** The go.work that the module is built in. */
    async workFileOf(module) {
        const file = this.nearestWorkFile(module);
        return file !== undefined && (await this.foldersIn(file, "use")).includes(module) ? file : undefined;
    }
    #moduleOf(folder) {
        const modules = foldersUpFrom(folder).filter((each) => this.has(external_node_path_.posix.join(each, "go.mod")));
        // Older versions of Go vendor the go.mod files of dependencies too.
        return modules.findLast((module) => `${folder}/`.startsWith(external_node_path_.posix.join(module, "vendor/"))) ?? modules[0];
    }
}
function foldersUpFrom(folder) {
    const parent = external_node_path_.posix.dirname(folder);
    return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

// EXTERNAL MODULE: ./src/support/assets.ts
var assets = __webpack_require__(53230);
;// CONCATENATED MODULE: ./src/languages/go/load/helper.ts






const oldestMinor = 19;
/** The helper's binary. Its type checker is that of the Go that builds it, so each toolchain needs its own. */
async function helperFor(toolchain, context) {
    const { GOVERSION, GOHOSTOS, GOHOSTARCH } = toolchain;
    const minor = Number(/go1\.(\d+)/.exec(GOVERSION)?.[1] ?? 0);
    if (minor < oldestMinor) {
        throw new errors/* BreakwaterError */.VP(`The go command on PATH is ${GOVERSION || "too old"}. Install Go 1.${oldestMinor} or later.`);
    }
    // With the toolchain's own version in go.mod, the type checker accepts all that its compiler does.
    const files = { ...(await helperSources()), "go.mod": `module breakwater/helper\n\ngo 1.${minor}\n` };
    const name = GOHOSTOS === "windows" ? "helper.exe" : "helper";
    const key = `go-helper ${GOVERSION} ${GOHOSTOS}/${GOHOSTARCH} ${(0,hash/* sha256 */.s)(JSON.stringify(files))}`;
    const folder = await context.keptFolder(key, (kept) => context.step(`Build the Go helper with ${GOVERSION}`, async (log) => {
        const sources = await context.temporaryFolder();
        await Promise.all(Object.entries(files).map(([file, text]) => (0,promises_.writeFile)((0,external_node_path_.join)(sources, file), text)));
        await build(toolchain, sources, (0,external_node_path_.join)(kept, name), log);
    }));
    return (0,external_node_path_.join)(folder, name);
}
async function helperSources() {
    const folder = (0,assets/* assetPath */.Q)("languages", "go", "helper");
    const names = (await (0,promises_.readdir)(folder)).filter((name) => name.endsWith(".go")).sort();
    const read = async (name) => [name, await (0,promises_.readFile)((0,external_node_path_.join)(folder, name), "utf8")];
    return Object.fromEntries(await Promise.all(names.map(read)));
}
async function build(toolchain, cwd, output, log) {
    const { GOROOT, GOVERSION, GOHOSTOS, GOHOSTARCH } = toolchain;
    // The user's settings are for their module. GOFLAGS needs a value to override one saved by `go env -w`.
    const env = {
        GOROOT,
        GOOS: GOHOSTOS,
        GOARCH: GOHOSTARCH,
        GOFLAGS: "-buildvcs=false",
        GOEXPERIMENT: undefined,
        GO111MODULE: "on",
        GOTOOLCHAIN: "local",
        GOWORK: "off",
    };
    const result = await (0,support_process/* run */.eF)((0,external_node_path_.join)(GOROOT, "bin", "go"), ["build", "-ldflags=-s -w", "-o", output, "."], {
        cwd,
        env,
        log,
    });
    if (result.status !== 0) {
        const mend = `Check that the Go in ${GOROOT} is complete and that its build cache can be written.`;
        throw new errors/* BreakwaterError */.VP(`The Go helper could not be built with ${GOVERSION}. ${mend}\n${(0,support_process/* outputTail */.ci)(result)}`);
    }
}

;// CONCATENATED MODULE: ./src/languages/go/load/go-list.ts





const fields = "ImportPath,Name,Dir,Standard,DepOnly,GoFiles,CgoFiles,InvalidGoFiles,ImportMap,Module,Error";
const unavailableModule = /^go: (?!downloading|finding)(\S+@v\S+ ?.*(?:\n\t.*)*)/m;
async function listPackages(source, target, toolchain, context, log) {
    const mayEditModule = /(^|\s)--?mod=mod\b/.test(toolchain.GOFLAGS);
    const result = await goList(source, target, source.version ? ["-mod=mod"] : mayEditModule ? ["-mod=readonly"] : []);
    log(result.stderr);
    if (result.status === 0)
        return { packages: result.stdout };
    // One module that cannot be fetched can stop the whole listing, though most of the API may not depend on it.
    const problem = source.version ? undefined : unavailableModule.exec(result.stderr)?.[1];
    if (problem) {
        const bareModule = (0,external_node_path_.join)(await context.temporaryFolder(), "go.mod");
        await (0,promises_.writeFile)(bareModule, `module ${JSON.stringify(source.module)}\n\ngo 1.19\n`);
        const alone = await goList({ ...source, workspace: "off" }, target, ["-mod=readonly", `-modfile=${bareModule}`]);
        if (alone.status === 0)
            return { packages: alone.stdout, problem: problem.replace(/\s+/g, " ") };
    }
    const mend = 'Make "go list ./..." pass there, with the Go that the module asks for.';
    const cause = (0,support_process/* outputTail */.ci)({ ...result, stdout: "" });
    throw new errors/* BreakwaterError */.VP(`The packages of ${source.label} could not be listed for ${target.name}. ${mend}\n${cause}`);
}
function goList({ module, cwd, workspace, version }, { os, arch, tags }, flags) {
    // With cgo on, files that import "C" are listed even where there is no C compiler.
    const env = { GOWORK: workspace, GOOS: os, GOARCH: arch, CGO_ENABLED: "1" };
    const always = ["-e", "-deps", `-json=${fields}`, "-buildvcs=false", `-tags=${tags.join(",")}`];
    return runGo(["list", ...always, ...flags, version ? `${module}/...` : "./..."], { cwd, env });
}

;// CONCATENATED MODULE: ./src/languages/go/load/targets.ts


const defaultTarget = "linux/amd64";
function parseTargets(names) {
    return (names?.length ? names : [defaultTarget]).map(parseTarget);
}
function parseTarget(text) {
    const [, os, arch, rest = ""] = /^([a-z\d]+)\/([a-z\d]+)((?:\+[\w.]+)*)$/.exec(text.trim()) ?? [];
    if (!os || !arch) {
        const mend = 'Write GOOS/GOARCH, with any build tags after it: "windows/amd64", "linux/arm64+purego".';
        throw new errors/* BreakwaterError */.VP(`"${text}" under "targets" in the config is not a Go target. ${mend}`);
    }
    const tags = [...new Set(rest.split("+").slice(1))].sort();
    return { name: [`${os}/${arch}`, ...tags].join("+"), os, arch, tags };
}
/** `go list` takes any GOOS and GOARCH, and with a misspelt one would quietly leave files out. */
async function requireSupported({ name, os, arch }, cwd, workspace) {
    if (`${os}/${arch}` === defaultTarget)
        return;
    const { stderr } = await runGo(["build", "-n", "unsafe"], {
        cwd,
        env: { GOOS: os, GOARCH: arch, GOWORK: workspace },
    });
    if (!stderr.includes("unsupported GOOS/GOARCH"))
        return;
    throw new errors/* BreakwaterError */.VP(`Go does not know "${name}" under "targets" in the config. "go tool dist list" shows those it does.`);
}

;// CONCATENATED MODULE: ./src/languages/go/load/snapshot.ts






async function snapshotModule(source, targets, context) {
    const { module, version } = source;
    const toolchain = await toolchainIn(source.cwd, { GOWORK: source.workspace });
    const helper = await helperFor(toolchain, context);
    const snapshots = [];
    for (const target of targets) {
        await requireSupported(target, source.cwd, source.workspace);
        const api = await context.step(`Read ${source.label} for ${target.name}`, async (log) => {
            const { packages, problem } = await listPackages(source, target, toolchain, context, log);
            const api = await describe(helper, source, target, packages, context);
            return problem && api.problems ? { ...api, problems: [problem] } : api;
        });
        snapshots.push({ language: "go", project: module, target: target.name, release: { name: module, version }, api });
    }
    return snapshots;
}
async function describe(helper, source, target, packages, context) {
    const { internals, excludeScopes, excludeTypes } = context.surface;
    const { module, folder, cwd, label } = source;
    const request = { module, folder, arch: target.arch, internals, excludeScopes, excludeTypes };
    const result = await (0,support_process/* run */.eF)(helper, [], { cwd, input: JSON.stringify(request) + packages, env: { GODEBUG: undefined } });
    if (result.status === 0)
        return JSON.parse(result.stdout);
    const mend = 'Make "go build ./..." pass there. If code must be generated first, set "build" in the config.';
    throw new errors/* BreakwaterError */.VP(`The code of ${label} does not compile for ${target.name}. ${mend}\n${(0,support_process/* outputTail */.ci)(result)}`);
}
/** An empty listing compares as unchanged, so it is never handed on. */
function requirePackages(snapshots, label) {
    if (snapshots.some(({ api }) => api.packages.length > 0))
        return snapshots;
    const targets = snapshots.map(({ target }) => target).join(", ");
    const mend = 'Packages named main, below internal or excluded do not count. If build constraints leave its files out, set "targets" in the config.';
    throw new errors/* BreakwaterError */.VP(`${label} has no importable package for ${targets}. ${mend}`);
}

;// CONCATENATED MODULE: ./src/languages/go/load/workspace.ts




/** The value for GOWORK. The go command adds to go.work.sum even when told to change nothing, so it gets a copy. */
async function workspaceSetting(workFile, context) {
    if (workFile === undefined || process.env.GOWORK === "off")
        return "off";
    const home = (0,external_node_path_.dirname)(workFile);
    // A vendored workspace needs no sums, and its vendor folder is found beside go.work.
    if ((await (0,files/* readText */.yR)((0,external_node_path_.join)(home, "vendor", "modules.txt")))?.startsWith("## workspace"))
        return workFile;
    const lines = parseDirectives((await (0,files/* readText */.yR)(workFile)) ?? "").map((directive) => relocated(directive, home));
    const copy = (0,external_node_path_.join)(await context.temporaryFolder(), "go.work");
    await (0,promises_.writeFile)(copy, lines.join(""));
    await (0,promises_.writeFile)(`${copy}.sum`, (await (0,files/* readText */.yR)(`${workFile}.sum`)) ?? "");
    return copy;
}
function relocated(directive, home) {
    const { verb, args } = directive;
    const folder = folderOf(directive);
    const words = folder === undefined ? args : [...args.slice(0, -1), JSON.stringify((0,external_node_path_.resolve)(home, folder))];
    return `${verb} ${words.join(" ")}\n`;
}
/** The nearest go.work above a module's folder on disk, if it uses the module. */
async function workFileAbove(module, folder = module) {
    const file = (0,external_node_path_.join)(folder, "go.work");
    if ((await (0,files/* kindOfPath */.Bs)(file)) !== "file") {
        return (0,external_node_path_.dirname)(folder) === folder ? undefined : workFileAbove(module, (0,external_node_path_.dirname)(folder));
    }
    const directives = parseDirectives((await (0,files/* readText */.yR)(file)) ?? "");
    return directives.some(({ verb, args }) => verb === "use" && (0,external_node_path_.resolve)(folder, ...args) === module) ? file : undefined;
}

;// CONCATENATED MODULE: ./src/languages/go/load/local.ts














async function snapshotProjects(projects, checkout, context) {
    const layout = new Layout(checkout);
    // Projects may share a command, and two commands at once could write the same files.
    let lastBuild = Promise.resolve();
    const build = (0,collections/* memoize */.Bj)((command) => {
        const start = () => context.step(`Run ${command}`, (log) => (0,support_process/* runBuildCommand */.XC)(command, checkout.root, log));
        return (lastBuild = lastBuild.then(start, start));
    });
    const builds = projects.map(({ settings }) => (settings?.build ? build(settings.build) : Promise.resolve()));
    await Promise.allSettled(builds);
    return (0,p_limit/* default */.A)((0,external_node_os_.availableParallelism)()).map(projects, async (project, index) => {
        try {
            await builds[index];
            return { snapshots: await snapshotProject(project, checkout.root, layout, context) };
        }
        catch (error) {
            return { error: error instanceof Error ? error : new Error((0,errors/* messageOf */.bD)(error)) };
        }
    });
}
async function snapshotProject({ path, settings }, root, layout, context) {
    const targets = parseTargets(settings?.targets);
    const folder = external_node_path_.posix.dirname(path);
    const module = await modulePathIn((0,external_node_path_.join)(root, path), path);
    if ((0,support_text/* wildcardMatcher */.pn)(context.surface.excludeScopes.flatMap((scope) => [scope, `${scope}/*`]))(module))
        return [];
    const workFile = await layout.workFileOf(folder);
    const home = await (0,promises_.realpath)(root);
    const workspace = await workspaceSetting(workFile && (0,external_node_path_.join)(home, workFile), context);
    const source = { module, label: path, cwd: (0,external_node_path_.join)(home, folder), folder, workspace };
    return requirePackages(await snapshotModule(source, targets, context), path);
}
/** `input` is a module's folder or its go.mod. */
async function snapshotFolder(input, context) {
    const path = (0,external_node_path_.resolve)(context.cwd, input);
    const folder = (0,external_node_path_.basename)(path) === "go.mod" ? (0,external_node_path_.dirname)(path) : path;
    const module = await modulePathIn((0,external_node_path_.join)(folder, "go.mod"), (0,external_node_path_.join)(folder, "go.mod"));
    const cwd = await (0,promises_.realpath)(folder);
    const workspace = await workspaceSetting(await workFileAbove(cwd), context);
    const source = { module, label: input, cwd, folder: ".", workspace };
    return requirePackages(await snapshotModule(source, parseTargets(context.targets), context), input);
}
async function modulePathIn(file, label) {
    const text = await (0,files/* readText */.yR)(file);
    if (text === undefined)
        throw new errors/* BreakwaterError */.VP(`${label} does not exist. Name the folder of a Go module.`);
    const module = modulePathOf(parseDirectives(text));
    if (!module)
        throw new errors/* BreakwaterError */.VP(`${label} names no module. Add a line such as "module example.com/name".`);
    return module;
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;// CONCATENATED MODULE: ./src/languages/go/load/published.ts









/** Reads `go:module@version` as its importers get it: through a scratch module that requires it. */
async function snapshotPublished(input, context) {
    const [, module, wanted = "latest"] = /^go:(\w[\w.~+/-]*)(?:@(\w[\w.+/-]*))?$/.exec(input) ?? [];
    if (!module || module.includes("..")) {
        throw new errors/* BreakwaterError */.VP(`"${input}" is not a Go module and version. Write it as go:example.com/name@v1.2.3.`);
    }
    const cwd = await context.temporaryFolder();
    const writeModule = (text) => (0,promises_.writeFile)((0,external_node_path_.join)(cwd, "go.mod"), `module breakwater.invalid/scratch\n${text}\n`);
    await writeModule("go 1.17");
    const query = /^\d+\.\d+\.\d+/.test(wanted) ? `v${wanted}` : wanted;
    const { Version: version, GoVersion = "" } = await context.step(`Find ${module}@${query}`, () => resolve(module, query, cwd));
    // The go line selects the toolchain. Below 1.17 it would make go fetch the whole module graph.
    const language = Number(GoVersion.split(/\D/)[1]) >= 17 ? GoVersion : "1.17";
    await writeModule(`go ${language}\nrequire ${module} ${version}`);
    const download = await runGo(["mod", "download", `${module}@${version}`], { cwd, env: { GOWORK: "off" } });
    if (download.status !== 0)
        throw unavailable(`${module}@${version}`, (0,support_process/* outputTail */.ci)(download));
    const source = { module, version, label: input, cwd, folder: ".", workspace: "off" };
    return requirePackages(await snapshotModule(source, parseTargets(context.targets), context), input);
}
async function resolve(module, query, cwd) {
    const ask = (version) => runGo(["list", "-m", "-mod=mod", "-json", `${module}@${version}`], { cwd, env: { GOWORK: "off" } });
    const result = await ask(query);
    if (result.status === 0)
        return JSON.parse(result.stdout);
    const latest = query === "latest" ? result : await ask("latest");
    if (latest.status !== 0 && (await saysNoSuchModule(latest.stderr, module))) {
        throw new errors/* NotPublishedError */.mn(`The Go module ${module} has not been published. Check its path, GOPROXY and GOPRIVATE.`);
    }
    throw unavailable(`${module}@${query}`, (0,support_process/* outputTail */.ci)(result));
}
/** Tells a proxy's "no" from a proxy that could not be asked. */
async function saysNoSuchModule(message, module) {
    const [, listUrl] = /reading (file:\S+)\/@v\/list: (no such file|the system cannot find)/i.exec(message) ?? [];
    if (listUrl === undefined)
        return /no matching versions|\/@v\/list: (404|410)/.test(message);
    const proxy = (0,external_node_path_.join)((0,external_node_url_.fileURLToPath)(listUrl), ...module.split("/").map(() => ".."));
    return (await (0,files/* kindOfPath */.Bs)(proxy)) === "folder";
}
function unavailable(name, cause) {
    const mend = "Check the version, and that GOPROXY names a proxy that can be reached.";
    return new errors/* BreakwaterError */.VP(`The Go module ${name} could not be fetched. ${mend}\n${cause}`);
}

;// CONCATENATED MODULE: ./src/languages/go/inputs.ts

const moduleFile = /(^|\/)(go\.mod|go\.sum|vendor\/modules\.txt)$/;
const sourceFile = /(?<!_test)\.go$|\.(c|cc|cpp|cxx|h|hh|hpp|hxx|m)$/;
/** The files that can change a module's API: its own, and those of the local modules that it is built with. */
async function inputsOf(layout, module) {
    const workFile = await layout.workFileOf(module);
    const members = workFile === undefined ? [module] : await layout.foldersIn(workFile, "use");
    // Only the replacements of the main modules count, not those of their dependencies.
    const mainFiles = [...members.map((folder) => external_node_path_.posix.join(folder, "go.mod")), ...(workFile ? [workFile] : [])];
    const replacements = await Promise.all(mainFiles.filter((file) => layout.has(file)).map((file) => layout.foldersIn(file, "replace")));
    const modules = [...members, ...replacements.flat()];
    // A folder outside the tree, a submodule, a link or a generated module: the tree does not tell what is in it.
    if (!modules.every((folder) => layout.has(external_node_path_.posix.join(folder, "go.mod")))) {
        return { inputs: layout.tree.files, volatile: true };
    }
    const files = [...modules.flatMap((folder) => layout.filesOf(folder)), ...vendoredFiles(layout, workFile)];
    const inputs = files.filter((file) => sourceFile.test(file) || moduleFile.test(file));
    const workFiles = workFile === undefined ? [] : [workFile, `${workFile}.sum`].filter((file) => layout.has(file));
    return { inputs: [...new Set([...inputs, ...workFiles])].sort() };
}
function vendoredFiles(layout, workFile) {
    if (workFile === undefined)
        return [];
    const vendor = external_node_path_.posix.join(external_node_path_.posix.dirname(workFile), "vendor/");
    return layout.tree.files.filter((file) => file.startsWith(vendor));
}

;// CONCATENATED MODULE: ./src/languages/go/projects.ts





/** Folders that the go command passes over, or whose packages other modules cannot import. */
const closedFolder = /(^|\/)(testdata|vendor|internal|[._][^/]+)(\/|$)/;
const exampleFolder = /(^|\/)examples?(\/|$)/;
async function findProjects(tree, named) {
    const layout = new Layout(tree);
    if (named) {
        const modules = named.map((settings) => ({ settings, folder: folderNamedBy(settings) }));
        const own = modules.filter(({ folder }) => layout.has(external_node_path_.posix.join(folder, "go.mod")));
        return Promise.all(own.map(({ folder, settings }) => projectAt(layout, folder, settings)));
    }
    const candidates = layout.modules.filter((folder) => !closedFolder.test(folder) && !exampleFolder.test(folder));
    const projects = await Promise.all(candidates.map(async (folder) => ((await isLibrary(layout, folder)) ? [await projectAt(layout, folder)] : [])));
    return projects.flat();
}
function folderNamedBy({ path }) {
    return external_node_path_.posix.dirname(external_node_path_.posix.basename(path) === "go.mod" ? external_node_path_.posix.normalize(path) : external_node_path_.posix.join(path, "go.mod"));
}
async function projectAt(layout, folder, settings) {
    const path = external_node_path_.posix.join(folder, "go.mod");
    const name = modulePathOf(await layout.directives(path)) ?? path;
    const inputs = await inputsOf(layout, folder);
    // A build command may generate code from any file.
    return { language: "go", name, path, ...inputs, ...(settings?.build && { inputs: layout.tree.files }), settings };
}
async function isLibrary(layout, module) {
    const path = modulePathOf(await layout.directives(external_node_path_.posix.join(module, "go.mod")));
    if (path?.split("/").includes("internal"))
        return false;
    const sources = layout.filesOf(module).filter((file) => /(?<!_test)\.go$/.test(file) && !closedFolder.test(file));
    for (const files of (0,collections/* groupBy */.$z)(sources, (file) => external_node_path_.posix.dirname(file)).values()) {
        if (await isImportable(layout.tree, files))
            return true;
    }
    return false;
}
/** Whether a folder's files make a package other than main, with more in it than the imports of a tools.go. */
async function isImportable(tree, files) {
    for (const file of files) {
        const text = (await tree.read(file)) ?? "";
        const [, header = "", name] = /^((?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*)package\s+([^\s;/]+)/.exec(text) ?? [];
        if (name === "main" && !/^\/\/(go:build| \+build) /m.test(header))
            return false;
        const isIgnored = name === "main" || /^\/\/(go:build| \+build) ignore$/m.test(header);
        if (!isIgnored && (name === undefined || /(^|;)\s*(func|type|var|const)\b/m.test(text)))
            return true;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/languages/go/index.ts









const go = {
    rules: rules,
    findProjects: findProjects,
    toolchain: describeToolchain,
    snapshotProjects: (projects, checkout, _workspace, context) => snapshotProjects(projects, checkout, context),
    snapshotInput: (input, context) => (input.startsWith("go:") ? snapshotPublished : snapshotFolder)(input, context),
    list: (snapshot) => list(new Module(snapshot)),
    compare: compare,
    uncheckedIn: (snapshot) => findUnchecked([new Module(snapshot)]),
};


/***/ }),

/***/ 98030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XC: () => (/* binding */ runBuildCommand),
/* harmony export */   ci: () => (/* binding */ outputTail),
/* harmony export */   eF: () => (/* binding */ run)
/* harmony export */ });
/* unused harmony export childEnvironment */
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


/** The runner's tokens, and the files through which a step commands the runner. */
const withheld = /^(INPUT_.*|ACTIONS_.*(TOKEN|URL)|(GITHUB|GH)_(ENTERPRISE_)?TOKEN|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY))$/i;
/** The environment for a child process: ours, less what a build must not have. */
function childEnvironment(extra = {}) {
    const token = process.env.INPUT_TOKEN;
    const inherited = Object.entries(process.env).filter(([name, value]) => !withheld.test(name) && !(token && value === token));
    return { ...Object.fromEntries(inherited), ...extra };
}
/** Runs a program to its end. A failing status is the caller's to judge; only a failure to start throws. */
function run(command, args, options) {
    const { cwd, env, input, log, shell, encoding = "utf8", ifMissing = "Install it and put it on PATH." } = options;
    return new Promise((resolve, reject) => {
        const child = cross_spawn__WEBPACK_IMPORTED_MODULE_0___default()(command, args, { cwd, env: childEnvironment(env), shell, windowsHide: true });
        const output = { stdout: "", stderr: "" };
        for (const name of ["stdout", "stderr"]) {
            child[name]?.setEncoding(encoding).on("data", (text) => {
                output[name] += text;
                log?.(text);
            });
        }
        child.on("error", (error) => {
            const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === "ENOENT" ? "was not found" : `could not be started (${error.message})`;
            reject(new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`The program "${command}" ${cause}. ${ifMissing}`));
        });
        child.on("close", (status) => resolve({ status: status ?? -1, ...output }));
        // A program may exit without reading its input; its status tells the rest.
        child.stdin?.on("error", () => { }).end(input);
    });
}
/** The end of a tool's output, where it says what went wrong. */
function outputTail({ stdout, stderr }, lines = 15) {
    return `${stdout}\n${stderr}`
        .split(/\r?\n/)
        .filter((line) => line.trim())
        .slice(-lines)
        .join("\n");
}
/** Runs the `build` command of a project's settings. */
async function runBuildCommand(command, root, log) {
    const result = await run(command, [], { cwd: root, shell: true, log });
    if (result.status !== 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`The build command "${command}" ended with status ${result.status}. Mend the build, or "build" in the config.\n${outputTail(result)}`);
    }
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
