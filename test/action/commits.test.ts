import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { folderWith } from "../support/folders.js";
import { commitFiles, git, repositoryWith } from "../support/git.js";
import { exporting, typescriptPackage } from "../support/samples.js";
import { acknowledgements, checkOut, exported, runAction, test } from "./setup.js";

const rulesOf = ({ report }) => report.changes.map(({ project, rule }) => `${project} ${rule}`);
const inFolder = (name, ...functions) =>
  typescriptPackage(exporting(...functions), { name, folder: `packages/${name}/` });

describe.concurrent("only the pull request's own changes show", () => {
  test("where the head itself is checked out, after it took in a newer main", async ({ start }) => {
    const github = await start({ ...inFolder("a", "open"), ...inFolder("b", "open") });
    const pull = github.open(inFolder("a", "open", "flush"));
    github.push(inFolder("b", "second"));
    const event = pull.push((folder) => git(folder, "merge", "--quiet", "--no-commit", "main"));
    github.push(inFolder("b", "third"));
    const workspace = checkOut(github, pull.head);
    expect(acknowledgements(await runAction(github, event, { workspace }))).toEqual({ flush: null });
  });

  test("where the test merge is that of an earlier push", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    const event = pull.push(exported("open", "close", "flush"));
    expect(acknowledgements(await runAction(github, { ...event, sha: pull.opened.sha }))).toEqual({ flush: null });
  });

  test("under pull_request_target, which checks out main", async ({ start }) => {
    const github = await start();
    const event = { ...github.open(exported("open")).opened, name: "pull_request_target", sha: github.tip("main") };
    expect(acknowledgements(await runAction(github, event))).toEqual({ close: null });
  });
});

describe.concurrent("the checkout", () => {
  test.for([
    ["without persisted credentials", { persistCredentials: false }],
    ["on GitHub Enterprise Server", { isEnterprise: true, persistCredentials: false }],
    ["as a partial clone", { fetchFlags: ["--depth=1", "--filter=blob:none"] }],
    ["with its whole history", { fetchFlags: [] }],
    [
      "with CRLF line ends",
      { env: { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "core.autocrlf", GIT_CONFIG_VALUE_0: "true" } },
    ],
  ])("works %s, and is left as it was", async ([name, options], { start }) => {
    // The comment makes the base one that no other test has cached.
    const github = await start(typescriptPackage(`// ${name}\n${exporting("open", "close")}`));
    const pull = github.open(exported("open"));
    const workspace = checkOut(github, pull.opened.sha, options);
    const state = () => [
      ...["HEAD", "index", "config"].map((file) => readFileSync(join(workspace, ".git", file), "hex")),
      git(workspace, "--no-optional-locks", "status", "--porcelain", "--ignored"),
      git(workspace, "for-each-ref"),
      git(workspace, "worktree", "list"),
      git(workspace, "rev-parse", "--is-shallow-repository"),
    ];
    const before = state();
    expect(acknowledgements(await runAction(github, pull.opened, { ...options, workspace }))).toEqual({ close: null });
    expect(pull.comment).toContain("close");
    expect(state()).toEqual(before);
  });

  test("may be sparse", async ({ start }) => {
    const github = await start({
      ...typescriptPackage('export * from "../more/api.js";\n'),
      "more/api.ts": exporting("open"),
    });
    const { opened } = github.open({ "more/api.ts": exporting("open", "flush") });
    const workspace = checkOut(github, opened.sha);
    git(workspace, "sparse-checkout", "set", "src");
    expect(acknowledgements(await runAction(github, opened, { workspace }))).toEqual({ flush: null });
  });

  test("may lie below the workspace, in a path with spaces and accents", async ({ start }) => {
    const github = await start(typescriptPackage(exporting("open"), { folder: "bibliothèque é/" }));
    const { opened } = github.open(typescriptPackage(exporting("open", "flush"), { folder: "bibliothèque é/" }));
    const workspace = folderWith();
    mkdirSync(join(workspace, "mon dépôt"));
    checkOut(github, opened.sha, { folder: join(workspace, "mon dépôt") });
    const { report } = await runAction(github, opened, { workspace, inputs: { "working-directory": "mon dépôt" } });
    expect(report.changes).toMatchObject([
      { symbol: "flush", location: { path: "bibliothèque é/src/index.ts", line: 2 } },
    ]);
  });

  test("that is missing, or whose base cannot be fetched, is named with its hint", async ({ start }) => {
    const github = await start();
    const { opened } = github.open(exported("open"));
    const missing = await runAction(github, opened, { workspace: folderWith() });
    expect([missing.status, missing.errors[0]]).toEqual([1, expect.stringContaining("Run actions/checkout")]);
    const refused = await runAction(github, opened, { persistCredentials: false, token: "revoked" });
    expect([refused.status, refused.outputs.verdict]).toEqual([1, "incomplete"]);
    expect(refused.summary).toContain("contents: read");
  });

  test("with a submodule is compared through it, or says that it is absent", async ({ start }) => {
    const shared = repositoryWith({ "api.ts": exporting("open", "close") });
    const github = await start(typescriptPackage('export * from "../shared/api.js";\n'));
    github.push((folder) => git(folder, "submodule", "add", "--quiet", shared, "shared"));
    commitFiles(shared, { "api.ts": exporting("open") });
    const { opened } = github.open((folder) => git(join(folder, "shared"), "pull", "--quiet"));

    const absent = await runAction(github, opened);
    expect([absent.verdict, absent.summary]).toEqual(["fail", expect.stringContaining('"submodules: recursive"')]);
    git(absent.workspace, "submodule", "update", "--quiet", "--init");
    expect(acknowledgements(await runAction(github, opened, { workspace: absent.workspace }))).toEqual({ close: null });
  });

  test("with LFS pointers names them when the build fails", async ({ start }) => {
    const pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9000\n";
    const config = "projects:\n  - path: .\n    build: grep -q PK tools.zip\n";
    const github = await start({
      ...typescriptPackage(""),
      ".gitattributes": "*.zip filter=lfs\n",
      "tools.zip": pointer,
      ".github/breakwater.yml": config,
    });
    const { outputs, summary } = await runAction(github, github.open(exported("open")).opened);
    expect(outputs.verdict).toBe("incomplete");
    expect(summary).toMatch(/LFS pointers \(tools\.zip\).*"lfs: true"/);
  });
});

