import { ask, type GitHub } from "./client.js";

/** Lowest first. */
const roles: readonly string[] = ["triage", "write", "maintain", "admin"];

/** `approvers` holds logins, and `role:<role>` for everyone with that role or a higher one. Empty lets anyone approve. */
export async function mayApprove(
  { octokit, repo }: GitHub,
  login: string,
  approvers: readonly string[],
): Promise<boolean> {
  const entries = approvers.map((entry) => entry.toLowerCase().replace(/^@/, ""));
  if (entries.length === 0 || entries.includes(login.toLowerCase())) return true;
  const wanted = entries.filter((entry) => entry.startsWith("role:")).map((entry) => entry.slice("role:".length));
  if (wanted.length === 0) return false;

  const { data } = await ask(`read the role of ${login}`, "metadata: read", () =>
    octokit.rest.repos.getCollaboratorPermissionLevel({ ...repo, username: login }),
  );
  // A custom role has a name of its own, and the permission of the role that it extends.
  const rank = Math.max(roles.indexOf(data.role_name), roles.indexOf(data.permission));
  return wanted.some(
    (role) => role === data.role_name.toLowerCase() || (roles.includes(role) && rank >= roles.indexOf(role)),
  );
}
