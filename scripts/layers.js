// Which folders of src/ may import which. ESLint enforces it, and docs/architecture.md explains it.
const base = ["model", "support"];
const belowCore = [...base, "formats", "gate", "git", "report", "languages/index.ts"];
const languages = ["dotnet", "go", "typescript"];

const layers = {
  model: [],
  support: ["model"],
  formats: base,
  gate: base,
  git: base,
  report: [...base, "gate"],
  github: [...base, "formats"],
  "languages/kit": base,
  ...Object.fromEntries(languages.map((id) => [`languages/${id}`, [...base, "languages/kit"]])),
  core: belowCore,
  action: [...belowCore, "core", "github"],
  cli: [...belowCore, "core"],
  library: [...belowCore, "core"],
};

/** The later stages that each stage must not import, in the core and in every language. */
const laterStages = {
  model: ["discover", "snapshot", "listing", "rules", "compare"],
  discover: ["snapshot", "rules", "compare"],
  listing: ["discover", "snapshot", "rules", "compare"],
  snapshot: ["rules", "compare"],
  rules: ["discover", "snapshot", "compare"],
  compare: ["discover", "snapshot"],
};

export const zones = [
  ...Object.entries(layers).map(([folder, allowed]) => ({
    target: `src/${folder}`,
    from: "src",
    except: [folder, ...allowed],
    message: `src/${folder} may import only ${allowed.join(", ") || "itself"}.`,
  })),
  ...["core", ...languages.map((id) => `languages/${id}`)].flatMap((root) =>
    Object.entries(laterStages).map(([stage, others]) => ({
      target: `src/${root}/${stage}`,
      from: others.map((other) => `src/${root}/${other}`),
      message: `${stage}/ must not import ${others.join("/, ")}/.`,
    })),
  ),
];