describe.concurrent("projects", () => {
  test("that are new, deleted and moved are one row, one row and none", async ({ start }) => {
    const github = await start({ ...inFolder("a", "open"), ...inFolder("b", "open", "close") });
    const pull = github.open({
      packages: null,
      ...typescriptPackage(exporting("open"), { name: "a", folder: "libraries/first/" }),
      ...inFolder("c", "open", "close"),
    });
    expect(rulesOf(await runAction(github, pull.opened))).toEqual(["b core/project-removed", "c core/project-added"]);
  });

  test("whose inputs are unchanged are not built, and the pull request gets no comment", async ({ start }) => {
    const github = await start();
    const pull = github.open({ "README.md": "Words." });
    const { status, steps, summary } = await runAction(github, pull.opened, {
      env: { BREAKWATER_CACHE_DIR: folderWith() },
    });
    expect([status, steps, pull.comments]).toEqual([0, [], []]);
    expect(summary).toContain("No public API changes");
  });

  test("are built when a change arrives through a symbolic link", async ({ start }) => {
    const github = await start({
      ...typescriptPackage('export * from "./shared/api.js";\n', { folder: "js/" }),
      "common/api.ts": exporting("open"),
    });
    github.push((folder) => symlinkSync("../../common", join(folder, "js/src/shared")));
    const { opened } = github.open({ "common/api.ts": exporting("flush") });
    expect(acknowledgements(await runAction(github, opened))).toEqual({ open: null, flush: null });
  });

  test("must exist", async ({ start }) => {
    const github = await start({ "README.md": "Words." });
    const { status, outputs, errors } = await runAction(github, github.open({ "README.md": "More." }).label());
    expect([status, outputs.verdict, errors[0]]).toEqual([
      1,
      "incomplete",
      expect.stringContaining("No library project was found"),
    ]);
  });
});

describe.concurrent("the Actions cache", () => {
  test("warmed by a push spares the base's build, and damaged or unreachable is only a miss", async ({ start }) => {
    const github = await start();
    const cacheFolder = join(folderWith(), "cache");
    const workspaces = folderWith();
    const onNewMachine = async (event) => {
      // Runners of one kind have the same paths, and the cache's archives rely on it.
      for (const folder of [cacheFolder, workspaces]) rmSync(folder, { recursive: true, force: true });
      mkdirSync(workspaces);
      const workspace = checkOut(github, event.sha, { folder: workspaces });
      return runAction(github, event, { workspace, hasCacheService: true, env: { BREAKWATER_CACHE_DIR: cacheFolder } });
    };
    const checksOutBase = ({ steps }) => steps.some((step) => step.startsWith("Check out"));

    expect((await onNewMachine(github.push())).verdict).toBe("pass");
    const pull = github.open(exported("open"));
    const opened = await onNewMachine(pull.opened);
    expect([acknowledgements(opened), checksOutBase(opened)]).toEqual([{ close: null }, false]);
    expect((await onNewMachine(pull.label("other"))).steps).toEqual([]);

    // One key now leads to the other's archive, and that one's is cut short.
    const [[firstKey, first], [secondKey, second]] = github.cache;
    github.cache.set(firstKey, second).set(secondKey, first.subarray(0, 40));
    const damaged = await onNewMachine(pull.event("edited"));
    expect(acknowledgements(damaged)).toEqual({ close: null });

    github.inject(/CacheService/, { status: 403, times: Infinity });
    const unreachable = await onNewMachine(pull.event("edited"));
    expect([acknowledgements(unreachable), checksOutBase(unreachable)]).toEqual([{ close: null }, true]);
  });
});
