/** Opens referenced assemblies by name, each only when a type in it is needed. */
import { basename, join } from "node:path";
import { memoize } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { pathOf, type FileInput } from "../metadata/image.js";
import { entriesOf, frameworkFolders } from "./installation.js";
import { Module, openAssembly, type AssemblyFile } from "./module.js";
import type { SurfaceFilter } from "./surface.js";

export interface SearchPlaces {
  files: readonly FileInput[];
  folders: readonly string[];
  /** The version of .NET whose installed framework is the last resort. */
  frameworkMajor(): number | undefined;
}

// An installed framework does not change during a run, so all readings share its files.
const installedFolders = memoize(frameworkFolders);
const installedAssemblies = memoize(assembliesIn);
const openInstalled = memoize(tryOpen);

export function referenceOpener(places: SearchPlaces, surface: SurfaceFilter): (name: string) => Module | undefined {
  const given = byAssemblyName(places.files);
  const inFolder = memoize(assembliesIn);

  function* candidates(key: string): Generator<AssemblyFile | undefined> {
    yield tryOpen(given.get(key));
    for (const folder of places.folders) yield tryOpen(inFolder(folder).get(key));
    for (const folder of installedFolders(places.frameworkMajor())) {
      yield openInstalled(installedAssemblies(folder).get(key));
    }
  }

  const open: (name: string) => Module | undefined = memoize((name: string) => {
    for (const file of candidates(name.toLowerCase())) if (file) return new Module(file, surface, open);
    return undefined;
  });
  return open;
}

/** A file that cannot be opened counts as missing, and is named where that limits the result. */
function tryOpen(input: FileInput | undefined): AssemblyFile | undefined {
  try {
    return input === undefined ? undefined : openAssembly(input);
  } catch (error) {
    if (error instanceof BreakwaterError) return undefined;
    throw error;
  }
}

function assembliesIn(folder: string): Map<string, FileInput> {
  return byAssemblyName(entriesOf(folder).map((name) => join(folder, name)));
}

/** The first file of each name wins, but a library comes before the program that starts it. */
function byAssemblyName(files: readonly FileInput[]): Map<string, FileInput> {
  const index = new Map<string, FileInput>();
  for (const extension of [".exe", ".dll"]) {
    for (const file of files.toReversed()) {
      const name = basename(pathOf(file)).toLowerCase();
      if (name.endsWith(extension)) index.set(name.slice(0, -extension.length), file);
    }
  }
  return index;
}
