/** Tells which referenced projects may be compiled once for both sides, and when two of them are the same. */
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import pLimit from "p-limit";
import { memoize } from "../../../../support/collections.js";
import { sha256 } from "../../../../support/hash.js";
import type { Evaluation } from "../../discover/evaluation/evaluate.js";
import type { ProjectGraph } from "../../discover/project-graph.js";
import type { AssetsFile } from "../assets-file.js";
import { isPlainCSharp, mayRewriteAssembly } from "./reference-only.js";

/** For each such project that `starts` refer to, a digest of its files and packages, and those of its own references. */
export async function compilationKeys(
  starts: readonly string[],
  graph: ProjectGraph,
  root: string,
  assetsOf: (path: string) => AssetsFile | undefined,
): Promise<Map<string, string>> {
  const keys = new Map<string, string>();
  const paths = await graph.withReferences(starts);
  // Any project of the build could have another one compiled with properties of its own.
  for (const path of paths) {
    if (!(await graph.inputs(path)).files || passesProperties(await graph.evaluation(path))) return keys;
  }

  const limit = pLimit(16);
  const fileDigest = memoize((path: string) => limit(() => readFile(join(root, path)).then(sha256, () => "unread")));
  const projectDigest = memoize(async (path: string) => {
    const files = [...new Set([path, ...((await graph.inputs(path)).files ?? [])])].sort();
    return sha256(JSON.stringify([files, await Promise.all(files.map(fileDigest)), assetsOf(path)?.libraries]));
  });
  for (const path of paths.filter((each) => !starts.includes(each))) {
    const assets = assetsOf(path);
    if (!assets || !isPlainCSharp(await graph.evaluation(path)) || (await mayRewriteAssembly(assets))) continue;
    const involved = await graph.withReferences([path]);
    keys.set(path, sha256(JSON.stringify([path, await Promise.all(involved.map(projectDigest))])));
  }
  return keys;
}

function passesProperties({ items }: Evaluation): boolean {
  const onlyPicksFramework = (value: string) => /^TargetFramework=[\w.-]+$/i.test(value);
  return items
    .filter(({ type }) => type === "projectreference")
    .flatMap(({ metadata }) => [...metadata])
    .some(([name, values]) => /^set|properties/.test(name) && !values.every(onlyPicksFramework));
}
