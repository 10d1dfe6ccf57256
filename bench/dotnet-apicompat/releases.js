// Restores published packages, and runs the two tools on them.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { XMLParser } from "fast-xml-parser";
import { cacheFolder, cli } from "../support.js";

const work = cacheFolder("dotnet-apicompat");
const tool = join(work, "tool", process.platform === "win32" ? "apicompat.exe" : "apicompat");
const output = { encoding: "utf8", maxBuffer: 1 << 30 };

const dotnet = (cwd, ...args) => execFileSync("dotnet", args, { cwd, ...output });

/** The assembly that a net10.0 project gets from the package, in a folder with those of its dependencies. */
export function restore(id, version) {
  const folder = join(work, `${id}.${version}`);
  const assemblies = join(folder, "assemblies");
  const assembly = join(assemblies, `${id}.dll`);
  if (existsSync(assembly)) return assembly;
  mkdirSync(assemblies, { recursive: true });
  writeFileSync(
    join(folder, "Restore.csproj"),
    `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
      <ItemGroup><PackageReference Include="${id}" Version="[${version}]" /></ItemGroup>
    </Project>`,
  );
  dotnet(folder, "restore", "--disable-build-servers");
  const { targets, libraries, packageFolders } = JSON.parse(
    readFileSync(join(folder, "obj", "project.assets.json"), "utf8"),
  );
  for (const [name, { compile = {} }] of Object.entries(Object.values(targets)[0])) {
    for (const asset of Object.keys(compile).filter((path) => path.endsWith(".dll"))) {
      copyFileSync(
        join(Object.keys(packageFolders)[0], libraries[name].path, asset),
        join(assemblies, basename(asset)),
      );
    }
  }
  if (!existsSync(assembly)) throw new Error(`${id} ${version} has no ${id}.dll for net10.0.`);
  return assembly;
}

export function frameworkReferences() {
  const [, sdks] = /\[(.*)\]\s*$/.exec(dotnet(work, "--list-sdks"));
  const pack = join(dirname(sdks), "packs", "Microsoft.NETCore.App.Ref");
  return join(
    pack,
    readdirSync(pack).findLast((version) => version.startsWith("10.")),
    "ref",
    "net10.0",
  );
}

/** The command line that runs ApiCompat with its optional rules on. It is installed on first use. */
export function apiCompatCommand(old, next) {
  if (!existsSync(tool)) {
    const install = "tool install Microsoft.DotNet.ApiCompat.Tool --version 10.0.401 --tool-path";
    dotnet(work, ...install.split(" "), dirname(tool));
  }
  const framework = frameworkReferences();
  return [
    tool,
    ...["--left", old, "--lref", `${dirname(old)},${framework}`],
    ...["--right", next, "--rref", `${dirname(next)},${framework}`],
    ...["--enable-rule-attributes-must-match", "--enable-rule-cannot-change-parameter-name"],
  ];
}

/** ApiCompat's findings, each a `code` and a `target`. */
export function runApiCompat(old, next) {
  const file = join(work, "findings.xml");
  rmSync(file, { force: true });
  const [command, ...args] = apiCompatCommand(old, next);
  execFileSync(command, [...args, "--generate-suppression-file", "--suppression-output-file", file], output);
  if (!existsSync(file)) return [];
  const { Suppressions } = new XMLParser({ isArray: (name) => name === "Suppression" }).parse(
    readFileSync(file, "utf8"),
  );
  return Suppressions.Suppression.map(({ DiagnosticId, Target }) => ({ code: DiagnosticId, target: Target }));
}

export function breakwater(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], output);
  if (status !== 0 && status !== 1) throw new Error(`Breakwater could not check:\n${stderr}${stdout.slice(-2000)}`);
  return JSON.parse(stdout);
}

/** Breakwater's changes, and the old side's types by documentation ID. */
export function runBreakwater(old, next) {
  const { changes } = breakwater("diff", old, next, "--format", "json");
  const { types } = breakwater("snapshot", old).snapshots[0].api;
  return {
    changes,
    types: new Map(types.map((type) => [`T:${type.name.replaceAll("+", ".")}`, type])),
  };
}
