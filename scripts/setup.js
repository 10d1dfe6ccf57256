// Provides all that the tests need, or says how to. A missing toolchain is a failure, never a skipped test.
import "./install.js";
import { spawnSync } from "node:child_process";
import { ensureCondaTools } from "./conda-tools.js";
import { ensureGoToolchains } from "./go-toolchains.js";
import { ensureNodeVersions } from "./node-versions.js";

try {
  const { stdout } = spawnSync("dotnet", ["--list-sdks"], { encoding: "utf8" });
  if (!/^10\./m.test(stdout ?? "")) {
    throw new Error(
      "The tests need the .NET 10 SDK on PATH. Install it from https://dot.net, or on Ubuntu run:\n  sudo apt-get install dotnet-sdk-10.0",
    );
  }
  ensureGoToolchains();
  ensureNodeVersions();
  ensureCondaTools();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
