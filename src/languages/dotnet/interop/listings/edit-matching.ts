/** Judges whether an edit of a listing file carries a finding. */
import type { ApiMember } from "../../model/api.js";
import { memberSignature, typeSignature } from "../../listing/index.js";
import type { ApiSymbol, Covers, Subject } from "../symbols.js";
import { type Declaration, type Facet, parseMember, parseTypeHeader } from "./declaration.js";
import { isGroup, tokenize } from "./tokens.js";

/** The part of a declaration in which each rule's change shows. The first match counts. */
const facetsOfRules: [RegExp, Facet][] = [
  [/^parameter-renamed|^parameters-reordered/, "parameterNames"],
  [/^nullability-/, "nullability"],
  [/^tuple-names|^dynamic-/, "spelling"],
  [/^default-(changed|removed|added|moved)/, "defaults"],
  [/^(constant|enum-value)-/, "value"],
  [/^(ref-kind|params|extension|scoped|parameter-modifiers)-/, "passing"],
  [/^member-type-/, "type"],
  [/^parameter-/, "parameterTypes"],
  [/^(accessor|init|member-kind)-/, "accessors"],
  [/^(constraint|variance|type-parameter)-/, "typeParameters"],
  [/^(base-|interface-(added|removed)|enum-underlying)/, "bases"],
  [/attribute|^(obsolete|experimental|flags|platform|requirement|overload-priority)-/, "attributes"],
  [/^visibility-/, "visibility"],
];

/** Every tool spells these alike, so the file must show just what the assembly has. Any other part must only change. */
const exactFacets = new Set<Facet>(["type", "parameterTypes", "nullability", "parameterNames", "value"]);

export function editCarries(before: readonly Declaration[], after: readonly Declaration[]): Covers {
  const [was, is] = [before, after].map((declarations) => new Map(declarations.map((entry) => [entry.key, entry])));
  const listedBefore = (symbol: ApiSymbol) => was?.get(declarationOf(symbol).key);
  const listedAfter = (symbol: ApiSymbol) => is?.get(declarationOf(symbol).key);
  const isListedTruly = (symbol: ApiSymbol) => {
    const [listed, real] = [listedAfter(symbol), declarationOf(symbol)];
    // A property with only a setter has no line that shows its type.
    return listed !== undefined && (symbol.type.kind === "enum" || [real.facets.type, ""].includes(listed.facets.type));
  };
  return (subject) => {
    const { old, next } = subject;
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
  const facet = facetsOfRules.find(([pattern]) => pattern.test(rule))?.[1] ?? "modifiers";
  const [was, is] = [from.facets[facet], to.facets[facet]];
  if (was === is) return isAccessor && facet !== "attributes" && from.facets.accessors !== to.facets.accessors;
  if (exactFacets.has(facet)) return is === real.facets[facet];
  if (facet === "defaults") return agreeOnLiterals(is, real.facets.defaults);
  if (facet !== "attributes" && facet !== "bases") return true;
  // Of several attributes or bases, the one in question must be what changed.
  const name =
    /^(obsolete|experimental|flags)-/.exec(rule)?.[1] ?? /(\w+?)(Attribute)?(`\d+.*)?$/.exec(detail ?? "")?.[1] ?? "";
  const mentions = (text: string) =>
    text.split(/(?<=\]) | , /).filter((part) => part.toLowerCase().includes(name.toLowerCase()));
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
