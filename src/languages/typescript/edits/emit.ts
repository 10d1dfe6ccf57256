import ts from "typescript";
import { groupBy } from "../../../support/collections.js";
import { ProgramLoader, type ProgramSource } from "../snapshot/program-loader.js";
import { Undecided } from "./dependence.js";

type Side = Omit<ProgramSource, "manifest">;

/** With this internal argument, the compiler infers the types that it writes and checks nothing else. */
type Emit = (...args: [...Required<Parameters<ts.Program["emit"]>>, forceDeclarations: boolean]) => ts.EmitResult;

const neverCancelled = { isCancellationRequested: () => false, throwIfCancellationRequested: () => undefined };

/**
 * The declarations that the compiler emits for some source files, by path. Each is compiled with the options of its own
 * package, the files that it imports, and the files in `globals`.
 */
export async function emitDeclarations(side: Side, paths: string[], globals: string[]): Promise<Map<string, string>> {
  const { packages } = side;
  const components = await packages.components();
  const emitted = new Map<string, string>();
  for (const [manifest, own] of groupBy(paths, (path) => packages.workspace.above(path).find(({ name }) => name))) {
    if (!manifest) throw new Undecided();
    const roots = [...own, ...globals].map((path) => components.scriptPathOf(packages.absolute(path)));
    const loader = new ProgramLoader({ ...side, manifest }, components, [
      ...roots,
      ...packages.packageOf(manifest).ambient,
    ]);
    const { loaded, provision } = await (await loader.provide(loader.declaresNode)).withPeers();
    if (provision.failures.size > 0) throw new Undecided();
    for (const path of own) emitted.set(path, declarationsOf(loaded.program, packages.absolute(path)));
  }
  return emitted;
}

function declarationsOf(program: ts.Program, path: string): string {
  const file = program.getSourceFile(path);
  if (!file) throw new Undecided();
  let text: string | undefined;
  const write = (_path: string, written: string) => void (text = written);
  const transformers = { afterDeclarations: [() => refuseVagueTypes] };
  const { diagnostics } = (program.emit as Emit)(file, write, neverCancelled, true, transformers, true);
  if (text === undefined || diagnostics.length > 0) throw new Undecided();
  return text;
}

/**
 * Two inferred types may differ and be written alike. An `any` may stand for what the compiler could not resolve or
 * write, and a literal type may or may not widen where another file uses it.
 */
function refuseVagueTypes<Node extends ts.Node>(node: Node): Node {
  const isLiteral = ts.isLiteralTypeNode(node) && node.literal.kind !== ts.SyntaxKind.NullKeyword;
  if ((isLiteral || node.kind === ts.SyntaxKind.AnyKeyword) && !isWritten(node)) throw new Undecided();
  const specifier = ts.isImportTypeNode(node) && node.argument;
  node.forEachChild((child) => void (child !== specifier && refuseVagueTypes(child)));
  return node;
}

function isWritten(node: ts.Node): boolean {
  const original = ts.getOriginalNode(node);
  return original.pos >= 0 && original.kind === node.kind;
}
