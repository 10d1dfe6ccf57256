import type { BreakKind } from "../../../model/change.js";
import { compatible } from "../../kit/rule.js";
import type { AttributeChange } from "../model/cases.js";
import { same } from "../model/equality.js";
import { canDerive } from "../model/extensibility.js";
import { describe } from "./known-attributes.js";
import { setsRequiredMembers } from "./member-modifiers.js";
import { aboutAttributes, breaksBehavior, mayBreakBehavior, type Result, type Rule } from "./rule.js";

const compilerServices = (name: string) => `System.Runtime.CompilerServices.${name}Attribute`;
const fsharp = (name: string) => `Microsoft.FSharp.Core.${name}Attribute`;
const callerInformation = ["CallerMemberName", "CallerFilePath", "CallerLineNumber", "CallerArgumentExpression"];
const shapingCalls = [
  ...callerInformation.map(compilerServices),
  "System.Diagnostics.ConditionalAttribute",
  "System.ThreadStaticAttribute",
];

/** What breaks when the compiler or the runtime finds the attribute, or no longer does. */
const whenAdded = new Map<string, BreakKind>([
  ...shapingCalls.map((name) => [name, "behavior"] as const),
  ...["CompilationArgumentCounts", "RequireQualifiedAccess", "OptionalArgument"].map(
    (name) => [fsharp(name), "source"] as const,
  ),
  ["System.Diagnostics.CodeAnalysis.UnscopedRefAttribute", "source"],
  ["System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute", "source"],
]);
const whenRemoved = new Map<string, BreakKind>([
  ...shapingCalls.map((name) => [name, "behavior"] as const),
  ...["CompilationArgumentCounts", "CompilationSourceName", "AutoOpen", "OptionalArgument"].map(
    (name) => [fsharp(name), "source"] as const,
  ),
  ...["CollectionBuilder", "InlineArray", "InterpolatedStringHandler", "AsyncMethodBuilder", "Union"].map(
    (name) => [compilerServices(name), "source"] as const,
  ),
]);

const shapingData =
  /^System\.(NonSerialized|Runtime\.InteropServices\.(StructLayout|FieldOffset)|(Text\.Json|Runtime|Xml)\.Serialization\.(?!Optional))|^Newtonsoft\.Json\./;

function graded(change: AttributeChange, kind: BreakKind | undefined): Result {
  return { message: describe(change), ...(kind && { severity: "breaking", breaks: [kind] }) };
}

const holdsAll = (some: AttributeChange["old"], others: typeof some) =>
  others.every((one) => some.some((each) => same(each, one)));

export const attributeAdded: Rule = {
  id: "dotnet/attribute-added",
  ...compatible,
  reason:
    "Most attributes matter only to code that reads them. A few change how calls compile, or how data is laid out or serialized.",
  advice: "Put an attribute such as [Conditional] on a new member. Check that stored data can still be read.",
  ...aboutAttributes,
  attribute(change) {
    if (!holdsAll(change.new, change.old)) return undefined;
    if (shapingData.test(change.name)) return { message: describe(change), ...mayBreakBehavior };
    // Subclasses' constructors that chain to it must have the attribute too.
    const { of } = change.on;
    if (change.name === setsRequiredMembers && of && canDerive(of.old) && canDerive(of.new))
      return graded(change, "source");
    return graded(change, whenAdded.get(change.name));
  },
};

export const attributeRemoved: Rule = {
  id: "dotnet/attribute-removed",
  ...mayBreakBehavior,
  reason: "Serializers, frameworks or the compiler may depend on the attribute.",
  advice: "Keep the attribute if anything reads it.",
  ...aboutAttributes,
  attribute(change) {
    if (!holdsAll(change.old, change.new)) return undefined;
    if (change.name !== setsRequiredMembers || !change.on.of) return graded(change, whenRemoved.get(change.name));
    const { library, type } = change.on.of.new;
    const family = [type, ...library.bases(type).map(({ definition }) => definition)];
    const needed = family.some((each) => each?.members.some(({ required }) => required));
    return needed ? graded(change, "source") : { message: describe(change), ...compatible };
  },
};

export const attributeChanged: Rule = {
  id: "dotnet/attribute-changed",
  ...breaksBehavior,
  reason: "Serializers, frameworks and other code that reads the attribute now see different values.",
  advice: "Keep the values. If nothing reads the attribute, exclude it in the config.",
  ...aboutAttributes,
  attribute(change) {
    if (changesOnlyWording(change)) return { message: `the text of ${describe(change)}`, ...mayBreakBehavior };
    if (stillCompiles(change)) return { message: describe(change), ...mayBreakBehavior };
    return graded(change, whenRemoved.get(change.name));
  },
};

/** Collection expressions go to the new builder, and every index of the shorter array is still valid. */
function stillCompiles({ name, old, new: next }: AttributeChange): boolean {
  const [from = 0, to = 0] = [old, next].map(([use]) => Number(use?.arguments?.[0]));
  return name === compilerServices("CollectionBuilder") || (name === compilerServices("InlineArray") && to > from);
}

const namesWording =
  /Description|Display(Name)?(Attribute)?$|Message|Help|Summary|Remarks|Justification|Reason|Prompt|Title|Tool[Tt]ip/;

/** Text for people is a sentence, or a string whose attribute or property is named for such text. */
function changesOnlyWording({ name, old, new: next }: AttributeChange): boolean {
  if (shapingData.test(name) || whenRemoved.has(name) || old.length !== next.length) return false;
  const [olds = [], news = []] = [old, next].map((uses) =>
    uses.flatMap((use) =>
      (use.arguments ?? []).map((text, index) => (/^\w+ = /.test(text) ? text : `${index} = ${text}`)),
    ),
  );
  const differing = [...olds.filter((it) => !news.includes(it)), ...news.filter((it) => !olds.includes(it))];
  return differing.every((argument) => {
    const [, property = "", text] = /^(\w+) = "(.*)"$/s.exec(argument) ?? [];
    if (text === undefined) return false;
    return namesWording.test(property) || namesWording.test(name) || /\p{L}{2}[,.:]? \p{L}/u.test(text);
  });
}
