/** What each system falls back to. Versioned names, such as `win10`, first fall back to the plain one. */
const parents = new Map([
  ...["linux", "osx", "ios", "tvos", "freebsd", "openbsd", "solaris", "illumos", "haiku"].map(
    (system) => [system, "unix"] as const,
  ),
  ...["linux-musl", "linux-bionic", "debian", "ubuntu", "rhel", "centos", "fedora", "opensuse", "tizen"].map(
    (system) => [system, "linux"] as const,
  ),
  ["alpine", "linux-musl"],
  ["android", "linux-bionic"],
  ["maccatalyst", "ios"],
  ["iossimulator", "ios"],
  ["tvossimulator", "tvos"],
]);

const architecture = /-(x86|x64|arm\w*|wasm|s390x|ppc64le|loongarch64|riscv64|mips64)(-aot)?$|-aot$/;

/** The runtime identifiers whose assets suit `runtime`, nearest first. */
export function runtimeFallbacks(runtime: string): string[] {
  const suffix = architecture.exec(runtime)?.[0] ?? "";
  const fallbacks = new Set<string>();
  let system: string | undefined = runtime.slice(0, runtime.length - suffix.length);
  while (system) {
    fallbacks.add(system + suffix).add(system);
    const unversioned: string = system.replace(/[\d.]+$/, "");
    system = unversioned === system ? parents.get(system) : unversioned;
  }
  return [...fallbacks.add("any")];
}
