import { breaksSource } from "../../kit/rule.js";
import type { ApiMember } from "../model/api.js";
import type { Both, TypeIn } from "../model/cases.js";
import { isReshaped } from "../model/extensibility.js";
import { fieldOrder } from "../model/struct-layout.js";
import { breaksBehavior, breaksSourceAndBinary, mayBreakBehavior, type Rule } from "./rule.js";
import { the } from "./words.js";

const areStructs = ({ old, new: next }: Both<TypeIn>) => old.type.kind === "struct" && next.type.kind === "struct";
const isInstanceField = (member: ApiMember) => member.kind === "field" && !member.static;

export const structReadonlyRemoved: Rule = {
  id: "dotnet/struct-readonly-removed",
  ...breaksBehavior,
  reason:
    "Already compiled code calls members of a readonly struct without making a defensive copy, because it assumes that they do not modify the struct.",
  advice: "Keep the struct readonly, and return a modified copy.",
  apiCompat: ["TypeCannotChangeClassification"],
  type: (pair) =>
    areStructs(pair) && pair.old.type.readonly && !pair.new.type.readonly && "the struct is no longer readonly",
};

export const memberReadonlyRemoved: Rule = {
  id: "dotnet/member-readonly-removed",
  ...mayBreakBehavior,
  reason:
    "Already compiled code calls a readonly member without making a defensive copy, because it assumes that the member does not modify the struct.",
  advice: "Keep `readonly` unless the member has to change the struct.",
  member: (pair) =>
    pair.old.member.kind === "method" &&
    pair.old.member.readonly &&
    !pair.new.member.readonly &&
    !isReshaped(pair) &&
    `${the(pair.old)} is no longer readonly`,
};

export const refStructChanged: Rule = {
  id: "dotnet/ref-struct-changed",
  ...breaksSourceAndBinary,
  reason: "A ref struct cannot be boxed, stored in a class or captured, and only a ref struct can be `scoped`.",
  advice: "Add the other kind of struct under a new name.",
  apiCompat: ["TypeCannotChangeClassification"],
  type({ old, new: next }) {
    if (!areStructs({ old, new: next }) || old.type.ref === next.type.ref) return undefined;
    if (next.type.ref) return "the struct became a ref struct";
    return { message: "the ref struct became a plain struct", breaks: ["source"] };
  },
};

export const structFieldAdded: Rule = {
  id: "dotnet/struct-field-added",
  ...breaksSource,
  reason:
    "Consumers can initialize a struct that has only public fields by assigning each field. That code does not assign the new field.",
  advice: "Add a new struct. If a struct has a private field from the start, you can add more fields later.",
  type: (pair) => gainsHiddenField(pair) && "the struct gained its first non-public field",
  memberAdded: ({ type, member, other }) =>
    type.kind === "struct" &&
    other.type.kind === "struct" &&
    !other.type.hiddenFields &&
    isInstanceField(member) &&
    "the field was added to a struct that had no non-public fields",
};

function gainsHiddenField({ old, new: next }: Both<TypeIn>): boolean {
  if (!areStructs({ old, new: next }) || old.type.hiddenFields || !next.type.hiddenFields) return false;
  // A public field that was hidden, or turned into a property, has its own finding.
  return old.type.members
    .filter(isInstanceField)
    .every(({ name }) => next.library.overloads(next.type, name).some(isInstanceField));
}

export const structNoLongerUnmanaged: Rule = {
  id: "dotnet/struct-no-longer-unmanaged",
  ...breaksSource,
  reason: "A struct that contains a reference cannot be used with `stackalloc` or for an `unmanaged` type parameter.",
  advice: "Keep references out of the struct, or add a new struct.",
  mayBeUnlisted: true,
  type(pair) {
    const { old, new: next } = pair;
    const gained = areStructs(pair) && !old.type.holdsReferences && next.type.holdsReferences && !next.type.ref;
    // Without hidden fields, the field that brought the reference has its own finding.
    if (!old.type.hiddenFields) return undefined;
    if (gained) return "the struct now contains a reference";
    const [from, to = []] = [old.type.heldTypeParameters, next.type.heldTypeParameters];
    const held = to.filter((index) => from && !from.includes(index)).map((index) => next.type.typeParameters?.[index]);
    const parameter = held.find((each) => each?.constraint !== "unmanaged");
    return parameter && `the struct now contains a value of type ${parameter.name}, which may be a reference`;
  },
};

export const structFieldsReordered: Rule = {
  id: "dotnet/struct-fields-reordered",
  ...mayBreakBehavior,
  reason: "The order of the fields determines their layout in memory, which native code and casts from bytes rely on.",
  advice: "Keep the order of the fields.",
  type({ old, new: next }) {
    const [olds, news] = [fieldOrder(old.type), fieldOrder(next.type)];
    const [from, to] = [olds.filter((name) => news.includes(name)), news.filter((name) => olds.includes(name))];
    return String(from) !== String(to) && "the struct's fields changed order";
  },
};

export const structConstructorAdded: Rule = {
  id: "dotnet/struct-constructor-added",
  severity: "breaking",
  breaks: ["source", "behavior"],
  reason:
    "After consumers recompile, `new S()` runs the constructor instead of zeroing the struct. It is also no longer a valid default value for a parameter.",
  advice: "Add a static property or method that returns the initialized value.",
  memberAdded: ({ type, member, other }) =>
    type.kind === "struct" &&
    other.type.kind === "struct" &&
    member.kind === "constructor" &&
    !member.parameters &&
    "the struct gained a parameterless constructor",
};
