import ts from "typescript";

/** Whether a statement adds to the global scope or to another module. */
export function isAugmentation(node: ts.Statement): boolean {
  if (!ts.isModuleDeclaration(node)) return ts.isNamespaceExportDeclaration(node);
  return ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

/** A script declares globals, and in JavaScript any statement may declare members. */
export function isScriptOrJavaScript(file: ts.SourceFile): boolean {
  return (file.flags & ts.NodeFlags.JavaScriptFile) !== 0 || !ts.isExternalModule(file);
}

/** Whether a file can affect the types in files that do not import it. */
function affectsOtherFiles(file: ts.SourceFile): boolean {
  return isScriptOrJavaScript(file) || file.statements.some(isAugmentation);
}

/** Whether `larger` has all the files of `program`, and gives them the same types. Both must have the same options. */
export function canStandIn(larger: ts.Program, program: ts.Program): boolean {
  const files = program.getSourceFiles();
  if (!files.every((file) => larger.getSourceFile(file.fileName) === file)) return false;
  const [ours, theirs] = [files.filter(affectsOtherFiles), larger.getSourceFiles().filter(affectsOtherFiles)];
  return ours.length === theirs.length && ours.every((file, index) => file === theirs[index]);
}
