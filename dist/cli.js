#!/usr/bin/env node
import module from "node:module";
import { setFlagsFromString } from "node:v8";

// A run is too short for inlined code to repay its making. V8 complains of a flag that it no longer has, hence the limit.
if (parseInt(process.versions.node) <= 24) setFlagsFromString("--no-turbo-inlining");
// From Node 22 on. It must come before the import to cover it.
module.enableCompileCache?.();
const { runCli } = await import("./bundle/index.js");
await runCli();
