// Writes the reference source of published packages, builds it, and compares the result with the original, by
// Breakwater and by ApiCompat in strict mode. Any difference fails the run.
//
//   node bench/dotnet-reference/packages.js [Id@version ...]
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { apiCompatCommand, restore } from "../dotnet-apicompat/releases.js";
import { cacheFolder, cli } from "../support.js";

const usualPackages = `System.Reactive@6.0.1 Newtonsoft.Json@13.0.3 Serilog@4.0.0 Dapper@2.1.35
  Microsoft.EntityFrameworkCore@9.0.0 Polly@7.2.4 Polly.Core@8.4.2 NodaTime@3.3.7 MimeKit@4.18.2 AutoMapper@14.0.0
  FluentValidation@12.2.0 MediatR@12.5.0 Moq@4.21.0 NLog@6.2.2 YamlDotNet@18.1.0 CsvHelper@34.0.0 Markdig@1.6.0
  Npgsql@10.0.3 StackExchange.Redis@3.4.35 Spectre.Console@0.57.2 Google.Protobuf@3.36.2 CommunityToolkit.Mvvm@8.4.2`;

const work = cacheFolder("dotnet-reference");
const run = (command, ...args) => spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 30 });
const linesOf = ({ stdout, stderr }, pattern) => [
  ...new Set(`${stdout}\n${stderr}`.split("\n").filter((line) => pattern.test(line))),
];

function faultsOf(id, version) {
  const original = restore(id, version);
  const out = join(work, `${id}.${version}`);
  rmSync(out, { recursive: true, force: true });
  const written = run(process.execPath, cli, "reference", original, "--out", out);
  if (written.status !== 0) return { writing: [written.stderr] };
  const writing = linesOf(written, /^Warning/);

  const output = join(out, "bin");
  const built = run("dotnet", "build", out, "--output", output, "--disable-build-servers");
  const rebuilt = join(output, `${id}.dll`);
  if (built.status !== 0 || !existsSync(rebuilt)) return { writing, build: linesOf(built, /error|FAILED/) };

  // Beside the original's dependencies, so that both sides resolve the same types.
  const beside = join(dirname(original), "rebuilt.dll");
  copyFileSync(rebuilt, beside);
  const ours = JSON.parse(
    run(process.execPath, cli, "diff", original, beside, "--fail-on", "any", "--format", "json").stdout,
  );
  const [tool, ...args] = apiCompatCommand(original, beside).filter((word) => !word.includes("attributes-must-match"));
  const theirs = run(tool, ...args, "--strict-mode");
  rmSync(beside);
  return {
    writing,
    build: [],
    diff: [...ours.changes, ...ours.problems].map(({ rule, symbol, message }) => `${rule} ${symbol}: ${message}`),
    apiCompat: theirs.status === 0 ? [] : linesOf(theirs, /CP\d{4}|rror/),
  };
}

const columns = { writing: "warnings", build: "build errors", diff: "changes", apiCompat: "ApiCompat errors" };
console.log(`| package | ${Object.values(columns).join(" | ")} |\n| --- |${" --: |".repeat(4)}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : usualPackages.split(/\s+/)) {
  const faults = faultsOf(...name.split("@"));
  console.log(
    `| ${name} | ${Object.keys(columns)
      .map((key) => faults[key]?.length ?? "not run")
      .join(" | ")} |`,
  );
  for (const lines of Object.values(faults))
    for (const line of lines.slice(0, 8)) console.error(`  ${line.slice(0, 400)}`);
  if (!faults.apiCompat || Object.values(faults).flat().length > 0) process.exitCode = 1;
}
