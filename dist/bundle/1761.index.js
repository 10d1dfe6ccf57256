export const id = 1761;
export const ids = [1761,742];
export const modules = {

/***/ 21734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PE: () => (/* binding */ Layout),
  pA: () => (/* binding */ nearest),
  $t: () => (/* binding */ placeOf)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/languages/dotnet/file-names.ts
var file_names = __webpack_require__(13803);
// EXTERNAL MODULE: ./src/languages/dotnet/packages/frameworks.ts
var frameworks = __webpack_require__(98213);
;// CONCATENATED MODULE: ./src/languages/dotnet/packages/runtimes.ts
/** What each system falls back to. Versioned names, such as `win10`, first fall back to the plain one. */
const parents = new Map([
    ...["linux", "osx", "ios", "tvos", "freebsd", "openbsd", "solaris", "illumos", "haiku"].map((system) => [system, "unix"]),
    ...["linux-musl", "linux-bionic", "debian", "ubuntu", "rhel", "centos", "fedora", "opensuse", "tizen"].map((system) => [system, "linux"]),
    ["alpine", "linux-musl"],
    ["android", "linux-bionic"],
    ["maccatalyst", "ios"],
    ["iossimulator", "ios"],
    ["tvossimulator", "tvos"],
]);
const architecture = /-(x86|x64|arm\w*|wasm|s390x|ppc64le|loongarch64|riscv64|mips64)(-aot)?$|-aot$/;
/** The runtime identifiers whose assets suit `runtime`, nearest first. */
function runtimeFallbacks(runtime) {
    const suffix = architecture.exec(runtime)?.[0] ?? "";
    const fallbacks = new Set();
    let system = runtime.slice(0, runtime.length - suffix.length);
    while (system) {
        fallbacks.add(system + suffix).add(system);
        const unversioned = system.replace(/[\d.]+$/, "");
        system = unversioned === system ? parents.get(system) : unversioned;
    }
    return [...fallbacks.add("any")];
}

;// CONCATENATED MODULE: ./src/languages/dotnet/packages/layout.ts




const assetPath = /^(?:(ref|lib)|runtimes\/([^/]+)\/lib)\/(?:([^/]+)\/)?[^/]+$/;
/** What the path of a file in a package says of it; undefined for a file that is in no folder of assets. */
function placeOf(path) {
    const lower = path.toLowerCase();
    const [match, kind, runtime, framework] = assetPath.exec(lower) ?? [];
    if (!match || (!framework && kind !== "lib"))
        return undefined;
    return {
        folder: lower.slice(0, lower.lastIndexOf("/")),
        kind: kind === "ref" || kind === "lib" ? kind : "runtimes",
        // Assemblies directly in lib/ are for any .NET Framework.
        framework: framework ?? "net",
        runtime,
    };
}
/** Chooses among a package's folders as NuGet does. */
class Layout {
    all;
    frameworks;
    constructor(files) {
        const assets = files.filter((file) => (0,file_names/* isAssemblyName */.k8)(file) || file.endsWith("/_._"));
        this.all = [...(0,collections/* groupBy */.$z)(assets, (file) => placeOf(file)?.folder).values()].flatMap((group) => {
            const place = placeOf(group[0]);
            return place ? [{ ...place, assemblies: group.filter(file_names/* isAssemblyName */.k8) }] : [];
        });
        this.frameworks = (0,collections/* unique */.Am)(this.all.map(({ framework }) => framework));
    }
    toCompile(framework) {
        return nearest(framework, this.ofKind("ref")) ?? nearest(framework, this.ofKind("lib"));
    }
    toRun(framework, runtime) {
        const fallbacks = runtime ? runtimeFallbacks(runtime) : [];
        const specific = fallbacks.flatMap((fallback) => this.all.filter((assets) => assets.runtime === fallback));
        return nearest(framework, specific) ?? nearest(framework, this.ofKind("lib"));
    }
    /** The package's runtimes that a consumer may be on. Some frameworks run only on Windows. */
    runtimesOf(framework) {
        const needsWindows = (0,frameworks/* canUse */.sh)(framework, "net") || /^uap|-windows/.test(framework);
        const runtimes = (0,collections/* unique */.Am)(this.all.flatMap(({ runtime }) => runtime ?? []));
        return runtimes.filter((runtime) => !needsWindows || runtime.startsWith("win"));
    }
    ofKind(kind) {
        return this.all.filter((assets) => assets.kind === kind);
    }
}
function nearest(framework, choices) {
    const chosen = (0,frameworks/* nearestFramework */.Dy)(framework, choices.map((choice) => choice.framework));
    return choices.find((choice) => choice.framework === chosen);
}


/***/ }),

