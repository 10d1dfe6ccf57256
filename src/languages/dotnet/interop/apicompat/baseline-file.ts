/** ApiCompatBaseline.txt, of the ApiCompat that came before the SDK's. */
import { type Entry, withoutArguments } from "./diagnostics.js";

export function parseBaselineFile(text: string): Entry[] {
  return text.split("\n").flatMap((line): Entry[] => {
    const [, rule, message] = /^\s*(\w+)\s*(?::(.*))?$/.exec(line.replace(/#.*/, "")) ?? [];
    if (!rule) return [];
    const diagnostic = rule.toLowerCase();
    if (message === undefined) return [{ diagnostic, symbol: undefined }];
    const [first = "", second = ""] = [...message.matchAll(/'([^']*)'/g)].map(([, quoted]) => quoted);
    if (/Attribute$/.test(rule)) return [{ diagnostic, symbol: idOf(second), names: [withoutArguments(first)] }];
    if (/BaseTypeOrInterface$/.test(rule))
      return [{ diagnostic, symbol: idOf(first), names: [withoutArguments(second)] }];
    // Some messages name a parameter first, and then its member.
    return [first, second].filter(Boolean).map((name) => ({ diagnostic, symbol: idOf(name) }));
  });
}

/** Turns `public T Acme.Box<T>.Item.get(System.Int32)` into ``Acme.Box`1.get_Item(System.Int32)``. */
function idOf(quoted: string): string {
  const [, head = "", list = ""] = /^([^(]*)(?:\((.*)\))?/.exec(quoted.replaceAll(", ", ",")) ?? [];
  const name = head.slice(head.lastIndexOf(" ") + 1);
  const marks = new Map<string, string>();
  let typeArity = 0;
  const plain = name.replace(/<([^<>]*)>/g, (group, names: string, offset: number) => {
    const ofMethod = quoted.includes("(") && offset + group.length === name.length;
    const parameters = names.split(",");
    parameters.forEach((parameter, index) => marks.set(parameter, ofMethod ? `\`\`${index}` : `\`${typeArity++}`));
    return `${ofMethod ? "``" : "`"}${parameters.length}`;
  });
  const parameters = list
    .replace(/\b(ref|out|in|params) /g, "")
    .replace(/[\w.]+/g, (word) => marks.get(word) ?? word)
    .replaceAll("<", "{")
    .replaceAll(">", "}")
    .replace(/\[(,+)\]/g, (_brackets, commas: string) => `[0:${commas.replaceAll(",", ",0:")}]`);
  const member = quoted.includes("(")
    ? plain.replace(/\.\.ctor$/, ".#ctor").replace(/(\w+)\.(get|set|add|remove)$/, "$2_$1")
    : plain;
  return parameters ? `${member}(${parameters})` : member;
}

/** These files show neither `ref` nor the result of a conversion. */
export function asBaselineFileSpells(id: string): string {
  return id.replace(/[@&]|~.*/g, "");
}
