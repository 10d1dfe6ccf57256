import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { formatSnapshots } from "../../src/formats/snapshot-file.js";
import { snapshot } from "../../src/index.js";
import { compile } from "../languages/dotnet/support/compile.js";
import { folderWith } from "../support/folders.js";
import { breakwater, reportOf } from "../support/programs.js";

const monikers = { "net8.0": ".NETCoreApp,Version=v8.0", "net10.0": ".NETCoreApp,Version=v10.0" };
const assemblies = {};
const rowsOf = ({ changes }) => changes.map(({ rule, symbol }) => `${rule} ${symbol}`);
const diff = (old, next, ...flags) => reportOf(folderWith(), ["diff", assemblies[old], assemblies[next], ...flags]);

beforeAll(async () => {
  const build = async (name, target, members) => {
    const stamp = target ? `[assembly: System.Runtime.Versioning.TargetFramework("${monikers[target]}")]` : "";
    const { path } = await compile(`${stamp}\npublic class Box\n{\n${members}\n}`, { flags: ["-debug:embedded"] });
    const released = (await snapshot(path)).map((one) => ({ ...one, release: { name: "Acme" } }));
    assemblies[`${name}.dll`] = path;
    assemblies[name] = join(folderWith({ "release.json": formatSnapshots(released) }), "release.json");
  };
  await Promise.all([
    build("on8", "net8.0", "public void Open() { }"),
    build("on10", "net10.0", ""),
    build("unstamped", undefined, ""),
  ]);
});

test("a target that gives way to one that does not serve it is a break, and so is what changed with it", async () => {
  const report = await diff("on8", "on10");
  expect(rowsOf(report)).toEqual([
    "dotnet/member-removed Box.Open",
    "core/target-removed net8.0",
    "core/target-added net10.0",
  ]);
});

test("two lone assemblies differ in their API alone, located by their PDBs", async () => {
  expect((await diff("on8.dll", "on10.dll")).changes).toMatchObject([
    { symbol: "Box.Open", location: { path: "Source.cs", line: 4 } },
  ]);
});

test("a target that another serves is compatible", async () => {
  const report = await diff("on10", "on8");
  expect([report.status, rowsOf(report)]).toEqual([
    0,
    ["dotnet/member-added Box.Open", "core/target-replaced net10.0", "core/target-added net8.0"],
  ]);
});

test("an assembly that names no target neither gains nor loses one", async () => {
  expect([rowsOf(await diff("unstamped", "on10")), rowsOf(await diff("on10", "unstamped"))]).toEqual([[], []]);
});

test("ApiCompat's entry for a dropped framework covers that alone, and a malformed file is refused even with no change", async () => {
  const entry = "<Suppression><DiagnosticId>PKV006</DiagnosticId><Target>net8.0</Target></Suppression>";
  const folder = folderWith({
    "good.xml": `<Suppressions>${entry}</Suppressions>`,
    "bad.xml": `<Suppressions>${entry}`,
  });
  const { changes } = await diff("on8", "on10", "--suppressions", join(folder, "good.xml"));
  expect(changes.map(({ acknowledgedBy }) => acknowledgedBy)).toEqual([null, "suppression", null]);
  const refused = await breakwater(folder, ["diff", assemblies.on8, assemblies.on8, "--suppressions", "bad.xml"]);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("bad.xml")]);
});
