import fc from "fast-check";
import { expect, test } from "vitest";
import { nearestFramework } from "../../../../src/languages/dotnet/model/frameworks.js";
import { runMsbuild } from "../../../../src/languages/dotnet/snapshot/sdk.js";
import { folderWith } from "../../../support/folders.js";

const frameworks =
  `net20 net40 net40-client net45 net451 net46 net461 net472 net48 netstandard1.0 netstandard1.1 netstandard1.3
  netstandard1.6 netstandard2.0 netstandard2.1 netcoreapp1.0 netcoreapp2.1 netcoreapp3.1 net5.0 net6.0 net8.0 net10.0
  net6.0-windows7.0 net8.0-windows7.0 net8.0-windows10.0.19041 net6.0-android31.0 net8.0-android34.0 net8.0-ios17.0
  monoandroid10.0 xamarinios10 uap10.0 uap10.0.18362 win8 tizen40`.split(/\s+/);

test("chooses the framework that NuGet chooses", async () => {
  const choices = fc.tuple(
    fc.constantFrom(...frameworks),
    fc.shuffledSubarray(frameworks, { minLength: 1, maxLength: 6 }),
  );
  const cases = fc.sample(choices, { seed: 7, numRuns: 1500 });
  const code = `
    var reducer = new NuGet.Frameworks.FrameworkReducer();
    foreach (var line in File.ReadAllLines("cases.txt")) {
      var names = line.Split(' ');
      var parsed = names.Select(name => NuGet.Frameworks.NuGetFramework.Parse(name)).ToList();
      var nearest = reducer.GetNearest(parsed[0], parsed.Skip(1));
      Console.WriteLine("nearest=" + (nearest == null ? "none" : names[parsed.IndexOf(nearest, 1)]));
    }`;
  const cwd = folderWith({
    "cases.txt": cases.map((entry) => entry.flat().join(" ")).join("\n"),
    "Ask.csproj": `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType><ImplicitUsings>true</ImplicitUsings><UseAppHost>false</UseAppHost></PropertyGroup>
      <ItemGroup><Reference Include="$(MSBuildToolsPath)/NuGet.Frameworks.dll" /></ItemGroup>
      <Target Name="Ask" DependsOnTargets="Build"><Exec Command="dotnet &quot;$(TargetPath)&quot;" /></Target>
    </Project>`,
    "Ask.cs": code,
  });
  const { stdout } = await runMsbuild(["-restore", "-target:Ask"], { cwd });
  const answers = [...stdout.matchAll(/nearest=(\S+)/g)].map(([, name]) => name);
  const describe = (chosen, index) => `${cases[index].flat().join(" ")} -> ${chosen ?? "none"}`;
  expect(cases.map(([target, available]) => nearestFramework(target, available)).map(describe)).toEqual(
    answers.map(describe),
  );
});
