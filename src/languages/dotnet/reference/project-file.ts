import { compareText, safeFileName } from "../../../support/text.js";
import type { ProjectReference } from "./references.js";

export const keyFile = "public-key.snk";

export interface ProjectOptions {
  assemblyName: string;
  target: string;
  isSigned: boolean;
  /** A reference assembly would lack the internal API. */
  showsInternals: boolean;
  references: readonly ProjectReference[];
}

/** An assembly's name can be longer than a file's. */
export function shortFileName(name: string): string {
  return safeFileName(name.slice(0, 100));
}

export function referencePath(name: string): string {
  return `references/${shortFileName(name)}.dll`;
}

/** MSBuild's own escape, which leaves nothing that XML or MSBuild would interpret. */
function escaped(text: string): string {
  return text.replace(
    /[\p{Cc}%$@;?*'"<>&\\]/gu,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

function item(reference: ProjectReference): string {
  switch (reference.kind) {
    case "package": {
      const range = /^[\w.*+,[\]() -]+$/.test(reference.range) ? reference.range : escaped(reference.range);
      // Nothing but the assemblies: no build logic and no source generators.
      return `<PackageReference Include="${escaped(reference.id)}" Version="${range}" IncludeAssets="compile" />`;
    }
    case "framework":
      return `<FrameworkReference Include="${reference.name}" />`;
    case "system":
      return `<Reference Include="${escaped(reference.name)}" />`;
    case "file":
      return `<Reference Include="${referencePath(reference.name)}" Private="false" />`;
  }
}

function group(name: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`  <${name}>`, ...lines.map((line) => `    ${line}`), `  </${name}>`] : [];
}

function properties(values: Record<string, string | boolean | undefined>): string[] {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return group(
    "PropertyGroup",
    given.map(([name, value]) => `<${name}>${escaped(String(value))}</${name}>`),
  );
}

export function projectFile({ assemblyName, target, isSigned, showsInternals, references }: ProjectOptions): string {
  const lines = [
    "<Project>",
    "  <!-- The settings of a repository around this folder would change the assembly. -->",
    ...properties({
      ImportDirectoryBuildProps: false,
      ImportDirectoryBuildTargets: false,
      ImportDirectoryPackagesProps: false,
    }),
    '  <Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk" />',
    ...properties({
      AssemblyName: assemblyName,
      TargetFramework: target,
      LangVersion: "latest",
      AllowUnsafeBlocks: true,
      ProduceOnlyReferenceAssembly: showsInternals ? undefined : true,
      GenerateAssemblyInfo: false,
      GenerateDependencyFile: false,
      DebugType: "none",
      WarningLevel: "0",
      RunAnalyzers: false,
      NuGetAudit: false,
      CheckEolTargetFramework: false,
      EnableWindowsTargeting: target.includes("-windows") || undefined,
      ...(isSigned && { SignAssembly: true, PublicSign: true, AssemblyOriginatorKeyFile: keyFile }),
    }),
    ...group("ItemGroup", [...new Set(references.map(item))].sort(compareText)),
    '  <Import Project="Sdk.targets" Sdk="Microsoft.NET.Sdk" />',
    "</Project>",
  ];
  return `${lines.join("\n")}\n`;
}

/** Builds several projects, so that `dotnet build` works on the folder above them. */
export function traversalProject(paths: readonly string[]): string {
  const targets = ["Restore", "Build", "Clean"].flatMap((name) => [
    `  <Target Name="${name}">`,
    `    <MSBuild Projects="@(Child)" Targets="${name}" BuildInParallel="${name === "Build"}" />`,
    "  </Target>",
  ]);
  const children = group(
    "ItemGroup",
    paths.map((path) => `<Child Include="${escaped(path)}" />`),
  );
  return `${['<Project DefaultTargets="Build">', ...children, ...targets, "</Project>"].join("\n")}\n`;
}
