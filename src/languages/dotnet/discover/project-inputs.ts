import { posix } from "node:path";
import { projectFile } from "../model/file-names.js";
import type { Evaluation, Item } from "./evaluation/evaluate.js";
import { absolutePath, foldersUpFrom, globMatcher, isInTree, resolvePath, type TreeFiles } from "./evaluation/files.js";
import { anyText, isKnown, type Values } from "./evaluation/values.js";

/** What one project takes from the tree, not counting the projects that it refers to. */
export interface ProjectInputs {
  /** Undefined when any file may matter. */
  files: string[] | undefined;
  references: string[];
  /** It asks for a floating package version. */
  floats: boolean;
}

/** Files that tools look for in each folder above a project. */
const inheritedFiles = [
  ...["Directory.Build.props", "Directory.Build.targets", "Directory.Build.rsp", "Directory.Packages.props"],
  ...["global.json", "nuget.config", ".nuget/nuget.config", ".config/dotnet-tools.json", "paket.lock"],
  ...[".editorconfig", ".globalconfig", ".gitattributes", "version.json", "GitVersion.yml", "FodyWeavers.xml"],
];
const prose = /\.(md|png|jpe?g|gif|svg|ico)$|(^|\/)(LICEN[CS]E|NOTICE|README|CHANGELOG)(\.txt)?$|^\.github\//i;
const sdksWithKnownInputs = /^(Microsoft\.NET\.Sdk(\..*)?|MSBuild\.Sdk\.Extras|Microsoft\.Build\.NoTargets)$/i;
/** Tasks that read no more than the files that they are given. */
const transparentTasks =
  /^(Message|Warning|Error|OnError|CallTarget|MakeDir|RemoveDir|Delete|Touch|Copy|Move|Hash|RemoveDuplicates|Write(LinesToFile|CodeFragment))$/i;
const itemsOfNames =
  /^((global)?package(reference|version|download)|frameworkreference|using|import|internalsvisibleto\w*|assembly(attribute|metadata)|sourceroot|supportedplatform|compilervisible\w+|projectcapability|folder|service|reference)$/;
/** Items that are only shown, copied or packed, unless a build file hands them on. */
const passiveItems = /^(none|content|(tfmspecific|_)?packagefiles?)$/;
const itemsOfSingleFiles =
  /^(compile\w*|additionalfiles|embeddedresource|projectreference|editorconfigfiles|analyzer|apicompat\w+)$/;

export async function inputsOf(project: Evaluation, files: TreeFiles): Promise<ProjectInputs> {
  const needed = [...project.reads, ...project.items.flatMap((item) => pathsNeededBy(item, project))];
  const mentioned = [
    ...[...project.properties.values()].flat(),
    ...project.tasks.flatMap(({ parameters }) => parameters),
    ...project.items.flatMap(({ include, metadata }) => [...include, ...[...metadata.values()].flat()]),
  ];
  const named = needed.flatMap((path) => [...files.matching(path), ...files.below(path)]);
  const found = [
    ...named,
    ...ownFiles(project, files),
    ...foldersOfCustomItems(project, files).filter((file) => !prose.test(file)),
    ...pathsIn(mentioned, project)
      .flatMap(files.matching)
      .filter((file) => !prose.test(file)),
  ];
  const opaque =
    hasUnknownSteps(project) ||
    needed.some((path) => path === anyText || files.isBehindLink(path)) ||
    usesUntrackedBinary(project, files) ||
    (await readsFilesFromSource(project, found, files));
  const inherited = [project.folder, ...named.map((file) => posix.dirname(absolutePath(file)))];
  return {
    files: opaque ? undefined : [...found, ...filesInherited(inherited, files), ...localPackages(files)],
    // Tools, such as a task or a generator, are built by other items and tasks than ProjectReference too.
    references: named.filter((file) => /\.\w*proj$/i.test(file) && file !== project.path),
    floats: project.items.some(hasFloatingVersion),
  };
}

/** The project files that a project's `ProjectReference` items name. */
export function referencedProjects(project: Evaluation, files: TreeFiles, isWanted: (item: Item) => boolean): string[] {
  return project.items
    .filter((item) => item.type === "projectreference" && isWanted(item))
    .flatMap(({ include }) => pathsIn(include, project).flatMap(files.matching));
}

/** The build runs the referenced project, as it does a source generator, and does not compile against it. */
export function isToolReference({ metadata }: Item): boolean {
  return metadata.get("referenceoutputassembly")?.some((value) => !/^true$/i.test(value)) ?? false;
}

/** The absolute paths in lists such as `a.cs;@(Others)`. The items referred to are counted where they are made. */
function pathsIn(lists: Values, { folder }: Evaluation): string[] {
  return lists
    .flatMap((list) => list.replace(/[@%]\([^;]*\)/g, (text) => `;${isWholeItem(text) ? "" : anyText};`).split(";"))
    .filter((path) => path.trim())
    .map((path) => resolvePath(folder, unescaped(path)));
}

function isWholeItem(reference: string): boolean {
  return /^(@\(\s*\w+\s*(->\s*(Distinct|WithMetadataValue)\([^)]*\))?\)|%\((\w+\.)?(Identity|FullPath)\))$/i.test(
    reference,
  );
}

