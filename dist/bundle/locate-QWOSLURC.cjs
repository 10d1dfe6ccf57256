"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name3 in all)
    __defProp(target, name3, { get: all[name3], enumerable: true });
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
  locate: () => locate
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FXDQ2QWT = require("./chunk-FXDQ2QWT.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var piece = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|#.*|[$@]*"+|'(?:\\.[^'\n]*|[^'\\\n])'|@?[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*|=>|[^]/uy;
var deepestInterpolation = 50;
function tokenize(source) {
  const tokens = [];
  const branches = new Branches();
  let line = 1;
  let nextBreak = source.indexOf("\n");
  for (let at = 0; at < source.length; ) {
    for (; nextBreak >= 0 && nextBreak < at; nextBreak = source.indexOf("\n", nextBreak + 1)) line++;
    const text = pieceAt(source, at);
    at = text.endsWith('"') && !/^[/#]/.test(text) ? endOfString(source, at, text, 0) : at + text.length;
    if (text.startsWith("#")) branches.directive(text);
    else if (/^(\s|\/[/*])/.test(text) || !branches.admit(text)) continue;
    else tokens.push({ text: /^[$@]*["']/.test(text) ? '"' : text, line });
  }
  return tokens;
}
function pieceAt(source, at) {
  piece.lastIndex = at;
  return piece.exec(source)?.[0] ?? source.charAt(at);
}
function endOfString(source, start, opening, depth) {
  const prefixLength = opening.indexOf('"');
  const isVerbatim = opening.includes("@");
  if (!isVerbatim && opening.length - prefixLength >= 3) {
    const end = source.indexOf(opening.slice(prefixLength), start + opening.length);
    return end < 0 ? source.length : end + opening.length - prefixLength;
  }
  let at = start + prefixLength + 1;
  while (at < source.length) {
    const character = source.charAt(at++);
    const isDoubled = source.charAt(at) === character;
    if (character === "\\" && !isVerbatim) at++;
    else if (character === "\n" && !isVerbatim) break;
    else if (character === '"' && !(isVerbatim && isDoubled)) break;
    else if (character === '"' || character === "{" && isDoubled) at++;
    else if (character === "{" && opening.includes("$")) at = endOfHole(source, at, depth + 1);
  }
  return at;
}
function endOfHole(source, at, depth) {
  let parentheses = 0;
  for (let braces = 1; braces > 0 && at < source.length && depth < deepestInterpolation; ) {
    const text = pieceAt(source, at);
    if (text === ":" && braces === 1 && parentheses === 0) return source.indexOf("}", at) + 1 || source.length;
    at = /^[$@]*"/.test(text) ? endOfString(source, at, text, depth) : at + text.length;
    braces += Number(text === "{") - Number(text === "}");
    parentheses += Number(text === "(") - Number(text === ")");
  }
  return at;
}
var Branches = class {
  open = [];
  depth = 0;
  directive(text) {
    const keyword = /^#\s*(\w*)/.exec(text)?.[1];
    const innermost = this.open.at(-1);
    if (keyword === "if") this.open.push({ depth: this.depth, dropping: innermost?.dropping ?? false });
    else if (keyword === "endif") this.open.pop();
    else if (innermost && (keyword === "else" || keyword === "elif")) {
      innermost.dropping ||= this.depth !== innermost.depth;
    }
  }
  admit(token) {
    if (this.open.at(-1)?.dropping) return false;
    this.depth += Number(token === "{" || token === "(") - Number(token === "}" || token === ")");
    return true;
  }
};
function qualified(container, name3) {
  return container ? `${container}.${name3}` : name3;
}
function withArity(name3, arity) {
  return arity > 0 ? `${name3}\`${arity}` : name3;
}
function wordsOf(text) {
  return text.match(/[\p{L}\p{N}_]+|[^\s\p{L}\p{N}_]/gu) ?? [];
}
var typeKeywords = /* @__PURE__ */ new Set(["class", "struct", "interface", "enum", "record", "delegate"]);
var modifiers = new Set(
  `public protected internal private static abstract virtual override sealed new readonly ref unsafe extern async partial
  required volatile const delegate`.split(/\s+/)
);
var headerEnds = /* @__PURE__ */ new Set(["{", "}", ";", "=", "=>", ","]);
var isName = (token) => /^[@\p{L}_]/u.test(token?.text ?? "");
var nameOf = ({ text }) => text.replace("@", "");
function outlineCSharp(source) {
  return new Outliner(tokenize(source)).run();
}
var Outliner = class {
  constructor(tokens) {
    this.tokens = tokens;
  }
  tokens;
  declarations = [];
  outerScopes = [];
  scope = { container: "" };
  at = 0;
  run() {
    while (this.at < this.tokens.length) {
      const header = this.header();
      const end = this.tokens[this.at++]?.text;
      const inner = this.declare(header);
      if (end === "}") this.scope = this.outerScopes.pop() ?? this.scope;
      else if (inner && end === "{") this.enter(inner);
      else if (inner && header[0]?.text === "namespace") this.scope = inner;
      else if (end === "{") this.skipUntil(["}"], true);
      else if (end === "=>") this.skipUntil([";"], true);
      else if (end === "=") this.skipInitializer();
    }
    return this.declarations;
  }
  enter(scope) {
    this.outerScopes.push(this.scope);
    this.scope = scope;
  }
  /** The parts up to a declaration's body, initializer or end, without its attributes. */
  header() {
    const parts = [];
    let inList = false;
    let inOperator = false;
    for (let token = this.tokens[this.at]; token; token = this.tokens[this.at]) {
      const { text } = token;
      if (headerEnds.has(text) && !(text === "," && inList) && !(inOperator && (text === "=" || text === ","))) break;
      this.at++;
      const isGroup = text === "(" || text === "[" || text === "<" && !inOperator;
      const part = isGroup ? { ...token, items: this.groupItems(text) } : token;
      if (text !== "[" || parts.length > 0) parts.push(part);
      inOperator = text === "operator" || inOperator && text !== "(";
      inList ||= text === ":";
    }
    return parts;
  }
  groupItems(opening) {
    const items = [[]];
    let depth = 0;
    let angles = 0;
    for (let token = this.tokens[this.at++]; token; token = this.tokens[this.at++]) {
      const { text } = token;
      if (depth === 0 && (opening === "<" ? text === ">" && angles === 0 : ")]}".includes(text))) break;
      depth += Number("([{".includes(text)) - Number(")]}".includes(text));
      angles = Math.max(0, angles + Number(text === "<") - Number(text === ">"));
      if (text === "," && depth === 0 && angles === 0) items.push([]);
      else items.at(-1)?.push(token);
    }
    return items.filter((item) => item.length > 0);
  }
  /** Stops at one of `ends` outside brackets, or at the brace that closes the scope. */
  skipUntil(ends, consume) {
    let depth = 0;
    for (let token = this.tokens[this.at]; token; token = this.tokens[++this.at]) {
      if (depth === 0 && ends.includes(token.text)) break;
      depth += Number("([{".includes(token.text)) - Number(")]}".includes(token.text));
      if (depth < 0) return;
    }
    if (consume) this.at++;
  }
  /** A comma starts another declarator only if a name and its end follow; else it parts type arguments. */
  skipInitializer() {
    for (this.skipUntil([";", ","], false); this.tokens[this.at]?.text === ","; this.skipUntil([";", ","], false)) {
      this.at++;
      if (this.scope.isEnum || ["=", ";"].includes(this.tokens[this.at + 1]?.text ?? "")) return;
    }
  }
  /** Records what the header declares, and gives the scope that its braces open. */
  declare(header) {
    const [first, second] = header;
    if (first?.text === "namespace") {
      return { container: qualified(this.scope.container, header.slice(1).map(nameOf).join("")) };
    }
    if (first?.text === "extension" && second?.items && this.scope.typeName !== "extension") return this.scope;
    const listAt = header.findIndex(({ text }, index) => text === ":" && !isAliasColon(header, index));
    const own = listAt < 0 ? header : header.slice(0, header[listAt - 2]?.text === "where" ? listAt - 2 : listAt);
    const keywordAt = own.findIndex(({ text }, index) => typeKeywords.has(text) && startsType(own, index));
    if (keywordAt >= 0) return this.declareType(own, keywordAt);
    if (this.scope.typeName !== void 0) this.declareMember(own);
    return void 0;
  }
  declareType(header, keywordAt) {
    const keyword = header[keywordAt]?.text;
    const afterKeywords = header.findIndex(({ text }, index) => index > keywordAt && !typeKeywords.has(text));
    const nameAt = keyword === "delegate" ? calleeAt(header) : afterKeywords;
    const token = header[nameAt];
    if (!token) return void 0;
    const generics = header[nameAt + 1]?.text === "<" ? header[nameAt + 1] : void 0;
    const name3 = withArity(nameOf(token), generics?.items?.length ?? 0);
    const partial = header.some(({ text }) => text === "partial");
    this.declarations.push({ container: this.scope.container, name: name3, isType: true, line: token.line, partial });
    const container = qualified(this.scope.container, name3);
    const primary = header[nameAt + (generics ? 2 : 1)];
    if (primary?.items && keyword !== "delegate") this.declarePrimary(container, primary, keyword === "record");
    return { container, typeName: nameOf(token), isEnum: keyword === "enum" };
  }
  /** A primary constructor; in a record its parameters are properties too. */
  declarePrimary(container, list, isRecord) {
    const parameters = list.items ?? [];
    const signature = { words: wordsIn([list]), parameterCount: parameters.length };
    this.declarations.push({ container, name: ".ctor", isType: false, line: list.line, ...signature });
    for (const parameter of isRecord ? parameters : []) {
      const typeAt = parameter[0]?.text === "[" ? parameter.findIndex(({ text }) => text === "]") : 0;
      const defaultAt = parameter.findIndex(({ text }, index) => index > typeAt && text === "=");
      const token = parameter.at(defaultAt < 0 ? -1 : defaultAt - 1);
      if (token) this.declarations.push({ container, name: nameOf(token), isType: false, line: token.line });
    }
  }
  declareMember(header) {
    const special = header.findIndex(({ text }) => text === "operator" || text === "this");
    const callee = special >= 0 ? special : calleeAt(header);
    const nameAt = callee >= 0 ? callee : header.findLastIndex(isName);
    const token = header[nameAt];
    if (!token || header[nameAt - 1]?.text === "~") return;
    const parameters = callee >= 0 ? header.findLast(({ text }) => text === "(" || text === "[")?.items : void 0;
    const isConstructor = callee >= 0 && nameOf(token) === this.scope.typeName;
    if (isConstructor && header.some(({ text }) => text === "static")) return;
    this.declarations.push({
      container: this.scope.container,
      name: isConstructor ? ".ctor" : token.text === "this" ? "Item" : nameOf(token),
      isType: false,
      line: token.line,
      words: wordsIn(header),
      parameterCount: parameters?.length
    });
  }
};
function startsType(header, keywordAt) {
  const next = header[keywordAt + 1];
  return isName(next) || header[keywordAt]?.text === "delegate" && next?.text === "(";
}
function isAliasColon(header, index) {
  return header[index - 1]?.text === ":" || header[index + 1]?.text === ":";
}
function calleeAt(header) {
  return header.findIndex((part, index) => {
    const list = header[index + (header[index + 1]?.text === "<" ? 2 : 1)];
    return list?.text === "(" && isName(part) && !modifiers.has(part.text) && part.text !== "event";
  });
}
function wordsIn(parts) {
  return parts.flatMap((part) => [part, ...part.items?.flat() ?? []]).map(nameOf);
}
var name = "(?:``([^`]+)``|([\\p{L}_][\\p{L}\\p{N}_']*))";
var modifiers2 = String.raw`(?:(?:public|internal|private|inline|rec|mutable|val|member)\s+)*`;
var typeStart = new RegExp(
  String.raw`^(type|and|exception|module)\s+${modifiers2}((?:\w+\.)*)${name}\s*(?:<([^>]*))?`,
  "u"
);
var memberStart = new RegExp(
  String.raw`^(?:static\s+)?(?:let|and|val|member|abstract|override|default)\s+${modifiers2}(?:\w+\.)?${name}`,
  "u"
);
var casesAndFields = new RegExp(
  String.raw`(?:^|=)\s*\|\s*${name}|[{;]\s*(?:mutable\s+)?${name}\s*:|^(?:mutable\s+)?${name}\s*:`,
  "gu"
);
var trivia = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|\(\*(?!\))[^]*?\*\)|\/\/.*/g;
function outlineFSharp(source) {
  const declarations = [];
  let scopes = [];
  const lines = source.replace(trivia, (text) => text.replace(/[^\n]/g, " ")).split("\n");
  lines.forEach((raw, index) => {
    const text = raw.replace(/\[<.*?>\]/g, "").trim();
    if (!text || text.startsWith("#")) return;
    const indent = raw.search(/\S/);
    const namespace = /^namespace\s+(?:rec\s+)?(\S+)/.exec(text)?.[1];
    if (namespace) scopes = [{ container: namespace === "global" ? "" : namespace, indent: -1, kind: "module" }];
    const inside = scopes.filter((scope) => scope.indent < indent || scope.indent === indent && text.startsWith("|"));
    const closed = scopes[inside.length];
    scopes = inside;
    const { container, kind } = scopes.at(-1) ?? { container: "", kind: "module" };
    if (namespace || kind === "body") return;
    const add = (declaration) => declarations.push({ ...declaration, line: index + 1 });
    const type = typeStart.exec(text);
    if (type && (type[1] !== "and" || closed?.kind === "type")) {
      const [, keyword, path = "", quoted, plain, generics] = type;
      const outer = path ? qualified(container, path.slice(0, -1)) : container;
      let typeName = withArity(quoted ?? plain ?? "", generics?.split(/\bwhen\b/)[0]?.split(",").length ?? 0);
      const hasNamesake = declarations.some(
        (it) => it.isType && it.container === outer && it.name.split("`")[0] === typeName
      );
      const attributes = lines.slice(Math.max(index - 3, 0), index + 1).join("");
      if (keyword === "module" && (hasNamesake || attributes.includes("ModuleSuffix"))) typeName += "Module";
      add({ container: outer, name: typeName, isType: true });
      const inner = qualified(outer, typeName);
      const isWholeFile = keyword === "module" && !text.includes("=");
      scopes.push({
        container: inner,
        indent: isWholeFile ? -1 : indent,
        kind: keyword === "module" ? "module" : "type"
      });
      for (const part of casesAndFieldsIn(text)) add({ container: inner, name: part, isType: false });
      return;
    }
    const member = /^new\s*\(/.test(text) ? ".ctor" : nameIn(memberStart.exec(text));
    const names = member ? [member] : kind === "type" ? casesAndFieldsIn(text) : [];
    for (const part of names) add({ container, name: part, isType: false, words: wordsOf(text) });
    if (member) scopes.push({ container, indent, kind: "body" });
  });
  return declarations;
}
function casesAndFieldsIn(text) {
  const inline = /=\s*[\p{Lu}|].*\|/u.test(text) ? text.slice(text.indexOf("=") + 1).split("|") : [];
  const parts = [text, ...inline.map((part) => `|${part}`)];
  return parts.flatMap((part) => [...part.matchAll(casesAndFields)].flatMap((match) => nameIn(match) ?? []));
}
function nameIn(match) {
  return match?.slice(1).find(Boolean);
}
function typeIn(file, type) {
  const isIt = typeNameTest(file, type);
  const named = file.declarations.filter(({ container, name: name3 }) => isIt(qualified(container, name3)));
  return named.find(({ isType }) => isType) ?? (/\.fs$/i.test(file.path) ? named[0] : void 0);
}
function memberIn(file, type, member) {
  const isInType = typeNameTest(file, type);
  const names = sourceNames(file, member);
  const candidates = file.declarations.filter((it) => !it.isType && names.includes(it.name) && isInType(it.container));
  if (candidates.length === 0) return void 0;
  const wanted = wordsOf((0, import_chunk_FXDQ2QWT.memberSignature)(type, member).replace(/ (\{|where ).*/, "")).filter(isTelling);
  const body = member.location?.path === file.path && member.kind !== "constructor" ? member.location.line : 0;
  const beforeBody = candidates.findLast(({ line }) => line <= body);
  return candidates.map((it) => ({ line: it.line, score: likeness(it, member, wanted) + Number(it === beforeBody) })).reduce((best, next) => next.score > best.score ? next : best);
}
function typeNameTest({ path }, type) {
  const full = type.name.replaceAll("+", ".");
  if (/\.vb$/i.test(path)) return (name3) => `.${full}`.toLowerCase().endsWith(`.${name3}`.toLowerCase());
  if (!/\.fs$/i.test(path)) return (name3) => name3 === full;
  return (name3) => name3 === full || `${name3}Exception` === full;
}
function sourceNames({ path }, { name: name3, operator, extension, attributes }) {
  if (operator || extension?.kind === "operator") return ["operator"];
  if (extension?.kind === "property") return [name3.slice(name3.indexOf("_") + 1)];
  const fsharpName = attributes?.find(({ type }) => type.endsWith(".CompilationSourceNameAttribute"))?.arguments?.[0];
  const unionCase = /\.fs$/i.test(path) && new RegExp("^(?:New|Is)(\\p{Lu}.*)", "u").exec(name3)?.[1];
  return [fsharpName?.slice(1, -1) ?? name3, ...unionCase ? [unionCase] : []];
}
function isTelling(word) {
  return !"),]>".includes(word);
}
function likeness({ words = [], parameterCount }, member, wanted) {
  const written = words.filter(isTelling);
  let previous = Array(written.length + 1).fill(0);
  for (const word of wanted) {
    const row = [0];
    written.forEach((other, index) => {
      row.push(word === other ? (previous[index] ?? 0) + 1 : Math.max(row[index] ?? 0, previous[index + 1] ?? 0));
    });
    previous = row;
  }
  const share = 2 * (previous.at(-1) ?? 0) / (wanted.length + written.length);
  const count = member.parameters?.length ?? 0;
  const mayLackReceiver = member.extension !== void 0 || member.parameters?.[0]?.this === true;
  const fits = parameterCount === void 0 || parameterCount === count || mayLackReceiver && parameterCount === count - 1;
  return fits ? share : share - 1;
}
var modifiers3 = String.raw`((?:(?:Public|Protected|Friend|Private|Shared|Shadows|Overloads|Overrides|Overridable|NotOverridable|MustOverride|MustInherit|NotInheritable|Partial|ReadOnly|WriteOnly|Default|Const|Dim|WithEvents|Custom|Async|Iterator|Widening|Narrowing|Declare|Auto|Ansi|Unicode)\s+)*)`;
var name2 = String.raw`\[?([\p{L}\p{N}_]+)\]?`;
var typeStart2 = new RegExp(
  String.raw`^${modifiers3}(Class|Structure|Interface|Enum|Module|Delegate\s+\w+)\s+${name2}\s*(?:\(\s*Of\s([^)]*))?`,
  "iu"
);
var memberStart2 = new RegExp(
  String.raw`^${modifiers3}(?:(Sub|Function|Property|Event)\s+|(Operator)\b)?(?:${name2})?`,
  "iu"
);
function outlineVisualBasic(source) {
  const declarations = [];
  const scopes = [];
  source.split("\n").forEach((raw, index) => {
    const text = raw.replace(/"[^"]*"/g, '""').replace(/'.*/, "").replace(/^\s*(<[^>]*>\s*)*/, "");
    const { container = "", isEnum = false } = scopes.at(-1) ?? {};
    const line = index + 1;
    const namespace = /^Namespace\s+(?:Global\.)?(\S+)/i.exec(text)?.[1];
    const type = typeStart2.exec(text);
    if (/^End\s+(Namespace|Class|Structure|Interface|Enum|Module)\b/i.test(text)) {
      scopes.pop();
    } else if (namespace) {
      scopes.push({ container: qualified(container, namespace) });
    } else if (type) {
      const [, , keyword = "", simple = "", generics] = type;
      const typeName = withArity(simple, generics?.replace(/\{[^}]*\}/g, "").split(",").length ?? 0);
      declarations.push({ container, name: typeName, isType: true, line, partial: true });
      if (!/^Delegate/i.test(keyword)) {
        scopes.push({ container: qualified(container, typeName), isEnum: /^Enum/i.test(keyword) });
      }
    } else {
      const member = memberName(text, isEnum);
      if (member) declarations.push({ container, name: member, isType: false, line, words: wordsOf(text) });
    }
  });
  return declarations;
}
function memberName(text, inEnum) {
  const [, leading = "", keyword, operator, simple] = memberStart2.exec(text) ?? [];
  if (operator) return "operator";
  if (keyword) return simple?.toLowerCase() === "new" ? ".ctor" : simple;
  return inEnum || /Public|Protected|Friend/i.test(leading) ? simple : void 0;
}
var outliners = {
  ".cs": outlineCSharp,
  ".vb": outlineVisualBasic,
  ".fs": outlineFSharp
};
var outlinerOf = (path) => outliners[import_node_path.posix.extname(path).toLowerCase()];
var SourceSearch = class {
  constructor(tree, project) {
    this.project = project;
    this.files = new Set(tree.files);
    this.textOf = (0, import_chunk_ZK5EV5ZG.memoize)((path) => tree.read(path));
    const folder = project.path.slice(0, project.path.lastIndexOf("/") + 1);
    const own = tree.files.filter((path) => path.startsWith(folder) && outlinerOf(path));
    const others = project.inputs.filter(
      (path) => !path.startsWith(folder) && outlinerOf(path) && this.files.has(path)
    );
    this.groups = [own, others];
  }
  project;
  files;
  /** The sources in the project's folder, and those elsewhere that it may use. */
  groups;
  textOf;
  outlineOf = (0, import_chunk_ZK5EV5ZG.memoize)(async (path) => {
    return { path, declarations: outlinerOf(path)?.(await this.textOf(path) ?? "") ?? [] };
  });
  partsOf = (0, import_chunk_ZK5EV5ZG.memoize)((type) => this.findParts(type));
  /** The project file stands for what has no declaration. */
  projectLocation() {
    return this.files.has(this.project.path) ? { path: this.project.path, line: 1 } : void 0;
  }
  /** A member that the compiler or a generator wrote is placed at its type. */
  async find(type, member) {
    const recorded = this.inTree(member?.location);
    const parts = await this.partsOf(type);
    if (member) {
      const likely = recorded ? [await this.outlineOf(recorded.path)] : [];
      const best = (0, import_chunk_ZK5EV5ZG.unique)([...likely, ...parts]).flatMap((file) => {
        const match = memberIn(file, type, { ...member, location: recorded });
        return match ? { path: file.path, ...match } : [];
      }).sort((left, right) => right.score - left.score)[0];
      if (best) return { path: best.path, line: best.line };
    }
    const [first] = parts;
    const declaration = first && typeIn(first, type);
    if (!recorded && declaration) return { path: first.path, line: declaration.line };
    return recorded ?? this.inTree(type.location);
  }
  /** A build may map its paths to start at another folder than the repository's root. */
  inTree(location) {
    if (!location || this.files.has(location.path)) return location;
    const path = this.groups.flat().find((file) => file.endsWith(`/${location.path}`));
    return path === void 0 ? void 0 : { path, line: location.line };
  }
  /** The files that declare the type, the likeliest first. */
  async findParts(type) {
    const name3 = (0, import_chunk_FXDQ2QWT.simpleName)(type).replace(/(?<=\w)(Module|Exception)$/, "");
    const recorded = this.inTree(type.location)?.path;
    const parts = [];
    for (const group of this.groups) {
      const namesakes = group.filter((path) => import_node_path.posix.basename(path).startsWith(name3));
      namesakes.sort((left, right) => left.length - right.length);
      for (const path of (0, import_chunk_ZK5EV5ZG.unique)([...namesakes, ...recorded ? [recorded] : [], ...group])) {
        if (!(await this.textOf(path))?.includes(name3)) continue;
        const file = await this.outlineOf(path);
        const declaration = typeIn(file, type);
        if (declaration && !parts.includes(file)) parts.push(file);
        if (declaration && !declaration.partial) return parts;
      }
    }
    return parts;
  }
};
async function locate(comparison, trees, project) {
  const sideOf = (0, import_chunk_ZK5EV5ZG.memoize)((side) => ({
    symbols: symbolsByLine(comparison[side].api),
    search: new SourceSearch(trees[side], project)
  }));
  const locationOf = async ({ kind, id, oldLines, newLines }) => {
    const side = kind === "removed" || newLines.length === 0 && kind !== "added" ? "old" : "new";
    const { symbols, search } = sideOf(side);
    const shown = (side === "old" ? oldLines : newLines).flatMap((line) => symbols.get(line) ?? []);
    const symbol = shown.find((it) => idOf(it) === id) ?? shown.find((it) => it.member && !id.startsWith("T:")) ?? shown[0];
    return (symbol && await search.find(symbol.type, symbol.member)) ?? search.projectLocation();
  };
  for (const finding of comparison.findings) finding.location = await locationOf(finding);
}
function symbolsByLine({ types }) {
  const symbols = /* @__PURE__ */ new Map();
  for (const type of types) {
    for (const member of [...type.members, ...type.explicitMembers ?? []]) {
      symbols.set((0, import_chunk_FXDQ2QWT.memberLine)(type, member), { type, member });
    }
    symbols.set((0, import_chunk_FXDQ2QWT.typeLine)(type), { type });
  }
  return symbols;
}
function idOf({ type, member }) {
  return member ? (0, import_chunk_ZNGJ6ESA.memberId)(type, member) : (0, import_chunk_ZNGJ6ESA.typeId)(type.name);
}
