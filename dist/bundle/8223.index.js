export const id = 8223;
export const ids = [8223];
export const modules = {

/***/ 48223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findProjects: () => (/* binding */ findProjects)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/dotnet/file-names.ts
var file_names = __webpack_require__(13803);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/languages/dotnet/xml.ts
var xml = __webpack_require__(19451);
;// CONCATENATED MODULE: ./src/languages/dotnet/projects/evaluation/values.ts

/** Stands for a text that may be anything, a path too. */
const anyText = "\uE000";
/** Stands for a text that is no path, such as a target framework. */
const anyName = "\uE001";
const unknown = [anyText];
const mostValues = 24;
const longestValue = 20_000;
function isKnown(text) {
    return !text.includes(anyText) && !text.includes(anyName);
}
function valuesOf(texts) {
    const values = (0,collections/* unique */.Am)(texts);
    return values.length > mostValues || values.some((text) => text.length > longestValue) ? unknown : values;
}
/** Applies `compute` to each way of picking one text from every operand. */
function combine(operands, compute) {
    if (operands.reduce((count, values) => count * values.length, 1) > mostValues ** 2)
        return unknown;
    const picks = operands.reduce((earlier, values) => earlier.flatMap((pick) => values.map((text) => [...pick, text])), [[]]);
    return valuesOf(picks.map(compute));
}
function truthOf(values) {
    if (values.every((text) => /^(true|on|yes)$/i.test(text)))
        return true;
    return values.every((text) => /^(false|off|no)$/i.test(text)) ? false : undefined;
}
function both(left, right) {
    return left === false || right === false ? false : left && right;
}
function not(truth) {
    return truth === undefined ? undefined : !truth;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/evaluation/files.ts





/** Where the tree lies while it is evaluated, since build files compute with absolute paths. */
const root = "/tree";
/** Where SDKs, packages and build output lie. */
const elsewhere = "/elsewhere/";
function absolutePath(treePath) {
    return external_node_path_.posix.join(root, treePath);
}
/** A path as build files write it, made absolute. One that holds an unknown text stays unknown. */
function resolvePath(folder, path) {
    if (path.includes(anyText))
        return anyText;
    const slashed = path.trim().replaceAll("\\", "/");
    return slashed.startsWith(elsewhere) ? elsewhere : external_node_path_.posix.resolve(folder, slashed);
}
function isInTree(path) {
    return path === root || path.startsWith(`${root}/`);
}
/** The folder and each one above it, up to the tree's root. */
function foldersUpFrom(folder) {
    return isInTree(folder) ? [folder, ...foldersUpFrom(external_node_path_.posix.dirname(folder))] : [];
}
/** Tests tree paths against an absolute path with MSBuild's wildcards. */
function globMatcher(pattern) {
    const wildcards = { "**/": "(?:.*/)?", "**": ".*", "*.*": "[^/]*", "?": "[^/]" };
    const source = pattern
        .replaceAll(anyName, "*")
        .replace(/\*\*\/?|\*\.\*|[*?]|[.+^${}()|[\]\\]/g, (token) => token === "*" ? "[^/]*" : (wildcards[token] ?? `\\${token}`));
    const expression = new RegExp(`^${source}$`, "i");
    return (file) => expression.test(`${root}/${file}`);
}
/** A tree's files by absolute path. Letter case is ignored, as it is on Windows and macOS. Results are tree paths. */
class TreeFiles {
    tree;
    byPath;
    byFolder = new Map();
    constructor(tree) {
        this.tree = tree;
        this.byPath = (0,collections/* groupBy */.$z)(tree.files, (file) => `${root}/${file}`.toLowerCase());
        for (const file of tree.files) {
            for (const folder of foldersUpFrom(external_node_path_.posix.dirname(`${root}/${file}`.toLowerCase()))) {
                const files = this.byFolder.get(folder);
                if (files)
                    files.push(file);
                else
                    this.byFolder.set(folder, [file]);
            }
        }
    }
    at(path) {
        return this.byPath.get(path.toLowerCase()) ?? [];
    }
    below(folder) {
        return this.byFolder.get(folder.toLowerCase()) ?? [];
    }
    matching = (0,collections/* memoize */.Bj)((pattern) => {
        const wildcard = pattern.replaceAll(anyName, "*").search(/[*?]/);
        if (wildcard < 0)
            return this.at(pattern);
        return this.below(pattern.slice(0, pattern.lastIndexOf("/", wildcard))).filter(globMatcher(pattern));
    });
    /** The nearest folder, from `folder` upward, that holds a file of this name. */
    folderHolding(name, folder) {
        return foldersUpFrom(folder).find((candidate) => this.matching(resolvePath(candidate, name)).length > 0);
    }
    /** A tree lists a submodule, or a link to a folder, as one file, and hides what is inside. */
    isBehindLink(path) {
        return foldersUpFrom(external_node_path_.posix.dirname(path)).some((folder) => this.at(folder).length > 0);
    }
    /** Undefined when the file is not XML: the build will say so in its own words. */
    xml = (0,collections/* memoize */.Bj)(async (file) => {
        const text = await this.tree.read(file);
        try {
            return (0,xml/* parseXml */.NO)(text ?? "", file);
        }
        catch (error) {
            if (error instanceof errors/* BreakwaterError */.VP)
                return undefined;
            throw error;
        }
    });
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/affecting-files.ts




/** Files that tools look for in each folder above a project. */
const inheritedFiles = [
    ...["Directory.Build.props", "Directory.Build.targets", "Directory.Build.rsp", "Directory.Packages.props"],
    ...["global.json", "nuget.config", ".nuget/nuget.config", ".config/dotnet-tools.json", "paket.lock"],
    ...[".editorconfig", ".globalconfig", ".gitattributes", "version.json", "GitVersion.yml", "FodyWeavers.xml"],
];
const prose = /\.(md|png|jpe?g|gif|svg|ico)$|(^|\/)(LICEN[CS]E|NOTICE|README|CHANGELOG)(\.txt)?$|^\.github\//i;
const sdksWithKnownInputs = /^(Microsoft\.NET\.Sdk(\..*)?|MSBuild\.Sdk\.Extras|Microsoft\.Build\.NoTargets)$/i;
/** Tasks that read no more than the files that they are given. */
const transparentTasks = /^(Message|Warning|Error|OnError|CallTarget|MakeDir|RemoveDir|Delete|Touch|Copy|Move|Hash|RemoveDuplicates|Write(LinesToFile|CodeFragment))$/i;
const itemsOfNames = /^((global)?package(reference|version|download)|frameworkreference|using|import|internalsvisibleto\w*|assembly(attribute|metadata)|sourceroot|supportedplatform|compilervisible\w+|projectcapability|folder|service|reference)$/;
/** Items that are only shown, copied or packed, unless a build file hands them on. */
const passiveItems = /^(none|content|(tfmspecific|_)?packagefiles?)$/;
const itemsOfSingleFiles = /^(compile\w*|additionalfiles|embeddedresource|projectreference|editorconfigfiles|analyzer|apicompat\w+)$/;
async function reachOf(project, files) {
    const needed = [...project.reads, ...project.items.flatMap((item) => pathsNeededBy(item, project))];
    const mentioned = [
        ...[...project.properties.values()].flat(),
        ...project.tasks.flatMap(({ parameters }) => parameters),
        ...project.items.flatMap(({ include, metadata }) => [...include, ...[...metadata.values()].flat()]),
    ];
    const named = needed.flatMap((path) => [...files.matching(path), ...files.below(path)]);
    const found = [
        ...named,
        ...ownFiles(project, files),
        ...foldersOfCustomItems(project, files).filter((file) => !prose.test(file)),
        ...pathsIn(mentioned, project)
            .flatMap(files.matching)
            .filter((file) => !prose.test(file)),
    ];
    const opaque = hasUnknownSteps(project) ||
        needed.some((path) => path === anyText || files.isBehindLink(path)) ||
        usesUntrackedBinary(project, files) ||
        (await readsFilesFromSource(project, found, files));
    const inherited = [project.folder, ...named.map((file) => external_node_path_.posix.dirname(absolutePath(file)))];
    return {
        files: opaque ? undefined : [...found, ...filesInherited(inherited, files), ...localPackages(files)],
        // Tools, such as a task or a generator, are built by other items and tasks than ProjectReference too.
        references: named.filter((file) => /\.\w*proj$/i.test(file) && file !== project.path),
        floats: project.items.some(hasFloatingVersion),
    };
}
/** The absolute paths in lists such as `a.cs;@(Others)`. The items referred to are counted where they are made. */
function pathsIn(lists, { folder }) {
    return lists
        .flatMap((list) => list.replace(/[@%]\([^;]*\)/g, (text) => `;${isWholeItem(text) ? "" : anyText};`).split(";"))
        .filter((path) => path.trim())
        .map((path) => resolvePath(folder, unescaped(path)));
}
function isWholeItem(reference) {
    return /^(@\(\s*\w+\s*(->\s*(Distinct|WithMetadataValue)\([^)]*\))?\)|%\((\w+\.)?(Identity|FullPath)\))$/i.test(reference);
}
function unescaped(text) {
    return text.replace(/%([\da-f]{2})/gi, (_escape, code) => String.fromCharCode(parseInt(code, 16)));
}
function pathsNeededBy({ type, include, metadata }, project) {
    // The referenced project would have to be evaluated anew with these.
    if (type === "projectreference" && (metadata.has("additionalproperties") || metadata.has("properties")))
        return [anyText];
    if (type === "reference")
        return pathsIn([...(metadata.get("hintpath") ?? []), ...include.filter(isFileName)], project);
    if (itemsOfNames.test(type) || (passiveItems.test(type) && !isHandedOn(type, project)))
        return [];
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
/** Schemas, such as .proto files, import their neighbours and files from the folders that their metadata names. */
function foldersOfCustomItems(project, files) {
    const isCustom = ({ type }) => ![itemsOfNames, passiveItems, itemsOfSingleFiles].some((known) => known.test(type));
    return project.items.filter(isCustom).flatMap(({ include, metadata }) => {
        const schemas = pathsIn(include, project).flatMap(files.matching);
        const folders = schemas.filter((file) => !prose.test(file)).map((file) => external_node_path_.posix.dirname(absolutePath(file)));
        const searched = pathsIn([...metadata.values()].flat(), project);
        return [...new Set([...folders, ...searched])].flatMap((folder) => files.below(folder));
    });
}
/** The project's folder, less prose and less the projects inside it that it keeps out of its compilation. */
function ownFiles(project, files) {
    const all = files.below(project.folder);
    const removals = project.items
        .filter(({ type, certain }) => type === "compile" && certain)
        .map(({ remove }) => remove);
    const patterns = [...removals, project.properties.get("defaultitemexcludes") ?? []].filter(({ length }) => length === 1);
    const removed = pathsIn(patterns.flat(), project).filter(isKnown).map(globMatcher);
    const keptOut = all
        .filter((file) => file_names/* projectFile */.g7.test(file) && external_node_path_.posix.dirname(file) !== external_node_path_.posix.dirname(project.path))
        .filter((file) => removed.some((matches) => matches(file)))
        .flatMap((file) => files.below(external_node_path_.posix.dirname(absolutePath(file))))
        .filter((file) => removed.some((matches) => matches(file)));
    const foreign = new Set(keptOut);
    return all.filter((file) => !foreign.has(file) && !prose.test(file));
}
function filesInherited(folders, files) {
    const above = new Set([...new Set(folders)].flatMap(foldersUpFrom));
    return [...above].flatMap((folder) => inheritedFiles.flatMap((name) => files.at(`${folder}/${name}`)));
}
/** Any of them may be in a folder that serves as a feed. */
function localPackages(files) {
    return files.matching(absolutePath("**/*.nupkg"));
}
function hasUnknownSteps({ incomplete, sdks, tasks, properties }) {
    return (incomplete ||
        sdks.some((sdk) => !sdksWithKnownInputs.test(sdk)) ||
        tasks.some(({ name, parameters }) => !transparentTasks.test(name) || copiesUnknownFiles(name, parameters)) ||
        [...properties].some(([name, values]) => hooksIntoBuild.test(name) && values.some(Boolean)));
}
/** Properties that name a command to run or a further file to import. */
const hooksIntoBuild = /^((pre|post)buildevent|custom(before|after)\w+(props|targets)|(before|after)\w+targets|directory\w+(props|targets)path|languagetargets|compilerresponsefile)$/;
function copiesUnknownFiles(task, parameters) {
    return /^(Copy|Move)$/i.test(task) && parameters.some((text) => text.includes(anyText));
}
/** A binary that is in the repository's folder but not in the tree is built from sources that nothing names. */
function usesUntrackedBinary(project, files) {
    return project.items
        .filter(({ type }) => type === "reference" || type === "analyzer")
        .flatMap((item) => pathsNeededBy(item, project))
        .some((path) => isInTree(path) && files.matching(path).length === 0);
}
/** F# type providers and T4 templates name the files that they read in the source text. */
async function readsFilesFromSource(project, found, files) {
    const packages = project.items
        .filter(({ type }) => type.endsWith("packagereference"))
        .flatMap(({ include }) => include);
    if (packages.some((id) => /(^|\.)T4\b|TextTemplat/i.test(id)))
        return true;
    const sources = [...new Set(found.filter((file) => /\.fsi?$/i.test(file)))];
    const texts = await Promise.all(sources.map((file) => files.tree.read(file)));
    return texts.some((text) => /Provider\s*<\s*(\w+\s*=\s*)?(const\b|@?")|__SOURCE_DIRECTORY__/.test(text ?? ""));
}
function hasFloatingVersion({ type, metadata }) {
    const versions = [...(metadata.get("version") ?? []), ...(metadata.get("versionoverride") ?? [])];
    return /package(reference|version)$/.test(type) && versions.some((version) => version.includes("*"));
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/evaluation/expressions.ts



const joined = (parts) => parts.reduce((path, part) => (/^[\\/]/.test(part) || !path ? part : `${path}/${part}`), "");
const normalized = (parts, scope) => resolvePath(scope.projectFolder, joined(parts, scope)) + (/[\\/]$/.test(parts.at(-1) ?? "") ? "/" : "");
/** The functions with which build files make paths, by lower-case name. */
const staticFunctions = {
    combine: joined,
    getfullpath: normalized,
    normalizepath: normalized,
    normalizedirectory: (parts, scope) => `${normalized(parts, scope)}/`,
    ensuretrailingslash: ([path = ""]) => path.replace(/(?<=[^\\/])$/, "/"),
    getdirectoryname: ([path = ""]) => external_node_path_.posix.dirname(`${path.replaceAll("\\", "/")}_`),
    valueordefault: ([value = "", fallback = ""]) => value || fallback,
    getdirectorynameoffileabove: ([start = "", name = ""], { files, projectFolder }) => files.folderHolding(name, resolvePath(projectFolder, start)) ?? "",
    getpathoffileabove: ([name = "", start], { files, projectFolder, fileFolder }) => {
        const folder = files.folderHolding(name, resolvePath(projectFolder, start ?? fileFolder));
        return folder ? `${folder}/${name}` : "";
    },
};
const stringMethods = {
    startswith: ([text = "", part = "", how]) => String(folded(text, how).startsWith(folded(part, how))),
    endswith: ([text = "", part = "", how]) => String(folded(text, how).endsWith(folded(part, how))),
    contains: ([text = "", part = "", how]) => String(folded(text, how).includes(folded(part, how))),
    replace: ([text = "", part = "", replacement = ""]) => text.split(part).join(replacement),
    tolower: ([text = ""]) => text.toLowerCase(),
    tolowerinvariant: ([text = ""]) => text.toLowerCase(),
};
function folded(text, comparison = "") {
    return /IgnoreCase/i.test(comparison) ? text.toLowerCase() : text;
}
/** Replaces each `$(...)`. References to items, `@(...)` and `%(...)`, stay. */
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
/** The index of what closes the bracket or quote at `start`; the text's length when nothing does. */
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
    if (!head || !name)
        return unknown;
    let { args, rest } = argumentsOf(reference.slice(head.length), scope);
    let values = type ? callStatic(type, name, args, scope) : scope.property(name);
    while (rest) {
        const [call, method] = /^\.(\w+)\s*/.exec(rest) ?? [];
        if (!call || !method)
            return unknown;
        ({ args, rest } = argumentsOf(rest.slice(call.length), scope));
        values = apply(stringMethods[method.toLowerCase()], [values, ...args], scope);
    }
    return values;
}
function callStatic(type, name, args, scope) {
    if (/^System\.IO\.(File|Directory)$/i.test(type)) {
        for (const path of args[0] ?? [])
            scope.onRead(resolvePath(scope.projectFolder, path));
    }
    if (/^GetTarget(Framework|Platform)/i.test(name))
        return [anyName];
    return /^(MSBuild|System\.IO\.Path)$/i.test(type) ? apply(staticFunctions[name.toLowerCase()], args, scope) : unknown;
}
function apply(compute, args, scope) {
    if (typeof compute !== "function")
        return unknown;
    return combine(args, (texts) => (texts.every(isKnown) ? compute(texts, scope) : anyText));
}
/** Reads the argument list with which `text` may start. */
function argumentsOf(text, scope) {
    if (!text.startsWith("("))
        return { args: [], rest: text };
    const end = endOfGroup(text, 0);
    const args = [];
    for (let index = 1, from = 1; index <= end && end > 1; index++) {
        if (index === end || text[index] === ",") {
            args.push(operand(text.slice(from, index).trim(), scope));
            from = index + 1;
        }
        else if ("('`\"".includes(text.charAt(index)))
            index = Math.min(endOfGroup(text, index), end - 1);
    }
    return { args, rest: text.slice(end + 1).trim() };
}
/** An argument of a function or a comparison, quoted or not. */
function operand(text, scope) {
    const values = expand(text.replace(/^(['`"])(.*)\1$/s, "$2"), scope);
    return valuesOf(values.map((value) => (/[@%]\(/.test(value) ? anyText : value)));
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/evaluation/conditions.ts


/** Judges a `Condition` attribute. It knows `==`, `!=`, `!`, `and`, `or` and brackets, and leaves the rest open. */
function judgeCondition(condition, scope) {
    return condition?.trim() ? judge(tokensOf(condition), scope) : true;
}
/** Splits at the top level: what is in brackets or quotes stays one token. */
function tokensOf(text) {
    const tokens = [];
    const next = /\s*([!=<>]=|[$@%\w]*\(|'|[\w.]+|\S)/y;
    for (let match = next.exec(text); match?.[1]; match = next.exec(text)) {
        const start = next.lastIndex - match[1].length;
        if (/^(and|or)\($/i.test(match[1]))
            next.lastIndex -= 1;
        else if (/['(]$/.test(match[1]))
            next.lastIndex = endOfGroup(text, next.lastIndex - 1) + 1;
        tokens.push(text.slice(start, next.lastIndex));
    }
    return tokens;
}
function judge(tokens, scope) {
    const sidesOf = (keyword) => {
        const index = tokens.findIndex((token) => token.toLowerCase() === keyword);
        return index < 0 ? undefined : [judge(tokens.slice(0, index), scope), judge(tokens.slice(index + 1), scope)];
    };
    const alternatives = sidesOf("or");
    if (alternatives)
        return not(both(not(alternatives[0]), not(alternatives[1])));
    const demands = sidesOf("and");
    if (demands)
        return both(...demands);
    const [first = "", operator, second = ""] = tokens;
    if (first === "!")
        return not(judge(tokens.slice(1), scope));
    if (tokens.length === 3 && operator === "==")
        return areEqual(first, second, scope);
    if (tokens.length === 3 && operator === "!=")
        return not(areEqual(first, second, scope));
    if (tokens.length !== 1)
        return undefined;
    return first.startsWith("(") ? judge(tokensOf(first.slice(1, -1)), scope) : truthOf(operand(first, scope));
}
function areEqual(left, right, scope) {
    const verdicts = combine([operand(left, scope), operand(right, scope)], (texts) => {
        const [one = "", other = ""] = texts.map(canonical);
        return isKnown(one + other) ? String(one === other) : anyText;
    });
    return truthOf(verdicts);
}
/** MSBuild compares numbers and booleans by value. */
function canonical(text) {
    return /^\d+(\.\d+)?$/.test(text) ? String(Number(text)) : String(truthOf([text]) ?? text.toLowerCase());
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/evaluation/evaluate.ts





/** Properties of the SDK that hold a path outside the tree, or in the build's output. */
const outsidePaths = /^(msbuild(tools|bin|extensions|sdks)path.*|nugetpackage(root|folders)|pkg\w+|netcore(targetingpack)?root|(base)?(intermediate)?outputpath|outdir|target(path|dir)|artifactspath|generatedassemblyinfofile|compilergeneratedfilesoutputpath|userprofile|home|te?mp)$/;
/** Properties of the SDK that are known to hold no path. */
const plainNames = /^(target(framework|platform)\w*|configuration|platform|runtimeidentifier|os|language|defaultlanguagesourceextension|assemblyname|rootnamespace|targetname|packageid|(package)?version)$/;
/** The steps that a plain build never takes. */
const laterSteps = /^(Pack|GenerateNuspec|_GetPackageFiles|(Before|After)?(Publish|Clean)|(VS)?Test|GenerateCoverage\w*)$/i;
function evaluateProject(path, files, globals = {}) {
    return new Evaluator(path, files, globals).run();
}
class Evaluator {
    files;
    result;
    globals;
    imported = new Set();
    /** MSBuild reads items and targets once all properties have their final values. */
    secondPass = [];
    constructor(path, files, globals) {
        this.files = files;
        this.globals = new Map(Object.entries(globals).map(([name, value]) => [name.toLowerCase(), value]));
        this.result = {
            path,
            folder: external_node_path_.posix.dirname(absolutePath(path)),
            sdks: [],
            properties: new Map([...this.globals].map(([name, value]) => [name, [value]])),
            items: [],
            tasks: [],
            reads: new Set(),
            incomplete: false,
        };
    }
    async run() {
        await this.importNearest("Directory.Build.props", "importdirectorybuildprops");
        await this.importNearest("Directory.Packages.props", "importdirectorypackagesprops");
        await this.import(absolutePath(this.result.path), true);
        await this.importNearest("Directory.Build.targets", "importdirectorybuildtargets");
        for (const step of this.secondPass)
            step();
        return this.result;
    }
    async importNearest(name, switchName) {
        const folder = this.files.folderHolding(name, this.result.folder);
        if (folder)
            await this.import(`${folder}/${name}`, this.result.properties.has(switchName) ? undefined : true);
    }
    async import(pattern, applies) {
        this.result.reads.add(pattern);
        if (pattern === anyText)
            this.result.incomplete = true;
        for (const file of this.files.matching(pattern)) {
            if (this.imported.has(file))
                continue;
            this.imported.add(file);
            const root = await this.files.xml(file);
            if (!root)
                this.result.incomplete = true;
            else
                await this.visit(root, this.scopeIn(file), isKnown(pattern) ? applies : undefined);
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
        if (applies === false)
            return;
        const sdk = name === "Sdk" ? attributes.Name : attributes.Sdk;
        if (sdk)
            this.result.sdks.push(...sdk.split(";").map((entry) => entry.replace(/\/.*/, "").trim()));
        if (name === "PropertyGroup")
            this.setProperties(element, scope, applies);
        else if (name === "Choose")
            await this.choose(element, scope, applies);
        else if (name === "Import" && !sdk)
            await this.followImport(element, scope, applies);
        else if (name !== "UsingTask")
            for (const child of children)
                await this.visit(child, scope, applies);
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
        for (const path of values.flatMap((value) => value.split(";")).filter((path) => path.trim())) {
            await this.import(resolvePath(scope.fileFolder, path), values.length > 1 ? undefined : applies);
        }
    }
    setProperties(group, scope, outer) {
        for (const { name, attributes, text } of group.children) {
            const key = name.toLowerCase();
            const earlier = this.result.properties.get(key) ?? [""];
            // In `<A Condition="'$(A)' == ''">` and `<A>$(A);more</A>`, an A that no file has set is empty.
            const own = {
                ...scope,
                property: (other) => (other.toLowerCase() === key ? earlier : scope.property(other)),
            };
            const applies = both(outer, judgeCondition(attributes.Condition, own));
            if (applies === false || this.globals.has(key))
                continue;
            const values = expand(text, own);
            this.result.properties.set(key, applies ? values : valuesOf([...earlier, ...values]));
        }
    }
    addItems(group, scope, outer) {
        const groupApplies = both(outer, judgeCondition(group.attributes.Condition, scope));
        for (const { name, attributes, children } of group.children) {
            const { Include = "", Remove = "", Condition, Update, Exclude, ...inline } = attributes;
            const applies = both(groupApplies, judgeCondition(Condition, scope));
            if (applies === false)
                continue;
            const metadata = new Map();
            for (const [key, text = ""] of [
                ...Object.entries(inline),
                ...children.map(({ name, text }) => [name, text]),
            ]) {
                metadata.set(key.toLowerCase(), [...(metadata.get(key.toLowerCase()) ?? []), ...expand(text, scope)]);
            }
            this.result.items.push({
                type: name.toLowerCase(),
                include: expand(Include, scope),
                // A removal with exceptions is not followed.
                remove: Exclude ? [] : expand(Remove, scope),
                metadata,
                certain: applies === true,
            });
        }
    }
    addTarget({ attributes, children }, scope) {
        const hooks = `${attributes.BeforeTargets ?? ""};${attributes.AfterTargets ?? ""}`.match(/[^;\s]+/g);
        if ((hooks ?? [attributes.Name ?? ""]).every((hook) => laterSteps.test(hook)))
            return;
        for (const child of children) {
            if (child.name === "PropertyGroup")
                this.setProperties(child, scope, undefined);
            else if (child.name === "ItemGroup")
                this.addItems(child, scope, undefined);
            else {
                const { Condition, ...parameters } = child.attributes;
                if (judgeCondition(Condition, scope) === false)
                    continue;
                this.result.tasks.push({
                    name: child.name,
                    parameters: Object.values(parameters).flatMap((text = "") => expand(text, scope)),
                });
            }
        }
    }
    scopeIn(file) {
        const { folder, path, properties, reads } = this.result;
        const project = external_node_path_.posix.parse(absolutePath(path));
        const current = external_node_path_.posix.parse(absolutePath(file));
        const solutionFolder = this.files.folderHolding("*.sln*", folder);
        const reserved = new Map([
            ["msbuildprojectdirectory", project.dir],
            ["msbuildprojectfullpath", external_node_path_.posix.format(project)],
            ["msbuildprojectfile", project.base],
            ["msbuildprojectname", project.name],
            ["msbuildprojectextension", project.ext],
            ["msbuildthisfiledirectory", `${current.dir}/`],
            ["msbuildthisfilefullpath", external_node_path_.posix.format(current)],
            ["msbuildthisfile", current.base],
            ["msbuildthisfilename", current.name],
            ["projectdir", `${project.dir}/`],
            ["solutiondir", solutionFolder ? `${solutionFolder}/` : anyText],
        ]);
        const ofSdk = (key) => {
            const value = reserved.get(key) ?? (outsidePaths.test(key) ? elsewhere : undefined);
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
                // The SDK and the command line may override what a file gives these.
                return values && plainNames.test(key) ? [...values, anyName] : (values ?? ofSdk(key));
            },
        };
    }
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/library.ts


const sdksOfPrograms = /^(Microsoft\.NET\.Sdk\.(Web|Worker|BlazorWebAssembly)|Aspire\.AppHost\.Sdk)$/i;
const sdksWithoutLibrary = /^(MSTest\.Sdk|Microsoft\.Build\.(NoTargets|Traversal))$/i;
const testRunners = /^(Microsoft\.NET\.Test\.Sdk|xunit\.runner\.visualstudio|xunit\.v3|NUnit3TestAdapter|MSTest(\.TestAdapter)?|TUnit)$/i;
const sideFolders = /^((unit|integration|functional|e2e)?[-_]?tests?|test[-_]?(assets|data|apps|projects)|fixtures|samples?|examples?|demos|perf|bench|benchmarks?|sandbox|playground)$/i;
const sideNames = /\.(\w*Tests|Benchmarks|Samples|Examples)$/i;
/** False only when the files leave no doubt. A library wrongly left out is a missed break; MSBuild has the last word. */
function mayBeLibrary(project) {
    if (project.sdks.some((sdk) => sdksWithoutLibrary.test(sdk)))
        return false;
    if (isSideProject(project) && !meansToShip(project))
        return false;
    return project.incomplete || !(isProgram(project) || isUnpackable(project) || isAnalyzer(project));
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
function isUnpackable(project) {
    if (flag(project, "ispackable") === false)
        return true;
    return !maySet(project, "ispackable") && isTest(project);
}
function isTest(project) {
    const runsTests = project.items.some(({ type, include, certain }) => certain && type === "packagereference" && include.every((id) => testRunners.test(id)));
    return flag(project, "istestproject") ?? runsTests;
}
/** Its package hands the assembly to the compiler, not to the consumer's code. */
function isAnalyzer(project) {
    if (flag(project, "includebuildoutput") !== false)
        return false;
    const packagePaths = project.items.flatMap(({ metadata }) => metadata.get("packagepath") ?? []);
    if (packagePaths.some((path) => /^[\\/]?(lib|ref)\b/i.test(path)))
        return false;
    return flag(project, "isroslyncomponent") === true || packagePaths.some((path) => /^[\\/]?analyzers\b/i.test(path));
}
/** Helpers of tests and samples are packable by default, so only their place or name gives them away. */
function isSideProject({ path }) {
    const { dir, name } = external_node_path_.posix.parse(path);
    return sideNames.test(name) || dir.split("/").some((folder) => sideFolders.test(folder) && folder !== name);
}
function meansToShip(project) {
    const name = external_node_path_.posix.parse(project.path).name;
    const hasOwnId = project.properties.get("packageid")?.every((id) => /^[\w.-]+$/.test(id) && id !== name);
    if (isTest(project))
        return flag(project, "ispackable") === true;
    return flag(project, "ispackable") ?? flag(project, "generatepackageonbuild") ?? hasOwnId ?? false;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/find.ts








async function findProjects(tree, named) {
    const files = new TreeFiles(tree);
    const paths = tree.files.filter((path) => file_names/* projectFile */.g7.test(path));
    if (named)
        return (await Promise.all(named.map((settings) => namedProjects(settings, paths, files)))).flat();
    const graph = new Graph(files);
    const evaluations = await Promise.all(paths.map(graph.evaluation));
    return Promise.all(evaluations.filter(mayBeLibrary).map(({ path }) => graph.project(path)));
}
async function namedProjects(settings, paths, files) {
    const named = external_node_path_.posix.join(settings.path.replaceAll("\\", "/"), ".");
    const matches = paths.filter((path) => named === path || named === external_node_path_.posix.dirname(path));
    if (matches.length > 0 || !settings.assemblies) {
        const graph = new Graph(files, settings);
        return Promise.all(matches.map((path) => graph.project(path)));
    }
    // Built assemblies need no project file. With no command to make them, they may come from anywhere.
    const { name } = external_node_path_.posix.parse(named);
    return [{ language: "dotnet", name, path: named, inputs: files.tree.files, volatile: !settings.build, settings }];
}
/** A tree's projects under one set of settings, each evaluated once. */
class Graph {
    files;
    settings;
    constructor(files, settings) {
        this.files = files;
        this.settings = settings;
    }
    evaluation = (0,collections/* memoize */.Bj)((path) => evaluateProject(path, this.files, this.settings?.properties));
    reach = (0,collections/* memoize */.Bj)(async (path) => reachOf(await this.evaluation(path), this.files));
    async project(path) {
        const { settings } = this;
        const reaches = await this.reachesFrom(path);
        const anyFile = settings?.build || settings?.assemblies || reaches.some(({ files }) => !files);
        return {
            language: "dotnet",
            name: assemblyNameOf(await this.evaluation(path)),
            path,
            inputs: anyFile ? this.files.tree.files : [...new Set(reaches.flatMap(({ files }) => files ?? []))].sort(),
            ...(reaches.some(({ floats }) => floats) && { volatile: true }),
            ...(settings && { settings }),
        };
    }
    /** The reach of a project and of all that it refers to, however indirectly. */
    async reachesFrom(start) {
        const reaches = [];
        const paths = new Set([start]);
        for (const path of paths) {
            const reach = await this.reach(path);
            reaches.push(reach);
            for (const reference of reach.references)
                paths.add(reference);
        }
        return reaches;
    }
}
function assemblyNameOf({ properties, path }) {
    const [name, ...others] = properties.get("assemblyname") ?? [];
    return name && isKnown(name) && others.length === 0 ? name : external_node_path_.posix.parse(path).name;
}


/***/ }),

/***/ 19451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ childrenNamed),
/* harmony export */   NO: () => (/* binding */ parseXml),
/* harmony export */   ix: () => (/* binding */ childText)
/* harmony export */ });
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41143);
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75824);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


const parser = new fast_xml_parser__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    removeNSPrefix: true,
    // Entities are decoded below: the parser would refuse a large suppression file for the number that it holds.
    processEntities: false,
});
const namedEntities = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
/** The root element of a document; `path` names it in errors. */
function parseXml(text, path) {
    const malformed = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`${path} is not well-formed XML (${cause}). Mend the file, or write it anew.`);
    const source = text.trimStart();
    const verdict = fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__/* .XMLValidator */ .iI.validate(source);
    if (verdict !== true)
        throw malformed(`line ${verdict.err.line}: ${verdict.err.msg}`);
    let root;
    try {
        [root] = elementsOf(parser.parse(source));
    }
    catch (error) {
        throw malformed((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
    if (!root)
        throw malformed("it has no root element");
    return root;
}
function childrenNamed(parent, name) {
    return parent?.children.filter((child) => child.name.toLowerCase() === name.toLowerCase()) ?? [];
}
function childText(parent, name) {
    return childrenNamed(parent, name)[0]?.text || undefined;
}
function elementsOf(nodes) {
    return nodes.flatMap(({ ":@": attributes = {}, ...node }) => Object.entries(node)
        .filter(([name]) => name !== "#text")
        .map(([name, content]) => elementOf(name, attributes, content)));
}
function elementOf(name, attributes, content) {
    const texts = content.map((node) => node["#text"]).filter((text) => typeof text === "string");
    return {
        name,
        attributes: Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, decodeEntities(value)])),
        children: elementsOf(content),
        text: decodeEntities(texts.join("")).trim(),
    };
}
function decodeEntities(text) {
    return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, code, name) => code ? String.fromCodePoint(Number(`0${code}`)) : (namedEntities[name] ?? entity));
}


/***/ })

};
