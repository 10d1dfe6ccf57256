export const id = 6602;
export const ids = [6602,742];
export const modules = {

/***/ 96602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  snapshotProjectFile: () => (/* binding */ snapshotProjectFile),
  snapshotProjects: () => (/* binding */ snapshotProjects)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/errors.ts
var support_errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/process.ts
var process = __webpack_require__(98030);
// EXTERNAL MODULE: ./src/languages/dotnet/file-names.ts
var file_names = __webpack_require__(13803);
// EXTERNAL MODULE: ./src/support/assets.ts
var assets = __webpack_require__(53230);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/languages/dotnet/sdk.ts
var sdk = __webpack_require__(10742);
;// CONCATENATED MODULE: ./src/languages/dotnet/projects/build/failure.ts




const mostErrors = 10;
const mends = [
    [/NETSDK1045/, `Install a newer .NET SDK, or name the frameworks to build under "targets" in the config.`],
    [
        /NETSDK11(39|47|78)/,
        `Run "dotnet workload restore" first, or name the frameworks to build under "targets" in the config.`,
    ],
    [/NU1301/, "Check the feeds in nuget.config, their credentials and the network."],
    [/NU110\d/, "Check the package's name and version, and the feeds in nuget.config."],
    [/MSB(3644|4019|4057)/, `If "dotnet build" cannot build it, give "build" and "assemblies" in the config.`],
];
const usualMend = `Mend the build; if it needs more than "dotnet build", give "properties" or "build" in the config.`;
/** The errors that belong to one project of a run. Where it has none of its own, a project that it refers to failed. */
function buildFailure(request, result, root) {
    const errors = `${result.stdout}\n${result.stderr}`.split(/\r?\n/).filter((line) => /: error\b/.test(line));
    const own = errors.filter((line) => line.includes(request.file));
    const shown = (0,collections/* unique */.Am)((own.length > 0 ? own : errors).map((line) => tidy(line, root)));
    const cause = shown.slice(0, mostErrors).join("\n") || (0,process/* outputTail */.ci)(result);
    const more = shown.length > mostErrors ? `\n... and ${shown.length - mostErrors} more` : "";
    const mend = mends.find(([code]) => code.test(cause))?.[1] ?? usualMend;
    return new support_errors/* BreakwaterError */.VP(`${request.path} does not build. ${mend}\n${cause}${more}`);
}
/** Without the project in brackets at its end, the same error in each framework is one line. */
function tidy(line, root) {
    return line
        .replace(/ \[[^[\]]*proj(::[^[\]]*)?\]\s*$/, "")
        .replaceAll(root + external_node_path_.sep, "")
        .trim();
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/build/properties.ts
/** What lets any commit build in any checkout, and alike on both sides. A project's `properties` override these. */
const defaults = {
    Configuration: "Release",
    // These only judge the code. Source generators still run.
    RunAnalyzers: "false",
    TreatWarningsAsErrors: "false",
    WarningsAsErrors: "",
    MSBuildTreatWarningsAsErrors: "false",
    NuGetAudit: "false",
    RestoreLockedMode: "false",
    ApiCompatValidateAssemblies: "false",
    GeneratePackageOnBuild: "false",
    // These need git history, which a shallow or exported checkout lacks.
    EnableSourceControlManagerQueries: "false",
    EnableSourceLink: "false",
    DeterministicSourcePaths: "false",
    DisableGitVersionTask: "true",
    MinVerSkip: "true",
    // Targets that run after MinVer compute with its results.
    MinVerVersion: "1.0.0",
    MinVerMajor: "1",
    MinVerMinor: "0",
    MinVerPatch: "0",
    // The compile targets count this file among their outputs. While it is missing they never trust a timestamp.
    NonExistentFile: "breakwater-always-compiles",
};
const buildEnvironment = { NBGV_GitEngine: "Disabled" };
/** Packages that take the version from git history. With that switched off, the version built is not the true one. */
const versionStampers = /^(MinVer|Nerdbank\.GitVersioning|GitVersion\.MsBuild|GitVersionTask)$/i;
function buildProperties(overrides = {}) {
    const kept = Object.entries(defaults).filter(([name]) => !setsProperty(overrides, name));
    return { ...Object.fromEntries(kept), ...overrides };
}
function setsProperty(properties, name) {
    return Object.keys(properties).some((key) => key.toLowerCase() === name.toLowerCase());
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/build/reports.ts





/** Undefined when a report is missing, which means that the build failed. */
async function readReports(folder, request) {
    const project = await readReport((0,external_node_path_.join)(folder, "project"));
    if (!project)
        return undefined;
    if (project("skipped").includes("true"))
        return [];
    const [declared, chosen] = [project("declared"), project("chosen")];
    if (declared.length > 0 && chosen.length === 0) {
        return new support_errors/* BreakwaterError */.VP(`${request.path} has none of the frameworks under "targets" in the config. Name some of: ${declared.join(", ")}.`);
    }
    const outputs = [];
    for (const framework of chosen.length > 0 ? chosen : [""]) {
        const report = await readReport((0,external_node_path_.join)(folder, `framework-${framework}`));
        if (!report)
            return undefined;
        outputs.push(outputOf(report, (0,external_node_path_.dirname)(request.file)));
    }
    if (new Set(outputs.map(({ assembly }) => assembly)).size === outputs.length)
        return outputs;
    return new support_errors/* BreakwaterError */.VP(`${request.path} writes several frameworks to one file, each over the last. Add $(TargetFramework) to its OutputPath.`);
}
async function readReport(path) {
    const text = await (0,support_files/* readText */.yR)(path);
    if (text === undefined)
        return undefined;
    const lines = (0,collections/* groupBy */.$z)(text.matchAll(/^(\w+)=(.+)$/gm), ([, name]) => name);
    return (name) => lines.get(name)?.map(([, , value = ""]) => value) ?? [];
}
function outputOf(report, folder) {
    const versionFromGit = report("package").some((id) => versionStampers.test(id));
    const [name] = report("packageId");
    const [version] = versionFromGit ? [] : report("version");
    const baseline = name && baselineOf(report, name, folder);
    return {
        framework: report("framework")[0]?.toLowerCase(),
        assembly: (0,external_node_path_.resolve)(folder, report("assembly")[0] ?? ""),
        references: report("reference"),
        sources: report("source"),
        release: name ? { name, ...(version && { version }), ...(baseline && { baseline }) } : undefined,
        versionFromGit,
    };
}
function baselineOf(report, packageId, folder) {
    const [path] = report("baselinePath");
    const [name = packageId] = report("baselineName");
    const [version] = report("baselineVersion");
    return path
        ? (0,support_files/* forwardSlashes */.R$)((0,external_node_path_.relative)(folder, (0,external_node_path_.resolve)(folder, path.replaceAll("\\", "/"))))
        : version && `nuget:${name}@${version}`;
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/build/msbuild.ts










/** Builds every framework of each project, in as few runs of MSBuild as can be. */
async function buildProjects(requests, options, context) {
    const planned = await Promise.all(requests.map(async (request) => ({ request, conditions: await conditionsOf(request, options.root) })));
    const outcomes = new Map();
    // One run after another, since two may build the same referenced project.
    for (const group of (0,collections/* groupBy */.$z)(planned, ({ conditions }) => JSON.stringify(conditions)).values()) {
        const batch = group.map(({ request }) => request);
        const results = await runBatch(batch, group[0].conditions, options, context).catch((error) => {
            if (!(error instanceof support_errors/* BreakwaterError */.VP))
                throw error;
            return batch.map((request) => [request, new support_errors/* BreakwaterError */.VP(`${request.path} was not built. ${error.message}`)]);
        });
        for (const [request, outcome] of results)
            outcomes.set(request, outcome);
    }
    return outcomes;
}
async function conditionsOf({ file, settings }, root) {
    const nearest = (name) => nearestFile(name, (0,external_node_path_.dirname)(file));
    const [globalJson, solution, responses] = await Promise.all([
        nearest(/^global\.json$/),
        nearest(/\.slnx?$/i),
        nearest(/^Directory\.Build\.rsp$/),
    ]);
    const responseText = (responses && (await (0,support_files/* readText */.yR)(responses))) ?? "";
    return {
        cwd: globalJson ? (0,external_node_path_.dirname)(globalJson) : root,
        solutionFolder: solution && (0,external_node_path_.dirname)(solution) + external_node_path_.sep,
        inheritedSwitches: responseText.replace(/^\s*#.*/gm, "").match(/(?<!\S)(--?|\/)p(roperty)?:("[^"]*"|\S)+/gi) ?? [],
        properties: settings?.properties ?? {},
        targets: settings?.targets ?? [],
    };
}
async function nearestFile(name, folder) {
    const found = (await (0,promises_.readdir)(folder).catch(() => [])).find((entry) => name.test(entry));
    if (found)
        return (0,external_node_path_.join)(folder, found);
    return (0,external_node_path_.dirname)(folder) === folder ? undefined : nearestFile(name, (0,external_node_path_.dirname)(folder));
}
async function runBatch(batch, conditions, { root, builds }, context) {
    const folder = await context.temporaryFolder();
    const jobs = batch.map((request, index) => ({ request, reports: (0,external_node_path_.join)(folder, String(index)) + external_node_path_.sep }));
    await Promise.all(jobs.map(({ reports }) => (0,promises_.mkdir)(reports)));
    const requestsFile = (0,external_node_path_.join)(folder, "requests.props");
    await (0,promises_.writeFile)(requestsFile, `<Project>\n${jobs.map(requestXml).join("\n")}\n</Project>\n`);
    const hook = (0,assets/* assetPath */.Q)("languages", "dotnet", "projects", "build", "Breakwater.targets");
    const args = [
        (0,external_node_path_.join)((0,external_node_path_.dirname)(hook), "Breakwater.proj"),
        "-maxCpuCount",
        "-noAutoResponse",
        ...(builds ? ["-restore"] : ["-property:BuildProjectReferences=false"]),
        ...conditions.inheritedSwitches,
        ...(0,sdk.propertySwitches)(buildProperties(conditions.properties)),
    ];
    // From the environment a property is only a default, so a project that uses one of these hooks keeps its own.
    const env = {
        ...buildEnvironment,
        BreakwaterRequests: (0,sdk.escapeForMsbuild)(requestsFile),
        BreakwaterBuilds: String(builds),
        CustomAfterDirectoryBuildTargets: (0,sdk.escapeForMsbuild)(hook),
        CustomAfterMicrosoftCommonCrossTargetingTargets: (0,sdk.escapeForMsbuild)(hook),
        SolutionDir: conditions.solutionFolder && (0,sdk.escapeForMsbuild)(conditions.solutionFolder),
    };
    const title = `${builds ? "Build" : "Find the output of"} ${batch.map(({ path }) => path).join(", ")}`;
    const result = await context.step(title, (log) => (0,sdk.runMsbuild)(args, { cwd: conditions.cwd, env, log }));
    return Promise.all(jobs.map(async ({ request, reports }) => [request, (await readReports(reports, request)) ?? buildFailure(request, result, root)]));
}
function requestXml({ request, reports }) {
    const file = (0,sdk.escapeForMsbuild)(request.file);
    return `  <ItemGroup><BreakwaterRequest Include="${file}" Reports="${(0,sdk.escapeForMsbuild)(reports)}" /></ItemGroup>
  <PropertyGroup Condition="'$(MSBuildProjectFullPath)' == '${file}'">
    <BreakwaterReports>${(0,sdk.escapeForMsbuild)(reports)}</BreakwaterReports>
    <BreakwaterTargets>${request.settings?.targets?.map(sdk.escapeForMsbuild).join(";") ?? ""}</BreakwaterTargets>
    <BreakwaterNamed>${request.settings !== undefined}</BreakwaterNamed>
  </PropertyGroup>`;
}

// EXTERNAL MODULE: ./src/languages/dotnet/snapshots.ts
var dotnet_snapshots = __webpack_require__(98663);
;// CONCATENATED MODULE: ./src/languages/dotnet/projects/prebuilt.ts








/** Assemblies that are part of the commit need no build. */
async function isCommitted(patterns, checkout) {
    if (!patterns)
        return false;
    const files = await filesMatching(patterns, checkout.root);
    const inTree = new Set(checkout.files);
    return files.length > 0 && files.every((file) => inTree.has((0,support_files/* forwardSlashes */.R$)((0,external_node_path_.relative)(checkout.root, file))));
}
/** Reads the files that `assemblies` in the config names. */
async function snapshotAssemblies({ file, path, settings }, patterns, { root, built }, context) {
    const files = await filesMatching(patterns, root);
    if (built && file_names/* projectFile */.g7.test(file)) {
        // Other assemblies that match may rightly be older than this project's sources.
        const own = files.filter((assembly) => stem(assembly) === stem(file));
        const sources = await filesMatching(["**/*.{cs,fs,vb}", "!**/{bin,obj}/**"], (0,external_node_path_.dirname)(file));
        const lastEdit = await lastChange([file, ...sources]);
        for (const assembly of own) {
            if ((await lastChange([assembly])) >= lastEdit)
                continue;
            throw new support_errors/* BreakwaterError */.VP(`${(0,external_node_path_.relative)(root, assembly)} is older than the sources of ${path}, so an earlier build left it. Delete it, or narrow "assemblies" in the config.`);
        }
    }
    const wanted = settings?.targets?.map((target) => target.toLowerCase());
    const snapshots = (0,dotnet_snapshots/* snapshotFiles */.Oq)(files, { surface: context.surface, locations: { root } }).filter(({ target }) => wanted?.includes(target) ?? true);
    if (snapshots.length > 0)
        return snapshots;
    throw new support_errors/* BreakwaterError */.VP(`No assembly of ${path} matches ${patterns.join(", ")}${wanted ? ` for ${wanted.join(", ")}` : ""}. Mend "assemblies", "targets" or "build" in the config.`);
}
/** Where the user's own build command has put a project's assemblies. It may have built either usual configuration. */
async function findOutputs(request, root, context) {
    const properties = request.settings?.properties ?? {};
    const guesses = setsProperty(properties, "Configuration")
        ? [{}]
        : [{}, { Configuration: "Debug" }];
    for (const guess of guesses) {
        const settings = { ...request.settings, properties: { ...properties, ...guess } };
        const [outcome] = (await buildProjects([{ ...request, settings }], { root, builds: false }, context)).values();
        if (Array.isArray(outcome) && (await areFresh(outcome, request.file)))
            return outcome;
    }
    throw new support_errors/* BreakwaterError */.VP(`The build command left no up-to-date assembly where ${request.path} puts its output. Name the built files under "assemblies" in the config.`);
}
async function areFresh(outputs, projectFile) {
    for (const { assembly, sources } of outputs) {
        if ((await lastChange([assembly])) < (await lastChange([projectFile, ...sources])))
            return false;
    }
    return true;
}
/** Zero when none of the files exists. */
async function lastChange(files) {
    const stats = await Promise.all(files.map((file) => (0,promises_.stat)(file).catch(() => undefined)));
    return stats.reduce((latest, entry) => Math.max(latest, entry?.mtimeMs ?? 0), 0);
}
async function filesMatching(patterns, folder) {
    const { glob } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3382)]).then(__webpack_require__.bind(__webpack_require__, 73382));
    const slashed = patterns.map((pattern) => pattern.replaceAll("\\", "/"));
    return (await glob(slashed, { cwd: folder, dot: true })).sort().map((file) => (0,external_node_path_.join)(folder, file));
}
function stem(file) {
    return (0,external_node_path_.basename)(file, (0,external_node_path_.extname)(file)).toLowerCase();
}

// EXTERNAL MODULE: ./src/languages/dotnet/assembly/read.ts + 31 modules
var read = __webpack_require__(87020);
;// CONCATENATED MODULE: ./src/languages/dotnet/projects/read-outputs.ts


function snapshotOutputs(outputs, root, surface) {
    return outputs.map(({ assembly, references, framework, release, versionFromGit }) => {
        const { api, target } = (0,read/* readAssembly */.Z)(assembly, { surface, references, locations: { root } });
        const { version, ...unversioned } = api.assembly;
        const snapshot = (0,dotnet_snapshots/* snapshotOf */.eY)(versionFromGit ? { ...api, assembly: unversioned } : api, framework ?? target);
        return release ? { ...snapshot, release } : snapshot;
    });
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/sdk-pins.ts




/**
 * A workflow installs the SDK that its checkout pins, so the base of a change that raises the pin asks for one that is
 * not there. In the temporary copy of such a commit the pin is lifted, and the newest SDK builds it.
 */
async function liftUnmetPins(checkout, workspace) {
    if (checkout.root === workspace.root)
        return;
    for (const path of checkout.files.filter((file) => /(^|\/)global\.json$/.test(file))) {
        const text = await checkout.read(path);
        if (text === undefined || text === (await workspace.read(path)))
            continue;
        const file = (0,external_node_path_.join)(checkout.root, path);
        const probe = await (0,process/* run */.eF)("dotnet", ["--version"], { cwd: (0,external_node_path_.dirname)(file) }).catch(() => undefined);
        if (!probe?.stderr.includes("Requested SDK version"))
            continue;
        // It may be a link that leads out of the copy. It may also hold comments, and its other sections must stay.
        await (0,promises_.rm)(file);
        await (0,support_files/* writeText */.x3)(file, text.replace(/"sdk"(?=\s*:)/, '"lifted"'));
    }
}

;// CONCATENATED MODULE: ./src/languages/dotnet/projects/snapshot.ts










async function snapshotProjects(projects, checkout, workspace, context) {
    await liftUnmetPins(checkout, workspace);
    // The compiler records real paths.
    const root = await (0,promises_.realpath)(checkout.root);
    const requests = projects.map(({ path, settings }) => ({ file: (0,external_node_path_.join)(root, path), path, settings }));
    const needsBuild = await Promise.all(requests.map(async ({ path, settings }) => file_names/* projectFile */.g7.test(path) && !settings?.build && !(await isCommitted(settings?.assemblies, checkout))));
    const ours = requests.filter((_request, index) => needsBuild[index]);
    const outcomes = await buildProjects(ours, { root, builds: true }, context);
    const runOnce = (0,collections/* memoize */.Bj)((command) => context.step(command, (log) => (0,process/* runBuildCommand */.XC)(command, root, log)));
    const snapshot = async (request) => {
        const { build, assemblies } = request.settings ?? {};
        const outcome = outcomes.get(request);
        if (outcome instanceof Error)
            throw outcome;
        if (build)
            await runOnce(build);
        if (assemblies)
            return snapshotAssemblies(request, assemblies, { root, built: Boolean(build ?? outcome) }, context);
        return snapshotOutputs(outcome ?? (await findOutputs(request, root, context)), root, context.surface);
    };
    const results = [];
    // In turn, since build commands write to the same checkout.
    for (const request of requests) {
        try {
            results.push({ snapshots: await snapshot(request) });
        }
        catch (error) {
            if (!(error instanceof support_errors/* BreakwaterError */.VP))
                throw error;
            results.push({ error });
        }
    }
    return results;
}
/** Builds a project file that is given as an input, be it a library or not. */
async function snapshotProjectFile(path, context) {
    const file = await (0,promises_.realpath)(path);
    const root = (0,external_node_path_.dirname)(file);
    const [outcome = []] = (await buildProjects([{ file, path, settings: {} }], { root, builds: true }, context)).values();
    if (outcome instanceof Error)
        throw outcome;
    return snapshotOutputs(outcome, root, context.surface);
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
