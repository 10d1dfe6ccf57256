import { describe, expect, test, vi } from "vitest";
import { goToolchains } from "../../../../scripts/go-toolchains.js";
import { go } from "../../../../src/languages/go/index.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { checkedCompare } from "../../../support/language.js";
import { goMod, newestGo, oldestGo, snapshotOf, summarize, useToolchain } from "../support.js";

const library = {
  "m.go": `// Package m has one of everything.
package m

import (
	"io"

	"example.com/m/internal/impl"
)

const (
	Third        = 1.0 / 3
	Read    Mode = 1 << iota
	Quoted       = "a\\n}"
)

var Events chan<- <-chan struct{}

type Mode uint8

type Client struct {
	*base
	io.Closer
	Retry   func(attempt int) bool
}

type base struct{ Name string }

// Deprecated: use Dial.
func (c *Client) Connect(url string, options ...any) (n int, err error) { return }

type Node interface {
	Pos() int
	node()
}

type Leaf struct{}

func (*Leaf) Pos() int { return 0 }
func (*Leaf) node()    {}

type Number interface{ ~int | ~float64 }

type Box[T any] struct{ Value T }

func (b Box[E]) Get() E { return b.Value }

func Sum[S ~[]N, N Number](values S) (sum N) { return }

type Pool = impl.Pool
type Ints = Box[int]
`,
  "internal/impl/impl.go": "package impl\ntype Pool struct{ Stats stats }\ntype stats [2]int\nfunc Unused() {}\n",
  "m_test.go": "package m\nfunc OnlyInTests() {}\n",
  "cmd/tool/main.go": "package main\nfunc Exported() {}\nfunc main() {}\n",
};

describe.each(goToolchains)("Go $version", (toolchain) => {
  useToolchain(toolchain);

  test("lists each declaration on a line of its own", async () => {
    expect(go.list(await snapshotOf(library))).toEqual([
      "example.com/m/internal/impl: type stats [2]int",
      ...[
        'const Quoted = "a\\n}" // untyped string',
        "const Read Mode = 2",
        "const Third = 1.0 / 3 // untyped float",
        "func (*Client) Connect(url string, options ...any) (n int, err error) // deprecated",
        "func (*Leaf) Pos() int",
        "func (Box[T]) Get() T",
        "func (Client) Close() error",
        "func Sum[S ~[]N, N Number](values S) (sum N)",
        "package m",
        "type Box[T any] struct // comparable where T is",
        "type Box[T] struct { Value T }",
        "type Client struct // not comparable",
        "type Client struct { Name string } // promoted",
        "type Client struct { Retry func(attempt int) bool }",
        "type Client struct { io.Closer }",
        "type Ints = Box[int]",
        "type Leaf struct",
        "type Mode uint8",
        "type Node interface // sealed",
        "type Node interface { Pos() int }",
        "type Number interface { ~float64 | ~int }",
        "type Pool struct",
        "type Pool struct { Stats example.com/m/internal/impl.stats }",
        "var Events chan<- (<-chan struct{})",
        "var _ Node = new(Leaf)",
      ].map((line) => `example.com/m: ${line}`),
    ]);
  });

  test("reads cgo files without a C compiler, by their source text", async () => {
    vi.stubEnv("CC", "no-such-compiler");
    vi.stubEnv("CGO_ENABLED", "0");
    const source = (type, name) => `import "C"
      type Handle ${type}
      const Flag = C.${name}
      const Mode Handle = 1
      const Respelled ${name === "READ" ? "= Handle(C.ONE)" : "Handle = C.ONE"}
      const Untyped ${name === "READ" ? "Handle" : ""} = C.ONE
      var SameType = C.size(C.${name})
      var Size = ${type}(1)
      const Inlined = ${name === "READ" ? "C.ONE" : 1}
      type Conn struct { Raw *${type}; Name [C.MAX]byte; key [C.MAX]byte }
      func Open(name string, flags ${type}) *Conn { return nil }`;
    const [old, next] = await Promise.all([snapshotOf(source("C.int", "READ")), snapshotOf(source("C.long", "WRITE"))]);
    expect(go.list(old)).toContain("example.com/m: func Open(name string, flags C.int) *Conn");
    expect(go.list(old)).toContain("example.com/m: type Conn struct { Name [C.MAX]byte }");
    const { findings, unchecked } = checkedCompare(go, old, next);
    expect(unchecked).toEqual([]);
    expect(summarize(findings)).toEqual([
      "constant-type-changed Untyped",
      "constant-value-changed Flag",
      "constant-value-changed Inlined",
      "field-type-changed Conn.Raw",
      "signature-changed Open",
      "underlying-type-changed Handle",
      "variable-type-changed Size",
    ]);
  });
});

