export const id = 3279;
export const ids = [3279];
export const modules = {

/***/ 90231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ overlap)
/* harmony export */ });
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35649);

/** Whether one call may suit both overloads, so that their order matters. In doubt it may. */
function overlap(table, first, second) {
    const [left, right] = [table.parametersOf(first), table.parametersOf(second)];
    const required = Math.max(...[left, right].map((list) => list.filter((it) => !it.optional && !it.rest).length));
    for (let index = 0; index < required; index++) {
        const [ours, theirs] = [left, right].map((list) => {
            const parameter = list[index] ?? list.find(({ rest }) => rest);
            return parameter
                ? [...table.variants(table.argumentType(parameter)), ...(parameter.optional ? [_types_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedType */ .LY] : [])]
                : [];
        });
        if (!ours?.some((one) => theirs?.some((other) => mayShareValue(table, one, other))))
            return false;
    }
    return true;
}
const primitives = new Set(["string", "number", "bigint", "boolean", "symbol", "null", "undefined"]);
function mayShareValue(table, left, right) {
    if (left.kind === "literal" && right.kind === "literal")
        return left.text === right.text;
    if (left.kind === "named" && right.kind === "named" && left.member && right.member)
        return left.member === right.member;
    const [one, other] = [sortOf(table, left), sortOf(table, right)];
    return one === undefined || other === undefined || one === other;
}
/** A primitive's name, `object`, or undefined where it may be either. */
function sortOf(table, type) {
    if (type.kind === "keyword")
        return primitives.has(type.name) || type.name === "object" ? type.name : undefined;
    if (type.kind === "array" || type.kind === "tuple")
        return "object";
    const shape = table.shapeOf(type);
    if (!shape)
        return (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .primitiveOf */ .ZZ)(type);
    // A string has a length and can be iterated over.
    const suitsPrimitive = shape.members.every(({ name }) => /^(length|toString|valueOf|\[.*)$/.test(name));
    return suitsPrimitive && shape.calls.length + shape.constructs.length === 0 ? undefined : "object";
}


/***/ }),

/***/ 54068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ Table)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58658);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35649);


/** Alias chains and inheritance are never this long, except in code that does not compile. */
const deepest = 50;
/** Looks up and unfolds declarations. */
class Table {
    #declarations;
    #homes = new Map();
    constructor(...views) {
        this.#declarations = new Map(views.flatMap((view) => Object.entries(view.declarations)));
        for (const item of views.flatMap((view) => view.exports)) {
            for (const meaning of [item.type, item.value]) {
                if (meaning && !this.#homes.has(meaning.ref))
                    this.#homes.set(meaning.ref, item);
            }
        }
    }
    get(ref) {
        const declaration = this.#declarations.get(ref);
        if (!declaration)
            throw new Error(`The snapshot lacks the declaration ${ref}.`);
        return declaration;
    }
    /** The export under which a declaration is listed and reported. */
    home(ref) {
        return this.#homes.get(ref);
    }
    /** Consumers can reach it, but cannot name it. */
    isHidden(ref) {
        return !this.#homes.has(ref) && this.get(ref).from === undefined;
    }
    mentions = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((ref) => (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .refsIn */ .A5)((0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .typesIn */ .XT)(this.get(ref))));
    /** The refs, and all that they lead to through declarations that pass `through`. */
    reach(refs, through = () => true) {
        const reached = new Set(refs);
        for (const ref of reached)
            if (through(ref))
                for (const next of this.mentions(ref))
                    reached.add(next);
        return reached;
    }
    argumentsOf(type) {
        return [...(0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .bind */ .oI)(this.get(type.ref).typeParameters, type.args).values()];
    }
    instantiate(type) {
        return (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .substitution */ .Wy)((0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .bind */ .oI)(this.get(type.ref).typeParameters, type.args));
    }
    /** What an alias, a `typeof` or a computed type stands for; undefined for any other type. */
    unfold(type) {
        if (type.kind === "computed")
            return type.resolved;
        if (type.kind !== "named")
            return undefined;
        const { form, body } = this.get(type.ref);
        if (form === "class" || form === "interface" || form === "enum")
            return undefined;
        const isOpaque = body.kind === "keyword" && (body.name === "unread" || body.name === "unique symbol");
        if (isOpaque)
            return undefined;
        const unfolded = this.#unfolded.get(type) ?? this.instantiate(type)(body);
        this.#unfolded.set(type, unfolded);
        return unfolded;
    }
    #unfolded = new WeakMap();
    resolve(type) {
        let current = type;
        for (let depth = 0, next; depth < deepest && (next = this.unfold(current)); depth++)
            current = next;
        return current;
    }
    /** The names that a type goes by: its own, and those that it is an alias for. */
    namesOf(type) {
        const names = [];
        for (let next = type; next && names.length < deepest; next = this.unfold(next)) {
            if (next.kind === "named")
                names.push(next);
        }
        return names;
    }
    /** The members of a union, through every alias. */
    variants(type, depth = 0) {
        const resolved = this.resolve(type);
        if (resolved.kind !== "union" || depth > deepest)
            return [resolved];
        return (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .variantsOf */ .IM)(resolved).flatMap((variant) => this.variants(variant, depth + 1));
    }
    #shapes = new WeakMap();
    /** The type as one object, where it is one. */
    shapeOf(type, depth = 0) {
        if (!this.#shapes.has(type))
            this.#shapes.set(type, this.#flatten(type, depth));
        return this.#shapes.get(type);
    }
    /** The names of an object type's members, whatever its type arguments; undefined where they depend on those. */
    memberNames(type) {
        const isDeclared = type.kind === "named" && /^(class|interface)$/.test(this.get(type.ref).form);
        return isDeclared ? this.#declaredNames(type.ref) : type.kind === "object" ? namesIn(type) : undefined;
    }
    #declaredNames = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((ref) => {
        const shape = this.shapeOf((0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .named */ .KT)(ref, this.get(ref).typeParameters.map(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .variable */ .bv)));
        return shape?.bases.length === 0 ? namesIn(shape) : undefined;
    });
    #flatten(type, depth) {
        if (depth > deepest)
            return undefined;
        if (type.kind === "object")
            return { ...type, bases: [], absorbed: [] };
        if (type.kind === "computed")
            return this.shapeOf(type.resolved, depth + 1);
        if (type.kind === "intersection") {
            const parts = type.types.map((part) => this.#asBase(part, depth));
            return parts.every((part) => part !== undefined) ? merge(parts, intersectMembers) : undefined;
        }
        if (type.kind !== "named")
            return undefined;
        const { form, body, bases } = this.get(type.ref);
        if (form === "enum")
            return undefined;
        const instantiate = this.instantiate(type);
        const content = instantiate(body);
        const own = content.kind === "named" ? this.#asBase(content, depth) : this.shapeOf(content, depth + 1);
        if (!own || bases.length === 0)
            return own;
        const inherited = bases.map(instantiate).map((base) => this.#asBase(base, depth) ?? opaqueBase(base));
        return merge([own, ...inherited], (nearer) => nearer);
    }
    #asBase(type, depth) {
        const shape = this.shapeOf(type, depth + 1);
        if (!shape || type.kind !== "named")
            return shape;
        if (this.isHidden(type.ref))
            return { ...shape, absorbed: [type.ref, ...shape.absorbed] };
        return { ...shape, members: shape.members.map((member) => ({ ...member, via: type })), bases: [type] };
    }
    /** Every class and interface that the type extends, however far up. */
    ancestors(type, depth = 0) {
        if (depth > deepest)
            return [];
        return this.get(type.ref)
            .bases.map((base) => this.resolve(this.instantiate(type)(base)))
            .flatMap((base) => (base.kind === "intersection" ? base.types : [base]))
            .flatMap((base) => (base.kind === "named" ? [base, ...this.ancestors(base, depth + 1)] : []));
    }
    /** The parameters, with a rest parameter of tuple type spread out. */
    parametersOf({ parameters }) {
        return parameters.flatMap((parameter) => {
            const type = parameter.rest && this.resolve(parameter.type);
            return type && type.kind === "tuple" ? type.elements : [parameter];
        });
    }
    /** A rest that other parameters follow, written out once for each place that `other` leaves it. */
    spreadOver(list, other) {
        const index = list.slice(0, -1).findIndex(({ rest }) => rest);
        const rest = list[index];
        if (!rest || other.slice(0, -1).some((it) => it.rest))
            return list;
        const places = Array.from({ length: other.length - list.length + 1 }, () => ({
            name: rest.name,
            type: this.argumentType(rest),
        }));
        return list.toSpliced(index, 1, ...places);
    }
    /** What a parameter takes at one position: for a rest parameter, its element. */
    argumentType({ type, rest }) {
        const list = rest && this.resolve(type);
        if (!list)
            return type;
        if (list.kind === "array")
            return list.element;
        if (list.kind === "keyword")
            return list;
        if (list.kind === "tuple")
            return (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .unionOf */ .Z6)(list.elements.map((element) => this.argumentType(element)));
        return { kind: "operation", operator: "index", operands: [list, (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .keyword */ .Si)("number")], binds: [], texts: [] };
    }
}
function namesIn({ members }) {
    return members
        .map(({ name }) => name)
        .sort()
        .join();
}
function opaqueBase(base) {
    return { members: [], calls: [], constructs: [], bases: [base], absorbed: [] };
}
function merge(shapes, combine) {
    const members = new Map();
    for (const member of shapes.flatMap((shape) => shape.members)) {
        const first = members.get(member.name);
        members.set(member.name, first ? combine(first, member) : member);
    }
    return {
        members: [...members.values()],
        calls: shapes.flatMap((shape) => shape.calls),
        constructs: shapes.flatMap((shape) => shape.constructs),
        bases: shapes.flatMap((shape) => shape.bases),
        absorbed: shapes.flatMap((shape) => shape.absorbed),
    };
}
function intersectMembers(first, second) {
    // Of a dependency's member only the name may be known, and then the other part is all there is to compare.
    const [known, ...others] = [first.type, second.type].filter((type) => !(0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .isKeyword */ .wb)(type, "unread"));
    const isRepeat = others.length === 0 || JSON.stringify(first.type) === JSON.stringify(second.type);
    return {
        ...first,
        type: isRepeat ? (known ?? first.type) : { kind: "intersection", types: [first.type, second.type] },
        optional: (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(first.optional && second.optional),
        readonly: (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(first.readonly && second.readonly),
        via: second.via && first.via,
    };
}


/***/ }),

/***/ 35649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $j: () => (/* binding */ thisType),
/* harmony export */   A5: () => (/* binding */ refsIn),
/* harmony export */   Fe: () => (/* binding */ mapTypeParameters),
/* harmony export */   IM: () => (/* binding */ variantsOf),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   L5: () => (/* binding */ unknown),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   LY: () => (/* binding */ undefinedType),
/* harmony export */   MQ: () => (/* binding */ operation),
/* harmony export */   N2: () => (/* binding */ mapSignature),
/* harmony export */   Si: () => (/* binding */ keyword),
/* harmony export */   Wy: () => (/* binding */ substitution),
/* harmony export */   XT: () => (/* binding */ typesIn),
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   YR: () => (/* binding */ visit),
/* harmony export */   YZ: () => (/* binding */ isValueForm),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   ZZ: () => (/* binding */ primitiveOf),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   g4: () => (/* binding */ mapShape),
/* harmony export */   gy: () => (/* binding */ unread),
/* harmony export */   oI: () => (/* binding */ bind),
/* harmony export */   r$: () => (/* binding */ withoutUndefined),
/* harmony export */   wb: () => (/* binding */ isKeyword)
/* harmony export */ });
/* unused harmony export mapChildren */
const keyword = (name) => ({ kind: "keyword", name });
const literal = (text) => ({ kind: "literal", text });
const named = (ref, args = []) => ({ kind: "named", ref, args });
const variable = ({ id, name }) => ({ kind: "variable", id, name });
const objectOf = (shape) => ({
    kind: "object",
    members: shape.members ?? [],
    calls: shape.calls ?? [],
    constructs: shape.constructs ?? [],
});
const unknown = keyword("unknown");
const undefinedType = keyword("undefined");
/** Stands for a dependency's detail that was left unread. It equals nothing, itself included. */
const unread = keyword("unread");
const thisType = { kind: "variable", id: 0, name: "this" };
function operation(operator, operands, { binds = [], texts = [] } = {}) {
    return { kind: "operation", operator, operands, binds, texts };
}
function unionOf(types) {
    const flat = types.flatMap(variantsOf);
    return flat.length > 1 ? { kind: "union", types: flat } : (flat[0] ?? keyword("never"));
}
function variantsOf(type) {
    return type.kind === "union" ? type.types.flatMap(variantsOf) : [type];
}
function isKeyword(type, ...names) {
    return type.kind === "keyword" && names.includes(type.name);
}
function withoutUndefined(type) {
    const rest = variantsOf(type).filter((variant) => !isKeyword(variant, "undefined"));
    return type.kind === "union" ? unionOf(rest) : type;
}
/** The keyword that a literal, or a template, belongs to. */
function primitiveOf(type) {
    if (type.kind === "operation")
        return type.operator === "template" ? "string" : undefined;
    if (type.kind !== "literal")
        return undefined;
    if (type.text.startsWith('"'))
        return "string";
    if (type.text === "true" || type.text === "false")
        return "boolean";
    return type.text.endsWith("n") ? "bigint" : "number";
}
function isValueForm(form) {
    return form === "function" || form === "const" || form === "statics" || form === "members";
}
/** For the model's flags, which are true or absent. */
function flag(condition) {
    return condition ? true : undefined;
}
/** A copy with `change` applied to each type directly inside. */
function mapChildren(type, change) {
    switch (type.kind) {
        case "keyword":
        case "literal":
        case "variable":
            return type;
        case "named":
        case "unresolved":
            return { ...type, args: type.args.map(change) };
        case "union":
        case "intersection":
            return { ...type, types: type.types.map(change) };
        case "array":
            return { ...type, element: change(type.element) };
        case "tuple":
            return { ...type, elements: type.elements.map((element) => ({ ...element, type: change(element.type) })) };
        case "computed":
            return { ...type, written: change(type.written), resolved: change(type.resolved) };
        case "operation":
            return { ...type, operands: type.operands.map(change), binds: mapTypeParameters(type.binds, change) };
        case "object":
            return mapShape(type, change);
    }
}
function mapShape(shape, change) {
    return {
        ...shape,
        members: shape.members.map((member) => ({
            ...member,
            type: change(member.type),
            accepts: member.accepts && change(member.accepts),
        })),
        calls: shape.calls.map((signature) => mapSignature(signature, change)),
        constructs: shape.constructs.map((signature) => mapSignature(signature, change)),
    };
}
function mapSignature(signature, change) {
    const { guard } = signature;
    return {
        ...signature,
        typeParameters: mapTypeParameters(signature.typeParameters, change),
        this: signature.this && change(signature.this),
        parameters: signature.parameters.map((parameter) => ({ ...parameter, type: change(parameter.type) })),
        returns: change(signature.returns),
        guard: guard?.type ? { ...guard, type: change(guard.type) } : guard,
    };
}
function mapTypeParameters(parameters, change) {
    return parameters.map((parameter) => ({
        ...parameter,
        constraint: parameter.constraint && change(parameter.constraint),
        default: parameter.default && change(parameter.default),
    }));
}
function childrenOf(type) {
    const children = [];
    mapChildren(type, (child) => {
        children.push(child);
        return child;
    });
    return children;
}
/** Calls `see` with the type and all that is written inside it. */
function visit(type, see) {
    see(type);
    for (const child of childrenOf(type))
        visit(child, see);
}
function refsIn(types) {
    const refs = new Set();
    for (const type of types)
        visit(type, (part) => part.kind === "named" && refs.add(part.ref));
    return refs;
}
function typesIn({ body, bases, typeParameters }) {
    return [
        body,
        ...bases,
        ...typeParameters.flatMap((parameter) => [parameter.constraint ?? [], parameter.default ?? []].flat()),
    ];
}
const variableHolders = new WeakMap();
function hasVariables(type) {
    if (type.kind === "keyword" || type.kind === "literal" || type.kind === "variable")
        return type.kind === "variable";
    const known = variableHolders.get(type) ?? childrenOf(type).some(hasVariables);
    variableHolders.set(type, known);
    return known;
}
/** Replaces variables, by id. A part without any stays the same object, and keeps what is cached about it. */
function substitution(bindings) {
    if (bindings.size === 0)
        return (type) => type;
    const change = (type) => type.kind === "variable" ? (bindings.get(type.id) ?? type) : hasVariables(type) ? mapChildren(type, change) : type;
    return change;
}
/** One argument for each parameter: defaults stand in for those left out. */
function bind(parameters, args) {
    const bindings = new Map();
    parameters.forEach((parameter, index) => {
        bindings.set(parameter.id, args[index] ?? substitution(bindings)(parameter.default ?? unknown));
    });
    return bindings;
}


/***/ }),

/***/ 9942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ compareApis),
  k: () => (/* binding */ uncheckedIn)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/typescript/listing/listing.ts
var listing_listing = __webpack_require__(97696);
// EXTERNAL MODULE: ./src/languages/typescript/rules/entry-points.ts
var entry_points = __webpack_require__(62467);
// EXTERNAL MODULE: ./src/languages/typescript/rules/index.ts
var rules = __webpack_require__(34747);
;// CONCATENATED MODULE: ./src/languages/typescript/compare/finding.ts


function findingOf(row, lines) {
    const { rule, kind, severity, site, others = [] } = row;
    const { scope, symbol, at } = site;
    const shown = site.show();
    const info = rules/* rules */.a.find(({ id }) => id === rule);
    const isRegraded = severity !== info?.severity;
    const nameOf = (other) => (other.scope === scope ? other.symbol : `${other.symbol} in ${other.scope}`);
    const also = (0,collections/* unique */.Am)(others.map((hit) => nameOf(hit.site))).filter((name) => name !== symbol);
    const more = also.length > 3 ? ` and ${also.length - 3} more` : "";
    return {
        rule,
        kind,
        scope,
        symbol,
        id: `${scope}:${symbol}`,
        subject: [site.subject ?? [], ...site.steps].flat().join(", ") || undefined,
        message: also.length > 0 ? `${row.message} The same goes for ${also.slice(0, 3).join(", ")}${more}.` : row.message,
        before: shown.old,
        after: shown.next,
        location: at && { path: at.path, line: at.line },
        ...(isRegraded && {
            severity,
            breaks: severity === "compatible" ? [] : info?.breaks.length ? info.breaks : ["source"],
        }),
        ...(isRegraded &&
            info?.severity === "compatible" && {
            advice: "Consumers supply values of this type. Leave it as it was, and add a new type beside it.",
        }),
        ...lines,
    };
}

// EXTERNAL MODULE: ./src/languages/typescript/compare/flow.ts
var compare_flow = __webpack_require__(19655);
;// CONCATENATED MODULE: ./src/languages/typescript/compare/site.ts

