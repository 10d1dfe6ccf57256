// Writes one-line probes that use each part of an API in the direction that the API passes it.
import ts from "typescript";
import { anything, isExempt, isOptional, modifiersOf } from "./spelling.js";

const { TypeFlags, SymbolFlags, ModifierFlags } = ts;
const deepest = 7;
/** Past this many probes, no further types are entered. */
const mostProbes = 20_000;
/** How many instances of an alias, and of the value type of a mapped type, are entered. */
const mostAliasVisits = 12;
const mostMappedVisits = 30;
/** A larger type is not written with all of its properties at once. */
const mostProperties = 60;
const key = JSON.stringify;
const around = (place, wrap, at) => ({ ...at, wrap: (value) => place.wrap(wrap(value)) });
const inLiteral = (place, type) => ({ ...place, within: [...(place.within ?? []), type] });

/**
 * A place is where a probe stands. `wrap` turns a statement or value there into a whole probe, `about` names the symbols
 * that the probe tests, and `mentions` names those that it uses to get there. `within` has the types of the object
 * literals around it.
 */
export class Probes {
  all = [];
  #seen = new Set();
  #visits = { exact: { in: new Map(), out: new Map() }, loose: { in: new Map(), out: new Map() } };
  #queue = [];
  /** The probes that write a literal of a named type as an argument, and the types that functions return. */
  #literals = new Map();
  #results = new Set();
  /** The results of exported functions, as opposed to those of methods. */
  #products = new Set();
  #variables = 0;

  constructor(spelling) {
    this.spelling = spelling;
    this.checker = spelling.checker;
  }

  add(code, { wrap, about, mentions, within = [] }, wholes = []) {
    this.all.push({ code: wrap(code), about, mentions, wholes, within });
  }

