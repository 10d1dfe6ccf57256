import { posix } from "node:path";
import * as z from "zod/mini";
import { type Config, defaultConfig } from "../model/config.js";
import type { ProjectSettings } from "../model/project.js";
import { parseYamlFile } from "./yaml-file.js";

const described = <Schema extends z.ZodMiniType>(description: string, schema: Schema) =>
  z.optional(schema).check(z.describe(description));

const text = z.string().check(z.trim(), z.minLength(1));
const texts = z.union([z.array(text), text], "Use a list of strings");
const path = text.check(
  z.refine(
    (value) => !/^(\/|[a-z]:|\.\.(\/|$))/i.test(normalise(value)),
    "Use a path inside the repository, relative to its root",
  ),
);

const projectSchema = z.strictObject({
  path,
  targets: described("The frameworks, platforms or conditions to check.", texts),
  build: described("A shell command to run instead of the build, in the root of the base and of the head.", text),
  assemblies: described(".NET: globs of built assemblies to read.", texts),
  properties: described(".NET: MSBuild properties.", z.record(text, z.union([z.string(), z.number(), z.boolean()]))),
  "entry-points": described("TypeScript: the source file of each export subpath.", z.record(text, path)),
});

export const configSchema = z.strictObject({
  version: described("The version of this file's format.", z.literal([1, "1"])),
  projects: described(
    "The projects to check, instead of those that Breakwater finds.",
    z.union([z.array(z.union([path, projectSchema])), path, projectSchema], "Use a list of paths or projects"),
  ),
  exclude: described(
    "What to exclude from the API. In a pattern, * matches any text.",
    z.strictObject({
      projects: described("Projects, by name, path or folder.", texts),
      namespaces: described("Namespaces, import paths or export subpaths, with everything below them.", texts),
      types: described("Types and other top-level names.", texts),
      attributes: described(".NET attributes.", texts),
    }),
  ),
  "include-internals": described("Include internal API.", z.boolean()),
  strict: described("Also report API that one target has and a compatible target lacks.", z.boolean()),
  rules: described(
    "A severity, or off, by rule id.",
    z.record(text, z.enum(["off", "compatible", "review", "breaking"])),
  ),
  baselines: described(
    "The folder of the baselines.",
    path.check(z.refine((value) => normalise(value) !== ".", "Use a folder below the repository's root")),
  ),
  suppressions: described("The suppression file.", path),
});

export function parseConfig(source: string, file: string): Config {
  const raw = parseYamlFile(source, file, { schema: configSchema, version: 1, maxCharacters: 1_000_000 });
  return {
    projects:
      raw.projects === undefined
        ? undefined
        : [raw.projects].flat().map((entry) => toSettings(typeof entry === "string" ? { path: entry } : entry)),
    baselines: normalise(raw.baselines ?? defaultConfig.baselines),
    suppressions: normalise(raw.suppressions ?? defaultConfig.suppressions),
    policy: {
      excludeProjects: listOf(raw.exclude?.projects).map(normalise),
      surface: {
        excludeScopes: listOf(raw.exclude?.namespaces),
        excludeTypes: listOf(raw.exclude?.types),
        excludeAttributes: listOf(raw.exclude?.attributes),
        internals: raw["include-internals"] ?? false,
      },
      strict: raw.strict ?? false,
      rules: raw.rules ?? {},
    },
  };
}

function toSettings(entry: z.infer<typeof projectSchema>): ProjectSettings {
  return {
    path: normalise(entry.path),
    targets: entry.targets ? listOf(entry.targets).flatMap(splitAtSemicolons) : undefined,
    build: entry.build,
    assemblies: entry.assemblies ? listOf(entry.assemblies).map(normalise) : undefined,
    properties: mapValues(entry.properties, String),
    entryPoints: mapValues(entry["entry-points"], normalise),
  };
}

function listOf(value: string | string[] = []): string[] {
  return [value].flat();
}

/** As a project file lists its frameworks. */
function splitAtSemicolons(value: string): string[] {
  return value.split(/\s*;\s*/).filter(Boolean);
}

function mapValues<Value>(record: Record<string, Value> | undefined, map: (value: Value) => string) {
  return record && Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

function normalise(value: string): string {
  return posix.normalize(value.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "");
}
