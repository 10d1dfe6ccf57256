import type { Registration } from "../model/language.js";

export const registrations: readonly Registration[] = [
  {
    id: "dotnet",
    name: ".NET",
    rulePrefix: "dotnet",
    scheme: "nuget",
    projectFile: /\.(cs|fs|vb)proj$/i,
    inputFile: /\.(dll|exe|nupkg)$|(^|[\\/])baseline\.[^\\/]+\.json$/i,
    peerFiles:
      /(^|[\\/])(\w*Suppressions[^\\/]*\.xml|\w*ApiCompatBaseline[^\\/]*\.txt|breakingchanges\.[^\\/]*json|PublicAPI\.[^\\/]*\.txt|[^\\/]+\.(approved|verified)\.(txt|cs))$/i,
    setupStep: ({ files }) => ({
      uses: "actions/setup-dotnet@v5",
      // The action installs the SDK that a global.json pins, beside this one.
      with: { "dotnet-version": "10.0.x", ...(files.includes("global.json") && { "global-json-file": "global.json" }) },
    }),
    load: async () => (await import("./dotnet/index.js")).dotnet,
  },
  {
    id: "go",
    name: "Go",
    rulePrefix: "go",
    scheme: "go",
    projectFile: /(^|[\\/])go\.mod$/,
    // The newest Go reads every module, and a pull request may raise the version that one asks for.
    setupStep: () => ({ uses: "actions/setup-go@v6", with: { "go-version": "stable", cache: false } }),
    load: async () => (await import("./go/index.js")).go,
  },
  {
    id: "typescript",
    name: "TypeScript",
    rulePrefix: "ts",
    scheme: "npm",
    projectFile: /(^|[\\/])package\.json$/,
    inputFile: /\.(tgz|tar\.gz)$/i,
    peerFiles: /\.api\.md$/i,
    load: async () => (await import("./typescript/index.js")).typescript,
  },
];
