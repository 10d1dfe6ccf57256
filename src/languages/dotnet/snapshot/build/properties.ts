/** What lets any commit build in any checkout, and alike on both sides. A project's `properties` override these. */
const defaults: Record<string, string> = {
  Configuration: "Release",

  // These only judge the code. Source generators still run.
  RunAnalyzers: "false",
  TreatWarningsAsErrors: "false",
  WarningsAsErrors: "",
  MSBuildTreatWarningsAsErrors: "false",
  NuGetAudit: "false",
  RestoreLockedMode: "false",
  ApiCompatValidateAssemblies: "false",

  // These need git history, which a shallow or exported checkout lacks.
  EnableSourceControlManagerQueries: "false",
  EnableSourceLink: "false",
  DeterministicSourcePaths: "false",
  DisableGitVersionTask: "true",
  MinVerSkip: "true",
  // Targets that run after MinVer compute with its results.
  MinVerVersion: "1.0.0",
  MinVerMajor: "1",
  MinVerMinor: "0",
  MinVerPatch: "0",

  // The compile targets count this file among their outputs. While it is missing they never trust a timestamp.
  NonExistentFile: "breakwater-always-compiles",
};

/** Husky.Net would install git hooks during the restore. */
export const buildEnvironment = { NBGV_GitEngine: "Disabled", HUSKY: "0" };

/** Packages that take the version from git history. With that switched off, the version built is not the true one. */
export const versionStampers = /^(MinVer|Nerdbank\.GitVersioning|GitVersion\.MsBuild|GitVersionTask)$/i;

export function buildProperties(overrides: Record<string, string> = {}): Record<string, string> {
  const kept = Object.entries(defaults).filter(([name]) => !setsProperty(overrides, name));
  return { ...Object.fromEntries(kept), ...overrides };
}

export function setsProperty(properties: Record<string, string>, name: string): boolean {
  return Object.keys(properties).some((key) => key.toLowerCase() === name.toLowerCase());
}
