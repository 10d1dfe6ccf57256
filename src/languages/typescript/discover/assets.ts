import { bareNameOf, filesBelow, folderOf, inFolder, objectAt, textsIn } from "./manifest.js";
import type { NpmWorkspace } from "./workspace.js";

/** A file that can be exported, but has no API to read. */
export function isAsset(path: string): boolean {
  return /\.(jsonc?|[sp]?css|sass|less|styl|wasm|node|svg|png|jpe?g|gif|webp|html|md|txt|ya?ml|astro|woff2?|ttf|map|graphql|proto)$/.test(
    path,
  );
}

/** The assets that a package's `exports` names, or that a build may turn into those. Deleting one breaks the package. */
export function exportedAssets({ byFolder, tree }: NpmWorkspace, folder: string): string[] {
  const fields = byFolder.get(folder)?.fields ?? {};
  const targets = textsIn([fields.exports, objectAt(fields.publishConfig).exports]).map((path) => inFolder("", path));
  const names = new Set(targets.filter(isAsset).map(bareNameOf));
  const folders = targets.flatMap((path) => (path.includes("*") && folderOf(path.replace(/\*.*/, ""))) || []);
  return filesBelow(folder, tree.files)
    .filter((file) => isAsset(file) && (names.has(bareNameOf(file)) || folders.some((it) => file.startsWith(`${it}/`))))
    .map((file) => inFolder(folder, file));
}
