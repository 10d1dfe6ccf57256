import { copyFile, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import validRange from "semver/ranges/valid.js";
import type { Context } from "../../../model/language.js";
import { BreakwaterError, NotPublishedError } from "../../../support/errors.js";
import { readText } from "../../../support/files.js";
import { outputTail, run, type RunResult } from "../../../support/process.js";
import { packageNameOf } from "../discover/manifest.js";

/** The registry answered, and will answer the same next time. */
export class RefusedError extends BreakwaterError {}

function npm(args: string[], cwd: string, log: (text: string) => void): Promise<RunResult> {
  const env = {
    npm_config_update_notifier: "false",
    // npm waits over a minute, by default, before it gives up on a registry.
    npm_config_fetch_retry_mintimeout: "300",
    npm_config_fetch_retry_maxtimeout: "1500",
  };
  return run("npm", [...args, "--ignore-scripts"], { cwd, env, log, ifMissing: "Install Node.js with npm." });
}

const codeOf = ({ stderr }: RunResult) => /npm (?:error|ERR!) code (\w+)/.exec(stderr)?.[1];

/** Downloads `name@version` with the user's npm settings, and gives the archive's path. */
export async function download(spec: string, context: Context): Promise<string> {
  const [, name = "", version = "latest"] = /^(.[^@]*)(?:@(.+))?$/.exec(spec) ?? [];
  if (packageNameOf(name) !== name || !(validRange(version) ?? /^[a-z][\w-]*$/i.test(version))) {
    throw new BreakwaterError(`"npm:${spec}" does not name a release. Write it as npm:name@1.2.3 or npm:name@latest.`);
  }
  const folder = await context.temporaryFolder();
  const args = ["pack", `${name}@${version}`, "--pack-destination", folder, "--workspaces=false", "--loglevel=error"];
  const result = await context.step(`Downloading ${name}@${version}`, (log) => npm(args, context.cwd, log));
  const [archive] = await readdir(folder);
  if (result.status === 0 && archive) return join(folder, archive);
  const code = codeOf(result);
  if (code === "ETARGET")
    throw new BreakwaterError(`${name} has no version ${version}. "npm view ${name} versions" lists those it has.`);
  if (code === "ENOVERSIONS" || (code === "E404" && !/\.tgz\b/.test(result.stderr))) {
    throw new NotPublishedError(
      `The registry has no package ${name}. Check the name, and npm's login if it is private.`,
    );
  }
  throw new BreakwaterError(
    `npm could not download ${name}@${version}. Check the network, and the registry and login in npm's settings.\n${outputTail(result, 5)}`,
  );
}

/** Only a registry's releases are installed: npm would build anything else, scripts included. */
export function isInstallable(name: string, version: string): boolean {
  const [, alias = name, range = version] = /^npm:(.[^@]*)@(.+)$/.exec(version) ?? [];
  return (
    packageNameOf(name) === name &&
    packageNameOf(alias) === alias &&
    (validRange(range) !== null || /^[a-z]+$/.test(range))
  );
}

/** Installs packages, without their scripts, in a folder of the cache. `settings` is the `.npmrc` to go by. */
export function install(versions: ReadonlyMap<string, string>, settings: string, context: Context): Promise<string> {
  const dependencies = Object.fromEntries([...versions].sort());
  const names = Object.keys(dependencies).join(", ");
  const fill = async (folder: string) => {
    await writeFile(join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
    await copyFile(settings, join(folder, ".npmrc")).catch(() => {});
    const flags = [
      "--legacy-peer-deps",
      "--omit=optional",
      "--no-bin-links",
      "--no-audit",
      "--no-fund",
      "--no-package-lock",
    ];
    const args = [
      "install",
      ...flags,
      "--engine-strict=false",
      "--global=false",
      "--git=breakwater-runs-no-git",
      "--loglevel=error",
    ];
    const result = await context.step(`Installing ${names}`, (log) => npm(args, folder, log));
    // It may hold a token, and the folder is kept.
    await rm(join(folder, ".npmrc"), { force: true });
    if (result.status === 0) return;
    const code = codeOf(result) ?? `status ${result.status}`;
    const isRefusal = /^E(40[134]|TARGET|NOVERSIONS|UNSUPPORTEDPROTOCOL|BADPLATFORM|NOENT|NOGIT)$/.test(code);
    throw new (isRefusal ? RefusedError : BreakwaterError)(`npm could not install ${names} (${code}).`);
  };
  return readText(settings).then((text = "") => {
    const registries = [
      ...text.split("\n").filter((line) => /^[^/]*registry\s*=/.test(line)),
      process.env.npm_config_registry,
    ];
    return context.keptFolder(`npm ${JSON.stringify([dependencies, registries])}`, fill);
  });
}
