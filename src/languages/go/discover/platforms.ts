import { posix } from "node:path";
import { unique } from "../../../support/collections.js";
import { type Target, targetOf } from "../model/target.js";
import { type Constraint, holds, tagsIn } from "./constraints.js";

/** Each GOOS with its GOARCH values, the most used first. Discovery starts no toolchain, so it cannot ask for them. */
const architecturesBySystem = {
  linux:
    "amd64 arm64 386 arm riscv64 ppc64le ppc64 s390x loong64 mips mipsle mips64 mips64le ppc sparc64 " +
    "armbe arm64be mips64p32 mips64p32le riscv s390 sparc",
  windows: "amd64 arm64 386 arm",
  darwin: "arm64 amd64",
  freebsd: "amd64 arm64 386 arm riscv64",
  openbsd: "amd64 arm64 386 arm ppc64 riscv64 mips64",
  netbsd: "amd64 arm64 386 arm",
  js: "wasm",
  wasip1: "wasm",
  dragonfly: "amd64",
  solaris: "amd64",
  illumos: "amd64",
  aix: "ppc64 ppc",
  plan9: "amd64 386 arm",
  android: "arm64 amd64 386 arm",
  ios: "arm64 amd64",
  zos: "s390x",
  hurd: "386 amd64",
  nacl: "amd64p32",
};
const platforms = Object.entries(architecturesBySystem).flatMap(([os, all]) =>
  all.split(" ").map((arch) => ({ os, arch })),
);
const systems = new Set(platforms.map(({ os }) => os));
const architectures = new Set(platforms.map(({ arch }) => arch));
const otherThanUnix = new Set(["windows", "js", "wasip1", "plan9", "zos", "nacl"]);
const impliedSystems = new Map([
  ["android", "linux"],
  ["ios", "darwin"],
  ["illumos", "solaris"],
]);

/** Set by every toolchain that is new enough for the module. */
const toolchainTag = /^(gc|go1\.\d+)$/;
/** No target can select these. */
const unavailableTag = /^(ignore|gccgo|goexperiment\..*)$/;
/** Bounds the search, which tries each combination. */
const mostCustomTags = 6;

/** What a name such as `file_windows_arm64.go` demands. */
export function constraintInName(path: string): Constraint {
  const [stem = ""] = posix.basename(path).split(".");
  const [last = "", previous = ""] = stem.split("_").slice(1).reverse();
  if (systems.has(previous) && architectures.has(last)) return { all: [{ tag: previous }, { tag: last }] };
  return { all: systems.has(last) || architectures.has(last) ? [{ tag: last }] : [] };
}

export function buildsFor(constraint: Constraint, { os, arch, cgo, tags }: Omit<Target, "name">): boolean {
  const set = [os, impliedSystems.get(os), arch, cgo && "cgo", !otherThanUnix.has(os) && "unix", ...tags];
  return holds(constraint, (tag) => set.includes(tag) || toolchainTag.test(tag));
}

/** The most ordinary target for which the constraint holds, with as few custom tags as will do. */
export function targetFor(constraint: Constraint): Target | undefined {
  for (const tags of subsets(unique(tagsIn(constraint).filter(isCustomTag)).slice(0, mostCustomTags))) {
    for (const { os, arch } of platforms) {
      const cgo = [true, false].find((cgo) => buildsFor(constraint, { os, arch, cgo, tags }));
      if (cgo !== undefined) return targetOf(`${os}/${arch}`, cgo, tags);
    }
  }
  return undefined;
}

function isCustomTag(tag: string): boolean {
  const isPlatform = systems.has(tag) || architectures.has(tag) || tag === "unix" || tag === "cgo";
  return /^[\w.]+$/.test(tag) && !isPlatform && !toolchainTag.test(tag) && !unavailableTag.test(tag);
}

/** Smallest first. */
function subsets(items: readonly string[]): string[][] {
  const all = items.reduce<string[][]>((found, item) => [...found, ...found.map((each) => [...each, item])], [[]]);
  return all.sort((left, right) => left.length - right.length);
}
