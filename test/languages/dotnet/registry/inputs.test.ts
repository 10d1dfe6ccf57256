import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { dotnet } from "../../../../src/languages/dotnet/index.js";
import { BreakwaterError, NotPublishedError } from "../../../../src/support/errors.js";
import { folderWith } from "../../../support/folders.js";
import { testContext } from "../../../support/language.js";
import { nugetConfig, project } from "../support/project-files.js";
import { compile } from "../support/compile.js";
import { packageBytes, packageFile, placeholder } from "../support/packages.js";

const [acme, tools] = await Promise.all([
  compile("public class Box { }"),
  compile("public class Saw { }", { name: "Acme.Tools" }),
]);
const read = (input, cwd = folderWith()) => dotnet.snapshotInput(input, testContext({ cwd }));
const names = (snapshots) => snapshots.map(({ project, target }) => `${project} ${target}`);
const library = { "lib/net8.0/Acme.dll": acme };

describe("files and folders", () => {
  test("a folder gives its managed assemblies", async () => {
    const cwd = folderWith({
      "bin/Acme.dll": readFileSync(acme.path),
      "bin/Acme.Tools.DLL": readFileSync(tools.path),
      "bin/native.dll": "ELF",
    });
    expect(names(await read("bin", cwd))).toEqual(["Acme.Tools any", "Acme any"]);
    await expect(read("bin/native.dll", cwd)).rejects.toThrow(BreakwaterError);
  });

  test.each([
    [{ "a.txt": "" }, "does not contain a .NET project"],
    [{ "A.csproj": "", "B.fsproj": "" }, "contains several projects"],
  ])("a folder of %j is refused", async (files, message) => {
    await expect(read(folderWith(files))).rejects.toThrow(message);
  });

  test("a package gives what consumers compile against", async () => {
    const snapshots = await read(
      packageFile("Acme.Kit", "1.2.0", {
        "ref/net8.0/Acme.dll": acme,
        "lib/net8.0/Acme.dll": acme,
        "lib/net8.0/Acme.Tools.dll": tools,
        "lib/net48/Acme.dll": acme,
        "lib/net48/de/Acme.resources.dll": tools,
        "lib/net6.0-windows7.0/Acme.dll": acme,
        "lib/net45/_._": placeholder,
        "runtimes/win/lib/net9.0/Acme.dll": acme,
        "analyzers/dotnet/Acme.Tools.dll": tools,
      }),
    );
    expect(names(snapshots)).toEqual(["Acme net48", "Acme net6.0-windows", "Acme net8.0"]);
    expect(snapshots[0].release).toEqual({ name: "Acme.Kit", version: "1.2.0" });
  });
});

