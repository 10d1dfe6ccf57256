import type { ApiMember } from "../model/api.js";
import { fieldOrder } from "../model/struct-layout.js";
import type { Pair, TypeIn } from "../model/cases.js";
import { isReshaped } from "../model/extensibility.js";
import { when, type Rule } from "./rule.js";
import { the } from "./words.js";

const areStructs = ({ old, next }: Pair<TypeIn>) => old.type.kind === "struct" && next.type.kind === "struct";
const isInstanceField = (member: ApiMember) => member.kind === "field" && !member.static;

export const structReadonlyRemoved: Rule = {
  id: "dotnet/struct-readonly-removed",
  severity: "breaking",
  breaks: ["behavior"],
  reason: "Built code calls a readonly struct without copying it first, trusting that nothing changes it.",
  advice: "Keep the struct readonly, and return a changed copy.",
  type: (pair) =>
    when(areStructs(pair) && pair.old.type.readonly && !pair.next.type.readonly, "the struct is no longer readonly"),
};

export const memberReadonlyRemoved: Rule = {
  id: "dotnet/member-readonly-removed",
  severity: "review",
  breaks: ["behavior"],
  reason: "Built code calls a readonly member without copying the struct first, trusting that it changes nothing.",
  advice: "Keep `readonly` unless the member has to change the struct.",
  member: (pair) =>
    when(
      pair.old.member.kind === "method" && pair.old.member.readonly && !pair.next.member.readonly && !isReshaped(pair),
      `${the(pair.old)} is no longer readonly`,
    ),
};

export const refStructChanged: Rule = {
  id: "dotnet/ref-struct-changed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "A ref struct cannot be boxed, stored in a class or captured, and only a ref struct can be `scoped`.",
  advice: "Add the other kind of struct under a new name.",
  type({ old, next }) {
    if (!areStructs({ old, next }) || old.type.ref === next.type.ref) return undefined;
    if (next.type.ref) return { message: "the struct became a ref struct" };
    return { message: "the ref struct became a plain struct", breaks: ["source"] };
  },
};

export const structFieldAdded: Rule = {
  id: "dotnet/struct-field-added",
  severity: "breaking",
  breaks: ["source"],
  reason: "Consumers can initialise a struct without hidden fields by setting each field. They do not set the new one.",
  advice: "Add a new struct. One that has a private field from the start can gain more.",
  type: (pair) => when(gainsHiddenField(pair), "the struct gained its first non-public field"),
  memberAdded: ({ type, member, other }) =>
    when(
      type.kind === "struct" && other.type.kind === "struct" && !other.type.hiddenFields && isInstanceField(member),
      "the field was added to a struct that had no non-public fields",
    ),
};

function gainsHiddenField({ old, next }: Pair<TypeIn>): boolean {
  if (!areStructs({ old, next }) || old.type.hiddenFields || !next.type.hiddenFields) return false;
  // A public field that was hidden, or turned into a property, has its own finding.
  return old.type.members
    .filter(isInstanceField)
    .every(({ name }) => next.library.overloads(next.type, name).some(isInstanceField));
}

export const structNoLongerUnmanaged: Rule = {
  id: "dotnet/struct-no-longer-unmanaged",
  severity: "breaking",
  breaks: ["source"],
  reason: "A struct that holds a reference cannot be used with `stackalloc` or for an `unmanaged` type parameter.",
  advice: "Keep references out of the struct, or add a new struct.",
  type(pair) {
    const { old, next } = pair;
    const gained = areStructs(pair) && !old.type.holdsReferences && next.type.holdsReferences && !next.type.ref;
    // Without hidden fields, the field that brought the reference has its own finding.
    return when(gained && old.type.hiddenFields, "the struct now holds a reference");
  },
};

export const structFieldsReordered: Rule = {
  id: "dotnet/struct-fields-reordered",
  severity: "review",
  breaks: ["behavior"],
  reason: "The fields lie in memory in their order, which native code and casts from bytes rely on.",
  advice: "Keep the order of the fields.",
  type({ old, next }) {
    const [olds, nexts] = [fieldOrder(old.type), fieldOrder(next.type)];
    const [from, to] = [olds.filter((name) => nexts.includes(name)), nexts.filter((name) => olds.includes(name))];
    return when(String(from) !== String(to), "the struct's fields changed order");
  },
};

export const structConstructorAdded: Rule = {
  id: "dotnet/struct-constructor-added",
  severity: "breaking",
  breaks: ["source", "behavior"],
  reason:
    "Once recompiled, `new S()` runs the constructor in place of zeroing, and is no valid default of a parameter.",
  advice: "Offer a static property or method that gives the initialised value.",
  memberAdded: ({ type, member, other }) =>
    when(
      type.kind === "struct" && other.type.kind === "struct" && member.kind === "constructor" && !member.parameters,
      "the struct gained a parameterless constructor",
    ),
};
