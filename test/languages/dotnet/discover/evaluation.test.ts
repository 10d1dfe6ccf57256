import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluateProject } from "../../../../src/languages/dotnet/discover/evaluation/evaluate.js";
import { TreeFiles } from "../../../../src/languages/dotnet/discover/evaluation/files.js";
import { isKnown } from "../../../../src/languages/dotnet/discover/evaluation/values.js";
import { runMsbuild } from "../../../../src/languages/dotnet/snapshot/sdk.js";
import { folderCheckout } from "../../../../src/support/files.js";
import { folderWith } from "../../../support/folders.js";
import { buildFile, project, properties } from "../support/project-files.js";

const words = ["", "true", "True", "false", "on", "no", "1", "1.0", "01", "0x1", "a", "A", "Acme.Tests", "a b"];
const named = words.map((word, index) => `<Word${index}>${word}</Word${index}>`).join("");
const reference = fc.nat(words.length - 1).map((index) => `Word${index}`);
const word = fc.constantFrom(...words);
const text = fc.oneof(
  word,
  reference.map((name) => `$(${name})`),
  reference.map((name) => `$(${name}.ToLowerInvariant())`),
  fc.tuple(reference, word).map(([name, other]) => `$(${name}.Replace(\`a\`, \`${other}\`))`),
  fc.tuple(reference, word).map(([name, other]) => `$([MSBuild]::ValueOrDefault(\`$(${name})\`, \`${other}\`))`),
);
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(text, fc.constantFrom("==", "!="), text).map(([left, sign, right]) => `'${left}' ${sign} '${right}'`),
    fc
      .tuple(reference, fc.constantFrom("StartsWith", "EndsWith", "Contains"), word)
      .map(([name, method, part]) => `$(${name}.${method}('${part}'))`),
    fc.tuple(tie("condition"), fc.constantFrom(" and ", " Or "), tie("condition")).map((parts) => parts.join("")),
    tie("condition").map((inner) => `!(${inner})`),
  ),
}));

const paths = [
  "$(MSBuildProjectName)$(MSBuildProjectExtension)",
  "$(MSBuildThisFileDirectory)$(MSBuildThisFile)",
  "$([MSBuild]::NormalizePath('$(MSBuildProjectDirectory)', '..', 'x.cs'))",
  "$([MSBuild]::NormalizeDirectory('$(MSBuildProjectDirectory)', '..'))",
  "$([MSBuild]::EnsureTrailingSlash('$(MSBuildProjectDirectory)'))",
  "$([System.IO.Path]::Combine('$(MSBuildProjectDirectory)', 'a', 'b'))",
  "$([System.IO.Path]::GetDirectoryName('$(MSBuildProjectFullPath)'))",
  "$([MSBuild]::GetDirectoryNameOfFileAbove('$(MSBuildProjectDirectory)', 'marker'))",
  "$([MSBuild]::GetPathOfFileAbove('marker'))",
];

test("gives the values that MSBuild gives", async () => {
  const settings = [
    ...fc.sample(condition, { seed: 3, numRuns: 400 }).map((each) => [each, "set"]),
    ...paths.map((path) => ["", path]),
  ].map(([when, value], index) => `<P${index}>unset</P${index}><P${index} Condition="${when}">${value}</P${index}>`);
  const order = (step) => properties(`<Order>$(Order) ${step}</Order>`);
  const root = folderWith({
    marker: "",
    "Directory.Build.props": buildFile(order("root") + properties(named)),
    "src/Directory.Build.props": buildFile(`<Import Project="../Directory.Build.props" />${order("near")}`),
    "Directory.Packages.props": buildFile(order("packages")),
    "Directory.Build.targets": buildFile(order("targets")),
    "src/Acme/b.props": buildFile(order("b")),
    "src/Acme/a.props": buildFile(order("a")),
    "src/Acme/Acme.csproj": project(
      `${settings.join("")}<Global>file</Global>`,
      `<Import Project="*.props" /><Import Project="a.props" />
      <Choose><When Condition="'$(Word1)' == 'false'">${order("when")}</When><Otherwise>${order("otherwise")}</Otherwise></Choose>`,
    ),
  });
  const names = [...settings.map((_, index) => `P${index}`), "Order", "Global"];
  const args = ["src/Acme/Acme.csproj", "-property:Global=given", `-getProperty:${names.join()}`];
  const [{ stdout, stderr }, { properties: ours }] = await Promise.all([
    runMsbuild(args, { cwd: root }),
    evaluateProject("src/Acme/Acme.csproj", new TreeFiles(await folderCheckout(root)), { Global: "given" }),
  ]);
  expect(stderr).not.toContain(": error ");
  const theirs = JSON.parse(stdout).Properties;
  const portable = (value) => value.replaceAll(root, "/tree").replaceAll("\\", "/").trim();

  const results = names.map((name, index) => ({
    setting: settings[index] ?? name,
    expected: portable(theirs[name]),
    values: ours.get(name.toLowerCase()).map(portable),
  }));
  expect(results.filter(({ expected, values }) => values.every(isKnown) && !values.includes(expected))).toEqual([]);
  expect(results.filter(({ values }) => values.length > 1 || !values.every(isKnown))).toEqual([]);
});
