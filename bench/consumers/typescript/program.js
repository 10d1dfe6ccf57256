// Compiles one generated file in a project that has a release installed.
import { join } from "node:path";
import ts from "typescript";

const shared = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ESNext,
  types: ["node"],
};
const libraries = new Map();

/** Returns a function that compiles lines of code. The project's files are parsed once. */
export function compilerFor(project, isCommonJs = false) {
  const path = join(project, isCommonJs ? "consumer.cts" : "consumer.mts").replaceAll("\\", "/");
  const options = { ...shared, module: isCommonJs ? ts.ModuleKind.Node16 : ts.ModuleKind.Preserve };
  const parsed = new Map();
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project };
  return (lines) => {
    const getSourceFile = (name, settings) => {
      if (name === path) return ts.createSourceFile(name, lines.join("\n"), settings);
      const files = name.includes("/typescript/lib/lib.") ? libraries : parsed;
      if (!files.has(name)) files.set(name, host.getSourceFile(name, settings));
      return files.get(name);
    };
    const program = ts.createProgram([path], options, { ...host, getSourceFile });
    const file = program.getSourceFile(path);
    return { program, file, checker: program.getTypeChecker(), errorsByLine: () => errorsByLine(program, file) };
  };
}

/** Whether the compiler finds declarations for an import. */
export function resolves(project, specifier) {
  const options = { ...shared, module: ts.ModuleKind.Preserve };
  return /\.[cm]?ts$/.test(
    ts.resolveModuleName(specifier, join(project, "consumer.mts"), options, ts.sys).resolvedModule?.extension,
  );
}

function errorsByLine(program, file) {
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return new Map(
    diagnostics.map(({ start, code, messageText }) => [
      file.getLineAndCharacterOfPosition(start).line,
      `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, " ").replace(/\s+/g, " ").slice(0, 400)}`,
    ]),
  );
}
