/** Looks through a project's sources for declarations, reading as few files as it can. */
import { posix } from "node:path";
import type { Location } from "../../../model/change.js";
import type { Project, Tree } from "../../../model/project.js";
import { memoize, unique } from "../../../support/collections.js";
import type { ApiMember, ApiType } from "../model/api.js";
import { simpleName } from "../listing/names.js";
import { outlineCSharp } from "./csharp.js";
import { outlineFSharp } from "./fsharp.js";
import { memberIn, typeIn, type SourceFile } from "./matching.js";
import type { Declaration } from "./outline.js";
import { outlineVisualBasic } from "./visual-basic.js";

const outliners: Record<string, ((source: string) => Declaration[]) | undefined> = {
  ".cs": outlineCSharp,
  ".vb": outlineVisualBasic,
  ".fs": outlineFSharp,
};

const outlinerOf = (path: string) => outliners[posix.extname(path).toLowerCase()];

export class SourceSearch {
  private readonly files: ReadonlySet<string>;
  /** The sources in the project's folder, and those elsewhere that it may use. */
  private readonly groups: readonly (readonly string[])[];
  private readonly textOf: (path: string) => Promise<string | undefined>;
  private readonly outlineOf = memoize(async (path: string): Promise<SourceFile> => {
    return { path, declarations: outlinerOf(path)?.((await this.textOf(path)) ?? "") ?? [] };
  });
  private readonly partsOf = memoize((type: ApiType) => this.findParts(type));

  constructor(
    tree: Tree,
    private readonly project: Project,
  ) {
    this.files = new Set(tree.files);
    this.textOf = memoize((path: string) => tree.read(path));
    const folder = project.path.slice(0, project.path.lastIndexOf("/") + 1);
    const own = tree.files.filter((path) => path.startsWith(folder) && outlinerOf(path));
    const others = project.inputs.filter(
      (path) => !path.startsWith(folder) && outlinerOf(path) && this.files.has(path),
    );
    this.groups = [own, others];
  }

  /** The project file stands for what has no declaration. */
  projectLocation(): Location | undefined {
    return this.files.has(this.project.path) ? { path: this.project.path, line: 1 } : undefined;
  }

  /** A member that the compiler or a generator wrote is placed at its type. */
  async find(type: ApiType, member: ApiMember | undefined): Promise<Location | undefined> {
    const recorded = this.inTree(member?.location);
    const parts = await this.partsOf(type);
    if (member) {
      const likely = recorded ? [await this.outlineOf(recorded.path)] : [];
      const best = unique([...likely, ...parts])
        .flatMap((file) => {
          const match = memberIn(file, type, { ...member, location: recorded });
          return match ? { path: file.path, ...match } : [];
        })
        .sort((left, right) => right.score - left.score)[0];
      if (best) return { path: best.path, line: best.line };
    }
    const [first] = parts;
    const declaration = first && typeIn(first, type);
    if (!recorded && declaration) return { path: first.path, line: declaration.line };
    return recorded ?? this.inTree(type.location);
  }

  /** A build may map its paths to start at another folder than the repository's root. */
  private inTree(location: Location | undefined): Location | undefined {
    if (!location || this.files.has(location.path)) return location;
    const path = this.groups.flat().find((file) => file.endsWith(`/${location.path}`));
    return path === undefined ? undefined : { path, line: location.line };
  }

  /** The files that declare the type, the likeliest first. */
  private async findParts(type: ApiType): Promise<SourceFile[]> {
    const name = simpleName(type).replace(/(?<=\w)(Module|Exception)$/, "");
    const recorded = this.inTree(type.location)?.path;
    const parts: SourceFile[] = [];
    for (const group of this.groups) {
      const namesakes = group.filter((path) => posix.basename(path).startsWith(name));
      namesakes.sort((left, right) => left.length - right.length);
      for (const path of unique([...namesakes, ...(recorded ? [recorded] : []), ...group])) {
        if (!(await this.textOf(path))?.includes(name)) continue;
        const file = await this.outlineOf(path);
        const declaration = typeIn(file, type);
        if (declaration && !parts.includes(file)) parts.push(file);
        if (declaration && !declaration.partial) return parts;
      }
    }
    return parts;
  }
}
