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
/** The compiler's work on one file. It is counted in steps, so that every machine checks the same lines. */
const mostSteps = 6_000_000;
const batchSize = 25;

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
    return { program, file, checker: program.getTypeChecker(), check: () => check(program, file) };
  };
}

/** Whether the compiler finds declarations for an import. */
export function resolves(project, specifier) {
  const options = { ...shared, module: ts.ModuleKind.Preserve };
  return /\.[cm]?ts$/.test(
    ts.resolveModuleName(specifier, join(project, "consumer.mts"), options, ts.sys).resolvedModule?.extension,
  );
}

/** Checks statements until the steps run out. Returns the error of each line, and how many lines were checked. */
function check(program, file) {
  const checker = program.getTypeChecker();
  const steps = () => checker.getInstantiationCount() + 10 * checker.getRelationCacheSizes().assignable;
  const lineOf = (position) => file.getLineAndCharacterOfPosition(position).line;
  let [found, next] = [[], 0];
  for (; next < file.statements.length && steps() < mostSteps; next += batchSize)
    found = checker.getDiagnostics(file, undefined, file.statements.slice(next, next + batchSize));
  const errors = [...program.getSyntacticDiagnostics(file), ...found].map(({ start, code, messageText }) => [
    lineOf(start),
    `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, " ").replace(/\s+/g, " ").slice(0, 400)}`,
  ]);
  const rest = file.statements[next];
  return { errors: new Map(errors), lines: rest ? lineOf(rest.getStart(file)) : lineOf(file.end) + 1 };
}
