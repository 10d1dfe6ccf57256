/** C#'s implicit conversions, as far as snapshots show them. Where they do not, the answer is no. */
import type { TypeRef } from "./api.js";
import { eraseType } from "./type-ref.js";
import { frameworkConversions, frameworkVariance } from "./framework-conversions.js";
import type { Ancestor, Library } from "./library.js";

const unboxable = /^System\.(Void$|(ReadOnly)?Span`1<)|^\(|\*$/;

// A type can extend a contravariant interface of itself, so that the question asks itself again.
const deepestVariance = 4;

/** For classes and interfaces: by inheritance and variance alone. */
export function isSubtype(library: Library, source: TypeRef, target: TypeRef, depth = 0): boolean {
  const [from, to] = [library.ancestor(source), library.ancestor(target)];
  if (from.key === to.key) return true;
  return formsOfType(library, source).some(
    (each) => each.key === to.key || (depth < deepestVariance && variesTo(library, each, to, depth + 1)),
  );
}

/** The type, and all that a value of it can be used as without variance or an operator. */
export function formsOfType(library: Library, type: TypeRef): Ancestor[] {
  const inherited = library.supertypes(library.ancestor(type).key);
  return [type, ...inherited, ...frameworkConversions(library.parse(type))].map(library.ancestor);
}

function variesTo(library: Library, from: Ancestor, to: Ancestor, depth: number): boolean {
  if (from.name !== to.name) return false;
  const widens = (narrow: TypeRef, wide: TypeRef) =>
    isReferenceType(library, narrow) &&
    (library.ancestor(wide).key === "System.Object" ||
      (isReferenceType(library, wide) && isSubtype(library, narrow, wide, depth)));
  return from.arguments.every((mine, index) => {
    const theirs = to.arguments[index] ?? mine;
    if (library.ancestor(mine).key === library.ancestor(theirs).key) return true;
    const variance = from.definition?.typeParameters?.[index]?.variance ?? frameworkVariance(from.name, index);
    return variance === "out" ? widens(mine, theirs) : variance === "in" && widens(theirs, mine);
  });
}

/** Only a reference type has a mark of nullability, though an erased one has lost it. */
export function isReferenceType(library: Library, type: TypeRef): boolean {
  const kind = library.ancestor(type).definition?.kind;
  return kind ? kind !== "struct" && kind !== "enum" : /^[^`].*[?!~\]]$|^System\.String$/.test(type);
}

/** Where the type is not described, the naming convention decides. */
export function isInterface(library: Library, type: TypeRef): boolean {
  const { definition, name } = library.ancestor(type);
  return definition ? definition.kind === "interface" : /[.+]I[A-Z][^.+]*$/.test(name);
}

export function converts(library: Library, source: TypeRef, target: TypeRef): boolean {
  const [from, to] = [library.ancestor(source), library.ancestor(target)];
  if (from.key === to.key) return true;
  if (to.key === "System.Object") return !unboxable.test(from.key) && !from.definition?.ref;
  const [wrapped] = to.name === "System.Nullable`1" ? to.arguments : [];
  if (wrapped) return converts(library, from.name === to.name ? (from.arguments[0] ?? source) : source, wrapped);
  if (isSubtype(library, source, target)) return true;
  return [from, to].some(
    ({ definition }) =>
      definition &&
      library
        .overloads(definition, "op_Implicit")
        .some(
          ({ type, parameters: [operand] = [] }) =>
            eraseType(type) === to.key && operand && eraseType(operand.type) === from.key,
        ),
  );
}
