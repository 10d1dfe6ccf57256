import type { Language } from "../../model/language.js";
import type { GoApi } from "./model/api.js";
import { compare } from "./compare/index.js";
import { findUnchecked } from "./compare/unchecked.js";
import { list } from "./listing/listing.js";
import { withMarkedNames } from "./listing/marked.js";
import { describeToolchain } from "./snapshot/go-command.js";
import { snapshotFolder, snapshotProjects } from "./snapshot/local.js";
import { snapshotPublished } from "./registry/published.js";
import { Module } from "./model/module.js";
import { findProjects } from "./discover/projects.js";
import { targetsForEdit } from "./discover/targets.js";
import { ruleSet } from "./rules/index.js";

export const go: Language<GoApi> = {
  rules: ruleSet.rules,
  findProjects,
  targetsForEdit,
  toolchain: describeToolchain,
  snapshotProjects: (projects, checkout, _workspace, context) => snapshotProjects(projects, checkout, context),
  snapshotInput: (input, context) => (input.startsWith("go:") ? snapshotPublished : snapshotFolder)(input, context),
  list: (snapshot) => list(new Module(snapshot)),
  listWithMarks: (snapshot) => list(new Module({ ...snapshot, api: withMarkedNames(snapshot.api) })),
  compare,
  uncheckedIn: (snapshot) => findUnchecked([new Module(snapshot)]),
};
