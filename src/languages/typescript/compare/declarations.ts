import { pairUp } from "../../../support/collections.js";
import { callKey, constructKey, DeclarationWriter, listedShape, memberPath } from "../listing/declarations.js";
import type { Declaration, Member, Signature, Type } from "../model/api.js";
import { input, maybe, most, no, through, yes } from "../model/flow.js";
import type { FlatShape } from "../model/table.js";
import { isValueForm, mapShape, mapTypeParameters, named, substitution, thisType, unknown } from "../model/types.js";
import type { Sides } from "../rules/rule.js";
import { type ComparisonContext, declaredAt } from "./context.js";
import { compareResultNames, refuserOfInterface } from "./naming.js";
import { compareShapes, nounFor, type Parts } from "./shapes.js";
import { compareTypeParameters } from "./signatures.js";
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
  newRef: string,
  place: Pick<ComparisonContext, "scope" | "symbol" | "exports" | "unstable">,
): void {
  const { table, pairing } = walk;
  if (pairing.areUntouched(oldRef, newRef)) return;
  const [oldDeclaration, newDeclaration] = [table.get(oldRef), table.get(newRef)];
  const context: ComparisonContext = {
    ...place,
    refs: { old: oldRef, new: newRef },
    noun: nounOf(oldDeclaration),
    steps: [],
    flow: flowOf(table, walk.usage, oldRef),
    users: isValueForm(oldDeclaration.form) ? undefined : walk.usage.usersOf(oldRef),
    unstable: place.unstable ?? oldDeclaration.unstable,
    at: newDeclaration.at ?? oldDeclaration.at,
    computedBy: pairing.editedAliasOf(oldDeclaration.body),
    dependency: oldDeclaration.from,
    owners: { old: oldDeclaration.at, new: newDeclaration.at },
    show: () => ({ old: summaryOf(walk, oldRef, place.symbol), new: summaryOf(walk, newRef, place.symbol) }),
  };
  walk.withinBudget(context, () => compareContents(walk, oldRef, newRef, context));
}

function compareContents(walk: Walk, oldRef: string, newRef: string, context: ComparisonContext): void {
  const { table, pairing } = walk;
  const [oldDeclaration, newDeclaration] = [table.get(oldRef), table.get(newRef)];
  // The name may now be an alias of the declaration that it had, or the other way round.
  const target = table.namesOf(named(newRef)).at(-1);
  const aliased = newDeclaration.form === "alias" && target ? table.get(target.ref) : newDeclaration;
  walk.judge(
    "declaration",
    {
      old: oldDeclaration,
      new: aliased.form === oldDeclaration.form && oldDeclaration.form !== "interface" ? aliased : newDeclaration,
      isExported: context.exports !== undefined,
      acceptor: oldDeclaration.form === "class" ? walk.usage.acceptorOf(oldRef) : undefined,
      refuser: refuserOfInterface(walk, oldRef, newRef, context.flow),
    },
    context,
  );
  if (oldDeclaration.form === "enum" && aliased.form === "enum")
    return compareEnums(walk, oldDeclaration, aliased, context);
  if (oldDeclaration.form === "members" && newDeclaration.form === "members" && context.exports) return;

  const [ours, theirs] = pairing.align(oldDeclaration.typeParameters, newDeclaration.typeParameters);
  for (const { id, default: fallback, constraint } of newDeclaration.typeParameters) {
    if (!theirs.has(id)) theirs.set(id, substitution(theirs)(fallback ?? constraint ?? unknown));
  }
  const newArguments = newDeclaration.typeParameters.map(({ id }) => theirs.get(id) ?? unknown);
  const [oldType, newType] = [named(oldRef, [...ours.values()]), named(newRef, newArguments)];
  if (context.exports ?? oldDeclaration.from) {
    const bounds = [
      mapTypeParameters(oldDeclaration.typeParameters, substitution(ours)),
      mapTypeParameters(newDeclaration.typeParameters, substitution(theirs)),
    ] as const;
    // A consumer may also write the name without type arguments, to annotate a value of its own.
    const whole = { ...context.flow, in: most(context.flow.in, maybe) };
    const defaults = (index: number) => {
      const variance = walk.usage.variance(oldRef, index);
      return variance.in === yes && variance.out === no ? through(whole, variance) : whole;
    };
    compareTypeParameters(walk, ...bounds, { ...context, flow: input, users: undefined }, defaults, "type");
  }
  const [oldShape, newShape] = [table.shapeOf(oldType), table.shapeOf(newType)];
  if (oldShape && newShape && context.exports) compareResultNames(walk, oldShape, newShape, context);
  if (!oldShape || !newShape || (!listedShape(table, oldRef) && !listedShape(table, newRef))) {
    const content = (type: Type) => table.unfold(type) ?? table.get(type === oldType ? oldRef : newRef).body;
    const isNominal = (declaration: Declaration) => declaration.form === "enum";
    return walk.compareTypes(
      isNominal(oldDeclaration) ? oldType : content(oldType),
      isNominal(newDeclaration) ? newType : content(newType),
      context,
    );
  }
  const self = pairing.fresh(thisType);
  if (!isValueForm(oldDeclaration.form)) pairing.constraints.set(self.id, oldType);
  const withSelf = (shape: FlatShape) => mapShape(shape, substitution(new Map([[thisType.id, self]])));
  compareShapes(
    walk,
    withSelf(oldShape),
    withSelf(newShape),
    context,
    partsOf(walk, context, oldDeclaration, newDeclaration, newShape),
  );
}

