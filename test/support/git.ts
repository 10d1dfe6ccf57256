import { execFileSync } from "node:child_process";
import { folderWith, writeFiles } from "./folders.js";

/** Keeps the machine's own git settings out of the tests. */
export const gitEnvironment = {
  GIT_CONFIG_GLOBAL: process.platform === "win32" ? "NUL" : "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "author",
  GIT_AUTHOR_EMAIL: "author@example.invalid",
  GIT_COMMITTER_NAME: "author",
  GIT_COMMITTER_EMAIL: "author@example.invalid",
};

export function git(cwd, ...args) {
  const env = { ...process.env, ...gitEnvironment };
  return execFileSync("git", ["-c", "protocol.file.allow=always", "-c", "maintenance.auto=false", ...args], {
    cwd,
    env,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();
}

export function commitFiles(root, files = {}) {
  writeFiles(root, files);
  git(root, "add", "--all");
  git(root, "commit", "--quiet", "--allow-empty", "--message", `Change ${Object.keys(files).length} files`);
  return git(root, "rev-parse", "HEAD");
}

/** A repository whose `main` has one commit. */
export function repositoryWith(files, root = folderWith()) {
  git(root, "init", "--quiet", "--initial-branch=main");
  commitFiles(root, { ".gitignore": "bin/\nobj/\nnode_modules/\n", ...files });
  return root;
}
