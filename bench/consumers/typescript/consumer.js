// Generates a consumer of the old release, and finds the probes that compile against it but not against the new one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { Probes, writtenNames } from "./probes.js";
import { compilerFor, resolves } from "./program.js";
import { isExempt, Spelling } from "./spelling.js";

const { SymbolFlags } = ts;
const helpers = [
  "declare function only<Filter>(): <Value>(value: Value) => Extract<Value, Filter>;",
  "declare function first<Item>(items: Iterable<Item> | AsyncIterable<Item>): Item;",
];
/** Type arguments for generic aliases, which may compute a different type for each. */
const samples = [
  "string",
  "number",
  '"a"',
  "boolean",
  "undefined",
  "string[]",
  "[string, number]",
  "{ a: string; b?: number; readonly c: { d: string } }",
  "(value: string) => number",
];

const manifestOf = (project, name) =>
  JSON.parse(readFileSync(join(project, "node_modules", name, "package.json"), "utf8"));

function subpathsOf(project, name) {
  const { exports } = manifestOf(project, name);
  const keys = Object.keys(exports ?? {}).filter((key) => key.startsWith(".") && !/\*|\/$|\.json$/.test(key));
  return keys.length > 0 ? keys : ["."];
}

/** Each exported name, with the expression that reaches it. */
function exportsOf({ checker, file }, subpaths) {
  const resolve = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const found = [];
  const opened = new Set();
  const open = (module, scope, expression, prefix) => {
    for (const alias of checker.getExportsOfModule(module)) {
      const symbol = resolve(alias);
      if (isExempt(alias) || isExempt(symbol) || !/^[\w$]+$/.test(alias.name) || symbol.flags & SymbolFlags.ClassMember)
        continue;
      found.push({ scope, symbol, name: prefix + alias.name, expression: `${expression}.${alias.name}` });
      if (!(symbol.flags & (SymbolFlags.Module | SymbolFlags.Enum)) || opened.has(symbol)) continue;
      opened.add(symbol);
      open(symbol, scope, `${expression}.${alias.name}`, `${prefix}${alias.name}.`);
    }
  };
  subpaths.forEach((scope, index) => {
    const module = checker.getSymbolAtLocation(file.statements[index].moduleSpecifier);
    if (!module) return;
    const assigned = module.exports?.get("export=");
    if (assigned) found.push({ scope, symbol: resolve(assigned), name: "export=", expression: `m${index}.default` });
    open(module, scope, `m${index}`, "");
  });
  return found;
}

function spellingOf(compiled, exported) {
  const names = new Map(exported.toReversed().map(({ symbol, expression }) => [symbol, expression]));
  return new Spelling(compiled.program, names);
}

/** The ways to write an exported type: with a sample for each type parameter, and with its defaults. */
function instancesOf(spelling, { symbol, expression }) {
  const node = symbol.declarations?.find((it) => it.typeParameters && !ts.isFunctionLike(it));
  if (!node) return [expression];
  const args = node.typeParameters.map((it) => spelling.text(spelling.checker.getTypeAtLocation(it)) ?? "any");
  const required = node.typeParameters.filter((it) => !it.default).length;
  const fewest = args.slice(0, required);
  const isComputed =
    ts.isTypeAliasDeclaration(node) &&
    spelling.checker.getTypeAtLocation(node).flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.Object) &&
    !ts.isTypeLiteralNode(node.type) &&
    !ts.isFunctionTypeNode(node.type);
  const constraint = spelling.checker.getBaseConstraintOfType(
    spelling.checker.getTypeAtLocation(node.typeParameters[0]),
  );
  // A constrained type parameter has its constraint as its only sample.
  const others = constraint ? [] : samples;
  const lists = [args, fewest, ...(isComputed && required > 0 ? others.map((sample) => fewest.with(0, sample)) : [])];
  return [...new Set(lists.map((list) => (list.length > 0 ? `${expression}<${list}>` : expression)))];
}

