import { posix } from "node:path";
import type { XmlElement } from "../../model/xml.js";
import { judgeCondition } from "./conditions.js";
import { expand, type Scope } from "./expressions.js";
import { absolutePath, elsewhere, resolvePath, type TreeFiles } from "./files.js";
import { anyName, anyText, both, isKnown, not, type Truth, unknown, type Values, valuesOf } from "./values.js";

export interface Item {
  /** In lower case, as are the names of metadata. */
  type: string;
  include: Values;
  remove: Values;
  metadata: Map<string, Values>;
  /** False when it depends on a condition that only MSBuild can judge. */
  certain: boolean;
}

export interface Task {
  name: string;
  parameters: Values;
}

/** What a project's build files say, as far as can be told without MSBuild. */
export interface Evaluation {
  /** The project file in the tree. */
  path: string;
  /** The project's folder, absolute. */
  folder: string;
  sdks: string[];
  /** By lower-case name; only those that the tree's own files set. */
  properties: Map<string, Values>;
  items: Item[];
  /** The tasks of the tree's own targets that may run in a build. */
  tasks: Task[];
  /** The absolute paths that it imports or reads, the project file among them. */
  reads: Set<string>;
  /** A build file could not be parsed, or an import could not be followed. */
  incomplete: boolean;
}

/** Properties of the SDK that hold a path outside the tree, or in the build's output. */
const outsidePaths =
  /^(msbuild(tools|bin|extensions|sdks)path.*|nugetpackage(root|folders)|pkg\w+|netcore(targetingpack)?root|(base)?(intermediate)?outputpath|outdir|target(path|dir)|artifactspath|generatedassemblyinfofile|compilergeneratedfilesoutputpath|userprofile|home|te?mp)$/;
/** Properties of the SDK that are known to hold no path. */
const plainNames =
  /^(target(framework|platform)\w*|configuration|platform|runtimeidentifier|os|language|defaultlanguagesourceextension|assemblyname|rootnamespace|targetname|packageid|(package)?version)$/;
/** The steps that a plain build never takes. */
const laterSteps =
  /^(Pack|GenerateNuspec|_GetPackageFiles|(Before|After)?(Publish|Clean)|(VS)?Test|GenerateCoverage\w*)$/i;

export function evaluateProject(
  path: string,
  files: TreeFiles,
  globals: Record<string, string> = {},
): Promise<Evaluation> {
  return new Evaluator(path, files, globals).run();
}

/** A property's value, where the files leave no doubt about it. */
export function knownProperty({ properties }: Evaluation, name: string): string | undefined {
  const [value, ...others] = properties.get(name) ?? [];
  return value && isKnown(value) && others.length === 0 ? value : undefined;
}

export function assemblyNameOf(project: Evaluation): string {
  return knownProperty(project, "assemblyname") ?? posix.parse(project.path).name;
}

class Evaluator {
  private readonly result: Evaluation;
  private readonly globals: Map<string, string>;
  private readonly imported = new Set<string>();
  /** MSBuild reads items and targets once all properties have their final values. */
  private readonly secondPass: (() => void)[] = [];

  constructor(
    path: string,
    private readonly files: TreeFiles,
    globals: Record<string, string>,
  ) {
    this.globals = new Map(Object.entries(globals).map(([name, value]) => [name.toLowerCase(), value]));
    this.result = {
      path,
      folder: posix.dirname(absolutePath(path)),
      sdks: [],
      properties: new Map([...this.globals].map(([name, value]) => [name, [value]])),
      items: [],
      tasks: [],
      reads: new Set(),
      incomplete: false,
    };
  }

  async run(): Promise<Evaluation> {
    await this.importNearest("Directory.Build.props", "importdirectorybuildprops");
    await this.importNearest("Directory.Packages.props", "importdirectorypackagesprops");
    await this.import(absolutePath(this.result.path), true);
    await this.importNearest("Directory.Build.targets", "importdirectorybuildtargets");
    for (const step of this.secondPass) step();
    return this.result;
  }

  private async importNearest(name: string, switchName: string): Promise<void> {
    const folder = this.files.folderHolding(name, this.result.folder);
    if (folder) await this.import(`${folder}/${name}`, this.result.properties.has(switchName) ? undefined : true);
  }

  private async import(pattern: string, applies: Truth): Promise<void> {
    this.result.reads.add(pattern);
    if (pattern === anyText) this.result.incomplete = true;
    for (const file of this.files.matching(pattern)) {
      if (this.imported.has(file)) continue;
      this.imported.add(file);
      const root = await this.files.xml(file);
      if (!root) this.result.incomplete = true;
      else await this.visit(root, this.scopeIn(file), isKnown(pattern) ? applies : undefined);
    }
  }

  private async visit(element: XmlElement, scope: Scope, outer: Truth): Promise<void> {
    const { name, attributes, children } = element;
    if (name === "ItemGroup" || name === "ItemDefinitionGroup") {
      this.secondPass.push(() => this.addItems(element, scope, outer));
      return;
    }
    if (name === "Target") {
      this.secondPass.push(() => this.addTarget(element, scope));
      return;
    }
    const applies = both(outer, judgeCondition(attributes.Condition, scope));
    if (applies === false) return;
    const sdk = name === "Sdk" ? attributes.Name : attributes.Sdk;
    if (sdk) this.result.sdks.push(...sdk.split(";").map((entry) => entry.replace(/\/.*/, "").trim()));

    if (name === "PropertyGroup") this.setProperties(element, scope, applies);
    else if (name === "Choose") await this.choose(element, scope, applies);
    else if (name === "Import" && !sdk) await this.followImport(element, scope, applies);
    else if (name !== "UsingTask") for (const child of children) await this.visit(child, scope, applies);
  }

