"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Table: () => Table,
  childrenOf: () => childrenOf,
  flag: () => flag,
  isKeyword: () => isKeyword,
  isValueForm: () => isValueForm,
  keyword: () => keyword,
  literal: () => literal,
  mapChildren: () => mapChildren,
  mapShape: () => mapShape,
  mapSignature: () => mapSignature,
  mapTypeParameters: () => mapTypeParameters,
  named: () => named,
  objectOf: () => objectOf,
  operation: () => operation,
  primitiveOf: () => primitiveOf,
  refsIn: () => refsIn,
  substitution: () => substitution,
  thisType: () => thisType,
  typesIn: () => typesIn,
  types_exports: () => types_exports,
  undefinedType: () => undefinedType,
  unionOf: () => unionOf,
  unknown: () => unknown,
  unread: () => unread,
  variable: () => variable,
  variantsOf: () => variantsOf,
  visit: () => visit,
  withoutUndefined: () => withoutUndefined
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var types_exports = {};
(0, import_chunk_I3UVOPCV.__export)(types_exports, {
  bind: () => bind,
  childrenOf: () => childrenOf,
  flag: () => flag,
  isKeyword: () => isKeyword,
  isValueForm: () => isValueForm,
  keyword: () => keyword,
  literal: () => literal,
  mapChildren: () => mapChildren,
  mapShape: () => mapShape,
  mapSignature: () => mapSignature,
  mapTypeParameters: () => mapTypeParameters,
  named: () => named,
  objectOf: () => objectOf,
  operation: () => operation,
  primitiveOf: () => primitiveOf,
  refsIn: () => refsIn,
  substitution: () => substitution,
  thisType: () => thisType,
  typesIn: () => typesIn,
  undefinedType: () => undefinedType,
  unionOf: () => unionOf,
  unknown: () => unknown,
  unread: () => unread,
  variable: () => variable,
  variantsOf: () => variantsOf,
  visit: () => visit,
  withoutUndefined: () => withoutUndefined
});
var keyword = (name) => ({ kind: "keyword", name });
var literal = (text) => ({ kind: "literal", text });
var named = (ref, args = []) => ({ kind: "named", ref, args });
var variable = ({ id, name }) => ({ kind: "variable", id, name });
var objectOf = (shape) => ({
  kind: "object",
  members: shape.members ?? [],
  calls: shape.calls ?? [],
  constructs: shape.constructs ?? []
});
var unknown = keyword("unknown");
var undefinedType = keyword("undefined");
var unread = keyword("unread");
var thisType = { kind: "variable", id: 0, name: "this" };
function operation(operator, operands, { binds = [], texts = [] } = {}) {
  return { kind: "operation", operator, operands, binds, texts };
}
function unionOf(types) {
  const flat = types.flatMap(variantsOf);
  return flat.length > 1 ? { kind: "union", types: flat } : flat[0] ?? keyword("never");
}
function variantsOf(type) {
  if (type.kind !== "union") return [type];
  return type.types.some(({ kind }) => kind === "union") ? type.types.flatMap(variantsOf) : type.types;
}
function isKeyword(type, ...names) {
  return type.kind === "keyword" && names.includes(type.name);
}
function withoutUndefined(type) {
  const rest = variantsOf(type).filter((variant) => !isKeyword(variant, "undefined"));
  return type.kind === "union" ? unionOf(rest) : type;
}
function primitiveOf(type) {
  if (type.kind === "operation") return type.operator === "template" ? "string" : void 0;
  if (type.kind !== "literal") return void 0;
  if (type.text.startsWith('"')) return "string";
  if (type.text === "true" || type.text === "false") return "boolean";
  return type.text.endsWith("n") ? "bigint" : "number";
}
function isValueForm(form) {
  return form === "function" || form === "const" || form === "statics" || form === "members";
}
function flag(condition) {
  return condition ? true : void 0;
}
function mapChildren(type, change) {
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
function mapShape(shape, change) {
  return {
    ...shape,
    members: shape.members.map((member) => ({
      ...member,
      type: change(member.type),
      accepts: member.accepts && change(member.accepts)
    })),
    calls: shape.calls.map((signature) => mapSignature(signature, change)),
    constructs: shape.constructs.map((signature) => mapSignature(signature, change))
  };
}
function mapSignature(signature, change) {
  const { guard } = signature;
  return {
    ...signature,
    typeParameters: mapTypeParameters(signature.typeParameters, change),
    this: signature.this && change(signature.this),
    parameters: signature.parameters.map((parameter) => ({ ...parameter, type: change(parameter.type) })),
    returns: change(signature.returns),
    guard: guard?.type ? { ...guard, type: change(guard.type) } : guard
  };
}
function mapTypeParameters(parameters, change) {
  return parameters.map((parameter) => ({
    ...parameter,
    constraint: parameter.constraint && change(parameter.constraint),
    default: parameter.default && change(parameter.default)
  }));
}
function childrenOf(type) {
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
function childrenOfShape({ members, calls, constructs }) {
  const children = [];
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
function boundsOf(parameters) {
  return parameters.flatMap((it) => [it.constraint, it.default].filter((type) => type !== void 0));
}
function visit(type, see) {
  see(type);
  for (const child of childrenOf(type)) visit(child, see);
}
function refsIn(types) {
  const refs = /* @__PURE__ */ new Set();
  for (const type of types) visit(type, (part) => part.kind === "named" && refs.add(part.ref));
  return refs;
}
function typesIn({ body, bases, typeParameters }) {
  return [body, ...bases, ...boundsOf(typeParameters)];
}
var variableHolders = /* @__PURE__ */ new WeakMap();
function hasVariables(type) {
  if (type.kind === "keyword" || type.kind === "literal" || type.kind === "variable") return type.kind === "variable";
  const known = variableHolders.get(type) ?? childrenOf(type).some(hasVariables);
  variableHolders.set(type, known);
  return known;
}
function substitution(bindings) {
  if (bindings.size === 0) return (type) => type;
  const change = (type) => type.kind === "variable" ? bindings.get(type.id) ?? type : hasVariables(type) ? mapChildren(type, change) : type;
  return change;
}
function bind(parameters, args) {
  const bindings = /* @__PURE__ */ new Map();
  parameters.forEach((parameter, index) => {
    bindings.set(parameter.id, args[index] ?? substitution(bindings)(parameter.default ?? unknown));
  });
  return bindings;
}
var deepest = 50;
var Table = class {
  #declarations;
  #homes = /* @__PURE__ */ new Map();
  constructor(...views) {
    this.#declarations = new Map(views.flatMap((view) => Object.entries(view.declarations)));
    for (const { exports } of views) {
      for (const item of exports) {
        if (item.type && !this.#homes.has(item.type.ref)) this.#homes.set(item.type.ref, item);
        if (item.value && !this.#homes.has(item.value.ref)) this.#homes.set(item.value.ref, item);
      }
    }
  }
  get(ref) {
    const declaration = this.#declarations.get(ref);
    if (!declaration) throw new Error(`The snapshot lacks the declaration ${ref}.`);
    return declaration;
  }
  /** The export under which a declaration is listed and reported. */
  home(ref) {
    return this.#homes.get(ref);
  }
  homes() {
    return (0, import_chunk_ZK5EV5ZG.unique)(this.#homes.values());
  }
  /** Consumers can reach it, but cannot name it. */
  isHidden(ref) {
    return !this.#homes.has(ref) && this.get(ref).from === void 0;
  }
  mentions = (0, import_chunk_ZK5EV5ZG.memoize)((ref) => refsIn(typesIn(this.get(ref))));
  /** The refs, and all that they lead to through declarations that pass `through`. */
  reach(refs, through = () => true) {
    const reached = new Set(refs);
    for (const ref of reached) if (through(ref)) for (const next of this.mentions(ref)) reached.add(next);
    return reached;
  }
  argumentsOf(type) {
    return [...bind(this.get(type.ref).typeParameters, type.args).values()];
  }
  instantiate(type) {
    return substitution(bind(this.get(type.ref).typeParameters, type.args));
  }
  /** What an alias, a `typeof` or a computed type stands for; undefined for any other type. */
  unfold(type) {
    if (type.kind === "computed") return type.resolved;
    if (type.kind !== "named") return void 0;
    const { form, body } = this.get(type.ref);
    if (form === "class" || form === "interface" || form === "enum") return void 0;
    const isOpaque = body.kind === "keyword" && (body.name === "unread" || body.name === "unique symbol");
    if (isOpaque) return void 0;
    const unfolded = this.#unfolded.get(type) ?? this.instantiate(type)(body);
    this.#unfolded.set(type, unfolded);
    return unfolded;
  }
  #unfolded = /* @__PURE__ */ new WeakMap();
  resolve(type) {
    let current = type;
    for (let depth = 0, next; depth < deepest && (next = this.unfold(current)); depth++) current = next;
    return current;
  }
  /** The names that a type goes by: its own, and those that it is an alias for. */
  namesOf(type) {
    const names = [];
    for (let next = type; next && names.length < deepest; next = this.unfold(next)) {
      if (next.kind === "named") names.push(next);
    }
    return names;
  }
  /** The members of a union, through every alias. */
  variants(type, depth = 0) {
    const resolved = this.resolve(type);
    if (resolved.kind !== "union" || depth > deepest) return [resolved];
    return variantsOf(resolved).flatMap((variant) => this.variants(variant, depth + 1));
  }
  #shapes = /* @__PURE__ */ new WeakMap();
  /** The type as one object, where it is one. */
  shapeOf(type, depth = 0) {
    if (!this.#shapes.has(type)) this.#shapes.set(type, this.#flatten(type, depth));
    return this.#shapes.get(type);
  }
  /** The names of an object type's members, whatever its type arguments; undefined where they depend on those. */
  memberNames(type) {
    const isDeclared = type.kind === "named" && /^(class|interface)$/.test(this.get(type.ref).form);
    return isDeclared ? this.#declaredNames(type.ref) : type.kind === "object" ? namesIn(type) : void 0;
  }
  #declaredNames = (0, import_chunk_ZK5EV5ZG.memoize)((ref) => {
    const shape = this.shapeOf(named(ref, this.get(ref).typeParameters.map(variable)));
    return shape?.bases.length === 0 ? namesIn(shape) : void 0;
  });
  #flatten(type, depth) {
    if (depth > deepest) return void 0;
    if (type.kind === "object") return { ...type, bases: [], absorbed: [] };
    if (type.kind === "computed") return this.shapeOf(type.resolved, depth + 1);
    if (type.kind === "intersection") {
      const parts = type.types.map((part) => this.#asBase(part, depth));
      return parts.every((part) => part !== void 0) ? merge(parts, intersectMembers) : void 0;
    }
    if (type.kind !== "named") return void 0;
    const { form, body, bases } = this.get(type.ref);
    if (form === "enum") return void 0;
    const instantiate = this.instantiate(type);
    const content = instantiate(body);
    const own = content.kind === "named" ? this.#asBase(content, depth) : this.shapeOf(content, depth + 1);
    if (!own || bases.length === 0) return own;
    const inherited = bases.map(instantiate).map((base) => this.#asBase(base, depth) ?? opaqueBase(base));
    return merge([own, ...inherited], (nearer) => nearer);
  }
  #asBase(type, depth) {
    const shape = this.shapeOf(type, depth + 1);
    if (!shape || type.kind !== "named") return shape;
    if (this.isHidden(type.ref)) return { ...shape, absorbed: [type.ref, ...shape.absorbed] };
    return { ...shape, members: shape.members.map((member) => ({ ...member, via: type })), bases: [type] };
  }
  /** Every class and interface that the type extends, however far up. */
  ancestors(type, depth = 0) {
    if (depth > deepest) return [];
    return this.get(type.ref).bases.map((base) => this.resolve(this.instantiate(type)(base))).flatMap((base) => base.kind === "intersection" ? base.types : [base]).flatMap((base) => base.kind === "named" ? [base, ...this.ancestors(base, depth + 1)] : []);
  }
  /** The parameters, with a rest parameter of tuple type spread out. */
  parametersOf({ parameters }) {
    return parameters.flatMap((parameter) => {
      const type = parameter.rest && this.resolve(parameter.type);
      return type && type.kind === "tuple" ? type.elements : [parameter];
    });
  }
  /** A rest that other parameters follow, written out once for each place that `other` leaves it. */
  spreadOver(list, other) {
    const index = list.slice(0, -1).findIndex(({ rest: rest2 }) => rest2);
    const rest = list[index];
    if (!rest || other.slice(0, -1).some((it) => it.rest)) return list;
    const places = Array.from({ length: other.length - list.length + 1 }, () => ({
      name: rest.name,
      type: this.argumentType(rest)
    }));
    return list.toSpliced(index, 1, ...places);
  }
  /** What a parameter takes at one position: for a rest parameter, its element. */
  argumentType({ type, rest }) {
    const list = rest && this.resolve(type);
    if (!list) return type;
    if (list.kind === "array") return list.element;
    if (list.kind === "keyword") return list;
    if (list.kind === "tuple") return unionOf(list.elements.map((element) => this.argumentType(element)));
    return { kind: "operation", operator: "index", operands: [list, keyword("number")], binds: [], texts: [] };
  }
};
function namesIn({ members }) {
  return members.map(({ name }) => name).sort().join();
}
function opaqueBase(base) {
  return { members: [], calls: [], constructs: [], bases: [base], absorbed: [] };
}
function merge(shapes, combine) {
  const members = /* @__PURE__ */ new Map();
  for (const member of shapes.flatMap((shape) => shape.members)) {
    const first = members.get(member.name);
    members.set(member.name, first ? combine(first, member) : member);
  }
  return {
    members: [...members.values()],
    calls: shapes.flatMap((shape) => shape.calls),
    constructs: shapes.flatMap((shape) => shape.constructs),
    bases: shapes.flatMap((shape) => shape.bases),
    absorbed: shapes.flatMap((shape) => shape.absorbed)
  };
}
function intersectMembers(first, second) {
  const [known, ...others] = [first.type, second.type].filter((type) => !isKeyword(type, "unread"));
  const isRepeat = others.length === 0 || JSON.stringify(first.type) === JSON.stringify(second.type);
  return {
    ...first,
    type: isRepeat ? known ?? first.type : { kind: "intersection", types: [first.type, second.type] },
    optional: flag(first.optional && second.optional),
    readonly: flag(first.readonly && second.readonly),
    via: second.via && first.via
  };
}
