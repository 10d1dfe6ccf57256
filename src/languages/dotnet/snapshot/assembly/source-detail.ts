/** What the source of an assembly needs beyond its API: its key, its references, and the hidden types that it names. */
import { readFileSync } from "node:fs";
import { sep } from "node:path";
import { groupBy } from "../../../../support/collections.js";
import type { ApiType, AssemblyReference, DotnetApi, SourceDetail } from "../../model/api.js";
import { type FileInput, pathOf } from "../metadata/image.js";
import { isPolyfill } from "./attribute-reader.js";
import { tokenOf } from "./identity.js";
import { findDotnetRoot } from "./installation.js";
import { isFound, type Module } from "./module.js";
import type { OpenModule } from "./open-module.js";
import { generatedName } from "./surface.js";
import { kindOf } from "./type-facts.js";
import { readType } from "./types.js";

const packagePath = /\/([^/]+)\/(\d+\.\d+\.\d+[^/]*)\/(?:lib|ref)\/[^/]+\/[^/]+$/;
const frameworkPath =
  /\/(microsoft\.(?:netcore|aspnetcore|windowsdesktop)\.app|netstandard\.library|microsoft\.netframework)[^/]*\//i;

export function readSourceDetail(module: OpenModule, api: DotnetApi, given: readonly FileInput[]): SourceDetail {
  const { defined } = module.names;
  const declared = new Set(api.types.map(({ name }) => name));
  const undeclared = rowsOf(module.tables.TypeDef)
    .map((row) => ({ row, name: defined.fullName(row) }))
    .filter(({ name }) => !declared.has(name) && !generatedName.test(name));
  const causeOf = (row: number) =>
    module.visibilityOf(row) ? "excluded" : kindOf(module, row) === "enum" ? "internal enum" : "internal";
  const key = module.metadata.blob(module.tables.Assembly.publicKey.at(1)).take();
  return {
    version: api.assembly.version ?? "0.0.0.0",
    publicKey: key.length > 0 ? key.toString("base64") : undefined,
    undeclared: undeclared.map(({ row, name }) => ({ name, cause: causeOf(row) })),
    polyfills: readPolyfills(module, declared),
    references: readReferences(module, given),
  };
}

function rowsOf({ rows }: { rows: number }): number[] {
  return Array.from({ length: rows }, (_, index) => index + 1);
}

/** The assembly's own copies, and those of an assembly that makes its internals visible to it. */
function readPolyfills(module: Module, declared: ReadonlySet<string>): ApiType[] {
  const { defined, referenced } = module.names;
  const isCandidate = (name: string) =>
    !declared.has(name) && (isPolyfill(name) || name === "System.ObsoleteAttribute");
  const own = rowsOf(module.tables.TypeDef).filter((row) => isCandidate(defined.fullName(row)));
  const borrowed = rowsOf(module.tables.TypeRef)
    .filter((row) => isCandidate(referenced.fullName(row)))
    .map((row) => module.findIn(module.names.assemblyOfReference(row) ?? module.name, referenced.fullName(row)));
  return [...own.map((row) => ({ module, row })), ...borrowed.filter(isFound)]
    .filter((definition) => !definition.module.visibilityOf(definition.row))
    .map((definition) => readType(definition));
}

function readReferences(module: OpenModule, given: readonly FileInput[]): AssemblyReference[] {
  const { names, tables } = module;
  const uses = groupBy(
    [
      ...rowsOf(tables.TypeRef).map((row) => [names.assemblyOfReference(row), names.referenced.fullName(row)] as const),
      ...rowsOf(tables.ExportedType).map((row) => [names.homeOfExport(row), names.exported.fullName(row)] as const),
    ],
    ([assembly]) => assembly,
  );
  const references = new Map(referencesOf(module).map((reference) => [reference.name, reference]));
  const installed = `${findDotnetRoot()}${sep}`;
  for (const reference of references.values()) {
    reference.types = uses.get(reference.name)?.map(([, type]) => type) ?? [];
    const found = module.openReference(reference.name);
    if (!found || found === module) continue;
    const { path } = found.metadata;
    const input = given.find((each) => pathOf(each) === path);
    if (!input && path.startsWith(installed)) continue;
    const [framework] = frameworkPath.exec(path.replaceAll(sep, "/"))?.slice(1) ?? [];
    const [id, version] = (typeof input === "string" && packagePath.exec(path.replaceAll(sep, "/"))?.slice(1)) || [];
    if (framework) reference.origin = { framework: framework.toLowerCase() };
    else if (id && version) reference.origin = { id, version };
    else {
      const needs = referencesOf(found);
      const bytes = typeof input === "object" ? Buffer.from(input.bytes) : readFileSync(path);
      reference.origin = {
        file: bytes.toString("base64"),
        needs: needs.map(({ name }) => name),
        runtime: found.names.majorVersionOf("System.Runtime"),
      };
      for (const next of needs) if (!references.has(next.name)) references.set(next.name, next);
    }
  }
  return [...references.values()];
}

function referencesOf({ metadata, tables: { AssemblyRef } }: Module): AssemblyReference[] {
  return rowsOf(AssemblyRef).map((row) => {
    const key = metadata.blob(AssemblyRef.publicKey.at(row)).take();
    return {
      name: metadata.string(AssemblyRef.name.at(row)),
      version: [AssemblyRef.major, AssemblyRef.minor, AssemblyRef.build].map((part) => part.at(row)),
      publicKeyToken: key.length > 8 ? tokenOf(key) : key.toString("hex") || undefined,
      types: [],
    };
  });
}
