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
  ListingLines: () => ListingLines,
  apisOf: () => apisOf,
  canonicalLines: () => canonicalLines,
  isExtraTarget: () => isExtraTarget,
  listingDiff: () => listingDiff,
  listingOf: () => listingOf,
  pairProjects: () => pairProjects,
  unreadParts: () => unreadParts,
  unreadTargets: () => unreadTargets,
  usualSnapshots: () => usualSnapshots
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var word = /[\p{ID_Continue}$]+/gu;
var ListingLines = class {
  constructor(canonical, marked = []) {
    this.canonical = canonical;
    const known = new Set(canonical);
    for (const line of marked) {
      const key = (0, import_chunk_EFH2TNST.withoutMarks)(line);
      if (key !== line && known.has(key) && !this.#templates.has(key)) this.#templates.set(key, (0, import_chunk_EFH2TNST.splitAtMarks)(line));
    }
  }
  canonical;
  #templates = /* @__PURE__ */ new Map();
  /** With the real names of parameters and type parameters. */
  readable(line) {
    return spell(this.#templates.get(line) ?? [line], "name");
  }
  allReadable() {
    return [...new Set(this.canonical.map((line) => this.readable(line)))];
  }
  /** The file's line for each canonical line that it has. A line still counts after a rename that is no change. */
  findIn({ version, lines }) {
    const spelling = version === 1 ? "canonical" : "name";
    const exact = new Set(this.canonical.map((line) => spell(this.#templates.get(line) ?? [line], spelling)));
    const others = new LineIndex([...lines].filter((line) => !exact.has(line)));
    const found = /* @__PURE__ */ new Map();
    for (const line of this.canonical) if (!this.#templates.has(line) && lines.has(line)) found.set(line, line);
    const bindings = /* @__PURE__ */ new Map();
    for (const [key, parts] of this.#templates) {
      const unrenamed = spell(parts, spelling);
      const candidates = [...lines.has(unrenamed) ? [unrenamed] : [], ...others.candidatesFor(parts)];
      const line = candidates.find((candidate) => matches(parts, spelling, candidate, bindings));
      if (line !== void 0) found.set(key, line);
      else
        for (const { variable } of namesIn(parts))
          if (variable && !bindings.has(variable)) bindings.set(variable, null);
    }
    return found;
  }
};
function spell(parts, spelling) {
  return parts.map((part) => typeof part === "string" ? part : part[spelling]).join("");
}
function namesIn(parts) {
  return parts.filter((part) => typeof part !== "string");
}
function fixedWords(parts) {
  return parts.flatMap((part) => typeof part === "string" ? part.match(word) ?? [] : []);
}
function namesAt(parts, line) {
  const nextWord = new RegExp(word.source, "uy");
  const names = [];
  let position = 0;
  for (const part of parts) {
    nextWord.lastIndex = position;
    const text = typeof part === "string" ? part : nextWord.exec(line)?.[0];
    if (text === void 0 || !line.startsWith(text, position)) return void 0;
    if (typeof part !== "string") names.push(text);
    position += text.length;
  }
  return position === line.length ? names : void 0;
}
function matches(parts, spelling, line, bindings) {
  const stored = namesAt(parts, line);
  if (!stored) return false;
  const names = namesIn(parts);
  const own = /* @__PURE__ */ new Map();
  for (const [index, { variable, [spelling]: current }] of names.entries()) {
    const old = stored[index] ?? "";
    const isTaken = () => names.some((other, at) => other[spelling] === old && stored[at] !== old && !other.variable === !variable) || variable !== void 0 && fixedWords(parts).includes(old);
    if (old !== current && isTaken()) return false;
    if (!variable) continue;
    const id = variable === import_chunk_EFH2TNST.inLine ? import_chunk_EFH2TNST.inLine + current : variable;
    const bound = own.has(id) || variable === import_chunk_EFH2TNST.inLine ? own.get(id) : bindings.get(id);
    if (bound !== void 0 && bound !== old) return false;
    own.set(id, old);
  }
  for (const [id, name] of own) if (!id.startsWith(import_chunk_EFH2TNST.inLine)) bindings.set(id, name);
  return true;
}
var LineIndex = class {
  #byWord;
  constructor(lines) {
    const entries = lines.flatMap((line) => [...new Set(line.match(word))].map((each) => [each, line]));
    this.#byWord = (0, import_chunk_ZK5EV5ZG.groupBy)(entries, ([each]) => each);
  }
  candidatesFor(parts) {
    if (this.#byWord.size === 0) return [];
    const lists = fixedWords(parts).map((each) => this.#byWord.get(each) ?? []);
    const shortest = lists.reduce((best, list) => list.length < best.length ? list : best, lists[0] ?? []);
    return shortest.map(([, line]) => line);
  }
};
function canonicalLines(file, current, previous) {
  const found = [...current?.findIn(file) ?? []];
  const [taken, stillThere] = [new Set(found.map(([, line]) => line)), new Set(current?.canonical)];
  if (taken.size < file.lines.size) {
    for (const [key, line] of previous?.findIn(file) ?? []) {
      if (!taken.has(line) && !stillThere.has(key)) found.push([key, line]);
    }
  }
  const known = new Set(found.map(([, line]) => line));
  return /* @__PURE__ */ new Set([...found.map(([key]) => key), ...[...file.lines].filter((line) => !known.has(line))]);
}
function listingDiff(file, expected = new ListingLines([])) {
  const found = expected.findIn(file);
  const missing = expected.canonical.filter((line) => !found.has(line)).map((line) => expected.readable(line));
  const kept = /* @__PURE__ */ new Set([...found.values(), ...missing]);
  return [
    ...[...file.lines].filter((line) => !kept.has(line)).map((line) => `- ${line}`),
    // The others differ only through the line that declares their type parameters.
    ...missing.filter((line) => !file.lines.has(line)).map((line) => `+ ${line}`)
  ];
}
function unreadParts(api) {
  const parts = api?.snapshots.flatMap(({ unread = [] }) => unread) ?? [];
  return new Map(parts.map((part) => [`${part.kind} ${part.name}`, part]));
}
function unreadTargets(api) {
  return [...unreadParts(api).values()].filter(({ kind }) => kind === "target").map(({ name }) => name);
}
function isExtraTarget({ project }, target) {
  return project?.extraTargets?.includes(target) ?? false;
}
function usualSnapshots(api) {
  return api.snapshots.filter(({ target }) => !isExtraTarget(api, target));
}
function apisOf(snapshots) {
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(snapshots, ({ language, project }) => `${language} ${project}`).values()].map((group) => {
    const [{ language, project }] = group;
    return { language, name: project, label: project, snapshots: group };
  });
}
function pairProjects(olds, news, pathOf) {
  return (0, import_chunk_ZK5EV5ZG.pairUp)(olds, news, [
    (item) => `${item.language} ${item.name} ${pathOf(item)}`,
    (item) => `${item.language} ${item.name}`,
    (item) => pathOf(item) && `${item.language} ${pathOf(item)}`
  ]);
}
var listings = /* @__PURE__ */ new WeakMap();
async function listingOf(snapshot) {
  const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(snapshot.language);
  const listing = listings.get(snapshot) ?? new ListingLines(language.list(snapshot), language.listWithMarks?.(snapshot));
  listings.set(snapshot, listing);
  return listing;
}
