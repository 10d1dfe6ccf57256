import type { Severity } from "./change.js";
import { type ProjectSettings, type Surface, wholeSurface } from "./project.js";

/** The settings that can hide or downgrade a change. A pull request is judged by those of its base. */
export interface Policy {
  excludeProjects: string[];
  surface: Surface;
  strict: boolean;
  rules: Record<string, Severity | "off">;
}

export interface Config {
  /** Undefined: find them. */
  projects?: ProjectSettings[];
  baselines: string;
  suppressions: string;
  policy: Policy;
}

export const defaultConfigPath = ".github/breakwater.yml";
export const defaultLabel = "api-change-approved";

export const defaultConfig: Config = {
  baselines: "api-baselines",
  suppressions: ".github/breakwater-suppressions.yml",
  policy: { excludeProjects: [], surface: wholeSurface, strict: false, rules: {} },
};

/** An accepted change. It matches by fingerprint; the other fields are the record that people read. */
export interface Suppression {
  project?: string;
  id?: string;
  rule?: string;
  severity?: Severity;
  targets?: string[];
  before?: string;
  after?: string;
  reason: string;
  fingerprint: string;
}
