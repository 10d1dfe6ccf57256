import { emptyParts, type ListingPart } from "../../model/listing-parts.js";
import { cutAt, type Group, isGroup, splitAt, textOf, type Token } from "./tokens.js";

/** A type or a member, in a form that is the same however a tool spells it. */
export interface Declaration {
  /** Tells it from all others, overloads too. */
  key: string;
  parts: Record<ListingPart, string>;
}

export const typeKeywords = new Set(["class", "struct", "interface", "enum", "record"]);
const modifiers = new Set(
  `public protected internal private static abstract virtual override sealed new readonly const volatile required
  extern unsafe async partial event delegate ref implicit explicit`.split(/\s+/),
);
const passingWords = new Set(["this", "params", "scoped", "ref", "out", "in", "readonly"]);
const synonyms = new Map([
  ["nint", "IntPtr"],
  ["nuint", "UIntPtr"],
  ["dynamic", "object"],
]);

/** Takes the attributes and the given words off the front of `tokens`. */
function takePrefix(tokens: Token[], words: ReadonlySet<string>): { attributes: Token[]; words: string[] } {
  const taken = { attributes: [] as Token[], words: [] as string[] };
  for (let [first] = tokens; first !== undefined; [first] = tokens) {
    if (isGroup(first, "[")) taken.attributes.push(first);
    else if (typeof first === "string" && words.has(first)) taken.words.push(first);
    else break;
    tokens.shift();
  }
  return taken;
}

/** A name with the number of its type parameters, as in ``Acme.Box`1``. */
export function nameOf(tokens: readonly Token[]): string {
  return tokens.map((next) => (typeof next === "string" ? next : `\`${splitAt(next.tokens, ",").length}`)).join("");
}

/** A type without namespaces and tuple names, since tools differ in those. */
function typeText(tokens: readonly Token[]): string {
  const words = tokens.flatMap((next, index): string[] => {
    if (typeof next !== "string") return [isGroup(next, "[") ? "[]" : `<${argumentsOf(next).map(typeText).join(",")}>`];
    return tokens[index + 1] === "." || /^(\.|!|~|ValueTuple)$/.test(next) ? [] : [synonyms.get(next) ?? next];
  });
  return words.join("");
}

function argumentsOf({ open, tokens }: Group): Token[][] {
  return splitAt(tokens, ",").map((part) => (open === "(" && hasName(part) ? part.slice(0, -1) : part));
}

function hasName(element: readonly Token[]): boolean {
  const last = element.at(-1);
  return element.length > 1 && typeof last === "string" && /^[\p{L}_]/u.test(last) && element.at(-2) !== ".";
}

function withoutNullability(type: string): string {
  return type.replaceAll("?", "");
}

/** The header of a type, without its body. Its key is the `owner` of its members. */
export function parseTypeHeader(header: readonly Token[], scope: string): Declaration & { isEnum: boolean } {
  const tokens = [...header];
  const prefix = takePrefix(tokens, new Set([...modifiers, ...typeKeywords]));
  const [head, constraints] = cutAt(tokens, "where");
  const [name, bases] = cutAt(head, ":");
  const parts = {
    ...emptyParts,
    ...modifierParts(prefix.words),
    attributes: textOf(prefix.attributes),
    bases: textOf(bases),
    typeParameters: textOf([...name.filter((next) => isGroup(next, "<")), ...constraints]),
  };
  const own = nameOf(name.filter((next) => !isGroup(next, "(")));
  return { key: scope ? `${scope}.${own}` : own, parts, isEnum: prefix.words.includes("enum") };
}

/** A member of `owner` as C# declares it. `body` holds a property's accessors. A delegate is keyed as a type. */
export function parseMember(header: readonly Token[], body: readonly Token[], owner: string): Declaration {
  const tokens = [...header];
  const prefix = takePrefix(tokens, modifiers);
  const [signature, constraints] = cutAt(tokens, "where");
  const [head, value] = cutAt(signature, "=");
  const last = head.at(-1);
  const list = isGroup(last, "(") || (isGroup(last, "[") && head.at(-2) === "this") ? last : undefined;
  if (list) head.pop();
  const parameters = list?.tokens.length ? splitAt(list.tokens, ",").map(parseParameter) : [];
  const { name, type, typeParameters } = splitName(head, prefix.words);
  const types = parameters.map((parameter) => parameter.type + (parameter.byReference ? "&" : ""));
  const key = prefix.words.includes("delegate")
    ? `${owner}.${name}`
    : `${owner}:${name}(${withoutNullability(types.join())})`;
  const each = (part: "name" | "passing" | "value") => parameters.map((parameter) => parameter[part]).join("\n");
  const accessorAttributes = body.filter((next) => isGroup(next, "["));
  return {
    key: key.replace(/^\./, ""),
    parts: {
      ...emptyParts,
      type: withoutNullability(type),
      nullability: [type, ...types].join(),
      parameterTypes: withoutNullability(types.join()),
      spelling: textOf([...prefix.attributes, ...head, ...parameters.flatMap(({ written }) => written)]).replace(
        / [?!]/g,
        "",
      ),
      parameterNames: each("name"),
      passing: each("passing"),
      defaults: each("value"),
      value: literalOf(value),
      ...modifierParts(prefix.words),
      accessors: textOf(body.filter((next) => typeof next === "string")),
      typeParameters: textOf([...typeParameters, ...constraints]),
      attributes: textOf([
        ...prefix.attributes,
        ...parameters.flatMap(({ attributes }) => attributes),
        ...accessorAttributes,
      ]),
    },
  };
}

function modifierParts(words: readonly string[]): Pick<Declaration["parts"], "visibility" | "modifiers"> {
  const isVisibility = (word: string) => /^(public|protected|internal|private)$/.test(word);
  return {
    visibility: words.filter(isVisibility).join(" "),
    modifiers: words.filter((word) => !isVisibility(word)).join(" "),
  };
}

/** Conversions differ only in their result, so that is a part of their name. */
function splitName(head: Token[], words: readonly string[]): { name: string; type: string; typeParameters: Token[] } {
  const conversion = words.find((word) => word === "implicit" || word === "explicit");
  if (conversion) {
    const type = typeText(head.filter((next) => next !== "operator" && next !== "checked"));
    return { name: `${conversion} ${withoutNullability(type)}`, type, typeParameters: [] };
  }
  const own = head.splice(isGroup(head.at(-1), "<") ? -2 : -1);
  const older = /^op_(Im|Ex)plicit$/.test(nameOf(own)) && nameOf(own).slice("op_".length).toLowerCase();
  return older ? splitName(head, [older]) : { name: nameOf(own), type: typeText(head), typeParameters: own.slice(1) };
}

function parseParameter(source: readonly Token[]) {
  const [tokens, value] = cutAt(source, "=");
  const { attributes, words } = takePrefix(tokens, passingWords);
  const name = textOf(tokens.splice(-1));
  const byReference = words.some((word) => word === "ref" || word === "out" || word === "in");
  return {
    name,
    type: typeText(tokens),
    attributes,
    written: [...attributes, ...tokens],
    passing: words.join(" "),
    byReference,
    value: literalOf(value),
  };
}

function literalOf(tokens: readonly Token[]): string {
  return tokens[0] === "default" ? "null" : textOf(tokens).replace(/^(-?[\d.]+)[a-z]{1,2}$/i, "$1");
}
