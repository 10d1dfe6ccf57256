import { breaksSource } from "../../kit/rule.js";
import { hasAssemblies } from "../model/package-layout.js";
import { breaksBinary, breaksSourceAndBinary, type Cases, needsReview, type Rule } from "./rule.js";

export const targetIncompatible: Rule = {
  id: "dotnet/target-incompatible",
  ...breaksBinary,
  reason:
    "A library that is built against one framework's assembly runs with the assembly of the application's framework, and fails there if that one differs.",
  advice: "Give the higher framework all the API of the lower one. Put only additions behind #if.",
  assetDifference: ({ between, stopsBuiltCode, message }) => between === "frameworks" && stopsBuiltCode && message,
};

export const runtimeAssetIncompatible: Rule = {
  id: "dotnet/runtime-asset-incompatible",
  ...breaksBinary,
  reason: "Consumers compile against one assembly and run on another, which does not have the same API.",
  advice: "Give each assembly under lib/ and runtimes/ all the API of the one that consumers compile against.",
  assetDifference: ({ between, stopsBuiltCode, message }) => between === "runtimes" && stopsBuiltCode && message,
};

export const targetDiffers: Rule = {
  id: "dotnet/target-differs",
  ...needsReview,
  reason: "In strict mode, assemblies that stand in for each other must have the same API, even where no code fails.",
  advice: "Give both assemblies the same API, or leave strict mode off.",
  assetDifference: ({ stopsBuiltCode, message }) => !stopsBuiltCode && message,
  assemblyOnlyIn: (lone) => lone.side === "new" && { message: hasNoCounterpart(lone), subject: assemblyMissing.id },
};

export const assemblyMissing: Rule = {
  id: "dotnet/package-assembly-missing",
  ...breaksSourceAndBinary,
  reason: "Code that was built against the assembly cannot load it.",
  advice: "Ship the assembly, even if only as a facade of type forwarders, or depend on a package that does.",
  apiCompat: ["CP0004"],
  assemblyOnlyIn: (lone) => lone.side === "old" && hasNoCounterpart(lone),
};

export const compileAssetMissing: Rule = {
  id: "dotnet/compile-asset-missing",
  ...breaksSource,
  reason: "The package has an assembly to run on this framework, but none that is meant for compiling against.",
  advice: "Add an assembly for the framework under ref/, or under lib/ in a package without ref/.",
  apiCompat: ["PKV001"],
  packageFramework({ layout, framework }) {
    const compiled = layout.toCompile(framework);
    if (!compiled) {
      const runs = layout.all.some((assets) => assets.framework === framework && hasAssemblies(assets));
      return runs && `Consumers on ${framework} have no assembly to compile against.`;
    }
    const message = `Nothing under ref/ suits ${framework}, so its consumers compile against ${compiled.folder}.`;
    const missesReference = compiled.kind !== "ref" && layout.ofKind("ref").some(hasAssemblies);
    return missesReference && hasAssemblies(compiled) && { message, severity: "review" };
  },
};

export const runtimeAssetMissing: Rule = {
  id: "dotnet/runtime-asset-missing",
  ...breaksBinary,
  reason: "Consumers compile, and then have no assembly to load.",
  advice: "Add an assembly for the framework under lib/, which serves each runtime that has none of its own.",
  apiCompat: ["PKV002", "PKV003", "PKV004", "PKV005"],
  packageFramework({ layout, framework }) {
    const compiled = layout.toCompile(framework);
    return [undefined, ...layout.runtimesOf(framework)]
      .filter((runtime) => hasAssemblies(compiled) && !hasAssemblies(layout.toRun(framework, runtime)))
      .map((runtime) => ({
        message: `Consumers on ${framework} compile against ${compiled?.folder}, and get no assembly to run ${runtime ? `on ${runtime}` : "from lib/"}.`,
        subject: runtime,
      }));
  },
};

export const frameworkDropped: Rule = {
  id: "dotnet/package-framework-dropped",
  ...breaksSourceAndBinary,
  reason: "Consumers on this framework had assemblies from the earlier release, and get none from this one.",
  advice: "Keep the framework, or one that it can use, such as netstandard2.0.",
  apiCompat: ["PKV006"],
  unserved: ({ framework, runtime, folder }) => !runtime && noLongerServed(framework, folder),
};

export const runtimeDropped: Rule = {
  id: "dotnet/package-runtime-dropped",
  ...breaksBinary,
  reason: "Applications on this runtime had an assembly from the earlier release, and get none from this one.",
  advice: "Keep the assembly under runtimes/, or add one under lib/.",
  apiCompat: ["PKV007"],
  unserved: ({ framework, runtime, folder }) =>
    runtime && { message: noLongerServed(`${framework} on ${runtime}`, folder), subject: runtime },
};

function hasNoCounterpart({ assembly, target }: Cases["assemblyOnlyIn"]): string {
  return `${assembly.project}.dll of ${assembly.target} has no counterpart in ${target}.`;
}

function noLongerServed(consumers: string, folder: string | undefined): string {
  return `The earlier release served ${consumers} from ${folder}, and this one has no assembly for it.`;
}