function step(site, label, flow = (0,compare_flow/* asWhole */.UX)(site.flow)) {
    return {
        ...site,
        steps: [...site.steps, label],
        flow,
        isAssigned: false,
        isMethod: false,
        classArguments: undefined,
        showSignatures: undefined,
    };
}
/** Moves to a member or signature that is declared at these places. */
function declaredAt(site, name, old, next) {
    const key = (old ?? next) && `${name} ${JSON.stringify([old, next])}`;
    const [owner, place] = next ? [site.owners?.next, next] : [site.owners?.old, old];
    const isBelow = owner && place?.path === owner.path && place.line >= owner.line;
    const linesFromOwner = site.linesFromOwner ?? (isBelow ? place.line - owner.line : 1e6);
    return {
        ...site,
        linesFromOwner,
        at: next ?? old ?? site.at,
        origin: key ? { key, depth: site.steps.length } : site.origin,
    };
}
const excuseFor = ({ unstable }) => `It is marked @${unstable}, so it promises nothing.`;
function judge(rules, pair, site) {
    const words = site.steps.length > 0 ? site.steps.toReversed().join(" of ") : site.noun;
    const what = words.charAt(0).toUpperCase() + words.slice(1);
    return rules.flatMap((rule) => {
        const verdict = rule.check(pair, what);
        if (!verdict)
            return [];
        const { message, severity = rule.severity } = typeof verdict === "string" ? { message: verdict } : verdict;
        const kind = site.steps.length > 0 ? "changed" : (rule.kind ?? "changed");
        const hit = { rule: rule.id, kind, severity, message, site };
        if (!site.unstable || severity === "compatible")
            return hit;
        return { ...hit, severity: "compatible", ifStable: severity, message: `${message} ${excuseFor(site)}` };
    });
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/entry-points.ts






function compareEntryPoints(old, next, listings) {
    const siteAt = (scope, shown, at) => {
        return {
            scope,
            symbol: scope,
            refs: {},
            noun: `the entry point "${scope}"`,
            steps: [],
            flow: compare_flow/* output */.CG,
            at,
            show: () => shown,
        };
    };
    const patterns = (api) => new Set(api.entryPoints.map(({ pattern }) => pattern));
    const [oldPatterns, newPatterns] = [patterns(old), patterns(next)];
    // A whole pattern that comes, goes or loses a condition is one row.
    const groups = (0,collections/* groupBy */.$z)((0,collections/* pairUp */.OM)(old.entryPoints, next.entryPoints, [({ subpath }) => subpath]), (pair) => {
        const { pattern, subpath } = pair.old ?? pair.new;
        const isAlone = (!pair.old || !pair.new) && oldPatterns.has(pattern) && newPatterns.has(pattern);
        return JSON.stringify([isAlone ? subpath : (pattern ?? subpath), pair.old?.conditions, pair.new?.conditions]);
    });
    const rows = [...groups.values()].flatMap((group) => {
        const [{ old: before, new: after }] = group;
        const { pattern, subpath } = before ?? after;
        const scope = group.length > 1 ? (pattern ?? subpath) : subpath;
        const show = (entry) => entry && `"${scope}": ${entry.conditions.join(", ")}`;
        const linesOf = (entries, api, listing) => {
            const scopes = new Set(before && after ? [] : entries.map((entry) => entry.subpath));
            const inside = scopes.size > 0 ? listing.linesOf(api.views[0]).filter((line) => scopes.has(line.export?.scope ?? "")) : [];
            return (0,collections/* unique */.Am)([...entries.map(listing_listing/* entryPointLine */.Tj), ...inside.map(({ text }) => text)]);
        };
        return judge(entry_points/* entryPointRules */.q, { old: before, next: after }, siteAt(scope, { old: show(before), next: show(after) }, (after ?? before)?.at)).map((hit) => findingOf(hit, {
            oldLines: linesOf(group.flatMap((pair) => pair.old ?? []), old, listings.old),
            newLines: linesOf(group.flatMap((pair) => pair.new ?? []), next, listings.next),
        }));
    });
    const state = ({ open }) => (open ? "no exports map" : "an exports map");
    const site = { ...siteAt(".", { old: state(old), next: state(next) }, next.entryPoints[0]?.at), symbol: "exports" };
    const lines = { oldLines: old.open ? [listing_listing/* openLine */.TY] : [], newLines: next.open ? [listing_listing/* openLine */.TY] : [] };
    return [...rows, ...judge(entry_points/* packageRules */.S, { old, next }, site).map((hit) => findingOf(hit, lines))];
}

// EXTERNAL MODULE: ./src/languages/typescript/api/table.ts
var table = __webpack_require__(54068);
// EXTERNAL MODULE: ./src/languages/typescript/api/types.ts
var api_types = __webpack_require__(35649);
;// CONCATENATED MODULE: ./src/languages/typescript/compare/pairing.ts


const newMark = "new ";
/** The same view under refs that the old side does not use, so that one table can hold both. */
function asNewSide(view) {
    const marked = JSON.parse(JSON.stringify(view).replaceAll('"ref":"', `"ref":"${newMark}`));
    const declarations = Object.entries(marked.declarations).map(([ref, declaration]) => [newMark + ref, declaration]);
    return { ...marked, declarations: Object.fromEntries(declarations) };
}
const unmarked = (ref) => (ref.startsWith(newMark) ? ref.slice(newMark.length) : ref);
const exportKey = ({ scope, name }) => `${scope} ${name}`;
/** Both sides' declarations, and which of them are one and the same to consumers. */
class Pairing {
    old;
    next;
    table;
    /** The constraints of the variables that `fresh` made. */
    constraints = new Map();
    #counterparts = new Map();
    #variables = 0;
    constructor(old, next) {
        this.old = old;
        this.next = next;
        this.table = new table/* Table */.X(old, next);
        const exports = new Map(next.exports.map((item) => [exportKey(item), item]));
        for (const before of old.exports) {
            const after = exports.get(exportKey(before));
            for (const meaning of ["type", "value"]) {
                const [left, right] = [before[meaning]?.ref, after?.[meaning]?.ref];
                if (left && right)
                    this.#link(left, right).#link(right, left);
            }
        }
        this.#linkRenamedClasses();
    }
    /** A class lives on under a new name where its old one is kept as an alias. */
    #linkRenamedClasses() {
        for (const [ref, counterparts] of [...this.#counterparts]) {
            if (ref.startsWith(newMark) || this.table.get(ref).form !== "class")
                continue;
            for (const { form, body } of [...counterparts].map((it) => this.table.get(it))) {
                const isRenamed = form === "alias" && body.kind === "named" && this.isUnpaired(body.ref);
                if (isRenamed && this.table.get(body.ref).form === "class")
                    this.#link(ref, body.ref).#link(body.ref, ref);
            }
        }
    }
    /** An old enum whose name now stands for its plain values. */
    isDissolved(ref) {
        const isEnum = (it) => this.table.get(it).form === "enum";
        const successors = ref.startsWith(newMark) ? [] : [...(this.#counterparts.get(ref) ?? [])];
        return isEnum(ref) && successors.length > 0 && !successors.some(isEnum);
    }
    #link(from, to) {
        this.#counterparts.set(from, (this.#counterparts.get(from) ?? new Set()).add(to));
        return this;
    }
    /** They have one public name, so whatever changed between them is reported there and not at their users. */
    correspond(left, right) {
        if (left === right || this.#counterparts.get(left)?.has(right))
            return true;
        const [one, other] = [this.table.get(left), this.table.get(right)];
        return one.from !== undefined && one.from === other.from && this.#sameName(left, right);
    }
    /** The package's own, and not exported on both sides. */
    isUnpaired(ref) {
        return this.table.get(ref).from === undefined && !this.#counterparts.has(ref);
    }
    /** They are likely one unexported type before and after. */
    areNamesakes(left, right) {
        return (this.#sameName(left, right) &&
            this.isUnpaired(left) &&
            this.isUnpaired(right) &&
            left.startsWith(newMark) !== right.startsWith(newMark) &&
            this.table.get(left).typeParameters.length === this.table.get(right).typeParameters.length);
    }
    #sameName(left, right) {
        const [one, other] = [this.table.get(left), this.table.get(right)];
        return one.name === other.name && (0,api_types/* isValueForm */.YZ)(one.form) === (0,api_types/* isValueForm */.YZ)(other.form);
    }
    /** Only its own values fit it, and it still has its name on the other side, so no other type takes its place. */
    isIrreplaceable({ ref }) {
        const { nominal, form, body, from } = this.table.get(ref);
        const isNominal = nominal ?? (form === "enum" || (body.kind === "keyword" && body.name === "unique symbol"));
        return isNominal && (this.#counterparts.has(ref) || from !== undefined);
    }
    /** What the type extends on either side, since a base may be made out of members that the type had all along. */
    ancestors(type) {
        const refs = [type.ref, ...(this.#counterparts.get(type.ref) ?? [])];
        return refs.flatMap((ref) => this.table.ancestors({ ...type, ref }));
    }
    /** A variable that neither side uses. */
    fresh(parameter) {
        return (0,api_types/* variable */.bv)({ ...parameter, id: --this.#variables });
    }
    /** Puts the same fresh variables in place of two lists of type parameters. The first list's constraints hold. */
    align(left, right) {
        const bindings = [new Map(), new Map()];
        left.forEach((parameter, index) => {
            const partner = right[index];
            const shared = this.fresh(parameter);
            bindings[0].set(parameter.id, shared);
            if (partner)
                bindings[1].set(partner.id, { ...shared, name: partner.name });
        });
        for (const { id, constraint } of left) {
            const shared = bindings[0].get(id);
            if (constraint && shared?.kind === "variable")
                this.constraints.set(shared.id, (0,api_types/* substitution */.Wy)(bindings[0])(constraint));
        }
        return bindings;
    }
    alignSignatures(left, right) {
        if (left.typeParameters.length === 0)
            return [left, right];
        const [ours, theirs] = this.align(left.typeParameters, right.typeParameters);
        return [(0,api_types/* mapSignature */.N2)(left, (0,api_types/* substitution */.Wy)(ours)), (0,api_types/* mapSignature */.N2)(right, (0,api_types/* substitution */.Wy)(theirs))];
    }
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/evidence.ts


/** The lines of one side that the other lacks, by what they show. */
class ChangedLines {
    all;
    byRef;
    byExport;
    byIncluded = new Map();
    constructor(own, other) {
        this.all = own.listing.linesOf(own.view).filter(({ text }) => !other.listing.has(other.view, text));
        this.byRef = (0,collections/* groupBy */.$z)(this.all, ({ ref }) => ref);
        this.byExport = (0,collections/* groupBy */.$z)(this.all, (line) => line.export && exportKey(line.export));
        const included = this.all.flatMap((line) => [...line.includes].map((ref) => ({ ref, line })));
        for (const [ref, group] of (0,collections/* groupBy */.$z)(included, (it) => it.ref))
            this.byIncluded.set(ref, group.map(({ line }) => line));
    }
}
/** Finds the listings' lines that show a change. */
class Evidence {
    table;
    shown;
    #changed;
    constructor(table, shown) {
        this.table = table;
        this.shown = shown;
        this.#changed = { old: new ChangedLines(shown.old, shown.next), next: new ChangedLines(shown.next, shown.old) };
    }
    /** The nearest changed lines: those of the member, or else of its declaration, or else of what that is built from. */
    linesFor(sites) {
        const texts = sites.flatMap((site) => {
            for (const find of [this.#atSite, this.#atDeclaration, this.#beneath]) {
                const found = ["old", "next"].flatMap((side) => find(site, side, this.#changed[side]));
                if (found.length > 0)
                    return found.map(({ text }) => text);
            }
            return [];
        });
        const show = ({ listing, view }) => (0,collections/* unique */.Am)(texts.flatMap((text) => listing.show(view, text)));
        return { oldLines: show(this.shown.old), newLines: show(this.shown.next) };
    }
    #atSite = (site, side, changed) => {
        const item = site.exports?.[side];
        if (site.isWhole && item) {
            const isOneSided = !site.exports?.old || !site.exports.next;
            const own = changed.byExport.get(exportKey(item)) ?? [];
            const isInside = ({ export: other }) => other?.scope === item.scope && other.name.startsWith(`${item.name}.`);
            if (isOneSided)
                return [...own, ...(item.namespace ? changed.all.filter(isInside) : [])];
            return own.filter(({ member }) => member === undefined || member.endsWith("()"));
        }
        const ref = unmarked(site.refs[side] ?? "");
        const including = changed.byIncluded.get(ref) ?? [];
        const own = (changed.byRef.get(ref) ?? []).filter(({ member }) => member === site.member);
        const inherited = including.filter(({ member }) => member === site.member);
        return own.length > 0 ? own : inherited.length > 0 ? inherited : including;
    };
    #atDeclaration = (site, side, changed) => {
        const item = site.exports?.[side];
        return [
            ...(changed.byRef.get(unmarked(site.refs[side] ?? "")) ?? []),
            ...((item && changed.byExport.get(exportKey(item))) ?? []),
        ];
    };
    #beneath = (site, side, changed) => {
        const refs = [...this.table.reach([site.refs[side] ?? []].flat())].map(unmarked);
        return refs.flatMap((ref) => [...(changed.byRef.get(ref) ?? []), ...(changed.byIncluded.get(ref) ?? [])]);
    };
}

// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
;// CONCATENATED MODULE: ./src/languages/typescript/compare/merging.ts


const gravity = ({ severity }) => change/* severities */.g.length - change/* severities */.g.indexOf(severity);
/** Leaves one row for each change in the source, however many symbols it shows in. */
function mergeHits(hits) {
    const gravest = new Map();
    for (const hit of hits.filter(({ site }) => !site.follows)) {
        const told = gravity({ ...hit, severity: (hit.site.exports && hit.ifStable) ?? hit.severity });
        for (const ref of [hit.site.refs.old ?? [], hit.site.refs.next ?? []].flat())
            gravest.set(ref, Math.max(gravest.get(ref) ?? 0, told));
    }
    // A computed type follows its sources without a row of its own, unless the change is graver there.
    const isTold = (hit) => [...(hit.site.follows ?? [])].some((ref) => (gravest.get(ref) ?? 0) >= gravity(hit));
    const keyOf = ({ rule, site }) => site.origin && [familyOf(rule), site.origin.key, ...stepsOf(rule, site.steps.slice(site.origin.depth))].join("\n");
    const groups = (0,collections/* groupBy */.$z)(hits.filter((hit) => !isTold(hit)), (hit) => keyOf(hit) ?? hit);
    return [...groups.values()].map((group) => {
        const worst = group.reduce((left, right) => (gravity(right) > gravity(left) ? right : left));
        const distance = ({ site }) => (site.steps.length + (site.follows ? 100 : 0)) * 1e7 + (site.linesFromOwner ?? 0);
        const nearest = group.reduce((left, right) => (distance(right) < distance(left) ? right : left));
        const row = nearest.rule === worst.rule ? { ...nearest, severity: worst.severity } : worst;
        return { ...row, others: group.filter(({ site }) => site !== row.site) };
    });
}
/** One change may fall under different rules, as its users pass values one way or the other. */
function familyOf(rule) {
    return rule.replace(/required-/, "").replace(/(input|output)-(narrowed|widened)/, "type-changed");
}
/** One undecided part of a parameter or result is enough to send a person to read all of it. */
function stepsOf(rule, steps) {
    return rule === "ts/type-undecided" ? steps.slice(0, 1) : steps;
}

// EXTERNAL MODULE: ./src/languages/typescript/rules/exports.ts
var rules_exports = __webpack_require__(34076);
// EXTERNAL MODULE: ./src/languages/typescript/listing/declarations.ts
var declarations = __webpack_require__(99983);
// EXTERNAL MODULE: ./src/languages/typescript/rules/members.ts
var rules_members = __webpack_require__(91512);
// EXTERNAL MODULE: ./src/languages/typescript/api/overlap.ts
var overlap = __webpack_require__(90231);
// EXTERNAL MODULE: ./src/languages/typescript/rules/signatures.ts
var signatures = __webpack_require__(68940);
;// CONCATENATED MODULE: ./src/languages/typescript/compare/overload-matching.ts



const mostCalls = 24;
/** With more overloads than this left over on a side, the list was rewritten, and likeness says nothing. */
const mostGuesses = 3;
/** Finds the new signature that each old one became. */
class OverloadMatcher {
    walk;
    old;
    next;
    partners = new Map();
    #free;
    constructor(walk, old, next) {
        this.walk = walk;
        this.old = old;
        this.next = next;
        this.#free = new Set(next);
        if (old.length === 1 && next.length === 1) {
            this.#pairBy(() => 1);
            return;
        }
        this.#pairBy((before, after) => Number(walk.byName.sameSignatures(before, after, false)));
        this.#pairBy((before, after) => this.#coverage(before).get(after) === compare_flow/* yes */.EZ ? 1 + likeness(walk, before, after) : 0);
        const open = old.filter((before) => !this.partners.has(before));
        const lost = open.filter((before) => this.fateOf(before).isServed !== compare_flow/* yes */.EZ && !this.fateOf(before).isSplit);
        // One that surely refuses its calls is not its successor while another may take them.
        const mayBe = (before, after) => lost.includes(before) && this.#coverage(before).get(after) === this.fateOf(before).isServed;
        // Where the list kept its shape, each overload is still where it was.
        if (sameLayouts(open, [...this.#free])) {
            const free = [...this.#free];
            this.#pairBy((before, after) => Number(mayBe(before, after) && open.indexOf(before) === free.indexOf(after) && likeness(walk, before, after) > 0.5));
        }
        if (lost.length > mostGuesses && lost.length !== this.#free.size)
            return;
        const threshold = this.#free.size === 1 && lost.length === 1 ? 0 : 0.5;
        this.#pairBy((before, after) => (mayBe(before, after) ? likeness(walk, before, after) - threshold : 0));
    }
    #pairBy(scoreOf) {
        const open = this.old.filter((before) => !this.partners.has(before));
        const scored = open.flatMap((before) => [...this.#free].map((after) => ({ before, after, score: scoreOf(before, after) })));
        for (const { before, after } of scored
            .filter(({ score }) => score > 0)
            .sort((left, right) => right.score - left.score)) {
            if (!this.partners.has(before) && this.#free.delete(after))
                this.partners.set(before, after);
        }
    }
    #coverage = (0,collections/* memoize */.Bj)((before) => new Map(this.next.map((after) => [after, this.#covers(after, before)])));
    /** A call with more arguments than there are parameters does not compile, although such a function is assignable. */
    #covers(candidate, call) {
        const [taken, given] = [this.walk.table.parametersOf(candidate), this.walk.table.parametersOf(call)];
        const room = (parameters) => (parameters.some(({ rest }) => rest) ? Infinity : parameters.length);
        const required = (parameters) => parameters.filter(({ optional, rest }) => !optional && !rest).length;
        return room(taken) >= room(given) && required(taken) <= required(given)
            ? this.walk.subtyping.serves(candidate, call, false)
            : compare_flow.no;
    }
    /** What became of the calls of an old signature. */
    fateOf = (0,collections/* memoize */.Bj)((before) => {
        const byOne = (0,compare_flow/* some */.zN)([...this.#coverage(before).values()], (it) => it);
        const isServed = byOne !== compare_flow/* yes */.EZ && this.#isServedByLength(before) ? compare_flow/* yes */.EZ : byOne;
        const calls = isServed === compare_flow/* yes */.EZ || this.next.length < 2 || this.old.length > 2 * this.next.length ? [] : this.#callsOf(before);
        return { isServed, ...this.#splitOf(before, calls) };
    });
    /** Undefined unless the calls now go to several signatures. */
    #splitOf(before, calls) {
        const answersTo = (call) => this.next.map((after) => this.#covers(after, call));
        const answers = calls.map((call) => answersTo({ ...call, returns: (0,api_types/* keyword */.Si)("void"), guard: undefined }));
        const likeliest = this.#likeliest(before);
        // Where a new signature takes the same numbers of arguments, only a sure taker shows that calls went elsewhere.
        const countsDoubtful = !likeliest || layoutOf(likeliest) !== layoutOf(before);
        const takerOf = (row) => this.next[row.includes(compare_flow/* yes */.EZ) || !countsDoubtful ? row.indexOf(compare_flow/* yes */.EZ) : row.indexOf(compare_flow/* maybe */.GL)];
        const takers = new Set(answers.map(takerOf).filter(Boolean));
        const isSplit = takers.size > 1 || (takers.size === 1 && likeliest !== undefined && !takers.has(likeliest));
        if (!isSplit)
            return undefined;
        const refused = calls.find((_call, index) => answers[index]?.every((it) => it === compare_flow.no));
        const lost = refused ?? calls.find((call) => answersTo(call).every((it) => it === compare_flow.no));
        const call = lost && this.walk.printer.signature(lost, new Map(), null);
        return {
            isServed: lost ? compare_flow.no : compare_flow/* maybe */.GL,
            isSplit: true,
            refused: call && (refused ? call : `${call} and gives the old result`),
        };
    }
    /** Whether each number of arguments has an overload that takes all that the optional parameters took. */
    #isServedByLength(before) {
        const parameters = this.walk.table.parametersOf(before);
        const fewest = parameters.findIndex(({ optional }) => optional);
        if (fewest < 0 || this.next.length < 2)
            return false;
        const passed = parameters.map((it) => it.optional ? { ...it, type: (0,api_types/* unionOf */.Z6)([it.type, api_types/* undefinedType */.LY]), optional: undefined } : it);
        return [...passed.map((_, length) => passed.slice(0, length)).slice(fewest), passed]
            .map((list) => ({ ...before, parameters: list }))
            .every((call) => this.next.some((after) => this.#covers(after, call) === compare_flow/* yes */.EZ));
    }
    #likeliest(before) {
        const scored = [...this.#free].map((after) => ({ after, score: likeness(this.walk, before, after) }));
        return scored.sort((left, right) => right.score - left.score)[0]?.after;
    }
    /** The signature once for each number of arguments, and for each member of a union. */
    #callsOf(signature) {
        const { table } = this.walk;
        const complete = [];
        let partial = [[]];
        for (const parameter of table.parametersOf(signature)) {
            if (parameter.optional)
                complete.push(...partial);
            const variants = table.variants(parameter.type);
            const types = parameter.rest || variants.length * partial.length > mostCalls || variants.length === 1
                ? [parameter.type]
                : variants;
            partial = partial.flatMap((list) => types.map((type) => [...list, { ...parameter, type, optional: undefined }]));
        }
        return [...complete, ...partial].map((parameters) => ({ ...signature, parameters }));
    }
}
/** From 0 to 1. */
function likeness({ table, byName, pairing }, first, second) {
    const [old, next] = pairing.alignSignatures(first, second);
    const [ours, theirs] = [table.parametersOf(old), table.parametersOf(next)];
    const byParameters = ours.map((parameter, index) => {
        const partner = theirs[index];
        if (!partner)
            return 0;
        const isOtherCase = parameter.type.kind === "literal" && partner.type.kind === "literal";
        return byName.same(parameter.type, partner.type) ? 1 : isOtherCase ? -ours.length : byLook(parameter, partner);
    });
    const points = [
        ...byParameters,
        Number(ours.length === theirs.length),
        Number(byName.same(old.returns, next.returns)) / 2,
    ];
    return Math.max(points.reduce((sum, point) => sum + point) / (Math.max(ours.length, theirs.length) + 1.5), 0);
}
function sameLayouts(old, next) {
    return old.map(layoutOf).join() === next.map(layoutOf).join();
}
function layoutOf({ parameters }) {
    return parameters.map(({ optional, rest }) => (rest ? "..." : optional ? "?" : "!")).join("");
}
function byLook(old, next) {
    if (old.name !== next.name || old.rest !== next.rest)
        return 0;
    return (old.type.kind === "keyword") === (next.type.kind === "keyword") ? 0.7 : 0.55;
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/inference.ts

/**
 * What a call written for `known` makes of the type parameters of `generic` that are not in `bindings` yet. A parameter
 * that the call says nothing about takes its default or its constraint.
 */
function inferArguments(table, generic, known, bindings, fits) {
    const open = generic.typeParameters.filter(({ id }) => !bindings.has(id));
    if (open.length === 0)
        return;
    const candidates = new Map(open.map(({ id }) => [id, []]));
    const unify = (pattern, actual, depth) => {
        if (!actual || depth > 6)
            return;
        if (pattern.kind === "variable")
            return void candidates.get(pattern.id)?.push(actual);
        if (pattern.kind === "union") {
            const fixed = new Set(pattern.types.map((type) => JSON.stringify(type)));
            const rest = (0,api_types/* variantsOf */.IM)(actual).filter((type) => !fixed.has(JSON.stringify(type)));
            for (const part of pattern.types)
                if (rest.length > 0)
                    unify(part, (0,api_types/* unionOf */.Z6)(rest), depth + 1);
            return;
        }
        const isAlike = pattern.kind === "named" && actual.kind === "named" && table.get(pattern.ref).name === table.get(actual.ref).name;
        const asStructure = (type) => {
            const shape = table.shapeOf(type);
            return shape?.calls.length ? (0,api_types/* objectOf */.Xy)(shape) : table.resolve(type);
        };
        const [left, right] = isAlike ? [pattern, actual] : [asStructure(pattern), asStructure(actual)];
        if (left.kind === "object" && right.kind === "object") {
            for (const { name, type } of left.members)
                unify(type, right.members.find((it) => it.name === name)?.type, depth + 1);
            return left.calls.forEach((call, index) => unifySignatures(call, right.calls[index], depth + 1));
        }
        const [ours, theirs] = [(0,api_types/* childrenOf */.LU)(left), (0,api_types/* childrenOf */.LU)(right)];
        if (left.kind === right.kind && ours.length === theirs.length)
            ours.forEach((child, index) => unify(child, theirs[index], depth + 1));
    };
    const unifySignatures = (pattern, actual, depth) => {
        const given = actual ? table.parametersOf(actual) : [];
        const taken = table.parametersOf(pattern);
        // What follows a rest is counted from the end.
        const fromEnd = (index) => Math.max(given.length - taken.length + index, 0);
        taken.forEach(({ type, rest }, index) => {
            const argument = given[taken.slice(0, index).some((it) => it.rest) ? fromEnd(index) : index];
            const isSpread = rest && !argument?.rest;
            if (!rest && argument?.rest)
                unify(type, table.argumentType(argument), depth);
            else if (isSpread && type.kind === "array")
                unify(type.element, argument?.type, depth);
            else
                unify(type, isSpread ? { kind: "tuple", elements: given.slice(index, fromEnd(index + 1)) } : argument?.type, depth);
        });
        unify(pattern.guard?.type ?? pattern.returns, actual?.guard?.type ?? actual?.returns, depth);
    };
    unifySignatures(generic, known, 0);
    const choose = ({ id, constraint, default: fallback }) => {
        const [candidate] = candidates.get(id) ?? [];
        const bound = constraint && (0,api_types/* substitution */.Wy)(new Map([...bindings, [id, candidate ?? api_types/* unknown */.L5]]))(constraint);
        if (candidate)
            return !bound || fits(candidate, bound) ? candidate : bound;
        return fallback ? (0,api_types/* substitution */.Wy)(bindings)(fallback) : (bound ?? api_types/* unknown */.L5);
    };
    for (const parameter of open)
        bindings.set(parameter.id, candidates.get(parameter.id)?.[0] ?? api_types/* unknown */.L5);
    for (const parameter of open)
        bindings.set(parameter.id, choose(parameter));
}
/** The compiler works a mapped parameter type backwards to its type argument, which `inferArguments` cannot. */
function infersThroughMapping(table, { typeParameters, parameters }) {
    let isMapped = false;
    for (const { type } of typeParameters.length > 0 ? parameters : []) {
        (0,api_types/* visit */.YR)(type, (part) => {
            const resolved = table.resolve(part);
            isMapped ||= resolved.kind === "operation" && resolved.operator === "mapped";
        });
    }
    return isMapped;
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/rearrangement.ts

/**
 * Parameters are compared by position, so inserting, dropping or bundling some changes all that follow. That is one
 * edit, and gets one row.
 */
function asOneRearrangement({ table }, first, second, hits, site) {
    const harmful = hits.filter(({ severity, ifStable }) => (ifStable ?? severity) === "breaking");
    const lead = harmful.find(({ rule }) => /parameter-(added|removed)$/.test(rule)) ?? harmful[0];
    if (!lead || hits.length < 2)
        return hits;
    const [old, next] = [table.parametersOf(first), table.parametersOf(second)];
    const hasMoved = old.some(({ name }, index) => name && next[index]?.name !== name && next.some((it) => it.name === name));
    const isBundled = next.length < old.length && next.some(({ name }, index) => name !== old[index]?.name);
    if (!hasMoved && !isBundled)
        return hits;
    const owner = site.steps.length > 0 ? ` of ${site.steps.toReversed().join(" of ")}` : "";
    const change = `The parameters${owner} changed from (${namesOf(old)}) to (${namesOf(next)}).`;
    return [
        { ...lead, message: lead.ifStable ? `${change} ${excuseFor(site)}` : change, site: step(site, "the parameters") },
    ];
}
function namesOf(parameters) {
    return parameters.map(({ name, optional, rest }) => (rest ? `...${name}` : optional ? `${name}?` : name)).join(", ");
}

// EXTERNAL MODULE: ./src/languages/typescript/rules/types.ts
var types = __webpack_require__(83294);
;// CONCATENATED MODULE: ./src/languages/typescript/compare/unions.ts

/** Aliases nest no deeper, except in code that does not compile. */
const deepest = 50;
/** The members of each union that the other lacks. Aliases are opened only while they have no match. */
function difference(equivalence, left, right) {
    const { table } = equivalence;
    let [ours, theirs] = [(0,api_types/* variantsOf */.IM)(left), (0,api_types/* variantsOf */.IM)(right)];
    const matched = [[], []];
    for (let round = 0; round < deepest; round++) {
        const all = [
            [...ours, ...matched[0]],
            [...theirs, ...matched[1]],
        ];
        const lacking = [
            unmatched(equivalence, ours, all[0], all[1]),
            unmatched(equivalence, theirs, all[1], all[0]),
        ];
        matched[0].push(...ours.filter((type) => !lacking[0].has(type)));
        matched[1].push(...theirs.filter((type) => !lacking[1].has(type)));
        const rest = [[...lacking[0]], [...lacking[1]]];
        if (!rest.flat().some((type) => unions_open(table, type)))
            return rest;
        [ours, theirs] = [
            rest[0].flatMap((type) => unions_open(table, type) ?? type),
            rest[1].flatMap((type) => unions_open(table, type) ?? type),
        ];
    }
    return [ours, theirs];
}
function unions_open(table, type) {
    if ((0,api_types/* isKeyword */.wb)(type, "boolean"))
        return [(0,api_types/* literal */.eu)("true"), (0,api_types/* literal */.eu)("false")];
    const unfolded = table.unfold(type);
    return unfolded && (table.resolve(unfolded).kind === "union" || !table.shapeOf(unfolded))
        ? (0,api_types/* variantsOf */.IM)(unfolded)
        : undefined;
}
function unmatched(equivalence, types, own, others) {
    const { table } = equivalence;
    const textOf = (type) => type.kind === "literal" ? type.text : type.kind === "keyword" ? type.name : undefined;
    const [ownTexts, otherTexts] = [new Set(own.map(textOf)), new Set(others.map(textOf))];
    const compound = others.filter((type) => textOf(type) === undefined);
    const isAbsorbed = (type) => (0,api_types/* isKeyword */.wb)(type, "never") ||
        (ownTexts.has((0,api_types/* primitiveOf */.ZZ)(type) ?? "any") && !(0,api_types/* isKeyword */.wb)(type, "any")) ||
        (ownTexts.has("unknown") && !(0,api_types/* isKeyword */.wb)(type, "unknown", "any"));
    const isUnion = (type) => table.resolve(type).kind === "union";
    const matches = (one, other) => {
        if (!isUnion(one) && !isUnion(other))
            return equivalence.same(one, other);
        if (one.kind === "computed" && other.kind === "computed")
            return equivalence.same(one, other);
        const shared = equivalence.sharedName(one, other);
        return shared !== undefined && equivalence.sameArguments(...shared);
    };
    const isMatched = (type) => {
        if (textOf(type) !== undefined)
            return otherTexts.has(textOf(type));
        const likely = compound.find((other) => type.kind === "named" && other.kind === "named" && equivalence.isOneName(type.ref, other.ref));
        return (likely !== undefined && matches(type, likely)) || compound.some((other) => matches(type, other));
    };
    return new Set(types.filter((type) => !isAbsorbed(type) && !isMatched(type)));
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/types.ts






const types_deepest = 10;
const longestQuote = 80;
/** Goes into two types as far as they are built alike, and judges the parts that differ. */
function compareTypes(walk, old, next, outer) {
    if (walk.strict.same(old, next))
        return;
    noteNamesakes(walk, old, next, outer);
    if (walk.byName.same(old, next))
        return;
    const follows = outer.follows ?? (walk.bySpelling.same(old, next) ? walk.table.reach((0,api_types/* refsIn */.A5)([old, next])) : undefined);
    const site = { ...outer, follows };
    if (!compareAlike(walk, old, next, site))
        compareUnions(walk, old, next, site);
}
/** Queues the unexported types that both mention under one name. */
function noteNamesakes({ table, pairing, namesakes, strict }, old, next, user) {
    const mentioned = (type) => type.kind === "computed"
        ? mentioned(type.resolved)
        : [...(type.kind === "named" ? [type.ref] : []), ...(0,api_types/* childrenOf */.LU)(type).flatMap(mentioned)];
    const [ours, theirs] = [new Set(mentioned(old)), new Set(mentioned(next))];
    const partnersOf = (ref, others) => [...others].filter((other) => pairing.areNamesakes(ref, other));
    // One without a partner was renamed or written out, and may hold others that have one.
    for (const [refs, others] of [
        [ours, theirs],
        [theirs, ours],
    ]) {
        for (const ref of refs) {
            const { body, bases } = table.get(ref);
            if (pairing.isUnpaired(ref) && partnersOf(ref, others).length === 0)
                for (const inner of [body, ...bases].flatMap(mentioned))
                    refs.add(inner);
        }
    }
    for (const ref of ours) {
        const partners = partnersOf(ref, theirs);
        const open = (it) => (0,api_types/* named */.KT)(it, table.get(ref).typeParameters.map(api_types/* variable */.bv));
        const partner = partners.find((it) => it.endsWith(ref)) ?? partners[0];
        if (!partner || partners.some((it) => strict.same(open(ref), open(it))))
            continue;
        const key = `${ref}\n${partner}\n${user.unstable === undefined}`;
        if (!namesakes.has(key))
            namesakes.set(key, { old: ref, next: partner, user });
    }
}
function compareArguments(walk, old, next, site) {
    const { name, typeParameters } = walk.table.get(old.ref);
    const pairs = walk.byName.argumentPairs(old, next);
    pairs.forEach(([before, after], index) => {
        const label = pairs.length > 1 ? `the ${name}'s type argument ${typeParameters[index]?.name}` : `the ${name}'s type argument`;
        const flow = (0,compare_flow/* through */.sc)(site.flow, walk.usage.variance(old.ref, index));
        // No value could have had an argument beyond the constraint, so `any` took no more than that does.
        const constraint = typeParameters[index]?.constraint;
        const isBounded = constraint && (0,api_types/* isKeyword */.wb)(before, "any") && site.flow.out === compare_flow.no;
        if (!isBounded || !walk.byName.same(walk.table.instantiate(old)(constraint), after))
            compareTypes(walk, before, after, step(site, label, flow));
    });
}
/** False where the two are not built alike. */
function compareAlike(walk, old, next, site) {
    const { table } = walk;
    if (site.steps.length > types_deepest)
        return false;
    const shared = walk.byName.sharedName(old, next);
    const [left, right] = [table.resolve(old), table.resolve(next)];
    if (shared && (left.kind === "named" || left.kind === "operation" || !table.isHidden(shared[0].ref))) {
        compareArguments(walk, ...shared, site);
    }
    else if (left.kind === "array" && right.kind === "array" && left.readonly === right.readonly) {
        compareTypes(walk, left.element, right.element, step(site, "the elements"));
    }
    else if (left.kind === "tuple" && right.kind === "tuple" && types_layoutOf(left) === types_layoutOf(right)) {
        left.elements.forEach(({ type }, index) => compareTypes(walk, type, right.elements[index]?.type ?? type, step(site, `element ${index + 1}`)));
    }
    else if (left.kind === "intersection" &&
        right.kind === "intersection" &&
        !(table.shapeOf(left) && table.shapeOf(right))) {
        const [ours, theirs] = [walk.byName.splitParts(left.types), walk.byName.splitParts(right.types)];
        const rest = (others) => ({ kind: "intersection", types: others });
        if (!walk.byName.same(rest(ours.others), rest(theirs.others)))
            return false;
        compareTypes(walk, ours.object, theirs.object, site);
    }
    else {
        return compareObjects(walk, old, next, site);
    }
    return true;
}
function types_layoutOf({ elements, readonly }) {
    return JSON.stringify([readonly, elements.map(({ optional, rest }) => [optional, rest])]);
}
function compareObjects(walk, old, next, site) {
    const { table, pairing } = walk;
    const [before, after] = [table.shapeOf(old), table.shapeOf(next)];
    if (!before || !after)
        return false;
    const names = [table.resolve(old), table.resolve(next)].filter((type) => type.kind === "named");
    const isKin = (one) => pairing.ancestors(one).some((ancestor) => names.some((other) => pairing.correspond(ancestor.ref, other.ref))) ||
        [...before.bases, ...after.bases].some((base) => base !== one && walk.byName.sharedName(base, one));
    if (names.some((type) => table.get(type.ref).shallow ?? (pairing.isIrreplaceable(type) || isKin(type))))
        return false;
    const members = new Set(before.members.map(({ name }) => name));
    const haveCommonGround = after.members.some(({ name }) => members.has(name)) || before.calls.length * after.calls.length > 0;
    if (!haveCommonGround && names.some(({ ref }) => !table.isHidden(ref)))
        return false;
    const key = old.kind === "named" &&
        next.kind === "named" &&
        JSON.stringify([old, next, site.flow, site.unstable, !site.follows]);
    if (key && walk.entered.has(key))
        return true;
    if (key)
        walk.entered.add(key);
    // Consumers may assign to the members of a field's object, but seldom write a new one.
    const flow = site.isAssigned && site.flow.in === compare_flow.no ? (0,compare_flow/* inPieces */.xE)({ ...site.flow, in: compare_flow/* maybe */.GL }) : site.flow;
    compareShapes(walk, before, after, { ...site, flow });
    return true;
}
/** Any type counts as a union here, if only of one. */
function compareUnions(walk, old, next, site) {
    const [removed, added] = difference(walk.byName, old, next);
    const isWhole = removed[0] === old && added[0] === next;
    const isOnlyPair = removed.length === 1 && added.length === 1;
    for (const before of isWhole ? [] : [...removed]) {
        const mark = markOf(walk, before);
        const after = isOnlyPair ? added[0] : added.find((it) => mark !== undefined && markOf(walk, it) === mark);
        if (!after || !compareAlike(walk, before, after, isOnlyPair ? site : step(site, `the ${mark} case`)))
            continue;
        removed.splice(removed.indexOf(before), 1);
        added.splice(added.indexOf(after), 1);
    }
    if (removed.length + added.length === 0)
        return;
    const quote = (type) => shorten(walk.printer.type(type));
    const [lost, gained] = [quote((0,api_types/* unionOf */.Z6)(removed)), quote((0,api_types/* unionOf */.Z6)(added))];
    const isLong = walk.table.variants(old).length > 3 || quote(old).endsWith("…");
    const isPartial = !isWhole && (isLong || quote(old) === quote(next));
    const parts = [removed.length > 0 && `no longer includes ${lost}`, added.length > 0 && `now includes ${gained}`];
    const whole = quote(old) === quote(next) ? "changed" : `changed from ${quote(old)} to ${quote(next)}`;
    const change = isPartial && lost !== gained ? parts.filter(Boolean).join(" and ") : whole;
    const pair = {
        flow: site.isAssigned ? { ...site.flow, in: compare_flow/* yes */.EZ } : site.flow,
        takesOld: (0,compare_flow/* every */.Si)(removed, (type) => walk.subtyping.fits(type, next, true)),
        // A `Promise<void>` is mostly awaited for nothing, but is also passed on as one.
        fitsOld: (0,api_types/* isKeyword */.wb)(old, "void") && site.flow.in === compare_flow.no
            ? compare_flow/* maybe */.GL
            : (0,compare_flow/* every */.Si)(added, (type) => walk.subtyping.fits(type, old, false)),
        any: fateOfAny(removed, added),
        isNewValue: isConstant(walk, site) && isOtherValue(old, next),
        change,
    };
    walk.hits.push(...judge(types/* typeRules */.c, pair, site).slice(0, 1));
}
function isConstant({ table }, { refs, steps }) {
    return (refs.old !== undefined &&
        table.get(refs.old).form === "const" &&
        steps.every((label) => /^(property|element) /.test(label)));
}
/** A literal became another of its primitive, or that primitive; or a list of literals became another. */
function isOtherValue(old, next) {
    const isList = (type) => type.kind === "tuple" && type.readonly === true && type.elements.every((it) => it.type.kind === "literal");
    const primitive = (0,api_types/* primitiveOf */.ZZ)(old);
    return primitive ? primitive === (0,api_types/* primitiveOf */.ZZ)(next) || (0,api_types/* isKeyword */.wb)(next, primitive) : isList(old) && isList(next);
}
function fateOfAny(removed, added) {
    const has = (types, name) => types.some((type) => (0,api_types/* isKeyword */.wb)(type, name));
    if (has(added, "any"))
        return has(removed, "unknown") ? "replaced unknown" : "came";
    return has(removed, "any") ? "went" : undefined;
}
/** What tells a union's member from the others: the value of its first literal property, or its sort. */
function markOf({ table, printer }, type) {
    const resolved = table.resolve(type);
    if (resolved.kind === "array")
        return "array";
    const shape = table.shapeOf(type);
    const isUnit = (it) => it.kind === "literal" || (it.kind === "named" && it.member !== undefined);
    const tag = shape?.members.find((member) => !member.optional && isUnit(table.resolve(member.type)));
    if (tag)
        return printer.type(table.resolve(tag.type));
    if (shape?.calls.length)
        return "function";
    return resolved.kind === "named" ? table.get(resolved.ref).name : undefined;
}
function shorten(text) {
    return text.length > longestQuote ? `${text.slice(0, longestQuote - 1)}…` : text;
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/signatures.ts








function compareSignatures(walk, first, second, outer) {
    if (walk.strict.sameSignatures(first, second))
        return;
    walk.judge(rules_exports/* noteRules */._M, { old: first, next: second }, outer);
    const site = { ...outer, unstable: outer.unstable ?? first.unstable };
    const [ours, theirs] = walk.pairing.align(first.typeParameters, second.typeParameters);
    const old = (0,api_types/* mapSignature */.N2)(first, (0,api_types/* substitution */.Wy)(ours));
    if (site.classArguments)
        for (const [id, type] of site.classArguments)
            if (!theirs.has(id))
                theirs.set(id, type);
    const instantiate = (bindings) => {
        inferArguments(walk.table, second, old, bindings, (type, bound) => walk.subtyping.fits(type, bound, true) !== compare_flow.no);
        return (0,api_types/* mapSignature */.N2)(second, (0,api_types/* substitution */.Wy)(bindings));
    };
    const positional = instantiate(theirs);
    // Where the type parameters were reworked, what counts for most calls is what the compiler infers.
    const isReworked = !site.classArguments && first.typeParameters.length > 0 && !sameBounds(walk, old, positional);
    const inferred = isReworked ? instantiate(new Map()) : positional;
    const fitness = (candidate) => walk.subtyping.serves({ ...candidate, typeParameters: [] }, { ...old, typeParameters: [] }, false);
    const isBetter = first.typeParameters.length !== second.typeParameters.length ||
        (isReworked && fitness(inferred) >= (0,compare_flow/* most */.qr)(fitness(positional), compare_flow/* maybe */.GL));
    const next = isBetter ? inferred : positional;
    const { flow, isMethod } = site;
    // The compiler lets an implementation of a method take narrower arguments than the method declares. One that
    // consumers never call is a callback, whose parameters they leave to be inferred.
    const lenient = isMethod && flow.out !== compare_flow.no ? { ...flow, in: flow.in === compare_flow/* yes */.EZ ? compare_flow/* maybe */.GL : compare_flow.no } : flow;
    const start = walk.hits.length;
    compareParameters(walk, old, next, { ...site, flow: lenient });
    walk.hits.push(...asOneRearrangement(walk, old, next, walk.hits.splice(start), site));
    compareReceivers(walk, old, next, site);
    // A class's own row tells of its type parameters and of its being abstract.
    if (site.classArguments)
        return walk.judge(signatures/* signatureRules */.W0, { old: { ...old, abstract: next.abstract }, next, flow }, site);
    walk.judge(signatures/* signatureRules */.W0, { old, next, flow }, site);
    compareTypeParameters(walk, old.typeParameters, positional.typeParameters, { ...site, flow: (0,compare_flow/* flip */.UU)(flow) }, flow, true);
    compareResults(walk, old, next, site);
}
function compareParameters(walk, first, second, site) {
    const { table } = walk;
    const old = table.parametersOf(first);
    const next = table.spreadOver(table.parametersOf(second), old);
    const restOf = (list) => (list.at(-1)?.rest ? list.at(-1) : undefined);
    for (let index = 0; index < Math.max(old.length, next.length); index++) {
        const [before, after] = [old[index] ?? restOf(old), next[index] ?? restOf(next)];
        const name = (old[index] ?? next[index])?.name || index + 1;
        const here = step(site, `parameter ${name}`, (0,compare_flow/* flip */.UU)(site.flow));
        walk.judge(signatures/* parameterRules */.FH, { old: before, next: after, flow: site.flow }, here);
        if (!before || !after)
            continue;
        if (before.rest && after.rest)
            compareTypes(walk, before.type, after.type, here);
        else
            compareTypes(walk, argumentOf(walk, before, after), argumentOf(walk, after, before), here);
    }
    const [rest, last] = [restOf(old), next.length - 1];
    if (rest && !restOf(next) && last >= old.length - 1) {
        walk.judge(signatures/* parameterRules */.FH, { old: rest, flow: site.flow }, step(site, `the rest of parameter ${rest.name}`));
    }
    else if (!rest && restOf(next) && last < old.length && old[last]?.optional) {
        walk.judge(signatures/* parameterRules */.FH, { next: restOf(next), flow: site.flow }, step(site, `the rest of parameter ${next[last]?.name}`));
    }
}
/** Turning optional is reported by itself, so the `undefined` that comes or goes with it is left out. */
function argumentOf({ table }, parameter, other) {
    const type = table.argumentType(parameter);
    return (parameter.optional ?? other.optional) ? (0,api_types/* withoutUndefined */.r$)(type) : type;
}
function compareReceivers(walk, old, next, site) {
    // `this: void` asks nothing of a caller, and a method is called on its object, which likely is what it now asks for.
    const typeOf = (signature) => signature.this && !(0,api_types/* isKeyword */.wb)(signature.this, "void") ? signature.this : api_types/* unknown */.L5;
    const flow = !old.this && site.isMethod ? (0,compare_flow/* through */.sc)((0,compare_flow/* flip */.UU)(site.flow), { in: compare_flow.no, out: compare_flow/* maybe */.GL }) : (0,compare_flow/* flip */.UU)(site.flow);
    compareTypes(walk, typeOf(old), typeOf(next), step(site, "the type of this", flow));
}
function compareResults(walk, old, next, site) {
    if (old.guard?.type && next.guard?.type) {
        // A failed test takes the guarded type out of a union, so a narrower one leaves more behind.
        const tested = old.guard.asserts ? undefined : old.parameters[old.guard.parameter]?.type;
        const splitsUnion = tested && walk.table.variants(tested).length > 1;
        const flow = splitsUnion ? (0,compare_flow/* join */.fj)(site.flow, (0,compare_flow/* through */.sc)(site.flow, { in: compare_flow/* maybe */.GL, out: compare_flow.no })) : site.flow;
        return compareTypes(walk, old.guard.type, next.guard.type, step(site, "the guarded type", flow));
    }
    const [wasVoid, isVoid] = [(0,api_types/* isKeyword */.wb)(old.returns, "void"), (0,api_types/* isKeyword */.wb)(next.returns, "void")];
    // Nobody uses a void result, and a callback that should return nothing may return anything.
    const flow = { in: isVoid ? compare_flow.no : site.flow.in, out: wasVoid ? compare_flow.no : site.flow.out };
    compareTypes(walk, old.returns, next.returns, step(site, "the result", flow));
}
/** `site.flow` is that of the constraints, and `defaults` that of the defaults. */
function compareTypeParameters(walk, old, next, site, defaults, isCall) {
    for (let index = 0; index < Math.max(old.length, next.length); index++) {
        const [before, after] = [old[index], next[index]];
        const here = step(site, `type parameter ${(before ?? after)?.name}`);
        // Only calls write type arguments, so a callback's are nobody's to pass.
        const isInferred = isCall && (old.length === 0 || site.flow.in === compare_flow.no);
        walk.judge(signatures/* typeParameterRules */.TW, { old: before, next: after, isInferred }, here);
        if (!before || !after)
            continue;
        compareTypes(walk, before.constraint ?? api_types/* unknown */.L5, after.constraint ?? api_types/* unknown */.L5, step(here, "the constraint"));
        if (before.default && after.default)
            compareTypes(walk, before.default, after.default, step(here, "the default", defaults));
    }
}
function sameBounds({ byName }, old, next) {
    const bounds = next.typeParameters.map(({ constraint }) => constraint);
    return (old.typeParameters.length <= bounds.length &&
        old.typeParameters.every(({ constraint }, index) => byName.same(constraint, bounds[index])));
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/overloads.ts









/** Matches each old signature with a new one, then judges the pairs, those left over, and the order. */
function compareOverloads(walk, old, next, site) {
    const siteFor = (signatures) => overloadSite(site, old, next, signatures);
    const matcher = new OverloadMatcher(walk, old, next);
    const leftOver = [];
    const start = walk.hits.length;
    for (const before of old) {
        const after = matcher.partners.get(before);
        if (after) {
            compareSignatures(walk, before, after, siteFor({ old: before, next: after }));
        }
        else {
            noteNamesakes(walk, (0,api_types/* objectOf */.Xy)({ calls: [before] }), (0,api_types/* objectOf */.Xy)({ calls: next }), site);
            leftOver.push({ old: before, flow: site.flow, ...matcher.fateOf(before) });
        }
    }
    const origins = new Map([...matcher.partners].map(([before, after]) => [after, before]));
    next.forEach((after, index) => {
        const before = origins.get(after);
        const shadows = next.slice(index + 1).some((later) => {
            const rival = origins.get(later);
            const wasAhead = rival && (!before || old.indexOf(rival) < old.indexOf(before));
            return (wasAhead && (0,overlap/* overlap */.E)(walk.table, after, later) && answersOtherwise(walk, after, later, before !== undefined));
        });
        if (before && !shadows)
            return;
        const isServed = before || !site.flow.in ? compare_flow/* yes */.EZ : (0,compare_flow/* some */.zN)(old, (candidate) => walk.subtyping.serves(candidate, after, true));
        leftOver.push({ old: before, next: after, flow: site.flow, isServed, shadows, isFirst: old.length === 0 });
    });
    const hits = leftOver.flatMap((pair) => judge(signatures/* overloadRules */.se, pair, { ...siteFor(pair), unstable: site.unstable ?? pair.old?.unstable }));
    walk.hits.push(...oneForEachVerdict([...walk.hits.splice(start), ...hits]));
}
function overloadSite(site, old, next, signatures) {
    const { showSignatures } = site;
    const position = signatures.old
        ? `overload ${old.indexOf(signatures.old) + 1}`
        : `new overload ${next.findIndex((it) => it === signatures.next) + 1}`;
    const shown = showSignatures ? { ...site, show: () => showSignatures(signatures) } : site;
    const subject = [site.subject ?? [], position].flat().join(", ");
    const named = old.length > 1 || next.length > 1 ? { ...shown, subject, noun: "the overload" } : shown;
    return declaredAt(named, "signature", signatures.old?.at, signatures.next?.at);
}
/** What is said of many overloads alike is one row. */
function oneForEachVerdict(hits) {
    return [
        ...(0,collections/* groupBy */.$z)(hits, ({ rule, severity, message, site }) => `${rule} ${severity} ${site.symbol} ${message}`).values(),
    ].flatMap((group) => {
        const [first] = group;
        const others = group.length > 2 ? `${group.length - 1} more overloads` : "one more overload";
        // Two whole overloads are worth showing; one edit made to two is not.
        const isRepeat = group.length > (first.site.steps.length > 0 ? 1 : 2) && new Set(group.map(({ site }) => site.subject)).size > 1;
        return isRepeat ? { ...first, message: `${first.message} So it is with ${others}.` } : group;
    });
}
/** Whether calls that `first` takes from `second` may get a result that their code is not ready for. */
function answersOtherwise({ subtyping, table, pairing }, first, second, hasMoved) {
    const [theirs, ours] = pairing.alignSignatures(second, first);
    if (subtyping.fits(ours.returns, theirs.returns, false) === compare_flow/* yes */.EZ && !(theirs.guard && !ours.guard))
        return false;
    if (hasMoved)
        return true;
    // Object types overlap in theory all the time, so a new overload counts only where one's arguments suit the other.
    const [left, right] = [table.parametersOf(ours), table.parametersOf(theirs)];
    return left.every((parameter, index) => {
        const rival = right[index];
        if (!rival || parameter.optional)
            return true;
        const [one, other] = [table.argumentType(parameter), table.argumentType(rival)];
        return table
            .variants(one)
            .some((a) => table.variants(other).some((b) => subtyping.fits(a, b, true) !== 0 || subtyping.fits(b, a, true) !== 0));
    });
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/shapes.ts









function nounFor(member) {
    return member?.index ? "index signature" : member?.method ? "method" : "property";
}
function stepsFrom(site) {
    return {
        inClass: false,
        member: ({ old, next }, name) => step(site, `${nounFor(old ?? next)} ${name}`),
        signatures: (key) => (key === declarations/* callKey */.C_ ? { ...site, isAssigned: false } : step(site, "the constructor")),
    };
}
function compareShapes(walk, old, next, site, parts = stepsFrom(site)) {
    for (const pair of walk.byName.sharedBases(old, next))
        compareArguments(walk, ...pair, site);
    const pairs = (0,collections/* pairUp */.OM)(walk.byName.ownMembers(old, next), walk.byName.ownMembers(next, old), [({ name }) => name]);
    const gone = compareBases(walk, old, next, pairs.flatMap((pair) => (pair.new ? [] : pair.old)), "old", site);
    const come = compareBases(walk, next, old, pairs.flatMap((pair) => (pair.old ? [] : pair.new)), "next", site);
    const isOpen = next.bases.some((base) => !walk.table.shapeOf(base));
    const isIndexed = next.members.some(({ name }) => name === "[key: string]");
    const isNameless = !site.exports || site.steps.some((label) => label.startsWith("parameter "));
    for (const { old: before, new: after } of pairs) {
        const member = before ?? after;
        if (gone.has(member) || come.has(member))
            continue;
        const members = { old: before, next: after };
        const here = declaredAt(parts.member(members, member.name), member.name, before?.at, after?.at);
        walk.judge(rules_exports/* noteRules */._M, members, here);
        const inner = { ...here, unstable: here.unstable ?? (before ?? after).unstable };
        if (before && after && ((0,api_types/* isKeyword */.wb)(before.type, "unread") || (0,api_types/* isKeyword */.wb)(after.type, "unread")))
            continue;
        const isCovered = isOpen || (isIndexed && !member.index);
        walk.judge(rules_members/* memberRules */.YA, { ...members, flow: site.flow, inClass: parts.inClass, isNameless, isCovered }, before ? inner : { ...inner, unstable: here.unstable });
        if (before && after)
            compareMemberTypes(walk, before, after, inner, parts.inClass);
    }
    for (const [key, list] of [
        [declarations/* callKey */.C_, "calls"],
        [declarations/* constructKey */.x_, "constructs"],
    ]) {
        if (old[list].length + next[list].length > 0)
            compareOverloads(walk, old[list], next[list], parts.signatures(key));
    }
}
/** Reports the bases that only `shape` has, and gives the members that those rows stand for. */
function compareBases(walk, shape, other, unmatched, side, site) {
    const { table, byName } = walk;
    const lineage = other.bases.flatMap((base) => [
        base,
        ...table.namesOf(base).flatMap((name) => table.ancestors(name)),
    ]);
    const told = new Set();
    for (const base of shape.bases) {
        const isKept = lineage.some((it) => byName.sharedName(base, it) ?? (base.kind !== "named" && byName.same(base, it)));
        if (isKept)
            continue;
        const members = unmatched.filter(({ via }) => via === base);
        const resolved = table.resolve(base);
        const isClass = resolved.kind === "named" &&
            table.get(resolved.ref).form === "class" &&
            !walk.pairing.isUnpaired(resolved.ref) &&
            site.steps.length === 0;
        const name = walk.printer.type(base);
        const pair = { [side]: name, members, flow: site.flow, isClass, isUnresolved: !table.shapeOf(base) };
        walk.judge(rules_members/* baseRules */.TW, pair, { ...site, subject: name });
        for (const member of members)
            told.add(member);
    }
    return told;
}
function compareMemberTypes(walk, old, next, site, inClass) {
    const typeOf = ({ type, optional }) => (optional ? (0,api_types/* withoutUndefined */.r$)(type) : type);
    const isMethod = old.method === true;
    const isField = inClass && !isMethod && !old.readonly && !next.readonly;
    const hasSetter = old.accepts ?? next.accepts;
    const flow = old.abstract ? compare_flow/* bothWays */.MU : (0,compare_flow/* asWhole */.UX)(isMethod ? flowOfMethod(site.flow) : site.flow);
    // Turning optional is reported by itself, so `undefined` moving between the type and the mark is no change here.
    const [before, after] = old.optional === next.optional
        ? [typeOf(old), typeOf(next)]
        : [(0,api_types/* withoutUndefined */.r$)(old.type), (0,api_types/* withoutUndefined */.r$)(next.type)];
    compareTypes(walk, before, after, { ...site, flow, isMethod, isAssigned: isField && !hasSetter });
    if (hasSetter && !old.readonly && !next.readonly) {
        compareTypes(walk, old.accepts ?? old.type, next.accepts ?? next.type, step(site, "the setter's parameter", (0,compare_flow/* flip */.UU)(site.flow)));
    }
}
/** Whoever may hold the object calls its methods. */
function flowOfMethod(flow) {
    return flow.out === compare_flow/* maybe */.GL ? { ...flow, out: compare_flow/* yes */.EZ } : flow;
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/usage.ts



/** The standard library's containers. The compiler lets them vary with their elements, mutable or not. */
const container = /^(Promise(Like)?|(Readonly|Weak)?(Map|Set|Array)|ArrayLike|WeakRef|\w*(Iterable|Iterator|Generator)\w*|Readable\w+|\w+\d+(Clamped)?Array|Buffer|Awaited|Readonly|Partial|Required|NonNullable|NoInfer|CustomEvent|MessageEvent)$/;
const weakOutput = { in: compare_flow.no, out: compare_flow/* maybe */.GL };
/** Infers, from how the old API uses its types, which way their values pass. */
class Usage {
    table;
    #variances = new Map();
    #flows = new Map();
    constructor(table, view) {
        this.table = table;
        this.#settleVariances(Object.keys(view.declarations));
        const values = view.exports.flatMap(({ value, type, scope }) => value ?? (scope === "global" && type ? type : []));
        const classes = view.exports.flatMap(({ type }) => (type && table.get(type.ref).form === "class" ? type : []));
        for (const { ref } of [...values, ...classes])
            this.#spread((0,api_types/* named */.KT)(ref), compare_flow/* output */.CG);
        // Whoever has a value of an interface calls its methods, wherever the value came from.
        const settled = new Set(this.#flows.keys());
        const idle = view.exports.flatMap(({ type }) => (type && !settled.has(type.ref) ? table.get(type.ref).body : []));
        for (const { type, method } of idle.flatMap((body) => (body.kind === "object" ? body.members : []))) {
            if (method)
                this.#spread(type, compare_flow/* output */.CG, settled);
        }
    }
    /** Undefined where nothing uses it. */
    of(ref) {
        const flow = this.#flows.get(ref);
        if (!flow || (flow.in !== compare_flow/* yes */.EZ && flow.out !== compare_flow/* yes */.EZ))
            return flow;
        // A sure use outweighs a possible one.
        return { ...flow, in: flow.in === compare_flow/* yes */.EZ ? compare_flow/* yes */.EZ : compare_flow.no, out: flow.out === compare_flow/* yes */.EZ ? compare_flow/* yes */.EZ : compare_flow.no };
    }
    /** How a type parameter is used when its type is an output. */
    variance(ref, index) {
        const { name, from, shallow, typeParameters } = this.table.get(ref);
        if (from === "lib" && container.test(name))
            return typeParameters[index]?.name === "TNext" ? compare_flow/* input */.hF : compare_flow/* output */.CG;
        if (from === "lib" && /^(Record|Pick|Omit|Exclude|Extract)$/.test(name))
            return index === Number(name === "Record") ? compare_flow/* output */.CG : compare_flow/* unsettled */.NZ;
        if (!this.#variances.has(ref) && typeParameters.length > 0)
            this.#settleVariances([...this.table.reach([ref])]);
        const variance = this.#variances.get(ref)?.[index] ?? compare_flow/* unsettled */.NZ;
        return shallow && (0,compare_flow/* sameFlow */.Hw)(variance, compare_flow/* unused */.x3) ? compare_flow/* unsettled */.NZ : variance;
    }
    #settleVariances(refs) {
        const generic = refs.filter((ref) => this.table.get(ref).typeParameters.length > 0 && !this.#variances.has(ref));
        for (const ref of generic)
            this.#variances.set(ref, this.table.get(ref).typeParameters.map(() => compare_flow/* unused */.x3));
        for (let isGrowing = true; isGrowing;) {
            isGrowing = false;
            for (const ref of generic) {
                const declaration = this.table.get(ref);
                const variances = this.#variances.get(ref) ?? [];
                this.#walkDeclaration(declaration, compare_flow/* output */.CG, (type, flow) => {
                    const index = type.kind === "variable" ? declaration.typeParameters.findIndex(({ id }) => id === type.id) : -1;
                    const known = variances[index];
                    if (!known || (0,compare_flow/* sameFlow */.Hw)(known, (0,compare_flow/* join */.fj)(known, flow)))
                        return;
                    variances[index] = (0,compare_flow/* join */.fj)(known, flow);
                    isGrowing = true;
                });
            }
        }
    }
    #spread(start, startFlow, settled) {
        const pending = new Set();
        const see = (type, flow) => {
            if (type.kind !== "named" || settled?.has(type.ref) || (0,compare_flow/* sameFlow */.Hw)(flow, compare_flow/* unused */.x3))
                return;
            const known = this.#flows.get(type.ref) ?? compare_flow/* unused */.x3;
            // Consumers get a class's instances from its constructor; they do not write look-alikes.
            const grown = this.table.get(type.ref).form === "class" ? compare_flow/* output */.CG : (0,compare_flow/* join */.fj)(known, flow);
            if ((0,compare_flow/* sameFlow */.Hw)(known, grown))
                return;
            this.#flows.set(type.ref, grown);
            pending.add(type.ref);
        };
        this.#walk(start, startFlow, see);
        for (const ref of pending) {
            pending.delete(ref);
            const declaration = this.table.get(ref);
            this.#walkDeclaration(declaration, this.#flows.get(ref) ?? compare_flow/* unused */.x3, see);
            if (declaration.form !== "class")
                continue;
            for (const { constraint } of declaration.typeParameters)
                if (constraint)
                    this.#walk(constraint, compare_flow/* input */.hF, see);
        }
    }
    #walkDeclaration({ body, bases }, flow, see) {
        for (const type of [body, ...bases])
            this.#walk(type, flow, see);
    }
    #walk(type, flow, see) {
        const walk = (part, partFlow) => part && this.#walk(part, partFlow, see);
        see(type, flow);
        if (type.kind === "named") {
            const isFilter = /^(Extract|Exclude)$/.test(this.table.get(type.ref).name);
            type.args.forEach((argument, index) => {
                const variance = this.variance(type.ref, index);
                // It may ask for every key, as `Record` does.
                walk((0,compare_flow/* sameFlow */.Hw)(variance, compare_flow/* unsettled */.NZ) && !isFilter ? ownerOfKeys(argument) : argument, (0,compare_flow/* through */.sc)(flow, variance));
            });
        }
        else if (type.kind === "object") {
            const whole = compare_flow/* asWhole */.UX(flow);
            for (const member of type.members) {
                // Consumers implement an abstract member, and use it too if it is public.
                walk(member.type, member.abstract ? (0,compare_flow/* join */.fj)(member.protected ? compare_flow/* unused */.x3 : whole, (0,compare_flow/* flip */.UU)(whole)) : whole);
                walk(member.accepts, (0,compare_flow/* flip */.UU)(whole));
            }
            for (const signature of [...type.calls, ...type.constructs])
                this.#walkSignature(signature, whole, see);
        }
        else if (type.kind === "computed") {
            walk(type.resolved, flow);
            walk(type.written, (0,compare_flow/* through */.sc)(flow, weakOutput));
        }
        else if (type.kind === "operation") {
            this.#walkOperation(type, compare_flow/* asWhole */.UX(flow), see);
        }
        else {
            for (const child of (0,api_types/* childrenOf */.LU)(type))
                walk(child, type.kind === "union" || type.kind === "intersection" ? flow : compare_flow/* asWhole */.UX(flow));
        }
    }
    #walkOperation({ operator, operands, binds, texts }, flow, see) {
        const doubtful = (0,compare_flow/* through */.sc)(flow, compare_flow/* unsettled */.NZ);
        const leading = {
            index: [compare_flow/* inPieces */.xE(flow), doubtful],
            keyof: [compare_flow/* inPieces */.xE((0,compare_flow/* through */.sc)(flow, (0,compare_flow/* flip */.UU)(weakOutput)))],
            mapped: [flow, doubtful],
            conditional: [doubtful, doubtful],
            infer: [doubtful],
            template: [],
        }[operator];
        operands.forEach((operand, index) => this.#walk(operand, leading[index] ?? flow, see));
        for (const { constraint } of binds) {
            // A mapped type asks for every key, unless it makes them optional.
            if (constraint)
                this.#walk(texts[1] === "?" ? constraint : ownerOfKeys(constraint), doubtful, see);
        }
    }
    #walkSignature({ this: receiver, parameters, typeParameters, returns, guard }, flow, see) {
        // A method's `this` is its object, which tells nothing of where that came from.
        if (receiver && flow.out === compare_flow.no)
            this.#walk(receiver, (0,compare_flow/* flip */.UU)(flow), see);
        for (const { type } of parameters)
            this.#walk(type, (0,compare_flow/* flip */.UU)(flow), see);
        for (const { constraint } of typeParameters)
            if (constraint)
                this.#walk(constraint, (0,compare_flow/* flip */.UU)(flow), see);
        this.#walk(guard?.type ?? returns, flow, see);
    }
}
/** The `T` of a `keyof T`; any other type as it is. */
function ownerOfKeys(type) {
    return (type.kind === "operation" && type.operator === "keyof" && type.operands[0]) || type;
}
/** The flow to judge a declaration's changes by. */
function flowOf(table, usage, ref) {
    const { form, typeParameters, body } = table.get(ref);
    if (form === "class" || (!usage.of(ref) && namesResult(table, body)))
        return compare_flow/* output */.CG;
    const isObject = table.shapeOf((0,api_types/* named */.KT)(ref, typeParameters.map(api_types/* variable */.bv))) !== undefined;
    // An exported union that nothing uses is there for consumers to annotate their own values with.
    return usage.of(ref) ?? (isObject || table.isHidden(ref) ? compare_flow/* unsettled */.NZ : { in: compare_flow/* yes */.EZ, out: compare_flow/* maybe */.GL });
}
/** As `ReturnType<typeof create>` does. */
function namesResult(table, type) {
    const written = type?.kind === "computed" ? type.written : type;
    if (written?.kind !== "named")
        return false;
    const { name, from } = table.get(written.ref);
    return from === "lib" && (name === "ReturnType" || (name === "Awaited" && namesResult(table, written.args[0])));
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/declarations.ts











const nouns = {
    class: "the class",
    statics: "the class",
    interface: "the interface",
    alias: "the type",
    enum: "the enum",
    members: "the object",
    function: "the function",
    const: "the constant",
};
const nounOf = ({ form }) => nouns[form];
/** A declaration as a report shows it: its first line, under the names that its author gave. */
function summaryOf({ table, printer }, ref, name) {
    const writer = new declarations/* DeclarationWriter */.Id(table, printer, ref, name);
    const { calls = [], constructs = [] } = writer.shape ?? {};
    return (writer.header() ??
        [...writer.signatures(declarations/* callKey */.C_, calls), ...writer.signatures(declarations/* constructKey */.x_, constructs), name][0] ??
        name);
}
function compareDeclarations(walk, oldRef, nextRef, place) {
    const { table, pairing } = walk;
    const [old, next] = [table.get(oldRef), table.get(nextRef)];
    const site = {
        ...place,
        refs: { old: oldRef, next: nextRef },
        noun: nounOf(old),
        steps: [],
        flow: flowOf(table, walk.usage, oldRef),
        unstable: place.unstable ?? old.unstable,
        at: next.at ?? old.at,
        owners: { old: old.at, next: next.at },
        show: () => ({ old: summaryOf(walk, oldRef, place.symbol), next: summaryOf(walk, nextRef, place.symbol) }),
    };
    // The name may now be an alias of the declaration that it had, or the other way round.
    const target = table.namesOf((0,api_types/* named */.KT)(nextRef)).at(-1);
    const aliased = next.form === "alias" && target ? table.get(target.ref) : next;
    walk.judge(rules_exports/* declarationRules */.mR, {
        old,
        next: aliased.form === old.form && old.form !== "interface" ? aliased : next,
        isExported: place.exports !== undefined,
    }, site);
    if (old.form === "enum" && aliased.form === "enum")
        return compareEnums(walk, old, aliased, site);
    if (old.form === "members" && next.form === "members" && place.exports)
        return;
    const [ours, theirs] = pairing.align(old.typeParameters, next.typeParameters);
    for (const { id, default: fallback, constraint } of next.typeParameters.slice(old.typeParameters.length)) {
        theirs.set(id, (0,api_types/* substitution */.Wy)(theirs)(fallback ?? constraint ?? api_types/* unknown */.L5));
    }
    const [before, after] = [(0,api_types/* named */.KT)(oldRef, [...ours.values()]), (0,api_types/* named */.KT)(nextRef, [...theirs.values()])];
    if (place.exports ?? old.from) {
        const bounds = [
            (0,api_types/* mapTypeParameters */.Fe)(old.typeParameters, (0,api_types/* substitution */.Wy)(ours)),
            (0,api_types/* mapTypeParameters */.Fe)(next.typeParameters, (0,api_types/* substitution */.Wy)(theirs)),
        ];
        compareTypeParameters(walk, ...bounds, { ...site, flow: compare_flow/* input */.hF }, site.flow, false);
    }
    const [oldShape, nextShape] = [table.shapeOf(before), table.shapeOf(after)];
    if (!oldShape || !nextShape || (!(0,declarations/* listedShape */.Tx)(table, oldRef) && !(0,declarations/* listedShape */.Tx)(table, nextRef))) {
        const content = (type) => table.unfold(type) ?? table.get(type === before ? oldRef : nextRef).body;
        const isNominal = (declaration) => declaration.form === "enum";
        return compareTypes(walk, isNominal(old) ? before : content(before), isNominal(next) ? after : content(after), site);
    }
    const self = pairing.fresh(api_types/* thisType */.$j);
    if (!(0,api_types/* isValueForm */.YZ)(old.form))
        pairing.constraints.set(self.id, before);
    const withSelf = (shape) => (0,api_types/* mapShape */.g4)(shape, (0,api_types/* substitution */.Wy)(new Map([[api_types/* thisType */.$j.id, self]])));
    compareShapes(walk, withSelf(oldShape), withSelf(nextShape), site, partsOf(walk, site, old, next, nextShape));
}
function memberSite(walk, site, members, name, noun) {
    const write = (items, print) => {
        const text = (side) => {
            const [item, ref] = [items[side], site.refs[side]];
            return item && ref && print(new declarations/* DeclarationWriter */.Id(walk.table, walk.printer, ref, site.symbol), item, side);
        };
        return { old: text("old") || undefined, next: text("next") || undefined };
    };
    const isStatic = site.refs.old !== undefined && walk.table.get(site.refs.old).form === "statics";
    return {
        ...site,
        symbol: (0,declarations/* memberPath */.Mb)(site.symbol, name),
        member: name,
        subject: isStatic ? "static" : undefined,
        noun: `the ${isStatic ? "static " : ""}${noun}`,
        show: () => write(members, (writer, member) => writer.member(member)[0] ?? ""),
        showSignatures: (signatures) => write(signatures, (writer, signature, side) => {
            const member = members[side];
            return member ? writer.overload(member, signature) : "";
        }),
    };
}
function partsOf(walk, site, old, next, shape) {
    const isClass = (declaration) => declaration.form === "class" || declaration.form === "statics";
    return {
        inClass: isClass(old) && isClass(next),
        member: (members, name) => memberSite(walk, site, members, name, nounFor(members.old ?? members.next)),
        signatures(key) {
            const isConstructor = key === declarations/* constructKey */.x_ && old.form === "statics" && next.form === "statics";
            const defaults = (shape.constructs[0]?.typeParameters ?? []).flatMap(({ id, default: fallback }) => fallback ? [[id, fallback]] : []);
            const write = (ref, signature) => ref && signature && new declarations/* DeclarationWriter */.Id(walk.table, walk.printer, ref, site.symbol).signature(key, signature);
            return {
                ...site,
                symbol: key === declarations/* callKey */.C_ ? site.symbol : `${site.symbol}.constructor`,
                member: key,
                noun: key === declarations/* constructKey */.x_ ? "the constructor" : old.form === "function" ? "the function" : "the call signature",
                classArguments: isConstructor ? new Map(defaults) : undefined,
                showSignatures: (signatures) => ({
                    old: write(site.refs.old, signatures.old),
                    next: write(site.refs.next, signatures.next),
                }),
            };
        },
    };
}
function compareEnums(walk, old, next, site) {
    const membersOf = ({ body }) => (body.kind === "object" ? body.members : []);
    for (const { old: before, new: after } of (0,collections/* pairUp */.OM)(membersOf(old), membersOf(next), [({ name }) => name])) {
        const members = { old: before, next: after };
        const { name } = before ?? after;
        const here = declaredAt(memberSite(walk, site, members, name, "enum member"), name, before?.at, after?.at);
        walk.judge(rules_exports/* noteRules */._M, members, here);
        // One member more or less renumbers all that follow, which is one change.
        const shift = numberOf(after) - numberOf(before);
        const origin = shift ? { key: `${site.refs.old} ${shift}`, depth: 0 } : here.origin;
        walk.judge(rules_members/* enumRules */.n0, members, { ...here, origin, unstable: here.unstable ?? before?.unstable });
    }
}
function numberOf(member) {
    return member?.type.kind === "literal" ? Number(member.type.text) : NaN;
}

// EXTERNAL MODULE: ./src/languages/typescript/listing/printer.ts
var printer = __webpack_require__(57952);
;// CONCATENATED MODULE: ./src/languages/typescript/compare/recursion.ts
/** A pair of generic types met this often inside itself keeps growing, and will show nothing new. */
const mostRepeats = 5;
const recursion_deepest = 100;
/** How many pairs one question may lead to. */
const budget = 5000;
/** Answers questions about recursive types: a question met again while it is open counts as holding. */
class Recursion {
    holds;
    tooHard;
    #settled = new Map();
    /** The open questions, outermost first, each with the pair of declarations that it is about. */
    #open = [];
    /** The questions that hold if the open ones do. */
    #assumed = new Set();
    #steps = 0;
    constructor(holds, tooHard) {
        this.holds = holds;
        this.tooHard = tooHard;
    }
    ask(left, right, tag, work) {
        if (left.kind !== "named" && right.kind !== "named")
            return work();
        const key = `${tag}${this.#idOf(left)} ${this.#idOf(right)}`;
        const known = this.#assumed.has(key) ? this.holds : this.#settled.get(key);
        if (known !== undefined)
            return known;
        const family = left.kind === "named" && right.kind === "named" ? `${tag}${left.ref}\n${right.ref}` : key;
        const kin = this.#open.filter((question) => question.family === family);
        if (kin.length >= mostRepeats || kin.some((question) => question.key === key))
            return this.holds;
        if (this.#open.length > recursion_deepest || ++this.#steps > budget)
            return this.tooHard;
        const mark = this.#assumed.size;
        this.#open.push({ key, family });
        const result = work();
        this.#open.pop();
        if (result === this.holds) {
            this.#assumed.add(key);
        }
        else {
            this.#settled.set(key, result);
            if (this.#assumed.size > mark)
                this.#assumed = new Set([...this.#assumed].slice(0, mark));
        }
        if (this.#open.length === 0)
            this.#settle();
        return result;
    }
    #settle() {
        for (const key of this.#assumed)
            this.#settled.set(key, this.holds);
        this.#assumed = new Set();
        this.#steps = 0;
    }
    #ids = new WeakMap();
    #idsByText = new Map();
    /** Equal types get one number. */
    #idOf(type) {
        let id = this.#ids.get(type);
        if (id === undefined) {
            const text = JSON.stringify(type);
            id = this.#idsByText.get(text) ?? this.#idsByText.size;
            this.#idsByText.set(text, id);
            this.#ids.set(type, id);
        }
        return id;
    }
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/equivalence.ts



/** Tells whether two types differ in spelling alone. */
class Equivalence {
    pairing;
    trust;
    table;
    #recursion = new Recursion(true, false);
    constructor(pairing, trust = {}) {
        this.pairing = pairing;
        this.trust = trust;
        this.table = pairing.table;
    }
    same(left, right) {
        if (!left || !right)
            return left === right;
        if (left.kind === "computed" || right.kind === "computed")
            return this.#sameComputed(left, right);
        if (left.kind !== "named" && right.kind !== "named")
            return this.#sameStructure(left, right);
        const shared = this.sharedName(left, right);
        if (shared && this.sameArguments(...shared))
            return true;
        if (shared && !this.table.unfold(shared[0]))
            return false;
        if (this.#plainlyDiffer(left, right))
            return false;
        if (left.kind === "named" && right.kind === "named" && this.#areTwins(left, right))
            return true;
        return this.#recursion.ask(left, right, "", () => {
            const [one, other] = [this.table.unfold(left), this.table.unfold(right)];
            const isUnion = left.kind === "union" || right.kind === "union";
            return (one ?? other) && !isUnion ? this.same(one ?? left, other ?? right) : this.#sameStructure(left, right);
        });
    }
    /** Spares most pairs the instantiating of their members. */
    #plainlyDiffer(left, right) {
        const [one, other] = [this.table.resolve(left), this.table.resolve(right)];
        const sortOf = ({ kind }) => (kind === "named" || kind === "intersection" ? "object" : kind);
        if (one.kind === "union" || other.kind === "union" || one.kind === "intersection" || other.kind === "intersection")
            return false;
        const [ours, theirs] = [this.table.memberNames(one), this.table.memberNames(other)];
        return sortOf(one) !== sortOf(other) || (ours !== undefined && theirs !== undefined && ours !== theirs);
    }
    /** The two types under a name that both go by. */
    sharedName(left, right) {
        const theirs = this.table.namesOf(right);
        for (const one of this.table.namesOf(left)) {
            const other = theirs.find(({ ref, member }) => member === one.member && this.isOneName(one.ref, ref));
            if (other)
                return [one, other];
        }
        return undefined;
    }
    isOneName(left, right) {
        return (this.pairing.correspond(left, right) || (this.trust.namesakes === true && this.pairing.areNamesakes(left, right)));
    }
    /** An argument left out on both sides is the declaration's affair, and so is one that only one side can take. */
    argumentPairs(left, right) {
        const [ours, theirs] = [this.table.argumentsOf(left), this.table.argumentsOf(right)];
        const count = Math.max(left.args.length, right.args.length);
        return ours.slice(0, count).flatMap((one, index) => (theirs[index] ? [[one, theirs[index]]] : []));
    }
    sameArguments(left, right) {
        return (left.args.length + right.args.length === 0 ||
            this.argumentPairs(left, right).every(([one, other]) => this.same(one, other)));
    }
    #sameComputed(left, right) {
        if (left.kind === "computed" && right.kind === "computed") {
            // What the standard library makes of its own types depends on which of its parts were loaded.
            const isStandard = () => [...(0,api_types/* refsIn */.A5)([left.written])].every((ref) => this.table.get(ref).from === "lib");
            return (((this.trust.spelling ?? isStandard()) && this.same(left.written, right.written)) ||
                this.same(left.resolved, right.resolved));
        }
        const forms = (type) => (type.kind === "computed" ? [type.resolved, type.written] : [type]);
        return forms(left).some((one) => forms(right).some((other) => this.same(one, other)));
    }
    /** Unexported declarations that say the same, whatever their names. */
    #areTwins(left, right) {
        const [one, other] = [this.table.get(left.ref), this.table.get(right.ref)];
        const isFree = (type) => this.table.get(type.ref).from === undefined && !this.pairing.isIrreplaceable(type);
        if (!isFree(left) || !isFree(right) || left.member !== right.member)
            return false;
        const isEnum = one.form === "enum";
        const isOpaque = isEnum || (0,api_types/* isKeyword */.wb)(one.body, "unique symbol");
        if (one.form !== other.form || one.typeParameters.length !== other.typeParameters.length)
            return false;
        if (!isOpaque && one.typeParameters.length === 0)
            return false;
        const areAlike = this.#recursion.ask((0,api_types/* named */.KT)(left.ref), (0,api_types/* named */.KT)(right.ref), "declared", () => {
            const [ours, theirs] = this.pairing.align(one.typeParameters, other.typeParameters);
            const open = (ref, bindings) => (0,api_types/* named */.KT)(ref, [...bindings.values()]);
            if (one.form === "class" || one.form === "interface")
                return this.#sameObjects(open(left.ref, ours), open(right.ref, theirs));
            return this.same((0,api_types/* substitution */.Wy)(ours)(one.body), (0,api_types/* substitution */.Wy)(theirs)(other.body));
        });
        const [ours, theirs] = [this.table.argumentsOf(left), this.table.argumentsOf(right)];
        return areAlike && ours.every((argument, index) => this.same(argument, theirs[index]));
    }
    #sameStructure(left, right) {
        if (left.kind === "union" || right.kind === "union")
            return difference(this, left, right).every((only) => only.length === 0);
        if (left.kind === "keyword")
            return right.kind === "keyword" && left.name === right.name && left.name !== "unread";
        if (left.kind === "literal")
            return right.kind === "literal" && left.text === right.text;
        if (left.kind === "variable")
            return right.kind === "variable" && left.id === right.id;
        if (left.kind === "array")
            return right.kind === "array" && left.readonly === right.readonly && this.same(left.element, right.element);
        if (left.kind === "tuple")
            return (right.kind === "tuple" &&
                left.readonly === right.readonly &&
                this.#sameParameters(left.elements, right.elements));
        if (left.kind === "operation")
            return right.kind === "operation" && this.#sameOperations(left, right);
        if (left.kind === "unresolved") {
            return (right.kind === "unresolved" &&
                left.name === right.name &&
                pairwise(left.args, right.args, (a, b) => this.same(a, b)));
        }
        if (left.kind === "intersection" && right.kind === "intersection" && this.#sameParts(left.types, right.types))
            return true;
        const isNominal = (type) => type.kind === "named" && this.pairing.isIrreplaceable(type);
        return !isNominal(left) && !isNominal(right) && this.#sameObjects(left, right);
    }
    #sameParts(left, right) {
        const covers = (ours, theirs) => ours.every((one) => theirs.some((other) => this.same(one, other)));
        if (covers(left, right) && covers(right, left))
            return true;
        const [ours, theirs] = [this.splitParts(left), this.splitParts(right)];
        return (ours.others.length > 0 &&
            covers(ours.others, theirs.others) &&
            covers(theirs.others, ours.others) &&
            this.#sameObjects(ours.object, theirs.object));
    }
    /** An intersection's objects as one, and its other parts. */
    splitParts(types) {
        const flatten = (type) => {
            const resolved = this.table.shapeOf(type) ? type : this.table.resolve(type);
            return resolved.kind === "intersection" ? resolved.types.flatMap(flatten) : [resolved];
        };
        const parts = types.flatMap(flatten);
        const others = parts.filter((part) => !this.table.shapeOf(part));
        return { object: { kind: "intersection", types: parts.filter((part) => !others.includes(part)) }, others };
    }
    #sameOperations(left, right) {
        if (left.operator !== right.operator || left.texts.join("\n") !== right.texts.join("\n"))
            return false;
        const [ours, theirs] = this.pairing.align(left.binds, right.binds).map(api_types/* substitution */.Wy);
        const same = (one, other) => this.same(one && ours?.(one), other && theirs?.(other));
        return (pairwise(left.binds, right.binds, (one, other) => same(one.constraint, other.constraint)) &&
            pairwise(left.operands, right.operands, same));
    }
    #sameObjects(left, right) {
        const one = this.table.shapeOf(left);
        const other = one && this.table.shapeOf(right);
        return one !== undefined && other !== undefined && this.#sameShapes(one, other);
    }
    #sameShapes(left, right) {
        const unknownBases = ({ bases }) => bases.filter((base) => !this.table.shapeOf(base));
        const [ours, theirs] = [this.ownMembers(left, right), this.ownMembers(right, left)];
        const byName = new Map(theirs.map((member) => [member.name, member]));
        return (ours.length === theirs.length &&
            ours.every(({ name }) => byName.has(name)) &&
            this.sharedBases(left, right).every((pair) => this.sameArguments(...pair)) &&
            ours.every((member) => this.#sameMembers(member, byName.get(member.name))) &&
            pairwise(unknownBases(left), unknownBases(right), (one, other) => this.same(one, other)) &&
            pairwise(left.calls, right.calls, (one, other) => this.sameSignatures(one, other)) &&
            pairwise(left.constructs, right.constructs, (one, other) => this.sameSignatures(one, other)));
    }
    sharedBases(left, right) {
        return left.bases.flatMap((base) => right.bases
            .map((other) => this.sharedName(base, other))
            .filter((pair) => pair !== undefined)
            .slice(0, 1));
    }
    /** The members of `shape` that do not just come from a base that `other` has too. */
    ownMembers(shape, other) {
        const shared = new Set(shape.bases.filter((base) => other.bases.some((it) => this.sharedName(base, it))));
        if (shared.size === 0)
            return shape.members;
        const isShared = (via, bases) => via && [...bases].some((base) => this.sharedName(via, base));
        const overridden = new Set(other.members.filter(({ via }) => !isShared(via, shared)).map(({ name }) => name));
        return shape.members.filter(({ via, name }) => !via || !shared.has(via) || overridden.has(name));
    }
    #sameMembers(left, right) {
        const flags = ["optional", "readonly", "protected", "abstract"];
        if (!right || !sameNotes(left, right) || flags.some((name) => left[name] !== right[name]))
            return false;
        return this.same(left.type, right.type) && this.same(left.accepts, right.accepts);
    }
    sameSignatures(first, second, heedNotes = true) {
        if (first.typeParameters.length !== second.typeParameters.length || (heedNotes && !sameNotes(first, second)))
            return false;
        if (first.protected !== second.protected || first.abstract !== second.abstract)
            return false;
        if (first.guard?.parameter !== second.guard?.parameter || first.guard?.asserts !== second.guard?.asserts)
            return false;
        if (this.table.parametersOf(first).length !== this.table.parametersOf(second).length)
            return false;
        const [left, right] = this.pairing.alignSignatures(first, second);
        const sameBounds = (one, other) => this.same(one.constraint, other.constraint) && this.same(one.default, other.default);
        return (this.#sameParameters(this.table.parametersOf(left), this.table.parametersOf(right)) &&
            this.same(left.returns, right.returns) &&
            this.same(left.this, right.this) &&
            this.same(left.guard?.type, right.guard?.type) &&
            pairwise(left.typeParameters, right.typeParameters, sameBounds));
    }
    #sameParameters(left, right) {
        const typeOf = ({ type, optional }) => (optional ? (0,api_types/* withoutUndefined */.r$)(type) : type);
        return pairwise(left, right, (one, other) => one.optional === other.optional && one.rest === other.rest && this.same(typeOf(one), typeOf(other)));
    }
}
function sameNotes(left, right) {
    return left.deprecated === right.deprecated && left.unstable === right.unstable;
}
function pairwise(left, right, test) {
    return (left.length === right.length && left.every((one, index) => right[index] !== undefined && test(one, right[index])));
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/standard-types.ts


const typedArray = /\d(Clamped)?Array$/;
const iterators = ["IterableIterator", "Iterable", "Iterator"];
const asyncIterators = ["AsyncIterableIterator", "AsyncIterable", "AsyncIterator"];
/** The standard library's types that fit others by shape alone, with the same leading type arguments. */
const supertypes = {
    Array: ["Iterable", "ArrayLike"],
    Promise: ["PromiseLike"],
    Set: ["ReadonlySet", "Iterable"],
    ReadonlySet: ["Iterable"],
    Map: ["ReadonlyMap"],
    Generator: iterators,
    IterableIterator: iterators,
    ArrayIterator: iterators,
    SetIterator: iterators,
    MapIterator: iterators,
    AsyncGenerator: asyncIterators,
    AsyncIterableIterator: asyncIterators,
};
/** Undefined where nothing is known of the pair. Only the names of the standard library's members are in a snapshot. */
function fitsStandardType(table, source, target, fits) {
    const { name, from } = table.get(target.ref);
    if (from !== "lib")
        return undefined;
    if (name === "Object")
        return compare_flow/* yes */.EZ;
    const primitive = source.kind === "keyword" ? source.name : (0,api_types/* primitiveOf */.ZZ)(source);
    if (primitive === name.toLowerCase())
        return compare_flow/* yes */.EZ;
    if (/^(Callable|Newable)?Function$/.test(name)) {
        const shape = table.shapeOf(source);
        return (0,compare_flow/* answer */.ZF)(shape !== undefined && shape.calls.length + shape.constructs.length > 0);
    }
    const [sourceName = "", args = []] = asStandard(table, source, primitive) ?? [];
    const listed = elementOf(sourceName, args);
    if (listed && name === "Iterable")
        return fits(listed, target.args[0] ?? listed);
    if (listed && typedArray.test(sourceName) && name === "ArrayLike")
        return fits(listed, target.args[0] ?? listed);
    if (name === "ArrayBufferView" &&
        target.args.length === 0 &&
        (typedArray.test(sourceName) || sourceName === "DataView"))
        return compare_flow/* yes */.EZ;
    if (Object.hasOwn(supertypes, sourceName) && supertypes[sourceName]?.includes(name)) {
        return (0,compare_flow/* every */.Si)(target.args, (argument, index) => (args[index] ? fits(args[index], argument) : compare_flow/* yes */.EZ));
    }
    // Typed arrays share their members' names, but each has a tag of its own.
    return typedArray.test(name) && typedArray.test(sourceName) ? compare_flow.no : undefined;
}
/** What iterating gives, where that is not the first type argument. */
function elementOf(name, args) {
    if (typedArray.test(name))
        return (0,api_types/* keyword */.Si)(name.startsWith("Big") ? "bigint" : "number");
    return /^(Readonly)?Map$/.test(name)
        ? { kind: "tuple", elements: args.map((type) => ({ name: "", type })) }
        : undefined;
}
function asStandard(table, type, primitive) {
    if (primitive === "string")
        return ["Array", [(0,api_types/* keyword */.Si)("string")]];
    if (type.kind === "array")
        return ["Array", [type.element]];
    if (type.kind === "tuple")
        return ["Array", [(0,api_types/* unionOf */.Z6)(type.elements.map((element) => table.argumentType(element)))]];
    return type.kind === "named" && table.get(type.ref).from === "lib"
        ? [table.get(type.ref).name, type.args]
        : undefined;
}
/** Whether a literal, as it is written, is a value of a template literal type. */
function matchesTemplate(table, text, { texts, operands }) {
    if (!text.startsWith('"'))
        return compare_flow.no;
    const holes = operands.map((operand) => table.resolve(operand));
    const escaped = texts.map((part) => JSON.stringify(part)
        .slice(1, -1)
        .replace(/[^\w\s]/g, "\\$&"));
    const pattern = escaped.map((part, index) => part + (holes[index] ? ((0,api_types/* isKeyword */.wb)(holes[index], "number") ? "-?[\\d.]+" : ".*") : ""));
    if (!new RegExp(`^"${pattern.join("")}"$`).test(text))
        return compare_flow.no;
    return holes.every((hole) => (0,api_types/* isKeyword */.wb)(hole, "string", "number")) ? compare_flow/* yes */.EZ : compare_flow/* maybe */.GL;
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/utility-types.ts


const utilities = new Map([
    ["NoInfer", { takes: compare_flow/* yes */.EZ, gives: compare_flow/* yes */.EZ }],
    ["Readonly", { takes: compare_flow/* yes */.EZ, gives: compare_flow/* maybe */.GL }],
    ["Partial", { takes: compare_flow/* yes */.EZ, gives: compare_flow.no, makesObject: true }],
    ["Pick", { takes: compare_flow/* yes */.EZ, gives: compare_flow.no, makesObject: true }],
    ["Omit", { takes: compare_flow/* yes */.EZ, gives: compare_flow.no, makesObject: true }],
    ["Required", { takes: compare_flow.no, gives: compare_flow/* yes */.EZ, makesObject: true }],
    ["Record", { takes: compare_flow.no, gives: compare_flow.no, makesObject: true }],
    ["Exclude", { takes: compare_flow.no, gives: compare_flow/* yes */.EZ }],
    ["Extract", { takes: compare_flow.no, gives: compare_flow/* yes */.EZ }],
]);
/** Relates aliases that could not be worked out, such as `Partial<T>`. Undefined where neither type is one. */
function fitsUtilityType(table, source, target, fits) {
    const [offered, wanted] = [utilityOf(table, source), utilityOf(table, target)];
    if (!offered && !wanted)
        return undefined;
    if (offered?.gives === compare_flow/* yes */.EZ && offered.operand && fits(offered.operand, target) === compare_flow/* yes */.EZ)
        return compare_flow/* yes */.EZ;
    if (wanted?.takes === compare_flow/* yes */.EZ && wanted.operand && fits(source, wanted.operand) === compare_flow/* yes */.EZ)
        return compare_flow/* yes */.EZ;
    // Their parts are tried one by one, and come back here.
    if (source.kind === "intersection" || target.kind === "intersection")
        return undefined;
    if ((0,api_types/* isKeyword */.wb)(target, "object") || table.shapeOf(target)?.members.length === 0)
        return compare_flow/* maybe */.GL;
    return excludes(offered, "gives", target) || excludes(wanted, "takes", source) ? compare_flow.no : compare_flow/* maybe */.GL;
}
/** Whether some type argument is sure to set the utility type apart from the other. */
function excludes(utility, way, other) {
    if (!utility)
        return false;
    if (other.kind === "variable")
        return utility[way] === compare_flow.no;
    const isPlain = other.kind === "keyword" || other.kind === "literal" || other.kind === "array";
    return (isPlain && utility.makesObject === true) || (0,api_types/* isKeyword */.wb)(other, "null", "undefined", "void", "unknown");
}
function utilityOf(table, type) {
    if (type.kind !== "named")
        return undefined;
    const { name, from, body } = table.get(type.ref);
    if (!(0,api_types/* isKeyword */.wb)(body, "unread"))
        return undefined;
    return { operand: type.args[0], ...(from === "lib" && utilities.get(name)) };
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/subtyping.ts







const { /* isKeyword */ "wb": isKeyword, /* keyword */ "Si": keyword, /* primitiveOf */ "ZZ": primitiveOf, /* unionOf */ "Z6": unionOf, /* variantsOf */ "IM": variantsOf } = api_types;
/**
 * Tells whether every value of one type is a value of another. Unlike the compiler's relation it knows which side is
 * the old one: code written against an old `any`, or an old optional member, may depend on it.
 */
class Subtyping {
    pairing;
    equivalence;
    usage;
    #table;
    #recursion = new Recursion(compare_flow/* yes */.EZ, compare_flow/* maybe */.GL);
    constructor(pairing, equivalence, usage) {
        this.pairing = pairing;
        this.equivalence = equivalence;
        this.usage = usage;
        this.#table = pairing.table;
    }
    fits(source, target, fromOld) {
        if (isKeyword(source, "never") || isKeyword(target, "unknown"))
            return compare_flow/* yes */.EZ;
        const [offered, wanted] = [variantsOf(source), variantsOf(target)];
        if (offered.length > 1)
            return (0,compare_flow/* every */.Si)(offered, (variant) => this.fits(variant, target, fromOld));
        if (wanted.some((variant) => this.equivalence.same(source, variant)))
            return compare_flow/* yes */.EZ;
        return this.#recursion.ask(source, target, String(fromOld), () => this.#fitsUnlike(source, target, fromOld));
    }
    #fitsUnlike(source, target, fromOld) {
        const table = this.#table;
        const bound = source.kind === "variable" && this.pairing.constraints.get(source.id);
        if (bound && this.fits(bound, target, fromOld) === compare_flow/* yes */.EZ)
            return compare_flow/* yes */.EZ;
        const shared = this.equivalence.sharedName(source, target);
        const byArguments = shared ? this.#fitsByArguments(...shared, fromOld) : compare_flow.no;
        if (shared && (byArguments === compare_flow/* yes */.EZ || !table.unfold(shared[0])))
            return byArguments;
        const [opened, openedTarget] = [table.unfold(source), table.unfold(target)];
        if (opened ?? openedTarget)
            return this.fits(opened ?? source, openedTarget ?? target, fromOld);
        if (target.kind === "union")
            return this.#fitsUnion(source, variantsOf(target), fromOld);
        if (isKeyword(target, "any"))
            return (0,compare_flow/* answer */.ZF)(fromOld);
        if (isKeyword(source, "any"))
            return (0,compare_flow/* answer */.ZF)(!fromOld);
        if (isUnread(source) || isUnread(target))
            return compare_flow/* maybe */.GL;
        const byUtility = fitsUtilityType(table, source, target, (one, other) => this.fits(one, other, fromOld));
        if (byUtility !== undefined)
            return byUtility;
        const plain = target.kind === "named" && this.pairing.isDissolved(target.ref) && this.#enumValues(target);
        if (plain)
            return this.fits(source, unionOf(plain), fromOld);
        if (target.kind === "intersection")
            return this.#fitsIntersection(source, target.types, fromOld);
        if (source.kind === "intersection" && (target.kind !== "object" || !table.shapeOf(source))) {
            const byPart = (0,compare_flow/* some */.zN)(source.types, (part) => this.fits(part, target, fromOld));
            return byPart === compare_flow/* yes */.EZ
                ? compare_flow/* yes */.EZ
                : (0,compare_flow/* most */.qr)(byPart, this.#fitsObject(this.equivalence.splitParts(source.types).object, target, fromOld));
        }
        if (source.kind === "variable")
            return this.fits(this.pairing.constraints.get(source.id) ?? api_types/* unknown */.L5, target, fromOld);
        if (source.kind === "operation" || target.kind === "operation")
            return this.#fitsOperation(source, target, fromOld);
        if (target.kind === "array" || target.kind === "tuple")
            return this.#fitsList(source, target, fromOld);
        const values = this.#enumValues(source);
        if (values && target.kind === "named" && source.kind === "named" && this.#enumValues(target)) {
            return (0,compare_flow/* answer */.ZF)(!target.member && this.equivalence.same(api_types/* named */.KT(source.ref), target));
        }
        if (values)
            return (0,compare_flow/* every */.Si)(values, (value) => this.fits(value, target, fromOld));
        if (target.kind === "keyword")
            return (0,compare_flow/* answer */.ZF)(this.#fitsKeyword(source, target.name));
        return this.#fitsObject(source, target, fromOld);
    }
    #fitsByArguments(source, target, fromOld) {
        return (0,compare_flow/* every */.Si)(this.equivalence.argumentPairs(source, target), ([offered, wanted], index) => {
            const variance = this.usage.variance(fromOld ? source.ref : target.ref, index);
            const needs = (certainty, test) => certainty === compare_flow.no ? compare_flow/* yes */.EZ : (0,compare_flow/* most */.qr)(test(), certainty === compare_flow/* yes */.EZ ? compare_flow.no : compare_flow/* maybe */.GL);
            return (0,compare_flow/* least */.YG)(needs(variance.out, () => this.fits(offered, wanted, fromOld)), needs(variance.in, () => this.fits(wanted, offered, !fromOld)));
        });
    }
    #fitsUnion(source, variants, fromOld) {
        const byVariant = (0,compare_flow/* some */.zN)(variants, (variant) => this.fits(source, variant, fromOld));
        const parts = byVariant === compare_flow/* yes */.EZ ? undefined : this.#cases(source);
        return parts
            ? (0,compare_flow/* most */.qr)(byVariant, (0,compare_flow/* every */.Si)(parts, (part) => this.fits(part, unionOf(variants), fromOld)))
            : byVariant;
    }
    /** The type split into narrower ones, each of which may fit another member of a union. */
    #cases(type) {
        if (isKeyword(type, "boolean"))
            return [api_types/* literal */.eu("true"), api_types/* literal */.eu("false")];
        if (type.kind === "variable")
            return [this.pairing.constraints.get(type.id) ?? api_types/* unknown */.L5];
        if (type.kind === "operation" && type.operator === "conditional")
            return type.operands.slice(2);
        if (type.kind === "intersection") {
            const index = type.types.findIndex((part) => this.#table.resolve(part).kind === "union");
            const union = type.types[index];
            return (union && this.#table.variants(union).map((variant) => ({ ...type, types: type.types.with(index, variant) })));
        }
        if (type.kind !== "named" || type.member)
            return undefined;
        const { form, body } = this.#table.get(type.ref);
        return form === "enum" && body.kind === "object"
            ? body.members.map(({ name }) => ({ ...type, member: name }))
            : undefined;
    }
    #fitsIntersection(source, parts, fromOld) {
        const { object, others } = this.equivalence.splitParts(parts);
        const own = source.kind === "intersection" ? this.equivalence.splitParts(source.types) : undefined;
        const fitsOthers = (0,compare_flow/* every */.Si)(others, (part) => this.fits(source, part, fromOld));
        const hasObject = object.kind === "intersection" && object.types.length > 0;
        if (!hasObject || fitsOthers === compare_flow.no)
            return fitsOthers;
        if (source.kind === "variable")
            return (0,compare_flow/* least */.YG)(fitsOthers, this.fits(this.pairing.constraints.get(source.id) ?? api_types/* unknown */.L5, object, fromOld));
        const byObject = this.#fitsObject(own?.object ?? source, object, fromOld);
        return (0,compare_flow/* least */.YG)(fitsOthers, byObject === compare_flow.no && (own?.others ?? [source]).some(isGeneric) ? compare_flow/* maybe */.GL : byObject);
    }
    #enumValues(type) {
        if (type.kind !== "named")
            return undefined;
        const { form, body } = this.#table.get(type.ref);
        if (form !== "enum" || body.kind !== "object")
            return undefined;
        return body.members.filter(({ name }) => !type.member || name === type.member).map((member) => member.type);
    }
    #fitsKeyword(source, name) {
        if (name === "void")
            return isKeyword(source, "undefined");
        if (name === "symbol")
            return source.kind === "named" && isKeyword(this.#table.get(source.ref).body, "unique symbol");
        if (name !== "object")
            return primitiveOf(source) === name;
        // `{}` takes primitives too.
        if (source.kind === "object")
            return source.members.length + source.calls.length + source.constructs.length > 0;
        return source.kind === "array" || source.kind === "tuple" || this.#table.shapeOf(source) !== undefined;
    }
    #fitsOperation(source, target, fromOld) {
        if (source.kind === "operation" && target.kind === "operation" && this.#fitsByBranch(source, target, fromOld))
            return compare_flow/* yes */.EZ;
        if (target.kind === "operation" && target.operator === "template") {
            return source.kind === "literal"
                ? matchesTemplate(this.#table, source.text, target)
                : isGeneric(source)
                    ? compare_flow/* maybe */.GL
                    : compare_flow.no;
        }
        if (source.kind !== "operation")
            return isBeyond(source, target) ? compare_flow.no : compare_flow/* maybe */.GL;
        if (source.operator === "template")
            return isGeneric(target) ? compare_flow/* maybe */.GL : this.fits(keyword("string"), target, fromOld);
        const bounds = source.operator === "keyof" ? ["string", "number", "symbol"].map(keyword) : this.#cases(source);
        return bounds && (0,compare_flow/* every */.Si)(bounds, (bound) => this.fits(bound, target, fromOld)) === compare_flow/* yes */.EZ ? compare_flow/* yes */.EZ : compare_flow/* maybe */.GL;
    }
    /** Conditional types with one test, or mapped types over the same keys, are related as their results are. */
    #fitsByBranch(source, target, fromOld) {
        const results = { conditional: [2, 3], mapped: [0] }[String(source.operator)];
        const frame = (type) => ({
            ...type,
            operands: type.operands.map((it, index) => (results?.includes(index) ? api_types/* unknown */.L5 : it)),
        });
        if (!results || !this.equivalence.same(frame(source), frame(target)))
            return false;
        const [ours, theirs] = this.pairing.align(source.binds, target.binds);
        return results.every((index) => {
            const [offered = api_types/* unknown */.L5, wanted = api_types/* unknown */.L5] = [source.operands[index], target.operands[index]];
            return this.fits(api_types/* substitution */.Wy(ours)(offered), api_types/* substitution */.Wy(theirs)(wanted), fromOld) === compare_flow/* yes */.EZ;
        });
    }
    #fitsList(source, target, fromOld) {
        if (source.kind === "named") {
            const bases = this.#table.get(source.ref).bases.map(this.#table.instantiate(source));
            return (0,compare_flow/* some */.zN)(bases, (base) => this.fits(base, target, fromOld));
        }
        if ((source.kind !== "array" && source.kind !== "tuple") || (source.readonly && !target.readonly))
            return compare_flow.no;
        const elementsOf = (list) => list.kind === "tuple" ? list.elements : [{ name: "", type: list, rest: true }];
        return this.#fitsPositions(elementsOf(source), elementsOf(target), fromOld, false);
    }
    /** Whether any list of values for `given` suits `taken`. A function ignores arguments that it has no parameter for. */
    #fitsPositions(offers, wants, fromOld, ignoresExtra) {
        const [given, taken] = [this.#table.spreadOver(offers, wants), this.#table.spreadOver(wants, offers)];
        const at = (list, index) => list[index] ?? list.find(({ rest }) => rest);
        return (0,compare_flow/* every */.Si)([...(given.length > taken.length ? given : taken).keys()], (index) => {
            const [offered, wanted] = [at(given, index), at(taken, index)];
            if (!wanted)
                return (0,compare_flow/* answer */.ZF)(ignoresExtra);
            if ((!offered || (offered.optional ?? offered.rest)) && !wanted.optional && !wanted.rest)
                return (0,compare_flow/* answer */.ZF)(ignoresExtra && offered?.rest === true);
            if (!offered)
                return compare_flow/* yes */.EZ;
            if (offered.rest && wanted.rest && this.equivalence.same(offered.type, wanted.type))
                return compare_flow/* yes */.EZ;
            const type = this.#table.argumentType(wanted);
            return this.fits(this.#table.argumentType(offered), wanted.optional ? unionOf([type, api_types/* undefinedType */.LY]) : type, fromOld);
        });
    }
    #fitsObject(source, target, fromOld) {
        const table = this.#table;
        const wanted = table.shapeOf(target);
        if (!wanted || isKeyword(source, "null", "undefined", "void", "unknown"))
            return compare_flow.no;
        if (target.kind === "named") {
            const ancestor = source.kind === "named" && this.pairing.ancestors(source).find((it) => this.equivalence.sharedName(it, target));
            if (ancestor)
                return this.fits(ancestor, target, fromOld);
            const standard = fitsStandardType(table, source, target, (one, other) => this.fits(one, other, fromOld));
            if (standard !== undefined)
                return standard;
            if (this.pairing.isIrreplaceable(target))
                return compare_flow.no;
        }
        const offered = table.shapeOf(source);
        if (offered && source.kind === "named" && lacksIndex(offered, wanted))
            return compare_flow.no;
        if (offered)
            return this.#fitsShape(offered, wanted, fromOld, this.#isWrittenOut(source));
        const isEmpty = wanted.members.length + wanted.calls.length + wanted.constructs.length === 0;
        const isOfPrimitive = wanted.members.length > 0 &&
            wanted.members.every(({ name }) => /^(length|toString|valueOf|\[key: number\]|\[Symbol.iterator\])$/.test(name));
        return isEmpty ? compare_flow/* yes */.EZ : isOfPrimitive ? compare_flow/* maybe */.GL : compare_flow.no;
    }
    /** Consumers write values of it as literals, in which the compiler refuses unknown properties. */
    #isWrittenOut(type) {
        return (type.kind !== "named" ||
            (this.#table.get(type.ref).form !== "class" && this.#table.get(type.ref).from === undefined));
    }
    #fitsShape(source, target, fromOld, isWrittenOut) {
        const offered = new Map(source.members.map((member) => [member.name, member]));
        const wanted = this.equivalence.ownMembers(target, source);
        const isPartlyKnown = [...source.bases, ...target.bases].some((base) => !this.#table.shapeOf(base));
        const lacks = wanted.some(({ name, optional, index }) => !offered.has(name) && !index && (!optional || !fromOld));
        const names = new Set(target.members.map(({ name }) => name));
        const isClosed = target.members.length > 0 && !target.members.some(({ index }) => index);
        const hasExcess = fromOld && isWrittenOut && isClosed && source.members.some(({ name }) => !names.has(name));
        if (lacks || hasExcess)
            return isPartlyKnown ? compare_flow/* maybe */.GL : compare_flow.no;
        const byMembers = (0,compare_flow/* every */.Si)(wanted, (member) => {
            const matches = member.index
                ? source.members.filter((it) => it.index ?? !names.has(it.name))
                : [offered.get(member.name) ?? []].flat();
            return (0,compare_flow/* every */.Si)(matches, ({ type, optional }) => {
                if (optional && !member.optional && !member.index)
                    return compare_flow.no;
                return this.fits(type, member.optional ? unionOf([member.type, api_types/* undefinedType */.LY]) : member.type, fromOld);
            });
        });
        if (byMembers === compare_flow.no)
            return compare_flow.no;
        const byBases = (0,compare_flow/* every */.Si)(this.equivalence.sharedBases(source, target), (pair) => this.#fitsByArguments(...pair, fromOld));
        const bySignatures = (0,compare_flow/* every */.Si)(["calls", "constructs"], (key) => (0,compare_flow/* every */.Si)(target[key], (signature) => (0,compare_flow/* some */.zN)(source[key], (candidate) => this.serves(candidate, signature, fromOld))));
        return (0,compare_flow/* least */.YG)((0,compare_flow/* least */.YG)(byMembers, byBases), bySignatures);
    }
    /** Whether a function with one signature takes every call of another, and gives what that one gives. */
    serves(offered, wanted, fromOld) {
        const { length } = offered.typeParameters;
        const ways = length > 0 && length === wanted.typeParameters.length ? [true, false] : [false];
        return (0,compare_flow/* some */.zN)(ways, (byPosition) => this.#servesWith(offered, wanted, fromOld, byPosition));
    }
    /** A signature keeps its variables for every candidate, so that answers about its types are found again. */
    #opened = (0,collections/* memoize */.Bj)((signature) => {
        const [bindings] = this.pairing.align(signature.typeParameters, []);
        return { target: api_types/* mapSignature */.N2(signature, api_types/* substitution */.Wy(bindings)), variables: [...bindings.values()] };
    });
    #servesWith(offered, wanted, fromOld, byPosition) {
        const { target, variables } = this.#opened(wanted);
        const shared = byPosition ? variables : [];
        const bindings = new Map(offered.typeParameters.flatMap(({ id }, index) => (shared[index] ? [[id, shared[index]]] : [])));
        inferArguments(this.#table, offered, target, bindings, (type, bound) => this.fits(type, bound, !fromOld) !== compare_flow.no);
        const source = api_types/* mapSignature */.N2(offered, api_types/* substitution */.Wy(bindings));
        if ((source.abstract && !target.abstract) || (source.protected && !target.protected))
            return compare_flow.no;
        const byParameters = this.#fitsPositions(this.#table.parametersOf(target), this.#table.parametersOf(source), !fromOld, true);
        if (byParameters === compare_flow.no)
            return compare_flow.no;
        const byBounds = (0,compare_flow/* every */.Si)(source.typeParameters, ({ id, constraint }) => constraint ? this.fits(bindings.get(id) ?? api_types/* unknown */.L5, constraint, !fromOld) : compare_flow/* yes */.EZ);
        const byResult = this.#servesResult(source, target, fromOld);
        // Where the arguments only may fit, the type arguments that shape the result are a guess.
        const isGuess = byParameters === compare_flow/* maybe */.GL && infersThroughMapping(this.#table, offered);
        return (0,compare_flow/* least */.YG)((0,compare_flow/* least */.YG)(byParameters, byBounds), isGuess ? compare_flow/* maybe */.GL : byResult);
    }
    #servesResult(source, { guard, returns }, fromOld) {
        if (!guard)
            return isKeyword(returns, "void") ? compare_flow/* yes */.EZ : this.fits(source.returns, returns, fromOld);
        if (source.guard?.parameter !== guard.parameter || source.guard.asserts !== guard.asserts)
            return compare_flow.no;
        return guard.type ? this.fits(source.guard.type ?? api_types/* unknown */.L5, guard.type, fromOld) : compare_flow/* yes */.EZ;
    }
}
function isUnread(type) {
    return type.kind === "unresolved" || isKeyword(type, "unread", "circular");
}
/** Whether some type arguments are sure to leave the value out of a `T[K]` or a `keyof T`. */
function isBeyond(value, target) {
    if (target.kind !== "operation" || target.operands[0]?.kind !== "variable")
        return false;
    const isList = value.kind === "array" || value.kind === "tuple";
    return (/^(index|keyof)$/.test(target.operator) &&
        (isKeyword(value, "null", "undefined") || (isList && target.operator === "keyof")));
}
function isGeneric(type) {
    return type.kind === "variable" || type.kind === "operation" || isUnread(type);
}
/** Unlike an object literal type, a class or an interface has no index signature that it does not declare. */
function lacksIndex(source, target) {
    const isStrict = target.members.some(({ index, type }) => index && !isKeyword(type, "any"));
    return isStrict && !source.members.some(({ index }) => index);
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/walk.ts





/** What the parts of one comparison share. */
class Walk {
    pairing;
    table;
    usage;
    printer;
    /** Sees through every unexported type. */
    strict;
    /** Leaves unexported types of one name to be compared once, on their own. */
    byName;
    /** Also leaves a computed type to those that it is computed from. */
    bySpelling;
    subtyping;
    hits = [];
    namesakes = new Map();
    /** The pairs of named types that were gone into already. */
    entered = new Set();
    constructor(pairing) {
        this.pairing = pairing;
        this.table = pairing.table;
        this.usage = new Usage(this.table, pairing.old);
        this.printer = new printer/* Printer */.xj(this.table);
        this.strict = new Equivalence(pairing);
        this.byName = new Equivalence(pairing, { namesakes: true });
        this.bySpelling = new Equivalence(pairing, { namesakes: true, spelling: true });
        this.subtyping = new Subtyping(pairing, this.byName, this.usage);
    }
    judge(rules, pair, site) {
        this.hits.push(...judge(rules, pair, site));
    }
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/views.ts







/** Compares what two views export. `isOneSided` tells the subpaths that are reported as a whole. */
function compareViews(old, marked, isOneSided) {
    const next = asNewSide(marked);
    const walk = new Walk(new Pairing(old, next));
    const pairs = (0,collections/* pairUp */.OM)(old.exports, next.exports, [exportKey]).filter((pair) => !isOneSided((pair.old ?? pair.new).scope));
    const compared = new Set();
    const alone = new Set(pairs.flatMap((pair) => pair.old && pair.new && Boolean(pair.old.namespace) === Boolean(pair.new.namespace)
        ? []
        : exportKey(pair.old ?? pair.new)));
    const openScopes = new Set(next.exports.filter(({ name }) => name.includes("* from ")).map(({ scope }) => scope));
    const byKey = new Map(pairs.map((pair) => [exportKey(pair.old ?? pair.new), pair]));
    for (const { old: before, new: after } of pairs) {
        const item = before ?? after;
        const exports = { old: before, next: after };
        const parent = item.name.includes(".")
            ? byKey.get(exportKey({ ...item, name: item.name.replace(/\.[^.]*$/, "") }))
            : undefined;
        // A namespace that comes or goes is one row.
        if (parent &&
            alone.has(exportKey(parent.old ?? parent.new)) &&
            isToldByParent(walk, { old: parent.old, next: parent.new }, item))
            continue;
        const site = exportSite(walk, exports, item);
        walk.judge(rules_exports/* noteRules */._M, { old: before && notesOf(walk, before), next: after && notesOf(walk, after) }, { ...site, unstable: undefined });
        walk.judge(rules_exports/* exportRules */.Yc, { ...exports, mayRemain: openScopes.has(item.scope) && !item.missing }, site);
        for (const meaning of ["type", "value"]) {
            const [oldRef, nextRef] = [before?.[meaning]?.ref, after?.[meaning]?.ref];
            const areOfOneSort = oldRef && nextRef && (0,api_types/* isValueForm */.YZ)(walk.table.get(oldRef).form) === (0,api_types/* isValueForm */.YZ)(walk.table.get(nextRef).form);
            if (!areOfOneSort || compared.has(`${oldRef}\n${nextRef}`))
                continue;
            compared.add(`${oldRef}\n${nextRef}`);
            compareDeclarations(walk, oldRef, nextRef, {
                scope: item.scope,
                symbol: item.name,
                exports,
                unstable: site.unstable,
            });
        }
    }
    compareDependencies(walk, old, next);
    for (const { old: oldRef, next: nextRef, user } of walk.namesakes.values()) {
        compareDeclarations(walk, oldRef, nextRef, {
            scope: user.scope,
            symbol: walk.table.get(oldRef).name,
            unstable: user.unstable,
        });
    }
    return walk;
}
function isToldByParent({ table }, { old, next }, item) {
    if (!old || !next)
        return true;
    // The namespace became an object, or an object a namespace, and the name moved along.
    const value = (old.namespace ? next : old).value;
    const shape = value && table.shapeOf({ kind: "named", ref: value.ref, args: [] });
    return shape?.members.some(({ name }) => item.name.endsWith(`.${name}`)) ?? false;
}
function notesOf({ table }, item) {
    const all = [item, ...[item.type ?? [], item.value ?? []].flat().map(({ ref }) => table.get(ref))];
    return { deprecated: all.find((it) => it.deprecated)?.deprecated, unstable: all.find((it) => it.unstable)?.unstable };
}
function exportSite(walk, exports, item) {
    const refOf = (side) => (side?.type ?? side?.value)?.ref;
    const refs = { old: refOf(exports.old), next: refOf(exports.next) };
    const show = (side) => {
        const ref = refOf(side);
        const isErased = ref && !side?.value && !/^(alias|interface)$/.test(walk.table.get(ref).form);
        if (isErased && exports.old && exports.next)
            return `export type { ${item.name} }`;
        return (side &&
            (ref ? summaryOf(walk, ref, side.name) : side.namespace ? `namespace ${side.name}` : `export ${side.name}`));
    };
    const ref = refs.old ?? refs.next;
    return {
        scope: item.scope,
        symbol: item.name,
        exports,
        refs,
        noun: ref ? nounOf(walk.table.get(ref)) : item.namespace ? "the namespace" : "the export",
        steps: [],
        flow: compare_flow/* output */.CG,
        unstable: exports.old && notesOf(walk, exports.old).unstable,
        at: exports.next?.at ?? exports.old?.at,
        origin: ref ? { key: JSON.stringify(refs), depth: 0 } : undefined,
        isWhole: true,
        show: () => ({ old: show(exports.old), next: show(exports.next) }),
    };
}
/** The dependencies' types that the API uses. Only harm is reported: a dependency's additions are not this package's. */
function compareDependencies(walk, old, next) {
    const read = ({ declarations }) => (0,collections/* groupBy */.$z)(Object.entries(declarations).filter(([, { from, shallow }]) => from !== undefined && !shallow), ([, { from, name, form }]) => `${from} ${name} ${(0,api_types/* isValueForm */.YZ)(form)}`);
    const successors = read(next);
    const start = walk.hits.length;
    for (const [key, [[oldRef, { from, name }], ...others]] of read(old)) {
        const [successor, ...rivals] = successors.get(key) ?? [];
        if (!successor || others.length + rivals.length > 0 || !walk.usage.of(oldRef))
            continue;
        compareDeclarations(walk, oldRef, successor[0], { scope: ".", symbol: `import("${from}").${name}` });
    }
    walk.hits.push(...walk.hits.splice(start).filter(({ severity }) => severity !== "compatible"));
}

;// CONCATENATED MODULE: ./src/languages/typescript/compare/apis.ts







function compareApis(old, next) {
    const unchecked = uncheckedIn(old, next);
    if (JSON.stringify(old, withoutPlaces) === JSON.stringify(next, withoutPlaces))
        return { findings: [], unchecked };
    const listings = { old: new listing_listing/* Listing */.ll(old), next: new listing_listing/* Listing */.ll(next) };
    const shared = new Set((0,collections/* pairUp */.OM)(old.entryPoints, next.entryPoints, [({ subpath }) => subpath]).flatMap((it) => it.old && it.new ? it.old.subpath : []));
    const isOneSided = (scope) => scope.startsWith(".") && !shared.has(scope);
    const viewOf = ({ views }, condition) => views.find(({ conditions }) => conditions.includes(condition)) ?? views[0];
    const isServed = (condition) => condition !== "require" ||
        [old, next].every((api) => api.entryPoints.some((it) => it.conditions.includes(condition)));
    const conditions = (0,collections/* unique */.Am)([...old.views, ...next.views].flatMap((view) => view.conditions)).filter(isServed);
    const groups = (0,collections/* groupBy */.$z)(conditions, (it) => `${old.views.indexOf(viewOf(old, it))} ${next.views.indexOf(viewOf(next, it))}`);
    const found = [...groups.values()].flatMap((group) => {
        const shown = {
            old: { listing: listings.old, view: viewOf(old, group[0]) },
            next: { listing: listings.next, view: viewOf(next, group[0]) },
        };
        return findingsIn(shown, isOneSided).map((finding) => ({ finding, conditions: group }));
    });
    const findings = [
        ...(0,collections/* groupBy */.$z)(found, ({ finding }) => `${finding.rule} ${finding.id} ${finding.subject}`).values(),
    ].map((group) => {
        const { finding } = group.find((it) => it.finding.severity === undefined) ?? group[0];
        const under = (0,collections/* unique */.Am)(group.flatMap((it) => it.conditions));
        return {
            ...finding,
            message: under.length < conditions.length
                ? `${finding.message} This is under the ${under.join(" and ")} condition.`
                : finding.message,
            oldLines: (0,collections/* unique */.Am)(group.flatMap((it) => it.finding.oldLines)),
            newLines: (0,collections/* unique */.Am)(group.flatMap((it) => it.finding.newLines)),
        };
    });
    return { findings: [...compareEntryPoints(old, next, listings), ...findings], unchecked };
}
function withoutPlaces(key, value) {
    return key === "at" ? undefined : value;
}
function findingsIn(shown, isOneSided) {
    const walk = compareViews(shown.old.view, shown.next.view, isOneSided);
    if (walk.hits.length === 0)
        return [];
    const evidence = new Evidence(walk.table, shown);
    return mergeHits(walk.hits).map((row) => findingOf(row, evidence.linesFor([row, ...row.others].map(({ site }) => site))));
}
function uncheckedIn(...apis) {
    const entries = apis.flatMap(({ views }) => views.flatMap((view) => Object.entries(view.unresolved)));
    if (entries.length === 0)
        return [];
    const causes = (0,collections/* unique */.Am)(entries.flatMap(([, names]) => names.map((name) => /import\(("[^"]+")\)/.exec(name)?.[1] ?? name))).sort();
    const listed = causes.slice(0, 5).join(", ") + (causes.length > 5 ? ` and ${causes.length - 5} more` : "");
    const trouble = (0,collections/* unique */.Am)(apis.flatMap((api) => api.trouble ?? []));
    const mend = 'Install the dependencies first, declare what is missing in package.json, or give a "build" command that generates it.';
    return [
        {
            symbols: (0,collections/* unique */.Am)(entries.map(([symbol]) => symbol)).sort(),
            message: [`Could not resolve ${listed}.`, ...trouble, mend].join(" "),
        },
    ];
}


/***/ }),

/***/ 19655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ output),
/* harmony export */   EZ: () => (/* binding */ yes),
/* harmony export */   GL: () => (/* binding */ maybe),
/* harmony export */   Hw: () => (/* binding */ sameFlow),
/* harmony export */   MU: () => (/* binding */ bothWays),
/* harmony export */   NZ: () => (/* binding */ unsettled),
/* harmony export */   Si: () => (/* binding */ every),
/* harmony export */   UU: () => (/* binding */ flip),
/* harmony export */   UX: () => (/* binding */ asWhole),
/* harmony export */   YG: () => (/* binding */ least),
/* harmony export */   ZF: () => (/* binding */ answer),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   hF: () => (/* binding */ input),
/* harmony export */   no: () => (/* binding */ no),
/* harmony export */   qr: () => (/* binding */ most),
/* harmony export */   r4: () => (/* binding */ gradeFor),
/* harmony export */   sc: () => (/* binding */ through),
/* harmony export */   x3: () => (/* binding */ unused),
/* harmony export */   xE: () => (/* binding */ inPieces),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
const no = 0;
const maybe = 1;
const yes = 2;
const answer = (condition) => (condition ? yes : no);
const least = (left, right) => (left < right ? left : right);
const most = (left, right) => (left > right ? left : right);
function every(items, test) {
    return items.reduce((result, item, index) => (result === no ? no : least(result, test(item, index))), yes);
}
function some(items, test) {
    return items.reduce((result, item) => (result === yes ? yes : most(result, test(item))), no);
}
const unused = { in: no, out: no };
const input = { in: yes, out: no };
const output = { in: no, out: yes };
const bothWays = { in: yes, out: yes };
const unsettled = { in: maybe, out: maybe };
const flip = (flow) => ({ ...flow, in: flow.out, out: flow.in });
const inPieces = (flow) => ({ ...flow, piecemeal: true });
const asWhole = (flow) => ({ in: flow.in, out: flow.out });
const isUnused = (flow) => flow.in === no && flow.out === no;
const join = (left, right) => ({
    in: most(left.in, right.in),
    out: most(left.out, right.out),
    piecemeal: [left, right].every((flow) => flow.piecemeal === true || isUnused(flow)),
});
const sameFlow = (left, right) => left.in === right.in && left.out === right.out && (isUnused(left) || !left.piecemeal === !right.piecemeal);
/** The flow of a type argument, given that of the whole and how the parameter is used in an output. */
function through(whole, variance) {
    const scaled = (flow, limit) => ({ in: least(flow.in, limit), out: least(flow.out, limit) });
    return { ...join(scaled(whole, variance.out), scaled(flip(whole), variance.in)), piecemeal: variance.piecemeal };
}
/** The grade of a change, given whether there are consumers of the kind that it harms. */
function gradeFor(harmed) {
    return harmed === yes ? "breaking" : harmed === maybe ? "review" : "compatible";
}


/***/ }),

/***/ 3279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   typescript: () => (/* binding */ typescript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _compare_apis_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9942);
/* harmony import */ var _listing_listing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97696);
/* harmony import */ var _packages_projects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97713);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34747);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56055);







const typescript = {
    rules: _rules_index_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a,
    findProjects: _packages_projects_js__WEBPACK_IMPORTED_MODULE_4__/* .findProjects */ .O,
    toolchain(folder) {
        // Installing is the mend for a dependency that could not be had, so it must not bring back the old snapshot.
        return Promise.resolve(`typescript ${_version_js__WEBPACK_IMPORTED_MODULE_6__/* .compilerVersion */ .g}${hasInstalled(folder) ? " with node_modules" : ""}`);
    },
    snapshotProjects: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(7163), __webpack_require__.e(1084), __webpack_require__.e(8955), __webpack_require__.e(8649), __webpack_require__.e(8330)]).then(__webpack_require__.bind(__webpack_require__, 98330))).snapshotProjects(...args),
    snapshotInput: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(7163), __webpack_require__.e(1084), __webpack_require__.e(5158)]).then(__webpack_require__.bind(__webpack_require__, 85158))).snapshotInput(...args),
    list: ({ api }) => new _listing_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .Listing */ .ll(api).all(),
    compare: (old, next) => (0,_compare_apis_js__WEBPACK_IMPORTED_MODULE_2__/* .compareApis */ .r)(old.api, next.api),
    uncheckedIn: ({ api }) => (0,_compare_apis_js__WEBPACK_IMPORTED_MODULE_2__/* .uncheckedIn */ .k)(api),
    acknowledgeByPeers: async (...args) => (await __webpack_require__.e(/* import() */ 2021).then(__webpack_require__.bind(__webpack_require__, 22021))).acknowledgeByReports(...args),
};
function hasInstalled(folder) {
    const isTop = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "node_modules")) || (!isTop && hasInstalled((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)));
}


/***/ }),

/***/ 99983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ callKey),
/* harmony export */   Id: () => (/* binding */ DeclarationWriter),
/* harmony export */   Mb: () => (/* binding */ memberPath),
/* harmony export */   SG: () => (/* binding */ withTags),
/* harmony export */   Tx: () => (/* binding */ listedShape),
/* harmony export */   x_: () => (/* binding */ constructKey)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15240);
/* harmony import */ var _api_overlap_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90231);
/* harmony import */ var _api_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35649);
/* harmony import */ var _printer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57952);




