import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import spawn from "cross-spawn";
import { cacheFolder } from "../support.js";

export const cache = cacheFolder("typescript");

/** Makes Node print its peak memory as it ends. */
const memoryProbe = "data:text/javascript,process.on('exit',()=>console.error('peak:'+process.resourceUsage().maxRSS))";

export function npm(args, cwd) {
  mkdirSync(cwd, { recursive: true });
  const result = spawn.sync("npm", [...args, "--ignore-scripts", "--loglevel=error"], { cwd, encoding: "utf8" });
  if (result.status !== 0) throw new Error(`npm ${args.join(" ")} failed.\n${result.stderr}`);
}

/** The archive of `name@version`, downloaded once. */
export function archiveOf(spec) {
  const folder = join(cache, "archives", spec.replace("/", "+"));
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length === 0) npm(["pack", spec], folder);
  return join(folder, readdirSync(folder)[0]);
}

/** Runs a Node program to its end, and measures it. */
export function node(args, cwd = cache, timeout = undefined) {
  const start = performance.now();
  const result = spawn.sync(process.execPath, ["--import", memoryProbe, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout,
  });
  const megabytes = Math.round(Number(/peak:(\d+)/.exec(result.stderr)?.[1]) / 1024);
  return { ...result, seconds: (performance.now() - start) / 1000, megabytes };
}
