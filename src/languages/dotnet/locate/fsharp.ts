/** Finds the declarations of an F# file by their indentation. */
import { qualified, withArity, wordsOf, type Declaration } from "./outline.js";

const name = "(?:``([^`]+)``|([\\p{L}_][\\p{L}\\p{N}_']*))";
const modifiers = String.raw`(?:(?:public|internal|private|inline|rec|mutable|val|member)\s+)*`;
const typeStart = new RegExp(
  String.raw`^(type|and|exception|module)\s+${modifiers}((?:\w+\.)*)${name}\s*(?:<([^>]*))?`,
  "u",
);
const memberStart = new RegExp(
  String.raw`^(?:static\s+)?(?:let|and|val|member|abstract|override|default)\s+${modifiers}(?:\w+\.)?${name}`,
  "u",
);
const casesAndFields = new RegExp(
  String.raw`(?:^|=)\s*\|\s*${name}|[{;]\s*(?:mutable\s+)?${name}\s*:|^(?:mutable\s+)?${name}\s*:`,
  "gu",
);
const trivia = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|\(\*(?!\))[^]*?\*\)|\/\/.*/g;

interface Scope {
  container: string;
  indent: number;
  kind: "module" | "type" | "body";
}

export function outlineFSharp(source: string): Declaration[] {
  const declarations: Declaration[] = [];
  let scopes: Scope[] = [];
  const lines = source.replace(trivia, (text) => text.replace(/[^\n]/g, " ")).split("\n");
  lines.forEach((raw, index) => {
    const text = raw.replace(/\[<.*?>\]/g, "").trim();
    if (!text || text.startsWith("#")) return;
    const indent = raw.search(/\S/);
    const namespace = /^namespace\s+(?:rec\s+)?(\S+)/.exec(text)?.[1];
    if (namespace) scopes = [{ container: namespace === "global" ? "" : namespace, indent: -1, kind: "module" }];
    // A union's cases may stand as far left as its `type`.
    const inside = scopes.filter((scope) => scope.indent < indent || (scope.indent === indent && text.startsWith("|")));
    const closed = scopes[inside.length];
    scopes = inside;
    const { container, kind } = scopes.at(-1) ?? { container: "", kind: "module" };
    if (namespace || kind === "body") return;
    const add = (declaration: Omit<Declaration, "line">) => declarations.push({ ...declaration, line: index + 1 });

    const type = typeStart.exec(text);
    if (type && (type[1] !== "and" || closed?.kind === "type")) {
      const [, keyword, path = "", quoted, plain, generics] = type;
      const outer = path ? qualified(container, path.slice(0, -1)) : container;
      let typeName = withArity(quoted ?? plain ?? "", generics?.split(/\bwhen\b/)[0]?.split(",").length ?? 0);
      const hasNamesake = declarations.some(
        (it) => it.isType && it.container === outer && it.name.split("`")[0] === typeName,
      );
      const attributes = lines.slice(Math.max(index - 3, 0), index + 1).join("");
      if (keyword === "module" && (hasNamesake || attributes.includes("ModuleSuffix"))) typeName += "Module";
      add({ container: outer, name: typeName, isType: true });
      const inner = qualified(outer, typeName);
      const isWholeFile = keyword === "module" && !text.includes("=");
      scopes.push({
        container: inner,
        indent: isWholeFile ? -1 : indent,
        kind: keyword === "module" ? "module" : "type",
      });
      for (const part of casesAndFieldsIn(text)) add({ container: inner, name: part, isType: false });
      return;
    }
    const member = /^new\s*\(/.test(text) ? ".ctor" : nameIn(memberStart.exec(text));
    const names = member ? [member] : kind === "type" ? casesAndFieldsIn(text) : [];
    for (const part of names) add({ container, name: part, isType: false, words: wordsOf(text) });
    if (member) scopes.push({ container, indent, kind: "body" });
  });
  return declarations;
}

function casesAndFieldsIn(text: string): string[] {
  const inline = /=\s*[\p{Lu}|].*\|/u.test(text) ? text.slice(text.indexOf("=") + 1).split("|") : [];
  const parts = [text, ...inline.map((part) => `|${part}`)];
  return parts.flatMap((part) => [...part.matchAll(casesAndFields)].flatMap((match) => nameIn(match) ?? []));
}

function nameIn(match: RegExpMatchArray | null): string | undefined {
  return match?.slice(1).find(Boolean);
}
