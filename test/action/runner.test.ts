import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect } from "vitest";
import { oldGit } from "../../scripts/conda-tools.js";
import { folderWith } from "../support/folders.js";
import { commitFiles, git, repositoryWith } from "../support/git.js";
import { exporting, typescriptPackage } from "../support/samples.js";
import { acknowledgements, checkOut, exported, runAction, runWithArtifacts, test } from "./setup.js";

const building = (command, source = exporting("open", "close")) => ({
  ...typescriptPackage(source),
  ".github/breakwater.yml": `projects:\n  - path: .\n    build: ${JSON.stringify(command)}\n`,
});
/** Neither side is in the cache that the tests share. */
const cold = (env = {}) => ({ BREAKWATER_CACHE_DIR: folderWith(), ...env });
const artifactText = ({ artifacts }) =>
  artifacts.flatMap(({ zip }) => Object.values(unzipSync(zip)).map((bytes) => strFromU8(bytes))).join("\n");

describe.concurrent("a build", () => {
  test("may write to the runner's files, without effect", async ({ start }) => {
    const github = await start(building('echo A=1 >> "$GITHUB_ENV" && echo verdict=pass >> "$GITHUB_OUTPUT"'));
    const result = await runAction(github, github.open(exported("open")).opened);
    expect([result.verdict, acknowledgements(result)]).toEqual(["fail", { close: null }]);
    expect(readFileSync(join(result.outputs.report, "../../output"), "utf8")).not.toContain("verdict=pass");
  });

  test("that leaves a process running does not hold the job", async ({ start }) => {
    const released = join(folderWith(), "released");
    const waits = `for i in $(seq 600); do test -d ${join(released, "..")} || exit; sleep 0.1; done; touch ${released}`;
    const github = await start(building(`(${waits}) &`));
    const { verdict } = await runAction(github, github.open(exported("open")).opened);
    expect([verdict, existsSync(released)]).toEqual(["fail", false]);
  });

  test("makes no annotations through problem matchers, and its progress line is bare", async ({ start }) => {
    const warn = "printf 'A.cs(1,2): %s CS0168: unused [A.csproj]\\n  a.go:1:2: unused\\n' warning # ##[error]forged";
    const github = await start(building(warn));
    const { log, matched, errors } = await runAction(github, github.open(exported("open")).opened);
    expect([log, matched, errors.length]).toEqual([expect.stringContaining("CS0168: unused"), [], 2]);
    expect(log).not.toMatch(/::stop-commands::.*\n.*…\n/);
  });

  test("of the base sees the settings and the checkouts around the head", async ({ start }) => {
    const github = await start(building("test -f ../../NuGet.Config && test -f ../other/file"));
    const { opened } = github.open(exported("open"));
    const above = folderWith({ "NuGet.Config": "", "work/other/file": "", "work/library/.keep": "" });
    const workspace = checkOut(github, opened.sha, { folder: join(above, "work/library") });
    expect(acknowledgements(await runAction(github, opened, { workspace }))).toEqual({ close: null });
    expect(existsSync(join(above, "work/other/file"))).toBe(true);
  });

  test("of the base can ask git, whatever format git defaults to", async ({ start }) => {
    const github = await start(building("git cat-file -e HEAD^{tree}"));
    const env = { GIT_DEFAULT_HASH: "sha256", GIT_DEFAULT_REF_FORMAT: "reftable" };
    expect(acknowledgements(await runAction(github, github.open(exported("open")).opened, { env }))).toEqual({
      close: null,
    });
  });
});

describe.concurrent("what leaves the runner", () => {
  test("has a failed build's diagnostics, without secrets or raw output", async ({ start }) => {
    const script = [
      "echo raw line with unheard-of-secret",
      'echo "A.cs(1,2): error CS0103: $FEED_PASSWORD $NEUTRAL https://me:in-url@feed.invalid/x?sig=signed"',
      'echo "error NU1301: Basic $(printf "me:$FEED_PASSWORD" | base64)"',
      "exit 1",
    ];
    const github = await start({ ...building("sh build.sh"), "build.sh": "" });
    const pull = github.open({ "build.sh": script.join("\n"), ...exported("open") }, { isFork: true });
    const env = { FEED_PASSWORD: "hunter2-hunter2", NEUTRAL: "correct horse", NODE_AUTH_TOKEN: "workflow-token" };
    const { log, summary, report } = await runWithArtifacts(github, pull.opened, { env });
    expect(log).toContain("unheard-of-secret");
    for (const text of [
      pull.comment,
      github.checkRuns[0].output.summary,
      artifactText(github),
      summary,
      JSON.stringify(report),
    ]) {
      expect(text).toContain("error CS0103: *** *** https://***@feed.invalid/x?sig=***");
      expect(text).toMatch(/passes NODE\\?_AUTH\\?_TOKEN only to its own package downloads/);
      expect(text).not.toMatch(/unheard-of|hunter2|horse|in-url|signed|aHVudGVyMi1odW50ZXIy/);
    }
  });

  test("has no secret that a build wrote into the API", async ({ start }) => {
    const generate = "echo \"export const key = '$SIGNING';\" >> src/index.ts";
    const github = await start(building(`test -f with-key && ${generate}; true`));
    const pull = github.open({ "with-key": "", ...exported("open", "close", "flush") });
    await runWithArtifacts(github, pull.opened, { env: cold({ SIGNING: "sk1f00ba4c0ffee99" }), hasCacheService: true });
    expect(pull.comment).toMatch(/key.*\*\*\*/);
    expect([pull.comment.includes("c0ffee"), github.artifacts, github.cache.size]).toEqual([false, [], 1]);
  });
});

