import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { assetPath } from "./assets.js";

export interface Build {
  version: string;
  /** A digest of the bundle, which unlike the version differs between any two builds. */
  id: string;
}

let build: Build | undefined;

/** This build of Breakwater. Run from source, it is like no other, so that nothing cached outlives an edit. */
export function currentBuild(): Build {
  const stamp = assetPath("build.json");
  build ??= existsSync(stamp)
    ? (JSON.parse(readFileSync(stamp, "utf8")) as Build)
    : { version: "0.0.0-source", id: randomUUID() };
  return build;
}