/** Stand for a shape's signatures where a member's name is expected. */
const callKey = "()";
const constructKey = "new()";
function withTags(text, ...notes) {
    return (0,_printer_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(...notes) ? `${text} // ${(0,_printer_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(...notes)}` : text;
}
function memberPath(owner, member) {
    return member.startsWith("[")
        ? owner + member
        : member.startsWith('"')
            ? `${owner}[${member}]`
            : `${owner}.${member}`;
}
/** The members of a declaration that get a line each; undefined where it is no object, or is only another's name. */
function listedShape(table, ref) {
    const { form, body, typeParameters } = table.get(ref);
    if (form === "enum")
        return table.shapeOf(body);
    if (table.namesOf(body).find(({ ref: name }) => !table.isHidden(name)))
        return undefined;
    const shape = table.shapeOf((0,_api_types_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(ref, typeParameters.map(_api_types_js__WEBPACK_IMPORTED_MODULE_1__/* .variable */ .bv)));
    const isLoneSignature = shape?.members.length === 0 && shape.bases.length === 0 && shape.calls.length + shape.constructs.length === 1;
    return isLoneSignature && (form === "alias" || form === "const") ? undefined : shape;
}
/** Writes the lines of one declaration. */
class DeclarationWriter {
    table;
    printer;
    name;
    shape;
    #declaration;
    #scope;
    constructor(table, printer, ref, name) {
        this.table = table;
        this.printer = printer;
        this.name = name;
        this.#declaration = table.get(ref);
        this.#scope = printer.bind(this.#declaration.typeParameters, new Map());
        this.shape = listedShape(table, ref);
    }
    /** Undefined where the members say it all. */
    header() {
        const { printer, name, shape } = this;
        const { form, body, typeParameters, abstract, constEnum } = this.#declaration;
        if (form === "statics" || form === "function" || form === "members")
            return undefined;
        if (form === "enum")
            return `${constEnum ? "const " : ""}enum ${name}`;
        const title = name + printer.typeParameters(typeParameters, this.#scope);
        const bases = (shape?.bases ?? []).map((base) => printer.type(base, this.#scope)).sort(_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
        if (form === "class" || form === "interface") {
            return `${abstract ? "abstract " : ""}${form} ${title}${bases.length > 0 ? ` extends ${bases.join(", ")}` : ""}`;
        }
        const content = shape ? [...bases, "{ ... }"].join(" & ") : printer.type(body, this.#scope);
        return form === "alias" ? `type ${title} = ${content}` : `const ${title}: ${content}`;
    }
    /** One line, or one for each overload. */
    member(member) {
        const { form } = this.#declaration;
        const path = this.#prefix() + memberPath(this.name, member.name);
        if (form === "enum")
            return [withTags(`${path} = ${this.printer.type(member.type)}`, member)];
        const overloads = this.#overloadsOf(member);
        if (overloads)
            return this.#ordered(path, overloads, (signature) => this.overload(member, signature));
        return [withTags(this.printer.property(member, path, this.#scope), member)];
    }
    /** Only in a class does a method differ from a property that holds a function. */
    #overloadsOf({ type, method, index }) {
        const isInClass = this.#declaration.form === "class" || this.#declaration.form === "statics";
        const simple = this.printer.simplify(type);
        if (simple.kind !== "object" || index || (isInClass && !method))
            return undefined;
        return simple.calls.length > 0 && simple.members.length + simple.constructs.length === 0 ? simple.calls : undefined;
    }
    overload(member, signature) {
        const path = (0,_printer_js__WEBPACK_IMPORTED_MODULE_2__/* .modifiersOf */ .m8)(member) + this.#prefix() + memberPath(this.name, member.name) + (member.optional ? "?" : "");
        return withTags(path + this.printer.signature(signature, this.#scope), member, signature);
    }
    signatures(key, signatures) {
        return this.#ordered(`${key === callKey ? "" : "new "}${this.#prefix()}${this.name}`, signatures, (it) => this.signature(key, it));
    }
    signature(key, signature) {
        const { form } = this.#declaration;
        if (form === "statics" && key === constructKey) {
            return withTags(`${(0,_printer_js__WEBPACK_IMPORTED_MODULE_2__/* .modifiersOf */ .m8)(signature)}new ${this.name}${this.printer.signature(signature, this.#scope, null)}`, signature);
        }
        const start = form === "function" ? "function " : `${(0,_printer_js__WEBPACK_IMPORTED_MODULE_2__/* .modifiersOf */ .m8)(signature)}${this.#prefix()}${key === callKey ? "" : "new "}`;
        const notes = form === "function" ? [this.#declaration, signature] : [signature];
        return withTags(start + this.name + this.printer.signature(signature, this.#scope), ...notes);
    }
    #prefix() {
        const { form } = this.#declaration;
        return form === "statics"
            ? "static "
            : form === "const" || form === "function" || form === "members"
                ? "const "
                : "";
    }
    /** Sorted, and followed by their true order where a call may suit more than one. */
    #ordered(path, signatures, print) {
        const texts = signatures.map(print);
        const sorted = texts.toSorted(_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
        const competing = signatures.map((one) => signatures.some((other) => other !== one && (0,_api_overlap_js__WEBPACK_IMPORTED_MODULE_0__/* .overlap */ .E)(this.table, one, other)));
        const order = texts.filter((_text, index) => competing[index]).map((text) => sorted.indexOf(text) + 1);
        return order.length > 0 ? [...sorted, `// ${path} tries its overloads in the order ${order.join(", ")}`] : sorted;
    }
}


/***/ }),

/***/ 13200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ linesOf)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/hash.ts
var hash = __webpack_require__(22119);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./src/languages/typescript/api/table.ts
var api_table = __webpack_require__(54068);
// EXTERNAL MODULE: ./src/languages/typescript/api/types.ts
var types = __webpack_require__(35649);
// EXTERNAL MODULE: ./src/languages/typescript/listing/printer.ts
var printer = __webpack_require__(57952);
;// CONCATENATED MODULE: ./src/languages/typescript/listing/canonical-printer.ts



/** An unexported type with more parts than this gets lines of its own. */
const largestInlined = 40;
/**
 * Prints without the names that consumers cannot see, so that respelling leaves the text alone. Parameters go by
 * position, and an unexported type is written out in place or named after its first user.
 */
class CanonicalPrinter extends printer/* Printer */.xj {
    /** The unexported types that need lines of their own, with the names they were given. */
    hoisted = new Map();
    /** The export being printed. */
    user = "";
    #inlined = new Set();
    #counts = new Map();
    /** The unexported types written out since the last call. */
    takeInlined() {
        const inlined = this.#inlined;
        this.#inlined = new Set();
        return inlined;
    }
    simplify(type) {
        if (type.kind === "computed") {
            const isPublic = () => ![...(0,types/* refsIn */.A5)([type.written])].some((ref) => this.table.isHidden(ref));
            return this.#sizeOf(type.resolved) > largestInlined && isPublic() ? type.written : this.simplify(type.resolved);
        }
        if (type.kind === "intersection")
            return this.#mergeObjects(type.types.map((part) => this.simplify(part)));
        if (type.kind !== "named" || !this.#isInlined(type.ref))
            return type;
        this.#inlined.add(type.ref);
        const unfolded = this.table.unfold(type);
        if (unfolded)
            return this.simplify(unfolded);
        const shape = this.table.shapeOf(type);
        if (!shape)
            return this.table.get(type.ref).body;
        for (const ref of shape.absorbed)
            this.#inlined.add(ref);
        const own = { ...shape, kind: "object", members: shape.members.filter(({ via }) => !via) };
        return this.#mergeObjects([...shape.bases, own]);
    }
    #mergeObjects(written) {
        const parts = written.flatMap((part) => (part.kind === "intersection" ? part.types : [part]));
        const objects = parts.filter((part) => part.kind === "object");
        const merged = objects.length > 1 ? this.table.shapeOf({ kind: "intersection", types: objects }) : undefined;
        const others = parts.filter((part) => part.kind !== "object" && !(0,types/* isKeyword */.wb)(part, "unknown"));
        const [first, ...rest] = [...others, ...(merged ? [{ ...merged, kind: "object" }] : objects)];
        return first && rest.length === 0 ? first : { kind: "intersection", types: first ? [first, ...rest] : parts };
    }
    #isInlined = (0,collections/* memoize */.Bj)((ref) => {
        const { table } = this;
        if (!table.isHidden(ref) || table.get(ref).form === "enum")
            return false;
        const isRecursive = table.reach(table.mentions(ref), (next) => table.isHidden(next)).has(ref);
        return !isRecursive && this.#sizeOfDeclaration(ref) <= largestInlined;
    });
    #sizeOfDeclaration = (0,collections/* memoize */.Bj)((ref) => (0,types/* typesIn */.XT)(this.table.get(ref)).reduce((size, type) => size + this.#sizeOf(type), 0));
    #sizeOf(type) {
        if (type.kind === "computed")
            return this.#sizeOf(type.resolved);
        const own = type.kind === "named" && this.#isInlined(type.ref) ? this.#sizeOfDeclaration(type.ref) : 1;
        return (0,types/* childrenOf */.LU)(type).reduce((size, child) => size + this.#sizeOf(child), own);
    }
    nameOf(ref) {
        const { from, name } = this.table.get(ref);
        if (from !== undefined)
            return from === "lib" ? name : `import("${from}").${name}`;
        const home = this.table.home(ref);
        if (home)
            return home.scope === "." || home.scope === "global"
                ? home.name
                : `import("${home.scope.replace(/^module "|"$/g, "")}").${home.name}`;
        if (!this.hoisted.has(ref)) {
            const count = (this.#counts.get(this.user) ?? 0) + 1;
            this.#counts.set(this.user, count);
            this.hoisted.set(ref, `${this.user}$${count}`);
        }
        return this.hoisted.get(ref) ?? name;
    }
    parameterName(_parameter, index) {
        return "abcdefghijklmnopqrstuvwxyz"[index] ?? `p${index + 1}`;
    }
    variableName = (_parameter, depth) => "TUVWXYZ"[depth] ?? `T${depth + 1}`;
    /** Without the last arguments that only repeat their defaults. */
    argumentsOf(type) {
        const { typeParameters } = this.table.get(type.ref);
        const isDefault = (argument, index) => JSON.stringify(argument) === JSON.stringify(typeParameters[index]?.default);
        return type.args.slice(0, type.args.findLastIndex((argument, index) => !isDefault(argument, index)) + 1);
    }
}

// EXTERNAL MODULE: ./src/languages/typescript/listing/declarations.ts
var declarations = __webpack_require__(99983);
;// CONCATENATED MODULE: ./src/languages/typescript/listing/lines.ts






const nothing = new Set();
function linesOf(view) {
    const table = new api_table/* Table */.X(view);
    const printer = new CanonicalPrinter(table);
    const scopeRank = ({ scope }) => Number(!scope.startsWith("."));
    const exports = view.exports.toSorted((left, right) => scopeRank(left) - scopeRank(right) || (0,support_text/* compareText */.n6)(left.scope, right.scope) || (0,support_text/* compareText */.n6)(left.name, right.name));
    const lines = exports.flatMap((item) => {
        printer.user = item.name.replace(/\W+/g, "_");
        const prefix = item.scope === "." ? "" : item.scope.startsWith(".") ? `"${item.scope}": ` : `${item.scope}: `;
        return exportLines(table, printer, item).map((line) => ({ ...line, text: prefix + line.text, export: item }));
    });
    const hoisted = [];
    for (const [ref, name] of printer.hoisted) {
        printer.user = name.replace(/\$\d+$/, "");
        hoisted.push([name, declarationLines(table, printer, ref, name, (header) => (0,declarations/* withTags */.SG)(header, table.get(ref)))]);
    }
    hoisted.sort(([left], [right]) => (0,support_text/* compareText */.n6)(left, right));
    return [...lines, ...hoisted.flatMap(([, own]) => own), ...dependencyLines(view, table)];
}
function exportLines(table, printer, item) {
    const { name, type, value, namespace, missing } = item;
    const plain = (text) => ({ text: (0,declarations/* withTags */.SG)(text, item), includes: nothing });
    if (missing)
        return [plain(`export ${name.includes("* from") ? name : `${name} = ${missing}`}`)];
    const meanings = [type ?? [], value ?? []].flat();
    const lines = meanings.flatMap(({ ref }) => {
        const home = table.home(ref) ?? item;
        const declaration = table.get(ref);
        if (home === item) {
            const isErased = !value && declaration.form !== "interface" && declaration.form !== "alias";
            const own = declaration.form === "members" && type
                ? []
                : declarationLines(table, printer, ref, name, (header) => (0,declarations/* withTags */.SG)(header, declaration, item));
            const isUntold = (item.deprecated ?? item.unstable) && own.every(({ member }) => member !== undefined) && !type;
            return [...(isErased || isUntold ? [plain(`export ${isErased ? "type " : ""}{ ${name} }`)] : []), ...own];
        }
        const renamed = home.name === name ? name : `${home.name} as ${name}`;
        return plain(`export ${value ? "" : "type "}{ ${renamed} }${home.scope === item.scope ? "" : ` from "${home.scope}"`}`);
    });
    return namespace ? [...lines, plain(`namespace ${name}`)] : lines;
}
function declarationLines(table, printer, ref, name, tag) {
    const writer = new declarations/* DeclarationWriter */.Id(table, printer, ref, name);
    const { shape } = writer;
    const toLines = (texts, member) => {
        const includes = new Set([...printer.takeInlined(), ...(shape?.absorbed ?? [])]);
        return texts.map((text) => ({ text, ref, member, includes }));
    };
    const header = writer.header();
    const members = (shape?.members ?? [])
        .filter(({ via }) => !via)
        .sort((left, right) => (0,support_text/* compareText */.n6)(left.name, right.name));
    return [
        ...toLines(header === undefined ? [] : [tag(header)]),
        ...toLines(writer.signatures(declarations/* constructKey */.x_, shape?.constructs ?? []), declarations/* constructKey */.x_),
        ...toLines(writer.signatures(declarations/* callKey */.C_, shape?.calls ?? []), declarations/* callKey */.C_),
        ...members.flatMap((member) => toLines(writer.member(member), member.name)),
    ];
}
/** A digest stands for what the API takes from each dependency, which would otherwise fill the listing. */
function dependencyLines(view, table) {
    const read = Object.entries(view.declarations).filter(([, { from, shallow }]) => from !== undefined && !shallow);
    const printer = new CanonicalPrinter(table);
    const lines = [...(0,collections/* groupBy */.$z)(read, ([, { from }]) => from)].map(([from, entries]) => {
        const texts = entries.flatMap(([ref, { name }]) => declarationLines(table, printer, ref, name, String).map(({ text }) => text));
        const digest = (0,hash/* sha256 */.s)(texts.sort().join("\n")).slice(0, 8);
        return {
            text: `// the types used from "${from}" have the digest ${digest}`,
            includes: new Set(entries.map(([ref]) => ref)),
        };
    });
    return lines.sort((left, right) => (0,support_text/* compareText */.n6)(left.text, right.text));
}


/***/ }),

/***/ 97696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TY: () => (/* binding */ openLine),
/* harmony export */   Tj: () => (/* binding */ entryPointLine),
/* harmony export */   ll: () => (/* binding */ Listing)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58658);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13200);


const openLine = "// every file can be imported";
function entryPointLine({ subpath, conditions }) {
    return `// entry point "${subpath}"${conditions.length > 0 ? ` for ${conditions.join(" and ")}` : ""}`;
}
/** The first view in full, then what each other view has or lacks beside it. */
class Listing {
    api;
    #lines = new Map();
    #texts = new Map();
    constructor(api) {
        this.api = api;
    }
    linesOf(view) {
        const lines = this.#lines.get(view) ?? (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .D)(view);
        this.#lines.set(view, lines);
        return lines;
    }
    has(view, text) {
        const texts = this.#texts.get(view) ?? new Set(this.linesOf(view).map((line) => line.text));
        this.#texts.set(view, texts);
        return texts.has(text);
    }
    /** The listing's lines that tell whether a view has `text`. */
    show(view, text) {
        const [inFirst, inView] = [this.has(this.api.views[0], text), this.has(view, text)];
        if (inFirst === inView)
            return inFirst ? [text] : [];
        return [`[${inView ? "" : "not "}${view.conditions.join(", ")}] ${text}`];
    }
    all() {
        const { entryPoints, open, views } = this.api;
        const first = this.linesOf(views[0]);
        const lines = views.flatMap((view) => [...this.linesOf(view), ...first].flatMap(({ text }) => this.show(view, text)));
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...entryPoints.map(entryPointLine), ...(open ? [openLine] : []), ...lines]);
    }
}


/***/ }),

