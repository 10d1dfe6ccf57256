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
  ComponentWriter: () => ComponentWriter,
  addMarkupSlots: () => addMarkupSlots,
  callsOf: () => callsOf,
  nameOf: () => nameOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var ObjectType = class {
  #members = [];
  #types = [];
  /** The first member of a name counts. */
  add(name, type, position, isOptional = true) {
    this.#members.push({ name, text: `${JSON.stringify(name)}${isOptional ? "?" : ""}: ${type};`, position });
  }
  addAnyName(type, position) {
    this.#members.push({ name: "", text: `[name: string]: ${type} | undefined;`, position });
  }
  include(type, position) {
    this.#types.push({ text: type, position });
  }
  get isEmpty() {
    return this.#members.length + this.#types.length === 0;
  }
  pieces() {
    const members = [...(0, import_chunk_ZK5EV5ZG.groupBy)(this.#members, ({ name }) => name).values()].map(([first]) => first);
    const literal = [{ text: "{", position: 0 }, ...members, { text: "}", position: 0 }];
    const parts = [
      ...this.#types.map((type) => [{ ...type, text: `(${type.text})` }]),
      ...members.length > 0 || this.#types.length === 0 ? [literal] : []
    ];
    return parts.flatMap((part, index) => index > 0 ? [{ text: "&", position: 0 }, ...part] : part);
  }
};
var literalTypes = /* @__PURE__ */ new Map([
  [import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.StringLiteral, "string"],
  [import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.NumericLiteral, "number"],
  [import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.TrueKeyword, "boolean"],
  [import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.FalseKeyword, "boolean"]
]);
var ComponentWriter = class {
  constructor(path, text, blocks, language, generics = "") {
    this.path = path;
    this.text = text;
    this.generics = generics;
    this.#code = text.replace(/[^\n]/g, " ");
    for (const { start, end } of blocks) {
      this.replace(start, text.slice(start, end));
      if (end < text.length) this.replace(end, ";");
    }
    this.#extension = `.${/^(tsx?|jsx)$/.exec(language ?? "")?.[0] ?? (language === "typescript" ? "ts" : "js")}`;
    this.file = import_chunk_H4ZS6WEX.shipped_compiler_default.createSourceFile(path + this.#extension, this.#code, import_chunk_H4ZS6WEX.shipped_compiler_default.ScriptTarget.ESNext, true);
  }
  path;
  text;
  generics;
  props = new ObjectType();
  events = new ObjectType();
  slots = new ObjectType();
  exposed = new ObjectType();
  gaps = [];
  file;
  #statements = [];
  #extension;
  #code;
  get isTyped() {
    return this.#extension.startsWith(".ts");
  }
  /** Overwrites as many characters of the script as `text` has. */
  replace(start, text) {
    this.#code = this.#code.slice(0, start) + text + this.#code.slice(start + text.length);
  }
  /** The type of an expression, by way of a constant. */
  typeOf(expression, keyword = "const", wrap = (text) => text) {
    const literal = keyword === "let" && literalTypes.get(expression.kind);
    if (literal) return literal;
    const name = `$value${this.#statements.length}`;
    this.#statements.push({
      text: `${keyword} ${name} = ${wrap(expression.getText())};`,
      position: expression.getStart()
    });
    return `typeof ${name}`;
  }
  declare(text) {
    if (!this.#statements.some((statement) => statement.text === text)) this.#statements.push({ text, position: 0 });
  }
  /** The members of a type literal, or of a type that the script declares as one. */
  membersOf(type) {
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeLiteralNode(type)) return type.members;
    if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeReferenceNode(type) || type.typeArguments) return void 0;
    const [declaration, merged] = this.typesNamed(type.typeName.getText());
    if (!declaration || merged || declaration.typeParameters) return void 0;
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(declaration)) return declaration.heritageClauses ? void 0 : declaration.members;
    return import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeLiteralNode(declaration.type) ? declaration.type.members : void 0;
  }
  typesNamed(name) {
    return this.file.statements.filter((node) => import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeAliasDeclaration(node)).filter((node) => node.name.text === name);
  }
  /** Adds a written type. A type that only the component has is written out, so that its changes are reported at the component. */
  includeType(target, type, wrap = (text) => text) {
    const holder = this.membersOf(type)?.[0]?.parent;
    const declaration = holder && import_chunk_H4ZS6WEX.shipped_compiler_default.findAncestor(holder, import_chunk_H4ZS6WEX.shipped_compiler_default.isDeclarationStatement);
    const isExported = declaration && import_chunk_H4ZS6WEX.shipped_compiler_default.getCombinedModifierFlags(declaration) & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Export;
    const written = holder && (this.generics || !isExported) ? holder : type;
    const start = import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(written) ? written.members.pos - 1 : written.getStart();
    target.include(wrap(this.text.slice(start, written.end)), start);
  }
  /** `prefix` is `new` where the framework's components are classes. */
  finish(prefix) {
    const name = `${(0, import_chunk_K5VJ7SBQ.bareNameOf)(this.path).replace(/[^\w$]/g, "_").replace(/^\d/, "_$&")}$1`;
    const glue = (text) => ({ text, position: 0 });
    const type = [
      glue(`${prefix} ${this.generics && `<${this.generics}>`}(props:`),
      ...this.props.pieces(),
      glue(", events:"),
      ...this.events.pieces(),
      glue(", slots:"),
      ...this.slots.pieces(),
      glue(") =>"),
      ...this.exposed.pieces()
    ];
    const { isTyped } = this;
    const declaration = isTyped ? [glue(`declare const ${name}:`), ...type, glue(";")] : [
      glue("/** @type {"),
      ...type.map((it) => ({ ...it, text: it.text.replaceAll("*/", "*\\/") })),
      glue(`} */ const ${name} = 0;`)
    ];
    const pieces = [
      ...this.#statements,
      ...isTyped ? this.#typeParameterAliases().map(glue) : [],
      ...declaration,
      glue(`export default ${name};`)
    ];
    const lines = {};
    let line = this.#code.split("\n").length;
    for (const { text, position } of pieces) {
      const first = this.file.getLineAndCharacterOfPosition(position).line + 1;
      text.split("\n").forEach((_text, index) => lines[line++] = first + index);
    }
    const script = [this.#code, ...pieces.map(({ text }) => text)].join("\n");
    return { path: this.path, name, extension: this.#extension, script, lines, gaps: this.gaps };
  }
  /** Outside the component's own type, each type parameter stands for its constraint. */
  #typeParameterAliases() {
    const [holder] = import_chunk_H4ZS6WEX.shipped_compiler_default.createSourceFile(
      "a.ts",
      `function f<${this.generics}>() {}`,
      import_chunk_H4ZS6WEX.shipped_compiler_default.ScriptTarget.ESNext,
      true
    ).statements;
    const parameters = holder && import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionDeclaration(holder) ? holder.typeParameters ?? [] : [];
    return parameters.map(({ name, constraint }) => `type ${name.text} = ${constraint?.getText() ?? "unknown"};`);
  }
};
function callsOf(file, name) {
  const calls = [];
  const search = (node) => {
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isCallExpression(node) && import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(node.expression) && node.expression.text === name)
      calls.push(node);
    node.forEachChild(search);
  };
  if (file.text.includes(name)) search(file);
  return calls;
}
function nameOf(node) {
  const { name } = node;
  return name && (import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(name) || import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteralLike(name)) ? name.text : void 0;
}
function addMarkupSlots(slots, found) {
  for (const [name, group] of (0, import_chunk_ZK5EV5ZG.groupBy)(found, (slot) => slot.name)) {
    const values = [...new Set(group.flatMap((slot) => slot.values))].map(
      (value) => `${JSON.stringify(value)}: unknown`
    );
    if (name === void 0) slots.addAnyName("((props: any) => any)", group[0].position);
    else slots.add(name, `(props: { ${values.join("; ")} }) => any`, group[0].position);
  }
}
