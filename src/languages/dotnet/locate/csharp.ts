/** Finds the declarations of a C# file by its brackets and keywords. Bodies are skipped. */
import { tokenize, type Token } from "./csharp-tokens.js";
import { qualified, withArity, type Declaration } from "./outline.js";

/** A token, or a whole bracketed group under its opening token. */
interface Part extends Token {
  /** A group's tokens, split at its own commas. */
  items?: Token[][];
}

interface Scope {
  container: string;
  /** The name by which the type's constructors go. */
  typeName?: string;
  isEnum?: boolean;
}

const typeKeywords = new Set(["class", "struct", "interface", "enum", "record", "delegate"]);
const modifiers = new Set(
  `public protected internal private static abstract virtual override sealed new readonly ref unsafe extern async partial
  required volatile const delegate`.split(/\s+/),
);
const headerEnds = new Set(["{", "}", ";", "=", "=>", ","]);
const isName = (token: Token | undefined) => /^[@\p{L}_]/u.test(token?.text ?? "");
const nameOf = ({ text }: Token) => text.replace("@", "");

export function outlineCSharp(source: string): Declaration[] {
  return new Outliner(tokenize(source)).run();
}

class Outliner {
  private readonly declarations: Declaration[] = [];
  private readonly outerScopes: Scope[] = [];
  private scope: Scope = { container: "" };
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  run(): Declaration[] {
    while (this.at < this.tokens.length) {
      const header = this.header();
      const end = this.tokens[this.at++]?.text;
      const inner = this.declare(header);
      if (end === "}") this.scope = this.outerScopes.pop() ?? this.scope;
      else if (inner && end === "{") this.enter(inner);
      else if (inner && header[0]?.text === "namespace") this.scope = inner;
      else if (end === "{") this.skipUntil(["}"], true);
      else if (end === "=>") this.skipUntil([";"], true);
      else if (end === "=") this.skipInitializer();
    }
    return this.declarations;
  }

  private enter(scope: Scope): void {
    this.outerScopes.push(this.scope);
    this.scope = scope;
  }

  /** The parts up to a declaration's body, initializer or end, without its attributes. */
  private header(): Part[] {
    const parts: Part[] = [];
    let inList = false;
    let inOperator = false;
    for (let token = this.tokens[this.at]; token; token = this.tokens[this.at]) {
      const { text } = token;
      // The sign of an operator is no bracket, and a comma among bases or constraints starts no new declaration.
      if (headerEnds.has(text) && !(text === "," && inList) && !(inOperator && (text === "=" || text === ","))) break;
      this.at++;
      const isGroup = text === "(" || text === "[" || (text === "<" && !inOperator);
      const part = isGroup ? { ...token, items: this.groupItems(text) } : token;
      if (text !== "[" || parts.length > 0) parts.push(part);
      inOperator = text === "operator" || (inOperator && text !== "(");
      inList ||= text === ":";
    }
    return parts;
  }

  private groupItems(opening: string): Token[][] {
    const items: Token[][] = [[]];
    let depth = 0;
    let angles = 0;
    for (let token = this.tokens[this.at++]; token; token = this.tokens[this.at++]) {
      const { text } = token;
      if (depth === 0 && (opening === "<" ? text === ">" && angles === 0 : ")]}".includes(text))) break;
      depth += Number("([{".includes(text)) - Number(")]}".includes(text));
      angles = Math.max(0, angles + Number(text === "<") - Number(text === ">"));
      if (text === "," && depth === 0 && angles === 0) items.push([]);
      else items.at(-1)?.push(token);
    }
    return items.filter((item) => item.length > 0);
  }

  /** Stops at one of `ends` outside brackets, or at the brace that closes the scope. */
  private skipUntil(ends: readonly string[], consume: boolean): void {
    let depth = 0;
    for (let token = this.tokens[this.at]; token; token = this.tokens[++this.at]) {
      if (depth === 0 && ends.includes(token.text)) break;
      depth += Number("([{".includes(token.text)) - Number(")]}".includes(token.text));
      if (depth < 0) return;
    }
    if (consume) this.at++;
  }

  /** A comma starts another declarator only if a name and its end follow; else it parts type arguments. */
  private skipInitializer(): void {
    for (this.skipUntil([";", ","], false); this.tokens[this.at]?.text === ","; this.skipUntil([";", ","], false)) {
      this.at++;
      if (this.scope.isEnum || ["=", ";"].includes(this.tokens[this.at + 1]?.text ?? "")) return;
    }
  }

