import { isAbsolute, posix } from "node:path";
import { type Config, defaultConfig, defaultConfigPath, type Suppression } from "../../model/config.js";
import type { Tree } from "../../model/project.js";
import { BreakwaterError } from "../../support/errors.js";
import { forwardSlashes, readText } from "../../support/files.js";
import { findRule, unknownRuleMessage } from "../languages.js";

type Files = Pick<Tree, "read"> & Partial<Tree>;

/** The config at `path`, or else at its usual place; undefined when the file is absent. */
export async function findConfig(tree: Files, path?: string): Promise<Config | undefined> {
  const usual = tree.files?.filter((file) => /^\.github\/breakwater\.ya?ml$/i.test(file)) ?? [];
  const candidates = path
    ? [posix.normalize(forwardSlashes(path))]
    : [defaultConfigPath, ".github/breakwater.yaml", ...usual];
  for (const file of candidates) {
    const text = await (isAbsolute(file) ? readText(file) : tree.read(file));
    if (text === undefined) continue;
    const config = (await import("../../formats/config-file.js")).parseConfig(text, file);
    await checkRuleIds(config.policy.rules, file);
    return config;
  }
  return undefined;
}

export async function checkRuleIds(rules: object, source: string): Promise<void> {
  for (const id of Object.keys(rules)) {
    if (!(await findRule(id))) throw new BreakwaterError(`${source}: ${await unknownRuleMessage(id)}`);
  }
}

/** As `findConfig`, but a file that was named must exist, and the usual one may be absent. */
export async function readConfig(tree: Files, path?: string): Promise<Config> {
  const config = await findConfig(tree, path);
  if (config || !path || path === defaultConfigPath) return config ?? defaultConfig;
  throw new BreakwaterError(`The config file ${path} does not exist. Fix the path, or omit it to use the defaults.`);
}

export async function readSuppressions(text: string | undefined, path: string): Promise<Suppression[]> {
  return text === undefined ? [] : (await import("../../formats/suppression-file.js")).parseSuppressions(text, path);
}
