import { readdir, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import pLimit from "p-limit";
import maxSatisfying from "semver/ranges/max-satisfying.js";
import validRange from "semver/ranges/valid.js";
import type { Context } from "../../../model/language.js";
import { BreakwaterError, NotPublishedError } from "../../../support/errors.js";
import { readText } from "../../../support/files.js";
import { outputTail, run, type RunResult } from "../../../support/process.js";
import { type Json, objectAt, packageNameOf, textsAt } from "../discover/manifest.js";
import { parseJsonWithComments } from "../discover/tsconfig-text.js";
import { customRegistry, registrySettings } from "./settings.js";

/** The registry answered, and will answer the same next time. */
export class RefusedError extends BreakwaterError {}

/** Runs npm in a scratch folder, so that nothing of the user's project applies but `settings`. */
async function npm(args: string[], cwd: string, settings: string, log?: (text: string) => void): Promise<RunResult> {
  const env = {
    npm_config_update_notifier: "false",
    // npm waits over a minute, by default, before it gives up on a registry.
    npm_config_fetch_retry_mintimeout: "300",
    npm_config_fetch_retry_maxtimeout: "1500",
  };
  const flags = ["--ignore-scripts", "--workspaces=false", "--global=false", "--loglevel=error"];
  await writeFile(join(cwd, ".npmrc"), settings, { mode: 0o600 });
  try {
    const options = { cwd, env, log, needsLogin: true, ifMissing: "Install Node.js with npm." };
    return await run("npm", [...args, ...flags], options);
  } finally {
    // It may hold a token, and the folder may be kept.
    await rm(join(cwd, ".npmrc"), { force: true });
  }
}

const codeOf = ({ stderr }: RunResult) => /npm (?:error|ERR!) code (\w+)/.exec(stderr)?.[1];
const isTag = (text: string) => /^\w[\w.-]*$/.test(text) && !/\.(tgz|tar|tar\.gz)$/i.test(text);

/** Downloads `name@version` with the project's npm settings, and gives the archive's path. */
export async function download(spec: string, context: Context): Promise<string> {
  const [, name = "", version = "latest"] = /^(.[^@]*)(?:@(.+))?$/.exec(spec) ?? [];
  if (packageNameOf(name) !== name || !(validRange(version) ?? isTag(version))) {
    throw new BreakwaterError(`"npm:${spec}" does not name a release. Write it as npm:name@1.2.3 or npm:name@latest.`);
  }
  const home = context.releaseOf ? dirname(context.releaseOf) : context.cwd;
  const [settings, publishConfig] = await Promise.all([registrySettings(home), publishConfigOf(name, home)]);
  const ask = async (...args: string[]) => {
    const folder = await context.temporaryFolder();
    await writeFile(join(folder, "package.json"), "{}");
    const all = [...args, ...registryFlags(name, publishConfig)];
    const result = await context.step(`Running npm ${args.join(" ")}`, (log) => npm(all, folder, settings, log));
    const archive = (await readdir(folder)).find((file) => file.endsWith(".tgz"));
    return { ...result, archive: archive && join(folder, archive) };
  };
  let result = await ask("pack", `${name}@${version}`);
  if (version === "latest" && /\d+\.\d+\.\d+-[\w.+-]+\.tgz$/.test(result.archive ?? "")) {
    // The `latest` tag is on a prerelease.
    const listed = await ask("view", name, "versions", "--json");
    const stable = maxSatisfying(textsAt(parseJsonWithComments(`{"all":${listed.stdout}}`)?.all), "*");
    result = listed.status !== 0 ? listed : stable ? await ask("pack", `${name}@${stable}`) : result;
  }
  if (result.status === 0 && result.archive) return result.archive;
  const code = codeOf(result);
  if (code === "ETARGET")
    throw new BreakwaterError(
      `${name} has no version ${version}. Run "npm view ${name} versions" to list its versions.`,
    );
  if (code === "ENOVERSIONS" || (code === "E404" && !/\.tgz\b/.test(result.stderr))) {
    // A registry answers the same for a package that does not exist and for one that needs a login.
    const scope = name.startsWith("@") ? [`--scope=${dirname(name)}`] : [];
    if (code === "E404" && publishConfig.access === "restricted" && (await ask("whoami", ...scope)).status !== 0) {
      throw new BreakwaterError(`${name} is a restricted package, and npm has no login for its registry. ${loginHint}`);
    }
    throw new NotPublishedError(
      `The registry has no package ${name}. Check the name, and npm's login if it is private.`,
    );
  }
  const hint = /^E(40[13]|NEEDAUTH)$/.test(code ?? "")
    ? `The registry refused the login (${code}). ${loginHint}`
    : "Check the network, and the registry and login in npm's settings.";
  throw new BreakwaterError(`npm could not download ${name}@${version}. ${hint}\n${outputTail(result, 5)}`);
}

const loginHint = "Log in with npm, or set the token that .npmrc names, such as NODE_AUTH_TOKEN.";

async function publishConfigOf(name: string, folder: string): Promise<Json> {
  const fields = parseJsonWithComments((await readText(join(folder, "package.json"))) ?? "");
  return fields?.name === name ? objectAt(fields.publishConfig) : {};
}

/** A package is looked for where it is published. */
function registryFlags(name: string, publishConfig: Json): string[] {
  const scoped = name.startsWith("@") ? `${dirname(name)}:registry` : undefined;
  const registry = customRegistry((scoped && publishConfig[scoped]) ?? publishConfig.registry);
  return registry ? [`--registry=${registry}`, ...(scoped ? [`--${scoped}=${registry}`] : [])] : [];
}

/** Only a registry's releases are installed: npm would build anything else, scripts included. */
export function isInstallable(name: string, version: string): boolean {
  const [, alias = name, range = version] = /^npm:(.[^@]*)@(.+)$/.exec(version) ?? [];
  return packageNameOf(name) === name && packageNameOf(alias) === alias && (validRange(range) !== null || isTag(range));
}

const inTurn = pLimit(4);

/** Installs packages, without their scripts, in a folder of the cache. `settings` is the text of an .npmrc. */
export function install(versions: ReadonlyMap<string, string>, settings: string, context: Context): Promise<string> {
  const dependencies = Object.fromEntries([...versions].sort());
  const names = Object.keys(dependencies).join(", ");
  const fill = async (folder: string) => {
    await writeFile(join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
    const args = [
      "install",
      "--legacy-peer-deps",
      "--omit=optional",
      "--no-bin-links",
      "--no-audit",
      "--no-fund",
      "--no-package-lock",
      "--engine-strict=false",
      "--git=breakwater-runs-no-git",
    ];
    const result = await inTurn(() => context.step(`Installing ${names}`, (log) => npm(args, folder, settings, log)));
    if (result.status === 0) return;
    const code = codeOf(result) ?? `status ${result.status}`;
    const isRefusal = /^E(40[134]|NEEDAUTH|TARGET|NOVERSIONS|UNSUPPORTEDPROTOCOL|BADPLATFORM|NOENT|NOGIT)$/.test(code);
    const hint = /^E(40[134]|NEEDAUTH)$/.test(code) ? ` If it is private, npm needs a login. ${loginHint}` : "";
    const message = `npm could not install ${names} (${code}).${isRefusal ? hint : " Check the network and npm's settings."}`;
    throw new (isRefusal ? RefusedError : BreakwaterError)(message);
  };
  const registries = [
    ...settings.split("\n").filter((line) => /^[^/]*registry\s*=/.test(line)),
    process.env.npm_config_registry,
  ];
  return context.keptFolder(`npm ${JSON.stringify([dependencies, registries])}`, fill);
}