/** Passes the widest and the narrowest type arguments, and checks that leaving them out still means their defaults. */
function typeArgumentProbes(spelling, { declarations = [] }, name) {
  const parameters = declarations.find((it) => it.typeParameters && !ts.isFunctionLike(it))?.typeParameters ?? [];
  if (parameters.length === 0) return [];
  const textOf = (node) => spelling.text(spelling.checker.getTypeAtLocation(node)) ?? "any";
  const widest = parameters.map((it) => (it.constraint ? textOf(it.constraint) : "unknown"));
  const defaults = parameters.map((it) => textOf(it.default ?? it));
  const required = defaults.filter((_, index) => !parameters[index].default);
  const [short, full] = [required.length > 0 ? `${name}<${required}>` : name, `${name}<${defaults}>`];
  return [
    `let value: ${name}<${widest}>;`,
    `let value: ${name}<${parameters.map(() => "never")}>;`,
    ...(short === full
      ? []
      : [`const a: ${short} = null as unknown as ${full}, b: ${full} = null as unknown as ${short};`]),
  ];
}

/** Passes the smallest object type that meets a constraint, as a consumer does that describes its own schema. */
function constraintProbes(probes, { declarations = [] }, name) {
  const { spelling, checker } = probes;
  const parameters = declarations.find((it) => it.typeParameters && !ts.isFunctionLike(it))?.typeParameters ?? [];
  return parameters.flatMap(({ constraint }, index) => {
    const bound = constraint && checker.getTypeAtLocation(constraint);
    const variants = (bound?.isUnion() ? bound.types : [bound]).filter((it) => it && probes.isWritable(it));
    return variants.slice(0, 5).map((variant) => {
      const members = spelling.requiredEntries(variant).map(([key]) => `${JSON.stringify(key)}: never`);
      const args = parameters.map((_, position) => (position === index ? `{${members}}` : "any"));
      return { code: `let value: ${name}<${args}>;`, wholes: probes.namesIn(variant) };
    });
  });
}

function generate(compile, header, subpaths) {
  const bare = compile(header);
  const firstExports = exportsOf(bare, subpaths);
  const firstSpelling = spellingOf(bare, firstExports);
  const instances = firstExports.map((item) =>
    item.symbol.flags & SymbolFlags.Type ? instancesOf(firstSpelling, item) : [],
  );
  // A second program has the compiler work out each instance.
  const seeded = compile([...header, ...instances.flat().map((text, index) => `type Instance${index} = ${text};`)]);
  const { checker, file } = seeded;
  const exported = exportsOf(seeded, subpaths);
  const probes = new Probes(spellingOf(seeded, exported));
  const unused = [];
  let statement = header.length;
  exported.forEach(({ scope, symbol, name, expression }, index) => {
    const about = [...new Set([name, symbol.name])];
    const sources =
      symbol.flags & SymbolFlags.TypeAlias ? [...writtenNames(symbol), ...probes.ownersOfKeys(symbol)] : [];
    const place = { wrap: String, about, owners: about, mentions: [scope, ...sources], depth: -1 };
    for (const code of typeArgumentProbes(probes.spelling, symbol, expression)) probes.add(code, place);
    for (const { code, wholes } of constraintProbes(probes, symbol, expression)) probes.add(code, place, wholes);
    if (name === "export=") probes.add(`const value: typeof ${expression} = r${subpaths.indexOf(scope)};`, place);
    if (symbol.flags & SymbolFlags.Value) {
      const isLeaf =
        symbol.flags & SymbolFlags.EnumMember || !(symbol.flags & ~(SymbolFlags.Module | SymbolFlags.Transient));
      if (isLeaf) probes.add(`${expression};`, place);
      else probes.receive(expression, checker.getTypeOfSymbol(symbol), { ...place, isValue: true });
    }
    for (const text of instances[index]) {
      const type = checker.getTypeFromTypeNode(file.statements[statement++].type);
      probes.add(`let value: ${text};`, place);
      if (text === expression) probes.useDefaults(text, type, place);
      const use = () => probes.receive(`(null as unknown as ${text})`, type, place, true);
      if (symbol.flags & SymbolFlags.Class) {
        use();
        probes.extend(text, type, place);
      } else {
        unused.push({
          type,
          use,
          write: () => probes.supply(type, { ...place, wrap: (value) => `const value: ${text} = ${value};` }, true),
        });
      }
    }
  });
  probes.finish();
  // Consumers both write and read an exported type that no function uses.
  for (const { use, write } of unused.filter(({ type }) => !probes.isSeen(type))) {
    use();
    write();
  }
  probes.finish();
  const isLoadable = (_, index) => ({ code: `m${index};`, about: [subpaths[index]], mentions: [], wholes: [] });
  return [...subpaths.map(isLoadable), ...probes.ordinary()];
}

