import { isBuiltin } from "node:module";
import type ts from "typescript";
import type { UnreadPart } from "../../../model/snapshot.js";
import { unique } from "../../../support/collections.js";
import { inFolder, isDeclarationFile, packageNameOf } from "../discover/manifest.js";
import { moduleOf } from "../model/alignment.js";
import type { Dependencies, Provision } from "./dependencies.js";
import { hasIdentifier } from "./extract/internals.js";
import type { ParsedFiles } from "./parsed-files.js";
import { createProgram } from "./program.js";
import { type Reading, readProgram, type Subject, withDepthGuard } from "./reading.js";
import { Resolver, typesPackageOf } from "./resolver.js";
import { unreadImports } from "./unread.js";

/** One package to read. */
export interface Job extends Subject {
  dependencies: Dependencies;
  parsed: ParsedFiles;
  /** Source file by subpath, from the config. */
  entryPoints?: Record<string, string>;
  /** The conditions that the config names. */
  targets?: readonly string[];
  /** The config is this side's own, so a condition that the package lacks is a mistake. */
  refusesUnknownTargets?: boolean;
}

/** The jobs that needed all of their dependencies under one condition. The other conditions skip the leaner attempts. */
const needsOf = new WeakMap<Job, { withNode: boolean }>();
const testTypes = /^(@types\/)?(jest|mocha|jasmine|chai|vitest|cypress|@testing-library|\*)/;

/** One try at reading, with some of the libraries and dependencies. */
interface Attempt extends Reading, Partial<Provision> {
  missing: ReadonlyMap<string, string>;
}

export interface Result extends Pick<Reading, "view" | "defects"> {
  unread: UnreadPart[];
  /** Why some dependencies could not be installed. */
  trouble?: string;
}

class NeedsAllPackages extends Error {}

const causesIn = ({ view }: Attempt) => unique(Object.values(view.unresolved).flat());
const isWhole = (attempt: Attempt) => causesIn(attempt).length === 0;

function isOfNode(cause: string): boolean {
  const module = moduleOf(cause);
  return module ? isBuiltin(module) : /^(typeof )?(NodeJS\.|Buffer|process|global|a type inferred)/.test(cause);
}

/** Only spares a reading that would come up short. */
function plainlyUsesDom(program: ts.Program): boolean {
  const names = "HTMLElement XMLHttpRequest AbortSignal RequestInit URLSearchParams FormData EventTarget".split(" ");
  return program
    .getSourceFiles()
    .some((file) => !program.isSourceFileDefaultLibrary(file) && names.some((name) => hasIdentifier(file, name)));
}

/** The packages that would fix an attempt; undefined where it could be any of those imported. */
function packagesFor(attempt: Attempt): string[] | undefined {
  const causes = causesIn(attempt).filter((cause) => !isOfNode(cause) || cause.startsWith("a type inferred"));
  const names = causes.flatMap((cause) => packageNameOf(moduleOf(cause) ?? "") ?? []);
  return attempt.hasInferredAny || names.length < causes.length ? undefined : [...names, ...names.map(typesPackageOf)];
}

/**
 * Reads with as little as will do: the DOM's declarations, Node's and each installed package cost more than most APIs.
 * Sources get the first two at once, since what the compiler infers changes with them unnoticed.
 */
export async function readWithWhatItNeeds(job: Job, files: Map<string, string>, conditions: string[]): Promise<Result> {
  const attempt = await withDepthGuard(job, job.parsed, () => bestAttempt(job, files, conditions));
  const { view, defects, missing, failures = new Map<string, string>() } = attempt;
  const hasBlindInference = causesIn(attempt).some((cause) => !moduleOf(cause));
  const imports = await unreadImports({ view, missing, failures, hasBlindInference }, job.dependencies);
  const trouble = isWhole(attempt) ? undefined : unique(failures.values()).join(" ") || undefined;
  return { view, defects, unread: [...imports, ...attempt.unread], trouble };
}