  /** Records what the header declares, and gives the scope that its braces open. */
  private declare(header: Part[]): Scope | undefined {
    const [first, second] = header;
    if (first?.text === "namespace") {
      return { container: qualified(this.scope.container, header.slice(1).map(nameOf).join("")) };
    }
    if (first?.text === "extension" && second?.items && this.scope.typeName !== "extension") return this.scope;
    const listAt = header.findIndex(({ text }, index) => text === ":" && !isAliasColon(header, index));
    const own = listAt < 0 ? header : header.slice(0, header[listAt - 2]?.text === "where" ? listAt - 2 : listAt);
    const keywordAt = own.findIndex(({ text }, index) => typeKeywords.has(text) && startsType(own, index));
    if (keywordAt >= 0) return this.declareType(own, keywordAt);
    if (this.scope.typeName !== undefined) this.declareMember(own);
    return undefined;
  }

  private declareType(header: Part[], keywordAt: number): Scope | undefined {
    const keyword = header[keywordAt]?.text;
    const afterKeywords = header.findIndex(({ text }, index) => index > keywordAt && !typeKeywords.has(text));
    const nameAt = keyword === "delegate" ? calleeAt(header) : afterKeywords;
    const token = header[nameAt];
    if (!token) return undefined;
    const generics = header[nameAt + 1]?.text === "<" ? header[nameAt + 1] : undefined;
    const name = withArity(nameOf(token), generics?.items?.length ?? 0);
    const partial = header.some(({ text }) => text === "partial");
    this.declarations.push({ container: this.scope.container, name, isType: true, line: token.line, partial });
    const container = qualified(this.scope.container, name);
    const primary = header[nameAt + (generics ? 2 : 1)];
    if (primary?.items && keyword !== "delegate") this.declarePrimary(container, primary, keyword === "record");
    return { container, typeName: nameOf(token), isEnum: keyword === "enum" };
  }

  /** A primary constructor; in a record its parameters are properties too. */
  private declarePrimary(container: string, list: Part, isRecord: boolean): void {
    const parameters = list.items ?? [];
    const signature = { words: wordsIn([list]), parameterCount: parameters.length };
    this.declarations.push({ container, name: ".ctor", isType: false, line: list.line, ...signature });
    for (const parameter of isRecord ? parameters : []) {
      const typeAt = parameter[0]?.text === "[" ? parameter.findIndex(({ text }) => text === "]") : 0;
      const defaultAt = parameter.findIndex(({ text }, index) => index > typeAt && text === "=");
      const token = parameter.at(defaultAt < 0 ? -1 : defaultAt - 1);
      if (token) this.declarations.push({ container, name: nameOf(token), isType: false, line: token.line });
    }
  }

  private declareMember(header: Part[]): void {
    const special = header.findIndex(({ text }) => text === "operator" || text === "this");
    const callee = special >= 0 ? special : calleeAt(header);
    const nameAt = callee >= 0 ? callee : header.findLastIndex(isName);
    const token = header[nameAt];
    if (!token || header[nameAt - 1]?.text === "~") return;
    const parameters = callee >= 0 ? header.findLast(({ text }) => text === "(" || text === "[")?.items : undefined;
    const isConstructor = callee >= 0 && nameOf(token) === this.scope.typeName;
    if (isConstructor && header.some(({ text }) => text === "static")) return;
    this.declarations.push({
      container: this.scope.container,
      name: isConstructor ? ".ctor" : token.text === "this" ? "Item" : nameOf(token),
      isType: false,
      line: token.line,
      words: wordsIn(header),
      parameterCount: parameters?.length,
    });
  }
}

/** `delegate*` starts a member's type, and `record` may be any name. */
function startsType(header: readonly Part[], keywordAt: number): boolean {
  const next = header[keywordAt + 1];
  return isName(next) || (header[keywordAt]?.text === "delegate" && next?.text === "(");
}

function isAliasColon(header: readonly Part[], index: number): boolean {
  return header[index - 1]?.text === ":" || header[index + 1]?.text === ":";
}

/** The position of the name before a parameter list, or -1. Parentheses after a modifier are a tuple type. */
function calleeAt(header: readonly Part[]): number {
  return header.findIndex((part, index) => {
    const list = header[index + (header[index + 1]?.text === "<" ? 2 : 1)];
    return list?.text === "(" && isName(part) && !modifiers.has(part.text) && part.text !== "event";
  });
}

function wordsIn(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => [part, ...(part.items?.flat() ?? [])]).map(nameOf);
}
