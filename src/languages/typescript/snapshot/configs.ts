import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { BreakwaterError } from "../../../support/errors.js";
import { forwardSlashes } from "../../../support/files.js";
import { decodeText } from "../../../support/text.js";
import { inFolder, isDeclarationFile, upwardsFrom } from "../discover/manifest.js";
import type { NpmWorkspace } from "../discover/workspace.js";

/** What a package's tsconfigs tell. */
export interface Configs {
  options: ts.CompilerOptions;
  /** Declaration files that its sources rely on without importing them. */
  ambient: string[];
  outputs: [output: string, source: string][];
}

const preferred = ["tsconfig.build.json", "tsconfig.lib.json", "tsconfig.src.json", "tsconfig.json", "jsconfig.json"];

export function readSource(path: string): string | undefined {
  try {
    return decodeText(readFileSync(path));
  } catch {
    return undefined;
  }
}

export function readConfigs(
  workspace: NpmWorkspace,
  root: string,
  folder: string,
  files: ReadonlySet<string>,
): Configs {
  const home = join(root, folder);
  const own = [...files].filter((file) => /^[jt]sconfig[^/]*\.json$/.test(file)).map((file) => inFolder(folder, file));
  const main =
    [...preferred.map((name) => inFolder(folder, name)), ...own].find((path) => own.includes(path)) ??
    upwardsFrom(folder)
      .map((above) => inFolder(above, "tsconfig.json"))
      .find((path) => existsSync(join(root, path)));
  const chosen = main === undefined ? undefined : parse(workspace, root, main, true);
  const others = own.filter((path) => path !== main).map((path) => parse(workspace, root, path, false));
  const within = (path: string) => forwardSlashes(relative(home, path));
  const outputs = [chosen, ...others].flatMap((config) => {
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
  return { options: chosen?.options ?? {}, ambient, outputs };
}

function parse(workspace: NpmWorkspace, root: string, path: string, isMain: boolean): ts.ParsedCommandLine | undefined {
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
    readDirectory: (...args) => (isMain ? ts.sys.readDirectory(...args) : []),
    fileExists: (file) => ts.sys.fileExists(locate(file) ?? ""),
    readFile: (file) => readSource(locate(file) ?? ""),
    realpath: (file) => forwardSlashes(locate(file) ?? file),
  };
  const file = forwardSlashes(join(root, path));
  const json: { config?: unknown; error?: ts.Diagnostic } = ts.parseConfigFileTextToJson(file, readSource(file) ?? "");
  if (!json.error) return ts.parseJsonConfigFileContent(json.config, host, join(file, ".."), undefined, file);
  if (!isMain) return undefined;
  throw new BreakwaterError(
    `${path} is not valid JSON (${ts.flattenDiagnosticMessageText(json.error.messageText, " ")}) Fix the file.`,
  );
}
