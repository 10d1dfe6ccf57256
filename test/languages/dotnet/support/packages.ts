import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { folderWith } from "../../../support/folders.js";

/** The bytes of a package. A file's content is bytes, or the result of `compile`. */
export function packageBytes(id, version, files = {}, dependencies = {}) {
  const list = Object.entries(dependencies).map(([name, range]) => `<dependency id="${name}" version="${range}" />`);
  const manifest = `<package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd"><metadata>
    <id>${id}</id><version>${version}</version><authors>Acme</authors><description>${id}</description>
    <dependencies>${list.join("")}</dependencies>
  </metadata></package>`;
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    content.path ? readFileSync(content.path) : content,
  ]);
  return zipSync({ [`${id}.nuspec`]: strToU8(manifest), ...Object.fromEntries(entries) });
}

/** A package file, alone in its folder. */
export function packageFile(id, version, files = {}, dependencies = {}) {
  const name = `${id}.${version}.nupkg`;
  return join(folderWith({ [name]: packageBytes(id, version, files, dependencies) }), name);
}

export const placeholder = new Uint8Array();
