import { homedir } from "node:os";
import { join } from "node:path";

/** The folder for what is kept between runs. It may not exist, or be writable. */
export function cacheRoot(): string {
  const { BREAKWATER_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return BREAKWATER_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "breakwater");
}
