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
  allTargets: () => allTargets,
  candidatesFor: () => candidatesFor,
  conditionsIn: () => conditionsIn,
  declarationsFor: () => declarationsFor,
  fillStar: () => fillStar,
  findEntries: () => findEntries,
  formats: () => formats,
  isBuilt: () => isBuilt,
  isTypesCondition: () => isTypesCondition,
  matchStar: () => matchStar,
  publishedFields: () => publishedFields,
  subpathsOf: () => subpathsOf,
  targetsOf: () => targetsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ABQ3SOFC = require("./chunk-ABQ3SOFC.cjs");
var import_chunk_GVYF4W3P = require("./chunk-GVYF4W3P.cjs");
var import_chunk_4USZIU57 = require("./chunk-4USZIU57.cjs");
var import_chunk_JVIGJGL4 = require("./chunk-JVIGJGL4.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var import_satisfies = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_ABQ3SOFC.require_satisfies)(), 1);
function subpathsOf(exports) {
  return (0, import_chunk_K5VJ7SBQ.isObject)(exports) && Object.keys(exports).some((key) => key.startsWith(".")) ? exports : { ".": exports };
}
function targetsOf(value, holds) {
  const targets = [];
  const walk = (node, conditions) => {
    if (typeof node === "string") targets.push({ path: (0, import_chunk_K5VJ7SBQ.inFolder)("", node), conditions });
    if (Array.isArray(node)) return node.every((item) => walk(item, conditions));
    const branches = Object.entries((0, import_chunk_K5VJ7SBQ.objectAt)(node)).filter(([key]) => key === "default" || holds(key));
    return node !== null && branches.every(([key, branch]) => walk(branch, [...conditions, key]));
  };
  walk(value, []);
  return targets;
}
function allTargets(value, conditions = []) {
  if (typeof value === "string") return [{ path: (0, import_chunk_K5VJ7SBQ.inFolder)("", value), conditions }];
  if (Array.isArray(value)) return value.flatMap((item) => allTargets(item, conditions));
  return Object.entries((0, import_chunk_K5VJ7SBQ.objectAt)(value)).flatMap(([key, branch]) => allTargets(branch, [...conditions, key]));
}
function conditionsIn(value) {
  if (Array.isArray(value)) return value.flatMap(conditionsIn);
  return Object.entries((0, import_chunk_K5VJ7SBQ.objectAt)(value)).flatMap(([key, branch]) => [key, ...conditionsIn(branch)]);
}
function isTypesCondition(condition) {
  return condition === "types" || condition.startsWith("types@") && (0, import_satisfies.default)(import_chunk_GVYF4W3P.compilerVersion, condition.slice(6));
}
function matchStar(pattern, text) {
  const [before = "", after = ""] = pattern.split("*");
  const star = text.slice(before.length, text.length - after.length);
  return star && fillStar(pattern, star) === text ? star : void 0;
}
function fillStar(pattern, star) {
  return pattern.replaceAll("*", () => star);
}
function keyFor(subpath, keys) {
  if (keys.includes(subpath)) return subpath;
  return keys.filter((key) => key.includes("*") && matchStar(key, subpath) !== void 0).sort((left, right) => right.indexOf("*") - left.indexOf("*") || right.length - left.length)[0];
}
function impliedExports(fields) {
  const versions = Object.entries((0, import_chunk_K5VJ7SBQ.objectAt)(fields.typesVersions));
  const rewrites = (0, import_chunk_K5VJ7SBQ.objectAt)(versions.find(([range]) => (0, import_satisfies.default)(import_chunk_GVYF4W3P.compilerVersion, range))?.[1]);
  const rewrite = (path) => {
    const key = keyFor(path, Object.keys(rewrites)) ?? "";
    return [...(0, import_chunk_K5VJ7SBQ.textsAt)(rewrites[key]).map((target) => fillStar(target, matchStar(key, path) ?? "")), path];
  };
  const main = (0, import_chunk_K5VJ7SBQ.inFolder)("", (0, import_chunk_K5VJ7SBQ.textAt)(fields.main) ?? (0, import_chunk_K5VJ7SBQ.textAt)(fields.module) ?? "index.js");
  const types = (0, import_chunk_K5VJ7SBQ.textAt)(fields.typings) ?? (0, import_chunk_K5VJ7SBQ.textAt)(fields.types);
  const typed = [...rewrite(types ? (0, import_chunk_K5VJ7SBQ.inFolder)("", types) : main.replace(/(\.js)?$/, ".d.ts")), main];
  const isDeep = (key) => !/^(\*|\.|index(\.d\.ts)?)$/.test(key) && !key.endsWith(".d.ts") && !typed.includes(key);
  const subpaths = Object.entries(rewrites).filter(
    ([key]) => isDeep(key) && !(types && matchStar(key, (0, import_chunk_K5VJ7SBQ.inFolder)("", types)))
  );
  return {
    ".": { types: [...typed, "index.d.ts"], default: main },
    ...Object.fromEntries(subpaths.map(([key, targets]) => [`./${(0, import_chunk_K5VJ7SBQ.inFolder)("", key)}`, { types: targets }]))
  };
}
var sourceFolders = ["src", "source", "lib", ""];
var outputFolder = /^[._]?(dist|build|out|output|lib|es|esm|cjs|umd|pkg|release|distribution|compiled)([-_.]\w+)?$/;
var formatFolder = /^_?(dist|lib|src|source|es\d*|f?esm\d*|[cm]js|js|umd|commonjs|module|esnext|dts|types?|typings|declarations|ts[\d.]*|modern|legacy|node|browser|default|import|require|prod(uction)?|dev(elopment)?)$/;
var formatSuffix = /([.-](esm?|[cm]js|umd|min|module|modern|bundle|bundler|prod(uction)?|dev(elopment)?|node|browser))+$/;
var testFile = /\.(test|spec|test-d|stories|bench)\.\w+$|(^|\/)(__\w+__|node_modules)\//;
var toolFile = /^\.|^[^/]+\.config\.\w+$/;
var testFolder = /(^|\/)tests?\//;
var typedEndings = [".ts", ".tsx", ".mts", ".cts", ".d.ts"];
var plainEndings = [".js", ".jsx", ".mjs", ".cjs"];
var withEndings = (stems, endings) => stems.map((stem) => [...endings.map((ending) => stem + ending), ...(0, import_chunk_K5VJ7SBQ.isComponent)(stem) ? [stem] : []]);
function* candidatesFor(layout, subpath, targets) {
  const guessed = (paths) => (0, import_chunk_ZK5EV5ZG.unique)(paths.flatMap((target) => sourceStems(layout, target)));
  const declared = targets.map(declarationsFor);
  const built = targets.filter((target) => isBuilt(layout, target));
  const own = targets.filter((target) => !built.includes(target));
  const plain = (paths) => paths.map((path) => (0, import_chunk_K5VJ7SBQ.isCode)(path) || (0, import_chunk_K5VJ7SBQ.isComponent)(path) ? [path] : [`${path}.js`, (0, import_chunk_K5VJ7SBQ.inFolder)(path, "index.js")]);
  if (layout.prefersSource) {
    yield* own.map(declarationsFor);
    yield* withEndings(guessed(built), typedEndings);
  }
  yield* declared;
  const isAbsent = built.length > 0 || !targets.some((it) => layout.files.has(it));
  const byName = subpath !== void 0 && isAbsent ? subpathStems(layout, subpath) : [];
  const stems = guessed(targets);
  yield* withEndings(stems, typedEndings);
  yield* withEndings(byName, typedEndings);
  yield* plain(layout.prefersSource ? own : targets);
  yield* withEndings([...stems, ...byName], plainEndings);
  if (layout.prefersSource) yield* plain(built);
}
function findStarsAtRoot(layout, isOpen) {
  const holdsSources = (folder2) => [...layout.files].some((file) => file.startsWith(`${folder2}/`) && (0, import_chunk_K5VJ7SBQ.isTyped)(file) && !(0, import_chunk_K5VJ7SBQ.isDeclarationFile)(file));
  const folder = layout.prefersSource ? ["src", "source"].find(holdsSources) : void 0;
  if (folder === void 0) return void 0;
  const declared = findStars(layout, [["*.d.ts"]]).filter((star) => !star.includes("/"));
  return (0, import_chunk_ZK5EV5ZG.unique)([...declared, ...isOpen ? [] : findStars(layout, withEndings([`${folder}/*`], typedEndings))]);
}
function findFile(layout, candidates) {
  for (const group of candidates) {
    const found = group.find((path) => layout.files.has(path));
    if (found !== void 0) return found;
  }
  return void 0;
}
function findStars(layout, candidates) {
  const files = [...layout.files].filter(
    (file) => ((0, import_chunk_K5VJ7SBQ.isCode)(file) || (0, import_chunk_K5VJ7SBQ.isComponent)(file)) && !testFile.test(file) && !toolFile.test(file)
  );
  const starsOf = (patterns) => patterns.filter((pattern) => pattern.includes("*")).flatMap(
    (pattern) => files.flatMap(
      (file) => (0, import_chunk_K5VJ7SBQ.isDeclarationFile)(file) === (0, import_chunk_K5VJ7SBQ.isDeclarationFile)(pattern) ? matchStar(pattern, file) ?? [] : []
    )
  ).filter((star) => !testFolder.test(star));
  for (const group of candidates) {
    const stars = starsOf(group);
    if (stars.length === 0) continue;
    const plain = layout.prefersSource && layout.allowsJs ? withEndings((0, import_chunk_ZK5EV5ZG.unique)(group.map(import_chunk_K5VJ7SBQ.stemOf)), plainEndings) : [];
    return (0, import_chunk_ZK5EV5ZG.unique)([...stars, ...starsOf(plain.flat())]);
  }
  return [];
}
function declarationsFor(target) {
  if ((0, import_chunk_K5VJ7SBQ.isComponent)(target)) return [`${target}.d.ts`, target.replace(/\.\w+$/, ".d$&.ts"), target];
  if (!(0, import_chunk_K5VJ7SBQ.isCode)(target))
    return [".d.ts", ".ts", ".tsx", "/index.d.ts", "/index.ts"].map((end) => (0, import_chunk_K5VJ7SBQ.inFolder)("", `./${target}${end}`));
  if ((0, import_chunk_K5VJ7SBQ.isTyped)(target) && !(0, import_chunk_K5VJ7SBQ.isDeclarationFile)(target)) return [target];
  const format = /\.([cm])[jt]s$/.exec(target)?.[1] ?? "";
  const stem = (0, import_chunk_K5VJ7SBQ.stemOf)(target);
  return [`${stem}.${format}ts`, `${stem}.tsx`, `${stem}.d.${format}ts`];
}
function isBuilt({ outputs }, target) {
  const [first = ""] = target.split("/");
  return outputFolder.test(first) || outputs.some(([output]) => output && target.startsWith(`${output}/`));
}
function sourceStems(layout, target) {
  const stem = (0, import_chunk_K5VJ7SBQ.stemOf)(target);
  const configured = layout.outputs.filter(([output]) => stem === output || stem.startsWith(output && `${output}/`)).map(([output, source]) => (0, import_chunk_K5VJ7SBQ.inFolder)(source, stem.slice(output.length).replace(/^\//, "")));
  const names = stem.split("/");
  const rests = isBuilt(layout, target) ? [] : [stem];
  for (let start = 1; start < names.length; start++) {
    const dropped = names[start - 1] ?? "";
    if (!formatFolder.test(dropped) && !(start === 1 && isBuilt(layout, target))) break;
    rests.push(names.slice(start).join("/"));
  }
  const spellings = (0, import_chunk_ZK5EV5ZG.unique)(rests.flatMap((rest) => [rest, rest.replace(formatSuffix, "")]));
  const bundled = spellings.flatMap((rest) => layout.build.bundled.get(rest) ?? []).map(import_chunk_K5VJ7SBQ.stemOf);
  const conventional = spellings.flatMap((rest) => inSourceFolders(rest));
  return [...configured, ...bundled, ...conventional, ...stemsInSubpackage(names)].filter(
    (candidate) => candidate !== stem
  );
}
function stemsInSubpackage(names) {
  const output = names.findIndex((name) => outputFolder.test(name) || /^(types|typings)$/.test(name));
  if (output < 1 || output === names.length - 1) return [];
  const rest = names.slice(output + 1).join("/").replace(formatSuffix, "");
  const home = names.slice(0, output).join("/");
  return [`${home}/src/${rest}`, ...rest === names[output - 1] ? [`${home}/src/index`] : []];
}
function subpathStems({ packageName, build: { bundled } }, subpath) {
  if (subpath !== ".") return inSourceFolders((0, import_chunk_K5VJ7SBQ.stemOf)(subpath.slice(2)));
  const entries = (0, import_chunk_ZK5EV5ZG.unique)(bundled.values()).filter((path) => !testFolder.test(path) && !/setup/i.test(path));
  const inSources = entries.filter((path) => /^(src|source|lib)\//.test(path));
  const only = ([inSources, entries].find(({ length }) => length > 0) ?? []).filter((_path, _index, all) => all.length === 1).map(import_chunk_K5VJ7SBQ.stemOf);
  const names = ["index", "main", "mod", "public-api", "public_api", import_node_path.posix.basename(packageName)];
  return [...only, ...sourceFolders.flatMap((folder) => names.map((name) => (0, import_chunk_K5VJ7SBQ.inFolder)(folder, name)))];
}
function inSourceFolders(rest) {
  const flat = rest.replace(/\/index$/, "");
  return sourceFolders.flatMap((folder) => (0, import_chunk_ZK5EV5ZG.unique)([rest, flat, `${flat}/index`]).map((stem) => (0, import_chunk_K5VJ7SBQ.inFolder)(folder, stem)));
}
var formats = ["import", "require"];
var platforms = [
  "browser",
  "react-native",
  "react-server",
  "worker",
  "workerd",
  "edge-light",
  "deno",
  "bun",
  "electron"
];
function publishedFields({ fields, generated }) {
  const published = { ...fields, ...(0, import_chunk_K5VJ7SBQ.objectAt)(fields.publishConfig) };
  if (!generated) return published;
  const sources = Object.entries(generated.sources);
  if (!generated.hasExports) return { main: generated.sources["."], ...published };
  const own = published.exports ? subpathsOf(published.exports) : {};
  const condition = generated.tool === "ng-packagr" ? "import" : "default";
  const added = sources.map(([key, source]) => [key, { [condition]: source, ...(0, import_chunk_K5VJ7SBQ.objectAt)(own[key]) }]);
  return { ...published, exports: { "./package.json": "./package.json", ...own, ...Object.fromEntries(added) } };
}
function findEntries(manifest, layout, nested, extraConditions) {
  const fields = publishedFields(manifest);
  const exports = exportsOf(fields, nested);
  const keys = Object.keys(exports);
  const development = exportsOf(manifest.fields, nested);
  const entries = keys.flatMap((key) => {
    const hints = layout.prefersSource ? sourceHints(manifest, key, development[key]) : [];
    const finder = new EntryFinder(layout, exports[key], hints, fields.type === "module", extraConditions);
    if (!key.includes("*")) return finder.entry(key, key);
    const ending = finder.targets().every(({ path }) => path.endsWith("*")) ? ".js" : "";
    return finder.stars(key, ending).map((star) => [fillStar(key, star), star]).filter(([subpath]) => keyFor(subpath, keys) === key).flatMap(([subpath, star]) => finder.entry(subpath, key, star));
  }).sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.subpath, right.subpath));
  const has = ({ files }, test) => [...files.values()].some(test);
  const isDeclared = entries.some((entry) => entry.subpath === "." && has(entry, import_chunk_K5VJ7SBQ.isDeclarationFile));
  return entries.map((entry) => isDeclared && !has(entry, hasTypes) ? { ...entry, files: /* @__PURE__ */ new Map() } : entry);
}
function exportsOf(fields, nested) {
  if (fields.exports !== void 0 && fields.exports !== null) {
    return Object.fromEntries(Object.entries(subpathsOf(fields.exports)).filter(([key]) => !key.endsWith("/")));
  }
  const folders = [...nested].flatMap(([folder, inner]) => {
    const [types, main] = [inner.typings ?? inner.types, inner.main].map(
      (path) => (0, import_chunk_K5VJ7SBQ.textAt)(path) && `${folder}/${(0, import_chunk_K5VJ7SBQ.textAt)(path)}`
    );
    return types ?? main ? [[`./${folder}`, { types: types ?? main, default: main ?? types }]] : [];
  });
  return { ...Object.fromEntries(folders), ...impliedExports(fields) };
}
var hasTypes = (file) => (0, import_chunk_K5VJ7SBQ.isTyped)(file) || (0, import_chunk_K5VJ7SBQ.isComponent)(file);
function sourceHints({ fields, generated }, key, development) {
  const tshy = (0, import_chunk_K5VJ7SBQ.objectAt)((0, import_chunk_K5VJ7SBQ.objectAt)(fields.tshy).exports)[key];
  const listed = [generated?.sources[key], development, tshy, key === "." ? fields.source : void 0];
  return listed.flatMap((value) => allTargets(value)).filter(({ path }) => (0, import_chunk_K5VJ7SBQ.isTyped)(path) && !(0, import_chunk_K5VJ7SBQ.isDeclarationFile)(path));
}
var EntryFinder = class {
  constructor(layout, value, hints, isModule, extraConditions) {
    this.layout = layout;
    this.value = value;
    this.hints = hints;
    this.isModule = isModule;
    this.extraConditions = extraConditions;
  }
  layout;
  value;
  hints;
  isModule;
  extraConditions;
  /** Under the given conditions, or under any. */
  targets(...conditions) {
    const holds = (name) => isTypesCondition(name) || conditions.includes(name);
    return targetsOf(
      this.value,
      conditions.length > 0 ? holds : (name) => !name.startsWith("types@") || holds(name)
    );
  }
  stars(key, ending) {
    const paths = this.targets().map(({ path }) => path + ending).filter((path) => (0, import_chunk_K5VJ7SBQ.isCode)(path) || (0, import_chunk_K5VJ7SBQ.isComponent)(path));
    if (paths.length === 0) return this.targets().length > 0 ? ["*"] : [];
    if (ending && this.layout.build.isBundled && paths.every((path) => isBuilt(this.layout, path))) return ["*"];
    const isAtRoot = this.hints.length === 0 && paths.some((path) => path.startsWith("*"));
    const found = (isAtRoot ? findStarsAtRoot(this.layout, Boolean(ending)) : void 0) ?? findStars(this.layout, [...this.hints.map(({ path }) => [path]), ...candidatesFor(this.layout, key, paths)]);
    const stars = found.map((star) => star + ending);
    return stars.length === 0 && ending ? ["*"] : stars;
  }
  entry(subpath, key, star = "") {
    const present = (0, import_chunk_ZK5EV5ZG.unique)(conditionsIn(this.value));
    const any = [...this.targets("import", "node"), ...this.targets("require", "node"), ...this.targets()];
    if (any.length === 0) return [];
    const pathsOf = (targets) => (0, import_chunk_ZK5EV5ZG.unique)(targets.map(({ path }) => fillStar(path, star))).filter(
      (path) => !(0, import_chunk_4USZIU57.isAsset)(path) && !path.endsWith("*")
    );
    const choosers = [...formats, "node", ...platforms, ...this.extraConditions];
    const hinted = (hints) => findFile(
      this.layout,
      hints.map(({ path }) => [fillStar(path, star)])
    );
    const traced = (0, import_chunk_ZK5EV5ZG.memoize)(
      (paths) => findFile(this.layout, candidatesFor(this.layout, subpath, paths.split("\n")))
    );
    const find = (targets, holding) => {
      const paths = pathsOf(targets);
      if (paths.length === 0) return void 0;
      const isOpen = (name) => holding?.includes(name) ?? !platforms.includes(name);
      const hints = this.hints.filter(
        ({ conditions: conditions2 }) => conditions2.every((name) => !choosers.includes(name) || isOpen(name))
      );
      const isSpecial = ({ conditions: conditions2 }) => conditions2.some((name) => holding?.includes(name) && !formats.includes(name));
      const general = pathsOf(targets.filter((target) => !isSpecial(target)));
      const special = hints.length > 0 && targets[0] && isSpecial(targets[0]) ? paths.filter((path) => !general.includes(path)) : [];
      return hinted(hints.filter(isSpecial)) ?? findFile(this.layout, candidatesFor(this.layout, void 0, special)) ?? hinted(hints) ?? traced(paths.join("\n"));
    };
    const fallback = find(any);
    const files = /* @__PURE__ */ new Map();
    const others = (0, import_chunk_ZK5EV5ZG.unique)([...platforms, ...this.extraConditions]).filter(
      (name) => present.includes(name) && !/^(import|require|node|default)$/.test(name)
    );
    const readings = [
      ...formats.map((format) => [format, [format, "node"]]),
      ...others.map((name) => [name, [name, "import"]]),
      ...present.includes("node") ? [[import_chunk_JVIGJGL4.withoutNode, ["import"]]] : []
    ];
    for (const [condition, holding] of readings) {
      const file = find(this.targets(...holding), [...holding]);
      const chosen = file && (hasTypes(file) || !hasTypes(fallback ?? "")) ? file : fallback;
      if (chosen) files.set(condition, chosen);
    }
    const conditions = formats.filter((format) => this.#serves(format));
    const lost = fallback ? [] : pathsOf(any);
    const pattern = key === subpath ? void 0 : key;
    const isUnbuilt = pattern !== void 0 && this.#isUnbuilt(fallback, pathsOf(any));
    return [{ subpath, conditions, pattern, files, lost, star, isUnbuilt }];
  }
  #isUnbuilt(file, targets) {
    const isSource = file !== void 0 && (0, import_chunk_K5VJ7SBQ.isTyped)(file) && !(0, import_chunk_K5VJ7SBQ.isDeclarationFile)(file);
    return isSource && !this.layout.prefersSource && !targets.some((target) => this.layout.files.has(target));
  }
  /** `require` is served where it is named, or where it falls to a file that is no ES module. */
  #serves(format) {
    const all = [...this.targets(format, "node"), ...this.targets(format, ...platforms)];
    const isForTypes = ({ conditions }) => conditions.some(isTypesCondition);
    const hasRuntime = !this.targets().every(isForTypes);
    const target = all.find((candidate) => !hasRuntime || !isForTypes(candidate));
    if (!target || format === "import") return target !== void 0;
    const isEsModule = /\.m[jt]s$/.test(target.path) || this.isModule && /\.[jt]sx?$/.test(target.path);
    return target.conditions.includes("require") || !isEsModule;
  }
};
