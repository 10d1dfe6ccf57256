import { posix } from "node:path";
import type { Discovered, ProjectSettings, Tree } from "../../../model/project.js";
import { InputFinder } from "./inputs.js";
import { folderOf, inFolder } from "./manifest.js";
import { reasonsToSkip } from "./publishing.js";
import { NpmWorkspace } from "./workspace.js";

export async function findProjects(tree: Tree, named?: readonly ProjectSettings[]): Promise<Discovered> {
  const workspace = await NpmWorkspace.read(tree);
  const inputs = new InputFinder(workspace);
  const reasons = reasonsToSkip(workspace);
  const folders = [...reasons.keys()].sort();
  const chosen: Chosen = named
    ? namedFolders(workspace, named)
    : new Map(folders.filter((folder) => !reasons.get(folder)).map((folder) => [folder, undefined]));
  const describe = (folder: string) => ({
    language: "typescript",
    name: workspace.byFolder.get(folder)?.name ?? (posix.basename(folder) || "package"),
    path: inFolder(folder, "package.json"),
  });
  const projects = await Promise.all(
    [...chosen].map(async ([folder, settings]) => ({
      ...describe(folder),
      inputs: settings?.build ? tree.files : await inputs.of(folder, Object.values(settings?.entryPoints ?? {})),
      settings,
    })),
  );
  const skipped = folders
    .filter((folder) => !chosen.has(folder))
    .map((folder) => ({
      ...describe(folder),
      reason: reasons.get(folder) ?? 'It is not listed under "projects" in the config.',
    }));
  return { projects, skipped };
}

type Chosen = Map<string, ProjectSettings | undefined>;

function namedFolders({ byFolder, faults }: NpmWorkspace, named: readonly ProjectSettings[]): Chosen {
  const entries = named.map((settings) => {
    const path = inFolder("", settings.path);
    return [posix.basename(path) === "package.json" ? folderOf(path) : path, settings] as const;
  });
  return new Map(entries.filter(([folder]) => byFolder.has(folder) || faults.has(folder)));
}
