import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, writeFiles } from "../../test/support/folders.js";
import { mustRun } from "../../test/support/programs.js";
import { apiCompatCommand, restore } from "../dotnet-apicompat/releases.js";
import { cacheFolder, cli } from "../support.js";
import { measure } from "./measure.js";

const releases = [
  ["NodaTime", "3.0.5", "3.3.7"],
  ["MailKit", "2.8.0", "4.0.0"],
  ["Newtonsoft.Json", "12.0.3", "13.0.4"],
  ["Microsoft.EntityFrameworkCore", "8.0.0", "9.0.0"],
  ["Microsoft.CodeAnalysis.CSharp", "4.4.0", "5.6.0"],
  ["Microsoft.Graph", "5.105.0", "6.10.0"],
];
const listed = ["Newtonsoft.Json", "Microsoft.EntityFrameworkCore", "Microsoft.CodeAnalysis.CSharp"];

async function buildLister() {
  const cwd = cacheFolder("public-api-generator");
  const program = join(cwd, "out/ListApi");
  if (existsSync(program)) return program;
  writeFiles(cwd, {
    "ListApi.cs": readFileSync(new URL("ListApi.cs", import.meta.url)),
    "ListApi.csproj": `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
      <ItemGroup><PackageReference Include="PublicApiGenerator" Version="11.5.4" /></ItemGroup>
    </Project>`,
  });
  await mustRun("dotnet", ["build", "--configuration", "Release", "--output", "out", "--disable-build-servers"], {
    cwd,
  });
  return program;
}

/** In an empty folder, since Breakwater would read this repository's own config. */
const breakwater = (args, expected) => measure([process.execPath, cli, ...args], expected, { cwd: folderWith() });

export async function* rows() {
  for (const [id, ...versions] of releases) {
    const sides = versions.map((version) => restore(id, version));
    const work = `\`diff\` ${id} ${versions.join(" to ")}`;
    yield {
      work,
      beside: "ApiCompat",
      ours: () => breakwater(["diff", ...sides], /public API changes\./),
      theirs: () => measure(apiCompatCommand(...sides), /CP00\d\d|ran successfully/),
    };
  }
  const lister = await buildLister();
  for (const [id, , version] of releases.filter(([id]) => listed.includes(id))) {
    const assembly = restore(id, version);
    yield {
      work: `\`list\` ${id} ${version}`,
      beside: "PublicApiGenerator",
      ours: () => breakwater(["list", assembly], /public .*class/),
      theirs: () => measure([lister, assembly], /public .*class/),
    };
  }
  const large = restore("Microsoft.EntityFrameworkCore", "9.0.0");
  yield {
    work: "`reference` Microsoft.EntityFrameworkCore 9.0.0",
    beside: "`list`",
    ours: () => breakwater(["reference", large, "--out", folderWith()], /Wrote/),
    theirs: () => breakwater(["list", large], /public .*class/),
  };
}
