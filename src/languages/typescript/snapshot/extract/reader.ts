import ts from "typescript";
import type { Notes, Place, Type, TypeParameter } from "../../model/api.js";
import { flag, named } from "../../model/types.js";
import { tagsOf } from "./jsdoc-tags.js";

export type Meaning = "type" | "value";

export interface Source {
  symbol: ts.Symbol;
  meaning: Meaning;
  name: string;
  /** Only what this package adds to a declaration of another is wanted. */
  augments?: boolean;
}

export interface ReaderOptions {
  /** The dependency that a file belongs to; undefined for the repository's own files. */
  packageOf: (file: ts.SourceFile) => string | undefined;
  /** A position in a file, as reports give it. */
  placeOf: (file: ts.SourceFile, position: number) => Place;
  /** Whether the symbol is the component that a Vue or Svelte file stands for. */
  isComponent: (symbol: ts.Symbol) => boolean;
  internals: boolean;
  /** Told of each `any` that nobody wrote, which a missing dependency may have caused. */
  onInferredAny?: () => void;
}

/** The state that the parts of the extraction share. */
export abstract class Reader {
  readonly checker: ts.TypeChecker;
  readonly sources = new Map<string, Source>();
  readonly exported = new Set<ts.Symbol>();
  /** The compiler's types that are being read, outermost first. */
  readonly open: ts.Type[] = [];
  /** What type parameters stand for while the text of an instantiated type is read. */
  bindings: ReadonlyMap<ts.Symbol, () => Type> = new Map();
  /** How many more of the compiler's types may be spelled out for the declaration at hand. */
  budget = 0;
  readonly #refs = { type: new Map<ts.Symbol, string>(), value: new Map<ts.Symbol, string>() };
  readonly #places = new Map<ts.Node, Place>();
  readonly #variables = new Map<ts.Symbol, number>();

  constructor(
    readonly program: ts.Program,
    readonly options: ReaderOptions,
  ) {
    this.checker = program.getTypeChecker();
  }

  // Types contain members and signatures, which contain types. The code that reads those recurses through these three.
  abstract readNode(node: ts.TypeNode): Type;
  abstract readType(type: ts.Type): Type;
  abstract readShape(type: ts.Type): Type;

  /** Follows imports and re-exports to the declared symbol. */
  target(symbol: ts.Symbol): ts.Symbol {
    const isOnlyAlias = symbol.flags & ts.SymbolFlags.Alias && !(symbol.flags & ts.SymbolFlags.Type);
    const declared = isOnlyAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return this.checker.getExportSymbolOfSymbol(declared);
  }

  refOf(symbol: ts.Symbol, meaning: Meaning): string {
    const ref = this.#refs[meaning].get(symbol) ?? this.register({ symbol, meaning, name: this.#nameOf(symbol) });
    this.#refs[meaning].set(symbol, ref);
    return ref;
  }

  register(source: Source): string {
    const stem = source.meaning === "type" ? `type ${source.name}` : `value ${source.name}`;
    let ref = stem;
    for (let count = 2; this.sources.has(ref); count++) ref = `${stem} ${count}`;
    this.sources.set(ref, source);
    return ref;
  }

  reference(symbol: ts.Symbol, meaning: Meaning, args: Type[] = []): Type {
    const [declaration] = symbol.declarations ?? [];
    const owner =
      declaration && ts.isEnumMember(declaration) && this.checker.getSymbolAtLocation(declaration.parent.name);
    if (owner) return { ...named(this.refOf(owner, "type")), member: symbol.name };
    const [element] = args;
    if (element && /^(Readonly)?Array$/.test(symbol.name) && this.packageOf(symbol) === "lib") {
      return { kind: "array", element, readonly: flag(symbol.name !== "Array") };
    }
    return named(this.refOf(symbol, meaning), args);
  }

  variableOf(symbol: ts.Symbol): Pick<TypeParameter, "id" | "name"> {
    const id = this.#variables.get(symbol) ?? this.#variables.size + 1;
    this.#variables.set(symbol, id);
    return { id, name: symbol.name };
  }

  /** The dependency that declares a symbol, unless this package exports it as its own. */
  packageOf(symbol: ts.Symbol): string | undefined {
    if (this.exported.has(symbol)) return undefined;
    const owners = (symbol.declarations ?? []).map((node) => this.options.packageOf(node.getSourceFile()));
    return owners.includes("lib") ? "lib" : owners.find((owner) => owner !== undefined);
  }

  isOwn(node: ts.Node): boolean {
    return this.options.packageOf(node.getSourceFile()) === undefined;
  }

  isInternal(declarations: readonly ts.Node[] = []): boolean {
    return !this.options.internals && declarations.length > 0 && declarations.every((node) => tagsOf(node).internal);
  }

  /** A tag counts where every declaration has it: one deprecated overload leaves the function current. */
  notesOf(declarations: readonly ts.Node[] = []): Notes {
    const [first] = declarations;
    if (!first) return {};
    const tags = declarations.filter((node) => !this.#isImplementation(node)).map(tagsOf);
    const holds = declarations.some(ts.isAccessor) ? "some" : "every";
    return {
      deprecated: flag(tags[holds](({ deprecated }) => deprecated)),
      unstable: tags[holds](({ unstable }) => unstable) ? tags.find(({ unstable }) => unstable)?.unstable : undefined,
      at: this.#places.get(first) ?? this.#placeOf(first),
    };
  }

  #isImplementation(node: ts.Node): boolean {
    return ts.isFunctionLike(node) && this.checker.isImplementationOfOverload(node) === true;
  }

  #placeOf(node: ts.Node): Place | undefined {
    if (!this.isOwn(node) || node.pos < 0) return undefined;
    const file = node.getSourceFile();
    const place = this.options.placeOf(file, node.getStart(file));
    this.#places.set(node, place);
    return place;
  }

  #nameOf(symbol: ts.Symbol): string {
    const [declaration] = symbol.declarations ?? [];
    if (declaration && ts.isSourceFile(declaration)) return "module";
    const written = declaration && ts.getNameOfDeclaration(declaration);
    const name = written && ts.isIdentifier(written) ? written.text : symbol.name;
    // Bundlers number the names that clash.
    return name.replace(/\$\d+$/, "");
  }
}
