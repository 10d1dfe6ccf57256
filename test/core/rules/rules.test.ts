import { test, vi } from "vitest";
import { coreRules, findCoreRule } from "../../../src/model/core-rules.js";
import { writeFiles } from "../../support/folders.js";
import { repositoryWith } from "../../support/git.js";
import { expectFindings, testRuleCoverage } from "../../support/rule-suite.js";
import { checkEdits } from "../toy-language.js";
import { projects } from "./fixtures/projects.js";

vi.stubEnv("npm_config_offline", "true");
vi.stubEnv("MSBUILDDISABLENODEREUSE", "1");

testRuleCoverage(coreRules, projects);

// In turn, so that the fixtures find each other's builds in the cache.
test.each(projects)("$name", async (fixture) => {
  const root = repositoryWith({ ...fixture.unchanged, ...fixture.old });
  writeFiles(root, fixture.new);
  const { changes } = await checkEdits(root);
  expectFindings(
    fixture,
    changes.filter(({ rule }) => findCoreRule(rule)),
  );
});
