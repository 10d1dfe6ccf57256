/** Opens referenced assemblies by name, each only when a type in it is needed. */
import { basename, join } from "node:path";
import { memoize } from "../../../../support/collections.js";
import { BreakwaterError } from "../../../../support/errors.js";
import { type FileInput, pathOf } from "../metadata/image.js";
import { entriesOf, frameworkFolders } from "./installation.js";
import type { Module } from "./module.js";
import { type AssemblyFile, openAssembly, OpenModule } from "./open-module.js";
import type { SurfaceFilter } from "./surface.js";

export interface SearchPlaces {
  files: readonly FileInput[];
  folders: readonly string[];
  /** The version of .NET whose installed framework is the last resort. */
  frameworkMajor(): number | undefined;
}

// An installed framework does not change during a run, so all readings share its files.
const installedFolders = memoize(frameworkFolders);
const installedFolder = memoize(folderLookup);
const openInstalled = memoize(tryOpen);

export function referenceOpener(places: SearchPlaces, surface: SurfaceFilter): (name: string) => Module | undefined {
  const given = new Map(places.files.toReversed().map((file) => [basename(pathOf(file)).toLowerCase(), file]));
  const givenFolder = memoize(folderLookup);

  function* candidates(name: string): Generator<AssemblyFile | undefined> {
    const fileNames = [`${name}.dll`, `${name}.exe`];
    for (const fileName of fileNames) yield tryOpen(given.get(fileName));
    for (const folder of places.folders) for (const fileName of fileNames) yield tryOpen(givenFolder(folder)(fileName));
    for (const folder of installedFolders(places.frameworkMajor())) {
      yield openInstalled(installedFolder(folder)(`${name}.dll`));
    }
  }

  const open: (name: string) => Module | undefined = memoize((name: string) => {
    for (const file of candidates(name.toLowerCase())) if (file) return new OpenModule(file, surface, open);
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

/** Gives the path of a file in the folder by its name in lower case. A name from metadata never becomes a path itself. */
function folderLookup(folder: string): (name: string) => string | undefined {
  const entries = entriesOf(folder);
  const lowered = entries.map((entry) => entry.toLowerCase());
  return (name) => {
    const entry = entries[lowered.indexOf(name)];
    return entry && join(folder, entry);
  };
}
