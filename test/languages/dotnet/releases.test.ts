import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../support/folders.js";
import { repositoryWith } from "../../support/git.js";
import { breakwater, reportOf } from "../../support/programs.js";
import { nugetConfig, project } from "./support/project-files.js";

describe("a project that names a release which no feed has", () => {
  const root = repositoryWith({
    "nuget.config": nugetConfig(folderWith()),
    "All.slnx": '<Solution><Project Path="src/Acme.csproj" /></Solution>',
    "src/Acme.csproj": project("<PackageValidationBaselineVersion>1.0.0</PackageValidationBaselineVersion>"),
    "src/Box.cs": "public class Box { }",
  });

  test.each(["release", "latest"])("is incomplete against %s", async (against) => {
    const { verdict, problems } = await reportOf(root, ["check", "--against", against]);
    expect([verdict, problems[0].message]).toEqual(["incomplete", expect.stringContaining("names nuget:Acme@1.0.0")]);
  });

  test("can be listed through its solution", async () => {
    expect((await breakwater(root, ["list", join(root, "All.slnx")])).stdout).toContain("public class Box");
  });
});
