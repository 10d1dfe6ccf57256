import type { Language } from "../../model/language.js";
import type { GoApi } from "./api.js";
import { compare } from "./compare/index.js";
import { findUnchecked } from "./compare/unchecked.js";
import { list } from "./listing.js";
import { describeToolchain } from "./load/go-command.js";
import { snapshotFolder, snapshotProjects } from "./load/local.js";
import { snapshotPublished } from "./load/published.js";
import { Module } from "./module.js";
import { findProjects } from "./projects.js";
import { rules } from "./rules/index.js";

export const go: Language<GoApi> = {
  rules,
  findProjects: async (...args) => ({ projects: await findProjects(...args), skipped: [] }),
  toolchain: describeToolchain,
  snapshotProjects: (projects, checkout, _workspace, context) => snapshotProjects(projects, checkout, context),
  snapshotInput: (input, context) => (input.startsWith("go:") ? snapshotPublished : snapshotFolder)(input, context),
  list: (snapshot) => list(new Module(snapshot)),
  compare,
  uncheckedIn: (snapshot) => findUnchecked([new Module(snapshot)]),
};
