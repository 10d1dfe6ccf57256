import { git } from "../git.js";
import { users } from "./world.js";

const repo = "/repos/{owner}/{repo}";
const failure = (status, message) => ({ status, body: { message } });
const overLimit = (text, limit) =>
  text.length > limit && failure(422, `Body is too long (maximum is ${limit} characters)`);

/** The REST routes that Breakwater uses, each with the permission that it needs. `items` are served in pages. */
export function restRoutes(world) {
  const pull = (number) => world.pullRequests[number - 1];
  const holderOf = (id) =>
    world.pullRequests.find(({ comments }) => comments.some((comment) => comment.id === Number(id)));
  return [
    [`GET ${repo}/pulls/{pull_number}`, "pull-requests: read", ({ pull_number }) => ({ body: pull(pull_number).data })],
    [
      `GET ${repo}/pulls`,
      "pull-requests: read",
      ({ head }) => ({
        items: world.pullRequests
          .filter((one) => `${one.repository.owner.login}:${one.branch}` === head)
          .map(({ data }) => data),
      }),
    ],
    [
      `GET ${repo}/pulls/{pull_number}/commits`,
      "pull-requests: read",
      ({ pull_number }) => {
        const { base, branch } = pull(pull_number);
        const messages = git(world.origin, "log", "-z", "--reverse", "--format=%B", `${base}..${branch}`).split("\0");
        return { items: messages.filter(Boolean).map((message) => ({ commit: { message } })) };
      },
    ],
    [
      `GET ${repo}/compare/{basehead}`,
      "contents: read",
      ({ basehead }) => ({
        body: { merge_base_commit: { sha: git(world.origin, "merge-base", ...basehead.split("...")) } },
      }),
    ],
    [
      `GET ${repo}/issues/{issue_number}/events`,
      "pull-requests: read",
      ({ issue_number }) => ({ items: pull(issue_number).history }),
    ],
    [
      `GET ${repo}/issues/{issue_number}/comments`,
      "pull-requests: read",
      ({ issue_number }) => ({ items: pull(issue_number).comments }),
    ],
    [
      `POST ${repo}/issues/{issue_number}/comments`,
      "pull-requests: write",
      ({ issue_number, body }, token) =>
        overLimit(body, 65_536) || { status: 201, body: pull(issue_number).addComment(token.login, body) },
    ],
    [
      `PATCH ${repo}/issues/comments/{comment_id}`,
      "pull-requests: write",
      ({ comment_id, body }) =>
        overLimit(body, 65_536) || {
          body: Object.assign(
            holderOf(comment_id).comments.find(({ id }) => id === Number(comment_id)),
            { body },
          ),
        },
    ],
    [
      `DELETE ${repo}/issues/comments/{comment_id}`,
      "pull-requests: write",
      ({ comment_id }) => {
        const holder = holderOf(comment_id);
        if (!holder) return failure(404, "Not Found");
        holder.comments = holder.comments.filter(({ id }) => id !== Number(comment_id));
        return { status: 204 };
      },
    ],
    [
      `POST ${repo}/check-runs`,
      "checks: write",
      ({ name, head_sha, external_id, conclusion, output }) => {
        const run = { id: world.nextId(), name, head_sha, external_id, conclusion };
        return (
          overLimit(output.summary, 65_535) || (world.checkRuns.push({ ...run, output }) && { status: 201, body: run })
        );
      },
    ],
    [
      `GET ${repo}/commits/{ref}/check-runs`,
      "checks: read",
      ({ ref }) => ({
        key: "check_runs",
        items: world.checkRuns.filter(({ head_sha }) => head_sha === ref).map(({ output, ...run }) => run),
      }),
    ],
    [
      `GET ${repo}/actions/runs`,
      "actions: read",
      ({ created, branch }) => {
        const [from, to] = created?.split("..") ?? ["0", "9"];
        return {
          key: "workflow_runs",
          items: world.runs
            .filter(({ created_at }) => created_at >= from && created_at <= to)
            .filter(({ head_branch }) => !branch || head_branch === branch)
            .reverse(),
        };
      },
    ],
    [
      `GET ${repo}/actions/runs/{run_id}/artifacts`,
      "actions: read",
      ({ run_id }) => ({
        key: "artifacts",
        items: world.artifacts
          .filter(({ run }) => run === Number(run_id))
          .map(({ id, name, created_at, zip }) => ({ id, name, created_at, size_in_bytes: zip.length })),
      }),
    ],
    [
      `GET ${repo}/actions/artifacts/{artifact_id}/{archive_format}`,
      "actions: read",
      ({ artifact_id }) => ({ status: 302, headers: { location: `/storage/artifacts/${artifact_id}` } }),
    ],
    [
      `GET ${repo}/collaborators/{username}/permission`,
      "metadata: read",
      ({ username }) => {
        const { role } = users[username];
        return { body: { role_name: role, permission: { maintain: "write", triage: "read" }[role] ?? role } };
      },
    ],
    [
      "GET /user",
      "metadata: read",
      (_parameters, { login }) =>
        login.endsWith("[bot]") ? failure(403, "Resource not accessible by integration") : { body: { login } },
    ],
  ];
}
