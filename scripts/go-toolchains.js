// The Go tests run on the oldest toolchain that the helper supports and on a recent one.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const wanted = [
  { version: "1.19", variable: "BREAKWATER_GO_1_19", debianPackage: "golang-go" },
  { version: "1.23", variable: "BREAKWATER_GO_1_23", debianPackage: "golang-1.23-go" },
];

/** Each toolchain's GOROOT is the folder that its variable names, or else where Debian and Ubuntu install it. */
export const goToolchains = wanted.map((toolchain) => {
  const root = process.env[toolchain.variable] || `/usr/lib/go-${toolchain.version}`;
  return { ...toolchain, root, bin: join(root, "bin") };
});

/** Returns at once when both toolchains are there. Otherwise installs them, as root or in CI, or throws. */
export function ensureGoToolchains() {
  const missing = goToolchains.filter((toolchain) => !isInstalled(toolchain));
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
  const left = missing.filter((toolchain) => !isInstalled(toolchain));
  if (left.length > 0) throw new Error(describe(left));
}

function isInstalled({ root, bin, version }) {
  const versionFile = join(root, "VERSION");
  return (
    ["go", "go.exe"].some((name) => existsSync(join(bin, name))) &&
    existsSync(versionFile) &&
    readFileSync(versionFile, "utf8").startsWith(`go${version}`)
  );
}

function describe(missing) {
  return missing
    .map(
      ({ version, root, variable }) =>
        `The tests need Go ${version}, and ${root} lacks it. Set ${variable} to its GOROOT.`,
    )
    .join(" ");
}

function installSteps(missing) {
  const system = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  const isBookworm = /^VERSION_CODENAME=bookworm$/m.test(system);
  // Only on Debian 12 is golang-go version 1.19.
  const isPackaged = ({ version }) => isBookworm || (version === "1.23" && /^ID=ubuntu$/m.test(system));
  const beyondApt = missing.filter((toolchain) => process.env[toolchain.variable] || !isPackaged(toolchain));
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
