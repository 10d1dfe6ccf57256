import ts from "typescript";
import type { Api } from "../model/api.js";
import { realDisk } from "../snapshot/disk.js";
import { readView } from "../snapshot/extract/view.js";
import { createProgram } from "../snapshot/program.js";

const path = "/report.d.ts";

/** The API of one declaration file that stands alone; undefined when it cannot be parsed. */
export function readDeclarations(text: string): Api | undefined {
  const file = ts.createSourceFile(path, `${text}\nexport {};`, ts.ScriptTarget.ESNext);
  const resolver = { module: () => undefined, types: () => undefined };
  const program = createProgram({
    roots: [path],
    folder: "/",
    options: {},
    dom: false,
    types: [],
    resolver,
    parsed: new Map([[path, file]]),
    read: realDisk.readFile,
  });
  if (program.getSyntacticDiagnostics(file).length > 0) return undefined;
  const { view } = readView(program, {
    packageName: "",
    conditions: ["import"],
    files: new Map([[".", path]]),
    internals: false,
    packageOf: (source) => (source === file ? undefined : "lib"),
    placeOf(source, position) {
      const { line, character } = source.getLineAndCharacterOfPosition(position);
      return { path, line: line + 1, column: character + 1 };
    },
    isComponent: () => false,
    isShipped: () => false,
    isPinned: () => false,
    isExcluded: () => false,
  });
  return { entryPoints: [{ subpath: ".", conditions: ["import"] }], views: [view] };
}
