import { existsSync, lstatSync, readlinkSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { copyCheckout } from "../../../../src/languages/dotnet/snapshot/build/copy.js";
import { sourcesAround } from "../../../../src/languages/dotnet/snapshot/project-sources.js";
import { folderWith } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

afterEach(() => vi.unstubAllEnvs());

test("a copy has the sources and what was generated, links downloads, and leaves out earlier output", async () => {
  const tracked = ["src/A.cs", "packages/Lib/B.cs", "tools/bin/run.sh"];
  const copied = [...tracked, "src/generated/C.cs", ".git/HEAD", "module/packages/D.cs", "module/bin/tool.dll"];
  const output = ["src/bin/A.dll", "src/obj/assets.json", "artifacts/bin/A.dll", "module/obj/assets.json"];
  const linked = ["web/node_modules", ".git/objects", "old/packages"];
  const root = join(
    folderWith(empty(...[...copied, ...output, ...linked.map((it) => `${it}/x`)].map((it) => `repo/${it}`))),
    "repo",
  );
  symlinkSync("src/A.cs", join(root, "link.cs"));
  utimesSync(join(root, "src/generated/C.cs"), 1000, 1000);

  // A tree lists the submodule "module" as one file.
  const copy = await copyCheckout({ root, files: [...tracked, "link.cs", "module"] }, testContext());
  const isLink = (path) => lstatSync(join(copy, path)).isSymbolicLink();
  expect([...copied, ...output].filter((path) => existsSync(join(copy, path)))).toEqual(copied);
  expect([...linked, "packages", "module/packages", ".git"].filter(isLink)).toEqual(linked);
  expect(readlinkSync(join(copy, "link.cs"))).toBe("src/A.cs");
  expect(statSync(join(copy, "src/generated/C.cs")).mtimeMs).toBe(1_000_000);
});

test("a lone project is copied with what it refers to, but never with the whole home folder", async () => {
  const home = folderWith({
    "global.json": "{}",
    "work/src/Lib/Lib.csproj": '<ProjectReference Include="..\\Core\\Core.csproj" />',
    "work/src/Core/Core.csproj": "",
  });
  vi.stubEnv("HOME", home).stubEnv("USERPROFILE", home);
  expect(await sourcesAround(join(home, "work/src/Lib/Lib.csproj"))).toEqual({
    root: join(home, "work/src"),
    files: ["Core/Core.csproj", "Lib/Lib.csproj"],
  });
});
