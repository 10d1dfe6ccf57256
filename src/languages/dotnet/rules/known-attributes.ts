/** Attributes whose meaning is known, so that the direction of a change tells its grade. */
import { breaksSource, compatible, mayBreakSource } from "../../kit/rule.js";
import type { Attribute } from "../model/api.js";
import type { AttributeChange } from "../model/cases.js";
import { aboutAttributes, breaksBehavior, type Rule } from "./rule.js";
import { attributeName } from "./words.js";

export function describe({ name, old, new: next, on }: AttributeChange): string {
  if (old.length === 0) return `the attribute ${attributeName(name)} was added to ${on.place}`;
  if (next.length === 0) return `the attribute ${attributeName(name)} was removed from ${on.place}`;
  return `the attribute ${attributeName(name)} on ${on.place} changed`;
}

export const flagsChanged: Rule = {
  id: "dotnet/flags-changed",
  ...breaksBehavior,
  reason: "[Flags] changes how combined values are formatted and serialized.",
  advice: "Keep the enum as it is, and add a second enum.",
  ...aboutAttributes,
  attribute: (change) => change.name === "System.FlagsAttribute" && describe(change),
};

const allTargets = 0x7fff;

function usageOf([usage]: Attribute[]) {
  const [targets = "", ...named] = usage?.arguments ?? [];
  return {
    targets: Number(/\d+$/.exec(targets)?.[0] ?? allTargets),
    repeats: named.includes("AllowMultiple = true"),
    inherited: !named.includes("Inherited = false"),
  };
}

function usageStep({ name, old, new: next, on }: AttributeChange) {
  if (name !== "System.AttributeUsageAttribute" || !on.of) return undefined;
  const [from, to] = (["old", "new"] as const).map((side) => {
    const own = { old, new: next }[side];
    const bases = on.of?.[side].library.bases(on.of[side].type) ?? [];
    const inherited = bases
      .flatMap(({ definition }) => definition?.attributes ?? [])
      .filter(({ type }) => type === name);
    return usageOf([...own, ...inherited]);
  });
  if (!from || !to) return undefined;
  if ((from.targets & ~to.targets) !== 0 || (from.repeats && !to.repeats)) return "narrowed";
  return from.inherited === to.inherited ? "widened" : undefined;
}

export const attributeUsageNarrowed: Rule = {
  id: "dotnet/attribute-usage-narrowed",
  ...breaksSource,
  reason:
    "Code that applies the attribute to a target that is no longer allowed, or repeats it where that is no longer allowed, does not compile.",
  advice: "Keep the targets, and report misuse with an analyzer or at run time.",
  ...aboutAttributes,
  attribute: (change) => usageStep(change) === "narrowed" && "the attribute class can be applied in fewer ways",
};

export const attributeUsageWidened: Rule = {
  id: "dotnet/attribute-usage-widened",
  ...compatible,
  reason: "Every existing use of the attribute still compiles.",
  advice: "Check that the code which reads the attribute handles the new uses.",
  ...aboutAttributes,
  attribute: (change) =>
    usageStep(change) === "widened" &&
    "the [AttributeUsage] of the attribute class changed, and still allows every existing use",
};

function platformOf({ arguments: [text = ""] = [] }: Attribute): { name: string; version: number[] } {
  const [, name = "", version = ""] = /^"(\D*)([\d.]*)"$/.exec(text.toLowerCase()) ?? [];
  return { name, version: version.split(".").map(Number) };
}

/** Whether each of `some` names a platform of `all`, from the same version or a later one. */
function within(some: Attribute[], all: Attribute[]): boolean {
  return some.map(platformOf).every((inner) =>
    all.map(platformOf).some(({ name, version }) => {
      const step = version.map((part, index) => (inner.version[index] ?? 0) - part).find(Boolean) ?? 0;
      return name === inner.name && step >= 0;
    }),
  );
}

/** The uses that held before: the declaration's own, or else the nearest around it. */
function heldBefore({ name, old, on: { of } }: AttributeChange): Attribute[] {
  if (old.length > 0 || !of) return old;
  const { library, type } = of.old;
  const around = [...library.nesting(type), library.api];
  return (
    around
      .map(({ attributes = [] }) => attributes.filter((each) => each.type === name))
      .find((uses) => uses.length > 0) ?? []
  );
}

function platformStep(change: AttributeChange) {
  const { name, new: next } = change;
  const kind = /^System\.Runtime\.Versioning\.(Supported|Unsupported|Obsoleted)OSPlatformAttribute$/.exec(name)?.[1];
  if (!kind) return undefined;
  const old = heldBefore(change);
  if (kind !== "Supported") return within(next, old) ? "extended" : "reduced";
  return next.length === 0 || (old.length > 0 && within(old, next)) ? "extended" : "reduced";
}

export const platformSupportReduced: Rule = {
  id: "dotnet/platform-support-reduced",
  ...breaksSource,
  reason: "The platform analyzer now warns consumers on a platform that was supported, and the call may fail there.",
  advice: "Keep supporting that platform, and put platform-specific functionality in a new member.",
  ...aboutAttributes,
  attribute: (change) => platformStep(change) === "reduced" && describe(change),
};

export const platformSupportExtended: Rule = {
  id: "dotnet/platform-support-extended",
  ...compatible,
  reason: "Every platform that was supported is still supported.",
  advice: "Test the API on the newly supported platforms.",
  ...aboutAttributes,
  attribute: (change) => platformStep(change) === "extended" && describe(change),
};

const requirement =
  /\.(Requires(UnreferencedCode|DynamicCode|AssemblyFiles|PreviewFeatures)|DynamicallyAccessedMembers|FSharp\.Core\.Experimental)Attribute$/;

export const requirementAdded: Rule = {
  id: "dotnet/requirement-added",
  ...mayBreakSource,
  reason:
    "Analyzers now warn consumers that use trimming, ahead-of-time compilation or single-file publishing, or that have not enabled preview features.",
  advice: "Offer another member that works without the requirement.",
  ...aboutAttributes,
  attribute(change) {
    const { name, new: next } = change;
    const old = name.includes(".Requires") ? heldBefore(change) : change.old;
    const members = ([attribute]: Attribute[]) => Number(/\)(-?\d+)$/.exec(attribute?.arguments?.[0] ?? "")?.[1] ?? 0);
    return requirement.test(name) && (old.length === 0 || (members(next) & ~members(old)) !== 0) && describe(change);
  },
};

const forTools = [
  /^System\.Diagnostics\.(Debugger|StackTraceHidden|Contracts\.|CodeAnalysis\.(?!SetsRequiredMembers|UnscopedRef))/,
  /^System\.ComponentModel\.(EditorBrowsable|Browsable|Description|DisplayName|Category|Designer|Editor|Toolbox|Localizable)/,
  /^System\.(CLSCompliant|CodeDom\.Compiler\.GeneratedCode|Runtime\.Versioning\.|Runtime\.TargetedPatchingOptOut|Security\.)/,
  /^(JetBrains\.Annotations\.|Microsoft\.CodeAnalysis\.|Microsoft\.FSharp\.Core\.(Experimental|CompilerMessage))/,
];

export const toolingAttributeChanged: Rule = {
  id: "dotnet/tooling-attribute-changed",
  ...compatible,
  reason: "The attribute is for editors, debuggers or analyzers, and requires nothing new of consumers.",
  advice: "To stop tracking the attribute, exclude it in the config.",
  ...aboutAttributes,
  attribute: (change) => forTools.some((pattern) => pattern.test(change.name)) && describe(change),
};
