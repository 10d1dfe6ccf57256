import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { operationOf } from "./openapi.js";
import { restRoutes } from "./rest.js";
import { runnerServices, serveGit } from "./services.js";
import { World } from "./world.js";

const reading = ["contents: read", "pull-requests: read", "actions: read", "checks: read", "metadata: read"];
const writing = [...reading, "pull-requests: write", "checks: write"];

/** A loopback stand-in for GitHub. Its REST routes, their requests and their replies are held to @octokit/openapi. */
export class StandIn extends World {
  tokens = {
    "workflow-token": { login: "github-actions[bot]", permissions: [...writing] },
    "read-only-token": { login: "github-actions[bot]", permissions: [...reading] },
    "app-token": { login: "release-app[bot]", permissions: [...writing] },
    "personal-token": { login: "maintainer", permissions: [...reading, "pull-requests: write"] },
  };
  /** Such as `POST /repos/acme/library/check-runs`. */
  requests = [];
  /** Where a request or a reply was not as GitHub describes it. */
  errors = [];
  #faults = [];
  #services = runnerServices(this);
  #routes = restRoutes(this).map(([route, permission, handle]) => ({
    pattern: new RegExp(`^${route.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
    operation: operationOf(route),
    permission,
    handle,
  }));

  static async start(files) {
    const standIn = new StandIn(files);
    standIn.server = createServer((request, response) => standIn.#serve(request, response)).unref();
    await new Promise((resolve) => standIn.server.listen(0, "127.0.0.1", resolve));
    standIn.port = standIn.server.address().port;
    return standIn;
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  /**
   * Answers the next `times` requests that match with a fault. With `lands` the request takes effect all the same;
   * with `drops` the connection is cut; with `before` nothing fails, but that function runs first.
   */
  inject(pattern, fault) {
    this.#faults.push({ pattern, times: 1, ...fault });
  }

  count(pattern) {
    return this.requests.filter((request) => pattern.test(request)).length;
  }

  async #serve(incoming, response) {
    const url = new URL(incoming.url, `http://127.0.0.1:${this.port}`);
    const { method, headers } = incoming;
    const request = {
      method,
      url,
      headers,
      authorisations: incoming.headersDistinct.authorization ?? [],
      body: await buffer(incoming),
    };
    const line = `${method} ${url.pathname}${url.search}`;
    this.requests.push(line);
    const fault = this.#faults.find(({ pattern, times }) => times > 0 && pattern.test(line));
    if (fault) fault.times--;
    await fault?.before?.();

    let reply;
    try {
      const isFaulty = fault && !fault.before;
      if (!isFaulty || fault.lands) reply = this.#answer(request);
      if (fault?.drops) return incoming.socket.destroy();
      if (isFaulty)
        reply = {
          status: fault.status,
          headers: fault.headers,
          body: fault.body ?? { message: fault.message ?? "Server Error" },
        };
    } catch (error) {
      this.errors.push(`${line}: ${error.message}`);
      reply = { status: 400, body: { message: error.message } };
    }
    const content = reply.bytes ?? Buffer.from(reply.body === undefined ? "" : JSON.stringify(reply.body));
    const type = reply.bytes ? "application/zip" : "application/json";
    response.writeHead(reply.status ?? 200, {
      "content-type": type,
      "content-length": content.length,
      ...reply.headers,
    });
    response.end(content);
  }

  #answer(request) {
    const { method, url, body, authorisations } = request;
    if (/^\/(twirp|storage)\//.test(url.pathname)) return this.#services(request);
    if (url.pathname.startsWith("/acme/")) return serveGit(this, request, (token) => token in this.tokens);

    const token = this.tokens[authorisations[0]?.split(" ")[1]];
    if (!token) return { status: 401, body: { message: "Bad credentials" } };
    if (/^(\/api)?\/graphql$/.test(url.pathname)) return { body: { data: { viewer: { login: token.login } } } };
    const line = `${method} ${url.pathname.replace(/^\/api\/v3/, "")}`;
    const route = this.#routes.find(({ pattern }) => pattern.test(line));
    if (!route) throw new Error("The stand-in has no such route");
    if (!token.permissions.includes(route.permission))
      return { status: 403, body: { message: "Resource not accessible by integration" } };

    const [query, fields] = [Object.fromEntries(url.searchParams), body.length > 0 ? JSON.parse(body) : undefined];
    route.operation.checkRequest(query, fields);
    const inPath = Object.entries(route.pattern.exec(line).groups ?? {}).map(([name, value]) => [
      name,
      decodeURIComponent(value),
    ]);
    const handled = route.handle({ ...Object.fromEntries(inPath), ...query, ...fields }, token);
    const { status = 200, ...reply } = handled.items ? pageOf(handled, url) : handled;
    return { status, ...reply, body: status < 400 ? route.operation.reply(status, reply.body) : reply.body };
  }
}

function pageOf({ items, key }, url) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const page = Number(url.searchParams.get("page") ?? 1);
  const shown = items.slice((page - 1) * size, page * size);
  const next = new URL(url);
  next.searchParams.set("page", page + 1);
  return {
    headers: page * size < items.length ? { link: `<${next}>; rel="next"` } : {},
    body: key ? { total_count: items.length, [key]: shown } : shown,
  };
}
