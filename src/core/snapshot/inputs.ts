import { readdir } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { isListing } from "../../formats/listing.js";
import { isSnapshotFile, parseSnapshots } from "../../formats/snapshot-file.js";
import { inputKinds, registrations } from "../../languages/index.js";
import type { Registration } from "../../model/language.js";
import type { Tree } from "../../model/project.js";
import { BreakwaterError } from "../../support/errors.js";
import { folderCheckout, kindOfPath, readText } from "../../support/files.js";
import type { RunContext } from "../../support/context.js";
import { loadLanguage, registrationOf } from "../languages.js";
import { apisOf, type ProjectApi } from "../model/project-api.js";

const kinds = `Specify ${inputKinds}.`;

/** The APIs in whatever the user named. */
export async function readInput(input: string, context: RunContext): Promise<ProjectApi[]> {
  const registry = registrations.find(({ scheme }) => input.startsWith(`${scheme}:`));
  if (registry) return readWith([registry], input, context);

  const path = resolve(context.cwd, input);
  const kind = input.startsWith("git:") ? undefined : await kindOfPath(path);
  if (kind === "file") return readFile(path, input, context);
  if (kind === "folder") return readFolder(path, input, context);

  const apis = await (await import("./tree-inputs.js")).readRevision(input.replace(/^git:/, ""), context);
  if (!apis) throw new BreakwaterError(`${input} is neither a file, a folder nor a git revision. ${kinds}`);
  return apis;
}

/** The language that reads an input file or a registry input. */
export function registrationFor(input: string): Registration | undefined {
  return registrations.find(
    ({ scheme, projectFile, inputFile }) =>
      input.startsWith(`${scheme}:`) || projectFile.test(input) || inputFile?.test(input),
  );
}

async function readFile(path: string, input: string, context: RunContext): Promise<ProjectApi[]> {
  // A solution lists projects, and discovery finds those in its folder.
  if (registrations.some(({ workspaceFile }) => workspaceFile?.test(path))) {
    return readFolder(dirname(path), input, context);
  }
  const registration = registrationFor(path);
  // A snapshot may bear a name that a language claims, such as baseline.v1.json.
  const text = !registration || /\.json$/i.test(path) ? ((await readText(path)) ?? "") : "";
  if (isSnapshotFile(text)) return apisOf(parseSnapshots(text, input));
  if (registration) {
    const apis = await readWith([registration], path, context);
    return withSources(apis, dirname(path), [basename(path)]);
  }
  if (isListing(text)) {
    throw new BreakwaterError(
      `${input} is a listing, which does not have enough information for a comparison. Use "breakwater snapshot" to save an API, or "breakwater verify" to check baselines.`,
    );
  }
  throw new BreakwaterError(`${input} is not a supported type of file. ${kinds}`);
}

async function readFolder(path: string, input: string, context: RunContext): Promise<ProjectApi[]> {
  const names = await readdir(path);
  const holding = (pattern: RegExp | undefined) => names.some((name) => pattern?.test(join(path, name)));
  const withProject = registrations.filter(({ projectFile }) => holding(projectFile));
  const claimants = withProject[0] ? withProject : registrations.filter(({ inputFile }) => holding(inputFile));
  const readOwn = async () => withSources(await readWith(claimants, path, context), path, names);
  if (claimants.length === 1 && !names.includes(".git")) return readOwn();

  const found = await (await import("./tree-inputs.js")).readProjectsBelow(path, context);
  if (found.length > 0) return found;
  if (claimants.length > 0) return readOwn();
  throw new BreakwaterError(`${input} contains no library project. ${kinds}`);
}

/** Where `names` in `folder` include an API's project file, its sources are that folder's. */
function withSources(apis: ProjectApi[], folder: string, names: readonly string[]): ProjectApi[] {
  let listed: Promise<Tree> | undefined;
  return apis.map((api) => {
    const { language, name } = api;
    const path = names.find((file) => registrationOf(language).projectFile.test(file));
    if (!path) return api;
    const sources = async () => {
      const tree = await (listed ??= folderCheckout(folder));
      return { tree, project: { language, name, path, inputs: tree.files } };
    };
    return { ...api, sources };
  });
}

async function readWith(claimants: Registration[], input: string, context: RunContext): Promise<ProjectApi[]> {
  const snapshots = await Promise.all(
    claimants.map(async ({ id }) => (await loadLanguage(id)).snapshotInput(input, context)),
  );
  const apis = apisOf(snapshots.flat());
  if (apis.length === 0) throw new BreakwaterError(`${input} contains no library. ${kinds}`);
  return apis;
}