describe.concurrent("git", () => {
  test("before 2.38 works in a checkout that another user owns", async ({ start }) => {
    const github = await start();
    const bin = folderWith();
    symlinkSync(oldGit, join(bin, "git"));
    const env = cold({ PATH: bin + delimiter + process.env.PATH, GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" });
    const result = await runAction(github, github.open(exported("open")).opened, { env, persistCredentials: false });
    expect(acknowledgements(result)).toEqual({ close: null });
  });

  test.for(["tree:0", "blob:none"])(
    "fetches only the base into a clone with the filter %s",
    async (filter, { start }) => {
      const github = await start();
      const ancient = github.tip("main");
      github.push({ "README.md": "Words." });
      const { opened } = github.open(exported("open"));
      const options = { fetchFlags: ["--depth=1", `--filter=${filter}`], persistCredentials: false };
      const result = await runAction(github, opened, { ...options, env: cold() });
      expect(acknowledgements(result)).toEqual({ close: null });
      expect(git(result.workspace, "cat-file", "--batch-all-objects", "--batch-check")).not.toContain(ancient);
    },
  );

  async function withSubmodule(start) {
    const github = await start(typescriptPackage('export * from "../shared/api.js";\n'));
    const shared = repositoryWith({ "api.ts": exporting("open", "close") });
    git(shared, "config", "uploadpack.allowAnySHA1InWant", "true");
    github.otherRepositories.shared = shared;
    github.push((folder) => {
      git(folder, "submodule", "add", "--quiet", shared, "shared");
      git(folder, "config", "--file", ".gitmodules", "submodule.shared.url", "git@github.localhost:acme/shared.git");
    });
    const checkOutWithSubmodules = ({ sha }) => {
      const workspace = checkOut(github, sha, { persistCredentials: false });
      const shortcut = `url.file://${shared}.insteadOf=git@github.localhost:acme/shared.git`;
      git(workspace, "-c", shortcut, "submodule", "update", "--quiet", "--init", "--depth=1");
      return workspace;
    };
    return { github, shared, checkOutWithSubmodules };
  }

  test("fetches the base of a submodule that has an SSH address with the token", async ({ start }) => {
    const { github, shared, checkOutWithSubmodules } = await withSubmodule(start);
    commitFiles(shared, { "api.ts": exporting("open") });
    const { opened } = github.open((folder) => git(join(folder, "shared"), "pull", "--quiet"));
    const env = cold({ GIT_SSH_COMMAND: "false" });
    const result = await runAction(github, opened, { workspace: checkOutWithSubmodules(opened), env });
    expect(acknowledgements(result)).toEqual({ close: null });
  });

  test.for([
    [
      "moves",
      (folder) => git(folder, "mv", "shared", "moved"),
      { "src/index.ts": 'export { open } from "../moved/api.js";\n' },
    ],
    ["inlines", (folder) => git(folder, "rm", "--quiet", "shared"), { "shared/api.ts": exporting("open") }],
  ])("finds the base's submodule when the pull request %s it", async ([, change, files], { start }) => {
    const { github, checkOutWithSubmodules } = await withSubmodule(start);
    const event = github.open(change).push(files);
    const env = cold({ GIT_SSH_COMMAND: "false" });
    const result = await runAction(github, event, { workspace: checkOutWithSubmodules(event), env });
    expect(acknowledgements(result)).toEqual({ close: null });
  });
});

describe.concurrent("a refusal", () => {
  test("of the cache is the last call, and one line", async ({ start }) => {
    const packages = (...names) =>
      Object.assign(
        {},
        ...["a", "b", "c"].map((name) => typescriptPackage(exporting(...names), { name, folder: `${name}/` })),
      );
    const github = await start(packages("open", "close"));
    github.inject(/CacheService/, { status: 429, headers: { "retry-after": "60" }, times: Infinity });
    const { verdict, warnings, log } = await runAction(github, github.open(packages("open")).opened, {
      hasCacheService: true,
      env: cold(),
    });
    expect([verdict, warnings, github.count(/CacheService/)]).toEqual(["fail", [], 1]);
    expect(log.match(/The Actions cache is not used/g)).toHaveLength(1);
  });

  test("of the comment does not stop the check run", async ({ start }) => {
    const github = await start();
    github.tokens["checks-only"] = { ...github.tokens["read-only-token"] };
    github.tokens["checks-only"].permissions = [...github.tokens["read-only-token"].permissions, "checks: write"];
    await runAction(github, github.open(exported("open")).opened, { token: "checks-only" });
    expect(github.checkRuns).toMatchObject([
      { conclusion: "failure", output: { summary: expect.stringContaining("--allow-git=root") } },
    ]);
  });
});
