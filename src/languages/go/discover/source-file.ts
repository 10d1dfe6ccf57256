import type { Tree } from "../../../model/project.js";
import { type Constraint, constraintInHeader } from "./constraints.js";
import { constraintInName } from "./platforms.js";

/** What can be told of a Go file without a parser. */
export interface SourceFile {
  isCommand: boolean;
  /** False for a file of imports alone, such as a tools.go. */
  hasDeclarations: boolean;
  constraint: Constraint;
}

/** The go command leaves these folders and files out of `./...`. */
export function ignoredNameIn(path: string): string | undefined {
  return path.split("/").find((name) => /^(testdata|vendor|[._].+)$/.test(name));
}

/** `path` is relative to the file's module. */
export function isPackageSource(path: string): boolean {
  return /(?<!_test)\.go$/.test(path) && ignoredNameIn(path) === undefined;
}

export async function readSourceFile(tree: Tree, path: string): Promise<SourceFile | undefined> {
  const text = await tree.read(path);
  if (text === undefined) return undefined;
  const header = headerOf(text);
  const name = /^package\s+([^\s;/]+)/.exec(text.slice(header.length))?.[1];
  const importsC = /^\s*(import\s*\(?\s*)?"C"\s*(\)|;|\/\/|$)/m.test(text);
  return {
    isCommand: name === "main",
    // A file that is not Go counts, so that its errors are reported.
    hasDeclarations: name === undefined || /(^|;)[ \t]*(func|type|var|const)\b/m.test(text),
    constraint: { all: [constraintInName(path), constraintInHeader(header), ...(importsC ? [{ tag: "cgo" }] : [])] },
  };
}

function headerOf(text: string): string {
  const spaceOrComment = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let end = 0;
  while (spaceOrComment.test(text)) end = spaceOrComment.lastIndex;
  return text.slice(0, end);
}