describe("with the oldest Go", () => {
  useToolchain(oldestGo);

  test("a finding has its names, its place and both declarations", async () => {
    const source = (param) =>
      `package web\n\nimport "go/token"\n\n//line other.y:90\nfunc (*S) Run(${param}) {\n}\ntype S token.Pos\n`;
    const sides = ["", "at token.Pos"].map((param) => snapshotOf({ "net/web/web.go": source(param) }));
    expect(checkedCompare(go, ...(await Promise.all(sides))).findings).toMatchObject([
      {
        kind: "changed",
        scope: "example.com/m/net/web",
        symbol: "S.Run",
        id: "example.com/m/net/web.S.Run",
        before: "func (*S) Run()",
        after: "func (*S) Run(at token.Pos)",
        location: { path: "net/web/web.go", line: 6 },
        newLines: ["example.com/m/net/web: func (*S) Run(at go/token.Pos)"],
      },
    ]);
  });

  test("files with a BOM and CRLF read as clean ones do", async () => {
    const saved = Object.entries({ ...library, "go.mod": goMod() }).map(([path, text]) => [
      path,
      (path.endsWith(".go") ? "\uFEFF" : "") + text.replaceAll("\n", "\r\n"),
    ]);
    expect(await snapshotOf(Object.fromEntries(saved))).toEqual(await snapshotOf(library));
  });

  test("a long constant has a short line that still shows a change at its end", async () => {
    const sides = await Promise.all(["a", "b"].map((end) => snapshotOf(`const Text = "${"x".repeat(5000)}${end}"`)));
    const [{ oldLines, message }] = checkedCompare(go, ...sides).findings;
    expect(oldLines[0].length + message.length).toBeLessThan(400);
  });

  test("an unnamed interface that leads back to itself, which later compilers refuse, has an end", async () => {
    const listing = go.list(await snapshotOf("type I interface{ Next() interface{ I } }"));
    expect(listing.at(-1)).toMatch(/type I interface { Next\(\) interface{ Next.*recursive/);
  });

  describe("surface", () => {
    const files = (field) => ({
      "m.go": `package m\nimport "example.com/m/x/beta"\nvar V beta.T\ntype Mock struct{ ${field} }\nfunc New() Mock { panic(0) }`,
      "x/beta/beta.go": `package beta\ntype T struct{ ${field} }`,
      "internal/util/util.go": `package util\ntype U struct{ ${field} }`,
    });

    test.each([
      [{}, ["Mock.A", "T.A"]],
      [{ internals: true }, ["Mock.A", "T.A", "U.A"]],
      [{ excludeScopes: ["example.com/m/x"] }, ["Mock.A"]],
      [{ excludeScopes: ["*/bet"], excludeTypes: ["Mo*"] }, ["T.A"]],
      [{ excludeTypes: ["example.com/m/x/beta.T", "m.Mock"] }, []],
    ])("%j", async (options, symbols) => {
      const surface = { ...wholeSurface, ...options };
      const sides = await Promise.all(["A int", ""].map((field) => snapshotOf(files(field), { surface })));
      expect(summarize(checkedCompare(go, ...sides).findings)).toEqual(symbols.map((name) => `field-removed ${name}`));
    });
  });

  describe("major versions", () => {
    const at = (module, body) =>
      snapshotOf({
        "go.mod": goMod(module),
        "m.go": `package m\nimport "${module}/sub"\nfunc F(sub.T) {}\n${body}`,
        "sub/sub.go": "package sub\ntype T int",
      });

    test("a new path alone changes no symbol, and a break under it needs no other", async () => {
      const sides = await Promise.all([at("example.com/m", "const Gone = 1"), at("example.com/m/v2", "")]);
      const { findings } = checkedCompare(go, ...sides);
      expect(findings).toMatchObject([{ rule: "go/symbol-removed", id: "example.com/m.Gone" }]);
      expect(findings[0].advice).toBeUndefined();
    });

    test("a break under the same path names the next one", async () => {
      const sides = await Promise.all(["const Gone = 1", "const New = 1"].map((body) => at("example.com/m", body)));
      const advice = (project, version) => {
        const [old, next] = sides.map((side) => ({ ...side, project, release: { name: project, version } }));
        const [removed, added] = go.compare(old, next).findings;
        expect(added.advice).toBeUndefined();
        return removed.advice?.replace(/^.*alias\. /, "");
      };
      const needs = "releasing this change requires a new module path:";
      expect(advice("a.io/m", "v0.9.0")).toBeUndefined();
      expect(advice("gopkg.in/m.v0")).toBeUndefined();
      expect(advice("a.io/m")).toBe(`If the module has reached v1, ${needs} a.io/m/v2.`);
      expect(advice("a.io/m", "1.4.0")).toBe(`The module is at v1, so ${needs} a.io/m/v2.`);
      expect(advice("a.io/m", "v3.0.0+incompatible")).toBe(`The module is at v3, so ${needs} a.io/m/v4.`);
      expect(advice("a.io/m/v10")).toBe(`The module is at v10, so ${needs} a.io/m/v11.`);
      expect(advice("gopkg.in/m.v1")).toBe(`The module is at v1, so ${needs} gopkg.in/m.v2.`);
    });
  });
});

describe("with the newest Go", () => {
  useToolchain(newestGo);

  test("generic aliases are looked through", async () => {
    const at = (body) => snapshotOf({ "go.mod": "module example.com/m\ngo 1.24\n", "m.go": `package m\n${body}` });
    const [old, moved, tightened] = await Promise.all([
      at("type Box[T any] struct{ V T }; type Set[K comparable] = map[K]bool; func F(Box[int], Set[int]) {}"),
      at(
        "type box[E any] struct{ V E }; type Box[T any] = box[T]; type Set[K comparable] = map[K]bool; func F(box[int], map[int]bool) {}",
      ),
      at("type Box[T any] struct{ V T }; type Set[K ~int] = map[K]bool; func F(Box[int], Set[int]) {}"),
    ]);
    expect(go.list(old)).toContain("example.com/m: type Set[K comparable] = map[K]bool");
    expect(go.list(moved)).toEqual(go.list(old));
    expect(checkedCompare(go, old, moved).findings).toEqual([]);
    expect(summarize(checkedCompare(go, old, tightened).findings)).toEqual(["constraint-tightened Set"]);
  });
});
