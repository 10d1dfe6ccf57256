import { join } from "node:path";
import ts from "typescript";
import { typescript } from "../../../src/languages/typescript/index.js";
import { folderCheckout } from "../../../src/support/files.js";
import { folderWith } from "../../support/folders.js";
import { checkedCompare, testContext } from "../../support/language.js";
import { edit } from "../../support/rule-suite.js";

// Nothing listens there, so no test can reach a real registry by accident.
process.env.npm_config_registry = "http://127.0.0.1:9/";
process.env.npm_config_fetch_retries = "0";
process.env.npm_config_cache = folderWith();

export const manifest = (fields = {}) => JSON.stringify({ name: "lib", version: "1.0.0", ...fields }, null, 2);

/** A package whose API is one declaration file. */
export const declared = (text) => ({ "package.json": manifest({ types: "index.d.ts" }), "index.d.ts": text });

export async function snapshotOf(files, options = {}) {
  const [snapshot] = await typescript.snapshotInput(folderWith(files), testContext(options));
  return JSON.parse(JSON.stringify(snapshot));
}

/** Snapshots a checkout's libraries, as the action does. */
export async function snapshotsIn(root, { workspace = root, named = undefined, ...options } = {}) {
  const checkout = await folderCheckout(root);
  const { projects } = await typescript.findProjects(checkout, named);
  const results = await typescript.snapshotProjects(
    projects,
    checkout,
    await folderCheckout(workspace),
    testContext(options),
  );
  return results.map((result) => {
    if ("error" in result) throw result.error;
    return result.snapshots[0];
  });
}

/** The listing without its comment lines. */
export const declarationsOf = (snapshot) => typescript.list(snapshot).filter((line) => !line.startsWith("//"));

export const rowOf = ({ severity, rule, symbol }) => `${severity} ${rule.slice(3)} ${symbol}`;
export const rowsBetween = (old, next) => checkedCompare(typescript, old, next).findings.map(rowOf).sort();

/** Both sides of files in which each edit is written `«old → new»`. A file that is edited to or from nothing is absent. */
export function sidesOfEdit(files) {
  const present = (side) => Object.entries(side).filter(([path, text]) => text !== "" || files[path] === "");
  const { old, new: next } = edit(files);
  return [old, next].map((side) => Object.fromEntries(present(side)));
}

/** Both sides' snapshots of a repository's first library. */
export function snapshotsOfEdit(files, options = {}) {
  return Promise.all(sidesOfEdit(files).map(async (side) => (await snapshotsIn(folderWith(side), options))[0]));
}

export const rowsOfEdit = async (files, options = {}) => rowsBetween(...(await snapshotsOfEdit(files, options)));

const library = new Map();

/** Checks files with the real compiler, as one strict program, and gives each file's error codes. */
export function compile(root, paths, extra = {}) {
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2022.d.ts"],
    target: ts.ScriptTarget.ES2022,
    types: [],
    ...extra,
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, settings) => {
    if (!/\/lib\.[\w.]+\.d\.ts$/.test(path)) return getSourceFile(path, settings);
    return library.get(path) ?? library.set(path, getSourceFile(path, settings)).get(path);
  };
  const program = ts.createProgram(
    paths.map((path) => join(root, path)),
    options,
    host,
  );
  return (path) => {
    const file = program.getSourceFile(join(root, path));
    const diagnostics = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...(options.declaration && file.text.includes("export const") ? program.getDeclarationDiagnostics(file) : []),
    ];
    return [...new Set(diagnostics.map(({ code }) => `TS${code}`))].sort();
  };
}

/** Whether a repository's first library can be left unread. */
export async function harmlessEditOf(old, next) {
  const head = await folderCheckout(folderWith(next));
  const base = { files: Object.keys(old).sort(), read: async (path) => old[path] };
  const [project] = (await typescript.findProjects(head)).projects;
  const paths = Object.keys({ ...old, ...next }).filter((path) => old[path] !== next[path]);
  const checkouts = { checkOutHead: async () => head, checkOutWorkspace: async () => head };
  return typescript.harmlessEdit({ project, paths, base, head, ...checkouts }, testContext());
}
