export const id = 3197;
export const ids = [3197];
export const modules = {

/***/ 58048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ inContext)
});

// EXTERNAL MODULE: ./src/workspace/context.ts + 1 modules
var workspace_context = __webpack_require__(56597);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(25594);
;// CONCATENATED MODULE: ./src/cli/progress.ts

/** Progress on standard error: one line of the running steps on a terminal, and with `verbose` the tools' output too. */
function terminalSteps(verbose) {
    const { stderr } = process;
    const isLive = stderr.isTTY && process.env.TERM !== "dumb" && !verbose;
    const running = new Set();
    const secondsSince = (start) => (performance.now() - start) / 1000;
    const draw = () => {
        const line = [...running]
            .map(({ title, start }) => `${(0,wording/* printable */.g$)(title)} (${Math.floor(secondsSince(start))} s)`)
            .join(", ");
        stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
    };
    return async (title, work) => {
        const step = { title, start: performance.now() };
        running.add(step);
        const timer = isLive ? setInterval(draw, 250).unref() : undefined;
        if (verbose)
            stderr.write(`${(0,wording/* printable */.g$)(title)}\n`);
        try {
            return await work((text) => void (verbose && stderr.write(text)));
        }
        finally {
            clearInterval(timer);
            running.delete(step);
            if (isLive)
                draw();
            if (verbose)
                stderr.write(`${(0,wording/* printable */.g$)(title)}: ${secondsSince(step.start).toFixed(1)} s\n`);
        }
    };
}

;// CONCATENATED MODULE: ./src/cli/context.ts


/** Runs a command's work, and leaves no temporary folder behind, even when interrupted. */
async function inContext(flags, work, policy) {
    const context = (0,workspace_context/* createContext */.q)({
        cwd: process.cwd(),
        surface: policy?.surface,
        step: terminalSteps(flags.verbose ?? false),
    });
    const interrupt = (signal) => void context.dispose().then(() => process.kill(process.pid, signal));
    process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
    try {
        return await work(context);
    }
    finally {
        process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
        await context.dispose();
    }
}


/***/ }),

/***/ 63197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCli: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/gate/verdict.ts
var verdict = __webpack_require__(15950);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(25594);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
// EXTERNAL MODULE: ./src/model/config.ts
var config = __webpack_require__(14663);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
;// CONCATENATED MODULE: ./src/report/options.ts
const formats = ["text", "markdown", "json", "sarif"];

// EXTERNAL MODULE: ./src/support/version.ts
var version = __webpack_require__(93199);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/config.ts
var core_config = __webpack_require__(84489);
// EXTERNAL MODULE: ./src/core/diff.ts
var diff = __webpack_require__(36292);
// EXTERNAL MODULE: ./src/core/inputs.ts
var inputs = __webpack_require__(89114);
// EXTERNAL MODULE: ./src/core/listings.ts
var listings = __webpack_require__(51318);
// EXTERNAL MODULE: ./src/core/unchecked.ts
var unchecked = __webpack_require__(69463);
// EXTERNAL MODULE: ./src/formats/snapshot-file.ts
var snapshot_file = __webpack_require__(64149);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/cli/context.ts + 1 modules
var context = __webpack_require__(58048);
;// CONCATENATED MODULE: ./src/cli/input-commands.ts










async function input_commands_diff(old, next, flags) {
    const options = await diffOptions(flags);
    const report = await (0,context/* inContext */.V)(flags, async (context) => {
        // Both must end before their temporary folders go.
        const reads = [(0,inputs/* readInput */.R)(old, context), (0,inputs/* readInput */.R)(next, context)];
        await Promise.allSettled(reads);
        return (0,diff/* diffApis */.L)(await reads[0], await reads[1], options);
    }, options.policy);
    (0,output/* printReport */.Y_)(report, flags);
}
async function validate(input, flags) {
    const options = await diffOptions(flags);
    const report = await (0,context/* inContext */.V)(flags, (context) => (0,diff/* validatePackage */.$)(input, flags.baseline, options, context), options.policy);
    (0,output/* printReport */.Y_)(report, flags, { title: report.changes.length === 0 ? "No faults found in the package" : undefined });
}
async function list(input, flags) {
    process.stdout.write(await (0,listings/* listSnapshots */.C)(await snapshotsOf(input, flags), flags.format));
}
async function snapshot(input, flags) {
    const text = (0,snapshot_file/* formatSnapshots */.nK)(await snapshotsOf(input, flags));
    if (flags.out)
        await (0,files/* writeText */.x3)(flags.out, text);
    else
        process.stdout.write(text);
}
async function snapshotsOf(input, flags) {
    const apis = await (0,context/* inContext */.V)(flags, (context) => (0,inputs/* readInput */.R)(input, context), (await configFor(flags)).policy);
    (0,output/* warnOf */.c$)(await (0,unchecked/* gapsIn */.v)(apis));
    return apis.flatMap(({ snapshots }) => snapshots);
}
async function diffOptions(flags) {
    const { policy, suppressions: usual } = await configFor(flags);
    const suppressions = flags.suppressions ?? ((await (0,files/* kindOfPath */.Bs)(usual)) ? [usual] : []);
    return { policy, suppressions, failOn: flags.failOn, checkVersion: flags.checkVersion, cwd: process.cwd() };
}
/** The config of the folder that the user stands in, with the flags on top. */
async function configFor(flags) {
    const { policy, suppressions } = await (0,core_config/* readConfig */.Xg)({ read: (path) => (0,files/* readText */.yR)((0,external_node_path_.resolve)(path)) }, flags.config);
    const surface = {
        excludeScopes: policy.surface.excludeScopes.concat(flags.excludeNamespace ?? []),
        excludeTypes: policy.surface.excludeTypes.concat(flags.excludeType ?? []),
        excludeAttributes: policy.surface.excludeAttributes.concat(flags.excludeAttribute ?? []),
        internals: flags.includeInternals ?? policy.surface.internals,
    };
    return { policy: { ...policy, surface, strict: flags.strict ?? policy.strict }, suppressions };
}

