import { sha256 } from "../../../support/hash.js";
import { compareText } from "../../../support/text.js";
import type { Conformance, Declaration, Package, Shape } from "../model/api.js";
import type { Module } from "../model/module.js";
import { bracketed, Printer, type Qualifier } from "./printer.js";
import { definitionNamedBy, isSealed, splitId } from "../model/types.js";

/** One line of the listing. */
export interface Entry {
  /** The package's path within the module. */
  path: string;
  text(qualifier: Qualifier): string;
}

export function list(module: Module): string[] {
  const names = [...module.declarations].map(([id, declaration]) => nameEntry(module, id, declaration));
  const types = Object.keys(module.api.definitions).flatMap((id) => [
    ...(module.listedNames(id).length === 0 && module.definition(id)?.shape ? [typeEntry(module, id)] : []),
    ...bodyEntries(module, id),
  ]);
  const entries = [...module.api.packages.map(packageEntry), ...names, ...types];
  return [...new Set(entries.map((entry) => lineOf(module, entry)))].sort(compareText);
}

export function lineOf(module: Module, entry: Entry): string {
  return `${module.importPath(entry.path)}: ${entry.text("path")}`;
}

export function packageEntry({ path, name, deprecated }: Package): Entry {
  return { path, text: () => noted(`package ${name}`, deprecated && "deprecated") };
}

/** A package-level name, with the members listed under it. */
export function entriesUnder(module: Module, id: string, declaration: Declaration): Entry[] {
  const named = definitionNamedBy(declaration);
  const body = named !== undefined && module.homeOf(named) === id ? bodyEntries(module, named) : [];
  return [nameEntry(module, id, declaration), ...body];
}

export function nameEntry(module: Module, id: string, declaration: Declaration): Entry {
  const { kind, name, type, typeParams, value, deprecated } = declaration;
  const named = definitionNamedBy(declaration);
  if (named !== undefined && module.homeOf(named) === id) return typeEntry(module, named);
  return entry(module, id, namesOf(declaration), (print) => {
    const head = `${kind} ${name}${print.typeParams(typeParams)}`;
    const note = deprecated && "deprecated";
    if (kind === "func") return noted(head + print.signature(type), note);
    if (kind === "type") return noted(`${head} = ${print.type(type)}`, note);
    if (value === undefined) return noted(`${head} ${print.type(type)}`, note);
    return type.kind === "basic" && type.name.startsWith("untyped")
      ? noted(`${head} = ${shortValue(value)}`, type.name, note)
      : noted(`${head} ${print.type(type)} = ${shortValue(value)}`, note);
  });
}

/** The heading of a defined type. One that is exposed by an alias reads as if it were declared there. */
export function typeEntry(module: Module, id: string): Entry {
  const home = module.homeOf(id);
  const declaration = module.declarations.get(home);
  const { shape, outsideNames } = module.definition(id) ?? {};
  const params = paramNames(module, id);
  return entry(module, home, params, (print) => {
    const head = `type ${splitId(home).name}${declaration ? print.typeParams(declaration.typeParams) : bracketed(params)}`;
    const underlying = shape ? underlyingText(print, shape) : "";
    const notes = [
      comparabilityNote(module, id),
      shape && isSealed(shape) && "sealed",
      shape?.embeds && `embeds ${shape.embeds.join(" and ")}`,
      declaration?.deprecated && "deprecated",
    ];
    return declaration && outsideNames
      ? noted(`${head} = ${print.type(declaration.type)}`, underlying, ...notes)
      : noted(`${head} ${underlying}`, ...notes);
  });
}

function bodyEntries(module: Module, id: string): Entry[] {
  const { members = [], implements: conformances = [] } = module.definition(id)?.shape ?? {};
  return [
    ...members.map((member) => memberEntry(module, id, member)),
    ...conformances.map((conformance) => conformanceEntry(module, id, conformance)),
  ];
}

export function memberEntry(module: Module, id: string, member: Declaration): Entry {
  const { kind, name, type, pointer, promoted, deprecated } = member;
  const owner = ownerText(module, id);
  const note = deprecated && "deprecated";
  return entry(module, module.homeOf(id), [...paramNames(module, id), ...namesOf(member)], (print) => {
    if (kind === "field") return noted(`type ${owner} struct { ${print.field(member)} }`, promoted && "promoted", note);
    const method = name + print.typeParams(member.typeParams) + print.signature(type);
    return module.definition(id)?.shape?.underlying.kind === "interface"
      ? noted(`type ${owner} interface { ${method} }`, note)
      : noted(`func (${pointer ? "*" : ""}${owner}) ${method}`, note);
  });
}

export function conformanceEntry(module: Module, id: string, conformance: Conformance): Entry {
  const owner = ownerText(module, id);
  const value = conformance.pointer ? `new(${owner})` : `*new(${owner})`;
  const text = (print: Printer) => `var _ ${print.type(conformance.interface)} = ${value}`;
  return entry(module, module.homeOf(id), paramNames(module, id), text);
}

export function paramNames(module: Module, id: string): string[] {
  const declaration = module.declarations.get(module.homeOf(id));
  return declaration ? namesOf(declaration) : (module.definition(id)?.typeParams ?? []);
}

export function namesOf({ typeParams = [] }: Declaration): string[] {
  return typeParams.map(({ name }) => name);
}

/** Keeps a long constant's line short, yet different for each value. */
export function shortValue(value: string): string {
  return value.length <= 120
    ? value
    : `${[...value].slice(0, 60).join("")}… /* sha256 ${sha256(value).slice(0, 16)} */`;
}

function entry(module: Module, id: string, params: string[], text: (print: Printer) => string): Entry {
  const { path } = splitId(id);
  return { path, text: (qualifier) => text(new Printer(module, path, params, qualifier)) };
}

function ownerText(module: Module, id: string): string {
  return splitId(module.homeOf(id)).name + bracketed(paramNames(module, id));
}

function underlyingText(print: Printer, { underlying }: Shape): string {
  if (underlying.kind === "struct") return "struct";
  if (underlying.kind !== "interface") return print.type(underlying);
  const typeSet = print.typeSet(underlying);
  return typeSet ? `interface { ${typeSet} }` : "interface";
}

function comparabilityNote(module: Module, id: string): string | undefined {
  const { shape, comparable, comparableIf } = module.definition(id) ?? {};
  if (shape?.underlying.kind !== "struct" && shape?.underlying.kind !== "array") return undefined;
  if (comparable === "no") return "not comparable";
  const names = comparableIf?.map((index) => paramNames(module, id)[index]);
  return names && `comparable where ${names.join(" and ")} ${names.length === 1 ? "is" : "are"}`;
}

function noted(text: string, ...notes: (string | false | undefined)[]): string {
  const given = notes.filter(Boolean);
  return given.length === 0 ? text : `${text} // ${given.join(", ")}`;
}
