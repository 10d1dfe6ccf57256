import { posix } from "node:path";
import { testOrSampleFolderIn, testOrSampleReason } from "../../kit/discover.js";
import type { Evaluation } from "./evaluation/evaluate.js";
import type { TreeFiles } from "./evaluation/files.js";
import { truthOf } from "./evaluation/values.js";

const sdksOfPrograms = /^(Microsoft\.NET\.Sdk\.(Web|Worker|BlazorWebAssembly)|Aspire\.AppHost\.Sdk)$/i;
const sdksWithoutLibrary = /^(MSTest\.Sdk|Microsoft\.Build\.(NoTargets|Traversal))$/i;
const testRunners =
  /^(Microsoft\.NET\.Test\.Sdk|xunit\.runner\.visualstudio|xunit\.v3|NUnit3TestAdapter|MSTest(\.TestAdapter)?|TUnit)$/i;

/** The last word of a name such as `Acme.UnitTests`, but not of `Acme.Contests`. */
const testOrSampleName = /\.(\w*Tests|(unit|integration)?tests|[Bb]enchmarks|[Ss]amples|[Ee]xamples)$/;

/** Files beside a project that only a published library has. */
const filesOfPackages = ["*.nuspec", "paket.template", "**/PublicAPI.Shipped.txt", "CompatibilitySuppressions.xml"];

/**
 * Why the project makes no package of a library. It answers only when the files leave no doubt: a library that is wrongly
 * skipped is a missed break, and MSBuild has the last word on the rest.
 */
export function reasonToSkip(project: Evaluation, files: TreeFiles): string | undefined {
  const sdk = project.sdks.find((name) => sdksWithoutLibrary.test(name));
  if (sdk) return `Its SDK, ${sdk}, does not build a library.`;
  if (files.folderHolding(".template.config/template.json", project.folder)) {
    return 'It is part of a template for "dotnet new".';
  }
  if (predatesSdks(project) && !isPublished(project, files)) {
    return "It is not an SDK-style project, and it has no .nuspec or package ID.";
  }
  if (project.incomplete) return undefined;
  if (isTest(project) && !maySet(project, "ispackable")) return "It is a test project.";
  if (isProgram(project)) return programReason;
  if (flag(project, "ispackable") === false) return unpackableReason;
  return isAnalyzer(project) ? "It is an analyzer or a source generator." : undefined;
}

export const programReason = "It is a program, not a library.";
export const unpackableReason = "Its IsPackable property is false.";

/** Helpers of tests and samples are packable by default, so only their folder or name identifies them. */
export function reasonToSkipByName(project: Evaluation, files: TreeFiles): string | undefined {
  if (isPublished(project, files)) return undefined;
  const { dir, name } = posix.parse(project.path);
  const folder = testOrSampleFolderIn(posix.basename(dir) === name ? posix.dirname(dir) : dir);
  if (folder) return testOrSampleReason(folder);
  const ending = testOrSampleName.exec(name)?.[1];
  return ending && `Its name ends in "${ending}", and it does not appear to be published.`;
}

/** Whether a path in a package is one that consumers compile against. */
export function isLibraryFolder(packagePath: string): boolean {
  return /^[\\/]?(lib|ref)\b/i.test(packagePath);
}

function flag({ properties }: Evaluation, name: string): boolean | undefined {
  const values = properties.get(name);
  return values && truthOf(values);
}

function maySet({ properties }: Evaluation, name: string): boolean {
  return properties.get(name)?.some((value) => !/^(false|)$/i.test(value)) ?? false;
}

export function isProgram({ properties, sdks }: Evaluation): boolean {
  const outputTypes = properties.get("outputtype");
  return outputTypes?.every((type) => /^(win)?exe$/i.test(type)) ?? sdks.some((sdk) => sdksOfPrograms.test(sdk));
}

function predatesSdks({ sdks, properties }: Evaluation): boolean {
  const namesFramework = properties.has("targetframework") || properties.has("targetframeworks");
  return sdks.length === 0 && !namesFramework && (properties.has("outputtype") || properties.has("projectguid"));
}

export function isTest(project: Evaluation): boolean {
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
  if (packagePaths.some(isLibraryFolder)) return false;
  return flag(project, "isroslyncomponent") === true || packagePaths.some((path) => /^[\\/]?analyzers\b/i.test(path));
}

function isPublished(project: Evaluation, files: TreeFiles): boolean {
  if (isTest(project)) return flag(project, "ispackable") === true;
  const name = posix.parse(project.path).name;
  const hasOwnId = project.properties.get("packageid")?.every((id) => /^[\w.-]+$/.test(id) && id !== name) ?? false;
  const hasPackageFile = filesOfPackages.some((pattern) => files.matching(`${project.folder}/${pattern}`).length > 0);
  return flag(project, "ispackable") ?? (flag(project, "generatepackageonbuild") || hasOwnId || hasPackageFile);
}
