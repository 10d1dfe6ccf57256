import { groupBy, unique } from "../../../support/collections.js";
import { isAssemblyName } from "./file-names.js";
import { canUse, nearestFramework } from "./frameworks.js";
import { runtimeFallbacks } from "./runtimes.js";

/** One folder of assemblies. A consumer gets one folder to compile against and one to run on, never a blend. */
export interface Assets {
  /** In lower case, such as `lib/net8.0` or `runtimes/win/lib/net8.0`. */
  folder: string;
  kind: "ref" | "lib" | "runtimes";
  framework: string;
  runtime: string | undefined;
  /** Paths in the package. None: the folder holds only `_._`, which says that the framework needs no assembly. */
  assemblies: string[];
}

export function hasAssemblies(assets: Assets | undefined): boolean {
  return assets !== undefined && assets.assemblies.length > 0;
}

const assetPath = /^(?:(ref|lib)|runtimes\/([^/]+)\/lib)\/(?:([^/]+)\/)?[^/]+$/;

/** What the path of a file in a package says of it; undefined for a file that is in no folder of assets. */
export function placeOf(path: string): Omit<Assets, "assemblies"> | undefined {
  const lower = path.toLowerCase();
  const [match, kind, runtime, framework] = assetPath.exec(lower) ?? [];
  if (!match || (!framework && kind !== "lib")) return undefined;
  return {
    folder: lower.slice(0, lower.lastIndexOf("/")),
    kind: kind === "ref" || kind === "lib" ? kind : "runtimes",
    // Assemblies directly in lib/ are for any .NET Framework.
    framework: framework ?? "net",
    runtime,
  };
}

/** Chooses among a package's folders as NuGet does. */
export class Layout {
  readonly all: Assets[];
  readonly frameworks: string[];

  constructor(files: readonly string[]) {
    const assets = files.filter((file) => isAssemblyName(file) || file.endsWith("/_._"));
    this.all = [...groupBy(assets, (file) => placeOf(file)?.folder).values()].flatMap((group) => {
      const place = placeOf(group[0]);
      return place ? [{ ...place, assemblies: group.filter(isAssemblyName) }] : [];
    });
    this.frameworks = unique(this.all.map(({ framework }) => framework));
  }

  toCompile(framework: string): Assets | undefined {
    return nearest(framework, this.ofKind("ref")) ?? nearest(framework, this.ofKind("lib"));
  }

  toRun(framework: string, runtime?: string): Assets | undefined {
    const fallbacks = runtime ? runtimeFallbacks(runtime) : [];
    const specific = fallbacks.flatMap((fallback) => this.all.filter((assets) => assets.runtime === fallback));
    return nearest(framework, specific) ?? nearest(framework, this.ofKind("lib"));
  }

  /** The package's runtimes that a consumer may be on. Some frameworks run only on Windows. */
  runtimesOf(framework: string): string[] {
    const needsWindows = canUse(framework, "net") || /^uap|-windows/.test(framework);
    const runtimes = unique(this.all.flatMap(({ runtime }) => runtime ?? []));
    return runtimes.filter((runtime) => !needsWindows || runtime.startsWith("win"));
  }

  ofKind(kind: Assets["kind"]): Assets[] {
    return this.all.filter((assets) => assets.kind === kind);
  }
}

export function nearest<Choice extends { framework: string }>(
  framework: string,
  choices: readonly Choice[],
): Choice | undefined {
  const chosen = nearestFramework(
    framework,
    choices.map((choice) => choice.framework),
  );
  return choices.find((choice) => choice.framework === chosen);
}
