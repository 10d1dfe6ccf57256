import { tmpdir } from "node:os";
import { join } from "node:path";
import { memoize } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { run, type RunOptions, type RunResult } from "../../../support/process.js";

const installSdk = "Install the .NET SDK. In a workflow, add an actions/setup-dotnet step before this one.";

interface Sdk {
  version: string;
  folder: string;
}

/** The native host lists the SDKs without starting .NET, and its answer is the same in every folder. */
const sdksOnPath = memoize<string | undefined, Promise<Sdk[]>>(async () => {
  const listed = await run("dotnet", ["--list-sdks"], { cwd: tmpdir() }).catch(() => undefined);
  return [...(listed?.stdout ?? "").matchAll(/^(\d\S+) \[(.*)\]/gm)].map(([, version = "", folder = ""]) => ({
    version,
    folder: join(folder, version),
  }));
});

/** Oldest first. */
export function installedSdks(): Promise<Sdk[]> {
  return sdksOnPath(process.env.PATH);
}

/** The installed SDKs, of which global.json picks one. */
export async function toolchain(): Promise<string> {
  return [process.platform, ...(await installedSdks()).map(({ version }) => version)].join(" ");
}

/** The version that global.json asks for, if the host's output says that it is missing. */
export function requestedSdk(output: string): string | undefined {
  return /^\s*Requested SDK version: (\S+)/m.exec(output)?.[1];
}

/**
 * By default, .NET profiles and recompiles each method after 30 calls, which takes 40% of a short build's processor
 * time. With these settings it recompiles only the hot methods. The threshold is hexadecimal.
 */
export const shortRunSettings = { DOTNET_TieredPGO: "0", DOTNET_TC_CallCountThreshold: "2000" };

/** Runs MSBuild so that it speaks English and leaves no node behind, which would hold its output open. */
export async function runMsbuild(args: readonly string[], options: RunOptions): Promise<RunResult> {
  const env = {
    DOTNET_CLI_UI_LANGUAGE: "en",
    DOTNET_NOLOGO: "1",
    DOTNET_CLI_USE_MSBUILD_SERVER: "0",
    MSBUILDTERMINALLOGGER: "off",
    ...shortRunSettings,
    ...options.env,
  };
  const switches = ["-nologo", "-nodeReuse:false", "-verbosity:minimal"];
  const result = await run("dotnet", ["msbuild", ...switches, ...args], { ...options, env, ifMissing: installSdk });
  if (result.status !== 0) await rejectMissingSdk(`${result.stdout}\n${result.stderr}`);
  return result;
}

async function rejectMissingSdk(output: string): Promise<void> {
  const wanted = requestedSdk(output);
  if (wanted) {
    const installed = (await installedSdks()).map(({ version }) => version).join(", ") || "none";
    throw new BreakwaterError(
      `global.json requires .NET SDK ${wanted}, which is not installed (installed: ${installed}). ` +
        `Install it, for example with actions/setup-dotnet, or use a less strict "rollForward" in global.json.`,
    );
  }
  if (output.includes("No .NET SDKs were found")) throw new BreakwaterError(`No .NET SDK was found. ${installSdk}`);
}

/** Makes text literal for MSBuild, on its command line and in its XML alike. */
export function escapeForMsbuild(text: string): string {
  return text.replace(
    /[%$@;,'"*?<>&()\r\n]/g,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function propertySwitches(properties: Record<string, string>): string[] {
  return Object.entries(properties).map(([name, value]) => {
    if (/^[A-Za-z_][\w-]*$/.test(name)) return `-property:${name}=${propertyValue(value)}`;
    throw new BreakwaterError(`"${name}" is not the name of an MSBuild property. Fix "properties" in the config.`);
  });
}

/** A list must stay a list. Between quotes its semicolons do not end the switch, but a backslash could undo the quote. */
function propertyValue(value: string): string {
  const entries = value.split(";").map(escapeForMsbuild);
  return entries.length > 1 ? `"${entries.join(";").replaceAll("\\", "%5c")}"` : entries.join();
}
