/** The parts of a declaration in another tool's listing that can change independently. A part that is not shown is empty. */
export const emptyParts = {
  type: "",
  parameterTypes: "",
  nullability: "",
  /** The types as they are written, with tuple names and `dynamic`. */
  spelling: "",
  parameterNames: "",
  passing: "",
  defaults: "",
  value: "",
  visibility: "",
  modifiers: "",
  accessors: "",
  typeParameters: "",
  bases: "",
  attributes: "",
};

export type ListingPart = keyof typeof emptyParts;
