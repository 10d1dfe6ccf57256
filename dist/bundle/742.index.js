export const id = 742;
export const ids = [742];
export const modules = {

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
