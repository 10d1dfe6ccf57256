/** Judges whether an edit of a listing file records a finding. */
import { memberSignature, typeSignature } from "../../listing/index.js";
import type { ApiMember } from "../../model/api.js";
import type { ListingPart } from "../../model/listing-parts.js";
import type { ApiSymbol, Covers, Subject } from "../symbols.js";
import { type Declaration, parseMember, parseTypeHeader } from "./declaration.js";
import { isGroup, tokenize } from "./tokens.js";

/** Every tool spells these alike, so the file must show just what the assembly has. Any other part must only change. */
const exactParts = new Set<ListingPart>(["type", "parameterTypes", "nullability", "parameterNames", "value"]);

export function editRecords(before: readonly Declaration[], after: readonly Declaration[]): Covers {
  const [was, is] = [before, after].map((declarations) => new Map(declarations.map((entry) => [entry.key, entry])));
  const listedBefore = (symbol: ApiSymbol) => was?.get(declarationOf(symbol).key);
  const listedAfter = (symbol: ApiSymbol) => is?.get(declarationOf(symbol).key);
  const isListedTruly = (symbol: ApiSymbol) => {
    const [listed, real] = [listedAfter(symbol), declarationOf(symbol)];
    // A property with only a setter has no line that shows its type.
    return listed !== undefined && (symbol.type.kind === "enum" || [real.parts.type, ""].includes(listed.parts.type));
  };
  return (subject) => {
    const { old, new: next } = subject;
    if (!next) return old !== undefined && listedBefore(old) !== undefined && !listedAfter(old);
    if (!old) return !listedBefore(next) && [next, ...membersListedWith(next)].every(isListedTruly);
    const [from, to] = [listedBefore(old), listedAfter(next)];
    if (!from || !to) return false;
    // Another signature makes another line, and the old line must go.
    if (from.key !== to.key && (listedAfter(old) ?? listedBefore(next))) return false;
    return showsChange(subject, from, to, declarationOf(next));
  };
}

function showsChange({ rule, detail }: Subject, from: Declaration, to: Declaration, real: Declaration): boolean {
  const isAccessor = detail === "get" || detail === "set";
  const part = rule.listingPart ?? "modifiers";
  const [was, is] = [from.parts[part], to.parts[part]];
  if (was === is) return isAccessor && part !== "attributes" && from.parts.accessors !== to.parts.accessors;
  if (exactParts.has(part)) return is === real.parts[part];
  if (part === "defaults") return agreeOnLiterals(is, real.parts.defaults);
  if (part !== "attributes" && part !== "bases") return true;
  // Of several attributes or bases, the one in question must be what changed.
  const name = rule.attributeName ?? /(\w+?)(Attribute)?(`\d+.*)?$/.exec(detail ?? "")?.[1] ?? "";
  const mentions = (text: string) =>
    text.split(/(?<=\]) | , /).filter((entry) => entry.toLowerCase().includes(name.toLowerCase()));
  return mentions(was).join() !== mentions(is).join();
}

/** Tools differ on whether an enum's member shows by name or by number, so only two literals can disagree. */
function agreeOnLiterals(listed: string, real: string): boolean {
  const reals = real.split("\n");
  const isLiteral = (text: string) => /^(-?\d+|true|false|null|"[^\\]*"|)$/.test(text);
  return listed.split("\n").every((value, index) => {
    const other = reals[index] ?? "";
    return value === other || (value !== "" && other !== "" && !(isLiteral(value) && isLiteral(other)));
  });
}

/** The members that every tool lists with a type. They differ on what the compiler makes and what no subtype can reach. */
function membersListedWith({ type, member }: ApiSymbol): ApiSymbol[] {
  if (member || type.kind === "delegate") return [];
  const isExtensible = type.members.some(({ kind }) => kind === "constructor");
  const isImplied = ({ name, override, operator }: ApiMember) =>
    override ?? operator ?? /^(\.ctor|Equals|Deconstruct)$/.test(name);
  return type.members
    .filter(
      (own) => !own.extension && !(type.record && isImplied(own)) && (isExtensible || own.visibility === "public"),
    )
    .map((own) => ({ type, member: own }));
}

function declarationOf({ type, member }: ApiSymbol): Declaration {
  const owner = type.name.replaceAll("+", ".");
  if (type.kind === "delegate") return { ...parseMember(tokenize(typeSignature(type)), [], ""), key: owner };
  if (!member) return parseTypeHeader([owner], "");
  const tokens = tokenize(type.kind === "enum" ? `${member.name} = ${member.value}` : memberSignature(type, member));
  const body = tokens.find((token) => isGroup(token, "{"));
  return parseMember(
    tokens.filter((token) => token !== body),
    body?.tokens ?? [],
    owner,
  );
}
