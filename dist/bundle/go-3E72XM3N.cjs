"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  go: () => go
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_SJAAFQSH = require("./chunk-SJAAFQSH.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_GJ7WLE2T = require("./chunk-GJ7WLE2T.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_promises = require("node:fs/promises");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_promises2 = require("node:fs/promises");
var import_node_path5 = require("node:path");
var import_promises3 = require("node:fs/promises");
var import_node_path6 = require("node:path");
var import_node_path7 = require("node:path");
var import_node_path8 = require("node:path");
var import_promises4 = require("node:fs/promises");
var import_node_path9 = require("node:path");
var import_promises5 = require("node:fs/promises");
var import_node_path10 = require("node:path");
var import_node_url = require("node:url");
var import_node_path11 = require("node:path");
var import_node_path12 = require("node:path");
var import_node_path13 = require("node:path");
var spellings = /* @__PURE__ */ new Map([
  ["byte", "uint8"],
  ["rune", "int32"]
]);
function basicName(name) {
  return spellings.get(name) ?? name;
}
function isExported(name) {
  return new RegExp("^\\p{Lu}", "u").test(name);
}
function splitId(id) {
  const dot = id.lastIndexOf(".");
  return { path: id.slice(0, Math.max(dot, 0)), name: id.slice(dot + 1) };
}
function selfType(id, arity) {
  if (arity === 0) return { kind: "named", id };
  return { kind: "named", id, args: Array.from({ length: arity }, (_, index) => ({ kind: "param", index })) };
}
function definitionNamedBy({ kind, type, typeParams = [] }) {
  if (kind !== "type" || type.kind !== "named") return void 0;
  const args = type.args ?? [];
  return args.length === typeParams.length && areOwnParams(args) ? type.id : void 0;
}
function areOwnParams(args) {
  return args.every((arg, index) => arg.kind === "param" && arg.index === index);
}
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
function typesIn(type) {
  return [type, ...partsOf(type).flatMap(typesIn)];
}
function paramsIn(type) {
  return typesIn(type).flatMap((part) => part.kind === "param" ? [part.index] : []);
}
function isUnresolved(type) {
  return type.kind === "unresolved" || partsOf(type).some(isUnresolved);
}
function substitute(type, args) {
  if (type.kind === "param") return args[type.index] ?? type;
  return args.length === 0 ? type : mapParts(type, (part) => substitute(part, args));
}
function argumentsFor(pattern, type, found = []) {
  if (pattern.kind === "param") found[pattern.index] ??= type;
  const parts = partsOf(type);
  partsOf(pattern).forEach((part, index) => parts[index] && argumentsFor(part, parts[index], found));
  return found;
}
function identityOf(type) {
  return JSON.stringify(type, (key, value) => {
    if (key === "params" || key === "results") return value?.map((part) => part.type);
    return key === "name" && typeof value === "string" ? basicName(value) : value;
  });
}
function instantiate(shape, args) {
  if (areOwnParams(args)) return shape;
  return {
    ...shape,
    underlying: substitute(shape.underlying, args),
    members: shape.members.map((member) => ({ ...member, type: substitute(member.type, args) })),
    implements: shape.implements?.map((each) => ({ ...each, interface: substitute(each.interface, args) }))
  };
}
function shapeOfUnnamed(type) {
  const members = (kind, parts = []) => parts.filter(({ name = "" }) => isExported(name)).map(({ name = "", type: type2 }) => ({ kind, name, type: type2 }));
  if (type.kind === "struct") return { underlying: { kind: "struct" }, members: members("field", type.fields) };
  if (type.kind !== "interface") return { underlying: type, members: [] };
  return { underlying: { ...type, methods: void 0 }, members: members("method", type.methods) };
}
function isSealed({ underlying }) {
  return underlying.kind === "interface" && underlying.unexported !== void 0;
}
function counterparts(oldType, newType) {
  const own = { old: oldType, new: newType };
  if (oldType.kind === "struct" && newType.kind === "struct") {
    const fields2 = (oldType.fields ?? []).flatMap(({ name, type }) => {
      const field = name === "_" ? void 0 : newType.fields?.find((each) => each.name === name);
      return field ? counterparts(type, field.type) : [];
    });
    return [own, ...fields2];
  }
  const [oldParts, newParts] = [partsOf(oldType), partsOf(newType)];
  if (oldType.kind !== newType.kind || oldParts.length !== newParts.length) return [own];
  return [own, ...oldParts.flatMap((part, index) => counterparts(part, newParts[index] ?? part))];
}
var Module = class {
  path;
  api;
  /** Package-level names, by id. */
  declarations = /* @__PURE__ */ new Map();
  #listedNames = /* @__PURE__ */ new Map();
  #byOutsideName = /* @__PURE__ */ new Map();
  #packageNames = /* @__PURE__ */ new Map();
  constructor({ project, api }) {
    this.path = project;
    this.api = api;
    for (const { path, name, declarations } of api.packages) {
      this.#packageNames.set(path, name);
      for (const declaration of declarations) this.#add(`${path}.${declaration.name}`, declaration);
    }
    for (const [id, { outsideNames = [], packageName }] of Object.entries(api.definitions)) {
      this.#packageNames.set(splitId(id).path, packageName);
      for (const name of outsideNames) this.#byOutsideName.set(name, id);
    }
  }
  #add(id, declaration) {
    this.declarations.set(id, declaration);
    const named2 = definitionNamedBy(declaration);
    if (named2 === void 0) return;
    const others = this.listedNames(named2);
    this.#listedNames.set(named2, id === named2 ? [id, ...others] : [...others, id]);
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
    if (type.kind !== "named") return shapeOfUnnamed(type);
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
        return void 0;
      case "param":
        return [type.index];
      case "struct":
        return type.incomparable ? false : this.#allComparable(partsOf(type));
      case "array":
        return this.#allComparable(partsOf(type));
      case "named": {
        const { comparable, comparableIf = [] } = this.definition(type.id) ?? {};
        if (comparable !== "yes") return comparable === "no" ? false : void 0;
        return this.#allComparable(comparableIf.flatMap((index) => type.args?.[index] ?? []));
      }
      default:
        return [];
    }
  }
  #allComparable(types) {
    const each = types.map((type) => this.comparability(type));
    if (each.includes(false)) return false;
    return each.includes(void 0) ? void 0 : each.flatMap((params) => params || []);
  }
};
var channels = { both: "chan ", send: "chan<- ", receive: "<-chan " };
var Printer = class {
  constructor(module2, packagePath, paramNames2, qualifier) {
    this.module = module2;
    this.packagePath = packagePath;
    this.paramNames = paramNames2;
    this.qualifier = qualifier;
  }
  module;
  packagePath;
  paramNames;
  qualifier;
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
    if (type.kind !== "func") return this.type(type);
    const params = `(${this.params(type).join(", ")})`;
    const results = (type.results ?? []).map((result) => named(result.name, this.type(result.type)));
    if (results.length === 0) return params;
    return results.length > 1 || type.results?.[0]?.name ? `${params} (${results.join(", ")})` : `${params} ${results[0]}`;
  }
  params({ params = [], variadic }) {
    return params.map(({ name, type }, index) => {
      const isRest = variadic && index === params.length - 1 && type.kind === "slice";
      return named(name, isRest ? `...${this.type(type.elem)}` : this.type(type));
    });
  }
  field({ name, type, embedded, tag }) {
    const text = this.type(type);
    const showsName = embedded && splitId(text.replace(/^\*|\[.*$/g, "")).name === name;
    const field = showsName ? text : named(name, text) + (embedded ? " /* embedded */" : "");
    return tag ? `${field} ${JSON.stringify(tag)}` : field;
  }
  typeParams(params) {
    return bracketed(params?.map((param) => `${param.name} ${this.constraint(param)}`));
  }
  constraint({ written, constraint }) {
    if (written || constraint.kind !== "interface") return this.type(written ?? constraint);
    const typeSet = this.typeSet(constraint);
    return typeSet && !constraint.methods && !constraint.unexported ? typeSet : this.type(constraint);
  }
  /** What an interface demands besides methods. */
  typeSet({ terms, comparable }) {
    if (!terms) return comparable && "comparable";
    const texts = terms.map(({ type, tilde }) => (tilde ? "~" : "") + this.type(type));
    return texts.sort(import_chunk_WZGND2K7.compareText).join(" | ") || "/* no type */";
  }
  #elements(type) {
    return [
      this.typeSet(type) ?? [],
      type.methods?.map(({ name = "", type: type2 }) => name + this.signature(type2)) ?? [],
      type.unexported?.map((name) => `${name}(/* unexported */)`) ?? []
    ].flat();
  }
  #name(id) {
    const { path, name } = splitId(this.module.nameOf(id));
    if (path === "" || path === this.packagePath) return name;
    return `${this.qualifier === "path" ? this.module.importPath(path) : this.module.packageName(path)}.${name}`;
  }
};
function bracketed(items = []) {
  return items.length === 0 ? "" : `[${items.join(", ")}]`;
}
function braced(items = []) {
  return items.length === 0 ? "{}" : `{ ${items.join("; ")} }`;
}
function named(name, type) {
  return name ? `${name} ${type}` : type;
}
function list(module2) {
  const names = [...module2.declarations].map(([id, declaration]) => nameEntry(module2, id, declaration));
  const types = Object.keys(module2.api.definitions).flatMap((id) => [
    ...module2.listedNames(id).length === 0 && module2.definition(id)?.shape ? [typeEntry(module2, id)] : [],
    ...bodyEntries(module2, id)
  ]);
  const entries = [...module2.api.packages.map(packageEntry), ...names, ...types];
  return [...new Set(entries.map((entry2) => lineOf(module2, entry2)))].sort(import_chunk_WZGND2K7.compareText);
}
function lineOf(module2, entry2) {
  return `${module2.importPath(entry2.path)}: ${entry2.text("path")}`;
}
function packageEntry({ path, name, deprecated }) {
  return { path, text: () => noted(`package ${name}`, deprecated && "deprecated") };
}
function entriesUnder(module2, id, declaration) {
  const named2 = definitionNamedBy(declaration);
  const body = named2 !== void 0 && module2.homeOf(named2) === id ? bodyEntries(module2, named2) : [];
  return [nameEntry(module2, id, declaration), ...body];
}
function nameEntry(module2, id, declaration) {
  const { kind, name, type, typeParams, value, deprecated } = declaration;
  const named2 = definitionNamedBy(declaration);
  if (named2 !== void 0 && module2.homeOf(named2) === id) return typeEntry(module2, named2);
  return entry(module2, id, namesOf(declaration), (print) => {
    const head = `${kind} ${name}${print.typeParams(typeParams)}`;
    const note = deprecated && "deprecated";
    if (kind === "func") return noted(head + print.signature(type), note);
    if (kind === "type") return noted(`${head} = ${print.type(type)}`, note);
    if (value === void 0) return noted(`${head} ${print.type(type)}`, note);
    return type.kind === "basic" && type.name.startsWith("untyped") ? noted(`${head} = ${shortValue(value)}`, type.name, note) : noted(`${head} ${print.type(type)} = ${shortValue(value)}`, note);
  });
}
function typeEntry(module2, id) {
  const home = module2.homeOf(id);
  const declaration = module2.declarations.get(home);
  const { shape, outsideNames } = module2.definition(id) ?? {};
  const params = paramNames(module2, id);
  return entry(module2, home, params, (print) => {
    const head = `type ${splitId(home).name}${declaration ? print.typeParams(declaration.typeParams) : bracketed(params)}`;
    const underlying = shape ? underlyingText(print, shape) : "";
    const notes = [
      comparabilityNote(module2, id),
      shape && isSealed(shape) && "sealed",
      shape?.embeds && `embeds ${shape.embeds.join(" and ")}`,
      declaration?.deprecated && "deprecated"
    ];
    return declaration && outsideNames ? noted(`${head} = ${print.type(declaration.type)}`, underlying, ...notes) : noted(`${head} ${underlying}`, ...notes);
  });
}
function bodyEntries(module2, id) {
  const { members = [], implements: conformances = [] } = module2.definition(id)?.shape ?? {};
  return [
    ...members.map((member) => memberEntry(module2, id, member)),
    ...conformances.map((conformance) => conformanceEntry(module2, id, conformance))
  ];
}
function memberEntry(module2, id, member) {
  const { kind, name, type, pointer, promoted, deprecated } = member;
  const owner = ownerText(module2, id);
  const note = deprecated && "deprecated";
  return entry(module2, module2.homeOf(id), [...paramNames(module2, id), ...namesOf(member)], (print) => {
    if (kind === "field") return noted(`type ${owner} struct { ${print.field(member)} }`, promoted && "promoted", note);
    const method = name + print.typeParams(member.typeParams) + print.signature(type);
    return module2.definition(id)?.shape?.underlying.kind === "interface" ? noted(`type ${owner} interface { ${method} }`, note) : noted(`func (${pointer ? "*" : ""}${owner}) ${method}`, note);
  });
}
function conformanceEntry(module2, id, conformance) {
  const owner = ownerText(module2, id);
  const value = conformance.pointer ? `new(${owner})` : `*new(${owner})`;
  const text = (print) => `var _ ${print.type(conformance.interface)} = ${value}`;
  return entry(module2, module2.homeOf(id), paramNames(module2, id), text);
}
function paramNames(module2, id) {
  const declaration = module2.declarations.get(module2.homeOf(id));
  return declaration ? namesOf(declaration) : module2.definition(id)?.typeParams ?? [];
}
function namesOf({ typeParams = [] }) {
  return typeParams.map(({ name }) => name);
}
function shortValue(value) {
  return value.length <= 120 ? value : `${[...value].slice(0, 60).join("")}\u2026 /* sha256 ${(0, import_chunk_LGX3UKHF.sha256)(value).slice(0, 16)} */`;
}
function entry(module2, id, params, text) {
  const { path } = splitId(id);
  return { path, text: (qualifier) => text(new Printer(module2, path, params, qualifier)) };
}
function ownerText(module2, id) {
  return splitId(module2.homeOf(id)).name + bracketed(paramNames(module2, id));
}
function underlyingText(print, { underlying }) {
  if (underlying.kind === "struct") return "struct";
  if (underlying.kind !== "interface") return print.type(underlying);
  const typeSet = print.typeSet(underlying);
  return typeSet ? `interface { ${typeSet} }` : "interface";
}
function comparabilityNote(module2, id) {
  const { shape, comparable, comparableIf } = module2.definition(id) ?? {};
  if (shape?.underlying.kind !== "struct" && shape?.underlying.kind !== "array") return void 0;
  if (comparable === "no") return "not comparable";
  const names = comparableIf?.map((index) => paramNames(module2, id)[index]);
  return names && `comparable where ${names.join(" and ")} ${names.length === 1 ? "is" : "are"}`;
}
function noted(text, ...notes) {
  const given = notes.filter(Boolean);
  return given.length === 0 ? text : `${text} // ${given.join(", ")}`;
}
var nouns = {
  const: "constant",
  var: "variable",
  func: "function",
  type: "type",
  field: "field",
  method: "method"
};
var longestTypesInMessage = 160;
function changed({ old: oldView, new: newView }, before, after) {
  const [from, to] = [oldView.print.type(before), newView.print.type(after)];
  if (from.length + to.length > longestTypesInMessage) return "changed";
  return from === to ? `changed to a different type that is also named ${to}` : `changed from ${from} to ${to}`;
}
function termDifference(before, after) {
  const [oldTerms, newTerms] = [before.split(" | "), after.split(" | ")];
  const lost2 = oldTerms.filter((term) => !newTerms.includes(term));
  const gained2 = newTerms.filter((term) => !oldTerms.includes(term));
  if (lost2.length === oldTerms.length || lost2.length + gained2.length === 0 || /[{}]/.test(before + after))
    return `changed from ${before} to ${after}`;
  return [
    lost2.length > 0 && `no longer includes ${lost2.join(" | ")}`,
    gained2.length > 0 && `now includes ${gained2.join(" | ")}`
  ].filter(Boolean).join(" and ");
}
var numericFamilies = [
  ["int8", "int16", "int32", "int", "int64"],
  ["uint8", "uint16", "uint32", "uint", "uint64"],
  ["float32", "float64"],
  ["complex64", "complex128"]
];
function isWidened({ old: { underlying: before }, new: { underlying: after } }) {
  if (before.kind !== "basic" || after.kind !== "basic") return false;
  return numericFamilies.some((family) => {
    const from = family.indexOf(basicName(before.name));
    return from >= 0 && family.indexOf(basicName(after.name)) > from;
  });
}
function dropsDirection({ old: { underlying: before }, new: { underlying: after }, same }) {
  if (before.kind !== "chan" || after.kind !== "chan") return false;
  return before.direction !== "both" && after.direction === "both" && same(before.elem, after.elem);
}
function isRelaxed(change) {
  return isWidened(change) || dropsDirection(change);
}
function underlyingChanged(change) {
  const [before, after] = [change.old.underlying, change.new.underlying];
  if (before.kind === "interface" && after.kind === "interface") return false;
  return !isRelaxed(change) && !change.same(before, after);
}
function underlyingSentence(change) {
  const shown = (type) => /^(struct|interface)$/.test(type.kind) ? { kind: "text", text: type.kind } : type;
  const difference = changed(change, shown(change.old.underlying), shown(change.new.underlying));
  return `The underlying type of ${change.symbol} ${difference}.`;
}
function isOpaqueFunction({
  old: { underlying: before },
  new: { underlying: after },
  wasUnobtainable
}) {
  if (before.kind !== "func" || after.kind !== "func" && after.kind !== "interface") return false;
  const targets = (before.params ?? []).map(({ type }) => type.kind === "pointer" ? type.elem : type);
  return targets.some((type) => type.kind === "named" && wasUnobtainable(type.id));
}
function losesComparability({ old: oldType, new: newType }) {
  const [before, after] = [oldType.module.comparability(oldType.type), newType.module.comparability(newType.type)];
  if (!before || after === void 0) return false;
  const params = oldType.module.declarations.get(oldType.module.homeOf(oldType.type.id))?.typeParams;
  const isAssured = (index) => {
    const constraint = params?.[index]?.constraint;
    if (constraint?.kind !== "interface") return false;
    return constraint.terms?.every((term) => oldType.module.comparability(term.type) !== false) ?? constraint.comparable;
  };
  return after === false || after.some((index) => !before.includes(index) && !isAssured(index));
}
var definedTypeRules = [
  {
    id: "go/underlying-type-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Literals, constants, conversions, and operators that worked with the old underlying type may not compile with the new one.",
    advice: "Keep the type, and add a new type with a different name.",
    type(change) {
      if (!underlyingChanged(change)) return false;
      const message = underlyingSentence(change);
      if (!isOpaqueFunction(change)) return message;
      return {
        message: `${message} Callers cannot declare a function of this type or create its arguments, so most code is unaffected.`,
        severity: "review"
      };
    }
  },
  {
    id: "go/numeric-type-widened",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Every constant and operation that worked with the old type also works with the new one, on both 32-bit and 64-bit platforms.",
    advice: "Check code that depends on the type's size, such as binary encodings.",
    type: (change) => isWidened(change) && underlyingSentence(change)
  },
  {
    id: "go/channel-direction-dropped",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "A bidirectional channel supports every operation that a send-only or receive-only channel does.",
    advice: "Keep the direction unless you want callers to both send and receive.",
    type: (change) => dropsDirection(change) && underlyingSentence(change)
  },
  {
    id: "go/no-longer-comparable",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that compares values with ==, or uses them as map keys, no longer compiles.",
    advice: "Store a pointer to the slice, map, or function, because pointers are comparable.",
    needsValue: true,
    type: (change) => losesComparability(change) && !underlyingChanged(change) && `Values of ${change.symbol} can no longer be compared.`
  },
  {
    id: "go/types-merged",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "The only code that stops compiling is a type switch with a case for each of the two types. This is not considered a breaking change.",
    advice: "Check that no code needs to distinguish the two types at run time.",
    merge: ({ symbol, mergedInto }) => `${symbol} is now the same type as ${mergedInto}.`
  }
];
function flipped(same) {
  return (left, right) => same(right, left);
}
function termsWithin(inner, outer, same, comparable) {
  const { terms: outerTerms } = outer;
  if (outerTerms) return inner.terms?.every((term) => outerTerms.some((each) => covers(each, term, same))) ?? false;
  if (!outer.comparable) return true;
  return inner.terms?.every((term) => comparable(term.type)) ?? inner.comparable === true;
}
function methodsWithin(inner, outer, same) {
  const { methods = [], unexported = [] } = outer;
  return (unexported.every((name) => inner.unexported?.includes(name)) || holdersWithin(inner, outer)) && methods.every(({ name, type }) => inner.methods?.some((own) => own.name === name && same(own.type, type)));
}
function holdersWithin({ holders }, outer) {
  return holders?.every((holder) => outer.holders?.includes(holder)) ?? false;
}
function sameTypeSet(left, right, same) {
  const never = () => false;
  return termsWithin(left, right, same, never) && termsWithin(right, left, flipped(same), never);
}
function covers(outer, inner, same) {
  return outer.tilde ? same(inner.underlying ?? inner.type, outer.type) : !inner.tilde && same(inner.type, outer.type);
}
function isNowVariable({ old: oldSymbol, new: newSymbol }) {
  return oldSymbol.kind === "func" && newSymbol.kind === "var" && !oldSymbol.typeParams;
}
function hasSameForm({ old: oldSymbol, new: newSymbol }) {
  return oldSymbol.kind === newSymbol.kind && oldSymbol.typeParams?.length === newSymbol.typeParams?.length;
}
function typeChanged(change, ...kinds) {
  const { old: oldSymbol, new: newSymbol, same } = change;
  return kinds.includes(oldSymbol.kind) && (hasSameForm(change) || isNowVariable(change)) && !same(oldSymbol.type, newSymbol.type);
}
function typeSentence(change) {
  return `The type of ${change.symbol} ${changed(change, change.old.type, change.new.type)}.`;
}
function signatureSentence(change) {
  const { symbol, old: oldSymbol, new: newSymbol, same } = change;
  if (oldSymbol.type.kind !== "func" || newSymbol.type.kind !== "func") return typeSentence(change);
  const differences = (noun, before = [], after = []) => {
    if (before.length !== after.length) return [`it now has ${(0, import_chunk_WZGND2K7.plural)(after.length, noun)} instead of ${before.length}`];
    return before.flatMap(({ name, type }, index) => {
      const now = after[index]?.type ?? type;
      return same(type, now) ? [] : [`${noun} ${name && name !== "_" ? name : index + 1} ${changed(change, type, now)}`];
    });
  };
  const details = [
    ...differences("parameter", oldSymbol.type.params, newSymbol.type.params),
    ...oldSymbol.type.variadic === newSymbol.type.variadic ? [] : [`it is ${newSymbol.type.variadic ? "now" : "no longer"} variadic`],
    ...differences("result", oldSymbol.type.results, newSymbol.type.results)
  ];
  return `The signature of ${symbol} changed${details.length > 0 ? ": " : ""}${details.join("; ")}.`;
}
var declarationRules = [
  {
    id: "go/kind-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Each kind of declaration supports different uses. For example, a variable can be assigned, a constant can be an array length, and a method can satisfy an interface.",
    advice: "Keep the old declaration, and give the new one a different name.",
    declaration: (change) => change.old.kind !== change.new.kind && !isNowVariable(change) && `${change.symbol} was a ${nouns[change.old.kind]} and is now a ${nouns[change.new.kind]}.`
  },
  {
    id: "go/function-now-variable",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "A variable of the same type can be used wherever the function was used. Changing it back to a function will be a breaking change.",
    advice: "Keep it as a function unless you want callers to be able to replace it.",
    declaration: (change) => isNowVariable(change) && `The function ${change.symbol} is now a variable.`
  },
  {
    id: "go/signature-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Calls may no longer compile. Even if they do, for example after you add a variadic parameter, code breaks if it stores the function in a typed variable or uses the method to satisfy an interface.",
    advice: "Keep the signature, and add a new function or method with a different name.",
    declaration: (change) => typeChanged(change, "func", "method") && signatureSentence(change)
  },
  {
    id: "go/variable-type-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that reads the variable, assigns to it, or takes its address depends on its exact type.",
    advice: "Declare the variable with its old type, or add a new variable.",
    declaration: (change) => typeChanged(change, "var") && typeSentence(change)
  },
  {
    id: "go/field-type-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that reads the field, sets it, or takes its address depends on its exact type.",
    advice: "Keep the field, and add a new field with the new type.",
    declaration: (change) => typeChanged(change, "field") && typeSentence(change)
  },
  {
    id: "go/alias-target-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Callers could use the alias and its target type interchangeably. They are now different types.",
    advice: "Keep the alias pointing to the same type, and give the new type a different name.",
    declaration: (change) => typeChanged(change, "type") && `${change.symbol} is no longer the same type as ${change.old.print.type(change.old.type)}.`
  }
];
function isComparableIn(module2) {
  return (type) => module2.comparability(type) !== false;
}
function changedConstraints(change) {
  return allChangedConstraints(change).filter(
    ({ old: oldParam, new: newParam }) => !(oldParam.written && newParam.written && change.same(oldParam.written, newParam.written))
  );
}
function allChangedConstraints(change) {
  const { old: oldSymbol, new: newSymbol, same } = change;
  if (!oldSymbol.typeParams || !hasSameForm(change)) return [];
  return oldSymbol.typeParams.flatMap((before, index) => {
    const after = newSymbol.typeParams?.[index];
    if (before.constraint.kind !== "interface" || after?.constraint.kind !== "interface") return [];
    const acceptsAllOld = within(before.constraint, after.constraint, same, oldSymbol.module);
    const unchanged = acceptsAllOld && within(after.constraint, before.constraint, flipped(same), newSymbol.module);
    return unchanged ? [] : [{ old: before, new: after, acceptsAllOld }];
  });
}
function within(inner, outer, same, module2) {
  const hasMethods = methodsWithin(inner, outer, same) || (inner.terms?.every((term) => !term.tilde && methodsWithin(methodSetOf(module2, term.type), outer, same)) ?? false);
  return hasMethods && termsWithin(inner, outer, same, isComparableIn(module2));
}
function methodSetOf(module2, type) {
  const members = module2.shapeOf(type.kind === "pointer" ? type.elem : type)?.members ?? [];
  const methods = members.filter(({ kind, pointer }) => kind === "method" && (!pointer || type.kind === "pointer"));
  return { kind: "interface", methods };
}
function constraintSentence(change, accepts, changes) {
  const details = changes.map(({ old: oldParam, new: newParam }) => {
    const difference = termDifference(change.old.print.constraint(oldParam), change.new.print.constraint(newParam));
    return `${oldParam.name} ${difference}`;
  });
  return details.length > 0 && `${change.symbol} accepts ${accepts} type arguments: ${details.join("; ")}.`;
}
function coreTerm({ constraint }) {
  return constraint.kind === "interface" && constraint.terms?.length === 1 ? constraint.terms[0] : void 0;
}
function inferable({ type, typeParams = [] }, given) {
  const known = new Set(type.kind === "func" ? type.params?.flatMap((param) => paramsIn(param.type)) : []);
  for (let index = 0; index < given; index++) known.add(index);
  for (let size = -1; size !== known.size; ) {
    size = known.size;
    typeParams.forEach((param, index) => {
      const core = coreTerm(param);
      if (core && !core.tilde && paramsIn(core.type).every((each) => known.has(each))) known.add(index);
      if (!known.has(index) || param.constraint.kind !== "interface") return;
      const sources = [...core ? [core] : [], ...param.constraint.methods ?? []];
      for (const each of sources.flatMap((source) => paramsIn(source.type))) known.add(each);
    });
  }
  return known;
}
function noLongerInferred(change) {
  const { old: oldSymbol, new: newSymbol } = change;
  const changes = allChangedConstraints(change);
  if (oldSymbol.kind === "type" || !oldSymbol.typeParams || !changes.every((each) => each.acceptsAllOld)) return [];
  if (changes.length === 0 && !(hasSameForm(change) && change.same(oldSymbol.type, newSymbol.type))) return [];
  const params = oldSymbol.typeParams ?? [];
  const lost2 = params.flatMap((_, given) => {
    const [before, after] = [inferable(oldSymbol, given), inferable(newSymbol, given)];
    return before.size === params.length ? params.filter((_2, index) => !after.has(index)) : [];
  });
  const retyped = changes.filter((each) => typesConstants(each.old) && !typesConstants(each.new)).map((each) => each.old);
  return [.../* @__PURE__ */ new Set([...lost2, ...retyped])].map(({ name }) => name);
}
function typesConstants(param) {
  const core = coreTerm(param);
  return core?.type.kind === "basic" && !core.tilde && !["int", "string", "bool"].includes(core.type.name);
}
var genericRules = [
  {
    id: "go/type-parameters-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that specifies the type arguments no longer compiles. If a function became generic, code that uses it as a value also breaks.",
    advice: "Keep the declaration, and give the generic version a different name. For a type, the old name can be an alias of an instance of the new type.",
    declaration: (change) => change.old.kind === change.new.kind && !hasSameForm(change) && `${change.symbol} now has ${(0, import_chunk_WZGND2K7.plural)(change.new.typeParams?.length ?? 0, "type parameter")} instead of ${change.old.typeParams?.length ?? 0}.`
  },
  {
    id: "go/constraint-tightened",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Some type arguments that were valid no longer satisfy the constraint.",
    advice: "Keep the constraint, and add a stricter declaration with a different name.",
    declaration(change) {
      const tightened = changedConstraints(change).filter((each) => !each.acceptsAllOld);
      return constraintSentence(change, "fewer", tightened);
    }
  },
  {
    id: "go/constraint-loosened",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Every type argument that was valid is still valid, and type inference works as before.",
    advice: "Check that you want to support the additional types. Tightening the constraint later will be a breaking change.",
    declaration(change) {
      const loosened = changedConstraints(change).filter((each) => each.acceptsAllOld);
      return noLongerInferred(change).length === 0 && constraintSentence(change, "more", loosened);
    }
  },
  {
    id: "go/inference-lost",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "The compiler can no longer infer a type argument from the constraints and parameters, so calls that omit it no longer compile.",
    advice: "Keep the constraint that relates the type parameters to each other, and keep using each type parameter in a parameter's type.",
    declaration(change) {
      const lost2 = noLongerInferred(change);
      return lost2.length > 0 && `Calls to ${change.symbol} can no longer infer ${lost2.join(" or ")}.`;
    }
  }
];
function compareInterfaces({ old: oldType, new: newType, same }) {
  const [before, after] = [oldType.underlying, newType.underlying];
  if (before.kind !== "interface" || after.kind !== "interface" || oldType.partial || newType.partial) return void 0;
  return {
    sealed: !isSealed(oldType) && isSealed(newType),
    unsealed: isSealed(oldType) && !isSealed(newType),
    narrowed: !termsWithin(before, after, same, isComparableIn(oldType.module)),
    widened: !termsWithin(after, before, flipped(same), isComparableIn(newType.module)),
    difference: termDifference(oldType.print.typeSet(before) ?? "any", newType.print.typeSet(after) ?? "any")
  };
}
function listsType({ underlying, members }, candidate) {
  const lists = (term) => identityOf(term.type) === identityOf(term.tilde ? candidate.underlying : candidate.type);
  const has = ({ name }) => candidate.members.some((own) => own.name === name && !own.pointer);
  return underlying.kind === "interface" && underlying.terms?.some(lists) === true && members.every(has);
}
function stillImplements({ new: newType, conformance, counterpart, same }) {
  const suffices = (found) => conformance.pointer === true || !found.pointer;
  if (conformance.inferred && !newType.module.api.infersConformances) return true;
  const demanded = newType.module.shapeOf(counterpart);
  if (demanded && (demanded.partial || demanded.underlying.kind !== "interface")) return true;
  if (demanded && !isSealed(demanded)) {
    if (demanded.underlying.kind === "interface" && demanded.underlying.terms) return listsType(demanded, newType);
    return demanded.members.every(({ name }) => newType.members.some((own) => own.name === name && suffices(own)));
  }
  const candidates = [...newType.implements ?? [], { interface: newType.type }];
  return candidates.some((found) => suffices(found) && same(conformance.interface, found.interface));
}
var interfaceRules = [
  {
    id: "go/interface-sealed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Types in other modules cannot declare the unexported method, so they no longer implement the interface.",
    advice: "Keep the interface as it is, and add a new interface that has the unexported method.",
    type: (change) => compareInterfaces(change)?.sealed && `The interface ${change.symbol} now has an unexported method.`
  },
  {
    id: "go/interface-unsealed",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Other modules can now implement the interface, so adding a method to it will be a breaking change.",
    advice: "Keep an unexported method unless you want callers to implement the interface.",
    type: (change) => compareInterfaces(change)?.unsealed && `The interface ${change.symbol} no longer has an unexported method.`
  },
  {
    id: "go/type-set-narrowed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Some type arguments no longer satisfy the constraint. If the interface did not list types before, it also can no longer be used as the type of a variable.",
    advice: "Keep the constraint, and add a narrower one with a different name.",
    type(change) {
      const found = compareInterfaces(change);
      return found?.narrowed && `${change.symbol} allows fewer types: it ${found.difference}.`;
    }
  },
  {
    id: "go/type-set-widened",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "Callers that use the constraint in their own generic code may rely on an operation that the new types do not support.",
    advice: "Keep the constraint, and add a wider one with a different name.",
    type(change) {
      const found = compareInterfaces(change);
      return found?.widened && !found.narrowed && `${change.symbol} allows more types: it ${found.difference}.`;
    }
  },
  {
    id: "go/no-longer-implements",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that passes or assigns a value of the type to the interface no longer compiles.",
    advice: "Implement every method of the interface, including unexported methods, with the same kind of receiver (value or pointer) as before.",
    conformance(change) {
      const { symbol, old: oldType, new: newType, conformance } = change;
      const type = conformance.pointer ? `*${symbol}` : symbol;
      return !newType.partial && !stillImplements(change) && `${type} no longer implements ${oldType.print.type(conformance.interface)}.`;
    }
  }
];
var untyped = "untyped";
function asWritten({ type, value = "", print }) {
  if (type.kind === "basic" && type.name.startsWith(untyped)) return { type: untyped, value };
  if (type.kind !== "text" || !type.text.startsWith("/*")) return { type: print.type(type), value };
  const [, converter, operand = ""] = /^(?!(?:len|cap|min|max|unsafe)\b)([\w.]+)\(([^()]*)\)$/.exec(value) ?? [];
  if (converter) return { type: converter, value: operand };
  const namesInGo = value.replace(/\/\*.*\*\/|\bC\.(?!sizeof_)\w+|\biota\b|\b\d\w*/g, "");
  return { type: /\w/.test(namesInGo) ? void 0 : untyped, value };
}
function comesFromC({ old: before, new: after }) {
  const types = [before.type, after.type];
  return before.kind === "const" && after.kind === "const" && !types.some(isUnresolved) && types.some(({ kind }) => kind === "text");
}
function valueChanged(change) {
  const { old: before, new: after, same } = change;
  if (before.value === void 0 || after.value === void 0 || before.value === after.value) return false;
  if (comesFromC(change)) return asWritten(before).value !== asWritten(after).value;
  return ![before.type, after.type].some(isUnresolved) && same(before.type, after.type);
}
function valueSentence({ symbol, old: before, new: after }) {
  return `The value of ${symbol} changed from ${shortValue(before.value ?? "")} to ${shortValue(after.value ?? "")}.`;
}
var versionNumber = /\d+(\.\d+)+(-(alpha|beta|rc|dev|pre|snapshot)[\w.]*)?/gi;
var ownVersionName = /^(sdk|lib|library|client|driver|package|module|release)?_?version(string)?$|user_?agent$/i;
var ownVersionPartName = /^(version(major|minor|patch)|(major|minor|patch)version)$/i;
function isOwnVersion({ old: before, new: after }) {
  if (ownVersionPartName.test(before.name)) return true;
  const [oldValue = "", newValue = ""] = [before.value, after.value];
  if (!oldValue.startsWith('"') || oldValue.replace(versionNumber, "") !== newValue.replace(versionNumber, ""))
    return false;
  if (ownVersionName.test(before.name)) return true;
  return [...before.module.declarations].some(([id, { name, value }]) => {
    const raised = ownVersionName.test(name) && after.module.declarations.get(id)?.value;
    return value && raised && oldValue.replaceAll(value.slice(1, -1), raised.slice(1, -1)) === newValue;
  });
}
var constantRules = [
  {
    id: "go/constant-type-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "A constant's type determines where it can be used and the type of a variable that is initialized from it. A change between typed and untyped also counts.",
    advice: "Keep the constant, and add a new constant with the new type.",
    declaration(change) {
      if (!comesFromC(change)) return typeChanged(change, "const") && typeSentence(change);
      const [before, after] = [asWritten(change.old).type, asWritten(change.new).type];
      if (!before || !after || before === after) return false;
      const isCertain = [before, after].includes(untyped) || typeChanged(change, "const") && change.old.type.kind === change.new.type.kind;
      const message = `The type of ${change.symbol} changed from ${before} to ${after}.`;
      return { message, severity: isCertain ? "breaking" : "review" };
    }
  },
  {
    id: "go/constant-value-changed",
    severity: "review",
    breaks: ["source", "behavior"],
    reason: "Values that callers have stored or sent now have a different meaning, and array lengths and switch cases can stop compiling. If the constant is a default, the change may be intended.",
    advice: "Keep the value. In an iota list, add new constants at the end.",
    declaration: (change) => valueChanged(change) && !isOwnVersion(change) && valueSentence(change)
  },
  {
    id: "go/version-constant-changed",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "The constant holds the module's own version number, which callers expect to change with each release.",
    advice: "Check that the version number matches the release tag.",
    declaration: (change) => valueChanged(change) && isOwnVersion(change) && valueSentence(change)
  }
];
var deprecationRules = [
  {
    id: "go/deprecated",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Deprecated APIs still compile. Linters and editors show a warning where they are used.",
    advice: "In the doc comment, tell callers what to use instead.",
    ...whenDeprecated(true, "is now deprecated")
  },
  {
    id: "go/no-longer-deprecated",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Callers no longer get a warning when they use the API.",
    advice: 'If the API is still deprecated, start a paragraph of its doc comment with "Deprecated:".',
    ...whenDeprecated(void 0, "is no longer deprecated")
  }
];
function whenDeprecated(now, words) {
  const applies = (pair) => pair.old && pair.new && pair.old.deprecated !== now && pair.new.deprecated === now;
  return {
    package: (pair) => applies(pair) && `The package ${pair.old?.name} ${words}.`,
    declaration: (change) => applies(change) && `${change.symbol} ${words}.`
  };
}
function gained(change, kind, flag) {
  return change.old.kind === kind && hasSameForm(change) && !change.old[flag] && change.new[flag] === true;
}
function lost(change, kind, flag) {
  return gained({ ...change, old: change.new, new: change.old }, kind, flag);
}
var memberRules = [
  {
    id: "go/field-now-promoted",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "A struct literal can set only the fields that are declared directly in the struct, not promoted fields.",
    advice: "Keep the field declared directly in the struct.",
    declaration: (change) => gained(change, "field", "promoted") && `The field ${change.symbol} moved into an embedded struct.`
  },
  {
    id: "go/field-now-declared",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Code that selects the field works as before, and struct literals can now set it.",
    advice: "If the embedded struct still has a field with this name, check that your code uses the right one.",
    declaration: (change) => lost(change, "field", "promoted") && `The field ${change.symbol}, which was promoted, is now declared in the struct itself.`
  },
  {
    id: "go/receiver-now-pointer",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "The method is no longer in the method set of the value type. Values no longer satisfy interfaces that require it, and calls need an addressable value.",
    advice: "Keep the value receiver.",
    declaration: (change) => gained(change, "method", "pointer") && `The method ${change.symbol} now needs a pointer receiver.`
  },
  {
    id: "go/receiver-now-value",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "The method is still available on pointers, and is now also available on values.",
    advice: "Check that the method does not modify its receiver, which is now a copy.",
    declaration: (change) => lost(change, "method", "pointer") && `The method ${change.symbol} no longer needs a pointer receiver.`
  }
];
var packageRules = [
  {
    id: "go/package-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that imports the package no longer compiles.",
    advice: "Keep the package and mark it as deprecated. Use aliases and wrapper functions to forward to its replacement.",
    package: (pair) => !pair.new && `The package ${pair.importPath} was removed.`
  },
  {
    id: "go/package-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Existing code is unaffected, but anyone can now import the package.",
    advice: "If the package is not intended for other modules, move it under a folder named internal.",
    package: (pair) => !pair.old && `The package ${pair.importPath} was added.`
  },
  {
    id: "go/package-renamed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that imports a package refers to it by the name in its package clause, not by its import path.",
    advice: "Keep the old name in the package clause.",
    package: (pair) => pair.old && pair.new && pair.old.name !== pair.new.name && `The package's name changed from ${pair.old.name} to ${pair.new.name}.`
  }
];
function sentence({ kind, symbol, declaration }) {
  return `The ${nouns[declaration.kind]} ${symbol} was ${kind}.`;
}
function implementers(owner) {
  if (owner?.underlying.kind !== "interface" || isSealed(owner)) return void 0;
  const types = owner.members.flatMap((method) => typesIn(method.type));
  return types.some((type) => type.kind === "named" && owner.module.isNameless(type.id)) ? "embedders" : "anyone";
}
var presenceRules = [
  {
    id: "go/symbol-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that uses the constant, variable, function, or type no longer compiles.",
    advice: 'Keep the declaration, and add a "Deprecated:" comment. If you moved or renamed a type, keep the old name as an alias.',
    presence: (found) => found.kind === "removed" && !found.owner && sentence(found)
  },
  {
    id: "go/symbol-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Existing code is unaffected. Removing or changing the declaration later will be a breaking change.",
    advice: "If the declaration is not intended for other modules, start its name with a lowercase letter.",
    presence: (found) => found.kind === "added" && !found.owner && sentence(found)
  },
  {
    id: "go/field-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that reads or sets the field no longer compiles. A promoted field also counts as removed when it is shadowed or becomes ambiguous.",
    advice: 'Keep the field, and add a "Deprecated:" comment.',
    presence: (found) => found.kind === "removed" && found.declaration.kind === "field" && sentence(found)
  },
  {
    id: "go/field-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Only struct literals without field names are affected, and the Go 1 compatibility promise does not cover them.",
    advice: "Make sure that the field's zero value keeps the old behavior, because existing struct literals do not set it.",
    presence: (found) => found.kind === "added" && found.declaration.kind === "field" && sentence(found)
  },
  {
    id: "go/method-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Calls no longer compile, and the type no longer satisfies interfaces that require the method. A promoted method also counts as removed when it is shadowed or becomes ambiguous.",
    advice: 'Keep the method, and add a "Deprecated:" comment.',
    presence: (found) => found.kind === "removed" && found.declaration.kind === "method" && sentence(found)
  },
  {
    id: "go/method-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "It is safe to add a method to a concrete type, or to an interface that other packages cannot implement.",
    advice: "Check that the method does not accidentally make the type satisfy an interface such as fmt.Stringer.",
    presence: (found) => found.kind === "added" && found.declaration.kind === "method" && !implementers(found.owner) && sentence(found)
  },
  {
    id: "go/interface-method-added",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Types in other modules that implement the interface do not have the new method, so they no longer implement it.",
    advice: "Declare the method in a new interface, and check for that interface with a type assertion.",
    presence: ({ kind, symbol, owner }) => kind === "added" && implementers(owner) === "anyone" && `The method ${symbol} was added to an interface that callers can implement.`
  },
  {
    id: "go/guarded-interface-method-added",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "Another method of the interface uses a type that callers cannot name, so they can implement the interface only by embedding one of your types. Their code breaks if the embedded type does not have the new method.",
    advice: "Check that all of your own implementations have the new method. To prevent other implementations, add an unexported method to the interface.",
    presence: ({ kind, symbol, owner }) => kind === "added" && implementers(owner) === "embedders" && `The method ${symbol} was added to an interface that callers can implement only by embedding.`
  }
];
function spellings2(module2, type) {
  if (type.kind === "unresolved") return [type.text];
  return type.kind === "named" ? [type.id, ...module2.definition(type.id)?.outsideNames ?? []] : [];
}
function rewritten(change, types) {
  if (!isUnresolved(types.old) && !isUnresolved(types.new)) return void 0;
  const part = counterparts(types.old, types.new).find(
    ({ old: before, new: after }) => (before.kind === "unresolved" || after.kind === "unresolved") && !spellings2(change.old.module, before).some((text) => spellings2(change.new.module, after).includes(text))
  );
  return part && change.same(types.old, types.new) ? changed(change, part.old, part.new) : void 0;
}
function declarationDifference(change) {
  const { old: before, new: after } = change;
  if (!hasSameForm(change)) return void 0;
  const constraints = (before.typeParams ?? []).map(({ constraint }, index) => ({
    old: constraint,
    new: after.typeParams?.[index]?.constraint ?? constraint
  }));
  const types = [{ old: before.type, new: after.type }, ...constraints];
  const difference = types.map((each) => rewritten(change, each)).find(Boolean);
  const isValueRewritten = before.value !== after.value && isUnresolved(before.type) && isUnresolved(after.type);
  return difference ?? (isValueRewritten ? `changed from ${before.value} to ${after.value}` : void 0);
}
function typeDifference(change) {
  const embedded = ({ partial, embeds }) => partial ? embeds?.join(", ") : "no unresolved type";
  const [before, after] = [embedded(change.old), embedded(change.new)];
  if (before !== void 0 && after !== void 0 && before !== after)
    return `now embeds ${after} instead of ${before}`;
  return rewritten(change, { old: change.old.underlying, new: change.new.underlying });
}
function sentence2(symbol, difference) {
  return difference && `${symbol} uses a type that could not be resolved, so it was compared by its source text. It ${difference}.`;
}
var unresolvedRules = [
  {
    id: "go/unresolved-type-changed",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "The declaration refers to a different type than before, and at least one of the two could not be resolved. Unless one is an alias of the other, code that uses the declaration no longer compiles.",
    advice: 'Make sure that "go build ./..." succeeds where the check runs, so that the two types can be compared.',
    declaration: (change) => sentence2(change.symbol, declarationDifference(change)),
    type: (change) => sentence2(change.symbol, typeDifference(change))
  }
];
function checks(find, sentence3) {
  const check2 = ({ symbol, same }, oldType, newType) => {
    const names = [...new Set(counterparts(oldType, newType).flatMap(find))];
    return names.length > 0 && same(oldType, newType) && sentence3(symbol, new Intl.ListFormat("en").format(names));
  };
  return {
    declaration: (change) => hasSameForm(change) && check2(change, change.old.type, change.new.type),
    type: (change) => check2(change, change.old.underlying, change.new.underlying)
  };
}
function addedFields({ old: before, new: after }) {
  if (before.kind !== "struct" || after.kind !== "struct") return [];
  const names = (after.fields ?? []).map(({ name = "" }) => name);
  return names.filter((name) => isExported(name) && !before.fields?.some((field) => field.name === name));
}
function reordered(before = [], after = []) {
  const moved = before.flatMap(({ name, type }, index) => {
    const position = name && name !== "_" ? after.findIndex((part) => part.name === name) : -1;
    const displaced = position === index ? void 0 : before[position];
    return name && displaced && identityOf(displaced.type) === identityOf(type) ? [{ name, displaced }] : [];
  });
  const swaps = moved.filter(({ displaced }) => moved.some(({ name }) => name === displaced.name));
  return moved.filter((each) => swaps.some((swap) => swap === each || swap.displaced.name === each.name)).map(({ name }) => name);
}
function swappedNames({ old: before, new: after }) {
  if (before.kind !== "func" || after.kind !== "func") return [];
  return [...reordered(before.params, after.params), ...reordered(before.results, after.results)];
}
var withinTypeRules = [
  {
    id: "go/parameters-swapped",
    severity: "review",
    breaks: ["behavior"],
    reason: "Calls still compile because the parameters or results have the same type, but each value now has a different meaning.",
    advice: "Keep the original order. If you only corrected the names and the behavior is the same, acknowledge the change.",
    ...checks(swappedNames, (symbol, names) => `In ${symbol}, ${names} have the same type and swapped positions.`)
  },
  {
    id: "go/unnamed-struct-field-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "The struct has an unexported field, so other packages cannot write out its type. Code that uses its existing fields works as before.",
    advice: "Keep an unexported field in the struct. Without one, adding a field is a breaking change.",
    ...checks(addedFields, (symbol, names) => `The unnamed struct in ${symbol} now also has ${names}.`)
  }
];
var ruleSet = new import_chunk_PPNFFNQ5.RuleSet([
  ...packageRules,
  ...presenceRules,
  ...declarationRules,
  ...constantRules,
  ...withinTypeRules,
  ...memberRules,
  ...genericRules,
  ...deprecationRules,
  ...definedTypeRules,
  ...interfaceRules,
  ...unresolvedRules
]);
function applyRules(name, subject, target) {
  return ruleSet.all(name, subject).map((match) => ({ ...match, target }));
}
function mergeDerivedFindings(all) {
  const keyOf = ({ rule, origin }) => `${rule.id} ${origin}`;
  const isSource = ({ origin, promoted, unobtainable }) => origin !== void 0 && !promoted && !unobtainable;
  const sources = new Set(all.filter(isSource).map(keyOf));
  const isDerived = (found) => found.promoted && sources.has(keyOf(found));
  const derived = (0, import_chunk_ZK5EV5ZG.groupBy)(all.filter(isDerived), keyOf);
  return all.filter((found) => !isDerived(found)).map((found) => isSource(found) ? withAffectedTypes(found, derived.get(keyOf(found)) ?? []) : found);
}
function withAffectedTypes(source, derived) {
  if (derived.length === 0 || source.severity === "compatible") return source;
  const entries = (side) => [source, ...derived].flatMap(({ target }) => target[side]);
  const symbols = derived.map(({ target }) => target.symbol);
  return {
    ...source,
    message: `${source.message} Through embedding, this also affects ${(0, import_chunk_WZGND2K7.andMore)(symbols)}.`,
    target: { ...source.target, old: entries("old"), new: entries("new") }
  };
}
function render(found, modules) {
  const { target } = found;
  const [oldEntry, newEntry] = [target.old[0], target.new[0]];
  const qualifier = oldEntry?.text("name") === newEntry?.text("name") ? "path" : "name";
  const importPath = (oldEntry ? modules.old : modules.new).importPath(target.path);
  const isPackage = target.symbol === "";
  return (0, import_chunk_NBZY3SOO.toFinding)(found, {
    kind: !oldEntry ? "added" : !newEntry ? "removed" : "changed",
    scope: isPackage ? importPath : modules.new.importPath(target.path),
    symbol: isPackage ? importPath : target.symbol,
    id: isPackage ? importPath : `${importPath}.${target.symbol}`,
    subject: target.subject,
    before: oldEntry?.text(qualifier),
    after: newEntry?.text(qualifier),
    location: target.location,
    oldLines: linesOf(modules.old, target, "old"),
    newLines: linesOf(modules.new, target, "new")
  });
}
function linesOf(module2, target, side) {
  const own = target[side].map((entry2) => lineOf(module2, entry2));
  return target.cause ? (0, import_chunk_ZK5EV5ZG.unique)([...own, ...linesOf(module2, target.cause, side)]) : own;
}
function compareConformances(pair) {
  const { modules, change, target } = pair;
  const { id } = change.old.type;
  const listed = modules.old.definition(id)?.shape?.implements ?? [];
  const sealed = (change.old.implements ?? []).flatMap(
    (conformance, index) => check(pair, conformance, [conformanceEntry(modules.old, id, listed[index] ?? conformance)])
  );
  if (!isRelaxed(change)) return sealed;
  const constraints = [...modules.matcher.pairs.values()].filter(({ old: oldType }) => {
    const shape = modules.old.shapeOf(oldType);
    return shape && !isSealed(shape) && listsType(shape, change.old);
  });
  return [...sealed, ...constraints.flatMap(({ old: oldType }) => check(pair, { interface: oldType }, target.old))];
}
function check({ modules, change, target }, conformance, oldEntries) {
  const counterpart = conformance.interface.kind === "named" && modules.matcher.pairs.get(conformance.interface.id);
  if (!counterpart) return [];
  const written = new Printer(modules.old, target.path, [], "path").type(conformance.interface);
  const subject = [target.subject, written].filter(Boolean).join(" ");
  return applyRules(
    "conformance",
    { ...change, conformance, counterpart: counterpart.new },
    { ...target, subject, old: oldEntries }
  );
}
function majorVersionAdvice(oldSnapshot, newSnapshot) {
  if (oldSnapshot.project !== newSnapshot.project) return void 0;
  const [, stem = oldSnapshot.project, separator = "/", suffix] = /^(gopkg\.in\/.+)(\.)v(\d+)(?:-unstable)?$/.exec(oldSnapshot.project) ?? /^(.+)(\/)v([2-9]|[1-9]\d+)$/.exec(oldSnapshot.project) ?? [];
  const major = suffix ?? /^v?(\d+)\./.exec(oldSnapshot.release?.version ?? "")?.[1];
  const needs = `requires a new module path: ${stem}${separator}v${Number(major ?? 1) + 1}.`;
  if (major === void 0) return `If the module has reached v1, releasing this change ${needs}`;
  return major === "0" ? void 0 : `The module is at v${major}, so releasing this change ${needs}`;
}
function survivingName({ old: oldModule, new: newModule }, id) {
  for (const name of oldModule.listedNames(id)) {
    const declaration = newModule.declarations.get(name);
    if (declaration?.kind !== "type") continue;
    const { path, name: symbol } = splitId(oldModule.homeOf(id));
    return {
      path,
      symbol,
      location: declaration.location,
      old: [typeEntry(oldModule, id)],
      new: [nameEntry(newModule, name, declaration)]
    };
  }
  return void 0;
}
function findMerges(modules) {
  const { old: oldModule, new: newModule, matcher } = modules;
  const named2 = [...matcher.pairs.values()].filter((pair) => !oldModule.isNameless(pair.old.id));
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(named2, (pair) => identityOf(pair.new)).values()].flatMap(
    (group) => group.flatMap(({ old: { id }, new: type }) => {
      const keepsName = type.kind === "named" && newModule.nameOf(type.id) === oldModule.nameOf(id);
      const joined = type.kind === "named" ? group.length > 1 && !keepsName : type.kind !== "unresolved";
      const target = joined && !oldModule.definition(id)?.outsideNames && survivingName(modules, id);
      if (!target) return [];
      const mergedInto = new Printer(newModule, target.path, paramNames(oldModule, id), "name").type(type);
      return applyRules("merge", { symbol: target.symbol, mergedInto }, target);
    })
  );
}
function comparePackages(modules) {
  return (0, import_chunk_ZK5EV5ZG.pairUp)(modules.old.api.packages, modules.new.api.packages, [({ path }) => path]).flatMap((pair) => [
    ...comparePackage(modules, pair),
    ...pair.old && pair.new ? compareNames(modules, pair.old, pair.new) : []
  ]);
}
function comparePackage(modules, pair) {
  const { path, location } = pair.new ?? pair.old;
  const entries = (module2, own) => {
    const names = pair.old && pair.new ? [] : own?.declarations ?? [];
    return own ? [packageEntry(own), ...names.flatMap((each) => entriesUnder(module2, `${path}.${each.name}`, each))] : [];
  };
  const target = {
    path,
    symbol: "",
    location,
    old: entries(modules.old, pair.old),
    new: entries(modules.new, pair.new)
  };
  return applyRules(
    "package",
    { ...pair, importPath: (pair.new ? modules.new : modules.old).importPath(path) },
    target
  );
}
function compareNames(modules, { path, declarations }, newPackage) {
  return (0, import_chunk_ZK5EV5ZG.pairUp)(declarations, newPackage.declarations, [({ name }) => name]).flatMap((pair) => {
    if (!pair.old) return loneName(modules.new, path, pair.new, "added");
    if (!pair.new) return loneName(modules.old, path, pair.old, "removed");
    return compareName(modules, path, pair.old, pair.new);
  });
}
function loneName(module2, path, declaration, kind) {
  const { name: symbol, location } = declaration;
  const entries = entriesUnder(module2, `${path}.${symbol}`, declaration);
  const target = { path, symbol, location, old: [], new: [], [kind === "added" ? "new" : "old"]: entries };
  return applyRules("presence", { kind, symbol, declaration }, target);
}
function compareName(modules, path, oldSymbol, newSymbol) {
  const { name: symbol, location } = newSymbol;
  const id = `${path}.${symbol}`;
  const target = {
    path,
    symbol,
    location,
    old: [nameEntry(modules.old, id, oldSymbol), ...constraintEntries(modules.old, oldSymbol)],
    new: [nameEntry(modules.new, id, newSymbol), ...constraintEntries(modules.new, newSymbol)]
  };
  const side = (module2, declaration) => ({
    ...declaration,
    module: module2,
    print: new Printer(module2, path, namesOf(declaration), "name")
  });
  const change = {
    symbol,
    old: side(modules.old, oldSymbol),
    new: side(modules.new, newSymbol),
    same: modules.sameAt(target)
  };
  return applyRules("declaration", change, target);
}
function constraintEntries(module2, { kind, typeParams = [] }) {
  const ids = typeParams.flatMap(({ written }) => kind === "func" && written?.kind === "named" ? [written.id] : []);
  return (0, import_chunk_ZK5EV5ZG.unique)(ids).filter((id) => module2.definition(id)?.shape).map((id) => typeEntry(module2, id));
}
function pairTypes(modules, pair) {
  const { old: oldModule, new: newModule } = modules;
  const [oldShape, newShape] = [oldModule.shapeOf(pair.old), newModule.shapeOf(pair.new)];
  if (!oldShape || !newShape || changesArity(modules, pair)) return void 0;
  const target = targetOf(modules, pair);
  const print = (module2) => new Printer(module2, target.path, paramNames(oldModule, pair.old.id), "name");
  const change = {
    symbol: target.symbol,
    old: { ...oldShape, type: pair.old, module: oldModule, print: print(oldModule) },
    new: { ...newShape, type: pair.new, module: newModule, print: print(newModule) },
    same: modules.sameAt(target),
    wasUnobtainable: (id) => modules.wasUnobtainable(id)
  };
  return { modules, change, target: { ...target, location: target.location ?? newShape.location } };
}
function changesArity({ old: oldModule, new: newModule }, pair) {
  const home = oldModule.homeOf(pair.old.id);
  const [before, after] = [oldModule.declarations.get(home), newModule.declarations.get(home)];
  if (before && after) return before.typeParams?.length !== after.typeParams?.length;
  return paramsIn(pair.new).some((index) => index >= (pair.old.args?.length ?? 0));
}
function compareShapes(types) {
  const { modules, change, target } = types;
  const { old: oldType, new: newType } = change;
  const areAlike = oldType.underlying.kind === "interface" === (newType.underlying.kind === "interface");
  const members = areAlike ? (0, import_chunk_ZK5EV5ZG.pairUp)(oldType.members, newType.members, [({ name }) => name]) : [];
  const found = [...applyRules("type", change, target), ...members.flatMap((pair) => compareMember(types, pair))];
  if (found.length === 0 || !modules.wasUnobtainable(oldType.type.id)) return found;
  return found.filter(({ rule, severity }) => severity !== "compatible" && !rule.needsValue).map(asUnobtainable);
}
function asUnobtainable(found) {
  const note = found.severity === "breaking" ? " Callers can reach this type only by type inference." : "";
  return { ...found, unobtainable: true, severity: "review", message: found.message + note };
}
function compareMember(types, members) {
  const { change } = types;
  const { name, location, promoted } = members.new ?? members.old;
  const target = {
    ...types.target,
    symbol: `${change.symbol}.${name}`,
    location: location ?? types.target.location,
    old: members.old ? memberEntries(types, change.old, members.old) : [],
    new: members.new ? memberEntries(types, change.new, members.new) : []
  };
  const origin = location && `${location.path}:${location.line} ${name}`;
  return judgeMember(types, members, target).map((found) => ({ ...found, origin, promoted }));
}
function judgeMember({ modules, change }, members, target) {
  const { symbol } = target;
  if (members.old && members.new) {
    const oldSymbol = { ...members.old, module: modules.old, print: change.old.print };
    const newSymbol = { ...members.new, module: modules.new, print: change.new.print };
    return applyRules("declaration", { symbol, old: oldSymbol, new: newSymbol, same: modules.sameAt(target) }, target);
  }
  const kind = members.old ? "removed" : "added";
  const declaration = members.old ?? members.new;
  const found = applyRules("presence", { kind, symbol, declaration, owner: change.old }, target);
  const [present, absent] = members.old ? [change.old, change.new] : [change.new, change.old];
  if (!absent.partial) return found;
  if (declaration.promoted && !present.partial) return [];
  const note = " An embedded type could not be resolved, and it may provide a member with this name.";
  return found.map(
    (each) => each.severity === "breaking" ? { ...each, severity: "review", message: each.message + note } : each
  );
}
function memberEntries({ target }, { module: module2, type }, member) {
  if (type.kind !== "named") return target.new;
  const members = areOwnParams(type.args ?? []) ? [] : module2.definition(type.id)?.shape?.members;
  return [memberEntry(module2, type.id, members?.find(({ name }) => name === member.name) ?? member)];
}
function targetOf(modules, pair) {
  const { old: oldModule, new: newModule } = modules;
  const { path, name: symbol } = splitId(oldModule.homeOf(pair.old.id));
  const cause = pair.target ?? survivingName(modules, pair.old.id);
  const target = { path, symbol, old: [typeEntry(oldModule, pair.old.id)], cause };
  if (pair.new.kind !== "named") return { ...target, new: cause?.new ?? [], location: cause?.location };
  const isInstance = !areOwnParams(pair.old.args ?? []);
  const keepsName = newModule.nameOf(pair.new.id) === oldModule.nameOf(pair.old.id) && !isInstance;
  return {
    ...target,
    subject: isInstance ? new Printer(oldModule, path, [], "path").type(pair.old) : void 0,
    new: [typeEntry(newModule, pair.new.id)],
    cause: keepsName ? void 0 : cause
  };
}
var Matcher = class {
  /** `namesakes` are nameless types to pair by their declared name from the start. */
  constructor(oldModule, newModule, namesakes) {
    this.oldModule = oldModule;
    this.newModule = newModule;
    for (const id of Object.keys(oldModule.api.definitions)) {
      const counterpart = this.#byName(id) ?? (!oldModule.isNameless(id) || namesakes.has(id) ? this.#namesake(id) : void 0);
      if (counterpart) this.pairs.set(id, { old: this.#oldType(id), new: counterpart });
    }
  }
  oldModule;
  newModule;
  /** In the order made. Comparing one pair's members may add more. */
  pairs = /* @__PURE__ */ new Map();
  /** Nameless types that were paired with another type before they met their own namesake. */
  misjudged = /* @__PURE__ */ new Set();
  #tentative = /* @__PURE__ */ new Map();
  #target;
  /** Nameless types that meet here are paired only if the two types match as a whole. */
  same(oldType, newType, target) {
    this.#target = target;
    this.#tentative.clear();
    const matches = this.#match(oldType, newType);
    if (matches) for (const [key, pair] of this.#tentative) this.pairs.set(key, pair);
    return matches;
  }
  /** Pairs by declared name the nameless types that met no other, as when the signature that holds them changed. */
  pairLeftovers() {
    for (const id of Object.keys(this.oldModule.api.definitions)) {
      const namesake = this.pairs.has(id) ? void 0 : this.#namesake(id);
      if (namesake) this.pairs.set(id, { old: this.#oldType(id), new: namesake });
    }
  }
  #oldType(id) {
    return selfType(id, this.oldModule.definition(id)?.typeParams?.length ?? 0);
  }
  #namesake(id) {
    const definition = this.newModule.definition(id);
    return definition && selfType(id, definition.typeParams?.length ?? 0);
  }
  /** A name in another module goes on meaning what it means there, whatever becomes of this module's aliases. */
  #byName(id) {
    const outsideNames = this.oldModule.definition(id)?.outsideNames;
    for (const name of outsideNames ?? this.oldModule.listedNames(id)) {
      const declaration = this.newModule.declarations.get(name);
      if (declaration?.kind === "type") return declaration.type;
      const moved = this.newModule.withOutsideName(name);
      if (moved !== void 0) return this.#namesake(moved);
    }
    return void 0;
  }
  #match(oldType, newType) {
    if (oldType.kind === "unresolved" || newType.kind === "unresolved") return true;
    switch (oldType.kind) {
      case "named":
        return this.#matchNamed(oldType, newType);
      case "basic":
        return newType.kind === "basic" && basicName(oldType.name) === basicName(newType.name);
      case "param":
        return newType.kind === "param" && oldType.index === newType.index;
      case "text":
        return newType.kind === "text" && oldType.text === newType.text;
      case "pointer":
      case "slice":
        return newType.kind === oldType.kind && this.#match(oldType.elem, newType.elem);
      case "array":
        return newType.kind === "array" && oldType.length === newType.length && this.#match(oldType.elem, newType.elem);
      case "chan":
        return newType.kind === "chan" && oldType.direction === newType.direction && this.#match(oldType.elem, newType.elem);
      case "map":
        return newType.kind === "map" && this.#match(oldType.key, newType.key) && this.#match(oldType.elem, newType.elem);
      case "func":
        return newType.kind === "func" && oldType.variadic === newType.variadic && this.#matchParts(oldType.params, newType.params) && this.#matchParts(oldType.results, newType.results);
      case "struct":
        return newType.kind === "struct" && this.#matchStruct(oldType, newType);
      case "interface":
        return newType.kind === "interface" && (String(oldType.unexported) === String(newType.unexported) || holdersWithin(oldType, newType)) && this.#matchParts(oldType.methods, newType.methods, (left, right) => left.name === right.name) && sameTypeSet(oldType, newType, (left, right) => this.#match(left, right));
    }
  }
  /** Callers cannot write a struct type that has an unexported field, so it only has to keep what they can use. */
  #matchStruct(oldType, newType) {
    const [oldFields = [], newFields = []] = [oldType.fields, newType.fields];
    if (this.#matchParts(oldFields, newFields, sameField)) return true;
    if (oldFields.every(({ name = "" }) => isExported(name)) || newType.incomparable && !oldType.incomparable)
      return false;
    return oldFields.filter(({ name = "", embedded }) => embedded || isExported(name)).every(
      (field) => newFields.some((each) => sameField(field, { ...each, tag: field.tag }) && this.#match(field.type, each.type))
    );
  }
  #matchParts(oldParts = [], newParts = [], alike) {
    return pairwise(
      oldParts,
      newParts,
      (left, right) => (alike?.(left, right) ?? true) && this.#match(left.type, right.type)
    );
  }
  #matchNamed(oldType, newType) {
    const nameless = this.oldModule.isNameless(oldType.id);
    const key = nameless && isLoneInstance(oldType, newType) ? identityOf(oldType) : oldType.id;
    const pair = this.pairs.get(key) ?? this.#tentative.get(key) ?? (nameless ? this.#pair(key, oldType, newType) : void 0);
    if (!pair) return false;
    if (this.#fits(pair.new, newType, key === oldType.id ? oldType.args ?? [] : [])) return true;
    if (pair.target !== void 0 && newType.kind === "named" && newType.id === key) this.misjudged.add(key);
    return false;
  }
  #pair(key, oldType, newType) {
    const isNamesake = newType.kind === "named" && newType.id === oldType.id;
    const [oldKind, newKind] = [this.oldModule.shapeOf(oldType), this.newModule.shapeOf(newType)].map(
      (shape) => shape?.underlying.kind
    );
    if (!isNamesake && oldKind !== newKind) return void 0;
    const generic = key === oldType.id && newType.kind === "named" && oldType.args?.length;
    const pair = generic ? { old: this.#oldType(oldType.id), new: selfType(newType.id, generic), target: this.#target } : { old: oldType, new: newType, target: this.#target };
    this.#tentative.set(key, pair);
    return pair;
  }
  /** Whether `next` is the new type `pattern`, with the counterparts of the old `args` for its parameters. */
  #fits(pattern, newType, args) {
    if (pattern.kind === "unresolved") return true;
    if (pattern.kind === "named" && newType.kind === "named" && !newType.args) return pattern.id === newType.id;
    const found = argumentsFor(pattern, newType);
    return identityOf(substitute(pattern, found)) === identityOf(newType) && found.every((type, index) => args[index] !== void 0 && this.#match(args[index], type));
  }
};
function isLoneInstance(oldType, newType) {
  const arity = (type) => type.kind === "named" ? type.args?.length ?? 0 : 0;
  return arity(oldType) > 0 && arity(oldType) !== arity(newType) && paramsIn(oldType).length === 0;
}
function sameField(oldPart, newPart) {
  const name = ({ name: name2 = "", embedded }) => embedded && !isExported(name2) ? "" : name2;
  return name(oldPart) === name(newPart) && oldPart.embedded === newPart.embedded && oldPart.tag === newPart.tag;
}
function pairwise(left, right, test) {
  return left.length === right.length && left.every((item, index) => test(item, right[index]));
}
function obtainableTypes(module2) {
  const exposed = exposedParams(module2);
  const found = /* @__PURE__ */ new Set();
  const pending = [...module2.declarations.values()].flatMap(({ type, typeParams = [] }) => [
    type,
    ...typeParams.map((param) => param.written ?? param.constraint)
  ]);
  for (let type = pending.pop(); type; type = pending.pop()) {
    pending.push(...obtainableParts(module2, exposed, type));
    if (type.kind !== "named" || found.has(type.id)) continue;
    found.add(type.id);
    pending.push(...memberTypes(module2, type.id));
  }
  return found;
}
function exposedParams(module2) {
  const generics = Object.entries(module2.api.definitions).filter(([, { typeParams, shape }]) => typeParams && shape);
  const exposed = new Map(generics.map(([id]) => [id, /* @__PURE__ */ new Set()]));
  const paramsOf = (type) => type.kind === "param" ? [type.index] : obtainableParts(module2, exposed, type).flatMap(paramsOf);
  for (let grew = true; grew; ) {
    grew = false;
    for (const [id, known] of exposed) {
      const params = new Set(memberTypes(module2, id).flatMap(paramsOf));
      grew ||= params.size > known.size;
      exposed.set(id, params);
    }
  }
  return exposed;
}
function memberTypes(module2, id) {
  const shape = module2.definition(id)?.shape;
  return shape ? [shape.underlying, ...shape.members.map((member) => member.type)] : [];
}
function obtainableParts(module2, exposed, type) {
  if (type.kind === "named") return (type.args ?? []).filter((_, index) => exposed.get(type.id)?.has(index) ?? true);
  if (type.kind !== "func") return partsOf(type);
  const params = (type.params ?? []).filter((param) => !isNamelessStruct(module2, param.type));
  return [...params, ...type.results ?? [], ...yieldedBy(module2, type)].map((part) => part.type);
}
function isNamelessStruct(module2, type) {
  if (type.kind === "pointer") return isNamelessStruct(module2, type.elem);
  return type.kind === "named" && module2.isNameless(type.id) && module2.shapeOf(type)?.underlying.kind === "struct";
}
function yieldedBy(module2, { params = [], results }) {
  const callback = params.length === 1 && !results && params[0] ? module2.shapeOf(params[0].type)?.underlying : void 0;
  if (callback?.kind !== "func" || callback.results?.length !== 1) return [];
  const result = callback.results[0]?.type;
  return result?.kind === "basic" && result.name === "bool" ? callback.params ?? [] : [];
}
var ModuleComparison = class {
  old;
  new;
  matcher;
  #obtainable;
  constructor(modules, namesakes) {
    [this.old, this.new] = [modules.old, modules.new];
    this.matcher = new Matcher(modules.old, modules.new, namesakes);
  }
  sameAt(target) {
    return (oldType, newType) => this.matcher.same(oldType, newType, target);
  }
  wasUnobtainable(id) {
    if (!this.old.isNameless(id)) return false;
    this.#obtainable ??= obtainableTypes(this.old);
    return !this.#obtainable.has(id);
  }
};
var causesShown = 5;
function findUnchecked(modules) {
  const affected = modules.filter(({ api }) => api.problems);
  const symbols = (0, import_chunk_ZK5EV5ZG.unique)(affected.flatMap(unresolvedSymbols)).sort();
  if (symbols.length === 0) return [];
  const causes = (0, import_chunk_ZK5EV5ZG.unique)(affected.flatMap(({ api }) => api.problems ?? []));
  const more = causes.length > causesShown ? [`and ${causes.length - causesShown} more`] : [];
  const shown = [...causes.slice(0, causesShown), ...more].join("; ");
  const hint = 'Make sure that "go build ./..." succeeds in the module. You may need to run "go mod tidy" or "go mod download".';
  return [{ symbols, message: `Some types could not be resolved (${shown}). ${hint}` }];
}
function unresolvedSymbols(module2) {
  const names = [...module2.declarations].filter(([, declaration]) => isAffected(declaration)).map(([id]) => id);
  const types = Object.entries(module2.api.definitions).flatMap(([id, { shape, comparable }]) => {
    if (!shape) return [];
    const home = module2.homeOf(id);
    const members = shape.members.filter(isAffected).map(({ name }) => ({ home, member: `.${name}` }));
    const itself = shape.partial || comparable === "unknown" || isUnresolved(shape.underlying);
    return itself ? [{ home, member: "" }, ...members] : members;
  });
  return [...names.map((home) => ({ home, member: "" })), ...types].map(({ home, member }) => {
    const { path, name } = splitId(home);
    return `${module2.importPath(path)}.${name}${member}`;
  });
}
function isAffected({ type, typeParams = [] }) {
  return isUnresolved(type) || typeParams.some(({ constraint }) => isUnresolved(constraint));
}
function compare(oldSnapshot, newSnapshot) {
  const modules = { old: new Module(oldSnapshot), new: new Module(newSnapshot) };
  const pathAdvice = majorVersionAdvice(oldSnapshot, newSnapshot);
  const findings = mergeDerivedFindings(findDifferences(modules, /* @__PURE__ */ new Set())).map((found) => {
    const advice = found.severity === "breaking" && pathAdvice ? `${found.rule.advice} ${pathAdvice}` : void 0;
    return render({ ...found, advice }, modules);
  });
  return { findings, unchecked: findUnchecked([modules.old, modules.new]) };
}
function findDifferences(both, namesakes) {
  const modules = new ModuleComparison(both, namesakes);
  const found = [comparePackages(modules), comparePairs(modules), findMerges(modules)].flat();
  const { misjudged } = modules.matcher;
  return misjudged.size === 0 ? found : findDifferences(both, /* @__PURE__ */ new Set([...namesakes, ...misjudged]));
}
function comparePairs(modules) {
  const compared = /* @__PURE__ */ new Map();
  const found = [];
  const compareNewPairs = () => {
    for (const [key, pair] of modules.matcher.pairs) {
      if (compared.has(key)) continue;
      const types = pairTypes(modules, pair);
      compared.set(key, types);
      if (types) found.push(compareShapes(types));
    }
  };
  compareNewPairs();
  modules.matcher.pairLeftovers();
  compareNewPairs();
  return [...found.flat(), ...[...compared.values()].flatMap((types) => types ? compareConformances(types) : [])];
}
function withMarkedNames(api) {
  const variable = (name) => (0, import_chunk_EFH2TNST.markName)({ name, variable: import_chunk_EFH2TNST.inLine });
  return JSON.parse(JSON.stringify(api), (key, value) => {
    if (!Array.isArray(value)) return value;
    if (key === "params" || key === "results") {
      return value.map((part) => part.name ? { ...part, name: (0, import_chunk_EFH2TNST.markName)({ name: part.name }) } : part);
    }
    if (key !== "typeParams") return value;
    return value.map(
      (it) => typeof it === "string" ? variable(it) : { ...it, name: variable(it.name) }
    );
  });
}
var ifMissing = "Install Go 1.19 or later and put it on PATH; in a workflow, run actions/setup-go first.";
function runGo(args, options) {
  return (0, import_chunk_3E6XEU64.run)("go", args, { ifMissing, ...options, env: { GO111MODULE: "on", ...options.env } });
}
var variables = ["GOVERSION", "GOROOT", "GOHOSTOS", "GOHOSTARCH", "GOFLAGS", "GOEXPERIMENT"];
async function toolchainIn(cwd, env) {
  const result = await runGo(["env", "-json", ...variables], { cwd, env });
  if (result.status !== 0) {
    const hint = "Fix go.mod, or install the Go version that it requires.";
    throw new import_chunk_NHTSUELF.BreakwaterError(`The go command failed to run in ${cwd}. ${hint}
${(0, import_chunk_3E6XEU64.outputTail)(result)}`);
  }
  return JSON.parse(result.stdout);
}
async function describeToolchain(folder) {
  const { GOVERSION, GOFLAGS, GOEXPERIMENT } = await toolchainIn(folder, { GOTOOLCHAIN: "local", GOWORK: "off" });
  const { GOTOOLCHAIN, GOWORK } = process.env;
  return [GOVERSION, GOFLAGS, GOEXPERIMENT, GOTOOLCHAIN, GOWORK].join(" ").trim();
}
var tokens = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|[()]|=>|(?:(?!\/\/|=>)[^\s()])+/g;
function parseDirectives(text) {
  const directives = [];
  let block;
  for (const line of text.split("\n")) {
    const words = (line.match(tokens) ?? []).filter((word) => !word.startsWith("//"));
    const [first, second] = words;
    if (first === void 0) continue;
    if (words.at(-1) === ")") block = void 0;
    else if (block !== void 0) directives.push({ verb: block, args: words.map(unquote) });
    else if (second === "(") block = first;
    else directives.push({ verb: first, args: words.slice(1).map(unquote) });
  }
  return directives;
}
function unquote(word) {
  if (word.startsWith("`")) return word.slice(1, -1);
  return word.startsWith('"') ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;
}
function modulePathOf(directives) {
  return directives.find(({ verb }) => verb === "module")?.args[0];
}
function folderOf({ verb, args }) {
  const last = args.at(-1) ?? "";
  return verb === "use" || verb === "replace" && /^(\.\.?([\\/]|$)|[\\/]|[a-z]:[\\/])/i.test(last) ? last : void 0;
}
function ignoreMatcher(directives) {
  const patterns = directives.flatMap(({ verb, args }) => verb === "ignore" ? args : []);
  return (folder) => patterns.some((pattern) => {
    const name = `/${pattern.replace(/^\.?\/|\/$/g, "")}/`;
    return pattern.startsWith("./") ? `/${folder}/`.startsWith(name) : `/${folder}/`.includes(name);
  });
}
var Layout = class {
  constructor(tree) {
    this.tree = tree;
    this.#files = new Set(tree.files);
    const manifests = tree.files.filter((file) => import_node_path2.posix.basename(file) === "go.mod");
    this.modules = manifests.map((file) => import_node_path2.posix.dirname(file));
    const moduleOf = (0, import_chunk_ZK5EV5ZG.memoize)((folder) => this.#moduleOf(folder));
    this.#filesByModule = (0, import_chunk_ZK5EV5ZG.groupBy)(tree.files, (file) => moduleOf(import_node_path2.posix.dirname(file)));
  }
  tree;
  /** The folder of each go.mod. */
  modules;
  #files;
  #filesByModule;
  #directives = /* @__PURE__ */ new Map();
  has(file) {
    return this.#files.has(file);
  }
  async modulePath(module2) {
    return modulePathOf(await this.directives(import_node_path2.posix.join(module2, "go.mod")));
  }
  /** The module's files, vendored ones included, without those of the modules nested in it. */
  filesOf(module2) {
    return this.#filesByModule.get(module2) ?? [];
  }
  directives(file) {
    const directives = this.#directives.get(file) ?? this.tree.read(file).then((text = "") => parseDirectives(text));
    this.#directives.set(file, directives);
    return directives;
  }
  /** The folders that a go.mod or go.work names under `verb`. They may lie outside the tree. */
  async foldersIn(file, verb) {
    const named2 = (await this.directives(file)).filter((directive) => directive.verb === verb);
    return named2.flatMap((directive) => folderOf(directive) ?? []).map(
      (folder) => import_node_path2.win32.isAbsolute(folder) ? folder : import_node_path2.posix.join(import_node_path2.posix.dirname(file), folder.replaceAll("\\", "/"))
    ).map((folder) => folder.replace(/(?<=.)\/$/, ""));
  }
  /** The nearest go.work, whether or not it uses the module. */
  nearestWorkFile(module2) {
    return (0, import_chunk_44RMVWSJ.parentFolders)(module2).map((folder) => import_node_path2.posix.join(folder, "go.work")).find((file) => this.has(file));
  }
  /** The go.work that the module is built in. */
  async workFileOf(module2) {
    const file = this.nearestWorkFile(module2);
    return file !== void 0 && (await this.foldersIn(file, "use")).includes(module2) ? file : void 0;
  }
  #moduleOf(folder) {
    const modules = (0, import_chunk_44RMVWSJ.parentFolders)(folder).filter((each) => this.has(import_node_path2.posix.join(each, "go.mod")));
    return modules.findLast((module2) => (0, import_chunk_44RMVWSJ.isWithin)(folder, import_node_path2.posix.join(module2, "vendor"))) ?? modules[0];
  }
};
var withoutCgo = "!cgo";
var defaultTarget = parseTarget("linux/amd64");
function targetOf2(platform, cgo, tags) {
  return parseTarget([platform, ...cgo ? [] : [withoutCgo], ...tags].join("+"));
}
function parseTarget(text) {
  const [, os, arch, rest = ""] = /^([a-z\d]+)\/([a-z\d]+)((?:\+(?:[\w.]+|!cgo))*)$/.exec(text.trim()) ?? [];
  if (!os || !arch) {
    const hint = 'Use GOOS/GOARCH followed by any build tags, for example "windows/amd64", "linux/arm64+purego", or "linux/amd64+!cgo".';
    throw new import_chunk_NHTSUELF.BreakwaterError(`"${text}" under "targets" in the config is not a Go target. ${hint}`);
  }
  const options = [...new Set(rest.split("+").slice(1))].sort();
  const tags = options.filter((tag) => tag !== withoutCgo);
  return { name: [`${os}/${arch}`, ...options].join("+"), os, arch, cgo: !options.includes(withoutCgo), tags };
}
var always = { all: [] };
function holds(constraint, isSet) {
  if ("tag" in constraint) return isSet(constraint.tag);
  if ("not" in constraint) return !holds(constraint.not, isSet);
  return "all" in constraint ? constraint.all.every((each) => holds(each, isSet)) : constraint.any.some((each) => holds(each, isSet));
}
function tagsIn(constraint) {
  if ("tag" in constraint) return [constraint.tag];
  return ("not" in constraint ? [constraint.not] : "all" in constraint ? constraint.all : constraint.any).flatMap(
    tagsIn
  );
}
function constraintInHeader(header) {
  const lines = header.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.startsWith("//") ? comment : "");
  const expression = /^\s*\/\/go:build[ \t](.*)/m.exec(lines)?.[1];
  if (expression !== void 0) return parseExpression(expression);
  return { all: [...lines.matchAll(/^\s*\/\/[ \t]*\+build[ \t](.*)/gm)].map(([, line = ""]) => parseLegacyLine(line)) };
}
var mostTokens = 1e3;
function parseExpression(text) {
  const tokens2 = text.match(/&&|\|\||[\w.]+|\S/g) ?? [];
  if (tokens2.length > mostTokens) return always;
  let position = 0;
  const accept = (token) => tokens2[position] === token && ++position > 0;
  const series = (operator, operand) => {
    const operands = [operand()];
    while (accept(operator)) operands.push(operand());
    return operands;
  };
  const disjunction = () => ({ any: series("||", () => ({ all: series("&&", unary) })) });
  const unary = () => {
    if (accept("!")) return { not: unary() };
    const inner = accept("(") ? disjunction() : void 0;
    const token = tokens2[position++] ?? "";
    if (inner ? token !== ")" : !/^[\w.]/.test(token)) position = Infinity;
    return inner ?? { tag: token };
  };
  const constraint = disjunction();
  return position === tokens2.length ? constraint : always;
}
function parseLegacyLine(line) {
  const term = (text) => text.startsWith("!") ? { not: { tag: text.slice(1) } } : { tag: text };
  const options = line.trim().split(/\s+/);
  return { any: options.map((option) => ({ all: option.split(",").map(term) })) };
}
var architecturesBySystem = {
  linux: "amd64 arm64 386 arm riscv64 ppc64le ppc64 s390x loong64 mips mipsle mips64 mips64le ppc sparc64 armbe arm64be mips64p32 mips64p32le riscv s390 sparc",
  windows: "amd64 arm64 386 arm",
  darwin: "arm64 amd64",
  freebsd: "amd64 arm64 386 arm riscv64",
  openbsd: "amd64 arm64 386 arm ppc64 riscv64 mips64",
  netbsd: "amd64 arm64 386 arm",
  js: "wasm",
  wasip1: "wasm",
  dragonfly: "amd64",
  solaris: "amd64",
  illumos: "amd64",
  aix: "ppc64 ppc",
  plan9: "amd64 386 arm",
  android: "arm64 amd64 386 arm",
  ios: "arm64 amd64",
  zos: "s390x",
  hurd: "386 amd64",
  nacl: "amd64p32"
};
var platforms = Object.entries(architecturesBySystem).flatMap(
  ([os, all]) => all.split(" ").map((arch) => ({ os, arch }))
);
var systems = new Set(platforms.map(({ os }) => os));
var architectures = new Set(platforms.map(({ arch }) => arch));
var otherThanUnix = /* @__PURE__ */ new Set(["windows", "js", "wasip1", "plan9", "zos", "nacl"]);
var impliedSystems = /* @__PURE__ */ new Map([
  ["android", "linux"],
  ["ios", "darwin"],
  ["illumos", "solaris"]
]);
var toolchainTag = /^(gc|go1\.\d+)$/;
var unavailableTag = /^(ignore|gccgo|goexperiment\..*)$/;
var mostCustomTags = 6;
function constraintInName(path) {
  const [stem = ""] = import_node_path4.posix.basename(path).split(".");
  const [last = "", previous = ""] = stem.split("_").slice(1).reverse();
  if (systems.has(previous) && architectures.has(last)) return { all: [{ tag: previous }, { tag: last }] };
  return { all: systems.has(last) || architectures.has(last) ? [{ tag: last }] : [] };
}
function buildsFor(constraint, { os, arch, cgo, tags }) {
  const set = [os, impliedSystems.get(os), arch, cgo && "cgo", !otherThanUnix.has(os) && "unix", ...tags];
  return holds(constraint, (tag) => set.includes(tag) || toolchainTag.test(tag));
}
function targetFor(constraint) {
  for (const tags of subsets((0, import_chunk_ZK5EV5ZG.unique)(tagsIn(constraint).filter(isCustomTag)).slice(0, mostCustomTags))) {
    for (const { os, arch } of platforms) {
      const cgo = [true, false].find((cgo2) => buildsFor(constraint, { os, arch, cgo: cgo2, tags }));
      if (cgo !== void 0) return targetOf2(`${os}/${arch}`, cgo, tags);
    }
  }
  return void 0;
}
function isCustomTag(tag) {
  const isPlatform = systems.has(tag) || architectures.has(tag) || tag === "unix" || tag === "cgo";
  return /^[\w.]+$/.test(tag) && !isPlatform && !toolchainTag.test(tag) && !unavailableTag.test(tag);
}
function subsets(items) {
  const all = items.reduce((found, item) => [...found, ...found.map((each) => [...each, item])], [[]]);
  return all.sort((left, right) => left.length - right.length);
}
function ignoredNameIn(path) {
  return path.split("/").find((name) => /^(testdata|vendor|[._].+)$/.test(name));
}
function isPackageSource(path) {
  return /(?<!_test)\.go$/.test(path) && ignoredNameIn(path) === void 0;
}
async function readSourceFile(tree, path) {
  const text = await tree.read(path);
  if (text === void 0) return void 0;
  const header = headerOf(text);
  const name = /^package\s+([^\s;/]+)/.exec(text.slice(header.length))?.[1];
  const importsC = /^\s*(import\s*\(?\s*)?"C"\s*(\)|;|\/\/|$)/m.test(text);
  return {
    isCommand: name === "main",
    // A file that is not Go counts, so that its errors are reported.
    hasDeclarations: name === void 0 || /(^|;)[ \t]*(func|type|var|const)\b/m.test(text),
    constraint: { all: [constraintInName(path), constraintInHeader(header), ...importsC ? [{ tag: "cgo" }] : []] }
  };
}
function headerOf(text) {
  const spaceOrComment = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let end = 0;
  while (spaceOrComment.test(text)) end = spaceOrComment.lastIndex;
  return text.slice(0, end);
}
async function usualTarget(layout, module2) {
  const sources = layout.filesOf(module2).filter((file) => {
    const path = import_node_path3.posix.relative(module2, file);
    return isPackageSource(path) && !path.split("/").includes("internal");
  });
  const others = [];
  for (const paths of (0, import_chunk_ZK5EV5ZG.groupBy)(sources, (file) => import_node_path3.posix.dirname(file)).values()) {
    for (const path of paths) {
      const file = await readSourceFile(layout.tree, path);
      const target = file && targetFor(file.constraint);
      if (file?.isCommand && target?.name === defaultTarget.name) break;
      if (!target || file.isCommand || !file.hasDeclarations) continue;
      if (target.name === defaultTarget.name) return target;
      others.push(target);
    }
  }
  return others.find(({ tags }) => tags.length === 0) ?? others[0];
}
async function targetWithoutConfig(layout, module2) {
  const target = await usualTarget(layout, module2);
  return target?.tags.length === 0 ? target : defaultTarget;
}
async function targetsForEdit(project, paths, trees) {
  if (project.settings?.targets?.length) return [];
  const module2 = import_node_path3.posix.dirname(project.path);
  const layouts = [new Layout(trees.old), new Layout(trees.new)];
  const own = new Set(layouts.flatMap((layout) => layout.filesOf(module2)));
  const edited = paths.filter((path) => own.has(path) && isPackageSource(import_node_path3.posix.relative(module2, path)));
  const folders = [...(0, import_chunk_ZK5EV5ZG.groupBy)(edited, (path) => import_node_path3.posix.dirname(path)).values()];
  const demands = await Promise.all(folders.map((files) => demandsOf(files, trees)));
  const targets = await Promise.all(layouts.map((layout) => targetWithoutConfig(layout, module2)));
  const usual = (0, import_chunk_ZK5EV5ZG.unique)(targets.map(({ name }) => name));
  for (const demand of demands.flat()) {
    const target = targets.some((each) => buildsFor(demand, each)) ? void 0 : targetFor(demand);
    if (target) targets.push(target);
  }
  return (0, import_chunk_ZK5EV5ZG.unique)(targets.map(({ name }) => name)).slice(usual.length === 1 ? 1 : 0);
}
async function demandsOf(paths, trees) {
  const constraintsIn = async (tree) => {
    const files = await Promise.all(paths.map((path) => readSourceFile(tree, path)));
    return files.map((file) => file?.hasDeclarations && !file.isCommand ? file.constraint : void 0);
  };
  const [before, after] = await Promise.all([constraintsIn(trees.old), constraintsIn(trees.new)]);
  const oldConstraints = before.filter((constraint) => constraint !== void 0);
  const losses = after.flatMap(
    (constraint, index) => constraint && JSON.stringify(constraint) !== JSON.stringify(before[index]) ? (before[index] ? [before[index]] : oldConstraints).map((held) => ({ all: [held, { not: constraint }] })) : []
  );
  return [...oldConstraints, ...after.filter((constraint) => constraint !== void 0), ...losses];
}
var fields = "ImportPath,Name,Dir,Standard,DepOnly,GoFiles,CgoFiles,InvalidGoFiles,ImportMap,Module,Error";
var unavailableModule = /^go: (?!downloading|finding)(\S+@v\S+ ?.*(?:\n\t.*)*)/m;
async function listPackages(job, toolchain, context, log) {
  const { source, target } = job;
  const mayEditModule = /(^|\s)--?mod=mod\b/.test(toolchain.GOFLAGS);
  const result = await goList(job, source.version ? ["-mod=mod"] : mayEditModule ? ["-mod=readonly"] : []);
  log(result.stderr);
  if (result.status === 0) return { packages: result.stdout };
  const problem = source.version ? void 0 : unavailableModule.exec(result.stderr)?.[1];
  if (problem) {
    const bareModule = (0, import_node_path5.join)(await context.temporaryFolder(), "go.mod");
    await (0, import_promises2.writeFile)(bareModule, `module ${JSON.stringify(source.module)}

go 1.19
`);
    const alone = await goList({ ...job, source: { ...source, workspace: "off" } }, [
      "-mod=readonly",
      `-modfile=${bareModule}`
    ]);
    if (alone.status === 0) return { packages: alone.stdout, problem: problem.replace(/\s+/g, " ") };
  }
  const hint = 'Make sure that "go list ./..." succeeds in the module, with the Go version that go.mod requires.';
  const cause = (0, import_chunk_3E6XEU64.outputTail)({ ...result, stdout: "" });
  throw new import_chunk_NHTSUELF.BreakwaterError(
    `The packages of ${source.label} could not be listed for ${target.name}. ${hint}
${cause}`
  );
}
function goList({ source, target, ignored }, flags) {
  const { module: module2, cwd, workspace, version } = source;
  const env = { GOWORK: workspace, GOOS: target.os, GOARCH: target.arch, CGO_ENABLED: target.cgo ? "1" : "0" };
  const always2 = ["-e", "-deps", `-json=${fields}`, "-buildvcs=false", `-tags=${target.tags.join(",")}`];
  const patterns = ["...", ...ignored].map((folder) => `${version ? module2 : "."}/${folder}`);
  return runGo(["list", ...always2, ...flags, ...patterns], { cwd, env });
}
async function requireSupported({ name, os, arch }, { cwd, workspace }) {
  if (`${os}/${arch}` === defaultTarget.name) return;
  const env = { GOOS: os, GOARCH: arch, GOWORK: workspace };
  const { stderr } = await runGo(["build", "-n", "unsafe"], { cwd, env });
  if (!stderr.includes("unsupported GOOS/GOARCH")) return;
  throw new import_chunk_NHTSUELF.BreakwaterError(
    `Go does not support "${name}", which is listed under "targets" in the config. Run "go tool dist list" to see the supported platforms.`
  );
}
var oldestMinor = 19;
async function helperFor(toolchain, context) {
  const { GOVERSION, GOHOSTOS, GOHOSTARCH } = toolchain;
  const minor = Number(/go1\.(\d+)/.exec(GOVERSION)?.[1] ?? 0);
  if (minor < oldestMinor) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `The go command on PATH is ${GOVERSION || "too old"}. Install Go 1.${oldestMinor} or later.`
    );
  }
  const files = { ...await helperSources(), "go.mod": `module breakwater/helper

go 1.${minor}
` };
  const name = GOHOSTOS === "windows" ? "helper.exe" : "helper";
  const key = `go-helper ${GOVERSION} ${GOHOSTOS}/${GOHOSTARCH} ${(0, import_chunk_LGX3UKHF.sha256)(JSON.stringify(files))}`;
  const folder = await context.keptFolder(
    key,
    (kept) => context.step(`Build the Go helper with ${GOVERSION}`, async (log) => {
      const sources = await context.temporaryFolder();
      await Promise.all(Object.entries(files).map(([file, text]) => (0, import_promises3.writeFile)((0, import_node_path6.join)(sources, file), text)));
      await build(toolchain, sources, (0, import_node_path6.join)(kept, name), log);
    }),
    { isShared: true }
  );
  return (0, import_node_path6.join)(folder, name);
}
async function helperSources() {
  const folder = (0, import_chunk_LEBEGNF6.assetPath)("languages", "go", "snapshot", "helper");
  const names = (await (0, import_promises3.readdir)(folder)).filter((name) => name.endsWith(".go")).sort();
  const read = async (name) => [name, await (0, import_promises3.readFile)((0, import_node_path6.join)(folder, name), "utf8")];
  return Object.fromEntries(await Promise.all(names.map(read)));
}
async function build(toolchain, cwd, output, log) {
  const { GOROOT, GOVERSION, GOHOSTOS, GOHOSTARCH } = toolchain;
  const env = {
    GOROOT,
    GOOS: GOHOSTOS,
    GOARCH: GOHOSTARCH,
    GOFLAGS: "-buildvcs=false",
    GOEXPERIMENT: void 0,
    GO111MODULE: "on",
    GOTOOLCHAIN: "local",
    GOWORK: "off"
  };
  const result = await (0, import_chunk_3E6XEU64.run)((0, import_node_path6.join)(GOROOT, "bin", "go"), ["build", "-ldflags=-s -w", "-o", output, "."], {
    cwd,
    env,
    log
  });
  if (result.status !== 0) {
    const hint = `Check that the Go installation in ${GOROOT} is complete and that its build cache is writable.`;
    throw new import_chunk_NHTSUELF.BreakwaterError(`The Go helper could not be built with ${GOVERSION}. ${hint}
${(0, import_chunk_3E6XEU64.outputTail)(result)}`);
  }
}
async function ignoredPackagesIn(root) {
  const directives = parseDirectives(await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path7.join)(root, "go.mod")) ?? "");
  if (!directives.some(({ verb }) => verb === "ignore")) return [];
  const sources = new Layout(await (0, import_chunk_EJVVVQ6N.folderCheckout)(root)).filesOf(".").filter(isPackageSource);
  const folders = (0, import_chunk_ZK5EV5ZG.unique)(sources.map((file) => import_node_path7.posix.dirname(file)));
  return folders.filter(ignoreMatcher(directives)).filter((folder) => /^[\w.~+/-]+$/.test(folder));
}
async function missingDependencies(packages, root) {
  if (packages.length === 0) return [];
  const directives = parseDirectives(await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path8.join)(root, "go.mod")) ?? "");
  const required = directives.flatMap(({ verb, args }) => verb === "require" ? args.slice(0, 1) : []);
  required.sort((left, right) => right.length - left.length);
  const modules = (0, import_chunk_ZK5EV5ZG.groupBy)(packages, (path) => required.find((module2) => (0, import_chunk_44RMVWSJ.isWithin)(path, module2))).keys();
  return [...modules].filter((name) => name !== void 0).map((name) => ({
    kind: "dependency",
    name,
    message: `The module ${name} is not available, so its types are compared by name only. Make sure that "go mod download" succeeds, or set "build" in the config to a command that downloads the module.`,
    stamp: directives.filter(({ args }) => args[0] === name).map(({ verb, args }) => [verb, ...args].join(" ")).join("; ")
  }));
}
function parseTargets(names) {
  return names?.length ? names.map(parseTarget) : [defaultTarget];
}
async function snapshotModule(source, targets, context, extraTargets = []) {
  const { module: module2, version } = source;
  const toolchain = await toolchainIn(source.cwd, { GOWORK: source.workspace });
  const [helper, ignored] = await Promise.all([helperFor(toolchain, context), ignoredPackagesIn(source.root)]);
  for (const target of targets) await requireSupported(target, source);
  const read = (target) => context.step(`Read ${source.label} for ${target.name}`, async (log) => {
    const { packages, problem } = await listPackages({ source, target, ignored }, toolchain, context, log);
    const options = { ignored, tolerant: !targets.includes(target) };
    const { missing = [], ...api } = await describe(helper, { source, target, packages, options }, context);
    const unread2 = await missingDependencies(missing, source.root);
    return {
      language: "go",
      project: module2,
      target: target.name,
      release: { name: module2, version },
      ...unread2.length > 0 && { unread: unread2 },
      api: problem && api.problems ? { ...api, problems: [problem] } : api
    };
  });
  const snapshots = [];
  const failures = [];
  for (const group of [targets, extraTargets]) {
    for (const target of group) {
      try {
        snapshots.push(await read(target));
      } catch (error) {
        if (!(error instanceof import_chunk_NHTSUELF.BreakwaterError)) throw error;
        failures.push({ target, error });
      }
    }
    if (failures[0] && snapshots.length === 0) throw failures[0].error;
  }
  if (failures.length === 0) return snapshots;
  const unread = failures.map(({ target, error }) => unreadTarget(target, error));
  return snapshots.map((snapshot) => ({ ...snapshot, unread: [...snapshot.unread ?? [], ...unread] }));
}
function unreadTarget({ name }, error) {
  const hint = ' To skip this target, list the others under "targets" in the config.';
  return { kind: "target", name, message: error.message.replace(/$/m, hint) };
}
async function describe(helper, { source, target, packages, options }, context) {
  const { internals, excludeScopes, excludeTypes } = context.surface;
  const { module: module2, folder, cwd, label, tracked } = source;
  const request = { module: module2, folder, arch: target.arch, internals, excludeScopes, excludeTypes, tracked, ...options };
  const result = await (0, import_chunk_3E6XEU64.run)(helper, [], { cwd, input: JSON.stringify(request) + packages, env: { GODEBUG: void 0 } });
  if (result.status === 0) return JSON.parse(result.stdout);
  const hint = 'Make sure that "go build ./..." succeeds in the module. If code must be generated first, set "build" in the config.';
  throw new import_chunk_NHTSUELF.BreakwaterError(`The code in ${label} does not compile for ${target.name}. ${hint}
${(0, import_chunk_3E6XEU64.outputTail)(result)}`);
}
function requirePackages(snapshots, label) {
  if (snapshots.some(({ api }) => api.packages.length > 0)) return snapshots;
  const targets = snapshots.map(({ target }) => target).join(", ");
  const hint = 'Packages that are named main, are under an internal folder, or are excluded in the config are not public API. If build constraints exclude the files, set "targets" in the config.';
  throw new import_chunk_NHTSUELF.BreakwaterError(`${label} has no importable package for ${targets}. ${hint}`);
}
async function workspaceSetting(workFile, context) {
  if (workFile === void 0 || process.env.GOWORK === "off") return "off";
  const home = (0, import_node_path9.dirname)(workFile);
  if ((await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path9.join)(home, "vendor", "modules.txt")))?.startsWith("## workspace")) return workFile;
  const lines = parseDirectives(await (0, import_chunk_EJVVVQ6N.readText)(workFile) ?? "").map((directive) => relocated(directive, home));
  const copy = (0, import_node_path9.join)(await context.temporaryFolder(), "go.work");
  await (0, import_promises4.writeFile)(copy, lines.join(""));
  await (0, import_promises4.writeFile)(`${copy}.sum`, await (0, import_chunk_EJVVVQ6N.readText)(`${workFile}.sum`) ?? "");
  return copy;
}
function relocated(directive, home) {
  const { verb, args } = directive;
  const folder = folderOf(directive);
  const words = folder === void 0 ? args : [...args.slice(0, -1), JSON.stringify((0, import_node_path9.resolve)(home, folder))];
  return `${verb} ${words.join(" ")}
`;
}
async function workFileAbove(module2, folder = module2) {
  const file = (0, import_node_path9.join)(folder, "go.work");
  if (await (0, import_chunk_EJVVVQ6N.kindOfPath)(file) !== "file") {
    return (0, import_node_path9.dirname)(folder) === folder ? void 0 : workFileAbove(module2, (0, import_node_path9.dirname)(folder));
  }
  const directives = parseDirectives(await (0, import_chunk_EJVVVQ6N.readText)(file) ?? "");
  return directives.some(({ verb, args }) => verb === "use" && (0, import_node_path9.resolve)(folder, ...args) === module2) ? file : void 0;
}
function snapshotProjects(projects, checkout, context) {
  const layout = new Layout(checkout);
  const snapshot = (project) => snapshotProject(project, checkout.root, layout, context);
  return (0, import_chunk_SJAAFQSH.buildAndSnapshot)(projects, { checkout, context, concurrency: (0, import_node_os.availableParallelism)(), snapshot });
}
async function snapshotProject({ path, settings, extraTargets = [] }, root, layout, context) {
  const folder = import_node_path.posix.dirname(path);
  const targets = settings?.targets?.length ? parseTargets(settings.targets) : [await targetWithoutConfig(layout, folder)];
  const extra = extraTargets.filter((name) => !targets.some((target) => target.name === name)).map(parseTarget);
  const module2 = await modulePathIn((0, import_node_path.join)(root, path), path);
  if ((0, import_chunk_WZGND2K7.wildcardMatcher)(context.surface.excludeScopes.flatMap((scope) => [scope, `${scope}/*`]))(module2)) {
    return { skipped: "The config excludes all of its packages." };
  }
  const workFile = await layout.workFileOf(folder);
  const home = await (0, import_promises.realpath)(root);
  const workspace = await workspaceSetting(workFile && (0, import_node_path.join)(home, workFile), context);
  const cwd = (0, import_node_path.join)(home, folder);
  const tracked = settings?.build ? void 0 : trackedFolders(layout, folder);
  const source = { module: module2, label: path, cwd, root: cwd, folder, workspace, tracked };
  return { snapshots: requirePackages(await snapshotModule(source, targets, context, extra), path) };
}
function trackedFolders(layout, module2) {
  const sources = layout.filesOf(module2).filter((file) => file.endsWith(".go"));
  return (0, import_chunk_ZK5EV5ZG.unique)(sources.map((file) => import_node_path.posix.dirname(import_node_path.posix.relative(module2, file))));
}
async function snapshotFolder(input, context) {
  const path = (0, import_node_path.resolve)(context.cwd, input);
  const folder = (0, import_node_path.basename)(path) === "go.mod" ? (0, import_node_path.dirname)(path) : path;
  const module2 = await modulePathIn((0, import_node_path.join)(folder, "go.mod"), (0, import_node_path.join)(folder, "go.mod"));
  const cwd = await (0, import_promises.realpath)(folder);
  const workspace = await workspaceSetting(await workFileAbove(cwd), context);
  const source = { module: module2, label: input, cwd, root: cwd, folder: ".", workspace };
  return requirePackages(await snapshotModule(source, parseTargets(context.targets), context), input);
}
async function modulePathIn(file, label) {
  const text = await (0, import_chunk_EJVVVQ6N.readText)(file);
  if (text === void 0) throw new import_chunk_NHTSUELF.BreakwaterError(`${label} does not exist. Specify the folder of a Go module.`);
  const module2 = modulePathOf(parseDirectives(text));
  if (!module2)
    throw new import_chunk_NHTSUELF.BreakwaterError(`${label} has no module directive. Add a line such as "module example.com/name".`);
  return module2;
}
async function snapshotPublished(input, context) {
  const [, module2, wanted = "latest"] = /^go:(\w[\w.~+/-]*)(?:@(\w[\w.+/-]*))?$/.exec(input) ?? [];
  if (!module2 || module2.includes("..")) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`"${input}" is not a Go module and version. Use the format go:example.com/name@v1.2.3.`);
  }
  const cwd = await context.temporaryFolder();
  const writeModule = (text) => (0, import_promises5.writeFile)((0, import_node_path10.join)(cwd, "go.mod"), `module breakwater.invalid/scratch
${text}
`);
  await writeModule("go 1.17");
  const query = /^\d+\.\d+\.\d+/.test(wanted) ? `v${wanted}` : wanted;
  const { Version: version, GoVersion = "" } = await context.step(
    `Find ${module2}@${query}`,
    () => resolve3(module2, query, cwd)
  );
  const language = Number(GoVersion.split(/\D/)[1]) >= 17 ? GoVersion : "1.17";
  await writeModule(`go ${language}
require ${module2} ${version}`);
  const download = await runGo(["mod", "download", "-json", `${module2}@${version}`], { cwd, env: { GOWORK: "off" } });
  if (download.status !== 0) throw unavailable(`${module2}@${version}`, (0, import_chunk_3E6XEU64.outputTail)(download));
  const { Dir: root } = JSON.parse(download.stdout);
  const source = { module: module2, version, label: input, cwd, root, folder: ".", workspace: "off" };
  return requirePackages(await snapshotModule(source, parseTargets(context.targets), context), input);
}
async function resolve3(module2, query, cwd) {
  const ask = (version) => runGo(["list", "-m", "-mod=mod", "-json", `${module2}@${version}`], { cwd, env: { GOWORK: "off" } });
  const result = await ask(query);
  if (result.status === 0) return JSON.parse(result.stdout);
  const latest = query === "latest" ? result : await ask("latest");
  if (latest.status !== 0 && await saysNoSuchModule(latest.stderr, module2)) {
    throw new import_chunk_NHTSUELF.NotPublishedError(
      `The Go module ${module2} has not been published. Check its path, GOPROXY and GOPRIVATE.`
    );
  }
  throw unavailable(`${module2}@${query}`, (0, import_chunk_3E6XEU64.outputTail)(result));
}
async function saysNoSuchModule(message, module2) {
  const [, listUrl] = /reading (file:\S+)\/@v\/list: (no such file|the system cannot find)/i.exec(message) ?? [];
  if (listUrl === void 0) return /no matching versions|\/@v\/list: (404|410)/.test(message);
  const proxy = (0, import_node_path10.join)((0, import_node_url.fileURLToPath)(listUrl), ...module2.split("/").map(() => ".."));
  return await (0, import_chunk_EJVVVQ6N.kindOfPath)(proxy) === "folder";
}
function unavailable(name, cause) {
  const hint = "Check the version, and check that the proxy in GOPROXY is reachable.";
  return new import_chunk_NHTSUELF.BreakwaterError(`The Go module ${name} could not be fetched. ${hint}
${cause}`);
}
var moduleFile = /(^|\/)(go\.mod|go\.sum|vendor\/modules\.txt)$/;
var sourceFile = /(?<!_test)\.go$|\.(c|cc|cpp|cxx|h|hh|hpp|hxx|m)$/;
async function inputsOf(layout, module2) {
  const workFile = await layout.workFileOf(module2);
  const members = workFile === void 0 ? [module2] : await layout.foldersIn(workFile, "use");
  const mainFiles = [...members.map((folder) => import_node_path12.posix.join(folder, "go.mod")), ...workFile ? [workFile] : []];
  const replacements = await Promise.all(
    mainFiles.filter((file) => layout.has(file)).map((file) => layout.foldersIn(file, "replace"))
  );
  const modules = [...members, ...replacements.flat()];
  if (!modules.every((folder) => layout.has(import_node_path12.posix.join(folder, "go.mod")))) {
    return { inputs: layout.tree.files, volatile: true };
  }
  const files = [...modules.flatMap((folder) => layout.filesOf(folder)), ...vendoredFiles(layout, workFile)];
  const inputs = files.filter((file) => sourceFile.test(file) || moduleFile.test(file));
  const workFiles = workFile === void 0 ? [] : [workFile, `${workFile}.sum`].filter((file) => layout.has(file));
  return { inputs: [.../* @__PURE__ */ new Set([...inputs, ...workFiles])].sort() };
}
function vendoredFiles(layout, workFile) {
  if (workFile === void 0) return [];
  const vendor = import_node_path12.posix.join(import_node_path12.posix.dirname(workFile), "vendor/");
  return layout.tree.files.filter((file) => file.startsWith(vendor));
}
async function reasonToSkip(layout, module2) {
  const ignoredName = ignoredNameIn(module2);
  if (ignoredName !== void 0) return `It is in the folder "${ignoredName}", which the go command ignores.`;
  const path = await layout.modulePath(module2) ?? "";
  if (/[{}<>$%]/.test(path)) return "Its module path is a placeholder in a template.";
  if (await isInternal(layout, module2, path)) return "It is internal, so other repositories cannot import it.";
  const target = await usualTarget(layout, module2);
  if (!target) return "It has no package that other modules can import.";
  if (target.tags.length > 0) {
    return `Its packages require a build tag. To check the module, list it under "projects" with "targets: [${target.name}]".`;
  }
  const sampleFolder = (0, import_chunk_GJ7WLE2T.testOrSampleFolderIn)(module2);
  const isSuspect = sampleFolder !== void 0 || await isBelowIgnoreLine(layout, module2);
  if (!isSuspect || await isPublished(layout, module2, path)) return void 0;
  return sampleFolder === void 0 ? 'It is in a folder that an "ignore" directive in go.mod excludes, and it does not appear to be published.' : (0, import_chunk_GJ7WLE2T.testOrSampleReason)(sampleFolder);
}
async function isInternal(layout, module2, path) {
  if (module2.split("/").includes("internal")) return true;
  const owner = /^(.+)\/internal(\/|$)/.exec(path)?.[1];
  if (owner === void 0 || module2 === ".") return false;
  const paths = await Promise.all(layout.modules.map((folder) => layout.modulePath(folder)));
  return paths.some((other) => other !== void 0 && (0, import_chunk_44RMVWSJ.isWithin)(owner, other));
}
async function isBelowIgnoreLine(layout, module2) {
  for (const outer of layout.modules.filter((folder) => folder !== module2 && (0, import_chunk_44RMVWSJ.isWithin)(module2, folder))) {
    if (ignoreMatcher(await layout.directives(import_node_path13.posix.join(outer, "go.mod")))(import_node_path13.posix.relative(outer, module2))) return true;
  }
  return false;
}
async function isPublished(layout, module2, path) {
  const requirementsOf = async (folder) => (await layout.directives(import_node_path13.posix.join(folder, "go.mod"))).filter(({ verb }) => verb === "require");
  const ordinary = layout.modules.filter((folder) => (0, import_chunk_GJ7WLE2T.testOrSampleFolderIn)(folder) === void 0);
  if ((await Promise.all(ordinary.map(requirementsOf))).flat().some(({ args }) => args[0] === path)) return true;
  const withoutMajor = (text) => text.replace(/\/v\d+(?=\/|$)/g, "");
  const matchesFolder = /^[^/]+\./.test(path) && withoutMajor(path).endsWith(`/${withoutMajor(module2)}`);
  const needsReplacement = (await requirementsOf(module2)).some(
    ({ args }) => /^v\d+\.0\.0-00010101000000-0+$|^v0\.0\.0$/.test(args[1] ?? "")
  );
  return matchesFolder && !needsReplacement && !/(^|\/)(examples?|samples?|demos?)(\/|$)/i.test(module2);
}
async function findProjects(tree, named2) {
  const layout = new Layout(tree);
  if (named2) {
    const modules = named2.map((settings) => ({ settings, folder: folderNamedBy(settings) }));
    const own = modules.filter(({ folder }) => layout.has(import_node_path11.posix.join(folder, "go.mod")));
    return (0, import_chunk_GJ7WLE2T.discovered)(await Promise.all(own.map(({ folder, settings }) => projectAt(layout, folder, settings))));
  }
  const candidates = layout.modules.map(async (folder) => {
    const reason = await reasonToSkip(layout, folder);
    return reason === void 0 ? projectAt(layout, folder) : { ...await identify(layout, folder), reason };
  });
  return (0, import_chunk_GJ7WLE2T.discovered)(await Promise.all(candidates));
}
function folderNamedBy({ path }) {
  return import_node_path11.posix.dirname(import_node_path11.posix.basename(path) === "go.mod" ? import_node_path11.posix.normalize(path) : import_node_path11.posix.join(path, "go.mod"));
}
async function identify(layout, folder) {
  const path = import_node_path11.posix.join(folder, "go.mod");
  return { language: "go", name: await layout.modulePath(folder) ?? path, path };
}
async function projectAt(layout, folder, settings) {
  return {
    ...await identify(layout, folder),
    ...await inputsOf(layout, folder),
    // A build command may generate code from any file.
    ...settings?.build && { inputs: layout.tree.files },
    settings
  };
}
var go = {
  rules: ruleSet.rules,
  findProjects,
  targetsForEdit,
  toolchain: describeToolchain,
  snapshotProjects: (projects, checkout, _workspace, context) => snapshotProjects(projects, checkout, context),
  snapshotInput: (input, context) => (input.startsWith("go:") ? snapshotPublished : snapshotFolder)(input, context),
  list: (snapshot) => list(new Module(snapshot)),
  listWithMarks: (snapshot) => list(new Module({ ...snapshot, api: withMarkedNames(snapshot.api) })),
  compare,
  uncheckedIn: (snapshot) => findUnchecked([new Module(snapshot)])
};
