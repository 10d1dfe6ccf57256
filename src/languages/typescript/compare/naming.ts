import { memberPath } from "../listing/declarations.js";
import type { Signature, Type } from "../model/api.js";
import { type Flow, no, yes } from "../model/flow.js";
import type { FlatShape, Table } from "../model/table.js";
import { childrenOf, isKeyword, named, variable } from "../model/types.js";
import { type ComparisonContext, step } from "./context.js";
import type { Walk } from "./walk.js";

// Giving an object type the name of an interface leaves its members as they were, but is not always harmless.

/** A function that accepted the alias only because, unlike an interface, it has an implicit index signature. */
export function refuserOfInterface(walk: Walk, oldRef: string, newRef: string, flow: Flow): string | undefined {
  const { table, usage, subtyping } = walk;
  const [oldDeclaration, newDeclaration] = [table.get(oldRef), table.get(newRef)];
  if (oldDeclaration.form !== "alias" || newDeclaration.form !== "interface" || flow.out !== yes) return undefined;
  const content = table.resolve(named(oldRef, oldDeclaration.typeParameters.map(variable)));
  const hasIndex = table.shapeOf(named(newRef))?.members.some(({ index }) => index);
  if (content.kind !== "object" || hasIndex) return undefined;
  const needsIndex = (type: Type) =>
    table.shapeOf(type)?.members.some(({ name, type: value }) => name === "[key: string]" && !isKeyword(value, "any"));
  for (const [type, name] of usage.parameters()) {
    const takers = table.variants(type).filter((it) => needsIndex(it) && subtyping.fits(content, it, true) === yes);
    if (takers.length > 0 && subtyping.fits(named(newRef), type, true) === no) return name;
  }
  return undefined;
}

/** Reports the functions and methods whose result is now of an interface or class that consumers cannot import. */
export function compareResultNames(
  walk: Walk,
  oldShape: FlatShape,
  newShape: FlatShape,
  outer: ComparisonContext,
): void {
  if (walk.isOpen || outer.flow.out !== yes) return;
  const { table } = walk;
  const compare = (oldCalls: Signature[], newCalls: Signature[], context: ComparisonContext) => {
    const unnamed = (calls: Signature[]) => calls.flatMap(({ returns }) => unnamedIn(table, returns));
    const [ref] = unnamed(newCalls);
    // A type that is no longer exported has a finding of its own.
    const wasExported = (name: string) => walk.pairing.old.exports.some((item) => item.name === name);
    if (!ref || oldCalls.length === 0 || unnamed(oldCalls).length > 0 || wasExported(table.get(ref).name)) return;
    const origin = { key: ref, depth: 1 };
    walk.judge("unnamedResult", { name: table.get(ref).name }, { ...step(context, "the result"), origin });
  };
  compare(oldShape.calls, newShape.calls, outer);
  const oldMembers = new Map(oldShape.members.map((member) => [member.name, member]));
  for (const { name, type, via, at, unstable } of newShape.members) {
    const oldType = oldMembers.get(name)?.type;
    if (via || unstable || type.kind !== "object" || oldType?.kind !== "object") continue;
    compare(oldType.calls, type.calls, { ...outer, symbol: memberPath(outer.symbol, name), at: at ?? outer.at });
  }
}

/** The unexported interfaces and classes that a consumer's declaration file would have to name. */
function unnamedIn(table: Table, type: Type): string[] {
  if (type.kind === "computed") return unnamedIn(table, type.resolved);
  const isUnnamed =
    type.kind === "named" && table.isHidden(type.ref) && /^(interface|class)$/.test(table.get(type.ref).form);
  return isUnnamed ? [type.ref] : childrenOf(type).flatMap((child) => unnamedIn(table, child));
}