async function bestAttempt(job: Job, entryFiles: Map<string, string>, conditions: string[]): Promise<Attempt> {
  const { packages, manifest, parsed } = job;
  const components = await packages.components();
  const files = new Map([...entryFiles].map(([subpath, file]) => [subpath, components.scriptPathOf(file)]));
  const { options, ambient } = packages.packageOf(manifest);
  const isDeclared = [...files.values()].every(isDeclarationFile);
  const extraRoots = isDeclared ? [] : ambient.filter((file) => ![...files.values()].includes(file));
  const create = (dom: boolean, types: string[], provided: ReadonlyMap<string, string>) => {
    const resolver = new Resolver(packages, manifest, provided, components);
    const roots = [...files.values(), ...extraRoots];
    const program = createProgram({
      roots,
      folder: packages.absolute(manifest.folder),
      options,
      dom,
      types,
      resolver,
      parsed,
      read: components.read,
    });
    const { wanted, missing } = resolver;
    let reading: Attempt | undefined;
    const request = { files, conditions, ambient: extraRoots, components };
    const read = (onInferredAny?: () => void) =>
      (reading ??= { ...readProgram(job, program, { ...request, onInferredAny }), missing });
    return { program, wanted, read };
  };
  // A later attempt often finds nothing more to install, and must not read the same program again.
  const programs = new Map<string, ReturnType<typeof create>>();
  const load = (dom: boolean, types: string[], provided: ReadonlyMap<string, string> = new Map()) => {
    const key = JSON.stringify([dom, types, [...provided].sort()]);
    const loaded = programs.get(key) ?? create(dom, types, provided);
    programs.set(key, loaded);
    return loaded;
  };
  const loadWith = async (withNode: boolean, needed: string[] | undefined) => {
    const types = unique([
      ...(withNode ? ["node"] : []),
      ...(options.types ?? []).filter((name) => !testTypes.test(name)),
    ]);
    const bare = load(true, types);
    const isWorthInstalling = (name: string) => name === "@types/node" || (needed?.includes(name) ?? true);
    const provision = await job.dependencies.provide(bare.wanted, isWorthInstalling);
    const provided = provision.folders.size > 0 ? load(true, types, provision.folders) : bare;
    return { types, bare, provision, provided };
  };
  const provide = async (withNode: boolean, needed: string[] | undefined): Promise<Attempt> => {
    const { types, bare, provision, provided } = await loadWith(withNode, needed);
    const attempt = { ...provision, ...provided.read() };
    if (needed || isWhole(attempt)) return attempt;
    // The dependencies are installed without their peers.
    const peers = new Map([...provided.wanted].filter(([name]) => !bare.wanted.has(name)));
    const more = await job.dependencies.provide(peers, () => true);
    const folders = new Map([...provision.folders, ...more.folders]);
    const failures = new Map([...provision.failures, ...more.failures]);
    return { ...attempt, folders, failures, ...(more.folders.size > 0 && load(true, types, folders).read()) };
  };

  const declaresNode = packages.workspace
    .above(inFolder(manifest.folder, "index.ts"))
    .some((it) => it.dependencies.has("@types/node"));
  const readDeclared = () => {
    const lean = load(false, []);
    const first = plainlyUsesDom(lean.program) ? undefined : lean.read();
    const lacksOnlyGlobals = (it: Attempt) => causesIn(it).every((cause) => !moduleOf(cause) && !isOfNode(cause));
    return first && (isWhole(first) || !lacksOnlyGlobals(first)) ? first : load(true, []).read();
  };
  // The first `any` that a missing package may have caused calls for all of them, and ends the attempt without them.
  const readSources = async () => {
    const { provision, provided } = await loadWith(declaresNode, []);
    const giveUp = () => {
      if (declaresNode && provided.wanted.size > 0) throw new NeedsAllPackages();
    };
    try {
      return { ...provision, ...provided.read(giveUp) };
    } catch (error) {
      if (!(error instanceof NeedsAllPackages)) throw error;
      needsOf.set(job, { withNode: true });
      return undefined;
    }
  };
  let attempt: Attempt | undefined = needsOf.has(job) ? undefined : isDeclared ? readDeclared() : await readSources();
  if (!attempt) return provide(needsOf.get(job)?.withNode === true, undefined);
  if (isWhole(attempt) && (isDeclared || !attempt.hasInferredAny)) return attempt;

  const withNode = (declaresNode && !isDeclared) || causesIn(attempt).some(isOfNode);
  const needed = isDeclared ? undefined : packagesFor(attempt);
  attempt = await provide(withNode, needed);
  const needsNode = causesIn(attempt).some(isOfNode);
  const needsMore = !isWhole(attempt) && ((needsNode && !withNode) || (needed && !attempt.failures?.size));
  if (needsMore) attempt = await provide(withNode || needsNode, undefined);
  if (!needed || needsMore) needsOf.set(job, { withNode: withNode || needsNode });
  return attempt;
}
