import { execFileSync } from "node:child_process";
import { gitEnvironment } from "../git.js";

/** The runner's artifact and cache services and their storage, as far as the toolkit's clients use them. */
export function runnerServices(world) {
  const blobs = new Map();
  const blocks = new Map();
  const calls = {
    CreateArtifact: ({ name, workflow_run_backend_id: run }, url) => ({
      ok: true,
      signed_upload_url: url(`${run}-${name}`),
    }),
    FinalizeArtifact({ name, workflow_run_backend_id: run }) {
      // On GitHub, ids say nothing about order.
      const id = 1_000_000 - world.nextId();
      world.artifacts.push({ id, name, created_at: world.later(), run: Number(run), zip: blobs.get(`${run}-${name}`) });
      return { ok: true, artifact_id: String(id) };
    },
    CreateCacheEntry: ({ key }, url) => ({ ok: !world.cache.has(key), signed_upload_url: url(key) }),
    FinalizeCacheEntryUpload: ({ key }) => world.cache.set(key, blobs.get(key)) && { ok: true, entry_id: "1" },
    GetCacheEntryDownloadURL: ({ key }, url) => ({
      ok: world.cache.has(key),
      matched_key: key,
      signed_download_url: url(key),
    }),
  };

  return ({ method, url, body }) => {
    const name = decodeURIComponent(url.pathname.split("/").at(-1));
    if (url.pathname.startsWith("/twirp/")) {
      return {
        body: calls[name](JSON.parse(body), (blob) => `${url.origin}/storage/blobs/${encodeURIComponent(blob)}`),
      };
    }
    if (method !== "PUT") {
      return {
        bytes: url.pathname.includes("/artifacts/")
          ? world.artifacts.find(({ id }) => id === Number(name)).zip
          : world.cache.get(name),
      };
    }
    const part = url.searchParams.get("comp");
    if (part === "block") blocks.set(url.searchParams.get("blockid"), body);
    else if (part === "blocklist")
      blobs.set(
        name,
        Buffer.concat(
          String(body)
            .match(/(?<=<Latest>)[^<]+/g)
            .map((id) => blocks.get(id)),
        ),
      );
    else blobs.set(name, body);
    return { status: 201 };
  };
}

/** Git over HTTP for a private repository. Like GitHub, it refuses two Authorization headers. */
export function serveGit(world, { method, url, body, headers, authorisations }, isKnownToken) {
  if (authorisations.length > 1) return { status: 400 };
  const token = Buffer.from(authorisations[0]?.split(" ")[1] ?? "", "base64")
    .toString()
    .split(":")[1];
  if (!isKnownToken(token)) return { status: 401, headers: { "www-authenticate": "Basic" } };
  const name = url.pathname.split("/")[2].replace(/\.git$/, "");
  const env = {
    PATH: process.env.PATH,
    ...gitEnvironment,
    GIT_PROJECT_ROOT: world.otherRepositories[name] ?? world.origin,
    GIT_HTTP_EXPORT_ALL: "1",
    PATH_INFO: url.pathname.replace(/^\/acme\/[^/]+/, "/.git"),
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: method,
    CONTENT_TYPE: headers["content-type"] ?? "",
    HTTP_CONTENT_ENCODING: headers["content-encoding"] ?? "",
    GIT_PROTOCOL: headers["git-protocol"] ?? "",
  };
  let output;
  try {
    output = execFileSync("git", ["http-backend"], { env, input: body, maxBuffer: 2 ** 30, stdio: "pipe" });
  } catch (error) {
    output = error.stdout;
  }
  const end = output.indexOf("\r\n\r\n");
  const type = /^content-type: (.*)$/im.exec(output.subarray(0, end))?.[1] ?? "text/plain";
  return { headers: { "content-type": type }, bytes: output.subarray(end + 4) };
}
