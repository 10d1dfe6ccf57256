#!/usr/bin/env node
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
// A run is too short for inlined code to repay its making. V8 complains of a flag that it no longer has, hence the limit.
if (parseInt(process.versions.node) <= 24) require("node:v8").setFlagsFromString("--no-turbo-inlining");
await require("./bundle.cjs").runCli();
