#!/usr/bin/env node
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
// V8 complains of a flag that it no longer has, hence the limit.
if (parseInt(process.versions.node) <= 24) {
  // A changed flag makes V8 discard the compiled code of Node's own modules, so those that every run needs load first.
  for (const name of ["child_process", "crypto", "fs/promises", "os", "vm", "zlib"]) require(`node:${name}`);
  // A run is too short for inlined code to repay its making.
  require("node:v8").setFlagsFromString("--no-turbo-inlining");
}
await require("./bundle.cjs").runCli();
