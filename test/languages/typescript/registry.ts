import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { create } from "tar";
import { folderWith } from "../../support/folders.js";

/** An archive as `npm pack` makes it. */
export function archiveOf(files) {
  const folder = folderWith(Object.fromEntries(Object.entries(files).map(([path, text]) => [`package/${path}`, text])));
  const file = join(folder, "lib.tgz");
  create({ file, cwd: folder, gzip: true, sync: true }, ["package"]);
  return file;
}

/**
 * A registry on this machine that serves the given packages, each given by its files. With `token`, it answers every
 * request that lacks it with the status `refusal`.
 */
export async function startRegistry(packages, { token = undefined, refusal = 401, tags = {} } = {}) {
  const releases = packages.map((files) => ({
    manifest: JSON.parse(files["package.json"]),
    bytes: readFileSync(archiveOf(files)),
  }));
  const requests = [];
  const server = createServer((request, response) => {
    const name = decodeURIComponent(request.url.slice(1));
    requests.push(name);
    if (token && request.headers.authorization !== `Bearer ${token}`) return response.writeHead(refusal).end("{}");
    if (name === "-/whoami") return response.end(JSON.stringify({ username: "someone" }));
    if (name.endsWith(".tgz")) return response.end(releases[parseInt(name)].bytes);
    const versions = releases.flatMap(({ manifest, bytes }, index) => {
      const dist = { tarball: `${url}${index}.tgz`, shasum: createHash("sha1").update(bytes).digest("hex") };
      return manifest.name === name ? [[manifest.version, { ...manifest, dist }]] : [];
    });
    response.writeHead(versions.length > 0 ? 200 : 404, { "content-type": "application/json" });
    response.end(
      JSON.stringify({
        name,
        "dist-tags": { latest: versions.at(-1)?.[0], ...tags },
        versions: Object.fromEntries(versions),
      }),
    );
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, requests, close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()) };
}
