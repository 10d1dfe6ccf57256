import { dirname, join, resolve } from "node:path";
import type { Context } from "../../../model/language.js";
import { memoize } from "../../../support/collections.js";
import { run } from "../../../support/process.js";
import { installedSdks } from "../snapshot/sdk.js";

/** The properties through which a project chooses its feeds. Each holds addresses, or paths from the project's folder. */
const feedProperties = ["RestoreSources", "RestoreAdditionalProjectSources", "RestoreConfigFile"];

/** A project's release comes from the project's own feeds, and any other package from those of the current folder. */
export async function feedSettings({ releaseOf, cwd }: Context): Promise<Record<string, string>> {
  if (!releaseOf) return { RestoreRootConfigDirectory: cwd };
  return { RestoreRootConfigDirectory: dirname(releaseOf), ...(await feedPropertiesOf(releaseOf)) };
}

const feedPropertiesOf = memoize(async (project: string): Promise<Record<string, string>> => {
  const folder = dirname(project);
  const args = ["msbuild", project, `-getProperty:${feedProperties.join()}`, "-noAutoResponse", "-nodeReuse:false"];
  const { Properties = {} } = (await askNewestSdk<{ Properties?: Record<string, string> }>(args, folder)) ?? {};
  const absolute = (entry: string) => (entry.includes("://") ? entry : resolve(folder, entry.replaceAll("\\", "/")));
  const lists = Object.entries(Properties).map(([name, value]): [string, string] => {
    const entries = value.split(";").map((entry) => entry.trim());
    return [name, entries.filter(Boolean).map(absolute).join(";")];
  });
  return Object.fromEntries(lists.filter(([, value]) => value));
});

interface SearchAnswer {
  problems?: unknown[];
  searchResult?: { problems?: unknown[]; packages?: { version: string }[] }[];
}

/**
 * A package's stable versions that are not unlisted, which a restore cannot tell. Undefined if the SDK is too old to
 * search, or a feed does not answer.
 */
export async function listedVersions(id: string, context: Context): Promise<string[] | undefined> {
  const settings = await feedSettings(context);
  const sources = settings.RestoreSources?.split(";") ?? [];
  const options = [
    ...sources.flatMap((source) => ["--source", source]),
    ...(settings.RestoreConfigFile ? ["--configfile", settings.RestoreConfigFile] : []),
  ];
  const args = ["package", "search", id, "--exact-match", "--format", "json", ...options];
  const answer = await askNewestSdk<SearchAnswer>(args, settings.RestoreRootConfigDirectory ?? context.cwd);
  const feeds = answer?.searchResult;
  if (!feeds || [answer, ...feeds].some(({ problems }) => problems?.length)) return undefined;
  return feeds.flatMap(({ packages = [] }) => packages.map(({ version }) => version));
}

/** Starts the SDK by its path, since a global.json in the folder may ask for one that is missing. */
async function askNewestSdk<Answer>(args: readonly string[], cwd: string): Promise<Answer | undefined> {
  const sdk = (await installedSdks()).at(-1);
  if (!sdk) return undefined;
  const env = { DOTNET_NOLOGO: "1", DOTNET_CLI_UI_LANGUAGE: "en" };
  const { stdout } = await run("dotnet", [join(sdk.folder, "dotnet.dll"), ...args], { cwd, env, needsLogin: true });
  try {
    return JSON.parse(stdout.slice(stdout.search(/^\{/m))) as Answer;
  } catch {
    return undefined;
  }
}
