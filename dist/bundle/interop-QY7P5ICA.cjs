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
  acknowledgeByExternalTools: () => acknowledgeByExternalTools
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KFLO7MWJ = require("./chunk-KFLO7MWJ.cjs");
var import_chunk_H4NF6SWC = require("./chunk-H4NF6SWC.cjs");
var import_chunk_FXDQ2QWT = require("./chunk-FXDQ2QWT.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_OM7KXVXL = require("./chunk-OM7KXVXL.cjs");
var import_chunk_DHDYYYSW = require("./chunk-DHDYYYSW.cjs");
var import_chunk_MQUYVZR5 = require("./chunk-MQUYVZR5.cjs");
var import_chunk_LGLP2AOP = require("./chunk-LGLP2AOP.cjs");
var import_chunk_GSKXSOKP = require("./chunk-GSKXSOKP.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_VDLOVS54 = require("./chunk-VDLOVS54.cjs");
var import_chunk_6AYCRBOB = require("./chunk-6AYCRBOB.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_6E2IDDYM = require("./chunk-6E2IDDYM.cjs");
var import_chunk_FZBEOWIR = require("./chunk-FZBEOWIR.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
function isInProject(path, project) {
  return (0, import_chunk_44RMVWSJ.isWithin)(path, import_node_path.posix.dirname(project.path));
}
function holdsFor(path, project) {
  return !project || isInProject(path, project) || (0, import_chunk_44RMVWSJ.isWithin)(project.path, import_node_path.posix.dirname(path));
}
function frameworkOf(target) {
  return import_node_path.posix.basename(target);
}
function frameworkIn(path) {
  const spelledOut = path.toLowerCase().replaceAll("\\", "/").replace(/\.dotnet(\d+)_(\d)\./, ".net$1.$2.").replace(/\.core(\d)_(\d)\./, ".netcoreapp$1.$2.").replace(/\.net(4[\d_]+)\./, (_name, version) => `.net${version.replaceAll("_", "")}.`);
  const names = spelledOut.match(/(?<=^|[/.])net[a-z]*\d+(\.\d+)*(-[a-z]+(\d+(\.\d+)*)?)?(?=$|[/.])/g);
  return names?.findLast(import_chunk_7QIVDS4Q.parseFramework);
}
function nearestFrameworkIn(files, target) {
  return (0, import_chunk_7QIVDS4Q.nearestFramework)(
    frameworkOf(target),
    files.flatMap(({ path }) => frameworkIn(path) ?? [])
  );
}
function filesForTarget(files, target) {
  const nearest = nearestFrameworkIn(files, target);
  return files.filter(({ path }) => !nearest || (frameworkIn(path) ?? nearest) === nearest);
}
var modifiers = /^((public|protected|static|abstract|sealed|virtual|override|new|const|readonly|class|struct|interface|enum) )*/;
function breakingChangesCover(path, text, comparison, project) {
  const isClassic = (0, import_chunk_7QIVDS4Q.canUse)(frameworkOf(comparison.new.target), "net") && comparison.new.target !== "any";
  const isForOtherTarget = (isClassic ? /\.netcore\.json$/i : /\.(netframework|net4\d*)\.json$/i).test(path);
  if (project && (isForOtherTarget || !holdsFor(path, project))) return () => false;
  const listed = new Set(
    (0, import_chunk_OM7KXVXL.parseApiCheckFile)(import_chunk_OM7KXVXL.breakingChangesFile, text, path).map(
      ({ Kind, TypeId, MemberId }) => keyOf(Kind, TypeId.replace(modifiers, "").replace(/ (:|where) .*/, ""), MemberId ? signatureIn(MemberId) : "")
    )
  );
  const areListed = (kind, { type }, signatures) => {
    const name = (0, import_chunk_LGLP2AOP.spellDefinition)(type.name, type.typeParameters?.length ?? 0);
    return signatures.length > 0 && signatures.every((signature) => listed.has(keyOf(kind, name, signature)));
  };
  return ({ old, new: next, withinPackage }) => {
    if (withinPackage) return false;
    if (old && !old.member) return areListed("Removal", old, [""]);
    const [gone, come] = [entriesOnlyIn(old, next), entriesOnlyIn(next, old)];
    if (old && gone.length > 0)
      return areListed(
        "Removal",
        old,
        gone.map((entry) => signatureOf(entry, old))
      );
    return next !== void 0 && areListed(
      "Addition",
      next,
      come.map((entry) => signatureOf(entry, next))
    );
  };
}
function keyOf(kind, type, signature) {
  return `${kind.toLowerCase()} ${type} ${signature}`;
}
function entriesOnlyIn(one, other) {
  const entriesOf = (symbol) => symbol?.member ? (0, import_chunk_KFLO7MWJ.describeMember)(symbol.member) : [];
  const shared = new Set(entriesOf(other).map((entry) => JSON.stringify(entry)));
  return entriesOf(one).filter((entry) => !shared.has(JSON.stringify(entry)));
}
function signatureIn(memberId2) {
  return memberId2.replace(modifiers, "").replace(/ = (".*?"|'.'|default\(.*?\)|[^,)]*)(?=[,)]|$)/gs, "").replace(/ where .*/, "").replace(/\b(this|params) /g, "");
}
function signatureOf({ Kind, Name, ReturnType, Parameters }, { type }) {
  if (Kind === "Field") return type.kind === "enum" ? Name : `${ReturnType} ${Name}`;
  const parameters = Parameters.map(
    (parameter) => [parameter.Direction?.toLowerCase(), parameter.Type, parameter.Name].filter(Boolean).join(" ")
  );
  return `${Kind === "Constructor" ? "" : `${ReturnType} `}${Name}(${parameters.join(", ")})`;
}
var synonyms = new Map(
  Object.entries({
    CP0001: "TypesMustExist",
    CP0002: "MembersMustExist",
    CP0003: "IdentityMustMatch",
    CP0005: "CannotAddAbstractMembers CannotMakeMemberAbstract",
    CP0009: "CannotSealType",
    CP0010: "EnumTypesMustMatch",
    CP0011: "EnumValuesMustMatch",
    CP0012: "CannotMakeMemberNonVirtual",
    CP0014: "CannotRemoveAttribute CannotChangeAttribute CannotAddAttribute",
    CP0017: "ParameterNamesCannotChange DelegateParamNameMustMatch",
    CP0020: "CannotMakeMoreVisible",
    PKV001: "PKV0001",
    PKV002: "PKV0002"
  }).flatMap(([id, names]) => names.split(" ").map((name) => [name.toLowerCase(), id.toLowerCase()]))
);
function isDiagnostic(diagnostic, id) {
  return (synonyms.get(diagnostic ?? "") ?? diagnostic) === id.toLowerCase();
}
var isMissingMember = (diagnostic) => isDiagnostic(diagnostic, "CP0002");
function withoutArguments(name) {
  return name.replace(/[<{].*[>}]|`\d+/g, "").replaceAll("+", ".");
}
function isSuppressed(subject, entriesFor) {
  const diagnosticsOn = (symbol) => entriesFor(symbol).filter((entry) => fitsRule(entry, subject) && fitsDetail(entry, subject)).map(({ diagnostic }) => diagnostic ?? "");
  const methods = [...methodsOf(subject.old ?? subject.new, subject.detail), ...constructorsLost(subject)];
  if (methods.length > 0 && methods.every((method) => diagnosticsOn(method).length > 0)) return true;
  return [...symbolsOf(subject), ...methods].flatMap(diagnosticsOn).some((diagnostic) => !isMissingMember(diagnostic));
}
function fitsRule({ diagnostic, symbol }, subject) {
  if (symbol === void 0 && subject.rule.strictOnly && !subject.withinPackage) return false;
  if (subject.old?.member && isDiagnostic(diagnostic, "CP0001")) return false;
  if ((diagnostic === void 0 || isMissingMember(diagnostic)) && isReplaced(subject)) return true;
  return subject.rule.apiCompat?.some((id) => diagnostic === void 0 || isDiagnostic(diagnostic, id)) ?? false;
}
function isReplaced({ old, new: next }) {
  const signature = (symbol) => symbol?.member && `${symbol.member.key} ${(0, import_chunk_ZNGJ6ESA.eraseType)(symbol.member.type)}`;
  return Boolean(old?.member && next?.member) && signature(old) !== signature(next);
}
function fitsDetail({ position, names }, { rule, detail, old }) {
  if (position !== void 0 && detail !== void 0) {
    const candidates = rule.listingPart === "typeParameters" ? ownTypeParameters(old) : old?.member?.parameters;
    if (candidates?.[position]?.name !== detail) return false;
  }
  if (!names) return true;
  const { attributeName } = rule;
  return names.some(
    (name) => attributeName ? name.includes(`.${attributeName}`) : withoutArguments(detail ?? name).includes(name)
  );
}
function ownTypeParameters(symbol) {
  if (symbol?.member) return symbol.member.typeParameters;
  return symbol?.type.typeParameters?.slice(-Number(/`(\d+)$/.exec(symbol.type.name)?.[1] ?? 0));
}
function methodsOf(symbol, detail) {
  if (!symbol?.member) return [];
  const { type, member } = symbol;
  const accessors2 = ["get", "set"].filter(
    (accessor) => detail === "get" || detail === "set" ? accessor === detail : member[`${accessor}ter`]
  );
  const parts = member.kind === "event" ? ["add", "remove"] : member.kind === "property" ? accessors2 : void 0;
  return (parts?.map((part) => (0, import_chunk_ZNGJ6ESA.accessorId)(type, member, part)) ?? [(0, import_chunk_ZNGJ6ESA.memberId)(type, member)]).map((id) => id.slice(2));
}
function constructorsLost({ rule, old }) {
  if (!old || !rule.reportedOnConstructors) return [];
  const constructors = old.type.members.filter(
    ({ kind, visibility }) => kind === "constructor" && visibility === "public"
  );
  return constructors.map((member) => (0, import_chunk_ZNGJ6ESA.memberId)(old.type, member).slice(2));
}
function symbolsOf({ finding: { id }, old, detail }) {
  if (/^\w:/.test(id)) return [id.slice(2), ...old?.type.kind === "delegate" ? [(0, import_chunk_ZNGJ6ESA.typeId)(old.type.name).slice(2)] : []];
  const framework = (0, import_chunk_7QIVDS4Q.parseFramework)(id);
  return framework ? [id, (0, import_chunk_7QIVDS4Q.monikerOf)(framework)].map((name) => detail ? `${name}-${detail}` : name) : [id];
}
function parseBaselineFile(text) {
  return text.split("\n").flatMap((line) => {
    const [, rule, message] = /^\s*(\w+)\s*(?::(.*))?$/.exec(line.replace(/#.*/, "")) ?? [];
    if (!rule) return [];
    const diagnostic = rule.toLowerCase();
    if (message === void 0) return [{ diagnostic, symbol: void 0 }];
    const [first = "", second = ""] = [...message.matchAll(/'([^']*)'/g)].map(([, quoted]) => quoted);
    if (/Attribute$/.test(rule)) return [{ diagnostic, symbol: idOf(second), names: [withoutArguments(first)] }];
    if (/BaseTypeOrInterface$/.test(rule))
      return [{ diagnostic, symbol: idOf(first), names: [withoutArguments(second)] }];
    return [first, second].filter(Boolean).map((name) => ({ diagnostic, symbol: idOf(name) }));
  });
}
function idOf(quoted) {
  const [, head = "", list = ""] = /^([^(]*)(?:\((.*)\))?/.exec(quoted.replaceAll(", ", ",")) ?? [];
  const name = head.slice(head.lastIndexOf(" ") + 1);
  const marks = /* @__PURE__ */ new Map();
  let typeArity = 0;
  const plain = name.replace(/<([^<>]*)>/g, (group, names, offset) => {
    const ofMethod = quoted.includes("(") && offset + group.length === name.length;
    const parameters2 = names.split(",");
    parameters2.forEach((parameter, index) => marks.set(parameter, ofMethod ? `\`\`${index}` : `\`${typeArity++}`));
    return `${ofMethod ? "``" : "`"}${parameters2.length}`;
  });
  const parameters = list.replace(/\b(ref|out|in|params) /g, "").replace(/[\w.]+/g, (word) => marks.get(word) ?? word).replaceAll("<", "{").replaceAll(">", "}").replace(/\[(,+)\]/g, (_brackets, commas) => `[0:${commas.replaceAll(",", ",0:")}]`);
  const member = quoted.includes("(") ? plain.replace(/\.\.ctor$/, ".#ctor").replace(/(\w+)\.(get|set|add|remove)$/, "$2_$1") : plain;
  return parameters ? `${member}(${parameters})` : member;
}
function asBaselineFileSpells(id) {
  return id.replace(/[@&]|~.*/g, "");
}
function parseSuppressionFile(text, path) {
  const root = (0, import_chunk_6E2IDDYM.parseXml)(text, path);
  if (!/^(Suppressions|ArrayOfSuppression)$/i.test(root.name)) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${path} is not an ApiCompat suppression file: its root element is <${root.name}>. Specify a file whose root element is <Suppressions>.`
    );
  }
  const suppressions = (0, import_chunk_6E2IDDYM.childrenNamed)(root, "Suppression").map((element) => {
    const [diagnostic, left, right] = ["DiagnosticId", "Left", "Right"].map(
      (name) => (0, import_chunk_6E2IDDYM.childText)(element, name)?.toLowerCase().replaceAll("\\", "/")
    );
    const isBaseline = /^(true|1)$/i.test((0, import_chunk_6E2IDDYM.childText)(element, "IsBaselineSuppression") ?? "");
    return { diagnostic, left, right, isBaseline, ...parseTarget((0, import_chunk_6E2IDDYM.childText)(element, "Target"), diagnostic) };
  });
  return suppressions.filter(({ diagnostic, symbol, left, right }) => (diagnostic && symbol) ?? (left && right));
}
function parseTarget(target, diagnostic) {
  if (!target || !/^\w:/.test(target)) {
    return { symbol: diagnostic?.startsWith("cp") ? target?.replace(/,.*/, "") : target };
  }
  const id = target.slice(2);
  const [, annotated, attribute] = /^(.*?)(?:\$\d+|<\d+>|->.*)?:\[T:(.*)\]$/.exec(id) ?? [];
  if (attribute) return { symbol: annotated, names: [withoutArguments(attribute)] };
  const [, owner, parameter, typeParameter] = /^(.*?)(?:\$(\d+)|`{1,2}(\d+):.*)$/.exec(id) ?? [];
  return owner ? { symbol: owner, position: Number(parameter ?? typeParameter) } : { symbol: id };
}
function namesAssembly({ left, right }, { old, new: next }) {
  return isFileOf(left, old) || isFileOf(right, next);
}
function fitsSides(entry, comparison, withinPackage) {
  const { old, new: next } = comparison;
  const { diagnostic, left, right, isBaseline } = entry;
  if (diagnostic?.startsWith("pkv")) return true;
  const ofPackages = old.target.includes("/");
  const isForAssets = ofPackages || left !== right && [left, right].every((path) => (0, import_chunk_GSKXSOKP.placeOf)(path ?? ""));
  const isForOtherCheck = withinPackage ? isBaseline : isForAssets && !isBaseline;
  if (isForOtherCheck && diagnostic !== "cp0004") return false;
  const ignoresLeft = isBaseline && !ofPackages;
  return (ignoresLeft || fitsSide(left, old, isBaseline)) && fitsSide(right, next, isBaseline);
}
function fitsSide(path, side, isBaseline) {
  if (!path || side.target === "any") return true;
  const place = (0, import_chunk_GSKXSOKP.placeOf)(path);
  if (place && !isFileOf(path, side) && !isMissing(side)) return false;
  const needsSameFolder = side.target.includes("/") && !(isBaseline && side.target.startsWith("runtimes/"));
  if (place && needsSameFolder) return place.folder === side.target;
  const framework = place?.framework ?? frameworkIn(path);
  return !framework || isSameFramework(framework, frameworkOf(side.target));
}
function isMissing({ api }) {
  return api.types.length === 0 && api.forwarders.length === 0;
}
function isSameFramework(inPath, target) {
  return (0, import_chunk_VDLOVS54.targetName)(inPath) === (0, import_chunk_VDLOVS54.targetName)(target) || inPath.replace(/(?<=-[a-z]+)[\d.]+$/, "") === target;
}
function isFileOf(path, { project }) {
  return import_node_path2.posix.parse(path ?? "").name === project.toLowerCase();
}
function suppressionFileCovers(path, text, comparison, project) {
  const isOwn = holdsFor(path, project);
  const isRelevant = isOwn || text.toLowerCase().includes(`${comparison.new.project.toLowerCase()}.dll`);
  if (project && !(isRelevant && /<(ArrayOf)?Suppression/.test(text))) return () => false;
  const entries = parseSuppressionFile(text, path).filter((entry) => isOwn || namesAssembly(entry, comparison));
  const lookUp = (0, import_chunk_ZK5EV5ZG.memoize)(
    (withinPackage) => indexed(
      entries.filter((entry) => fitsSides(entry, comparison, withinPackage)),
      (id) => id.toLowerCase()
    )
  );
  return (subject) => isSuppressed(subject, lookUp(subject.withinPackage));
}
function baselineFileCovers(path, text, comparison, project) {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const [framework, target] = [frameworkIn(name), frameworkOf(comparison.new.target)];
  const isForTarget = !framework || target === "any" || (0, import_chunk_7QIVDS4Q.canUse)(target, framework) && (0, import_chunk_7QIVDS4Q.canUse)(framework, target);
  if (!isForTarget || !holdsFor(path, project)) return () => false;
  const lookUp = indexed(parseBaselineFile(text), asBaselineFileSpells);
  const onlyWithinPackage = /^MatchingRef/i.test(name);
  return (subject) => (subject.withinPackage || !onlyWithinPackage) && isSuppressed(subject, lookUp);
}
function indexed(entries, spell) {
  const bySymbol = (0, import_chunk_ZK5EV5ZG.groupBy)(entries, ({ symbol }) => symbol === void 0 ? void 0 : spell(symbol));
  return (symbol) => [...bySymbol.get(spell(symbol)) ?? [], ...bySymbol.get(void 0) ?? []];
}
var emptyParts = {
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
  attributes: ""
};
var closers = { "(": ")", "[": "]", "<": ">", "{": "}" };
var deepest = 100;
var token = new RegExp(
  [
    /\/\/.*/,
    // a comment
    /@"(?:[^"]|"")*"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'/,
    /\boperator\s*(?:checked\s*)?(?:[^\w\s(@]+|true\b|false\b)/,
    // its sign is no bracket
    /<\w+>\$|->/,
    // as in `<Clone>$`
    /(?<![\w.])-?\d[\w.]*(?:(?<=e)[+-]\d+\w*)?/,
    /[\p{L}\p{N}_]+/u,
    /[^\s@]/
  ].map(({ source: source2 }) => source2).join("|"),
  "giu"
);
function tokenize(text) {
  const whole = { open: "", tokens: [] };
  const open = [whole];
  for (const [word] of text.matchAll(token)) {
    const current = open.at(-1) ?? whole;
    if (word.startsWith("//")) continue;
    if (word === closers[current.open]) open.pop();
    else if (Object.hasOwn(closers, word) && open.length < deepest) {
      const group = { open: word, tokens: [] };
      current.tokens.push(group);
      open.push(group);
    } else current.tokens.push(/^operator\W/.test(word) ? word.replace(/\s/g, "") : word);
  }
  return whole.tokens;
}
function isGroup(candidate, open) {
  return typeof candidate === "object" && candidate.open === open;
}
function splitAt(tokens, separator) {
  const parts = [[]];
  for (const next of tokens) {
    if (next === separator) parts.push([]);
    else parts.at(-1)?.push(next);
  }
  return parts;
}
function cutAt(tokens, separator) {
  const index = tokens.indexOf(separator);
  return index < 0 ? [[...tokens], []] : [tokens.slice(0, index), tokens.slice(index + 1)];
}
function textOf(tokens) {
  return tokens.map((next) => typeof next === "string" ? next : `${next.open}${textOf(next.tokens)}${closers[next.open]}`).join(" ");
}
var typeKeywords = /* @__PURE__ */ new Set(["class", "struct", "interface", "enum", "record"]);
var modifiers2 = new Set(
  `public protected internal private static abstract virtual override sealed new readonly const volatile required
  extern unsafe async partial event delegate ref implicit explicit`.split(/\s+/)
);
var passingWords = /* @__PURE__ */ new Set(["this", "params", "scoped", "ref", "out", "in", "readonly"]);
var synonyms2 = /* @__PURE__ */ new Map([
  ["nint", "IntPtr"],
  ["nuint", "UIntPtr"],
  ["dynamic", "object"]
]);
function takePrefix(tokens, words) {
  const taken = { attributes: [], words: [] };
  for (let [first] = tokens; first !== void 0; [first] = tokens) {
    if (isGroup(first, "[")) taken.attributes.push(first);
    else if (typeof first === "string" && words.has(first)) taken.words.push(first);
    else break;
    tokens.shift();
  }
  return taken;
}
function nameOf(tokens) {
  return tokens.map((next) => typeof next === "string" ? next : `\`${splitAt(next.tokens, ",").length}`).join("");
}
function typeText(tokens) {
  const words = tokens.flatMap((next, index) => {
    if (typeof next !== "string") return [isGroup(next, "[") ? "[]" : `<${argumentsOf(next).map(typeText).join(",")}>`];
    return tokens[index + 1] === "." || /^(\.|!|~|ValueTuple)$/.test(next) ? [] : [synonyms2.get(next) ?? next];
  });
  return words.join("");
}
function argumentsOf({ open, tokens }) {
  return splitAt(tokens, ",").map((part) => open === "(" && hasName(part) ? part.slice(0, -1) : part);
}
function hasName(element) {
  const last = element.at(-1);
  return element.length > 1 && typeof last === "string" && /^[\p{L}_]/u.test(last) && element.at(-2) !== ".";
}
function withoutNullability(type) {
  return type.replaceAll("?", "");
}
function parseTypeHeader(header, scope) {
  const tokens = [...header];
  const prefix = takePrefix(tokens, /* @__PURE__ */ new Set([...modifiers2, ...typeKeywords]));
  const [head, constraints] = cutAt(tokens, "where");
  const [name, bases] = cutAt(head, ":");
  const parts = {
    ...emptyParts,
    ...modifierParts(prefix.words),
    attributes: textOf(prefix.attributes),
    bases: textOf(bases),
    typeParameters: textOf([...name.filter((next) => isGroup(next, "<")), ...constraints])
  };
  const own = nameOf(name.filter((next) => !isGroup(next, "(")));
  return { key: scope ? `${scope}.${own}` : own, parts, isEnum: prefix.words.includes("enum") };
}
function parseMember(header, body, owner) {
  const tokens = [...header];
  const prefix = takePrefix(tokens, modifiers2);
  const [signature, constraints] = cutAt(tokens, "where");
  const [head, value] = cutAt(signature, "=");
  const last = head.at(-1);
  const list = isGroup(last, "(") || isGroup(last, "[") && head.at(-2) === "this" ? last : void 0;
  if (list) head.pop();
  const parameters = list?.tokens.length ? splitAt(list.tokens, ",").map(parseParameter) : [];
  const { name, type, typeParameters } = splitName(head, prefix.words);
  const types = parameters.map((parameter) => parameter.type + (parameter.byReference ? "&" : ""));
  const key = prefix.words.includes("delegate") ? `${owner}.${name}` : `${owner}:${name}(${withoutNullability(types.join())})`;
  const each = (part) => parameters.map((parameter) => parameter[part]).join("\n");
  const accessorAttributes = body.filter((next) => isGroup(next, "["));
  return {
    key: key.replace(/^\./, ""),
    parts: {
      ...emptyParts,
      type: withoutNullability(type),
      nullability: [type, ...types].join(),
      parameterTypes: withoutNullability(types.join()),
      spelling: textOf([...prefix.attributes, ...head, ...parameters.flatMap(({ written }) => written)]).replace(
        / [?!]/g,
        ""
      ),
      parameterNames: each("name"),
      passing: each("passing"),
      defaults: each("value"),
      value: literalOf(value),
      ...modifierParts(prefix.words),
      accessors: textOf(body.filter((next) => typeof next === "string")),
      typeParameters: textOf([...typeParameters, ...constraints]),
      attributes: textOf([
        ...prefix.attributes,
        ...parameters.flatMap(({ attributes }) => attributes),
        ...accessorAttributes
      ])
    }
  };
}
function modifierParts(words) {
  const isVisibility = (word) => /^(public|protected|internal|private)$/.test(word);
  return {
    visibility: words.filter(isVisibility).join(" "),
    modifiers: words.filter((word) => !isVisibility(word)).join(" ")
  };
}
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
function parseParameter(source2) {
  const [tokens, value] = cutAt(source2, "=");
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
    value: literalOf(value)
  };
}
function literalOf(tokens) {
  return tokens[0] === "default" ? "null" : textOf(tokens).replace(/^(-?[\d.]+)[a-z]{1,2}$/i, "$1");
}
function parseApproved(text) {
  return declarationsIn(tokenize(text), "", ";");
}
function declarationsIn(tokens, scope, separator) {
  const declarations = [];
  let header = [];
  for (const next of [...tokens, separator]) {
    if (isGroup(next, "[") && next.tokens[0] === "assembly") continue;
    if (next !== separator && !isGroup(next, "{")) {
      header.push(next);
      continue;
    }
    if (header.length > 0) declarations.push(...declare(header, isGroup(next, "{") ? next.tokens : [], scope));
    header = [];
  }
  return declarations;
}
function declare(header, body, scope) {
  if (header[0] === "namespace") return declarationsIn(body, nameOf(header.slice(1)), ";");
  const [unconstrained] = cutAt(header, "where");
  if (!unconstrained.some((next) => typeof next === "string" && typeKeywords.has(next)))
    return [parseMember(header, body, scope)];
  const type = parseTypeHeader(header, scope);
  return [type, ...declarationsIn(body, type.key, type.isEnum ? "," : ";")];
}
var exactParts = /* @__PURE__ */ new Set(["type", "parameterTypes", "nullability", "parameterNames", "value"]);
function editRecords(before, after) {
  const [was, is] = [before, after].map((declarations) => new Map(declarations.map((entry) => [entry.key, entry])));
  const listedBefore = (symbol) => was?.get(declarationOf(symbol).key);
  const listedAfter = (symbol) => is?.get(declarationOf(symbol).key);
  const isListedTruly = (symbol) => {
    const [listed, real] = [listedAfter(symbol), declarationOf(symbol)];
    return listed !== void 0 && (symbol.type.kind === "enum" || [real.parts.type, ""].includes(listed.parts.type));
  };
  return (subject) => {
    const { old, new: next } = subject;
    if (!next) return old !== void 0 && listedBefore(old) !== void 0 && !listedAfter(old);
    if (!old) return !listedBefore(next) && [next, ...membersListedWith(next)].every(isListedTruly);
    const [from, to] = [listedBefore(old), listedAfter(next)];
    if (!from || !to) return false;
    if (from.key !== to.key && (listedAfter(old) ?? listedBefore(next))) return false;
    return showsChange(subject, from, to, declarationOf(next));
  };
}
function showsChange({ rule, detail }, from, to, real) {
  const isAccessor = detail === "get" || detail === "set";
  const part = rule.listingPart ?? "modifiers";
  const [was, is] = [from.parts[part], to.parts[part]];
  if (was === is) return isAccessor && part !== "attributes" && from.parts.accessors !== to.parts.accessors;
  if (exactParts.has(part)) return is === real.parts[part];
  if (part === "defaults") return agreeOnLiterals(is, real.parts.defaults);
  if (part !== "attributes" && part !== "bases") return true;
  const name = rule.attributeName ?? /(\w+?)(Attribute)?(`\d+.*)?$/.exec(detail ?? "")?.[1] ?? "";
  const mentions = (text) => text.split(/(?<=\]) | , /).filter((entry) => entry.toLowerCase().includes(name.toLowerCase()));
  return mentions(was).join() !== mentions(is).join();
}
function agreeOnLiterals(listed, real) {
  const reals = real.split("\n");
  const isLiteral = (text) => /^(-?\d+|true|false|null|"[^\\]*"|)$/.test(text);
  return listed.split("\n").every((value, index) => {
    const other = reals[index] ?? "";
    return value === other || value !== "" && other !== "" && !(isLiteral(value) && isLiteral(other));
  });
}
function membersListedWith({ type, member }) {
  if (member || type.kind === "delegate") return [];
  const isExtensible = type.members.some(({ kind }) => kind === "constructor");
  const isImplied = ({ name, override, operator }) => override ?? operator ?? /^(\.ctor|Equals|Deconstruct)$/.test(name);
  return type.members.filter(
    (own) => !own.extension && !(type.record && isImplied(own)) && (isExtensible || own.visibility === "public")
  ).map((own) => ({ type, member: own }));
}
function declarationOf({ type, member }) {
  const owner = type.name.replaceAll("+", ".");
  if (type.kind === "delegate") return { ...parseMember(tokenize((0, import_chunk_FXDQ2QWT.typeSignature)(type)), [], ""), key: owner };
  if (!member) return parseTypeHeader([owner], "");
  const tokens = tokenize(type.kind === "enum" ? `${member.name} = ${member.value}` : (0, import_chunk_FXDQ2QWT.memberSignature)(type, member));
  const body = tokens.find((token2) => isGroup(token2, "{"));
  return parseMember(
    tokens.filter((token2) => token2 !== body),
    body?.tokens ?? [],
    owner
  );
}
var removalMark = "*REMOVED*";
var accessors = /* @__PURE__ */ new Set(["get", "set", "init"]);
function parsePublicApi(texts) {
  const lines = texts.flatMap((text) => text.split("\n").map((line) => line.trim())).filter((line) => /^[^#]/.test(line));
  const removed = new Set(
    lines.filter((line) => line.startsWith(removalMark)).map((line) => line.slice(removalMark.length))
  );
  const declarations = lines.filter((line) => !line.startsWith(removalMark) && !removed.has(line)).map(parseLine);
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(declarations, ({ key }) => key).values()].map(joinAccessors);
}
function parseLine(line) {
  const [, experimentalId, modifiers3 = "", rest = ""] = /^~?(?:\[([\w-]+)\])?~?((?:[a-z]+ )*)(.*?)(?: \(forwarded, contained in .*\))?$/s.exec(line) ?? [];
  const prefix = experimentalId ? `[Experimental("${experimentalId}")] ${modifiers3}` : modifiers3;
  const [declared, type] = cutAt(tokenize(rest), "->");
  if (type.length === 0) return parseTypeHeader([...tokenize(prefix), ...declared], "");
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
function joinAccessors(lines) {
  const main = lines.find(({ parts }) => parts.accessors === "get") ?? lines[0];
  const all = lines.map(({ parts }) => parts.accessors).sort();
  return { ...main, parts: { ...main.parts, accessors: all.join(" ") } };
}
var publicApiFile = /(^|\/)PublicAPI\.[^/]*txt$/i;
var approvedFile = /\.(approved|verified)\.(txt|cs)$/i;
var isEdited = ({ before, after }) => after !== void 0 && after !== before;
function listingEdits(files, { new: next }, project) {
  const publicApi = ownPublicApi(
    files.filter(({ path }) => publicApiFile.test(path)),
    project
  );
  const approved = ownApproved(
    files.filter(({ path }) => approvedFile.test(path)),
    next.project
  );
  return [
    ...publicApiEdit(publicApi, next.target),
    ...filesForTarget(approved, next.target).filter(isEdited).map(({ path, before = "", after = "" }) => ({
      path,
      records: editRecords(parseApproved(before), parseApproved(after))
    }))
  ];
}
function publicApiEdit(files, target) {
  const [old, next] = [filesOnSide(files, "before", target), filesOnSide(files, "after", target)];
  const edited = next.findLast(isEdited);
  if (!edited) return [];
  const before = parsePublicApi(old.map((file) => file.before ?? ""));
  const after = parsePublicApi(next.map((file) => file.after ?? file.before ?? ""));
  return [{ path: edited.path, records: editRecords(before, after) }];
}
function filesOnSide(files, side, target) {
  const present = files.filter((file) => file[side] !== void 0);
  const framework = nearestFrameworkIn(present, target);
  if (!framework) return filesForTarget(files, target);
  return files.filter(({ path }) => (frameworkIn(path) ?? framework) === framework);
}
function ownPublicApi(files, project) {
  if (!project) return files;
  const inside = files.filter(({ path }) => isInProject(path, project));
  return inside.length > 0 ? inside : files.filter(({ path }) => project.inputs.includes(path));
}
function ownApproved(files, assembly) {
  const named = files.filter(({ path }) => {
    const stem = import_node_path3.posix.basename(path).replace(approvedFile, "").toLowerCase();
    const [, rest] = `.${stem}`.split(new RegExp(`[._=]${assembly.toLowerCase().replace(/\W/g, "\\$&")}(?=$|\\.)`));
    return rest === "" || rest !== void 0 && /^\.[^.]*(\.\d[^.]*)*$/.test(rest) && frameworkIn(`${rest}.`) !== void 0;
  });
  return named.length > 0 ? named : files;
}
function subjectsOf(comparison) {
  const [inOld, inNew] = [finder(comparison.old.api), finder(comparison.new.api)];
  return comparison.findings.map((finding) => {
    const [, causeId = "", causeSubject] = /^(\S*)(?: (.*))?$/s.exec(finding.subject ?? "") ?? [];
    const cause = import_chunk_H4NF6SWC.rulesById.get(causeId);
    return {
      finding,
      // The only finding of the core that comes here is a project's dropped framework.
      rule: cause ?? import_chunk_H4NF6SWC.rulesById.get(finding.rule) ?? import_chunk_H4NF6SWC.frameworkDropped,
      detail: cause ? causeSubject : finding.subject,
      withinPackage: cause !== void 0,
      old: inOld(finding.id, finding.oldLines),
      new: inNew(finding.id, finding.newLines)
    };
  });
}
function finder({ types }) {
  const typesById = new Map(types.map((type) => [(0, import_chunk_ZNGJ6ESA.typeId)(type.name).slice(2), type]));
  const membersByLine = (0, import_chunk_ZK5EV5ZG.memoize)(
    (type) => new Map(type.members.map((member) => [(0, import_chunk_FXDQ2QWT.memberLine)(type, member), member]))
  );
  return (id, lines) => {
    if (lines.length === 0) return void 0;
    if (id.startsWith("T:")) {
      const type2 = typesById.get(id.slice(2)) ?? types.find((candidate) => (0, import_chunk_FXDQ2QWT.typeLine)(candidate) === lines[0]);
      return type2 && { type: type2 };
    }
    const type = typesById.get(/^\w:([^(]*)\./.exec(id)?.[1] ?? "");
    const members = type ? lines.flatMap((line) => membersByLine(type).get(line) ?? []) : [];
    return type && members[0] && { type, member: members.find((member) => (0, import_chunk_ZNGJ6ESA.memberId)(type, member) === id) ?? members[0] };
  };
}
function acknowledgeByExternalTools(comparison, files, project) {
  const suppressions = files.flatMap(({ path, after }) => {
    if (after === void 0 || publicApiFile.test(path) || approvedFile.test(path)) return [];
    const read = /\.xml$/i.test(path) ? suppressionFileCovers : /\.json$/i.test(path) ? breakingChangesCover : baselineFileCovers;
    return [source("suppression", path, read(path, after, comparison, project))];
  });
  const edits = listingEdits(files, comparison, project).map(
    ({ path, records }) => source("baseline", path, (subject) => !subject.withinPackage && records(subject))
  );
  const sources = [...suppressions, ...edits];
  const [old, next] = (0, import_chunk_KFLO7MWJ.reduceToApiCheckDetail)(comparison.old, comparison.new);
  const acknowledged = /* @__PURE__ */ new Map();
  for (const subject of sources.length > 0 ? subjectsOf({ ...comparison, old, new: next }) : []) {
    const found = sources.find(({ covers }) => covers(subject));
    if (found) acknowledged.set(subject.finding, found.acknowledgement);
  }
  return acknowledged;
}
function source(by, path, covers) {
  return { acknowledgement: { by, path }, covers };
}