/***/ 57952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   m8: () => (/* binding */ modifiersOf),
/* harmony export */   xj: () => (/* binding */ Printer)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58658);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15240);
/* harmony import */ var _api_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35649);



/** Prints types in TypeScript's syntax, under the names that their author gave. */
class Printer {
    table;
    constructor(table) {
        this.table = table;
    }
    /** What to print in a type's place. */
    simplify(type) {
        return type.kind === "computed" ? type.written : type;
    }
    nameOf(ref) {
        const home = this.table.home(ref)?.name;
        return home && home !== "default" && home !== "export=" ? home : this.table.get(ref).name;
    }
    parameterName({ name }, index) {
        return name || `arg${index + 1}`;
    }
    variableName = ({ name }) => name;
    argumentsOf(type) {
        return type.args;
    }
    type(written, scope = new Map()) {
        const type = this.simplify(written);
        switch (type.kind) {
            case "keyword":
                return type.name;
            case "literal":
                return type.text;
            case "variable":
                return scope.get(type.id) ?? type.name;
            case "computed":
                return this.type(type.resolved, scope);
            case "unresolved":
                return type.name + this.#arguments(type.args, scope);
            case "named": {
                const prefix = (0,_api_types_js__WEBPACK_IMPORTED_MODULE_0__/* .isValueForm */ .YZ)(this.table.get(type.ref).form) ? "typeof " : "";
                return (prefix +
                    this.nameOf(type.ref) +
                    (type.member ? `.${type.member}` : this.#arguments(this.argumentsOf(type), scope)));
            }
            case "union":
                return this.#variants(type, scope).join(" | ");
            case "intersection":
                return type.types
                    .map((part) => this.#operand(part, scope))
                    .sort(_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)
                    .join(" & ");
            case "array":
                return `${type.readonly ? "readonly " : ""}${this.#operand(type.element, scope)}[]`;
            case "tuple": {
                const elements = type.elements.map(({ type: element, rest, optional }) => optional ? `${this.#operand(element, scope)}?` : (rest ? "..." : "") + this.type(element, scope));
                return `${type.readonly ? "readonly " : ""}[${elements.join(", ")}]`;
            }
            case "object":
                return this.#object(type, scope);
            case "operation":
                return this.#operation(type, scope);
        }
    }
    #arguments(args, scope) {
        return args.length > 0 ? `<${args.map((argument) => this.type(argument, scope)).join(", ")}>` : "";
    }
    /** In parentheses, where it would otherwise bind too loosely. */
    #operand(written, scope, inUnion = false) {
        const type = this.simplify(written);
        if (type.kind === "union") {
            const variants = this.#variants(type, scope);
            return variants.length > 1 ? `(${variants.join(" | ")})` : variants.join("");
        }
        const text = this.type(type, scope);
        const isOpenEnded = (type.kind === "object" && !text.startsWith("{")) ||
            (type.kind === "operation" && (type.operator === "conditional" || type.operator === "infer"));
        const isLoose = type.kind === "intersection" || /^(readonly|keyof|typeof) /.test(text);
        return isOpenEnded || (isLoose && !inUnion) ? `(${text})` : text;
    }
    #variants(union, scope) {
        const flatten = (type) => {
            const simple = this.simplify(type);
            return simple.kind === "union" ? (0,_api_types_js__WEBPACK_IMPORTED_MODULE_0__/* .variantsOf */ .IM)(simple).flatMap(flatten) : [simple];
        };
        const variants = flatten(union).filter((variant) => !(0,_api_types_js__WEBPACK_IMPORTED_MODULE_0__/* .isKeyword */ .wb)(variant, "never"));
        const top = variants.find((it) => (0,_api_types_js__WEBPACK_IMPORTED_MODULE_0__/* .isKeyword */ .wb)(it, "any")) ?? variants.find((it) => (0,_api_types_js__WEBPACK_IMPORTED_MODULE_0__/* .isKeyword */ .wb)(it, "unknown"));
        const keywords = new Set(variants.flatMap((variant) => (variant.kind === "keyword" ? [variant.name] : [])));
        const kept = top ? [top] : variants.filter((variant) => !keywords.has((0,_api_types_js__WEBPACK_IMPORTED_MODULE_0__/* .primitiveOf */ .ZZ)(variant) ?? ""));
        let texts = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(kept.map((variant) => this.#operand(variant, scope, true)));
        if (texts.includes("true") && texts.includes("false"))
            texts = [...texts.filter((it) => !/^(true|false)$/.test(it)), "boolean"];
        const rank = (text) => ["null", "undefined"].indexOf(text);
        return texts.length > 0
            ? texts.sort((left, right) => rank(left) - rank(right) || (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left, right))
            : ["never"];
    }
    #object({ members, calls, constructs }, scope) {
        const [only, ...more] = [...calls, ...constructs];
        const construction = (signature) => calls.includes(signature) ? "" : signature.abstract ? "abstract new " : "new ";
        if (only && more.length === 0 && members.length === 0 && !tagsOf(only))
            return construction(only) + this.signature(only, scope, " => ");
        const tagged = (notes, text) => (tagsOf(notes) ? `/** ${tagsOf(notes)} */ ${text}` : text);
        const parts = [
            ...[...calls, ...constructs].map((signature) => tagged(signature, construction(signature) + this.signature(signature, scope))),
            ...members
                .toSorted((left, right) => (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left.name, right.name))
                .map((member) => tagged(member, this.property(member, member.name, scope))),
        ];
        return parts.length > 0 ? `{ ${parts.join("; ")} }` : "{}";
    }
    #operation({ operator, operands, binds, texts }, outer) {
        const scope = this.bind(binds, outer);
        const print = (index, tightly = false) => {
            const operand = operands[index];
            return operand ? (tightly ? this.#operand(operand, scope) : this.type(operand, scope)) : "";
        };
        const bounds = binds.flatMap(({ id, constraint }) => constraint ? [[scope.get(id), this.type(constraint, scope)]] : []);
        switch (operator) {
            case "keyof":
            case "infer":
                return `${operator} ${print(0, true)}`;
            case "index":
                return `${print(0, true)}[${print(1)}]`;
            case "template": {
                const parts = texts.map((text, index) => JSON.stringify(text).slice(1, -1) + (operands[index] ? `\${${print(index)}}` : ""));
                return `\`${parts.join("")}\``;
            }
            case "conditional": {
                const bounded = bounds.reduce((text, [name, bound]) => text.replace(new RegExp(`infer ${name?.replaceAll("$", "\\$")}\\b`), (match) => `${match} extends ${bound}`), print(1, true));
                return `${print(0, true)} extends ${bounded} ? ${print(2)} : ${print(3)}`;
            }
            case "mapped":
                return `{ ${texts[0]}[${bounds[0]?.join(" in ")}${operands[1] ? ` as ${print(1)}` : ""}]${texts[1]}: ${print(0)} }`;
        }
    }
    bind(parameters, outer) {
        if (parameters.length === 0)
            return outer;
        return new Map([
            ...outer,
            ...parameters.map((it, index) => [it.id, this.variableName(it, outer.size + index)]),
        ]);
    }
    /** `scope` must hold the parameters already. */
    typeParameters(parameters, scope) {
        const texts = parameters.map(({ id, constraint, default: fallback }) => [
            scope.get(id),
            constraint && `extends ${this.type(constraint, scope)}`,
            fallback && `= ${this.type(fallback, scope)}`,
        ]
            .filter(Boolean)
            .join(" "));
        return texts.length > 0 ? `<${texts.join(", ")}>` : "";
    }
    /** Without `arrow`, the result is left out, as for a constructor. */
    signature(signature, outer, arrow = ": ") {
        const scope = this.bind(signature.typeParameters, outer);
        const parameters = this.table.parametersOf(signature);
        const names = parameters.map((parameter, index) => this.parameterName(parameter, index));
        const texts = parameters.map(({ type, optional, rest }, index) => `${rest ? "..." : ""}${names[index]}${optional ? "?" : ""}: ${this.type(type, scope)}`);
        if (signature.this)
            texts.unshift(`this: ${this.type(signature.this, scope)}`);
        if (arrow === null)
            return `(${texts.join(", ")})`;
        const { guard } = signature;
        const result = guard
            ? `${guard.asserts ? "asserts " : ""}${names[guard.parameter] ?? "this"}${guard.type ? ` is ${this.type(guard.type, scope)}` : ""}`
            : this.type(signature.returns, scope);
        return `${this.typeParameters(signature.typeParameters, scope)}(${texts.join(", ")})${arrow}${result}`;
    }
    property(member, name, scope) {
        const setter = member.accepts ? ` /* set with ${this.type(member.accepts, scope)} */` : "";
        return `${modifiersOf(member)}${name}${member.optional ? "?" : ""}: ${this.type(member.type, scope)}${setter}`;
    }
}
function modifiersOf(item) {
    return ["protected", "abstract", "readonly"].map((name) => (item[name] ? `${name} ` : "")).join("");
}
function tagsOf(...all) {
    const tags = all.flatMap(({ deprecated, unstable }) => [deprecated ? "@deprecated" : [], unstable ? `@${unstable}` : []].flat());
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(tags).sort().join(" ");
}


/***/ }),

