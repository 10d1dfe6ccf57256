import { execFileSync } from "node:child_process";
import { delimiter } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, vi } from "vitest";
import { goToolchains } from "../../../scripts/go-toolchains.js";
import { go } from "../../../src/languages/go/index.js";
import { folderCheckout } from "../../../src/support/files.js";
import { folderWith } from "../../support/folders.js";
import { testContext } from "../../support/language.js";

export const [oldestGo, newestGo] = [goToolchains[0], goToolchains.at(-1)];

/** Runs the surrounding suite with one toolchain, offline, and apart from the user's own Go settings. */
export function useToolchain({ root, bin, version }) {
  const path = process.env.PATH;
  const select = () => {
    const env = {
      GOROOT: root,
      GOPROXY: "off",
      GOSUMDB: "off",
      GOTOOLCHAIN: "local",
      GOENV: "off",
      GOFLAGS: "",
      GOWORK: "",
    };
    for (const [name, value] of Object.entries({ ...env, PATH: bin + delimiter + path })) vi.stubEnv(name, value);
  };
  beforeAll(() => {
    select();
    const found = execFileSync("go", ["version"], { encoding: "utf8" });
    if (!found.includes(`go${version}`)) throw new Error(`Go ${version} is not in ${root}. Run scripts/setup.js.`);
  });
  beforeEach(select);
  afterEach(() => void vi.unstubAllEnvs());
  afterAll(() => void vi.unstubAllEnvs());
}

export function goMod(module = "example.com/m", rest = "") {
  return `module ${module}\n\ngo 1.19\n${rest}\n`;
}

/** A module in a new folder. A string is the body of its root package. */
export function moduleWith(files) {
  return folderWith({
    "go.mod": goMod(),
    ...(typeof files === "string" ? { "m.go": `package m\n${files}\n` } : files),
  });
}

export async function snapshotOf(files, options = {}) {
  const [snapshot] = await go.snapshotInput(moduleWith(files), testContext(options));
  return snapshot;
}

/** Finds the projects in a folder and snapshots them, as the core does. */
export async function snapshotRepository(root, named = undefined, options = {}) {
  const checkout = await folderCheckout(root);
  const { projects } = await go.findProjects(checkout, named);
  return go.snapshotProjects(projects, checkout, checkout, testContext(options));
}

export function summarize(findings) {
  return findings.map(({ rule, symbol }) => `${rule.slice("go/".length)} ${symbol}`).sort();
}
