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
  DeclarationWriter: () => DeclarationWriter,
  ExportIndex: () => ExportIndex,
  Printer: () => Printer,
  TypeIds: () => TypeIds,
  ViewLines: () => ViewLines,
  callKey: () => callKey,
  constructKey: () => constructKey,
  isSameData: () => isSameData,
  isSameView: () => isSameView,
  listedShape: () => listedShape,
  memberPath: () => memberPath,
  overlap: () => overlap
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var ExportIndex = class {
  #byScope = /* @__PURE__ */ new Map();
  constructor(exports) {
    for (const item of exports) {
      const names = this.#byScope.get(item.scope);
      if (names) names.set(item.name, item);
      else this.#byScope.set(item.scope, /* @__PURE__ */ new Map([[item.name, item]]));
    }
  }
  get({ scope, name }) {
    return this.#byScope.get(scope)?.get(name);
  }
  inScope(scope) {
    return [...this.#byScope.get(scope)?.values() ?? []];
  }
  /** The names in a namespace, at any depth. */
  inside({ scope, name }) {
    const candidates = this.#byOutermostName(scope).get(outermostName(name)) ?? [];
    const prefix = `${name}.`;
    return candidates.filter((item) => item.name.startsWith(prefix));
  }
  #byOutermostName = (0, import_chunk_ZK5EV5ZG.memoize)(
    (scope) => (0, import_chunk_ZK5EV5ZG.groupBy)(this.inScope(scope), ({ name }) => outermostName(name))
  );
};
function outermostName(name) {
  const dot = name.indexOf(".");
  return dot < 0 ? name : name.slice(0, dot);
}
var Printer = class {
  constructor(table) {
    this.table = table;
  }
  table;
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
  variableName(...[{ name }]) {
    return name;
  }
  argumentsOf(type) {
    return type.args;
  }
  type(written, scope = /* @__PURE__ */ new Map()) {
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
        const prefix = (0, import_chunk_XJBYQKZY.isValueForm)(this.table.get(type.ref).form) ? "typeof " : "";
        return prefix + this.nameOf(type.ref) + (type.member ? `.${type.member}` : this.#arguments(this.argumentsOf(type), scope));
      }
      case "union":
        return this.#variants(type, scope).join(" | ");
      case "intersection":
        return type.types.map((part) => this.#operand(part, scope)).sort(compareUnmarked).join(" & ");
      case "array":
        return `${type.readonly ? "readonly " : ""}${this.#operand(type.element, scope)}[]`;
      case "tuple": {
        const elements = type.elements.map(
          ({ type: element, rest, optional }) => optional ? `${this.#operand(element, scope)}?` : (rest ? "..." : "") + this.type(element, scope)
        );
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
    const isOpenEnded = type.kind === "object" && !text.startsWith("{") || type.kind === "operation" && (type.operator === "conditional" || type.operator === "infer");
    const isLoose = type.kind === "intersection" || /^(readonly|keyof|typeof) /.test(text);
    return isOpenEnded || isLoose && !inUnion ? `(${text})` : text;
  }
  #variants(union, scope) {
    const flatten = (type) => {
      const simple = this.simplify(type);
      return simple.kind === "union" ? (0, import_chunk_XJBYQKZY.variantsOf)(simple).flatMap(flatten) : [simple];
    };
    const variants = flatten(union).filter((variant) => !(0, import_chunk_XJBYQKZY.isKeyword)(variant, "never"));
    const top = variants.find((it) => (0, import_chunk_XJBYQKZY.isKeyword)(it, "any")) ?? variants.find((it) => (0, import_chunk_XJBYQKZY.isKeyword)(it, "unknown"));
    const keywords = new Set(variants.flatMap((variant) => variant.kind === "keyword" ? [variant.name] : []));
    const kept = top ? [top] : variants.filter((variant) => !keywords.has((0, import_chunk_XJBYQKZY.primitiveOf)(variant) ?? ""));
    const printed = kept.map((variant) => this.#operand(variant, scope, true));
    let texts = [...new Map(printed.map((text) => [(0, import_chunk_EFH2TNST.withoutMarks)(text), text])).values()];
    if (texts.includes("true") && texts.includes("false"))
      texts = [...texts.filter((it) => !/^(true|false)$/.test(it)), "boolean"];
    const rank = (text) => ["null", "undefined"].indexOf(text);
    return texts.length > 0 ? texts.sort((left, right) => rank(left) - rank(right) || compareUnmarked(left, right)) : ["never"];
  }
  #object({ members, calls, constructs }, scope) {
    const [only, ...more] = [...calls, ...constructs];
    const construction = (signature) => calls.includes(signature) ? "" : signature.abstract ? "abstract new " : "new ";
    if (only && more.length === 0 && members.length === 0 && !tagsOf(only))
      return construction(only) + this.signature(only, scope, " => ");
    const tagged = (notes, text) => tagsOf(notes) ? `/** ${tagsOf(notes)} */ ${text}` : text;
    const parts = [
      ...[...calls, ...constructs].map(
        (signature) => tagged(signature, construction(signature) + this.signature(signature, scope))
      ),
      ...members.toSorted((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.name, right.name)).map((member) => tagged(member, this.property(member, member.name, scope)))
    ];
    return parts.length > 0 ? `{ ${parts.join("; ")} }` : "{}";
  }
  #operation({ operator, operands, binds, texts }, outer) {
    const scope = this.bind(binds, outer);
    const print = (index, tightly = false) => {
      const operand = operands[index];
      return operand ? tightly ? this.#operand(operand, scope) : this.type(operand, scope) : "";
    };
    const bounds = binds.flatMap(
      ({ id, constraint }) => constraint ? [[scope.get(id), this.type(constraint, scope)]] : []
    );
    switch (operator) {
      case "keyof":
      case "infer":
        return `${operator} ${print(0, true)}`;
      case "index":
        return `${print(0, true)}[${print(1)}]`;
      case "template": {
        const parts = texts.map(
          (text, index) => JSON.stringify(text).slice(1, -1) + (operands[index] ? `\${${print(index)}}` : "")
        );
        return `\`${parts.join("")}\``;
      }
      case "conditional": {
        const bounded = bounds.reduce(
          (text, [name, bound]) => text.replace(
            new RegExp(`infer ${name?.replaceAll("$", "\\$")}(?!\\w)`),
            (match) => `${match} extends ${bound}`
          ),
          print(1, true)
        );
        return `${print(0, true)} extends ${bounded} ? ${print(2)} : ${print(3)}`;
      }
      case "mapped":
        return `{ ${texts[0]}[${bounds[0]?.join(" in ")}${operands[1] ? ` as ${print(1)}` : ""}]${texts[1]}: ${print(0)} }`;
    }
  }
  bind(parameters, outer) {
    if (parameters.length === 0) return outer;
    return new Map([
      ...outer,
      ...parameters.map((it, index) => [it.id, this.variableName(it, outer.size + index)])
    ]);
  }
  /** `scope` must hold the parameters already. */
  typeParameters(parameters, scope) {
    const texts = parameters.map(
      ({ id, constraint, default: fallback }) => [
        scope.get(id),
        constraint && `extends ${this.type(constraint, scope)}`,
        fallback && `= ${this.type(fallback, scope)}`
      ].filter(Boolean).join(" ")
    );
    return texts.length > 0 ? `<${texts.join(", ")}>` : "";
  }
  /** Without `arrow`, the result is left out, as for a constructor. */
  signature(signature, outer, arrow = ": ") {
    const scope = this.bind(signature.typeParameters, outer);
    const parameters = this.table.parametersOf(signature);
    const names = parameters.map((parameter, index) => this.parameterName(parameter, index));
    const texts = parameters.map(
      ({ type, optional, rest }, index) => `${rest ? "..." : ""}${names[index]}${optional ? "?" : ""}: ${this.type(type, scope)}`
    );
    if (signature.this) texts.unshift(`this: ${this.type(signature.this, scope)}`);
    if (arrow === null) return `(${texts.join(", ")})`;
    const { guard } = signature;
    const result = guard ? `${guard.asserts ? "asserts " : ""}${names[guard.parameter] ?? "this"}${guard.type ? ` is ${this.type(guard.type, scope)}` : ""}` : this.type(signature.returns, scope);
    return `${this.typeParameters(signature.typeParameters, scope)}(${texts.join(", ")})${arrow}${result}`;
  }
  property(member, name, scope) {
    const setter = member.accepts ? ` /* set with ${this.type(member.accepts, scope)} */` : "";
    return `${modifiersOf(member)}${name}${member.optional ? "?" : ""}: ${this.type(member.type, scope)}${setter}`;
  }
};
function compareUnmarked(left, right) {
  return (0, import_chunk_WZGND2K7.compareText)((0, import_chunk_EFH2TNST.withoutMarks)(left), (0, import_chunk_EFH2TNST.withoutMarks)(right));
}
function modifiersOf(item) {
  return ["protected", "abstract", "readonly"].map((name) => item[name] ? `${name} ` : "").join("");
}
function tagsOf(...all) {
  if (!all.some(({ deprecated, unstable }) => deprecated ?? unstable)) return "";
  const tags = all.flatMap(
    ({ deprecated, unstable }) => [deprecated ? "@deprecated" : [], unstable ? `@${unstable}` : []].flat()
  );
  return (0, import_chunk_ZK5EV5ZG.unique)(tags).sort().join(" ");
}
var largestInlined = 40;
var CanonicalPrinter = class extends Printer {
  constructor(table, hoisted = /* @__PURE__ */ new Map()) {
    super(table);
    this.hoisted = hoisted;
  }
  hoisted;
  /** The export being printed. */
  user = "";
  #inlined = /* @__PURE__ */ new Set();
  #counts = /* @__PURE__ */ new Map();
  /** The unexported types written out since the last call. */
  takeInlined() {
    const inlined = this.#inlined;
    this.#inlined = /* @__PURE__ */ new Set();
    return inlined;
  }
  simplify(type) {
    if (type.kind === "computed") {
      const isPublic = () => ![...(0, import_chunk_XJBYQKZY.refsIn)([type.written])].some((ref) => this.table.isHidden(ref));
      return this.#sizeOf(type.resolved) > largestInlined && isPublic() ? type.written : this.simplify(type.resolved);
    }
    if (type.kind === "intersection") return this.#mergeObjects(type.types.map((part) => this.simplify(part)));
    if (type.kind !== "named" || !this.#isInlined(type.ref)) return type;
    this.#inlined.add(type.ref);
    const unfolded = this.table.unfold(type);
    if (unfolded) return this.simplify(unfolded);
    const shape = this.table.shapeOf(type);
    if (!shape) return this.table.get(type.ref).body;
    for (const ref of shape.absorbed) this.#inlined.add(ref);
    const own = { ...shape, kind: "object", members: shape.members.filter(({ via }) => !via) };
    return this.#mergeObjects([...shape.bases, own]);
  }
  #mergeObjects(written) {
    const parts = written.flatMap((part) => part.kind === "intersection" ? part.types : [part]);
    const objects = parts.filter((part) => part.kind === "object");
    const merged = objects.length > 1 ? this.table.shapeOf({ kind: "intersection", types: objects }) : void 0;
    const others = parts.filter((part) => part.kind !== "object" && !(0, import_chunk_XJBYQKZY.isKeyword)(part, "unknown"));
    const [first, ...rest] = [...others, ...merged ? [{ ...merged, kind: "object" }] : objects];
    return first && rest.length === 0 ? first : { kind: "intersection", types: first ? [first, ...rest] : parts };
  }
  #isInlined = (0, import_chunk_ZK5EV5ZG.memoize)((ref) => {
    const { table } = this;
    if (!table.isHidden(ref) || table.get(ref).form === "enum") return false;
    const isRecursive = table.reach(table.mentions(ref), (next) => table.isHidden(next)).has(ref);
    return !isRecursive && this.#sizeOfDeclaration(ref) <= largestInlined;
  });
  #sizeOfDeclaration = (0, import_chunk_ZK5EV5ZG.memoize)(
    (ref) => (0, import_chunk_XJBYQKZY.typesIn)(this.table.get(ref)).reduce((size, type) => size + this.#sizeOf(type), 0)
  );
  #sizeOf(type) {
    if (type.kind === "computed") return this.#sizeOf(type.resolved);
    const own = type.kind === "named" && this.#isInlined(type.ref) ? this.#sizeOfDeclaration(type.ref) : 1;
    return (0, import_chunk_XJBYQKZY.childrenOf)(type).reduce((size, child) => size + this.#sizeOf(child), own);
  }
  nameOf(ref) {
    const { from, name } = this.table.get(ref);
    if (from !== void 0) return from === "lib" ? name : `import("${from}").${name}`;
    const home = this.table.home(ref);
    if (home)
      return home.scope === "." || home.scope === "global" ? home.name : `import("${home.scope.replace(/^module "|"$/g, "")}").${home.name}`;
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
  variableName(_parameter, depth) {
    return "TUVWXYZ"[depth] ?? `T${depth + 1}`;
  }
  /** Without the last arguments that only repeat their defaults. */
  argumentsOf(type) {
    const { typeParameters } = this.table.get(type.ref);
    const isDefault = (argument, index) => JSON.stringify(argument) === JSON.stringify(typeParameters[index]?.default);
    return type.args.slice(0, type.args.findLastIndex((argument, index) => !isDefault(argument, index)) + 1);
  }
};
function overlap(table, first, second) {
  const [left, right] = [table.parametersOf(first), table.parametersOf(second)];
  const required = Math.max(...[left, right].map((list) => list.filter((it) => !it.optional && !it.rest).length));
  for (let index = 0; index < required; index++) {
    const [ours, theirs] = [left, right].map((list) => {
      const parameter = list[index] ?? list.find(({ rest }) => rest);
      return parameter ? [...table.variants(table.argumentType(parameter)), ...parameter.optional ? [import_chunk_XJBYQKZY.undefinedType] : []] : [];
    });
    if (!ours?.some((one) => theirs?.some((other) => mayShareValue(table, one, other)))) return false;
  }
  return true;
}
var primitives = /* @__PURE__ */ new Set(["string", "number", "bigint", "boolean", "symbol", "null", "undefined"]);
function mayShareValue(table, left, right) {
  if (left.kind === "literal" && right.kind === "literal") return left.text === right.text;
  if (left.kind === "named" && right.kind === "named" && left.member && right.member)
    return left.member === right.member;
  const [one, other] = [sortOf(table, left), sortOf(table, right)];
  return one === void 0 || other === void 0 || one === other;
}
function sortOf(table, type) {
  if (type.kind === "keyword") return primitives.has(type.name) || type.name === "object" ? type.name : void 0;
  if (type.kind === "array" || type.kind === "tuple") return "object";
  const shape = table.shapeOf(type);
  if (!shape) return (0, import_chunk_XJBYQKZY.primitiveOf)(type);
  const suitsPrimitive = shape.members.every(({ name }) => /^(length|toString|valueOf|\[.*)$/.test(name));
  return suitsPrimitive && shape.calls.length + shape.constructs.length === 0 ? void 0 : "object";
}
var callKey = "()";
var constructKey = "new()";
function withTags(text, ...notes) {
  const tags = tagsOf(...notes);
  return tags ? `${text} // ${tags}` : text;
}
function memberPath(owner, member) {
  return member.startsWith("[") ? owner + member : member.startsWith('"') ? `${owner}[${member}]` : `${owner}.${member}`;
}
function listedShape(table, ref) {
  const { form, body, typeParameters } = table.get(ref);
  if (form === "enum") return table.shapeOf(body);
  if (table.namesOf(body).find(({ ref: name }) => !table.isHidden(name))) return void 0;
  const shape = table.shapeOf((0, import_chunk_XJBYQKZY.named)(ref, typeParameters.map(import_chunk_XJBYQKZY.variable)));
  const isLoneSignature = shape?.members.length === 0 && shape.bases.length === 0 && shape.calls.length + shape.constructs.length === 1;
  return isLoneSignature && (form === "alias" || form === "const") ? void 0 : shape;
}
var DeclarationWriter = class {
  constructor(table, printer, ref, name) {
    this.table = table;
    this.printer = printer;
    this.name = name;
    this.#declaration = table.get(ref);
    this.#scope = printer.bind(this.#declaration.typeParameters, /* @__PURE__ */ new Map());
    this.shape = listedShape(table, ref);
  }
  table;
  printer;
  name;
  shape;
  #declaration;
  #scope;
  /** Undefined where the members say it all. */
  header() {
    const { printer, name, shape } = this;
    const { form, body, typeParameters, abstract, constEnum } = this.#declaration;
    if (form === "statics" || form === "function" || form === "members") return void 0;
    if (form === "enum") return `${constEnum ? "const " : ""}enum ${name}`;
    const title = name + printer.typeParameters(typeParameters, this.#scope);
    const bases = (shape?.bases ?? []).map((base) => printer.type(base, this.#scope)).sort(compareUnmarked);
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
    if (form === "enum") return [withTags(`${path} = ${this.printer.type(member.type)}`, member)];
    const overloads = this.#overloadsOf(member);
    if (overloads) return this.#ordered(path, overloads, (signature) => this.overload(member, signature));
    return [withTags(this.printer.property(member, path, this.#scope), member)];
  }
  /** Only in a class does a method differ from a property that holds a function. */
  #overloadsOf({ type, method, index }) {
    const isInClass = this.#declaration.form === "class" || this.#declaration.form === "statics";
    const simple = this.printer.simplify(type);
    if (simple.kind !== "object" || index || isInClass && !method) return void 0;
    return simple.calls.length > 0 && simple.members.length + simple.constructs.length === 0 ? simple.calls : void 0;
  }
  overload(member, signature) {
    const path = modifiersOf(member) + this.#prefix() + memberPath(this.name, member.name) + (member.optional ? "?" : "");
    return withTags(path + this.printer.signature(signature, this.#scope), member, signature);
  }
  signatures(key, signatures) {
    return this.#ordered(
      `${key === callKey ? "" : "new "}${this.#prefix()}${this.name}`,
      signatures,
      (it) => this.signature(key, it)
    );
  }
  signature(key, signature) {
    const { form } = this.#declaration;
    if (form === "statics" && key === constructKey) {
      return withTags(
        `${modifiersOf(signature)}new ${this.name}${this.printer.signature(signature, this.#scope, null)}`,
        signature
      );
    }
    const start = form === "function" ? "function " : `${modifiersOf(signature)}${this.#prefix()}${key === callKey ? "" : "new "}`;
    const notes = form === "function" ? [this.#declaration, signature] : [signature];
    return withTags(start + this.name + this.printer.signature(signature, this.#scope), ...notes);
  }
  #prefix() {
    const { form } = this.#declaration;
    return form === "statics" ? "static " : form === "const" || form === "function" || form === "members" ? "const " : "";
  }
  /** Sorted, and followed by their true order where a call may suit more than one. */
  #ordered(path, signatures, print) {
    const texts = signatures.map(print);
    const sorted = texts.toSorted(compareUnmarked);
    const competing = signatures.map(
      (one) => signatures.some((other) => other !== one && overlap(this.table, one, other))
    );
    const unmarked = sorted.map(import_chunk_EFH2TNST.withoutMarks);
    const order = texts.filter((_text, index) => competing[index]).map((text) => unmarked.indexOf((0, import_chunk_EFH2TNST.withoutMarks)(text)) + 1);
    return order.length > 0 ? [...sorted, `// ${path} tries its overloads in the order ${order.join(", ")}`] : sorted;
  }
};
var nothing = /* @__PURE__ */ new Set();
function hoistedLines(table, printer) {
  const hoisted = [];
  for (const [ref, name] of printer.hoisted) hoisted.push([name, linesOfHoisted(table, printer, ref)]);
  return hoisted.sort(([left], [right]) => (0, import_chunk_WZGND2K7.compareText)(left, right)).flatMap(([, lines]) => lines);
}
function linesOfHoisted(table, printer, ref) {
  const name = printer.hoisted.get(ref) ?? "";
  printer.user = name.replace(/\$\d+$/, "");
  return declarationLines(table, printer, ref, name, (header) => withTags(header, table.get(ref)));
}
function exportLines(table, printer, item) {
  const prefix = item.scope === "." ? "" : item.scope.startsWith(".") ? `"${item.scope}": ` : `${item.scope}: `;
  return linesWithinScope(table, printer, item).map(({ text, ref, member, includes }) => ({
    text: prefix + text,
    export: item,
    ref,
    member,
    includes
  }));
}
function linesWithinScope(table, printer, item) {
  const { name, type, value, namespace, missing } = item;
  const plain = (text) => ({ text: withTags(text, item), includes: nothing });
  if (missing) return [plain(`export ${name.includes("* from") ? name : `${name} = ${missing}`}`)];
  const meanings = [type, value].filter((meaning) => meaning !== void 0);
  const lines = meanings.flatMap(({ ref }) => {
    const home = table.home(ref) ?? item;
    const declaration = table.get(ref);
    if (home === item) {
      printer.user = name.replace(/\W+/g, "_");
      const isErased = !value && declaration.form !== "interface" && declaration.form !== "alias";
      const own = declaration.form === "members" && type ? [] : declarationLines(table, printer, ref, name, (header) => withTags(header, declaration, item));
      const isUntold = (item.deprecated ?? item.unstable) && own.every(({ member }) => member !== void 0) && !type;
      return [...isErased || isUntold ? [plain(`export ${isErased ? "type " : ""}{ ${name} }`)] : [], ...own];
    }
    const renamed = home.name === name ? name : `${home.name} as ${name}`;
    return plain(
      `export ${value ? "" : "type "}{ ${renamed} }${home.scope === item.scope ? "" : ` from "${home.scope}"`}`
    );
  });
  return namespace ? [...lines, plain(`namespace ${name}`)] : lines;
}
function declarationLines(table, printer, ref, name, tag) {
  const writer = new DeclarationWriter(table, printer, ref, name);
  const { shape } = writer;
  const toLines = (texts, member) => {
    const refs = [...printer.takeInlined(), ...shape?.absorbed ?? []];
    const includes = refs.length > 0 ? new Set(refs) : nothing;
    return texts.map((text) => ({ text, ref, member, includes }));
  };
  const header = writer.header();
  const members = (shape?.members ?? []).filter(({ via }) => !via).sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.name, right.name));
  return [
    ...toLines(header === void 0 ? [] : [tag(header)]),
    ...toLines(writer.signatures(constructKey, shape?.constructs ?? []), constructKey),
    ...toLines(writer.signatures(callKey, shape?.calls ?? []), callKey),
    ...members.flatMap((member) => toLines(writer.member(member), member.name))
  ];
}
function dependencyLines(view, table) {
  const read = Object.entries(view.declarations).filter(([, { from, shallow }]) => from !== void 0 && !shallow);
  const printer = new CanonicalPrinter(table);
  const lines = [...(0, import_chunk_ZK5EV5ZG.groupBy)(read, ([, { from }]) => from)].map(([from, entries]) => {
    const texts = entries.flatMap(
      ([ref, { name }]) => declarationLines(table, printer, ref, name, String).map(({ text }) => text)
    );
    const digest = (0, import_chunk_LGX3UKHF.sha256)(texts.sort().join("\n")).slice(0, 8);
    return {
      text: `// the types used from "${from}" have the digest ${digest}`,
      includes: new Set(entries.map(([ref]) => ref))
    };
  });
  return lines.sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.text, right.text));
}
var identifier = /^[\p{ID_Continue}$]+$/u;
var MarkingPrinter = class extends CanonicalPrinter {
  /** Each view numbers its type variables separately. */
  constructor(table, hoisted, viewIndex) {
    super(table, hoisted);
    this.viewIndex = viewIndex;
  }
  viewIndex;
  parameterName(parameter, index) {
    const name = identifier.test(parameter.name) ? parameter.name : `arg${index + 1}`;
    return (0, import_chunk_EFH2TNST.markName)({ name, canonical: super.parameterName(parameter, index) });
  }
  variableName(parameter, depth) {
    const canonical = super.variableName(parameter, depth);
    const variable2 = `${this.viewIndex}.${this.user}.${parameter.id}.${canonical}`;
    return (0, import_chunk_EFH2TNST.markName)({ name: parameter.name, canonical, variable: variable2 });
  }
};
var ViewLines = class _ViewLines {
  constructor(view) {
    this.view = view;
    const table = this.#table = new import_chunk_XJBYQKZY.Table(view);
    const printer = this.#printer = new CanonicalPrinter(table);
    this.exports = new ExportIndex(view.exports);
    this.#ofHomes = new Map(inOrder(table.homes()).map((item) => [item, exportLines(table, printer, item)]));
    this.#unnamed = [...hoistedLines(table, printer), ...dependencyLines(view, table)];
    this.declared = [...[...this.#ofHomes.values()].flat(), ...this.#unnamed];
  }
  view;
  /** The lines that show declarations. */
  declared;
  exports;
  #table;
  #printer;
  #ofHomes;
  /** The lines of unexported types and of dependencies. */
  #unnamed;
  #declaredByText;
  static #known = /* @__PURE__ */ new WeakMap();
  static of(view) {
    const known = _ViewLines.#known.get(view.exports);
    const lines = known?.view.declarations === view.declarations ? known : new _ViewLines(view);
    _ViewLines.#known.set(view.exports, lines);
    return lines;
  }
  ofExports(items) {
    return inOrder(items).flatMap((item) => this.#ofExport(item));
  }
  #ofExport(item) {
    return this.#ofHomes.get(item) ?? exportLines(this.#table, this.#printer, item);
  }
  all() {
    return [...this.ofExports(this.view.exports), ...this.#unnamed];
  }
  /** `line` may be another view's. */
  has(line) {
    if (this.#declaredWith(line.text)) return true;
    const item = line.export && this.exports.get(line.export);
    return item !== void 0 && !this.#ofHomes.has(item) && this.#ofExport(item).some(({ text }) => text === line.text);
  }
  isSameAs(other) {
    const areEqual = (ours, theirs) => ours.length === theirs.length && ours.every(({ text }, index) => text === theirs[index]?.text);
    return areEqual(this.declared, other.declared) && areEqual(this.all(), other.all());
  }
  /** The declarations' lines with their names marked: all of them, or those of the declarations that `only` shows. */
  marked(viewIndex, only) {
    const table = this.#table;
    const printer = new MarkingPrinter(table, this.#printer.hoisted, viewIndex);
    const lines = only ? only.flatMap((text) => this.#declaredWith(text) ?? []) : this.declared;
    const owners = (0, import_chunk_ZK5EV5ZG.unique)(lines.flatMap((line) => line.export ?? line.ref ?? []));
    return owners.flatMap(
      (owner) => typeof owner === "string" ? linesOfHoisted(table, printer, owner) : exportLines(table, printer, owner)
    ).map(({ text }) => text);
  }
  #declaredWith(text) {
    return (this.#declaredByText ??= new Map(this.declared.map((line) => [line.text, line]))).get(text);
  }
};
function inOrder(items) {
  const scopeRank = ({ scope }) => Number(!scope.startsWith("."));
  return items.toSorted(
    (left, right) => left.scope === right.scope ? (0, import_chunk_WZGND2K7.compareText)(left.name, right.name) : scopeRank(left) - scopeRank(right) || (0, import_chunk_WZGND2K7.compareText)(left.scope, right.scope)
  );
}
var TypeIds = class {
  #byType = /* @__PURE__ */ new WeakMap();
  #byText = /* @__PURE__ */ new Map();
  of(type) {
    let id = this.#byType.get(type);
    if (id === void 0) {
      const text = JSON.stringify((0, import_chunk_XJBYQKZY.mapChildren)(type, (child) => (0, import_chunk_XJBYQKZY.literal)(String(this.of(child)))));
      id = this.#byText.get(text) ?? this.#byText.size;
      this.#byText.set(text, id);
      this.#byType.set(type, id);
    }
    return id;
  }
};
function isSameData(left, right, sameRef) {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return false;
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && left.every((it, n) => isSameData(it, right[n], sameRef));
  const [one, other] = [left, right];
  for (const key in one) {
    const [ours, theirs] = [one[key], other[key]];
    if (key === "at" ? !Array.isArray(ours) : key === "id" && typeof ours === "number" && !sameRef) continue;
    const isRef = sameRef && key === "ref" && typeof ours === "string" && typeof theirs === "string";
    if (!(isRef ? sameRef(ours, theirs) : isSameData(ours, theirs, sameRef))) return false;
  }
  for (const key in other) if (one[key] === void 0 && other[key] !== void 0 && key !== "at") return false;
  return true;
}
function isSameView(one, other) {
  return isSameData({ ...one, conditions: [] }, { ...other, conditions: [] });
}
