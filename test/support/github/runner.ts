import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { folderWith } from "../folders.js";
import { git } from "../git.js";
import { distFolder, projectRoot, runProgram } from "../programs.js";

const action = parse(readFileSync(join(projectRoot, "action.yml"), "utf8"));

/** The kinds of line that the matchers of setup-dotnet, setup-node and setup-go annotate, despite `stop-commands`. */
const problemMatchers = [/\(\d+(,\d+)*\):\s+(error|warning)\s+[A-Z]+\d+\s*:/, /^\s*\S+\.go:(\d+:\d+:)? /];

/** The toolkit takes any other host, 127.0.0.1 too, for GitHub Enterprise Server. */
function serverOf(github, { isEnterprise }) {
  return `http://${isEnterprise ? "127.0.0.1" : "github.localhost"}:${github.port}`;
}

/** What actions/checkout leaves: one commit, and the token in the config unless told otherwise. */
export function checkOut(github, sha, options = {}) {
  const { persistCredentials = true, folder = folderWith(), fetchFlags = ["--depth=1"] } = options;
  const server = serverOf(github, options);
  const header = `AUTHORIZATION: basic ${btoa("x-access-token:workflow-token")}`;
  const credentials = persistCredentials ? `[http "${server}/"]\nextraheader = "${header}"\n` : "";
  git(folder, "init", "--quiet", "--template=");
  appendFileSync(join(folder, ".git/config"), `[remote "origin"]\nurl = ${server}/acme/library\n${credentials}`);
  // This one fetch goes straight to the folder, which is quicker. The action's own go over HTTP.
  const shortcut = ["-c", `url.file://${github.origin}.insteadOf=${server}/acme/library`];
  git(folder, ...shortcut, "fetch", "--quiet", "--no-tags", "--no-auto-gc", ...fetchFlags, "origin", sha);
  git(folder, ...shortcut, "checkout", "--quiet", "--detach", sha);
  return folder;
}

/** The files and environment with which the runner starts the action for an event. */
export function prepareStep(github, event, options = {}) {
  const { inputs = {}, attempt = 1, token = "workflow-token", isEnterprise = false, hasCacheService = false } = options;
  const workspace = options.workspace ?? checkOut(github, event.sha, options);
  const temp = folderWith({ "event.json": JSON.stringify(event.payload), output: "", summary: "", env: "" });
  const unknown = Object.keys(inputs).find((name) => !action.inputs[name]);
  if (unknown) throw new Error(`action.yml has no input "${unknown}"`);
  const values = Object.entries(action.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? (name === "token" ? token : (input.default ?? ""))),
  ]);
  const loopback = `http://127.0.0.1:${github.port}`;
  const claims = Buffer.from(JSON.stringify({ scp: `Actions.Results:${event.run.id}:job` })).toString("base64url");
  const env = {
    ...Object.fromEntries(values),
    GITHUB_ACTIONS: "true",
    GITHUB_ACTION_REPOSITORY: "acme/breakwater",
    GITHUB_ACTION_REF: "v1",
    GITHUB_REPOSITORY: "acme/library",
    GITHUB_SERVER_URL: serverOf(github, options),
    GITHUB_API_URL: isEnterprise ? `${loopback}/api/v3` : loopback,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(temp, "event.json"),
    GITHUB_SHA: event.sha,
    GITHUB_RUN_ID: String(event.run.id),
    GITHUB_RUN_ATTEMPT: String(attempt),
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: join(temp, "output"),
    GITHUB_STEP_SUMMARY: join(temp, "summary"),
    GITHUB_ENV: join(temp, "env"),
    RUNNER_TEMP: temp,
    ACTIONS_RUNTIME_TOKEN: `e30.${claims}.unsigned`,
    ACTIONS_RESULTS_URL: options.hasArtifactService === false && !hasCacheService ? "" : loopback,
    ...(hasCacheService && { ACTIONS_CACHE_SERVICE_V2: "true" }),
    ...options.env,
  };
  return { script: join(distFolder, action.runs.main.replace(/^dist\//, "")), cwd: workspace, env };
}

/** Checks out an event's commit and runs the bundled action on it, as a job would. */
export async function runAction(github, event, options = {}) {
  const { script, cwd, env } = prepareStep(github, event, options);
  const { status, stdout, stderr } = await runProgram(options.node ?? process.execPath, [script], { cwd, env });
  if (github.errors.length > 0 || stderr) throw new Error([...github.errors, stderr].join("\n"));

  const written = readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^([\w-]+)<<(\S+)\n(.*?)\n\2$/gms);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
  const commands = obeyedCommands(stdout);
  const isPublishing = options.inputs?.mode === "publish";
  if (!isPublishing && (status === 0) !== (outputs.verdict === "pass"))
    throw new Error(`Exit ${status} with the verdict ${outputs.verdict}:\n${stdout}`);
  const messagesOf = (name) => commands.filter((command) => command.name === name).map(({ message }) => message);
  return {
    status,
    verdict: outputs.verdict,
    log: stdout,
    workspace: cwd,
    outputs,
    report: existsSync(outputs.report ?? "") ? JSON.parse(readFileSync(outputs.report, "utf8")) : undefined,
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
    commands,
    matched: stdout.split("\n").filter((line) => problemMatchers.some((pattern) => pattern.test(line))),
    annotations: commands.filter(({ properties }) => properties.includes("file=")),
    warnings: messagesOf("warning"),
    errors: messagesOf("error"),
    /** The titles of the timed steps. */
    steps: messagesOf("group"),
  };
}

/** The workflow commands that the runner would act on, in both of their spellings. */
function obeyedCommands(log) {
  const commands = [];
  let resumeToken;
  for (const line of log.split(/\r\n?|\n/)) {
    const [, name, properties = "", message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/.exec(line) ?? [];
    if (!name) continue;
    if (resumeToken) resumeToken = name === resumeToken ? undefined : resumeToken;
    else if (name === "stop-commands") resumeToken = message;
    else commands.push({ name, properties, message: message.replace(/%(0A|0D|25)/g, decodeURIComponent) });
  }
  return commands;
}