/***/ 81761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Package)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/languages/dotnet/snapshots.ts
var snapshots = __webpack_require__(98663);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(51306);
// EXTERNAL MODULE: ./src/support/errors.ts
var support_errors = __webpack_require__(87700);
;// CONCATENATED MODULE: ./src/languages/dotnet/packages/archive.ts




const gibibyte = 1024 ** 3;
const limits = { packedBytes: gibibyte, unpackedBytes: 2 * gibibyte, entries: 100_000 };
/** Opens a .nupkg. Files are unpacked in memory, when they are read. */
async function openArchive(path) {
    const bytes = await readPacked(path);
    const storedNames = listEntries(bytes, path);
    return {
        files: [...storedNames.keys()].sort(),
        read(file) {
            const stored = storedNames.get(file) ?? file;
            const content = unzip(bytes, path, ({ name }) => name === stored)[stored];
            if (content && (0,external_node_zlib_.crc32)(content) === storedChecksum(bytes, stored))
                return content;
            throw damaged(path, `${file} fails its checksum`);
        },
    };
}
async function readPacked(path) {
    try {
        if ((await (0,promises_.stat)(path)).size <= limits.packedBytes)
            return await (0,promises_.readFile)(path);
    }
    catch (error) {
        throw new support_errors/* BreakwaterError */.VP(`${path} cannot be read (${(0,support_errors/* messageOf */.bD)(error)}). Check the path and its permissions.`);
    }
    throw tooLarge(path, "is larger than 1 GiB");
}
function listEntries(bytes, path) {
    const storedNames = new Map();
    let [entries, unpackedBytes] = [0, 0];
    unzip(bytes, path, ({ name, originalSize }) => {
        if (++entries > limits.entries)
            throw tooLarge(path, "has more than 100,000 entries");
        if ((unpackedBytes += originalSize) > limits.unpackedBytes)
            throw tooLarge(path, "unpacks to more than 2 GiB");
        const file = unescaped(name).replaceAll("\\", "/");
        if (/^\/|^[a-z]:|(^|\/)\.\.(\/|$)/i.test(file)) {
            throw new support_errors/* BreakwaterError */.VP(`${path} holds ${file}, a path outside the package. Pack it again with "dotnet pack".`);
        }
        storedNames.set(file, name);
        return false;
    });
    return storedNames;
}
function unzip(bytes, path, filter) {
    try {
        return (0,esm.unzipSync)(bytes, { filter });
    }
    catch (error) {
        throw error instanceof support_errors/* BreakwaterError */.VP ? error : damaged(path, (0,support_errors/* messageOf */.bD)(error));
    }
}
/** NuGet writes `+` as `%2B`, and so on. */
function unescaped(name) {
    return name.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}
/** fflate neither checks nor tells an entry's CRC-32. It is in the directory record that ends in the entry's name. */
function storedChecksum(bytes, name) {
    const record = { signature: 0x02014b50, checksum: 16, nameLength: 28, name: 46 };
    for (const encoded of [Buffer.from(name), Buffer.from(name, "latin1")]) {
        for (let at = bytes.lastIndexOf(encoded); at >= record.name; at = bytes.lastIndexOf(encoded, at - 1)) {
            const start = at - record.name;
            if (bytes.readUInt32LE(start) !== record.signature)
                continue;
            if (bytes.readUInt16LE(start + record.nameLength) === encoded.length)
                return bytes.readUInt32LE(start + record.checksum);
        }
    }
    return undefined;
}
function damaged(path, cause) {
    return new support_errors/* BreakwaterError */.VP(`${path} is damaged or is no package (${cause}). Pack or download it again.`);
}
function tooLarge(path, how) {
    return new support_errors/* BreakwaterError */.VP(`${path} ${how}, which is the limit. Give the assemblies inside it instead.`);
}

