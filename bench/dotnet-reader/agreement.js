// Compares Breakwater's reading of real assemblies with the C# compiler's, symbol by symbol, and prints a table.
// A difference that no entry of `explanations` covers is printed and fails the run. Further arguments: more DLLs.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, explanations } from "./facts.js";
import { cacheFolder, cli } from "../support.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const work = cacheFolder("dotnet-reader");
const packages = [
  ["Newtonsoft.Json", "13.0.4", "net6.0"],
  ["System.Reactive", "6.1.0", "net6.0"],
  ["FSharp.Core", "9.0.100", "netstandard2.1"],
];

const run = (program, args) => execFileSync(program, args, { cwd: work, encoding: "utf8", maxBuffer: 1 << 30 });

function buildDescriber() {
  const downloads = packages.map(([id, version]) => `<PackageDownload Include="${id}" Version="[${version}]" />`);
  mkdirSync(work, { recursive: true });
  copyFileSync(join(here, "Describe.cs"), join(work, "Describe.cs"));
  writeFileSync(
    join(work, "Describe.csproj"),
    `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup>
        <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable>
        <NuGetAudit>false</NuGetAudit><RestorePackagesPath>packages</RestorePackagesPath>
        <DefaultItemExcludes>packages/**</DefaultItemExcludes>
      </PropertyGroup>
      <ItemGroup>
        <Reference Include="$(MSBuildToolsPath)/Roslyn/bincore/Microsoft.CodeAnalysis.dll" />
        <Reference Include="$(MSBuildToolsPath)/Roslyn/bincore/Microsoft.CodeAnalysis.CSharp.dll" />
        ${downloads.join("")}
      </ItemGroup>
    </Project>`,
  );
  run("dotnet", ["build", "--output", "bin", "--disable-build-servers"]);
}

function sharedFramework() {
  const runtimes = run("dotnet", ["--list-runtimes"]).matchAll(/^Microsoft\.NETCore\.App (\S+) \[(.*)\]/gm);
  const [, version, folder] = [...runtimes].at(-1);
  return join(folder, version);
}

/** Facts by assembly and ID. */
function readWithBreakwater(input) {
  run(process.execPath, [cli, "list", input]);
  const { snapshots } = JSON.parse(run(process.execPath, [cli, "snapshot", input]));
  const facts = snapshots.flatMap(({ api }) => describe(api).map(([id, text]) => [`${api.assembly.name} ${id}`, text]));
  return { names: new Set(snapshots.map(({ project }) => project)), facts: new Map(facts) };
}

function readWithCompiler(files, framework) {
  const lines = run("dotnet", ["bin/Describe.dll", framework, ...files])
    .split("\n")
    .filter(Boolean);
  return new Map(lines.map((line) => line.split("\t")).map(([assembly, id, facts]) => [`${assembly} ${id}`, facts]));
}

function compare(title, input, framework) {
  const { names, facts: ours } = readWithBreakwater(input);
  const files = input === framework ? readdirSync(input).filter((file) => names.has(basename(file, ".dll"))) : [""];
  const theirs = readWithCompiler(
    files.map((file) => join(input, file)),
    framework,
  );
  const counts = new Map([["agree", 0]]);
  for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
    const owner = ours.get(key.replace(/ \w:([^(]*)\.[^.(]*(\(.*)?$/, " T:$1")) ?? "";
    const symbol = { id: key.slice(key.indexOf(" ") + 1), owner, ours: ours.get(key), theirs: theirs.get(key) };
    const verdict = symbol.ours === symbol.theirs ? "agree" : explanations.find(({ covers }) => covers(symbol))?.reason;
    if (!verdict) {
      console.error(`${key}\n  Breakwater: ${symbol.ours}\n  compiler:   ${symbol.theirs}`);
      process.exitCode = 1;
    }
    counts.set(verdict ?? "UNEXPLAINED", (counts.get(verdict ?? "UNEXPLAINED") ?? 0) + 1);
  }
  const [[, agree], ...differences] = counts;
  const notes = differences.map(([reason, count]) => `${count} ${reason}`).join("; ");
  console.log(`| ${title} | ${names.size} | ${agree.toLocaleString("en-US")} | ${notes || "none"} |`);
}

buildDescriber();
const framework = sharedFramework();
console.log("| input | assemblies | symbols that agree | differences |\n| --- | --- | --- | --- |");
compare(`Microsoft.NETCore.App ${basename(framework)}`, framework, framework);
for (const [id, version, target] of packages) {
  compare(`${id} ${version}`, join(work, "packages", id.toLowerCase(), version, "lib", target, `${id}.dll`), framework);
}
for (const file of process.argv.slice(2)) compare(basename(file), resolve(file), framework);
