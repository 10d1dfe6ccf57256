import type { Declaration, Form, Named, Operation, Shape, Signature, Type, TypeParameter, Variable } from "./api.js";

export const keyword = (name: string): Type => ({ kind: "keyword", name });
export const literal = (text: string): Type => ({ kind: "literal", text });
export const named = (ref: string, args: Type[] = []): Named => ({ kind: "named", ref, args });
export const variable = ({ id, name }: TypeParameter): Variable => ({ kind: "variable", id, name });
export const objectOf = (shape: Partial<Shape>): Type => ({
  kind: "object",
  members: shape.members ?? [],
  calls: shape.calls ?? [],
  constructs: shape.constructs ?? [],
});

export const unknown = keyword("unknown");
export const undefinedType = keyword("undefined");
/** Stands for a dependency's detail that was left unread. It equals nothing, itself included. */
export const unread = keyword("unread");
export const thisType: Variable = { kind: "variable", id: 0, name: "this" };

export function operation(
  operator: Operation["operator"],
  operands: Type[],
  { binds = [], texts = [] }: Partial<Pick<Operation, "binds" | "texts">> = {},
): Type {
  return { kind: "operation", operator, operands, binds, texts };
}

export function unionOf(types: Type[]): Type {
  const flat = types.flatMap(variantsOf);
  return flat.length > 1 ? { kind: "union", types: flat } : (flat[0] ?? keyword("never"));
}

export function variantsOf(type: Type): readonly Type[] {
  if (type.kind !== "union") return [type];
  return type.types.some(({ kind }) => kind === "union") ? type.types.flatMap(variantsOf) : type.types;
}

export function isKeyword(type: Type, ...names: string[]): boolean {
  return type.kind === "keyword" && names.includes(type.name);
}

export function withoutUndefined(type: Type): Type {
  const rest = variantsOf(type).filter((variant) => !isKeyword(variant, "undefined"));
  return type.kind === "union" ? unionOf(rest) : type;
}

/** The keyword that a literal, or a template, belongs to. */
export function primitiveOf(type: Type): string | undefined {
  if (type.kind === "operation") return type.operator === "template" ? "string" : undefined;
  if (type.kind !== "literal") return undefined;
  if (type.text.startsWith('"')) return "string";
  if (type.text === "true" || type.text === "false") return "boolean";
  return type.text.endsWith("n") ? "bigint" : "number";
}

export function isValueForm(form: Form): boolean {
  return form === "function" || form === "const" || form === "statics" || form === "members";
}

/** For the model's flags, which are true or absent. */
export function flag(condition: unknown): true | undefined {
  return condition ? true : undefined;
}

type Change = (type: Type) => Type;

/** A copy with `change` applied to each type directly inside. */
export function mapChildren(type: Type, change: Change): Type {
  switch (type.kind) {
    case "keyword":
    case "literal":
    case "variable":
      return type;
    case "named":
    case "unresolved":
      return { ...type, args: type.args.map(change) };
    case "union":
    case "intersection":
      return { ...type, types: type.types.map(change) };
    case "array":
      return { ...type, element: change(type.element) };
    case "tuple":
      return { ...type, elements: type.elements.map((element) => ({ ...element, type: change(element.type) })) };
    case "computed":
      return { ...type, written: change(type.written), resolved: change(type.resolved) };
    case "operation":
      return { ...type, operands: type.operands.map(change), binds: mapTypeParameters(type.binds, change) };
    case "object":
      return mapShape(type, change);
  }
}

export function mapShape<Whole extends Shape>(shape: Whole, change: Change): Whole {
  return {
    ...shape,
    members: shape.members.map((member) => ({
      ...member,
      type: change(member.type),
      accepts: member.accepts && change(member.accepts),
    })),
    calls: shape.calls.map((signature) => mapSignature(signature, change)),
    constructs: shape.constructs.map((signature) => mapSignature(signature, change)),
  };
}

export function mapSignature(signature: Signature, change: Change): Signature {
  const { guard } = signature;
  return {
    ...signature,
    typeParameters: mapTypeParameters(signature.typeParameters, change),
    this: signature.this && change(signature.this),
    parameters: signature.parameters.map((parameter) => ({ ...parameter, type: change(parameter.type) })),
    returns: change(signature.returns),
    guard: guard?.type ? { ...guard, type: change(guard.type) } : guard,
  };
}

export function mapTypeParameters(parameters: TypeParameter[], change: Change): TypeParameter[] {
  return parameters.map((parameter) => ({
    ...parameter,
    constraint: parameter.constraint && change(parameter.constraint),
    default: parameter.default && change(parameter.default),
  }));
}

export function childrenOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "keyword":
    case "literal":
    case "variable":
      return [];
    case "named":
    case "unresolved":
      return type.args;
    case "union":
    case "intersection":
      return type.types;
    case "array":
      return [type.element];
    case "tuple":
      return type.elements.map((element) => element.type);
    case "computed":
      return [type.written, type.resolved];
    case "operation":
      return [...type.operands, ...boundsOf(type.binds)];
    case "object":
      return childrenOfShape(type);
  }
}

function childrenOfShape({ members, calls, constructs }: Shape): Type[] {
  const children: Type[] = [];
  for (const { type, accepts } of members) {
    children.push(type);
    if (accepts) children.push(accepts);
  }
  for (const signature of [...calls, ...constructs]) {
    children.push(...boundsOf(signature.typeParameters));
    if (signature.this) children.push(signature.this);
    for (const { type } of signature.parameters) children.push(type);
    children.push(signature.returns);
    if (signature.guard?.type) children.push(signature.guard.type);
  }
  return children;
}

function boundsOf(parameters: readonly TypeParameter[]): Type[] {
  return parameters.flatMap((it) => [it.constraint, it.default].filter((type) => type !== undefined));
}

/** Calls `see` with the type and all that is written inside it. */
export function visit(type: Type, see: (type: Type) => void): void {
  see(type);
  for (const child of childrenOf(type)) visit(child, see);
}

export function refsIn(types: readonly Type[]): Set<string> {
  const refs = new Set<string>();
  for (const type of types) visit(type, (part) => part.kind === "named" && refs.add(part.ref));
  return refs;
}

export function typesIn({ body, bases, typeParameters }: Declaration): Type[] {
  return [body, ...bases, ...boundsOf(typeParameters)];
}

const variableHolders = new WeakMap<Type, boolean>();

function hasVariables(type: Type): boolean {
  if (type.kind === "keyword" || type.kind === "literal" || type.kind === "variable") return type.kind === "variable";
  const known = variableHolders.get(type) ?? childrenOf(type).some(hasVariables);
  variableHolders.set(type, known);
  return known;
}

/** Replaces variables, by id. A part without any stays the same object, and keeps what is cached about it. */
export function substitution(bindings: ReadonlyMap<number, Type>): Change {
  if (bindings.size === 0) return (type) => type;
  const change: Change = (type) =>
    type.kind === "variable" ? (bindings.get(type.id) ?? type) : hasVariables(type) ? mapChildren(type, change) : type;
  return change;
}

/** One argument for each parameter: defaults stand in for those left out. */
export function bind(parameters: readonly TypeParameter[], args: readonly Type[]): Map<number, Type> {
  const bindings = new Map<number, Type>();
  parameters.forEach((parameter, index) => {
    bindings.set(parameter.id, args[index] ?? substitution(bindings)(parameter.default ?? unknown));
  });
  return bindings;
}
