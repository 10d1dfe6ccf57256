import type { Tree } from "../../../model/project.js";
import { BreakwaterError, messageOf } from "../../../support/errors.js";
import { inFolder, objectAt, textAt, upwardsFrom } from "../discover/manifest.js";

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
      `${path} cannot be read (${messageOf(error).split("\n")[0]}). Have the package manager write it anew.`,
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
  const { parse } = await import("yaml");
  // The list of packages is nearly all of the file, and is not needed.
  const head =
    text
      .split(/^---$/m)
      .at(-1)
      ?.split(/^packages:/m)[0] ?? "";
  const lock = objectAt(parse(head, { logLevel: "error" }));
  return (folder, name) => {
    const importer = objectAt(objectAt(lock.importers)[folder || "."] ?? lock);
    const kinds = [importer.dependencies, importer.devDependencies, importer.optionalDependencies];
    const entry = kinds.map((kind) => objectAt(kind)[name]).find(Boolean);
    const version = (textAt(entry) ?? textAt(objectAt(entry).version))?.replace(/\(.*|(?<=^\d.*)_.*/, "");
    return version && /^\/?[^:]+@\d/.test(version) ? `npm:${version.replace(/^\//, "")}` : version;
  };
}

function readYarn(text: string): Lookup {
  const versions = new Map<string, string>();
  for (const [, keys = "", version = ""] of text.matchAll(/^(\S.*):\n {2}version:? "?([^"\n]+)/gm)) {
    for (const key of keys.split(", ")) versions.set(key.replaceAll('"', ""), version);
  }
  return (_folder, name, range) => {
    const version = versions.get(`${name}@${range}`) ?? versions.get(`${name}@npm:${range}`);
    return version && range.startsWith("npm:") ? `${range.replace(/(?<!:)@[^@]*$/, "")}@${version}` : version;
  };
}

function readBun(text: string): Lookup {
  const entries = [...text.matchAll(/^ {4}"([^"]+)": \["([^"]+)"/gm)].map(([, name, spec]) => [name, spec] as const);
  const specs = new Map(entries);
  return (_folder, name) =>
    specs.get(name)?.startsWith(`${name}@`) ? specs.get(name)?.slice(name.length + 1) : undefined;
}
