import ts from "typescript";
import { groupBy } from "../../../../support/collections.js";
import { bareNameOf } from "../../discover/manifest.js";

/** A Vue or Svelte file as a script that the compiler can read. */
export interface Component {
  path: string;
  /** The name of the constant that the script exports as its default. */
  name: string;
  extension: string;
  script: string;
  /** The file's line for each line of the script that is not its own. */
  lines: Record<number, number>;
  /** What could not be read, with the text that decides it. Without text, any edit may. */
  gaps: { cause: string; text?: string }[];
}

export type ComponentReader = (path: string, text: string) => Component;

/** Generated code, with the position in the file that it stands for. */
interface Piece {
  text: string;
  position: number;
}

/** An object type, as members and as whole types to intersect. */
export class ObjectType {
  readonly #members: (Piece & { name: string })[] = [];
  readonly #types: Piece[] = [];

  /** The first member of a name counts. */
  add(name: string, type: string, position: number, isOptional = true): void {
    this.#members.push({ name, text: `${JSON.stringify(name)}${isOptional ? "?" : ""}: ${type};`, position });
  }

  addAnyName(type: string, position: number): void {
    this.#members.push({ name: "", text: `[name: string]: ${type} | undefined;`, position });
  }

  include(type: string, position: number): void {
    this.#types.push({ text: type, position });
  }

  get isEmpty(): boolean {
    return this.#members.length + this.#types.length === 0;
  }