describe("bad packages", () => {
  const good = Buffer.from(packageBytes("Acme", "1.0.0", library));
  const readBytes = (bytes) => read(join(folderWith({ "Acme.nupkg": bytes }), "Acme.nupkg"));
  const withHugeEntry = Buffer.from(zipSync({ "big.bin": [new Uint8Array(3 << 20), { level: 0 }] }));
  withHugeEntry.writeUInt32LE(0xf0000000, withHugeEntry.lastIndexOf("PK\x01\x02") + 24);

  test.each([
    ["cut off", good.subarray(0, -40), "is damaged"],
    ["empty", "", "is damaged"],
    ["a page of text", "<html>Sign in</html>".repeat(9), "is damaged"],
    [
      "with a path above its root",
      packageBytes("Acme", "1.0.0", { "lib/../../evil.dll": acme }),
      "a path outside the package",
    ],
    [
      "with an escaped path above its root",
      packageBytes("Acme", "1.0.0", { "%2E%2E\\evil.dll": acme }),
      "a path outside the package",
    ],
    ["with an absolute path", packageBytes("Acme", "1.0.0", { "C:/evil.dll": acme }), "a path outside the package"],
    ["past the limit", withHugeEntry, "unpacks to more than 2 GiB"],
    ["without a manifest", zipSync({ "readme.txt": strToU8("hello") }), "has no .nuspec"],
    ["with a malformed manifest", zipSync({ "Acme.nuspec": strToU8("<package><metadata>") }), "not well-formed XML"],
    ["without assemblies", packageBytes("Acme", "1.0.0"), "has no assembly"],
  ])("%s", async (_name, bytes, message) => {
    const error = await readBytes(bytes).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(BreakwaterError);
    expect(error.message).toContain(message);
    expect(error.message).toContain("Acme.nupkg");
  });

  test("a changed byte gives a clear error or the same API, never another", async () => {
    const [{ api }] = await readBytes(good);
    const property = fc.asyncProperty(
      fc.nat(good.length - 1),
      fc.integer({ min: 1, max: 255 }),
      async (index, mask) => {
        const bytes = Buffer.from(good);
        bytes[index] ^= mask;
        const result = await readBytes(bytes).catch((error) => error);
        if (Array.isArray(result)) expect(result[0].api).toEqual(api);
        else expect(result).toBeInstanceOf(BreakwaterError);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

describe("published packages", () => {
  const feed = Object.fromEntries(
    ["Acme 1.2.0", "Acme 1.10.0", "Acme 2.0.0-rc.1", "Early 1.0.0-beta"].map((release) => {
      const [id, version] = release.split(" ");
      return [`feed/${id}.${version}.nupkg`, packageBytes(id, version, library, { Unpublished: "1.0.0" })];
    }),
  );
  const cwd = join(
    folderWith({
      ...feed,
      "NuGet.Config": nugetConfig("feed"),
      "src/global.json": '{ "sdk": { "version": "3.1.999" } }',
    }),
    "src",
  );

  test.each([
    ["nuget:acme@1.2", "1.2.0"],
    ["nuget:Acme@latest", "1.10.0"],
  ])("%s is %s, by the nuget.config above the user", async (input, version) => {
    expect(await read(input, cwd)).toMatchObject([{ target: "net8.0", release: { name: "Acme", version } }]);
  });

  test.each([
    ["nuget:Never@latest", true, "was not found on any feed"],
    ["nuget:Early@latest", true, "has no stable release"],
    ["nuget:Acme@1.5.0", false, "Check the version"],
    ['nuget:-p:A="1"@1.0.0', false, "is not a valid package reference"],
  ])("%s fails", async (input, isUnpublished, message) => {
    const error = await read(input, cwd).catch((thrown) => thrown);
    expect(error.message).toContain(message);
    expect(error instanceof NotPublishedError).toBe(isUnpublished);
  });

  test("latest passes over an unlisted release", async () => {
    const versions = ["1.0.0", "1.1.0"];
    const server = createServer((request, response) => {
      const base = `http://127.0.0.1:${server.address().port}`;
      const entries = versions.map((version) => ({
        catalogEntry: { id: "Withdrawn", version, listed: version === "1.0.0" },
        packageContent: `${base}/flat/withdrawn/${version}/withdrawn.${version}.nupkg`,
      }));
      const answers = {
        "/index.json": {
          version: "3.0.0",
          resources: [
            { "@id": `${base}/flat/`, "@type": "PackageBaseAddress/3.0.0" },
            { "@id": `${base}/reg/`, "@type": "RegistrationsBaseUrl/3.6.0" },
          ],
        },
        "/flat/withdrawn/index.json": { versions },
        "/reg/withdrawn/index.json": {
          count: 1,
          items: [{ lower: "1.0.0", upper: "1.1.0", count: 2, items: entries }],
        },
      };
      const version = /([\d.]+)\/[^/]+\.nupkg$/.exec(request.url)?.[1];
      response.end(version ? packageBytes("Withdrawn", version, library) : JSON.stringify(answers[request.url]));
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => void server.close());
    const root = folderWith({
      "nuget.config": nugetConfig(`http://127.0.0.1:${server.address().port}/index.json`),
      "global.json": '{ "sdk": { "version": "3.1.999" } }',
    });
    expect(await read("nuget:Withdrawn@latest", root)).toMatchObject([{ release: { version: "1.0.0" } }]);
  });

  test("a project's release comes from the project's own feeds", async () => {
    const root = folderWith({
      "nuget.config": nugetConfig("empty"),
      "empty/.keep": "",
      "src/nuget.config": nugetConfig("feed"),
      "src/feed/Near.1.0.0.nupkg": packageBytes("Near", "1.0.0", library),
      "src/Acme/Acme.csproj": project("<RestoreAdditionalProjectSources>../../more</RestoreAdditionalProjectSources>"),
      "more/Added.1.0.0.nupkg": packageBytes("Added", "1.0.0", library),
    });
    const context = { ...testContext({ cwd: root }), releaseOf: join(root, "src/Acme/Acme.csproj") };
    for (const name of ["Near", "Added"]) {
      expect(await dotnet.snapshotInput(`nuget:${name}@1.0.0`, context)).toMatchObject([{ release: { name } }]);
    }
  });

  test("a feed that refuses is an error, not a package never published", async () => {
    const server = createServer((_request, response) => response.writeHead(403).end());
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => void server.close());
    const config = nugetConfig(`http://127.0.0.1:${server.address().port}/index.json`);
    const error = await read("nuget:Acme@latest", folderWith({ "nuget.config": config })).catch((thrown) => thrown);
    expect(error).not.toBeInstanceOf(NotPublishedError);
    expect(error.message).toContain("a feed cannot be reached");
  });
});
