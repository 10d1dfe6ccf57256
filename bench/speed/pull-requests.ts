// The edits that most pull requests make, each beside an edit of the API, with an empty cache.
import { extract } from "tar";
import { readFolder } from "../../scripts/generated-files.js";
import { folderWith, writeFiles } from "../../test/support/folders.js";
import { repositoryWith } from "../../test/support/git.js";
import { mustRun } from "../../test/support/programs.js";
import { dotnetProject, typescriptPackage } from "../../test/support/samples.js";
import { cli } from "../support.js";
import { archiveOf } from "../typescript/support.js";
import { sources } from "./generated.js";
import { measure } from "./measure.js";

const unchanged = /No public API changes/;

function checkOf(files, edit, expected) {
  const cwd = repositoryWith(files);
  writeFiles(cwd, edit);
  return () =>
    measure([process.execPath, cli, "check"], expected, { cwd, env: { BREAKWATER_CACHE_DIR: folderWith() } });
}

function* rxjsRows() {
  const folder = folderWith();
  extract({ file: archiveOf("rxjs@7.8.1"), cwd: folder, strip: 1, sync: true }, ["package/src"]);
  const exports = { ".": "./src/index.ts", "./ajax": "./src/ajax/index.ts", "./testing": "./src/testing/index.ts" };
  const files = {
    ...Object.fromEntries(readFolder(folder)),
    "package.json": JSON.stringify({ name: "rxjs", version: "7.8.1", exports }),
  };
  const replacing = (before, after) => {
    const path = "src/internal/Subject.ts";
    if (!files[path].includes(before)) throw new Error(`${path} does not contain "${before}".`);
    return { [path]: String(files[path]).replace(before, after) };
  };
  const theirs = checkOf(files, replacing("hasError = false", "failed = false"), /hasError/);
  const edits = {
    "a test": { "spec/Subject-spec.ts": 'import "../src/index";' },
    "a comment": replacing("A Subject is", "Each Subject is"),
    "a body": replacing("throw new ObjectUnsubscribedError();", 'throw new Error("Closed");'),
    "a body whose result is inferred": replacing("this.observers?.length > 0", "this.observers?.length >= 1"),
  };
  for (const [name, edit] of Object.entries(edits)) {
    yield {
      work: `RxJS 7.8.1: an edit of ${name}`,
      beside: "an API edit",
      ours: checkOf(files, edit, unchanged),
      theirs,
    };
  }
}

function workspaceRow() {
  const source = sources.typescript(500, 0);
  const dependents = Array.from({ length: 9 }, (_, index) => ({
    ...typescriptPackage(`export { Type0 as Core } from "core";\n${source}`, {
      name: `p${index}`,
      folder: `packages/p${index}/`,
    }),
  }));
  const core = (text) => typescriptPackage(text, { name: "core", folder: "packages/core/" });
  const workspace = Object.assign(
    { "package.json": '{ "private": true, "workspaces": ["packages/*"] }' },
    core(source),
    ...dependents,
  );
  return {
    work: "A body in a package that nine others import",
    beside: "an API edit",
    ours: checkOf(workspace, core(source.replace("return this;", "void value; return this;")), unchanged),
    theirs: checkOf(workspace, core(sources.typescript(500, 1)), /public API change/),
  };
}

function dotnetRow() {
  const source = sources.dotnet(2000, 0);
  const sides = [source, source.replace("=> this;", "=> (this);")].map((text) => dotnetProject(text));
  const coldly = (run) => async () => {
    await mustRun("dotnet", ["build-server", "shutdown"]);
    return run();
  };
  const build = (files) =>
    measure(["dotnet", "build", "src/Acme", "-c", "Release"], /Build succeeded/, { cwd: folderWith(files) });
  return {
    work: "A method body in a .NET library",
    beside: "two bare builds, side by side",
    ours: coldly(checkOf(...sides, unchanged)),
    theirs: coldly(
      async () => (await Promise.all(sides.map(build))).sort((left, right) => right.seconds - left.seconds)[0],
    ),
  };
}

export function* rows() {
  yield* rxjsRows();
  yield workspaceRow();
  yield dotnetRow();
}
