import { describe, expect, test } from "vitest";
import { go } from "../../../../src/languages/go/index.js";
import { goMod } from "../support.js";

const library = "package lib\n\nfunc F() {}\n";

function treeOf(files) {
  return { files: Object.keys(files).sort(), read: async (path) => files[path] };
}

function moduleAt(folder, source = library, rest = "") {
  return { [`${folder}/go.mod`]: goMod(`example.com/${folder}`, rest), [`${folder}/a.go`]: source };
}

describe("finding libraries", () => {
  test("every module with an importable package is one", async () => {
    const tree = treeOf({
      "go.mod": '// A comment.\nmodule (\n\t"example.com/root" // quoted\n)\n',
      "main.go": "// Command root.\npackage main\n",
      "pkg/gen.go": "//go:build ignore\n\npackage main\n",
      "pkg/lib.go": "/*\npackage main\n*/\npackage lib\nconst A = 1\n",
      ...moduleAt("nested"),
      ...moduleAt("nested/v2"),
      ...moduleAt("app", "package main\nfunc main() {}\n"),
      "app/internal/x/x.go": library,
      "app/x/x_test.go": library,
      "app/_old/x.go": library,
      "app/vendor/example.com/dep/go.mod": goMod("example.com/dep"),
      "app/vendor/example.com/dep/x.go": library,
      ...moduleAt("tools", '//go:build tools\n\npackage tools\n\nimport _ "example.com/tool"\n'),
      ...moduleAt("testdata/case"),
      ...moduleAt("examples/basic"),
      ...moduleAt("internal/shared"),
      ...moduleAt("private"),
      "private/go.mod": goMod("example.com/root/internal/private"),
      ...moduleAt("e2e", `//go:build e2e\n\n${library}`),
      ...moduleAt("test/suite", library, "require example.com/root v0.0.0"),
      ...moduleAt("scaffold"),
      "scaffold/go.mod": "module {{ .Path }}",
    });
    const { skipped } = await go.findProjects(tree);
    expect(Object.fromEntries(skipped.map(({ path, reason }) => [path, reason]))).toEqual({
      "app/go.mod": expect.stringContaining("no package that other modules can import"),
      "app/vendor/example.com/dep/go.mod": expect.stringContaining('"vendor"'),
      "e2e/go.mod": expect.stringContaining("targets: [linux/amd64+e2e]"),
      "examples/basic/go.mod": expect.stringContaining('"examples"'),
      "internal/shared/go.mod": expect.stringContaining("is internal"),
      "private/go.mod": expect.stringContaining("is internal"),
      "scaffold/go.mod": expect.stringContaining("placeholder"),
      "test/suite/go.mod": expect.stringContaining('"test"'),
      "testdata/case/go.mod": expect.stringContaining('"testdata"'),
      "tools/go.mod": expect.stringContaining("no package that other modules can import"),
    });
    expect((await go.findProjects(tree)).projects.map(({ name, path }) => [name, path])).toEqual([
      ["example.com/root", "go.mod"],
      ["example.com/nested", "nested/go.mod"],
      ["example.com/nested/v2", "nested/v2/go.mod"],
    ]);
  });

  test("a folder's name counts only where nothing shows that the module is published", async () => {
    const tree = treeOf({
      "go.mod": goMod("example.com/internal/root", "require example.com/examples/kit v1.0.0\nignore ./gen"),
      "a.go": library,
      ...moduleAt("examples/kit"),
      ...moduleAt("gen/api"),
      ...moduleAt("gen/scratch"),
      "gen/scratch/go.mod": goMod("scratch"),
      ...moduleAt("libs/templates"),
    });
    const { projects, skipped } = await go.findProjects(tree);
    expect(projects).toHaveLength(4);
    expect(skipped).toMatchObject([
      { path: "gen/scratch/go.mod", reason: expect.stringContaining('"ignore" directive') },
    ]);
  });

  test("a named module is one whatever it looks like, and other languages' entries are left alone", async () => {
    const tree = treeOf({ "go.mod": goMod(), ...moduleAt("examples/a"), ...moduleAt("b"), "web/package.json": "{}" });
    const named = [".", "./examples/a/", "b/go.mod", "web", "web/package.json"].map((path) => ({ path }));
    expect((await go.findProjects(tree, named)).projects).toMatchObject(
      ["go.mod", "examples/a/go.mod", "b/go.mod"].map((path, index) => ({ path, settings: named[index] })),
    );
  });
});

describe("inputs", () => {
  const projectIn = async (files, settings = {}) => {
    const tree = treeOf({ "README.md": "", ...moduleAt("other"), ...moduleAt("lib"), ...files });
    const {
      projects: [project],
    } = await go.findProjects(tree, [{ path: "lib", ...settings }]);
    return { ...project, all: tree.files };
  };
  const own = ["lib/a.go", "lib/go.mod"];

  test("are the module's sources and module files, without tests, docs or nested modules", async () => {
    const counted = [
      "lib/go.sum",
      "lib/internal/x.go",
      "lib/c.h",
      "lib/vendor/modules.txt",
      "lib/vendor/d/go.mod",
      "lib/vendor/d/d.go",
    ];
    const ignored = ["lib/a_test.go", "lib/doc.md", ".github/workflows/ci.yml", "lib/nested/go.mod", "lib/nested/n.go"];
    const project = await projectIn(Object.fromEntries([...counted, ...ignored].map((path) => [path, ""])));
    expect(project.inputs).toEqual([...own, ...counted].sort());
    expect(project.volatile).toBeUndefined();
  });

  test.each([
    "replace example.com/other => ../other",
    'replace (\n\texample.com/other v1.0.0 => "../other/" // local\n\texample.com/x => example.com/y v1.0.0\n)',
    "replace example.com/other => ..\\other",
  ])("take in a local replacement: %j", async (line) => {
    const { inputs } = await projectIn(moduleAt("lib", library, line));
    expect(inputs).toEqual([...own, "other/a.go", "other/go.mod"]);
  });

  test("take in a workspace: its files, members, vendor folder and all their replacements", async () => {
    const { inputs, all } = await projectIn({
      "go.work": "go 1.22\nuse (\n./lib\n./other\n)\nreplace example.com/b => ./b\n",
      "go.work.sum": "",
      "vendor/modules.txt": "",
      "vendor/d/d.go": "",
      ...moduleAt("other", library, "replace example.com/c => ../c"),
      ...moduleAt("b"),
      ...moduleAt("c"),
    });
    expect(inputs).toEqual(all.filter((file) => file !== "README.md"));
  });

  test("leave out a workspace that does not use the module", async () => {
    expect((await projectIn({ "go.work": "use ./other\n" })).inputs).toEqual(own);
  });

  test.each(["../../outside", "/opt/dep", "../submodule"])(
    "cannot be known with a replacement at %s",
    async (folder) => {
      const { inputs, all, volatile } = await projectIn(
        moduleAt("lib", library, `replace example.com/dep => ${folder}`),
      );
      expect({ inputs, volatile }).toEqual({ inputs: all, volatile: true });
    },
  );

  test("are all files where a command builds the module", async () => {
    const { inputs, all } = await projectIn({}, { build: "go generate ./..." });
    expect(inputs).toEqual(all);
  });
});
