import { groupBy } from "../../../../support/collections.js";
import { type Declaration, nameOf, parseMember, parseTypeHeader } from "./declaration.js";
import { cutAt, isGroup, type Token, tokenize } from "./tokens.js";

const removalMark = "*REMOVED*";
const accessors = new Set<Token | undefined>(["get", "set", "init"]);

/** The API that PublicAPI.Shipped.txt and PublicAPI.Unshipped.txt declare together. */
export function parsePublicApi(texts: readonly string[]): Declaration[] {
  const lines = texts
    .flatMap((text) => text.split("\n").map((line) => line.trim()))
    .filter((line) => /^[^#]/.test(line));
  const removed = new Set(
    lines.filter((line) => line.startsWith(removalMark)).map((line) => line.slice(removalMark.length)),
  );
  const declarations = lines.filter((line) => !line.startsWith(removalMark) && !removed.has(line)).map(parseLine);
  return [...groupBy(declarations, ({ key }) => key).values()].map(joinAccessors);
}

/** Reads `static Acme.Box.Find(string! name) -> Acme.Box?` by putting its lines in the order of C#. */
function parseLine(line: string): Declaration {
  const [, experimentalId, modifiers = "", rest = ""] =
    /^~?(?:\[([\w-]+)\])?~?((?:[a-z]+ )*)(.*?)(?: \(forwarded, contained in .*\))?$/s.exec(line) ?? [];
  // The analyzer writes only the diagnostic ID of an [Experimental] attribute.
  const prefix = experimentalId ? `[Experimental("${experimentalId}")] ${modifiers}` : modifiers;
  const [declared, type] = cutAt(tokenize(rest), "->");
  if (type.length === 0) return parseTypeHeader([...tokenize(prefix), ...declared], "");

  const [path, value] = cutAt(declared, "=");
  const accessor = path.at(-2) === "." && accessors.has(path.at(-1)) ? path.splice(-2).slice(1) : [];
  const conversion = path.indexOf("operator") - 1;
  const start = conversion > 0 ? conversion : path.lastIndexOf(".") + 1;
  const [owner, name] = [path.slice(0, start - 1), path.slice(start)];
  const isConstructor = name[0] === owner.findLast((next) => !isGroup(next, "<"));
  const result = conversion > 0 || isConstructor || accessor[0] === "set" || accessor[0] === "init" ? [] : type;
  const initializer = value.length > 0 ? ["=", ...value] : [];
  return parseMember([...tokenize(prefix), ...result, ...name, ...initializer], accessor, nameOf(owner));
}

/** Each accessor of a property has a line of its own, and only the getter's shows the type. */
function joinAccessors(lines: [Declaration, ...Declaration[]]): Declaration {
  const main = lines.find(({ parts }) => parts.accessors === "get") ?? lines[0];
  const all = lines.map(({ parts }) => parts.accessors).sort();
  return { ...main, parts: { ...main.parts, accessors: all.join(" ") } };
}