  pieces(): Piece[] {
    const members = [...groupBy(this.#members, ({ name }) => name).values()].map(([first]) => first);
    const literal = [{ text: "{", position: 0 }, ...members, { text: "}", position: 0 }];
    const parts = [
      ...this.#types.map((type) => [{ ...type, text: `(${type.text})` }]),
      ...(members.length > 0 || this.#types.length === 0 ? [literal] : []),
    ];
    return parts.flatMap((part, index) => (index > 0 ? [{ text: "&", position: 0 }, ...part] : part));
  }
}

const literalTypes = new Map([
  [ts.SyntaxKind.StringLiteral, "string"],
  [ts.SyntaxKind.NumericLiteral, "number"],
  [ts.SyntaxKind.TrueKeyword, "boolean"],
  [ts.SyntaxKind.FalseKeyword, "boolean"],
]);

export interface ScriptBlock {
  start: number;
  end: number;
}

/**
 * Collects a component's API and writes it as a function from props, events and slots to what it exposes. All three are
 * inputs, as they are for a parent, so the usual rules grade them. The scripts keep their positions.
 */
export class ComponentWriter {
  readonly props = new ObjectType();
  readonly events = new ObjectType();
  readonly slots = new ObjectType();
  readonly exposed = new ObjectType();
  readonly gaps: Component["gaps"] = [];
  readonly file: ts.SourceFile;
  readonly #statements: Piece[] = [];
  readonly #extension: string;
  #code: string;

  constructor(
    private readonly path: string,
    private readonly text: string,
    blocks: readonly ScriptBlock[],
    language: string | undefined,
    /** The type parameters, as written in the script's attribute. */
    private readonly generics = "",
  ) {
    this.#code = text.replace(/[^\n]/g, " ");
    for (const { start, end } of blocks) {
      this.replace(start, text.slice(start, end));
      // One script's last statement must not run into the next one's first.
      if (end < text.length) this.replace(end, ";");
    }
    this.#extension = `.${/^(tsx?|jsx)$/.exec(language ?? "")?.[0] ?? (language === "typescript" ? "ts" : "js")}`;
    this.file = ts.createSourceFile(path + this.#extension, this.#code, ts.ScriptTarget.ESNext, true);
  }

  get isTyped(): boolean {
    return this.#extension.startsWith(".ts");
  }

  /** Overwrites as many characters of the script as `text` has. */
  replace(start: number, text: string): void {
    this.#code = this.#code.slice(0, start) + text + this.#code.slice(start + text.length);
  }

  /** The type of an expression, by way of a constant. */
  typeOf(expression: ts.Node, keyword: "const" | "let" = "const", wrap = (text: string) => text): string {
    const literal = keyword === "let" && literalTypes.get(expression.kind);
    if (literal) return literal;
    const name = `$value${this.#statements.length}`;
    this.#statements.push({
      text: `${keyword} ${name} = ${wrap(expression.getText())};`,
      position: expression.getStart(),
    });
    return `typeof ${name}`;
  }

  declare(text: string): void {
    if (!this.#statements.some((statement) => statement.text === text)) this.#statements.push({ text, position: 0 });
  }

  /** The members of a type literal, or of a type that the script declares as one. */
  membersOf(type: ts.TypeNode): readonly ts.TypeElement[] | undefined {
    if (ts.isTypeLiteralNode(type)) return type.members;
    if (!ts.isTypeReferenceNode(type) || type.typeArguments) return undefined;
    const [declaration, merged] = this.typesNamed(type.typeName.getText());
    if (!declaration || merged || declaration.typeParameters) return undefined;
    if (ts.isInterfaceDeclaration(declaration)) return declaration.heritageClauses ? undefined : declaration.members;
    return ts.isTypeLiteralNode(declaration.type) ? declaration.type.members : undefined;
  }

  typesNamed(name: string): (ts.InterfaceDeclaration | ts.TypeAliasDeclaration)[] {
    return this.file.statements
      .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
      .filter((node) => node.name.text === name);
  }

  /** Adds a written type. A type that only the component has is written out, so that its changes are reported at the component. */
  includeType(target: ObjectType, type: ts.TypeNode, wrap = (text: string) => text): void {
    const holder = this.membersOf(type)?.[0]?.parent;
    const declaration = holder && ts.findAncestor(holder, ts.isDeclarationStatement);
    const isExported = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
    const written = holder && (this.generics || !isExported) ? holder : type;
    const start = ts.isInterfaceDeclaration(written) ? written.members.pos - 1 : written.getStart();
    target.include(wrap(this.text.slice(start, written.end)), start);
  }

  /** `prefix` is `new` where the framework's components are classes. */
  finish(prefix: "new" | ""): Component {
    const name = `${bareNameOf(this.path)
      .replace(/[^\w$]/g, "_")
      .replace(/^\d/, "_$&")}$1`;
    const glue = (text: string): Piece => ({ text, position: 0 });
    const type = [
      glue(`${prefix} ${this.generics && `<${this.generics}>`}(props:`),
      ...this.props.pieces(),
      glue(", events:"),
      ...this.events.pieces(),
      glue(", slots:"),
      ...this.slots.pieces(),
      glue(") =>"),
      ...this.exposed.pieces(),
    ];
    const { isTyped } = this;
    const declaration = isTyped
      ? [glue(`declare const ${name}:`), ...type, glue(";")]
      : [
          glue("/** @type {"),
          ...type.map((it) => ({ ...it, text: it.text.replaceAll("*/", "*\\/") })),
          glue(`} */ const ${name} = 0;`),
        ];
    const pieces = [
      ...this.#statements,
      ...(isTyped ? this.#typeParameterAliases().map(glue) : []),
      ...declaration,
      glue(`export default ${name};`),
    ];
    const lines: Component["lines"] = {};
    let line = this.#code.split("\n").length;
    for (const { text, position } of pieces) {
      const first = this.file.getLineAndCharacterOfPosition(position).line + 1;
      text.split("\n").forEach((_text, index) => (lines[line++] = first + index));
    }
    const script = [this.#code, ...pieces.map(({ text }) => text)].join("\n");
    return { path: this.path, name, extension: this.#extension, script, lines, gaps: this.gaps };
  }

  /** Outside the component's own type, each type parameter stands for its constraint. */
  #typeParameterAliases(): string[] {
    const [holder] = ts.createSourceFile(
      "a.ts",
      `function f<${this.generics}>() {}`,
      ts.ScriptTarget.ESNext,
      true,
    ).statements;
    const parameters = holder && ts.isFunctionDeclaration(holder) ? (holder.typeParameters ?? []) : [];
    return parameters.map(({ name, constraint }) => `type ${name.text} = ${constraint?.getText() ?? "unknown"};`);
  }
}

/** The calls of a function by its plain name, anywhere in a file. */
export function callsOf(file: ts.SourceFile, name: string): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  const search = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === name)
      calls.push(node);
    node.forEachChild(search);
  };
  if (file.text.includes(name)) search(file);
  return calls;
}

export function nameOf(node: { name?: ts.Node }): string | undefined {
  const { name } = node;
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** A slot that only markup declares. The values that it passes have names, but no written types. */
export interface MarkupSlot {
  /** Undefined where an expression gives it. */
  name: string | undefined;
  values: string[];
  position: number;
}

export function addMarkupSlots(slots: ObjectType, found: readonly MarkupSlot[]): void {
  for (const [name, group] of groupBy(found, (slot) => slot.name)) {
    const values = [...new Set(group.flatMap((slot) => slot.values))].map(
      (value) => `${JSON.stringify(value)}: unknown`,
    );
    if (name === undefined) slots.addAnyName("((props: any) => any)", group[0].position);
    else slots.add(name, `(props: { ${values.join("; ")} }) => any`, group[0].position);
  }
}
