/** Finds the framework assemblies of an installed .NET by looking at files alone. */
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";

const frameworks = ["Microsoft.NETCore.App", "Microsoft.AspNetCore.App", "Microsoft.WindowsDesktop.App"];

export function findDotnetRoot(): string | undefined {
  const { DOTNET_ROOT, PATH = "", ProgramFiles } = process.env;
  const program = process.platform === "win32" ? "dotnet.exe" : "dotnet";
  const usual = ProgramFiles
    ? [join(ProgramFiles, "dotnet")]
    : ["/usr/share/dotnet", "/usr/lib/dotnet", "/usr/local/share/dotnet"];
  for (const folder of [DOTNET_ROOT, ...PATH.split(delimiter), ...usual, join(homedir(), ".dotnet")]) {
    if (!folder || !existsSync(join(folder, program))) continue;
    const root = dirname(realpathSync(join(folder, program)));
    if (existsSync(join(root, "shared"))) return root;
  }
  return undefined;
}

/** For each framework its reference pack, or else its runtime: of the given major version if there, else the newest. */
export function frameworkFolders(major: number | undefined): string[] {
  const root = findDotnetRoot();
  if (!root) return [];
  const bestIn = (folder: string): string | undefined => {
    const versions = newestFirst(entriesOf(folder));
    const version = versions.find((name) => parseInt(name) === major) ?? versions[0];
    return version && join(folder, version);
  };
  return frameworks.flatMap((framework) => {
    const pack = bestIn(join(root, "packs", `${framework}.Ref`));
    if (pack) return entriesOf(join(pack, "ref")).map((target) => join(pack, "ref", target));
    return bestIn(join(root, "shared", framework)) ?? [];
  });
}

/** Sorts folder names such as `10.0.12`, and drops those that are no version. */
export function newestFirst(names: readonly string[]): string[] {
  const padded = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(8, "0"));
  return names.filter((name) => /^\d/.test(name)).sort((left, right) => (padded(left) < padded(right) ? 1 : -1));
}

/** None where the folder cannot be read: a place to look in need not exist. */
export function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
