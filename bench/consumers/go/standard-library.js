// The standard library as an ordinary module, so that one toolchain reads every version of it.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { goToolchains } from "../../../scripts/go-toolchains.js";
import { cacheFolder } from "../../support.js";

const module = "example.com/std";
const vendored = "internal/vendored";
const leftOut = /^(cmd|builtin|unsafe)\/|(^|\/)(testdata|_[^/]*)\/|_test\.go$/;

export function standardLibrary(version) {
  const folder = join(cacheFolder("go"), `std-${version}`);
  if (existsSync(folder)) return folder;
  const [source, draft] = [join(rootOf(version), "src"), `${folder}.draft`];
  rmSync(draft, { recursive: true, force: true });
  const files = readdirSync(`${source}/`, { recursive: true }).map((file) => file.replaceAll("\\", "/"));
  for (const file of files.filter((each) => each.endsWith(".go") && !leftOut.test(each))) {
    const copy = join(draft, file.replace(/^vendor\//, `${vendored}/`));
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, withOwnImports(readFileSync(join(source, file), "utf8")));
  }
  writeFileSync(join(draft, "go.mod"), `module ${module}\n\ngo 1.22\n`);
  renameSync(draft, folder);
  return folder;
}

function withOwnImports(text) {
  const relocate = (quoted, path) =>
    ["unsafe", "C"].includes(path) ? quoted : `"${module}/${/^[^/]+\./.test(path) ? `${vendored}/` : ""}${path}"`;
  return text.replace(/^import (\([^]*?^\)|.*)/gm, (imports) => imports.replace(/"([\w./-]+)"/g, relocate));
}

function rootOf(version) {
  const installed = goToolchains.find((toolchain) => toolchain.version === version)?.root;
  if (installed && existsSync(installed)) return installed;
  const prefix = join(cacheFolder("go"), `go-${version}`);
  if (!existsSync(prefix)) {
    const options = ["--yes", "--quiet", "--no-deps", "--prefix", prefix, "--channel", "conda-forge"];
    execFileSync("micromamba", ["create", ...options, `go=${version}`], { stdio: "inherit" });
  }
  return join(prefix, "go");
}
