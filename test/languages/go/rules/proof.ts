import { spawnSync } from "node:child_process";
import { posix } from "node:path";
import type { RuleFixture } from "../../../support/rule-suite.js";
import { moduleWith } from "../support.js";

/** `errors` holds parts of the newest compiler's messages. */
export interface GoFixture extends RuleFixture {
  /** The message of one of the findings. */
  message?: string;
  /** The first version of Go that accepts the code. */
  since?: string;
}

// Every fixture is one folder of a single module, so that each side is listed once and compiled once.

export const folderOf = (index) => `f${index}`;

/** A side is the body of package p, or bodies by folder. `~` in an import path stands for the fixture's own folder. */
function filesOf(index, side) {
  const bodies = typeof side === "string" ? { ".": side } : side;
  return Object.entries(bodies).map(([folder, body]) => {
    const clause = /^package /m.test(body) ? "" : `package ${folder === "." ? "p" : posix.basename(folder)}\n`;
    const text = clause + body.replaceAll('"~', `"example.com/m/${folderOf(index)}`);
    return [posix.join(folderOf(index), folder, "source.go"), `${text}\n`];
  });
}

/** Consumers lie below `internal`, so they are no part of the API. */
function consumerOf(index, { consumer }) {
  const imports = consumer.startsWith("import") ? "" : 'import "~"\n';
  return filesOf(index, { "internal/consumer": imports + consumer });
}

export function writeSide(fixtures, side, version, otherFiles = {}) {
  const files = fixtures.flatMap((fixture, index) => [...filesOf(index, fixture[side]), ...consumerOf(index, fixture)]);
  return moduleWith({ "go.mod": `module example.com/m\ngo ${version}\n`, ...Object.fromEntries(files), ...otherFiles });
}

/** What the compiler says of each fixture's code, by its folder. */
export function compile(root) {
  const { stdout, error } = spawnSync("go", ["list", "-e", "-json=ImportPath,Error,DepsErrors", "./..."], {
    cwd: root,
    encoding: "utf8",
  });
  if (error) throw error;
  const packages = JSON.parse(`[${stdout.replace(/^}\n{/gm, "},{")}]`);
  // One package that cannot be loaded would keep `go build` from compiling any.
  const unloaded = packages.filter((each) => each.Error || each.DepsErrors);
  const loaded = packages.filter((each) => !unloaded.includes(each)).map((each) => each.ImportPath);
  const build = spawnSync("go", ["build", ...loaded], { cwd: root, encoding: "utf8" });
  const reports = [
    ...unloaded.map((each) => `${each.ImportPath}\n${(each.Error ?? each.DepsErrors[0]).Err}`),
    ...build.stderr.split(/^# /m).filter(Boolean),
  ];
  const errors = new Map();
  for (const report of reports) {
    const [, folder, rest] = /^example\.com\/m\/(f\d+)(.*)/.exec(report) ?? [];
    if (rest !== "/internal/consumer") throw new Error(`A fixture's library does not compile: ${report}`);
    errors.set(folder, report);
  }
  return errors;
}
