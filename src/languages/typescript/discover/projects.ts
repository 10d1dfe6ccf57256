import { posix } from "node:path";
import type { Project, ProjectSettings, Tree } from "../../../model/project.js";
import { InputFinder } from "./inputs.js";
import { filesBelow, folderOf, inFolder, isCode, type Manifest, objectAt, textAt } from "./manifest.js";
import { isTestOrSample, NpmWorkspace } from "./workspace.js";

export async function findProjects(tree: Tree, named?: readonly ProjectSettings[]): Promise<Project[]> {
  const workspace = await NpmWorkspace.read(tree);
  const inputs = new InputFinder(workspace);
  const chosen = named ? namedFolders(workspace, named) : libraryFolders(workspace);
  return Promise.all(
    [...chosen].map(async ([folder, settings]) => ({
      language: "typescript",
      name: workspace.byFolder.get(folder)?.name ?? (posix.basename(folder) || "package"),
      path: inFolder(folder, "package.json"),
      inputs: settings?.build ? tree.files : await inputs.of(folder, Object.values(settings?.entryPoints ?? {})),
      settings,
    })),
  );
}

type Chosen = Map<string, ProjectSettings | undefined>;

function namedFolders({ byFolder, faults }: NpmWorkspace, named: readonly ProjectSettings[]): Chosen {
  const entries = named.map((settings) => {
    const path = inFolder("", settings.path);
    return [posix.basename(path) === "package.json" ? folderOf(path) : path, settings] as const;
  });
  return new Map(entries.filter(([folder]) => byFolder.has(folder) || faults.has(folder)));
}

function libraryFolders(workspace: NpmWorkspace): Chosen {
  const isInPlace = (folder: string) => (workspace.membership(folder) ?? true) && !isTestOrSample(folder);
  const libraries = [...workspace.byFolder.values()].filter((it) => isInPlace(it.folder) && isLibrary(workspace, it));
  // A manifest that cannot be read may be a library's, so it has to end in an error.
  const folders = [...libraries.map(({ folder }) => folder), ...[...workspace.faults.keys()].filter(isInPlace)];
  return new Map(folders.sort().map((folder) => [folder, undefined]));
}

function isLibrary(workspace: NpmWorkspace, { folder, name, version, fields }: Manifest): boolean {
  if (!name || fields.private === true || fields.private === "true") return false;
  // Older packages keep a manifest without a version in each folder that can be imported.
  if (!version && folder && !workspace.membership(folder) && workspace.above(folder).length > 0) return false;
  const files = filesBelow(folder, workspace.tree.files);
  if (!files.some((file) => isCode(file) && !/(^|\/)(\.|[^/]*\.config\.\w+$)/.test(file))) return false;
  const { exports, types, typings, main, module } = { ...fields, ...objectAt(fields.publishConfig) };
  if (exports !== undefined || types || typings || module) return true;
  // `npm init` writes this `main` into manifests that only hold tools.
  if (textAt(main) && main !== "index.js") return true;
  return files.some((file) => isCode(file) && (main ? /^(src\/)?index\.[^/]+$/ : /^index\.[^/]+$/).test(file));
}
