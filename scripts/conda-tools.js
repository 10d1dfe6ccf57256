// Programs that the tests need in a version that the system may not have. They come from conda-forge.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const prefix = fileURLToPath(new URL("../node_modules/.cache/conda-tools", import.meta.url));
const packages = ["actionlint=1.7", "git=2.37.3"];

export const actionlint = join(prefix, "bin", "actionlint");
/** The last version that ignores `-c safe.directory`, as those of Ubuntu 22.04 and Debian 11 do. */
export const oldGit = join(prefix, "bin", "git");

export function ensureCondaTools() {
  if ([actionlint, oldGit].every(existsSync)) return;
  const args = ["create", "--yes", "--quiet", "--prefix", prefix, "--channel", "conda-forge", ...packages];
  if (spawnSync("micromamba", args, { stdio: "inherit" }).status === 0) return;
  throw new Error(
    `The tests need ${packages.join(" and ")} from conda-forge. Install micromamba (https://mamba.readthedocs.io), and this script will install them.`,
  );
}
