// Debian's Go libraries as inputs, and the two tools to run on them.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { goToolchains } from "../../scripts/go-toolchains.js";
import { cacheFolder, cli } from "../support.js";

export const debianModules = {
  "golang.org/x/tools": "golang-golang-x-tools-dev",
  "golang.org/x/text": "golang-golang-x-text-dev",
  "google.golang.org/grpc": "golang-google-grpc-dev",
  "github.com/spf13/cobra": "golang-github-spf13-cobra-dev",
};

export const cache = cacheFolder("go");

function environmentFor({ bin, root }) {
  const PATH = bin + delimiter + process.env.PATH;
  return { ...process.env, PATH, GOROOT: root, GOPROXY: "off", GOTOOLCHAIN: "local", GOFLAGS: "" };
}

/** apidiff runs on Go 1.19, since Debian's go/packages predates later toolchains. */
export const goEnvironment = environmentFor(goToolchains[0]);

const gopath = "/usr/share/gocode";

export function run(command, args, { statuses = [0], ...options } = {}) {
  const result = spawnSync(command, args, { env: goEnvironment, encoding: "utf8", maxBuffer: 1 << 30, ...options });
  if (statuses.includes(result.status)) return result.stdout;
  throw new Error(`${command} ${args.join(" ")} failed:\n${result.error ?? result.stdout + result.stderr}`);
}

export function installedSource(path) {
  const folder = join(gopath, "src", path);
  if (existsSync(folder)) return folder;
  const names = ["golang-golang-x-exp-dev", ...Object.values(debianModules)].join(" ");
  throw new Error(`${folder} is missing. Run: apt-get install --no-install-recommends ${names}`);
}

/** The path of the apidiff driver, which takes two module folders. */
export function buildApidiff() {
  installedSource("golang.org/x/exp/apidiff");
  const binary = join(cache, "apidiff");
  const cwd = fileURLToPath(new URL("apidiff", import.meta.url));
  run("go", ["build", "-o", binary, "."], { cwd, env: { ...goEnvironment, GO111MODULE: "off", GOPATH: gopath } });
  return binary;
}

/** A copy of a module that builds offline: all other installed libraries are its vendor folder. */
export function moduleCopy(module, side, source = installedSource(module)) {
  const folder = join(cache, `${module.replaceAll("/", "-")}-${side}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.draft`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  const isWanted = (path) => !path.endsWith(`${sep}testdata`) && !path.endsWith("_test.go");
  const own = join(gopath, "src", module);
  cpSync(source, draft, { recursive: true, filter: isWanted });
  cpSync(join(gopath, "src"), join(draft, "vendor"), {
    recursive: true,
    filter: (path) => isWanted(path) && path !== own,
  });
  writeFileSync(join(draft, "go.mod"), `module ${module}\n\ngo 1.19\n`);
  renameSync(draft, folder);
  return folder;
}

export function breakwaterDiff(old, next, toolchain = goToolchains[0]) {
  const options = { statuses: [0, 1, 2], env: environmentFor(toolchain) };
  return JSON.parse(run(process.execPath, [cli, "diff", old, next, "--format", "json"], options));
}
