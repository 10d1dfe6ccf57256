import type { Registration } from "../model/language.js";

export const registrations: readonly Registration[] = [
  {
    id: "dotnet",
    name: ".NET",
    rulePrefix: "dotnet",
    scheme: "nuget",
    help: { project: "packable .csproj, .fsproj or .vbproj", inputs: ["a .dll", "a .nupkg", "nuget:Id@version"] },
    projectFile: /\.(cs|fs|vb)proj$/i,
    workspaceFile: /\.slnx?$/i,
    inputFile: /\.(dll|exe|nupkg)$|(^|[\\/])baseline\.[^\\/]+\.json$/i,
    externalToolFiles:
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
    help: { project: "go.mod with an importable package", inputs: ["go:module@version"] },
    projectFile: /(^|[\\/])go\.mod$/,
    workspaceFile: /(^|[\\/])go\.work$/,
    // The newest Go reads every module, and a pull request may raise the version that one asks for.
    setupStep: () => ({ uses: "actions/setup-go@v6", with: { "go-version": "stable", cache: false } }),
    load: async () => (await import("./go/index.js")).go,
  },
  {
    id: "typescript",
    name: "TypeScript",
    rulePrefix: "ts",
    scheme: "npm",
    help: { project: "publishable package.json", inputs: ["a .tgz", "npm:name@version"] },
    projectFile: /(^|[\\/])package\.json$/,
    inputFile: /\.(tgz|tar\.gz)$/i,
    externalToolFiles: /\.api\.md$/i,
    load: async () => (await import("./typescript/index.js")).typescript,
  },
];

/** For messages: all that a command accepts as an input. */
export const inputKinds = `a project folder or file, ${registrations.flatMap(({ help }) => help.inputs).join(", ")}, a snapshot or a git revision`;