/** The entry points that a CommonJS module can no longer load. */
function requireErrors(name, subpaths, projects) {
  const [oldFormat, newFormat] = projects.map((project) =>
    JSON.stringify(["type", "exports"].map((field) => manifestOf(project, name)[field])),
  );
  if (oldFormat === newFormat) return [];
  const lines = subpaths.map((subpath, index) => `import m${index} = require("${name}${subpath.slice(1)}");`);
  const [before, after] = projects.map((project) => compilerFor(project, true)(lines).check().errors);
  return lines.flatMap((code, index) =>
    after.has(index) && !before.has(index)
      ? { code, about: [subpaths[index]], mentions: ["."], wholes: [], error: after.get(index) }
      : [],
  );
}

/** The subpaths that a pattern such as `./*` no longer exports. Their contents are not probed. */
function patternErrors(name, [oldProject, newProject]) {
  const patterns = Object.keys(manifestOf(oldProject, name).exports ?? {}).filter((key) => key.includes("*"));
  const cwd = join(oldProject, "node_modules", name);
  // The compiler also resolves `src/a.js` to a published `src/a.ts`, but Node cannot load it.
  const files = patterns.length > 0 ? globSync("**/*.d.ts", { cwd, ignore: ["node_modules"] }) : [];
  const stems = files.flatMap((file) => ["", ".js"].map((extension) => file.replace(/\.d\.ts$/, extension)));
  return patterns.flatMap((pattern) =>
    stems.flatMap((stem) => {
      const subpath = pattern.replace("*", stem);
      const specifier = name + subpath.slice(1);
      const isLost = resolves(oldProject, specifier) && !resolves(newProject, specifier);
      return isLost
        ? {
            code: `import "${specifier}";`,
            about: [subpath, pattern],
            mentions: [],
            wholes: [],
            error: "TS2307: Cannot find module.",
          }
        : [];
    }),
  );
}

/** Each symbol's first probe, then each one's second, and so on, so that a check that stops early is a fair sample. */
function inTurns(probes) {
  const counts = new Map();
  const turnOf = (symbol) => counts.set(symbol, (counts.get(symbol) ?? 0) + 1).get(symbol);
  const turns = new Map(probes.map((probe) => [probe, turnOf(probe.about.join())]));
  return probes.toSorted((left, right) => turns.get(left) - turns.get(right));
}

export function consumerErrors(name, oldProject, newProject) {
  const subpaths = subpathsOf(oldProject, name);
  const header = [
    ...subpaths.map((subpath, index) => `import * as m${index} from "${name}${subpath.slice(1)}";`),
    ...subpaths.map((subpath, index) => `import r${index} = require("${name}${subpath.slice(1)}");`),
    ...helpers,
  ];
  const [compileOld, compileNew] = [oldProject, newProject].map((project) => compilerFor(project));
  const probes = inTurns(generate(compileOld, header, subpaths));
  const check = (compile, list) => {
    const { errors, lines } = compile([...header, ...list.map(({ code }) => `async () => { ${code} };`)]).check();
    // The error of an import belongs to the probe of its entry point.
    return list.slice(0, lines - header.length).map((probe, index) => ({
      ...probe,
      error: errors.get(header.length + index) ?? errors.get(Number(/^m(\d+);$/.exec(probe.code)?.[1])),
    }));
  };
  const checked = check(compileNew, probes);
  const failing = checked.filter(({ error }) => error);
  const before = check(compileOld, failing);
  return {
    probes: checked.length - failing.length + before.length,
    generated: probes.length,
    failures: [
      ...failing.filter((_, index) => before[index] && !before[index].error),
      ...patternErrors(name, [oldProject, newProject]),
      ...requireErrors(name, subpaths, [oldProject, newProject]),
    ],
  };
}
