// Lists popular packages of different shapes, and compares each with an unpacked copy of itself.
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { extract } from "tar";
import { cli } from "../support.js";
import { archiveOf, cache, node } from "./support.js";

const packages = {
  "axios@1.7.7": "separate import and require declarations",
  "chalk@5.3.0": "ES module, subpath imports",
  "commander@12.1.0": "hand-written declarations",
  "dayjs@1.11.13": "export = with a namespace",
  "minimist@1.2.8": "CommonJS without types",
  "@types/express@4.17.21": "declarations that extend dependencies",
  "@types/lodash@4.17.7": "merged interfaces, thousands of overloads",
  "@types/react@18.3.5": "global augmentations, typesVersions",
  "eventemitter3@5.0.1": "class merged with a namespace",
  "graphql@16.9.0": "many classes and enums",
  "hono@4.6.3": "dozens of subpaths and patterns",
  "immer@10.1.1": "bundled declarations",
  "@tanstack/query-core@5.56.2": "bundled chunks, both formats",
  "nanoid@5.0.7": "browser condition",
  "pino@9.4.0": "Node's types and dependencies",
  "preact@10.24.1": "JSX namespaces, nested manifests",
  "rxjs@7.8.1": "pattern over internal files",
  "type-fest@4.26.1": "conditional and recursive types only",
  "ms@2.1.3": "JavaScript with JSDoc",
  "yaml@2.5.1": "node and default conditions",
  "zod@3.23.8": "one API under three names",
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(packages);
console.log(
  "| package | shape | lines | changes against a copy | unchecked | peak MB |\n| --- | --- | --- | --- | --- | --- |",
);
for (const spec of chosen) {
  const archive = archiveOf(spec);
  const copy = join(cache, "copy");
  rmSync(copy, { recursive: true, force: true });
  mkdirSync(copy);
  extract({ file: archive, cwd: copy, strip: 1, sync: true });
  const list = node([cli, "list", archive]);
  const diff = node([cli, "diff", archive, copy, "--format", "json"]);
  const report = diff.stdout ? JSON.parse(diff.stdout) : undefined;
  const cells = report
    ? [list.stdout.split("\n").length - 1, report.changes.length, report.problems.length]
    : [diff.stderr.split("\n")[0], "", ""];
  console.log(`| ${[spec, packages[spec] ?? "", ...cells, diff.megabytes].join(" | ")} |`);
  if (list.status !== 0 || diff.status !== 0 || report.changes.length > 0) process.exitCode = 1;
}
