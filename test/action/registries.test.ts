import { afterAll, beforeAll, describe, expect } from "vitest";
import { startRegistry } from "../languages/typescript/registry.js";
import { folderWith } from "../support/folders.js";
import { acknowledgements, runAction, test } from "./setup.js";

const release = (name, version, declarations, fields = {}) => ({
  "package.json": JSON.stringify({ name, version, types: "index.d.ts", ...fields }),
  "index.d.ts": declarations,
});
const declaring = (...names) => names.map((name) => `export declare function ${name}(): void;\n`).join("");
const releases = [
  release("@acme/private", "1.0.0", declaring("open", "close")),
  release("@acme/private", "2.0.0", declaring("open")),
  release("@acme/library", "1.0.0", declaring("open", "close")),
];

let registry;
beforeAll(async () => {
  // Like npm's own registry, it does not tell a private package from one that does not exist.
  registry = await startRegistry(releases, { token: "workflow-token", refusal: 404 });
});
afterAll(() => registry.close());

/** What actions/setup-node leaves for the next steps. Its file holds only a reference to the token. */
function afterSetupNode(token) {
  const settings = `${registry.url.replace("http:", "")}:_authToken=\${NODE_AUTH_TOKEN}\nregistry=${registry.url}\n`;
  const userConfig = `${folderWith({ ".npmrc": settings })}/.npmrc`;
  return {
    NODE_AUTH_TOKEN: token,
    NPM_CONFIG_USERCONFIG: userConfig,
    npm_config_userconfig: userConfig,
    npm_config_registry: registry.url,
    npm_config_cache: folderWith(),
    BREAKWATER_CACHE_DIR: folderWith(),
  };
}
const withoutLogin = () => afterSetupNode("XXXXX-XXXXX-XXXXX-XXXXX");

describe.concurrent("a private dependency", () => {
  const passingOn = (version, extra = "") =>
    release("@acme/library", "1.0.0", `export * from "@acme/private";\n${extra}`, {
      dependencies: { "@acme/private": version },
    });

  test("that cannot be installed needs a review when its version changes, and only then", async ({ start }) => {
    const github = await start(passingOn("1.0.0"));
    const pull = github.open(passingOn("2.0.0"));
    const upgraded = await runAction(github, pull.opened, { env: withoutLogin() });
    expect(upgraded.verdict).toBe("fail");
    expect(upgraded.report.changes).toMatchObject([{ rule: "core/part-unread", symbol: "@acme/private" }]);
    expect(pull.comment).toContain("needs a login");

    const edited = await runAction(github, pull.push(passingOn("1.0.0", "export {};")), { env: withoutLogin() });
    expect([edited.verdict, edited.summary]).toEqual(["pass", expect.stringContaining("could not be read")]);
  });

  test("is installed with the workflow's token, where the step sets it", async ({ start }) => {
    const github = await start(passingOn("1.0.0"));
    const { opened } = github.open(passingOn("2.0.0"));
    const result = await runAction(github, opened, { env: afterSetupNode("workflow-token") });
    expect([acknowledgements(result), result.report.problems]).toEqual([{ close: null }, []]);
  });

  test("stays out of the Actions cache, which forks can read", async ({ start }) => {
    const github = await start(passingOn("1.0.0"));
    const { opened } = github.open(passingOn("2.0.0"));
    const result = await runAction(github, opened, {
      env: afterSetupNode("workflow-token"),
      token: "read-only-token",
      hasCacheService: true,
    });
    expect(acknowledgements(result)).toEqual({ close: null });
    expect(github.cache.size, "one snapshot for each side, and neither install").toBe(2);
  });
});

describe.concurrent("the latest release of a private package", () => {
  async function checkAgainstLatest(start, fields, env) {
    const github = await start(release("@acme/library", "1.1.0", declaring("open", "close"), fields));
    const { opened } = github.open({ "index.d.ts": declaring("open") });
    return runAction(github, opened, { env, inputs: { against: "latest" } });
  }
  const restricted = { publishConfig: { access: "restricted" } };

  test("is compared with a login", async ({ start }) => {
    const result = await checkAgainstLatest(start, restricted, afterSetupNode("workflow-token"));
    expect(acknowledgements(result)).toEqual({ close: null });
  });

  test("cannot be checked without one, where the manifest says that it is restricted", async ({ start }) => {
    const { verdict, report } = await checkAgainstLatest(start, restricted, withoutLogin());
    expect([verdict, report.problems[0]?.message]).toEqual(["incomplete", expect.stringContaining("no login")]);
  });

  test("is otherwise skipped, with the login as a possible cause", async ({ start }) => {
    const { report } = await checkAgainstLatest(start, {}, withoutLogin());
    expect(report.notes).toEqual([expect.stringContaining("needs a login")]);
  });
});
