import { posix } from "node:path";
import { check } from "../../src/core/commands/check.js";
import { Repository } from "../../src/git/repository.js";
import { commitSide, workingSide } from "../../src/git/side.js";
import { registrations } from "../../src/languages/index.js";
import { withContext } from "../../src/support/context.js";

// A language with no compiler, for tests of the core. A project is a toy.json that spells out its own snapshots.

export function toy(folder, fields = {}) {
  return { [`${folder}/toy.json`]: JSON.stringify({ name: folder, targets: { main: ["open"] }, ...fields }) };
}

/** The name of each project that was built, once for each build. */
export const builds = [];

const rule = (id, severity) => ({ id, severity, breaks: [], reason: "Reason.", advice: "Advice." });
const manifestAt = async (tree, path) => JSON.parse(await tree.read(path));

async function resultOf(project, checkout) {
  const { name, targets, extra = {}, error, skipped, unread, notes } = await manifestAt(checkout, project.path);
  builds.push(name);
  if (error) return { error: new Error(error) };
  if (skipped) return { skipped };
  const wanted = Object.entries({ ...targets, ...(project.extraTargets && extra) });
  return { snapshots: wanted.map(([target, api]) => ({ language: "toy", project: name, target, api, unread, notes })) };
}

const language = {
  rules: [rule("toy/removed", "breaking"), rule("toy/added", "compatible")],
  async findProjects(tree, named) {
    const found = { projects: [], skipped: [] };
    for (const path of tree.files.filter((file) => file.endsWith("toy.json"))) {
      const folder = posix.dirname(path);
      const settings = named?.find((entry) => entry.path === folder);
      if (named && !settings) continue;
      const { name, isPrivate } = await manifestAt(tree, path);
      const inputs = tree.files.filter((file) => file.startsWith(`${folder}/`));
      if (isPrivate && !named) found.skipped.push({ language: "toy", name, path, reason: "It is private." });
      else found.projects.push({ language: "toy", name, path, inputs, settings });
    }
    return found;
  },
  targetsForEdit: async ({ path }, _paths, trees) => Object.keys((await manifestAt(trees.new, path)).extra ?? {}),
  toolchain: async () => "none",
  snapshotProjects: (projects, checkout) => Promise.all(projects.map((project) => resultOf(project, checkout))),
  list: ({ api }) => api.toSorted(),
  compare(old, next) {
    if (next.api.includes("overflow")) throw new RangeError("Maximum call stack size exceeded");
    const only = (left, right, kind, lines) =>
      left.api
        .filter((symbol) => !right.api.includes(symbol))
        .map((symbol) => {
          const fields = { scope: "", symbol, id: symbol, message: "Changed.", oldLines: [], newLines: [] };
          return { ...fields, rule: `toy/${kind}`, kind, [lines]: [symbol] };
        });
    return {
      findings: [...only(old, next, "removed", "oldLines"), ...only(next, old, "added", "newLines")],
      unchecked: [],
    };
  },
};

registrations.push({
  id: "toy",
  name: "Toy",
  rulePrefix: "toy",
  scheme: "toy",
  help: { project: "toy.json", inputs: [] },
  projectFile: /toy\.json$/,
  load: async () => language,
});

export function inRepository(root, work) {
  return withContext({ cwd: root }, async (context) => {
    const repository = await Repository.open(root);
    const working = await workingSide(repository);
    return work({ repository, working, head: working, failOn: "any" }, context);
  });
}

/** Checks the working tree against HEAD. */
export function checkEdits(root, options = {}) {
  return inRepository(root, async (request, context) => {
    const { repository, working } = request;
    const base = await commitSide(repository, await repository.commitOf("HEAD"), working, context);
    return (await check({ ...request, base, ...options }, context)).report;
  });
}