/***/ 72144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   BA: () => (/* binding */ isDeclarationFile),
/* harmony export */   DR: () => (/* binding */ filesBelow),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Ng: () => (/* binding */ parseManifest),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   dG: () => (/* binding */ packageNameOf),
/* harmony export */   i1: () => (/* binding */ textsAt),
/* harmony export */   lJ: () => (/* binding */ objectAt),
/* harmony export */   vO: () => (/* binding */ upwardsFrom),
/* harmony export */   xN: () => (/* binding */ isTyped),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


const dependencyKinds = ["peerDependencies", "optionalDependencies", "devDependencies", "dependencies"];
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const objectAt = (value) => (isObject(value) ? value : {});
const textAt = (value) => (typeof value === "string" && value ? value : undefined);
const textsAt = (value) => [value].flat().filter((item) => typeof item === "string");
/** `shownAs` names the file in errors. */
function parseManifest(text, path, shownAs = path) {
    let fields;
    try {
        fields = JSON.parse(text);
    }
    catch (error) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`${shownAs} is not valid JSON (${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}). Mend the file.`);
    }
    if (!isObject(fields))
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`${shownAs} does not hold a JSON object. Mend the file.`);
    const ranges = dependencyKinds.flatMap((kind) => Object.entries(objectAt(fields[kind])));
    return {
        folder: folderOf(path),
        name: textAt(fields.name),
        version: textAt(fields.version),
        dependencies: new Map(ranges.filter((entry) => typeof entry[1] === "string")),
        fields,
    };
}
function folderOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
function inFolder(folder, path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, path).replace(/^\.$|\/$/, "");
}
/** The folder and those above it, nearest first. */
function upwardsFrom(folder) {
    return folder ? [folder, ...upwardsFrom(folderOf(folder))] : [""];
}
function filesBelow(folder, files) {
    const prefix = folder && `${folder}/`;
    return files.filter((file) => file.startsWith(prefix)).map((file) => file.slice(prefix.length));
}
/** The package that a bare import names. */
function packageNameOf(specifier) {
    return /^(@[\w~-][\w.~-]*\/)?[\w~][\w.~-]*(?=\/|$)/.exec(specifier)?.[0];
}
const isCode = (path) => /\.([cm]?[jt]s|[jt]sx)$/.test(path);
const isDeclarationFile = (path) => /\.d\.[cm]?ts$/.test(path);
const isTyped = (path) => /\.([cm]?ts|tsx)$/.test(path);


