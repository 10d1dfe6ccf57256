/** Picks, among a file's declarations, the one that a type or member of the API was compiled from. */
import type { ApiMember, ApiType } from "../model/api.js";
import { memberSignature } from "../listing/index.js";
import { qualified, wordsOf, type Declaration } from "./outline.js";

export interface SourceFile {
  path: string;
  declarations: readonly Declaration[];
}

export interface Match {
  line: number;
  /** Greater is more alike. */
  score: number;
}

export function typeIn(file: SourceFile, type: ApiType): Declaration | undefined {
  const isIt = typeNameTest(file, type);
  const named = file.declarations.filter(({ container, name }) => isIt(qualified(container, name)));
  // An F# union's case compiles to a nested type.
  return named.find(({ isType }) => isType) ?? (/\.fs$/i.test(file.path) ? named[0] : undefined);
}

export function memberIn(file: SourceFile, type: ApiType, member: ApiMember): Match | undefined {
  const isInType = typeNameTest(file, type);
  const names = sourceNames(file, member);
  const candidates = file.declarations.filter((it) => !it.isType && names.includes(it.name) && isInType(it.container));
  if (candidates.length === 0) return undefined;
  const wanted = wordsOf(memberSignature(type, member).replace(/ (\{|where ).*/, "")).filter(isTelling);
  const body = member.location?.path === file.path && member.kind !== "constructor" ? member.location.line : 0;
  const beforeBody = candidates.findLast(({ line }) => line <= body);
  return candidates
    .map((it) => ({ line: it.line, score: likeness(it, member, wanted) + Number(it === beforeBody) }))
    .reduce((best, next) => (next.score > best.score ? next : best));
}

function typeNameTest({ path }: SourceFile, type: ApiType): (name: string) => boolean {
  const full = type.name.replaceAll("+", ".");
  if (/\.vb$/i.test(path)) return (name) => `.${full}`.toLowerCase().endsWith(`.${name}`.toLowerCase());
  if (!/\.fs$/i.test(path)) return (name) => name === full;
  // F# adds a suffix to the name of an exception.
  return (name) => name === full || `${name}Exception` === full;
}

function sourceNames({ path }: SourceFile, { name, operator, extension, attributes }: ApiMember): string[] {
  if (operator || extension?.kind === "operator") return ["operator"];
  if (extension?.kind === "property") return [name.slice(name.indexOf("_") + 1)];
  const fsharpName = attributes?.find(({ type }) => type.endsWith(".CompilationSourceNameAttribute"))?.arguments?.[0];
  // An F# union case `Circle` gives `NewCircle` and `IsCircle`.
  const unionCase = /\.fs$/i.test(path) && /^(?:New|Is)(\p{Lu}.*)/u.exec(name)?.[1];
  return [fsharpName?.slice(1, -1) ?? name, ...(unionCase ? [unionCase] : [])];
}

/** The outlines keep no closing brackets or commas. */
function isTelling(word: string): boolean {
  return !"),]>".includes(word);
}

/** The share of words that the two have in the same order, from 0 to 1; less 1 if their parameters differ in number. */
function likeness({ words = [], parameterCount }: Declaration, member: ApiMember, wanted: readonly string[]): number {
  const written = words.filter(isTelling);
  let previous = Array<number>(written.length + 1).fill(0);
  for (const word of wanted) {
    const row = [0];
    written.forEach((other, index) => {
      row.push(word === other ? (previous[index] ?? 0) + 1 : Math.max(row[index] ?? 0, previous[index + 1] ?? 0));
    });
    previous = row;
  }
  const share = (2 * (previous.at(-1) ?? 0)) / (wanted.length + written.length);
  const count = member.parameters?.length ?? 0;
  // In an extension block the receiver is not among the written parameters.
  const mayLackReceiver = member.extension !== undefined || member.parameters?.[0]?.this === true;
  const fits =
    parameterCount === undefined || parameterCount === count || (mayLackReceiver && parameterCount === count - 1);
  return fits ? share : share - 1;
}