// EXTERNAL MODULE: ./src/languages/dotnet/packages/frameworks.ts
var frameworks = __webpack_require__(98213);
// EXTERNAL MODULE: ./src/support/process.ts
var process = __webpack_require__(98030);
// EXTERNAL MODULE: ./src/languages/dotnet/sdk.ts
var sdk = __webpack_require__(10742);
;// CONCATENATED MODULE: ./src/languages/dotnet/packages/restore.ts







/** Has the dotnet client restore packages, with the nuget.config files that hold where the user stands. */
async function restore(request, title, context) {
    const folder = await context.temporaryFolder();
    const project = (0,external_node_path_.join)(folder, "packages.proj");
    await (0,promises_.writeFile)(project, projectXml(request));
    const switches = (0,sdk.propertySwitches)({
        RestoreRootConfigDirectory: context.cwd,
        RestoreOutputPath: folder,
        RestoreNoCache: String(request.fresh ?? false),
        NuGetAudit: "false",
    });
    // It starts in the new folder, where no global.json asks for an SDK that this work does not need.
    const result = await context.step(title, (log) => (0,sdk.runMsbuild)([project, "-target:Restore", "-noAutoResponse", ...switches], { cwd: folder, log }));
    const assets = JSON.parse((await (0,files/* readText */.yR)((0,external_node_path_.join)(folder, "project.assets.json"))) ?? "{}");
    const errors = (0,collections/* unique */.Am)([...result.stdout.matchAll(/: error (NU\d+: .*?)(?: \[[^[\]]*\])?\r?$/gm)].map(([, error = ""]) => error));
    const locate = (path) => firstExisting(Object.keys(assets.packageFolders ?? {}).map((root) => (0,external_node_path_.join)(root, path)));
    const libraries = Object.keys(assets.libraries ?? {}).map((library) => library.split("/"));
    return {
        errors: errors.length > 0 || result.status === 0 ? errors : [(0,process/* outputTail */.ci)(result)],
        versionOf: (id) => libraries.find(([name]) => name?.toLowerCase() === id.toLowerCase())?.[1],
        assemblies: (await Promise.all(assembliesIn(assets).map(locate))).filter((path) => path !== undefined),
        find: (id, version, path) => locate((0,external_node_path_.join)(id.toLowerCase(), version.toLowerCase(), path)),
    };
}
/** Without an SDK the project needs no targeting pack, so any framework restores on any machine. */
function projectXml({ references = [], downloads = [], framework }) {
    const { platform } = framework;
    const platformVersion = platform?.version.length ? [...platform.version, 0].slice(0, 4).join(".") : "7.0";
    const item = (type, { id, range }) => `<${type} Include="${(0,sdk.escapeForMsbuild)(id)}" Version="${(0,sdk.escapeForMsbuild)(range)}" />`;
    const items = [
        ...references.map((one) => item("PackageReference", one)),
        ...downloads.map((one) => item("PackageDownload", one)),
    ];
    return `<Project>
  <PropertyGroup>
    <TargetFramework>consumer</TargetFramework>
    <TargetFrameworkMoniker>${(0,frameworks/* monikerOf */.$o)(framework)}</TargetFrameworkMoniker>
    <TargetPlatformMoniker>${platform ? `${platform.name},Version=${platformVersion}` : ""}</TargetPlatformMoniker>
    <RestoreProjectStyle>PackageReference</RestoreProjectStyle>
    <NoWarn>NU1605</NoWarn>
  </PropertyGroup>
  <ItemGroup>${items.join("")}</ItemGroup>
  <Import Project="$(MSBuildToolsPath)/NuGet.targets" />
</Project>
`;
}
function assembliesIn({ targets = {}, libraries = {} }) {
    return Object.entries(Object.values(targets)[0] ?? {}).flatMap(([library, { compile = {}, runtime = {} }]) => 
    // A dependency may be kept from compiling and still be where a forwarder leads.
    [...Object.keys(compile), ...Object.keys(runtime)]
        .filter((file) => !file.endsWith("_._"))
        .map((file) => `${libraries[library]?.path}/${file}`));
}
async function firstExisting(paths) {
    for (const path of paths)
        if (await (0,files/* kindOfPath */.Bs)(path))
            return path;
    return undefined;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/packages/dependencies.ts





function targetingPacks({ family, version, platform }) {
    if (family === ".NETFramework" && version.length > 0) {
        const id = `Microsoft.NETFramework.ReferenceAssemblies.net${version.join("")}`;
        return [{ id, version: "1.0.3", folder: `build/.NETFramework/v${version.join(".")}` }];
    }
    if (platform?.name !== "windows")
        return [];
    return [{ id: "Microsoft.WindowsDesktop.App.Ref", version: `${version[0]}.0.0`, folder: `ref/net${version[0]}.0` }];
}
/**
 * The assemblies of a package's dependencies and of its framework. What cannot be had is left out: the snapshots name it
 * where it limits the result.
 */
async function restoreDependencies(references, target, context) {
    const framework = (0,frameworks/* parseFramework */.kB)(target);
    const packs = framework ? targetingPacks(framework) : [];
    if (!framework || references.length + packs.length === 0)
        return [];
    try {
        const downloads = packs.map(({ id, version }) => ({ id, range: `[${version}]` }));
        const restored = await restore({ references, downloads, framework }, `Restore dependencies for ${target}`, context);
        const folders = await Promise.all(packs.map(({ id, version, folder }) => restored.find(id, version, folder)));
        return [...restored.assemblies, ...(await Promise.all(folders.map(filesIn))).flat()];
    }
    catch (error) {
        if (error instanceof support_errors/* BreakwaterError */.VP)
            return [];
        throw error;
    }
}
async function filesIn(folder) {
    return folder ? (await (0,promises_.readdir)(folder)).map((name) => (0,external_node_path_.join)(folder, name)) : [];
}

;// CONCATENATED MODULE: ./src/languages/dotnet/packages/download.ts


/** Any will do: whether the package suits it has no bearing on the download. */
const framework = { family: ".NETStandard", version: [2, 0] };
/** The .nupkg that `nuget:Id@version` names. The version may be `latest`, or left out, for the latest stable one. */
async function download(input, context) {
    const [, id, wanted = "latest"] = /^nuget:(\w[\w.-]*)(?:@(latest|\d+(?:\.\d+){0,3}(?:[-+][\w.+-]+)?))?$/i.exec(input) ?? [];
    if (!id)
        throw new support_errors/* BreakwaterError */.VP(`${input} names no package. Write it as nuget:Acme.Client@1.2.0 or nuget:Acme.Client@latest.`);
    const latest = wanted.toLowerCase() === "latest";
    const restored = await restore(latest
        ? { references: [{ id, range: "*" }], framework, fresh: true }
        : { downloads: [{ id, range: `[${wanted}]` }], framework }, `Download ${id} ${wanted}`, context);
    // Errors about the package's own dependencies do not matter here.
    const version = latest ? restored.versionOf(id) : normalized(wanted);
    const archive = version && (await restored.find(id, version, `${id}.${version}.nupkg`.toLowerCase()));
    if (archive)
        return archive;
    throw downloadFailure(input, id, restored.errors);
}
/** A version as NuGet names its folder: three or four plain numbers, and no build metadata. */
function normalized(version) {
    const [, numbers = "", prerelease = ""] = /^([\d.]+)([^+]*)/.exec(version) ?? [];
    const [major = 0, minor = 0, patch = 0, revision] = numbers.split(".").map(Number);
    return [major, minor, patch, ...(revision ? [revision] : [])].join(".") + prerelease;
}
function downloadFailure(input, id, errors) {
    const has = (code) => errors.some((error) => error.startsWith(code));
    const details = errors.slice(0, 5).join("\n");
    // A feed that did not answer may be the one that has the package.
    if (has("NU1301")) {
        return new support_errors/* BreakwaterError */.VP(`${input} was not downloaded: a feed cannot be reached. Check the feeds in nuget.config, their credentials and the network.\n${details}`);
    }
    if (has("NU1101"))
        return new support_errors/* NotPublishedError */.mn(`${id} is on none of the feeds. Check its name and nuget.config.\n${details}`);
    if (has("NU1103"))
        return new support_errors/* NotPublishedError */.mn(`${id} has no stable release. Name a version.\n${details}`);
    return new support_errors/* BreakwaterError */.VP(`${input} was not downloaded. Check the version, and the feeds in nuget.config.\n${details}`);
}

// EXTERNAL MODULE: ./src/languages/dotnet/packages/layout.ts + 1 modules
var layout = __webpack_require__(21734);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./src/languages/dotnet/xml.ts
var xml = __webpack_require__(19451);
;// CONCATENATED MODULE: ./src/languages/dotnet/packages/manifest.ts



/** Reads a package's .nuspec. */
function readManifest(archive, path) {
    const file = archive.files.find((name) => /^[^/]+\.nuspec$/i.test(name));
    const [metadata] = file
        ? (0,xml/* childrenNamed */.De)((0,xml/* parseXml */.NO)((0,support_text/* decodeText */.g7)(archive.read(file)), `${file} in ${path}`), "metadata")
        : [];
    const [id, version] = [(0,xml/* childText */.ix)(metadata, "id"), (0,xml/* childText */.ix)(metadata, "version")];
    if (!id || !version) {
        throw new support_errors/* BreakwaterError */.VP(`${path} has no .nuspec with an id and a version, so it is no package. Make it with "dotnet pack".`);
    }
    const [list] = (0,xml/* childrenNamed */.De)(metadata, "dependencies");
    const groups = (0,xml/* childrenNamed */.De)(list, "group");
    return { id, version, groups: (groups.length > 0 || !list ? groups : [list]).map(groupOf) };
}
function groupOf(group) {
    return {
        // A manifest may spell it `.NETFramework4.6.2` or `.NETStandard,Version=v2.0`.
        framework: (group.attributes.targetFramework || "any")
            .toLowerCase()
            .replace(/^\.|,version=v|(?<=^\.net)framework/g, ""),
        dependencies: (0,xml/* childrenNamed */.De)(group, "dependency").flatMap(({ attributes: { id, version } }) => id ? [{ id, range: version || "0.0.0" }] : []),
    };
}

;// CONCATENATED MODULE: ./src/languages/dotnet/packages/package.ts









/** A .nupkg, whose assemblies are read when they are asked for. */
class Package {
    path;
    archive;
    context;
    layout;
    manifest;
    constructor(path, archive, context) {
        this.path = path;
        this.archive = archive;
        this.context = context;
        this.layout = new layout/* Layout */.PE(archive.files);
        this.manifest = readManifest(archive, path);
    }
    /** Opens a file, or `nuget:Id@version`. */
    static async open(input, context) {
        const path = input.startsWith("nuget:") ? await download(input, context) : (0,external_node_path_.resolve)(context.cwd, input);
        return new Package(path, await openArchive(path), context);
    }
    /** One snapshot for each assembly of a folder. Its target is the folder. */
    snapshots = (0,collections/* memoize */.Bj)(async (assets) => {
        const files = this.filesOf(assets);
        const read = (references) => files.flatMap((file) => this.read(file, references, assets.folder));
        const alone = read(files);
        // Dependencies may take a download, so they are fetched only when a base type or a forwarder leads to them.
        if (alone.every(({ api }) => api.unresolved.length === 0))
            return alone;
        const dependencies = await this.dependencyAssemblies(assets.framework);
        return dependencies.length > 0 ? read([...files, ...dependencies]) : alone;
    });
    /** An assembly that consumers on `framework` get from a package that this one depends on. */
    async snapshotFromDependencies(name, framework, target) {
        const references = this.dependenciesFor(framework).length > 0 ? await this.dependencyAssemblies(framework) : [];
        const file = references.find((input) => (0,external_node_path_.basename)(typeof input === "string" ? input : input.path).toLowerCase() === `${name}.dll`.toLowerCase());
        return file ? this.read(file, references, target)[0] : undefined;
    }
    read(file, references, target) {
        const read = (0,snapshots/* readIfManaged */.Xu)(file, { surface: this.context.surface, references });
        const release = { name: this.manifest.id, version: this.manifest.version };
        return read ? [{ ...(0,snapshots/* snapshotOf */.eY)(read.api), target, release }] : [];
    }
    filesOf(assets) {
        return (assets?.assemblies ?? []).map((file) => ({ path: (0,external_node_path_.join)(this.path, file), bytes: this.archive.read(file) }));
    }
    dependencyAssemblies = (0,collections/* memoize */.Bj)(async (framework) => {
        const assemblies = [];
        const published = [];
        const wanted = new Map(this.dependenciesFor(framework).map((dependency) => [dependency.id, dependency]));
        for (const dependency of wanted.values()) {
            const sibling = await this.sibling(dependency);
            if (!sibling)
                published.push(dependency);
            else {
                assemblies.push(...sibling.filesOf(sibling.layout.toCompile(framework)));
                for (const next of sibling.dependenciesFor(framework))
                    if (!wanted.has(next.id))
                        wanted.set(next.id, next);
            }
        }
        return [...assemblies, ...(await restoreDependencies(published, framework, this.context))];
    });
    dependenciesFor(framework) {
        return (0,layout/* nearest */.pA)(framework, this.manifest.groups)?.dependencies ?? [];
    }
    /** Packages that are released together are packed into one folder, and no feed has them yet. */
    async sibling({ id, range }) {
        const lowest = /^\[?\s*([\w.-]+)/.exec(range)?.[1];
        const path = (0,external_node_path_.join)((0,external_node_path_.dirname)(this.path), (0,external_node_path_.basename)(`${id}.${lowest}.nupkg`));
        return (await (0,files/* kindOfPath */.Bs)(path)) === "file" ? Package.open(path, this.context) : undefined;
    }
}


/***/ }),

