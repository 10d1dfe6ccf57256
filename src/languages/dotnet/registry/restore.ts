import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Context } from "../../../model/language.js";
import { unique } from "../../../support/collections.js";
import { kindOfPath } from "../../../support/files.js";
import { outputTail } from "../../../support/process.js";
import { type AssetsFile, readAssetsFile } from "../snapshot/assets-file.js";
import { escapeForMsbuild, propertySwitches, runMsbuild } from "../snapshot/sdk.js";
import { type Framework, monikerOf } from "../model/frameworks.js";
import { feedSettings } from "./feeds.js";
import type { Dependency } from "./manifest.js";

export interface RestoreRequest {
  /** Restored with all that they depend on. */
  references?: readonly Dependency[];
  /** Each is one exact version, fetched alone. */
  downloads?: readonly Dependency[];
  framework: Framework;
  /** Asks the feeds anew, in place of answers that the client has kept. */
  fresh?: boolean;
}

export interface Restored {
  /** NuGet's errors, each starting with its code. */
  errors: string[];
  /** The version that a reference came to. */
  versionOf(id: string): string | undefined;
  /** The assemblies to compile against, of all packages that were restored. */
  assemblies: string[];
  /** The path of a file or folder in a restored package. */
  find(id: string, version: string, path: string): Promise<string | undefined>;
}

/** Has the dotnet client restore packages, from the user's feeds. */
export async function restore(request: RestoreRequest, title: string, context: Context): Promise<Restored> {
  const folder = await context.temporaryFolder();
  const project = join(folder, "packages.proj");
  await writeFile(project, projectXml(request));
  const switches = propertySwitches({
    ...(await feedSettings(context)),
    RestoreOutputPath: folder,
    RestoreNoCache: String(request.fresh ?? false),
    NuGetAudit: "false",
  });
  // It starts in the new folder, where no global.json asks for an SDK that this work does not need.
  const result = await context.step(title, (log) =>
    runMsbuild([project, "-target:Restore", "-noAutoResponse", ...switches], { cwd: folder, log, needsLogin: true }),
  );
  const assets = await readAssetsFile(join(folder, "project.assets.json"));
  const errors = unique(
    [...result.stdout.matchAll(/: error (NU\d+: .*?)(?: \[[^[\]]*\])?\r?$/gm)].map(([, error = ""]) => error),
  );
  const locate = (path: string) =>
    firstExisting(Object.keys(assets.packageFolders ?? {}).map((root) => join(root, path)));
  const libraries = Object.keys(assets.libraries ?? {}).map((library) => library.split("/"));
  return {
    errors: errors.length > 0 || result.status === 0 ? errors : [outputTail(result)],
    versionOf: (id) => libraries.find(([name]) => name?.toLowerCase() === id.toLowerCase())?.[1],
    assemblies: (await Promise.all(assembliesIn(assets).map(locate))).filter((path) => path !== undefined),
    find: (id, version, path) => locate(join(id.toLowerCase(), version.toLowerCase(), path)),
  };
}

/** Without an SDK the project needs no targeting pack, so any framework restores on any machine. */
function projectXml({ references = [], downloads = [], framework }: RestoreRequest): string {
  const { platform } = framework;
  const platformVersion = platform?.version.length ? [...platform.version, 0].slice(0, 4).join(".") : "7.0";
  const item = (type: string, { id, range }: Dependency) =>
    `<${type} Include="${escapeForMsbuild(id)}" Version="${escapeForMsbuild(range)}" />`;
  const items = [
    ...references.map((one) => item("PackageReference", one)),
    ...downloads.map((one) => item("PackageDownload", one)),
  ];
  return `<Project>
  <PropertyGroup>
    <TargetFramework>consumer</TargetFramework>
    <TargetFrameworkMoniker>${monikerOf(framework)}</TargetFrameworkMoniker>
    <TargetPlatformMoniker>${platform ? `${platform.name},Version=${platformVersion}` : ""}</TargetPlatformMoniker>
    <RestoreProjectStyle>PackageReference</RestoreProjectStyle>
    <NoWarn>NU1605</NoWarn>
  </PropertyGroup>
  <ItemGroup>${items.join("")}</ItemGroup>
  <Import Project="$(MSBuildToolsPath)/NuGet.targets" />
</Project>
`;
}

function assembliesIn({ targets = {}, libraries = {} }: AssetsFile): string[] {
  return Object.entries(Object.values(targets)[0] ?? {}).flatMap(([library, { compile = {}, runtime = {} }]) =>
    // A dependency may be kept from compiling and still be where a forwarder leads.
    [...Object.keys(compile), ...Object.keys(runtime)]
      .filter((file) => !file.endsWith("_._"))
      .map((file) => `${libraries[library]?.path}/${file}`),
  );
}

async function firstExisting(paths: readonly string[]): Promise<string | undefined> {
  for (const path of paths) if (await kindOfPath(path)) return path;
  return undefined;
}
