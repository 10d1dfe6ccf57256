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
  ProjectGraph: () => ProjectGraph,
  TreeFiles: () => TreeFiles,
  anyText: () => anyText,
  assemblyNameOf: () => assemblyNameOf,
  hasUnknownSteps: () => hasUnknownSteps,
  isLibraryFolder: () => isLibraryFolder,
  isProgram: () => isProgram,
  isTest: () => isTest,
  isToolReference: () => isToolReference,
  knownProperty: () => knownProperty,
  programReason: () => programReason,
  reasonToSkip: () => reasonToSkip,
  reasonToSkipByName: () => reasonToSkipByName,
  referencedProjects: () => referencedProjects,
  unpackableReason: () => unpackableReason
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GJ7WLE2T = require("./chunk-GJ7WLE2T.cjs");
var import_chunk_6E2IDDYM = require("./chunk-6E2IDDYM.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_path5 = require("node:path");
var anyText = "\uE000";
var anyName = "\uE001";
var unknown = [anyText];
var mostValues = 24;
var longestValue = 2e4;
function isKnown(text) {
  return !text.includes(anyText) && !text.includes(anyName);
}
function valuesOf(texts) {
  const values = (0, import_chunk_ZK5EV5ZG.unique)(texts);
  return values.length > mostValues || values.some((text) => text.length > longestValue) ? unknown : values;
}
function combine(operands, compute) {
  if (operands.reduce((count, values) => count * values.length, 1) > mostValues ** 2) return unknown;
  const picks = operands.reduce(
    (earlier, values) => earlier.flatMap((pick) => values.map((text) => [...pick, text])),
    [[]]
  );
  return valuesOf(picks.map(compute));
}
function truthOf(values) {
  if (values.every((text) => /^(true|on|yes)$/i.test(text))) return true;
  return values.every((text) => /^(false|off|no)$/i.test(text)) ? false : void 0;
}
function both(left, right) {
  return left === false || right === false ? false : left && right;
}
function not(truth) {
  return truth === void 0 ? void 0 : !truth;
}
var root = "/tree";
var elsewhere = "/elsewhere/";
function absolutePath(treePath) {
  return import_node_path.posix.join(root, treePath);
}
function resolvePath(folder, path) {
  if (path.includes(anyText)) return anyText;
  const slashed = path.trim().replaceAll("\\", "/");
  return slashed.startsWith(elsewhere) ? elsewhere : import_node_path.posix.resolve(folder, slashed);
}
function isInTree(path) {
  return path === root || path.startsWith(`${root}/`);
}
function foldersUpFrom(folder) {
  return isInTree(folder) ? [folder, ...foldersUpFrom(import_node_path.posix.dirname(folder))] : [];
}
function globMatcher(pattern) {
  const wildcards = { "**/": "(?:.*/)?", "**": ".*", "*.*": "[^/]*", "?": "[^/]" };
  const source = pattern.replaceAll(anyName, "*").replace(
    /\*\*\/?|\*\.\*|[*?]|[.+^${}()|[\]\\]/g,
    (token) => token === "*" ? "[^/]*" : wildcards[token] ?? `\\${token}`
  );
  const expression = new RegExp(`^${source}$`, "i");
  return (file) => expression.test(`${root}/${file}`);
}
var TreeFiles = class {
  constructor(tree) {
    this.tree = tree;
    this.byPath = (0, import_chunk_ZK5EV5ZG.groupBy)(tree.files, (file) => `${root}/${file}`.toLowerCase());
    for (const file of tree.files) {
      for (const folder of foldersUpFrom(import_node_path.posix.dirname(`${root}/${file}`.toLowerCase()))) {
        const files = this.byFolder.get(folder);
        if (files) files.push(file);
        else this.byFolder.set(folder, [file]);
      }
    }
  }
  tree;
  byPath;
  byFolder = /* @__PURE__ */ new Map();
  at(path) {
    return this.byPath.get(path.toLowerCase()) ?? [];
  }
  below(folder) {
    return this.byFolder.get(folder.toLowerCase()) ?? [];
  }
  matching = (0, import_chunk_ZK5EV5ZG.memoize)((pattern) => {
    const wildcard = pattern.replaceAll(anyName, "*").search(/[*?]/);
    if (wildcard < 0) return this.at(pattern);
    return this.below(pattern.slice(0, pattern.lastIndexOf("/", wildcard))).filter(globMatcher(pattern));
  });
  /** The nearest folder, from `folder` upward, that holds a file of this name. */
  folderHolding(name, folder) {
    return foldersUpFrom(folder).find((candidate) => this.matching(resolvePath(candidate, name)).length > 0);
  }
  /** A tree lists a submodule, or a link to a folder, as one file, and hides what is inside. */
  isBehindLink(path) {
    return foldersUpFrom(import_node_path.posix.dirname(path)).some((folder) => this.at(folder).length > 0);
  }
  /** Undefined when the file is not XML: the build will say so in its own words. */
  xml = (0, import_chunk_ZK5EV5ZG.memoize)(async (file) => {
    const text = await this.tree.read(file);
    try {
      return (0, import_chunk_6E2IDDYM.parseXml)(text ?? "", file);
    } catch (error) {
      if (error instanceof import_chunk_NHTSUELF.BreakwaterError) return void 0;
      throw error;
    }
  });
};
var joined = (parts) => parts.reduce((path, part) => /^[\\/]/.test(part) || !path ? part : `${path}/${part}`, "");
var normalized = (parts, scope) => resolvePath(scope.projectFolder, joined(parts, scope)) + (/[\\/]$/.test(parts.at(-1) ?? "") ? "/" : "");
var staticFunctions = {
  combine: joined,
  getfullpath: normalized,
  normalizepath: normalized,
  normalizedirectory: (parts, scope) => `${normalized(parts, scope)}/`,
  ensuretrailingslash: ([path = ""]) => path.replace(/(?<=[^\\/])$/, "/"),
  getdirectoryname: ([path = ""]) => import_node_path3.posix.dirname(`${path.replaceAll("\\", "/")}_`),
  valueordefault: ([value = "", fallback = ""]) => value || fallback,
  getdirectorynameoffileabove: ([start = "", name = ""], { files, projectFolder }) => files.folderHolding(name, resolvePath(projectFolder, start)) ?? "",
  getpathoffileabove: ([name = "", start], { files, projectFolder, fileFolder }) => {
    const folder = files.folderHolding(name, resolvePath(projectFolder, start ?? fileFolder));
    return folder ? `${folder}/${name}` : "";
  }
};
var stringMethods = {
  startswith: ([text = "", part = "", how]) => String(folded(text, how).startsWith(folded(part, how))),
  endswith: ([text = "", part = "", how]) => String(folded(text, how).endsWith(folded(part, how))),
  contains: ([text = "", part = "", how]) => String(folded(text, how).includes(folded(part, how))),
  replace: ([text = "", part = "", replacement = ""]) => text.split(part).join(replacement),
  tolower: ([text = ""]) => text.toLowerCase(),
  tolowerinvariant: ([text = ""]) => text.toLowerCase()
};
function folded(text, comparison = "") {
  return /IgnoreCase/i.test(comparison) ? text.toLowerCase() : text;
}
function expand(text, scope) {
  const parts = [];
  let from = 0;
  for (let start = text.indexOf("$("); start >= 0; start = text.indexOf("$(", from)) {
    const end = endOfGroup(text, start + 1);
    parts.push([text.slice(from, start)], evaluateReference(text.slice(start + 2, end).trim(), scope));
    from = end + 1;
  }
  return from === 0 ? [text] : combine([...parts, [text.slice(from)]], (texts) => texts.join(""));
}
function endOfGroup(text, start) {
  const quoted = text[start] !== "(";
  const closer = quoted ? text[start] : ")";
  let index = start + 1;
  while (index < text.length && text[index] !== closer) {
    const opens = quoted ? /^[$@%]\($/.test(text.slice(index - 1, index + 1)) : "('`\"".includes(text.charAt(index));
    index = (opens ? endOfGroup(text, index) : index) + 1;
  }
  return Math.min(index, text.length);
}
function evaluateReference(reference, scope) {
  const [head, type, name] = /^(?:\[([\w.]+)\]::)?([\w-]+)\s*/.exec(reference) ?? [];
  if (!head || !name) return unknown;
  let { args, rest } = argumentsOf(reference.slice(head.length), scope);
  let values = type ? callStatic(type, name, args, scope) : scope.property(name);
  while (rest) {
    const [call, method] = /^\.(\w+)\s*/.exec(rest) ?? [];
    if (!call || !method) return unknown;
    ({ args, rest } = argumentsOf(rest.slice(call.length), scope));
    values = apply(stringMethods[method.toLowerCase()], [values, ...args], scope);
  }
  return values;
}
function callStatic(type, name, args, scope) {
  if (/^System\.IO\.(File|Directory)$/i.test(type)) {
    for (const path of args[0] ?? []) scope.onRead(resolvePath(scope.projectFolder, path));
  }
  if (/^GetTarget(Framework|Platform)/i.test(name)) return [anyName];
  return /^(MSBuild|System\.IO\.Path)$/i.test(type) ? apply(staticFunctions[name.toLowerCase()], args, scope) : unknown;
}
function apply(compute, args, scope) {
  if (typeof compute !== "function") return unknown;
  return combine(args, (texts) => texts.every(isKnown) ? compute(texts, scope) : anyText);
}
function argumentsOf(text, scope) {
  if (!text.startsWith("(")) return { args: [], rest: text };
  const end = endOfGroup(text, 0);
  const args = [];
  for (let index = 1, from = 1; index <= end && end > 1; index++) {
    if (index === end || text[index] === ",") {
      args.push(operand(text.slice(from, index).trim(), scope));
      from = index + 1;
    } else if ("('`\"".includes(text.charAt(index))) index = Math.min(endOfGroup(text, index), end - 1);
  }
  return { args, rest: text.slice(end + 1).trim() };
}
function operand(text, scope) {
  const values = expand(text.replace(/^(['`"])(.*)\1$/s, "$2"), scope);
  return valuesOf(values.map((value) => /[@%]\(/.test(value) ? anyText : value));
}
function judgeCondition(condition, scope) {
  return condition?.trim() ? judge(tokensOf(condition), scope) : true;
}
function tokensOf(text) {
  const tokens = [];
  const next = /\s*([!=<>]=|[$@%\w]*\(|'|[\w.]+|\S)/y;
  for (let match = next.exec(text); match?.[1]; match = next.exec(text)) {
    const start = next.lastIndex - match[1].length;
    if (/^(and|or)\($/i.test(match[1])) next.lastIndex -= 1;
    else if (/['(]$/.test(match[1])) next.lastIndex = endOfGroup(text, next.lastIndex - 1) + 1;
    tokens.push(text.slice(start, next.lastIndex));
  }
  return tokens;
}
function judge(tokens, scope) {
  const sidesOf = (keyword) => {
    const index = tokens.findIndex((token) => token.toLowerCase() === keyword);
    return index < 0 ? void 0 : [judge(tokens.slice(0, index), scope), judge(tokens.slice(index + 1), scope)];
  };
  const alternatives = sidesOf("or");
  if (alternatives) return not(both(not(alternatives[0]), not(alternatives[1])));
  const demands = sidesOf("and");
  if (demands) return both(...demands);
  const [first = "", operator, second = ""] = tokens;
  if (first === "!") return not(judge(tokens.slice(1), scope));
  if (tokens.length === 3 && operator === "==") return areEqual(first, second, scope);
  if (tokens.length === 3 && operator === "!=") return not(areEqual(first, second, scope));
  if (tokens.length !== 1) return void 0;
  return first.startsWith("(") ? judge(tokensOf(first.slice(1, -1)), scope) : truthOf(operand(first, scope));
}
function areEqual(left, right, scope) {
  const verdicts = combine([operand(left, scope), operand(right, scope)], (texts) => {
    const [one = "", other = ""] = texts.map(canonical);
    return isKnown(one + other) ? String(one === other) : anyText;
  });
  return truthOf(verdicts);
}
function canonical(text) {
  return /^(\d+(\.\d+)?|0x[\da-f]+)$/i.test(text) ? String(Number(text)) : String(truthOf([text]) ?? text.toLowerCase());
}
var outsidePaths = /^(msbuild(tools|bin|extensions|sdks)path.*|nugetpackage(root|folders)|pkg\w+|netcore(targetingpack)?root|(base)?(intermediate)?outputpath|outdir|target(path|dir)|artifactspath|generatedassemblyinfofile|compilergeneratedfilesoutputpath|userprofile|home|te?mp)$/;
var plainNames = /^(target(framework|platform)\w*|configuration|platform|runtimeidentifier|os|language|defaultlanguagesourceextension|assemblyname|rootnamespace|targetname|packageid|(package)?version)$/;
var laterSteps = /^(Pack|GenerateNuspec|_GetPackageFiles|(Before|After)?(Publish|Clean)|(VS)?Test|GenerateCoverage\w*)$/i;
function evaluateProject(path, files, globals = {}) {
  return new Evaluator(path, files, globals).run();
}
function knownProperty({ properties }, name) {
  const [value, ...others] = properties.get(name) ?? [];
  return value && isKnown(value) && others.length === 0 ? value : void 0;
}
function assemblyNameOf(project) {
  return knownProperty(project, "assemblyname") ?? import_node_path2.posix.parse(project.path).name;
}
var Evaluator = class {
  constructor(path, files, globals) {
    this.files = files;
    this.globals = new Map(Object.entries(globals).map(([name, value]) => [name.toLowerCase(), value]));
    this.result = {
      path,
      folder: import_node_path2.posix.dirname(absolutePath(path)),
      sdks: [],
      properties: new Map([...this.globals].map(([name, value]) => [name, [value]])),
      items: [],
      tasks: [],
      reads: /* @__PURE__ */ new Set(),
      incomplete: false
    };
  }
  files;
  result;
  globals;
  imported = /* @__PURE__ */ new Set();
  /** MSBuild reads items and targets once all properties have their final values. */
  secondPass = [];
  async run() {
    await this.importNearest("Directory.Build.props", "importdirectorybuildprops");
    await this.importNearest("Directory.Packages.props", "importdirectorypackagesprops");
    await this.import(absolutePath(this.result.path), true);
    await this.importNearest("Directory.Build.targets", "importdirectorybuildtargets");
    for (const step of this.secondPass) step();
    return this.result;
  }
  async importNearest(name, switchName) {
    const folder = this.files.folderHolding(name, this.result.folder);
    if (folder) await this.import(`${folder}/${name}`, this.result.properties.has(switchName) ? void 0 : true);
  }
  async import(pattern, applies) {
    this.result.reads.add(pattern);
    if (pattern === anyText) this.result.incomplete = true;
    for (const file of this.files.matching(pattern)) {
      if (this.imported.has(file)) continue;
      this.imported.add(file);
      const root2 = await this.files.xml(file);
      if (!root2) this.result.incomplete = true;
      else await this.visit(root2, this.scopeIn(file), isKnown(pattern) ? applies : void 0);
    }
  }
  async visit(element, scope, outer) {
    const { name, attributes, children } = element;
    if (name === "ItemGroup" || name === "ItemDefinitionGroup") {
      this.secondPass.push(() => this.addItems(element, scope, outer));
      return;
    }
    if (name === "Target") {
      this.secondPass.push(() => this.addTarget(element, scope));
      return;
    }
    const applies = both(outer, judgeCondition(attributes.Condition, scope));
    if (applies === false) return;
    const sdk = name === "Sdk" ? attributes.Name : attributes.Sdk;
    if (sdk) this.result.sdks.push(...sdk.split(";").map((entry) => entry.replace(/\/.*/, "").trim()));
    if (name === "PropertyGroup") this.setProperties(element, scope, applies);
    else if (name === "Choose") await this.choose(element, scope, applies);
    else if (name === "Import" && !sdk) await this.followImport(element, scope, applies);
    else if (name !== "UsingTask") for (const child of children) await this.visit(child, scope, applies);
  }
  async choose({ children }, scope, applies) {
    let noneYet = applies;
    for (const branch of children) {
      const holds = judgeCondition(branch.attributes.Condition, scope);
      await this.visit(branch, scope, noneYet);
      noneYet = both(noneYet, not(holds));
    }
  }
  async followImport({ attributes }, scope, applies) {
    const values = expand(attributes.Project ?? "", scope);
    for (const path of values.flatMap((value) => value.split(";")).filter((path2) => path2.trim())) {
      await this.import(resolvePath(scope.fileFolder, path), values.length > 1 ? void 0 : applies);
    }
  }
  setProperties(group, scope, outer) {
    for (const { name, attributes, text } of group.children) {
      const key = name.toLowerCase();
      const earlier = this.result.properties.get(key) ?? [""];
      const own = {
        ...scope,
        property: (other) => other.toLowerCase() === key ? earlier : scope.property(other)
      };
      const applies = both(outer, judgeCondition(attributes.Condition, own));
      if (applies === false || this.globals.has(key)) continue;
      const values = expand(text, own);
      this.result.properties.set(key, applies ? values : valuesOf([...earlier, ...values]));
    }
  }
  addItems(group, scope, outer) {
    const groupApplies = both(outer, judgeCondition(group.attributes.Condition, scope));
    for (const { name, attributes, children } of group.children) {
      const { Include = "", Remove = "", Condition, Update, Exclude, ...inline } = attributes;
      const applies = both(groupApplies, judgeCondition(Condition, scope));
      if (applies === false) continue;
      const metadata = /* @__PURE__ */ new Map();
      for (const [key, text = ""] of [
        ...Object.entries(inline),
        ...children.map(({ name: name2, text: text2 }) => [name2, text2])
      ]) {
        metadata.set(key.toLowerCase(), [...metadata.get(key.toLowerCase()) ?? [], ...expand(text, scope)]);
      }
      this.result.items.push({
        type: name.toLowerCase(),
        include: expand(Include, scope),
        // A removal with exceptions is not followed.
        remove: Exclude ? [] : expand(Remove, scope),
        metadata,
        certain: applies === true
      });
    }
  }
  addTarget({ attributes, children }, scope) {
    const hooks = `${attributes.BeforeTargets ?? ""};${attributes.AfterTargets ?? ""}`.match(/[^;\s]+/g);
    if ((hooks ?? [attributes.Name ?? ""]).every((hook) => laterSteps.test(hook))) return;
    for (const child of children) {
      if (child.name === "PropertyGroup") this.setProperties(child, scope, void 0);
      else if (child.name === "ItemGroup") this.addItems(child, scope, void 0);
      else {
        const { Condition, ...parameters } = child.attributes;
        if (judgeCondition(Condition, scope) === false) continue;
        this.result.tasks.push({
          name: child.name,
          parameters: Object.values(parameters).flatMap((text = "") => expand(text, scope))
        });
      }
    }
  }
  scopeIn(file) {
    const { folder, path, properties, reads } = this.result;
    const project = import_node_path2.posix.parse(absolutePath(path));
    const current = import_node_path2.posix.parse(absolutePath(file));
    const solutionFolder = this.files.folderHolding("*.sln*", folder);
    const reserved = /* @__PURE__ */ new Map([
      ["msbuildprojectdirectory", project.dir],
      ["msbuildprojectfullpath", import_node_path2.posix.format(project)],
      ["msbuildprojectfile", project.base],
      ["msbuildprojectname", project.name],
      ["msbuildprojectextension", project.ext],
      ["msbuildthisfiledirectory", `${current.dir}/`],
      ["msbuildthisfilefullpath", import_node_path2.posix.format(current)],
      ["msbuildthisfile", current.base],
      ["msbuildthisfilename", current.name],
      ["projectdir", `${project.dir}/`],
      ["solutiondir", solutionFolder ? `${solutionFolder}/` : anyText]
    ]);
    const ofSdk = (key) => {
      const value = reserved.get(key) ?? (outsidePaths.test(key) ? elsewhere : void 0);
      return value ? [value] : plainNames.test(key) ? [anyName] : unknown;
    };
    return {
      files: this.files,
      projectFolder: folder,
      fileFolder: current.dir,
      onRead: (target) => reads.add(target),
      property(name) {
        const key = name.toLowerCase();
        const values = properties.get(key);
        return values && plainNames.test(key) ? [...values, anyName] : values ?? ofSdk(key);
      }
    };
  }
};
var inheritedFiles = [
  ...["Directory.Build.props", "Directory.Build.targets", "Directory.Build.rsp", "Directory.Packages.props"],
  ...["global.json", "nuget.config", ".nuget/nuget.config", ".config/dotnet-tools.json", "paket.lock"],
  ...[".editorconfig", ".globalconfig", ".gitattributes", "version.json", "GitVersion.yml", "FodyWeavers.xml"]
];
var prose = /\.(md|png|jpe?g|gif|svg|ico)$|(^|\/)(LICEN[CS]E|NOTICE|README|CHANGELOG)(\.txt)?$|^\.github\//i;
var sdksWithKnownInputs = /^(Microsoft\.NET\.Sdk(\..*)?|MSBuild\.Sdk\.Extras|Microsoft\.Build\.NoTargets)$/i;
var transparentTasks = /^(Message|Warning|Error|OnError|CallTarget|MakeDir|RemoveDir|Delete|Touch|Copy|Move|Hash|RemoveDuplicates|Write(LinesToFile|CodeFragment))$/i;
var itemsOfNames = /^((global)?package(reference|version|download)|frameworkreference|using|import|internalsvisibleto\w*|assembly(attribute|metadata)|sourceroot|supportedplatform|compilervisible\w+|projectcapability|folder|service|reference)$/;
var passiveItems = /^(none|content|(tfmspecific|_)?packagefiles?)$/;
var itemsOfSingleFiles = /^(compile\w*|additionalfiles|embeddedresource|projectreference|editorconfigfiles|analyzer|apicompat\w+)$/;
async function inputsOf(project, files) {
  const needed = [...project.reads, ...project.items.flatMap((item) => pathsNeededBy(item, project))];
  const mentioned = [
    ...[...project.properties.values()].flat(),
    ...project.tasks.flatMap(({ parameters }) => parameters),
    ...project.items.flatMap(({ include, metadata }) => [...include, ...[...metadata.values()].flat()])
  ];
  const named = needed.flatMap((path) => [...files.matching(path), ...files.below(path)]);
  const found = [
    ...named,
    ...ownFiles(project, files),
    ...foldersOfCustomItems(project, files).filter((file) => !prose.test(file)),
    ...pathsIn(mentioned, project).flatMap(files.matching).filter((file) => !prose.test(file))
  ];
  const opaque = hasUnknownSteps(project) || needed.some((path) => path === anyText || files.isBehindLink(path)) || usesUntrackedBinary(project, files) || await readsFilesFromSource(project, found, files);
  const inherited = [project.folder, ...named.map((file) => import_node_path4.posix.dirname(absolutePath(file)))];
  return {
    files: opaque ? void 0 : [...found, ...filesInherited(inherited, files), ...localPackages(files)],
    // Tools, such as a task or a generator, are built by other items and tasks than ProjectReference too.
    references: named.filter((file) => /\.\w*proj$/i.test(file) && file !== project.path),
    floats: project.items.some(hasFloatingVersion)
  };
}
function referencedProjects(project, files, isWanted) {
  return project.items.filter((item) => item.type === "projectreference" && isWanted(item)).flatMap(({ include }) => pathsIn(include, project).flatMap(files.matching));
}
function isToolReference({ metadata }) {
  return metadata.get("referenceoutputassembly")?.some((value) => !/^true$/i.test(value)) ?? false;
}
function pathsIn(lists, { folder }) {
  return lists.flatMap((list) => list.replace(/[@%]\([^;]*\)/g, (text) => `;${isWholeItem(text) ? "" : anyText};`).split(";")).filter((path) => path.trim()).map((path) => resolvePath(folder, unescaped(path)));
}
function isWholeItem(reference) {
  return /^(@\(\s*\w+\s*(->\s*(Distinct|WithMetadataValue)\([^)]*\))?\)|%\((\w+\.)?(Identity|FullPath)\))$/i.test(
    reference
  );
}
function unescaped(text) {
  return text.replace(/%([\da-f]{2})/gi, (_escape, code) => String.fromCharCode(parseInt(code, 16)));
}
function pathsNeededBy({ type, include, metadata }, project) {
  if (type === "projectreference" && (metadata.has("additionalproperties") || metadata.has("properties")))
    return [anyText];
  if (type === "reference")
    return pathsIn([...metadata.get("hintpath") ?? [], ...include.filter(isFileName)], project);
  if (itemsOfNames.test(type) || passiveItems.test(type) && !isHandedOn(type, project)) return [];
  return pathsIn(include, project);
}
function isFileName(reference) {
  return /\.(dll|exe)$/i.test(reference);
}
function isHandedOn(type, { items, properties, tasks }) {
  const reference = new RegExp(`[@%]\\(\\s*${type}\\b`, "i");
  const uses = [...items.flatMap(({ include }) => include), ...tasks.flatMap(({ parameters }) => parameters)];
  return properties.has("additionalfileitemnames") || uses.some((text) => reference.test(text));
}
function foldersOfCustomItems(project, files) {
  const isCustom = ({ type }) => ![itemsOfNames, passiveItems, itemsOfSingleFiles].some((known) => known.test(type));
  return project.items.filter(isCustom).flatMap(({ include, metadata }) => {
    const schemas = pathsIn(include, project).flatMap(files.matching);
    const folders = schemas.filter((file) => !prose.test(file)).map((file) => import_node_path4.posix.dirname(absolutePath(file)));
    const searched = pathsIn([...metadata.values()].flat(), project);
    return [.../* @__PURE__ */ new Set([...folders, ...searched])].flatMap((folder) => files.below(folder));
  });
}
function ownFiles(project, files) {
  const all = files.below(project.folder);
  const removals = project.items.filter(({ type, certain }) => type === "compile" && certain).map(({ remove }) => remove);
  const patterns = [...removals, project.properties.get("defaultitemexcludes") ?? []].filter(
    ({ length }) => length === 1
  );
  const removed = pathsIn(patterns.flat(), project).filter(isKnown).map(globMatcher);
  const keptOut = all.filter((file) => import_chunk_CYHR74JX.projectFile.test(file) && import_node_path4.posix.dirname(file) !== import_node_path4.posix.dirname(project.path)).filter((file) => removed.some((matches) => matches(file))).flatMap((file) => files.below(import_node_path4.posix.dirname(absolutePath(file)))).filter((file) => removed.some((matches) => matches(file)));
  const foreign = new Set(keptOut);
  return all.filter((file) => !foreign.has(file) && !prose.test(file));
}
function filesInherited(folders, files) {
  const above = new Set([...new Set(folders)].flatMap(foldersUpFrom));
  return [...above].flatMap((folder) => inheritedFiles.flatMap((name) => files.at(`${folder}/${name}`)));
}
function localPackages(files) {
  return files.matching(absolutePath("**/*.nupkg"));
}
function hasUnknownSteps({ incomplete, sdks, tasks, properties }) {
  return incomplete || sdks.some((sdk) => !sdksWithKnownInputs.test(sdk)) || tasks.some(({ name, parameters }) => !transparentTasks.test(name) || copiesUnknownFiles(name, parameters)) || [...properties].some(([name, values]) => hooksIntoBuild.test(name) && values.some(Boolean));
}
var hooksIntoBuild = /^((pre|post)buildevent|custom(before|after)\w+(props|targets)|(before|after)\w+targets|directory\w+(props|targets)path|languagetargets|compilerresponsefile)$/;
function copiesUnknownFiles(task, parameters) {
  return /^(Copy|Move)$/i.test(task) && parameters.some((text) => text.includes(anyText));
}
function usesUntrackedBinary(project, files) {
  return project.items.filter(({ type }) => type === "reference" || type === "analyzer").flatMap((item) => pathsNeededBy(item, project)).some((path) => isInTree(path) && files.matching(path).length === 0);
}
async function readsFilesFromSource(project, found, files) {
  const packages = project.items.filter(({ type }) => type.endsWith("packagereference")).flatMap(({ include }) => include);
  if (packages.some((id) => /(^|\.)T4\b|TextTemplat/i.test(id))) return true;
  const sources = [...new Set(found.filter((file) => /\.fsi?$/i.test(file)))];
  const texts = await Promise.all(sources.map((file) => files.tree.read(file)));
  return texts.some((text) => /Provider\s*<\s*(\w+\s*=\s*)?(const\b|@?")|__SOURCE_DIRECTORY__/.test(text ?? ""));
}
function hasFloatingVersion({ type, metadata }) {
  const versions = [...metadata.get("version") ?? [], ...metadata.get("versionoverride") ?? []];
  return /package(reference|version)$/.test(type) && versions.some((version) => version.includes("*"));
}
var ProjectGraph = class {
  constructor(files, properties) {
    this.files = files;
    this.properties = properties;
  }
  files;
  properties;
  evaluation = (0, import_chunk_ZK5EV5ZG.memoize)((path) => evaluateProject(path, this.files, this.properties));
  inputs = (0, import_chunk_ZK5EV5ZG.memoize)(async (path) => inputsOf(await this.evaluation(path), this.files));
  /** The projects, and all that they refer to, directly or not. */
  async withReferences(starts) {
    const paths = new Set(starts);
    for (const path of paths) for (const reference of (await this.inputs(path)).references) paths.add(reference);
    return [...paths];
  }
};
var sdksOfPrograms = /^(Microsoft\.NET\.Sdk\.(Web|Worker|BlazorWebAssembly)|Aspire\.AppHost\.Sdk)$/i;
var sdksWithoutLibrary = /^(MSTest\.Sdk|Microsoft\.Build\.(NoTargets|Traversal))$/i;
var testRunners = /^(Microsoft\.NET\.Test\.Sdk|xunit\.runner\.visualstudio|xunit\.v3|NUnit3TestAdapter|MSTest(\.TestAdapter)?|TUnit)$/i;
var testOrSampleName = /\.(\w*Tests|(unit|integration)?tests|[Bb]enchmarks|[Ss]amples|[Ee]xamples)$/;
var filesOfPackages = ["*.nuspec", "paket.template", "**/PublicAPI.Shipped.txt", "CompatibilitySuppressions.xml"];
function reasonToSkip(project, files) {
  const sdk = project.sdks.find((name) => sdksWithoutLibrary.test(name));
  if (sdk) return `Its SDK, ${sdk}, does not build a library.`;
  if (files.folderHolding(".template.config/template.json", project.folder)) {
    return 'It is part of a template for "dotnet new".';
  }
  if (predatesSdks(project) && !isPublished(project, files)) {
    return "It is not an SDK-style project, and it has no .nuspec or package ID.";
  }
  if (project.incomplete) return void 0;
  if (isTest(project) && !maySet(project, "ispackable")) return "It is a test project.";
  if (isProgram(project)) return programReason;
  if (flag(project, "ispackable") === false) return unpackableReason;
  return isAnalyzer(project) ? "It is an analyzer or a source generator." : void 0;
}
var programReason = "It is a program, not a library.";
var unpackableReason = "Its IsPackable property is false.";
function reasonToSkipByName(project, files) {
  if (isPublished(project, files)) return void 0;
  const { dir, name } = import_node_path5.posix.parse(project.path);
  const folder = (0, import_chunk_GJ7WLE2T.testOrSampleFolderIn)(import_node_path5.posix.basename(dir) === name ? import_node_path5.posix.dirname(dir) : dir);
  if (folder) return (0, import_chunk_GJ7WLE2T.testOrSampleReason)(folder);
  const ending = testOrSampleName.exec(name)?.[1];
  return ending && `Its name ends in "${ending}", and it does not appear to be published.`;
}
function isLibraryFolder(packagePath) {
  return /^[\\/]?(lib|ref)\b/i.test(packagePath);
}
function flag({ properties }, name) {
  const values = properties.get(name);
  return values && truthOf(values);
}
function maySet({ properties }, name) {
  return properties.get(name)?.some((value) => !/^(false|)$/i.test(value)) ?? false;
}
function isProgram({ properties, sdks }) {
  const outputTypes = properties.get("outputtype");
  return outputTypes?.every((type) => /^(win)?exe$/i.test(type)) ?? sdks.some((sdk) => sdksOfPrograms.test(sdk));
}
function predatesSdks({ sdks, properties }) {
  const namesFramework = properties.has("targetframework") || properties.has("targetframeworks");
  return sdks.length === 0 && !namesFramework && (properties.has("outputtype") || properties.has("projectguid"));
}
function isTest(project) {
  const runsTests = project.items.some(
    ({ type, include, certain }) => certain && type === "packagereference" && include.every((id) => testRunners.test(id))
  );
  return flag(project, "istestproject") ?? runsTests;
}
function isAnalyzer(project) {
  if (flag(project, "includebuildoutput") !== false) return false;
  const packagePaths = project.items.flatMap(({ metadata }) => metadata.get("packagepath") ?? []);
  if (packagePaths.some(isLibraryFolder)) return false;
  return flag(project, "isroslyncomponent") === true || packagePaths.some((path) => /^[\\/]?analyzers\b/i.test(path));
}
function isPublished(project, files) {
  if (isTest(project)) return flag(project, "ispackable") === true;
  const name = import_node_path5.posix.parse(project.path).name;
  const hasOwnId = project.properties.get("packageid")?.every((id) => /^[\w.-]+$/.test(id) && id !== name) ?? false;
  const hasPackageFile = filesOfPackages.some((pattern) => files.matching(`${project.folder}/${pattern}`).length > 0);
  return flag(project, "ispackable") ?? (flag(project, "generatepackageonbuild") || hasOwnId || hasPackageFile);
}
