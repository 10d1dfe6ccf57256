import { expect, test } from "vitest";
import { monikerOf, nearestFramework, parseFramework } from "../../../../src/languages/dotnet/model/frameworks.js";
import { runtimeFallbacks } from "../../../../src/languages/dotnet/model/runtimes.js";

test.each([
  ["net8.0-windows", ["net8.0-windows10.0.19041", "net6.0-windows7.0"], "net6.0-windows7.0"],
  ["net8.0-android", ["net8.0", "net8.0-android34.0"], "net8.0-android34.0"],
  ["net45", ["portable-net45+win8+wp8", "portable-net45+win8"], "portable-net45+win8"],
  ["net48", ["net", "netstandard2.0"], "net"],
  ["net8.0", ["any", "net48"], "any"],
  ["Custom", ["net8.0", "custom"], "custom"],
  ["custom", ["net8.0"], undefined],
])("%s among %j gets %s", (target, available, expected) => {
  expect(nearestFramework(target, available)).toBe(expected);
});

test("spells monikers as ApiCompat's files do", () => {
  expect(
    ["net462", "net10.0", "netstandard2.0", "uap10.0.18362"].map((name) => monikerOf(parseFramework(name))),
  ).toEqual([
    ".NETFramework,Version=v4.6.2",
    ".NETCoreApp,Version=v10.0",
    ".NETStandard,Version=v2.0",
    "UAP,Version=v10.0.18362",
  ]);
});

test.each([
  ["linux-musl-x64", "linux-musl-x64 linux-musl linux-x64 linux unix-x64 unix any"],
  ["win10-arm64", "win10-arm64 win10 win-arm64 win any"],
  ["osx.10.12", "osx.10.12 osx unix any"],
  ["browser-wasm", "browser-wasm browser any"],
])("%s falls back to %s", (runtime, expected) => {
  expect(runtimeFallbacks(runtime).join(" ")).toBe(expected);
});
