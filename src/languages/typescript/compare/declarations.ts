import { pairUp } from "../../../support/collections.js";
import type { Declaration, Member, Signature, Type } from "../model/api.js";
import type { FlatShape } from "../model/table.js";
import { isValueForm, mapShape, mapTypeParameters, named, substitution, thisType, unknown } from "../model/types.js";
import { callKey, constructKey, DeclarationWriter, listedShape, memberPath } from "../listing/declarations.js";
import { declarationRules, noteRules } from "../rules/exports.js";
import { enumRules } from "../rules/members.js";
import type { Sides } from "../rules/rule.js";
import { input } from "../model/flow.js";
import { compareShapes, nounFor, type Parts } from "./shapes.js";
import { compareTypeParameters } from "./signatures.js";
import { declaredAt, type Site } from "./context.js";
import { compareTypes } from "./types.js";
import { flowOf } from "./usage.js";
import type { Walk } from "./walk.js";

const nouns: Record<Declaration["form"], string> = {
  class: "the class",
  statics: "the class",
  interface: "the interface",
  alias: "the type",
  enum: "the enum",
  members: "the object",
  function: "the function",
  const: "the constant",
};

export const nounOf = ({ form }: Declaration) => nouns[form];

/** A declaration as a report shows it: its first line, under the names that its author gave. */
export function summaryOf({ table, printer }: Walk, ref: string, name: string): string {
  const writer = new DeclarationWriter(table, printer, ref, name);
  const { calls = [], constructs = [] } = writer.shape ?? {};
  return (
    writer.header() ??
    [...writer.signatures(callKey, calls), ...writer.signatures(constructKey, constructs), name][0] ??
    name
  );
}

export function compareDeclarations(
  walk: Walk,
  oldRef: string,
  nextRef: string,
  place: Pick<Site, "scope" | "symbol" | "exports" | "unstable">,
): void {
  const { table, pairing } = walk;
  const [old, next] = [table.get(oldRef), table.get(nextRef)];
  const site: Site = {
    ...place,
    refs: { old: oldRef, next: nextRef },
    noun: nounOf(old),
    steps: [],
    flow: flowOf(table, walk.usage, oldRef),
    unstable: place.unstable ?? old.unstable,
    at: next.at ?? old.at,
    owners: { old: old.at, next: next.at },
    show: () => ({ old: summaryOf(walk, oldRef, place.symbol), next: summaryOf(walk, nextRef, place.symbol) }),
  };
  // The name may now be an alias of the declaration that it had, or the other way round.
  const target = table.namesOf(named(nextRef)).at(-1);
  const aliased = next.form === "alias" && target ? table.get(target.ref) : next;
  walk.judge(
    declarationRules,
    {
      old,
      next: aliased.form === old.form && old.form !== "interface" ? aliased : next,
      isExported: place.exports !== undefined,
    },
    site,
  );
  if (old.form === "enum" && aliased.form === "enum") return compareEnums(walk, old, aliased, site);
  if (old.form === "members" && next.form === "members" && place.exports) return;

  const [ours, theirs] = pairing.align(old.typeParameters, next.typeParameters);
  for (const { id, default: fallback, constraint } of next.typeParameters.slice(old.typeParameters.length)) {
    theirs.set(id, substitution(theirs)(fallback ?? constraint ?? unknown));
  }
  const [before, after] = [named(oldRef, [...ours.values()]), named(nextRef, [...theirs.values()])];
  if (place.exports ?? old.from) {
    const bounds = [
      mapTypeParameters(old.typeParameters, substitution(ours)),
      mapTypeParameters(next.typeParameters, substitution(theirs)),
    ] as const;
    compareTypeParameters(walk, ...bounds, { ...site, flow: input }, site.flow, false);
  }
  const [oldShape, nextShape] = [table.shapeOf(before), table.shapeOf(after)];
  if (!oldShape || !nextShape || (!listedShape(table, oldRef) && !listedShape(table, nextRef))) {
    const content = (type: Type) => table.unfold(type) ?? table.get(type === before ? oldRef : nextRef).body;
    const isNominal = (declaration: Declaration) => declaration.form === "enum";
    return compareTypes(
      walk,
      isNominal(old) ? before : content(before),
      isNominal(next) ? after : content(after),
      site,
    );
  }
  const self = pairing.fresh(thisType);
  if (!isValueForm(old.form)) pairing.constraints.set(self.id, before);
  const withSelf = (shape: FlatShape) => mapShape(shape, substitution(new Map([[thisType.id, self]])));
  compareShapes(walk, withSelf(oldShape), withSelf(nextShape), site, partsOf(walk, site, old, next, nextShape));
}

