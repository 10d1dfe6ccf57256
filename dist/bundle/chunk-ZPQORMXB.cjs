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
  Baselines: () => Baselines,
  broughtUpToDate: () => broughtUpToDate,
  isRecordedIn: () => isRecordedIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
function sameLines(left, right) {
  return left.size === right.size && [...left].every((line) => right.has(line));
}
function broughtUpToDate(edits) {
  return edits[0]?.after !== void 0 && edits.some(({ before, after }) => after && !(before && sameLines(before, after))) && edits.every(({ after, current }) => !after || sameLines(after, current));
}
function isRecordedIn(edit, previous) {
  const { before, after, current } = edit;
  if (!after || after.size === 0 && current.size > 0) return () => false;
  const upToDate = broughtUpToDate([edit]);
  if (!before) return () => upToDate;
  return ({ oldLines, newLines }) => {
    const dropped = oldLines.filter((line) => !current.has(line));
    const gained = newLines.filter((line) => !previous.has(line));
    if (dropped.length + gained.length === 0) return upToDate;
    const showsChange = !dropped.some((line) => after.has(line)) && gained.every((line) => after.has(line));
    const didNotBefore = dropped.some((line) => before.has(line)) || gained.some((line) => !before.has(line));
    return showsChange && didNotBefore;
  };
}
var Baselines = class {
  constructor(tree, folder) {
    this.tree = tree;
    this.folder = folder;
  }
  tree;
  folder;
  pathOf({ label }, target) {
    const path = (0, import_chunk_XPPNQGNP.baselinePath)(this.folder, { project: label, target });
    return this.#byLowerCase().get(path.toLowerCase())?.[0] ?? path;
  }
  async linesAt(path) {
    const text = await this.tree.read(path);
    return text === void 0 ? void 0 : (0, import_chunk_XPPNQGNP.parseListing)(text, path);
  }
  /** The files of one project, or of all. */
  paths(api) {
    const paths = [...this.#byLowerCase().values()].flat();
    const prefix = api && this.pathOf(api, "").toLowerCase().replace(/[^/]+$/, "");
    return prefix ? paths.filter((path) => path.toLowerCase().startsWith(prefix)) : paths;
  }
  /**
   * The files that differ from the API, with the text that they should have. The file of a target that is gone is
   * emptied, since deleting it would acknowledge nothing. With `isWhole`, `apis` are all of the repository's.
   */
  async outdated(apis, isWhole) {
    const outdated = [];
    const owners = /* @__PURE__ */ new Map();
    for (const api of apis) {
      for (const target of (0, import_chunk_IHRZQ3FY.unreadTargets)(api)) claim(owners, this.pathOf(api, target), api);
      for (const snapshot of (0, import_chunk_IHRZQ3FY.usualSnapshots)(api)) {
        const path = this.pathOf(api, snapshot.target);
        claim(owners, path, api);
        const [listing, present] = [await (0, import_chunk_IHRZQ3FY.listingOf)(snapshot), await this.linesAt(path)];
        const lines = listing.allReadable();
        if (present && sameLines(present.lines, new Set(lines))) continue;
        const diff = (0, import_chunk_IHRZQ3FY.listingDiff)(present ?? { version: 1, lines: /* @__PURE__ */ new Set() }, listing);
        const [exists, text] = [present !== void 0, (0, import_chunk_XPPNQGNP.formatListing)(snapshot, lines)];
        outdated.push({ project: api.label, path, exists, isValid: exists && diff.length === 0, diff, text });
      }
    }
    const others = isWhole ? this.paths() : apis.flatMap((api) => this.paths(api));
    for (const path of others.filter((other) => !owners.has(other.toLowerCase()))) {
      const text = await this.tree.read(path) ?? "";
      const diff = (0, import_chunk_XPPNQGNP.isListing)(text) ? (0, import_chunk_IHRZQ3FY.listingDiff)((0, import_chunk_XPPNQGNP.parseListing)(text, path)) : [];
      const project = path.split("/").at(-2) ?? "";
      if (diff.length > 0)
        outdated.push({ project, path, exists: true, isValid: false, diff, text: (0, import_chunk_XPPNQGNP.emptyListing)(text) });
    }
    return outdated;
  }
  #index;
  #byLowerCase() {
    const prefix = `${this.folder.toLowerCase()}/`;
    this.#index ??= (0, import_chunk_ZK5EV5ZG.groupBy)(
      this.tree.files.filter((file) => file.toLowerCase().startsWith(prefix) && /(?<!\.received)\.txt$/i.test(file)),
      (file) => file.toLowerCase()
    );
    return this.#index;
  }
};
function claim(owners, path, api) {
  const owner = owners.get(path.toLowerCase());
  if (owner) {
    const [first, second] = [owner, api].map(({ project, name }) => project?.path ?? name);
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${first} and ${second} would share the baseline ${path}. Exclude one with "exclude.projects" in the config.`
    );
  }
  owners.set(path.toLowerCase(), api);
}
