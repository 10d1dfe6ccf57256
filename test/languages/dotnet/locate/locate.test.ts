import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { memberId, typeId } from "../../../../src/languages/dotnet/model/ids.js";
import { relativeSourcePath } from "../../../../src/languages/dotnet/snapshot/assembly/locations.js";
import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { memberLine, typeLine } from "../../../../src/languages/dotnet/listing/index.js";
import { Metadata } from "../../../../src/languages/dotnet/snapshot/metadata/metadata.js";
import { locate } from "../../../../src/languages/dotnet/locate/index.js";
import { folderCheckout } from "../../../../src/support/files.js";
import { folderWith } from "../../../support/folders.js";
import { compile } from "../support/compile.js";
import { csharp, fsharp, visualBasic } from "./marked-sources.js";

const project = (inputs = []) => ({ language: "dotnet", name: "Acme", path: "src/Acme.csproj", inputs });
const snapshotOf = (api) => ({ language: "dotnet", project: "Acme", target: "net10.0", api });

/** One finding for each symbol, as if all had been added. */
function additions({ types }) {
  const added = (id, line) => ({ kind: "added", id, oldLines: [], newLines: [line] });
  return types.flatMap((type) => [
    added(typeId(type.name), typeLine(type)),
    ...type.members.map((member) => added(memberId(type, member), memberLine(type, member))),
  ]);
}

/** Each `@ID` in a comment marks the line of that symbol; the IDs leave out the namespace. */
async function expectMarkedLines(files, { path, folder }, options) {
  const snapshot = snapshotOf(readAssembly(path, options).api);
  const findings = additions(snapshot.api);
  const tree = await folderCheckout(folder);
  await locate(
    { old: snapshot, new: snapshot, findings, unchecked: [] },
    { old: tree, new: tree },
    project(tree.files),
  );
  const marked = Object.entries(files).flatMap(([file, text]) =>
    text
      .split("\n")
      .flatMap((line, index) => [...line.matchAll(/ @(\w:\S+)/g)].map(([, id]) => [id, `${file}:${index + 1}`])),
  );
  const found = new Map(
    findings.map(({ id, location }) => [id.replace("Acme.", ""), location && `${location.path}:${location.line}`]),
  );
  expect(marked.length).toBeGreaterThan(8);
  expect(marked.map(([id]) => [id, found.get(id)])).toEqual(marked);
}

function withOtherId(pdb) {
  new Metadata("Acme.pdb", pdb).pdbId[0] ^= 1;
  return pdb;
}

let portable, embedded;
beforeAll(async () => {
  [portable, embedded] = await Promise.all([
    compile({ ...csharp, "src/Acme.csproj": "<Project />" }, { flags: ["-debug:portable"] }),
    compile(csharp, { flags: ["-debug:embedded"] }),
  ]);
});

describe("a PDB", () => {
  const bodyLines = (path, root) => {
    const { types } = readAssembly(path, { locations: { root } }).api;
    const client = types.find(({ name }) => name === "Acme.Client");
    const { location } = types.find(({ name }) => name === "Acme.IStore");
    return [...["Later", "Each"].map((name) => client.members.find((it) => it.name === name).location), location];
  };
  const lineOf = (text) => csharp["src/Client.cs"].split("\n").findIndex((line) => line.includes(text)) + 1;
  const expected = [
    { path: "src/Client.cs", line: lineOf("Later(") + 1 },
    { path: "src/Client.cs", line: lineOf("Each(") },
    { path: "src/Kinds.cs", line: 1 },
  ];

  test("gives the lines of bodies, async ones too, and the file of a type without any", () => {
    expect(bodyLines(portable.path, portable.folder)).toEqual(expected);
    expect(bodyLines(embedded.path, embedded.folder)).toEqual(expected);
  });

  test.each([
    ["absent", () => {}],
    ["of another build", (pdb) => writeFileSync(pdb, withOtherId(readFileSync(join(portable.folder, "Acme.pdb"))))],
    ["damaged", (pdb) => writeFileSync(pdb, "BSJB and no more")],
    ["in the Windows format", (pdb) => writeFileSync(pdb, "Microsoft C/C++ MSF 7.00\r\n")],
  ])("that is %s gives no lines and no error", (_, writePdb) => {
    const folder = folderWith();
    copyFileSync(portable.path, join(folder, "Acme.dll"));
    writePdb(join(folder, "Acme.pdb"));
    expect(bodyLines(join(folder, "Acme.dll"), portable.folder)).toEqual([undefined, undefined, undefined]);
  });

  test.each([
    ["/repo/src/A.cs", "/repo", "src/A.cs"],
    ["/repo/lib/../src/A.cs", "/repo/", "src/A.cs"],
    ["/repository/A.cs", "/repo", undefined],
    ["d:\\Work\\Repo\\src\\A.cs", "D:\\work\\repo", "src/A.cs"],
    ["/_/src/A.cs", "/repo", "src/A.cs"],
    ["./A.cs", "/repo", "A.cs"],
    ["../A.cs", "/repo", undefined],
  ])("path %s in the checkout %s is %s", (recorded, root, path) => {
    expect(relativeSourcePath(recorded, [root])).toBe(path);
  });
});

describe("declarations are found", () => {
  test("in C#, with a PDB", () => expectMarkedLines(csharp, portable, { locations: { root: portable.folder } }));
  test("in C#, without one", () => expectMarkedLines(csharp, portable));
  test("in F#", async () => expectMarkedLines(fsharp, await compile(fsharp)));
  test("in Visual Basic", async () =>
    expectMarkedLines(visualBasic, await compile(visualBasic, { flags: ["-rootnamespace:Acme"] })));
});

test("a removal is placed in the old code, a change in the new, and the rest at the project file", async () => {
  const snapshot = snapshotOf(readAssembly(portable.path).api);
  const { newLines: lines } = additions(snapshot.api).find(({ id }) => id === "T:Acme.IStore");
  const findings = [
    { kind: "removed", id: "T:Acme.IStore", oldLines: lines, newLines: [] },
    { kind: "changed", id: "T:Acme.IEarlierName", oldLines: ["other"], newLines: lines },
    { kind: "changed", id: "Acme", oldLines: ["assembly Old"], newLines: ["assembly Acme"] },
  ];
  const old = await folderCheckout(folderWith({ "src/Old.cs": "namespace Acme;\r\n\r\ninterface IStore;" }));
  const trees = { old, new: await folderCheckout(portable.folder) };
  await locate({ old: snapshot, new: snapshot, findings, unchecked: [] }, trees, project());
  expect(findings.map(({ location }) => location)).toEqual([
    { path: "src/Old.cs", line: 3 },
    { path: "src/Kinds.cs", line: 3 },
    { path: "src/Acme.csproj", line: 1 },
  ]);
});
