import { breaksSource } from "../../kit/rule.js";
import { hasAssemblies } from "../model/package-layout.js";
import { breaksBinary, breaksSourceAndBinary, type Cases, needsReview, type Rule } from "./rule.js";

export const targetIncompatible: Rule = {
  id: "dotnet/target-incompatible",
  ...breaksBinary,
  reason:
    "A library that is compiled against the assembly for one framework runs with the assembly for the application's framework. It fails if that assembly is not compatible.",
  advice: "Include all of the lower framework's API in the higher framework. Use #if only to add API.",
  assetDifference: ({ between, stopsBuiltCode, message }) => between === "frameworks" && stopsBuiltCode && message,
};

export const runtimeAssetIncompatible: Rule = {
  id: "dotnet/runtime-asset-incompatible",
  ...breaksBinary,
  reason: "Consumers compile against one assembly and run on another, which does not have the same API.",
  advice:
    "Make sure that each assembly under lib/ and runtimes/ contains all of the API that consumers compile against.",
  assetDifference: ({ between, stopsBuiltCode, message }) => between === "runtimes" && stopsBuiltCode && message,
};

export const targetDiffers: Rule = {
  id: "dotnet/target-differs",
  ...needsReview,
  reason:
    "In strict mode, assemblies that can replace each other must have the same API, even if the difference breaks no code.",
  advice: "Use the same API in both assemblies, or turn off strict mode.",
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
  reason: "The package has a runtime assembly for this framework, but no compile-time assembly.",
  advice: "Add an assembly for the framework under ref/, or under lib/ in a package without ref/.",
  apiCompat: ["PKV001"],
  packageFramework({ layout, framework }) {
    const compiled = layout.toCompile(framework);
    if (!compiled) {
      const runs = layout.all.some((assets) => assets.framework === framework && hasAssemblies(assets));
      return runs && `Consumers on ${framework} have no assembly to compile against.`;
    }
    const message = `Nothing under ref/ is compatible with ${framework}, so its consumers compile against ${compiled.folder}.`;
    const missesReference = compiled.kind !== "ref" && layout.ofKind("ref").some(hasAssemblies);
    return missesReference && hasAssemblies(compiled) && { message, severity: "review" };
  },
};

export const runtimeAssetMissing: Rule = {
  id: "dotnet/runtime-asset-missing",
  ...breaksBinary,
  reason: "Consumers compile, but have no assembly to load at run time.",
  advice:
    "Add an assembly for the framework under lib/, which is used for every runtime that has no runtime-specific assembly.",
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
  reason: "The earlier release had assemblies for this framework, and this release has none.",
  advice: "Keep the framework, or target a compatible one, such as netstandard2.0.",
  apiCompat: ["PKV006"],
  unserved: ({ framework, runtime, folder }) => !runtime && noLongerServed(framework, folder),
};

export const runtimeDropped: Rule = {
  id: "dotnet/package-runtime-dropped",
  ...breaksBinary,
  reason: "The earlier release had an assembly for this runtime, and this release has none.",
  advice: "Keep the assembly under runtimes/, or add one under lib/.",
  apiCompat: ["PKV007"],
  unserved: ({ framework, runtime, folder }) =>
    runtime && { message: noLongerServed(`${framework} on ${runtime}`, folder), subject: runtime },
};

function hasNoCounterpart({ assembly, target }: Cases["assemblyOnlyIn"]): string {
  return `${assembly.project}.dll of ${assembly.target} has no counterpart in ${target}.`;
}

function noLongerServed(consumers: string, folder: string | undefined): string {
  return `The earlier release supported ${consumers} from ${folder}, and this one has no assembly for it.`;
}
