import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { go } from "../../../../src/languages/go/index.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { BreakwaterError, NotPublishedError } from "../../../../src/support/errors.js";
import { folderCheckout } from "../../../../src/support/files.js";
import { folderWith } from "../../../support/folders.js";
import { checkedCompare, testContext } from "../../../support/language.js";
import { useProxy } from "../proxy.js";
import {
  goMod,
  moduleWith,
  newestGo,
  oldestGo,
  snapshotOf,
  snapshotRepository,
  summarize,
  useToolchain,
} from "../support.js";

const requiresDep = "require example.com/dep v1.0.0";
const embedsDep = 'package m\nimport "example.com/dep"\ntype T struct{ dep.Base }\n';
const dep = (field) => `package dep\ntype Base struct{ ${field} int }\n`;
const promoted = (field) => `example.com/m: type T struct { ${field} int } // promoted`;

async function contentOf(root) {
  const { files, read } = await folderCheckout(root);
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file, await read(file)])));
}

describe.each([oldestGo, newestGo])("Go $version", (toolchain) => {
  useToolchain(toolchain);

  describe("dependencies", () => {
    test("come from the vendor folder", async () => {
      const snapshot = await snapshotOf({
        "go.mod": goMod("example.com/m", requiresDep),
        "m.go": embedsDep,
        "vendor/modules.txt": "# example.com/dep v1.0.0\n## explicit\nexample.com/dep\n",
        "vendor/example.com/dep/dep.go": dep("Vendored"),
      });
      expect(go.list(snapshot)).toContain(promoted("Vendored"));
    });

    test("come from a workspace, whose files stay as they are", async () => {
      useProxy({ "example.com/far@v1.0.0": { "far.go": "package far\ntype Base struct{ Far int }" } });
      const root = folderWith({
        "go.work": 'go 1.19\nuse (\n\t./lib\n\t"./my dep"\n)\n',
        "lib/go.mod": goMod(),
        "lib/m.go": embedsDep,
        "my dep/go.mod": goMod("example.com/dep", "require example.com/far v1.0.0"),
        "my dep/dep.go": 'package dep\nimport "example.com/far"\ntype Base struct{ far.Base }',
        "apart/go.mod": goMod("example.com/apart"),
        "apart/a.go": "package apart\nconst A = 1",
      });
      const before = await contentOf(root);
      const [apart, lib] = (await snapshotRepository(root)).map(({ snapshots }) => snapshots[0]);
      expect(go.list(lib)).toContain(promoted("Far"));
      expect(lib.api.packages[0].declarations[0].location).toEqual({ path: "lib/m.go", line: 3 });
      expect(go.list(apart)).toContain("example.com/apart: const A = 1 // untyped int");
      const [byFolder] = await go.snapshotInput(join(root, "lib", "go.mod"), testContext());
      expect(go.list(byFolder)).toEqual(go.list(lib));
      expect(await contentOf(root)).toEqual(before);
    });

    test("are not added to go.mod or go.sum, whatever GOFLAGS says", async () => {
      useProxy({ "example.com/dep@v1.0.0": { "dep.go": dep("A") } });
      vi.stubEnv("GOFLAGS", "-mod=mod -modcacherw");
      const root = moduleWith({ "m.go": embedsDep });
      const before = await contentOf(root);
      const [snapshot] = await go.snapshotInput(root, testContext());
      expect(go.compare(snapshot, snapshot).unchecked).toMatchObject([
        { symbols: expect.arrayContaining(["example.com/m.T"]) },
      ]);
      expect(await contentOf(root)).toEqual(before);
    });

    test.each(["1.16", "1.19"])("that are missing leave their users unchecked, under go %s", async (version) => {
      const files = (rest) => ({
        "go.mod": `module example.com/m\ngo ${version}\n${requiresDep}\nrequire example.com/go-odd/v2 v2.0.0\n`,
        "m.go": `package m
          import ("example.com/dep"; "example.com/go-odd/v2")
          func Takes(dep.Base) {}
          func Generic[T dep.Constraint]() {}
          func InBodyOnly() { dep.Run() }
          const Const = dep.Const
          var Var = dep.New()
          var Misnamed *unguessable.T
          type Defined dep.Base
          type Embeds struct{ *dep.Base }
          type Extends interface{ dep.Interface }
          type Holds struct{ base dep.Base }
          type Points struct{ base *dep.Base }
          ${rest}`,
      });
      const [old, next] = await Promise.all(
        ["func (Embeds) MayBePromoted() {}; func Gone() {}", ""].map((rest) => snapshotOf(files(rest))),
      );
      const { findings, unchecked } = checkedCompare(go, old, next);
      expect(summarize(findings)).toEqual(["method-removed Embeds.MayBePromoted", "symbol-removed Gone"]);
      expect(next.unread).toContainEqual({
        kind: "dependency",
        name: "example.com/dep",
        message: expect.stringContaining("go mod download"),
        stamp: requiresDep,
      });
      const symbols = [
        "Const",
        "Defined",
        "Embeds",
        "Embeds.Base",
        "Extends",
        "Generic",
        "Holds",
        "Misnamed",
        "Takes",
        "Var",
      ];
      expect(unchecked).toEqual([
        {
          symbols: symbols.map((name) => `example.com/m.${name}`),
          message: expect.stringMatching(/example\.com\/dep.*go mod tidy/),
        },
      ]);
    });

    test("may move their own types behind aliases, and answer for their own members", async () => {
      const files = (depFiles) => ({
        "go.mod": goMod("example.com/m", `${requiresDep}\nreplace example.com/dep => ./dep`),
        "m.go": 'package m\nimport "example.com/dep"\nfunc F(dep.Moves, dep.Shrinks) {}\ntype Ours = dep.Reexported',
        "dep/go.mod": goMod("example.com/dep"),
        ...depFiles,
      });
      const [old, next] = await Promise.all([
        snapshotOf(
          files({
            "dep/dep.go": "package dep\ntype Moves int\ntype Shrinks struct{ A int }\ntype Reexported struct{ A int }",
          }),
        ),
        snapshotOf(
          files({
            "dep/dep.go":
              'package dep\nimport "example.com/dep/sub"\ntype Moves = sub.T\ntype Shrinks struct{}\ntype Reexported struct{}',
            "dep/sub/sub.go": "package sub\ntype T int",
          }),
        ),
      ]);
      expect(summarize(checkedCompare(go, old, next).findings)).toEqual(["field-removed Ours.A"]);
      expect(summarize(checkedCompare(go, next, old).findings)).toEqual(["field-added Ours.A"]);
    });
  });

  describe("settings", () => {
    const files = {
      "all.go": "package m\nconst All = 1",
      "os_linux.go": "package m\nconst Linux = 1",
      "os_windows.go": "package m\nconst Windows = 1",
      "tagged.go": "//go:build extra\n\npackage m\nconst Extra = 1",
    };
    const names = ({ target, api }) => [target, ...api.packages[0].declarations.map(({ name }) => name)];

    test("targets select files, and the user's environment does not", async () => {
      vi.stubEnv("GOOS", "darwin");
      vi.stubEnv("GOFLAGS", "-tags=extra");
      expect(names(await snapshotOf(files))).toEqual(["linux/amd64", "All", "Linux"]);
      const [{ snapshots }] = await snapshotRepository(moduleWith(files), [
        { path: ".", targets: ["windows/386", "js/wasm+extra"] },
      ]);
      expect(snapshots.map(names)).toEqual([
        ["windows/386", "All", "Windows"],
        ["js/wasm+extra", "All", "Extra"],
      ]);
    });

    test.each(["net8.0", "linux/amd64 -x", "linus/amd64", "linux/amd65"])(
      "the target %s is refused",
      async (target) => {
        const [{ error }] = await snapshotRepository(moduleWith(files), [{ path: ".", targets: [target] }]);
        expect(error).toBeInstanceOf(BreakwaterError);
        expect(error.message).toContain(target);
      },
    );

    test("a module that is excluded whole is no library, and no error", async () => {
      const surface = { ...wholeSurface, excludeScopes: ["example.com"] };
      expect(await snapshotRepository(moduleWith(files), undefined, { surface })).toEqual([
        { skipped: expect.stringContaining("excludes") },
      ]);
    });

    test("a build command runs first, and its failure is the project's", async () => {
      const root = moduleWith({
        ...files,
        "gen.js": 'require("fs").writeFileSync("gen.go", "package m\\nconst Made = 1")',
      });
      const [made, failed] = await snapshotRepository(
        root,
        ["node gen.js", "node absent.js"].map((build) => ({ path: ".", build })),
      );
      expect(names(made.snapshots[0])).toContain("Made");
      expect(failed.error.message).toContain('"node absent.js" failed with exit code 1');
    });
  });

  test.each([
    ["a syntax error", { "m.go": "package m\nfunc F() { return 1 + }" }, /m\.go:2:/],
    ["an unclosed body", { "m.go": "package m\nfunc F() {\nfunc G() {}" }, /m\.go:3:/],
    ["an undefined type", { "m.go": "package m\nfunc F(Nope) {}" }, /m\.go:2:.*Nope/],
    ["a name declared twice", { "m.go": "package m\nconst A = 1\nconst A = 2" }, /A redeclared/],
    ["a file that is not Go", { "m.go": "package m", "n.go": "<<<<<<< HEAD" }, /n\.go:1:/],
    ["a package that is not Go", { "m.go": "package m", "sub/n.go": "<<<<<<< HEAD" }, /n\.go:1:/],
    ["two packages in a folder", { "m.go": "package m", "n.go": "package n" }, /found packages m/],
    [
      "an import cycle",
      {
        "m.go": 'package m\nimport "example.com/m/a"\ntype T a.T',
        "a/a.go": 'package a\nimport "example.com/m"\ntype T m.T',
      },
      /import cycle/,
    ],
    ["a malformed go.mod", { "go.mod": goMod("example.com/m", "nonsense"), "m.go": "package m" }, /go\.mod:4/],
    ["a go.mod without a module", { "go.mod": "go 1.19", "m.go": "package m" }, /has no module directive/],
    [
      "a stale vendor folder",
      { "go.mod": goMod("example.com/m", requiresDep), "m.go": "package m", "vendor/modules.txt": "" },
      /inconsistent vendoring/,
    ],
    ["no package at all", {}, /no importable package for linux\/amd64/],
    ["no package for the target", { "m_windows.go": "package m" }, /no importable package.*"targets"/],
  ])("%s is an error", async (_name, files, message) => {
    const error = await snapshotOf(files).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(BreakwaterError);
    expect(error.message).toMatch(message);
  });

  test("a missing embedded file or a broken test leaves the API readable", async () => {
    const snapshot = await snapshotOf({
      "m.go": 'package m\nimport _ "embed"\n//go:embed absent.txt\nvar Text string',
      "m_test.go": "not Go",
    });
    expect(go.list(snapshot)).toContain("example.com/m: var Text string");
  });

  describe("published modules", () => {
    const releases = {
      "example.com/dep@v1.0.0": { "dep.go": dep("A") },
      "example.com/Lib@v1.0.0": { "go.mod": goMod("example.com/Lib", requiresDep), "m.go": embedsDep },
      "example.com/Lib@v1.1.0": { "sub/sub.go": "package sub" },
      "example.com/Lib@v1.2.0-rc.1": { "m.go": "package m" },
    };
    const fetched = async (name) => (await go.snapshotInput(`go:${name}`, testContext()))[0];

    test("are fetched with their dependencies, by version or as the latest stable one", async () => {
      useProxy(releases);
      const [first, latest] = await Promise.all([fetched("example.com/Lib@v1.0.0"), fetched("example.com/Lib@latest")]);
      expect(go.list(first)).toContain("example.com/Lib: type T struct { A int } // promoted");
      expect(latest.release).toEqual({ name: "example.com/Lib", version: "v1.1.0" });
      expect(checkedCompare(go, first, latest).findings).toMatchObject([
        { rule: "go/package-removed", advice: expect.stringContaining("The module is at v1") },
        { rule: "go/package-added", location: { path: "sub/sub.go" } },
      ]);
    });

    test("one never published is told from a missing version and from a missing proxy", async () => {
      useProxy(releases);
      await expect(fetched("example.com/new@latest")).rejects.toThrow(NotPublishedError);
      await expect(fetched("example.com/new@v1.0.0")).rejects.toThrow(NotPublishedError);
      await expect(fetched("example.com/Lib@v1.9.0")).rejects.toThrow(/Lib@v1\.9\.0 could not be fetched/);
      for (const setting of ["off", `${process.env.GOPROXY}/absent`]) {
        vi.stubEnv("GOPROXY", setting);
        await expect(fetched("example.com/new@latest")).rejects.toThrow(/could not be fetched.*GOPROXY/);
      }
    });

    test.each(["-x@v1.0.0", "example.com/...@latest", "example.com/a b@v1.0.0", "example.com/a@"])(
      "%s is refused",
      async (name) => {
        await expect(fetched(name)).rejects.toThrow(/is not a Go module and version/);
      },
    );
  });

  test("the toolchain is named, and its absence is an error", async () => {
    expect(await go.toolchain(moduleWith({ "go.mod": "module example.com/m\ngo 1.99\n" }))).toContain(
      `go${toolchain.version}`,
    );
    vi.stubEnv("PATH", folderWith());
    await expect(snapshotOf("const A = 1")).rejects.toThrow(/"go" was not found. Install Go 1.19/);
  });
});

