import type { Tree } from "../../../model/project.js";
import { memoize } from "../../../support/collections.js";
import { BreakwaterError, messageOf } from "../../../support/errors.js";
import { firstLine } from "../../../support/text.js";
import { inFolder, type Json, objectAt, textAt, textsAt, upwardsFrom } from "../discover/manifest.js";
import { parseJsonWithComments } from "../discover/tsconfig-text.js";
import { parseYaml } from "../discover/yaml-text.js";

export interface Lockfile {
  path: string;
  text: string;
  /** The version, or `npm:` alias, that the package in `folder` has of a dependency. */
  versionOf(folder: string, name: string, range: string): string | undefined;
}

type Lookup = Lockfile["versionOf"];

const readers: Record<string, (text: string) => Lookup | Promise<Lookup>> = {
  "pnpm-lock.yaml": readPnpm,
  "yarn.lock": readYarn,
  "npm-shrinkwrap.json": readNpm,
  "package-lock.json": readNpm,
  "bun.lock": readBun,
};

/** The path of the lockfile that governs a folder. */
export function lockfilePath(tree: Tree, folder: string): string | undefined {
  return upwardsFrom(folder)
    .flatMap((above) => Object.keys(readers).map((name) => inFolder(above, name)))
    .find((path) => tree.files.includes(path));
}

export async function readLockfile(tree: Tree, path: string): Promise<Lockfile> {
  const text = (await tree.read(path)) ?? "";
  const rootLength = path.lastIndexOf("/") + 1;
  try {
    const lookup = await readers[path.slice(rootLength)]?.(text);
    return { path, text, versionOf: (folder, name, range) => lookup?.(folder.slice(rootLength), name, range) };
  } catch (error) {
    throw new BreakwaterError(
      `${path} cannot be read (${firstLine(messageOf(error))}). Regenerate it with the package manager.`,
    );
  }
}

function readNpm(text: string): Lookup {
  const { packages, dependencies } = objectAt(JSON.parse(text));
  return (folder, name) => {
    const places = upwardsFrom(folder).map((above) => objectAt(packages)[inFolder(above, `node_modules/${name}`)]);
    const entry = objectAt(places.find(Boolean) ?? objectAt(dependencies)[name]);
    const [version, realName] = [textAt(entry.version), textAt(entry.name)];
    return version && realName ? `npm:${realName}@${version}` : version;
  };
}

async function readPnpm(text: string): Promise<Lookup> {
  const { default: yaml } = await import("yaml");
  // The list of packages is nearly all of the file, and is not needed.
  const head =
    text
      .split(/^---$/m)
      .at(-1)
      ?.split(/^packages:/m)[0] ?? "";
  const lock = objectAt(yaml.parse(head, { logLevel: "error" }));
  return (folder, name) => {
    const importer = objectAt(objectAt(lock.importers)[folder || "."] ?? lock);
    const kinds = [importer.dependencies, importer.devDependencies, importer.optionalDependencies];
    const entry = kinds.map((kind) => objectAt(kind)[name]).find(Boolean);
    const version = (textAt(entry) ?? textAt(objectAt(entry).version))?.replace(/\(.*|(?<=^\d.*)_.*/, "");
    return version && /^\/?[^:]+@\d/.test(version) ? `npm:${version.replace(/^\//, "")}` : version;
  };
}

async function readYarn(text: string): Promise<Lookup> {
  const { parseSyml } = await import("./yarn-parser.js");
  const versions = new Map(
    Object.entries(parseSyml(text)).flatMap(([keys, entry]) =>
      keys.split(", ").map((key) => [key, textAt(objectAt(entry).version)] as const),
    ),
  );
  return (_folder, name, range) => {
    const version = versions.get(`${name}@${range}`) ?? versions.get(`${name}@npm:${range}`);
    return version && range.startsWith("npm:") ? `${range.replace(/(?<!:)@[^@]*$/, "")}@${version}` : version;
  };
}

function readBun(text: string): Lookup {
  const lock = parseJsonWithComments(text);
  if (!lock) throw new Error("it is not valid JSON");
  const packages = objectAt(lock.packages);
  return (folder, name) => {
    // A version that only one member of the workspace has is keyed by that member's name.
    const member = folder && textAt(objectAt(objectAt(lock.workspaces)[folder]).name);
    const [spec] = textsAt((member ? packages[`${member}/${name}`] : undefined) ?? packages[name]);
    if (spec?.startsWith(`${name}@`)) return spec.slice(name.length + 1);
    return spec && /.@\d/.test(spec) ? `npm:${spec}` : undefined;
  };
}

/** The range that `catalog:` or `catalog:name` stands for in pnpm, Yarn or Bun. Any other range stands for itself. */
export async function rangeInCatalog(tree: Tree, folder: string, name: string, range: string): Promise<string> {
  const catalog = /^catalog:(.*)$/.exec(range)?.[1];
  if (catalog === undefined) return range;
  for (const above of upwardsFrom(folder)) {
    for (const file of ["pnpm-workspace.yaml", ".yarnrc.yml", "package.json"]) {
      const fields = await settingsIn(tree)(inFolder(above, file));
      const { catalog: main, catalogs } = { ...fields, ...objectAt(fields.workspaces) };
      const isMain = catalog === "" || catalog === "default";
      const found = objectAt((isMain ? main : undefined) ?? objectAt(catalogs)[catalog || "default"])[name];
      if (typeof found === "string" || typeof found === "number") return String(found);
    }
  }
  return range;
}

const settings = new WeakMap<Tree, (path: string) => Promise<Json>>();

function settingsIn(tree: Tree): (path: string) => Promise<Json> {
  const read =
    settings.get(tree) ??
    memoize(async (path: string) => {
      const text = (await tree.read(path)) ?? "";
      return (text.includes("catalog") ? await parseYaml(text) : undefined) ?? {};
    });
  settings.set(tree, read);
  return read;
}
