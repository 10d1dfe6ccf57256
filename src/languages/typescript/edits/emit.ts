import ts from "typescript";
import { groupBy } from "../../../support/collections.js";
import { packageNameOf } from "../discover/manifest.js";
import {
  type LoadedProgram,
  ProgramLoader,
  type ProgramSource,
  type ProvidedProgram,
} from "../snapshot/program-loader.js";
import { typesPackageOf } from "../snapshot/resolver.js";
import { Undecided } from "./side-files.js";

export type CompiledSide = Omit<ProgramSource, "manifest">;

/** With this internal argument, the compiler infers the types that it writes and checks nothing else. */
type Emit = (...args: [...Required<Parameters<ts.Program["emit"]>>, forceDeclarations: boolean]) => ts.EmitResult;

const neverCancelled = { isCancellationRequested: () => false, throwIfCancellationRequested: () => undefined };

/**
 * The declarations that the compiler emits for some source files, by path. Each is compiled with the options of its own
 * package, the files that it imports, and the files in `globals`.
 */
export async function emitDeclarations(
  side: CompiledSide,
  paths: string[],
  globals: string[],
): Promise<Map<string, string>> {
  const { packages } = side;
  const components = await packages.components();
  const emitted = new Map<string, string>();
  for (const [manifest, own] of groupBy(paths, (path) => packages.workspace.ownerOf(path))) {
    if (!manifest) throw new Undecided();
    const roots = [...own, ...globals].map((path) => components.scriptPathOf(packages.absolute(path)));
    const loader = new ProgramLoader({ ...side, manifest }, components, [
      ...roots,
      ...packages.packageOf(manifest).ambient,
    ]);
    const emit = ({ loaded, provision }: Omit<ProvidedProgram, "withPeers">) => {
      if (provision.failures.size > 0) throw new Undecided();
      for (const path of own) emitted.set(path, declarationsOf(loaded, packages.absolute(path)));
    };
    // As when a package is read in full, its imports are installed only if an inferred type shows that they are missed.
    const lean = await loader.provide(loader.declaresNode, []);
    try {
      emit(lean);
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      const imported = [...lean.loaded.missing.keys()].flatMap((specifier) => packageNameOf(specifier) ?? []);
      const provided = await loader.provide(loader.declaresNode, [...imported, ...imported.map(typesPackageOf)]);
      emit(await provided.withPeers());
    }
  }
  return emitted;
}

function declarationsOf({ program, missing }: LoadedProgram, path: string): string {
  const file = program.getSourceFile(path);
  if (!file) throw new Undecided();
  let text: string | undefined;
  const write = (_path: string, written: string) => void (text = written);
  const refuseVagueTypes = <Node extends ts.Node>(node: Node): Node => {
    if (isVague(node, program.getTypeChecker(), missing.size > 0)) throw new Undecided();
    const specifier = ts.isImportTypeNode(node) && node.argument;
    node.forEachChild((child) => void (child !== specifier && refuseVagueTypes(child)));
    return node;
  };
  const transformers = { afterDeclarations: [() => refuseVagueTypes] };
  const { diagnostics } = (program.emit as Emit)(file, write, neverCancelled, true, transformers, true);
  if (text === undefined || diagnostics.length > 0) throw new Undecided();
  return text;
}

/**
 * Whether types that differ may be emitted alike. An inferred `any` may stand for what the compiler could not resolve or
 * write, an inferred literal may or may not widen in another file, and code may narrow what `typeof` refers to.
 */
function isVague(node: ts.Node, checker: ts.TypeChecker, lacksImports: boolean): boolean {
  const written = ts.getOriginalNode(node);
  if (written.pos < 0 || written.kind !== node.kind) {
    const isLiteral = ts.isLiteralTypeNode(node) && node.literal.kind !== ts.SyntaxKind.NullKeyword;
    return (
      isLiteral ||
      node.kind === ts.SyntaxKind.AnyKeyword ||
      (lacksImports && node.kind === ts.SyntaxKind.UnknownKeyword)
    );
  }
  if (!ts.isTypeQueryNode(written)) return false;
  const symbol = checker.getSymbolAtLocation(written.exprName);
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  return checker.getTypeAtLocation(written.exprName) !== declared;
}
