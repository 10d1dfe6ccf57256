import { mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { scratchFolder } from "../support/scratch.js";

/** What git may use to fetch from one server, where the checkout left no credentials. */
export interface Credentials {
  server: string;
  token: string;
}

/** The environment in which git may contact the server. `readConfig` runs `git config` in the repository. */
export async function loginEnvironment(
  { server, token }: Credentials,
  readConfig: (query: string[]) => Promise<string>,
): Promise<NodeJS.ProcessEnv> {
  const { origin, hostname } = new URL(server);
  const [header, sshCommand] = await Promise.all([
    readConfig(["--get-urlmatch", "http.extraheader", `${origin}/`]),
    readConfig(["core.sshCommand"]),
  ]);
  const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
  const settings = [
    // GitHub refuses a request with two Authorization headers.
    ...(/authorization/i.test(header) ? [] : [`http.${origin}/.extraheader=Authorization: basic ${basic}`]),
    // Without a key, a submodule that has an SSH address is reached with the token, as actions/checkout reached it.
    ...(sshCommand ? [] : [`git@${hostname}:`, `ssh://git@${hostname}/`]).map(
      (ssh) => `url.${origin}/.insteadOf=${ssh}`,
    ),
  ];
  // Unlike -c, this keeps the token off the command line. Unlike GIT_CONFIG_COUNT, it works before git 2.31.
  const quoted = settings.map((setting) => `'${setting.replaceAll("'", `'\\''`)}'`);
  return {
    GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" ") || undefined,
  };
}

/** The environment in which git works in folders of another user. Before 2.38, only a global config file can allow that. */
export function trustEnvironment(): NodeJS.ProcessEnv {
  const { GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME = join(homedir(), ".config") } = process.env;
  const file = join(scratchFolder(), "git", "config");
  const replaced = GIT_CONFIG_GLOBAL || join(XDG_CONFIG_HOME, "git", "config");
  mkdirSync(join(scratchFolder(), "git"), { recursive: true });
  writeFileSync(file, `[include]\npath = ${JSON.stringify(replaced)}\n[safe]\ndirectory = *\n`);
  return { XDG_CONFIG_HOME: scratchFolder(), GIT_CONFIG_GLOBAL: GIT_CONFIG_GLOBAL && file };
}