describe("with the newest Go", () => {
  useToolchain(newestGo);

  const packagesOf = ({ api }) => api.packages.map(({ path }) => path);

  async function snapshotProject(files, { extraTargets = [], settings = undefined, ignoredByGit = /^$/ }) {
    const all = await folderCheckout(moduleWith(files));
    const checkout = { ...all, files: all.files.filter((file) => !ignoredByGit.test(file)) };
    const [project] = (await go.findProjects(checkout, settings && [settings])).projects;
    const [result] = await go.snapshotProjects([{ ...project, extraTargets }], checkout, checkout, testContext());
    return result.snapshots;
  }

  test("packages below an ignore line are read, unless they are not Go", async () => {
    const snapshot = await snapshotOf({
      "go.mod": "module example.com/m\ngo 1.25\nignore (\n./gen\nassets\n)\n",
      "gen/shop/a.go": "package shop",
      "gen/template/a.go": "package {{ .Name }}",
      "gen/body/a.go": "package body\nfunc {{ .Name }}()",
      "theme/assets/a.go": "package assets\nvar V Undefined",
    });
    expect(packagesOf(snapshot)).toEqual(["./gen/shop", "./theme/assets"]);
  });

  test("a package that git ignores is left out, unless a build command may have made it", async () => {
    const files = { "m.go": "package m\nconst A = 1", "out/a.go": "package out", "web/node_modules/x/x.go": "not Go" };
    const [plain] = await snapshotProject(files, { ignoredByGit: /^out/ });
    const [built] = await snapshotProject(files, { ignoredByGit: /^out/, settings: { path: ".", build: "node -v" } });
    expect([plain, built].map(packagesOf)).toEqual([["."], [".", "./out"]]);
  });

  test("a module whose path has an internal element has an API", async () => {
    const files = { "go.mod": goMod("example.com/internal/log"), "m.go": "package m", "internal/a.go": "package a" };
    expect(packagesOf(await snapshotOf(files))).toEqual(["."]);
  });

  test("extra targets are read as far as they compile, and one that cannot be read is named", async () => {
    const files = {
      "m.go": "package m\nfunc Open(handle) {}",
      "m_linux.go": "package m\ntype handle int",
      "portable.go": "//go:build !cgo\n\npackage m\nconst Portable = 1",
      "m_plan9.go": "package m\nfunc (",
    };
    const extraTargets = ["linux/amd64+!cgo", "windows/amd64", "plan9/amd64"];
    const snapshots = await snapshotProject(files, { extraTargets });
    expect(
      snapshots.map(({ target, api }) => [target, ...api.packages[0].declarations.map(({ name }) => name)]),
    ).toEqual([
      ["linux/amd64", "Open"],
      ["linux/amd64+!cgo", "Open", "Portable"],
      ["windows/amd64", "Open"],
    ]);
    expect(snapshots[0].unread).toEqual([
      { kind: "target", name: "plan9/amd64", message: expect.stringMatching(/"targets".*\nm_plan9\.go:2/) },
    ]);
  });

  test("a module for one platform is read for that platform", async () => {
    const snapshots = await snapshotProject({ "m_windows.go": "package m\nconst A = 1" }, {});
    expect(snapshots.map(({ target }) => target)).toEqual(["windows/amd64"]);
  });

  test("a snapshot without inferred conformances has lost none", async () => {
    const snapshot = await snapshotOf("type I[T any] interface{ m() T }; type A int; func (A) m() int { return 0 }");
    const earlier = structuredClone(snapshot);
    delete earlier.api.infersConformances;
    delete earlier.api.definitions["..A"].shape.implements;
    expect(go.list(snapshot)).toContain("example.com/m: var _ I[int] = *new(A)");
    expect([go.compare(snapshot, earlier).findings, go.compare(earlier, snapshot).findings]).toEqual([[], []]);
  });

  test("a module that asks for a later Go is an error", async () => {
    const files = { "go.mod": "module example.com/m\ngo 1.99\n", "m.go": "package m" };
    await expect(snapshotOf(files)).rejects.toThrow(/requires go >= 1\.99/);
  });

  test("a workspace's vendor folder is used", async () => {
    const root = moduleWith({
      "go.work": "go 1.22\nuse .\n",
      "go.mod": goMod("example.com/m", requiresDep),
      "m.go": embedsDep,
      "vendor/modules.txt": "## workspace\n# example.com/dep v1.0.0\n## explicit\nexample.com/dep\n",
      "vendor/example.com/dep/dep.go": dep("Vendored"),
    });
    const [{ snapshots }] = await snapshotRepository(root);
    expect(go.list(snapshots[0])).toContain(promoted("Vendored"));
  });
});