  private async choose({ children }: XmlElement, scope: Scope, applies: Truth): Promise<void> {
    let noneYet = applies;
    for (const branch of children) {
      const holds = judgeCondition(branch.attributes.Condition, scope);
      await this.visit(branch, scope, noneYet);
      noneYet = both(noneYet, not(holds));
    }
  }

  private async followImport({ attributes }: XmlElement, scope: Scope, applies: Truth): Promise<void> {
    const values = expand(attributes.Project ?? "", scope);
    for (const path of values.flatMap((value) => value.split(";")).filter((path) => path.trim())) {
      await this.import(resolvePath(scope.fileFolder, path), values.length > 1 ? undefined : applies);
    }
  }

  private setProperties(group: XmlElement, scope: Scope, outer: Truth): void {
    for (const { name, attributes, text } of group.children) {
      const key = name.toLowerCase();
      const earlier = this.result.properties.get(key) ?? [""];
      // In `<A Condition="'$(A)' == ''">` and `<A>$(A);more</A>`, an A that no file has set is empty.
      const own = {
        ...scope,
        property: (other: string) => (other.toLowerCase() === key ? earlier : scope.property(other)),
      };
      const applies = both(outer, judgeCondition(attributes.Condition, own));
      if (applies === false || this.globals.has(key)) continue;
      const values = expand(text, own);
      this.result.properties.set(key, applies ? values : valuesOf([...earlier, ...values]));
    }
  }

  private addItems(group: XmlElement, scope: Scope, outer: Truth): void {
    const groupApplies = both(outer, judgeCondition(group.attributes.Condition, scope));
    for (const { name, attributes, children } of group.children) {
      const { Include = "", Remove = "", Condition, Update, Exclude, ...inline } = attributes;
      const applies = both(groupApplies, judgeCondition(Condition, scope));
      if (applies === false) continue;
      const metadata = new Map<string, Values>();
      for (const [key, text = ""] of [
        ...Object.entries(inline),
        ...children.map(({ name, text }) => [name, text] as const),
      ]) {
        metadata.set(key.toLowerCase(), [...(metadata.get(key.toLowerCase()) ?? []), ...expand(text, scope)]);
      }
      this.result.items.push({
        type: name.toLowerCase(),
        include: expand(Include, scope),
        // A removal with exceptions is not followed.
        remove: Exclude ? [] : expand(Remove, scope),
        metadata,
        certain: applies === true,
      });
    }
  }

  private addTarget({ attributes, children }: XmlElement, scope: Scope): void {
    const hooks = `${attributes.BeforeTargets ?? ""};${attributes.AfterTargets ?? ""}`.match(/[^;\s]+/g);
    if ((hooks ?? [attributes.Name ?? ""]).every((hook) => laterSteps.test(hook))) return;
    for (const child of children) {
      if (child.name === "PropertyGroup") this.setProperties(child, scope, undefined);
      else if (child.name === "ItemGroup") this.addItems(child, scope, undefined);
      else {
        const { Condition, ...parameters } = child.attributes;
        if (judgeCondition(Condition, scope) === false) continue;
        this.result.tasks.push({
          name: child.name,
          parameters: Object.values(parameters).flatMap((text = "") => expand(text, scope)),
        });
      }
    }
  }

  private scopeIn(file: string): Scope {
    const { folder, path, properties, reads } = this.result;
    const project = posix.parse(absolutePath(path));
    const current = posix.parse(absolutePath(file));
    const solutionFolder = this.files.folderHolding("*.sln*", folder);
    const reserved = new Map([
      ["msbuildprojectdirectory", project.dir],
      ["msbuildprojectfullpath", posix.format(project)],
      ["msbuildprojectfile", project.base],
      ["msbuildprojectname", project.name],
      ["msbuildprojectextension", project.ext],
      ["msbuildthisfiledirectory", `${current.dir}/`],
      ["msbuildthisfilefullpath", posix.format(current)],
      ["msbuildthisfile", current.base],
      ["msbuildthisfilename", current.name],
      ["projectdir", `${project.dir}/`],
      ["solutiondir", solutionFolder ? `${solutionFolder}/` : anyText],
    ]);
    const ofSdk = (key: string): Values => {
      const value = reserved.get(key) ?? (outsidePaths.test(key) ? elsewhere : undefined);
      return value ? [value] : plainNames.test(key) ? [anyName] : unknown;
    };
    return {
      files: this.files,
      projectFolder: folder,
      fileFolder: current.dir,
      onRead: (target) => reads.add(target),
      property(name) {
        const key = name.toLowerCase();
        const values = properties.get(key);
        // The SDK and the command line may override what a file gives these.
        return values && plainNames.test(key) ? [...values, anyName] : (values ?? ofSdk(key));
      },
    };
  }
}
