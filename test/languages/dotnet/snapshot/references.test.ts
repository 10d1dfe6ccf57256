import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { listApi } from "../../../../src/languages/dotnet/listing/index.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { folderWith } from "../../../support/folders.js";
import { compile, frameworkReferences, sharedFramework } from "../support/compile.js";

const coreSource = `namespace Core;
  public class Root { public void Top() { } }
  public class Base<T> : Root, System.IDisposable { public T? Value; public void Dispose() { } }
  public class Moved { public class Inner { } class Secret { } }
  public class Unused { }
  public enum Size : long { Big = 5_000_000_000 }
  public class SizeAttribute(Size size) : System.Attribute { }`;

const librarySource = `
  [assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Core.Moved))]
  [assembly: System.Reflection.AssemblyVersion("1.2.3.4"), System.Reflection.AssemblyInformationalVersion("1.2.3+abc")]
  [assembly: System.Runtime.Versioning.TargetFramework(".NETCoreApp,Version=v8.0"), System.CLSCompliant(false)]
  [assembly: System.Runtime.Versioning.TargetPlatform("Windows7.0")]
  namespace Acme {
    [Core.Size(Core.Size.Big)] public class Box : Core.Base<string> { }
    public class Bag : Internal.Parts.Lining { }
  }
  namespace Acme.Internal.Parts { public class Lining { public int Width; } }
  namespace Acme.Internals { [System.Own, System.Diagnostics.CodeAnalysis.Future] public class Kept { } }
  namespace System { class OwnAttribute : Attribute { } }
  namespace System.Diagnostics.CodeAnalysis { class FutureAttribute : Attribute { } }`;

let core, library;
beforeAll(async () => {
  core = await compile(coreSource, { name: "Core" });
  library = await compile(librarySource, { references: [core.path] });
});

const names = (types) => types.map(({ name }) => name).sort();

test("reads the identity and the framework, and lists no version", () => {
  const { api, ...framework } = readAssembly(library.path);
  expect(api.assembly).toEqual({ name: "Acme", version: "1.2.3.4" });
  expect(framework).toEqual({
    framework: ".NETCoreApp,Version=v8.0",
    platform: "Windows7.0",
    target: "net8.0-windows7.0",
  });
  expect(listApi(api).slice(0, 3)).toEqual([
    "assembly Acme",
    "[assembly: CLSCompliant(false)]",
    "[assembly: TypeForwardedTo(typeof(Core.Moved))] // Core",
  ]);
});

test("keeps an internal attribute only where it stands in for one that compilers know", () => {
  expect(listApi(readAssembly(library.path).api)).toContain("[Future] public class Acme.Internals.Kept");
});

test("computes the public key token", () => {
  const { assembly } = readAssembly(join(frameworkReferences, "System.Collections.dll")).api;
  expect(assembly.publicKeyToken).toBe("b03f5f7f11d50a3a");
});

describe("a referenced assembly", () => {
  const besideCore = () => {
    const folder = folderWith();
    copyFileSync(core.path, join(folder, "core.DLL"));
    copyFileSync(library.path, join(folder, "Acme.dll"));
    return join(folder, "Acme.dll");
  };

  test.each([
    ["as a file", () => readAssembly(library.path, { references: [core.path] })],
    ["in a folder", () => readAssembly(library.path, { folders: [join(core.folder, "absent"), core.folder] })],
    ["beside the assembly, in any letter case", () => readAssembly(besideCore())],
    [
      "in memory",
      () =>
        readAssembly(
          { path: "lib/Acme.dll", bytes: readFileSync(library.path) },
          { references: [{ path: "lib/Core.dll", bytes: readFileSync(core.path) }] },
        ),
    ],
  ])("is found %s, and gives only the types that are needed", (_, read) => {
    const { api } = read();
    expect(api.unresolved).toEqual([]);
    expect(names(api.inherited)).toEqual(["Core.Base`1", "Core.Root", "System.IDisposable"]);
    expect(api.inherited.find(({ name }) => name === "Core.Root").members.map(({ key }) => key)).toContain("Top");
    expect(names(api.types.filter(({ forwardedTo }) => forwardedTo === "Core"))).toEqual([
      "Core.Moved",
      "Core.Moved+Inner",
    ]);
  });

  test.each([
    ["missing", () => []],
    ["cut short", () => [{ path: "Core.dll", bytes: readFileSync(core.path).subarray(0, 900) }]],
  ])("is named when it is %s, and leaves the assembly's own lines as they are", (_, references) => {
    const { api } = readAssembly(library.path, { references: references() });
    expect(api.unresolved).toEqual([
      { type: "Core.Moved", assembly: "Core" },
      { type: "Core.Base`1", assembly: "Core" },
    ]);
    const whole = listApi(readAssembly(library.path, { references: [core.path] }).api);
    expect(listApi(api)).toEqual(whole.filter((line) => !/^public .*Core\.Moved/.test(line)));
    expect(whole).toContain("[Core.Size((Core.Size)5000000000)] public class Acme.Box : Core.Base<string>");
  });
});

test("a namespace is left out with all beneath it, but still lends its members to subclasses", () => {
  const { api } = readAssembly(library.path, { surface: { ...wholeSurface, excludeScopes: ["*.Internal"] } });
  expect(names(api.types)).toEqual(["Acme.Bag", "Acme.Box", "Acme.Internals.Kept"]);
  expect(names(api.inherited)).toEqual(["Acme.Internal.Parts.Lining"]);
});

test("a forwarded type of the shared framework comes with its members and interfaces", () => {
  const { api } = readAssembly(join(sharedFramework, "System.Collections.NonGeneric.dll"));
  expect(api.types.find(({ name }) => name === "System.Collections.ArrayList").members.length).toBeGreaterThan(40);
  expect(names(api.inherited)).toContain("System.Collections.IList");
  expect(api.unresolved).toEqual([]);
});
