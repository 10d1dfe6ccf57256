"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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
  Library: () => Library,
  objectType: () => objectType
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var name = "System.Object";
function virtualMethod(method) {
  return { kind: "method", visibility: "public", virtual: true, key: (0, import_chunk_ZNGJ6ESA.memberKey)(method), ...method };
}
var objectType = {
  kind: "class",
  name,
  namespace: "System",
  visibility: "public",
  members: [
    virtualMethod({ name: "Equals", type: "System.Boolean", parameters: [{ name: "obj", type: `${name}?` }] }),
    virtualMethod({ name: "GetHashCode", type: "System.Int32" }),
    virtualMethod({ name: "ToString", type: "System.String?" })
  ]
};
var systemObject = {
  ref: objectType.name,
  key: objectType.name,
  name: objectType.name,
  arguments: [],
  definition: objectType
};
var mostInterfaces = 500;
var Library = class {
  /** `other` is the other side. A type that only it mentions is still there for consumers to convert from. */
  constructor(api, other) {
    this.api = api;
    this.mentioned = new Map([...other?.mentioned ?? [], ...api.mentioned ?? []].map((type) => [type.name, type]));
    this.types = new Map(api.types.map((type) => [type.name, type]));
    this.inherited = new Map(api.inherited.map((type) => [type.name, type]));
    this.unresolved = new Map(api.unresolved.map((entry) => [entry.type, entry]));
  }
  api;
  types;
  inherited;
  mentioned;
  unresolved;
  subclasses;
  extensions;
  definition(name2) {
    return this.types.get(name2) ?? this.inherited.get(name2) ?? (this.unresolved.has(name2) ? void 0 : this.mentioned.get(name2));
  }
  /** The first of them whose assembly is missing. */
  missingAmong(ancestors) {
    return ancestors.map(({ name: name2 }) => this.unresolved.get(name2)).find(Boolean);
  }
  /** The type and those around it, innermost first. */
  nesting(type) {
    const chain = [type];
    for (const { declaringType } of chain) {
      const outer = declaringType === void 0 ? void 0 : this.types.get(declaringType);
      if (outer && !chain.includes(outer)) chain.push(outer);
    }
    return chain;
  }
  parse = (0, import_chunk_ZK5EV5ZG.memoize)(import_chunk_ZNGJ6ESA.parseType);
  ancestor = (0, import_chunk_ZK5EV5ZG.memoize)((ref) => {
    const { name: name2, arguments: typeArguments } = (0, import_chunk_ZNGJ6ESA.splitType)(ref);
    return { ref, key: (0, import_chunk_TYVCK45N.erased)(ref), name: name2, arguments: typeArguments, definition: this.definition(name2) };
  });
  /** Nearest first, without `object`. */
  bases = (0, import_chunk_ZK5EV5ZG.memoize)((type) => {
    const chain = /* @__PURE__ */ new Map();
    for (let ref = type.base; ref !== void 0; ) {
      const base = this.ancestor(ref);
      if (chain.has(base.name) || base.name === type.name) break;
      chain.set(base.name, base);
      ref = base.definition?.base && (0, import_chunk_ZNGJ6ESA.substituteType)(base.definition.base, base.arguments);
    }
    return [...chain.values()];
  });
  /** All that the type implements or extends, by `key`. */
  interfaces = (0, import_chunk_ZK5EV5ZG.memoize)((type) => {
    const found = /* @__PURE__ */ new Map();
    const add = (refs = []) => {
      for (const each of refs.map(this.ancestor)) {
        if (!found.has(each.key) && found.size < mostInterfaces) found.set(each.key, each);
      }
    };
    add(type.interfaces);
    for (const base of this.bases(type)) add(declaredInterfaces(base));
    for (const each of found.values()) add(declaredInterfaces(each));
    return found;
  });
  /** The keys of all that a value of this type also is. */
  supertypes = (0, import_chunk_ZK5EV5ZG.memoize)((ref) => {
    const { definition, arguments: typeArguments } = this.ancestor(ref);
    const ancestors = definition ? [...this.bases(definition), ...this.interfaces(definition).values()] : [];
    return new Set(ancestors.map(({ key }) => (0, import_chunk_TYVCK45N.erased)((0, import_chunk_ZNGJ6ESA.substituteType)(key, typeArguments))));
  });
  /** The type's subclasses in this library, at any depth. */
  descendants = (0, import_chunk_ZK5EV5ZG.memoize)((type) => {
    this.subclasses ??= (0, import_chunk_ZK5EV5ZG.groupBy)(this.api.types, ({ base }) => base && this.ancestor(base).name);
    const family = /* @__PURE__ */ new Set([type]);
    for (const { name: name2 } of family) this.subclasses.get(name2)?.forEach((subclass) => family.add(subclass));
    return [...family].slice(1);
  });
  membersByName = (0, import_chunk_ZK5EV5ZG.memoize)((type) => (0, import_chunk_ZK5EV5ZG.groupBy)(type.members, ({ name: name2 }) => name2));
  overloads(type, name2) {
    return this.membersByName(type).get(name2) ?? [];
  }
  extensionMethods(name2) {
    this.extensions ??= (0, import_chunk_ZK5EV5ZG.groupBy)(
      this.api.types.filter((type) => type.static).flatMap((type) => type.members.filter(isExtensionMethod).map((member) => ({ library: this, type, member }))),
      ({ member }) => member.name
    );
    return this.extensions.get(name2) ?? [];
  }
  /** The ancestor's member that has this signature. */
  memberOf(ancestor, { name: name2, key }) {
    if (!ancestor.definition) return void 0;
    return this.overloads(ancestor.definition, name2).map((member) => (0, import_chunk_TYVCK45N.instantiate)(member, ancestor.arguments)).find((member) => member.key === key);
  }
  /** The member with this signature that the type gets from its nearest base class. */
  inheritedMember(type, like) {
    if (like.kind === "constructor" || type.kind === "interface") return void 0;
    for (const base of [...this.bases(type), systemObject]) {
      const member = base.definition === type ? void 0 : this.memberOf(base, like);
      if (member) return { library: this, type, member, inheritedFrom: base.definition };
    }
    return void 0;
  }
};
var isExtensionMethod = ({ parameters }) => parameters?.[0]?.this;
function declaredInterfaces({ definition, arguments: typeArguments }) {
  return definition?.interfaces?.map((ref) => (0, import_chunk_ZNGJ6ESA.substituteType)(ref, typeArguments));
}
