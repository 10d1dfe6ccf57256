import { posix } from "node:path";
import type { Project } from "../../../model/project.js";
import { isWithin } from "../../../support/paths.js";
import { nearestFramework, parseFramework } from "../model/frameworks.js";

export function isInProject(path: string, project: Project): boolean {
  return isWithin(path, posix.dirname(project.path));
}

/** A file in a project's folder is its own, and one in a folder above is shared. Outside a repository, all are given. */
export function holdsFor(path: string, project: Project | undefined): boolean {
  return !project || isInProject(path, project) || isWithin(project.path, posix.dirname(path));
}

/** The framework of a target, which may be a package's folder. */
export function frameworkOf(target: string): string {
  return posix.basename(target);
}

/** The framework that a file's path names, as in `net8.0/PublicAPI.Shipped.txt` or `Api.DotNet8_0.verified.txt`. */
export function frameworkIn(path: string): string | undefined {
  const spelledOut = path
    .toLowerCase()
    .replaceAll("\\", "/")
    .replace(/\.dotnet(\d+)_(\d)\./, ".net$1.$2.")
    .replace(/\.core(\d)_(\d)\./, ".netcoreapp$1.$2.")
    .replace(/\.net(4[\d_]+)\./, (_name, version: string) => `.net${version.replaceAll("_", "")}.`);
  const names = spelledOut.match(/(?<=^|[/.])net[a-z]*\d+(\.\d+)*(-[a-z]+(\d+(\.\d+)*)?)?(?=$|[/.])/g);
  return names?.findLast(parseFramework);
}

/** Of the frameworks that the files' paths name, the one that serves `target`. */
export function nearestFrameworkIn(files: readonly { path: string }[], target: string): string | undefined {
  return nearestFramework(
    frameworkOf(target),
    files.flatMap(({ path }) => frameworkIn(path) ?? []),
  );
}

/** Of files that may each be for one framework, those that apply to `target`. With none for it, all do. */
export function filesForTarget<File extends { path: string }>(files: readonly File[], target: string): File[] {
  const nearest = nearestFrameworkIn(files, target);
  return files.filter(({ path }) => !nearest || (frameworkIn(path) ?? nearest) === nearest);
}
