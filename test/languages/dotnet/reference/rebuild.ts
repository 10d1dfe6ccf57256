import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect } from "vitest";
import { compare } from "../../../../src/languages/dotnet/compare/index.js";
import { listApi } from "../../../../src/languages/dotnet/listing/index.js";
import { referenceSource } from "../../../../src/languages/dotnet/reference/index.js";
import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { folderWith } from "../../../support/folders.js";
import { compile, frameworkReferences } from "../support/compile.js";

const snapshotOf = (path, options) => ({
  language: "dotnet",
  project: "",
  target: "net10.0",
  ...readAssembly(path, options),
});

/** Compiles an assembly's reference source with the compiler alone, bodies included, which is stricter than its project. */
export async function rebuild(path, { flags = [], isSaved = false, ...settings } = {}) {
  const surface = { ...wholeSurface, ...settings };
  const forSource = { ...snapshotOf(path, { surface: { ...surface, forSource: true } }), target: "net10.0" };
  const { files, warnings } = referenceSource(
    [isSaved ? { ...forSource, api: snapshotOf(path, { surface }).api } : forSource],
    surface,
  );
  const entries = [...files].map(([name, content]) => [
    name,
    typeof content === "string" ? content : Buffer.from(content),
  ]);
  const folder = folderWith(Object.fromEntries(entries));
  const sources = Object.fromEntries(entries.filter(([name]) => name.endsWith(".cs")));
  const built = await compile(sources, {
    name: forSource.api.assembly.name,
    references: [
      ...[...files.keys()].filter((name) => name.endsWith(".dll")).map((name) => `${folder}/${name}`),
      ...forSource.api.source.references.map(({ name }) => `${frameworkReferences}/${name}.dll`).filter(existsSync),
    ],
    flags: [
      "-nullable:disable",
      "-warn:0",
      ...flags,
      ...(files.has("public-key.snk") ? ["-publicsign", `-keyfile:${folder}/public-key.snk`] : []),
    ],
  });
  const options = { surface, folders: [dirname(path)] };
  const [original, rebuilt] = [path, { path: built.path, bytes: readFileSync(built.path) }].map((it) =>
    snapshotOf(it, options),
  );
  return { original, rebuilt, path: built.path, warnings, text: Object.values(sources).join("\n") };
}

/** Gives the paths of the original and the rebuilt assembly. */
export async function expectSameApi(path, options) {
  const { original, rebuilt, warnings, path: rebuiltPath } = await rebuild(path, options);
  expect(warnings).toEqual([]);
  expect(listApi(rebuilt.api)).toEqual(listApi(original.api));
  expect(rebuilt.api.assembly).toEqual(original.api.assembly);
  expect(compare(original, rebuilt)).toEqual({ findings: [], unchecked: [] });
  return [path, rebuiltPath];
}
