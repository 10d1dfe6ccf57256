import type { Registration } from "../model/language.js";

export const registrations: readonly Registration[] = [
  {
    id: "dotnet",
    rulePrefix: "dotnet",
    scheme: "nuget",
    projectFile: /\.(cs|fs|vb)proj$/i,
    inputFile: /\.(dll|exe|nupkg)$|(^|[\\/])baseline\.[^\\/]+\.json$/i,
    peerFiles:
      /(^|[\\/])(\w*Suppressions[^\\/]*\.xml|\w*ApiCompatBaseline[^\\/]*\.txt|breakingchanges\.[^\\/]*json|PublicAPI\.[^\\/]*\.txt|[^\\/]+\.(approved|verified)\.(txt|cs))$/i,
    load: async () => (await import("./dotnet/index.js")).dotnet,
  },
  {
    id: "go",
    rulePrefix: "go",
    scheme: "go",
    projectFile: /(^|[\\/])go\.mod$/,
    load: async () => (await import("./go/index.js")).go,
  },
  {
    id: "typescript",
    rulePrefix: "ts",
    scheme: "npm",
    projectFile: /(^|[\\/])package\.json$/,
    inputFile: /\.(tgz|tar\.gz)$/i,
    peerFiles: /\.api\.md$/i,
    load: async () => (await import("./typescript/index.js")).typescript,
  },
];