/***/ }),

/***/ 97713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ findProjects)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/typescript/packages/manifest.ts
var manifest = __webpack_require__(72144);
;// CONCATENATED MODULE: ./src/languages/typescript/packages/tsconfig-text.ts

/** Where a tsconfig's `paths` send an import. */
function mappedPaths(paths, name) {
    return Object.entries(paths).flatMap(([pattern, targets]) => {
        const [before = "", after] = pattern.split("*");
        const isMatch = after === undefined ? name === pattern : name.startsWith(before) && name.endsWith(after);
        const star = name.slice(before.length, name.length - (after?.length ?? 0));
        return isMatch ? (0,manifest/* textsAt */.i1)(targets).map((target) => target.replace("*", () => star)) : [];
    });
}
/** Reads a tsconfig without the compiler; undefined when it is malformed. */
function parseJsonWithComments(text) {
    const keepStrings = (_match, string) => string ?? "";
    const plain = text
        .replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, keepStrings)
        .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, keepStrings);
    try {
        return (0,manifest/* objectAt */.lJ)(JSON.parse(plain.trim() || "{}"));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/languages/typescript/packages/inputs.ts



/** Files that the compiler or a package manager may read. One without an extension may be a link. */
const readable = /\.([cm]?[jt]s|[jt]sx|jsonc?|lockb?|patch)$|(^|\/)(pnpm-[\w-]+\.yaml|\.npmrc|\.yarnrc\.yml|[^./]+)$/;
const governing = /(^|\/)(package\.json|[jt]sconfig[^/]*\.json|lerna\.json|npm-shrinkwrap\.json|pnpm-[\w-]+\.yaml|\.npmrc)$|lock[^/]*$|\.patch$/;
const specifier = /(?:\bfrom|\bimport|\brequire|\bmodule|\bpath\s*=|\btypes\s*=)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const linkTarget = /^\.\.?\/\S+$/;
/**
 * Finds the files that can affect a package's API, without the compiler. It works by whole packages: one import of a
 * file takes in the package that owns it, and the files outside all others count as the root's.
 */
class InputFinder {
    repository;
    #owned;
    constructor(repository) {
        this.repository = repository;
        const files = repository.tree.files.filter((file) => readable.test(file) && !file.startsWith(".github/workflows/"));
        this.#owned = (0,collections/* groupBy */.$z)(files, (file) => this.#ownerOf((0,manifest/* folderOf */.yS)(file)));
    }
    async of(folder, entryPoints) {
        const { tree } = this.repository;
        const nested = [...this.#owned.keys()].filter((it) => isWithin(it, folder) && !this.repository.membership(it));
        const named = entryPoints.flatMap((path) => [(0,manifest/* inFolder */._z)(folder, path), (0,manifest/* inFolder */._z)("", path)]);
        const folders = new Set([
            folder,
            ...nested,
            ...named.filter((path) => tree.files.includes(path)).map((path) => this.#ownerOf(path)),
        ]);
        const files = new Set();
        for (const next of folders) {
            const reach = await this.#reachOf(next);
            if (!reach)
                return tree.files;
            for (const file of [...(this.#owned.get(next) ?? []), ...reach.files])
                files.add(file);
            for (const reached of reach.folders)
                folders.add(reached);
        }
        return tree.files.filter((file) => files.has(file));
    }
    #ownerOf(path) {
        const { byFolder, faults } = this.repository;
        return (0,manifest/* upwardsFrom */.vO)(path).find((folder) => byFolder.get(folder)?.name !== undefined || faults.has(folder)) ?? "";
    }
    /** The owner of a path and, since it may be a folder, the packages below it. */
    #ownersAt(path) {
        return [this.#ownerOf(path), ...[...this.#owned.keys()].filter((folder) => isWithin(folder, path))];
    }
    /** Undefined when that cannot be told. */
    #reachOf = (0,collections/* memoize */.Bj)(async (folder) => {
        if (this.#owned.size === 1)
            return { folders: new Set(), files: new Set() };
        const { byName, byFolder } = this.repository;
        const above = (0,manifest/* upwardsFrom */.vO)(folder);
        const shared = above
            .flatMap((owner) => this.#owned.get(owner) ?? [])
            .filter((file) => governing.test(file) && (above.includes((0,manifest/* folderOf */.yS)(file)) || file.endsWith(".patch")));
        const configs = await Promise.all(this.#configPathsFor(folder, shared).map((path) => this.#readConfig(path, folder, [])));
        if (!configs.every((config) => config !== undefined))
            return undefined;
        const paths = configs.flatMap((config) => config.included).flatMap((path) => this.#ownersAt(path));
        const names = new Set(byFolder.get(folder)?.dependencies.keys());
        for (const [from, imported] of await this.#importsOf(folder)) {
            const targets = imported.startsWith(".")
                ? [(0,manifest/* inFolder */._z)(from, imported)]
                : configs.flatMap((it) => it.redirect(imported));
            paths.push(...targets.map((target) => this.#ownerOf(target)));
            names.add((0,manifest/* packageNameOf */.dG)(imported) ?? "");
        }
        for (const range of byFolder.get(folder)?.dependencies.values() ?? []) {
            const [, protocol, target = ""] = /^(file|link|portal|workspace|npm):(.+)/.exec(range) ?? [];
            if (protocol && target.startsWith("."))
                paths.push(this.#ownerOf((0,manifest/* inFolder */._z)(folder, target)));
            else if (protocol)
                names.add(target.replace(/(?!^)@.*/, ""));
        }
        return {
            folders: new Set([...paths, ...[...names].flatMap((name) => byName.get(name)?.folder ?? [])]),
            files: new Set([...shared, ...configs.flatMap((config) => config.files)]),
        };
    });
    /** Its own configs, or else the nearest above it. */
    #configPathsFor(folder, shared) {
        const configs = (0,collections/* groupBy */.$z)(shared.filter((file) => /[jt]sconfig[^/]*\.json$/.test(file)), manifest/* folderOf */.yS);
        return ((0,manifest/* upwardsFrom */.vO)(folder)
            .map((above) => configs.get(above))
            .find(Boolean) ?? []);
    }
    async #importsOf(folder) {
        const files = (this.#owned.get(folder) ?? []).filter((file) => (0,manifest/* isCode */._m)(file) || !/\.[^/]*$/.test(file));
        const texts = await Promise.all(files.map((file) => this.repository.tree.read(file)));
        const imports = files.flatMap((file, index) => {
            const text = texts[index] ?? "";
            const found = linkTarget.test(text) ? [text] : [...text.matchAll(specifier)].map(([, name = ""]) => name);
            return found.map((name) => [name.startsWith(".") ? (0,manifest/* folderOf */.yS)(file) : "", name]);
        });
        // A manifest, too, may point out of its folder.
        const fields = JSON.stringify(this.repository.byFolder.get(folder)?.fields ?? {});
        imports.push(...[...fields.matchAll(/"(\.\.\/[^"]*)"/g)].map(([, path = ""]) => [folder, path]));
        return [...new Map(imports.map((pair) => [pair.join(" "), pair])).values()];
    }
    async #readConfig(path, user, children) {
        const text = children.includes(path) ? undefined : await this.repository.tree.read(path);
        if (text === undefined)
            return { files: [], included: [], redirect: () => [] };
        const fields = parseJsonWithComments(text);
        if (!fields)
            return undefined;
        const folder = (0,manifest/* folderOf */.yS)(path);
        const options = (0,manifest/* objectAt */.lJ)(fields.compilerOptions);
        const extended = (0,manifest/* textsAt */.i1)(fields.extends).flatMap((name) => this.#configCandidates(folder, name));
        const parents = await Promise.all(extended.map((parent) => this.#readConfig(parent, user, [...children, path])));
        if (!parents.every((parent) => parent !== undefined))
            return undefined;
        const locate = (base, target) => target.startsWith("${configDir}") ? (0,manifest/* inFolder */._z)(user, `.${target.slice(12)}`) : (0,manifest/* inFolder */._z)(base, target);
        const lists = [fields.include, fields.files, options.rootDirs, options.typeRoots];
        const relativeTypes = (0,manifest/* textsAt */.i1)(options.types).filter((name) => name.startsWith("."));
        const isOverridden = children.length > 0 || folder !== user;
        const included = [...lists.flatMap(manifest/* textsAt */.i1), ...relativeTypes]
            .map((glob) => locate(folder, glob.replace(/[^/]*\*.*/, "")))
            // A shared config's wide globs only add declaration files that lie outside the packages.
            .map((target) => (isOverridden ? (0,manifest/* inFolder */._z)(target, "*") : target))
            .filter((target) => !target.includes("node_modules"));
        // Paths start from `baseUrl`, which any config of the chain may set.
        const bases = (0,manifest/* textsAt */.i1)(options.baseUrl).map((url) => locate(folder, url));
        const starts = [...bases, folder, user, ...extended.map(manifest/* folderOf */.yS)].slice(0, bases.length || undefined);
        const redirect = (name) => [
            ...mappedPaths((0,manifest/* objectAt */.lJ)(options.paths), name).flatMap((target) => starts.map((start) => locate(start, target))),
            ...bases
                .map((base) => (0,manifest/* inFolder */._z)(base, name))
                .filter((target) => this.#stems().has(target.replace(/\.[cm]?js$/, ""))),
            ...parents.flatMap((parent) => parent.redirect(name)),
        ];
        return {
            files: [path, ...parents.flatMap((parent) => parent.files)],
            included: [...included, ...parents.flatMap((parent) => parent.included)],
            redirect,
        };
    }
    #knownStems;
    /** Every file as an import would name it. */
    #stems() {
        const stemsOf = (file) => [file, file.replace(/(\.d)?\.\w+$/, ""), (0,manifest/* folderOf */.yS)(file)];
        return (this.#knownStems ??= new Set([...this.#owned.values()].flat().flatMap(stemsOf)));
    }
    #configCandidates(folder, name) {
        const sibling = name.startsWith(".") ? undefined : this.repository.byName.get((0,manifest/* packageNameOf */.dG)(name) ?? "");
        if (sibling)
            return (this.#owned.get(sibling.folder) ?? []).filter((file) => file.endsWith(".json"));
        const path = (0,manifest/* inFolder */._z)(folder, name);
        return name.startsWith(".") ? [path, `${path}.json`, (0,manifest/* inFolder */._z)(path, "tsconfig.json")] : [];
    }
}
function isWithin(path, folder) {
    return !folder || path === folder || path.startsWith(`${folder}/`);
}

// EXTERNAL MODULE: ./src/languages/typescript/packages/repository.ts
var packages_repository = __webpack_require__(86257);
;// CONCATENATED MODULE: ./src/languages/typescript/packages/projects.ts




async function findProjects(tree, named) {
    const repository = await packages_repository/* Repository */.L.read(tree);
    const inputs = new InputFinder(repository);
    const chosen = named ? namedFolders(repository, named) : libraryFolders(repository);
    return Promise.all([...chosen].map(async ([folder, settings]) => ({
        language: "typescript",
        name: repository.byFolder.get(folder)?.name ?? (external_node_path_.posix.basename(folder) || "package"),
        path: (0,manifest/* inFolder */._z)(folder, "package.json"),
        inputs: settings?.build ? tree.files : await inputs.of(folder, Object.values(settings?.entryPoints ?? {})),
        settings,
    })));
}
function namedFolders({ byFolder, faults }, named) {
    const entries = named.map((settings) => {
        const path = (0,manifest/* inFolder */._z)("", settings.path);
        return [external_node_path_.posix.basename(path) === "package.json" ? (0,manifest/* folderOf */.yS)(path) : path, settings];
    });
    return new Map(entries.filter(([folder]) => byFolder.has(folder) || faults.has(folder)));
}
function libraryFolders(repository) {
    const isInPlace = (folder) => (repository.membership(folder) ?? true) && !(0,packages_repository/* isAside */.Z)(folder);
    const libraries = [...repository.byFolder.values()].filter((it) => isInPlace(it.folder) && isLibrary(repository, it));
    // A manifest that cannot be read may be a library's, so it has to end in an error.
    const folders = [...libraries.map(({ folder }) => folder), ...[...repository.faults.keys()].filter(isInPlace)];
    return new Map(folders.sort().map((folder) => [folder, undefined]));
}
function isLibrary(repository, { folder, name, version, fields }) {
    if (!name || fields.private === true || fields.private === "true")
        return false;
    // Older packages keep a manifest without a version in each folder that can be imported.
    if (!version && folder && !repository.membership(folder) && repository.above(folder).length > 0)
        return false;
    const files = (0,manifest/* filesBelow */.DR)(folder, repository.tree.files);
    if (!files.some((file) => (0,manifest/* isCode */._m)(file) && !/(^|\/)(\.|[^/]*\.config\.\w+$)/.test(file)))
        return false;
    const { exports, types, typings, main, module } = { ...fields, ...(0,manifest/* objectAt */.lJ)(fields.publishConfig) };
    if (exports !== undefined || types || typings || module)
        return true;
    // `npm init` writes this `main` into manifests that only hold tools.
    if ((0,manifest/* textAt */.$6)(main) && main !== "index.js")
        return true;
    return files.some((file) => (0,manifest/* isCode */._m)(file) && (main ? /^(src\/)?index\.[^/]+$/ : /^index\.[^/]+$/).test(file));
}


/***/ }),

/***/ 86257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository),
/* harmony export */   Z: () => (/* binding */ isAside)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72144);



const sideFolder = /^(_*tests?_*|specs?|e2e|_*fixtures?_*|test-?(data|cases|fixtures|projects)|examples?|samples?|demos?|templates?|bench(marks?)?|playgrounds?|vendor|third[-_]party|dist|wwwroot|\..+)$/i;
/** The npm packages of a tree. */
class Repository {
    tree;
    byFolder;
    faults;
    workspaces;
    /** Those that other packages can import. */
    byName = new Map();
    constructor(tree, byFolder, 
    /** What is wrong with each manifest that could not be read, by folder. */
    faults, workspaces) {
        this.tree = tree;
        this.byFolder = byFolder;
        this.faults = faults;
        this.workspaces = workspaces;
        for (const manifest of byFolder.values()) {
            const isImportable = this.membership(manifest.folder) ?? !isAside(manifest.folder);
            if (manifest.name && isImportable)
                this.byName.set(manifest.name, manifest);
        }
    }
    static async read(tree) {
        const paths = tree.files.filter((path) => /(^|\/)package\.json$/.test(path) && !/(^|\/)node_modules\//.test(path));
        const texts = await Promise.all(paths.map((path) => tree.read(path)));
        const manifests = new Map();
        const faults = new Map();
        paths.forEach((path, index) => {
            try {
                manifests.set((0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .parseManifest */ .Ng)(texts[index] ?? "", path));
            }
            catch (error) {
                faults.set((0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)));
            }
        });
        return new Repository(tree, manifests, faults, await readWorkspaces(tree, manifests));
    }
    /** Whether the nearest workspace above the folder takes it in; undefined where there is none. */
    membership(folder) {
        const root = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .upwardsFrom */ .vO)(folder)
            .slice(1)
            .find((above) => this.workspaces.has(above));
        if (root === undefined)
            return undefined;
        return this.workspaces.get(root)?.(folder.slice(root ? root.length + 1 : 0)) && !isAside(root);
    }
    /** The manifests above a path, nearest first. */
    above(path) {
        return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .upwardsFrom */ .vO)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)).flatMap((folder) => this.byFolder.get(folder) ?? []);
    }
}
/** Lies among tests, examples or the like. */
function isAside(folder) {
    return folder.split("/").some((name, index, names) => sideFolder.test(name) && names[index - 1] !== "packages");
}
async function readWorkspaces(tree, manifests) {
    const globs = new Map();
    for (const { folder, fields } of manifests.values()) {
        globs.set(folder, [...(0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .textsAt */ .i1)(fields.workspaces), ...(0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .textsAt */ .i1)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(fields.workspaces).packages)]);
    }
    for (const path of tree.files.filter((file) => /(^|\/)(pnpm-workspace\.yaml|lerna\.json)$/.test(file))) {
        const { parseDocument } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
        const document = parseDocument((await tree.read(path)) ?? "");
        const packages = document.errors.length > 0 ? ["**"] : (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .textsAt */ .i1)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(document.toJS()).packages);
        globs.set((0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), [...(globs.get((0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)) ?? []), ...packages]);
    }
    return new Map([...globs].flatMap(([folder, list]) => (list.length > 0 ? [[folder, matcherOf(list)]] : [])));
}
function matcherOf(globs) {
    const tidy = (glob) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)("", glob.replace(/^!/, "").replace(/\/package\.json$/, "")) || ".";
    const ignore = globs.filter((glob) => glob.startsWith("!")).map(tidy);
    return picomatch__WEBPACK_IMPORTED_MODULE_2___default()(globs.filter((glob) => !glob.startsWith("!")).map(tidy), { ignore, dot: true });
}


/***/ }),

