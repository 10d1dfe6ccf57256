import { readText } from "../../../support/files.js";

type Files = Record<string, unknown>;

/** The parts of NuGet's project.assets.json that are used. */
export interface AssetsFile {
  packageFolders?: Files;
  libraries?: Record<string, { path: string; files?: string[] }>;
  targets?: Record<string, Record<string, { compile?: Files; runtime?: Files; build?: Files }>>;
  logs?: { code: string; level: string; message: string; targetGraphs?: string[] }[];
}

/** Empty where the restore did not get far enough to write the file. */
export async function readAssetsFile(path: string): Promise<AssetsFile> {
  try {
    return JSON.parse((await readText(path)) ?? "{}") as AssetsFile;
  } catch {
    return {};
  }
}
