import { isBuiltin } from "node:module";
import type ts from "typescript";
import type { UnreadPart } from "../../../model/snapshot.js";
import { unique } from "../../../support/collections.js";
import { isDeclarationFile, packageNameOf } from "../discover/manifest.js";
import { moduleOf } from "../model/alignment.js";
import type { Provision } from "./dependencies.js";
import { hasIdentifier } from "./extract/internals.js";
import { type LoadedProgram, ProgramLoader, type ProgramSource } from "./program-loader.js";
import { type Listeners, type Reading, readProgram, type Subject, withDepthGuard } from "./reading.js";
import { typesPackageOf } from "./resolver.js";
import { unreadImports } from "./unread.js";

/** One package to read. */
export interface Job extends Subject, ProgramSource {
  /** Source file by subpath, from the config. */
  entryPoints?: Record<string, string>;
  /** The conditions that the config names. */
  targets?: readonly string[];
  /** The config is this side's own, so a condition that the package lacks is a mistake. */
  refusesUnknownTargets?: boolean;
}

/** The jobs that needed all of their dependencies under one condition. The other conditions skip the leaner attempts. */
const needsOf = new WeakMap<Job, { withNode: boolean }>();

/** One try at reading, with some of the libraries and dependencies. */
interface Attempt extends Reading, Partial<Provision> {
  missing: ReadonlyMap<string, string>;
}

export interface Result extends Pick<Reading, "view" | "defects"> {
  unread: UnreadPart[];
  /** Why some dependencies could not be installed. */
  trouble?: string;
}

/** Ends an attempt as soon as it is certain to fall short. */
class NeedsAllPackages extends Error {
  constructor(readonly withNode: boolean) {
    super();
  }
}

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
  const { packages, manifest } = job;
  const components = await packages.components();
  const files = new Map([...entryFiles].map(([subpath, file]) => [subpath, components.scriptPathOf(file)]));
  const isDeclared = [...files.values()].every(isDeclarationFile);
  const ambient = isDeclared
    ? []
    : packages.packageOf(manifest).ambient.filter((it) => ![...files.values()].includes(it));
  const loader = new ProgramLoader(job, components, [...files.values(), ...ambient]);
  const { declaresNode } = loader;
  const readings = new Map<LoadedProgram, Attempt>();
  const read = (loaded: LoadedProgram, listeners?: Listeners): Attempt => {
    const request = { files, conditions, ambient, components, ...listeners };
    const reading = readings.get(loaded) ?? { ...readProgram(job, loaded.program, request), missing: loaded.missing };
    readings.set(loaded, reading);
    return reading;
  };
  const provide = async (withNode: boolean, needed: string[] | undefined): Promise<Attempt> => {
    const { loaded, provision, withPeers } = await loader.provide(withNode, needed);
    const attempt = { ...provision, ...read(loaded) };
    if (needed || isWhole(attempt)) return attempt;
    const more = await withPeers();
    return { ...more.provision, ...read(more.loaded) };
  };
  const readWithoutPackages = (loaded: LoadedProgram) => {
    const mayNeedNode = loaded.wanted.has("@types/node") || [...loaded.missing.keys()].some(isBuiltin);
    return read(loaded, {
      onUnresolved(cause) {
        if (isOfNode(cause) || (moduleOf(cause) && !mayNeedNode)) throw new NeedsAllPackages(isOfNode(cause));
      },
    });
  };
  const readDeclared = () => {
    const lean = loader.load(false);
    const first = plainlyUsesDom(lean.program) ? undefined : readWithoutPackages(lean);
    const lacksOnlyGlobals = (it: Attempt) => causesIn(it).every((cause) => !moduleOf(cause) && !isOfNode(cause));
    return first && (isWhole(first) || !lacksOnlyGlobals(first)) ? first : readWithoutPackages(loader.load(true));
  };
  // The first `any` that a missing package may have caused calls for all of them.
  const readSources = async () => {
    const { loaded, provision } = await loader.provide(declaresNode, []);
    const onInferredAny = () => {
      if (declaresNode && loaded.wanted.size > 0) throw new NeedsAllPackages(true);
    };
    return { ...provision, ...read(loaded, { onInferredAny }) };
  };
  const known = needsOf.get(job);
  if (known) return provide(known.withNode, undefined);

  let withNode: boolean;
  let needed: string[] | undefined;
  try {
    const first = isDeclared ? readDeclared() : await readSources();
    if (isWhole(first) && (isDeclared || !first.hasInferredAny)) return first;
    withNode = (declaresNode && !isDeclared) || causesIn(first).some(isOfNode);
    needed = isDeclared ? undefined : packagesFor(first);
  } catch (error) {
    if (!(error instanceof NeedsAllPackages)) throw error;
    withNode = error.withNode;
  }
  let attempt = await provide(withNode, needed);
  const needsNode = causesIn(attempt).some(isOfNode);
  const needsMore = !isWhole(attempt) && ((needsNode && !withNode) || (needed && !attempt.failures?.size));
  if (needsMore) attempt = await provide(withNode || needsNode, undefined);
  if (!needed || needsMore) needsOf.set(job, { withNode: withNode || needsNode });
  return attempt;
}
