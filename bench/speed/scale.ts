import { join } from "node:path";
import { folderWith, writeFiles } from "../../test/support/folders.js";
import { repositoryWith } from "../../test/support/git.js";
import { mustRun } from "../../test/support/programs.js";
import { dotnetProject, goModule, typescriptPackage } from "../../test/support/samples.js";
import { cli } from "../support.js";
import { sources } from "./generated.js";
import { measure } from "./measure.js";

const inputs = {
  async dotnet(source) {
    const cwd = folderWith(dotnetProject(source, { folder: "" }));
    await mustRun("dotnet", ["build", "--output", "out", "--disable-build-servers"], { cwd });
    return join(cwd, "out/Acme.dll");
  },
  go: (source) => folderWith(goModule(source)),
  typescript: (source) => folderWith(typescriptPackage(source)),
};

async function diffOf(language, symbols, changes) {
  const [old, next] = [
    await inputs[language](sources[language](symbols, 0)),
    await inputs[language](sources[language](symbols, changes)),
  ];
  return () => measure([process.execPath, cli, "diff", old, next], new RegExp(`Breaking \\(${changes}\\)`));
}

/** A discriminated union that gains one member, in which each member also gains a field. */
function unionDiffOf(members) {
  const unionOf = (length, fields) => {
    const variants = Array.from({ length }, (_, index) => `{ kind: "k${index}"; value${index}: string; ${fields} }`);
    return inputs.typescript(`export declare function next(): ${variants.join("\n| ")};`);
  };
  const [old, next] = [unionOf(members, ""), unionOf(members + 1, "at?: number")];
  return () => measure([process.execPath, cli, "diff", old, next], /public API change/);
}

function checkOf(projects) {
  const packages = (changes) =>
    Object.assign(
      ...Array.from({ length: projects }, (_, index) =>
        typescriptPackage(sources.typescript(100, changes), { name: `p${index}`, folder: `packages/p${index}/` }),
      ),
    );
  const cwd = repositoryWith(packages(0));
  writeFiles(cwd, packages(1));
  return () =>
    measure([process.execPath, cli, "check"], new RegExp(`Breaking \\(${projects}\\)`), {
      cwd,
      env: { BREAKWATER_CACHE_DIR: folderWith() },
    });
}

export async function* rows() {
  for (const language of Object.keys(inputs)) {
    yield {
      work: `${language}: \`diff\`, 5,000 symbols, 500 changes`,
      beside: "ten times both",
      ours: await diffOf(language, 5000, 500),
      theirs: await diffOf(language, 50_000, 5000),
    };
  }
  const work = "typescript: `diff`, a union of 2,000 members";
  yield { work, beside: "20,000 members", ours: unionDiffOf(2000), theirs: unionDiffOf(20_000) };
  yield { work: "`check`, 10 TypeScript packages", beside: "100 packages", ours: checkOf(10), theirs: checkOf(100) };
}
