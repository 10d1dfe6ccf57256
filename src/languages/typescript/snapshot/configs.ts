import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { unique } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { forwardSlashes } from "../../../support/files.js";
import { folderOf, inFolder, isDeclarationFile, upwardsFrom } from "../discover/manifest.js";
import type { NpmWorkspace } from "../discover/workspace.js";
import type { Disk } from "./disk.js";

/** What a package's tsconfigs tell. */
export interface Configs {
  options: ts.CompilerOptions;
  /** Declaration files that its sources rely on without importing them. */
  ambient: string[];
  outputs: [output: string, source: string][];
  /** Where each config puts its JavaScript and its declarations. `types` is absent if it emits none, or may not. */
  emits: { code: string; types?: string; isKnown: boolean }[];
  /** Whether the config that gives `options` includes a file of the package. */
  includes: (file: string) => boolean;
}

export const noConfigs: Configs = { options: {}, ambient: [], outputs: [], emits: [], includes: () => false };

const preferred = ["tsconfig.build.json", "tsconfig.lib.json", "tsconfig.src.json", "tsconfig.json", "jsconfig.json"];

/** The side that configs are read from. */
export interface ConfigSource {
  workspace: NpmWorkspace;
  root: string;
  disk: Disk;
}

/** `entryFile`, relative to the package, picks the config that includes it. */
export function readConfigs(
  side: ConfigSource,
  folder: string,
  files: ReadonlySet<string>,
  entryFile?: string,
): Configs {
  const { workspace, root } = side;
  const home = join(root, folder);
  const own = [...files].filter((file) => /^[jt]sconfig[^/]*\.json$/.test(file)).map((file) => inFolder(folder, file));
  const main =
    [...preferred.map((name) => inFolder(folder, name)), ...own].find((path) => own.includes(path)) ??
    upwardsFrom(folder)
      .map((above) => inFolder(above, "tsconfig.json"))
      .find((path) => existsSync(join(root, path)));
  const first = main === undefined ? undefined : parse(side, main, true);
  const entry = entryFile && forwardSlashes(join(home, entryFile));
  const nearby = upwardsFrom(folderOf(entryFile ?? ""))
    .map((inner) => inFolder(inner, "tsconfig.json"))
    .filter((file) => files.has(file))
    .map((file) => inFolder(folder, file));
  const chosen = (entry ? configIncluding(entry, [...nearby, main ?? [], ...own].flat(), side) : undefined) ?? first;
  const others = own.filter((path) => path !== main).map((path) => parse(side, path, false));
  const within = (path: string) => forwardSlashes(relative(home, path));
  const all = unique([first, chosen, ...others]);
  const outputs = all.flatMap((config) => {
    const { outDir, declarationDir, rootDir } = config?.options ?? {};
    const sources = rootDir ? [within(rootDir)] : ["src", ""];
    return [declarationDir ?? [], outDir ?? []]
      .flat()
      .flatMap((output) => sources.map((source): [string, string] => [within(output), source]));
  });
  const isOutput = (path: string) =>
    /^(dist|build|out)\//.test(path) || outputs.some(([it]) => it && path.startsWith(`${it}/`));
  const isInPlace = (path: string) =>
    path.startsWith("../")
      ? workspace.above(inFolder(folder, path))[0]?.folder === ""
      : files.has(path) && !isOutput(path);
  const ambient = (chosen?.fileNames ?? []).filter((path) => isDeclarationFile(path) && isInPlace(within(path)));
  const emits = all.flatMap((config) => {
    const { outDir, declarationDir = outDir, declaration, composite, noEmit } = config?.options ?? {};
    if (!config || !outDir || !declarationDir) return [];
    // A config that extends one from the registry may inherit anything.
    const isKnown =
      !noEmit && (declaration !== undefined || !config.errors.some(({ code }) => code === 6053 || code === 5083));
    return [{ code: within(outDir), types: (declaration ?? composite) ? within(declarationDir) : undefined, isKnown }];
  });
  const includes = (file: string) => chosen?.fileNames.includes(forwardSlashes(join(home, file))) ?? false;
  return { options: chosen?.options ?? {}, ambient, outputs, emits, includes };
}

/** The first of the configs, or of those that they reference, whose files include `file`. */
function configIncluding(file: string, paths: string[], side: ConfigSource) {
  const { workspace, root } = side;
  const queue = new Set(paths);
  for (const path of queue) {
    const config = parse(side, path, false, true);
    if (config?.fileNames.includes(file)) return config;
    for (const reference of config?.projectReferences ?? []) {
      const referenced = ts.resolveProjectReferencePath(reference);
      // A reference to another package is a dependency, and cannot include this one's files.
      const isOther = workspace.above(forwardSlashes(relative(root, referenced)))[0] !== workspace.above(path)[0];
      if (!isOther || file.startsWith(folderOf(referenced))) queue.add(forwardSlashes(relative(root, referenced)));
    }
  }
  return undefined;
}

function parse(
  { workspace, root, disk }: ConfigSource,
  path: string,
  isMain: boolean,
  listsFiles = isMain,
): ts.ParsedCommandLine | undefined {
  // A config extends a workspace's package on its own side. One from the registry says nothing that matters here, and
  // reading it only where it happens to be installed would set the sides apart.
  const locate = (file: string) => {
    const [, name = "", rest = ""] =
      /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)$/.exec(forwardSlashes(`/${relative(root, file)}`)) ?? [];
    const sibling = workspace.byName.get(name);
    return name ? sibling && join(root, sibling.folder, rest) : file;
  };
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    readDirectory: (...args) => (listsFiles ? ts.sys.readDirectory(...args) : []),
    fileExists: (file) => disk.fileExists(forwardSlashes(locate(file) ?? "")),
    readFile: (file) => disk.readFile(forwardSlashes(locate(file) ?? "")),
    realpath: (file) => forwardSlashes(locate(file) ?? file),
  };
  const file = forwardSlashes(join(root, path));
  const json: { config?: unknown; error?: ts.Diagnostic } = ts.parseConfigFileTextToJson(
    file,
    disk.readFile(file) ?? "",
  );
  if (!json.error) return ts.parseJsonConfigFileContent(json.config, host, join(file, ".."), undefined, file);
  if (!isMain) return undefined;
  throw new BreakwaterError(
    `${path} is not valid JSON (${ts.flattenDiagnosticMessageText(json.error.messageText, " ")}) Fix the file.`,
  );
}
