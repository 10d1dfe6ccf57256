import { XMLParser, XMLValidator } from "fast-xml-parser";
import { BreakwaterError, messageOf } from "../../../support/errors.js";

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** The element's own text, trimmed. */
  text: string;
}

/** The parser's form: one key names the element and holds its content, and `:@` holds its attributes. */
type ParsedNode = Record<string, unknown>;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  removeNSPrefix: true,
  // Entities are decoded below: the parser would refuse a large suppression file for the number that it holds.
  processEntities: false,
});

const namedEntities: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The root element of a document; `path` names it in errors. */
export function parseXml(text: string, path: string): XmlElement {
  const malformed = (cause: string) =>
    new BreakwaterError(`${path} is not well-formed XML (${cause}). Fix the file, or generate it again.`);
  const source = text.trimStart();
  const result = XMLValidator.validate(source);
  if (result !== true) throw malformed(`line ${result.err.line}: ${result.err.msg}`);
  let root: XmlElement | undefined;
  try {
    [root] = elementsOf(parser.parse(source) as ParsedNode[]);
  } catch (error) {
    throw malformed(messageOf(error));
  }
  if (!root) throw malformed("it has no root element");
  return root;
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name.toLowerCase() === name.toLowerCase()) ?? [];
}

export function childText(parent: XmlElement | undefined, name: string): string | undefined {
  return childrenNamed(parent, name)[0]?.text || undefined;
}

function elementsOf(nodes: ParsedNode[]): XmlElement[] {
  return nodes.flatMap(({ ":@": attributes = {}, ...node }) =>
    Object.entries(node)
      .filter(([name]) => name !== "#text")
      .map(([name, content]) => elementOf(name, attributes as Record<string, string>, content as ParsedNode[])),
  );
}

function elementOf(name: string, attributes: Record<string, string>, content: ParsedNode[]): XmlElement {
  const texts = content.map((node) => node["#text"]).filter((text) => typeof text === "string");
  return {
    name,
    attributes: Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, decodeEntities(value)])),
    children: elementsOf(content),
    text: decodeEntities(texts.join("")).trim(),
  };
}

function decodeEntities(text: string): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, code: string | undefined, name: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (namedEntities[name] ?? entity),
  );
}
