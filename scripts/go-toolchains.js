// The Go tests run on the oldest toolchain that the helper supports, on the newest, and on one between them.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const wanted = [
  { version: "1.19", variable: "BREAKWATER_GO_1_19", debianPackage: "golang-go" },
  { version: "1.23", variable: "BREAKWATER_GO_1_23", debianPackage: "golang-1.23-go" },
  { version: "1.26", variable: "BREAKWATER_GO_1_26", condaPackage: "go-nocgo=1.26" },
];

export const goToolchains = wanted.map((toolchain) => {
  const root = process.env[toolchain.variable] || findRoot(toolchain);
  return { ...toolchain, root, bin: join(root, "bin") };
});

/** The GOROOT where this script installs the version, unless it is missing there and installed elsewhere. */
function findRoot({ version, condaPackage }) {
  const debianRoot = `/usr/lib/go-${version}`;
  const condaRoot = fileURLToPath(new URL(`../node_modules/.cache/go-${version}/go`, import.meta.url));
  const hasVersion = (root) => root && isInstalled({ root, version });
  const found = [debianRoot, condaRoot].find(hasVersion) ?? [rootOnPath()].find(hasVersion);
  return found ?? (condaPackage ? condaRoot : debianRoot);
}

function rootOnPath() {
  const env = { ...process.env, GOTOOLCHAIN: "local" };
  return spawnSync("go", ["env", "GOROOT"], { env, encoding: "utf8" }).stdout?.trim();
}

/** Installs the toolchains that are missing, or throws an error that says how to get them. */
export function ensureGoToolchains() {
  const missing = goToolchains.filter((toolchain) => !isInstalled(toolchain));
  const installable = missing.filter(({ variable }) => !process.env[variable]);
  installFromApt(installable.filter(({ debianPackage }) => debianPackage));
  installable.filter(({ condaPackage }) => condaPackage).forEach(installFromCondaForge);
  const left = missing.filter((toolchain) => !isInstalled(toolchain));
  if (left.length > 0) throw new Error(describe(left));
}

function installFromCondaForge(toolchain) {
  const { root, condaPackage } = toolchain;
  const args = ["create", "--yes", "--quiet", "--prefix", dirname(root), "--channel", "conda-forge", condaPackage];
  const { error } = spawnSync("micromamba", args, { stdio: "inherit" });
  if (error) throw new Error(`${describe([toolchain])} Or install micromamba, and this script will install Go.`);
}

/** Runs apt only as root or in CI. */
function installFromApt(missing) {
  if (missing.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  const steps = installSteps(missing).map((step) => (isRoot ? step : { ...step, words: ["sudo", ...step.words] }));
  if (!isRoot && !process.env.CI) {
    throw new Error(`${describe(missing)} Or run:\n  ${steps.map(asShellCommand).join(" && ")}`);
  }
  for (const { words, input } of steps) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    execFileSync(words[0], words.slice(1), { input, env, stdio: ["pipe", "inherit", "inherit"] });
  }
}

function isInstalled({ root, version }) {
  const versionFile = join(root, "VERSION");
  return (
    ["go", "go.exe"].some((name) => existsSync(join(root, "bin", name))) &&
    existsSync(versionFile) &&
    readFileSync(versionFile, "utf8").startsWith(`go${version}`)
  );
}

function describe(missing) {
  return missing
    .map(
      ({ version, root, variable }) =>
        `The tests need Go ${version}, which is not in ${root}. Install it from https://go.dev/dl and set ${variable} to its GOROOT.`,
    )
    .join(" ");
}

function installSteps(missing) {
  const system = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  const isBookworm = /^VERSION_CODENAME=bookworm$/m.test(system);
  // Only on Debian 12 is golang-go version 1.19.
  const isPackaged = ({ version }) => isBookworm || (version === "1.23" && /^ID=ubuntu$/m.test(system));
  const beyondApt = missing.filter((toolchain) => !isPackaged(toolchain));
  if (beyondApt.length > 0) throw new Error(describe(beyondApt));

  const apt = ["apt-get", "-o", "DPkg::Lock::Timeout=300", "-qq"];
  const needsBackports = isBookworm && missing.some(({ version }) => version === "1.23");
  return [
    ...(needsBackports ? backportsSteps() : []),
    { words: [...apt, "update"] },
    { words: [...apt, "install", "-y", "--no-install-recommends", ...missing.map((each) => each.debianPackage)] },
  ];
}

/** Adds the backports suite of whichever archive apt takes bookworm from. */
function backportsSteps() {
  const query = ["indextargets", "--no-release-info", "--format", "$(RELEASE) $(REPO_URI)"];
  const archives = new Map(
    execFileSync("apt-get", query, { encoding: "utf8" })
      .split("\n")
      .map((line) => line.split(" "))
      .reverse(),
  );
  if (archives.has("bookworm-backports") || !archives.has("bookworm")) return [];
  const input = `deb ${archives.get("bookworm")} bookworm-backports main\n`;
  return [{ words: ["tee", "/etc/apt/sources.list.d/bookworm-backports.list"], input }];
}

function asShellCommand({ words, input }) {
  return `${input ? `echo '${input.trim()}' | ` : ""}${words.join(" ")}`;
}
