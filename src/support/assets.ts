import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * The path of a file that ships as it is, given its path below `src/`. The build copies every file there that is not
 * TypeScript to the same place below `dist/`, and the bundle's chunks lie one folder deep, as this file does.
 */
export function assetPath(...below: string[]): string {
  return join(dirname(dirname(fileURLToPath(import.meta.url))), ...below);
}