/***/ 10742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   escapeForMsbuild: () => (/* binding */ escapeForMsbuild),
/* harmony export */   propertySwitches: () => (/* binding */ propertySwitches),
/* harmony export */   runMsbuild: () => (/* binding */ runMsbuild),
/* harmony export */   toolchain: () => (/* binding */ toolchain)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _support_process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98030);


const installSdk = "Install the .NET SDK; in a workflow, add an actions/setup-dotnet step before this one.";
/** The installed SDKs, of which global.json picks one. The native host answers this without starting .NET. */
async function toolchain(folder) {
    const listed = await (0,_support_process_js__WEBPACK_IMPORTED_MODULE_0__/* .run */ .eF)("dotnet", ["--list-sdks"], { cwd: folder }).catch(() => undefined);
    return [process.platform, ...(listed?.stdout.match(/^\d\S+/gm) ?? [])].join(" ");
}
/** Runs MSBuild so that it speaks English and leaves no node behind, which would hold its output open. */
async function runMsbuild(args, options) {
    const env = {
        DOTNET_CLI_UI_LANGUAGE: "en",
        DOTNET_NOLOGO: "1",
        DOTNET_CLI_USE_MSBUILD_SERVER: "0",
        MSBUILDTERMINALLOGGER: "off",
        ...options.env,
    };
    const switches = ["-nologo", "-nodeReuse:false", "-verbosity:minimal"];
    const result = await (0,_support_process_js__WEBPACK_IMPORTED_MODULE_0__/* .run */ .eF)("dotnet", ["msbuild", ...switches, ...args], { ...options, env, ifMissing: installSdk });
    if (result.status !== 0)
        await rejectMissingSdk(`${result.stdout}\n${result.stderr}`, options.cwd);
    return result;
}
async function rejectMissingSdk(output, cwd) {
    const wanted = /^\s*Requested SDK version: (\S+)/m.exec(output)?.[1];
    if (wanted) {
        const installed = (await toolchain(cwd)).split(" ").slice(1).join(", ") || "none";
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`global.json asks for .NET SDK ${wanted}, which is not installed (installed: ${installed}). ` +
            `Install it, as with actions/setup-dotnet, or widen "rollForward" in global.json.`);
    }
    if (output.includes("No .NET SDKs were found"))
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`No .NET SDK was found. ${installSdk}`);
}
/** Makes text literal for MSBuild, on its command line and in its XML alike. */
function escapeForMsbuild(text) {
    return text.replace(/[%$@;,'"*?<>&()\r\n]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
}
function propertySwitches(properties) {
    return Object.entries(properties).map(([name, value]) => {
        if (/^[A-Za-z_][\w-]*$/.test(name))
            return `-property:${name}=${propertyValue(value)}`;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`"${name}" is not the name of an MSBuild property. Mend "properties" in the config.`);
    });
}
/** A list must stay a list. Between quotes its semicolons do not end the switch, but a backslash could undo the quote. */
function propertyValue(value) {
    const entries = value.split(";").map(escapeForMsbuild);
    return entries.length > 1 ? `"${entries.join(";").replaceAll("\\", "%5c")}"` : entries.join();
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


/***/ }),

