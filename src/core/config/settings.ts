import { isDeepStrictEqual } from "node:util";
import { type Config, defaultConfig } from "../../model/config.js";
import type { Tree } from "../../model/project.js";
import { messageOf } from "../../support/errors.js";
import { findConfig, readConfig } from "./config.js";

export interface Settings {
  /** Its policy is the one in force, so that a change cannot hide itself. */
  base: Config;
  head: Config;
  notes: string[];
}

export async function readSettings(base: Tree, head: Tree, path: string | undefined): Promise<Settings> {
  const headConfig = await readConfig(head, path);
  try {
    const baseConfig = (await findConfig(base, path)) ?? defaultConfig;
    const notes = isDeepStrictEqual(baseConfig.policy, headConfig.policy)
      ? []
      : [
          "This pull request edits settings that exclude or grade API changes. The base's settings were used, and the new ones take effect after it is merged.",
        ];
    return { base: baseConfig, head: headConfig, notes };
  } catch (error) {
    // A pull request must be able to repair the config.
    const note = `The config at the base is invalid, so no exclusions or rule severities were applied. ${messageOf(error)}`;
    return { base: { ...headConfig, policy: defaultConfig.policy }, head: headConfig, notes: [note] };
  }
}