/***/ 62467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ packageRules),
/* harmony export */   q: () => (/* binding */ entryPointRules)
/* harmony export */ });
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41737);

const only = (ours, theirs) => (ours && theirs ? ours.conditions.filter((condition) => !theirs.conditions.includes(condition)) : []).join(" or ");
const entryPointRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .breaking */ .q4)("entry-point-removed", {
        kind: "removed",
        breaks: ["source", "behavior"],
        reason: "Imports of this subpath no longer resolve.",
        advice: "Keep the subpath in `exports`, and have it re-export from the new place.",
        check: ({ next }, what) => !next && `${what} was removed.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("entry-point-added", {
        kind: "added",
        reason: "Nobody imports a new subpath yet.",
        check: ({ old }, what) => !old && `${what} was added.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .breaking */ .q4)("condition-removed", {
        breaks: ["source", "behavior"],
        reason: "Consumers in that module format can no longer load it. Older runtimes cannot `require` an ES module.",
        advice: "Keep a target for the condition in `exports`.",
        check: ({ old, next }, what) => only(old, next) !== "" && `${what} can no longer be loaded with ${only(old, next)}.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("condition-added", {
        reason: "Consumers in the other module format are served as before.",
        check: ({ old, next }, what) => only(next, old) !== "" && `${what} can now be loaded with ${only(next, old)}.`,
    }),
];
const packageRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .review */ .NQ)("deep-imports-closed", {
        breaks: ["source", "behavior"],
        reason: "An `exports` map hides every file that it does not name, from consumers who imported such files.",
        advice: "Name the files that consumers are known to import in `exports`.",
        check: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, "open") && "The package now has an exports map, so its other files can no longer be imported.",
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("deep-imports-opened", {
        reason: "Without an `exports` map, consumers can import any file.",
        check: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .gained */ .BZ)(pair, "open") && "The package no longer has an exports map, so any of its files can be imported.",
    }),
];


/***/ }),

/***/ 34076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yc: () => (/* binding */ exportRules),
/* harmony export */   _M: () => (/* binding */ noteRules),
/* harmony export */   mR: () => (/* binding */ declarationRules)
/* harmony export */ });
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41737);

/** An unresolved export may have any meaning. */
const isKnown = ({ old, next }) => !old?.missing && !next?.missing;
const exportRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .breaking */ .q4)("export-removed", {
        kind: "removed",
        reason: "Code that imports this name no longer compiles.",
        advice: "Keep the name as a deprecated alias of its replacement.",
        check: ({ next, mayRemain }, what) => !next &&
            (mayRemain
                ? {
                    message: `${what} was removed, unless a module that could not be resolved passes it on.`,
                    severity: "review",
                }
                : `${what} was removed.`),
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("export-added", {
        kind: "added",
        reason: "Nobody imports a new name yet.",
        check: ({ old }, what) => !old && `${what} was added.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .breaking */ .q4)("meaning-removed", {
        reason: "A name can stand for a value, a type and a namespace. Code that uses it as the lost one no longer compiles.",
        advice: "Export it with `export`, not `export type`, or declare the lost meaning beside the other.",
        check(pair, what) {
            const meaning = ["value", "type"].find((key) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, key));
            const isEmptied = (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, "namespace") && !pair.old?.value && !pair.old?.type;
            return isKnown(pair) && (meaning ?? isEmptied) && `${what} can no longer be used as a ${meaning ?? "namespace"}.`;
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .review */ .NQ)("meaning-added", {
        reason: "A consumer that imports the name and declares the other meaning itself now has a conflict. Few do.",
        advice: "Give the new value or type a name of its own.",
        check(pair, what) {
            const meaning = ["value", "type"].find((key) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .gained */ .BZ)(pair, key));
            const isSwap = (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, "value") || (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, "type") || (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, "namespace");
            return isKnown(pair) && meaning && !isSwap && `${what} can now be used as a ${meaning} too.`;
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .review */ .NQ)("re-export-changed", {
        reason: "The name comes from a module that could not be resolved, so what it stands for cannot be compared.",
        advice: "Install the dependency, or declare it in package.json.",
        check: ({ old, next }, what) => old &&
            next &&
            old.missing !== next.missing &&
            `${what} comes from elsewhere, and ${next.missing ?? old.missing} could not be resolved.`,
    }),
];
const declarationRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .review */ .NQ)("merging-ended", {
        reason: "Consumers can add to an interface or a function with `declare module`, but not to an alias or a constant.",
        advice: "Keep the interface, extending the new type, or keep the function declaration.",
        check({ old, next, isExported }, what) {
            if (!isExported)
                return undefined;
            if (old.form === "interface" && next.form === "alias")
                return `${what} is now a type alias, which cannot be augmented.`;
            if (old.form === "enum" && next.form === "alias")
                return `${what} is now a type alias, which cannot be augmented, and its members are no longer types.`;
            if (old.form !== "function" || next.form !== "const")
                return undefined;
            // Keeping the old name for a renamed function is the careful way to rename.
            const severity = next.deprecated && next.body.kind === "named" ? "compatible" : undefined;
            return { message: `${what} is now a constant, which cannot be augmented.`, severity };
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .breaking */ .q4)("class-now-abstract", {
        reason: "Code that calls `new` on the class no longer compiles.",
        advice: "Keep the class concrete, and move what is abstract to a new base.",
        check: (pair, what) => pair.isExported && (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .gained */ .BZ)(pair, "abstract") && `${what} is now abstract.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("class-now-concrete", {
        reason: "Subclasses compile as before.",
        check: (pair, what) => pair.isExported && pair.next.form === "class" && (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, "abstract") && `${what} is no longer abstract.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .breaking */ .q4)("enum-now-const", {
        breaks: ["source", "behavior"],
        reason: "A const enum has no object at run time, so it cannot be iterated over, indexed or passed around.",
        advice: "Keep it a plain enum.",
        check: (pair, what) => pair.isExported && (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .gained */ .BZ)(pair, "constEnum") && `${what} is now a const enum.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("enum-no-longer-const", {
        reason: "A plain enum allows all that a const enum does.",
        check: (pair, what) => pair.isExported && pair.next.form === "enum" && (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, "constEnum") && `${what} is no longer a const enum.`,
    }),
];
const noteRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("deprecated", {
        reason: "Editors and linters flag its uses, which still compile.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .gained */ .BZ)(pair, "deprecated") && `${what} is now deprecated.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("no-longer-deprecated", {
        reason: "Its uses are no longer flagged.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .lost */ .DU)(pair, "deprecated") && `${what} is no longer deprecated.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .review */ .NQ)("now-unstable", {
        reason: "Consumers took it for stable, and later changes to it will not count as breaking.",
        advice: "Leave released API stable, and mark only new API as unstable.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .gained */ .BZ)(pair, "unstable") && `${what} is now marked @${pair.next?.unstable}.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .compatible */ .l1)("stability-changed", {
        reason: "The API promised nothing before.",
        check: ({ old, next }, what) => old?.unstable !== undefined &&
            next &&
            old.unstable !== next.unstable &&
            `${what} is now ${next.unstable ? `marked @${next.unstable}` : "stable"}.`,
    }),
];


/***/ }),

/***/ 34747:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _entry_points_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62467);
/* harmony import */ var _exports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34076);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91512);
/* harmony import */ var _signatures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68940);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83294);





