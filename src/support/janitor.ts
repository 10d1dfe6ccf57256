import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { assetPath } from "./assets.js";

// A signal handler cannot run during a comparison, so it would make Ctrl-C wait. The command line has none, ends at
// once, and leaves the cleaning up to another process.

/** A folder to remove, or the id of a process to stop. */
type Task = string | number;

let isWanted = false;
let input: Socket | undefined;
const tasks = new Set<Task>();

/** For a program that owns its process. A runner cleans up after an action, and a library must start nothing. */
export function employJanitor(): void {
  isWanted = true;
}

/** Has the task done if this process ends before the returned function is called. */
export function ifInterrupted(task: Task): () => void {
  if (!isWanted) return () => {};
  tasks.add(task);
  // Only work that needs a folder runs long enough to be worth another process.
  if (input) tell("+", task);
  else if (typeof task === "string") start();
  return () => {
    tasks.delete(task);
    tell("-", task);
  };
}

function tell(sign: "+" | "-", task: Task): void {
  input?.write(`${sign}${JSON.stringify(task)}\n`);
}

function start(): void {
  // Detached, so that Ctrl-C does not reach it. It holds standard error open, so that a caller can wait for it.
  const janitor = spawn(process.execPath, [assetPath("support", "janitor-process.js")], {
    detached: true,
    stdio: ["pipe", "ignore", "inherit"],
    windowsHide: true,
  });
  janitor.on("error", () => {}).unref();
  input = (janitor.stdin as Socket).on("error", () => {}).unref();
  for (const task of tasks) tell("+", task);
  process.once("exit", () => tasks.size === 0 && janitor.kill());
}
