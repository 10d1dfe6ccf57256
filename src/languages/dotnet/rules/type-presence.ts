import { compatible } from "../../kit/rule.js";
import type { LoneType } from "../model/cases.js";
import { arityOf } from "../model/signatures.js";
import { breaksSourceAndBinary, type Rule } from "./rule.js";
import { the } from "./words.js";

export const typeAdded: Rule = {
  id: "dotnet/type-added",
  ...compatible,
  reason: "No existing consumer uses the type. After you release it, removing it is a breaking change.",
  advice: "Make the type internal unless consumers are meant to use it.",
  apiCompat: ["CP0001"],
  strictOnly: true,
  typeAdded: (added) => `${the(added)} was added`,
  typeHome: ({ old, new: next }) => !old && `a forwarder to ${next?.forwarder?.assembly} was added`,
};

export const typeRemoved: Rule = {
  id: "dotnet/type-removed",
  ...breaksSourceAndBinary,
  reason: "Code that uses the type no longer compiles or loads, whether it was deleted, renamed, moved or hidden.",
  advice: "Keep the type and mark it [Obsolete]. If it moved to another assembly, add a [TypeForwardedTo].",
  apiCompat: ["CP0001"],
  typeRemoved: (removed) =>
    movedToBase(removed)
      ? { message: `${the(removed)} moved into a base class, which changes its name at run time`, breaks: ["binary"] }
      : `${the(removed)} was removed or is no longer visible`,
  typeHome: ({ old, new: next }) => !next && `the forwarder to ${old?.forwarder?.assembly} was removed`,
};

function movedToBase({ type: { name, declaringType }, other }: LoneType): boolean {
  const outer = declaringType === undefined ? undefined : other.types.get(declaringType);
  return (
    outer !== undefined && other.bases(outer).some((base) => other.types.has(base.name + name.slice(outer.name.length)))
  );
}

export const typeForwarded: Rule = {
  id: "dotnet/type-forwarded",
  ...compatible,
  reason: "The compiler and the runtime follow a type forwarder to the type's new assembly.",
  advice: "Make sure that the package depends on the assembly that now contains the type.",
  typeHome: ({ old, new: next }) =>
    next?.forwarder
      ? `the type is now forwarded to ${next.forwarder.assembly}`
      : `the type is now declared here, not forwarded to ${old?.forwarder?.assembly}`,
};

export const typeParameterCountChanged: Rule = {
  id: "dotnet/type-parameter-count-changed",
  ...breaksSourceAndBinary,
  reason: "The number of type parameters is part of a type's name and of a method's signature.",
  advice: "Keep the old declaration in addition to the new one. They can have the same name.",
  apiCompat: ["CP0001", "CP0002"],
  listingPart: "typeParameters",
  typeReplaced: ({ old, new: next }) =>
    old.type.name === next.type.name ? undefined : `${the(old)} ${countChange(old.type, next.type)}`,
  signature({ old, new: next }) {
    if (arityOf(old.member) === arityOf(next.member)) return undefined;
    const takes = (index: number) => next.member.parameters?.some(({ type }) => type.includes(`\`\`${index}`));
    const inferred = arityOf(old.member) === 0 && next.member.typeParameters?.every((_, index) => takes(index));
    const message = `${the(old)} ${countChange(old.member, next.member)}`;
    return { message, breaks: inferred && !old.member.virtual ? ["binary"] : undefined };
  },
};

function countChange(old: Parameters<typeof arityOf>[0], next: typeof old): string {
  const gained = arityOf(next) - arityOf(old);
  return `${gained > 0 ? "gained" : "lost"} ${Math.abs(gained) === 1 ? "a type parameter" : `${Math.abs(gained)} type parameters`}`;
}
