import { posix } from "node:path";
import type { Tree } from "../../../../model/project.js";
import { groupBy, memoize } from "../../../../support/collections.js";
import { BreakwaterError } from "../../../../support/errors.js";
import { parseXml, type XmlElement } from "../../model/xml.js";
import { anyName, anyText } from "./values.js";

/** Where the tree lies while it is evaluated, since build files compute with absolute paths. */
const root = "/tree";
/** Where SDKs, packages and build output lie. */
export const elsewhere = "/elsewhere/";

export function absolutePath(treePath: string): string {
  return posix.join(root, treePath);
}

/** A path as build files write it, made absolute. One that holds an unknown text stays unknown. */
export function resolvePath(folder: string, path: string): string {
  if (path.includes(anyText)) return anyText;
  const slashed = path.trim().replaceAll("\\", "/");
  return slashed.startsWith(elsewhere) ? elsewhere : posix.resolve(folder, slashed);
}

export function isInTree(path: string): boolean {
  return path === root || path.startsWith(`${root}/`);
}

/** The folder and each one above it, up to the tree's root. */
export function foldersUpFrom(folder: string): string[] {
  return isInTree(folder) ? [folder, ...foldersUpFrom(posix.dirname(folder))] : [];
}

/** Tests tree paths against an absolute path with MSBuild's wildcards. */
export function globMatcher(pattern: string): (file: string) => boolean {
  const wildcards: Record<string, string> = { "**/": "(?:.*/)?", "**": ".*", "*.*": "[^/]*", "?": "[^/]" };
  const source = pattern
    .replaceAll(anyName, "*")
    .replace(/\*\*\/?|\*\.\*|[*?]|[.+^${}()|[\]\\]/g, (token) =>
      token === "*" ? "[^/]*" : (wildcards[token] ?? `\\${token}`),
    );
  const expression = new RegExp(`^${source}$`, "i");
  return (file) => expression.test(`${root}/${file}`);
}

/** A tree's files by absolute path. Letter case is ignored, as it is on Windows and macOS. Results are tree paths. */
export class TreeFiles {
  private readonly byPath: Map<string, string[]>;
  private readonly byFolder = new Map<string, string[]>();

  constructor(readonly tree: Tree) {
    this.byPath = groupBy(tree.files, (file) => `${root}/${file}`.toLowerCase());
    for (const file of tree.files) {
      for (const folder of foldersUpFrom(posix.dirname(`${root}/${file}`.toLowerCase()))) {
        const files = this.byFolder.get(folder);
        if (files) files.push(file);
        else this.byFolder.set(folder, [file]);
      }
    }
  }

  at(path: string): string[] {
    return this.byPath.get(path.toLowerCase()) ?? [];
  }

  below(folder: string): string[] {
    return this.byFolder.get(folder.toLowerCase()) ?? [];
  }

  readonly matching = memoize((pattern: string): string[] => {
    const wildcard = pattern.replaceAll(anyName, "*").search(/[*?]/);
    if (wildcard < 0) return this.at(pattern);
    return this.below(pattern.slice(0, pattern.lastIndexOf("/", wildcard))).filter(globMatcher(pattern));
  });

  /** The nearest folder, from `folder` upward, that holds a file of this name. */
  folderHolding(name: string, folder: string): string | undefined {
    return foldersUpFrom(folder).find((candidate) => this.matching(resolvePath(candidate, name)).length > 0);
  }

  /** A tree lists a submodule, or a link to a folder, as one file, and hides what is inside. */
  isBehindLink(path: string): boolean {
    return foldersUpFrom(posix.dirname(path)).some((folder) => this.at(folder).length > 0);
  }

  /** Undefined when the file is not XML: the build will say so in its own words. */
  readonly xml = memoize(async (file: string): Promise<XmlElement | undefined> => {
    const text = await this.tree.read(file);
    try {
      return parseXml(text ?? "", file);
    } catch (error) {
      if (error instanceof BreakwaterError) return undefined;
      throw error;
    }
  });
}
