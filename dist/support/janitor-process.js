// Outlives the command line, and cleans up what it left. Each line of input adds (+) or withdraws (-) a task.
import { rm } from "node:fs/promises";
import { createInterface } from "node:readline";

const tasks = new Set();
for await (const line of createInterface({ input: process.stdin })) {
  if (line.startsWith("+")) tasks.add(line.slice(1));
  else tasks.delete(line.slice(1));
}

// The programs must stop first, since they may be writing to the folders.
const left = [...tasks].map((task) => JSON.parse(task));
for (const task of [...left.filter(Number.isInteger), ...left.filter((task) => !Number.isInteger(task))]) {
  try {
    if (typeof task === "number") process.kill(task);
    else await rm(task, { recursive: true, force: true, maxRetries: 5 });
  } catch {
    // It is gone already, or in use.
  }
}
