import { dirname } from "node:path";
import ts from "typescript";
import { forwardSlashes } from "../../../support/files.js";
import type { ParsedFiles } from "./parsed-files.js";
import { resolutionOptions } from "./resolution.js";
import type { Resolver } from "./resolver.js";

export const libraryFolder = forwardSlashes(dirname(ts.getDefaultLibFilePath({})));
/** The standard library is parsed and bound once, however many programs there are. */
const libraryFiles: ParsedFiles = new Map();

export interface ProgramRequest {
  roots: string[];
  /** The folder that `types` are looked up from. */
  folder: string;
  /** The package's own options, of which only those that shape inferred types count. */
  options: ts.CompilerOptions;
  /** The DOM's declarations take longer to read than most packages do. */
  dom: boolean;
  types: string[];
  resolver: Pick<Resolver, "module" | "types">;
  parsed: ParsedFiles;
  read: (path: string) => string | undefined;
}

/** The parser ran out of stack. */
export class TooDeepError extends Error {
  constructor(readonly path: string) {
    super(`${path} is nested too deeply.`);
  }
}

/** A program to ask about types. It is never checked as a whole. */
export function createProgram(request: ProgramRequest): ts.Program {
  const { roots, folder, options: own, dom, types, resolver, parsed } = request;
  const isWorker = own.lib?.includes("lib.webworker.d.ts") && !own.lib.includes("lib.dom.d.ts");
  const options: ts.CompilerOptions = {
    ...resolutionOptions,
    target: ts.ScriptTarget.ESNext,
    lib: ["lib.esnext.d.ts", ...(dom ? [isWorker ? "lib.webworker.d.ts" : "lib.dom.d.ts"] : [])],
    types,
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: own.noUncheckedIndexedAccess,
    jsx: own.jsx ?? ts.JsxEmit.Preserve,
    jsxImportSource: own.jsxImportSource,
    libReplacement: false,
    noEmit: true,
  };
  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(options),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => folder,
    getSourceFile(path, settings) {
      const files = path.startsWith(`${libraryFolder}/lib.`) ? libraryFiles : parsed;
      if (!files.has(path)) files.set(path, parse(path, request.read(path), settings));
      return files.get(path);
    },
    resolveModuleNameLiterals: (literals, importer, _redirect, _options, file) =>
      literals.map((literal) => ({
        resolvedModule: resolver.module(literal.text, importer, ts.getModeForUsageLocation(file, literal, options)),
      })),
    resolveTypeReferenceDirectiveReferences: (references, importer) =>
      references.map((reference) => ({
        resolvedTypeReferenceDirective: resolver.types(
          typeof reference === "string" ? reference : reference.fileName,
          importer,
        ),
      })),
  };
  const program = ts.createProgram(roots, options, host);
  if (roots.length > 0 && !program.getSourceFile(`${libraryFolder}/lib.es5.d.ts`)) {
    throw new Error(`TypeScript's standard library is missing from ${libraryFolder}.`);
  }
  return program;
}

function parse(path: string, text: string | undefined, settings: ts.ScriptTarget | ts.CreateSourceFileOptions) {
  try {
    return text === undefined ? undefined : ts.createSourceFile(path, text, settings);
  } catch (error) {
    // The parser is shared, and resets its state only at the end of a file.
    ts.createSourceFile("empty.ts", "", settings);
    throw error instanceof RangeError ? new TooDeepError(path) : error;
  }
}