/***/ 98030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XC: () => (/* binding */ runBuildCommand),
/* harmony export */   ci: () => (/* binding */ outputTail),
/* harmony export */   eF: () => (/* binding */ run)
/* harmony export */ });
/* unused harmony export childEnvironment */
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


/** The runner's tokens, and the files through which a step commands the runner. */
const withheld = /^(INPUT_.*|ACTIONS_.*(TOKEN|URL)|(GITHUB|GH)_(ENTERPRISE_)?TOKEN|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY))$/i;
/** The environment for a child process: ours, less what a build must not have. */
function childEnvironment(extra = {}) {
    const token = process.env.INPUT_TOKEN;
    const inherited = Object.entries(process.env).filter(([name, value]) => !withheld.test(name) && !(token && value === token));
    return { ...Object.fromEntries(inherited), ...extra };
}
/** Runs a program to its end. A failing status is the caller's to judge; only a failure to start throws. */
function run(command, args, options) {
    const { cwd, env, input, log, shell, encoding = "utf8", ifMissing = "Install it and put it on PATH." } = options;
    return new Promise((resolve, reject) => {
        const child = cross_spawn__WEBPACK_IMPORTED_MODULE_0___default()(command, args, { cwd, env: childEnvironment(env), shell, windowsHide: true });
        const output = { stdout: "", stderr: "" };
        for (const name of ["stdout", "stderr"]) {
            child[name]?.setEncoding(encoding).on("data", (text) => {
                output[name] += text;
                log?.(text);
            });
        }
        child.on("error", (error) => {
            const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === "ENOENT" ? "was not found" : `could not be started (${error.message})`;
            reject(new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`The program "${command}" ${cause}. ${ifMissing}`));
        });
        child.on("close", (status) => resolve({ status: status ?? -1, ...output }));
        // A program may exit without reading its input; its status tells the rest.
        child.stdin?.on("error", () => { }).end(input);
    });
}
/** The end of a tool's output, where it says what went wrong. */
function outputTail({ stdout, stderr }, lines = 15) {
    return `${stdout}\n${stderr}`
        .split(/\r?\n/)
        .filter((line) => line.trim())
        .slice(-lines)
        .join("\n");
}
/** Runs the `build` command of a project's settings. */
async function runBuildCommand(command, root, log) {
    const result = await run(command, [], { cwd: root, shell: true, log });
    if (result.status !== 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`The build command "${command}" ended with status ${result.status}. Mend the build, or "build" in the config.\n${outputTail(result)}`);
    }
}


/***/ })

};
