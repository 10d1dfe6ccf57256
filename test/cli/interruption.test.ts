import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { folderWith, writeFiles } from "../support/folders.js";
import { repositoryWith } from "../support/git.js";
import { distFolder } from "../support/programs.js";
import { exporting, typescriptPackage } from "../support/samples.js";

test.concurrent.for(["SIGTERM", "SIGINT"])(
  "%s ends a busy run, stops its build and removes its folders",
  async (signal) => {
    const [temporary, notes] = [folderWith(), folderWith()];
    const [started, busy] = [join(notes, "started"), join(notes, "busy")];
    // Stands for a comparison that never yields.
    writeFiles(notes, {
      "spin.mjs": `import fs from "node:fs";
      setInterval(() => { if (fs.existsSync(${JSON.stringify(started)})) { fs.writeFileSync(${JSON.stringify(busy)}, ""); for (;;); } }, 20).unref();`,
    });
    const root = repositoryWith({
      ...typescriptPackage(exporting("open")),
      ".github/breakwater.yml": `projects:\n  - path: .\n    build: test -f head || { echo $$ > ${started}.new; mv ${started}.new ${started}; exec sleep 300; }\n`,
    });
    writeFiles(root, { head: "", "src/index.ts": exporting("close") });
    const args = ["--import", pathToFileURL(join(notes, "spin.mjs")).href, join(distFolder, "cli.js"), "check"];
    const child = spawn(process.execPath, args, { cwd: root, env: { ...process.env, TMPDIR: temporary } });
    await vi.waitUntil(() => existsSync(busy), { timeout: 120_000 });
    expect(readdirSync(temporary)).not.toEqual([]);

    child.kill(signal);
    expect(await once(child, "close")).toEqual([null, signal]);
    expect(readdirSync(temporary).filter((name) => name.startsWith("breakwater"))).toEqual([]);
    const status = `/proc/${readFileSync(started, "utf8").trim()}/status`;
    await vi.waitUntil(() => !existsSync(status) || /State:\s+Z/.test(readFileSync(status, "utf8")), {
      timeout: 60_000,
    });
  },
);
