import { groupBy, unique } from "../../../support/collections.js";
import { compareText } from "../../../support/text.js";
import type { DotnetApi } from "../model/api.js";
import { breaksBinary, type Rule } from "./rule.js";

export const assemblyKeyChanged: Rule = {
  id: "dotnet/assembly-key-changed",
  ...breaksBinary,
  reason:
    "The public key is part of the assembly's identity, so .NET Framework does not load the new assembly in place of the old one.",
  advice: "Sign with the same key as before.",
  apiCompat: ["CP0003"],
  assembly({ old, new: next }) {
    const [from, to] = [old.assembly.publicKeyToken, next.assembly.publicKeyToken];
    if (from === to) return undefined;
    // Only .NET Framework checks the key, and a library is often signed in order to support it.
    if (!from) return { message: "the assembly is now strong-named", severity: "review" };
    return to ? `the public key token changed from ${from} to ${to}` : "the assembly is no longer strong-named";
  },
};

export const assemblyCultureChanged: Rule = {
  id: "dotnet/assembly-culture-changed",
  ...breaksBinary,
  reason: "The culture is part of the assembly's identity, so already compiled consumers no longer find the assembly.",
  advice:
    "Leave AssemblyCulture empty. Use NeutralResourcesLanguage to specify the language of the assembly's resources.",
  apiCompat: ["CP0003"],
  assembly({ old, new: next }) {
    const [from = "neutral", to = "neutral"] = [old.assembly.culture, next.assembly.culture];
    return from.toLowerCase() !== to.toLowerCase() && `the assembly's culture changed from ${from} to ${to}`;
  },
};

export const assemblyVersionLowered: Rule = {
  id: "dotnet/assembly-version-lowered",
  ...breaksBinary,
  reason:
    "The runtime does not load an assembly whose version is lower than the one that a consumer was built against.",
  advice: "Keep or increase AssemblyVersion.",
  mayBeUnlisted: true,
  apiCompat: ["CP0003"],
  assembly({ old, new: next }) {
    const [from, to] = [old.assembly.version, next.assembly.version];
    if (!from || !to) return undefined;
    const numbers = to.split(".").map(Number);
    const step =
      from
        .split(".")
        .map((part, index) => (numbers[index] ?? 0) - Number(part))
        .find(Boolean) ?? 0;
    return step < 0 && `the assembly's version went down from ${from} to ${to}`;
  },
};

export const initMarkerMoved: Rule = {
  id: "dotnet/init-marker-moved",
  ...breaksBinary,
  reason:
    "The signature of an `init` accessor references the type IsExternalInit. Already compiled callers do not find the accessor if that type moves to another assembly.",
  advice:
    "For frameworks that include the type, add [assembly: TypeForwardedTo(typeof(IsExternalInit))]. Alternatively, keep your own copy for every framework.",
  mayBeUnlisted: true,
  describeAssembly: ({ assembly, initMarker }) => [
    `IsExternalInit in ${initMarker === "own" ? assembly.name : "another assembly"}`,
  ],
  assembly({ old, new: next }) {
    const [from, to] = [old.initMarker, next.initMarker];
    const stays = from === "own" ? to === "own" || to === "forwarded" : to !== "own";
    if (!from || !to || from === "other" || stays) return undefined;
    const kept = new Set(initProperties(next));
    const affected = initProperties(old).filter((name) => kept.has(name)).length;
    const where = from === "own" ? "is no longer declared in this assembly" : "is now declared in this assembly";
    const accessors = affected === 1 ? "1 init accessor" : `${affected} init accessors`;
    return affected > 0 && `the type IsExternalInit ${where}, which changes the signature of ${accessors}`;
  },
};

function initProperties({ types }: DotnetApi): string[] {
  return types.flatMap(({ name, members }) =>
    members.filter(({ setter }) => setter?.init).map(({ key }) => `${name} ${key}`),
  );
}

export const dependencyTypesMoved: Rule = {
  id: "dotnet/dependency-types-moved",
  severity: "review",
  breaks: ["binary"],
  reason:
    "A signature identifies each type by its name and its assembly. Already compiled callers do not find the members that use these types, unless the old assembly forwards the types.",
  advice: "If you replaced a dependency with another package that has the same types, release a new major version.",
  mayBeUnlisted: true,
  describeAssembly: ({ dependencyTypes = [] }) =>
    unique(dependencyTypes.map(({ assembly }) => `uses types of ${assembly}`)).sort(),
  assembly({ old, new: next }) {
    const homes = new Map(next.dependencyTypes?.map(({ type, assembly }) => [type, assembly]));
    const moved = (old.dependencyTypes ?? [])
      .filter(({ type, assembly }) => (homes.get(type) ?? assembly).toLowerCase() !== assembly.toLowerCase())
      .sort((left, right) => compareText(left.type, right.type));
    return [...groupBy(moved, ({ assembly }) => assembly)].map(([assembly, [{ type }, ...others]]) => {
      const types = others.length > 0 ? `${type} and other types` : type;
      return {
        message: `signatures now take ${types} from ${homes.get(type)}, not from ${assembly}`,
        subject: assembly,
      };
    });
  },
};
