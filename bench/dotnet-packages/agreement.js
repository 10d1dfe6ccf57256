// Validates published packages against their earlier release with Breakwater and with `apicompat package`, and prints
// where the two agree. With --details it lists each difference.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { XMLParser } from "fast-xml-parser";
import { cacheFolder, cli } from "../support.js";

const releases = [
  ["System.Reactive", "6.0.1", "6.1.0"],
  ["System.Reactive", "6.1.0", "7.0.0"],
  ["Microsoft.Data.SqlClient", "5.2.2", "5.2.3"],
  ["Microsoft.Data.SqlClient", "5.2.3", "6.0.1"],
  ["Microsoft.Data.SqlClient", "6.0.1", "6.0.2"],
  ["Microsoft.Data.SqlClient", "6.0.2", "6.1.1"],
  ["Microsoft.Data.SqlClient", "5.2.2", "6.1.1"],
];
const apiCompatVersion = "10.0.401";

const cache = cacheFolder("dotnet-packages");
const apiCompat = join(cache, "tools", process.platform === "win32" ? "apicompat.exe" : "apicompat");

function run(command, args, statuses = [0]) {
  const env = { ...process.env, NUGET_PACKAGES: join(cache, "packages") };
  const result = spawnSync(command, args, { cwd: cache, env, encoding: "utf8", maxBuffer: 1 << 30 });
  if (statuses.includes(result.status)) return result.stdout;
  throw new Error(`${command} ${args.join(" ")} failed:\n${result.error ?? result.stdout + result.stderr}`);
}

function download(id, version) {
  const path = join(cache, "packages", ...[id, version, `${id}.${version}.nupkg`].map((name) => name.toLowerCase()));
  if (existsSync(path)) return path;
  writeFileSync(
    join(cache, "Download.csproj"),
    `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
      <ItemGroup><PackageDownload Include="${id}" Version="[${version}]" /></ItemGroup>
    </Project>`,
  );
  run("dotnet", ["restore", "Download.csproj"]);
  return path;
}

/** Writes ApiCompat's findings as a suppression file, with strict mode off throughout, and returns them. */
function askApiCompat(baseline, current, file) {
  rmSync(file, { force: true });
  const options = ["--enable-strict-mode-for-compatible-tfms", "false", "--enable-rule-cannot-change-parameter-name"];
  const output = ["--generate-suppression-file", "--suppression-output-file", file];
  run(apiCompat, ["package", current, "--baseline-package", baseline, ...options, ...output]);
  if (!existsSync(file)) writeFileSync(file, "<Suppressions />");
  const parser = new XMLParser({ isArray: (name) => name === "Suppression" });
  return parser.parse(readFileSync(file)).Suppressions.Suppression ?? [];
}

function askBreakwater(baseline, current, file) {
  const args = ["validate", current, "--baseline", baseline, "--suppressions", file, "--format", "json"];
  return JSON.parse(run(process.execPath, [cli, ...args], [0, 1, 2]));
}

/** An ID without what only one of the tools puts in: its prefix, an accessor's verb and value, and a suffix. */
function symbolOf(id) {
  const symbol = id.slice(2).replace(/(\$\d+|`+\d+:.*)$/, "");
  return /\.(get|set|add|remove)_/.test(symbol) || id.startsWith("P:")
    ? symbol.replace(/(get|set|add|remove)_|\(.*/g, "")
    : symbol;
}

/** Whether Breakwater has a finding on the entry's symbol and framework, judged apart from its suppression code. */
function isFound({ Target, Right, IsBaselineSuppression }, changes) {
  if (!Right) return changes.some(({ id }) => id === Target.replace(/^\.NETStandard,Version=v/, "netstandard"));
  const framework = posix.basename(posix.dirname(Right));
  return changes.some(
    ({ id, targets, rule }) =>
      symbolOf(id) === symbolOf(Target) &&
      /-incompatible$/.test(rule) === !IsBaselineSuppression &&
      targets.some((target) => posix.basename(target) === framework),
  );
}

function countsOf(names) {
  const counts = new Map();
  for (const name of names.sort()) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => `${count} ${name}`).join(", ") || "none";
}

mkdirSync(cache, { recursive: true });
if (!existsSync(apiCompat)) {
  run("dotnet", [
    "tool",
    "install",
    "Microsoft.DotNet.ApiCompat.Tool",
    "--version",
    apiCompatVersion,
    "--tool-path",
    "tools",
  ]);
}

const details = [];
console.log(
  "| package | ApiCompat's findings | also found | only ApiCompat | breaking here | silenced by its file | only here | unchecked |",
);
console.log("| --- | --: | --: | --- | --: | --: | --- | --: |");
for (const [id, from, to] of releases) {
  const [baseline, current, file] = [download(id, from), download(id, to), join(cache, `${id}.${from}.${to}.xml`)];
  const entries = askApiCompat(baseline, current, file);
  const { changes, problems } = askBreakwater(baseline, current, file);
  const missed = entries.filter((entry) => !isFound(entry, changes));
  const breaking = changes.filter(({ severity }) => severity === "breaking");
  const extra = breaking.filter(({ acknowledgedBy }) => !acknowledgedBy);
  const name = `${id} ${from} to ${to}`;
  const theirs = [entries.length, entries.length - missed.length, countsOf(missed.map((entry) => entry.DiagnosticId))];
  const ours = [
    breaking.length,
    breaking.length - extra.length,
    countsOf(extra.map(({ rule }) => rule.replace("dotnet/", ""))),
  ];
  console.log(`| ${[name, ...theirs, ...ours, problems.length].join(" | ")} |`);
  details.push(
    ...missed.map(
      ({ DiagnosticId, Target, Left, Right }) =>
        `${name}: only ApiCompat: ${DiagnosticId} ${Target} (${Left}, ${Right})`,
    ),
    ...extra.map(
      ({ rule, id, targets, message }) => `${name}: only here: ${rule} ${id} (${targets.join(", ")}) ${message}`,
    ),
    ...problems.map(({ message }) => `${name}: unchecked: ${message}`),
  );
}
if (process.argv.includes("--details")) console.log(`\n${details.join("\n")}`);