function memberContext(
  walk: Walk,
  context: ComparisonContext,
  members: Sides<Member>,
  name: string,
  noun: string,
): ComparisonContext {
  const write = <Item>(
    items: Sides<Item>,
    print: (writer: DeclarationWriter, item: Item, side: "old" | "new") => string,
  ) => {
    const text = (side: "old" | "new") => {
      const [item, ref] = [items[side], context.refs[side]];
      return item && ref && print(new DeclarationWriter(walk.table, walk.printer, ref, context.symbol), item, side);
    };
    return { old: text("old") || undefined, new: text("new") || undefined };
  };
  const isStatic = context.refs.old !== undefined && walk.table.get(context.refs.old).form === "statics";
  return {
    ...context,
    symbol: memberPath(context.symbol, name),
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

function partsOf(
  walk: Walk,
  context: ComparisonContext,
  oldDeclaration: Declaration,
  newDeclaration: Declaration,
  shape: FlatShape,
): Parts {
  const isClass = (declaration: Declaration) => declaration.form === "class" || declaration.form === "statics";
  return {
    inClass: isClass(oldDeclaration) && isClass(newDeclaration),
    areSymbols: true,
    member: (members, name) => memberContext(walk, context, members, name, nounFor(members.old ?? members.new)),
    signatures(key) {
      const isConstructor =
        key === constructKey && oldDeclaration.form === "statics" && newDeclaration.form === "statics";
      const defaults = (shape.constructs[0]?.typeParameters ?? []).flatMap(({ id, default: fallback }) =>
        fallback ? [[id, fallback] as const] : [],
      );
      const write = (ref?: string, signature?: Signature) =>
        ref &&
        signature &&
        new DeclarationWriter(walk.table, walk.printer, ref, context.symbol).signature(key, signature);
      return {
        ...context,
        symbol: key === callKey ? context.symbol : `${context.symbol}.constructor`,
        member: key,
        noun:
          key === constructKey
            ? "the constructor"
            : oldDeclaration.form === "function"
              ? "the function"
              : "the call signature",
        classArguments: isConstructor ? new Map(defaults) : undefined,
        showSignatures: (signatures) => ({
          old: write(context.refs.old, signatures.old),
          new: write(context.refs.new, signatures.new),
        }),
      };
    },
  };
}

function compareEnums(
  walk: Walk,
  oldDeclaration: Declaration,
  newDeclaration: Declaration,
  context: ComparisonContext,
): void {
  const membersOf = ({ body }: Declaration) => (body.kind === "object" ? body.members : []);
  for (const { old: oldMember, new: newMember } of pairUp(membersOf(oldDeclaration), membersOf(newDeclaration), [
    ({ name }) => name,
  ])) {
    const members = { old: oldMember, new: newMember };
    const { name } = oldMember ?? newMember;
    const here = declaredAt(
      memberContext(walk, context, members, name, "enum member"),
      name,
      oldMember?.at,
      newMember?.at,
    );
    walk.judge("tags", members, here);
    // One member more or less renumbers all that follow, which is one change.
    const shift = numberOf(newMember) - numberOf(oldMember);
    const origin = shift ? { key: `${context.refs.old} ${shift}`, depth: 0 } : here.origin;
    walk.judge("enumMember", members, { ...here, origin, unstable: here.unstable ?? oldMember?.unstable });
  }
}

function numberOf(member: Member | undefined): number {
  return member?.type.kind === "literal" ? Number(member.type.text) : NaN;
}
