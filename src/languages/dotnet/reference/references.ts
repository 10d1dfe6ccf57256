/** Decides how the project file gets each assembly that the source needs. */
import type { AssemblyReference, SourceDetail } from "../model/api.js";
import type { Framework } from "../model/frameworks.js";

export type ProjectReference =
  | { kind: "package"; id: string; range: string }
  | { kind: "framework"; name: string }
  /** An assembly of .NET Framework. */
  | { kind: "system"; name: string }
  | { kind: "file"; name: string; bytes: Uint8Array };

/** The target framework alone brings these. */
const core =
  /^(mscorlib|netstandard|System\.Private\.CoreLib|System\.Runtime|Microsoft\.Windows\.SDK\.NET|WinRT\.Runtime)$/;
const desktop =
  /^(Presentation\w+|System\.Xaml|System\.Windows\.(Forms|Controls|Input|Presentation)[\w.]*|UIAutomation\w+|Windows(Base|FormsIntegration)|ReachFramework)$/;
const microsoftTokens = /^(b77a5c561934e089|b03f5f7f11d50a3a|31bf3856ad364e35|cc7b13ffcd2ddd51|adb9793829ddae60)$/;
const packagedToken = "cc7b13ffcd2ddd51";

type Known = Pick<SourceDetail, "packages" | "references">;

/** What provides the assembly: nothing where the framework has it, and undefined where nothing is known to. */
export function providersOf(
  reference: AssemblyReference,
  known: Known,
  framework: Framework,
  seen = new Set<string>(),
): ProjectReference[] | undefined {
  const { name, origin, version, publicKeyToken = "" } = reference;
  if (seen.has(name) || core.test(name)) return [];
  seen.add(name);
  if (origin && "id" in origin) return [{ kind: "package", id: origin.id, range: origin.version }];
  if (origin && "file" in origin) {
    const needed = known.references.filter((other) => origin.needs.includes(other.name));
    // The API seldom needs what a dependency does, so a package whose name is only a guess is not worth the risk.
    const isSure = (other: AssemblyReference) => (provider: ProjectReference) =>
      provider.kind !== "package" || other.origin || known.packages;
    const others = needed.flatMap((other) => providersOf(other, known, framework, seen)?.filter(isSure(other)) ?? []);
    return [{ kind: "file", name, bytes: Buffer.from(origin.file, "base64") }, ...others];
  }
  const packages = known.packages?.map((dependency) => ({ kind: "package" as const, ...dependency })) ?? [];
  if (packages.some(({ id }) => id.toLowerCase() === name.toLowerCase())) return packages;
  const isMicrosofts = microsoftTokens.test(publicKeyToken);
  const inFramework = origin || isMicrosofts ? fromFramework(reference, origin?.framework, framework) : undefined;
  // The name alone does not tell, so it may still come with one of the package's dependencies.
  if (inFramework || packages.length > 0) return [...(inFramework ?? []), ...packages];
  // Microsoft publishes each of its other assemblies in a package of the same name.
  const [major = 0] = version;
  const range = major > 4 ? `${major}.0.0` : `${major}.*`;
  return isMicrosofts && /^(System|Microsoft)\./.test(name) ? [{ kind: "package", id: name, range }] : undefined;
}

/** `pack` is the targeting pack in which a build found it. Without one, its name and version must tell. */
function fromFramework(
  { name, version: [major = 0, minor, build], publicKeyToken }: AssemblyReference,
  pack: string | undefined,
  { family, version: [current = 0] }: Framework,
): ProjectReference[] | undefined {
  if (family === ".NETFramework") {
    const isInstalled = publicKeyToken !== packagedToken && build === 0 && (major < 4 || minor === 0);
    return pack || (isInstalled && (major <= 4 || name === "Microsoft.VisualBasic"))
      ? [{ kind: "system", name }]
      : undefined;
  }
  if (family !== ".NETCoreApp") return pack || (current < 2 && name.startsWith("System.")) ? [] : undefined;
  if (pack ? pack.includes("windowsdesktop") : desktop.test(name))
    return [{ kind: "framework", name: "Microsoft.WindowsDesktop.App" }];
  const isCurrent = major <= Math.max(current, 4) || name.startsWith("Microsoft.VisualBasic");
  const isWeb = pack
    ? pack.includes("aspnetcore")
    : isCurrent && current > 2 && name.startsWith("Microsoft.AspNetCore");
  if (isWeb) return [{ kind: "framework", name: "Microsoft.AspNetCore.App" }];
  return pack || (isCurrent && /^(System|Microsoft\.(CSharp|VisualBasic|Win32))(\.|$)/.test(name)) ? [] : undefined;
}
