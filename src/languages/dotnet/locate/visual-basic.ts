/** Finds the declarations of a Visual Basic file, line by line. The project's root namespace is not in them. */
import { qualified, withArity, wordsOf, type Declaration } from "./outline.js";

const modifiers = String.raw`((?:(?:Public|Protected|Friend|Private|Shared|Shadows|Overloads|Overrides|Overridable|NotOverridable|MustOverride|MustInherit|NotInheritable|Partial|ReadOnly|WriteOnly|Default|Const|Dim|WithEvents|Custom|Async|Iterator|Widening|Narrowing|Declare|Auto|Ansi|Unicode)\s+)*)`;
const name = String.raw`\[?([\p{L}\p{N}_]+)\]?`;
const typeStart = new RegExp(
  String.raw`^${modifiers}(Class|Structure|Interface|Enum|Module|Delegate\s+\w+)\s+${name}\s*(?:\(\s*Of\s([^)]*))?`,
  "iu",
);
const memberStart = new RegExp(
  String.raw`^${modifiers}(?:(Sub|Function|Property|Event)\s+|(Operator)\b)?(?:${name})?`,
  "iu",
);

export function outlineVisualBasic(source: string): Declaration[] {
  const declarations: Declaration[] = [];
  const scopes: { container: string; isEnum?: boolean }[] = [];
  source.split("\n").forEach((raw, index) => {
    const text = raw
      .replace(/"[^"]*"/g, '""')
      .replace(/'.*/, "")
      .replace(/^\s*(<[^>]*>\s*)*/, "");
    const { container = "", isEnum = false } = scopes.at(-1) ?? {};
    const line = index + 1;
    const namespace = /^Namespace\s+(?:Global\.)?(\S+)/i.exec(text)?.[1];
    const type = typeStart.exec(text);
    if (/^End\s+(Namespace|Class|Structure|Interface|Enum|Module)\b/i.test(text)) {
      scopes.pop();
    } else if (namespace) {
      scopes.push({ container: qualified(container, namespace) });
    } else if (type) {
      const [, , keyword = "", simple = "", generics] = type;
      const typeName = withArity(simple, generics?.replace(/\{[^}]*\}/g, "").split(",").length ?? 0);
      // One part of a partial type may go without the keyword.
      declarations.push({ container, name: typeName, isType: true, line, partial: true });
      if (!/^Delegate/i.test(keyword)) {
        scopes.push({ container: qualified(container, typeName), isEnum: /^Enum/i.test(keyword) });
      }
    } else {
      const member = memberName(text, isEnum);
      if (member) declarations.push({ container, name: member, isType: false, line, words: wordsOf(text) });
    }
  });
  return declarations;
}

function memberName(text: string, inEnum: boolean): string | undefined {
  const [, leading = "", keyword, operator, simple] = memberStart.exec(text) ?? [];
  if (operator) return "operator";
  if (keyword) return simple?.toLowerCase() === "new" ? ".ctor" : simple;
  return inEnum || /Public|Protected|Friend/i.test(leading) ? simple : undefined;
}
