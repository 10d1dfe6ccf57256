import type { GeneratedFiles } from "../../../model/language.js";
import type { Surface } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { groupBy } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { andMore } from "../../../support/text.js";
import type { DotnetApi } from "../model/api.js";
import { type Framework, parseFramework } from "../model/frameworks.js";
import { assemblySource } from "./assembly-source.js";
import { keyFile, projectFile, referencePath, shortFileName, traversalProject } from "./project-file.js";
import { providersOf } from "./references.js";

const buildable = /^(net\d[\d.]*(-windows[\d.]*)?|netcoreapp[\d.]+|netstandard[\d.]+)$/;

export function referenceSource(snapshots: readonly Snapshot<DotnetApi>[], surface: Surface): GeneratedFiles {
  const files: GeneratedFiles["files"] = new Map();
  const warnings: { message: string; place: string }[] = [];
  const built: string[] = [];
  for (const snapshot of snapshots) {
    const folder = snapshots.length > 1 ? `${shortFileName(snapshot.project)}/${shortFileName(snapshot.target)}/` : "";
    const project = projectFor(snapshot, surface);
    if (files.has(folder + project.path)) {
      throw new BreakwaterError(`Two assemblies would share the folder ${folder}. Specify one of them at a time.`);
    }
    for (const [path, content] of project.files) files.set(folder + path, content);
    warnings.push(...project.warnings.map((message) => ({ message, place: folder.slice(0, -1) })));
    if (project.isBuildable) built.push(folder + project.path);
  }
  if (snapshots.length > 1) files.set("Reference.proj", traversalProject(built));
  const merged = [...groupBy(warnings, ({ message }) => message)].map(([message, group]) =>
    group[0].place ? `${andMore(group.map(({ place }) => place))}: ${message}` : message,
  );
  return { files, warnings: merged };
}

function projectFor({ api, target: given }: Snapshot<DotnetApi>, { internals: showsInternals }: Surface) {
  const { assembly, source } = api;
  const target = forItsReferences(given === "any" ? likelyTarget(api) : given.replace(/-(client|full)$/, ""), api);
  const framework: Framework = parseFramework(target) ?? { family: target, version: [] };
  const provided = (source?.references ?? []).map((reference) => ({
    ...reference,
    providers: source && providersOf(reference, source, framework),
  }));
  const polyfills = new Set(source?.polyfills.map(({ name }) => name));
  const missing = provided.flatMap(({ name, types, providers }) =>
    providers ? [] : types.filter((type) => !polyfills.has(type)).map((type) => [type, name] as const),
  );
  const hasNativeIntegers = framework.family === ".NETCoreApp" && (framework.version[0] ?? 0) >= 7;
  const written = assemblySource(api, { showsInternals, hasNativeIntegers, unavailable: new Map(missing) });

  // Keywords and tuples name types too, and those come from the framework or a package of Microsoft's.
  const references = provided.flatMap(({ name, types, providers = [] }) =>
    types.some((type) => written.used.has(type)) || name === "System.ValueTuple"
      ? providers
      : providers.filter(({ kind }) => kind === "system"),
  );
  const files: GeneratedFiles["files"] = new Map(written.files);
  for (const reference of references)
    if (reference.kind === "file") files.set(referencePath(reference.name), reference.bytes);
  if (source?.publicKey) files.set(keyFile, Buffer.from(source.publicKey, "base64"));

  const assemblyName =
    /^[\p{L}\p{N} ._+-]+$/u.test(assembly.name) && !/^[ .]|[ .]$/.test(assembly.name)
      ? assembly.name
      : shortFileName(assembly.name);
  const path = `${shortFileName(assembly.name)}.csproj`;
  files.set(
    path,
    projectFile({ assemblyName, target, isSigned: Boolean(source?.publicKey), showsInternals, references }),
  );
  const isBuildable = buildable.test(target);
  const warnings = [
    !source &&
      "A saved snapshot lacks the public key, the references and the explicit implementations, so the source may not build. Use the assembly as the input instead.",
    assemblyName !== assembly.name &&
      `The assembly is named ${assemblyName}, because ${assembly.name} is not a valid file name everywhere.`,
    !isBuildable && `The .NET SDK cannot build ${target} without a workload or other tools.`,
    ...written.warnings,
  ];
  return { path, files, isBuildable, warnings: warnings.flatMap((warning) => warning || []) };
}

/** For an assembly that does not say: by the core library that it was compiled against. */
function likelyTarget({ source }: DotnetApi): string {
  const versionOf = (name: string) => source?.references.find((reference) => reference.name === name)?.version;
  const [runtime = 0] = versionOf("System.Runtime") ?? [];
  const standard = versionOf("netstandard");
  if (runtime >= 5) return `net${runtime}.0`;
  if (standard) return `netstandard${standard[0]}.${standard[1]}`;
  return versionOf("mscorlib") ? "net48" : source ? "netstandard2.0" : "net10.0";
}

/** The assemblies beside the input may be built for a later .NET than it is, and the compiler would refuse them. */
function forItsReferences(target: string, { source }: DotnetApi): string {
  const needed = source?.references.map(({ origin }) => (origin && "runtime" in origin && origin.runtime) || 0) ?? [];
  return target.replace(/(?<=^net)\d+(?=\.)/, (major) => String(Math.max(Number(major), ...needed)));
}
