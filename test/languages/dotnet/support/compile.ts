import { execFile } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findDotnetRoot, newestFirst } from "../../../../src/languages/dotnet/snapshot/assembly/installation.js";
import { folderWith } from "../../../support/folders.js";

const root = findDotnetRoot();
if (!root) throw new Error("These tests need the .NET 10 SDK. Install it and put dotnet on PATH.");

const newestIn = (...path) => join(root, ...path, newestFirst(readdirSync(join(root, ...path)))[0]);
const referencePack = join(newestIn("packs", "Microsoft.NETCore.App.Ref"), "ref");

export const dotnet = join(root, process.platform === "win32" ? "dotnet.exe" : "dotnet");
export const sdkFolder = newestIn("sdk");
export const sharedFramework = newestIn("shared", "Microsoft.NETCore.App");
export const frameworkReferences = join(referencePack, readdirSync(referencePack)[0]);

// Every reference costs the compiler time, so only the usual ones are given.
const usualReferences = `Runtime Collections Collections.Immutable ComponentModel ComponentModel.Primitives Console Linq
  Linq.Expressions Memory ObjectModel Runtime.InteropServices Threading`
  .split(/\s+/)
  .map((name) => join(frameworkReferences, `System.${name}.dll`))
  .concat(join(frameworkReferences, "Microsoft.CSharp.dll"));

const compilers = {
  cs: {
    program: join(sdkFolder, "Roslyn", "bincore", "csc.dll"),
    flags: ["-nostdlib", "-unsafe", "-nullable:enable", "-langversion:latest", "-deterministic"],
  },
  vb: {
    program: join(sdkFolder, "Roslyn", "bincore", "vbc.dll"),
    flags: ["-nostdlib", "-vbruntime*", '-define:_MYTYPE=\\"Empty\\"', "-deterministic"],
  },
  fs: {
    program: join(sdkFolder, "FSharp", "fsc.dll"),
    flags: ["--noframework", "--targetprofile:netcore", "--nocopyfsharpcore"],
    references: [
      join(sdkFolder, "FSharp", "FSharp.Core.dll"),
      ...["netstandard", "System.Runtime.Numerics", "System.Net.Requests", "System.Net.WebClient"].map((name) =>
        join(frameworkReferences, `${name}.dll`),
      ),
    ],
  },
};

/**
 * Runs the SDK's compiler, without MSBuild, on one C# text or on sources by path (.cs, .vb or .fs).
 * Options: `name` of the assembly, `references` (paths), `flags` for the compiler, and `executable`, which makes a
 * program for `runAssembly`. Gives the assembly's `path`, the `folder` of it and its sources, and the `diagnostics`,
 * each with `file`, `line`, `severity`, `code` and `message`. A start costs about a second: put many cases in one call.
 */
async function tryCompile(sources, { name = "Acme", references = [], flags = [], executable = false } = {}) {
  const files = typeof sources === "string" ? { "Source.cs": sources } : sources;
  const folder = folderWith(files);
  const language = Object.keys(files)[0].split(".").pop();
  const compiler = compilers[language];
  const dash = language === "fs" ? "--" : "-";
  const path = join(folder, `${name}.dll`);
  const allReferences = [...usualReferences, ...(compiler.references ?? []), ...references];
  const lines = [
    `${dash}nologo`,
    `${dash}target:${executable ? "exe" : "library"}`,
    `${dash}out:${name}.dll`,
    ...compiler.flags,
    ...allReferences.map((reference) => (language === "fs" ? `-r:${reference}` : `-r:"${reference}"`)),
    ...flags,
    ...Object.keys(files).filter((file) => file.endsWith(`.${language}`)),
  ];
  writeFileSync(join(folder, "compile.rsp"), lines.join("\n"));
  const { output } = await runDotnet([compiler.program, "@compile.rsp"], folder);
  if (executable) {
    const framework = { name: "Microsoft.NETCore.App", version: "10.0.0" };
    const config = { runtimeOptions: { framework, rollForward: "Major" } };
    writeFileSync(join(folder, `${name}.runtimeconfig.json`), JSON.stringify(config));
  }
  return { path, folder, output, diagnostics: diagnosticsIn(output) };
}

/** As `tryCompile`, for sources that must compile. */
export async function compile(sources, options = {}) {
  const result = await tryCompile(sources, options);
  if (result.diagnostics.some(({ severity }) => severity === "error") || !existsSync(result.path)) {
    throw new Error(`The sources do not compile:\n${result.output}`);
  }
  return result;
}

/** Runs a program that was compiled with `executable`. The assemblies that it needs must lie beside it. */
export function runAssembly(path, args = []) {
  return runDotnet([path, ...args], join(path, ".."));
}

function runDotnet(args, cwd) {
  const env = { ...process.env, DOTNET_CLI_UI_LANGUAGE: "en" };
  return new Promise((resolve) => {
    execFile(dotnet, args, { cwd, env, maxBuffer: 1 << 30 }, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? -1) : 0, output: stdout + stderr });
    });
  });
}

function diagnosticsIn(output) {
  const pattern = /^(?:(.+?)\((\d+)[\d,]*\) ?: |\w+ ?: )?(error|warning) (\w+): (.*)$/gm;
  return [...output.matchAll(pattern)].map(([, file, line, severity, code, message]) => ({
    file: file?.replaceAll("\\", "/"),
    line: Number(line ?? 0),
    severity,
    code,
    message: message.trim(),
  }));
}
