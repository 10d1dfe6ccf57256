/** The ways in which two overloads can take the same call. */
import { unique } from "../../../support/collections.js";
import type { ApiMember, Parameter, TypeRef } from "../model/api.js";
import type { Library } from "../model/library.js";
import { arityOf, parametersOf, requiredCount, sameType } from "../model/signatures.js";
import { itemType } from "./calls.js";

/** A member as it takes some number of arguments. */
export interface Form {
  member: ApiMember;
  /** One for each argument. */
  parameters: readonly Parameter[];
  /** The arguments at the end, if any, are items of its `params`. */
  expanded: boolean;
}

/** A new overload and an old one, given as many arguments. */
export interface Contest {
  mine: Form;
  theirs: Form;
  /** Where they take an argument differently. */
  places: Difference[];
}

export interface Difference {
  mine: Parameter;
  theirs: Parameter;
}

export function formsOf(library: Library, member: ApiMember, count: number): Form[] {
  if (count < requiredCount(member)) return [];
  const all = parametersOf(member);
  const rest = all.at(-1)?.params ? all.at(-1) : undefined;
  const forms: Form[] = [];
  if (rest ? count === all.length : count <= all.length) {
    forms.push({ member, parameters: all.slice(0, count), expanded: false });
  }
  if (rest) {
    const item = { name: rest.name, type: itemType(library, rest.type) };
    const parameters = Array.from({ length: count }, (_, index) => (all[index] === rest ? item : (all[index] ?? item)));
    forms.push({ member, parameters, expanded: true });
  }
  return forms;
}

/** Those with all of the arguments that either declares. */
export function contests(library: Library, member: ApiMember, rival: ApiMember): Contest[] {
  if (arityOf(member) !== arityOf(rival) && ![member, rival].every(infersTypeArguments)) return [];
  return unique([rival, member].map((each) => parametersOf(each).length)).flatMap((count) =>
    formsOf(library, member, count).flatMap((mine) =>
      formsOf(library, rival, count).map((theirs) => ({ mine, theirs, places: differences(mine, theirs) })),
    ),
  );
}

export function differences(mine: Form, theirs: Form): Difference[] {
  return theirs.parameters
    .map((parameter, index) => ({ mine: mine.parameters[index] ?? parameter, theirs: parameter }))
    .filter(({ mine, theirs }) => mine.ref !== theirs.ref || !sameType(mine.type, theirs.type));
}

function infersTypeArguments(member: ApiMember): boolean {
  const mentions = (type: TypeRef, index: number) => type.includes(`\`\`${index}`);
  return (member.typeParameters ?? []).every((_, index) =>
    parametersOf(member).some(({ type }) => mentions(type, index)),
  );
}

export const isByValue = ({ mine, theirs }: Difference) => !mine.ref && !theirs.ref;

export const usesDefaults = ({ member, parameters, expanded }: Form) =>
  parameters.length < parametersOf(member).length - Number(expanded);
