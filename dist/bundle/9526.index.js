export const id = 9526;
export const ids = [9526];
export const modules = {

/***/ 59831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ keyWithParameters),
/* harmony export */   F7: () => (/* binding */ nodeInId),
/* harmony export */   IK: () => (/* binding */ memberId),
/* harmony export */   LI: () => (/* binding */ typeInId),
/* harmony export */   Lq: () => (/* binding */ accessorId),
/* harmony export */   S7: () => (/* binding */ memberKey),
/* harmony export */   W8: () => (/* binding */ typeId),
/* harmony export */   _B: () => (/* binding */ nestingLevels),
/* harmony export */   kE: () => (/* binding */ parameterListInId),
/* harmony export */   xZ: () => (/* binding */ withTypeArguments)
/* harmony export */ });
/* harmony import */ var _type_ref_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45405);

const prefixes = { constructor: "M", method: "M", property: "P", event: "E", field: "F" };
const braces = { open: "{", separator: ",", close: "}" };
const arityAtEnd = /`(\d+)$/;
const conversions = new Set(["op_Implicit", "op_Explicit", "op_CheckedExplicit"]);
/** `name` is an `ApiType.name`. */
function typeId(name) {
    return `T:${name.replaceAll("+", ".")}`;
}
function memberId(type, member) {
    return `${prefixes[member.kind]}:${type.name.replaceAll("+", ".")}.${member.key}`;
}
/** The ID of the method behind a property or an event. */
function accessorId(type, member, accessor) {
    const value = accessor === "get" ? [] : [{ name: "value", type: member.type }];
    const parameters = [...(member.parameters ?? []), ...value];
    const key = memberKey({ name: `${accessor}_${member.name}`, type: member.type, parameters });
    return memberId(type, { kind: "method", key });
}
/** Computes `ApiMember.key`, as is needed again after substituting types. */
function memberKey(member) {
    const parameters = member.parameters?.map(({ type, ref }) => ({ id: typeInId(type) + (ref ? "@" : "") })) ?? [];
    return keyWithParameters(member, parameterListInId(parameters, !!member.varargs));
}
/** As `memberKey`, given the parameter list, which many members share. */
function keyWithParameters(member, parameterList) {
    const { name, typeParameters } = member;
    const head = name.includes(".") ? name.replaceAll(".", "#") : name;
    const key = (typeParameters ? `${head}\`\`${typeParameters.length}` : head) + parameterList;
    return member.operator && conversions.has(name) ? `${key}~${typeInId(member.type)}` : key;
}
function parameterListInId(parameters, varargs) {
    let list = "";
    for (let index = 0; index < parameters.length; index++)
        list += (index === 0 ? "(" : ",") + parameters[index].id;
    if (varargs)
        return list ? `${list},)` : "()";
    return list && `${list})`;
}
/** A type as a parameter list of an ID spells it. */
function typeInId(type) {
    return nodeInId((0,_type_ref_js__WEBPACK_IMPORTED_MODULE_0__/* .parseType */ .Mb)(type));
}
function nodeInId(node) {
    switch (node.kind) {
        case "named":
            return namedInId(node);
        case "parameter":
            return (node.owner === "type" ? "`" : "``") + node.index;
        case "array":
            return `${nodeInId(node.element)}[${Array(node.rank).fill("0:").join(",")}]`;
        case "pointer":
            return `${nodeInId(node.element)}*`;
        case "ref":
            return `${nodeInId(node.element)}@`;
        case "modified":
            return nodeInId(node.element);
        case "function": {
            const types = node.types.map(nodeInId);
            const result = types.pop() ?? "";
            return `=FUNC:${result}${types.length > 0 ? `(${types.join(",")})` : ""}`;
        }
    }
}
function namedInId({ name, arguments: typeArguments }) {
    return name === "dynamic" ? "System.Object" : withTypeArguments(name, typeArguments.map(nodeInId), braces);
}
/** A type's name with dots for nesting, and each level's arguments in brackets where its arity was. */
function withTypeArguments(name, texts, brackets) {
    const { open, separator, close } = brackets;
    if (texts.length === 0)
        return name.includes("+") ? name.replaceAll("+", ".") : name;
    if (!name.includes("+"))
        return name.replace(arityAtEnd, "") + open + texts.join(separator) + close;
    return nestingLevels(name, texts)
        .map((level) => level.name + (level.arguments.length > 0 ? open + level.arguments.join(separator) + close : ""))
        .join(".");
}
/** Deals a type's arguments out to it and the types around it, outermost first. The names lose their arity. */
function nestingLevels(name, items) {
    let dealt = 0;
    return name.split("+").map((level, index, levels) => {
        const arity = arityAtEnd.exec(level);
        const end = index === levels.length - 1 ? items.length : dealt + Number(arity?.[1] ?? 0);
        const own = items.slice(dealt, end);
        dealt = end;
        return { name: arity ? level.slice(0, arity.index) : level, arguments: own };
    });
}


/***/ }),

/***/ 99363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ fieldOrder)
/* harmony export */ });
/** The fields of a struct whose layout consumers can rely on: sequential, all in sight, and free of references. */
function fieldOrder({ kind, ref, hiddenFields, holdsReferences, attributes, members }) {
    if (kind !== "struct" || ref || hiddenFields || holdsReferences)
        return [];
    const layout = attributes?.find(({ type }) => type === "System.Runtime.InteropServices.StructLayoutAttribute");
    if (layout && !layout.arguments?.[0]?.endsWith("Sequential"))
        return [];
    return members.filter((member) => member.kind === "field" && !member.static).map(({ name }) => name);
}


/***/ }),

/***/ 29770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: () => (/* binding */ withNullability),
/* harmony export */   iZ: () => (/* binding */ mapChildren),
/* harmony export */   l9: () => (/* binding */ nullabilityOf)
/* harmony export */ });
/** The node with `change` applied to each type directly inside it. */
function mapChildren(node, change) {
    switch (node.kind) {
        case "parameter":
            return node;
        case "named":
            return node.arguments.length === 0 ? node : { ...node, arguments: node.arguments.map(change) };
        case "function":
            return { ...node, types: node.types.map(change) };
        default:
            return { ...node, element: change(node.element) };
    }
}
function nullabilityOf(node) {
    return "nullability" in node ? node.nullability : undefined;
}
function withNullability(node, nullability) {
    const canHaveIt = node.kind === "named" || node.kind === "parameter" || node.kind === "array";
    return canHaveIt && node.nullability !== nullability ? { ...node, nullability } : node;
}


/***/ }),

/***/ 45405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fs: () => (/* binding */ substituteType),
/* harmony export */   Mb: () => (/* binding */ parseType),
/* harmony export */   PW: () => (/* binding */ definitionName),
/* harmony export */   Xq: () => (/* binding */ splitType),
/* harmony export */   n$: () => (/* binding */ eraseType),
/* harmony export */   sg: () => (/* binding */ formatType)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _type_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29770);
/**
 * The text form of a type. A backslash escapes punctuation in names.
 *
 *     Name  Name<T,U>  Name<first:T,second:U>    named, generic, with tuple names
 *     `0  ``0                                    a parameter of the type, of the method
 *     T[0]  T[2]  T*                             array, array of rank 2, pointer
 *     T?  T!  T~                                 nullable, not null, oblivious
 *     (convention)<T,Return>  T&(out)            function pointer, and a by-reference type in one
 *     T^(Name)  T%(Name)                         required and optional modifier
 */


const marks = { nullable: "?", "not-null": "!", oblivious: "~" };
const nullabilities = new Map(Object.entries(marks).map(([word, mark]) => [String(mark), word]));
const punctuation = /[\\<>,:[\]*?!~()&^%]|^`/g;
const hasPunctuation = new RegExp(punctuation.source);
const nameAtCursor = /[^\\<>,:[\]*?!~()&^%]*(?:\\[^][^\\<>,:[\]*?!~()&^%]*)*/y;
function formatType(node) {
    switch (node.kind) {
        case "named":
            return escapeName(node.name) + formatArguments(node.arguments, node.elementNames) + markOf(node.nullability);
        case "parameter":
            return (node.owner === "type" ? "`" : "``") + node.index + markOf(node.nullability);
        case "array":
            return `${formatType(node.element)}[${node.rank}]${markOf(node.nullability)}`;
        case "pointer":
            return `${formatType(node.element)}*`;
        case "ref":
            return `${formatType(node.element)}&(${node.ref})`;
        case "modified":
            return `${formatType(node.element)}${node.required ? "^" : "%"}(${escapeName(node.modifier)})`;
        case "function":
            return `(${escapeName(node.convention)})${formatArguments(node.types)}`;
    }
}
function markOf(nullability) {
    return nullability ? marks[nullability] : "";
}
function escapeName(name) {
    return hasPunctuation.test(name) ? name.replace(punctuation, "\\$&") : name;
}
function formatArguments(types, names) {
    if (types.length === 0)
        return "";
    const texts = types.map(formatType);
    const named = names
        ? texts.map((text, index) => (names[index] ? `${escapeName(names[index])}:${text}` : text))
        : texts;
    return `<${named.join(",")}>`;
}
function parseType(type) {
    return new TypeParser(type).type();
}
class TypeParser {
    text;
    at = 0;
    constructor(text) {
        this.text = text;
    }
    type() {
        let node = this.core();
        for (let next = this.suffixed(node); next; next = this.suffixed(node))
            node = next;
        return node;
    }
    core() {
        if (this.take("("))
            return { kind: "function", convention: this.nameBefore(")"), types: this.arguments(undefined) };
        if (this.take("`")) {
            const owner = this.take("`") ? "method" : "type";
            return { kind: "parameter", owner, index: Number(this.name()), nullability: this.nullability() };
        }
        const name = this.name();
        const names = name.startsWith("System.ValueTuple`") ? [] : undefined;
        const node = { kind: "named", name, arguments: this.arguments(names), nullability: this.nullability() };
        if (names?.some(Boolean))
            node.elementNames = names;
        return node;
    }
    suffixed(element) {
        switch (this.text.charAt(this.at++)) {
            case "[":
                return { kind: "array", element, rank: Number(this.nameBefore("]")), nullability: this.nullability() };
            case "*":
                return { kind: "pointer", element };
            case "&":
                return { kind: "ref", element, ref: this.nameInParentheses() };
            case "^":
                return { kind: "modified", element, modifier: this.nameInParentheses(), required: true };
            case "%":
                return { kind: "modified", element, modifier: this.nameInParentheses(), required: false };
            default:
                this.at--;
                return undefined;
        }
    }
    nullability() {
        const nullability = nullabilities.get(this.text.charAt(this.at));
        if (nullability)
            this.at++;
        return nullability;
    }
    /** A tuple's element names go into `names`. */
    arguments(names) {
        const types = [];
        if (!this.take("<"))
            return types;
        do {
            names?.push(this.elementName());
            types.push(this.type());
        } while (this.take(","));
        this.expect(">");
        return types;
    }
    elementName() {
        const start = this.at;
        const name = this.name();
        if (this.take(":"))
            return name;
        this.at = start;
        return "";
    }
    name() {
        nameAtCursor.lastIndex = this.at;
        nameAtCursor.test(this.text);
        const name = this.text.slice(this.at, (this.at = nameAtCursor.lastIndex));
        return name.includes("\\") ? name.replace(/\\([^])/g, "$1") : name;
    }
    nameInParentheses() {
        this.expect("(");
        return this.nameBefore(")");
    }
    nameBefore(end) {
        const name = this.name();
        this.expect(end);
        return name;
    }
    take(sign) {
        if (this.text.charAt(this.at) !== sign)
            return false;
        this.at++;
        return true;
    }
    expect(token) {
        if (this.take(token))
            return;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .BreakwaterError */ .VP(`A snapshot holds the malformed type "${this.text}". Take the snapshot again.`);
    }
}
/** The `name` of a named type's definition. */
function definitionName(type) {
    return new TypeParser(type).name();
}
/** The `name` of the type's definition, and its type arguments. For a base, an interface or a constraint. */
function splitType(type) {
    const node = parseType(type);
    if (node.kind !== "named")
        return { name: type, arguments: [] };
    return { name: node.name, arguments: node.arguments.map(formatType) };
}
/** The type as the runtime sees it: without nullability, tuple names and `dynamic`. */
function eraseType(type) {
    return formatType(erase(parseType(type)));
}
function erase(node) {
    if (node.kind !== "named")
        return (0,_type_node_js__WEBPACK_IMPORTED_MODULE_1__/* .mapChildren */ .iZ)((0,_type_node_js__WEBPACK_IMPORTED_MODULE_1__/* .withNullability */ .Ot)(node, undefined), erase);
    const name = node.name === "dynamic" ? "System.Object" : node.name;
    return { kind: "named", name, arguments: node.arguments.map(erase) };
}
/** Puts `typeArguments` in the place of the type's parameters. Those of a method stay. */
function substituteType(type, typeArguments) {
    if (typeArguments.length === 0 || !type.includes("`"))
        return type;
    const substitute = (node) => {
        if (node.kind !== "parameter" || node.owner !== "type")
            return (0,_type_node_js__WEBPACK_IMPORTED_MODULE_1__/* .mapChildren */ .iZ)(node, substitute);
        const text = typeArguments[node.index];
        if (text === undefined)
            return node;
        const argument = parseType(text);
        // `T?` makes a reference type nullable, and leaves a value type as it is.
        return node.nullability === "nullable" && (0,_type_node_js__WEBPACK_IMPORTED_MODULE_1__/* .nullabilityOf */ .l9)(argument)
            ? (0,_type_node_js__WEBPACK_IMPORTED_MODULE_1__/* .withNullability */ .Ot)(argument, "nullable")
            : argument;
    };
    return formatType(substitute(parseType(type)));
}


/***/ }),

/***/ 87020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ readAssembly)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/project.ts
var project = __webpack_require__(11852);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/languages/dotnet/metadata/errors.ts
var errors = __webpack_require__(63427);
;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/schema.ts
/** The layout of the metadata tables: ECMA-335 II.22 and II.24.2.6, and the portable PDB's additions. */
/**
 * Each table's number and columns. A column is a constant of `2` or `4` bytes, an index into a heap, a row of the
 * table that it names, or one of the `codedIndexes`.
 */
// prettier-ignore
const schema = {
    Module: [0x00, { generation: 2, name: "string", id: "guid", editId: "guid", editBaseId: "guid" }],
    TypeRef: [0x01, { scope: "ResolutionScope", name: "string", namespace: "string" }],
    TypeDef: [0x02, { flags: 4, name: "string", namespace: "string", base: "TypeDefOrRef", fields: "Field", methods: "MethodDef" }],
    FieldPtr: [0x03, { field: "Field" }],
    Field: [0x04, { flags: 2, name: "string", signature: "blob" }],
    MethodPtr: [0x05, { method: "MethodDef" }],
    MethodDef: [0x06, { address: 4, bodyFlags: 2, flags: 2, name: "string", signature: "blob", parameters: "Param" }],
    ParamPtr: [0x07, { parameter: "Param" }],
    Param: [0x08, { flags: 2, sequence: 2, name: "string" }],
    InterfaceImpl: [0x09, { owner: "TypeDef", interface: "TypeDefOrRef" }],
    MemberRef: [0x0a, { owner: "MemberRefParent", name: "string", signature: "blob" }],
    Constant: [0x0b, { type: 2, owner: "HasConstant", value: "blob" }],
    CustomAttribute: [0x0c, { owner: "HasCustomAttribute", method: "CustomAttributeType", value: "blob" }],
    FieldMarshal: [0x0d, { owner: "HasFieldMarshal", type: "blob" }],
    DeclSecurity: [0x0e, { action: 2, owner: "HasDeclSecurity", permissions: "blob" }],
    ClassLayout: [0x0f, { packing: 2, size: 4, owner: "TypeDef" }],
    FieldLayout: [0x10, { offset: 4, owner: "Field" }],
    StandAloneSig: [0x11, { signature: "blob" }],
    EventMap: [0x12, { owner: "TypeDef", events: "Event" }],
    EventPtr: [0x13, { event: "Event" }],
    Event: [0x14, { flags: 2, name: "string", type: "TypeDefOrRef" }],
    PropertyMap: [0x15, { owner: "TypeDef", properties: "Property" }],
    PropertyPtr: [0x16, { property: "Property" }],
    Property: [0x17, { flags: 2, name: "string", signature: "blob" }],
    MethodSemantics: [0x18, { role: 2, method: "MethodDef", owner: "HasSemantics" }],
    MethodImpl: [0x19, { owner: "TypeDef", body: "MethodDefOrRef", declaration: "MethodDefOrRef" }],
    ModuleRef: [0x1a, { name: "string" }],
    TypeSpec: [0x1b, { signature: "blob" }],
    ImplMap: [0x1c, { flags: 2, member: "MemberForwarded", name: "string", module: "ModuleRef" }],
    FieldRva: [0x1d, { address: 4, field: "Field" }],
    EncLog: [0x1e, { token: 4, code: 4 }],
    EncMap: [0x1f, { token: 4 }],
    Assembly: [0x20, { hashAlgorithm: 4, major: 2, minor: 2, build: 2, revision: 2, flags: 4, publicKey: "blob", name: "string", culture: "string" }],
    AssemblyProcessor: [0x21, { processor: 4 }],
    AssemblyOs: [0x22, { platform: 4, major: 4, minor: 4 }],
    AssemblyRef: [0x23, { major: 2, minor: 2, build: 2, revision: 2, flags: 4, publicKey: "blob", name: "string", culture: "string", hash: "blob" }],
    AssemblyRefProcessor: [0x24, { processor: 4, assembly: "AssemblyRef" }],
    AssemblyRefOs: [0x25, { platform: 4, major: 4, minor: 4, assembly: "AssemblyRef" }],
    File: [0x26, { flags: 4, name: "string", hash: "blob" }],
    ExportedType: [0x27, { flags: 4, hint: 4, name: "string", namespace: "string", scope: "Implementation" }],
    ManifestResource: [0x28, { offset: 4, flags: 4, name: "string", scope: "Implementation" }],
    NestedClass: [0x29, { nested: "TypeDef", enclosing: "TypeDef" }],
    GenericParam: [0x2a, { number: 2, flags: 2, owner: "TypeOrMethodDef", name: "string" }],
    MethodSpec: [0x2b, { method: "MethodDefOrRef", signature: "blob" }],
    GenericParamConstraint: [0x2c, { owner: "GenericParam", type: "TypeDefOrRef" }],
    Document: [0x30, { name: "blob", hashAlgorithm: "guid", hash: "blob", language: "guid" }],
    MethodDebugInformation: [0x31, { document: "Document", points: "blob" }],
    LocalScope: [0x32, { method: "MethodDef", imports: "ImportScope", variables: "LocalVariable", constants: "LocalConstant", start: 4, length: 4 }],
    LocalVariable: [0x33, { flags: 2, index: 2, name: "string" }],
    LocalConstant: [0x34, { name: "string", signature: "blob" }],
    ImportScope: [0x35, { parent: "ImportScope", imports: "blob" }],
    StateMachineMethod: [0x36, { moveNext: "MethodDef", kickoff: "MethodDef" }],
    CustomDebugInformation: [0x37, { owner: "HasCustomDebugInformation", kind: "guid", value: "blob" }],
};
// prettier-ignore
const attributeOwners = [
    "MethodDef", "Field", "TypeRef", "TypeDef", "Param", "InterfaceImpl", "MemberRef", "Module", "DeclSecurity",
    "Property", "Event", "StandAloneSig", "ModuleRef", "TypeSpec", "Assembly", "AssemblyRef", "File", "ExportedType",
    "ManifestResource", "GenericParam", "GenericParamConstraint", "MethodSpec",
];
/** A coded index is a row number above a tag, which is a position in one of these lists. */
// prettier-ignore
const codedIndexes = {
    TypeDefOrRef: ["TypeDef", "TypeRef", "TypeSpec"],
    HasConstant: ["Field", "Param", "Property"],
    HasCustomAttribute: attributeOwners,
    HasFieldMarshal: ["Field", "Param"],
    HasDeclSecurity: ["TypeDef", "MethodDef", "Assembly"],
    MemberRefParent: ["TypeDef", "TypeRef", "ModuleRef", "MethodDef", "TypeSpec"],
    HasSemantics: ["Event", "Property"],
    MethodDefOrRef: ["MethodDef", "MemberRef"],
    MemberForwarded: ["Field", "MethodDef"],
    Implementation: ["File", "AssemblyRef", "ExportedType"],
    CustomAttributeType: [undefined, undefined, "MethodDef", "MemberRef", undefined],
    ResolutionScope: ["Module", "ModuleRef", "AssemblyRef", "TypeRef"],
    TypeOrMethodDef: ["TypeDef", "MethodDef"],
    HasCustomDebugInformation: [...attributeOwners, "Document", "LocalScope", "LocalVariable", "LocalConstant", "ImportScope"],
};
function tagBits(name) {
    return 32 - Math.clz32(codedIndexes[name].length - 1);
}
/** Makes and takes apart the values of one kind of coded index. */
class Coding {
    tables;
    bits;
    constructor(tables) {
        this.tables = tables;
        this.bits = 32 - Math.clz32(tables.length - 1);
    }
    table(value) {
        return this.tables[value & ((1 << this.bits) - 1)];
    }
    row(value) {
        return value >>> this.bits;
    }
    /** The function that codes a row of `table`. */
    of(table) {
        const tag = this.tables.indexOf(table);
        const { bits } = this;
        return (row) => (row << bits) | tag;
    }
}
const typeDefOrRef = new Coding(codedIndexes.TypeDefOrRef);
const hasConstant = new Coding(codedIndexes.HasConstant);
const hasCustomAttribute = new Coding(codedIndexes.HasCustomAttribute);
const memberRefParent = new Coding(codedIndexes.MemberRefParent);
const hasSemantics = new Coding(codedIndexes.HasSemantics);
const methodDefOrRef = new Coding(codedIndexes.MethodDefOrRef);
const implementation = new Coding(codedIndexes.Implementation);
const customAttributeType = new Coding(codedIndexes.CustomAttributeType);
const resolutionScope = new Coding(codedIndexes.ResolutionScope);
const typeOrMethodDef = new Coding(codedIndexes.TypeOrMethodDef);
const hasCustomDebugInformation = new Coding(codedIndexes.HasCustomDebugInformation);

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/identity.ts
/** What an assembly says of itself. */



/** Any other attribute of an assembly may hold a version, a date or a commit. */
const consumerAttributes = /^(System\.(CLSCompliant|Runtime\.InteropServices\.ComVisible|Runtime\.Versioning\.(RequiresPreviewFeatures|(Supported|Unsupported|Obsoleted)OSPlatform))|Microsoft\.FSharp\.Core\.AutoOpen)Attribute$/;
const friendAttribute = "System.Runtime.CompilerServices.InternalsVisibleToAttribute";
const assemblyOwner = hasCustomAttribute.of("Assembly")(1);
const moduleOwner = hasCustomAttribute.of("Module")(1);
function readIdentity({ metadata, tables: { Assembly } }) {
    if (Assembly.rows === 0)
        throw new errors/* NotAnAssemblyError */.N(metadata.path, "it is a module without a manifest");
    const version = [Assembly.major, Assembly.minor, Assembly.build, Assembly.revision].map((part) => part.at(1));
    const identity = { name: metadata.string(Assembly.name.at(1)), version: version.join(".") };
    const culture = metadata.string(Assembly.culture.at(1));
    if (culture)
        identity.culture = culture;
    const key = metadata.blob(Assembly.publicKey.at(1)).take();
    if (key.length > 0)
        identity.publicKeyToken = (0,external_node_crypto_.createHash)("sha1").update(key).digest().reverse().toString("hex", 0, 8);
    return identity;
}
function readAssemblyAnnotations({ marks, surface }) {
    const own = marks.of(assemblyOwner);
    const experimental = own.experimental ?? marks.of(moduleOwner).experimental;
    const attributes = own.attributes?.filter(({ type }) => consumerAttributes.test(type) || (surface.internals && type === friendAttribute));
    return { ...(attributes?.length && { attributes }), ...(experimental && { experimental }) };
}
function readFramework({ marks }) {
    const { framework, platform } = marks.of(assemblyOwner);
    return { framework, platform, target: framework && targetName(framework, platform) };
}
function targetName(framework, platform) {
    const [, family = framework, version = ""] = /^([^,]*),\s*Version=v([\d.]+)/i.exec(framework) ?? [];
    switch (family.toLowerCase()) {
        case ".netframework":
            return `net${version.replaceAll(".", "")}`;
        case ".netcoreapp":
            if (parseInt(version) < 5)
                return `netcoreapp${version}`;
            return platform ? `net${version}-${platform.toLowerCase()}` : `net${version}`;
        default:
            return family.toLowerCase().replace(/[^a-z\d]/g, "") + version;
    }
}

// EXTERNAL MODULE: ./src/languages/dotnet/api/type-ref.ts
var type_ref = __webpack_require__(45405);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/cursor.ts

/** Reads little-endian values from a stretch of bytes, and never past its end. */
class Cursor {
    path;
    bytes;
    at;
    end;
    constructor(path, bytes, at = 0, end = bytes.length) {
        this.path = path;
        this.bytes = bytes;
        this.at = at;
        this.end = end;
    }
    get done() {
        return this.at >= this.end;
    }
    fail(cause) {
        throw new errors/* DamagedFileError */.G(this.path, cause);
    }
    /** Steps over `length` bytes, and gives their offset. */
    skip(length) {
        const start = this.at;
        if (start + length > this.end)
            this.fail("a record runs past its end");
        this.at = start + length;
        return start;
    }
    peek() {
        return this.at < this.end ? this.bytes[this.at] : undefined;
    }
    byte() {
        if (this.at >= this.end)
            this.fail("a record runs past its end");
        return this.bytes[this.at++];
    }
    uint16() {
        return this.byte() | (this.byte() << 8);
    }
    uint32() {
        return this.uint16() + this.uint16() * 0x10000;
    }
    /** An integer of 1, 2, 4 or 8 bytes, as decimal text. */
    integer(size, signed) {
        const at = this.skip(size);
        if (size === 8)
            return String(signed ? this.bytes.readBigInt64LE(at) : this.bytes.readBigUInt64LE(at));
        return String(signed ? this.bytes.readIntLE(at, size) : this.bytes.readUIntLE(at, size));
    }
    float32() {
        return this.bytes.readFloatLE(this.skip(4));
    }
    float64() {
        return this.bytes.readDoubleLE(this.skip(8));
    }
    /** ECMA-335 II.23.2: the top bits of the first byte tell the length. */
    compressed() {
        const first = this.byte();
        if (first < 0x80)
            return first;
        if (first < 0xc0)
            return ((first & 0x3f) << 8) | this.byte();
        return ((first & 0x1f) << 24) | (this.byte() << 16) | (this.byte() << 8) | this.byte();
    }
    /** The number of items that follow, each of at least a byte. */
    count() {
        const count = this.compressed();
        if (count > this.end - this.at)
            this.fail("a list is longer than the record that holds it");
        return count;
    }
    take(length = this.end - this.at) {
        return this.bytes.subarray(this.skip(length), this.at);
    }
    text(length = this.end - this.at, encoding = "utf8") {
        return this.bytes.toString(encoding, this.skip(length), this.at);
    }
}

;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/tables.ts


const noRows = { start: 0, end: 0 };
class Column {
    table;
    wide;
    bytes;
    rows;
    rowSize;
    /** Where row 0 would be. */
    origin;
    isKnownToRise = false;
    /** The first row of each run of values that agree but for their lowest `bucketBits`. */
    bucketStarts;
    bucketBits = 0;
    constructor(table, offset, wide) {
        this.table = table;
        this.wide = wide;
        this.bytes = table.bytes;
        this.rows = table.rows;
        this.rowSize = table.rowSize;
        this.origin = offset - table.rowSize;
    }
    at(row) {
        if (row < 1 || row > this.rows)
            this.fail(`has no row ${row}`);
        const { bytes } = this;
        const at = this.origin + row * this.rowSize;
        const low = bytes[at] | (bytes[at + 1] << 8);
        return this.wide ? (low | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0 : low;
    }
    /** For a column that the table is sorted by: the first row that holds `value`, or 0. */
    find(value) {
        const starts = this.bucketStarts ?? this.index();
        const bucket = value >>> this.bucketBits;
        if (bucket + 1 >= starts.length)
            return 0;
        let low = starts[bucket];
        const end = starts[bucket + 1];
        for (let high = end; low < high;) {
            const middle = (low + high) >>> 1;
            if (this.at(middle) < value)
                low = middle + 1;
            else
                high = middle;
        }
        return low < end && this.at(low) === value ? low : 0;
    }
    /** Sorts the values into about as many buckets as there are rows, which leaves a search a step or two. */
    index() {
        const greatest = this.rows > 0 ? this.at(this.rows) : 0;
        while (greatest >>> this.bucketBits > 2 * this.rows)
            this.bucketBits++;
        const starts = new Uint32Array((greatest >>> this.bucketBits) + 2).fill(this.rows + 1);
        for (let row = 1, next = 0, previous = 0; row <= this.rows; row++) {
            const value = this.at(row);
            if (value < previous || value > greatest)
                this.fail("is out of order");
            previous = value;
            while (next <= value >>> this.bucketBits)
                starts[next++] = row;
        }
        return (this.bucketStarts = starts);
    }
    /** For a column that the table is sorted by: all rows that hold `value`. */
    findAll(value) {
        const start = this.find(value);
        if (start === 0)
            return noRows;
        let end = start + 1;
        while (this.holds(end, value))
            end++;
        return { start, end };
    }
    holds(row, value) {
        return row <= this.rows && this.at(row) === value;
    }
    /** For a column that starts a run of rows in a table of `targetRows` rows. The next row's run ends it. */
    run(row, targetRows) {
        const start = this.at(row);
        const end = row < this.rows ? this.at(row + 1) : targetRows + 1;
        // Some writers put 0 where there is no run.
        if (start === 0)
            return noRows;
        if (end > targetRows + 1)
            this.fail("points past the end of another table");
        return { start, end };
    }
    /** Runs that overlap would make the work grow with the square of the file's size. */
    requireRising() {
        for (let row = 1; row < this.rows && !this.isKnownToRise; row++) {
            if (this.at(row) > this.at(row + 1))
                this.fail("is out of order");
        }
        this.isKnownToRise = true;
        return this;
    }
    fail(cause) {
        throw new errors/* DamagedFileError */.G(this.table.path, `its ${this.table.name} table ${cause}`);
    }
}
const tableNames = Object.keys(schema);
const layouts = tableNames.map((name) => {
    const columns = schema[name][1];
    return { name, number: schema[name][0], columns: Object.keys(columns), kinds: Object.values(columns) };
});
const heapFlags = { string: 0x1, guid: 0x2, blob: 0x4 };
const hasExtraData = 0x40;
/** Reads a bit set of tables and then their row counts, which follow after `gap` bytes. */
function readRowCounts(cursor, gap) {
    const present = cursor.take(8);
    cursor.skip(gap);
    return Array.from({ length: 64 }, (_, table) => present.readUInt8(table >> 3) & (1 << (table & 7)) ? cursor.uint32() : 0);
}
/** `outerCounts` are those of the assembly, into which a PDB's tables point. */
function readTables(stream, outerCounts) {
    stream.skip(6);
    const heapSizes = stream.byte();
    stream.skip(1);
    const counts = readRowCounts(stream, 8);
    if (heapSizes & hasExtraData)
        stream.skip(4);
    const sizeOf = columnSizes(heapSizes, (name) => counts[schema[name][0]] || (outerCounts[schema[name][0]] ?? 0));
    const tables = {};
    for (const { name, number, columns, kinds } of layouts) {
        const rows = counts[number] ?? 0;
        const sizes = kinds.map(sizeOf);
        const rowSize = sizes.reduce((sum, size) => sum + size, 0);
        if (rows * rowSize > stream.end - stream.at)
            stream.fail(`its ${name} table claims ${rows} rows, which do not fit`);
        if (rows > 0 && name.endsWith("Ptr"))
            stream.fail("its tables are in the indirect form of an unfinished build");
        const shape = { path: stream.path, name, bytes: stream.bytes, rows, rowSize };
        const table = (tables[name] = { rows });
        let offset = stream.skip(rows * rowSize);
        columns.forEach((column, index) => {
            table[column] = new Column(shape, offset, sizes[index] === 4);
            offset += sizes[index] ?? 0;
        });
    }
    return tables;
}
function columnSizes(heapSizes, rowsOf) {
    const sizes = new Map();
    for (const [heap, flag] of Object.entries(heapFlags))
        sizes.set(heap, heapSizes & flag ? 4 : 2);
    for (const name of tableNames)
        sizes.set(name, rowsOf(name) >= 0x10000 ? 4 : 2);
    for (const name of Object.keys(codedIndexes)) {
        const limit = 0x10000 >> tagBits(name);
        sizes.set(name, codedIndexes[name].some((table) => table && rowsOf(table) >= limit) ? 4 : 2);
    }
    return (kind) => sizes.get(kind) ?? Number(kind);
}

;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/metadata.ts
/** The metadata of an assembly or a portable PDB: its tables and heaps (ECMA-335 II.24). */




const signature = 0x424a5342;
const longestName = 4096;
const beyondAscii = /[\x80-\xff]/;
const empty = Buffer.alloc(0);
class Metadata {
    path;
    tables;
    /** Of a PDB: the 20 bytes that tie it to its assembly. */
    pdbId;
    /** The string heap, a character a byte. One conversion costs less than one for each name. */
    names;
    namesAreAscii;
    blobs;
    guids;
    propertyMaps;
    eventMaps;
    constructor(path, bytes) {
        this.path = path;
        const streams = readStreams(new Cursor(path, bytes));
        const names = streams.get("#Strings") ?? empty;
        this.names = names.toString("latin1");
        this.namesAreAscii = (0,external_node_buffer_.isAscii)(names);
        this.blobs = streams.get("#Blob") ?? empty;
        this.guids = streams.get("#GUID") ?? empty;
        const pdbStream = streams.get("#Pdb");
        const pdb = pdbStream && new Cursor(path, pdbStream);
        this.pdbId = pdb?.take(20);
        pdb?.skip(4);
        const tables = streams.get("#~") ?? streams.get("#-") ?? this.fail("it has no metadata tables");
        this.tables = readTables(new Cursor(path, tables), pdb ? readRowCounts(pdb, 0) : []);
    }
    fail(cause) {
        throw new errors/* DamagedFileError */.G(this.path, cause);
    }
    string(index) {
        if (index === 0)
            return "";
        const end = this.names.indexOf("\0", index);
        if (end < 0)
            this.fail("a name lies outside its string heap");
        if (end - index > longestName)
            this.fail(`a name is longer than ${longestName} bytes`);
        const text = this.names.slice(index, end);
        return this.namesAreAscii || !beyondAscii.test(text) ? text : Buffer.from(text, "latin1").toString("utf8");
    }
    blob(index) {
        if (index === 0)
            return new Cursor(this.path, empty);
        const header = new Cursor(this.path, this.blobs, index);
        const start = header.skip(header.compressed());
        return new Cursor(this.path, this.blobs, start, header.at);
    }
    /** As hex digits in the order of the file. */
    guid(index) {
        return index === 0 ? "" : this.guids.toString("hex", (index - 1) * 16, index * 16);
    }
    fieldsOf(type) {
        return this.tables.TypeDef.fields.requireRising().run(type, this.tables.Field.rows);
    }
    methodsOf(type) {
        return this.tables.TypeDef.methods.requireRising().run(type, this.tables.MethodDef.rows);
    }
    parametersOf(method) {
        return this.tables.MethodDef.parameters.run(method, this.tables.Param.rows);
    }
    propertiesOf(type) {
        const { PropertyMap, Property } = this.tables;
        const row = (this.propertyMaps ??= rowsByValue(PropertyMap.owner, PropertyMap.rows)).get(type);
        return row ? PropertyMap.properties.requireRising().run(row, Property.rows) : noRows;
    }
    eventsOf(type) {
        const { EventMap, Event } = this.tables;
        const row = (this.eventMaps ??= rowsByValue(EventMap.owner, EventMap.rows)).get(type);
        return row ? EventMap.events.requireRising().run(row, Event.rows) : noRows;
    }
    /** The type that declares a method. */
    ownerOf(method) {
        const { TypeDef } = this.tables;
        let low = 1;
        let high = TypeDef.rows;
        while (low < high) {
            const middle = (low + high + 1) >>> 1;
            if (TypeDef.methods.at(middle) <= method)
                low = middle;
            else
                high = middle - 1;
        }
        return low;
    }
}
/** For the tables that need not be sorted. */
function rowsByValue(column, rows) {
    const index = new Map();
    for (let row = 1; row <= rows; row++)
        index.set(column.at(row), row);
    return index;
}
function readStreams(root) {
    const whole = root.take();
    root.at = 0;
    if (root.uint32() !== signature)
        root.fail("its metadata does not start as it should");
    root.skip(8);
    root.skip(root.uint32() + 2);
    const streams = new Map();
    for (let left = root.uint16(); left > 0; left--) {
        const offset = root.uint32();
        const end = offset + root.uint32();
        const name = readPaddedName(root);
        if (end > whole.length)
            root.fail("a stream runs past the end of its metadata");
        streams.set(name, whole.subarray(offset, end));
    }
    return streams;
}
function readPaddedName(cursor) {
    let name = "";
    while (!name.includes("\0")) {
        if (name.length >= 32)
            cursor.fail("a stream's name has no end");
        name += cursor.text(4, "latin1");
    }
    return name.slice(0, name.indexOf("\0"));
}

// EXTERNAL MODULE: ./src/languages/dotnet/metadata/flags.ts
var metadata_flags = __webpack_require__(52241);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/support/errors.ts
var support_errors = __webpack_require__(87700);
;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/image.ts
/** The PE file around the metadata (ECMA-335 II.25). Only the parts that are asked for are read from disk. */




const directories = { debug: 6, runtime: 14 };
const debugEntrySize = 28;
const mostDebugEntries = 16;
const largestPart = 500 * 2 ** 20;
function pathOf(input) {
    return typeof input === "string" ? input : input.path;
}
function readMetadataBytes(input) {
    return withSource(input, (source) => new Image(source).metadata());
}
function readDebugEntries(input) {
    return withSource(input, (source) => new Image(source).debugEntries());
}
function withSource(input, use) {
    if (typeof input !== "string") {
        const bytes = Buffer.from(input.bytes.buffer, input.bytes.byteOffset, input.bytes.length);
        return use({ path: input.path, size: bytes.length, read: (at, length) => bytes.subarray(at, at + length) });
    }
    let file;
    try {
        file = (0,external_node_fs_.openSync)(input, "r");
        return use(fileSource(input, file));
    }
    catch (error) {
        if ((0,support_errors/* codeOf */.$N)(error) === undefined)
            throw error;
        throw new support_errors/* BreakwaterError */.VP(`${input} cannot be read (${(0,support_errors/* messageOf */.bD)(error)}). Check the path and its permissions.`);
    }
    finally {
        if (file !== undefined)
            (0,external_node_fs_.closeSync)(file);
    }
}
function fileSource(path, file) {
    const read = (offset, length) => {
        const bytes = Buffer.allocUnsafeSlow(length);
        return bytes.subarray(0, (0,external_node_fs_.readSync)(file, bytes, 0, length, offset));
    };
    return { path, size: (0,external_node_fs_.fstatSync)(file).size, read };
}
class Image {
    source;
    sections = [];
    optionalHeader;
    constructor(source) {
        this.source = source;
        const start = source.read(0, Math.min(source.size, 64)).toString("latin1");
        if (!start.startsWith("MZ"))
            throw new errors/* NotAnAssemblyError */.N(source.path, describeForeignFile(start));
        const headerAt = this.part(0x3c, 4).readUInt32LE(0);
        const header = this.part(headerAt, 24);
        if (header.readUInt32LE(0) !== 0x4550)
            throw new errors/* NotAnAssemblyError */.N(source.path, "it has no PE header");
        this.optionalHeader = this.part(headerAt + 24, header.readUInt16LE(20));
        const table = this.part(headerAt + 24 + this.optionalHeader.length, header.readUInt16LE(6) * 40);
        for (let at = 0; at < table.length; at += 40) {
            const [address, size, offset] = [12, 16, 20].map((field) => table.readUInt32LE(at + field));
            this.sections.push({ address: address ?? 0, size: size ?? 0, offset: offset ?? 0 });
        }
        for (const { offset, size } of this.sections)
            if (size > 0)
                this.requireSize(offset + size);
    }
    metadata() {
        const header = this.directory(directories.runtime);
        if (!header)
            throw new errors/* NotAnAssemblyError */.N(this.source.path, "it is a native library, with no .NET metadata");
        header.skip(8);
        return this.mapped(header.uint32(), header.uint32());
    }
    debugEntries() {
        const table = this.directory(directories.debug);
        const entries = [];
        while (table && table.end - table.at >= debugEntrySize && entries.length < mostDebugEntries) {
            const entry = table.take(debugEntrySize);
            const data = this.part(entry.readUInt32LE(24), entry.readUInt32LE(16));
            entries.push({ type: entry.readUInt32LE(12), stamp: entry.readUInt32LE(4), data });
        }
        return entries;
    }
    directory(index) {
        const header = new Cursor(this.source.path, this.optionalHeader);
        const is64Bit = header.uint16() === 0x20b;
        header.at = is64Bit ? 108 : 92;
        if (header.uint32() <= index)
            return undefined;
        header.skip(index * 8);
        const address = header.uint32();
        return address === 0 ? undefined : new Cursor(this.source.path, this.mapped(address, header.uint32()));
    }
    mapped(address, length) {
        const section = this.sections.find((it) => address >= it.address && address + length <= it.address + it.size);
        if (!section)
            throw new errors/* DamagedFileError */.G(this.source.path, "a header points outside the file's sections");
        return this.part(section.offset + address - section.address, length);
    }
    part(offset, length) {
        this.requireSize(offset + length);
        if (length > largestPart)
            throw new errors/* DamagedFileError */.G(this.source.path, "its metadata claims more than 500 MB");
        return this.source.read(offset, length);
    }
    requireSize(needed) {
        const { path, size } = this.source;
        if (needed > size)
            throw new errors/* DamagedFileError */.G(path, `it is cut short, at ${size} of at least ${needed} bytes`);
    }
}
function describeForeignFile(start) {
    if (start === "")
        return "it is empty";
    if (start.startsWith("version https://git-lfs"))
        return "it is a Git LFS pointer whose content was not fetched";
    if (start.startsWith("\x7fELF") || start.startsWith("\xcf\xfa\xed\xfe"))
        return "it is a native library";
    return "it does not start as a DLL does";
}

// EXTERNAL MODULE: ./src/languages/dotnet/api/ids.ts
var ids = __webpack_require__(59831);
;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/slot.ts

/**
 * The type of a field, parameter or result, less the modifiers that stand for C# keywords. Within an assembly equal
 * types are one slot, so whatever is worked out for one holds for all its uses.
 */
class Slot {
    type;
    byRef;
    keywordModifiers;
    derived;
    knownId;
    constructor(type, byRef = false, 
    /** Simple names, such as `IsVolatile`. */
    keywordModifiers = noModifiers) {
        this.type = type;
        this.byRef = byRef;
        this.keywordModifiers = keywordModifiers;
    }
    /** As the parameter list of a documentation ID spells it. */
    get id() {
        return (this.knownId ??= this.byRef ? `${(0,ids/* nodeInId */.F7)(this.type)}@` : (0,ids/* nodeInId */.F7)(this.type));
    }
    /** The slot that `make` makes of this one. `step` names what it does, as the next type argument or in words. */
    derive(step, make) {
        let slot = (this.derived ??= new Map()).get(step);
        if (!slot)
            this.derived.set(step, (slot = make(this, step)));
        return slot;
    }
}
const noModifiers = [];

;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/signatures.ts




const varargsConvention = 5;
const genericFlag = 0x10;
const unmanagedConventions = [undefined, "Cdecl", "Stdcall", "Thiscall", "Fastcall"];
const keywordModifier = /^System\.Runtime\.(?:CompilerServices\.(IsVolatile|IsExternalInit|RequiresLocationAttribute|CallConv\w+)|InteropServices\.(InAttribute|OutAttribute|UnmanagedType))$/;
const deepestType = 100;
const largestSignature = 2000;
class Signatures {
    metadata;
    names;
    /** The TypeDefOrRef by which each name was met. */
    tokens = new Map();
    methods = new Map();
    simpleTypes = new Map();
    specifications = new Map();
    typesLeft = 0;
    constructor(metadata, names) {
        this.metadata = metadata;
        this.names = names;
    }
    /** Also reads the signature of a property. */
    method(blob) {
        let signature = this.methods.get(blob);
        if (!signature)
            this.methods.set(blob, (signature = this.readMethod(this.start(blob), 0)));
        return signature;
    }
    field(blob) {
        const cursor = this.start(blob);
        cursor.skip(1);
        return this.read(cursor, 0);
    }
    /** The type that a TypeDefOrRef stands for, taken to be a class where the token does not tell. */
    typeOf(token) {
        if (typeDefOrRef.table(token) !== "TypeSpec")
            return this.simpleType(metadata_flags/* Element */.Hg.class, token);
        let slot = this.specifications.get(token);
        if (!slot) {
            slot = this.read(this.start(this.metadata.tables.TypeSpec.signature.at(typeDefOrRef.row(token))), 0);
            this.specifications.set(token, slot);
        }
        return slot;
    }
    nameOf(token) {
        const table = typeDefOrRef.table(token);
        if (table !== "TypeDef" && table !== "TypeRef")
            this.metadata.fail("a signature names something that is no type");
        const name = (table === "TypeDef" ? this.names.defined : this.names.referenced).fullName(typeDefOrRef.row(token));
        this.tokens.set(name, token);
        return name;
    }
    start(blob) {
        this.typesLeft = largestSignature;
        return this.metadata.blob(blob);
    }
    readMethod(cursor, depth) {
        const header = cursor.byte();
        const convention = header & 0xf;
        const typeParameterCount = header & genericFlag ? cursor.compressed() : 0;
        const parameters = new Array(cursor.count());
        const result = this.read(cursor, depth);
        for (let index = 0; index < parameters.length; index++)
            parameters[index] = this.read(cursor, depth);
        const parameterList = (0,ids/* parameterListInId */.kE)(parameters, convention === varargsConvention);
        return { convention, typeParameterCount, result, parameters, parameterList };
    }
    read(cursor, depth) {
        if (depth > deepestType)
            cursor.fail(`a signature nests types more than ${deepestType} deep`);
        if (--this.typesLeft < 0)
            cursor.fail(`a signature holds more than ${largestSignature} types`);
        const code = cursor.byte();
        switch (code) {
            case metadata_flags/* Element */.Hg.class:
            case metadata_flags/* Element */.Hg.valueType:
            case metadata_flags/* Element */.Hg.typeParameter:
            case metadata_flags/* Element */.Hg.methodParameter:
                return this.simpleType(code, cursor.compressed());
            case metadata_flags/* Element */.Hg.generic:
                return this.readGeneric(cursor, depth + 1);
            case metadata_flags/* Element */.Hg.vector:
                return this.read(cursor, depth + 1).derive("0", arrayOf);
            case metadata_flags/* Element */.Hg.array:
                return this.read(cursor, depth + 1).derive(String(readRank(cursor)), arrayOf);
            case metadata_flags/* Element */.Hg.pointer:
                return this.read(cursor, depth + 1).derive("pointer", pointerTo);
            case metadata_flags/* Element */.Hg.byRef:
                return this.read(cursor, depth + 1).derive("reference", referenceTo);
            case metadata_flags/* Element */.Hg.functionPointer:
                return new Slot(functionPointer(this.readMethod(cursor, depth + 1)));
            case metadata_flags/* Element */.Hg.requiredModifier:
            case metadata_flags/* Element */.Hg.optionalModifier:
                return this.readModified(cursor, code === metadata_flags/* Element */.Hg.requiredModifier, depth + 1);
            default:
                return this.simpleType(code, 0);
        }
    }
    simpleType(code, operand) {
        const key = operand * 256 + code;
        let slot = this.simpleTypes.get(key);
        if (!slot)
            this.simpleTypes.set(key, (slot = new Slot(this.simpleNode(code, operand))));
        return slot;
    }
    simpleNode(code, operand) {
        if (code === metadata_flags/* Element */.Hg.class || code === metadata_flags/* Element */.Hg.valueType)
            return named(this.nameOf(operand), code === metadata_flags/* Element */.Hg.class);
        if (code === metadata_flags/* Element */.Hg.typeParameter || code === metadata_flags/* Element */.Hg.methodParameter) {
            const owner = code === metadata_flags/* Element */.Hg.typeParameter ? "type" : "method";
            return { kind: "parameter", owner, index: operand, nullability: "oblivious" };
        }
        const name = metadata_flags/* primitiveNames */.kk.get(code) ?? this.metadata.fail(`a signature holds the unknown type code ${code}`);
        return named(name, code === metadata_flags/* Element */.Hg.string || code === metadata_flags/* Element */.Hg.object);
    }
    readGeneric(cursor, depth) {
        let slot = this.read(cursor, depth);
        if (slot.type.kind !== "named")
            cursor.fail("a signature gives type arguments to something that takes none");
        for (let left = cursor.count(); left > 0; left--)
            slot = slot.derive(this.read(cursor, depth), withArgument);
        return slot;
    }
    readModified(cursor, required, depth) {
        const token = cursor.compressed();
        // A modifier may be any type, though C#, F# and VB make it a plain name.
        const modifier = typeDefOrRef.table(token) === "TypeSpec" ? "constructed type" : this.nameOf(token);
        return this.read(cursor, depth).derive(`${required} ${modifier}`, ({ type, byRef, keywordModifiers }) => {
            const keyword = keywordModifier.exec(modifier);
            if (keyword)
                return new Slot(type, byRef, [keyword[1] ?? keyword[2] ?? "", ...keywordModifiers]);
            return new Slot({ kind: "modified", element: type, modifier, required }, byRef, keywordModifiers);
        });
    }
}
function named(name, isReference, typeArguments = []) {
    return { kind: "named", name, arguments: typeArguments, nullability: isReference ? "oblivious" : undefined };
}
function withArgument(generic, argument) {
    const { name, nullability, arguments: earlier } = generic.type;
    return new Slot(named(name, nullability !== undefined, earlier.concat(argument.type)));
}
function arrayOf({ type }, rank) {
    return new Slot({ kind: "array", element: type, rank: Number(rank), nullability: "oblivious" });
}
function pointerTo({ type }) {
    return new Slot({ kind: "pointer", element: type });
}
function referenceTo({ type, keywordModifiers }) {
    return new Slot(type, true, keywordModifiers);
}
/** Sizes and lower bounds follow the rank; no language lets a consumer see them. */
function readRank(cursor) {
    const rank = cursor.compressed();
    if (rank < 1 || rank > 32)
        cursor.fail(`an array has ${rank} dimensions`);
    for (let sizes = cursor.count(); sizes > 0; sizes--)
        cursor.compressed();
    for (let bounds = cursor.count(); bounds > 0; bounds--)
        cursor.compressed();
    return rank;
}
function functionPointer({ convention, result, parameters }) {
    const extras = result.keywordModifiers.filter((name) => name.startsWith("CallConv"));
    const builtIn = unmanagedConventions[convention];
    const names = builtIn ? [builtIn] : extras.map((name) => name.slice("CallConv".length));
    const withRef = (slot, isResult) => slot.byRef ? { kind: "ref", element: slot.type, ref: refKindByModifiers(slot, isResult) } : slot.type;
    return {
        kind: "function",
        convention: convention === 0 ? "" : names.length > 0 ? `unmanaged[${names.join(", ")}]` : "unmanaged",
        types: [...parameters.map((slot) => withRef(slot, false)), withRef(result, true)],
    };
}
function refKindByModifiers({ keywordModifiers }, isResult) {
    if (keywordModifiers.includes("OutAttribute"))
        return "out";
    if (keywordModifiers.includes("RequiresLocationAttribute"))
        return "ref readonly";
    if (keywordModifiers.includes("InAttribute"))
        return isResult ? "ref readonly" : "in";
    return "ref";
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/type-names.ts
/** Full names of the types that an assembly defines, refers to and forwards, and the way back from a name. */



const deepestNesting = 64;
/** The names in one table, whose rows may nest in each other. */
class NameTable {
    metadata;
    table;
    enclosing;
    known;
    bySimpleName;
    constructor(metadata, table, 
    /** The row of the type around the given one, or 0. */
    enclosing) {
        this.metadata = metadata;
        this.table = table;
        this.enclosing = enclosing;
        this.known = new Array(table.rows + 1);
    }
    /** As `ApiType.name`. */
    fullName(row, depth = 0) {
        let name = this.known[row];
        if (name !== undefined)
            return name;
        if (depth > deepestNesting)
            this.metadata.fail("its types are nested in a circle");
        const namespace = this.metadata.string(this.table.namespace.at(row));
        name = namespace ? `${namespace}.${this.simpleName(row)}` : this.simpleName(row);
        const outer = this.enclosing(row);
        if (outer)
            name = `${this.fullName(outer, depth + 1)}+${name}`;
        if (name.length > longestName)
            this.metadata.fail(`a type's name is longer than ${longestName} characters`);
        this.known[row] = name;
        return name;
    }
    simpleName(row) {
        return this.metadata.string(this.table.name.at(row));
    }
    outermost(row) {
        for (let depth = 0; depth <= deepestNesting; depth++) {
            const outer = this.enclosing(row);
            if (!outer)
                return row;
            row = outer;
        }
        return this.metadata.fail("its types are nested in a circle");
    }
    namespace(row) {
        return this.metadata.string(this.table.namespace.at(this.outermost(row)));
    }
    /** The row of that name, or 0. */
    find(fullName) {
        const { last, earlier } = (this.bySimpleName ??= this.indexSimpleNames());
        // The simple name follows a dot or a plus, and may hold more of them.
        for (let start = fullName.length - 1; start >= 0; start--) {
            if (start > 0 && fullName[start - 1] !== "." && fullName[start - 1] !== "+")
                continue;
            for (let row = last.get(fullName.slice(start)) ?? 0; row !== 0; row = earlier[row] ?? 0) {
                if (this.fullName(row) === fullName)
                    return row;
            }
        }
        return 0;
    }
    indexSimpleNames() {
        const index = { last: new Map(), earlier: new Uint32Array(this.table.rows + 1) };
        for (let row = 1; row <= this.table.rows; row++) {
            const name = this.simpleName(row);
            index.earlier[row] = index.last.get(name) ?? 0;
            index.last.set(name, row);
        }
        return index;
    }
}
class TypeNames {
    metadata;
    defined;
    referenced;
    exported;
    nestedRows;
    constructor(metadata) {
        this.metadata = metadata;
        const { TypeDef, TypeRef, ExportedType, NestedClass } = metadata.tables;
        this.defined = new NameTable(metadata, TypeDef, (row) => {
            const nesting = NestedClass.nested.find(row);
            return nesting && NestedClass.enclosing.at(nesting);
        });
        this.referenced = new NameTable(metadata, TypeRef, (row) => {
            const scope = TypeRef.scope.at(row);
            return resolutionScope.table(scope) === "TypeRef" ? resolutionScope.row(scope) : 0;
        });
        this.exported = new NameTable(metadata, ExportedType, (row) => {
            const scope = ExportedType.scope.at(row);
            return implementation.table(scope) === "ExportedType" ? implementation.row(scope) : 0;
        });
    }
    /** The TypeDef rows directly inside a type. */
    nestedIn(type) {
        if (!this.nestedRows) {
            const { NestedClass } = this.metadata.tables;
            const nested = new Set(Array.from({ length: NestedClass.rows }, (_, index) => NestedClass.nested.at(index + 1)));
            this.nestedRows = (0,collections/* groupBy */.$z)(nested, this.defined.enclosing);
        }
        return this.nestedRows.get(type) ?? [];
    }
    /** The assembly that a TypeRef row points into; undefined for this one. */
    assemblyOfReference(row) {
        const scope = this.metadata.tables.TypeRef.scope.at(this.referenced.outermost(row));
        return resolutionScope.table(scope) === "AssemblyRef" ? this.assemblyName(resolutionScope.row(scope)) : undefined;
    }
    /** The assembly that an ExportedType row forwards to, or the file of this assembly's other module that holds it. */
    homeOfExport(row) {
        const { ExportedType, File } = this.metadata.tables;
        const scope = ExportedType.scope.at(this.exported.outermost(row));
        const target = implementation.row(scope);
        return implementation.table(scope) === "File"
            ? this.metadata.string(File.name.at(target))
            : this.assemblyName(target);
    }
    /** The major version in which this assembly refers to another; undefined if it does not. */
    majorVersionOf(assembly) {
        const { rows, major } = this.metadata.tables.AssemblyRef;
        for (let row = 1; row <= rows; row++)
            if (this.assemblyName(row) === assembly)
                return major.at(row);
        return undefined;
    }
    assemblyName(reference) {
        return this.metadata.string(this.metadata.tables.AssemblyRef.name.at(reference));
    }
}

// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./src/languages/dotnet/metadata/literals.ts
var literals = __webpack_require__(54912);
;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/attribute-arguments.ts
/** Decodes the arguments of a custom attribute (ECMA-335 II.23.3) into C# text. */




const Code = { type: 0x50, boxed: 0x51, enum: 0x55 };
const codesByName = new Map([...metadata_flags/* primitiveNames */.kk].map(([code, name]) => [name, code]));
codesByName.set("System.Type", Code.type).set("System.Object", Code.boxed);
const enumGuesses = [metadata_flags/* Element */.Hg.int32, metadata_flags/* Element */.Hg.int8 + 1, metadata_flags/* Element */.Hg.int64, metadata_flags/* Element */.Hg.int16];
const deepestValue = 8;
/** The size of an enum from a missing assembly is found by trying which one makes the bytes come out even. */
function readArguments(value, parameters, types) {
    if (value.done)
        return [];
    const start = value.at;
    for (const guess of enumGuesses) {
        value.at = start;
        try {
            const texts = new ArgumentReader(value, types, guess).all(parameters);
            if (value.done)
                return texts;
        }
        catch (error) {
            if (!(error instanceof errors/* DamagedFileError */.G))
                throw error;
        }
    }
    value.at = start;
    return [`/* bytes ${value.text(undefined, "hex")} */`];
}
/** A string as attributes store it; undefined for null. */
function readText(cursor) {
    if (cursor.peek() !== 0xff)
        return cursor.text(cursor.compressed());
    cursor.skip(1);
    return undefined;
}
/** An array as attributes store it; empty for null. */
function readList(cursor, readItem) {
    const count = cursor.uint32();
    const items = [];
    while (count !== 0xffffffff && items.length < count)
        items.push(readItem());
    return items;
}
class ArgumentReader {
    cursor;
    types;
    enumGuess;
    constructor(cursor, types, enumGuess) {
        this.cursor = cursor;
        this.types = types;
        this.enumGuess = enumGuess;
    }
    all(parameters) {
        this.cursor.skip(2);
        const positional = parameters.map((type) => this.value(shapeOf(type), 0));
        const named = [];
        for (let left = this.cursor.uint16(); left > 0; left--) {
            this.cursor.skip(1);
            const shape = this.shape();
            named.push(`${readText(this.cursor)} = ${this.value(shape, 0)}`);
        }
        return [...positional, ...named.sort(support_text/* compareText */.n6)];
    }
    shape(isElement = false) {
        const code = this.cursor.byte();
        if (code === metadata_flags/* Element */.Hg.vector && !isElement)
            return { code, element: this.shape(true) };
        if (code !== Code.enum)
            return { code };
        const qualified = readText(this.cursor) ?? "";
        return { code, enumName: withoutAssemblies(qualified), assembly: /, ([^,\]]+)[^\]]*$/.exec(qualified)?.[1] };
    }
    value({ code, element, enumName, assembly }, depth) {
        const { cursor } = this;
        if (depth > deepestValue)
            cursor.fail("an attribute's arguments nest too deep");
        if (element)
            return `[${readList(cursor, () => this.value(element, depth + 1)).join(", ")}]`;
        if (enumName !== undefined) {
            const underlying = codesByName.get(this.types.underlyingType(enumName, assembly) ?? "") ?? this.enumGuess;
            const number = (0,literals/* readPrimitive */.Au)(cursor, underlying);
            return `(${this.shown(enumName)})${number.startsWith("-") ? `(${number})` : number}`;
        }
        if (code === Code.boxed)
            return this.value(this.shape(), depth + 1);
        if (code !== metadata_flags/* Element */.Hg.string && code !== Code.type)
            return (0,literals/* readPrimitive */.Au)(cursor, code);
        const text = readText(cursor);
        if (text === undefined)
            return "null";
        return code === metadata_flags/* Element */.Hg.string ? (0,literals/* quoted */.TL)(text) : `typeof(${this.shown(withoutAssemblies(text))})`;
    }
    /** Renaming a hidden type is a refactoring, so its name must not show. */
    shown(name) {
        return name.replace(/[^[\],]+/g, (part) => (this.types.isHidden(part) ? "internal" : part.replaceAll("+", ".")));
    }
}
function shapeOf(type) {
    if (type.kind === "array")
        return { code: metadata_flags/* Element */.Hg.vector, element: shapeOf(type.element) };
    if (type.kind !== "named")
        return { code: 0 };
    const code = codesByName.get(type.name);
    return code === undefined ? { code: Code.enum, enumName: type.name } : { code };
}
/** Drops each `, Assembly, Version=...`. The commas between type arguments have no space after them. */
function withoutAssemblies(name) {
    return name
        .replace(/, [^\]]*/g, "")
        .replace(/\[\[|\],\[|\]\]/g, (mark) => (mark.length === 3 ? "," : mark.charAt(0)));
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/known-attributes.ts


const compilerServices = {
    CompilerGenerated: () => ({ generated: true }),
    DateTimeConstant: (value) => ({ constant: `new System.DateTime(${value.integer(8, true)})` }),
    DecimalConstant: (value) => ({ constant: (0,literals/* readDecimal */.e4)(value) }),
    Dynamic: (value, shape) => ({ dynamic: shape === "array" ? readList(value, () => value.byte() !== 0) : "all" }),
    Extension: () => ({ extension: true }),
    ExtensionMarker: (value) => ({ extensionMarker: readText(value) }),
    IsByRefLike: () => ({ byRefLike: true }),
    IsReadOnly: () => ({ readonly: true }),
    IsUnmanaged: () => ({ unmanaged: true }),
    Nullable: (value, shape) => ({ nullable: shape === "array" ? readList(value, () => value.byte()) : value.byte() }),
    NullableContext: (value) => ({ nullableContext: value.byte() }),
    ParamCollection: () => ({ params: true }),
    PreserveBaseOverrides: () => ({ covariant: true }),
    RequiredMember: () => ({ required: true }),
    RequiresLocation: () => ({ requiresLocation: true }),
    ScopedRef: () => ({ scoped: true }),
    TupleElementNames: (value) => ({ tupleNames: readList(value, () => readText(value) ?? "") }),
};
const meanings = new Map([
    ...Object.entries(compilerServices).map(([name, meaning]) => [`System.Runtime.CompilerServices.${name}Attribute`, meaning]),
    ["Microsoft.CodeAnalysis.EmbeddedAttribute", () => ({ embedded: true })],
    ["Microsoft.VisualBasic.Embedded", () => ({ embedded: true })],
    ["System.ParamArrayAttribute", () => ({ params: true })],
    ["System.Runtime.Versioning.TargetFrameworkAttribute", (value) => ({ framework: readText(value) })],
    ["System.Runtime.Versioning.TargetPlatformAttribute", (value) => ({ platform: readText(value) })],
]);
/** As `meanings`, but the settings may leave these out. */
const notices = new Map([
    ["System.ObsoleteAttribute", readObsolete],
    ["System.Diagnostics.CodeAnalysis.ExperimentalAttribute", (value) => ({ experimental: readText(value) || "?" })],
]);
/** The compiler marks these features obsolete so that older compilers refuse them. */
const featureGuard = /^(Types with embedded references|Constructors of types with required members) are not supported/;
function readObsolete(value, shape) {
    const obsolete = {};
    const message = shape === 0 ? undefined : readText(value);
    if (message && featureGuard.test(message))
        return {};
    if (message)
        obsolete.message = message;
    if (shape === 2 && value.byte() !== 0)
        obsolete.error = true;
    for (let left = value.uint16(); left > 0; left--) {
        value.skip(2);
        const name = readText(value);
        const text = readText(value);
        if (name === "DiagnosticId" && text)
            obsolete.diagnosticId = text;
    }
    return { obsolete };
}
/** These tell how code is written, built or debugged, or repeat a flag. No consumer can tell when they change. */
const unobservable = {
    "Microsoft.VisualBasic.CompilerServices": "DesignerGenerated OptionText",
    "Microsoft.Extensions.Logging": "LoggerMessage",
    "Microsoft.FSharp.Core": "AbstractClass Class CompiledName InlineIfLambda Interface NoCompilerInlining Sealed Struct TailCall",
    "System.CodeDom.Compiler": "GeneratedCode",
    "System.Diagnostics": `Debuggable DebuggerBrowsable DebuggerDisableUserUnhandledExceptions DebuggerDisplay DebuggerHidden
    DebuggerNonUserCode DebuggerStepperBoundary DebuggerStepThrough DebuggerTypeProxy DebuggerVisualizer StackTraceHidden`,
    "System.Diagnostics.CodeAnalysis": "DynamicDependency ExcludeFromCodeCoverage SuppressMessage UnconditionalSuppressMessage",
    "System.Reflection": "DefaultMember Obfuscation",
    "System.Runtime": "BypassReadyToRun TargetedPatchingOptOut",
    "System.Runtime.CompilerServices": `AccessedThroughProperty AsyncIteratorStateMachine AsyncStateMachine
    CompExactlyDependsOn CompilerFeatureRequired EnumeratorCancellation Intrinsic IteratorStateMachine MethodImpl
    ModuleInitializer NativeInteger PreserveDependency SkipLocalsInit`,
    "System.Runtime.InteropServices": "DefaultDllImportSearchPaths LibraryImport SuppressGCTransition UnmanagedCallConv",
    "System.Runtime.Versioning": "NonVersionable",
    "System.Security": "DynamicSecurityMethod SecuritySafeCritical SecurityTreatAsSafe SuppressUnmanagedCodeSecurity",
    "System.Text.RegularExpressions": "GeneratedRegex",
};
const unobservableAttributes = new Set(Object.entries(unobservable).flatMap(([namespace, names]) => names.split(/\s+/).map((name) => `${namespace}.${name}Attribute`)));
/** On a type these are API. On a member the first picks how the body is built, and the second numbers declarations. */
const typeOnlyAttributes = new Set([
    "System.Runtime.CompilerServices.AsyncMethodBuilderAttribute",
    "Microsoft.FSharp.Core.CompilationMappingAttribute",
]);

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/method-targets.ts

/** The method that a row of MethodDef or MemberRef stands for. */
function methodTarget(module, table, row) {
    const { metadata, tables, signatures } = module;
    if (!table)
        return metadata.fail("a reference to a method points at something else");
    return {
        owner: signatures.typeOf(ownerToken(module, table, row)).type,
        name: metadata.string(tables[table].name.at(row)),
        signature: signatures.method(tables[table].signature.at(row)),
    };
}
function ownerToken({ metadata, tables }, table, row) {
    if (table === "MethodDef")
        return typeDefOrRef.of("TypeDef")(metadata.ownerOf(row));
    const parent = tables.MemberRef.owner.at(row);
    const kind = memberRefParent.table(parent);
    if (kind !== "TypeDef" && kind !== "TypeRef" && kind !== "TypeSpec")
        return metadata.fail("a method is of no type");
    return typeDefOrRef.of(kind)(memberRefParent.row(parent));
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/type-facts.ts

function kindOf(module, type) {
    if (module.tables.TypeDef.flags.at(type) & metadata_flags/* TypeFlags */.eS.interface)
        return "interface";
    switch (module.baseName(type)) {
        case "System.Enum":
            return "enum";
        case "System.MulticastDelegate":
            return "delegate";
        case "System.ValueType":
            return module.names.defined.fullName(type) === "System.Enum" ? "class" : "struct";
        default:
            return "class";
    }
}
function instanceFields({ module, row: type }) {
    const { Field } = module.tables;
    const fields = [];
    for (let { start: row, end } = module.metadata.fieldsOf(type); row < end; row++) {
        const flags = Field.flags.at(row);
        if (flags & metadata_flags/* FieldFlags */.M2.static)
            continue;
        fields.push({ slot: module.signatures.field(Field.signature.at(row)), access: flags & metadata_flags/* FieldFlags */.M2.access });
    }
    return fields;
}
function underlyingTypeName(enumeration) {
    const type = typeof enumeration === "string" ? undefined : instanceFields(enumeration)[0]?.slot.type;
    return type?.kind === "named" ? type.name : undefined;
}
/** The struct that a type names, if it is no built-in one and can be found. */
function structOf(module, type) {
    if (type.kind !== "named" || type.nullability || !module.signatures.tokens.has(type.name))
        return undefined;
    const found = module.resolve(type.name);
    return typeof found !== "string" && kindOf(found.module, found.row) === "struct" ? found : undefined;
}
function isMutableStruct(module, type) {
    const struct = structOf(module, type);
    if (!struct || struct.module.marks.ofType(struct.row).readonly)
        return false;
    // `Nullable<T>` cannot be changed in place, though it is not marked so.
    return struct.module.names.defined.fullName(struct.row) !== "System.Nullable`1";
}
/** A struct that cannot be found, and a type parameter of the struct itself, count as holding none. */
function holdsReferences(struct) {
    const known = new Map();
    const inStruct = (definition, inArguments, depth) => {
        const key = `${definition.module.names.defined.fullName(definition.row)} ${inArguments.join()}`;
        let result = known.get(key);
        if (result !== undefined)
            return result;
        if (depth > 200 || known.size > 10_000)
            definition.module.metadata.fail("its structs hold each other without end");
        known.set(key, false);
        result = instanceFields(definition).some(({ slot }) => slot.byRef || inType(definition.module, slot.type, inArguments, depth + 1));
        known.set(key, result);
        return result;
    };
    const inType = (module, type, inArguments, depth) => {
        if (type.kind === "parameter")
            return inArguments[type.index] ?? false;
        if (type.kind === "modified")
            return inType(module, type.element, inArguments, depth);
        if (type.kind !== "named")
            return type.kind === "array";
        if (type.nullability)
            return true;
        const inner = structOf(module, type);
        const inInnerArguments = type.arguments.map((argument) => inType(module, argument, inArguments, depth + 1));
        return inner ? inStruct(inner, inInnerArguments, depth) : false;
    };
    return inStruct(struct, [], 0);
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/marks.ts
/** Reads the custom attributes of a declaration into what they mean. */







/** Every field is present, so that all marks have one shape and the engine reads them quickly. */
// prettier-ignore
const noMarks = {
    nullable: undefined, nullableContext: undefined, dynamic: undefined, tupleNames: undefined, constant: undefined,
    extensionMarker: undefined, framework: undefined, platform: undefined, byRefLike: undefined, covariant: undefined,
    embedded: undefined, extension: undefined, generated: undefined, params: undefined, readonly: undefined,
    required: undefined, requiresLocation: undefined, scoped: undefined, unmanaged: undefined, attributes: undefined,
    obsolete: undefined, experimental: undefined,
};
const mostAttributes = 4000;
const typeOwner = hasCustomAttribute.of("TypeDef");
class MarkReader {
    module;
    constructors = new Map();
    argumentTypes;
    constructor(module) {
        this.module = module;
        this.argumentTypes = {
            underlyingType: (name, assembly) => underlyingTypeName(assembly === undefined ? module.resolve(name) : module.findIn(assembly, name)),
            isHidden: (name) => this.isHidden(name, module.names.defined.find(name)),
        };
    }
    ofType(row) {
        return this.of(typeOwner(row));
    }
    /** `owner` is a HasCustomAttribute index. */
    of(owner) {
        const table = this.module.tables.CustomAttribute;
        let marks = noMarks;
        for (let row = table.owner.find(owner); row !== 0 && table.owner.holds(row, owner); row++) {
            const { effect, typeOnly, results } = this.constructorAt(table.method.at(row));
            if (!effect || (typeOnly && hasCustomAttribute.table(owner) !== "TypeDef"))
                continue;
            const value = table.value.at(row);
            let byValue = results.get(marks);
            if (!byValue)
                results.set(marks, (byValue = new Map()));
            let next = byValue.get(value);
            if (!next)
                byValue.set(value, (next = effect(marks, value)));
            marks = next;
        }
        return marks;
    }
    /** `row` is 0 for a type of another assembly. */
    isHidden(name, row) {
        return row !== 0 && !this.module.surface.internals && !isPolyfill(name) && !this.module.visibilityOf(row);
    }
    constructorAt(token) {
        let known = this.constructors.get(token);
        if (known)
            return known;
        const { module } = this;
        const target = methodTarget(module, customAttributeType.table(token), customAttributeType.row(token));
        if (target.owner.kind !== "named")
            return module.metadata.fail("an attribute is of no class");
        const parameters = target.signature.parameters.map(({ type }) => type);
        const effect = this.effectOf(target.owner.name, target.owner.arguments, parameters);
        known = { effect, typeOnly: typeOnlyAttributes.has(target.owner.name), results: new Map() };
        this.constructors.set(token, known);
        return known;
    }
    effectOf(name, typeArguments, parameters) {
        const { metadata, surface } = this.module;
        if (!meanings.has(name) && (unobservableAttributes.has(name) || surface.excludesAttribute(name)))
            return undefined;
        const meaning = meanings.get(name) ?? notices.get(name);
        if (meaning) {
            const shape = parameters[0]?.kind === "array" ? "array" : parameters.length;
            return (marks, value) => {
                const cursor = metadata.blob(value);
                if (!cursor.done)
                    cursor.skip(2);
                return { ...marks, ...meaning(cursor, shape) };
            };
        }
        if (this.isHidden(name, this.module.ownRow(name)))
            return undefined;
        const texts = typeArguments.map((type) => (0,type_ref/* eraseType */.n$)((0,type_ref/* formatType */.sg)(type)));
        const types = parameters.map((type) => texts.length > 0 ? (0,type_ref/* parseType */.Mb)((0,type_ref/* substituteType */.Fs)((0,type_ref/* formatType */.sg)(type), texts)) : type);
        const type = texts.length > 0 ? `${name}<${texts.join(",")}>` : name;
        return (marks, value) => {
            const values = readArguments(metadata.blob(value), types, this.argumentTypes);
            const attribute = values.length > 0 ? { type, arguments: values } : { type };
            if ((marks.attributes?.length ?? 0) >= mostAttributes)
                metadata.fail("a declaration has too many attributes");
            return { ...marks, attributes: mergeAttributes(marks.attributes, [attribute]) };
        };
    }
}
/** An internal copy of a type that compilers know by name. A tool that merges assemblies renames such copies. */
function isPolyfill(name) {
    return /^(System\.(Diagnostics|Runtime)|Microsoft\.VisualBasic)\.[\w.]+$/.test(name);
}
/** Sorted, and without repeats. */
function mergeAttributes(known, more) {
    if (!known || !more)
        return known ?? more;
    const merged = [...known];
    for (const attribute of more) {
        const before = merged.findLastIndex((other) => compareAttributes(other, attribute) <= 0);
        const neighbour = merged[before];
        if (!neighbour || compareAttributes(neighbour, attribute) !== 0)
            merged.splice(before + 1, 0, attribute);
    }
    return merged;
}
function compareAttributes(left, right) {
    return (0,support_text/* compareText */.n6)(left.type, right.type) || (0,support_text/* compareText */.n6)(String(left.arguments ?? ""), String(right.arguments ?? ""));
}
/** Adds to a declaration what the marks hold for it. */
function annotate(target, { attributes, obsolete, experimental }) {
    if (attributes)
        target.attributes = mergeAttributes(target.attributes, attributes);
    if (obsolete)
        target.obsolete = obsolete;
    if (experimental)
        target.experimental = experimental;
}
/** Adds an attribute that metadata stores as a flag or in a table of its own. */
function addFlagAttribute(module, target, type, values = []) {
    if (module.surface.excludesAttribute(type))
        return;
    annotate(target, { attributes: [values.length > 0 ? { type, arguments: values } : { type }] });
}

// EXTERNAL MODULE: ./src/languages/dotnet/assembly/surface.ts
var assembly_surface = __webpack_require__(4448);
;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/module.ts








function openAssembly(input) {
    const metadata = new Metadata(pathOf(input), readMetadataBytes(input));
    return { metadata, names: new TypeNames(metadata) };
}
const longestForwarding = 16;
/** An open assembly, as one reading sees it: with that reading's surface and references. */
class Module {
    surface;
    openReference;
    metadata;
    tables;
    names;
    signatures;
    marks;
    visibilities;
    resolutions = new Map();
    constructor({ metadata, names }, surface, openReference) {
        this.surface = surface;
        this.openReference = openReference;
        this.metadata = metadata;
        this.tables = metadata.tables;
        this.names = names;
        this.visibilities = new Array(metadata.tables.TypeDef.rows + 1);
        this.signatures = new Signatures(metadata, names);
        this.marks = new MarkReader(this);
    }
    get name() {
        const { Assembly, Module } = this.tables;
        return this.metadata.string(Assembly.rows > 0 ? Assembly.name.at(1) : Module.name.at(1));
    }
    /** Undefined for a type that consumers cannot reach. */
    visibilityOf(type) {
        return (this.visibilities[type] ??= this.findVisibility(type) ?? false) || undefined;
    }
    findVisibility(type) {
        const { flags } = this.tables.TypeDef;
        const { defined } = this.names;
        const access = assembly_surface/* accessOfType */.kq[flags.at(type) & metadata_flags/* TypeFlags */.eS.visibility] ?? 0;
        if (!this.surface.visibilities(false)[access] || assembly_surface/* generatedName */.xg.test(defined.fullName(type)))
            return undefined;
        const outer = defined.enclosing(type);
        if (outer && !this.visibilityOf(outer))
            return undefined;
        if (this.surface.internals && this.marks.ofType(type).embedded)
            return undefined;
        return this.surface.visibilities(outer !== 0 && (flags.at(outer) & metadata_flags/* TypeFlags */.eS.sealed) !== 0)[access];
    }
    /** The TypeDef row of a type that a signature of this assembly has named, or 0 if it is another assembly's. */
    ownRow(name) {
        const token = this.signatures.tokens.get(name);
        return token !== undefined && typeDefOrRef.table(token) === "TypeDef" ? typeDefOrRef.row(token) : 0;
    }
    /** Finds a type that a signature of this assembly has named. */
    resolve(name) {
        let resolution = this.resolutions.get(name);
        if (!resolution)
            this.resolutions.set(name, (resolution = this.resolveAnew(name)));
        return resolution;
    }
    resolveAnew(name) {
        const token = this.signatures.tokens.get(name);
        if (token === undefined)
            return this.find(name);
        const row = typeDefOrRef.row(token);
        if (typeDefOrRef.table(token) === "TypeDef")
            return { module: this, row };
        const assembly = this.names.assemblyOfReference(row);
        return assembly === undefined ? this.find(name) : this.findIn(assembly, name);
    }
    findIn(assembly, name, hops = 0) {
        return (hops < longestForwarding ? this.openReference(assembly)?.find(name, hops + 1) : undefined) ?? assembly;
    }
    /** Finds a type that this assembly defines or forwards. */
    find(name, hops = 0) {
        const row = this.names.defined.find(name);
        if (row)
            return { module: this, row };
        const exported = this.names.exported.find(name);
        return exported ? this.findIn(this.names.homeOfExport(exported), name, hops) : this.name;
    }
    /** The name of the definition of a type's base; undefined for `object` itself and for interfaces. */
    baseName(type) {
        const token = this.tables.TypeDef.base.at(type);
        if (typeDefOrRef.row(token) === 0)
            return undefined;
        const base = this.signatures.typeOf(token).type;
        return base.kind === "named" ? base.name : this.metadata.fail("a type's base is no class");
    }
    /** Where the type is a class whose base is not `object`. */
    resolveBase(type) {
        const name = this.baseName(type);
        return name === undefined || name === "System.Object" ? undefined : this.resolve(name);
    }
}
function isFound(resolution) {
    return typeof resolution === "object";
}
/** Remembers a result for each module, for as long as that is open. */
function perModule(create) {
    const known = new WeakMap();
    return (module) => {
        if (!known.has(module))
            known.set(module, create(module));
        return known.get(module);
    };
}

// EXTERNAL MODULE: ./src/languages/dotnet/api/type-node.ts
var type_node = __webpack_require__(29770);
;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/overrides.ts
/** What a type's virtual methods have to do with those of its bases. */


const objectMethods = new Set(["ToString", "GetHashCode", "Finalize", "Equals(System.Object)"]);
const longestAncestry = 1000;
const isFSharp = perModule(({ name, names }) => name === "FSharp.Core" || names.majorVersionOf("FSharp.Core") !== undefined);
/**
 * Whether a virtual method that asks for no new slot overrides anything. C# and VB ask for one whenever they do not
 * override, but F# leaves it to the runtime to find out.
 */
function reusesBaseSlot(type, method) {
    const { module } = type;
    if (!isFSharp(module))
        return true;
    const { name, signature } = module.tables.MethodDef;
    const key = module.metadata.string(name.at(method)) + module.signatures.method(signature.at(method)).parameterList;
    if (objectMethods.has(key))
        return true;
    const { found, isWhole } = ancestry(type);
    const slot = slotName(module, method);
    return (!isWhole || found.slice(1).some((base) => virtualMethods(base).some((row) => slotName(base.module, row) === slot)));
}
/** Whether a class leaves abstract, or an interface declares, a member that consumers cannot see. */
function hasHiddenAbstract(type) {
    const implemented = new Set();
    for (const definition of ancestry(type).found) {
        const { tables, surface } = definition.module;
        if (!(tables.TypeDef.flags.at(definition.row) & metadata_flags/* TypeFlags */.eS.abstract))
            break;
        const hidden = virtualMethods(definition).filter((row) => {
            const access = tables.MethodDef.flags.at(row) & metadata_flags/* MethodFlags */.zO.access;
            // A private one is an explicit implementation, which makes nothing new.
            return access > 1 && !surface.visibilities(false)[access];
        });
        const isAbstract = (row) => (tables.MethodDef.flags.at(row) & metadata_flags/* MethodFlags */.zO.abstract) !== 0;
        if (hidden.some((row) => isAbstract(row) && !implemented.has(slotName(definition.module, row))))
            return true;
        for (const row of hidden)
            implemented.add(slotName(definition.module, row));
    }
    return false;
}
/** The type and its base classes, nearest first, as far as they can be found. */
function ancestry(type) {
    const found = [type];
    for (let base = type.module.resolveBase(type.row); base !== undefined; base = base.module.resolveBase(base.row)) {
        if (!isFound(base))
            return { found, isWhole: false };
        if (found.push(base) > longestAncestry)
            type.module.metadata.fail("a class derives from itself");
    }
    return { found, isWhole: true };
}
function virtualMethods({ module, row: type }) {
    const rows = [];
    for (let { start: row, end } = module.metadata.methodsOf(type); row < end; row++) {
        if (module.tables.MethodDef.flags.at(row) & metadata_flags/* MethodFlags */.zO.virtual)
            rows.push(row);
    }
    return rows;
}
/** Tells methods apart without their parameters' types, which a generic base would spell differently. */
function slotName({ metadata, tables, signatures }, method) {
    const { parameters, typeParameterCount } = signatures.method(tables.MethodDef.signature.at(method));
    return `${metadata.string(tables.MethodDef.name.at(method))} ${typeParameterCount} ${parameters.length}`;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/parameters.ts





const attributeOwner = hasCustomAttribute.of("Param");
const constantOwner = hasConstant.of("Param");
const fieldConstantOwner = hasConstant.of("Field");
/** A method's Param rows by position. Position 0 is the result, and any position may lack a row. */
function parameterRows({ metadata, tables }, method, count) {
    const rows = [];
    const { start, end } = metadata.parametersOf(method);
    for (let row = start; row < end && row <= start + count; row++) {
        const position = tables.Param.sequence.at(row);
        if (position <= count)
            rows[position] = row;
    }
    return rows;
}
function marksOfParameter(module, row) {
    return row ? module.marks.of(attributeOwner(row)) : noMarks;
}
function readParameter({ module, texts }, slot, row, scope) {
    const { metadata, tables } = module;
    const marks = marksOfParameter(module, row);
    const flags = row ? tables.Param.flags.at(row) : 0;
    const name = row ? metadata.string(tables.Param.name.at(row)) : "";
    const parameter = { name, type: texts.of(slot, marks, scope) };
    if (slot.byRef)
        parameter.ref = refKindOf(flags, marks);
    if (marks.params)
        parameter.params = true;
    if (marks.scoped)
        parameter.scoped = true;
    if (row && flags & metadata_flags/* ParamFlags */.BI.optional) {
        parameter.optional = true;
        const value = flags & metadata_flags/* ParamFlags */.BI.hasDefault ? (0,literals/* constantOf */.yi)(metadata, constantOwner(row)) : marks.constant;
        if (value !== undefined)
            parameter.default = value;
        const valueName = value && value !== "null" ? enumMemberName(module, slot.type, value) : undefined;
        if (valueName)
            parameter.defaultName = valueName;
    }
    if (marks.attributes)
        parameter.attributes = marks.attributes;
    return parameter;
}
function refKindOf(flags, marks) {
    if ((flags & (metadata_flags/* ParamFlags */.BI.in | metadata_flags/* ParamFlags */.BI.out)) === metadata_flags/* ParamFlags */.BI.out)
        return "out";
    return marks.requiresLocation ? "ref readonly" : marks.readonly ? "in" : "ref";
}
const enumNamesOf = perModule(() => new Map());
/** Only for the assembly's own enums: the listing must not depend on which references are at hand. */
function enumMemberName(module, type, value) {
    const enumeration = type.kind === "named" && type.name === "System.Nullable`1" ? type.arguments[0] : type;
    const row = enumeration?.kind === "named" ? module.ownRow(enumeration.name) : 0;
    if (row === 0 || module.baseName(row) !== "System.Enum")
        return undefined;
    let names = enumNamesOf(module).get(row);
    if (!names)
        enumNamesOf(module).set(row, (names = namesByValue(module, row)));
    return names.get(value);
}
/** Of several names for a value the least is taken, so that their order does not matter. */
function namesByValue({ metadata, tables }, enumeration) {
    const names = new Map();
    for (let { start: row, end } = metadata.fieldsOf(enumeration); row < end; row++) {
        if (!(tables.Field.flags.at(row) & metadata_flags/* FieldFlags */.M2.literal))
            continue;
        const value = (0,literals/* constantOf */.yi)(metadata, fieldConstantOwner(row));
        const name = metadata.string(tables.Field.name.at(row));
        if (name <= (names.get(value) ?? name))
            names.set(value, name);
    }
    return names;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/annotations.ts


const byCode = ["oblivious", "not-null", "nullable"];
const itemsBeforeRest = 7;
/** The same few types recur all over an assembly, so each is worked out once. */
class TypeTexts {
    /** Most types have one nullability throughout, whatever other attributes come with them. */
    byCode = byCode.map(() => new Map());
    byMarks = new Map();
    of(slot, marks, scope) {
        const known = this.knownFor(marks, scope);
        let text = known?.get(slot);
        if (text !== undefined)
            return text;
        text = (0,type_ref/* formatType */.sg)(annotatedType(slot, marks, scope));
        known?.set(slot, text);
        return text;
    }
    knownFor(marks, scope) {
        if (scope.typeStructs.length > 0 || scope.methodStructs.length > 0)
            return undefined;
        const { nullable = scope.context } = marks;
        if (typeof nullable === "number")
            return marks.dynamic || marks.tupleNames ? undefined : this.byCode[nullable];
        let known = this.byMarks.get(marks);
        if (!known)
            this.byMarks.set(marks, (known = new Map()));
        return known;
    }
}
function annotatedType(slot, marks, scope) {
    return new Annotator(marks, scope, slot.keywordModifiers.length + Number(slot.byRef)).visit(slot.type);
}
class Annotator {
    marks;
    scope;
    dynamicAt;
    nullableAt = 0;
    nameAt = 0;
    constructor(marks, scope, 
    /** `ref` and each modifier take a place in the list of `dynamic`. */
    dynamicAt) {
        this.marks = marks;
        this.scope = scope;
        this.dynamicAt = dynamicAt;
    }
    visit(node, restNames) {
        const { dynamic } = this.marks;
        const isDynamic = dynamic === "all" || (dynamic?.[this.dynamicAt++] ?? false);
        switch (node.kind) {
            case "named":
                return this.visitNamed(node, isDynamic, restNames);
            case "parameter": {
                const structs = node.owner === "type" ? this.scope.typeStructs : this.scope.methodStructs;
                const nullability = this.nextNullability();
                const { kind, owner, index } = node;
                return { kind, owner, index, nullability: structs.includes(index) ? undefined : nullability };
            }
            case "array": {
                const nullability = this.nextNullability();
                return { kind: "array", element: this.visit(node.element), rank: node.rank, nullability };
            }
            case "function": {
                this.nextNullability();
                const result = node.types.slice(-1).map((type) => this.visit(type));
                return { ...node, types: [...node.types.slice(0, -1).map((type) => this.visit(type)), ...result] };
            }
            default:
                if (node.kind === "pointer")
                    this.nextNullability();
                return (0,type_node/* mapChildren */.iZ)(node, (child) => this.visit(child));
        }
    }
    visitNamed(node, isDynamic, restNames) {
        const isReference = node.nullability !== undefined;
        const takesPlace = isReference || (node.arguments.length > 0 && node.name !== "System.Nullable`1");
        const nullability = takesPlace ? this.nextNullability() : undefined;
        const ownNames = this.nextNames(node);
        const names = restNames ?? ownNames;
        const result = {
            kind: "named",
            name: isDynamic && node.name === "System.Object" ? "dynamic" : node.name,
            arguments: node.arguments.length === 0
                ? node.arguments
                : node.arguments.map((argument, index) => this.visit(argument, index === itemsBeforeRest ? names?.slice(itemsBeforeRest) : undefined)),
            nullability: isReference ? nullability : undefined,
        };
        if (names && isTuple(node))
            result.elementNames = names.slice(0, itemsBeforeRest);
        return result;
    }
    nextNullability() {
        const { nullable = this.scope.context } = this.marks;
        return byCode[typeof nullable === "number" ? nullable : (nullable[this.nullableAt++] ?? 0)] ?? "oblivious";
    }
    /** A long tuple lists all its names at once; the tuple that holds its rest then has places of its own, all empty. */
    nextNames(node) {
        if (!this.marks.tupleNames || !isTuple(node))
            return undefined;
        return this.marks.tupleNames.slice(this.nameAt, (this.nameAt += tupleLength(node)));
    }
}
function isTuple(node) {
    return node.kind === "named" && node.name.startsWith("System.ValueTuple`");
}
function tupleLength(tuple) {
    const rest = tuple.arguments[itemsBeforeRest];
    if (!rest)
        return tuple.arguments.length;
    return isTuple(rest) ? itemsBeforeRest + tupleLength(rest) : 0;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/owner.ts


const typeTextsOf = perModule(() => new TypeTexts());

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/type-parameters.ts




const parameterOwner = hasCustomAttribute.of("GenericParam");
const constraintOwner = hasCustomAttribute.of("GenericParamConstraint");
/** The positions of those of the GenericParam rows that are constrained to be structs. */
function structPositions(module, { start, end }) {
    const positions = [];
    for (let row = start; row < end; row++) {
        if (module.tables.GenericParam.flags.at(row) & metadata_flags/* GenericParamFlags */.AA.struct)
            positions.push(row - start);
    }
    return positions;
}
function readTypeParameters(module, { start, end }, scope) {
    return Array.from({ length: end - start }, (_, index) => readTypeParameter(module, start + index, scope));
}
function readTypeParameter(module, row, scope) {
    const { GenericParam } = module.tables;
    const flags = GenericParam.flags.at(row);
    const marks = module.marks.of(parameterOwner(row));
    const isStruct = (flags & metadata_flags/* GenericParamFlags */.AA.struct) !== 0;
    const parameter = { name: module.metadata.string(GenericParam.name.at(row)) };
    if (flags & metadata_flags/* GenericParamFlags */.AA.covariant)
        parameter.variance = "out";
    if (flags & metadata_flags/* GenericParamFlags */.AA.contravariant)
        parameter.variance = "in";
    const constraint = primaryConstraint(flags, marks, scope);
    if (constraint)
        parameter.constraint = constraint;
    const types = constraintTypes(module, row, scope, isStruct);
    if (types.length > 0)
        parameter.types = types;
    if (flags & metadata_flags/* GenericParamFlags */.AA.new && !isStruct)
        parameter.new = true;
    if (flags & metadata_flags/* GenericParamFlags */.AA.allowsRefStruct)
        parameter.allowsRefStruct = true;
    if (marks.attributes)
        parameter.attributes = marks.attributes;
    return parameter;
}
function primaryConstraint(flags, marks, scope) {
    if (marks.unmanaged)
        return "unmanaged";
    if (flags & metadata_flags/* GenericParamFlags */.AA.struct)
        return "struct";
    const code = typeof marks.nullable === "number" ? marks.nullable : scope.context;
    if (flags & metadata_flags/* GenericParamFlags */.AA.class)
        return code === 1 ? "class" : code === 2 ? "class?" : "class~";
    return code === 1 ? "notnull" : undefined;
}
function constraintTypes(module, parameter, scope, isStruct) {
    const { owner, type: typeColumn } = module.tables.GenericParamConstraint;
    const types = [];
    for (let { start: row, end } = owner.findAll(parameter); row < end; row++) {
        const slot = module.signatures.typeOf(typeColumn.at(row));
        const name = slot.type.kind === "named" && slot.type.name;
        if (name === "System.Object" || (isStruct && name === "System.ValueType"))
            continue;
        types.push(typeTextsOf(module).of(slot, module.marks.of(constraintOwner(row)), scope));
    }
    return types.sort(support_text/* compareText */.n6);
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/methods.ts








const methods_attributeOwner = hasCustomAttribute.of("MethodDef");
const genericOwner = typeOrMethodDef.of("MethodDef");
function marksOfMethod(module, row) {
    return module.marks.of(methods_attributeOwner(row));
}
function scopeWithin(scope, { nullableContext: context }) {
    return context === undefined
        ? scope
        : { context, typeStructs: scope.typeStructs, methodStructs: scope.methodStructs };
}
function readMethod(owner, row, name, visibility) {
    const { module } = owner;
    const { MethodDef, GenericParam } = module.tables;
    const signature = module.signatures.method(MethodDef.signature.at(row));
    const marks = marksOfMethod(module, row);
    const generics = signature.typeParameterCount > 0 ? GenericParam.owner.findAll(genericOwner(row)) : undefined;
    let scope = scopeWithin(owner.scope, marks);
    if (generics)
        scope = { ...scope, methodStructs: structPositions(module, generics) };
    const rows = parameterRows(module, row, signature.parameters.length);
    const resultMarks = marksOfParameter(module, rows[0]);
    const type = owner.texts.of(signature.result, resultMarks, scope);
    const member = { kind: name === ".ctor" ? "constructor" : "method", name, key: name, visibility, type };
    if (signature.parameters.length > 0) {
        member.parameters = signature.parameters.map((slot, index) => readParameter(owner, slot, rows[index + 1], scope));
        if (marks.extension && member.parameters[0])
            member.parameters[0].this = true;
    }
    setInheritance(owner, member, row, marks);
    setRefKind(member, signature.result, resultMarks);
    if (generics)
        member.typeParameters = readTypeParameters(module, generics, scope);
    if (MethodDef.flags.at(row) & metadata_flags/* MethodFlags */.zO.specialName && name.startsWith("op_"))
        member.operator = true;
    if (marks.readonly)
        member.readonly = true;
    if (signature.convention === varargsConvention)
        member.varargs = true;
    if (resultMarks.attributes)
        member.returnAttributes = resultMarks.attributes;
    annotate(member, marks);
    setLocation(owner, member, row);
    member.key = (0,ids/* keyWithParameters */.EV)(member, signature.parameterList);
    return member;
}
/** Sets `static`, `abstract`, `virtual` and `override` from a method or an accessor. */
function setInheritance(owner, member, method, marks) {
    const flags = owner.module.tables.MethodDef.flags.at(method);
    if (flags & metadata_flags/* MethodFlags */.zO.static)
        member.static = true;
    if (flags & metadata_flags/* MethodFlags */.zO.abstract)
        member.abstract = true;
    if (!(flags & metadata_flags/* MethodFlags */.zO.virtual))
        return;
    const mayOverride = owner.type.kind !== "interface" && !(flags & metadata_flags/* MethodFlags */.zO.newSlot);
    const overrides = marks.covariant || (mayOverride && reusesBaseSlot(owner, method));
    if (overrides)
        member.override = true;
    if (!(flags & metadata_flags/* MethodFlags */.zO.final))
        member.virtual = true;
}
function setRefKind(member, slot, marks) {
    if (slot.byRef)
        member.ref = marks.readonly || slot.keywordModifiers.includes("InAttribute") ? "ref readonly" : "ref";
}
function setLocation({ locate }, member, method) {
    const location = locate?.(method);
    if (location)
        member.location ??= location;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/properties.ts






const propertyOwner = hasCustomAttribute.of("Property");
const eventOwner = hasCustomAttribute.of("Event");
const propertySemantics = hasSemantics.of("Property");
const eventSemantics = hasSemantics.of("Event");
/** `member` is a HasSemantics index. Every method that belongs to it goes into `all`. */
function accessorRows({ tables }, member, all) {
    const { owner, role, method } = tables.MethodSemantics;
    const rows = { getter: 0, setter: 0 };
    for (let row = owner.find(member); row !== 0 && owner.holds(row, member); row++) {
        all.add(method.at(row));
        if (role.at(row) & (metadata_flags/* AccessorRole */.k_.getter | metadata_flags/* AccessorRole */.k_.adder))
            rows.getter = method.at(row);
        if (role.at(row) & (metadata_flags/* AccessorRole */.k_.setter | metadata_flags/* AccessorRole */.k_.remover))
            rows.setter = method.at(row);
    }
    return rows;
}
function accessOf({ module }, method) {
    return method && module.tables.MethodDef.flags.at(method) & metadata_flags/* MethodFlags */.zO.access;
}
function mostVisible(owner, { getter, setter }) {
    return accessOf(owner, setter) > accessOf(owner, getter) ? setter : getter;
}
function readProperty(owner, row, accessors) {
    const { module } = owner;
    const main = mostVisible(owner, accessors);
    const visibility = owner.visibilities[accessOf(owner, main)];
    if (!visibility)
        return undefined;
    const name = module.metadata.string(module.tables.Property.name.at(row));
    const signature = module.signatures.method(module.tables.Property.signature.at(row));
    const marks = module.marks.of(propertyOwner(row));
    const mainMarks = marksOfMethod(module, main);
    const type = owner.texts.of(signature.result, marks, owner.scope);
    const member = { kind: "property", name, key: name, visibility, type };
    const count = signature.parameters.length;
    if (count > 0) {
        const rows = parameterRows(module, main, count + 1);
        const scope = scopeWithin(owner.scope, mainMarks);
        member.parameters = signature.parameters.map((slot, index) => readParameter(owner, slot, rows[index + 1], scope));
    }
    const getter = readAccessor(owner, member, accessors.getter, 0);
    const setter = readAccessor(owner, member, accessors.setter, count + 1);
    if (getter)
        member.getter = getter;
    if (setter)
        member.setter = setter;
    setInheritance(owner, member, main, mainMarks);
    setRefKind(member, signature.result, marks);
    if (marks.required)
        member.required = true;
    annotate(member, marks);
    member.key = (0,ids/* keyWithParameters */.EV)(member, signature.parameterList);
    return member;
}
/** Nearly every accessor is this one. */
const plainAccessor = { visibility: "public" };
/**
 * Also gives the property the attributes of the value, at `valuePosition` among the accessor's parameters.
 * `readonly` is left out: the compiler adds it to the getter of an auto-property, and a refactoring takes it away.
 */
function readAccessor(owner, property, method, valuePosition) {
    const { module } = owner;
    const visibility = owner.visibilities[accessOf(owner, method)];
    if (!visibility)
        return undefined;
    annotate(property, marksOfParameter(module, parameterRows(module, method, valuePosition)[valuePosition]));
    setLocation(owner, property, method);
    const marks = marksOfMethod(module, method);
    const signature = valuePosition > 0 && module.signatures.method(module.tables.MethodDef.signature.at(method));
    const isInit = signature && signature.result.keywordModifiers.includes("IsExternalInit");
    if (visibility === "public" && !isInit && !marks.attributes && !marks.obsolete && !marks.experimental) {
        return plainAccessor;
    }
    const accessor = isInit ? { visibility, init: true } : { visibility };
    annotate(accessor, marks);
    return accessor;
}
function readEvent(owner, row, accessors) {
    const { module } = owner;
    const main = mostVisible(owner, accessors);
    const visibility = owner.visibilities[accessOf(owner, main)];
    if (!visibility)
        return undefined;
    const name = module.metadata.string(module.tables.Event.name.at(row));
    const marks = module.marks.of(eventOwner(row));
    const type = owner.texts.of(module.signatures.typeOf(module.tables.Event.type.at(row)), marks, owner.scope);
    const member = { kind: "event", name, key: (0,ids/* keyWithParameters */.EV)({ name, type }, ""), visibility, type };
    setInheritance(owner, member, main, marksOfMethod(module, main));
    annotate(member, marks);
    setLocation(owner, member, main);
    return member;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/extension-blocks.ts








const extension_blocks_propertyOwner = hasCustomAttribute.of("Property");
/** Completes those of the owner's methods that implement members of extension blocks. */
function completeExtensionMembers(owner, ownerAt) {
    const { names } = owner.module;
    const groups = names.nestedIn(owner.row).filter((row) => names.defined.simpleName(row).startsWith("<G>$"));
    if (groups.length === 0)
        return;
    const methods = new Map(owner.type.members.map((member) => [member.key, member]));
    for (const row of groups) {
        const blocks = new Map(names.nestedIn(row).map((it) => [names.defined.simpleName(it), blockOf(ownerAt(it))]));
        completeGroup(ownerAt(row), blocks, methods);
    }
}
function completeGroup(group, blocks, methods) {
    const { module } = group;
    const { MethodDef } = module.tables;
    const properties = propertyMarksByAccessor(group);
    for (let { start: row, end } = module.metadata.methodsOf(group.row); row < end; row++) {
        const block = blocks.get(marksOfMethod(module, row).extensionMarker ?? "");
        if (!block)
            continue;
        const stub = readMethod(group, row, module.metadata.string(MethodDef.name.at(row)), "public");
        const signature = asStaticMethod(stub, block);
        const method = methods.get((0,ids/* memberKey */.S7)(signature));
        if (!method)
            continue;
        takeAnnotations(method, signature);
        const property = properties.get(row);
        if (property)
            annotate(method, property);
        const kind = property ? "property" : MethodDef.flags.at(row) & metadata_flags/* MethodFlags */.zO.specialName ? "operator" : "method";
        const extension = { kind, receiver: inMethod(block.receiver.type, block) };
        if (stub.static)
            method.extension = { ...extension, static: true };
        else if (kind !== "method")
            method.extension = extension;
    }
}
function blockOf(marker) {
    const { start, end } = marker.module.metadata.methodsOf(marker.row);
    const receiver = start < end ? readMethod(marker, start, "", "public").parameters?.[0] : undefined;
    return receiver && { receiver, typeParameters: marker.type.typeParameters ?? [] };
}
function propertyMarksByAccessor({ module, row: type }) {
    const marks = new Map();
    for (let { start: row, end } = module.metadata.propertiesOf(type); row < end; row++) {
        const accessors = new Set();
        accessorRows(module, propertySemantics(row), accessors);
        for (const accessor of accessors)
            marks.set(accessor, module.marks.of(extension_blocks_propertyOwner(row)));
    }
    return marks;
}
function asStaticMethod(stub, block) {
    const parameters = [...(stub.static ? [] : [block.receiver]), ...(stub.parameters ?? [])];
    const typeParameters = [...block.typeParameters, ...(stub.typeParameters ?? [])].map((parameter) => parameter.types ? { ...parameter, types: parameter.types.map((type) => inMethod(type, block)).sort() } : parameter);
    return {
        name: stub.name,
        type: inMethod(stub.type, block),
        parameters: parameters.map((parameter) => ({ ...parameter, type: inMethod(parameter.type, block) })),
        typeParameters: typeParameters.length > 0 ? typeParameters : undefined,
    };
}
/** Callers see the nullability of the stub. The compiler drops some of it from a generic implementation. */
function takeAnnotations(method, { type, parameters, typeParameters }) {
    method.type = type;
    if (typeParameters)
        method.typeParameters = typeParameters;
    method.parameters?.forEach((parameter, index) => (parameter.type = parameters?.[index]?.type ?? parameter.type));
}
/** In the implementation, the block's type parameters come before the member's own. */
function inMethod(type, { typeParameters }) {
    const move = (node) => {
        if (node.kind !== "parameter")
            return (0,type_node/* mapChildren */.iZ)(node, move);
        return { ...node, owner: "method", index: node.index + (node.owner === "type" ? 0 : typeParameters.length) };
    };
    return (0,type_ref/* formatType */.sg)(move((0,type_ref/* parseType */.Mb)(type)));
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/fields.ts






const fields_attributeOwner = hasCustomAttribute.of("Field");
const fields_constantOwner = hasConstant.of("Field");
function readField(owner, row) {
    const { module } = owner;
    const { Field, FieldLayout } = module.tables;
    const flags = Field.flags.at(row);
    const visibility = owner.visibilities[flags & metadata_flags/* FieldFlags */.M2.access];
    if (!visibility || flags & metadata_flags/* FieldFlags */.M2.runtimeSpecialName)
        return undefined;
    const name = module.metadata.string(Field.name.at(row));
    const slot = module.signatures.field(Field.signature.at(row));
    const marks = module.marks.of(fields_attributeOwner(row));
    const type = owner.texts.of(slot, marks, owner.scope);
    const member = { kind: "field", name, key: (0,ids/* keyWithParameters */.EV)({ name, type }, ""), visibility, type };
    if (flags & metadata_flags/* FieldFlags */.M2.static)
        member.static = true;
    // A decimal constant is a static readonly field with an attribute.
    const value = flags & metadata_flags/* FieldFlags */.M2.literal ? (0,literals/* constantOf */.yi)(module.metadata, fields_constantOwner(row)) : marks.constant;
    if (value !== undefined) {
        member.value = value;
    }
    else if (flags & metadata_flags/* FieldFlags */.M2.initOnly) {
        member.readonly = true;
        if (isMutableStruct(module, slot.type))
            member.mutableStruct = true;
    }
    if (slot.byRef)
        member.ref = marks.readonly ? "ref readonly" : "ref";
    if (slot.keywordModifiers.includes("IsVolatile"))
        member.volatile = true;
    if (marks.required)
        member.required = true;
    annotate(member, marks);
    if (flags & metadata_flags/* FieldFlags */.M2.notSerialized)
        addFlagAttribute(module, member, "System.NonSerializedAttribute");
    const layout = FieldLayout.owner.find(row);
    if (layout) {
        const offset = String(FieldLayout.offset.at(layout));
        addFlagAttribute(module, member, "System.Runtime.InteropServices.FieldOffsetAttribute", [offset]);
    }
    return member;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/members.ts









const impliedByRecord = new Set(["EqualityContract", "PrintMembers"]);
const namesMembers = /^System\.Diagnostics\.CodeAnalysis\.MemberNotNull(When)?Attribute$/;
const privateAccess = 1;
/** Also finds out whether the type is a record. */
function readMembers(owner) {
    const { module, type } = owner;
    const members = [];
    const accept = (member, method = 0) => {
        if (!member)
            return;
        if (showsRecord(owner, member, method))
            type.record = true;
        if (!assembly_surface/* generatedMemberName */.R3.test(member.name) && !isFinalizer(member))
            members.push(member);
    };
    if (type.kind !== "delegate") {
        for (let { start: row, end } = module.metadata.fieldsOf(owner.row); row < end; row++)
            accept(readField(owner, row));
    }
    readMethodsAndAccessors(owner, accept);
    if (type.kind === "delegate")
        return members.filter(({ name }) => name === "Invoke").map(asPlainMethod);
    dropHiddenNames(members);
    return type.record ? members.filter(({ name }) => !impliedByRecord.has(name)).map(asInAnyRecord) : members;
}
/** The compiler makes these `readonly` only while every getter that they call is, which a refactoring changes. */
function asInAnyRecord(member) {
    if (member.name === "ToString" || member.name === "Deconstruct")
        delete member.readonly;
    return member;
}
/** `accept` is given each member with its method, or one of its accessors. */
function readMethodsAndAccessors(owner, accept) {
    const { module, row: type } = owner;
    const { metadata } = module;
    const accessors = new Set();
    for (let { start: row, end } = metadata.propertiesOf(type); row < end; row++) {
        const rows = accessorRows(module, propertySemantics(row), accessors);
        accept(readProperty(owner, row, rows), rows.getter || rows.setter);
    }
    for (let { start: row, end } = metadata.eventsOf(type); row < end; row++) {
        const rows = accessorRows(module, eventSemantics(row), accessors);
        accept(readEvent(owner, row, rows), rows.getter || rows.setter);
    }
    const { flags, name } = module.tables.MethodDef;
    for (let { start: row, end } = metadata.methodsOf(type); row < end; row++) {
        const visibility = owner.visibilities[flags.at(row) & metadata_flags/* MethodFlags */.zO.access];
        if (!visibility || accessors.has(row))
            continue;
        const text = metadata.string(name.at(row));
        if (text !== ".cctor")
            accept(readMethod(owner, row, text, visibility), row);
    }
}
/** No flag marks a record. A class has a clone method, and a struct an `==` that the compiler wrote. */
function showsRecord({ module, type }, { name }, method) {
    if (type.kind !== "struct")
        return name === "<Clone>$";
    return name === "op_Equality" && method !== 0 && marksOfMethod(module, method).generated === true;
}
/** No source can call or override another type's finalizer. */
function isFinalizer({ key, override }) {
    return override === true && key === "Finalize";
}
/** Compilers differ in the flags that they give `Invoke`. */
function asPlainMethod({ virtual, override, ...invoke }) {
    return invoke;
}
/** `[MemberNotNull]` mostly names private fields, which may be renamed freely. */
function dropHiddenNames(members) {
    const isVisible = (text) => !text.startsWith('"') || members.some(({ name }) => text === `"${name}"`);
    const clean = (target) => {
        if (!target?.attributes?.some(({ type }) => namesMembers.test(type)))
            return;
        target.attributes = target.attributes.flatMap((attribute) => {
            if (!namesMembers.test(attribute.type))
                return attribute;
            const kept = attribute.arguments?.flatMap((text) => text.replace(/^\[|\]$/g, "").split(", ")).filter(isVisible);
            return kept?.some((text) => text.startsWith('"')) ? { type: attribute.type, arguments: kept } : [];
        });
        if (target.attributes.length === 0)
            delete target.attributes;
    };
    for (const member of members) {
        if (!member.attributes && member.kind !== "property")
            continue;
        clean(member);
        clean(member.getter);
        clean(member.setter);
    }
}
/** The members by which an interface implements those of the interfaces that it extends. */
function readExplicitMembers(owner) {
    const { module } = owner;
    const { owner: ownerColumn, body, declaration } = module.tables.MethodImpl;
    const declarations = new Map();
    for (let { start: row, end } = ownerColumn.findAll(owner.row); row < end; row++) {
        declarations.set(methodDefOrRef.row(body.at(row)), declaration.at(row));
    }
    if (declarations.size === 0)
        return [];
    const members = [];
    const visibilities = Object.assign([], { [privateAccess]: "private" });
    readMethodsAndAccessors({ ...owner, visibilities }, (member, method) => {
        const token = declarations.get(method);
        if (!member || token === undefined)
            return;
        const target = methodTarget(module, methodDefOrRef.table(token), methodDefOrRef.row(token));
        const ownRow = target.owner.kind === "named" ? module.ownRow(target.owner.name) : 0;
        if (ownRow !== 0 && !module.visibilityOf(ownRow))
            return;
        member.name = member.kind === "method" ? target.name : target.name.slice(target.name.indexOf("_") + 1);
        if (member.static && member.name.startsWith("op_"))
            member.operator = true;
        members.push({ ...member, key: (0,ids/* memberKey */.S7)(member), implements: (0,type_ref/* eraseType */.n$)((0,type_ref/* formatType */.sg)(target.owner)) });
    });
    return members;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/types.ts
/** Reads one type: its declaration here, its members in `members.ts`. */











const types_genericOwner = typeOrMethodDef.of("TypeDef");
const interfaceOwner = hasCustomAttribute.of("InterfaceImpl");
const interop = "System.Runtime.InteropServices";
function readType({ module, row }, sources) {
    const owner = ownerAt(module, row, sources);
    const { type } = owner;
    const marks = module.marks.ofType(row);
    annotate(type, marks);
    addFlagAttributes(owner);
    if (type.kind !== "enum" && type.kind !== "delegate")
        readSupertypes(owner, marks);
    type.members = readMembers(owner);
    switch (type.kind) {
        case "class":
            completeClass(owner, marks);
            break;
        case "struct":
            completeStruct(owner, marks);
            break;
        case "interface":
            completeInterface(owner);
            break;
        case "enum":
            type.underlying = underlyingTypeName(owner) ?? module.metadata.fail(`the enum ${type.name} has no type`);
    }
    const location = sources?.ofType(row);
    if (location)
        type.location = location;
    return type;
}
function ownerAt(module, row, sources) {
    const { defined } = module.names;
    const type = {
        kind: kindOf(module, row),
        name: defined.fullName(row),
        namespace: defined.namespace(row),
        visibility: module.visibilityOf(row) ?? "internal",
        members: [],
    };
    const outer = defined.enclosing(row);
    if (outer)
        type.declaringType = defined.fullName(outer);
    const generics = module.tables.GenericParam.owner.findAll(types_genericOwner(row));
    const scope = { context: contextOf(module, row), typeStructs: structPositions(module, generics), methodStructs: [] };
    if (generics.start < generics.end)
        type.typeParameters = readTypeParameters(module, generics, scope);
    const visibilities = module.surface.visibilities((module.tables.TypeDef.flags.at(row) & metadata_flags/* TypeFlags */.eS.sealed) !== 0);
    return { module, row, type, scope, visibilities, texts: typeTextsOf(module), locate: sources?.ofMethod };
}
function contextOf(module, type) {
    return type === 0
        ? 0
        : (module.marks.ofType(type).nullableContext ?? contextOf(module, module.names.defined.enclosing(type)));
}
function readSupertypes({ module, row: typeRow, type, scope, texts }, marks) {
    const { TypeDef, InterfaceImpl } = module.tables;
    // A base or an interface is itself neither nullable nor not.
    const supertype = (token, ownMarks) => texts.of(module.signatures.typeOf(token), ownMarks, scope).replace(/[?!~]$/, "");
    if (type.kind === "class" && (module.baseName(typeRow) ?? "System.Object") !== "System.Object") {
        type.base = supertype(TypeDef.base.at(typeRow), marks);
    }
    const interfaces = [];
    for (let { start: row, end } = InterfaceImpl.owner.findAll(typeRow); row < end; row++) {
        const token = InterfaceImpl.interface.at(row);
        if (!isVisibleInterface(module, module.signatures.typeOf(token).type))
            continue;
        interfaces.push(supertype(token, module.marks.of(interfaceOwner(row))));
    }
    if (interfaces.length > 0)
        type.interfaces = interfaces.length > 1 ? (0,collections/* unique */.Am)(interfaces).sort() : interfaces;
}
/** The interface may be another assembly's internal one. Its arguments are checked only against this assembly. */
function isVisibleInterface(module, type) {
    if (type.kind !== "named")
        return module.metadata.fail("a type implements something that is no interface");
    const found = module.resolve(type.name);
    if (isFound(found) && !found.module.visibilityOf(found.row))
        return false;
    return type.arguments.every((argument) => isVisible(module, argument));
}
function isVisible(module, type) {
    if (type.kind !== "named")
        return !("element" in type) || isVisible(module, type.element);
    const row = module.ownRow(type.name);
    return (row === 0 || !!module.visibilityOf(row)) && type.arguments.every((argument) => isVisible(module, argument));
}
function completeClass(owner, marks) {
    const { module, row, type } = owner;
    const flags = module.tables.TypeDef.flags.at(row);
    if (flags & metadata_flags/* TypeFlags */.eS.sealed)
        type[flags & metadata_flags/* TypeFlags */.eS.abstract ? "static" : "sealed"] = true;
    else if (flags & metadata_flags/* TypeFlags */.eS.abstract)
        type.abstract = true;
    // Without a constructor nobody derives from it anyway, and its internal members may change unseen.
    if (type.abstract && type.members.some(({ kind }) => kind === "constructor") && hasHiddenAbstract(owner)) {
        type.hiddenAbstract = true;
    }
    // The `IEquatable` that the compiler gives a record is oblivious, and the same written out is not.
    if (type.record && type.interfaces) {
        const equatable = `System.IEquatable\`1<${type.name}`;
        type.interfaces = type.interfaces.map((it) => (it.startsWith(equatable) ? it.replaceAll("~", "!") : it));
    }
    if (marks.extension)
        completeExtensionMembers(owner, (nested) => ownerAt(module, nested));
}
function completeStruct(owner, marks) {
    const { type, visibilities } = owner;
    if (marks.readonly)
        type.readonly = true;
    if (marks.byRefLike)
        type.ref = true;
    if (instanceFields(owner).some(({ access }) => !visibilities[access]))
        type.hiddenFields = true;
    if (!type.ref && holdsReferences(owner))
        type.holdsReferences = true;
}
function completeInterface(owner) {
    const { module, row: typeRow, type } = owner;
    const { owner: ownerColumn, interface: interfaceColumn } = module.tables.InterfaceImpl;
    let hiddenAbstract = hasHiddenAbstract(owner);
    for (let { start: row, end } = ownerColumn.findAll(typeRow); row < end; row++) {
        const extended = module.signatures.typeOf(interfaceColumn.at(row)).type;
        const found = extended.kind === "named" ? module.resolve(extended.name) : undefined;
        hiddenAbstract ||= isFound(found) && hasHiddenAbstract(found);
    }
    if (hiddenAbstract)
        type.hiddenAbstract = true;
    const explicitMembers = readExplicitMembers(owner);
    if (explicitMembers.length > 0)
        type.explicitMembers = explicitMembers;
}
function addFlagAttributes({ module, row, type }) {
    const { TypeDef, ClassLayout } = module.tables;
    const flags = TypeDef.flags.at(row);
    // Enums and delegates are serializable with the flag or without.
    const hasFields = type.kind === "class" || type.kind === "struct";
    if (flags & metadata_flags/* TypeFlags */.eS.comImport)
        addFlagAttribute(module, type, `${interop}.ComImportAttribute`);
    if (!hasFields)
        return;
    if (flags & metadata_flags/* TypeFlags */.eS.serializable)
        addFlagAttribute(module, type, "System.SerializableAttribute");
    const layout = layoutNames[flags & metadata_flags/* TypeFlags */.eS.layout] ?? "Auto";
    const layoutRow = ClassLayout.owner.find(row);
    const packing = layoutRow && ClassLayout.packing.at(layoutRow);
    const size = layoutRow && ClassLayout.size.at(layoutRow);
    // The compiler gives a struct without fields the size 1.
    const details = [...(packing ? [`Pack = ${packing}`] : []), ...(size > 1 ? [`Size = ${size}`] : [])];
    if (details.length === 0 && layout === (type.kind === "struct" ? "Sequential" : "Auto"))
        return;
    addFlagAttribute(module, type, `${interop}.StructLayoutAttribute`, [`${interop}.LayoutKind.${layout}`, ...details]);
}
const layoutNames = {
    [metadata_flags/* TypeFlags */.eS.sequentialLayout]: "Sequential",
    [metadata_flags/* TypeFlags */.eS.explicitLayout]: "Explicit",
};

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/inheritance.ts



const deepestHierarchy = 500;
function readInherited(surface) {
    const known = new Map();
    for (const entry of surface)
        known.set(entry.type.name, entry);
    const inherited = [];
    const unresolved = [];
    const finished = new Set();
    const load = (name, from) => {
        const found = from.resolve(name);
        const entry = isFound(found) ? { type: readType(found), module: found.module } : undefined;
        if (entry)
            inherited.push(entry.type);
        if (!isFound(found))
            unresolved.push({ type: name, assembly: found });
        known.set(name, entry);
        return entry;
    };
    const visit = (entry, depth) => {
        const { type, module } = entry;
        if (!(type.base ?? type.interfaces) || finished.has(entry))
            return;
        if (depth > deepestHierarchy)
            module.metadata.fail(`${type.name} derives from itself`);
        for (const supertype of type.base ? [type.base, ...(type.interfaces ?? [])] : (type.interfaces ?? [])) {
            const name = (0,type_ref/* definitionName */.PW)(supertype);
            const next = known.has(name) ? known.get(name) : load(name, module);
            if (next)
                visit(next, depth + 1);
        }
        finished.add(entry);
    };
    for (const entry of surface)
        visit(entry, 0);
    for (const { type, module } of surface) {
        for (const name of constraintNames(type)) {
            const entry = known.has(name) ? undefined : load(name, module);
            if (entry)
                visit(entry, 0);
        }
    }
    return { inherited, unresolved };
}
/** Whether a constraint was loosened depends on what its type derives from. */
function constraintNames(type) {
    const names = [];
    const add = ({ typeParameters }) => {
        for (const { types = [] } of typeParameters ?? []) {
            for (const ref of types)
                if (!ref.startsWith("`"))
                    names.push((0,type_ref/* definitionName */.PW)(ref));
        }
    };
    add(type);
    type.members.forEach(add);
    return names;
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/languages/dotnet/metadata/pdb.ts
/** Finds an assembly's portable PDB, and reads from it where methods and types are written. */







const entryTypes = { codeView: 2, embeddedPdb: 17 };
const largestPdb = 256 * 2 ** 20;
const longestPath = 4096;
const typeDocumentsKind = "bc742e93a9db78448d460f32a7bab3d3";
const pdb_typeOwner = hasCustomDebugInformation.of("TypeDef");
/** The embedded PDB, or the one beside the assembly that belongs to this very build. */
function findPdb(assembly) {
    const entries = readDebugEntries(assembly);
    const embedded = entries.find(({ type }) => type === entryTypes.embeddedPdb);
    if (embedded)
        return new Pdb(new Metadata(pathOf(assembly), inflate(pathOf(assembly), embedded.data)));
    if (typeof assembly !== "string")
        return undefined;
    for (const entry of entries.filter(({ type }) => type === entryTypes.codeView)) {
        const pdb = pdbBeside(assembly, entry);
        if (pdb)
            return pdb;
    }
    return undefined;
}
function inflate(path, data) {
    try {
        return (0,external_node_zlib_.inflateRawSync)(data.subarray(8), { maxOutputLength: largestPdb });
    }
    catch {
        throw new errors/* DamagedFileError */.G(path, "its embedded PDB cannot be unpacked");
    }
}
function pdbBeside(assembly, { data, stamp }) {
    const recordedName = data.toString("utf8", 24).split("\0")[0]?.split(/[\\/]/).pop() ?? "";
    for (const path of [assembly.replace(/\.\w+$/, ".pdb"), (0,external_node_path_.join)((0,external_node_path_.dirname)(assembly), recordedName)]) {
        if (!path.endsWith(".pdb") || !(0,external_node_fs_.existsSync)(path))
            continue;
        const metadata = new Metadata(path, (0,external_node_fs_.readFileSync)(path));
        const id = metadata.pdbId;
        if (id?.subarray(0, 16).equals(data.subarray(4, 20)) && id.readUInt32LE(16) === stamp)
            return new Pdb(metadata);
    }
    return undefined;
}
/** Paths are as the compiler recorded them. */
class Pdb {
    metadata;
    documents = new Map();
    /** The lines of an async method or an iterator belong to its state machine's `MoveNext`. */
    moveNextOf = new Map();
    constructor(metadata) {
        this.metadata = metadata;
        const { kickoff, moveNext, rows } = metadata.tables.StateMachineMethod;
        for (let row = 1; row <= rows; row++)
            this.moveNextOf.set(kickoff.at(row), moveNext.at(row));
    }
    /** The first line of a method's body. */
    methodLocation(method) {
        const { MethodDebugInformation } = this.metadata.tables;
        const row = this.moveNextOf.get(method) ?? method;
        if (row > MethodDebugInformation.rows)
            return undefined;
        const points = this.metadata.blob(MethodDebugInformation.points.at(row));
        if (points.done)
            return undefined;
        points.compressed();
        let document = MethodDebugInformation.document.at(row) || points.compressed();
        for (let isFirst = true; !points.done; isFirst = false) {
            if (points.compressed() === 0 && !isFirst) {
                document = points.compressed();
                continue;
            }
            // A point that spans no lines and no columns is hidden. The first other one gives its line outright.
            const lines = points.compressed();
            const columns = points.compressed();
            if (lines !== 0 || columns !== 0)
                return { path: this.document(document), line: points.compressed() };
        }
        return undefined;
    }
    /** The file of a type that has no code of its own. */
    typeDocument(type) {
        const { owner, kind, value } = this.metadata.tables.CustomDebugInformation;
        const { start, end } = owner.findAll(pdb_typeOwner(type));
        for (let row = start; row < end; row++) {
            if (this.metadata.guid(kind.at(row)) !== typeDocumentsKind)
                continue;
            return this.document(this.metadata.blob(value.at(row)).compressed());
        }
        return undefined;
    }
    document(row) {
        let path = this.documents.get(row);
        if (path !== undefined)
            return path;
        const name = this.metadata.blob(this.metadata.tables.Document.name.at(row));
        const separator = name.text(1).replace("\0", "");
        for (path = this.metadata.blob(name.compressed()).text(); !name.done;) {
            path += separator + this.metadata.blob(name.compressed()).text();
            if (path.length > longestPath)
                name.fail("a source file's path is too long");
        }
        this.documents.set(row, path);
        return path;
    }
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/locations.ts
/** Source locations from an assembly's PDB, relative to a checkout. */





function readSourceMap(assembly, metadata, root) {
    const pdb = unlessUnreadable(() => findPdb(assembly));
    if (!pdb)
        return undefined;
    const roots = [root]
        .flat()
        .flatMap((folder) => [(0,external_node_path_.resolve)(folder), unlessUnreadable(() => external_node_fs_.realpathSync.native(folder)) ?? (0,external_node_path_.resolve)(folder)]);
    const relative = (0,collections/* memoize */.Bj)((path) => relativeSourcePath(path, roots));
    const inCheckout = (location) => {
        const path = location && relative(location.path);
        return path ? { path, line: location.line } : undefined;
    };
    let isDamaged = false;
    const ask = (read) => {
        const answer = isDamaged ? undefined : unlessUnreadable(() => ({ result: read() }));
        isDamaged = !answer;
        return answer?.result;
    };
    const ofMethod = (row) => inCheckout(ask(() => pdb.methodLocation(row)));
    const ofType = (type) => {
        for (let { start: row, end } = metadata.methodsOf(type); row < end; row++) {
            const location = ofMethod(row);
            if (location)
                return location;
        }
        const path = ask(() => pdb.typeDocument(type));
        return path === undefined ? undefined : inCheckout({ path, line: 1 });
    };
    return { ofMethod, ofType };
}
/** The API does not depend on the PDB. Where that is damaged or in the Windows format, the sources are searched. */
function unlessUnreadable(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof support_errors/* BreakwaterError */.VP || (0,support_errors/* codeOf */.$N)(error) !== undefined)
            return undefined;
        throw error;
    }
}
/** Undefined for a file outside the checkout. A deterministic build writes `/_/` for the repository's root. */
function relativeSourcePath(recorded, roots) {
    const path = external_node_path_.posix.normalize(recorded.replaceAll("\\", "/"));
    const onWindows = /^[a-z]:\//i.test(path);
    for (const root of roots) {
        const prefix = external_node_path_.posix.join(root.replaceAll("\\", "/"), "/");
        const start = path.slice(0, prefix.length);
        if (onWindows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix)
            return path.slice(prefix.length);
    }
    const mapped = /^\/_\d*\/(.+)/.exec(path)?.[1];
    return mapped ?? (onWindows || path.startsWith("/") || path.startsWith("../") ? undefined : path);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/installation.ts
/** Finds the framework assemblies of an installed .NET by looking at files alone. */



const frameworks = ["Microsoft.NETCore.App", "Microsoft.AspNetCore.App", "Microsoft.WindowsDesktop.App"];
function findDotnetRoot() {
    const { DOTNET_ROOT, PATH = "", ProgramFiles } = process.env;
    const program = process.platform === "win32" ? "dotnet.exe" : "dotnet";
    const usual = ProgramFiles
        ? [(0,external_node_path_.join)(ProgramFiles, "dotnet")]
        : ["/usr/share/dotnet", "/usr/lib/dotnet", "/usr/local/share/dotnet"];
    for (const folder of [DOTNET_ROOT, ...PATH.split(external_node_path_.delimiter), ...usual, (0,external_node_path_.join)((0,external_node_os_.homedir)(), ".dotnet")]) {
        if (!folder || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, program)))
            continue;
        const root = (0,external_node_path_.dirname)((0,external_node_fs_.realpathSync)((0,external_node_path_.join)(folder, program)));
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, "shared")))
            return root;
    }
    return undefined;
}
/** For each framework its reference pack, or else its runtime: of the given major version if there, else the newest. */
function frameworkFolders(major) {
    const root = findDotnetRoot();
    if (!root)
        return [];
    const bestIn = (folder) => {
        const versions = newestFirst(entriesOf(folder));
        const version = versions.find((name) => parseInt(name) === major) ?? versions[0];
        return version && (0,external_node_path_.join)(folder, version);
    };
    return frameworks.flatMap((framework) => {
        const pack = bestIn((0,external_node_path_.join)(root, "packs", `${framework}.Ref`));
        if (pack)
            return entriesOf((0,external_node_path_.join)(pack, "ref")).map((target) => (0,external_node_path_.join)(pack, "ref", target));
        return bestIn((0,external_node_path_.join)(root, "shared", framework)) ?? [];
    });
}
/** Sorts folder names such as `10.0.12`, and drops those that are no version. */
function newestFirst(names) {
    const padded = (name) => name.replace(/\d+/g, (digits) => digits.padStart(8, "0"));
    return names.filter((name) => /^\d/.test(name)).sort((left, right) => (padded(left) < padded(right) ? 1 : -1));
}
/** None where the folder cannot be read: a place to look in need not exist. */
function entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder);
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/references.ts
/** Opens referenced assemblies by name, each only when a type in it is needed. */






// An installed framework does not change during a run, so all readings share its files.
const installedFolders = (0,collections/* memoize */.Bj)(frameworkFolders);
const installedFolder = (0,collections/* memoize */.Bj)(folderLookup);
const openInstalled = (0,collections/* memoize */.Bj)(tryOpen);
function referenceOpener(places, surface) {
    const given = new Map(places.files.toReversed().map((file) => [(0,external_node_path_.basename)(pathOf(file)).toLowerCase(), file]));
    const givenFolder = (0,collections/* memoize */.Bj)(folderLookup);
    function* candidates(name) {
        const fileNames = [`${name}.dll`, `${name}.exe`];
        for (const fileName of fileNames)
            yield tryOpen(given.get(fileName));
        for (const folder of places.folders)
            for (const fileName of fileNames)
                yield tryOpen(givenFolder(folder)(fileName));
        for (const folder of installedFolders(places.frameworkMajor())) {
            yield openInstalled(installedFolder(folder)(`${name}.dll`));
        }
    }
    const open = (0,collections/* memoize */.Bj)((name) => {
        for (const file of candidates(name.toLowerCase()))
            if (file)
                return new Module(file, surface, open);
        return undefined;
    });
    return open;
}
/** A file that cannot be opened counts as missing, and is named where that limits the result. */
function tryOpen(input) {
    try {
        return input === undefined ? undefined : openAssembly(input);
    }
    catch (error) {
        if (error instanceof support_errors/* BreakwaterError */.VP)
            return undefined;
        throw error;
    }
}
/** Gives the path of a file in the folder by its name in lower case. A name from metadata never becomes a path itself. */
function folderLookup(folder) {
    const entries = entriesOf(folder);
    const lowered = entries.map((entry) => entry.toLowerCase());
    return (name) => {
        const entry = entries[lowered.indexOf(name)];
        return entry && (0,external_node_path_.join)(folder, entry);
    };
}

;// CONCATENATED MODULE: ./src/languages/dotnet/assembly/read.ts
/** Reads an assembly's API from its metadata. The assembly is never loaded, and no SDK is needed. */









/** Throws a `NotAnAssemblyError` for a native library or another kind of file. */
function readAssembly(input, options = {}) {
    const module = openModule(input, options);
    const assembly = readIdentity(module);
    const sources = options.locations && readSourceMap(input, module.metadata, options.locations.root);
    const types = [];
    for (let row = 1; row <= module.tables.TypeDef.rows; row++) {
        if (isInSurface(module, row))
            types.push({ type: readType({ module, row }, sources), module });
    }
    const { forwarders, forwarded, lost } = readForwarders(module);
    const all = withUniqueNames([...types, ...forwarded]);
    const { inherited, unresolved } = readInherited(all);
    const api = {
        assembly,
        ...readAssemblyAnnotations(module),
        types: all.map(({ type }) => type),
        forwarders,
        inherited,
        unresolved: [...lost, ...unresolved.filter(({ type }) => !lost.some((other) => other.type === type))],
    };
    return { api, ...readFramework(module) };
}
function openModule(input, { surface = project/* wholeSurface */.B, references = [], folders = [] }) {
    const filter = new assembly_surface/* SurfaceFilter */.mD(surface);
    const file = openAssembly(input);
    const places = {
        files: references,
        folders: typeof input === "string" ? [...folders, (0,external_node_path_.dirname)(input)] : folders,
        frameworkMajor: () => file.names.majorVersionOf("System.Runtime"),
    };
    const open = referenceOpener(places, filter);
    // A reference may lead back here, and must then find these very types.
    const module = new Module(file, filter, (name) => (name === module.name ? module : open(name)));
    return module;
}
function isInSurface(module, row) {
    if (!module.visibilityOf(row))
        return false;
    if (!module.surface.excludesAnyType)
        return true;
    const { defined } = module.names;
    const outer = defined.enclosing(row);
    if (outer && !isInSurface(module, outer))
        return false;
    return !module.surface.excludesType(defined.fullName(row), defined.namespace(row));
}
function readForwarders(module) {
    const { names, surface } = module;
    const forwarders = [];
    const forwarded = [];
    const lost = [];
    const add = (definition, forwardedTo) => {
        if (!isInSurface(definition.module, definition.row))
            return;
        forwarded.push({ type: { ...readType(definition), forwardedTo }, module: definition.module });
        for (const row of definition.module.names.nestedIn(definition.row))
            add({ ...definition, row }, forwardedTo);
    };
    const seen = new Set();
    for (let row = 1; row <= module.tables.ExportedType.rows; row++) {
        const type = names.exported.fullName(row);
        if (names.exported.enclosing(row) || seen.has(type) || assembly_surface/* generatedName */.xg.test(type))
            continue;
        if (surface.excludesType(type, names.exported.namespace(row)))
            continue;
        seen.add(type);
        const assembly = names.homeOfExport(row);
        const found = module.findIn(assembly, type);
        if (isFound(found) && !isInSurface(found.module, found.row))
            continue;
        forwarders.push({ type, assembly });
        if (isFound(found))
            add(found, assembly);
        else
            lost.push({ type, assembly: found });
    }
    return { forwarders, forwarded, lost };
}
/** The runtime takes the first of two types of one name, which only a tool that rewrites assemblies leaves. */
function withUniqueNames(types) {
    const names = new Set();
    return types.filter(({ type }) => !names.has(type.name) && names.add(type.name));
}


/***/ }),

/***/ 4448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R3: () => (/* binding */ generatedMemberName),
/* harmony export */   kq: () => (/* binding */ accessOfType),
/* harmony export */   mD: () => (/* binding */ SurfaceFilter),
/* harmony export */   xg: () => (/* binding */ generatedName)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15240);

const none = undefined;
const inOpenType = [none, none, none, none, "protected", "protected", "public"];
const inSealedType = [none, none, none, none, none, none, "public"];
const withInternals = [
    none,
    none,
    "private protected",
    "internal",
    "protected",
    "protected internal",
    "public",
];
/** The access code of a member that matches each visibility code of a type. */
const accessOfType = [3, 6, 6, 1, 4, 3, 2, 5];
class SurfaceFilter {
    internals;
    excludesAnyType;
    isExcludedScope;
    isExcludedType;
    isExcludedAttribute;
    constructor({ internals, excludeScopes, excludeTypes, excludeAttributes }) {
        this.internals = internals;
        this.excludesAnyType = excludeScopes.length + excludeTypes.length > 0;
        this.isExcludedScope = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wildcardMatcher */ .pn)(excludeScopes.flatMap((scope) => [scope, `${scope}.*`]));
        if (excludeTypes.length > 0)
            this.isExcludedType = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wildcardMatcher */ .pn)(excludeTypes);
        if (excludeAttributes.length > 0)
            this.isExcludedAttribute = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wildcardMatcher */ .pn)(excludeAttributes);
    }
    visibilities(ownerIsSealed) {
        return this.internals ? withInternals : ownerIsSealed ? inSealedType : inOpenType;
    }
    excludesType(name, namespace) {
        if (this.isExcludedScope(namespace))
            return true;
        return this.isExcludedType !== undefined && spellings(name).some(this.isExcludedType);
    }
    excludesAttribute(name) {
        if (!this.isExcludedAttribute)
            return false;
        return [...spellings(name), ...spellings(name.replace(/Attribute$/, ""))].some(this.isExcludedAttribute);
    }
}
/** The ways in which a setting may name a type: in full, within its namespace or alone; with its arity or without. */
function spellings(name) {
    const inNamespace = name.slice(name.lastIndexOf(".") + 1);
    return [name, inNamespace, inNamespace.slice(inNamespace.lastIndexOf("+") + 1)]
        .flatMap((text) => [text, text.replaceAll("+", ".")])
        .flatMap((text) => [text, text.replace(/`\d+/g, "")]);
}
/** Compilers name what they generate so that no source can spell it. */
const generatedName = /[<@$]/;
/** Narrower, since F# allows `<` and `$` within a quoted name. Its witness methods end in `$W`. */
const generatedMemberName = /^[<$]|@|\$W$/;


/***/ }),

/***/ 41317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Rm: () => (/* binding */ converts),
  S2: () => (/* binding */ isInterface),
  Is: () => (/* binding */ isReferenceType),
  x4: () => (/* binding */ isSubtype)
});

// EXTERNAL MODULE: ./src/languages/dotnet/api/type-ref.ts
var type_ref = __webpack_require__(45405);
;// CONCATENATED MODULE: ./src/languages/dotnet/compare/framework-conversions.ts

const generic = (name) => `System.Collections.Generic.${name}`;
const system = (name) => `System.${name}`;
const lists = "Collections.Generic.IList`1 Collections.Generic.IReadOnlyList`1";
const dictionaries = "Collections.Generic.IDictionary`2 Collections.Generic.IReadOnlyDictionary`2";
/** Each converts to the next ones with the same type arguments, and on from there. */
const steps = new Map([
    ...table(system, {
        SByte: "Int16",
        Byte: "Int16 UInt16",
        Char: "UInt16",
        Int16: "Int32",
        UInt16: "Int32 UInt32",
        Int32: "Int64 IntPtr",
        UInt32: "Int64 UInt64 UIntPtr",
        Int64: "Single Decimal",
        UInt64: "Single Decimal",
        Single: "Double",
        DateTime: "DateTimeOffset",
        "Span`1": "ReadOnlySpan`1",
        "Memory`1": "ReadOnlyMemory`1",
        "IO.Stream": "IDisposable IAsyncDisposable",
        "IO.FileStream": "IO.Stream",
        "IO.MemoryStream": "IO.Stream",
        "IO.StreamReader": "IO.TextReader",
        "IO.StreamWriter": "IO.TextWriter",
        "IO.StringReader": "IO.TextReader",
        "IO.StringWriter": "IO.TextWriter",
        "IO.FileInfo": "IO.FileSystemInfo",
        "IO.DirectoryInfo": "IO.FileSystemInfo",
        "Globalization.CultureInfo": "IFormatProvider",
        Type: "Reflection.MemberInfo",
        "Reflection.MethodInfo": "Reflection.MethodBase",
        "Reflection.ConstructorInfo": "Reflection.MethodBase",
        "Reflection.MethodBase": "Reflection.MemberInfo",
        "Reflection.PropertyInfo": "Reflection.MemberInfo",
        "Reflection.FieldInfo": "Reflection.MemberInfo",
        "Collections.IList": "Collections.ICollection",
        "Collections.IDictionary": "Collections.ICollection",
        "Collections.ICollection": "Collections.IEnumerable",
        "Collections.ObjectModel.ObservableCollection`1": "Collections.ObjectModel.Collection`1",
        "Collections.ObjectModel.Collection`1": lists,
        "Collections.ObjectModel.ReadOnlyCollection`1": lists,
        "Collections.Immutable.ImmutableArray`1": lists,
        "Collections.Immutable.ImmutableList`1": lists,
        "Collections.Immutable.ImmutableDictionary`2": dictionaries,
        "Collections.Concurrent.ConcurrentDictionary`2": dictionaries,
        "Linq.IQueryable`1": "Collections.Generic.IEnumerable`1",
    }),
    ...table(generic, {
        "List`1": "IList`1 IReadOnlyList`1",
        "HashSet`1": "ISet`1 IReadOnlySet`1",
        "Dictionary`2": "IDictionary`2 IReadOnlyDictionary`2",
        "IList`1": "ICollection`1",
        "ISet`1": "ICollection`1",
        "IReadOnlyList`1": "IReadOnlyCollection`1",
        "IReadOnlySet`1": "IReadOnlyCollection`1",
        "ICollection`1": "IEnumerable`1",
        "IReadOnlyCollection`1": "IEnumerable`1",
    }),
]);
const arraySteps = [generic("IList`1"), generic("IReadOnlyList`1"), system("Span`1"), system("Memory`1")];
function table(qualify, rows) {
    return Object.entries(rows).map(([from, to]) => [qualify(from), to.split(" ").map(qualify)]);
}
/** The types that this one converts to. Type arguments keep their annotations. */
function frameworkConversions(node) {
    if (node.kind !== "named" && !(node.kind === "array" && node.rank === 0))
        return [];
    const names = new Set(node.kind === "named" ? [node.name] : arraySteps);
    for (const name of names)
        steps.get(name)?.forEach((step) => names.add(step));
    const typeArguments = node.kind === "named" ? node.arguments : [node.element];
    return [...names].flatMap((name) => [
        (0,type_ref/* formatType */.sg)({ kind: "named", name, arguments: typeArguments }),
        ...withOtherArguments(name, typeArguments.map(type_ref/* formatType */.sg)),
    ]);
}
function withOtherArguments(name, typeArguments) {
    const sequenceOf = (item) => [generic(`IEnumerable\`1<${item}>`), system("Collections.IEnumerable")];
    if (name === system("String"))
        return [system("ReadOnlySpan`1<System.Char>"), ...sequenceOf(system("Char"))];
    if (name === generic("IEnumerable`1"))
        return [system("Collections.IEnumerable")];
    if (name.endsWith("Dictionary`2"))
        return sequenceOf(generic(`KeyValuePair\`2<${typeArguments.join()}>`));
    if (name === system("Threading.Tasks.Task`1"))
        return [system("Threading.Tasks.Task")];
    // The framework names these after their base.
    const base = /^System\..*(Exception|EventArgs|Attribute)$/.exec(name)?.[1];
    return base ? [system(base)] : [];
}
const covariant = /^System\.(Collections\.Generic\.I(Async)?Enumera(ble|tor)|Collections\.Generic\.IReadOnly(List|Collection)|Linq\.IQueryable|IObservable)`1$/;
const contravariant = /^System\.(Action|Predicate|Comparison|IComparable|IObserver|IProgress|Collections\.Generic\.I(Equality)?Comparer)`/;
function frameworkVariance(name, index) {
    if (name.startsWith(system("Func`")))
        return name === system(`Func\`${index + 1}`) ? "out" : "in";
    if (covariant.test(name))
        return "out";
    return contravariant.test(name) ? "in" : undefined;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/compare/conversions.ts


const unboxable = /^System\.(Void$|(ReadOnly)?Span`1<)|^\(|\*$/;
// A type can extend a contravariant interface of itself, so that the question asks itself again.
const deepestVariance = 4;
/** For classes and interfaces: by inheritance and variance alone. */
function isSubtype(library, source, target, depth = 0) {
    const [from, to] = [library.ancestor(source), library.ancestor(target)];
    if (from.key === to.key)
        return true;
    return [source, ...library.supertypes(from.key), ...frameworkConversions(library.parse(source))]
        .map(library.ancestor)
        .some((each) => each.key === to.key || (depth < deepestVariance && variesTo(library, each, to, depth + 1)));
}
function variesTo(library, from, to, depth) {
    if (from.name !== to.name)
        return false;
    const widens = (narrow, wide) => isReferenceType(library, narrow) &&
        (library.ancestor(wide).key === "System.Object" ||
            (isReferenceType(library, wide) && isSubtype(library, narrow, wide, depth)));
    return from.arguments.every((mine, index) => {
        const theirs = to.arguments[index] ?? mine;
        if (library.ancestor(mine).key === library.ancestor(theirs).key)
            return true;
        const variance = from.definition?.typeParameters?.[index]?.variance ?? frameworkVariance(from.name, index);
        return variance === "out" ? widens(mine, theirs) : variance === "in" && widens(theirs, mine);
    });
}
/** Only a reference type has a mark of nullability, though an erased one has lost it. */
function isReferenceType(library, type) {
    const kind = library.ancestor(type).definition?.kind;
    return kind ? kind !== "struct" && kind !== "enum" : /^[^`].*[?!~\]]$|^System\.String$/.test(type);
}
/** Where the type is not described, the naming convention decides. */
function isInterface(library, type) {
    const { definition, name } = library.ancestor(type);
    return definition ? definition.kind === "interface" : /[.+]I[A-Z][^.+]*$/.test(name);
}
function converts(library, source, target) {
    const [from, to] = [library.ancestor(source), library.ancestor(target)];
    if (from.key === to.key)
        return true;
    if (to.key === "System.Object")
        return !unboxable.test(from.key) && !from.definition?.ref;
    const [wrapped] = to.name === "System.Nullable`1" ? to.arguments : [];
    if (wrapped)
        return converts(library, from.name === to.name ? (from.arguments[0] ?? source) : source, wrapped);
    if (isSubtype(library, source, target))
        return true;
    return [from, to].some(({ definition }) => definition &&
        library
            .overloads(definition, "op_Implicit")
            .some(({ type, parameters: [operand] = [] }) => (0,type_ref/* eraseType */.n$)(type) === to.key && operand && (0,type_ref/* eraseType */.n$)(operand.type) === from.key));
}


/***/ }),

/***/ 25016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ same)
/* harmony export */ });
/** Whether two parts of the model say the same, wherever they were declared. Most of a comparison is spent here. */
function same(left, right) {
    if (left === right)
        return true;
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null)
        return false;
    if (Array.isArray(left))
        return Array.isArray(right) && sameItems(left, right);
    return sameFields(left, right);
}
function sameItems(left, right) {
    if (left.length !== right.length)
        return false;
    for (let index = 0; index < left.length; index++) {
        if (!same(left[index], right[index]))
            return false;
    }
    return true;
}
function sameFields(left, right) {
    let unmatched = 0;
    for (const field in left) {
        const value = left[field];
        if (value === undefined || field === "location")
            continue;
        if (!same(value, right[field]))
            return false;
        unmatched++;
    }
    for (const field in right) {
        if (right[field] !== undefined && field !== "location")
            unmatched--;
    }
    return unmatched === 0;
}


/***/ }),

/***/ 21590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Findings),
/* harmony export */   U: () => (/* binding */ mendFor)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58658);
/* harmony import */ var _judgements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63784);


function mendFor(assembly) {
    return `Put ${assembly}.dll beside the assembly that refers to it, or use projects or packages.`;
}
class Findings {
    findings = [];
    limits = [];
    /** `describe` is called only when there is something to report: rendering costs more than judging. */
    add(judgements, describe) {
        for (const judgement of (0,_judgements_js__WEBPACK_IMPORTED_MODULE_0__/* .distinct */ .dM)(judgements)) {
            const { experimental, ...site } = describe(judgement);
            const { rule, subject, breaks, missing } = judgement;
            const softened = experimental && judgement.severity !== "compatible";
            const severity = softened ? "compatible" : judgement.severity;
            const clause = softened ? `${judgement.message}, in API marked [Experimental]` : judgement.message;
            this.findings.push({
                ...site,
                rule: rule.id,
                subject,
                message: `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`,
                severity: severity === rule.severity ? undefined : severity,
                breaks: breaks.join() === rule.breaks.join() ? undefined : breaks,
            });
            if (missing)
                this.limit(site, missing.assembly);
        }
    }
    limit({ scope, symbol }, assembly) {
        this.limits.push({ symbol: scope ? `${scope}.${symbol}` : symbol, assembly });
    }
    differences() {
        const unchecked = [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.limits, ({ assembly }) => assembly)].map(([assembly, limits]) => ({
            symbols: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(limits.map(({ symbol }) => symbol)).sort(),
            message: `The assembly ${assembly} was not found, so the base types, constraints and forwarded types in it could not be compared. ` +
                mendFor(assembly),
        }));
        return { findings: this.findings, unchecked };
    }
}


/***/ }),

/***/ 6899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ unreadForwarders),
/* harmony export */   l: () => (/* binding */ compareForwarders)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58658);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21590);
/* harmony import */ var _judgements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63784);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54974);




/** Reports types that changed assembly. Their members are compared as any type's, where both sides could be read. */
function compareForwarders(libraries, findings) {
    const [olds, nexts] = [homesIn(libraries.old), homesIn(libraries.next)];
    const forwarders = [...libraries.old.api.forwarders, ...libraries.next.api.forwarders];
    for (const name of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(forwarders.map(({ type }) => type))) {
        const [old, next] = [olds(name), nexts(name)];
        if (old && next ? old.forwarder?.assembly === next.forwarder?.assembly : isRead(old ?? next))
            continue;
        const site = (0,_sites_js__WEBPACK_IMPORTED_MODULE_2__/* .forwarderSite */ .Gt)(name, { old, next });
        findings.add((0,_judgements_js__WEBPACK_IMPORTED_MODULE_1__/* .askFirst */ .aK)("typeHome", { old, next }), () => site);
        const unread = old && next && [old, next].find((home) => !isRead(home))?.forwarder;
        if (unread)
            findings.limit(site, unread.assembly);
    }
}
/** One that could be read is added or removed as any other type. */
const isRead = (home) => home !== undefined && home.types.length > 0;
function homesIn(library) {
    const forwarders = new Map(library.api.forwarders.map((forwarder) => [forwarder.type, forwarder]));
    const trees = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(({ api }) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(api.types, (type) => library.nesting(type).at(-1)?.name));
    return (name) => {
        const home = { forwarder: forwarders.get(name), types: trees(library).get(name) ?? [] };
        return home.forwarder || isRead(home) ? home : undefined;
    };
}
/** The forwarded types of which a listing shows only the name. */
function unreadForwarders({ forwarders, unresolved }) {
    const forwarded = new Set(forwarders.map(({ type }) => type));
    const unread = unresolved.filter(({ type }) => forwarded.has(type));
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(unread, ({ assembly }) => assembly)].map(([assembly, types]) => ({
        symbols: types.map(({ type }) => type).sort(),
        message: `The assembly ${assembly} was not found, so the types forwarded to it could not be read. ${(0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .mendFor */ .U)(assembly)}`,
    }));
}


/***/ }),

/***/ 4217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ compare)
});

// EXTERNAL MODULE: ./src/languages/dotnet/listing/index.ts + 3 modules
var listing = __webpack_require__(29520);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/words.ts
var words = __webpack_require__(25487);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/member-modifiers.ts
var member_modifiers = __webpack_require__(32297);
// EXTERNAL MODULE: ./src/languages/dotnet/compare/judgements.ts
var compare_judgements = __webpack_require__(63784);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/parameter-modifiers.ts
var parameter_modifiers = __webpack_require__(4818);
// EXTERNAL MODULE: ./src/languages/dotnet/compare/equality.ts
var equality = __webpack_require__(25016);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/null-states.ts
var null_states = __webpack_require__(48840);
// EXTERNAL MODULE: ./src/languages/dotnet/compare/type-parameters.ts
var type_parameters = __webpack_require__(25429);
;// CONCATENATED MODULE: ./src/languages/dotnet/compare/judge-declaration.ts
/** Judges what assemblies, types and members have in common. */





function judgeAnnotations(on) {
    const noticed = [on.old, on.next].some(({ obsolete, experimental }) => obsolete ?? experimental);
    const judgements = noticed ? (0,compare_judgements/* about */.Cv)(on.accessor, (0,compare_judgements/* askAll */.pI)("annotated", on)) : [];
    const [olds = [], nexts = []] = [on.old.attributes, on.next.attributes];
    if ((0,equality/* same */.F)(olds, nexts))
        return judgements;
    for (const name of (0,collections/* unique */.Am)([...olds, ...nexts].map(({ type }) => type))) {
        const [old = [], next = []] = [olds, nexts].map((attributes) => attributes.filter(({ type }) => type === name));
        if ((0,equality/* same */.F)(old, next) || null_states/* nullabilityAttributes */.f4.has(name))
            continue;
        judgements.push(...(0,compare_judgements/* about */.Cv)(name, (0,compare_judgements/* askFirst */.aK)("attribute", { name, old, next, on })));
    }
    return judgements;
}
function judgeTypeParameters(of) {
    return (0,type_parameters/* ownTypeParameters */.$)(of)
        .filter(({ old, next }) => !(0,equality/* same */.F)(old, next))
        .flatMap((pair) => [
        ...(0,compare_judgements/* askAll */.pI)("typeParameter", { ...pair, of }),
        ...judgeAnnotations({ ...pair, of, place: `the type parameter ${pair.old.name}` }),
    ]);
}

// EXTERNAL MODULE: ./src/languages/dotnet/compare/signatures.ts
var signatures = __webpack_require__(44819);
;// CONCATENATED MODULE: ./src/languages/dotnet/compare/match-parameters.ts

const byName = (old, next) => old.name === next.name;
const byType = (old, next) => (0,signatures/* sameType */.n6)(old.type, next.type);
const byPlace = (_old, _next, samePlace) => samePlace;
const byTypeAndPlace = (old, next, samePlace) => samePlace && (0,signatures/* sameType */.n6)(old.type, next.type);
function matchParameters(oldMember, nextMember) {
    const [olds, nexts] = [(0,signatures/* parametersOf */.mC)(oldMember), (0,signatures/* parametersOf */.mC)(nextMember)];
    // While the types stay in place, a name that turns up elsewhere was only moved if no name is new.
    const renamedOnly = oldMember.key === nextMember.key && nexts.some((next) => !olds.some(({ name }) => name === next.name));
    const partners = new Map();
    const added = new Set(nexts);
    for (const alike of renamedOnly ? [byPlace] : [byName, byTypeAndPlace, byType, byPlace]) {
        olds.forEach((old, place) => {
            if (partners.has(old))
                return;
            const partner = nexts.find((next, index) => added.has(next) && alike(old, next, index === place));
            if (partner && added.delete(partner))
                partners.set(old, partner);
        });
    }
    const kept = olds.flatMap((old) => {
        const next = partners.get(old);
        return next ? [{ old, next }] : [];
    });
    const newOrder = nexts.filter((next) => !added.has(next));
    return {
        kept,
        added: [...added],
        removed: olds.filter((old) => !partners.has(old)),
        reordered: kept.some(({ next }, index) => next !== newOrder[index]),
    };
}

;// CONCATENATED MODULE: ./src/languages/dotnet/compare/judge-member.ts






function judgeMember(members) {
    const pair = { ...members, parameters: matchParameters(members.old.member, members.next.member) };
    const { old, next } = pair;
    const overrideCameOrWent = old.inheritedFrom ?? (old.member.override && next.inheritedFrom);
    const signature = (0,compare_judgements/* askAll */.pI)("signature", pair);
    const others = [...(0,compare_judgements/* askAll */.pI)("slot", pair), ...(overrideCameOrWent ? judgeDefaults(pair) : judgeDetails(pair))];
    const lead = (0,compare_judgements/* gravest */.Zk)(signature.toSorted((left, right) => right.breaks.length - left.breaks.length));
    if (lead)
        return [
            (0,compare_judgements/* joined */.oR)(lead, [...signature, ...others].filter((each) => each !== lead)),
        ];
    // What is harmless goes without saying beside a finding on the member itself, unless it is that the member moved.
    const onMember = others.filter(({ rule }) => !rule.attribute && !rule.annotated);
    const told = next.inheritedFrom ? onMember.some(({ severity }) => severity === "breaking") : onMember.length > 0;
    return told ? others : [...(0,compare_judgements/* askFirst */.aK)("memberOtherwise", pair), ...others];
}
/** A call takes its defaults from the nearest override. */
function judgeDefaults(pair) {
    return judgeParameters(pair).filter(({ rule }) => rule === parameter_modifiers/* defaultChanged */.sk || rule === parameter_modifiers/* defaultRemoved */.KN);
}
function judgeParameters(pair) {
    return pair.parameters.kept
        .filter(({ old, next }) => !(0,equality/* same */.F)(old, next))
        .flatMap((each) => (0,compare_judgements/* about */.Cv)(each.old.name, (0,compare_judgements/* askAll */.pI)("parameter", { ...each, of: pair })));
}
function judgeDetails(pair) {
    return [
        ...(0,compare_judgements/* askAll */.pI)("member", pair),
        ...judgeTypeParameters(pair),
        ...judgeParameters(pair),
        ...annotatedParts(pair).flatMap((part) => judgeAnnotations({ ...part, of: pair })),
    ];
}
function annotatedParts(pair) {
    const [old, next] = [pair.old.member, pair.next.member];
    const accessors = ["get", "set"].flatMap((accessor) => {
        const [from, to] = [old[`${accessor}ter`], next[`${accessor}ter`]];
        return from && to ? [{ old: from, next: to, place: `the ${accessor}ter`, accessor }] : [];
    });
    return [
        { old, next, place: (0,words/* the */.C8)(pair.old) },
        { old: { attributes: old.returnAttributes }, next: { attributes: next.returnAttributes }, place: "the result" },
        ...accessors,
        ...pair.parameters.kept
            .filter(({ old, next }) => old.attributes ?? next.attributes)
            .map((each) => ({ ...each, place: `the parameter ${each.old.name}` })),
    ];
}

;// CONCATENATED MODULE: ./src/languages/dotnet/compare/override-echoes.ts

/** The change's judgements, less those that its base member's change accounts for. */
function ownJudgements({ old, next, judgements }, types) {
    const oldBase = old && overridden(old);
    const owner = oldBase?.inheritedFrom?.name;
    if (!oldBase || owner === undefined)
        return judgements;
    const isListed = types.old.library.types.has(owner);
    const isStillBase = types.next.library.bases(types.next.type).some(({ name }) => name === owner);
    if (!next)
        return isListed || !isStillBase ? [] : judgements;
    const nextBase = next.inheritedFrom ? next : overridden(next);
    if (!nextBase || !isListed || !isStillBase)
        return judgements;
    if (oldBase.member.key !== nextBase.member.key)
        return [];
    const ofBase = judgeMember({
        old: { ...types.old, member: oldBase.member },
        next: { ...types.next, member: nextBase.member },
    });
    // While the override is there, it says for itself whether it is sealed or abstract.
    const forced = ofBase
        .map(({ rule }) => rule)
        .filter((rule) => !isOverridesChoice(rule) && (next.inheritedFrom ?? !rule.slot));
    return judgements.filter(({ rule }) => !forced.includes(rule));
}
function overridden({ library, type, member, inheritedFrom }) {
    return member.override && !inheritedFrom ? library.inheritedMember(type, member) : undefined;
}
/** Parameter names, defaults and attributes are an override's own. */
function isOverridesChoice({ parameter, attribute, annotated, memberOtherwise }) {
    return [parameter, attribute, annotated, memberOtherwise].some(Boolean);
}

// EXTERNAL MODULE: ./src/languages/dotnet/compare/reach.ts
var reach = __webpack_require__(47465);
;// CONCATENATED MODULE: ./src/languages/dotnet/compare/echoes.ts
/** One edit can change several members. These steps leave one finding for it, where the edit was made. */






function withoutEchoes(types, all) {
    const [old, next] = [types.old.type, types.next.type];
    const changes = all
        .map((change) => ({ ...change, judgements: ownJudgements(change, types) }))
        .filter(({ judgements }) => judgements.length > 0);
    if (old.kind !== next.kind)
        return changes.filter(changesMoreThanKind);
    if (old.record && next.record)
        return joinRecordParameters(changes.filter((change) => !followsRequired(change)));
    return old.static ? joinExtensionAccessors(changes) : changes;
}
/** Classes and structs differ in their members' modifiers and nullability, and as records in `init`. */
function changesMoreThanKind({ old, next, judgements }) {
    return !old || !next || judgements.some(({ rule }) => rule.signature ?? rule.parameter);
}
const memberOf = (change) => (change.old ?? change.next)?.member;
/** `lead` takes on the grades of `echoes`, and keeps its words. */
function absorb(lead, echoes) {
    const first = (0,compare_judgements/* gravest */.Zk)(lead.judgements);
    if (!first)
        return lead;
    const echoed = echoes.flatMap(({ judgements }) => judgements);
    const all = { ...(0,compare_judgements/* joined */.oR)(first, echoed), message: first.message };
    return { ...lead, judgements: lead.judgements.map((each) => (each === first ? all : each)), covers: echoes };
}
function sameNames(left, right) {
    const [names, others] = [left, right].map((member) => (0,signatures/* parametersOf */.mC)(member).map(({ name }) => name));
    return String(names) === String(others);
}
function isPrimaryConstructor({ library, type, member }) {
    if (member.kind !== "constructor")
        return false;
    return !member.parameters || library.overloads(type, "Deconstruct").some((each) => sameNames(each, member));
}
/** The compiler marks the copy constructor once a member is required. */
function followsRequired({ next, judgements }) {
    return (next !== undefined && (0,reach/* isCopyConstructor */._I)(next) && judgements.every(({ subject }) => subject === member_modifiers/* setsRequiredMembers */.Er));
}
/** A positional parameter is also a property and a parameter of Deconstruct. */
function joinRecordParameters(changes) {
    const lead = changes.find(({ old, next }) => old && next && isPrimaryConstructor(old) && isPrimaryConstructor(next));
    if (!lead?.old || !lead.next)
        return changes;
    const constructors = [lead.old.member, lead.next.member];
    const isEcho = (change) => {
        const member = memberOf(change);
        if (member?.name === "Deconstruct")
            return constructors.some((each) => sameNames(each, member));
        const [from, to] = constructors.map((each) => (0,signatures/* parametersOf */.mC)(each).find(({ name }) => name === member?.name)?.type);
        const sameCourse = !change.old === !from && !change.next === !to;
        return member?.kind === "property" && from !== to && sameCourse;
    };
    const group = [lead, ...changes.filter(isEcho)];
    // What is harmless in the constructor may not be in the property, whose words then explain the grade.
    const worst = (0,compare_judgements/* gravest */.Zk)(group.flatMap(({ judgements }) => judgements));
    const speaker = group.find(({ judgements }) => worst && judgements.includes(worst)) ?? lead;
    return [
        absorb(speaker, group.filter((change) => change !== speaker)),
        ...changes.filter((change) => !group.includes(change)),
    ];
}
/** An extension property is a pair of static methods. */
function joinExtensionAccessors(changes) {
    const propertyOf = (change) => {
        const member = memberOf(change);
        if (member?.extension?.kind !== "property")
            return change;
        return [member.name.slice("get_".length), member.extension.receiver, !change.old, !change.next].join(" ");
    };
    const getterFirst = (change) => Number(memberOf(change)?.name.startsWith("set_"));
    return [...(0,collections/* groupBy */.$z)(changes, propertyOf).values()].map((accessors) => {
        const [lead, ...echoes] = accessors.sort((left, right) => getterFirst(left) - getterFirst(right));
        return absorb(lead, echoes);
    });
}

// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./src/languages/dotnet/api/ids.ts
var ids = __webpack_require__(59831);
;// CONCATENATED MODULE: ./src/languages/dotnet/compare/match-members.ts





// Weighing every overload against every other is quadratic. Past this many pairs, they must start alike.
const mostCandidates = 10_000;
/** Pairs members by signature, then with inherited members, then with the likeliest overload that is left. */
function matchMembers(types, members) {
    const [removed, added] = [new Set(members.old), new Set(members.next)];
    const changed = [];
    const pair = (old, next) => {
        if (!removed.has(old) || !added.has(next))
            return;
        removed.delete(old);
        added.delete(next);
        if (!(0,equality/* same */.F)(old, next))
            changed.push({ old: { ...types.old, member: old }, next: { ...types.next, member: next } });
    };
    const byKey = (0,collections/* groupBy */.$z)(added, ({ key }) => key);
    // IL allows overloads that differ in what a key leaves out, so those that are the same go first.
    for (const old of removed)
        byKey.get(old.key)?.forEach((next) => (0,equality/* same */.F)(old, next) && pair(old, next));
    for (const old of removed)
        byKey.get(old.key)?.forEach((next) => pair(old, next));
    for (const member of removed) {
        const next = types.next.library.inheritedMember(types.next.type, member);
        if (next && removed.delete(member))
            changed.push({ old: { ...types.old, member }, next });
    }
    for (const member of added) {
        const old = member.override && types.old.library.inheritedMember(types.old.type, member);
        if (old && added.delete(member))
            changed.push({ old, next: { ...types.next, member } });
    }
    for (const { old, next } of candidates([...removed], [...added]))
        pair(old, next);
    return { changed, added: [...added], removed: [...removed] };
}
function familyOf({ name, type, parameters }) {
    if (name !== "op_Implicit" && name !== "op_Explicit")
        return name;
    return `${parameters?.map((parameter) => (0,ids/* typeInId */.LI)(parameter.type)).join()} to ${(0,ids/* typeInId */.LI)(type)}`;
}
/** Pairs that may be one member with a changed signature, the likeliest first. */
function candidates(olds, nexts, depth = 0) {
    const keyOf = (member) => (depth === 0 ? familyOf(member) : member.parameters?.[depth - 1]?.type);
    const families = (0,collections/* groupBy */.$z)(nexts, keyOf);
    return [...(0,collections/* groupBy */.$z)(olds, keyOf)].flatMap(([key, family]) => {
        const others = families.get(key) ?? [];
        if (family.length * others.length <= mostCandidates)
            return ranked(family, others);
        return key === undefined ? [] : candidates(family, others, depth + 1);
    });
}
function ranked(olds, nexts) {
    const onlyChoice = olds.length === 1 && nexts.length === 1;
    return olds
        .flatMap((old) => nexts.map((next) => ({ old, next, ...likeness(old, next) })))
        .filter(({ old, next, shared }) => onlyChoice || shared > 0 || !old.parameters || !next.parameters)
        .sort((a, b) => b.score - a.score || (0,support_text/* compareText */.n6)(a.old.key, b.old.key) || (0,support_text/* compareText */.n6)(a.next.key, b.next.key));
}
function likeness(old, next) {
    const [olds, nexts] = [(0,signatures/* parametersOf */.mC)(old), (0,signatures/* parametersOf */.mC)(next)];
    let shared = 0;
    olds.forEach(({ name, type }, index) => {
        if (nexts.some((other) => other.name === name))
            shared += 2;
        if (nexts.some((other) => other.type === type))
            shared += 2;
        if (nexts[index]?.type === type)
            shared += 1;
    });
    const traits = [old.type === next.type, old.static === next.static, (0,signatures/* arityOf */.hh)(old) === (0,signatures/* arityOf */.hh)(next)];
    return { shared, score: 2 * shared - olds.length - nexts.length + 2 * traits.filter(Boolean).length };
}

;// CONCATENATED MODULE: ./src/languages/dotnet/compare/compare-members.ts





function compareMembers(types) {
    const { old, next } = types;
    const match = matchMembers(types, { old: comparableMembers(types, "old"), next: comparableMembers(types, "next") });
    const changes = [
        ...match.changed.map((pair) => ({ ...pair, judgements: judgeMember(pair) })),
        ...match.removed.map((member) => ({
            old: { ...old, member },
            judgements: (0,compare_judgements/* askFirst */.aK)("memberRemoved", { ...old, member, other: next }),
        })),
        ...match.added.map((member) => ({
            next: { ...next, member },
            judgements: (0,compare_judgements/* askFirst */.aK)("memberAdded", { ...next, member, other: old }),
        })),
    ];
    return withoutEchoes(types, changes);
}
/** Leaves out what no consumer can reach, and what comes or goes with a change to the type itself. */
function comparableMembers(types, which) {
    const [side, other] = which === "old" ? [types.old, types.next] : [types.next, types.old];
    const { type } = side;
    const twinOf = ({ name, key }) => other.library.overloads(other.type, name).find((each) => each.key === key);
    const followsType = (member) => {
        if (type.static !== other.type.static && (!member.static || (twinOf(member) ?? member).static !== true))
            return true;
        if (type.record !== other.type.record && comesWithRecord(side, member) && !twinOf(member))
            return true;
        // A record overrides the `Equals` of its base record.
        if (type.record && member.name === "Equals" && member.override && !twinOf(member))
            return true;
        return type.kind !== other.type.kind && member.kind === "constructor" && !member.parameters;
    };
    // Closing a class, or taking `sealed` off, is a finding on the class. A first protected constructor is not.
    const opensClass = which === "next" && !other.type.sealed && !other.type.hiddenAbstract;
    const inherited = (0,reach/* canInherit */.El)(side) && (0,reach/* canInherit */.El)(other);
    const inReach = (member) => {
        if (!(0,reach/* isProtected */.bz)(member) || !(0,reach/* isProtected */.bz)(twinOf(member) ?? member))
            return true;
        if (member.kind === "constructor")
            return (0,reach/* canDerive */.sq)(side) && ((0,reach/* canDerive */.sq)(other) || opensClass);
        return inherited;
    };
    return type.members.filter((member) => inReach(member) && !followsType(member));
}
const recordMembers = new Set(["Equals", "GetHashCode", "ToString", "op_Equality", "op_Inequality", "Deconstruct"]);
function comesWithRecord(side, member) {
    return side.type.record === true && ((0,reach/* isCopyConstructor */._I)({ ...side, member }) || recordMembers.has(member.name));
}

;// CONCATENATED MODULE: ./src/languages/dotnet/compare/match-types.ts


function matchTypes({ old, next }) {
    const changed = [];
    for (const type of old.types.values()) {
        const partner = next.types.get(type.name);
        if (partner && !(0,equality/* same */.F)(type, partner))
            changed.push({ old: [type], next: [partner] });
    }
    const [removed, added] = [treesOnlyIn(old, next), treesOnlyIn(next, old)];
    const addedByName = (0,collections/* groupBy */.$z)(added, plainName);
    const renamed = [...(0,collections/* groupBy */.$z)(removed, plainName)].flatMap(([name, olds]) => {
        const nexts = addedByName.get(name);
        return olds.length === 1 && nexts?.length === 1 ? [{ old: olds[0], next: nexts[0] }] : [];
    });
    const paired = new Set(renamed.flatMap((pair) => [pair.old, pair.next]));
    const unpaired = (tree) => !paired.has(tree);
    return { changed: [...changed, ...renamed], added: added.filter(unpaired), removed: removed.filter(unpaired) };
}
function plainName([{ name }]) {
    return name.replace(/`\d+$/, "");
}
/** Types that the other side forwards to a missing assembly are not among them: nothing is known of those. */
function treesOnlyIn(library, other) {
    const forwarded = new Set(other.api.forwarders.map(({ type }) => type).filter((name) => !other.types.has(name)));
    const isLone = ({ name }) => !other.types.has(name);
    const rootOf = (type) => library.nesting(type).findLast(isLone) ?? type;
    return [...(0,collections/* groupBy */.$z)([...library.types.values()].filter(isLone), rootOf)]
        .filter(([root]) => !forwarded.has(root.name))
        .map(([root, types]) => [root, ...types.filter((type) => type !== root)]);
}

// EXTERNAL MODULE: ./src/languages/dotnet/compare/sites.ts
var sites = __webpack_require__(54974);
;// CONCATENATED MODULE: ./src/languages/dotnet/compare/compare-types.ts








function compareTypes(libraries, findings) {
    const { removed, added, changed } = matchTypes(libraries);
    for (const tree of removed)
        reportLone("old", tree, libraries, findings);
    for (const tree of added)
        reportLone("next", tree, libraries, findings);
    for (const trees of changed)
        reportChanged(trees, libraries, findings);
}
function reportLone(side, tree, libraries, findings) {
    const lone = { library: libraries[side], type: tree[0], other: libraries[side === "old" ? "next" : "old"] };
    const outer = lone.other.types.get(lone.type.declaringType ?? "");
    // Protected nested types come and go with `sealed` on the type around them.
    const followsOuter = outer && (0,reach/* isProtected */.bz)(lone.type) && !(0,reach/* canInherit */.El)({ library: lone.other, type: outer });
    if (followsOuter || !(0,reach/* canSee */.KI)(lone))
        return;
    const lines = { old: [], next: [], [side]: tree.flatMap(listing/* typeLines */.m4) };
    const judgements = (0,compare_judgements/* askFirst */.aK)(side === "old" ? "typeRemoved" : "typeAdded", lone);
    findings.add(judgements, (judgement) => (0,sites/* typeSite */.EM)({ [side]: lone }, lone, judgement, lines));
}
function reportChanged(trees, libraries, findings) {
    const pair = {
        old: { library: libraries.old, type: trees.old[0] },
        next: { library: libraries.next, type: trees.next[0] },
    };
    if (!(0,reach/* canSee */.KI)(pair.old)) {
        // It was out of consumers' reach, so for them it is new.
        if ((0,reach/* isProtected */.bz)(pair.old.type) && !(0,reach/* isProtected */.bz)(pair.next.type))
            reportLone("next", trees.next, libraries, findings);
        return;
    }
    const replaced = (0,compare_judgements/* askFirst */.aK)("typeReplaced", pair);
    if (replaced.length === 0)
        return compareType(pair, findings);
    const lines = { old: trees.old.flatMap(listing/* typeLines */.m4), next: trees.next.flatMap(listing/* typeLines */.m4) };
    findings.add(replaced, (judgement) => (0,sites/* typeSite */.EM)(pair, pair.old, judgement, lines));
}
function compareType(pair, findings) {
    const { old, next } = pair;
    const judgements = [
        ...(0,compare_judgements/* askAll */.pI)("type", pair),
        ...judgeTypeParameters(pair),
        ...judgeAnnotations({ old: old.type, next: next.type, place: (0,words/* the */.C8)(old), of: pair }),
    ];
    findings.add(judgements, (judgement) => (0,sites/* typeSite */.EM)(pair, old, judgement, { old: (0,sites/* declarationLines */.U6)(old, next), next: (0,sites/* declarationLines */.U6)(next, old) }));
    for (const change of compareMembers(pair)) {
        const named = change.old && !change.old.inheritedFrom ? change.old : change.next;
        if (named)
            findings.add(change.judgements, (judgement) => (0,sites/* memberSite */.ew)(pair, change, named, judgement));
    }
}

// EXTERNAL MODULE: ./src/languages/dotnet/compare/findings.ts
var compare_findings = __webpack_require__(21590);
// EXTERNAL MODULE: ./src/languages/dotnet/compare/forwarders.ts
var forwarders = __webpack_require__(6899);
// EXTERNAL MODULE: ./src/languages/dotnet/api/type-ref.ts
var type_ref = __webpack_require__(45405);
;// CONCATENATED MODULE: ./src/languages/dotnet/compare/system-object.ts

const system_object_name = "System.Object";
function virtualMethod(method) {
    return { kind: "method", visibility: "public", virtual: true, key: (0,ids/* memberKey */.S7)(method), ...method };
}
/** The base that snapshots leave out, with the members that a type can override. */
const systemObject = {
    ref: system_object_name,
    key: system_object_name,
    name: system_object_name,
    arguments: [],
    definition: {
        kind: "class",
        name: system_object_name,
        namespace: "System",
        visibility: "public",
        members: [
            virtualMethod({ name: "Equals", type: "System.Boolean", parameters: [{ name: "obj", type: `${system_object_name}?` }] }),
            virtualMethod({ name: "GetHashCode", type: "System.Int32" }),
            virtualMethod({ name: "ToString", type: "System.String?" }),
        ],
    },
};

;// CONCATENATED MODULE: ./src/languages/dotnet/compare/library.ts




// Only a damaged assembly gets this far, with interfaces that extend themselves in ever longer forms.
const mostInterfaces = 500;
/** One side of a comparison, with its hierarchy. Each answer is worked out when first asked for. */
class Library {
    api;
    types;
    inherited;
    unresolved;
    subclasses;
    extensions;
    constructor(api) {
        this.api = api;
        this.types = new Map(api.types.map((type) => [type.name, type]));
        this.inherited = new Map(api.inherited.map((type) => [type.name, type]));
        this.unresolved = new Map(api.unresolved.map((entry) => [entry.type, entry]));
    }
    definition(name) {
        return this.types.get(name) ?? this.inherited.get(name);
    }
    /** The first of them whose assembly is missing. */
    missingAmong(ancestors) {
        return ancestors.map(({ name }) => this.unresolved.get(name)).find(Boolean);
    }
    /** The type and those around it, innermost first. */
    nesting(type) {
        const chain = [type];
        for (const { declaringType } of chain) {
            const outer = declaringType === undefined ? undefined : this.types.get(declaringType);
            if (outer && !chain.includes(outer))
                chain.push(outer);
        }
        return chain;
    }
    parse = (0,collections/* memoize */.Bj)(type_ref/* parseType */.Mb);
    ancestor = (0,collections/* memoize */.Bj)((ref) => {
        const { name, arguments: typeArguments } = (0,type_ref/* splitType */.Xq)(ref);
        return { ref, key: (0,signatures/* erased */.Rn)(ref), name, arguments: typeArguments, definition: this.definition(name) };
    });
    /** Nearest first, without `object`. */
    bases = (0,collections/* memoize */.Bj)((type) => {
        const chain = new Map();
        for (let ref = type.base; ref !== undefined;) {
            const base = this.ancestor(ref);
            if (chain.has(base.name) || base.name === type.name)
                break;
            chain.set(base.name, base);
            ref = base.definition?.base && (0,type_ref/* substituteType */.Fs)(base.definition.base, base.arguments);
        }
        return [...chain.values()];
    });
    /** All that the type implements or extends, by `key`. */
    interfaces = (0,collections/* memoize */.Bj)((type) => {
        const found = new Map();
        const add = (refs = []) => {
            for (const each of refs.map(this.ancestor)) {
                if (!found.has(each.key) && found.size < mostInterfaces)
                    found.set(each.key, each);
            }
        };
        add(type.interfaces);
        for (const base of this.bases(type))
            add(declaredInterfaces(base));
        for (const each of found.values())
            add(declaredInterfaces(each));
        return found;
    });
    /** The keys of all that a value of this type also is. */
    supertypes = (0,collections/* memoize */.Bj)((ref) => {
        const { definition, arguments: typeArguments } = this.ancestor(ref);
        const ancestors = definition ? [...this.bases(definition), ...this.interfaces(definition).values()] : [];
        return new Set(ancestors.map(({ key }) => (0,signatures/* erased */.Rn)((0,type_ref/* substituteType */.Fs)(key, typeArguments))));
    });
    /** The type's subclasses in this library, at any depth. */
    descendants = (0,collections/* memoize */.Bj)((type) => {
        this.subclasses ??= (0,collections/* groupBy */.$z)(this.api.types, ({ base }) => base && this.ancestor(base).name);
        const family = new Set([type]);
        for (const { name } of family)
            this.subclasses.get(name)?.forEach((subclass) => family.add(subclass));
        return [...family].slice(1);
    });
    membersByName = (0,collections/* memoize */.Bj)((type) => (0,collections/* groupBy */.$z)(type.members, ({ name }) => name));
    overloads(type, name) {
        return this.membersByName(type).get(name) ?? [];
    }
    extensionMethods(name) {
        this.extensions ??= (0,collections/* groupBy */.$z)(this.api.types
            .filter((type) => type.static)
            .flatMap((type) => type.members.filter(isExtensionMethod).map((member) => ({ library: this, type, member }))), ({ member }) => member.name);
        return this.extensions.get(name) ?? [];
    }
    /** The ancestor's member that has this signature. */
    memberOf(ancestor, { name, key }) {
        if (!ancestor.definition)
            return undefined;
        return this.overloads(ancestor.definition, name)
            .map((member) => (0,signatures/* instantiate */.Fl)(member, ancestor.arguments))
            .find((member) => member.key === key);
    }
    /** The member with this signature that the type gets from its nearest base class. */
    inheritedMember(type, like) {
        if (like.kind === "constructor" || type.kind === "interface")
            return undefined;
        for (const base of [...this.bases(type), systemObject]) {
            const member = base.definition === type ? undefined : this.memberOf(base, like);
            if (member)
                return { library: this, type, member, inheritedFrom: base.definition };
        }
        return undefined;
    }
}
const isExtensionMethod = ({ parameters }) => parameters?.[0]?.this;
function declaredInterfaces({ definition, arguments: typeArguments }) {
    return definition?.interfaces?.map((ref) => (0,type_ref/* substituteType */.Fs)(ref, typeArguments));
}

;// CONCATENATED MODULE: ./src/languages/dotnet/compare/index.ts







function compare(old, next) {
    const findings = new compare_findings/* Findings */.F();
    const apis = { old: old.api, next: next.api };
    const ofAssembly = [...(0,compare_judgements/* askAll */.pI)("assembly", apis), ...judgeAnnotations({ ...apis, place: "the assembly" })];
    findings.add(ofAssembly, (judgement) => (0,sites/* assemblySite */.os)(apis, judgement));
    const libraries = { old: new Library(old.api), next: new Library(next.api) };
    (0,forwarders/* compareForwarders */.l)(libraries, findings);
    compareTypes(libraries, findings);
    return findings.differences();
}


/***/ }),

/***/ 63784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ about),
/* harmony export */   Zk: () => (/* binding */ gravest),
/* harmony export */   aK: () => (/* binding */ askFirst),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   pI: () => (/* binding */ askAll)
/* harmony export */ });
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60249);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58658);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25357);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66094);
/** Asks the rules, and joins their answers. */




const none = [];
const rulesFor = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((name) => _rules_index_js__WEBPACK_IMPORTED_MODULE_0__/* .rules */ .a.filter((rule) => rule[name]));
function answer(rule, name, subject) {
    const checks = rule;
    const verdicts = checks[name]?.(subject);
    if (!verdicts)
        return none;
    return (Array.isArray(verdicts) ? verdicts : [verdicts]).map((verdict) => ({
        ...verdict,
        rule,
        severity: verdict.severity ?? rule.severity,
        breaks: verdict.breaks ?? rule.breaks,
    }));
}
function askAll(name, subject) {
    const judgements = [];
    for (const rule of rulesFor(name))
        judgements.push(...answer(rule, name, subject));
    return judgements;
}
function askFirst(name, subject) {
    for (const rule of rulesFor(name)) {
        const judgements = answer(rule, name, subject);
        if (judgements.length > 0)
            return judgements;
    }
    return [];
}
function about(subject, judgements) {
    return judgements.map((judgement) => ({ subject, ...judgement }));
}
function gravest(judgements) {
    const rank = ({ severity }) => _model_change_js__WEBPACK_IMPORTED_MODULE_2__/* .severities */ .g.indexOf(severity);
    return judgements.toSorted((left, right) => rank(left) - rank(right))[0];
}
/** One judgement under the rule of `lead`, as grave as the gravest and breaking all that those as grave break. */
function joined(lead, others) {
    const { severity } = gravest([lead, ...others]) ?? lead;
    const told = [lead, ...others.filter((other) => other.severity === severity)];
    const breaks = (kind) => told.some((each) => each.breaks.includes(kind));
    return {
        ...lead,
        severity,
        message: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(told.map(({ message }) => message)).join("; "),
        breaks: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .breaking */ .q4)({ source: breaks("source"), binary: breaks("binary"), behavior: breaks("behavior") }),
        missing: told.find(({ missing }) => missing)?.missing,
    };
}
/** A symbol has one finding for each rule and subject. */
function distinct(judgements) {
    if (judgements.length < 2)
        return judgements;
    const groups = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(judgements, ({ rule, subject }) => `${rule.id} ${subject}`);
    return [...groups.values()].map(([first, ...others]) => joined(first, others));
}


/***/ }),

/***/ 47465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ canInherit),
/* harmony export */   KI: () => (/* binding */ canSee),
/* harmony export */   NS: () => (/* binding */ constructorsOf),
/* harmony export */   P7: () => (/* binding */ hasAttribute),
/* harmony export */   PW: () => (/* binding */ isReshaped),
/* harmony export */   Uu: () => (/* binding */ canConstruct),
/* harmony export */   _I: () => (/* binding */ isCopyConstructor),
/* harmony export */   bz: () => (/* binding */ isProtected),
/* harmony export */   eo: () => (/* binding */ mustOverride),
/* harmony export */   h5: () => (/* binding */ isExperimental),
/* harmony export */   pC: () => (/* binding */ canOverride),
/* harmony export */   sq: () => (/* binding */ canDerive)
/* harmony export */ });
/* harmony import */ var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44819);

function hasAttribute({ attributes }, name) {
    return attributes?.some(({ type }) => type === name) ?? false;
}
function isProtected({ visibility }) {
    return visibility === "protected" || visibility === "protected internal";
}
function constructorsOf({ library, type }) {
    return library.overloads(type, ".ctor");
}
function isCopyConstructor({ library, type, member }) {
    const [only, ...more] = member.kind === "constructor" ? (member.parameters ?? []) : [];
    return only !== undefined && more.length === 0 && library.ancestor(only.type).name === type.name;
}
function canConstruct(side) {
    return !side.type.abstract && constructorsOf(side).some((constructor) => !isProtected(constructor));
}
/** Whether a consumer can write a class that derives from this very type, or implements it. */
function canDerive(side) {
    const { type } = side;
    if (type.hiddenAbstract || hasAttribute(type, "System.Runtime.CompilerServices.IsClosedTypeAttribute"))
        return false;
    if (type.kind === "interface")
        return true;
    return type.kind === "class" && !type.sealed && !type.static && constructorsOf(side).length > 0;
}
const knownOpenSubclasses = new WeakMap();
/** Those at any depth that consumers can derive from. */
function openSubclasses({ library, type }) {
    if (type.kind !== "class" || type.sealed)
        return [];
    const all = library.descendants(type);
    const open = knownOpenSubclasses.get(all) ?? all.filter((each) => canDerive({ library, type: each }));
    knownOpenSubclasses.set(all, open);
    return open;
}
/** As `canDerive`, but a subclass in the library may be the way in. */
function canInherit(side) {
    return canDerive(side) || openSubclasses(side).length > 0;
}
/** False for a protected nested type that no consumer's class inherits, and for all inside it. */
function canSee({ library, type }) {
    const nesting = library.nesting(type);
    return nesting.every((inner, index) => {
        const outer = nesting[index + 1];
        return !outer || !isProtected(inner) || canInherit({ library, type: outer });
    });
}
/** Tests the member as each type has it that consumers can derive from: its own, or a subclass that overrides it. */
function someHeir({ library, type, member }, test) {
    if (canDerive({ library, type }) && test(member, type))
        return true;
    return openSubclasses({ library, type }).some((heir) => {
        const base = library.bases(heir).find(({ name }) => name === type.name);
        const like = (0,_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .instantiate */ .Fl)(member, base?.arguments ?? []);
        const own = library.overloads(heir, like.name).find(({ key }) => key === like.key);
        return test(own ?? library.inheritedMember(heir, like)?.member ?? like, heir);
    });
}
/** Whether consumers may have written a body to this signature: an override, an implementation or a lambda. */
function canOverride(side) {
    if (side.type.kind === "delegate")
        return true;
    return side.member.virtual === true && someHeir(side, ({ virtual }) => virtual === true);
}
/** Whether types that consumers wrote against `old` would have to give this member a body. */
function mustOverride(side, old) {
    const isNewBurden = ({ abstract, name, key }, heir) => {
        const type = old.library.types.get(heir.name);
        if (!abstract || !type || !canDerive({ library: old.library, type }))
            return false;
        // A subclass may have asked for the member already, before it moved up.
        return heir === side.type || !old.library.overloads(type, name).some((each) => each.key === key && each.abstract);
    };
    return side.member.abstract === true && someHeir(side, isNewBurden);
}
/** The type changed in a way that alters its members' modifiers too, so that those need no finding of their own. */
function isReshaped({ old, next }) {
    const traits = ["kind", "static", "abstract", "sealed", "record", "readonly"];
    return traits.some((trait) => old.type[trait] !== next.type[trait]);
}
function isExperimental({ library, type, member }) {
    return [library.api, ...library.nesting(type), member].some((each) => each?.experimental !== undefined);
}


/***/ }),

/***/ 44819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ instantiate),
/* harmony export */   Rn: () => (/* binding */ erased),
/* harmony export */   hh: () => (/* binding */ arityOf),
/* harmony export */   jw: () => (/* binding */ requiredCount),
/* harmony export */   mC: () => (/* binding */ parametersOf),
/* harmony export */   n6: () => (/* binding */ sameType),
/* harmony export */   t: () => (/* binding */ startAlike)
/* harmony export */ });
/* harmony import */ var _api_ids_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59831);
/* harmony import */ var _api_type_ref_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45405);


/** `eraseType`, without parsing where nullability is all there is to erase. */
function erased(type) {
    return /[\\:]|dynamic/.test(type) ? (0,_api_type_ref_js__WEBPACK_IMPORTED_MODULE_1__/* .eraseType */ .n$)(type) : type.replace(/[?!~]/g, "");
}
/** Whether the runtime sees one type in the two. */
function sameType(left, right) {
    return left === right || erased(left) === erased(right);
}
function parametersOf(member) {
    return member.parameters ?? [];
}
function arityOf({ typeParameters }) {
    return typeParameters?.length ?? 0;
}
/** The fewest arguments that a call can give. */
function requiredCount(member) {
    return parametersOf(member).findLastIndex(({ optional, params }) => !optional && !params) + 1;
}
/** Whether the first `count` parameters take the same arguments. */
function startAlike(left, right, count) {
    const others = parametersOf(right);
    if (others.length < count || parametersOf(left).length < count)
        return false;
    return parametersOf(left).every((parameter, index) => {
        const other = others[index];
        return (index >= count || (other !== undefined && other.ref === parameter.ref && sameType(other.type, parameter.type)));
    });
}
/** The member as a subtype sees it that gives its type these arguments. */
function instantiate(member, typeArguments) {
    if (typeArguments.length === 0)
        return member;
    const substitute = (type) => (0,_api_type_ref_js__WEBPACK_IMPORTED_MODULE_1__/* .substituteType */ .Fs)(type, typeArguments);
    const instance = {
        ...member,
        type: substitute(member.type),
        parameters: member.parameters?.map((parameter) => ({ ...parameter, type: substitute(parameter.type) })),
        typeParameters: member.typeParameters?.map((each) => ({ ...each, types: each.types?.map(substitute) })),
    };
    return { ...instance, key: (0,_api_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .memberKey */ .S7)(instance) };
}


/***/ }),

/***/ 54974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EM: () => (/* binding */ typeSite),
/* harmony export */   Gt: () => (/* binding */ forwarderSite),
/* harmony export */   U6: () => (/* binding */ declarationLines),
/* harmony export */   ew: () => (/* binding */ memberSite),
/* harmony export */   os: () => (/* binding */ assemblySite)
/* harmony export */ });
/* harmony import */ var _api_ids_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59831);
/* harmony import */ var _listing_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29520);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47465);



function kindOf({ old, next }) {
    if (!old)
        return "added";
    return next ? "changed" : "removed";
}
/** The shortest text that tells the two apart, with attributes where they are what changed. */
function beforeAndAfter({ old, next }, { rule }, show) {
    const attributes = rule.attribute ?? rule.annotated;
    const details = [...(attributes ? [] : [{}]), { attributes: true }, { attributes: true, exact: true }];
    let [before, after] = [];
    for (const detail of details) {
        [before, after] = [old && show(old, detail), next && show(next, detail)];
        if (before !== after)
            break;
    }
    return { kind: kindOf({ old, next }), before, after };
}
function differingLines({ old, next }) {
    const only = (lines, others) => lines.filter((line) => !others.includes(line)).join("\n") || undefined;
    return { before: only(old, next), after: only(next, old) };
}
function assemblySite(apis, { rule }) {
    const { name } = apis.old.assembly;
    const linesOf = (api) => [_listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .assemblyLine */ .n8(api), ..._listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .assemblyAttributeLines */ .eN(api)];
    const [old, next] = [linesOf(apis.old), linesOf(apis.next)];
    // Listings hold no version, so the identity is shown in full.
    const identity = (api) => [
        [_listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .assemblyLine */ .n8(api), ...(api.assembly.version ? [`Version=${api.assembly.version}`] : [])].join(", "),
    ];
    const shown = rule.assembly ? { old: identity(apis.old), next: identity(apis.next) } : { old, next };
    return {
        kind: "changed",
        scope: "",
        symbol: name,
        id: name,
        ...differingLines(shown),
        oldLines: old,
        newLines: next,
    };
}
/** `lines` holds what the finding covers on each side. */
function typeSite(pair, named, judgement, lines) {
    const shown = beforeAndAfter(pair, judgement, ({ type }, detail) => _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .typeSignature */ .nd(type, detail));
    return {
        ...shown,
        ...(shown.before === shown.after && differingLines(lines)),
        scope: named.type.namespace,
        symbol: _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .symbolName */ .MS(named.type),
        id: (0,_api_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .typeId */ .W8)(named.type.name),
        location: (pair.next ?? named).type.location,
        oldLines: lines.old,
        newLines: lines.next,
        experimental: (0,_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .isExperimental */ .h5)(named),
    };
}
/** The type's own line, and those of members that only a finding on the type speaks for. */
function declarationLines(side, other) {
    const { type } = side;
    const constructors = (0,_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .canDerive */ .sq)(side) && !(0,_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .canDerive */ .sq)(other) ? (0,_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .constructorsOf */ .NS)(side).filter(_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .isProtected */ .bz) : [];
    const members = [...constructors, ...(type.explicitMembers ?? [])];
    return [_listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .typeLine */ .l7(type), ...members.map((member) => _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .memberLine */ .jR(type, member))];
}
function memberSite(types, change, named, judgement) {
    const declared = (side) => (side && !side.inheritedFrom ? [side] : []);
    const lines = (side) => [change, ...(change.covers ?? [])]
        .flatMap((each) => declared(each[side]))
        .map(({ type, member }) => _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .memberLine */ .jR(type, member));
    const [[old], [next]] = [declared(change.old), declared(change.next)];
    // A member that moved is shown where it now is. An override that went is only gone.
    const shown = { old, next: next ?? (old?.member.override ? undefined : change.next) };
    const { type, member } = named;
    const isDelegate = type.kind === "delegate";
    return {
        ...beforeAndAfter(shown, judgement, showMember),
        scope: type.namespace,
        symbol: _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .symbolName */ .MS(type, isDelegate ? undefined : member),
        id: (0,_api_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .memberId */ .IK)(type, member),
        location: shown.next ? next?.member.location : member.location,
        oldLines: lines("old"),
        newLines: lines("next"),
        // A new member is a burden on consumers of a stable type, whatever it is marked.
        experimental: (0,_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .isExperimental */ .h5)(change.old ?? types.old),
    };
}
function showMember({ type, member, inheritedFrom }, detail) {
    const text = _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .memberSignature */ .Tm(type, member, detail);
    return inheritedFrom ? `${text} // inherited from ${_listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .symbolName */ .MS(inheritedFrom)}` : text;
}
function forwarderSite(name, { old, next }) {
    const topOf = (home) => home?.types.find((type) => type.name === name);
    const [oldType, nextType] = [topOf(old), topOf(next)];
    const text = (home, type) => home?.forwarder ? _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .forwarderLine */ .nO(home.forwarder) : type && _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .typeSignature */ .nd(type);
    // Members that could be compared have findings of their own.
    const lines = (home) => [
        ...(home?.forwarder ? [_listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .forwarderLine */ .nO(home.forwarder)] : []),
        ...(oldType && nextType ? [] : (home?.types.flatMap(_listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .typeLines */ .m4) ?? [])),
    ];
    const type = oldType ?? nextType;
    const dot = name.lastIndexOf(".");
    return {
        kind: kindOf({ old, next }),
        scope: name.slice(0, Math.max(dot, 0)),
        symbol: type ? _listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .symbolName */ .MS(type) : name.slice(dot + 1),
        id: (0,_api_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .typeId */ .W8)(name),
        before: text(old, oldType),
        after: text(next, nextType),
        oldLines: lines(old),
        newLines: lines(next),
    };
}


/***/ }),

/***/ 25429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ ownTypeParameters)
/* harmony export */ });
/* harmony import */ var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44819);

/** Paired by position, and without those that a nested type repeats from the types around it. */
function ownTypeParameters({ old, next }) {
    const [olds, nexts] = [declaredBy(old), declaredBy(next)];
    if (olds.length !== nexts.length)
        return [];
    return olds.map((parameter, index) => ({ old: parameter, next: nexts[index] ?? parameter }));
}
function declaredBy(side) {
    if ("member" in side)
        return side.member.typeParameters ?? [];
    const [, outer] = side.library.nesting(side.type);
    return side.type.typeParameters?.slice(outer ? (0,_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .arityOf */ .hh)(outer) : 0) ?? [];
}


/***/ }),

/***/ 13803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g7: () => (/* binding */ projectFile),
/* harmony export */   k8: () => (/* binding */ isAssemblyName),
/* harmony export */   nR: () => (/* binding */ packageFile)
/* harmony export */ });
const projectFile = /\.(cs|fs|vb)proj$/i;
const packageFile = /\.nupkg$/i;
/** Satellite assemblies hold only translations. */
function isAssemblyName(path) {
    return /\.(dll|exe|winmd)$/i.test(path) && !/\.resources\.dll$/i.test(path);
}


/***/ }),

/***/ 19526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dotnet: () => (/* binding */ dotnet)
/* harmony export */ });
/* harmony import */ var _compare_forwarders_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6899);
/* harmony import */ var _compare_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4217);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77141);
/* harmony import */ var _listing_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29520);
/* harmony import */ var _packages_frameworks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98213);
/* harmony import */ var _packages_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54229);
/* harmony import */ var _peers_apicheck_level_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56375);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25357);








const dotnet = {
    rules: [..._rules_index_js__WEBPACK_IMPORTED_MODULE_7__/* .rules */ .a, ..._packages_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .packageRules */ .SV],
    snapshotInput: _inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .snapshotInput */ .P,
    compare: (old, next) => (0,_compare_index_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .U)(...(0,_peers_apicheck_level_js__WEBPACK_IMPORTED_MODULE_6__/* .levelWithBaseline */ .i)(old, next)),
    list: ({ api }) => (0,_listing_index_js__WEBPACK_IMPORTED_MODULE_3__/* .listApi */ .BH)(api),
    uncheckedIn: ({ api }) => (0,_compare_forwarders_js__WEBPACK_IMPORTED_MODULE_0__/* .unreadForwarders */ .j)(api),
    servingTarget: _packages_frameworks_js__WEBPACK_IMPORTED_MODULE_4__/* .servingTarget */ .IY,
    isVagueTarget: _packages_frameworks_js__WEBPACK_IMPORTED_MODULE_4__/* .isVagueTarget */ .s6,
    findProjects: async (tree, named) => (await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(8223)]).then(__webpack_require__.bind(__webpack_require__, 48223))).findProjects(tree, named),
    toolchain: async (folder) => (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(742)]).then(__webpack_require__.bind(__webpack_require__, 10742))).toolchain(folder),
    snapshotProjects: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(6602)]).then(__webpack_require__.bind(__webpack_require__, 96602))).snapshotProjects(...args),
    locate: async (...args) => (await __webpack_require__.e(/* import() */ 7410).then(__webpack_require__.bind(__webpack_require__, 47410))).locate(...args),
    compareTargets: async (...args) => (await __webpack_require__.e(/* import() */ 3314).then(__webpack_require__.bind(__webpack_require__, 33314))).compareTargets(...args),
    validatePackage: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(6780), __webpack_require__.e(1306), __webpack_require__.e(1761), __webpack_require__.e(9027)]).then(__webpack_require__.bind(__webpack_require__, 49027))).validatePackage(...args),
    acknowledgeByPeers: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(2164), __webpack_require__.e(3634), __webpack_require__.e(4488), __webpack_require__.e(9869)]).then(__webpack_require__.bind(__webpack_require__, 29869))).acknowledgeByPeers(...args),
};


/***/ }),

/***/ 77141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ snapshotInput)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88020);
/* harmony import */ var _assembly_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87020);
/* harmony import */ var _file_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13803);
/* harmony import */ var _snapshots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98663);







async function snapshotInput(input, context) {
    if (input.startsWith("nuget:"))
        return snapshotPackage(input, context);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(context.cwd, input);
    const kind = await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path);
    if (!kind)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .BreakwaterError */ .VP(`${input} does not exist. Check the path.`);
    if (kind === "folder")
        return snapshotFolder(path, context);
    if (_file_names_js__WEBPACK_IMPORTED_MODULE_6__/* .projectFile */ .g7.test(path))
        return (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(6602)]).then(__webpack_require__.bind(__webpack_require__, 96602))).snapshotProjectFile(path, context);
    if (_file_names_js__WEBPACK_IMPORTED_MODULE_6__/* .packageFile */ .nR.test(path))
        return snapshotPackage(path, context);
    if (/\.json$/i.test(path))
        return [await (await Promise.all(/* import() */[__webpack_require__.e(2164), __webpack_require__.e(3634), __webpack_require__.e(4488), __webpack_require__.e(1638)]).then(__webpack_require__.bind(__webpack_require__, 91638))).snapshotBaseline(path, context.surface)];
    const { api, target } = (0,_assembly_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readAssembly */ .Z)(path, looseOptions((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), context));
    return [(0,_snapshots_js__WEBPACK_IMPORTED_MODULE_4__/* .snapshotOf */ .eY)(api, target)];
}
/** A loose assembly's sources are named from where the user stands, or else from the nearest folder that holds both. */
function looseOptions(folder, { surface, cwd }) {
    const roots = [cwd];
    for (let above = folder; above !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(above); above = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(above))
        roots.push(above);
    return { surface, locations: { root: roots } };
}
async function snapshotPackage(input, context) {
    return (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(6780), __webpack_require__.e(1306), __webpack_require__.e(1761), __webpack_require__.e(416)]).then(__webpack_require__.bind(__webpack_require__, 90416))).snapshotPackage(input, context);
}
/** A folder stands for its project, else for its assemblies, else for its package. */
async function snapshotFolder(folder, context) {
    const files = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder)).sort().map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    const projects = files.filter((file) => _file_names_js__WEBPACK_IMPORTED_MODULE_6__/* .projectFile */ .g7.test(file));
    const assemblies = projects.length > 0 ? [] : (0,_snapshots_js__WEBPACK_IMPORTED_MODULE_4__/* .snapshotFiles */ .Oq)(files, looseOptions(folder, context));
    if (assemblies.length > 0)
        return assemblies;
    const [only, ...others] = projects.length > 0 ? projects : files.filter((file) => _file_names_js__WEBPACK_IMPORTED_MODULE_6__/* .packageFile */ .nR.test(file));
    if (!only)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .BreakwaterError */ .VP(`${folder} holds no .NET project, assembly or package. Give a folder that does.`);
    if (others.length > 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .BreakwaterError */ .VP(`${folder} holds several projects or packages. Give one of their files.`);
    return snapshotInput(only, context);
}


/***/ }),

/***/ 29520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  eN: () => (/* binding */ assemblyAttributeLines),
  n8: () => (/* binding */ assemblyLine),
  nO: () => (/* binding */ forwarderLine),
  BH: () => (/* binding */ listApi),
  jR: () => (/* binding */ memberLine),
  Tm: () => (/* binding */ memberSignature),
  MS: () => (/* binding */ symbolName),
  l7: () => (/* binding */ typeLine),
  m4: () => (/* binding */ typeLines),
  go: () => (/* binding */ typeName),
  nd: () => (/* binding */ typeSignature)
});

// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./src/languages/dotnet/metadata/literals.ts
var literals = __webpack_require__(54912);
// EXTERNAL MODULE: ./src/languages/dotnet/api/ids.ts
var ids = __webpack_require__(59831);
// EXTERNAL MODULE: ./src/languages/dotnet/api/type-ref.ts
var type_ref = __webpack_require__(45405);
;// CONCATENATED MODULE: ./src/languages/dotnet/listing/type-text.ts


// prettier-ignore
const keywords = new Map(Object.entries({
    Void: "void", Boolean: "bool", Char: "char", SByte: "sbyte", Byte: "byte", Int16: "short", UInt16: "ushort",
    Int32: "int", UInt32: "uint", Int64: "long", UInt64: "ulong", Single: "float", Double: "double", Decimal: "decimal",
    String: "string", Object: "object", IntPtr: "nint", UIntPtr: "nuint",
}).map(([name, keyword]) => [`System.${name}`, keyword]));
const angleBrackets = { open: "<", separator: ", ", close: ">" };
const itemsBeforeRest = 7;
const hasTypeParameter = /(?:^|[<,:])`/;
/** The kinds of reference type that a text holds, as bits. */
const Seen = { oblivious: 1, annotated: 2 };
const noGenerics = { type: undefined, method: undefined };
class TypeWriter {
    style;
    /** Gathers `Seen` bits of all that is written, until the caller clears it. */
    seen = 0;
    /** A type with type parameters in it reads differently from place to place, so only its parse is kept. */
    known = new Map();
    constructor(style) {
        this.style = style;
    }
    text(type, generics) {
        const known = this.known.get(type) ?? this.learn(type);
        this.seen |= known.seen;
        return known.node ? this.node(known.node, generics) : known.text;
    }
    learn(type) {
        const node = (0,type_ref/* parseType */.Mb)(type);
        const seenBefore = this.seen;
        this.seen = 0;
        const isOpen = hasTypeParameter.test(type);
        const known = { text: isOpen ? "" : this.node(node, noGenerics), seen: this.seen, node: isOpen ? node : undefined };
        this.seen = seenBefore;
        this.known.set(type, known);
        return known;
    }
    /** An `ApiType.name`, with the texts of its type arguments. */
    name(name, typeArguments = []) {
        const shown = this.style.namespaces ? name : withoutNamespace(name);
        return (0,ids/* withTypeArguments */.xZ)(shown, typeArguments, angleBrackets);
    }
    mark(nullability) {
        if (!nullability)
            return "";
        this.seen |= nullability === "oblivious" ? Seen.oblivious : Seen.annotated;
        if (nullability === "nullable")
            return "?";
        return nullability === "oblivious" && this.style.marksOblivious ? "~" : "";
    }
    node(node, generics) {
        switch (node.kind) {
            case "named":
                return this.named(node, generics) + this.mark(node.nullability);
            case "parameter":
                return (generics[node.owner]?.[node.index]?.name ?? `T${node.index}`) + this.mark(node.nullability);
            case "array":
                return this.array(node, "", generics);
            case "pointer":
                return `${this.node(node.element, generics)}*`;
            case "ref":
                return `${node.ref} ${this.node(node.element, generics)}`;
            case "modified":
                return `${this.node(node.element, generics)} ${node.required ? "modreq" : "modopt"}(${this.name(node.modifier)})`;
            case "function": {
                const types = node.types.map((type) => this.node(type, generics));
                return `delegate*${node.convention && ` ${node.convention}`}<${types.join(", ")}>`;
            }
        }
    }
    /** C# writes the outer array's brackets first, unless a `?` on the element parts them. */
    array(array, outer, generics) {
        const { element, rank, nullability } = array;
        const brackets = `${outer}[${rank === 1 ? "*" : ",".repeat(Math.max(rank - 1, 0))}]`;
        if (element.kind !== "array" || element.nullability === "nullable") {
            return this.node(element, generics) + brackets + this.mark(nullability);
        }
        if (nullability === "nullable")
            return this.array(element, brackets, generics) + this.mark(nullability);
        return this.array(element, brackets + this.mark(nullability), generics);
    }
    named(node, generics) {
        const first = node.arguments[0];
        if (!first)
            return keywords.get(node.name) ?? this.name(node.name);
        if (node.name === "System.Nullable`1")
            return `${this.node(first, generics)}?`;
        const elements = node.name.startsWith("System.ValueTuple`") ? tupleElements(node) : undefined;
        if (elements && elements.length > 1) {
            return `(${elements.map(({ type, name }) => this.node(type, generics) + (name ? ` ${name}` : "")).join(", ")})`;
        }
        const typeArguments = node.arguments.map((argument) => this.node(argument, generics));
        return this.name(node.name, typeArguments);
    }
}
/** None where the type is no tuple. */
function tupleElements(node) {
    if (node.kind !== "named" || !node.name.startsWith("System.ValueTuple`"))
        return [];
    const elements = node.arguments.map((type, index) => ({ type, name: node.elementNames?.[index] }));
    const rest = node.arguments[itemsBeforeRest];
    if (!rest)
        return elements;
    const more = tupleElements(rest);
    return more.length > 0 ? [...elements.slice(0, itemsBeforeRest), ...more] : [];
}
function withoutNamespace(name) {
    const nesting = name.indexOf("+");
    return name.slice(name.lastIndexOf(".", nesting < 0 ? name.length : nesting) + 1);
}

;// CONCATENATED MODULE: ./src/languages/dotnet/listing/attributes.ts


/** Every attribute in its brackets, each followed by a space. */
function annotationsText(types, { attributes, obsolete, experimental }) {
    let text = obsolete ? `[${obsoleteText(obsolete)}] ` : "";
    if (experimental)
        text += `[Experimental(${(0,literals/* quoted */.TL)(experimental)})] `;
    return attributes ? text + attributesText(types, attributes) : text;
}
function attributesText(types, attributes, target = "") {
    return attributes.map((attribute) => `[${target}${attributeText(types, attribute)}] `).join("");
}
/** The framework's attributes go by their simple names, which everyone knows. */
function attributeText(types, { type, arguments: values }) {
    const name = type.endsWith(">")
        ? types.text(type, noGenerics)
        : types.name(type.replace(/^(System|Microsoft\.(FSharp|VisualBasic))\.(\w+\.)*/, ""));
    return name.replace(/(?<=\w)Attribute(?=<|$)/, "") + (values ? `(${values.join(", ")})` : "");
}
function obsoleteText({ message, error, diagnosticId }) {
    const values = message === undefined ? (error ? ["null"] : []) : [(0,literals/* quoted */.TL)(message)];
    if (error)
        values.push("true");
    if (diagnosticId)
        values.push(`DiagnosticId = ${(0,literals/* quoted */.TL)(diagnosticId)}`);
    return values.length > 0 ? `Obsolete(${values.join(", ")})` : "Obsolete";
}

// EXTERNAL MODULE: ./src/languages/dotnet/api/layout.ts
var layout = __webpack_require__(99363);
// EXTERNAL MODULE: ./src/languages/dotnet/listing/names.ts
var names = __webpack_require__(27565);
;// CONCATENATED MODULE: ./src/languages/dotnet/listing/declarations.ts




const fixedBuffer = "System.Runtime.CompilerServices.FixedBufferAttribute";
const nullableStruct = "System.Nullable`1<";
const classConstraints = { class: "not-null", "class?": "nullable", "class~": "oblivious" };
const builtInValue = /^System\.(Boolean|Char|S?Byte|U?Int(16|32|64|Ptr)|Single|Double|Decimal|DateTime)$/;
class DeclarationWriter {
    style;
    types;
    /** A type's members are written one after another. */
    lastOwner;
    constructor(style) {
        this.style = style;
        this.types = new TypeWriter(style);
    }
    declaration(type, member) {
        return member && type.kind !== "delegate" ? this.member(type, member) : this.type(type);
    }
    type(type) {
        const generics = { type: type.typeParameters, method: undefined };
        const invoke = type.kind === "delegate" ? type.members[0] : undefined;
        let text = this.annotations(type) + (invoke ? this.attributes(invoke.returnAttributes, "return: ") : "");
        text += `${type.visibility} ${typeKeywords(type)} `;
        if (invoke)
            text += `${this.result(invoke, generics)} `;
        const parameters = type.typeParameters?.map((parameter) => this.typeParameter(parameter));
        const fullName = this.types.name(type.name, parameters);
        text += this.style.standalone ? fullName : fullName.slice(fullName.lastIndexOf(`.${(0,names/* simpleName */.ct)(type)}`) + 1);
        if (invoke)
            text += `(${this.parameters(invoke, generics)})`;
        const supertypes = [
            type.base,
            ...(type.interfaces ?? []),
            type.underlying === "System.Int32" ? "" : type.underlying,
        ];
        const supertypeTexts = supertypes.flatMap((supertype) => (supertype ? this.types.text(supertype, generics) : []));
        if (supertypeTexts.length > 0)
            text += ` : ${supertypeTexts.join(", ")}`;
        return text + this.constraints(type.typeParameters, generics) + (this.style.notes ? typeNotes(type) : "");
    }
    member(type, member) {
        const generics = { type: type.typeParameters, method: member.typeParameters };
        const name = this.prefix(type, member) + (0,names/* memberName */.eg)(type, member);
        if (type.kind === "enum" && member.value)
            return `${this.annotations(member)}${name} = ${member.value}`;
        const buffer = member.attributes?.find((attribute) => attribute.type === fixedBuffer);
        if (buffer)
            return this.fixedBuffer(member, name, buffer);
        let head = this.annotations(member) + this.attributes(member.returnAttributes, "return: ");
        if (member.extension)
            head += `extension(${this.types.text(member.extension.receiver, generics)}) `;
        head += memberModifiers(type, member);
        const result = this.result(member, generics);
        switch (member.kind) {
            case "constructor":
                return `${head}${name}(${this.parameters(member, generics)})`;
            case "event":
                return `${head}event ${result} ${name}`;
            case "field":
                return `${head}${result} ${name}${member.value ? ` = ${this.constant(member.value, member.type, generics)}` : ""}`;
            case "property": {
                const parameters = member.parameters ? `[${this.parameters(member, generics)}]` : "";
                const accessors = this.accessor(member, member.getter, "get") + this.accessor(member, member.setter, "set");
                return `${head}${result} ${name}${parameters} { ${accessors}}`;
            }
            case "method": {
                const conversion = (0,names/* conversionKeyword */.I3)(member);
                const typeParameters = member.typeParameters?.map((parameter) => this.typeParameter(parameter)).join(", ");
                head += conversion ? `${conversion} ${name} ${result}` : `${result} ${name}`;
                if (typeParameters)
                    head += `<${typeParameters}>`;
                return `${head}(${this.parameters(member, generics)})${this.constraints(member.typeParameters, generics)}`;
            }
        }
    }
    prefix(type, member) {
        const implemented = member.implements && `${this.types.text(member.implements, { type: type.typeParameters, method: undefined })}.`;
        if (!this.style.standalone)
            return implemented ?? "";
        if (this.lastOwner?.type !== type) {
            const names = type.typeParameters?.map(({ name }) => name);
            this.lastOwner = { type, prefix: `${this.types.name(type.name, names)}.` };
        }
        return implemented ? this.lastOwner.prefix + implemented : this.lastOwner.prefix;
    }
    fixedBuffer(field, name, buffer) {
        const [element = "", length] = buffer.arguments ?? [];
        const attributes = field.attributes?.filter((attribute) => attribute !== buffer);
        const type = this.types.text(/^typeof\(([\w.]+)\)$/.exec(element)?.[1] ?? "System.Byte", noGenerics);
        return `${this.annotations({ ...field, attributes })}${field.visibility} fixed ${type} ${name}[${length}]`;
    }
    result({ ref, type, kind, readonly }, generics) {
        const text = this.types.text(type, generics);
        if (kind === "field" && readonly)
            return ref ? `readonly ${ref} ${text}` : `readonly ${text}`;
        return ref ? `${ref} ${text}` : text;
    }
    accessor(property, accessor, keyword) {
        if (!accessor)
            return "";
        const visibility = accessor.visibility === property.visibility ? "" : `${accessor.visibility} `;
        return `${this.annotations(accessor)}${visibility}${accessor.init ? "init" : keyword}; `;
    }
    parameters({ parameters, varargs }, generics) {
        const text = parameters?.map((parameter) => this.parameter(parameter, generics)).join(", ") ?? "";
        return varargs ? `${text}${text && ", "}__arglist` : text;
    }
    parameter(parameter, generics) {
        let text = this.attributes(parameter.attributes);
        if (parameter.optional && parameter.default === undefined)
            text += "[Optional] ";
        if (parameter.this)
            text += "this ";
        if (parameter.params)
            text += "params ";
        else if (parameter.scoped)
            text += "scoped ";
        if (parameter.ref)
            text += `${parameter.ref} `;
        text += this.types.text(parameter.type, generics);
        if (parameter.name)
            text += ` ${(0,names/* identifier */.Cv)(parameter.name)}`;
        if (parameter.default === undefined)
            return text;
        return `${text} = ${this.constant(parameter.default, parameter.type, generics, parameter.defaultName)}`;
    }
    constant(value, declared, generics, enumMember) {
        const type = declared.startsWith(nullableStruct) ? declared.slice(nullableStruct.length, -1) : declared;
        const isValueType = !"?!~".includes(type.charAt(type.length - 1));
        if (value === "null")
            return type === declared && (isValueType || /^`+\d+.?$/.test(type)) ? "default" : value;
        if (!isValueType || builtInValue.test(type) || !/^-?\d+$/.test(value))
            return value;
        const name = this.types.text(type, generics);
        if (!enumMember)
            return value.startsWith("-") ? `(${name})(${value})` : `(${name})${value}`;
        return `${name}.${enumMember}${this.style.notes ? ` /* ${value} */` : ""}`;
    }
    typeParameter({ attributes, variance, name }) {
        return this.attributes(attributes) + (variance ? `${variance} ${name}` : name);
    }
    constraints(parameters, generics) {
        if (!parameters)
            return "";
        let text = "";
        for (const { name, constraint, types = [], new: hasNew, allowsRefStruct } of parameters) {
            const parts = types.map((type) => this.types.text(type, generics));
            if (constraint)
                parts.unshift(this.primaryConstraint(constraint));
            if (hasNew)
                parts.push("new()");
            if (allowsRefStruct)
                parts.push("allows ref struct");
            if (parts.length > 0)
                text += ` where ${name} : ${parts.join(", ")}`;
        }
        return text;
    }
    primaryConstraint(constraint) {
        const isClass = constraint === "class" || constraint === "class?" || constraint === "class~";
        return isClass ? `class${this.types.mark(classConstraints[constraint])}` : constraint;
    }
    annotations(target) {
        return this.style.attributes ? annotationsText(this.types, target) : "";
    }
    attributes(attributes, target) {
        return attributes && this.style.attributes ? attributesText(this.types, attributes, target) : "";
    }
}
function typeKeywords(type) {
    const modifiers = ["static", "abstract", "sealed", "readonly", "ref", "record"].filter((it) => type[it]);
    return [...modifiers, ...(type.record && type.kind === "class" ? [] : [type.kind])].join(" ");
}
/** What consumers depend on, though the lines of the members do not show it. */
function typeNotes(type) {
    const { hiddenAbstract, hiddenFields, holdsReferences } = type;
    const fields = (0,layout/* fieldOrder */.B)(type);
    const notes = [];
    if (hiddenAbstract)
        notes.push("has non-public abstract members");
    if (hiddenFields)
        notes.push("has non-public fields");
    if (holdsReferences)
        notes.push("holds references");
    if (fields.length > 1)
        notes.push(`laid out as ${fields.join(", ")}`);
    return notes.length > 0 ? ` // ${notes.join(", ")}` : "";
}
/** Each is followed by a space. */
function memberModifiers(type, member) {
    let text = member.implements ? "" : `${member.visibility} `;
    if (member.value !== undefined)
        return `${text}const `;
    if (member.static)
        text += "static ";
    text += type.kind === "interface" ? interfaceInheritance(member) : classInheritance(member);
    if (member.required)
        text += "required ";
    if (member.volatile)
        text += "volatile ";
    return member.readonly && member.kind !== "field" ? `${text}readonly ` : text;
}
function classInheritance({ abstract, virtual, override }) {
    if (override)
        return abstract ? "abstract override " : virtual ? "override " : "sealed override ";
    return abstract ? "abstract " : virtual ? "virtual " : "";
}
/** An instance member without a body is the usual case, and needs no word. One with a body is `virtual`. */
function interfaceInheritance(member) {
    if (member.abstract)
        return member.static || member.implements ? "abstract " : "";
    if (member.virtual)
        return "virtual ";
    return member.static || member.implements ? "" : "sealed ";
}

;// CONCATENATED MODULE: ./src/languages/dotnet/listing/index.ts
/** The listing of an API, and the texts by which findings show its declarations. */






const shortStyle = { namespaces: false, standalone: false, attributes: false, notes: false, marksOblivious: false };
const lineStyle = { namespaces: true, standalone: true, attributes: true, notes: true, marksOblivious: false };
const printLine = printer(lineStyle);
const printShort = printer(shortStyle);
const fullTypes = new TypeWriter(lineStyle);
const shortTypes = new TypeWriter(shortStyle);
const lineBreaker = /[^ -\u2027\u202a-\uffff]/g;
const memberOrder = { constructor: 0, field: 1, property: 2, event: 3, method: 4 };
function listApi(api) {
    const lines = [assemblyLine(api), ...assemblyAttributeLines(api), ...api.forwarders.map(forwarderLine).sort()];
    const sorted = api.types.toSorted((a, b) => (0,support_text/* compareText */.n6)(a.namespace, b.namespace) || (0,support_text/* compareText */.n6)(a.name, b.name));
    for (const type of sorted)
        for (const line of typeLines(type))
            lines.push(line);
    return lines;
}
function assemblyLine({ assembly: { name, culture, publicKeyToken } }) {
    const parts = [name, culture && `Culture=${culture}`, publicKeyToken && `PublicKeyToken=${publicKeyToken}`];
    return oneLine(`assembly ${parts.filter(Boolean).join(", ")}`);
}
function assemblyAttributeLines({ attributes = [], experimental }) {
    const texts = attributes.map((attribute) => attributeText(fullTypes, attribute));
    if (experimental)
        texts.push(`Experimental(${(0,literals/* quoted */.TL)(experimental)})`);
    return texts.map((text) => oneLine(`[assembly: ${text}]`));
}
function forwarderLine({ type, assembly }) {
    const unbound = type.replace(/`(\d{1,2})$/, (_, arity) => `<${",".repeat(Math.max(Number(arity) - 1, 0))}>`);
    return oneLine(`[assembly: TypeForwardedTo(typeof(${unbound}))] // ${assembly}`);
}
function typeLine(type) {
    return printLine(type);
}
/** For a delegate's `Invoke` this is the line of the type. */
function memberLine(type, member) {
    return printLine(type, member);
}
/** The line of the type and those of its members, but not of the types in it. */
function typeLines(type) {
    const lines = [typeLine(type)];
    if (type.kind === "delegate")
        return lines;
    const members = type.explicitMembers ? [...type.members, ...type.explicitMembers] : type.members;
    for (const member of members.toSorted(compareMembers)) {
        const line = printLine(type, member);
        if (line !== lines[lines.length - 1])
            lines.push(line);
    }
    return lines;
}
function compareMembers(a, b) {
    return (memberOrder[a.kind] - memberOrder[b.kind] ||
        (0,support_text/* compareText */.n6)(a.name, b.name) ||
        (0,support_text/* compareText */.n6)(a.key, b.key) ||
        (0,support_text/* compareText */.n6)(tieBreaker(a), tieBreaker(b)));
}
/** Members of one ID differ in their result, in custom modifiers, or in the interface that they implement. */
function tieBreaker(member) {
    return [member.implements, member.type, member.parameters?.map(({ type }) => type)].join();
}
function typeSignature(type, options) {
    return signaturePrinter(options)(type);
}
function memberSignature(type, member, options) {
    return signaturePrinter(options)(type, member);
}
function signaturePrinter({ attributes = false, exact = false } = {}) {
    return attributes || exact ? printer({ ...shortStyle, attributes, namespaces: exact, notes: exact }) : printShort;
}
/** The name within the namespace, such as `Box<T>.Open`. */
function symbolName(type, member) {
    const parameters = type.typeParameters?.map(({ name }) => name);
    const owner = shortTypes.name(type.name, parameters);
    if (!member || type.kind === "delegate")
        return owner;
    const name = (0,names/* memberName */.eg)(type, member);
    if ((0,names/* conversionKeyword */.I3)(member))
        return `${owner}.${name} ${typeName(member.type, type, member)}`;
    return `${owner}.${name}${(0,names/* isIndexer */.yG)(member) ? "[]" : ""}`;
}
/** A type without namespaces, for messages. `type` and `member` name the type parameters in it. */
function typeName(ref, type, member) {
    return shortTypes.text(ref, { type: type?.typeParameters, method: member?.typeParameters });
}
/** A line that is oblivious throughout starts with `~`. In a mixed one each oblivious type ends with it. */
function printer(style) {
    const plain = new DeclarationWriter(style);
    const marking = new DeclarationWriter({ ...style, marksOblivious: true });
    return (type, member) => {
        plain.types.seen = 0;
        const text = plain.declaration(type, member);
        const { seen } = plain.types;
        if (!style.notes || !(seen & Seen.oblivious))
            return oneLine(text);
        return oneLine(seen & Seen.annotated ? marking.declaration(type, member) : `~${text}`);
    };
}
/** Metadata allows any character in a name, but a line must stay one line, and survive an editor's trimming. */
function oneLine(text) {
    const line = text.replace(lineBreaker, "\ufffd");
    return line.endsWith(" ") ? `${line.slice(0, -1)}\ufffd` : line;
}


/***/ }),

/***/ 27565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ identifier),
/* harmony export */   I3: () => (/* binding */ conversionKeyword),
/* harmony export */   ct: () => (/* binding */ simpleName),
/* harmony export */   eg: () => (/* binding */ memberName),
/* harmony export */   yG: () => (/* binding */ isIndexer)
/* harmony export */ });
/* unused harmony export operatorToken */
// prettier-ignore
const operators = new Map(Object.entries({
    Addition: "+", Subtraction: "-", Multiply: "*", Multiplication: "*", Division: "/", Modulus: "%", BitwiseAnd: "&",
    BitwiseOr: "|", ExclusiveOr: "^", LeftShift: "<<", RightShift: ">>", UnsignedRightShift: ">>>", Equality: "==",
    Inequality: "!=", LessThan: "<", GreaterThan: ">", LessThanOrEqual: "<=", GreaterThanOrEqual: ">=", UnaryPlus: "+",
    UnaryNegation: "-", LogicalNot: "!", OnesComplement: "~", Increment: "++", Decrement: "--", True: "true",
    False: "false",
}));
const conversions = new Map([
    ["op_Implicit", "implicit"],
    ["op_Explicit", "explicit"],
    ["op_CheckedExplicit", "explicit"],
]);
const reserved = new Set(`abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else
  enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock
  long namespace new null object operator out override params private protected public readonly ref return sbyte sealed
  short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using
  virtual void volatile while`.split(/\s+/));
function identifier(name) {
    return reserved.has(name) ? `@${name}` : name;
}
/** Without namespace, outer types or arity. */
function simpleName({ name, namespace, declaringType }) {
    const outer = declaringType ?? namespace;
    return name.slice(outer ? outer.length + 1 : 0).replace(/`\d+$/, "");
}
/** `implicit` or `explicit`, for a conversion. */
function conversionKeyword(member) {
    return member.operator && conversions.get(member.name);
}
/** The token after `operator` in a method's name, such as `+` or `checked +=`. Undefined for one that C# lacks. */
function operatorToken(name) {
    const [, checked, core = "", assignment] = /^op_(Checked)?(\w+?)(Assignment)?$/.exec(name) ?? [];
    const token = operators.get(core);
    if (!token)
        return undefined;
    return (checked ? "checked " : "") + token + (assignment && token !== "++" && token !== "--" ? "=" : "");
}
function isIndexer({ kind, name, parameters }) {
    return kind === "property" && name === "Item" && parameters !== undefined;
}
/** A conversion's name lacks its type. */
function memberName(type, member) {
    if (member.kind === "constructor")
        return simpleName(type);
    if (isIndexer(member))
        return "this";
    if (!member.operator)
        return identifier(member.name);
    if (conversions.has(member.name))
        return member.name === "op_CheckedExplicit" ? "operator checked" : "operator";
    const token = operatorToken(member.name);
    return token ? `operator ${token}` : member.name;
}


/***/ }),

/***/ 63427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ DamagedFileError),
/* harmony export */   N: () => (/* binding */ NotAnAssemblyError)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

/** The file is sound as far as we know, but holds no .NET assembly. */
class NotAnAssemblyError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .BreakwaterError */ .VP {
    name = "NotAnAssemblyError";
    constructor(path, cause) {
        super(`${path} is not a .NET assembly: ${cause}. Name the library that the .NET compiler wrote.`);
    }
}
class DamagedFileError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .BreakwaterError */ .VP {
    name = "DamagedFileError";
    constructor(path, cause) {
        super(`${path} is damaged: ${cause}. Build or download it again.`);
    }
}


/***/ }),

/***/ 52241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ GenericParamFlags),
/* harmony export */   BI: () => (/* binding */ ParamFlags),
/* harmony export */   Hg: () => (/* binding */ Element),
/* harmony export */   M2: () => (/* binding */ FieldFlags),
/* harmony export */   eS: () => (/* binding */ TypeFlags),
/* harmony export */   k_: () => (/* binding */ AccessorRole),
/* harmony export */   kk: () => (/* binding */ primitiveNames),
/* harmony export */   zO: () => (/* binding */ MethodFlags)
/* harmony export */ });
/** The flags and codes of ECMA-335 II.23.1 that bear on an API. */
const TypeFlags = {
    visibility: 0x7,
    layout: 0x18,
    sequentialLayout: 0x8,
    explicitLayout: 0x10,
    interface: 0x20,
    abstract: 0x80,
    sealed: 0x100,
    comImport: 0x1000,
    serializable: 0x2000,
};
const FieldFlags = {
    access: 0x7,
    static: 0x10,
    initOnly: 0x20,
    literal: 0x40,
    notSerialized: 0x80,
    runtimeSpecialName: 0x400,
};
const MethodFlags = {
    access: 0x7,
    static: 0x10,
    final: 0x20,
    virtual: 0x40,
    newSlot: 0x100,
    abstract: 0x400,
    specialName: 0x800,
};
const ParamFlags = { in: 0x1, out: 0x2, optional: 0x10, hasDefault: 0x1000 };
const GenericParamFlags = {
    covariant: 0x1,
    contravariant: 0x2,
    class: 0x4,
    struct: 0x8,
    new: 0x10,
    allowsRefStruct: 0x20,
};
const AccessorRole = { setter: 0x1, getter: 0x2, adder: 0x8, remover: 0x10 };
const Element = {
    boolean: 0x02,
    char: 0x03,
    int8: 0x04,
    int16: 0x06,
    int32: 0x08,
    uint32: 0x09,
    int64: 0x0a,
    uint64: 0x0b,
    float32: 0x0c,
    float64: 0x0d,
    string: 0x0e,
    pointer: 0x0f,
    byRef: 0x10,
    valueType: 0x11,
    class: 0x12,
    typeParameter: 0x13,
    array: 0x14,
    generic: 0x15,
    functionPointer: 0x1b,
    object: 0x1c,
    vector: 0x1d,
    methodParameter: 0x1e,
    requiredModifier: 0x1f,
    optionalModifier: 0x20,
};
/** The built-in types by their element code. */
// prettier-ignore
const primitiveNames = new Map([
    [0x01, "System.Void"], [0x02, "System.Boolean"], [0x03, "System.Char"], [0x04, "System.SByte"], [0x05, "System.Byte"],
    [0x06, "System.Int16"], [0x07, "System.UInt16"], [0x08, "System.Int32"], [0x09, "System.UInt32"],
    [0x0a, "System.Int64"], [0x0b, "System.UInt64"], [0x0c, "System.Single"], [0x0d, "System.Double"],
    [0x0e, "System.String"], [0x16, "System.TypedReference"], [0x18, "System.IntPtr"], [0x19, "System.UIntPtr"],
    [0x1c, "System.Object"],
]);


/***/ }),

/***/ 54912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ readPrimitive),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   e4: () => (/* binding */ readDecimal),
/* harmony export */   yi: () => (/* binding */ constantOf)
/* harmony export */ });
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52241);

const escapes = { "\0": "\\0", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
/** Fixed ranges, as Unicode's categories differ between versions of Node: controls, invisible marks, lone surrogates. */
const needsEscape = /["'\\]|[^ -~\u00a1-\u00ac\u00ae-\u1fff\u2010-\u2027\u2030-\u205e\u2070-\ud7ff\ue000-\ufefe\uff00-\ufffc\u{10000}-\u{10ffff}]/gu;
function quoted(text, quote = '"') {
    const escaped = text.replace(needsEscape, (character) => {
        if (character === "\\" || character === quote)
            return `\\${character}`;
        if (character === '"' || character === "'")
            return character;
        return escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    });
    return quote + escaped + quote;
}
/** The value that the Constant table gives a field or parameter, named by its HasConstant index. */
function constantOf(metadata, owner) {
    const { Constant } = metadata.tables;
    const row = Constant.owner.find(owner);
    if (row === 0)
        return undefined;
    const code = Constant.type.at(row) & 0xff;
    const cursor = metadata.blob(Constant.value.at(row));
    if (code === _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.class)
        return "null";
    return code === _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.string ? quoted(cursor.text(undefined, "utf16le")) : readPrimitive(cursor, code);
}
function readPrimitive(cursor, code) {
    if (code === _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.boolean)
        return String(cursor.byte() !== 0);
    if (code === _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.char)
        return quoted(String.fromCharCode(cursor.uint16()), "'");
    if (code === _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.float32)
        return floatLiteral(shortestFloat32(cursor.float32()), "float");
    if (code === _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.float64)
        return floatLiteral(cursor.float64(), "double");
    if (code < _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.int8 || code > _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.uint64)
        cursor.fail(`a constant has the unknown type code ${code}`);
    // The integer codes come in pairs, signed and unsigned, of doubling size.
    return cursor.integer(1 << ((code - _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg.int8) >> 1), code % 2 === 0);
}
function shortestFloat32(value) {
    for (let digits = 1; digits <= 9 && value !== 0; digits++) {
        const short = Number(value.toPrecision(digits));
        if (Math.fround(short) === value)
            return short;
    }
    return value;
}
function floatLiteral(value, type) {
    if (Number.isNaN(value))
        return `${type}.NaN`;
    if (!Number.isFinite(value))
        return `${type}.${value > 0 ? "Positive" : "Negative"}Infinity`;
    return Object.is(value, -0) ? "-0.0" : String(value);
}
/** Reads the arguments of `DecimalConstantAttribute`. */
function readDecimal(cursor) {
    const scale = cursor.byte();
    const sign = cursor.byte() === 0 ? "" : "-";
    let units = 0n;
    for (let part = 0; part < 3; part++)
        units = (units << 32n) | BigInt(cursor.uint32());
    const digits = String(units).padStart(scale + 1, "0");
    return sign + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}


/***/ }),

/***/ 98213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $o: () => (/* binding */ monikerOf),
/* harmony export */   AH: () => (/* binding */ compatiblePairs),
/* harmony export */   Dy: () => (/* binding */ nearestFramework),
/* harmony export */   IY: () => (/* binding */ servingTarget),
/* harmony export */   kB: () => (/* binding */ parseFramework),
/* harmony export */   s6: () => (/* binding */ isVagueTarget),
/* harmony export */   sh: () => (/* binding */ canUse)
/* harmony export */ });
const core = ".NETCoreApp";
const classic = ".NETFramework";
const standard = ".NETStandard";
const portable = ".NETPortable";
const families = new Map([
    ["net", classic],
    ["netcoreapp", core],
    ["netstandard", standard],
    ["portable", portable],
    ["uap", "UAP"],
    ["win", "Windows"],
    ["wpa", "WindowsPhoneApp"],
    ["wp", "WindowsPhone"],
    ["sl", "Silverlight"],
    ["netcore", ".NETCore"],
    ["tizen", "Tizen"],
    ["monoandroid", "MonoAndroid"],
    ["monotouch", "MonoTouch"],
    ["xamarinios", "Xamarin.iOS"],
    ["xamarinmac", "Xamarin.Mac"],
    ["xamarintvos", "Xamarin.TVOS"],
    ["xamarinwatchos", "Xamarin.WatchOS"],
    ["any", "Any"],
]);
/** From which of its versions a family implements which .NET Standard, highest first. */
const standards = [
    [/^\.NETCoreApp$/, "3.0", "2.1"],
    [/^\.NETCoreApp$/, "2.0", "2.0"],
    [/^\.NETCoreApp$/, "1.0", "1.6"],
    [/^\.NETFramework$/, "4.6.1", "2.0"],
    [/^\.NETFramework$/, "4.6", "1.3"],
    [/^\.NETFramework$/, "4.5.1", "1.2"],
    [/^\.NETFramework$/, "4.5", "1.1"],
    [/^UAP$/, "10.0.15064", "2.0"],
    [/^UAP$/, "0.0", "1.4"],
    [/^Tizen$/, "6.0", "2.1"],
    [/^Tizen$/, "4.0", "2.0"],
    [/^Tizen$/, "3.0", "1.6"],
    [/^(Mono|Xamarin)/, "0.0", "2.1"],
    [/^Windows(PhoneApp)?$/, "8.1", "1.2"],
    [/^Windows$/, "0.0", "1.1"],
    [/^WindowsPhone$/, "8.0", "1.0"],
];
/** The older families whose assets a platform or a family also takes, nearest last. */
const predecessors = new Map([
    ["android", ["MonoAndroid"]],
    ["tizen", ["Tizen"]],
    ["UAP", ["WindowsPhoneApp", "Windows", ".NETCore"]],
]);
function parseFramework(name) {
    const [, short, digits = "", suffix] = /^([a-z][a-z.]*?)(\d[\d.]*)?(?:-(.+))?$/.exec(name.toLowerCase()) ?? [];
    const family = families.get(short?.replace(".", "") ?? "");
    if (!family)
        return undefined;
    const version = versionOf(digits);
    if (family !== classic || (version[0] ?? 0) < 5)
        return { family, version, ...(suffix && { profile: suffix }) };
    const [, platform, platformDigits = ""] = /^([a-z]+)([\d.]*)$/.exec(suffix ?? "") ?? [];
    const platformVersion = platformDigits ? platformDigits.split(".").map(Number) : [];
    return { family: core, version, ...(platform && { platform: { name: platform, version: platformVersion } }) };
}
/** Without dots, each digit is a part: `462` is 4.6.2. */
function versionOf(digits) {
    return digits.split(digits.includes(".") ? "." : "").map(Number);
}
function compareVersions(left, right) {
    for (let index = 0; index < Math.max(left.length, right.length); index++) {
        const difference = (left[index] ?? 0) - (right[index] ?? 0);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
/** The long name, such as `.NETCoreApp,Version=v8.0`. */
function monikerOf({ family, version: [major = 0, minor = 0, ...rest] }) {
    const parts = [major, minor, ...rest.slice(0, rest.findLastIndex(Boolean) + 1)];
    return `${family},Version=v${parts.join(".")}`;
}
/** How well an asset suits a consumer, higher being nearer; undefined when the consumer cannot use it. */
function nearness(consumer, asset) {
    const padded = (version) => [0, 1, 2, 3].map((index) => version[index] ?? 0);
    if (asset.family === "Any")
        return [0];
    if (asset.family === portable)
        return fitsPortable(consumer, asset) ? [1, -membersOf(asset).length] : undefined;
    if (asset.family === consumer.family) {
        if (compareVersions(asset.version, consumer.version) > 0 || !fitsPlatform(consumer, asset))
            return undefined;
        const isOutranked = predecessors.has(consumer.platform?.name ?? "") && (asset.version[0] ?? 0) < 6;
        const ownKind = Number(Boolean(asset.platform) || (Boolean(asset.profile) && asset.profile === consumer.profile));
        return [isOutranked ? 3 : 5, ...padded(asset.version), ownKind, ...padded(asset.platform?.version ?? [])];
    }
    const kinship = predecessors.get(consumer.platform?.name ?? consumer.family)?.indexOf(asset.family) ?? -1;
    if (kinship >= 0)
        return [4, kinship, ...asset.version];
    const [, , highest] = standards.find(([family, from]) => family.test(consumer.family) && compareVersions(consumer.version, versionOf(from)) >= 0) ?? [];
    const fits = asset.family === standard && highest && compareVersions(asset.version, versionOf(highest)) <= 0;
    return fits ? [2, ...asset.version] : undefined;
}
function fitsPlatform({ platform: own }, { platform: needed }) {
    if (!needed)
        return true;
    if (own?.name !== needed.name)
        return false;
    // Left open, the version is 7.0 for Windows, and for the others the newest that the workload knows.
    const version = own.version.length > 0 ? own.version : [own.name === "windows" ? 7 : Infinity];
    return compareVersions(needed.version, version) <= 0;
}
function membersOf(framework) {
    if (framework.family !== portable)
        return [framework];
    return framework.profile?.split("+").flatMap((name) => parseFramework(name) ?? []) ?? [];
}
function fitsPortable(consumer, asset) {
    return membersOf(consumer).every((own) => membersOf(asset).some((member) => nearness(own, member)));
}
/** What to take in place of a target that names no version, as an ApiCheck baseline's, or no framework at all. */
const vagueTargets = new Map([
    ["netcore", "net999.0"],
    ["netframework", "net499"],
    ["any", "net999.0"],
]);
function isVagueTarget(target) {
    return vagueTargets.has(target);
}
/** The target that stands in for one that is gone. */
function servingTarget(target, available) {
    const newest = vagueTargets.get(target);
    if (!newest || available.includes(target))
        return nearestFramework(target, available);
    return nearestFramework(newest, available) ?? available[0];
}
/** The one among `available` that NuGet gives a consumer on `target`. */
function nearestFramework(target, available) {
    const consumer = parseFramework(target);
    let best;
    for (const name of available) {
        if (name.toLowerCase() === target.toLowerCase())
            return name;
        const asset = parseFramework(name);
        const rank = consumer && asset && nearness(consumer, asset);
        if (rank && (!best || compareVersions(rank, best.rank) > 0))
            best = { name, rank };
    }
    return best?.name;
}
function canUse(consumer, asset) {
    return nearestFramework(consumer, [asset]) !== undefined;
}
/**
 * Each framework with those below it whose code it must run. What follows from two other pairs is left out, so that a
 * fault is reported once.
 */
function compatiblePairs(frameworks) {
    const isBelow = (lower, higher) => canUse(higher, lower) && !canUse(lower, higher);
    return frameworks.flatMap((higher) => {
        const below = frameworks.filter((lower) => isBelow(lower, higher));
        const nearest = below.filter((lower) => !below.some((between) => isBelow(lower, between)));
        return nearest.map((lower) => [lower, higher]);
    });
}


/***/ }),

/***/ 54229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SV: () => (/* binding */ packageRules),
/* harmony export */   Td: () => (/* binding */ targetDiffers),
/* harmony export */   bA: () => (/* binding */ runtimeAssetMissing),
/* harmony export */   fO: () => (/* binding */ runtimeDropped),
/* harmony export */   k1: () => (/* binding */ runtimeAssetIncompatible),
/* harmony export */   l4: () => (/* binding */ targetIncompatible),
/* harmony export */   v: () => (/* binding */ assemblyMissing),
/* harmony export */   wE: () => (/* binding */ compileAssetMissing),
/* harmony export */   zA: () => (/* binding */ frameworkDropped)
/* harmony export */ });
const targetIncompatible = {
    id: "dotnet/target-incompatible",
    severity: "breaking",
    breaks: ["binary"],
    reason: "A library that is built against one framework's assembly runs with the assembly of the application's framework, and fails there if that one differs.",
    advice: "Give the higher framework all the API of the lower one. Put only additions behind #if.",
};
const runtimeAssetIncompatible = {
    id: "dotnet/runtime-asset-incompatible",
    severity: "breaking",
    breaks: ["binary"],
    reason: "Consumers compile against one assembly and run on another, which does not keep what the first one promises.",
    advice: "Give each assembly under lib/ and runtimes/ all the API of the one that consumers compile against.",
};
const targetDiffers = {
    id: "dotnet/target-differs",
    severity: "review",
    breaks: [],
    reason: "In strict mode, assemblies that stand in for each other must have the same API, even where no code fails.",
    advice: "Give both assemblies the same API, or leave strict mode off.",
};
const assemblyMissing = {
    id: "dotnet/package-assembly-missing",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Code that was built against the assembly cannot load it.",
    advice: "Ship the assembly, if only as a facade of type forwarders, or depend on a package that does.",
};
const compileAssetMissing = {
    id: "dotnet/compile-asset-missing",
    severity: "breaking",
    breaks: ["source"],
    reason: "The package has an assembly to run on this framework, but none that is meant for compiling against.",
    advice: "Add an assembly for the framework under ref/, or under lib/ in a package without ref/.",
};
const runtimeAssetMissing = {
    id: "dotnet/runtime-asset-missing",
    severity: "breaking",
    breaks: ["binary"],
    reason: "Consumers compile, and then have no assembly to load.",
    advice: "Add an assembly for the framework under lib/, which serves each runtime that has none of its own.",
};
const frameworkDropped = {
    id: "dotnet/package-framework-dropped",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Consumers on this framework had assemblies from the earlier release, and get none from this one.",
    advice: "Keep the framework, or one that it can use, such as netstandard2.0.",
};
const runtimeDropped = {
    id: "dotnet/package-runtime-dropped",
    severity: "breaking",
    breaks: ["binary"],
    reason: "Applications on this runtime had an assembly from the earlier release, and get none from this one.",
    advice: "Keep the assembly under runtimes/, or add one under lib/.",
};
const packageRules = [
    targetIncompatible,
    runtimeAssetIncompatible,
    targetDiffers,
    assemblyMissing,
    compileAssetMissing,
    runtimeAssetMissing,
    frameworkDropped,
    runtimeDropped,
];


/***/ }),

/***/ 7000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ describeType),
/* harmony export */   w: () => (/* binding */ describeMember)
/* harmony export */ });
/* harmony import */ var _type_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99692);

const kinds = {
    class: "Class",
    delegate: "Class",
    struct: "Struct",
    interface: "Interface",
    enum: "Enumeration",
};
function describeType(type) {
    const base = type.kind === "delegate" ? "System.MulticastDelegate" : (type.underlying ?? type.base);
    return {
        Name: (0,_type_names_js__WEBPACK_IMPORTED_MODULE_0__/* .spellDefinition */ .iY)(type.name, type.typeParameters?.length ?? 0),
        Kind: kinds[type.kind],
        Visibility: describeVisibility(type.visibility),
        Abstract: type.abstract,
        Static: type.static,
        Sealed: type.sealed,
        BaseType: base && (0,_type_names_js__WEBPACK_IMPORTED_MODULE_0__/* .spellType */ .t4)(base),
        ImplementedInterfaces: type.interfaces?.map(_type_names_js__WEBPACK_IMPORTED_MODULE_0__/* .spellType */ .t4) ?? [],
        GenericParameters: type.typeParameters?.map(describeTypeParameter) ?? [],
        Members: type.members.flatMap(describeMember),
    };
}
/** A property or an event is its accessors. */
function describeMember(member) {
    const { name, type, getter, setter, parameters = [] } = member;
    const storing = {
        kind: "method",
        type: "System.Void",
        parameters: [...parameters, { name: "value", type }],
    };
    if (member.kind === "event")
        return ["add", "remove"].map((verb) => entryOf({ ...member, ...storing, name: `${verb}_${name}` }));
    if (member.kind !== "property")
        return [entryOf(member)];
    return [
        ...(getter ? [entryOf({ ...member, kind: "method", name: `get_${name}`, visibility: getter.visibility })] : []),
        ...(setter ? [entryOf({ ...member, ...storing, name: `set_${name}`, visibility: setter.visibility })] : []),
    ];
}
function entryOf(member) {
    // In metadata a decimal constant is a read-only field.
    const isDecimalConstant = member.value !== undefined && member.type === "System.Decimal";
    return {
        Kind: member.kind === "constructor" ? "Constructor" : member.kind === "field" ? "Field" : "Method",
        Name: (0,_type_names_js__WEBPACK_IMPORTED_MODULE_0__/* .spellDefinition */ .iY)(member.name, member.typeParameters?.length ?? 0),
        Visibility: describeVisibility(member.visibility),
        Parameters: member.parameters?.map(describeParameter) ?? [],
        ReturnType: (0,_type_names_js__WEBPACK_IMPORTED_MODULE_0__/* .spellType */ .t4)(member.type),
        GenericParameter: member.typeParameters?.map(describeTypeParameter) ?? [],
        Static: member.static,
        Virtual: member.virtual,
        Override: member.override,
        Abstract: member.abstract,
        HasBody: !member.abstract,
        Extension: member.parameters?.[0]?.this,
        ReadOnly: member.kind === "field" && (member.readonly ?? isDecimalConstant),
        Literal: isDecimalConstant ? undefined : describeConstant(member.value),
    };
}
function describeVisibility(visibility) {
    return visibility === "public" ? "Public" : "Protected";
}
function describeParameter(parameter) {
    const Type = (0,_type_names_js__WEBPACK_IMPORTED_MODULE_0__/* .spellType */ .t4)(parameter.type);
    return {
        Name: parameter.name,
        Type,
        Direction: parameter.ref && (parameter.ref === "out" ? "Out" : "Ref"),
        DefaultValue: describeConstant(parameter.default),
        IsParams: parameter.params && Type.endsWith("[]"),
    };
}
function describeTypeParameter({ name, constraint, types = [], new: isNew }) {
    return {
        ParameterName: name,
        New: isNew,
        Class: constraint?.startsWith("class"),
        Struct: constraint === "struct" || constraint === "unmanaged",
        BaseTypeOrInterfaces: types.map(_type_names_js__WEBPACK_IMPORTED_MODULE_0__/* .spellType */ .t4),
    };
}
const escapes = { 0: "\0", a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
/** ApiCheck puts text between quotes as it is. */
function describeConstant(constant) {
    return constant?.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_escape, code, letter) => code ? String.fromCharCode(parseInt(code, 16)) : (escapes[letter] ?? letter));
}


/***/ }),

/***/ 56375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ levelWithBaseline)
/* harmony export */ });
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7000);
/* harmony import */ var _to_api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26109);


const isPubternal = ({ namespace }) => /\.Internal(\.|$)/.test(namespace);
/** Where one side is an ApiCheck baseline, takes from the other all that a baseline cannot tell. */
function levelWithBaseline(...sides) {
    const [baseline, ...others] = sides.filter(({ api }) => api.origin === "apicheck");
    const full = sides.find((side) => side !== baseline);
    if (!baseline || !full || others.length > 0)
        return sides;
    const reduce = (types) => types.map((type) => (0,_to_api_js__WEBPACK_IMPORTED_MODULE_1__/* .typeFrom */ .V)((0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .M)(type)));
    // ApiCheck is mostly run with an option that leaves these namespaces out.
    const isUnlisted = baseline.api.types.some(isPubternal) ? () => false : isPubternal;
    const types = reduce(full.api.types.filter((type) => !isUnlisted(type)));
    // A baseline names its bases and says nothing more of them, so they count as what they are on the other side.
    const inherited = reduce([...full.api.inherited, ...full.api.types.filter(isUnlisted)]);
    const level = (side) => {
        const own = side === baseline ? side.api.types : types;
        const { assembly, unresolved } = side.api;
        const names = new Set(own.map(({ name }) => name));
        const bases = inherited.filter(({ name }) => !names.has(name));
        return { ...side, api: { assembly, types: own, forwarders: [], inherited: bases, unresolved } };
    };
    return [level(sides[0]), level(sides[1])];
}


/***/ }),

/***/ 26109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ typeFrom)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58658);
/* harmony import */ var _api_ids_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59831);
/* harmony import */ var _type_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99692);
/** Turns ApiCheck's entries into the model. */



const kinds = { Class: "class", Struct: "struct", Interface: "interface", Enumeration: "enum" };
const memberKinds = { Constructor: "constructor", Method: "method", Field: "field" };
function typeFrom(entry) {
    const name = (0,_type_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readDefinition */ .Ud)(entry.Name);
    const kind = entry.BaseType === "System.MulticastDelegate" ? "delegate" : kinds[entry.Kind];
    const modifier = entry.Static ? "static" : entry.Abstract ? "abstract" : entry.Sealed && "sealed";
    const hasInterfaces = kind !== "enum" && kind !== "delegate" && entry.ImplementedInterfaces.length > 0;
    const isOpen = kind === "interface" || (kind === "class" && !entry.Static && !entry.Sealed);
    const members = entry.Members.filter(({ Name, Visibility, ExplicitInterface }) => !ExplicitInterface &&
        Name !== "Finalize" &&
        (kind !== "delegate" || Name === "Invoke") &&
        (isOpen || visibilityFrom(Visibility) === "public"));
    return {
        kind,
        name,
        namespace: /^[^+]*(?=\.)/.exec(name)?.[0] ?? "",
        ...(name.includes("+") && { declaringType: name.slice(0, name.lastIndexOf("+")) }),
        visibility: visibilityFrom(entry.Visibility),
        ...(kind === "class" && modifier && { [modifier]: true }),
        ...typeParametersFrom(entry.GenericParameters, 0),
        ...(kind === "class" && entry.BaseType && { base: (0,_type_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readType */ .hq)(entry.BaseType) }),
        ...(kind === "enum" && { underlying: (0,_type_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readType */ .hq)(entry.BaseType ?? "System.Int32") }),
        ...(hasInterfaces && { interfaces: entry.ImplementedInterfaces.map((text) => (0,_type_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readType */ .hq)(text)).sort() }),
        members: joinAccessors(members.map((member) => memberFrom(member, kind, entry.Name))),
    };
}
function memberFrom(entry, owner, ownerName) {
    const arity = entry.GenericParameter.length;
    const name = entry.Name.replace(/(?<=.)<.*/, "");
    const isAbstract = owner === "interface" ? !entry.HasBody && entry.Kind === "Method" && !entry.Static : entry.Abstract;
    const isVirtual = owner !== "delegate" && owner !== "struct" && entry.Virtual && !entry.Sealed;
    const type = (0,_type_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readType */ .hq)(owner === "enum" ? ownerName : (entry.ReturnType ?? "System.Void"), arity);
    const parameters = entry.Parameters.map((parameter, index) => ({
        ...parameterFrom(parameter, arity),
        ...(entry.Extension && index === 0 && { this: true }),
    }));
    return withKey({
        kind: memberKinds[entry.Kind],
        name,
        visibility: visibilityFrom(entry.Visibility),
        ...((entry.Static || owner === "enum") && { static: true }),
        ...(isAbstract && { abstract: true }),
        ...((isAbstract || isVirtual) && { virtual: true }),
        ...(entry.Override && { override: true }),
        ...(entry.Static && name.startsWith("op_") && { operator: true }),
        ...(entry.ReadOnly && { readonly: true }),
        type,
        ...typeParametersFrom(entry.GenericParameter, arity),
        ...(parameters.length > 0 && { parameters }),
        ...(entry.Literal && { value: constantFrom(entry.Literal, type) }),
    });
}
function withKey(member) {
    return { ...member, key: (0,_api_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .memberKey */ .S7)(member) };
}
/** Members of interfaces and enums have none. */
function visibilityFrom(text) {
    return !text || text === "Public" ? "public" : "protected";
}
function parameterFrom({ Name, Type, Direction, DefaultValue, IsParams }, arity) {
    const type = (0,_type_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readType */ .hq)(Type, arity);
    return {
        name: Name ?? "",
        type,
        ...((Direction === "Out" || Direction === "Ref") && { ref: Direction === "Out" ? "out" : "ref" }),
        ...(IsParams && { params: true }),
        ...(DefaultValue && { optional: true, default: constantFrom(DefaultValue, type) }),
    };
}
function typeParametersFrom(entries, arity) {
    const typeParameters = entries.map((entry, index) => {
        // ApiCheck lists a constraint to another type parameter only now and then.
        const types = entry.BaseTypeOrInterfaces.filter((text) => !/^T\d+$/.test(text)).map((text) => (0,_type_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readType */ .hq)(text, arity));
        return {
            name: entry.ParameterName ?? `T${index}`,
            ...((entry.Struct || entry.Class) && { constraint: entry.Struct ? "struct" : "class~" }),
            ...(types.length > 0 && { types: types.sort() }),
            ...(entry.New && !entry.Struct && { new: true }),
        };
    });
    return typeParameters.length > 0 ? { typeParameters } : {};
}
function constantFrom(text, type) {
    if (text.startsWith("default("))
        return "null";
    if (/^["']/.test(text))
        return text.charAt(0) + JSON.stringify(text.slice(1, -1)).slice(1, -1) + text.charAt(0);
    // These are all the digits that ApiCheck's runtime printed.
    const digits = type.includes("System.Double") ? 15 : type.includes("System.Single") ? 7 : undefined;
    return digits && text !== "null"
        ? String(Number(Number(text).toPrecision(digits))).replace(/-?Infinity/, "NaN")
        : text.toLowerCase();
}
function joinAccessors(members) {
    const parts = members.map(asAccessor);
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(parts, ({ kind, key, type }) => `${kind} ${key} ${type}`).values()].map((group) => ({
        ...group.reduce((whole, part) => ({ ...part, ...whole })),
        visibility: group.some(({ visibility }) => visibility === "public") ? "public" : "protected",
    }));
}
/** The property or event that a method is a part of; any other member as it is. */
function asAccessor(method) {
    const [, verb, name] = /^(get|set|add|remove)_(.+)/.exec(method.name) ?? [];
    if (method.kind !== "method" || !name)
        return method;
    const { parameters: all = [], ...rest } = method;
    const parameters = verb === "get" ? all : all.slice(0, -1);
    const accessor = { visibility: method.visibility };
    return withKey({
        ...rest,
        kind: verb === "get" || verb === "set" ? "property" : "event",
        name,
        type: verb === "get" ? method.type : (all.at(-1)?.type ?? method.type),
        ...(parameters.length > 0 && { parameters }),
        ...(verb === "get" && { getter: accessor }),
        ...(verb === "set" && { setter: accessor }),
    });
}


/***/ }),

/***/ 99692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ud: () => (/* binding */ readDefinition),
/* harmony export */   hq: () => (/* binding */ readType),
/* harmony export */   iY: () => (/* binding */ spellDefinition),
/* harmony export */   t4: () => (/* binding */ spellType)
/* harmony export */ });
/* harmony import */ var _api_ids_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59831);
/* harmony import */ var _api_type_ref_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45405);


function spellType(type) {
    return spell((0,_api_type_ref_js__WEBPACK_IMPORTED_MODULE_1__/* .parseType */ .Mb)(type));
}
/** A type's own name, with its parameters for arguments. */
function spellDefinition(name, arity) {
    return spellNamed(name, Array.from({ length: arity }, (_unused, index) => `T${index}`));
}
function spell(node) {
    switch (node.kind) {
        case "named":
            return node.name === "dynamic" ? "System.Object" : spellNamed(node.name, node.arguments.map(spell));
        case "parameter":
            return `T${node.index}`;
        case "array":
            return `${spell(node.element)}[]`;
        case "pointer":
            return `${spell(node.element)}*`;
        case "function":
            return "System.IntPtr";
        default:
            return spell(node.element);
    }
}
function spellNamed(name, typeArguments) {
    const levels = (0,_api_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .nestingLevels */ ._B)(name, [...typeArguments.entries()]).map((level, depth, { length }) => {
        // The types around a nested one always show their parameters, never their arguments.
        const shown = level.arguments.map(([index, text]) => (depth === length - 1 ? text : `T${index}`));
        return shown.length > 0 ? `${level.name}<${shown.join(", ")}>` : level.name;
    });
    return levels.join("+");
}
/** `T0` may be the method's parameter or the type's. Where both exist, it is taken for the method's. */
function readType(text, methodArity = 0) {
    return (0,_api_type_ref_js__WEBPACK_IMPORTED_MODULE_1__/* .formatType */ .sg)(readNode(text.match(/\[,*\]|[<>,+*?]|[^<>,+*?[\]\s]+/g) ?? [], methodArity));
}
/** The name under which the model knows a type that ApiCheck lists. */
function readDefinition(text) {
    const node = (0,_api_type_ref_js__WEBPACK_IMPORTED_MODULE_1__/* .parseType */ .Mb)(readType(text));
    return node.kind === "named" ? node.name : text;
}
function readNode(tokens, methodArity) {
    const take = (token) => tokens[0] === token && Boolean(tokens.shift());
    const levels = [];
    const typeArguments = [];
    do {
        const name = tokens.shift() ?? "";
        const before = typeArguments.length;
        if (take("<")) {
            do
                typeArguments.push(readNode(tokens, methodArity));
            while (take(","));
            take(">");
        }
        levels.push(typeArguments.length > before ? `${name}\`${typeArguments.length - before}` : name);
    } while (take("+"));
    const name = levels.join("+");
    const index = Number(/^T(\d+)$/.exec(name)?.[1]);
    let node = Number.isNaN(index)
        ? { kind: "named", name, arguments: typeArguments }
        : { kind: "parameter", owner: index < methodArity ? "method" : "type", index };
    for (;;) {
        if (take("*"))
            node = { kind: "pointer", element: node };
        else if (take("?"))
            node = { kind: "named", name: "System.Nullable`1", arguments: [node] };
        else if (take("[]"))
            node = { kind: "array", element: node, rank: 0 };
        else
            return node;
    }
}


/***/ }),

/***/ 98638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fj: () => (/* binding */ usesDefaults),
/* harmony export */   Si: () => (/* binding */ contests),
/* harmony export */   XP: () => (/* binding */ formsOf),
/* harmony export */   dE: () => (/* binding */ isByValue),
/* harmony export */   tX: () => (/* binding */ differences)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58658);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44819);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4523);
/** The ways in which two overloads can take the same call. */



function formsOf(library, member, count) {
    if (count < (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .requiredCount */ .jw)(member))
        return [];
    const all = (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .parametersOf */ .mC)(member);
    const rest = all.at(-1)?.params ? all.at(-1) : undefined;
    const forms = [];
    if (rest ? count === all.length : count <= all.length) {
        forms.push({ member, parameters: all.slice(0, count), expanded: false });
    }
    if (rest) {
        const item = { name: rest.name, type: (0,_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .itemType */ .YG)(library, rest.type) };
        const parameters = Array.from({ length: count }, (_, index) => (all[index] === rest ? item : (all[index] ?? item)));
        forms.push({ member, parameters, expanded: true });
    }
    return forms;
}
/** Those with all of the arguments that either declares. */
function contests(library, member, rival) {
    if ((0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .arityOf */ .hh)(member) !== (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .arityOf */ .hh)(rival) && ![member, rival].every(infersTypeArguments))
        return [];
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([rival, member].map((each) => (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .parametersOf */ .mC)(each).length)).flatMap((count) => formsOf(library, member, count).flatMap((mine) => formsOf(library, rival, count).map((theirs) => ({ mine, theirs, places: differences(mine, theirs) }))));
}
function differences(mine, theirs) {
    return theirs.parameters
        .map((parameter, index) => ({ mine: mine.parameters[index] ?? parameter, theirs: parameter }))
        .filter(({ mine, theirs }) => mine.ref !== theirs.ref || !(0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .sameType */ .n6)(mine.type, theirs.type));
}
function infersTypeArguments(member) {
    const mentions = (type, index) => type.includes(`\`\`${index}`);
    return (member.typeParameters ?? []).every((_, index) => (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .parametersOf */ .mC)(member).some(({ type }) => mentions(type, index)));
}
const isByValue = ({ mine, theirs }) => !mine.ref && !theirs.ref;
const usesDefaults = ({ member, parameters, expanded }) => parameters.length < (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .parametersOf */ .mC)(member).length - Number(expanded);


/***/ }),

/***/ 4523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mn: () => (/* binding */ takesArgument),
/* harmony export */   Ni: () => (/* binding */ mostOverloads),
/* harmony export */   Rh: () => (/* binding */ isMethodTypeParameter),
/* harmony export */   Rn: () => (/* binding */ priorityAttribute),
/* harmony export */   YG: () => (/* binding */ itemType),
/* harmony export */   a2: () => (/* binding */ priorityOf),
/* harmony export */   fi: () => (/* binding */ takesAllCalls),
/* harmony export */   r2: () => (/* binding */ takesShortCall)
/* harmony export */ });
/* harmony import */ var _compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41317);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44819);


/** Weighing overloads against each other is quadratic. No written API has this many; generated ones are passed over. */
const mostOverloads = 200;
/** Whether `next` takes every argument that `old` took. */
function takesArgument(library, old, next) {
    // A receiver is never converted to another number or struct.
    const exact = old.ref ?? (next.ref === "ref" || next.ref === "out" || (old.this && /^System\.\w+$/.test(next.type)));
    return exact ? (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .sameType */ .n6)(old.type, next.type) : (0,_compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__/* .converts */ .Rm)(library, old.type, next.type);
}
/** Whether every call to `old`, with named arguments or without, also compiles as a call to `next`. */
function takesAllCalls(library, old, next) {
    if ((0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .arityOf */ .hh)(old) !== (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .arityOf */ .hh)(next) || (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .requiredCount */ .jw)(next) > (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .requiredCount */ .jw)(old))
        return false;
    return (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(old).every((parameter, index) => {
        const other = next.parameters?.[index];
        const alike = other?.name === parameter.name && other.ref === parameter.ref && (other.params || !parameter.params);
        return alike && (other.this || !parameter.this) && takesArgument(library, parameter, other);
    });
}
/** Whether a call that gives `like` its first `count` arguments fits `member`. */
function takesShortCall(member, like, count) {
    const comparable = member.static === like.static && (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .arityOf */ .hh)(member) === (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .arityOf */ .hh)(like);
    return comparable && (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .requiredCount */ .jw)(member) <= count && (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .startAlike */ .t)(member, like, count);
}
function isMethodTypeParameter(type) {
    return /^``\d+[?!~]?$/.test(type);
}
const priorityAttribute = "System.Runtime.CompilerServices.OverloadResolutionPriorityAttribute";
function priorityOf({ attributes }) {
    return Number(attributes?.find(({ type }) => type === priorityAttribute)?.arguments?.[0] ?? 0);
}
/** What a `params` parameter of this type collects. */
function itemType(library, type) {
    return /^(.*)\[0\]\W?$/.exec(type)?.[1] ?? library.ancestor(type).arguments[0] ?? type;
}


/***/ }),

/***/ 25357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ rules)
});

// EXTERNAL MODULE: ./src/languages/dotnet/rules/rule.ts
var rule = __webpack_require__(66094);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/assembly.ts

const assemblyKeyChanged = {
    id: "dotnet/assembly-key-changed",
    severity: "breaking",
    breaks: ["binary"],
    reason: "The public key is part of the assembly's identity: .NET Framework does not load it in place of the old one.",
    advice: "Sign with the same key as before.",
    assembly({ old, next }) {
        const [from, to] = [old.assembly.publicKeyToken, next.assembly.publicKeyToken];
        if (from === to)
            return undefined;
        // Only .NET Framework minds a first key, and signing is how a library comes to serve it.
        if (!from)
            return { message: "the assembly is now strong-named", severity: "review" };
        return {
            message: to ? `the public key token changed from ${from} to ${to}` : "the assembly is no longer strong-named",
        };
    },
};
const assemblyCultureChanged = {
    id: "dotnet/assembly-culture-changed",
    severity: "breaking",
    breaks: ["binary"],
    reason: "The culture is part of the assembly's identity, so built consumers no longer find it.",
    advice: "Leave AssemblyCulture empty; NeutralResourcesLanguage names the language of its resources.",
    assembly({ old, next }) {
        const [from = "neutral", to = "neutral"] = [old.assembly.culture, next.assembly.culture];
        return (0,rule/* when */.z7)(from.toLowerCase() !== to.toLowerCase(), `the assembly's culture changed from ${from} to ${to}`);
    },
};
const assemblyVersionLowered = {
    id: "dotnet/assembly-version-lowered",
    severity: "breaking",
    breaks: ["binary"],
    reason: "The runtime refuses an assembly whose version is lower than the one that a consumer was built against.",
    advice: "Keep AssemblyVersion or raise it.",
    assembly({ old, next }) {
        const [from, to] = [old.assembly.version, next.assembly.version];
        if (!from || !to)
            return undefined;
        const numbers = to.split(".").map(Number);
        const step = from
            .split(".")
            .map((part, index) => (numbers[index] ?? 0) - Number(part))
            .find(Boolean) ?? 0;
        return (0,rule/* when */.z7)(step < 0, `the assembly's version went down from ${from} to ${to}`);
    },
};

// EXTERNAL MODULE: ./src/languages/dotnet/compare/equality.ts
var equality = __webpack_require__(25016);
// EXTERNAL MODULE: ./src/languages/dotnet/compare/reach.ts
var reach = __webpack_require__(47465);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/words.ts
var rules_words = __webpack_require__(25487);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/known-attributes.ts


function describe({ name, old, next, on }) {
    if (old.length === 0)
        return `the attribute ${(0,rules_words/* attributeName */.CK)(name)} was added to ${on.place}`;
    if (next.length === 0)
        return `the attribute ${(0,rules_words/* attributeName */.CK)(name)} was removed from ${on.place}`;
    return `the attribute ${(0,rules_words/* attributeName */.CK)(name)} on ${on.place} changed`;
}
const flagsChanged = {
    id: "dotnet/flags-changed",
    severity: "breaking",
    breaks: ["behavior"],
    reason: "[Flags] changes how combined values are formatted and serialized.",
    advice: "Add a second enum.",
    attribute: (change) => (0,rule/* when */.z7)(change.name === "System.FlagsAttribute", describe(change)),
};
const allTargets = 0x7fff;
function usageOf([usage]) {
    const [targets = "", ...named] = usage?.arguments ?? [];
    return {
        targets: Number(/\d+$/.exec(targets)?.[0] ?? allTargets),
        repeats: named.includes("AllowMultiple = true"),
        inherited: !named.includes("Inherited = false"),
    };
}
function usageStep({ name, old, next, on }) {
    if (name !== "System.AttributeUsageAttribute" || !on.of)
        return undefined;
    const [from, to] = ["old", "next"].map((side) => {
        const own = { old, next }[side];
        const bases = on.of?.[side].library.bases(on.of[side].type) ?? [];
        const inherited = bases
            .flatMap(({ definition }) => definition?.attributes ?? [])
            .filter(({ type }) => type === name);
        return usageOf([...own, ...inherited]);
    });
    if (!from || !to)
        return undefined;
    if ((from.targets & ~to.targets) !== 0 || (from.repeats && !to.repeats))
        return "narrowed";
    return from.inherited === to.inherited ? "widened" : undefined;
}
const attributeUsageNarrowed = {
    id: "dotnet/attribute-usage-narrowed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Uses of the attribute on a dropped target, or repeated ones, no longer compile.",
    advice: "Keep the targets, and report misuse with an analyzer or at run time.",
    attribute: (change) => (0,rule/* when */.z7)(usageStep(change) === "narrowed", "the attribute class can be applied in fewer ways"),
};
const attributeUsageWidened = {
    id: "dotnet/attribute-usage-widened",
    severity: "compatible",
    breaks: [],
    reason: "Every use of the attribute that compiled still does.",
    advice: "Check that the code which reads the attribute copes with the new uses.",
    attribute: (change) => (0,rule/* when */.z7)(usageStep(change) === "widened", "the attribute class has another [AttributeUsage], which allows all that it did"),
};
function platformOf({ arguments: [text = ""] = [] }) {
    const [, name = "", version = ""] = /^"(\D*)([\d.]*)"$/.exec(text.toLowerCase()) ?? [];
    return { name, version: version.split(".").map(Number) };
}
/** Whether each of `some` names a platform of `all`, from the same version or a later one. */
function within(some, all) {
    return some.map(platformOf).every((inner) => all.map(platformOf).some(({ name, version }) => {
        const step = version.map((part, index) => (inner.version[index] ?? 0) - part).find(Boolean) ?? 0;
        return name === inner.name && step >= 0;
    }));
}
/** The uses that held before: the declaration's own, or else the nearest around it. */
function heldBefore({ name, old, on: { of } }) {
    if (old.length > 0 || !of)
        return old;
    const { library, type } = of.old;
    const around = [...library.nesting(type), library.api];
    return (around
        .map(({ attributes = [] }) => attributes.filter((each) => each.type === name))
        .find((uses) => uses.length > 0) ?? []);
}
function platformStep(change) {
    const { name, next } = change;
    const kind = /^System\.Runtime\.Versioning\.(Supported|Unsupported|Obsoleted)OSPlatformAttribute$/.exec(name)?.[1];
    if (!kind)
        return undefined;
    const old = heldBefore(change);
    if (kind !== "Supported")
        return within(next, old) ? "extended" : "reduced";
    return next.length === 0 || (old.length > 0 && within(old, next)) ? "extended" : "reduced";
}
const platformSupportReduced = {
    id: "dotnet/platform-support-reduced",
    severity: "breaking",
    breaks: ["source"],
    reason: "The platform analyzer now warns consumers on a platform that was supported, and the call may fail there.",
    advice: "Keep it working on that platform, and put what needs another in a new member.",
    attribute: (change) => (0,rule/* when */.z7)(platformStep(change) === "reduced", describe(change)),
};
const platformSupportExtended = {
    id: "dotnet/platform-support-extended",
    severity: "compatible",
    breaks: [],
    reason: "Every platform that was supported still is.",
    advice: "Test it on the platforms that it gains.",
    attribute: (change) => (0,rule/* when */.z7)(platformStep(change) === "extended", describe(change)),
};
const requirement = /\.(Requires(UnreferencedCode|DynamicCode|AssemblyFiles|PreviewFeatures)|DynamicallyAccessedMembers|FSharp\.Core\.Experimental)Attribute$/;
const requirementAdded = {
    id: "dotnet/requirement-added",
    severity: "review",
    breaks: ["source"],
    reason: "Analyzers now warn consumers that trim, compile ahead of time, publish one file or use no preview features.",
    advice: "Offer another member that works without the requirement.",
    attribute(change) {
        const { name, next } = change;
        const old = name.includes(".Requires") ? heldBefore(change) : change.old;
        const members = ([attribute]) => Number(/\)(-?\d+)$/.exec(attribute?.arguments?.[0] ?? "")?.[1] ?? 0);
        return (0,rule/* when */.z7)(requirement.test(name) && (old.length === 0 || (members(next) & ~members(old)) !== 0), describe(change));
    },
};
const forTools = [
    /^System\.Diagnostics\.(Debugger|StackTraceHidden|Contracts\.|CodeAnalysis\.(?!SetsRequiredMembers|UnscopedRef))/,
    /^System\.ComponentModel\.(EditorBrowsable|Browsable|Description|DisplayName|Category|Designer|Editor|Toolbox|Localizable)/,
    /^System\.(CLSCompliant|CodeDom\.Compiler\.GeneratedCode|Runtime\.Versioning\.|Runtime\.TargetedPatchingOptOut|Security\.)/,
    /^(JetBrains\.Annotations\.|Microsoft\.CodeAnalysis\.|Microsoft\.FSharp\.Core\.(Experimental|CompilerMessage))/,
];
const toolingAttributeChanged = {
    id: "dotnet/tooling-attribute-changed",
    severity: "compatible",
    breaks: [],
    reason: "The attribute speaks to editors, debuggers or analyzers, and asks nothing new of consumers.",
    advice: "Exclude the attribute in the config to leave it out of the API.",
    attribute: (change) => (0,rule/* when */.z7)(forTools.some((pattern) => pattern.test(change.name)), describe(change)),
};

// EXTERNAL MODULE: ./src/languages/dotnet/rules/member-modifiers.ts
var member_modifiers = __webpack_require__(32297);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/attributes.ts




const compilerServices = (name) => `System.Runtime.CompilerServices.${name}Attribute`;
const fsharp = (name) => `Microsoft.FSharp.Core.${name}Attribute`;
const callerInformation = ["CallerMemberName", "CallerFilePath", "CallerLineNumber", "CallerArgumentExpression"];
const shapingCalls = [
    ...callerInformation.map(compilerServices),
    "System.Diagnostics.ConditionalAttribute",
    "System.ThreadStaticAttribute",
];
/** What breaks when the compiler or the runtime finds the attribute, or no longer does. */
const whenAdded = new Map([
    ...shapingCalls.map((name) => [name, "behavior"]),
    ...["CompilationArgumentCounts", "RequireQualifiedAccess"].map((name) => [fsharp(name), "source"]),
    ["System.Diagnostics.CodeAnalysis.UnscopedRefAttribute", "source"],
    ["System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute", "source"],
]);
const whenRemoved = new Map([
    ...shapingCalls.map((name) => [name, "behavior"]),
    ...["CompilationArgumentCounts", "CompilationSourceName", "AutoOpen"].map((name) => [fsharp(name), "source"]),
    ...["CollectionBuilder", "InlineArray", "InterpolatedStringHandler", "AsyncMethodBuilder", "Union"].map((name) => [compilerServices(name), "source"]),
]);
const shapingData = /^System\.(NonSerialized|Runtime\.InteropServices\.(StructLayout|FieldOffset)|(Text\.Json|Runtime|Xml)\.Serialization\.(?!Optional))|^Newtonsoft\.Json\./;
function graded(change, kind) {
    return { message: describe(change), ...(kind && { severity: "breaking", breaks: [kind] }) };
}
const holdsAll = (some, others) => others.every((one) => some.some((each) => (0,equality/* same */.F)(each, one)));
const attributeAdded = {
    id: "dotnet/attribute-added",
    severity: "compatible",
    breaks: [],
    reason: "Most attributes matter only to code that asks for them. A few change how calls compile, or how data is laid out or serialized.",
    advice: "Put an attribute such as [Conditional] on a new member. Check that stored data can still be read.",
    attribute(change) {
        if (!holdsAll(change.next, change.old))
            return undefined;
        if (shapingData.test(change.name))
            return { message: describe(change), severity: "review", breaks: ["behavior"] };
        // Subclasses' constructors that chain to it must carry the attribute too.
        const { of } = change.on;
        if (change.name === member_modifiers/* setsRequiredMembers */.Er && of && (0,reach/* canDerive */.sq)(of.old) && (0,reach/* canDerive */.sq)(of.next))
            return graded(change, "source");
        return graded(change, whenAdded.get(change.name));
    },
};
const attributeRemoved = {
    id: "dotnet/attribute-removed",
    severity: "review",
    breaks: ["behavior"],
    reason: "Serializers, frameworks or the compiler may have acted on the attribute.",
    advice: "Keep the attribute if anything reads it.",
    attribute(change) {
        if (!holdsAll(change.old, change.next))
            return undefined;
        if (change.name !== member_modifiers/* setsRequiredMembers */.Er || !change.on.of)
            return graded(change, whenRemoved.get(change.name));
        const { library, type } = change.on.of.next;
        const family = [type, ...library.bases(type).map(({ definition }) => definition)];
        const needed = family.some((each) => each?.members.some(({ required }) => required));
        return needed ? graded(change, "source") : { message: describe(change), severity: "compatible", breaks: [] };
    },
};
const attributeChanged = {
    id: "dotnet/attribute-changed",
    severity: "breaking",
    breaks: ["behavior"],
    reason: "Serializers, frameworks and other code that reads the attribute now see other values.",
    advice: "Keep the values. If nothing reads the attribute, exclude it in the config.",
    attribute: (change) => graded(change, whenRemoved.get(change.name)),
};

// EXTERNAL MODULE: ./src/languages/dotnet/compare/conversions.ts + 1 modules
var conversions = __webpack_require__(41317);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/generics.ts




const typeParameterRenamed = {
    id: "dotnet/type-parameter-renamed",
    severity: "compatible",
    breaks: [],
    reason: "Type arguments are given by position; only reflection sees the name.",
    advice: "Nothing needs doing.",
    typeParameter: ({ old, next }) => (0,rule/* when */.z7)(old.name !== next.name, `the type parameter ${old.name} was renamed to ${next.name}`, { subject: old.name }),
};
const varianceRemoved = {
    id: "dotnet/variance-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Conversions that relied on `in` or `out` no longer compile, and such casts fail.",
    advice: "Keep the variance, and put members that do not allow it in a derived interface.",
    typeParameter: ({ old, next }) => (0,rule/* when */.z7)(old.variance && old.variance !== next.variance, `the type parameter ${old.name} is no longer "${old.variance}"`, {
        subject: old.name,
    }),
};
const varianceAdded = {
    id: "dotnet/variance-added",
    severity: "compatible",
    breaks: [],
    reason: "More conversions are allowed, and all that were still are.",
    advice: "Variance limits the members that the type can gain later.",
    typeParameter: ({ old, next }) => (0,rule/* when */.z7)(!old.variance && next.variance, `the type parameter ${old.name} is now "${next.variance}"`, {
        subject: old.name,
    }),
};
const isStruct = ({ constraint }) => constraint === "struct" || constraint === "unmanaged";
const saysClass = ({ constraint }) => constraint?.startsWith("class") ?? false;
function isReference(library, parameter) {
    const isClass = ({ name, definition }) => 
    // Where the type is not described, the naming convention for interfaces decides.
    name !== "System.Enum" &&
        !name.startsWith("`") &&
        (definition ? definition.kind === "class" : /[.+](?!I[A-Z])[^.+]+$/.test(name));
    return saysClass(parameter) || (parameter.types ?? []).map(library.ancestor).some(isClass);
}
/** With what its constraints on other type parameters imply. */
function withImplied(parameter, side) {
    const types = new Set(parameter.types);
    for (const ref of types) {
        const node = side.library.parse(ref);
        if (node.kind !== "parameter")
            continue;
        const owner = node.owner === "method" && "member" in side ? side.member : side.type;
        owner.typeParameters?.[node.index]?.types?.forEach((implied) => types.add(implied));
    }
    return { ...parameter, types: [...types] };
}
/** What `strict` asks of a type argument that the other does not. Nullability is judged elsewhere. */
function demands({ of, ...parameters }, strictSide) {
    const looseSide = strictSide === "old" ? "next" : "old";
    const [strict, loose] = [parameters[strictSide], withImplied(parameters[looseSide], of[looseSide])];
    const side = of[strictSide];
    // A type of another assembly is described only on the side that names it.
    const knowing = (ref) => (of.next.library.ancestor(ref).definition ? of.next : of.old).library;
    const implied = (wanted) => loose.types?.some((given) => (0,conversions/* isSubtype */.x4)(knowing(given), given, wanted));
    const keywords = {
        class: saysClass(strict) && !isReference(of[looseSide].library, loose),
        struct: strict.constraint === "struct" && !isStruct(loose),
        unmanaged: strict.constraint === "unmanaged" && loose.constraint !== "unmanaged",
        "new()": strict.new && !loose.new && !isStruct(loose),
    };
    return [
        ...Object.entries(keywords).flatMap(([keyword, holds]) => (holds ? [keyword] : [])),
        ...(strict.types ?? []).filter((ref) => !implied(ref)).map((ref) => (0,rules_words/* nameOf */.Vb)(ref, side)),
    ];
}
function tightening(pair) {
    const { old, next } = pair;
    const added = demands(pair, "next");
    return [
        ...(added.length > 0 ? [`gained the constraint ${added.join(", ")}`] : []),
        ...(old.allowsRefStruct && !next.allowsRefStruct ? ["no longer allows ref structs"] : []),
    ];
}
const constraintAdded = {
    id: "dotnet/constraint-added",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Type arguments that do not meet the constraint are refused, by the compiler and by the runtime.",
    advice: "Put the constraint on a new type or method.",
    typeParameter(pair) {
        const changes = tightening(pair);
        // The runtime knows `unmanaged` only as `struct`.
        const loosened = {
            ...pair.next,
            constraint: pair.next.constraint === "unmanaged" ? "struct" : pair.next.constraint,
        };
        return (0,rule/* when */.z7)(changes.length > 0, `the type parameter ${pair.old.name} ${(0,rules_words/* inWords */.r4)(changes)}`, {
            subject: pair.old.name,
            missing: pair.of.old.library.missingAmong((pair.old.types ?? []).map(pair.of.old.library.ancestor)),
            breaks: (0,rule/* breaking */.q4)({ source: true, binary: tightening({ ...pair, next: loosened }).length > 0 }),
        });
    },
};
const constraintRemoved = {
    id: "dotnet/constraint-removed",
    severity: "compatible",
    breaks: [],
    reason: "More type arguments are allowed. That breaks only overrides and implementations, which relied on the constraint.",
    advice: "On a method that consumers can override or implement, keep the constraint and add another method.",
    typeParameter(pair) {
        const { old, next, of } = pair;
        if (tightening(pair).length > 0)
            return undefined;
        const removed = demands(pair, "old");
        const changes = [
            ...(removed.length > 0 ? [`lost the constraint ${removed.join(", ")}`] : []),
            ...(next.allowsRefStruct && !old.allowsRefStruct ? ["now allows ref structs"] : []),
        ];
        const verdict = (0,rule/* when */.z7)(changes.length > 0, `the type parameter ${old.name} ${(0,rules_words/* inWords */.r4)(changes)}`, {
            subject: old.name,
        });
        if (!verdict || !("member" in of.old && (0,reach/* canOverride */.pC)(of.old)))
            return verdict;
        return { ...verdict, severity: "breaking", breaks: ["source", "binary"] };
    },
};

// EXTERNAL MODULE: ./src/languages/dotnet/compare/signatures.ts
var signatures = __webpack_require__(44819);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/inheritance.ts





/** Bases further up are the business of the type that names them. */
function baseChanged({ old, next }) {
    const comparable = old.type.kind === next.type.kind && !next.type.static;
    return comparable && old.library.bases(old.type)[0]?.key !== next.library.bases(next.type)[0]?.key;
}
function lostBase({ old, next }) {
    const [base] = old.library.bases(old.type);
    return next.library.bases(next.type).some(({ key }) => key === base?.key) ? undefined : base;
}
const baseClassRemoved = {
    id: "dotnet/base-class-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Conversions to the old base fail, and the members and interfaces that came from it are gone.",
    advice: "Keep the old base among the class's ancestors.",
    type({ old, next }) {
        const lost = baseChanged({ old, next }) && lostBase({ old, next });
        if (!lost)
            return undefined;
        const missing = next.library.missingAmong(next.library.bases(next.type));
        return { message: `${(0,rules_words/* the */.C8)(old)} no longer derives from ${(0,rules_words/* nameOf */.Vb)(lost.ref, old)}`, missing };
    },
};
const baseClassAdded = {
    id: "dotnet/base-class-added",
    severity: "review",
    breaks: [],
    reason: "A new base class is safe unless it brings abstract, sealed or required members, or changes what inherited members do.",
    advice: "Check what the new base overrides. Give its abstract members a body in this class.",
    type(pair) {
        const { old, next } = pair;
        if (!baseChanged(pair) || lostBase(pair) || !next.type.base)
            return undefined;
        const message = `${(0,rules_words/* the */.C8)(old)} now derives from ${(0,rules_words/* nameOf */.Vb)(next.type.base, next)}`;
        const known = new Set(old.library.bases(old.type).map(({ key }) => key));
        const gained = next.library.bases(next.type).filter(({ key }) => !known.has(key));
        const members = gained.flatMap(membersOf);
        const required = members.find((member) => member.required && !wasRequired(old, member));
        const harmful = members.find((member) => member.abstract ? isNewBurden(pair, member) : isNewlySealed(pair, member));
        if (!harmful && required && (0,member_modifiers/* leavesRequiredToCallers */.LQ)(old, next)) {
            return { message: `${message}, whose ${required.name} is required`, severity: "breaking", breaks: ["source"] };
        }
        if (!harmful) {
            return { message, missing: next.type.abstract && (0,reach/* canDerive */.sq)(old) ? next.library.missingAmong(gained) : undefined };
        }
        const harm = `whose ${harmful.name} is ${harmful.abstract ? "abstract" : "sealed"}`;
        return { message: `${message}, ${harm}`, severity: "breaking", breaks: ["source", "binary"] };
    },
};
function membersOf({ definition, arguments: typeArguments }) {
    return (definition?.members ?? []).map((member) => (0,signatures/* instantiate */.Fl)(member, typeArguments));
}
function wasRequired({ library, type }, like) {
    const [own] = library.overloads(type, like.name);
    return (own ?? library.inheritedMember(type, like)?.member)?.required === true;
}
function isNewlySealed({ old, next }, member) {
    if (!member.override || member.virtual || !(0,reach/* canDerive */.sq)(next))
        return false;
    const declared = old.library.overloads(old.type, member.name).some(({ key }) => key === member.key);
    const inherited = declared ? undefined : old.library.inheritedMember(old.type, member);
    return inherited !== undefined && (0,reach/* canOverride */.pC)(inherited);
}
function isNewBurden({ old, next }, like) {
    const declares = ({ library, type }) => library.overloads(type, like.name).some(({ key }) => key === like.key);
    if (declares(old) || declares(next) || old.library.inheritedMember(old.type, like)?.member.abstract)
        return false;
    const inherited = next.library.inheritedMember(next.type, like);
    return inherited !== undefined && (0,reach/* mustOverride */.eo)(inherited, old);
}

// EXTERNAL MODULE: ./src/languages/dotnet/api/type-ref.ts
var type_ref = __webpack_require__(45405);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/interfaces.ts







/**
 * The interfaces that `side` names and `other` does not have in any way. Left out are those that only follow from
 * another change: from an interface that came or went with them, or one of this library whose own bases changed.
 */
function interfacesOnlyOn(side, other) {
    const { library, type } = side;
    const others = other.library.interfaces(other.type);
    const declared = (type.interfaces ?? []).map(library.ancestor);
    const carriers = declared.filter(({ key, name }) => !others.has(key) || library.types.has(name));
    const recordOnly = (name) => name === "System.IEquatable`1" && type.record && !other.type.record;
    return declared.filter(({ key, name }) => !others.has(key) && !recordOnly(name) && !carriers.some((carrier) => library.supertypes(carrier.key).has(key)));
}
/** Variance counts: an `IEnumerable<string>` is an `IEnumerable<object>`. */
function convertsTo({ library, type }, target) {
    return [...library.interfaces(type).values()].some(({ name, ref }) => name === target.name && (0,conversions/* isSubtype */.x4)(library, ref, target.ref));
}
function replacement({ old, next }, name) {
    const successors = interfacesOnlyOn(next, old).filter((each) => each.name === name);
    return successors.length > 0 ? `, but ${(0,rules_words/* inWords */.r4)(successors.map(({ ref }) => (0,rules_words/* nameOf */.Vb)(ref, next)))}` : "";
}
const interfaceRemoved = {
    id: "dotnet/interface-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Conversions to the interface no longer compile, and casts to it fail.",
    advice: "Keep implementing the interface, explicitly if its members should be out of sight.",
    type({ old, next }) {
        if (next.type.static)
            return undefined;
        const verb = old.type.kind === "interface" ? "extends" : "implements";
        const goneItself = ({ name }) => old.library.types.has(name) && !next.library.definition(name);
        const lost = interfacesOnlyOn(old, next);
        // What an interface extended is lost with it, and its own removal does not say so.
        const implied = lost
            .filter(goneItself)
            .flatMap(({ key }) => [...old.library.supertypes(key)].map(old.library.ancestor));
        return [...lost, ...implied]
            .filter((each) => !goneItself(each) && !convertsTo(next, each))
            .map(({ ref, name }) => ({
            message: `${(0,rules_words/* the */.C8)(old)} no longer ${verb} ${(0,rules_words/* nameOf */.Vb)(ref, old)}${replacement({ old, next }, name)}`,
            subject: name,
            missing: next.library.missingAmong(next.library.bases(next.type)),
        }));
    },
};
const isOpenInterface = (side) => side.type.kind === "interface" && (0,reach/* canDerive */.sq)(side);
const interfaceAdded = {
    id: "dotnet/interface-added",
    severity: "review",
    breaks: [],
    reason: "Consumers still compile, but overloads, serializers and containers that look for the interface now find it.",
    advice: "Check interfaces that change how the type is treated, such as IDisposable, IEnumerable and ISerializable.",
    type({ old, next }) {
        if (isOpenInterface(old))
            return undefined;
        const verb = old.type.kind === "interface" ? "extends" : "implements";
        const lost = interfacesOnlyOn(old, next).filter((each) => !convertsTo(next, each));
        // Other type arguments are told with the loss of the old ones.
        return interfacesOnlyOn(next, old)
            .filter(({ name }) => !lost.some((each) => each.name === name))
            .map(({ ref, name }) => ({
            message: `${(0,rules_words/* the */.C8)(old)} now ${verb} ${(0,rules_words/* nameOf */.Vb)(ref, next)}`,
            subject: name,
        }));
    },
};
const baseInterfaceAdded = {
    id: "dotnet/base-interface-added",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Every type that implements the interface must now implement the new base too.",
    advice: "Declare a new interface that extends both, or give the base's members default bodies here.",
    type: (pair) => isOpenInterface(pair.old) ? interfacesOnlyOn(pair.next, pair.old).map((base) => judgeBase(pair, base)) : undefined,
};
function judgeBase({ old, next }, base) {
    const { library } = next;
    const verdict = { message: `the interface now extends ${(0,rules_words/* nameOf */.Vb)(base.ref, next)}`, subject: base.name };
    const gained = [base.key, ...library.supertypes(base.key)]
        .filter((key) => !old.library.interfaces(old.type).has(key))
        .map(library.ancestor);
    // A member that moved up from the interface has its own finding, and implementations have it already.
    const movedUp = ({ name, key, type }) => old.library
        .overloads(old.type, name)
        .some((each) => each.key === key && each.abstract && (0,signatures/* sameType */.n6)(each.type, type)) &&
        !library.overloads(next.type, name).some((each) => each.key === key);
    const isBurden = (owner, member) => member.abstract && !movedUp(member) && !hasDefaultBody(next, owner, member);
    if (gained.some((each) => membersOf(each).some((member) => isBurden(each, member))))
        return verdict;
    const missing = library.missingAmong(gained);
    if (missing)
        return { ...verdict, missing };
    return {
        ...verdict,
        message: `${verdict.message}, which leaves nothing to implement`,
        severity: "review",
        breaks: [],
    };
}
/** Whether the interface, or one that it extends, gives a body to a member of its ancestor `owner`. */
function hasDefaultBody({ library, type }, owner, { name, parameters }) {
    return [{ definition: type, arguments: [] }, ...library.interfaces(type).values()].some((provider) => provider.definition?.explicitMembers?.some((body) => !body.abstract &&
        body.name === name &&
        body.parameters?.length === parameters?.length &&
        (0,type_ref/* eraseType */.n$)((0,type_ref/* substituteType */.Fs)(body.implements ?? "", provider.arguments)) === owner.key));
}
const defaultImplementationRemoved = {
    id: "dotnet/default-implementation-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Types that implement the interface relied on its body for a member of a base interface.",
    advice: "Keep the body.",
    type({ old, next }) {
        if (!isOpenInterface(old) || (!old.type.explicitMembers && !next.type.explicitMembers))
            return undefined;
        return [...next.library.interfaces(next.type).values()].flatMap((base) => {
            const before = old.library.interfaces(old.type).get(base.key);
            if (!before)
                return [];
            const reabstracts = ({ type }, { name }) => type.explicitMembers?.some((each) => each.abstract && each.name === name && (0,type_ref/* eraseType */.n$)(each.implements ?? "") === base.key);
            return (base.definition?.members ?? []).flatMap((member) => {
                const lostBody = member.abstract && hasDefaultBody(old, before, member) && !hasDefaultBody(next, base, member);
                const lost = lostBody || (!member.abstract && reabstracts(next, member) && !reabstracts(old, member));
                const message = `the interface no longer has a body for ${(0,rules_words/* nameOf */.Vb)(base.ref, next)}.${member.name}`;
                return (0,rule/* when */.z7)(lost, message, { subject: base.name }) ?? [];
            });
        });
    },
};
const defaultImplementationAdded = {
    id: "dotnet/default-implementation-added",
    severity: "review",
    breaks: ["source", "binary"],
    reason: "A type that also gets a body for the member from another interface now has two, and neither is preferred.",
    advice: "Check that no other interface, which a type may implement beside this one, has a body for the member.",
    type({ old, next }) {
        if (!isOpenInterface(old) || !next.type.explicitMembers)
            return undefined;
        return [...old.library.interfaces(old.type).values()].flatMap((base) => (base.definition?.members ?? [])
            .filter((member) => hasDefaultBody(next, base, member) && !hasDefaultBody(old, base, member))
            .filter(({ name }) => next.type.explicitMembers?.some((own) => own.name === name))
            .map(({ name }) => ({
            message: `the interface now has a body for ${(0,rules_words/* nameOf */.Vb)(base.ref, old)}.${name}`,
            subject: base.name,
        })));
    },
};

;// CONCATENATED MODULE: ./src/languages/dotnet/rules/lifecycle.ts



function obsoleteStep({ old: { obsolete: old }, next: { obsolete: next }, of }) {
    if ((0,equality/* same */.F)(old, next))
        return undefined;
    // The compiler heeds only the attribute of the member that is overridden.
    if (of && "member" in of.next && of.next.member.override)
        return "other";
    if (next?.error && !old?.error)
        return "error";
    // Consumers silence a warning by its ID, so another ID warns them anew.
    return next && !old?.error && (!old || old.diagnosticId !== next.diagnosticId) ? "warning" : "other";
}
function quoted({ next: { obsolete } }) {
    return obsolete?.message ? ` (${JSON.stringify(obsolete.message)})` : "";
}
const obsoleteAdded = {
    id: "dotnet/obsolete-added",
    severity: "review",
    breaks: ["source"],
    reason: "Consumers get a new warning, which fails builds that treat warnings as errors.",
    advice: "Name the replacement in the message. A DiagnosticId lets consumers silence this warning alone.",
    annotated: (pair) => (0,rule/* when */.z7)(obsoleteStep(pair) === "warning", pair.old.obsolete
        ? `the obsolete warning of ${pair.place} has another ID`
        : `${pair.place} is now obsolete${quoted(pair)}`),
};
const obsoleteError = {
    id: "dotnet/obsolete-error",
    severity: "breaking",
    breaks: ["source"],
    reason: "Code that uses the declaration no longer compiles. Built code still runs.",
    advice: "Leave it a warning until the next major version.",
    annotated: (pair) => (0,rule/* when */.z7)(obsoleteStep(pair) === "error", `${pair.place} is now obsolete as an error${quoted(pair)}`),
};
const obsoleteChanged = {
    id: "dotnet/obsolete-changed",
    severity: "compatible",
    breaks: [],
    reason: "Consumers get no warning or error that they did not get before.",
    advice: "Nothing needs doing.",
    annotated: (pair) => (0,rule/* when */.z7)(obsoleteStep(pair) === "other", pair.next.obsolete
        ? `the [Obsolete] on ${pair.place} ${pair.old.obsolete ? "changed" : "is new, but calls do not heed that of an override"}`
        : `${pair.place} is no longer obsolete`),
};
/** By its own attribute, or by one around it. */
function marked(pair, side) {
    return pair[side].experimental !== undefined || (pair.of !== undefined && (0,reach/* isExperimental */.h5)(pair.of[side]));
}
const experimentalAdded = {
    id: "dotnet/experimental-added",
    severity: "breaking",
    breaks: ["source"],
    reason: "Using experimental API is an error until the consumer silences its diagnostic ID.",
    advice: "Mark only new API [Experimental]. Use [Obsolete] to withdraw what was stable.",
    annotated(pair) {
        const [from, to] = [pair.old.experimental, pair.next.experimental];
        if (to === undefined || from === to)
            return undefined;
        if (from !== undefined)
            return { message: `the experimental ID of ${pair.place} changed from ${from} to ${to}`, severity: "review" };
        return (0,rule/* when */.z7)(!marked(pair, "old"), `${pair.place} is now experimental (${to})`);
    },
};
const experimentalRemoved = {
    id: "dotnet/experimental-removed",
    severity: "compatible",
    breaks: [],
    reason: "Consumers need no longer opt in. From now on, changes to the declaration count as breaking.",
    advice: "Make any last changes to it before this is released.",
    annotated: (pair) => (0,rule/* when */.z7)(pair.old.experimental !== undefined && !marked(pair, "next"), `${pair.place} is no longer experimental`),
};

// EXTERNAL MODULE: ./src/languages/dotnet/rules/calls.ts
var calls = __webpack_require__(4523);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/member-presence.ts





/** The accessors that `side` has, that consumers can reach, and that `other` does not declare. */
function accessorsOnlyOn(side, other) {
    if (side.member.kind !== other.member.kind)
        return [];
    return ["get", "set"].filter((name) => {
        const accessor = side.member[`${name}ter`];
        return (accessor && !other.member[`${name}ter`] && (!(0,reach/* isProtected */.bz)(accessor) || ((0,reach/* canInherit */.El)(side) && (0,reach/* canInherit */.El)(other))));
    });
}
/** An override may leave out an accessor and still have it. */
function inheritsAccessor({ library, type, member }, name) {
    if (!member.override)
        return false;
    const bases = library.bases(type);
    return (bases.some((base) => library.memberOf(base, member)?.[`${name}ter`]) || library.missingAmong(bases) !== undefined);
}
function gainedAccessors({ old, next }) {
    return accessorsOnlyOn(next, old).filter((name) => !inheritsAccessor(old, name));
}
/** A new member or accessor without a body, in one kind of type. */
function burdens(kind, words) {
    return {
        memberAdded: (added) => (0,rule/* when */.z7)(added.type.kind === kind && (0,reach/* mustOverride */.eo)(added, added.other), `${(0,rules_words/* the */.C8)(added)} was added, and ${words}`),
        member: (pair) => gainedAccessors(pair)
            .filter(() => pair.next.type.kind === kind && (0,reach/* mustOverride */.eo)(pair.next, pair.old))
            .map((name) => ({ message: `a ${name}ter was added, and ${words}`, subject: name })),
    };
}
const abstractMemberAdded = {
    id: "dotnet/abstract-member-added",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Consumers' subclasses lack the member, so they no longer compile or load.",
    advice: "Make the member virtual, with a body.",
    ...burdens("class", "subclasses must override it"),
};
const interfaceMemberAdded = {
    id: "dotnet/interface-member-added",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Consumers' implementations lack the member, so they no longer compile or load.",
    advice: "Give the member a default body, or put it in a new interface or an extension method.",
    ...burdens("interface", "implementations must provide it"),
};
const needsEveryAccessor = ({ old, next }) => next.type.kind === "interface" && !next.member.abstract && (0,reach/* canOverride */.pC)(old);
const defaultInterfaceMemberAdded = {
    id: "dotnet/default-interface-member-added",
    severity: "review",
    breaks: [],
    reason: "Classes and structs get the default body. Ref structs, and languages without default members, must add their own.",
    advice: "Use an extension method if ref structs may implement the interface.",
    memberAdded: (added) => (0,rule/* when */.z7)(added.type.kind === "interface" && added.member.virtual && !added.member.abstract && (0,reach/* canDerive */.sq)(added.other), `${(0,rules_words/* the */.C8)(added)} was added with a default body`),
    member: (pair) => gainedAccessors(pair)
        .filter(() => needsEveryAccessor(pair))
        .map((name) => ({
        message: `a ${name}ter was added with a default body, which explicit implementations lack`,
        subject: name,
        severity: "breaking",
        breaks: ["source"],
    })),
};
const instanceFieldAdded = {
    id: "dotnet/instance-field-added",
    severity: "review",
    breaks: [],
    reason: "Serializers write the field, and data that was serialized from the old type has no value for it.",
    advice: "Check how the type is serialized, or mark the field [OptionalField] or [NonSerialized].",
    memberAdded({ type, member }) {
        const excused = ["System.NonSerializedAttribute", "System.Runtime.Serialization.OptionalFieldAttribute"];
        // A struct's fields have a rule of their own, which knows when a new one is harmless.
        const canBeSerialized = type.kind === "class" || (0,reach/* hasAttribute */.P7)(type, "System.SerializableAttribute");
        const serialized = member.kind === "field" && !member.static && member.value === undefined && canBeSerialized;
        return (0,rule/* when */.z7)(serialized && !excused.some((name) => (0,reach/* hasAttribute */.P7)(member, name)), "the instance field was added");
    },
};
const unionCaseAdded = {
    id: "dotnet/union-case-added",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "A switch over the union's cases is no longer exhaustive, and goes wrong on the new case.",
    advice: "Add a new union.",
    memberAdded: (added) => (0,rule/* when */.z7)(isCSharpCase(added) || isFSharpCase(added), "the union gained a case"),
};
function isCSharpCase({ member, other }) {
    const isUnion = (0,reach/* hasAttribute */.P7)(other.type, "System.Runtime.CompilerServices.UnionAttribute");
    return isUnion && member.kind === "constructor" && (0,signatures/* parametersOf */.mC)(member).length === 1;
}
/** F# numbers a union's cases in a nested class. */
function isFSharpCase({ library, type, member }) {
    if (member.value === undefined || !type.name.endsWith("+Tags"))
        return false;
    const [, union] = library.nesting(type);
    return union !== undefined && (0,reach/* hasAttribute */.P7)(union, "Microsoft.FSharp.Core.CompilationMappingAttribute");
}
const memberAdded = {
    id: "dotnet/member-added",
    severity: "compatible",
    breaks: [],
    reason: "No existing consumer uses the member, or has to implement it. Once released, it has to be kept.",
    advice: "Make it internal unless consumers are meant to use it.",
    memberAdded: (added) => ({ message: `${(0,rules_words/* the */.C8)(added)} was added` }),
};
const accessorAdded = {
    id: "dotnet/accessor-added",
    severity: "compatible",
    breaks: [],
    reason: "No existing consumer uses the accessor, or has to implement it.",
    advice: "Make it private unless consumers are meant to use it.",
    member: (pair) => gainedAccessors(pair)
        .filter(() => !(0,reach/* mustOverride */.eo)(pair.next, pair.old) && !needsEveryAccessor(pair))
        .map((name) => ({ message: `a ${name}ter was added`, subject: name })),
};
const memberRemoved = {
    id: "dotnet/member-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Code that uses the member no longer compiles or runs, whether it was deleted, renamed or hidden.",
    advice: "Keep the member and mark it [Obsolete]; it can call its replacement.",
    memberRemoved(removed) {
        const { type, member, other } = removed;
        const message = `${(0,rules_words/* the */.C8)(removed)} was removed or is no longer visible`;
        if (member.kind === "constructor" && type.kind === "struct" && !member.parameters) {
            return { message, breaks: ["binary", "behavior"] };
        }
        const home = baseInterfaceWith(removed);
        if (home)
            return { message: `${(0,rules_words/* the */.C8)(removed)} is now only in ${home}, where built code does not find it` };
        // A constant's value is copied into built code. An enum member's too, but its name is looked up at run time.
        const breaks = (0,rule/* breaking */.q4)({
            source: !hasStandIn(removed),
            binary: member.value === undefined || type.kind === "enum",
        });
        const bases = member.kind === "constructor" ? [] : other.library.bases(other.type);
        return { message, breaks, missing: other.library.missingAmong(bases) };
    },
};
function baseInterfaceWith({ member, other }) {
    const bases = other.type.kind === "interface" ? [...other.library.interfaces(other.type).values()] : [];
    const base = bases.find((each) => other.library.memberOf(each, member));
    return base && (0,rules_words/* nameOf */.Vb)(base.ref, other);
}
function hasStandIn(removed) {
    const { member, other } = removed;
    const fits = (overload) => overload.static === member.static &&
        overload.visibility === member.visibility &&
        (0,signatures/* sameType */.n6)(overload.type, member.type) &&
        (0,calls/* takesAllCalls */.fi)(other.library, member, overload);
    const overloads = other.library.overloads(other.type, member.name);
    return !member.operator && overloads.length <= calls/* mostOverloads */.Ni && overloads.some(fits) && !(0,reach/* canOverride */.pC)(removed);
}
const accessorRemoved = {
    id: "dotnet/accessor-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Code that reads or sets the property no longer compiles or runs.",
    advice: "Keep the accessor and mark it [Obsolete].",
    member: ({ old, next }) => accessorsOnlyOn(old, next)
        .filter((name) => !inheritsAccessor(next, name))
        .map((name) => ({ message: `the ${name}ter was removed or is no longer visible`, subject: name })),
};

// EXTERNAL MODULE: ./src/languages/dotnet/rules/member-signature.ts
var member_signature = __webpack_require__(35373);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/dotnet/compare/type-parameters.ts
var type_parameters = __webpack_require__(25429);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/null-states.ts
var null_states = __webpack_require__(48840);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/positions.ts
var positions = __webpack_require__(29910);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/nullability.ts







function inConstraints(pairs) {
    return pairs.map((pair) => ({ place: `the type parameter ${pair.next.name}`, found: (0,null_states/* constraintEffects */.cd)(pair) }));
}
const inMember = (0,rule/* oncePerPair */.Vt)((pair) => {
    const overridden = (0,reach/* canOverride */.pC)(pair.old);
    return [
        ...(0,positions/* positionsOf */.q$)(pair).map((position) => ({
            place: position.place,
            found: (0,null_states/* effectsAt */.u_)(pair.next.library, position, overridden),
        })),
        ...inConstraints((0,type_parameters/* ownTypeParameters */.$)(pair)),
    ];
});
const inType = (0,rule/* oncePerPair */.Vt)((pair) => {
    const inAncestors = (0,positions/* positionsInAncestors */.iN)(pair).map((position) => ({
        place: position.place,
        found: (0,null_states/* effectsAt */.u_)(pair.next.library, position, false),
    }));
    return [...inAncestors, ...inConstraints((0,type_parameters/* ownTypeParameters */.$)(pair))];
});
/** A declaration gets one finding, from the rule for its gravest effect. */
function reporting(effect, words) {
    const verdict = (places) => {
        if (null_states/* effects */.zb.find((each) => places.some(({ found }) => found.includes(each))) !== effect)
            return undefined;
        const names = (0,collections/* unique */.Am)(places.filter(({ found }) => found.includes(effect)).map(({ place }) => place));
        return { message: `the nullability of ${(0,rules_words/* inWords */.r4)(names)} ${words}` };
    };
    return { type: (pair) => verdict(inType(pair)), member: (pair) => verdict(inMember(pair)) };
}
const nullabilityWarns = {
    id: "dotnet/nullability-warns",
    severity: "review",
    breaks: ["source"],
    reason: "Consumers get new warnings where they may now receive null, or may no longer give it. Overrides go the other way.",
    advice: "If the code's handling of null changed too, that is a break: add a new member for it.",
    ...reporting("warns", "changed in a way that brings new warnings"),
};
const nullabilityAnnotated = {
    id: "dotnet/nullability-annotated",
    severity: "review",
    breaks: ["source"],
    reason: "The declaration said nothing about null before. Consumers that use nullable types may get new warnings.",
    advice: "Check that the annotations say what the code does. While annotating a whole library, turn this rule off.",
    ...reporting("annotated", "is now declared, which may bring new warnings"),
};
const nullabilityChanged = {
    id: "dotnet/nullability-changed",
    severity: "compatible",
    breaks: [],
    reason: "The declaration accepts null in more places, or gives it in fewer, so no consumer gets a new warning.",
    advice: "Check that the code keeps the new promise.",
    ...reporting("harmless", "changed without new warnings"),
};

// EXTERNAL MODULE: ./src/languages/dotnet/rules/overload-ambiguity.ts
var overload_ambiguity = __webpack_require__(8402);
// EXTERNAL MODULE: ./src/languages/dotnet/listing/index.ts + 3 modules
var listing = __webpack_require__(29520);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/call-forms.ts
var call_forms = __webpack_require__(98638);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/overload-rivals.ts
var overload_rivals = __webpack_require__(98346);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/overload-ranking.ts





/** The old overload from which a new one takes calls. */
function outranked(added) {
    const { library, member } = added;
    const rivals = (0,overload_rivals/* rivalsOf */.V)(added);
    // Calls that suit the new overload best may have had an exact match all along.
    const wentElsewhere = ({ mine, theirs }) => rivals.some((each) => each !== theirs.member &&
        (0,calls/* priorityOf */.a2)(each) >= (0,calls/* priorityOf */.a2)(member) &&
        (0,call_forms/* formsOf */.XP)(library, each, mine.parameters.length).some((form) => takesAlike(form, mine) && !winsTie(mine, form)));
    const losers = rivals.filter((rival) => (0,call_forms/* contests */.Si)(library, member, rival).some((contest) => wins(library, contest) && !wentElsewhere(contest)));
    // The calls went to the narrowest of them.
    return losers.find((loser) => !losers.some((each) => isWider(library, loser, each))) ?? losers[0];
}
const takesAlike = (left, right) => (0,call_forms/* differences */.tX)(left, right).length === 0;
function wins(library, { mine, theirs, places }) {
    const lead = (0,calls/* priorityOf */.a2)(mine.member) - (0,calls/* priorityOf */.a2)(theirs.member);
    if (lead < 0)
        return false;
    if (places.length === 0)
        return lead > 0 || winsTie(mine, theirs);
    const fitsBetter = (place) => {
        const [ours, rivals] = [place.mine.type, place.theirs.type];
        if (!(0,call_forms/* isByValue */.dE)(place))
            return !place.mine.ref && place.theirs.ref === "in" && (0,signatures/* sameType */.n6)(ours, rivals);
        return (isCloser(library, ours, rivals, [mine.member, theirs.member]) || (lead > 0 && (0,conversions/* converts */.Rm)(library, rivals, ours)));
    };
    return places.every(fitsBetter);
}
/** Between overloads that take the arguments as the same types. */
function winsTie(mine, theirs) {
    if ((0,signatures/* arityOf */.hh)(mine.member) !== (0,signatures/* arityOf */.hh)(theirs.member))
        return (0,signatures/* arityOf */.hh)(mine.member) === 0;
    if (mine.expanded !== theirs.expanded)
        return theirs.expanded;
    if ((0,call_forms/* usesDefaults */.Fj)(mine) !== (0,call_forms/* usesDefaults */.Fj)(theirs))
        return (0,call_forms/* usesDefaults */.Fj)(theirs);
    if (!mine.expanded)
        return false;
    const [ours, rivals] = [(0,signatures/* parametersOf */.mC)(mine.member), (0,signatures/* parametersOf */.mC)(theirs.member)];
    return ours.length === rivals.length ? span.test(ours.at(-1)?.type ?? "") : ours.length > rivals.length;
}
const span = /^System\.(ReadOnly)?Span`1</;
/** Whether some argument fits both types, and `mine` better. */
function isCloser(library, mine, theirs, [member, rival]) {
    const [myParameter, theirParameter] = [typeParameterOf(member, mine), typeParameterOf(rival, theirs)];
    if (theirParameter)
        return !myParameter && admits(library, theirParameter, mine);
    if ((0,conversions/* converts */.Rm)(library, mine, theirs))
        return true;
    // An inferred type argument is the very type of the argument, which may derive from `theirs`.
    if (myParameter?.types)
        return myParameter.types.some((constraint) => (0,conversions/* isSubtype */.x4)(library, constraint, theirs));
    if (myParameter)
        return hasSubtypes(library, theirs) && admits(library, myParameter, theirs);
    // A literal is an int that also converts to the other integer types.
    if (mine === "System.Int32")
        return /^System\.(UInt\d+|Int16|S?Byte)$/.test(theirs);
    const [ours, rivals] = [library.ancestor(mine), library.ancestor(theirs)];
    // An array prefers a span to an interface, and a lambda with a result prefers a delegate with one.
    if (span.test(mine))
        return (0,conversions/* isInterface */.S2)(library, theirs) && (0,conversions/* converts */.Rm)(library, `${ours.arguments[0]}[0]`, theirs);
    const isCallback = ours.name.startsWith("System.Func`") && /^System\.Action(`|$)/.test(rivals.name);
    return isCallback && (0,signatures/* sameType */.n6)(ours.arguments.slice(0, -1).join(), rivals.arguments.join());
}
function typeParameterOf({ typeParameters }, type) {
    return (0,calls/* isMethodTypeParameter */.Rh)(type) ? typeParameters?.[Number(/\d+/.exec(type))] : undefined;
}
function admits(library, { constraint, types = [], allowsRefStruct }, type) {
    const wantsStruct = constraint === "struct" || constraint === "unmanaged";
    if ((0,conversions/* isReferenceType */.Is)(library, type) ? wantsStruct : constraint?.startsWith("class"))
        return false;
    if (!allowsRefStruct && !(0,conversions/* converts */.Rm)(library, type, "System.Object"))
        return false;
    return types.every((each) => each.startsWith("System.ValueType") || (0,conversions/* isSubtype */.x4)(library, type, each));
}
function hasSubtypes(library, type) {
    const { definition } = library.ancestor(type);
    return (0,conversions/* isInterface */.S2)(library, type) || (definition?.kind === "class" && !definition.sealed);
}
/** Whether `wide` takes the calls of `narrow`, though it has another signature. */
function isWider(library, wide, narrow) {
    const takes = (place) => (0,call_forms/* isByValue */.dE)(place) && (0,conversions/* converts */.Rm)(library, place.theirs.type, place.mine.type);
    return (wide.static === narrow.static &&
        wide.key !== narrow.key &&
        (0,call_forms/* contests */.Si)(library, wide, narrow).some(({ places }) => places.every(takes)));
}

;// CONCATENATED MODULE: ./src/languages/dotnet/rules/overload-choice.ts








const overloadTakesCalls = {
    id: "dotnet/overload-takes-calls",
    severity: "review",
    breaks: ["behavior"],
    reason: "Once recompiled, some calls to the old overload go to the new one. That is safe if the two do the same.",
    advice: "Make the new overload do what the old one did for those arguments, or give it another name.",
    memberAdded(added) {
        if (isFirstEquality(added))
            return { message: "the new operator takes comparisons that were by reference" };
        // A typed twin of these is bound by contract to agree with the one that takes an object.
        if (added.member.name === "Equals" || added.member.name === "CompareTo")
            return undefined;
        const rival = outranked(added) ?? eclipsedInBase(added) ?? plainOperator(added);
        if (!rival)
            return displacedExtension(added);
        return { message: `the new overload takes some calls that went to ${(0,overload_rivals/* describeRival */.E)(added, rival)}` };
    },
    member(pair) {
        const rival = eclipsingMoved(pair);
        return (rival && { message: `${(0,rules_words/* the */.C8)(pair.old)} moved to a base, so its calls go to ${(0,overload_rivals/* describeRival */.E)(pair.next, rival)}` });
    },
};
function isFirstEquality({ library, type, member, other }) {
    if (member.name !== "op_Equality" || type.kind !== "class")
        return false;
    const ancestors = [other.type, ...other.library.bases(other.type).map(({ definition }) => definition)];
    const isFirst = ancestors.every((each) => each && other.library.overloads(each, member.name).length === 0);
    return isFirst && (0,signatures/* parametersOf */.mC)(member).every((operand) => library.ancestor(operand.type).name === type.name);
}
/** Checked and compound operators take over from the plain one. */
function plainOperator({ member, other }) {
    const name = member.name.replace(/^op_Checked/, "op_").replace(/Assignment$/, "");
    if (!member.operator || name === member.name)
        return undefined;
    const operand = (0,signatures/* parametersOf */.mC)(member).at(-1)?.type;
    return other.library
        .overloads(other.type, name)
        .find((plain) => !operand || (0,signatures/* sameType */.n6)((0,signatures/* parametersOf */.mC)(plain).at(-1)?.type ?? "", operand));
}
/** A type's own method goes before the library's extension methods for it. */
function displacedExtension(added) {
    const { library, type, member, other } = added;
    if (member.kind !== "method" || member.static || member.override || (0,reach/* isProtected */.bz)(member))
        return undefined;
    const displaced = other.library.extensionMethods(member.name).find(({ type: home, member: extension }) => {
        const [receiver, ...parameters] = (0,signatures/* parametersOf */.mC)(extension);
        const remains = library
            .extensionMethods(member.name)
            .some((each) => each.type.name === home.name && each.member.key === extension.key);
        const extendsType = receiver && library.ancestor(receiver.type).name === type.name;
        return remains && extendsType && (0,signatures/* startAlike */.t)(member, { ...extension, parameters }, parameters.length);
    });
    if (!displaced || (0,signatures/* requiredCount */.jw)(member) >= (0,signatures/* parametersOf */.mC)(displaced.member).length)
        return undefined;
    return { message: `the new method takes the calls of the extension ${(0,listing/* symbolName */.MS)(displaced.type, displaced.member)}` };
}
function eclipsingMoved({ old, next }) {
    if (!next.inheritedFrom || old.member.kind !== "method" || old.member.operator)
        return undefined;
    const overloads = next.library.overloads(next.type, old.member.name);
    const hides = (each) => !each.override && !(0,reach/* isProtected */.bz)(each) && isWider(next.library, each, old.member);
    return overloads.length <= calls/* mostOverloads */.Ni ? overloads.find(hides) : undefined;
}
/** The compiler prefers any method that fits in a class to a better one in its base. */
function eclipsedInBase({ library, type, member, other }) {
    if (member.kind !== "method" || member.override || member.operator)
        return undefined;
    if (other.library.overloads(other.type, member.name).some(({ override }) => !override))
        return undefined;
    const inherited = other.library
        .bases(other.type)
        .flatMap(({ definition, arguments: typeArguments }) => (definition ? other.library.overloads(definition, member.name) : []).map((each) => (0,signatures/* instantiate */.Fl)(each, typeArguments)));
    const isRedeclared = ({ key }) => library.overloads(type, member.name).some((each) => each.key === key && !each.override);
    return inherited.find((each) => isWider(library, member, each) && !isRedeclared(each));
}
const overloadPriorityChanged = {
    id: "dotnet/overload-priority-changed",
    severity: "review",
    breaks: ["behavior"],
    reason: "Once recompiled, calls may go to another overload than before.",
    advice: "Put [OverloadResolutionPriority] on the new overload, and leave the old ones as they are.",
    attribute: ({ name, on }) => (0,rule/* when */.z7)(name === calls/* priorityAttribute */.Rn, `the overload priority of ${on.place} changed`),
};

// EXTERNAL MODULE: ./src/languages/dotnet/api/type-node.ts
var type_node = __webpack_require__(29770);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/overriding.ts








/** Not where the whole type was closed: that is one finding. */
function losesOverrides({ old, next }) {
    return !next.member.virtual && next.type.kind !== "delegate" && (0,reach/* canInherit */.El)(next) && (0,reach/* canOverride */.pC)(old);
}
const saysSealed = ({ next }) => next.type.kind === "interface" || next.member.override;
const virtualRemoved = {
    id: "dotnet/virtual-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Consumers' overrides no longer compile, and built ones are no longer called.",
    advice: "Keep the member virtual.",
    slot: (pair) => (0,rule/* when */.z7)(losesOverrides(pair) && !saysSealed(pair), `${(0,rules_words/* the */.C8)(pair.old)} can no longer be overridden`),
};
const memberSealed = {
    id: "dotnet/member-sealed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Consumers' overrides and implementations of the member no longer compile or load.",
    advice: "Leave the member unsealed.",
    slot: (pair) => (0,rule/* when */.z7)(losesOverrides(pair) && saysSealed(pair), `${(0,rules_words/* the */.C8)(pair.old)} is now sealed`),
    // An override whose base cannot be read still shows that the member could be overridden.
    memberAdded(added) {
        const { member, other } = added;
        const seals = member.override && !member.virtual && (0,reach/* canDerive */.sq)(added) && (0,reach/* canDerive */.sq)(other);
        return (0,rule/* when */.z7)(seals && other.library.missingAmong(other.library.bases(other.type)), "a sealed override was added");
    },
};
const virtualAdded = {
    id: "dotnet/virtual-added",
    severity: "breaking",
    breaks: ["binary"],
    reason: "Compilers may call a member that is not virtual directly, as C# does after `?.`. Such built calls skip overrides.",
    advice: "Keep the member as it is, and have it call a new protected virtual one.",
    member({ old, next }) {
        if (old.member.virtual || old.member.override || !next.member.virtual || (0,reach/* mustOverride */.eo)(next, old))
            return undefined;
        const message = `${(0,rules_words/* the */.C8)(old)} is now virtual`;
        if (next.member.static)
            return { message: `${message}, and can be used only on a type parameter`, breaks: ["source"] };
        // A class that has such a member comes to implement the interface's with it.
        const breaks = next.type.kind === "interface" ? (0,rule/* breaking */.q4)({ behavior: true }) : undefined;
        return (0,rule/* when */.z7)((0,reach/* canInherit */.El)(old) && (0,reach/* canOverride */.pC)(next), message, { breaks });
    },
};
const memberMadeAbstract = {
    id: "dotnet/member-made-abstract",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Subtypes that relied on the member's body no longer compile or load.",
    advice: "Keep a body, if only one that throws NotSupportedException.",
    slot: ({ old, next }) => (0,rule/* when */.z7)(!old.member.abstract && (0,reach/* mustOverride */.eo)(next, old), next.inheritedFrom ? `${(0,rules_words/* the */.C8)(old)} was removed, and the inherited one is abstract` : `${(0,rules_words/* the */.C8)(old)} is now abstract`),
};
const overrideMadeNew = {
    id: "dotnet/override-made-new",
    severity: "breaking",
    breaks: ["behavior"],
    reason: "Calls through the base class no longer reach the member.",
    advice: "Keep `override`.",
    member: ({ old, next }) => (0,rule/* when */.z7)(old.member.override &&
        !next.member.override &&
        next.library.inheritedMember(next.type, next.member)?.member.virtual, `${(0,rules_words/* the */.C8)(old)} now hides the inherited member that it overrode`),
};
/** A method hides one of its own signature, and any other kind of member of its name. */
function hiddenBy({ member, other: { library, type } }) {
    const same = library.inheritedMember(type, member);
    if (same ?? (member.kind !== "method" || library.overloads(type, member.name).length > 0))
        return same;
    const byName = library.inheritedMember(type, { ...member, key: member.name });
    return byName?.member.kind === "method" ? undefined : byName;
}
const inheritedMemberHidden = {
    id: "dotnet/inherited-member-hidden",
    severity: "breaking",
    breaks: ["source"],
    reason: "Once recompiled, code that used the inherited member through this type gets the new one, which cannot stand in for it.",
    advice: "Override the member, give the new one another name, or give it a type that converts to the old one's.",
    memberAdded(added) {
        const { library, member } = added;
        const hidden = member.override ? undefined : hiddenBy(added);
        if (!hidden?.inheritedFrom || ((0,reach/* isProtected */.bz)(member) && !(0,reach/* isProtected */.bz)(hidden.member)))
            return undefined;
        // One that left the base, or went with it, is reported there.
        if (!library.inheritedMember(added.type, hidden.member))
            return undefined;
        const message = `${(0,rules_words/* the */.C8)(added)} was added, and hides the one of ${(0,listing/* symbolName */.MS)(hidden.inheritedFrom)}`;
        if (!member.virtual && (0,reach/* canOverride */.pC)(hidden) && (0,reach/* canDerive */.sq)(added))
            return { message: `${message}, which could be overridden` };
        // A call passes over a property, but nothing passes over a method.
        if (member.kind === "method" && hidden.member.kind !== "method")
            return { message };
        const lost = ["getter", "setter"].find((name) => hidden.member[name]?.visibility === "public" && !member[name]);
        if (lost && member.kind === "property")
            return { message: `${message}, which has a ${lost}` };
        const fits = hidden.member.type === "System.Void" || (0,conversions/* converts */.Rm)(library, member.type, hidden.member.type);
        if (fits && member.static === hidden.member.static)
            return undefined;
        // A type from another assembly may convert in ways that its name does not show.
        const unsure = !fits && (0,type_node/* nullabilityOf */.l9)(library.parse(member.type)) && !library.ancestor(member.type).definition;
        return unsure ? { message, severity: "review" } : { message };
    },
};
const overrideAdded = {
    id: "dotnet/override-added",
    severity: "compatible",
    breaks: [],
    reason: "The type had the member already, by inheritance.",
    advice: "Built subclasses that call `base` may skip the override until they are recompiled.",
    memberAdded: ({ member }) => (0,rule/* when */.z7)(member.override, "an override was added"),
    member: ({ old, next }) => accessorsOnlyOn(next, old)
        .filter((name) => inheritsAccessor(old, name))
        .map((name) => ({ message: `the ${name}ter is now overridden`, subject: name })),
    memberOtherwise({ old, next }) {
        if (old.inheritedFrom)
            return { message: "an override was added" };
        const covariant = !next.inheritedFrom && !(0,signatures/* sameType */.n6)(old.member.type, next.member.type);
        return (0,rule/* when */.z7)(covariant, "the override now has a more specific type");
    },
};
const overrideRemoved = {
    id: "dotnet/override-removed",
    severity: "compatible",
    breaks: [],
    reason: "The type still has the member, by inheritance.",
    advice: "Check that the inherited member does what consumers expect.",
    memberRemoved({ member, other }) {
        const missing = other.library.missingAmong(other.library.bases(other.type));
        // Even unseen, the inherited member can only hurt by being abstract.
        return (0,rule/* when */.z7)(member.override && missing, "the override was removed", {
            missing: other.type.abstract && (0,reach/* canDerive */.sq)(other) ? missing : undefined,
        });
    },
    member: ({ old, next }) => accessorsOnlyOn(old, next)
        .filter((name) => inheritsAccessor(next, name))
        .map((name) => ({ message: `the ${name}ter is no longer overridden`, subject: name })),
    memberOtherwise: ({ old, next }) => (0,rule/* when */.z7)(old.member.override && next.inheritedFrom, "the override was removed"),
};
const memberMovedToBase = {
    id: "dotnet/member-moved-to-base",
    severity: "compatible",
    breaks: [],
    reason: "The compiler and the runtime look for members in base classes, except that the runtime does not for fields.",
    advice: "Leave fields in the class that declared them.",
    member({ old, next }) {
        if (!next.inheritedFrom || old.member.kind !== "field" || old.member.value !== undefined)
            return undefined;
        const message = `the field moved to ${(0,listing/* symbolName */.MS)(next.inheritedFrom)}, where built code does not find it`;
        return { message, severity: "breaking", breaks: ["binary"] };
    },
    memberOtherwise: ({ old, next }) => next.inheritedFrom && { message: `${(0,rules_words/* the */.C8)(old)} is now inherited from ${(0,listing/* symbolName */.MS)(next.inheritedFrom)}` },
};

// EXTERNAL MODULE: ./src/languages/dotnet/rules/parameter-list.ts
var parameter_list = __webpack_require__(77722);
// EXTERNAL MODULE: ./src/languages/dotnet/rules/parameter-modifiers.ts
var parameter_modifiers = __webpack_require__(4818);
// EXTERNAL MODULE: ./src/languages/dotnet/api/layout.ts
var layout = __webpack_require__(99363);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/structs.ts




const areStructs = ({ old, next }) => old.type.kind === "struct" && next.type.kind === "struct";
const isInstanceField = (member) => member.kind === "field" && !member.static;
const structReadonlyRemoved = {
    id: "dotnet/struct-readonly-removed",
    severity: "breaking",
    breaks: ["behavior"],
    reason: "Built code calls a readonly struct without copying it first, trusting that nothing changes it.",
    advice: "Keep the struct readonly, and return a changed copy.",
    type: (pair) => (0,rule/* when */.z7)(areStructs(pair) && pair.old.type.readonly && !pair.next.type.readonly, "the struct is no longer readonly"),
};
const memberReadonlyRemoved = {
    id: "dotnet/member-readonly-removed",
    severity: "review",
    breaks: ["behavior"],
    reason: "Built code calls a readonly member without copying the struct first, trusting that it changes nothing.",
    advice: "Keep `readonly` unless the member has to change the struct.",
    member: (pair) => (0,rule/* when */.z7)(pair.old.member.kind === "method" && pair.old.member.readonly && !pair.next.member.readonly && !(0,reach/* isReshaped */.PW)(pair), `${(0,rules_words/* the */.C8)(pair.old)} is no longer readonly`),
};
const refStructChanged = {
    id: "dotnet/ref-struct-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "A ref struct cannot be boxed, stored in a class or captured, and only a ref struct can be `scoped`.",
    advice: "Add the other kind of struct under a new name.",
    type({ old, next }) {
        if (!areStructs({ old, next }) || old.type.ref === next.type.ref)
            return undefined;
        if (next.type.ref)
            return { message: "the struct became a ref struct" };
        return { message: "the ref struct became a plain struct", breaks: ["source"] };
    },
};
const structFieldAdded = {
    id: "dotnet/struct-field-added",
    severity: "breaking",
    breaks: ["source"],
    reason: "Consumers can initialise a struct without hidden fields by setting each field. They do not set the new one.",
    advice: "Add a new struct. One that has a private field from the start can gain more.",
    type: (pair) => (0,rule/* when */.z7)(gainsHiddenField(pair), "the struct gained its first non-public field"),
    memberAdded: ({ type, member, other }) => (0,rule/* when */.z7)(type.kind === "struct" && other.type.kind === "struct" && !other.type.hiddenFields && isInstanceField(member), "the field was added to a struct that had no non-public fields"),
};
function gainsHiddenField({ old, next }) {
    if (!areStructs({ old, next }) || old.type.hiddenFields || !next.type.hiddenFields)
        return false;
    // A public field that was hidden, or turned into a property, has its own finding.
    return old.type.members
        .filter(isInstanceField)
        .every(({ name }) => next.library.overloads(next.type, name).some(isInstanceField));
}
const structNoLongerUnmanaged = {
    id: "dotnet/struct-no-longer-unmanaged",
    severity: "breaking",
    breaks: ["source"],
    reason: "A struct that holds a reference cannot be used with `stackalloc` or for an `unmanaged` type parameter.",
    advice: "Keep references out of the struct, or add a new struct.",
    type(pair) {
        const { old, next } = pair;
        const gained = areStructs(pair) && !old.type.holdsReferences && next.type.holdsReferences && !next.type.ref;
        // Without hidden fields, the field that brought the reference has its own finding.
        return (0,rule/* when */.z7)(gained && old.type.hiddenFields, "the struct now holds a reference");
    },
};
const structFieldsReordered = {
    id: "dotnet/struct-fields-reordered",
    severity: "review",
    breaks: ["behavior"],
    reason: "The fields lie in memory in their order, which native code and casts from bytes rely on.",
    advice: "Keep the order of the fields.",
    type({ old, next }) {
        const [olds, nexts] = [(0,layout/* fieldOrder */.B)(old.type), (0,layout/* fieldOrder */.B)(next.type)];
        const [from, to] = [olds.filter((name) => nexts.includes(name)), nexts.filter((name) => olds.includes(name))];
        return (0,rule/* when */.z7)(String(from) !== String(to), "the struct's fields changed order");
    },
};
const structConstructorAdded = {
    id: "dotnet/struct-constructor-added",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "Once recompiled, `new S()` runs the constructor in place of zeroing, and is no valid default of a parameter.",
    advice: "Offer a static property or method that gives the initialised value.",
    memberAdded: ({ type, member, other }) => (0,rule/* when */.z7)(type.kind === "struct" && other.type.kind === "struct" && member.kind === "constructor" && !member.parameters, "the struct gained a parameterless constructor"),
};

// EXTERNAL MODULE: ./src/languages/dotnet/rules/type-annotations.ts
var type_annotations = __webpack_require__(49943);
;// CONCATENATED MODULE: ./src/languages/dotnet/rules/type-presence.ts



const typeAdded = {
    id: "dotnet/type-added",
    severity: "compatible",
    breaks: [],
    reason: "No existing consumer uses the type. Once released, it has to be kept.",
    advice: "Make it internal unless consumers are meant to use it.",
    typeAdded: (added) => ({ message: `${(0,rules_words/* the */.C8)(added)} was added` }),
    typeHome: ({ old, next }) => (0,rule/* when */.z7)(!old, `a forwarder to ${next?.forwarder?.assembly} was added`),
};
const typeRemoved = {
    id: "dotnet/type-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Code that names the type no longer compiles or loads, whether it was deleted, renamed, moved or hidden.",
    advice: "Keep the type and mark it [Obsolete]. If it moved to another assembly, leave a [TypeForwardedTo].",
    typeRemoved: (removed) => movedToBase(removed)
        ? { message: `${(0,rules_words/* the */.C8)(removed)} moved into a base class, which changes its name at run time`, breaks: ["binary"] }
        : { message: `${(0,rules_words/* the */.C8)(removed)} was removed or is no longer visible` },
    typeHome: ({ old, next }) => (0,rule/* when */.z7)(!next, `the forwarder to ${old?.forwarder?.assembly} was removed`),
};
function movedToBase({ type: { name, declaringType }, other }) {
    const outer = declaringType === undefined ? undefined : other.types.get(declaringType);
    return (outer !== undefined && other.bases(outer).some((base) => other.types.has(base.name + name.slice(outer.name.length))));
}
const typeForwarded = {
    id: "dotnet/type-forwarded",
    severity: "compatible",
    breaks: [],
    reason: "The compiler and the runtime follow a type forwarder to the type's new assembly.",
    advice: "Make sure that the package depends on the assembly that now holds the type.",
    typeHome: ({ old, next }) => ({
        message: next?.forwarder
            ? `the type is now forwarded to ${next.forwarder.assembly}`
            : `the type is now declared here, not forwarded to ${old?.forwarder?.assembly}`,
    }),
};
const typeParameterCountChanged = {
    id: "dotnet/type-parameter-count-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "The number of type parameters is part of a type's name and of a method's signature.",
    advice: "Keep the old declaration beside the new one: they can share a name.",
    typeReplaced: ({ old, next }) => old.type.name === next.type.name ? undefined : { message: `${(0,rules_words/* the */.C8)(old)} ${countChange(old.type, next.type)}` },
    signature({ old, next }) {
        if ((0,signatures/* arityOf */.hh)(old.member) === (0,signatures/* arityOf */.hh)(next.member))
            return undefined;
        const takes = (index) => next.member.parameters?.some(({ type }) => type.includes(`\`\`${index}`));
        const inferred = (0,signatures/* arityOf */.hh)(old.member) === 0 && next.member.typeParameters?.every((_, index) => takes(index));
        const message = `${(0,rules_words/* the */.C8)(old)} ${countChange(old.member, next.member)}`;
        return { message, breaks: inferred && !old.member.virtual ? ["binary"] : undefined };
    },
};
function countChange(old, next) {
    const gained = (0,signatures/* arityOf */.hh)(next) - (0,signatures/* arityOf */.hh)(old);
    return `${gained > 0 ? "gained" : "lost"} ${Math.abs(gained) === 1 ? "a type parameter" : `${Math.abs(gained)} type parameters`}`;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/rules/type-shape.ts



const isClassOrStruct = ({ kind }) => kind === "class" || kind === "struct";
const sameKind = ({ old, next }) => old.type.kind === next.type.kind;
function kindChange({ old, next }) {
    const article = /^[ei]/.test(next.type.kind) ? "an" : "a";
    return (0,rule/* when */.z7)(!sameKind({ old, next }), `the ${old.type.kind} became ${article} ${next.type.kind}`);
}
const typeKindChanged = {
    id: "dotnet/type-kind-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Built code treats classes, structs, interfaces, enums and delegates each in its own way, as does the compiler.",
    advice: "Add the new kind of type under another name, and mark the old one [Obsolete].",
    // The members of a class and a struct are still worth comparing.
    typeReplaced: (pair) => isClassOrStruct(pair.old.type) && isClassOrStruct(pair.next.type) ? undefined : kindChange(pair),
    type: kindChange,
};
const typeSealed = {
    id: "dotnet/type-sealed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Consumers' subtypes no longer compile or load.",
    advice: "Leave the type open, or seal single members that must not be overridden.",
    type(pair) {
        const { old, next } = pair;
        if (!sameKind(pair) || next.type.static || !(0,reach/* canDerive */.sq)(old) || (0,reach/* canDerive */.sq)(next))
            return undefined;
        if (next.type.sealed)
            return { message: `${(0,rules_words/* the */.C8)(old)} is now sealed` };
        if (next.type.hiddenAbstract) {
            return (0,rule/* when */.z7)(!baseWasClosedToo(pair), `${(0,rules_words/* the */.C8)(old)} now has an abstract member that consumers cannot see or implement`);
        }
        // The loss of a public constructor is a finding of its own, and says as much.
        const explained = (0,reach/* constructorsOf */.NS)(next).length === 0 && !(0,reach/* constructorsOf */.NS)(old).every(reach/* isProtected */.bz);
        return (0,rule/* when */.z7)(!explained, `${(0,rules_words/* the */.C8)(old)} no longer has a constructor that a subclass can call`);
    },
};
function baseWasClosedToo({ old, next }) {
    return [...next.library.bases(next.type), ...next.library.interfaces(next.type).values()].some(({ name }) => {
        const type = old.library.types.get(name);
        return type && (0,reach/* canDerive */.sq)({ ...old, type }) && next.library.types.get(name)?.hiddenAbstract;
    });
}
const typeMadeAbstract = {
    id: "dotnet/type-made-abstract",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Consumers can no longer create an instance.",
    advice: "Keep the class concrete, and put an abstract base class above it.",
    type: (pair) => (0,rule/* when */.z7)(sameKind(pair) && pair.next.type.abstract && (0,reach/* canConstruct */.Uu)(pair.old), `${(0,rules_words/* the */.C8)(pair.old)} is now abstract`),
};
const typeMadeStatic = {
    id: "dotnet/type-made-static",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "A static class has no instances, and cannot be a type argument, a base or the type of a variable.",
    advice: "Keep the class as it is, and mark its constructors [Obsolete].",
    type({ old, next }) {
        if (!sameKind({ old, next }) || old.type.static || !next.type.static)
            return undefined;
        const hadInstances = old.type.members.some((member) => !member.static);
        const message = `${(0,rules_words/* the */.C8)(old)} is now static`;
        return hadInstances ? { message } : { message, breaks: ["source"] };
    },
};
const typeModifiersChanged = {
    id: "dotnet/type-modifiers-changed",
    severity: "compatible",
    breaks: [],
    reason: "The modifier allows more than before, or forbids only what no consumer could do.",
    advice: "What is allowed now cannot be taken back without a break.",
    type(pair) {
        const { old, next } = pair;
        const harmless = { sealed: !(0,reach/* canDerive */.sq)(old), abstract: !(0,reach/* canConstruct */.Uu)(old) };
        const traits = ["sealed", "abstract"].filter((trait) => harmless[trait] || !next.type[trait]);
        const restricted = ["sealed", "abstract"].some((trait) => !traits.includes(trait) && !old.type[trait]);
        if (!sameKind(pair) || next.type.static || restricted)
            return undefined;
        const changes = (0,rules_words/* flips */.bI)(old.type, next.type, [...traits, "static"]);
        if (next.type.readonly && !old.type.readonly)
            changes.push("is now readonly");
        if (old.type.hiddenAbstract && (0,reach/* canDerive */.sq)(next))
            changes.push("can now be derived from");
        return (0,rule/* when */.z7)(changes.length > 0, `${(0,rules_words/* the */.C8)(old)} ${(0,rules_words/* inWords */.r4)(changes)}`);
    },
};
const recordChanged = {
    id: "dotnet/record-changed",
    severity: "breaking",
    breaks: ["source", "binary", "behavior"],
    reason: "Records compare by value and support `with`. Only a record can derive from a record, and only from one.",
    advice: "Keep the kind of type. A class can get value equality by overriding Equals and GetHashCode.",
    type({ old, next }) {
        if (!sameKind({ old, next }) || old.type.record === next.type.record)
            return undefined;
        if (old.type.record)
            return { message: `the record became a plain ${next.type.kind}` };
        const message = `the ${old.type.kind} became a record`;
        const comparedByValue = old.type.kind === "struct" || old.library.overloads(old.type, "Equals").length > 0;
        if (comparedByValue && !(0,reach/* canDerive */.sq)(old))
            return { message, severity: "review", breaks: ["behavior"] };
        return { message, breaks: (0,rule/* breaking */.q4)({ source: (0,reach/* canDerive */.sq)(old), behavior: true }) };
    },
};
const enumUnderlyingTypeChanged = {
    id: "dotnet/enum-underlying-type-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Built code, attribute arguments and stored data depend on the size and sign of the enum's values.",
    advice: "Keep the underlying type, or add a second enum.",
    type({ old, next }) {
        const [from, to] = [old.type.underlying, next.type.underlying];
        if (!from || !to || from === to)
            return undefined;
        return { message: `the underlying type changed from ${(0,rules_words/* nameOf */.Vb)(from, old)} to ${(0,rules_words/* nameOf */.Vb)(to, next)}` };
    },
};

;// CONCATENATED MODULE: ./src/languages/dotnet/rules/visibility.ts



const audiences = {
    public: ["anyone", "subclasses", "friends", "friends' subclasses"],
    "protected internal": ["subclasses", "friends", "friends' subclasses"],
    protected: ["subclasses", "friends' subclasses"],
    internal: ["friends", "friends' subclasses"],
    "private protected": ["friends' subclasses"],
    private: [],
};
function narrows(from, to) {
    if ((0,reach/* isProtected */.bz)(from) && (0,reach/* isProtected */.bz)(to))
        return false;
    return audiences[from.visibility].some((audience) => !audiences[to.visibility].includes(audience));
}
const widens = (from, to) => narrows(to, from) && !narrows(from, to);
function change(place, { old, next }, test, subject) {
    return (0,rule/* when */.z7)(test(old, next), `${place} went from ${old.visibility} to ${next.visibility}`, { subject });
}
/** The member's own change, or else its accessors'. */
function memberChanges({ old, next }, test) {
    // Only subclasses can call the constructor of an abstract class, whatever it says.
    if (old.member.kind === "constructor" && (old.type.abstract || next.type.abstract))
        return [];
    const own = change((0,rules_words/* the */.C8)(old), { old: old.member, next: next.member }, test);
    if (own)
        return [own];
    return ["get", "set"].flatMap((name) => {
        const [from, to] = [old.member[`${name}ter`], next.member[`${name}ter`]];
        return (from && to && change(`the ${name}ter`, { old: from, next: to }, test, name)) ?? [];
    });
}
const visibilityReduced = {
    id: "dotnet/visibility-reduced",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Code that could reach the declaration no longer compiles, and built code is denied access.",
    advice: "Keep it visible, and mark it [Obsolete].",
    type: ({ old, next }) => change((0,rules_words/* the */.C8)(old), { old: old.type, next: next.type }, narrows),
    member: (pair) => memberChanges(pair, narrows),
};
const visibilityExpanded = {
    id: "dotnet/visibility-expanded",
    severity: "compatible",
    breaks: [],
    reason: "More code can reach the declaration. That breaks only overrides, which must have the same visibility.",
    advice: "Leave a virtual member protected, and add a public one that calls it.",
    type: ({ old, next }) => change((0,rules_words/* the */.C8)(old), { old: old.type, next: next.type }, widens),
    member: (pair) => memberChanges(pair, widens).map((verdict) => pair.old.type.kind === "class" && (0,reach/* canOverride */.pC)(pair.old)
        ? { ...verdict, severity: "breaking", breaks: ["source", "binary"] }
        : verdict),
};

;// CONCATENATED MODULE: ./src/languages/dotnet/rules/index.ts





















/** Where only the first answer counts, or the first leads a joint finding, the special case stands before the general. */
const rules = [
    assemblyKeyChanged,
    assemblyCultureChanged,
    assemblyVersionLowered,
    typeAdded,
    typeRemoved,
    typeForwarded,
    typeParameterCountChanged,
    typeKindChanged,
    typeSealed,
    typeMadeAbstract,
    typeMadeStatic,
    typeModifiersChanged,
    recordChanged,
    enumUnderlyingTypeChanged,
    structReadonlyRemoved,
    refStructChanged,
    structNoLongerUnmanaged,
    structFieldsReordered,
    visibilityReduced,
    visibilityExpanded,
    baseClassRemoved,
    baseClassAdded,
    interfaceRemoved,
    interfaceAdded,
    baseInterfaceAdded,
    defaultImplementationRemoved,
    defaultImplementationAdded,
    typeParameterRenamed,
    varianceRemoved,
    varianceAdded,
    constraintAdded,
    constraintRemoved,
    abstractMemberAdded,
    interfaceMemberAdded,
    unionCaseAdded,
    member_modifiers/* requiredAdded */.YM,
    structFieldAdded,
    structConstructorAdded,
    memberSealed,
    inheritedMemberHidden,
    overload_ambiguity/* overloadAmbiguous */.D,
    overloadTakesCalls,
    defaultInterfaceMemberAdded,
    instanceFieldAdded,
    overrideAdded,
    overrideRemoved,
    memberMovedToBase,
    memberAdded,
    memberRemoved,
    accessorAdded,
    accessorRemoved,
    member_signature/* memberKindChanged */.xv,
    member_signature/* staticChanged */.p_,
    parameter_list/* parameterAdded */.so,
    parameter_list/* parameterRemoved */.ue,
    parameter_list/* parametersReordered */.H1,
    parameter_list/* parameterTypeChanged */.MT,
    parameter_list/* refKindChanged */.AH,
    member_signature/* memberTypeChanged */.LD,
    member_signature/* refReturnChanged */.EF,
    virtualRemoved,
    virtualAdded,
    memberMadeAbstract,
    overrideMadeNew,
    member_modifiers/* initChanged */.zt,
    member_modifiers/* fieldMadeReadonly */.i2,
    member_modifiers/* mutableFieldExposed */.Vi,
    member_modifiers/* volatileChanged */.zW,
    member_modifiers/* constantChanged */.Ls,
    member_modifiers/* enumValueChanged */.DO,
    memberReadonlyRemoved,
    member_modifiers/* memberModifiersChanged */.Fc,
    parameter_modifiers/* parameterRenamed */.Um,
    parameter_modifiers/* paramsRemoved */.TX,
    parameter_modifiers/* extensionRemoved */.cK,
    parameter_modifiers/* scopedChanged */.vo,
    parameter_modifiers/* parameterModifiersChanged */.sA,
    parameter_modifiers/* defaultChanged */.sk,
    parameter_modifiers/* defaultRemoved */.KN,
    parameter_modifiers/* defaultMoved */.bH,
    parameter_modifiers/* defaultAdded */.WI,
    nullabilityWarns,
    nullabilityAnnotated,
    nullabilityChanged,
    type_annotations/* tupleNamesChanged */.nr,
    type_annotations/* dynamicRemoved */.OP,
    obsoleteAdded,
    obsoleteError,
    obsoleteChanged,
    experimentalAdded,
    experimentalRemoved,
    flagsChanged,
    attributeUsageNarrowed,
    attributeUsageWidened,
    platformSupportReduced,
    platformSupportExtended,
    requirementAdded,
    overloadPriorityChanged,
    toolingAttributeChanged,
    attributeAdded,
    attributeRemoved,
    attributeChanged,
];


/***/ }),

/***/ 32297:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DO: () => (/* binding */ enumValueChanged),
/* harmony export */   Er: () => (/* binding */ setsRequiredMembers),
/* harmony export */   Fc: () => (/* binding */ memberModifiersChanged),
/* harmony export */   LQ: () => (/* binding */ leavesRequiredToCallers),
/* harmony export */   Ls: () => (/* binding */ constantChanged),
/* harmony export */   Vi: () => (/* binding */ mutableFieldExposed),
/* harmony export */   YM: () => (/* binding */ requiredAdded),
/* harmony export */   i2: () => (/* binding */ fieldMadeReadonly),
/* harmony export */   zW: () => (/* binding */ volatileChanged),
/* harmony export */   zt: () => (/* binding */ initChanged)
/* harmony export */ });
/* harmony import */ var _compare_reach_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47465);
/* harmony import */ var _type_annotations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49943);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66094);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25487);




const initChanged = {
    id: "dotnet/init-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "`set` and `init` are two signatures to the runtime, and `init` allows no assignment after construction.",
    advice: "Keep the accessor as it is, and add a second property if the other is needed.",
    member({ old, next }) {
        const [from, to] = [old.member.setter, next.member.setter];
        if (!from || !to || from.init === to.init)
            return undefined;
        return {
            message: to.init ? "the setter became init-only" : "the init accessor became a setter",
            subject: "set",
            breaks: (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .breaking */ .q4)({ source: to.init ?? (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .canOverride */ .pC)(old), binary: true }),
        };
    },
};
const setsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";
/** Whether a constructor that consumers called before leaves required members to them, here or in a subclass. */
function leavesRequiredToCallers(old, next) {
    return [next.type, ...(next.type.sealed ? [] : next.library.descendants(next.type))].some((type) => {
        const before = old.library.types.get(type.name);
        if (!before)
            return false;
        if (type.kind === "struct")
            return true;
        const keys = new Set((0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .constructorsOf */ .NS)({ ...old, type: before }).map(({ key }) => key));
        return (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .constructorsOf */ .NS)({ ...next, type }).some((each) => keys.has(each.key) && !(0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .hasAttribute */ .P7)(each, setsRequiredMembers));
    });
}
const requiredAdded = {
    id: "dotnet/required-added",
    severity: "breaking",
    breaks: ["source"],
    reason: "Code that creates the object without setting the member no longer compiles.",
    advice: "Give the member a default. In a sealed class, the existing constructors can be marked [SetsRequiredMembers].",
    memberAdded: (added) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .when */ .z7)(added.member.required && leavesRequiredToCallers(added.other, added), `${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .the */ .C8)(added)} was added, and is required`),
    member: ({ old, next }) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .when */ .z7)(next.member.required && !old.member.required && leavesRequiredToCallers(old, next), `${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .the */ .C8)(old)} is now required`),
};
const areFields = ({ old, next }) => [old.member, next.member].every(({ kind, value }) => kind === "field" && value === undefined);
const fieldMadeReadonly = {
    id: "dotnet/field-made-readonly",
    severity: "breaking",
    breaks: ["source"],
    reason: "Code that assigns the field, or passes it by reference, no longer compiles.",
    advice: "Keep the field writable, and mark it [Obsolete] in favour of a property.",
    member: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .when */ .z7)(areFields(pair) && !pair.old.member.readonly && pair.next.member.readonly, "the field is now readonly"),
};
const mutableFieldExposed = {
    id: "dotnet/mutable-field-exposed",
    severity: "breaking",
    breaks: ["behavior"],
    reason: "Calls on a readonly field of a mutable struct work on a copy. Once recompiled, they change the field itself.",
    advice: "Keep the field readonly.",
    member: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .when */ .z7)(areFields(pair) && pair.old.member.mutableStruct && !pair.next.member.readonly, "the field, a mutable struct, is no longer readonly"),
};
const volatileChanged = {
    id: "dotnet/volatile-changed",
    severity: "breaking",
    breaks: ["binary"],
    reason: "`volatile` is part of the field's signature, so built code no longer finds the field.",
    advice: "Leave the field as it is, and use Volatile.Read and Volatile.Write.",
    member(pair) {
        const [change] = areFields(pair) ? (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .flips */ .bI)(pair.old.member, pair.next.member, ["volatile"]) : [];
        return (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .when */ .z7)(change, `the field ${change}`);
    },
};
function valueChange({ old, next }, inEnum) {
    const [from, to] = [old.member.value, next.member.value];
    if (from === undefined || to === undefined || from === to || (old.type.kind === "enum") !== inEnum)
        return undefined;
    return { message: `the value changed from ${shortened(from)} to ${shortened(to)}` };
}
function shortened(value) {
    return value.length > 60 ? `${value.slice(0, 57)}...` : value;
}
const constantChanged = {
    id: "dotnet/constant-changed",
    severity: "breaking",
    breaks: ["binary", "behavior"],
    reason: "Built consumers keep the old value, which was copied into them; recompiled ones get the new.",
    advice: "Add a new constant. Use a static property for a value that may change.",
    member: (pair) => valueChange(pair, false),
};
const enumValueChanged = {
    id: "dotnet/enum-value-changed",
    severity: "breaking",
    breaks: ["binary", "behavior"],
    reason: "Built consumers and stored data keep the old number, which now means something else.",
    advice: "Give the members explicit values, and add new ones at the end.",
    member: (pair) => valueChange(pair, true),
};
const memberModifiersChanged = {
    id: "dotnet/member-modifiers-changed",
    severity: "compatible",
    breaks: [],
    reason: "The member allows more than before, or forbids only what no consumer could do.",
    advice: "What is allowed now cannot be taken back without a break.",
    memberOtherwise(pair) {
        const [old, next] = [pair.old.member, pair.next.member];
        const changes = [...(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .flips */ .bI)(old, next, ["required"]), ...(0,_type_annotations_js__WEBPACK_IMPORTED_MODULE_1__/* .annotationChanges */ .rF)(pair)];
        if (!(0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .isReshaped */ .PW)(pair)) {
            changes.push(...(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .flips */ .bI)(old, next, ["abstract", "virtual", "readonly"]));
            if (old.override !== next.override)
                changes.push(`is ${next.override ? "now" : "no longer"} an override`);
            if ((0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .isProtected */ .bz)(old) !== (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .isProtected */ .bz)(next))
                changes.push(`is now ${next.visibility}`);
        }
        return (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .when */ .z7)(changes.length > 0, `${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .the */ .C8)(pair.old)} ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .inWords */ .r4)(changes)}`);
    },
};


/***/ }),

/***/ 35373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ refReturnChanged),
/* harmony export */   LD: () => (/* binding */ memberTypeChanged),
/* harmony export */   nH: () => (/* binding */ isWritable),
/* harmony export */   p_: () => (/* binding */ staticChanged),
/* harmony export */   xv: () => (/* binding */ memberKindChanged)
/* harmony export */ });
/* harmony import */ var _compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41317);
/* harmony import */ var _compare_reach_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47465);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44819);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66094);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25487);





const isConstant = (member) => member.value !== undefined;
const isValue = (member) => member.kind === "field" || (member.kind === "property" && !member.parameters);
function isWritable(member) {
    if (member.kind === "field")
        return !member.readonly && !isConstant(member);
    return member.setter !== undefined || member.ref === "ref";
}
function formOf(side) {
    if (side.member.name === "op_Implicit")
        return "implicit conversion";
    if (side.member.name === "op_Explicit")
        return "explicit conversion";
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .the */ .C8)(side).slice("the ".length);
}
const memberKindChanged = {
    id: "dotnet/member-kind-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Built code reaches fields, constants, properties, methods and conversions each in its own way.",
    advice: "Keep the member, mark it [Obsolete], and add the new form under another name.",
    signature(pair) {
        const [old, next] = [pair.old.member, pair.next.member];
        if (old.kind === next.kind &&
            old.name === next.name &&
            isConstant(old) === isConstant(next) &&
            old.operator === next.operator) {
            return undefined;
        }
        const form = formOf(pair.next);
        return {
            message: `the ${formOf(pair.old)} became ${/^[aeiou]/.test(form) ? "an" : "a"} ${form}`,
            breaks: (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .breaking */ .q4)({ source: (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_1__/* .canOverride */ .pC)(pair.old) || !readsAlike(old, next), binary: !isConstant(old) }),
        };
    },
};
function readsAlike(old, next) {
    if (next.name === "op_Implicit")
        return true;
    if (!isValue(old) || !isValue(next) || isConstant(old))
        return false;
    // A field that can be written can also be passed by reference, which a property cannot.
    return !isWritable(old) || (next.kind === "field" && isWritable(next));
}
const staticChanged = {
    id: "dotnet/static-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Static and instance members are called in different ways.",
    advice: "Keep the member, and add the other form under another name.",
    signature: ({ old, next }) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .when */ .z7)(old.member.static !== next.member.static, `${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .the */ .C8)(old)} is ${next.member.static ? "now" : "no longer"} static`),
};
/** A covariant override: callers stay bound to the inherited member, which has the old type. */
function narrowsInherited({ old, next }) {
    const inherited = next.member.override && next.library.inheritedMember(next.type, next.member);
    return inherited ? !next.inheritedFrom && (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_2__/* .sameType */ .n6)(inherited.member.type, old.member.type) : false;
}
const memberTypeChanged = {
    id: "dotnet/member-type-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "The type is part of the signature that built code looks for, even where source would still compile.",
    advice: "Keep the member, and add one with the new type under another name.",
    signature(pair) {
        const { old, next } = pair;
        const [from, to] = [old.member.type, next.member.type];
        if ((0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_2__/* .sameType */ .n6)(from, to) || (narrowsInherited(pair) && !(0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_1__/* .canOverride */ .pC)(old)))
            return undefined;
        const readable = from === "System.Void" || (0,_compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__/* .converts */ .Rm)(next.library, to, from);
        const source = !readable || isWritable(old.member) || old.member.kind === "event" || (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_1__/* .canOverride */ .pC)(old);
        const what = old.member.kind === "method" ? "return type" : "type";
        return {
            message: `the ${what} changed ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .fromTo */ .e8)({ old: from, next: to }, pair)}`,
            breaks: (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .breaking */ .q4)({ source, binary: !isConstant(old.member) || !source }),
        };
    },
};
const refReturnChanged = {
    id: "dotnet/ref-return-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Returning by value, by `ref` and by `ref readonly` are three signatures to the runtime.",
    advice: "Keep the member, and add the other form under another name.",
    signature: ({ old, next }) => old.member.ref === next.member.ref
        ? undefined
        : {
            message: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .the */ .C8)(old)} now returns by ${next.member.ref ?? "value"}, not by ${old.member.ref ?? "value"}`,
            breaks: (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .breaking */ .q4)({ source: (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_1__/* .canOverride */ .pC)(old) || (old.member.ref && next.member.ref !== "ref"), binary: true }),
        },
};


/***/ }),

/***/ 48840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cd: () => (/* binding */ constraintEffects),
/* harmony export */   f4: () => (/* binding */ nullabilityAttributes),
/* harmony export */   u_: () => (/* binding */ effectsAt),
/* harmony export */   zb: () => (/* binding */ effects)
/* harmony export */ });
/* harmony import */ var _api_type_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29770);
/* harmony import */ var _compare_equality_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25016);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44819);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29910);




/** `annotated`: it warns, and nothing was promised before. Gravest first. */
const effects = ["warns", "annotated", "harmless"];
const prefix = "System.Diagnostics.CodeAnalysis.";
const stateAttributes = ["AllowNull", "DisallowNull", "MaybeNull", "NotNull", "MaybeNullWhen", "NotNullWhen"];
const promiseAttributes = [
    "NotNullIfNotNull",
    "MemberNotNull",
    "MemberNotNullWhen",
    "DoesNotReturn",
    "DoesNotReturnIf",
];
const fullNames = (names) => new Set(names.map((name) => `${prefix}${name}Attribute`));
const promises = fullNames(promiseAttributes);
const nullabilityAttributes = fullNames([...stateAttributes, ...promiseAttributes]);
/** A change in what the consumer gets, or in what the consumer may give. */
function effectOf({ old, next }, consumer) {
    // A value type has no state, and a type parameter loses its own with a `struct` constraint.
    if (old === next || !old || !next)
        return [];
    if (next !== (consumer === "gets" ? "nullable" : "not-null"))
        return ["harmless"];
    return [old === "oblivious" ? "annotated" : "warns"];
}
function has({ attributes }, name, argument) {
    const matches = (each) => each.type === `${prefix}${name}Attribute` && (!argument || each.arguments?.[0] === argument);
    return attributes?.some(matches) ?? false;
}
function onEntry(side, declared) {
    return has(side, "AllowNull") ? "nullable" : has(side, "DisallowNull") ? "not-null" : declared;
}
function onReturn(side, declared, result) {
    if (has(side, "NotNull") || has(side, "NotNullWhen", result))
        return "not-null";
    return has(side, "MaybeNull") || has(side, "MaybeNullWhen", result) ? "nullable" : declared;
}
/** `overridden`: consumers also stand on the other side of the member, and get what callers give. */
function effectsAt(library, position, overridden) {
    const { old, next } = position;
    const own = (side) => side.attributes?.filter(({ type }) => nullabilityAttributes.has(type)) ?? [];
    if (old.type === next.type && (0,_compare_equality_js__WEBPACK_IMPORTED_MODULE_2__/* .same */ .F)(own(old), own(next)))
        return [];
    const change = (states, caller) => [
        ...effectOf(states, caller),
        ...(overridden ? effectOf(states, caller === "gets" ? "gives" : "gets") : []),
    ];
    const found = (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(library, position, position.flow).flatMap((part, index) => {
        const states = { old: (0,_api_type_node_js__WEBPACK_IMPORTED_MODULE_3__/* .nullabilityOf */ .l9)(part.old), next: (0,_api_type_node_js__WEBPACK_IMPORTED_MODULE_3__/* .nullabilityOf */ .l9)(part.next) };
        const refined = (state) => index === 0 ? { old: state(old, states.old), next: state(next, states.next) } : states;
        const returns = ["true", "false"].map((result) => refined((side, declared) => onReturn(side, declared, result)));
        return [
            ...(part.flow.writes ? change(refined(onEntry), "gives") : []),
            ...(part.flow.reads ? returns.flatMap((each) => change(each, "gets")) : []),
        ];
    });
    if (own(old).some((attribute) => isBrokenPromise(attribute, position)))
        found.push("warns");
    return (0,_compare_equality_js__WEBPACK_IMPORTED_MODULE_2__/* .same */ .F)(own(old), own(next)) ? found : [...found, "harmless"];
}
function isBrokenPromise(attribute, { next, flow }) {
    // On an argument that is only passed in, these tell the caller that its variable was not null.
    const aboutArgument = !flow.reads && /\.NotNull(When)?Attribute$/.test(attribute.type);
    if (!aboutArgument && !promises.has(attribute.type))
        return false;
    const needless = (aboutArgument || attribute.type.includes("IfNotNull")) && !next.type.endsWith("?");
    const kept = (each) => each.type === attribute.type && (attribute.arguments ?? []).every((argument) => each.arguments?.includes(argument));
    return !needless && !next.attributes?.some(kept);
}
function constraintEffects({ old, next }) {
    const [from, to] = [old, next].map(stateOfArguments);
    const annotations = ({ constraint, types }) => [constraint, types];
    const keywordOf = ({ constraint }) => constraint?.replace(/[?~]$|^notnull$/, "") || undefined;
    // Other changes of the constraints are errors, and have rules of their own.
    const comparable = keywordOf(old) === keywordOf(next) && (0,_compare_equality_js__WEBPACK_IMPORTED_MODULE_2__/* .same */ .F)(old.types?.map(_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .erased */ .Rn), next.types?.map(_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .erased */ .Rn));
    if (!comparable || (0,_compare_equality_js__WEBPACK_IMPORTED_MODULE_2__/* .same */ .F)(annotations(old), annotations(next)))
        return [];
    return [...effectOf({ old: from, next: to }, "gives"), "harmless"];
}
/** Whether the constraints let a type argument be nullable. */
function stateOfArguments({ constraint, types = [] }) {
    if (constraint === "class" || constraint === "notnull" || types.some((type) => type.endsWith("!")))
        return "not-null";
    return constraint === "class~" || types.some((type) => type.endsWith("~")) ? "oblivious" : "nullable";
}


/***/ }),

/***/ 8402:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ overloadAmbiguous),
/* harmony export */   W: () => (/* binding */ ambiguityByNewDefault)
/* harmony export */ });
/* harmony import */ var _compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41317);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44819);
/* harmony import */ var _call_forms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98638);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4523);
/* harmony import */ var _overload_rivals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98346);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25487);






const overloadAmbiguous = {
    id: "dotnet/overload-ambiguous",
    severity: "breaking",
    breaks: ["source"],
    reason: "A call that compiled now fits two overloads equally well.",
    advice: "Keep optional parameters on one overload only, or rank the two with [OverloadResolutionPriority].",
    memberAdded: (added) => ambiguityByDefaults(added, "the new overload") ?? ambiguityByArgument(added),
    parameter: ambiguityByNewDefault,
};
function ambiguityByNewDefault({ old, next, of }) {
    if (old.optional || !next.optional)
        return undefined;
    return ambiguityByDefaults({ ...of.next, other: of.old }, `the new default of ${next.name}`);
}
function equalRivals(added) {
    return (0,_overload_rivals_js__WEBPACK_IMPORTED_MODULE_4__/* .rivalsOf */ .V)(added).filter((rival) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .priorityOf */ .a2)(rival) === (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .priorityOf */ .a2)(added.member));
}
function ambiguityByDefaults(added, cause) {
    const rival = equalRivals(added).find((each) => (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(each).some((_, count) => tiesAt(added, each, count)));
    return rival && { message: `${cause} makes some calls to ${(0,_overload_rivals_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRival */ .E)(added, rival)} ambiguous` };
}
/** Whether a call with `count` arguments went to `rival` alone, and now needs the defaults of either. */
function tiesAt({ library, type, member, other }, rival, count) {
    const fits = (each) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .takesShortCall */ .r2)(each, rival, count);
    const needsDefaults = ({ parameters = [] }) => parameters[count]?.optional && !parameters.at(-1)?.params;
    if (![member, rival].every((each) => needsDefaults(each) && fits(each)))
        return false;
    const [only, ...others] = other.library.overloads(other.type, member.name).filter(fits);
    const wins = (each) => (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(each).length === count || (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .priorityOf */ .a2)(each) > (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .priorityOf */ .a2)(rival);
    return (only?.key === rival.key && others.length === 0 && !library.overloads(type, member.name).filter(fits).some(wins));
}
/** These need one kind of argument, which consumers may never pass. */
function ambiguityByArgument(added) {
    const rivals = equalRivals(added);
    for (const rival of rivals) {
        const argument = tyingArgument(added, added.member, rival);
        if (argument && !rivals.some((each) => tyingArgument(added, each, rival) === argument)) {
            const message = `the new overload makes passing ${argument} to ${(0,_overload_rivals_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRival */ .E)(added, rival)} ambiguous`;
            return { message, severity: "review" };
        }
    }
    return undefined;
}
/** In words, an argument that suits the two equally well. */
function tyingArgument(added, member, rival) {
    if ((0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .arityOf */ .hh)(member) !== (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .arityOf */ .hh)(rival))
        return undefined;
    const contest = (0,_call_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .contests */ .Si)(added.library, member, rival).find(({ mine, theirs }) => !mine.expanded && !theirs.expanded && !(0,_call_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .usesDefaults */ .Fj)(mine) && !(0,_call_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .usesDefaults */ .Fj)(theirs));
    const [place, ...more] = contest?.places ?? [];
    if (!contest || !place || more.length > 0)
        return undefined;
    if (place.mine.ref === "out" && place.theirs.ref === "out")
        return '"out var"';
    const [mine, theirs] = [place.mine.type, place.theirs.type];
    if (!(0,_call_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .isByValue */ .dE)(place) || (0,_compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__/* .converts */ .Rm)(added.library, mine, theirs) || (0,_compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__/* .converts */ .Rm)(added.library, theirs, mine))
        return undefined;
    // Any two reference types tie on a literal null. That counts only where the old parameter invites null.
    const invitesNull = theirs.endsWith("?") || isNullableValue(theirs);
    if (invitesNull && (/^[^`].*[?!~]$/.test(mine) || isNullableValue(mine)) && !place.theirs.this)
        return "null";
    const common = commonSources(added.other.library, place).find((type) => !isSettled(added, contest, place, type));
    return common && `a value of type ${(0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(common, added)}`;
}
const isNullableValue = (type) => type.startsWith("System.Nullable`1<");
/** Types that convert to both: the library's own, a list, or an int. */
function commonSources(library, { mine, theirs }) {
    const targets = [mine.type, theirs.type];
    const [item] = library.ancestor(theirs.type).arguments;
    const candidates = targets.includes("System.Decimal") ? ["System.Int32"] : [];
    if (targets.some((type) => (0,_compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__/* .isInterface */ .S2)(library, type))) {
        if (item)
            candidates.push(`System.Collections.Generic.List\`1<${item}>`);
        candidates.push(...library.api.types.filter((type) => !type.typeParameters && type.interfaces).map(({ name }) => name));
    }
    return candidates.filter((source) => targets.every((target) => (0,_compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__/* .converts */ .Rm)(library, source, target)));
}
/** Whether a third overload suits the argument better than both. */
function isSettled({ library, type, member }, { theirs }, place, argument) {
    const index = theirs.parameters.indexOf(place.theirs);
    const isBetween = (between) => (0,_compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__/* .converts */ .Rm)(library, argument, between) &&
        [place.mine, place.theirs].every((each) => (0,_compare_conversions_js__WEBPACK_IMPORTED_MODULE_0__/* .converts */ .Rm)(library, between, each.type));
    return library
        .overloads(type, member.name)
        .flatMap((each) => (0,_call_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .formsOf */ .XP)(library, each, theirs.parameters.length))
        .some(({ parameters }) => isBetween(parameters[index]?.type ?? ""));
}


/***/ }),

/***/ 98346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ describeRival),
/* harmony export */   V: () => (/* binding */ rivalsOf)
/* harmony export */ });
/* harmony import */ var _compare_reach_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47465);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44819);
/* harmony import */ var _listing_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29520);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4523);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25487);





/** A conversion is chosen by its result too. The second operator of a pair would only repeat the first one's finding. */
const hasNoRivals = /^op_((Checked)?(Implicit|Explicit)|Inequality|GreaterThan|GreaterThanOrEqual|False)$/;
/** The old overloads that are still there, as they are now, and whose callers can see the new one. */
function rivalsOf({ library, type, member, other }) {
    const olds = other.library.overloads(other.type, member.name);
    if (olds.length === 0 || olds.length > _calls_js__WEBPACK_IMPORTED_MODULE_3__/* .mostOverloads */ .Ni || member.override || hasNoRivals.test(member.name))
        return [];
    const keys = new Set(olds.map(({ key }) => key));
    const competes = (rival) => rival.static === member.static && ((0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .isProtected */ .bz)(rival) || !(0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .isProtected */ .bz)(member));
    return library
        .overloads(type, member.name)
        .filter((rival) => rival !== member && keys.has(rival.key) && competes(rival));
}
/** "Write(string, int)". */
function describeRival(added, rival) {
    const types = (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(rival).map(({ type }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(type, { ...added, member: rival }));
    return `${(0,_listing_index_js__WEBPACK_IMPORTED_MODULE_2__/* .symbolName */ .MS)(added.type, rival).replace(/^.*\./, "")}(${types.join(", ")})`;
}


/***/ }),

/***/ 77722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ refKindChanged),
/* harmony export */   H1: () => (/* binding */ parametersReordered),
/* harmony export */   MT: () => (/* binding */ parameterTypeChanged),
/* harmony export */   jk: () => (/* binding */ isHarmlessRefChange),
/* harmony export */   so: () => (/* binding */ parameterAdded),
/* harmony export */   ue: () => (/* binding */ parameterRemoved)
/* harmony export */ });
/* harmony import */ var _compare_reach_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47465);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44819);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4523);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66094);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25487);





function were(parameters, adjective = "") {
    const names = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .inWords */ .r4)(parameters.map(({ name }) => name));
    return parameters.length === 1
        ? `the ${adjective}parameter ${names} was`
        : `the ${adjective}parameters ${names} were`;
}
const parameterAdded = {
    id: "dotnet/parameter-added",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Built code looks for the old signature, even where the new parameter is optional and source still compiles.",
    advice: "Add an overload with the new parameter, and keep the old signature. In an interface, give the overload a body.",
    signature({ old, next, parameters: { added, kept } }) {
        if (next.member.varargs && !old.member.varargs)
            return { message: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .the */ .C8)(old)} now takes __arglist`, breaks: ["binary"] };
        if (added.length === 0)
            return undefined;
        const optional = added.every((parameter) => parameter.optional ?? parameter.params);
        const atEnd = added.every((parameter) => (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(next.member).indexOf(parameter) >= kept.length);
        return {
            message: `${were(added, optional ? "optional " : "")} added`,
            subject: added[0]?.name,
            breaks: (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .breaking */ .q4)({ source: !optional || !atEnd || (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .canOverride */ .pC)(old), binary: true }),
        };
    },
};
const parameterRemoved = {
    id: "dotnet/parameter-removed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Calls that pass the argument no longer compile, and built code looks for the old signature.",
    advice: "Add an overload without the parameter, and mark the old one [Obsolete].",
    signature({ old, next, parameters: { removed } }) {
        if (old.member.varargs && !next.member.varargs)
            return { message: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .the */ .C8)(old)} no longer takes __arglist` };
        return (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .when */ .z7)(removed.length > 0, `${were(removed)} removed`, { subject: removed[0]?.name });
    },
};
const parametersReordered = {
    id: "dotnet/parameters-reordered",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Arguments go by position: calls fail, or where the types are alike, pass values to the wrong parameters.",
    advice: "Keep the order.",
    signature: ({ old, next, parameters }) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .when */ .z7)(parameters.reordered, "the parameters changed order", {
        breaks: old.member.key === next.member.key ? ["behavior"] : undefined,
    }),
};
const parameterTypeChanged = {
    id: "dotnet/parameter-type-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Built code looks for the old signature, even where its arguments would convert to the new type.",
    advice: "Add an overload with the new type, and keep the old one.",
    signature: (pair) => pair.parameters.kept
        .filter(({ old, next }) => !(0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .sameType */ .n6)(old.type, next.type))
        .map(({ old, next }) => ({
        message: `the type of ${old.name} changed ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .fromTo */ .e8)({ old: old.type, next: next.type }, pair)}`,
        subject: old.name,
        breaks: (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .breaking */ .q4)({ source: (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .canOverride */ .pC)(pair.old) || !stillTakes(pair, old, next), binary: true }),
    })),
};
function stillTakes(pair, old, next) {
    const inferred = (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .arityOf */ .hh)(pair.old.member) === 0 && (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .isMethodTypeParameter */ .Rh)(next.type);
    return inferred || (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .takesArgument */ .Mn)(pair.next.library, old, next);
}
/** Changes that every old call survives, at least where the member is not virtual. */
function isHarmlessRefChange({ old, next }, of) {
    return old.ref === "ref" && next.ref === "ref readonly" && !hasModifier(of);
}
/** A virtual member's `in` and `ref readonly` are marked in its signature. */
function hasModifier({ next }) {
    return next.member.virtual ?? next.member.override ?? next.type.kind === "delegate";
}
const refKindChanged = {
    id: "dotnet/ref-kind-changed",
    severity: "breaking",
    breaks: ["source", "binary"],
    reason: "Calls spell out `ref`, `out` and `in`, and passing by reference is another signature than passing by value.",
    advice: "Keep the member, and add the other form as an overload or under another name.",
    signature: (pair) => pair.parameters.kept
        .filter((each) => each.old.ref !== each.next.ref && !isHarmlessRefChange(each, pair))
        .map(({ old, next }) => {
        const message = `the parameter ${old.name} is now passed by ${passing(next)}, not by ${passing(old)}`;
        if (old.ref === "ref readonly" && next.ref === "in")
            return { message, subject: old.name, severity: "review", breaks: ["source"] };
        const binary = !old.ref || !next.ref || (hasModifier(pair) && isReadonly(old) !== isReadonly(next));
        const source = old.ref !== undefined || next.ref !== "in" || (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .canOverride */ .pC)(pair.old);
        return { message, subject: old.name, breaks: (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .breaking */ .q4)({ source, binary }) };
    }),
};
const passing = ({ ref }) => (ref ? `"${ref}"` : "value");
const isReadonly = ({ ref }) => ref === "in" || ref === "ref readonly";


/***/ }),

/***/ 4818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ defaultRemoved),
/* harmony export */   TX: () => (/* binding */ paramsRemoved),
/* harmony export */   Um: () => (/* binding */ parameterRenamed),
/* harmony export */   WI: () => (/* binding */ defaultAdded),
/* harmony export */   bH: () => (/* binding */ defaultMoved),
/* harmony export */   cK: () => (/* binding */ extensionRemoved),
/* harmony export */   sA: () => (/* binding */ parameterModifiersChanged),
/* harmony export */   sk: () => (/* binding */ defaultChanged),
/* harmony export */   vo: () => (/* binding */ scopedChanged)
/* harmony export */ });
/* harmony import */ var _compare_equality_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25016);
/* harmony import */ var _compare_reach_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47465);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44819);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4523);
/* harmony import */ var _overload_ambiguity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8402);
/* harmony import */ var _parameter_list_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77722);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66094);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25487);








/** Operands, and the receiver of an extension property, cannot be passed by name. */
const canBeNamed = ({ operator, extension }) => !operator && (!extension || extension.kind === "method");
const parameterRenamed = {
    id: "dotnet/parameter-renamed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Calls that pass the argument by name no longer compile.",
    advice: "Keep the name.",
    parameter: ({ old, next, of }) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)(old.name !== next.name && old.name && canBeNamed(of.old.member), `the parameter ${old.name} was renamed to ${next.name}`),
};
const paramsRemoved = {
    id: "dotnet/params-removed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Calls that list the items as arguments no longer compile.",
    advice: "Keep `params`.",
    parameter: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)(pair.old.params && !pair.next.params && !paramsMoved(pair), `the parameter ${pair.old.name} is no longer params`),
};
/** Another overload takes the same items, as when `params` goes from an array to a span. */
function paramsMoved({ old, of: { next } }) {
    const item = (type) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .itemType */ .YG)(next.library, type);
    const count = (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(next.member).length - 1;
    return next.library.overloads(next.type, next.member.name).some((overload) => {
        const rest = overload.parameters?.[count];
        return rest?.params && (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .sameType */ .n6)(item(rest.type), item(old.type)) && (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .takesShortCall */ .r2)(overload, next.member, count);
    });
}
const extensionRemoved = {
    id: "dotnet/extension-removed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Code that uses the member on the extended type no longer compiles.",
    advice: "Keep `this`, or the extension block.",
    parameter: ({ old, next }) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)(old.this && !next.this, "the method is no longer an extension method"),
    member({ old, next }) {
        const [from, to] = [old.member.extension, next.member.extension];
        if (!from || (to && (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .sameType */ .n6)(from.receiver, to.receiver) && (0,_compare_equality_js__WEBPACK_IMPORTED_MODULE_7__/* .same */ .F)([from.kind, from.static], [to.kind, to.static])))
            return undefined;
        return { message: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .the */ .C8)(old)} no longer extends ${(0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(from.receiver, old)} as it did` };
    },
};
/** Whether a reference could leave the member: through its result, a parameter, or the ref struct that it is on. */
function canLeakReferences({ library, type, member }) {
    const isRefStruct = (ref) => {
        const { name, definition } = library.ancestor(ref);
        return definition ? definition.ref : /Span`1$|Handler$|Reader$/.test(name);
    };
    const throughParameter = (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(member).some((each) => (each.ref === "ref" || each.ref === "out") && isRefStruct(each.type));
    return Boolean(member.ref ?? isRefStruct(member.type)) || throughParameter || (type.ref === true && !member.static);
}
function scopedBreaks({ old, next, of }) {
    return old.scoped !== next.scoped && canLeakReferences(of.next) && (old.scoped ?? (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .canOverride */ .pC)(of.old));
}
const scopedChanged = {
    id: "dotnet/scoped-changed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Callers may pass short-lived references to a `scoped` parameter, and overrides must keep its promise.",
    advice: "Keep the parameter as it is, and add another member.",
    parameter: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)(scopedBreaks(pair), `the parameter ${pair.old.name} ${(0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .inWords */ .r4)((0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .flips */ .bI)(pair.old, pair.next, ["scoped"]))}`),
};
const parameterModifiersChanged = {
    id: "dotnet/parameter-modifiers-changed",
    severity: "compatible",
    breaks: [],
    reason: "Every call that compiled still does, and the signature is the same to the runtime.",
    advice: "What is allowed now cannot be taken back without a break.",
    parameter(pair) {
        const { old, next, of } = pair;
        const changes = scopedBreaks(pair) ? [] : (0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .flips */ .bI)(old, next, ["scoped"]);
        if (next.params ? !old.params : old.params && paramsMoved(pair))
            changes.push(...(0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .flips */ .bI)(old, next, ["params"]));
        if (next.this && !old.this)
            changes.push("is now the receiver of an extension method");
        if ((0,_parameter_list_js__WEBPACK_IMPORTED_MODULE_4__/* .isHarmlessRefChange */ .jk)(pair, of))
            changes.push("is now ref readonly");
        if (old.name !== next.name && !canBeNamed(of.old.member))
            changes.push(`was renamed to ${next.name}`);
        return (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)(changes.length > 0, `the parameter ${old.name} ${(0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .inWords */ .r4)(changes)}`);
    },
};
const defaultOf = ({ default: value, defaultName }) => defaultName ?? value ?? "none";
/** The overload that now takes the calls which leave the parameter out. */
function heirOfDefault({ old, next, of }) {
    if (!old.optional || next.optional)
        return undefined;
    const { library, type, member } = of.next;
    const count = (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(member).indexOf(next);
    const standsIn = (overload) => overload !== member && (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .sameType */ .n6)(overload.type, member.type) && ((0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .isProtected */ .bz)(member) || !(0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .isProtected */ .bz)(overload));
    const fitting = library
        .overloads(type, member.name)
        .filter((overload) => standsIn(overload) && (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .takesShortCall */ .r2)(overload, member, count));
    // A call could skip the parameter, and name a later one.
    const later = (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(of.old.member).slice((0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(of.old.member).indexOf(old) + 1);
    const canSkipTo = ({ name }) => library.overloads(type, member.name).some((overload) => {
        const own = (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(overload);
        const isGiven = (each, index) => index < count || each.name === name || each.optional;
        return standsIn(overload) && own.some((each) => each.name === name) && own.every(isGiven);
    });
    if (!later.filter(({ optional }) => optional).every(canSkipTo))
        return undefined;
    return fitting.find((overload) => (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .parametersOf */ .mC)(overload).length === count) ?? fitting[0];
}
function newDefault(pair) {
    if (pair.next.optional)
        return pair.next;
    return heirOfDefault(pair)?.parameters?.find(({ name, optional }) => optional && name === pair.old.name);
}
const defaultChanged = {
    id: "dotnet/default-changed",
    severity: "breaking",
    breaks: ["behavior"],
    reason: "Calls that leave the argument out pass the new value once recompiled, and the old one until then.",
    advice: "Keep the default. Use null for a default that may change, and choose the value inside the method.",
    parameter(pair) {
        const { old } = pair;
        const next = old.optional && newDefault(pair);
        if (!next || next.default === old.default || !(0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .sameType */ .n6)(old.type, next.type))
            return undefined;
        // The same enum member with a new value is the enum's finding.
        if (old.defaultName && old.defaultName === next.defaultName)
            return undefined;
        // `[Optional]` alone passes the type's default value.
        if ([old, next].every(({ default: value }) => /^(null|0|false)$/.test(value ?? "null")) &&
            !(old.default && next.default))
            return undefined;
        return { message: `the default of ${old.name} changed from ${defaultOf(old)} to ${defaultOf(next)}` };
    },
};
const defaultRemoved = {
    id: "dotnet/default-removed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Calls that leave the argument out no longer compile.",
    advice: "Keep the default, or move it to an overload that takes the same calls.",
    parameter: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)(pair.old.optional && !pair.next.optional && !pair.next.params && !heirOfDefault(pair), `the parameter ${pair.old.name} is no longer optional`),
};
const defaultMoved = {
    id: "dotnet/default-moved",
    severity: "compatible",
    breaks: [],
    reason: "Calls that leave the argument out go to another overload.",
    advice: "Have that overload do what the default did.",
    parameter: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)(heirOfDefault(pair) && !defaultChanged.parameter?.(pair), `the parameter ${pair.old.name} is no longer optional, and another overload takes the calls without it`),
};
const defaultAdded = {
    id: "dotnet/default-added",
    severity: "compatible",
    breaks: [],
    reason: "Existing calls pass the argument.",
    advice: "The value is copied into callers, so it cannot change later without a break.",
    parameter: (pair) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)(!pair.old.optional && pair.next.optional && !(0,_overload_ambiguity_js__WEBPACK_IMPORTED_MODULE_3__/* .ambiguityByNewDefault */ .W)(pair), `the parameter ${pair.old.name} is now optional`),
};


/***/ }),

/***/ 29910:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   iN: () => (/* binding */ positionsInAncestors),
/* harmony export */   q$: () => (/* binding */ positionsOf)
/* harmony export */ });
/* harmony import */ var _compare_equality_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25016);
/* harmony import */ var _compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44819);
/* harmony import */ var _member_signature_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35373);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66094);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25487);





/** Those that differ, in type or attributes, while their type stays the same to the runtime. */
const positionsOf = (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .oncePerPair */ .Vt)(({ old: { member: old }, next: { member: next }, parameters }) => {
    const valueOf = ({ type, attributes = [], returnAttributes = [] }) => ({
        type,
        attributes: [...attributes, ...returnAttributes],
    });
    // An event's handlers are written, never read.
    const reads = old.kind !== "event" && (old.kind !== "property" || old.getter !== undefined);
    const own = {
        place: old.kind === "method" ? "the result" : "the value",
        old: valueOf(old),
        next: valueOf(next),
        flow: { reads, writes: old.kind === "event" || ((0,_member_signature_js__WEBPACK_IMPORTED_MODULE_1__/* .isWritable */ .nH)(old) && (0,_member_signature_js__WEBPACK_IMPORTED_MODULE_1__/* .isWritable */ .nH)(next)) },
    };
    const others = parameters.kept.map((pair) => ({
        ...pair,
        place: `the parameter ${pair.next.name}`,
        flow: { reads: pair.old.ref === "ref" || pair.old.ref === "out", writes: pair.old.ref !== "out" },
    }));
    return [own, ...others].filter(({ old, next }) => old.type === next.type ? !(0,_compare_equality_js__WEBPACK_IMPORTED_MODULE_4__/* .same */ .F)(old.attributes, next.attributes) : (0,_compare_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .sameType */ .n6)(old.type, next.type));
});
/** The base and the interfaces that the type still has, with other annotations. */
function positionsInAncestors({ old, next }) {
    const [olds = [], nexts = []] = [old, next].map(({ library, type }) => [...(type.base ? [type.base] : []), ...(type.interfaces ?? [])].map(library.ancestor));
    return olds.flatMap(({ key, ref }) => {
        const now = nexts.find((each) => each.key === key)?.ref ?? ref;
        if (now === ref)
            return [];
        const place = `the base type ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(now, next)}`;
        return [{ place, old: { type: ref }, next: { type: now }, flow: { reads: true, writes: false } }];
    });
}
/** The type and every type inside it, on both sides. The first is the whole. */
function partsOf(library, types, flow) {
    const parts = [{ old: library.parse(types.old.type), next: library.parse(types.next.type), flow }];
    for (const part of parts) {
        const others = childrenOf(part.next);
        childrenOf(part.old).forEach((old, index) => {
            const next = others[index];
            if (next)
                parts.push({ old, next, flow: turned(part.flow, varianceOf(library, part.old, index)) });
        });
    }
    return parts;
}
function childrenOf(node) {
    if (node.kind === "parameter")
        return [];
    if (node.kind === "named")
        return node.arguments;
    return node.kind === "function" ? node.types : [node.element];
}
function turned({ reads, writes }, variance) {
    if (variance === "out")
        return { reads, writes };
    return variance === "in" ? { reads: writes, writes: reads } : { reads: true, writes: true };
}
// Tasks, tuples and read-only views are not variant, but their values go one way all the same.
const outward = /^System\.(.*\.)?(I(Async)?Enumera(ble|tor)|IOrderedEnumerable|I(Ordered)?Queryable|IGrouping|IReadOnly\w+|ReadOnly(Span|Memory)|IObservable|(Value)?Task|(Value)?Tuple|KeyValuePair|Nullable|Expression)`/;
const inward = /^System\.(.*\.)?(Action|Predicate|Comparison|EventHandler|I(Equality)?Comparer|IComparable|IEquatable|IObserver|IProgress)`/;
function varianceOf(library, node, index) {
    const asFunction = index === childrenOf(node).length - 1 ? "out" : "in";
    if (node.kind !== "named")
        return node.kind === "function" ? asFunction : "out";
    if (node.name.startsWith("System.Func`"))
        return asFunction;
    if (outward.test(node.name))
        return "out";
    return inward.test(node.name) ? "in" : library.definition(node.name)?.typeParameters?.[index]?.variance;
}


/***/ }),

/***/ 66094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vt: () => (/* binding */ oncePerPair),
/* harmony export */   q4: () => (/* binding */ breaking),
/* harmony export */   z7: () => (/* binding */ when)
/* harmony export */ });
/** The verdict, where the condition holds. */
function when(condition, message, details) {
    return condition ? { message, ...details } : undefined;
}
/** Shares work among the rules that are asked about the same pair, one after another. */
function oncePerPair(compute) {
    const known = new WeakMap();
    return (pair) => {
        const result = known.get(pair) ?? compute(pair);
        known.set(pair, result);
        return result;
    };
}
/** The kinds whose conditions hold. */
function breaking(conditions) {
    return ["source", "binary", "behavior"].filter((kind) => conditions[kind]);
}


/***/ }),

/***/ 49943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OP: () => (/* binding */ dynamicRemoved),
/* harmony export */   nr: () => (/* binding */ tupleNamesChanged),
/* harmony export */   rF: () => (/* binding */ annotationChanges)
/* harmony export */ });
/* harmony import */ var _compare_equality_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25016);
/* harmony import */ var _compare_reach_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47465);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29910);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66094);




const namesOf = (node) => (node.kind === "named" ? node.elementNames : undefined) ?? [];
const isDynamic = (node) => node.kind === "named" && node.name === "dynamic";
function changedParts(pair) {
    return ("parameters" in pair ? (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionsOf */ .q$)(pair) : (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionsInAncestors */ .iN)(pair))
        .filter(({ old, next }) => /:|dynamic/.test(old.type + next.type))
        .flatMap((position) => (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(pair.next.library, position, position.flow).map((part) => ({ ...part, place: position.place })));
}
/** For the changes that harm nobody. */
function annotationChanges(pair) {
    const parts = changedParts(pair);
    return [
        ...(parts.some(({ old, next }) => !(0,_compare_equality_js__WEBPACK_IMPORTED_MODULE_2__/* .same */ .F)(namesOf(old), namesOf(next))) ? ["has other tuple element names"] : []),
        ...(parts.some(({ old, next }) => isDynamic(old) !== isDynamic(next))
            ? ["changed between object and dynamic"]
            : []),
    ];
}
const tupleNamesChanged = {
    id: "dotnet/tuple-names-changed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Code reads a tuple's elements by name, and overrides must repeat the names.",
    advice: "Keep the names.",
    type: (pair) => renamedElements(changedParts(pair), false),
    member: (pair) => renamedElements(changedParts(pair), (0,_compare_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .canOverride */ .pC)(pair.old) && pair.old.type.kind !== "delegate"),
};
function renamedElements(parts, overridden) {
    const renamed = parts.filter(({ old, next }) => !(0,_compare_equality_js__WEBPACK_IMPORTED_MODULE_2__/* .same */ .F)(namesOf(old), namesOf(next)));
    const lost = renamed.filter(({ old, next }) => namesOf(old).some((name, index) => name && name !== namesOf(next)[index]));
    const grave = lost.find(({ flow }) => flow.reads) ?? renamed.find(({ old }) => overridden && namesOf(old).length > 0);
    const part = grave ?? lost[0];
    return (part && { message: `the tuple element names of ${part.place} changed`, severity: grave ? undefined : "review" });
}
const dynamicRemoved = {
    id: "dotnet/dynamic-removed",
    severity: "breaking",
    breaks: ["source"],
    reason: "Code that uses the value's members without a cast no longer compiles.",
    advice: "Keep `dynamic`.",
    type: lostDynamic,
    member: lostDynamic,
};
function lostDynamic(pair) {
    const part = changedParts(pair).find(({ old, next, flow }) => flow.reads && isDynamic(old) && !isDynamic(next));
    return (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .when */ .z7)(part, `${part?.place} now has object in place of dynamic`);
}


/***/ }),

/***/ 25487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ the),
/* harmony export */   CK: () => (/* binding */ attributeName),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   bI: () => (/* binding */ flips),
/* harmony export */   e8: () => (/* binding */ fromTo),
/* harmony export */   r4: () => (/* binding */ inWords)
/* harmony export */ });
/* harmony import */ var _api_ids_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59831);
/* harmony import */ var _listing_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29520);


/** "the method", "the enum member", "the struct". */
function the({ type, member }) {
    if (!member || type.kind === "delegate")
        return `the ${type.record ? "record" : type.kind}`;
    if (type.kind === "enum")
        return "the enum member";
    if (member.extension)
        return `the extension ${member.extension.kind}`;
    if (member.operator)
        return "the operator";
    if (member.value !== undefined)
        return "the constant";
    return member.kind === "property" && member.parameters ? "the indexer" : `the ${member.kind}`;
}
function nameOf(ref, { type, member }) {
    return (0,_listing_index_js__WEBPACK_IMPORTED_MODULE_1__/* .typeName */ .go)(ref, type, member);
}
/** "from int to long", in full where the short names are the same. */
function fromTo(types, { old, next }) {
    const [from, to] = [nameOf(types.old, old), nameOf(types.next, next)];
    if (from !== to)
        return `from ${from} to ${to}`;
    const [fullFrom, fullTo] = [(0,_api_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .typeInId */ .LI)(types.old), (0,_api_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .typeInId */ .LI)(types.next)];
    // In full, a type parameter is only a number, and `S?` of a struct is hard to recognise.
    return /`|Nullable\{/.test(fullFrom + fullTo)
        ? `to another type that is also written ${to}`
        : `from ${fullFrom} to ${fullTo}`;
}
/** "[Obsolete]" for `System.ObsoleteAttribute`. */
function attributeName(name) {
    return `[${name.replace(/^.*[.+]|Attribute$/g, "")}]`;
}
function inWords(items) {
    return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
/** "is now sealed" or "is no longer sealed", for each trait that differs. */
function flips(old, next, traits) {
    return traits
        .filter((trait) => !old[trait] !== !next[trait])
        .map((trait) => `is ${next[trait] ? "now" : "no longer"} ${trait}`);
}


/***/ }),

/***/ 98663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oq: () => (/* binding */ snapshotFiles),
/* harmony export */   Xu: () => (/* binding */ readIfManaged),
/* harmony export */   eY: () => (/* binding */ snapshotOf),
/* harmony export */   je: () => (/* binding */ targetName)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87700);
/* harmony import */ var _assembly_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87020);
/* harmony import */ var _file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13803);
/* harmony import */ var _metadata_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63427);




/** An assembly need not say which framework it is for. */
function snapshotOf(api, target = "any") {
    return { language: "dotnet", project: api.assembly.name, target: targetName(target), api };
}
/** Windows 7.0 is what the SDK fills in when a project names no version, and projects rarely name it. */
function targetName(framework) {
    return framework.toLowerCase().replace(/-windows7\.0$/, "-windows");
}
/** Undefined for a native library. A damaged assembly is still an error. */
function readIfManaged(...args) {
    try {
        return (0,_assembly_read_js__WEBPACK_IMPORTED_MODULE_0__/* .readAssembly */ .Z)(...args);
    }
    catch (error) {
        if (error instanceof _metadata_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotAnAssemblyError */ .N)
            return undefined;
        throw error;
    }
}
/** One snapshot for each managed assembly among the files. Copies of one assembly count once. */
function snapshotFiles(files, options) {
    const found = new Map();
    for (const file of files.filter(_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isAssemblyName */ .k8)) {
        const read = readIfManaged(file, options);
        if (!read)
            continue;
        const snapshot = snapshotOf(read.api, read.target);
        const name = `${snapshot.project} for ${snapshot.target}`;
        const earlier = found.get(name);
        if (earlier && JSON.stringify(earlier.snapshot) !== JSON.stringify(snapshot)) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .BreakwaterError */ .VP(`${earlier.file} and ${file} are different builds of ${name}. Give only one of them.`);
        }
        found.set(name, { file, snapshot });
    }
    return [...found.values()].map(({ snapshot }) => snapshot);
}


/***/ })

};
