import { posix } from "node:path";
import type { Evaluation } from "./evaluation/evaluate.js";
import { truthOf } from "./evaluation/values.js";

const sdksOfPrograms = /^(Microsoft\.NET\.Sdk\.(Web|Worker|BlazorWebAssembly)|Aspire\.AppHost\.Sdk)$/i;
const sdksWithoutLibrary = /^(MSTest\.Sdk|Microsoft\.Build\.(NoTargets|Traversal))$/i;
const testRunners =
  /^(Microsoft\.NET\.Test\.Sdk|xunit\.runner\.visualstudio|xunit\.v3|NUnit3TestAdapter|MSTest(\.TestAdapter)?|TUnit)$/i;

const sideFolders =
  /^((unit|integration|functional|e2e)?[-_]?tests?|test[-_]?(assets|data|apps|projects)|fixtures|samples?|examples?|demos|perf|bench|benchmarks?|sandbox|playground)$/i;
const sideNames = /\.(\w*Tests|Benchmarks|Samples|Examples)$/i;

/** False only when the files leave no doubt. A library wrongly left out is a missed break; MSBuild has the last word. */
export function mayBeLibrary(project: Evaluation): boolean {
  if (project.sdks.some((sdk) => sdksWithoutLibrary.test(sdk))) return false;
  if (isSideProject(project) && !meansToShip(project)) return false;
  return project.incomplete || !(isProgram(project) || isUnpackable(project) || isAnalyzer(project));
}

function flag({ properties }: Evaluation, name: string): boolean | undefined {
  const values = properties.get(name);
  return values && truthOf(values);
}

function maySet({ properties }: Evaluation, name: string): boolean {
  return properties.get(name)?.some((value) => !/^(false|)$/i.test(value)) ?? false;
}

function isProgram({ properties, sdks }: Evaluation): boolean {
  const outputTypes = properties.get("outputtype");
  return outputTypes?.every((type) => /^(win)?exe$/i.test(type)) ?? sdks.some((sdk) => sdksOfPrograms.test(sdk));
}

function isUnpackable(project: Evaluation): boolean {
  if (flag(project, "ispackable") === false) return true;
  return !maySet(project, "ispackable") && isTest(project);
}

function isTest(project: Evaluation): boolean {
  const runsTests = project.items.some(
    ({ type, include, certain }) =>
      certain && type === "packagereference" && include.every((id) => testRunners.test(id)),
  );
  return flag(project, "istestproject") ?? runsTests;
}

/** Its package hands the assembly to the compiler, not to the consumer's code. */
function isAnalyzer(project: Evaluation): boolean {
  if (flag(project, "includebuildoutput") !== false) return false;
  const packagePaths = project.items.flatMap(({ metadata }) => metadata.get("packagepath") ?? []);
  if (packagePaths.some((path) => /^[\\/]?(lib|ref)\b/i.test(path))) return false;
  return flag(project, "isroslyncomponent") === true || packagePaths.some((path) => /^[\\/]?analyzers\b/i.test(path));
}

/** Helpers of tests and samples are packable by default, so only their place or name gives them away. */
function isSideProject({ path }: Evaluation): boolean {
  const { dir, name } = posix.parse(path);
  return sideNames.test(name) || dir.split("/").some((folder) => sideFolders.test(folder) && folder !== name);
}

function meansToShip(project: Evaluation): boolean {
  const name = posix.parse(project.path).name;
  const hasOwnId = project.properties.get("packageid")?.every((id) => /^[\w.-]+$/.test(id) && id !== name);
  if (isTest(project)) return flag(project, "ispackable") === true;
  return flag(project, "ispackable") ?? flag(project, "generatepackageonbuild") ?? hasOwnId ?? false;
}
