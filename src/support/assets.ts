import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * The path of a file that ships as it is: `assets/<name>` in the source tree, `dist/assets/<name>` once built.
 * Both this file and the bundle's chunks lie two folders below the one that holds `assets`.
 */
export function assetPath(...name: string[]): string {
  return join(dirname(fileURLToPath(import.meta.url)), "..", "..", "assets", ...name);
}