function unescaped(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_escape, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function pathsNeededBy({ type, include, metadata }: Item, project: Evaluation): string[] {
  // The referenced project would have to be evaluated anew with these.
  if (type === "projectreference" && (metadata.has("additionalproperties") || metadata.has("properties")))
    return [anyText];
  if (type === "reference")
    return pathsIn([...(metadata.get("hintpath") ?? []), ...include.filter(isFileName)], project);
  if (itemsOfNames.test(type) || (passiveItems.test(type) && !isHandedOn(type, project))) return [];
  return pathsIn(include, project);
}

function isFileName(reference: string): boolean {
  return /\.(dll|exe)$/i.test(reference);
}

function isHandedOn(type: string, { items, properties, tasks }: Evaluation): boolean {
  const reference = new RegExp(`[@%]\\(\\s*${type}\\b`, "i");
  const uses = [...items.flatMap(({ include }) => include), ...tasks.flatMap(({ parameters }) => parameters)];
  return properties.has("additionalfileitemnames") || uses.some((text) => reference.test(text));
}

/** Schemas, such as .proto files, import their neighbours and files from the folders that their metadata names. */
function foldersOfCustomItems(project: Evaluation, files: TreeFiles): string[] {
  const isCustom = ({ type }: Item) =>
    ![itemsOfNames, passiveItems, itemsOfSingleFiles].some((known) => known.test(type));
  return project.items.filter(isCustom).flatMap(({ include, metadata }) => {
    const schemas = pathsIn(include, project).flatMap(files.matching);
    const folders = schemas.filter((file) => !prose.test(file)).map((file) => posix.dirname(absolutePath(file)));
    const searched = pathsIn([...metadata.values()].flat(), project);
    return [...new Set([...folders, ...searched])].flatMap((folder) => files.below(folder));
  });
}

/** The project's folder, less prose and less the projects inside it that it keeps out of its compilation. */
function ownFiles(project: Evaluation, files: TreeFiles): string[] {
  const all = files.below(project.folder);
  const removals = project.items
    .filter(({ type, certain }) => type === "compile" && certain)
    .map(({ remove }) => remove);
  const patterns = [...removals, project.properties.get("defaultitemexcludes") ?? []].filter(
    ({ length }) => length === 1,
  );
  const removed = pathsIn(patterns.flat(), project).filter(isKnown).map(globMatcher);
  const keptOut = all
    .filter((file) => projectFile.test(file) && posix.dirname(file) !== posix.dirname(project.path))
    .filter((file) => removed.some((matches) => matches(file)))
    .flatMap((file) => files.below(posix.dirname(absolutePath(file))))
    .filter((file) => removed.some((matches) => matches(file)));
  const foreign = new Set(keptOut);
  return all.filter((file) => !foreign.has(file) && !prose.test(file));
}

function filesInherited(folders: string[], files: TreeFiles): string[] {
  const above = new Set([...new Set(folders)].flatMap(foldersUpFrom));
  return [...above].flatMap((folder) => inheritedFiles.flatMap((name) => files.at(`${folder}/${name}`)));
}

/** Any of them may be in a folder that serves as a feed. */
function localPackages(files: TreeFiles): string[] {
  return files.matching(absolutePath("**/*.nupkg"));
}

/** The build runs a command, a task or an SDK that may do anything. */
export function hasUnknownSteps({ incomplete, sdks, tasks, properties }: Evaluation): boolean {
  return (
    incomplete ||
    sdks.some((sdk) => !sdksWithKnownInputs.test(sdk)) ||
    tasks.some(({ name, parameters }) => !transparentTasks.test(name) || copiesUnknownFiles(name, parameters)) ||
    [...properties].some(([name, values]) => hooksIntoBuild.test(name) && values.some(Boolean))
  );
}

/** Properties that name a command to run or a further file to import. */
const hooksIntoBuild =
  /^((pre|post)buildevent|custom(before|after)\w+(props|targets)|(before|after)\w+targets|directory\w+(props|targets)path|languagetargets|compilerresponsefile)$/;

function copiesUnknownFiles(task: string, parameters: Values): boolean {
  return /^(Copy|Move)$/i.test(task) && parameters.some((text) => text.includes(anyText));
}

/** A binary that is in the repository's folder but not in the tree is built from sources that nothing names. */
function usesUntrackedBinary(project: Evaluation, files: TreeFiles): boolean {
  return project.items
    .filter(({ type }) => type === "reference" || type === "analyzer")
    .flatMap((item) => pathsNeededBy(item, project))
    .some((path) => isInTree(path) && files.matching(path).length === 0);
}

/** F# type providers and T4 templates name the files that they read in the source text. */
async function readsFilesFromSource(project: Evaluation, found: string[], files: TreeFiles): Promise<boolean> {
  const packages = project.items
    .filter(({ type }) => type.endsWith("packagereference"))
    .flatMap(({ include }) => include);
  if (packages.some((id) => /(^|\.)T4\b|TextTemplat/i.test(id))) return true;
  const sources = [...new Set(found.filter((file) => /\.fsi?$/i.test(file)))];
  const texts = await Promise.all(sources.map((file) => files.tree.read(file)));
  return texts.some((text) => /Provider\s*<\s*(\w+\s*=\s*)?(const\b|@?")|__SOURCE_DIRECTORY__/.test(text ?? ""));
}

function hasFloatingVersion({ type, metadata }: Item): boolean {
  const versions = [...(metadata.get("version") ?? []), ...(metadata.get("versionoverride") ?? [])];
  return /package(reference|version)$/.test(type) && versions.some((version) => version.includes("*"));
}
