import type { Context } from "../../../model/language.js";
import { BreakwaterError, NotPublishedError } from "../../../support/errors.js";
import type { Framework } from "../model/frameworks.js";
import { listedVersions } from "./feeds.js";
import { restore } from "./restore.js";

/** Any will do: whether the package suits it has no bearing on the download. */
const framework: Framework = { family: ".NETStandard", version: [2, 0] };

/** The .nupkg that `nuget:Id@version` names. The version may be `latest`, or left out, for the latest stable one. */
export async function download(input: string, context: Context): Promise<string> {
  const [, id, wanted = "latest"] =
    /^nuget:(\w[\w.-]*)(?:@(latest|\d+(?:\.\d+){0,3}(?:[-+][\w.+-]+)?))?$/i.exec(input) ?? [];
  if (!id)
    throw new BreakwaterError(
      `${input} is not a valid package reference. Use the form nuget:Acme.Client@1.2.0 or nuget:Acme.Client@latest.`,
    );
  const latest = wanted.toLowerCase() === "latest";
  const restored = await restore(
    latest
      ? { references: [{ id, range: "*" }], framework, fresh: true }
      : { downloads: [{ id, range: `[${wanted}]` }], framework },
    `Download ${id} ${wanted}`,
    context,
  );
  // Errors about the package's own dependencies do not matter here.
  const version = latest ? restored.versionOf(id) : normalized(wanted);
  const archive = version && (await restored.find(id, version, `${id}.${version}.nupkg`.toLowerCase()));
  if (!archive) throw downloadFailure(input, id, restored.errors);
  const listed = latest ? await listedInPlaceOf(version, id, context) : undefined;
  return listed ? download(`nuget:${id}@${listed}`, context) : archive;
}

/** A floating version also finds an unlisted release. The latest is then the highest listed one below it. */
async function listedInPlaceOf(found: string, id: string, context: Context): Promise<string | undefined> {
  const listed = ((await listedVersions(id, context)) ?? []).map(normalized).filter((it) => !it.includes("-"));
  if (listed.includes(normalized(found))) return undefined;
  const byNumbers = (left: string, right: string) => left.localeCompare(right, "en", { numeric: true });
  return listed
    .filter((version) => byNumbers(version, found) < 0)
    .sort(byNumbers)
    .at(-1);
}

/** A version as NuGet names its folder: three or four plain numbers, and no build metadata. */
function normalized(version: string): string {
  const [, numbers = "", prerelease = ""] = /^([\d.]+)([^+]*)/.exec(version) ?? [];
  const [major = 0, minor = 0, patch = 0, revision] = numbers.split(".").map(Number);
  return [major, minor, patch, ...(revision ? [revision] : [])].join(".") + prerelease;
}

function downloadFailure(input: string, id: string, errors: readonly string[]): BreakwaterError {
  const has = (code: string) => errors.some((error) => error.startsWith(code));
  const details = errors.slice(0, 5).join("\n");
  // A feed that did not answer may be the one that has the package.
  if (has("NU1301")) {
    return new BreakwaterError(
      `${input} was not downloaded: a feed cannot be reached. Check the feeds in nuget.config, their credentials and the network.\n${details}`,
    );
  }
  if (has("NU1101"))
    return new NotPublishedError(
      `${id} was not found on any feed. Check the package ID and the feeds in nuget.config.\n${details}`,
    );
  if (has("NU1103")) return new NotPublishedError(`${id} has no stable release. Specify a version.\n${details}`);
  return new BreakwaterError(
    `${input} was not downloaded. Check the version, and the feeds in nuget.config.\n${details}`,
  );
}
