// The edits that most pull requests make, each beside an edit of the API, with an empty cache.
import { folderWith, writeFiles } from "../../test/support/folders.js";
import { repositoryWith } from "../../test/support/git.js";
import { mustRun } from "../../test/support/programs.js";
import { dotnetProject, typescriptPackage } from "../../test/support/samples.js";
import { cli } from "../support.js";
import { sources } from "./generated.js";
import { measure } from "./measure.js";

const unchanged = /No public API changes/;

function checkOf(files, edit, expected) {
  const cwd = repositoryWith(files);
  writeFiles(cwd, edit);
  return () =>
    measure([process.execPath, cli, "check"], expected, { cwd, env: { BREAKWATER_CACHE_DIR: folderWith() } });
}

function* typescriptRows() {
  const source = sources.typescript(2000, 0);
  const library = { ...typescriptPackage(source), "src/unused.ts": "export const unused = 1;\n" };
  const theirs = checkOf(library, { "src/index.ts": sources.typescript(2000, 1) }, /1 public API change/);
  const edits = {
    "a function body": { "src/index.ts": source.replace("return this;", "void value; return this;") },
    "a comment": { "src/index.ts": `// Words.\n${source}` },
    "a file that no entry point imports": { "src/unused.ts": "export const unused = 2;\n" },
  };
  for (const [name, edit] of Object.entries(edits)) {
    yield {
      work: `TypeScript: \`check\` of ${name}`,
      beside: "an API edit",
      ours: checkOf(library, edit, unchanged),
      theirs,
    };
  }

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
  yield {
    work: "TypeScript: `check` of a function body that nine packages depend on",
    beside: "an API edit",
    ours: checkOf(workspace, core(edits["a function body"]["src/index.ts"]), unchanged),
    theirs: checkOf(workspace, core(sources.typescript(2000, 1)), /public API change/),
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
    work: ".NET: `check` of a method body",
    beside: "two bare builds, side by side",
    ours: coldly(checkOf(...sides, unchanged)),
    theirs: coldly(
      async () => (await Promise.all(sides.map(build))).sort((left, right) => right.seconds - left.seconds)[0],
    ),
  };
}

export function* rows() {
  yield* typescriptRows();
  yield dotnetRow();
}
