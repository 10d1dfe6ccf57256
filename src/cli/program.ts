import { Command, Option } from "commander";
import { inputKinds } from "../languages/index.js";
import { defaultConfigPath } from "../model/config.js";
import { declaredBumpModes } from "../model/declaration.js";
import { type FailOn, failOnChoices } from "../model/report.js";
import { formats } from "../report/options.js";
import { currentBuild } from "../support/version.js";
import type { HistoryFlags } from "./history.js";
import type { InitFlags } from "./init.js";
import { diff, list, reference, snapshot, validate } from "./input-commands.js";

const repeated = (flags: string, description: string) =>
  new Option(flags, `${description} (can be repeated)`).argParser((value, earlier: string[] = []) => [
    ...earlier,
    value,
  ]);
const failOn = (usual?: FailOn) =>
  new Option(
    "--fail-on <level>",
    `which changes fail the check${usual ? "" : "; the default is any, or breaking with --against"}`,
  )
    .choices(failOnChoices)
    .default(usual);

const plainFormat = () =>
  new Option("--format <format>", "the output format").choices(["text", "markdown", "json"]).default("text");

const options = {
  common: () => [
    new Option("--config <file>", `the config file (default: ${defaultConfigPath})`),
    new Option("--verbose", "show each step and the tools' output"),
  ],
  report: () => [
    new Option("--format <format>", "the output format").choices(formats).default("text"),
    new Option("--only <changes>", "show only these changes; breaking includes review").choices([
      "breaking",
      "compatible",
    ]),
  ],
  surface: () => [
    repeated("--exclude-namespace <pattern>", "exclude a namespace, import path or subpath"),
    repeated("--exclude-type <pattern>", "exclude a type"),
    repeated("--exclude-attribute <pattern>", "exclude an attribute"),
    new Option("--include-internals", "include internal API"),
  ],
  projects: () => [repeated("--project <pattern>", "check only this project, by name, path or folder")],
  comparison: () => [
    new Option("--base <ref>", "the base branch (default: origin's default branch, main or master)"),
    new Option(
      "--against <release>",
      "compare with a release instead of the base: latest, release, a version, a tag or a file",
    ),
    failOn(),
  ],
  suppressions: () => [repeated("--suppressions <file>", "a Breakwater or ApiCompat suppression file")],
  checkVersion: () => [new Option("--check-version", "fail if the version is too low for the changes")],
};

const inputHelp = `An input is ${inputKinds}.`.replace(/(.{1,100})(?: |$)/g, "$1\n").trimEnd();

/** Commands that work on a repository load on first use, so that those on files start quickly. */
const repositoryCommands = () => import("./repository-commands.js");
type Flags<Name extends keyof Awaited<ReturnType<typeof repositoryCommands>>> = Parameters<
  Awaited<ReturnType<typeof repositoryCommands>>[Name]
>[0];

export function createProgram(): Command {
  const program = new Command("breakwater")
    .description("Lists a library's public API and grades each change to it. For .NET, Go and TypeScript.")
    .version(currentBuild().version)
    .addHelpText(
      "after",
      `\n${inputHelp}\n\nExit codes: 0 if the check passed, 1 if it failed, 2 if it is incomplete or could not run.`,
    )
    .exitOverride();
  const command = (usage: string, description: string, example: string, flags: Option[][]) => {
    const created = program.command(usage).description(description);
    for (const option of flags.flat()) created.addOption(option);
    return created.addHelpText(
      "after",
      `${/<(old|input)>/.test(usage) ? `\n${inputHelp}\n` : ""}\nExample:\n  breakwater ${example}`,
    );
  };
  const { common, report, surface, projects, comparison, suppressions, checkVersion } = options;

  command("check", "check the working tree as the action checks a pull request", "check --base origin/main", [
    comparison(),
    checkVersion(),
    [
      new Option("--declared-bump <mode>", "what to do when changesets or commits declare too low a version")
        .choices(declaredBumpModes)
        .default("note"),
    ],
    projects(),
    report(),
    common(),
  ]).action(async (flags: Flags<"checkCommand">) => (await repositoryCommands()).checkCommand(flags));

  command("history [range]", "show what the check would have reported for past commits", "history v1.0.0..main", [
    [
      new Option("--count <number>", "how many commits to check (default: 20, or all of a range such as A..B)"),
      failOn("any"),
      plainFormat(),
    ],
    projects(),
    common(),
  ]).action(async (range: string | undefined, flags: HistoryFlags) =>
    (await import("./history.js")).history(range, flags),
  );

  command("diff <old> <new>", "compare two inputs", "diff v1.0.0 v2.0.0 --format markdown", [
    [failOn("breaking")],
    checkVersion(),
    suppressions(),
    report(),
    surface(),
    common(),
  ]).action(diff);

  command("list <input>", "print the public API", "list src/Acme/Acme.csproj", [
    [plainFormat()],
    surface(),
    common(),
  ]).action(list);

  command("snapshot <input>", "save the public API, to compare with later", "snapshot . --out acme-1.0.json", [
    [new Option("--out <file>", "the file to write (default: standard output)")],
    surface(),
    common(),
  ]).action(snapshot);

  command(
    "reference <input>",
    "write C# source that builds a .NET library's reference assembly",
    "reference Acme.dll --out ref",
    [[new Option("--out <folder>", "the empty or new folder to write to").makeOptionMandatory()], surface(), common()],
  ).action(reference);

  command("update", "write the repository's baselines", "update", [projects(), common()]).action(
    async (flags: Flags<"update">) => (await repositoryCommands()).update(flags),
  );

  command("verify", "check that the repository's baselines are up to date", "verify", [
    projects(),
    report(),
    common(),
  ]).action(async (flags: Flags<"verify">) => (await repositoryCommands()).verify(flags));

  command(
    "validate <package>",
    "check a package's targets against each other and an earlier release",
    "validate Acme.2.0.0.nupkg --baseline nuget:Acme@1.0.0",
    [
      [
        new Option("--baseline <input>", "the earlier release"),
        new Option("--strict", "also report additions"),
        failOn("breaking"),
      ],
      suppressions(),
      report(),
      surface(),
      common(),
    ],
  ).action(validate);

  command(
    "suppress",
    "add suppressions for the changes that fail the check",
    'suppress --against latest --reason "Planned for 2.0"',
    [
      [
        new Option("--reason <text>", "why the changes are accepted"),
        new Option("--prune", "remove the entries that match no change since the release"),
      ],
      comparison(),
      projects(),
      common(),
    ],
  ).action(async (flags: Flags<"suppress">) => (await repositoryCommands()).suppress(flags));

  command("explain [rule]", "explain a rule, or list them all", "explain dotnet/parameter-added", []).action(
    async (id: string | undefined) => (await import("./explain.js")).explain(id),
  );

  command(
    "init",
    "write a workflow for this repository's projects",
    "init --action YOUR_ORG/breakwater@v1 --baselines",
    [
      [
        new Option(
          "--action <owner/repo@ref>",
          "the action that the workflow uses (default: the repository that this copy came from)",
        ),
        new Option("--baselines", "also write the baselines"),
        new Option("--forks", "also write the workflow that comments on pull requests from forks"),
      ],
      common(),
    ],
  ).action(async (flags: InitFlags) => (await import("./init.js")).init(flags));

  return program;
}
