import type { RuleInfo } from "../../../model/change.js";

export const targetIncompatible: RuleInfo = {
  id: "dotnet/target-incompatible",
  severity: "breaking",
  breaks: ["binary"],
  reason:
    "A library that is built against one framework's assembly runs with the assembly of the application's framework, and fails there if that one differs.",
  advice: "Give the higher framework all the API of the lower one. Put only additions behind #if.",
};

export const runtimeAssetIncompatible: RuleInfo = {
  id: "dotnet/runtime-asset-incompatible",
  severity: "breaking",
  breaks: ["binary"],
  reason: "Consumers compile against one assembly and run on another, which does not keep what the first one promises.",
  advice: "Give each assembly under lib/ and runtimes/ all the API of the one that consumers compile against.",
};

export const targetDiffers: RuleInfo = {
  id: "dotnet/target-differs",
  severity: "review",
  breaks: [],
  reason: "In strict mode, assemblies that stand in for each other must have the same API, even where no code fails.",
  advice: "Give both assemblies the same API, or leave strict mode off.",
};

export const assemblyMissing: RuleInfo = {
  id: "dotnet/package-assembly-missing",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Code that was built against the assembly cannot load it.",
  advice: "Ship the assembly, if only as a facade of type forwarders, or depend on a package that does.",
};

export const compileAssetMissing: RuleInfo = {
  id: "dotnet/compile-asset-missing",
  severity: "breaking",
  breaks: ["source"],
  reason: "The package has an assembly to run on this framework, but none that is meant for compiling against.",
  advice: "Add an assembly for the framework under ref/, or under lib/ in a package without ref/.",
};

export const runtimeAssetMissing: RuleInfo = {
  id: "dotnet/runtime-asset-missing",
  severity: "breaking",
  breaks: ["binary"],
  reason: "Consumers compile, and then have no assembly to load.",
  advice: "Add an assembly for the framework under lib/, which serves each runtime that has none of its own.",
};

export const frameworkDropped: RuleInfo = {
  id: "dotnet/package-framework-dropped",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Consumers on this framework had assemblies from the earlier release, and get none from this one.",
  advice: "Keep the framework, or one that it can use, such as netstandard2.0.",
};

export const runtimeDropped: RuleInfo = {
  id: "dotnet/package-runtime-dropped",
  severity: "breaking",
  breaks: ["binary"],
  reason: "Applications on this runtime had an assembly from the earlier release, and get none from this one.",
  advice: "Keep the assembly under runtimes/, or add one under lib/.",
};

export const packageRules: readonly RuleInfo[] = [
  targetIncompatible,
  runtimeAssetIncompatible,
  targetDiffers,
  assemblyMissing,
  compileAssetMissing,
  runtimeAssetMissing,
  frameworkDropped,
  runtimeDropped,
];
