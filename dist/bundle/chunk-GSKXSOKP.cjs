"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Layout: () => Layout,
  hasAssemblies: () => hasAssemblies,
  nearest: () => nearest,
  placeOf: () => placeOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var parents = new Map([
  ...["linux", "osx", "ios", "tvos", "freebsd", "openbsd", "solaris", "illumos", "haiku"].map(
    (system) => [system, "unix"]
  ),
  ...["linux-musl", "linux-bionic", "debian", "ubuntu", "rhel", "centos", "fedora", "opensuse", "tizen"].map(
    (system) => [system, "linux"]
  ),
  ["alpine", "linux-musl"],
  ["android", "linux-bionic"],
  ["maccatalyst", "ios"],
  ["iossimulator", "ios"],
  ["tvossimulator", "tvos"]
]);
var architecture = /-(x86|x64|arm\w*|wasm|s390x|ppc64le|loongarch64|riscv64|mips64)(-aot)?$|-aot$/;
function runtimeFallbacks(runtime) {
  const suffix = architecture.exec(runtime)?.[0] ?? "";
  const fallbacks = /* @__PURE__ */ new Set();
  let system = runtime.slice(0, runtime.length - suffix.length);
  while (system) {
    fallbacks.add(system + suffix).add(system);
    const unversioned = system.replace(/[\d.]+$/, "");
    system = unversioned === system ? parents.get(system) : unversioned;
  }
  return [...fallbacks.add("any")];
}
function hasAssemblies(assets) {
  return assets !== void 0 && assets.assemblies.length > 0;
}
var assetPath = /^(?:(ref|lib)|runtimes\/([^/]+)\/lib)\/(?:([^/]+)\/)?[^/]+$/;
function placeOf(path) {
  const lower = path.toLowerCase();
  const [match, kind, runtime, framework] = assetPath.exec(lower) ?? [];
  if (!match || !framework && kind !== "lib") return void 0;
  return {
    folder: lower.slice(0, lower.lastIndexOf("/")),
    kind: kind === "ref" || kind === "lib" ? kind : "runtimes",
    // Assemblies directly in lib/ are for any .NET Framework.
    framework: framework ?? "net",
    runtime
  };
}
var Layout = class {
  all;
  frameworks;
  constructor(files) {
    const assets = files.filter((file) => (0, import_chunk_CYHR74JX.isAssemblyName)(file) || file.endsWith("/_._"));
    this.all = [...(0, import_chunk_ZK5EV5ZG.groupBy)(assets, (file) => placeOf(file)?.folder).values()].flatMap((group) => {
      const place = placeOf(group[0]);
      return place ? [{ ...place, assemblies: group.filter(import_chunk_CYHR74JX.isAssemblyName) }] : [];
    });
    this.frameworks = (0, import_chunk_ZK5EV5ZG.unique)(this.all.map(({ framework }) => framework));
  }
  toCompile(framework) {
    return nearest(framework, this.ofKind("ref")) ?? nearest(framework, this.ofKind("lib"));
  }
  toRun(framework, runtime) {
    const fallbacks = runtime ? runtimeFallbacks(runtime) : [];
    const specific = fallbacks.flatMap((fallback) => this.all.filter((assets) => assets.runtime === fallback));
    return nearest(framework, specific) ?? nearest(framework, this.ofKind("lib"));
  }
  /** The package's runtimes that a consumer may be on. Some frameworks run only on Windows. */
  runtimesOf(framework) {
    const needsWindows = (0, import_chunk_7QIVDS4Q.canUse)(framework, "net") || /^uap|-windows/.test(framework);
    const runtimes = (0, import_chunk_ZK5EV5ZG.unique)(this.all.flatMap(({ runtime }) => runtime ?? []));
    return runtimes.filter((runtime) => !needsWindows || runtime.startsWith("win"));
  }
  ofKind(kind) {
    return this.all.filter((assets) => assets.kind === kind);
  }
};
function nearest(framework, choices) {
  const chosen = (0, import_chunk_7QIVDS4Q.nearestFramework)(
    framework,
    choices.map((choice) => choice.framework)
  );
  return choices.find((choice) => choice.framework === chosen);
}