function memberSite(walk: Walk, site: Site, members: Sides<Member>, name: string, noun: string): Site {
  const write = <Item>(
    items: Sides<Item>,
    print: (writer: DeclarationWriter, item: Item, side: "old" | "next") => string,
  ) => {
    const text = (side: "old" | "next") => {
      const [item, ref] = [items[side], site.refs[side]];
      return item && ref && print(new DeclarationWriter(walk.table, walk.printer, ref, site.symbol), item, side);
    };
    return { old: text("old") || undefined, next: text("next") || undefined };
  };
  const isStatic = site.refs.old !== undefined && walk.table.get(site.refs.old).form === "statics";
  return {
    ...site,
    symbol: memberPath(site.symbol, name),
    member: name,
    subject: isStatic ? "static" : undefined,
    noun: `the ${isStatic ? "static " : ""}${noun}`,
    show: () => write(members, (writer, member) => writer.member(member)[0] ?? ""),
    showSignatures: (signatures) =>
      write(signatures, (writer, signature, side) => {
        const member = members[side];
        return member ? writer.overload(member, signature) : "";
      }),
  };
}

function partsOf(walk: Walk, site: Site, old: Declaration, next: Declaration, shape: FlatShape): Parts {
  const isClass = (declaration: Declaration) => declaration.form === "class" || declaration.form === "statics";
  return {
    inClass: isClass(old) && isClass(next),
    member: (members, name) => memberSite(walk, site, members, name, nounFor(members.old ?? members.next)),
    signatures(key) {
      const isConstructor = key === constructKey && old.form === "statics" && next.form === "statics";
      const defaults = (shape.constructs[0]?.typeParameters ?? []).flatMap(({ id, default: fallback }) =>
        fallback ? [[id, fallback] as const] : [],
      );
      const write = (ref?: string, signature?: Signature) =>
        ref && signature && new DeclarationWriter(walk.table, walk.printer, ref, site.symbol).signature(key, signature);
      return {
        ...site,
        symbol: key === callKey ? site.symbol : `${site.symbol}.constructor`,
        member: key,
        noun:
          key === constructKey ? "the constructor" : old.form === "function" ? "the function" : "the call signature",
        classArguments: isConstructor ? new Map(defaults) : undefined,
        showSignatures: (signatures) => ({
          old: write(site.refs.old, signatures.old),
          next: write(site.refs.next, signatures.next),
        }),
      };
    },
  };
}

function compareEnums(walk: Walk, old: Declaration, next: Declaration, site: Site): void {
  const membersOf = ({ body }: Declaration) => (body.kind === "object" ? body.members : []);
  for (const { old: before, new: after } of pairUp(membersOf(old), membersOf(next), [({ name }) => name])) {
    const members = { old: before, next: after };
    const { name } = before ?? after;
    const here = declaredAt(memberSite(walk, site, members, name, "enum member"), name, before?.at, after?.at);
    walk.judge(noteRules, members, here);
    // One member more or less renumbers all that follow, which is one change.
    const shift = numberOf(after) - numberOf(before);
    const origin = shift ? { key: `${site.refs.old} ${shift}`, depth: 0 } : here.origin;
    walk.judge(enumRules, members, { ...here, origin, unstable: here.unstable ?? before?.unstable });
  }
}

function numberOf(member: Member | undefined): number {
  return member?.type.kind === "literal" ? Number(member.type.text) : NaN;
}
