import { posix } from "node:path";
import { isWithin } from "../../../support/paths.js";
import { testOrSampleFolderIn, testOrSampleReason } from "../../kit/discover.js";
import type { Layout } from "./layout.js";
import { ignoreMatcher } from "./modfile.js";
import { ignoredNameIn } from "./source-file.js";
import { usualTarget } from "./targets.js";

/** Why a module is not a library, or undefined if it is one. */
export async function reasonToSkip(layout: Layout, module: string): Promise<string | undefined> {
  const ignoredName = ignoredNameIn(module);
  if (ignoredName !== undefined) return `It is in the folder "${ignoredName}", which the go command ignores.`;
  const path = (await layout.modulePath(module)) ?? "";
  if (/[{}<>$%]/.test(path)) return "Its module path is a placeholder in a template.";
  if (await isInternal(layout, module, path)) return "It is internal, so other repositories cannot import it.";

  const target = await usualTarget(layout, module);
  if (!target) return "It has no package that other modules can import.";
  if (target.tags.length > 0) {
    return `Its packages require a build tag. To check the module, list it under "projects" with "targets: [${target.name}]".`;
  }

  const sampleFolder = testOrSampleFolderIn(module);
  const isSuspect = sampleFolder !== undefined || (await isBelowIgnoreLine(layout, module));
  if (!isSuspect || (await isPublished(layout, module, path))) return undefined;
  return sampleFolder === undefined
    ? 'It is in a folder that an "ignore" directive in go.mod excludes, and it does not appear to be published.'
    : testOrSampleReason(sampleFolder);
}

/** A module such as example.com/internal/logging, in a repository of its own, is a library for all of example.com. */
async function isInternal(layout: Layout, module: string, path: string): Promise<boolean> {
  if (module.split("/").includes("internal")) return true;
  const owner = /^(.+)\/internal(\/|$)/.exec(path)?.[1];
  if (owner === undefined || module === ".") return false;
  const paths = await Promise.all(layout.modules.map((folder) => layout.modulePath(folder)));
  return paths.some((other) => other !== undefined && isWithin(owner, other));
}

async function isBelowIgnoreLine(layout: Layout, module: string): Promise<boolean> {
  for (const outer of layout.modules.filter((folder) => folder !== module && isWithin(module, folder))) {
    if (ignoreMatcher(await layout.directives(posix.join(outer, "go.mod")))(posix.relative(outer, module))) return true;
  }
  return false;
}

/** Whether an ordinary module of the repository requires it, or it is set up so that `go get` works. */
async function isPublished(layout: Layout, module: string, path: string): Promise<boolean> {
  const requirementsOf = async (folder: string) =>
    (await layout.directives(posix.join(folder, "go.mod"))).filter(({ verb }) => verb === "require");
  const ordinary = layout.modules.filter((folder) => testOrSampleFolderIn(folder) === undefined);
  if ((await Promise.all(ordinary.map(requirementsOf))).flat().some(({ args }) => args[0] === path)) return true;

  const withoutMajor = (text: string) => text.replace(/\/v\d+(?=\/|$)/g, "");
  const matchesFolder = /^[^/]+\./.test(path) && withoutMajor(path).endsWith(`/${withoutMajor(module)}`);
  const needsReplacement = (await requirementsOf(module)).some(({ args }) =>
    /^v\d+\.0\.0-00010101000000-0+$|^v0\.0\.0$/.test(args[1] ?? ""),
  );
  return matchesFolder && !needsReplacement && !/(^|\/)(examples?|samples?|demos?)(\/|$)/i.test(module);
}