const rules = [
    _entry_points_js__WEBPACK_IMPORTED_MODULE_0__/* .entryPointRules */ .q,
    _entry_points_js__WEBPACK_IMPORTED_MODULE_0__/* .packageRules */ .S,
    _exports_js__WEBPACK_IMPORTED_MODULE_1__/* .exportRules */ .Yc,
    _exports_js__WEBPACK_IMPORTED_MODULE_1__/* .declarationRules */ .mR,
    _exports_js__WEBPACK_IMPORTED_MODULE_1__/* .noteRules */ ._M,
    _members_js__WEBPACK_IMPORTED_MODULE_2__/* .memberRules */ .YA,
    _members_js__WEBPACK_IMPORTED_MODULE_2__/* .enumRules */ .n0,
    _members_js__WEBPACK_IMPORTED_MODULE_2__/* .baseRules */ .TW,
    _signatures_js__WEBPACK_IMPORTED_MODULE_3__/* .overloadRules */ .se,
    _signatures_js__WEBPACK_IMPORTED_MODULE_3__/* .signatureRules */ .W0,
    _signatures_js__WEBPACK_IMPORTED_MODULE_3__/* .parameterRules */ .FH,
    _signatures_js__WEBPACK_IMPORTED_MODULE_3__/* .typeParameterRules */ .TW,
    _types_js__WEBPACK_IMPORTED_MODULE_4__/* .typeRules */ .c,
]
    .flat()
    .map(({ id, severity, breaks, reason, advice }) => ({ id, severity, breaks, reason, advice }));


/***/ }),

/***/ 91512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TW: () => (/* binding */ baseRules),
/* harmony export */   YA: () => (/* binding */ memberRules),
/* harmony export */   n0: () => (/* binding */ enumRules)
/* harmony export */ });
/* unused harmony export mustSupply */
/* harmony import */ var _api_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35649);
/* harmony import */ var _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19655);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41737);



/** Whether there are consumers who now lack the member. */
function mustSupply(member, flow) {
    return member.abstract ? _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .yes */ .EZ : (member.optional ?? member.index ?? flow.piecemeal) ? _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__.no : flow.in;
}
const allowsUndefined = (member) => member?.optional && (0,_api_types_js__WEBPACK_IMPORTED_MODULE_0__/* .variantsOf */ .IM)(member.type).some((type) => (0,_api_types_js__WEBPACK_IMPORTED_MODULE_0__/* .isKeyword */ .wb)(type, "undefined"));
const memberRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("member-removed", {
        kind: "removed",
        reason: "Code that reads the member, or writes it in an object literal, no longer compiles.",
        advice: "Keep the member and mark it `@deprecated`.",
        check: ({ next, isCovered }, what) => !next && { message: `${what} was removed.`, severity: isCovered ? "review" : undefined },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("required-member-added", {
        kind: "added",
        reason: "Consumers who write values of this type, or subclasses of it, lack the member.",
        advice: "Make the member optional, or give it a default implementation.",
        check({ old, next, flow }, what) {
            const harmed = !old && next ? mustSupply(next, flow) : _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__.no;
            return (harmed !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__.no && {
                message: `${what} was added, and is ${next?.abstract ? "abstract" : "required"}.`,
                severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .gradeFor */ .r4)(harmed),
            });
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .compatible */ .l1)("member-added", {
        kind: "added",
        reason: "The member is optional, or consumers only receive values of this type.",
        check: ({ old, next, flow }, what) => !old && next && mustSupply(next, flow) === _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__.no && `${what} was added.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("member-now-required", {
        reason: "Values that leave the member out no longer compile. Where consumers only receive the type, it is compatible.",
        advice: "Keep the member optional, and fall back to a default.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .lost */ .DU)(pair, "optional") && { message: `${what} is now required.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .gradeFor */ .r4)(pair.flow.in) },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("member-now-optional", {
        reason: "Code that reads the member must now allow for `undefined`. Where consumers only supply the type, it is compatible.",
        advice: "Keep the member required in what you return, and use a separate type for input.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .gained */ .BZ)(pair, "optional") && { message: `${what} is now optional.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .gradeFor */ .r4)(pair.flow.out) },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .review */ .NQ)("explicit-undefined-changed", {
        reason: "Under `exactOptionalPropertyTypes`, an optional property takes `undefined` only if its type says so.",
        advice: "Keep `| undefined` in the property's type.",
        check({ old, next, flow }, what) {
            if (!old?.optional || !next?.optional || allowsUndefined(old) === allowsUndefined(next))
                return undefined;
            if (allowsUndefined(next))
                return { message: `${what} now takes an explicit undefined.`, severity: "compatible" };
            return { message: `${what} no longer takes an explicit undefined.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .gradeFor */ .r4)((0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .least */ .YG)(flow.in, _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .maybe */ .GL)) };
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("member-now-readonly", {
        reason: "Code that assigns to the member no longer compiles.",
        advice: "Keep the member writable, or keep a deprecated setter.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .gained */ .BZ)(pair, "readonly") && {
            message: `${what} is now readonly.`,
            // Few assign to a method.
            severity: pair.isNameless && pair.flow.out === _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__.no ? "compatible" : pair.old?.method ? "review" : undefined,
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .compatible */ .l1)("member-now-writable", {
        reason: "Code that reads the member compiles as before.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .lost */ .DU)(pair, "readonly") && `${what} is no longer readonly.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("member-now-protected", {
        reason: "Only subclasses can still use it.",
        advice: "Keep it public and mark it `@deprecated`.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .gained */ .BZ)(pair, "protected") && `${what} is now protected.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .review */ .NQ)("member-now-public", {
        reason: "A subclass that overrides the member as protected no longer compiles.",
        advice: "Keep it protected, and add a public member that calls it.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .lost */ .DU)(pair, "protected") && `${what} is now public.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("member-now-abstract", {
        reason: "Subclasses that inherited the member must now implement it.",
        advice: "Keep a default implementation.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .gained */ .BZ)(pair, "abstract") && `${what} is now abstract.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .compatible */ .l1)("member-now-concrete", {
        reason: "Subclasses may go on implementing the member.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .lost */ .DU)(pair, "abstract") && `${what} is no longer abstract.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .review */ .NQ)("method-form-changed", {
        reason: "A subclass cannot override a property with a method, nor call it through `super`; a method loses `this` when passed on.",
        advice: "Keep the form that the member had.",
        check: (pair, what) => pair.inClass &&
            ((0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .gained */ .BZ)(pair, "method") || (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .lost */ .DU)(pair, "method")) &&
            `${what} is now a ${pair.next?.method ? "method" : "property"}.`,
    }),
];
const enumRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("enum-member-removed", {
        kind: "removed",
        reason: "Code that names the member no longer compiles.",
        advice: "Keep the member and mark it `@deprecated`.",
        check: ({ next }, what) => !next && `${what} was removed.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .compatible */ .l1)("enum-member-added", {
        kind: "added",
        reason: "Enums are expected to grow. Only a `switch` that asserts it has seen every member needs a new case.",
        check: ({ old }, what) => !old && `${what} was added.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("enum-value-changed", {
        breaks: ["source", "behavior"],
        reason: "Stored values, and code that uses the number or string itself, now mean something else.",
        advice: "Give members explicit values, and add new ones at the end.",
        check({ old, next }, what) {
            const [before, after] = [old, next].map((member) => member?.type.kind === "literal" ? member.type.text : "a computed value");
            return old && next && before !== after && `${what} changed from ${before} to ${after}.`;
        },
    }),
];
const baseRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .breaking */ .q4)("base-removed", {
        reason: "Its members are gone, and `instanceof` the old base no longer holds.",
        advice: "Keep extending the base, or declare its members.",
        check({ old, members, isClass, isUnresolved }, what) {
            const severity = members.length > 0 ? undefined : "review";
            return (old &&
                (members.length > 0 || isClass || isUnresolved) && { message: `${what} no longer extends ${old}.`, severity });
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .compatible */ .l1)("base-added", {
        reason: "The type gains members. That is breaking only where consumers must now supply them.",
        check({ next, members, flow, isUnresolved }, what) {
            const harmed = Math.max(isUnresolved ? (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .least */ .YG)(flow.in, _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .maybe */ .GL) : _compare_flow_js__WEBPACK_IMPORTED_MODULE_1__.no, ...members.map((member) => mustSupply(member, flow)));
            return (next &&
                (members.length > 0 || isUnresolved) && { message: `${what} now extends ${next}.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_1__/* .gradeFor */ .r4)(harmed) });
        },
    }),
];


/***/ }),

/***/ 41737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ gained),
/* harmony export */   DU: () => (/* binding */ lost),
/* harmony export */   NQ: () => (/* binding */ review),
/* harmony export */   l1: () => (/* binding */ compatible),
/* harmony export */   q4: () => (/* binding */ breaking)
/* harmony export */ });
const breaking = (name, body) => ({
    id: `ts/${name}`,
    severity: "breaking",
    breaks: ["source"],
    ...body,
});
const review = (name, body) => ({
    ...breaking(name, body),
    severity: "review",
});
const compatible = (name, body) => ({
    id: `ts/${name}`,
    severity: "compatible",
    breaks: [],
    advice: "Keep it if it is meant to be public: taking it back later may break consumers.",
    ...body,
});
const gained = ({ old, next }, key) => Boolean(old && next && !old[key] && next[key]);
const lost = ({ old, next }, key) => Boolean(old && next && old[key] && !next[key]);


/***/ }),

/***/ 68940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FH: () => (/* binding */ parameterRules),
/* harmony export */   TW: () => (/* binding */ typeParameterRules),
/* harmony export */   W0: () => (/* binding */ signatureRules),
/* harmony export */   se: () => (/* binding */ overloadRules)
/* harmony export */ });
/* harmony import */ var _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19655);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41737);


const isRequired = (parameter) => parameter !== undefined && !parameter.optional && !parameter.rest;
const parameterRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("parameter-removed", {
        reason: "Calls that pass the argument, and callbacks that declare it, no longer compile.",
        advice: "Keep the parameter and ignore it, or keep the old signature as a deprecated overload.",
        check: ({ next }, what) => !next && `${what} was removed.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("required-parameter-added", {
        reason: "Existing calls lack the argument.",
        advice: "Make the parameter optional, or keep the old signature as an overload.",
        check: ({ old, next, flow }, what) => !old &&
            isRequired(next) &&
            flow.out !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no && { message: `${what} was added, and is required.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(flow.out) },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("parameter-added", {
        reason: "Calls may leave the argument out, and callbacks may ignore it.",
        check: ({ old, next, flow }, what) => !old && (!isRequired(next) || flow.out === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no) && `${what} was added.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("parameter-now-required", {
        reason: "Calls that leave this argument out no longer compile. For a callback it is compatible.",
        advice: "Keep the parameter optional, or keep the old signature as an overload.",
        check: ({ old, next, flow }, what) => old &&
            !isRequired(old) &&
            isRequired(next) && { message: `${what} is now required.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(flow.out) },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("parameter-now-optional", {
        reason: "Existing calls pass the argument. For a callback it is breaking, since that must now allow for `undefined`.",
        check: ({ old, next, flow }, what) => isRequired(old) &&
            next &&
            !isRequired(next) && { message: `${what} is now optional.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(next.rest ? _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no : flow.in) },
    }),
];
const signatureRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("guard-removed", {
        reason: "Code that relied on the call to narrow a type no longer compiles.",
        advice: "Keep the `is` or `asserts` clause.",
        check({ old, next, flow }, what) {
            const isKept = old?.guard?.parameter === next?.guard?.parameter && old?.guard?.asserts === next?.guard?.asserts;
            const isLost = old?.guard && (!isKept || (old.guard.type && !next?.guard?.type));
            return isLost && { message: `${what} no longer narrows what it did.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(flow.out) };
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("guard-added", {
        reason: "Callers learn more than before. For a callback it is breaking, since that must now be a guard.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .gained */ .BZ)(pair, "guard") && { message: `${what} now narrows a type.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(pair.flow.in) },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("constructor-restricted", {
        reason: "Code that calls `new` on it no longer compiles.",
        advice: "Keep the constructor public and mark it `@deprecated`.",
        check: (pair, what) => ((0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .gained */ .BZ)(pair, "protected") && `${what} is now protected.`) ||
            ((0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .gained */ .BZ)(pair, "abstract") && { message: `${what} is now abstract.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(pair.flow.out) }),
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("constructor-opened", {
        reason: "Subclasses compile as before.",
        check: (pair, what) => ((0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .lost */ .DU)(pair, "protected") && `${what} is now public.`) ||
            ((0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .lost */ .DU)(pair, "abstract") && { message: `${what} is no longer abstract.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(pair.flow.in) }),
    }),
];
const overloadRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("signature-removed", {
        kind: "removed",
        reason: "No signature takes the calls that this one took.",
        advice: "Keep it as a deprecated overload.",
        check: ({ next, isServed, isSplit, flow }, what) => !next &&
            !isSplit &&
            isServed !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ && {
            message: isServed === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .maybe */ .GL
                ? `${what} was removed, and another may or may not take its calls.`
                : `${what} was removed.`,
            severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)((0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .least */ .YG)(isServed === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .maybe */ .GL ? _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .maybe */ .GL : _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ, flow.out === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no ? _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .maybe */ .GL : _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ)),
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .NQ)("signature-split", {
        reason: "Overloads are tried one at a time, so an argument whose type spans several of them, or may be undefined, suits none.",
        advice: "Keep the old signature as the last overload.",
        check: ({ isSplit, refused }, what) => isSplit &&
            (refused
                ? { message: `${what} was split up, and no overload takes ${refused}.`, severity: "breaking" }
                : `${what} was split into several overloads.`),
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("overload-merged", {
        reason: "Another signature takes the same calls and gives the same results.",
        check: ({ next, isServed }, what) => !next && isServed === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ && `${what} gave way to another that takes the same calls.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("overload-added", {
        kind: "added",
        reason: "Existing calls resolve as before. It needs review where consumers implement the function.",
        check({ old, shadows, flow, isServed, isFirst }, what) {
            const harmed = isServed === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ ? _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no : (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .least */ .YG)(flow.in, isFirst ? _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ : _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .maybe */ .GL);
            return !old && !shadows && { message: `${what} was added.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(harmed) };
        },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .NQ)("overload-shadows", {
        reason: "A call takes the first overload that suits it, so some calls now get another result type.",
        advice: "Keep overloads in their order, and add new ones after those that they overlap.",
        check: ({ old, shadows }, what) => shadows && `${what} ${old ? "moved" : "was added"} ahead of another that takes some of the same calls.`,
    }),
];
const typeParameterRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("type-parameter-removed", {
        reason: "Code that passes the type argument no longer compiles.",
        advice: "Keep the type parameter, with a default.",
        check: ({ next }, what) => !next && `${what} was removed.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("required-type-parameter-added", {
        reason: "Code that writes the type arguments now has too few.",
        advice: "Give the type parameter a default.",
        check: ({ old, next, isInferred }, what) => !old && !next?.default && !isInferred && `${what} was added, and has no default.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("type-parameter-added", {
        reason: "It has a default, or is inferred.",
        check: ({ old, next, isInferred }, what) => !old && (next?.default !== undefined || isInferred) && `${what} was added.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("type-default-removed", {
        reason: "Code that leaves the type argument out no longer compiles, or gets another type.",
        advice: "Keep the default.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .lost */ .DU)(pair, "default") && `${what} no longer has a default.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("type-default-added", {
        reason: "Existing code passes the type argument, or has it inferred.",
        check: (pair, what) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .gained */ .BZ)(pair, "default") && `${what} now has a default.`,
    }),
];


/***/ }),

/***/ 83294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ typeRules)
/* harmony export */ });
/* harmony import */ var _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19655);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41737);


/** Who is harmed, and how surely. */
function harm({ flow, takesOld, fitsOld, any }) {
    const isUsed = flow.in !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no || flow.out !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no;
    return {
        suppliers: takesOld === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no ? flow.in : _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no,
        receivers: fitsOld === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no ? flow.out : _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no,
        isUnrelated: isUsed && any !== "went" && takesOld === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no && fitsOld === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no,
    };
}
/** The first that applies is the verdict. */
const typeRules = [
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .NQ)("constant-value-changed", {
        breaks: ["source", "behavior"],
        reason: "The value is part of a constant's type. Only code that spells the old value out is affected.",
        advice: "If the value is expected to change, annotate the constant with `string` or `number`.",
        check: ({ isNewValue, change }, what) => isNewValue && `${what} ${change}.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("type-changed", {
        reason: "Neither type takes in the other, so code that supplies or receives such values no longer compiles.",
        advice: "Accept both types as input, or add a new member or overload beside the old.",
        check: (pair, what) => harm(pair).isUnrelated && `${what} ${pair.change}.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("input-narrowed", {
        reason: "Consumers supply values of this type, and some of those are no longer accepted.",
        advice: "Go on accepting the old values, with a union or an overload.",
        check: (pair, what) => harm(pair).suppliers !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no && { message: `${what} ${pair.change}.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(harm(pair).suppliers) },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .breaking */ .q4)("output-widened", {
        reason: "Consumers receive values of this type, and their code does not allow for the new ones.",
        advice: "Keep to the old type, and offer the new values through a new member or overload.",
        check: (pair, what) => harm(pair).receivers !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no && { message: `${what} ${pair.change}.`, severity: (0,_compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .gradeFor */ .r4)(harm(pair).receivers) },
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .NQ)("type-undecided", {
        reason: "Whether one type takes in the other depends on type arguments, or on types that are not known in full.",
        advice: "Compile typical uses against both versions, or keep the old type.",
        check: ({ flow, takesOld, fitsOld, change }, what) => ((flow.in !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no && takesOld === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .maybe */ .GL) || (flow.out !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no && fitsOld === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .maybe */ .GL)) && `${what} ${change}.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .NQ)("output-now-any", {
        reason: "Most code still compiles, but unchecked, and callbacks that relied on the type now have implicit `any` parameters.",
        advice: "Annotate the type; an `any` often slips in through inference.",
        check: ({ flow, any, change }, what) => any === "came" && flow.out !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no && flow.in !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ && `${what} ${change}.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("input-widened", {
        reason: "Consumers only supply values of this type, and all that was accepted still is.",
        check: ({ flow, takesOld, fitsOld, any, change }, what) => takesOld === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ &&
            (fitsOld !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ || any !== undefined) &&
            (flow.out === _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__.no || any === "came") &&
            `${what} ${change}.`,
    }),
    (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)("output-narrowed", {
        reason: "Consumers only receive values of this type, and each of the new ones was possible before.",
        check: ({ takesOld, any, change }, what) => (takesOld !== _compare_flow_js__WEBPACK_IMPORTED_MODULE_0__/* .yes */ .EZ || any !== undefined) && `${what} ${change}.`,
    }),
];


/***/ }),

/***/ 56055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ compilerVersion)
/* harmony export */ });
/** Known here so that nothing need load the compiler to ask. */
const compilerVersion = "6.0.3";


/***/ })

};