  /** Breadth first, so that each type is probed by its shortest path. */
  finish() {
    for (let next = 0; next < this.#queue.length; next++) this.#queue[next]();
    this.#queue = [];
  }

  /** Ordinary code passes on what the library makes, and does not write it by hand. Equal probes become one. */
  ordinary() {
    const usual = this.all.filter((probe) => !this.#results.has(this.#literals.get(probe)));
    const handles = new Set([...this.#products].flatMap((type) => this.#handleOf(type) ?? []));
    const mocks = new Set(
      [...new Set(usual.flatMap(({ within }) => within))].filter((type) => handles.has(this.#handleOf(type))),
    );
    const byCode = new Map();
    for (const probe of usual) {
      const { about = [], mentions = [], wholes = [], isMock = true } = byCode.get(probe.code) ?? {};
      byCode.set(probe.code, {
        code: probe.code,
        about: [...new Set([...about, ...probe.about])],
        mentions: [...new Set([...mentions, ...probe.mentions])],
        wholes: [...new Set([...wholes, ...probe.wholes])],
        isMock: isMock && probe.within.some((type) => mocks.has(type)),
      });
    }
    return [...byCode.values()];
  }

  /** Identifies a type that has required methods, whatever its type arguments are. */
  #handleOf(type) {
    const nodes = this.isWritable(type) ? type.getProperties().flatMap(({ declarations = [] }) => declarations) : [];
    if (!nodes.some((node) => ts.isMethodSignature(node) && !node.questionToken)) return undefined;
    return String(nodes.map((node) => `${node.getSourceFile().fileName}:${node.pos}`).sort());
  }

  isSeen(type) {
    return ["in", "out", "derived"].some((way) => this.#seen.has(`${way} ${type.id}`));
  }

  namesIn(type, depth = 0) {
    const names = this.spelling.namesOf(type);
    const parts = [...names.flatMap(([, args]) => args), ...(type.isUnionOrIntersection() ? type.types : [])];
    const bases = (type.target ?? type).isClassOrInterface?.()
      ? (this.checker.getBaseTypes(type.target ?? type) ?? [])
      : [];
    const inner = depth < 2 ? [...parts, ...bases].flatMap((part) => this.namesIn(part, depth + 1)) : [];
    if (depth === 0) inner.push(...this.ownersOfKeys(type.aliasSymbol));
    return [...new Set([...names.flatMap(([symbol]) => this.spelling.labelsOf(symbol)), ...inner])];
  }

  /** The types whose properties an alias lists with `keyof`. */
  ownersOfKeys(alias) {
    const owners = new Set();
    const visit = (node) => {
      const properties =
        node.operator === ts.SyntaxKind.KeyOfKeyword ? this.checker.getTypeAtLocation(node.type).getProperties() : [];
      for (const { parent } of properties.flatMap(({ declarations = [] }) => declarations))
        if (parent.name) owners.add(`${parent.name.text}.*`);
      node.forEachChild(visit);
    };
    alias?.declarations?.forEach(visit);
    return owners;
  }

  /** The place inside a type. A type that consumers can name starts a new path. */
  #enter(way, type, place, visit) {
    const id = `${way} ${type.id}`;
    const isLeaf = !(type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection));
    // Several exports may have one function type, and each of them is called.
    const isExportedFunction = place.isValue && place.depth < 0 && type.getCallSignatures().length > 0;
    if (isLeaf || (this.#seen.has(id) && !isExportedFunction) || place.depth > deepest) return;
    const symbols = this.spelling.namesOf(type).map(([symbol]) => symbol);
    const own = symbols.filter((symbol) => !this.spelling.isStandard(symbol));
    if (own.some(isExempt) || this.all.length > mostProbes) return;
    // A generic type's members can instantiate it without end, so each declaration is entered only a few times.
    const declared = own[0] ?? (this.spelling.isStandard(type.symbol) ? undefined : type.symbol?.members);
    // An instance with `any` accepts everything, so it does not stand in for the others.
    const isLoose = this.spelling.argumentsOf(type).some(({ flags }) => flags & TypeFlags.Any);
    const counts = this.#visits[isLoose ? "loose" : "exact"][way];
    const visits = counts.get(declared) ?? 0;
    const isMappedValue = ts.isMappedTypeNode(type.symbol?.declarations?.[0]?.parent ?? {});
    const mostVisits = type.aliasSymbol ? mostAliasVisits : isMappedValue ? mostMappedVisits : own.length > 0 ? 1 : 2;
    if (visits >= mostVisits && declared && !isExportedFunction) return;
    counts.set(declared, visits + 1);
    this.#seen.add(id);
    // `Readonly<Options>` uses the options in the same direction.
    const [source] = this.spelling.isStandard(type.aliasSymbol) ? (type.aliasTypeArguments ?? []) : [];
    if (source) this.#seen.add(`derived ${source.id}`);
    const name =
      !isExportedFunction && own.some((symbol) => this.spelling.names.has(symbol)) && this.spelling.text(type);
    const names = own.flatMap((symbol) => this.spelling.labelsOf(symbol));
    const mentions = [...(name ? [] : [...place.mentions, ...place.about]), ...this.namesIn(type)];
    if (type.aliasSymbol) mentions.push(...writtenNames(type.aliasSymbol));
    const inner = name
      ? {
          wrap: way === "in" ? (value) => `const value: ${name} = ${value};` : String,
          about: names,
          owners: names,
          mentions,
          depth: 0,
        }
      : {
          ...place,
          about: [...place.about, ...names],
          owners: [...(place.owners ?? []), ...names],
          mentions,
          depth: place.depth + 1,
        };
    this.#queue.push(() => visit(inner, name && `(null as unknown as ${name})`));
  }

  /** A property that many types inherit is probed in full only for the first few. */
  #isRepeat(way, owner, { declarations: [node] = [] }) {
    if (owner.objectFlags & ts.ObjectFlags.Mapped && this.checker.getPropertiesOfType(owner).length < 50) return false;
    const visits = this.#visits.exact[way].get(node) ?? 0;
    this.#visits.exact[way].set(node, visits + 1);
    return node !== undefined && visits >= 2;
  }

  #atProperty(property, place) {
    const declarers = (property.declarations ?? []).flatMap(({ parent }) =>
      this.spelling.labelsOf(parent.name ? parent.symbol : parent.parent?.name && parent.parent.symbol),
    );
    const paths = [...(place.owners ?? []), ...declarers].map((owner) => `${owner}.${property.name}`);
    const about = place.depth === 0 && paths.length > 0 ? paths : [...place.about, ...paths];
    return {
      ...place,
      about,
      owners: undefined,
      mentions: [...place.mentions, ...place.about, ...declarers, ...writtenNames(property)],
    };
  }

  /** Reads a value, its properties and its results. */
  receive(expression, written, place, expands = false) {
    const { spelling, checker } = this;
    const type = spelling.sampleOf(written);
    const text = spelling.text(type, 0, expands);
    const here = { ...place, mentions: [...place.mentions, ...this.namesIn(type)] };
    // Code takes an `any` for whatever it needs.
    const wanted = text === "any" ? "{ some: 1 }" : text;
    this.add(
      wanted && !/^(void|never)$/.test(text) ? `const result: ${wanted} = ${expression};` : `${expression};`,
      here,
    );
    const isPresent = type.flags & TypeFlags.Object || (type.isUnion() && checker.getNonNullableType(type) === type);
    if (!text && isPresent) this.add(`const result: {} = ${expression};`, here);
    this.#enter("out", type, here, (inner, byName) => this.#receiveParts(byName || expression, type, inner));
  }

  #receiveParts(expression, type, place) {
    const { spelling, checker } = this;
    // An enum is expected to grow.
    if (type.flags & TypeFlags.EnumLike) return;
    if (type.isUnion()) {
      const text = spelling.text(type, 0, true);
      if (text) this.add(`const result: ${text} = ${expression};`, place);
      const plain = type.types
        .filter(({ flags }) => flags & TypeFlags.Primitive)
        .map((variant) => spelling.text(variant));
      if (!text && !plain.includes(undefined))
        this.add(
          `const result: ${plain.join("|") || "never"} = only<string | number | boolean>()(${expression});`,
          place,
        );
      const isTag = (property) => checker.getTypeOfSymbol(property).types?.every((value) => value.isLiteral());
      for (const tag of plain.length === 0 ? type.getProperties().filter(isTag) : [])
        this.receive(`${expression}[${key(tag.name)}]`, checker.getTypeOfSymbol(tag), place);
      const present = type.types.filter(({ flags }) => !(flags & TypeFlags.Nullable));
      for (const variant of present.filter(({ flags }) => flags & (TypeFlags.Object | TypeFlags.Intersection))) {
        const tags = spelling
          .requiredEntries(variant)
          .map(([name, value]) => `${key(name)}: ${/as (.*)\)$/.exec(value === anything ? "as unknown)" : value)[1]}`);
        const filter =
          variant.getCallSignatures().length > 0
            ? "Function"
            : checker.isArrayType(variant)
              ? "readonly unknown[]"
              : `{${tags}}`;
        this.receive(present.length === 1 ? `${expression}!` : `only<${filter}>()(${expression})`, variant, place);
      }
      return;
    }
    const [element] = spelling.argumentsOf(type);
    if (checker.isTupleType(type))
      return spelling.argumentsOf(type).forEach((part, index) => this.receive(`${expression}[${index}]`, part, place));
    if (checker.isArrayType(type)) return this.receive(`${expression}[0]`, element, place);
    if (type.symbol?.name === "Promise" && element) return this.receive(`(await ${expression})`, element, place);
    if (/^(Async)?(Iterable|Generator)|^(Readonly)?Set$/.test(type.symbol?.name) && element)
      return this.receive(`first(${expression})`, element, place);
    if (spelling.isStandard(type.symbol) && !(type.objectFlags & ts.ObjectFlags.Mapped)) return;
    for (const property of spelling.propertiesOf(type)) {
      if (property.flags & SymbolFlags.ModuleMember && !(property.flags & SymbolFlags.Property)) continue;
      // Element access reaches protected members, as a subclass does.
      const [access, value] = [`${expression}[${key(property.name)}]`, checker.getTypeOfSymbol(property)];
      const here = this.#atProperty(property, place);
      if (this.#isRepeat("out", type, property)) {
        this.add(`${access};`, here);
        continue;
      }
      this.receive(access, value, here);
      if (property.flags & SymbolFlags.Method) continue;
      this.add(`${access} = ${anything};`, here);
      if (type.symbol?.flags & SymbolFlags.Class && !(modifiersOf(property) & ModifierFlags.Readonly))
        this.add(`${access} = ${spelling.valueOf(value)};`, here);
    }
    if (type.getStringIndexType()) this.receive(`${expression}["some key"]`, type.getStringIndexType(), place);
    for (const signature of type.getCallSignatures()) this.#call(expression, signature, place);
    const constructors = { ...place, about: [...place.about, ...place.about.map((name) => `${name}.constructor`)] };
    for (const signature of type.getConstructSignatures()) this.#call(`new (${expression})`, signature, constructors);
  }

  #parametersOf(signature) {
    return signature.parameters.flatMap((symbol, index) => {
      const type = this.checker.getTypeOfSymbol(symbol);
      const parameter = { type, names: writtenNames(symbol), isRequired: index < signature.minArgumentCount };
      if (!symbol.valueDeclaration?.dotDotDotToken) return [parameter];
      const list = this.spelling.sampleOf(type);
      const isRest = this.checker.isArrayType(list);
      return this.spelling.argumentsOf(list).map((element) => ({ ...parameter, type: element, isRest }));
    });
  }

  #call(callee, signature, outer) {
    if (signature.declaration && isExempt({ declarations: [signature.declaration] })) return;
    const { spelling } = this;
    const parameters = this.#parametersOf(signature);
    const values = parameters.map(({ type }) => spelling.valueOf(type));
    const names = [
      ...parameters.flatMap((it) => [...it.names, ...this.namesIn(it.type)]),
      ...writtenNames({ declarations: [signature.declaration ?? []].flat() }),
    ];
    // A class may inherit its constructor.
    const owner = signature.declaration?.kind === ts.SyntaxKind.Constructor && signature.declaration.parent.name?.text;
    if (owner) names.push(`${owner}.constructor`);
    const alias = ts.findAncestor(signature.declaration, ts.isTypeAliasDeclaration)?.name.text ?? [];
    const place = {
      ...outer,
      about: outer.about.concat(alias),
      owners: undefined,
      mentions: [...outer.mentions, ...names],
    };
    const samples = signature.typeParameters?.map((parameter) => spelling.text(parameter) ?? "any");
    const explicit = samples ? `${callee}<${samples}>` : callee;
    const required = parameters.filter(({ isRequired }) => isRequired).length;
    for (const count of new Set([required, values.length])) this.add(`${callee}(${values.slice(0, count)});`, place);
    if (parameters.at(-1)?.isRest) this.add(`${callee}(${[...values, values.at(-1)]});`, place);
    for (const args of samples ? [samples, samples.map(() => "any")] : [])
      this.add(`${callee}<${args}>(${values.map(() => anything)});`, place);
    parameters.forEach(({ type }, index) => {
      const call = (value) => `${explicit}(${values.slice(0, Math.max(required, index + 1)).with(index, value)});`;
      const argument = { ...place, wrap: (value) => place.wrap(call(value)) };
      this.supply(type, argument);
      this.#supplyInFull(this.checker.getNonNullableType(type), argument);
    });
    const guard = this.checker.getTypePredicateOfSignature(signature);
    const guarded = guard?.type && guard.parameterIndex === 0 && spelling.text(guard.type);
    if (guarded) {
      const test = `${explicit}(${values.with(0, "tested")})`;
      const narrow = guard.kind === ts.TypePredicateKind.Identifier ? `if (!${test}) return;` : `${test};`;
      this.add(`const tested = ${values[0]}; ${narrow} const result: ${guarded} = tested;`, place);
      this.receive(`(null as unknown as ${guarded})`, guard.type, place);
    }
    const result = `${explicit}(${values.slice(0, required)})`;
    this.#results.add(signature.getReturnType());
    if (/^m\d+[\w$.]+$/.test(callee)) this.#products.add(signature.getReturnType());
    this.receive(result, signature.getReturnType(), place);
    // A result such as `Box<any>` can be stored as a box of anything.
    const [[, args] = []] = spelling.namesOf(signature.getReturnType());
    const box = args?.some(({ flags }) => flags & TypeFlags.Any) && spelling.text(signature.getReturnType());
    if (box) this.add(`const result: ${box.replace(/\bany\b/g, "{ some: 1 }")} = ${result};`, place);
  }

  /** Writes values of a type: each case of a union, each property of an object, and each callback. */
  supply(written, place, expands = false) {
    const type = this.spelling.sampleOf(written);
    const text = this.spelling.text(type, 0, expands);
    const here = { ...place, mentions: [...place.mentions, ...this.namesIn(type)] };
    if (text) this.add(`(null as unknown as ${text === "any" ? "unknown" : text})`, here);
    // The literal also shows whether this place still takes the type.
    for (const variant of type.isUnion() ? type.types.slice(0, 20) : [type]) {
      if (!this.isWritable(variant)) continue;
      this.add(this.#literal(variant), inLiteral(here, variant), [...here.about, ...this.namesIn(variant)]);
      if (this.spelling.text(variant)) this.#literals.set(this.all.at(-1), variant);
    }
    this.#enter("in", type, here, (inner, byName) => this.#supplyParts(type, inner, byName));
  }

  /** Passes every option at once, which shows whether this parameter still takes them all. */
  #supplyInFull(type, place) {
    const properties = this.isWritable(type) ? this.spelling.propertiesOf(type) : [];
    if (!properties.some(isOptional) || properties.length > mostProperties) return;
    const names = this.namesIn(type);
    const members = properties.flatMap(
      (property) => this.#atProperty(property, { ...place, about: [], mentions: [], owners: names }).about,
    );
    const literal = this.#literal(type, ...properties.filter(isOptional).map(({ name }) => [name, anything]));
    this.add(literal, { ...place, mentions: [...place.mentions, ...members] }, names);
  }

  /** Uses what is `any` in a generic type that is written without type arguments, but not in its declaration. */
  useDefaults(name, type, place) {
    const { checker, spelling } = this;
    for (const property of type.target && type.target !== type ? spelling.propertiesOf(type) : []) {
      const declared = type.target.getProperty?.(property.name);
      const isDefault = declared && checker.getTypeOfSymbol(declared).flags & TypeFlags.TypeParameter;
      if (isDefault && checker.getTypeOfSymbol(property).flags & TypeFlags.Any)
        this.add(`const result: { some: 1 } = (null as unknown as ${name})[${key(property.name)}];`, place);
    }
  }

  isWritable(type) {
    const isObject =
      type.flags & TypeFlags.Object ||
      (type.isIntersection() && type.types.every(({ flags }) => flags & TypeFlags.Object));
    const isMade =
      type.symbol?.flags & SymbolFlags.Class ||
      (this.spelling.isStandard(type.symbol) && !(type.objectFlags & ts.ObjectFlags.Mapped));
    const signatures = type.getCallSignatures().length + type.getConstructSignatures().length;
    return isObject && !isMade && signatures === 0 && !this.checker.isTupleType(type);
  }

  #literal(type, ...entries) {
    return `({${[...new Map([...this.spelling.requiredEntries(type), ...entries])].map(([name, value]) => `${key(name)}: ${value}`)}})`;
  }

