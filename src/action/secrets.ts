import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";

// The runner does not tell an action which variables hold secrets, so any that could is treated as one.

const secretName =
  /token|secret|passw|passphrase|credential|auth|(^|_)(pat|pass|pwd|key)s?(_|$)|(api|access|private|signing)key/i;
/** What the system, the runner and the setup actions set, and the action's own inputs. */
const publicName =
  /^(GITHUB_|RUNNER_|INPUT_|npm_|LC_|XDG_|Image(OS|Version)$|GIT_(AUTHOR|COMMITTER)_|(PATH|PATHEXT|PSModulePath|HOME|PWD|OLDPWD|USER|USERNAME|LOGNAME|SHELL|LANG|LANGUAGE|TERM|OS|CI|DEBIAN_FRONTEND)$)/i;
const shortestNamedSecret = 4;
const shortestOtherSecret = 8;

const keyword = /^(true|false|none|null)$/i;
/** Such as the "password" of a test database, which is also the name of many parameters. */
const shortWord = /^[a-z]{1,10}$/i;

const urlCredentials = /(?<=:\/\/)(?!git@)[^\s/"'`<>{}]{1,2000}(?=@[\w[])/g;
const urlParameters = /(?<=[?&][\w.-]{0,40}(?:token|key|secret|password|sig|signature|auth)=)[^\s&"'`<>{}]+/gi;

/** `output` is what a tool printed. `api` is a library's text or our own, where ordinary words and names must stay readable. */
export type TextKind = "output" | "api";

/** Returns a function that replaces credentials in URLs, and the values of variables that could be secrets, with `***`. */
export function redactor(kind: TextKind, env: NodeJS.ProcessEnv = process.env): (text: string) => string {
  const secrets = Object.entries(env).flatMap(([name, value = ""]) => secretsIn(name, value, kind).flatMap(encodings));
  const longestFirst = [...new Set(secrets)].sort((left, right) => right.length - left.length);
  return (text) =>
    longestFirst
      .reduce((rest, secret) => rest.replaceAll(secret, "***"), text)
      .replace(urlCredentials, "***")
      .replace(urlParameters, "***");
}

function secretsIn(name: string, value: string, kind: TextKind): string[] {
  if (isAbsolute(value) && existsSync(value)) return [];
  const isNamed = secretName.test(name) && !/^(GIT_AUTHOR_|GIT_CONFIG_KEY_|PWD$)/i.test(name);
  if (!isNamed && publicName.test(name)) return [];
  // A tool may print one line of a value, or only the password of a URL or a connection string.
  const passwords =
    value.match(/(?<=:\/\/[^\s/:]*:)[^\s/]+(?=@)|(?<=(?:password|pwd|key|token)"?\s*[=:]\s*"?)[^\s;"]+/gi) ?? [];
  const lines = value.split(/\r?\n/).map((line) => line.trim());
  return [
    ...[...passwords, ...(isNamed ? lines : [])].filter(
      (text) => text.length >= shortestNamedSecret && !(kind === "api" ? shortWord : keyword).test(text),
    ),
    ...lines.filter((line) => line.length >= shortestOtherSecret && (kind === "output" || looksGenerated(line))),
  ];
}

function looksGenerated(text: string): boolean {
  return /^\S{12,}$/.test(text) && /\d/.test(text) && /[a-z]/i.test(text);
}

function encodings(secret: string): string[] {
  const bytes = Buffer.from(secret);
  // Within longer text, such as `user:password`, the Base64 of a value depends on its offset.
  const base64 = [0, 1, 2].map((offset) => {
    const aligned = bytes.subarray(offset);
    return aligned.subarray(0, aligned.length - (aligned.length % 3)).toString("base64");
  });
  return [
    secret,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(bytes.toString()),
    ...base64.filter(({ length }) => length >= shortestOtherSecret),
  ];
}
