"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  childText: () => childText,
  childrenNamed: () => childrenNamed,
  parseXml: () => parseXml
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FZBEOWIR = require("./chunk-FZBEOWIR.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var parser = new import_chunk_FZBEOWIR.XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  removeNSPrefix: true,
  // Entities are decoded below: the parser would refuse a large suppression file for the number that it holds.
  processEntities: false
});
var namedEntities = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
function parseXml(text, path) {
  const malformed = (cause) => new import_chunk_NHTSUELF.BreakwaterError(`${path} is not well-formed XML (${cause}). Fix the file, or generate it again.`);
  const source = text.trimStart();
  const result = import_chunk_FZBEOWIR.XMLValidator.validate(source);
  if (result !== true) throw malformed(`line ${result.err.line}: ${result.err.msg}`);
  let root;
  try {
    [root] = elementsOf(parser.parse(source));
  } catch (error) {
    throw malformed((0, import_chunk_NHTSUELF.messageOf)(error));
  }
  if (!root) throw malformed("it has no root element");
  return root;
}
function childrenNamed(parent, name) {
  return parent?.children.filter((child) => child.name.toLowerCase() === name.toLowerCase()) ?? [];
}
function childText(parent, name) {
  return childrenNamed(parent, name)[0]?.text || void 0;
}
function elementsOf(nodes) {
  return nodes.flatMap(
    ({ ":@": attributes = {}, ...node }) => Object.entries(node).filter(([name]) => name !== "#text").map(([name, content]) => elementOf(name, attributes, content))
  );
}
function elementOf(name, attributes, content) {
  const texts = content.map((node) => node["#text"]).filter((text) => typeof text === "string");
  return {
    name,
    attributes: Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, decodeEntities(value)])),
    children: elementsOf(content),
    text: decodeEntities(texts.join("")).trim()
  };
}
function decodeEntities(text) {
  return text.replace(
    /&(?:#(x[\da-f]+|\d+)|(\w+));/gi,
    (entity, code, name) => code ? String.fromCodePoint(Number(`0${code}`)) : namedEntities[name] ?? entity
  );
}