  #supplyParts(type, place, byName) {
    const { spelling, checker } = this;
    const inside = (wrap, at = place) => around(place, wrap, at);
    if (type.isUnion()) {
      const isPlain = ({ flags }) => flags & TypeFlags.Primitive;
      const plain = type.types.filter(isPlain).flatMap((variant) => spelling.text(variant) ?? []);
      if (plain.length > 0) this.add(`(null as unknown as ${plain.join("|")})`, place);
      return type.types.filter((variant) => !isPlain(variant)).forEach((variant) => this.supply(variant, place));
    }
    const [element] = spelling.argumentsOf(type);
    if (checker.isArrayType(type))
      return this.supply(
        element,
        inside((value) => `[${value}]`),
      );
    if (type.symbol?.name === "Promise" && element)
      return this.supply(
        element,
        inside((value) => `Promise.resolve(${value})`),
      );
    const [signature, ...overloads] = type.getCallSignatures();
    if (signature && overloads.length === 0) {
      const parameters = this.#parametersOf(signature);
      const names = parameters.map(() => `p${this.#variables++}`);
      const here = {
        ...place,
        mentions: [...place.mentions, ...writtenNames({ declarations: [signature.declaration ?? []].flat() })],
      };
      parameters.forEach((parameter, index) => {
        const callback = (statement) => `((${names}) => { async () => { ${statement} }; return ${anything}; })`;
        this.receive(names[index], parameter.type, inside(callback, here));
      });
      return this.supply(
        signature.getReturnType(),
        inside((value) => `(() => ${value})`, here),
      );
    }
    if (this.isWritable(type)) this.#supplyProperties(type, inLiteral(place, type), byName);
  }

  #supplyProperties(type, place, byName) {
    const { spelling, checker } = this;
    const inside = (wrap, at = place) => around(place, wrap, at);
    this.add(this.#literal(type), place, [...place.about, ...this.namesIn(type)]);
    const wholes = this.namesIn(type);
    for (const property of spelling.propertiesOf(type)) {
      if (this.#isRepeat("in", type, property)) continue;
      const here = inside((value) => this.#literal(type, [property.name, value]), this.#atProperty(property, place));
      here.mentions = [...here.mentions, ...wholes.map((name) => `${name}.*`)];
      const value = checker.getTypeOfSymbol(property);
      if (isOptional(property)) this.add(anything, here);
      // Options are also filled in one at a time.
      if (byName) this.add(`${byName}[${key(property.name)}] = ${anything};`, { ...here, wrap: String, within: [] });
      this.supply(value, here);
    }
    if (type.getStringIndexType())
      this.supply(
        type.getStringIndexType(),
        inside((value) => this.#literal(type, ["some key", value])),
      );
  }

  /** Extends a class, and implements only what is abstract. */
  extend(expression, type, place) {
    const abstract = this.checker.getPropertiesOfType(type).filter((it) => modifiersOf(it) & ModifierFlags.Abstract);
    const members = abstract.map(({ name, flags }) =>
      flags & SymbolFlags.Method ? `${name}(): never { throw 0; }` : `${name} = ${anything};`,
    );
    this.add(`class Derived extends ${expression} { ${members.join(" ")} }`, place, place.about);
  }
}

/** The type names in a symbol's declarations. The compiler forgets those of some aliases. */
export function writtenNames({ declarations = [] }) {
  const names = new Set();
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) names.add((node.typeName.right ?? node.typeName).text);
    node.forEachChild(visit);
  };
  declarations.forEach(visit);
  return [...names];
}