;// CONCATENATED MODULE: ./src/cli/program.ts






const repeated = (flags, description) => new esm/* Option */.c$(flags, `${description}; repeatable`).argParser((value, earlier = []) => [...earlier, value]);
const failOn = (usual) => new esm/* Option */.c$("--fail-on <level>", "the changes that fail").choices(report/* failOnChoices */.Q).default(usual);
const options = {
    common: () => [
        new esm/* Option */.c$("--config <file>", `the config file (default: ${config/* defaultConfigPath */.jE})`),
        new esm/* Option */.c$("--verbose", "show each step and the tools' output"),
    ],
    report: () => [
        new esm/* Option */.c$("--format <format>", "the form of the output").choices(formats).default("text"),
        new esm/* Option */.c$("--only <changes>", "show some changes only; breaking takes in review").choices([
            "breaking",
            "compatible",
        ]),
    ],
    surface: () => [
        repeated("--exclude-namespace <pattern>", "leave out a namespace, import path or subpath"),
        repeated("--exclude-type <pattern>", "leave out a type"),
        repeated("--exclude-attribute <pattern>", "leave out an attribute"),
        new esm/* Option */.c$("--include-internals", "take internal API in"),
    ],
    projects: () => [repeated("--project <pattern>", "only this project, by name, path or folder")],
    comparison: () => [
        new esm/* Option */.c$("--base <ref>", "compare with the merge base of HEAD and this (default: the main branch)"),
        new esm/* Option */.c$("--against <release>", "compare with latest, release, a version, a tag or a file; --fail-on is then breaking"),
        failOn(),
    ],
    suppressions: () => [repeated("--suppressions <file>", "a suppression file, Breakwater's or ApiCompat's")],
    checkVersion: () => [new esm/* Option */.c$("--check-version", "fail when the version rises less than the changes call for")],
};
const inputHelp = `An input is a project folder or file, a .dll or a folder of them, a .nupkg, an npm .tgz, a snapshot,
a git revision, or nuget:Id@version, npm:name@version or go:module@version.`;
/** Commands that work on a repository load on first use, so that those on files start quickly. */
const repositoryCommands = () => Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(4431), __webpack_require__.e(3003), __webpack_require__.e(588)]).then(__webpack_require__.bind(__webpack_require__, 56411));
function createProgram() {
    const program = new esm/* Command */.uB("breakwater")
        .description("Lists a library's public API and grades each change to it. For .NET, Go and TypeScript.")
        .version((0,version/* currentBuild */.o)().version)
        .addHelpText("after", `\n${inputHelp}\n\nExit status: 0 passes, 1 fails the gate, 2 could not check.`)
        .exitOverride();
    const command = (usage, description, example, flags) => {
        const created = program.command(usage).description(description);
        for (const option of flags.flat())
            created.addOption(option);
        return created.addHelpText("after", `${/<(old|input)>/.test(usage) ? `\n${inputHelp}\n` : ""}\nExample:\n  breakwater ${example}`);
    };
    const { common, report, surface, projects, comparison, suppressions, checkVersion } = options;
    command("check", "check the working tree as the action checks a pull request", "check --base origin/main", [
        comparison(),
        checkVersion(),
        projects(),
        report(),
        common(),
    ]).action(async (flags) => (await repositoryCommands()).checkCommand(flags));
    command("diff <old> <new>", "compare two inputs", "diff v1.0.0 v2.0.0 --format markdown", [
        [failOn("breaking")],
        checkVersion(),
        suppressions(),
        report(),
        surface(),
        common(),
    ]).action(input_commands_diff);
    command("list <input>", "print the public API", "list src/Acme/Acme.csproj", [
        [new esm/* Option */.c$("--format <format>", "the form of the output").choices(["text", "markdown", "json"]).default("text")],
        surface(),
        common(),
    ]).action(list);
    command("snapshot <input>", "save the public API, to compare with later", "snapshot . --out acme-1.0.json", [
        [new esm/* Option */.c$("--out <file>", "the file to write (default: standard output)")],
        surface(),
        common(),
    ]).action(snapshot);
    command("update", "write the repository's baselines", "update", [projects(), common()]).action(async (flags) => (await repositoryCommands()).update(flags));
    command("verify", "check the repository's baselines and show what differs", "verify", [
        projects(),
        report(),
        common(),
    ]).action(async (flags) => (await repositoryCommands()).verify(flags));
    command("validate <package>", "check a package's targets against each other and an earlier release", "validate Acme.2.0.0.nupkg --baseline nuget:Acme@1.0.0", [
        [
            new esm/* Option */.c$("--baseline <input>", "the earlier release"),
            new esm/* Option */.c$("--strict", "also report additions"),
            failOn("breaking"),
        ],
        suppressions(),
        report(),
        surface(),
        common(),
    ]).action(validate);
    command("suppress", "accept the changes that fail the check, with a reason", 'suppress --against latest --reason "Planned for 2.0"', [
        [
            new esm/* Option */.c$("--reason <text>", "why they are accepted"),
            new esm/* Option */.c$("--prune", "remove the entries that match no change since the release"),
        ],
        comparison(),
        projects(),
        common(),
    ]).action(async (flags) => (await repositoryCommands()).suppress(flags));
    command("explain [rule]", "explain a rule, or list them all", "explain dotnet/parameter-added", []).action(async (id) => (await __webpack_require__.e(/* import() */ 5818).then(__webpack_require__.bind(__webpack_require__, 25818))).explain(id));
    command("init", "write a workflow for this repository's projects", "init --action YOUR_ORG/breakwater@v1 --baselines", [
        [
            new esm/* Option */.c$("--action <owner/repo@ref>", "where the workflow gets Breakwater (default: where this copy came from)"),
            new esm/* Option */.c$("--baselines", "write the baselines too"),
            new esm/* Option */.c$("--forks", "also write the workflow that comments on pull requests from forks"),
        ],
        common(),
    ]).action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(8815), __webpack_require__.e(4431), __webpack_require__.e(3003), __webpack_require__.e(4574)]).then(__webpack_require__.bind(__webpack_require__, 62477))).init(flags));
    return program;
}

