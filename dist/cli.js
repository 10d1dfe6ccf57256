#!/usr/bin/env node
import module from "node:module";

// From Node 22 on. It must come before the import to cover it.
module.enableCompileCache?.();
const { runCli } = await import("./bundle/index.js");
await runCli();
