// Holds the Go source to gofmt and go vet.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./generated-files.js";
import { ensureGoToolchains, goToolchains } from "./go-toolchains.js";

ensureGoToolchains();
const { bin, root: GOROOT } = goToolchains.at(-1);
const env = { ...process.env, GOROOT, GOTOOLCHAIN: "local", GOPROXY: "off", GOFLAGS: "" };

const unformatted = execFileSync(join(bin, "gofmt"), ["-l", "src", "bench"], { cwd: root, env, encoding: "utf8" });
if (unformatted) {
  console.error(`Run gofmt -w on:\n${unformatted}`);
  process.exitCode = 1;
}
for (const module of ["src/languages/go/snapshot/helper", "bench/consumers/go/consumer"]) {
  execFileSync(join(bin, "go"), ["vet", "./..."], { cwd: join(root, module), env, stdio: "inherit" });
}