;// CONCATENATED MODULE: ./src/cli/main.ts






async function runCli() {
    // A reader such as `head` may leave early.
    process.stdout.on("error", (error) => {
        if ((0,errors/* codeOf */.$N)(error) !== "EPIPE")
            throw error;
    });
    let flags = {};
    try {
        await createProgram()
            .hook("preAction", (_program, command) => void (flags = command.opts()))
            .parseAsync();
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7) {
            process.exitCode = error.exitCode === 0 ? 0 : output/* exitCodes */.hS.incomplete;
            return;
        }
        const message = error instanceof errors/* BreakwaterError */.VP ? error.message : `Unexpected fault: ${(0,errors/* messageOf */.bD)(error)}`;
        const details = flags.verbose && error instanceof Error && !(error instanceof errors/* BreakwaterError */.VP) ? `\n${error.stack}` : "";
        process.stderr.write(`Could not check. ${(message + details).split("\n").map(wording/* printable */.g$).join("\n")}\n`);
        // A program that reads the output gets a report in any case.
        if (flags.format === "json" || flags.format === "sarif")
            (0,output/* printReport */.Y_)((0,verdict/* couldNotCheck */.Hj)(message, flags.failOn ?? "any"), { format: flags.format });
        process.exitCode = output/* exitCodes */.hS.incomplete;
    }
}


/***/ }),

/***/ 96657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y_: () => (/* binding */ printReport),
/* harmony export */   c$: () => (/* binding */ warnOf),
/* harmony export */   hS: () => (/* binding */ exitCodes)
/* harmony export */ });
/* harmony import */ var _report_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95848);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);


const exitCodes = { pass: 0, fail: 1, incomplete: 2 };
function printReport(report, { format, only }, presentation = {}) {
    process.stdout.write((0,_report_index_js__WEBPACK_IMPORTED_MODULE_0__/* .renderReport */ .B)(report, { ...presentation, format, only, colour: wantsColour() }));
    process.exitCode = exitCodes[report.verdict];
}
/** For commands whose output has no place for what is unchecked. */
function warnOf(problems) {
    for (const { project, message } of problems)
        process.stderr.write(`${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`Unchecked (${project}): ${message}`)}\n`);
}
function wantsColour() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR)
        return false;
    return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb";
}


/***/ }),

/***/ 55235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ failOnChoices)
/* harmony export */ });
const failOnChoices = ["any", "breaking", "never"];


/***/ })

};
