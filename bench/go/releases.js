// Two releases each of public modules, far enough apart to hold many changes.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../support.js";

const releases = {
  "etcd-io/bbolt": ["v1.3.0", "v1.4.3"],
  "expr-lang/expr": ["v1.9.0", "v1.17.8"],
  "go-chi/chi": ["v3.0.0", "v5.3.2"],
  "golang-jwt/jwt": ["v4.0.0", "v5.3.1"],
  "golang/sys": ["v0.1.0", "v0.30.0"],
  "google/go-cmp": ["v0.1.0", "v0.7.0"],
  "gorilla/mux": ["v1.2.0", "v1.8.1"],
  "gorilla/websocket": ["v1.0.0", "v1.5.3"],
  "miekg/dns": ["v1.0.0", "v1.1.58"],
  "samber/lo": ["v1.20.0", "v1.53.0"],
  "spf13/pflag": ["v1.0.0", "v1.0.10"],
  "urfave/cli": ["v2.27.0", "v3.11.0"],
  "yuin/goldmark": ["v1.8.0", "v2.0.0-beta.9"],
};

/** Module folders, old then new. */
export function releasePairs() {
  return Object.entries(releases).map(([repository, tags]) => tags.map((tag) => releaseFolder(repository, tag)));
}

/** Both releases get one module path, so that one consumer can import either, and no requirements, so that none is fetched. */
function releaseFolder(repository, tag) {
  const name = repository.split("/")[1];
  const folder = join(cacheFolder("go"), `${name}-${tag}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.draft`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft);
  const clone = ["clone", "--quiet", "--depth=1", `--branch=${tag}`, `https://github.com/${repository}`, draft];
  execFileSync("git", ["-c", "advice.detachedHead=false", ...clone]);
  for (const extra of [".git", "vendor", "go.work"]) rmSync(join(draft, extra), { recursive: true, force: true });

  const manifest = join(draft, "go.mod");
  const declared = existsSync(manifest) ? /^module "?([^\s"]+)/m.exec(readFileSync(manifest, "utf8")) : undefined;
  const [oldPath, newPath] = [declared?.[1] ?? `github.com/${repository}`, `example.com/${name}`];
  for (const file of readdirSync(draft, { recursive: true }).filter((each) => each.endsWith(".go"))) {
    const text = readFileSync(join(draft, file), "utf8");
    const moved = text.replaceAll(`"${oldPath}"`, `"${newPath}"`).replaceAll(`"${oldPath}/`, `"${newPath}/`);
    writeFileSync(join(draft, file), moved);
  }
  writeFileSync(manifest, `module ${newPath}\n\ngo 1.23\n`);
  renameSync(draft, folder);
  return folder;
}
