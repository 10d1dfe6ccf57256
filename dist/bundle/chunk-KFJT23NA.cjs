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
  compare: () => compare,
  unreadForwarders: () => unreadForwarders
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_D5FGR3WP = require("./chunk-D5FGR3WP.cjs");
var import_chunk_H4NF6SWC = require("./chunk-H4NF6SWC.cjs");
var import_chunk_FXDQ2QWT = require("./chunk-FXDQ2QWT.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
function kindOf({ old, new: next }) {
  if (!old) return "added";
  return next ? "changed" : "removed";
}
function beforeAndAfter({ old, new: next }, { rule }, show) {
  const attributes = rule.attribute ?? rule.annotated;
  const details = [...attributes ? [] : [{}], { attributes: true }, { attributes: true, exact: true }];
  let [before, after] = [];
  for (const detail of details) {
    [before, after] = [old && show(old, detail), next && show(next, detail)];
    if (before !== after) break;
  }
  return { kind: kindOf({ old, new: next }), before, after };
}
function differingLines({ old, new: next }) {
  const only = (lines, others) => lines.filter((line) => !others.includes(line)).join("\n") || void 0;
  return { before: only(old, next), after: only(next, old) };
}
function assemblyTarget(apis, { rule }) {
  const { name } = apis.old.assembly;
  const linesOf = (api) => [(0, import_chunk_FXDQ2QWT.assemblyLine)(api), ...(0, import_chunk_FXDQ2QWT.assemblyAttributeLines)(api)];
  const [old, next] = [linesOf(apis.old), linesOf(apis.new)];
  const identity = (api) => [
    [(0, import_chunk_FXDQ2QWT.assemblyLine)(api), ...api.assembly.version ? [`Version=${api.assembly.version}`] : []].join(", ")
  ];
  const describe = rule.describeAssembly ?? (rule.assembly ? identity : linesOf);
  const shown = { old: describe(apis.old), new: describe(apis.new) };
  return {
    kind: "changed",
    scope: "",
    symbol: name,
    id: name,
    ...differingLines(shown),
    oldLines: old,
    newLines: next
  };
}
function typeTarget(pair, named, match, lines) {
  const shown = beforeAndAfter(pair, match, ({ type }, detail) => (0, import_chunk_FXDQ2QWT.typeSignature)(type, detail));
  return {
    ...shown,
    ...shown.before === shown.after && differingLines(lines),
    scope: named.type.namespace,
    symbol: (0, import_chunk_FXDQ2QWT.symbolName)(named.type),
    id: (0, import_chunk_ZNGJ6ESA.typeId)(named.type.name),
    location: (pair.new ?? named).type.location,
    oldLines: lines.old,
    newLines: lines.new,
    experimental: (0, import_chunk_RKCICRTJ.isExperimental)(named)
  };
}
function declarationLines(side, other) {
  const { type } = side;
  const constructors = (0, import_chunk_RKCICRTJ.canDerive)(side) && !(0, import_chunk_RKCICRTJ.canDerive)(other) ? (0, import_chunk_RKCICRTJ.constructorsOf)(side).filter(import_chunk_RKCICRTJ.isProtected) : [];
  const members = [...constructors, ...type.explicitMembers ?? []];
  return [(0, import_chunk_FXDQ2QWT.typeLine)(type), ...members.map((member) => (0, import_chunk_FXDQ2QWT.memberLine)(type, member))];
}
function memberTarget(types, change, named, match) {
  const declared = (side) => side && !side.inheritedFrom ? [side] : [];
  const lines = (side) => [change, ...change.covers ?? []].flatMap((each) => declared(each[side])).map(({ type: type2, member: member2 }) => (0, import_chunk_FXDQ2QWT.memberLine)(type2, member2));
  const [[old], [next]] = [declared(change.old), declared(change.new)];
  const shown = { old, new: next ?? (old?.member.override ? void 0 : change.new) };
  const { type, member } = named;
  const isDelegate = type.kind === "delegate";
  return {
    ...beforeAndAfter(shown, match, showMember),
    scope: type.namespace,
    symbol: (0, import_chunk_FXDQ2QWT.symbolName)(type, isDelegate ? void 0 : member),
    id: (0, import_chunk_ZNGJ6ESA.memberId)(type, member),
    location: shown.new ? next?.member.location : member.location,
    oldLines: lines("old"),
    newLines: lines("new"),
    // A new member is a burden on consumers of a stable type, whatever it is marked.
    experimental: (0, import_chunk_RKCICRTJ.isExperimental)(change.old ?? types.old)
  };
}
function showMember({ type, member, inheritedFrom }, detail) {
  const text = (0, import_chunk_FXDQ2QWT.memberSignature)(type, member, detail);
  return inheritedFrom ? `${text} // inherited from ${(0, import_chunk_FXDQ2QWT.symbolName)(inheritedFrom)}` : text;
}
function forwarderTarget(name, { old, new: next }) {
  const topOf = (home) => home?.types.find((type2) => type2.name === name);
  const [oldType, newType] = [topOf(old), topOf(next)];
  const text = (home, type2) => home?.forwarder ? (0, import_chunk_FXDQ2QWT.forwarderLine)(home.forwarder) : type2 && (0, import_chunk_FXDQ2QWT.typeSignature)(type2);
  const lines = (home) => [
    ...home?.forwarder ? [(0, import_chunk_FXDQ2QWT.forwarderLine)(home.forwarder)] : [],
    ...oldType && newType ? [] : home?.types.flatMap(import_chunk_FXDQ2QWT.typeLines) ?? []
  ];
  const type = oldType ?? newType;
  const dot = name.lastIndexOf(".");
  return {
    kind: kindOf({ old, new: next }),
    scope: name.slice(0, Math.max(dot, 0)),
    symbol: type ? (0, import_chunk_FXDQ2QWT.symbolName)(type) : name.slice(dot + 1),
    id: (0, import_chunk_ZNGJ6ESA.typeId)(name),
    before: text(old, oldType),
    after: text(next, newType),
    oldLines: lines(old),
    newLines: lines(next)
  };
}
function about(subject, matches) {
  return matches.map((match) => ({ subject, ...match }));
}
function joined(lead, others) {
  const { severity } = (0, import_chunk_PPNFFNQ5.mostSevereMatch)([lead, ...others]) ?? lead;
  const told = [lead, ...others.filter((other) => other.severity === severity)];
  const breaks = (kind) => told.some((each) => each.breaks.includes(kind));
  return {
    ...lead,
    severity,
    message: (0, import_chunk_ZK5EV5ZG.unique)(told.map(({ message }) => message)).join("; "),
    breaks: (0, import_chunk_PPNFFNQ5.breaksWhere)({ source: breaks("source"), binary: breaks("binary"), behavior: breaks("behavior") }),
    missing: told.find(({ missing }) => missing)?.missing
  };
}
function distinct(matches) {
  if (matches.length < 2) return matches;
  const groups = (0, import_chunk_ZK5EV5ZG.groupBy)(matches, ({ rule, subject }) => `${rule.id} ${subject}`);
  return [...groups.values()].map(([first, ...others]) => joined(first, others));
}
function hintFor(assembly) {
  return `Put ${assembly}.dll in the same folder as the assembly that references it, or specify a project or a package instead.`;
}
var Findings = class {
  findings = [];
  limits = [];
  /** `describe` is called only when there is something to report: rendering costs more than judging. */
  add(matches, describe) {
    for (const match of distinct(matches)) {
      const { experimental, ...target } = describe(match);
      const graded = experimental ? (0, import_chunk_NBZY3SOO.downgradeExperimental)(match, (text) => `${text}, in API marked [Experimental]`) : match;
      const message = `${graded.message.charAt(0).toUpperCase()}${graded.message.slice(1)}.`;
      const isUnlisted = match.rule.mayBeUnlisted && (0, import_chunk_H4NF6SWC.same)(target.oldLines, target.newLines);
      this.findings.push((0, import_chunk_NBZY3SOO.toFinding)({ ...graded, message }, isUnlisted ? { ...target, unlisted: true } : target));
      if (match.missing) this.limit(target, match.missing.assembly);
    }
  }
  limit({ scope, symbol }, assembly) {
    this.limits.push({ symbol: scope ? `${scope}.${symbol}` : symbol, assembly });
  }
  differences() {
    const unchecked = [...(0, import_chunk_ZK5EV5ZG.groupBy)(this.limits, ({ assembly }) => assembly)].map(([assembly, limits]) => ({
      symbols: (0, import_chunk_ZK5EV5ZG.unique)(limits.map(({ symbol }) => symbol)).sort(),
      message: `The assembly ${assembly} was not found, so the base types, constraints and forwarded types in it could not be compared. ` + hintFor(assembly)
    }));
    return { findings: this.findings, unchecked };
  }
};
function compareForwarders(libraries, findings) {
  const [olds, news] = [homesIn(libraries.old), homesIn(libraries.new)];
  const forwarders = [...libraries.old.api.forwarders, ...libraries.new.api.forwarders];
  for (const name of (0, import_chunk_ZK5EV5ZG.unique)(forwarders.map(({ type }) => type))) {
    const [old, next] = [olds(name), news(name)];
    if (old && next ? old.forwarder?.assembly === next.forwarder?.assembly : isRead(old ?? next)) continue;
    const target = forwarderTarget(name, { old, new: next });
    findings.add(import_chunk_H4NF6SWC.ruleSet.first("typeHome", { old, new: next }), () => target);
    const unread = old && next && [old, next].find((home) => !isRead(home))?.forwarder;
    if (unread) findings.limit(target, unread.assembly);
  }
}
var isRead = (home) => home !== void 0 && home.types.length > 0;
function homesIn(library) {
  const forwarders = new Map(library.api.forwarders.map((forwarder) => [forwarder.type, forwarder]));
  const trees = (0, import_chunk_ZK5EV5ZG.memoize)(({ api }) => (0, import_chunk_ZK5EV5ZG.groupBy)(api.types, (type) => library.nesting(type).at(-1)?.name));
  return (name) => {
    const home = { forwarder: forwarders.get(name), types: trees(library).get(name) ?? [] };
    return home.forwarder || isRead(home) ? home : void 0;
  };
}
function unreadForwarders({ forwarders, unresolved }) {
  const forwarded = new Set(forwarders.map(({ type }) => type));
  const unread = unresolved.filter(({ type }) => forwarded.has(type));
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(unread, ({ assembly }) => assembly)].map(([assembly, types]) => ({
    symbols: types.map(({ type }) => type).sort(),
    message: `The assembly ${assembly} was not found, so the types forwarded to it could not be read. ${hintFor(assembly)}`
  }));
}
function judgeAnnotations(on) {
  const noticed = [on.old, on.new].some(({ obsolete, experimental }) => obsolete ?? experimental);
  const matches = noticed ? about(on.accessor, import_chunk_H4NF6SWC.ruleSet.all("annotated", on)) : [];
  const [olds = [], news = []] = [on.old.attributes, on.new.attributes];
  if ((0, import_chunk_H4NF6SWC.same)(olds, news)) return matches;
  for (const name of (0, import_chunk_ZK5EV5ZG.unique)([...olds, ...news].map(({ type }) => type))) {
    const [old = [], next = []] = [olds, news].map((attributes) => attributes.filter(({ type }) => type === name));
    if ((0, import_chunk_H4NF6SWC.same)(old, next) || import_chunk_H4NF6SWC.nullabilityAttributes.has(name)) continue;
    matches.push(...about(name, import_chunk_H4NF6SWC.ruleSet.first("attribute", { name, old, new: next, on })));
  }
  return matches;
}
function judgeTypeParameters(of) {
  return (0, import_chunk_H4NF6SWC.ownTypeParameters)(of).filter(({ old, new: next }) => !(0, import_chunk_H4NF6SWC.same)(old, next)).flatMap((pair) => [
    ...import_chunk_H4NF6SWC.ruleSet.all("typeParameter", { ...pair, of }),
    ...judgeAnnotations({ ...pair, of, place: `the type parameter ${pair.old.name}` })
  ]);
}
var byName = (old, next) => old.name === next.name;
var byType = (old, next) => (0, import_chunk_TYVCK45N.sameType)(old.type, next.type);
var byPlace = (_old, _next, samePlace) => samePlace;
var byTypeAndPlace = (old, next, samePlace) => samePlace && (0, import_chunk_TYVCK45N.sameType)(old.type, next.type);
function matchParameters(oldMember, newMember) {
  const [olds, news] = [(0, import_chunk_TYVCK45N.parametersOf)(oldMember), (0, import_chunk_TYVCK45N.parametersOf)(newMember)];
  const renamedOnly = oldMember.key === newMember.key && news.some((next) => !olds.some(({ name }) => name === next.name));
  const partners = /* @__PURE__ */ new Map();
  const added = new Set(news);
  for (const alike of renamedOnly ? [byPlace] : [byName, byTypeAndPlace, byType, byPlace]) {
    olds.forEach((old, place) => {
      if (partners.has(old)) return;
      const partner = news.find((next, index) => added.has(next) && alike(old, next, index === place));
      if (partner && added.delete(partner)) partners.set(old, partner);
    });
  }
  const kept = olds.flatMap((old) => {
    const next = partners.get(old);
    return next ? [{ old, new: next }] : [];
  });
  const newOrder = news.filter((next) => !added.has(next));
  return {
    kept,
    added: [...added],
    removed: olds.filter((old) => !partners.has(old)),
    reordered: kept.some(({ new: next }, index) => next !== newOrder[index])
  };
}
function judgeMember(members) {
  const pair = { ...members, parameters: matchParameters(members.old.member, members.new.member) };
  const { old, new: next } = pair;
  const overrideCameOrWent = old.inheritedFrom ?? (old.member.override && next.inheritedFrom);
  const signature = import_chunk_H4NF6SWC.ruleSet.all("signature", pair);
  const others = [...import_chunk_H4NF6SWC.ruleSet.all("slot", pair), ...overrideCameOrWent ? judgeDefaults(pair) : judgeDetails(pair)];
  const lead = (0, import_chunk_PPNFFNQ5.mostSevereMatch)(signature.toSorted((left, right) => right.breaks.length - left.breaks.length));
  if (lead)
    return [
      joined(
        lead,
        [...signature, ...others].filter((each) => each !== lead)
      )
    ];
  const onMember = others.filter(({ rule }) => !rule.attribute && !rule.annotated);
  const told = next.inheritedFrom ? onMember.some(({ severity }) => severity === "breaking") : onMember.length > 0;
  return told ? others : [...import_chunk_H4NF6SWC.ruleSet.first("memberOtherwise", pair), ...others];
}
function judgeDefaults(pair) {
  return judgeParameters(pair).filter(({ rule }) => rule === import_chunk_H4NF6SWC.defaultChanged || rule === import_chunk_H4NF6SWC.defaultRemoved);
}
function judgeParameters(pair) {
  return pair.parameters.kept.filter(({ old, new: next }) => !(0, import_chunk_H4NF6SWC.same)(old, next)).flatMap((each) => about(each.old.name, import_chunk_H4NF6SWC.ruleSet.all("parameter", { ...each, of: pair })));
}
function judgeDetails(pair) {
  return [
    ...import_chunk_H4NF6SWC.ruleSet.all("member", pair),
    ...judgeTypeParameters(pair),
    ...judgeParameters(pair),
    ...annotatedParts(pair).flatMap((part) => judgeAnnotations({ ...part, of: pair }))
  ];
}
function annotatedParts(pair) {
  const [old, next] = [pair.old.member, pair.new.member];
  const accessors = ["get", "set"].flatMap((accessor) => {
    const [from, to] = [old[`${accessor}ter`], next[`${accessor}ter`]];
    return from && to ? [{ old: from, new: to, place: `the ${accessor}ter`, accessor }] : [];
  });
  return [
    { old, new: next, place: (0, import_chunk_H4NF6SWC.the)(pair.old) },
    { old: { attributes: old.returnAttributes }, new: { attributes: next.returnAttributes }, place: "the result" },
    ...accessors,
    ...pair.parameters.kept.filter(({ old: old2, new: next2 }) => old2.attributes ?? next2.attributes).map((each) => ({ ...each, place: `the parameter ${each.old.name}` }))
  ];
}
function ownMatches({ old, new: next, matches }, types) {
  const oldBase = old && overridden(old);
  const owner = oldBase?.inheritedFrom?.name;
  if (!oldBase || owner === void 0) return matches;
  const isListed = types.old.library.types.has(owner);
  const isStillBase = types.new.library.bases(types.new.type).some(({ name }) => name === owner);
  if (!next) return isListed || !isStillBase ? [] : matches;
  const newBase = next.inheritedFrom ? next : overridden(next);
  if (!newBase || !isListed || !isStillBase) return matches;
  if (oldBase.member.key !== newBase.member.key) return [];
  const ofBase = judgeMember({
    old: { ...types.old, member: oldBase.member },
    new: { ...types.new, member: newBase.member }
  });
  const forced = ofBase.map(({ rule }) => rule).filter((rule) => !isOverridesChoice(rule) && (next.inheritedFrom ?? !rule.slot));
  return matches.filter(({ rule }) => !forced.includes(rule));
}
function overridden({ library, type, member, inheritedFrom }) {
  return member.override && !inheritedFrom ? library.inheritedMember(type, member) : void 0;
}
function isOverridesChoice({ parameter, attribute, annotated, memberOtherwise }) {
  return [parameter, attribute, annotated, memberOtherwise].some(Boolean);
}
function mergeDerivedFindings(types, all) {
  const [old, next] = [types.old.type, types.new.type];
  const changes = all.map((change) => ({ ...change, matches: ownMatches(change, types) })).filter(({ matches }) => matches.length > 0);
  if (old.kind !== next.kind) return changes.filter(changesMoreThanKind);
  if (old.record && next.record) return joinRecordParameters(changes.filter((change) => !followsRequired(change)));
  return old.static ? joinExtensionAccessors(changes) : changes;
}
function changesMoreThanKind({ old, new: next, matches }) {
  return !old || !next || matches.some(({ rule }) => rule.signature ?? rule.parameter);
}
var memberOf = (change) => (change.old ?? change.new)?.member;
function mergeInto(lead, derived) {
  const first = (0, import_chunk_PPNFFNQ5.mostSevereMatch)(lead.matches);
  if (!first) return lead;
  const derivedMatches = derived.flatMap(({ matches }) => matches);
  const all = { ...joined(first, derivedMatches), message: first.message };
  return { ...lead, matches: lead.matches.map((each) => each === first ? all : each), covers: derived };
}
function sameNames(left, right) {
  const [names, others] = [left, right].map((member) => (0, import_chunk_TYVCK45N.parametersOf)(member).map(({ name }) => name));
  return String(names) === String(others);
}
function isPrimaryConstructor({ library, type, member }) {
  if (member.kind !== "constructor") return false;
  return !member.parameters || library.overloads(type, "Deconstruct").some((each) => sameNames(each, member));
}
function followsRequired({ new: next, matches }) {
  return next !== void 0 && (0, import_chunk_RKCICRTJ.isCopyConstructor)(next) && matches.every(({ subject }) => subject === import_chunk_H4NF6SWC.setsRequiredMembers);
}
function joinRecordParameters(changes) {
  const lead = changes.find(
    ({ old, new: next }) => old && next && isPrimaryConstructor(old) && isPrimaryConstructor(next)
  );
  if (!lead?.old || !lead.new) return changes;
  const constructors = [lead.old.member, lead.new.member];
  const isDerived = (change) => {
    const member = memberOf(change);
    if (member?.name === "Deconstruct") return constructors.some((each) => sameNames(each, member));
    const [from, to] = constructors.map((each) => (0, import_chunk_TYVCK45N.parametersOf)(each).find(({ name }) => name === member?.name)?.type);
    const sameCourse = !change.old === !from && !change.new === !to;
    return member?.kind === "property" && from !== to && sameCourse;
  };
  const group = [lead, ...changes.filter(isDerived)];
  const worst = (0, import_chunk_PPNFFNQ5.mostSevereMatch)(group.flatMap(({ matches }) => matches));
  const main = group.find(({ matches }) => worst && matches.includes(worst)) ?? lead;
  return [
    mergeInto(
      main,
      group.filter((change) => change !== main)
    ),
    ...changes.filter((change) => !group.includes(change))
  ];
}
function joinExtensionAccessors(changes) {
  const propertyOf = (change) => {
    const member = memberOf(change);
    if (member?.extension?.kind !== "property") return change;
    return [member.name.slice("get_".length), member.extension.receiver, !change.old, !change.new].join(" ");
  };
  const getterFirst = (change) => Number(memberOf(change)?.name.startsWith("set_"));
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(changes, propertyOf).values()].map((accessors) => {
    const [lead, ...derived] = accessors.sort((left, right) => getterFirst(left) - getterFirst(right));
    return mergeInto(lead, derived);
  });
}
var mostCandidates = 1e4;
function matchMembers(types, members) {
  const [removed, added] = [new Set(members.old), new Set(members.new)];
  const changed = [];
  const pair = (old, next) => {
    if (!removed.has(old) || !added.has(next)) return;
    removed.delete(old);
    added.delete(next);
    if (!(0, import_chunk_H4NF6SWC.same)(old, next)) changed.push({ old: { ...types.old, member: old }, new: { ...types.new, member: next } });
  };
  const byKey = (0, import_chunk_ZK5EV5ZG.groupBy)(added, ({ key }) => key);
  for (const old of removed) byKey.get(old.key)?.forEach((next) => (0, import_chunk_H4NF6SWC.same)(old, next) && pair(old, next));
  for (const old of removed) byKey.get(old.key)?.forEach((next) => pair(old, next));
  for (const member of removed) {
    const next = types.new.library.inheritedMember(types.new.type, member);
    if (next && removed.delete(member)) changed.push({ old: { ...types.old, member }, new: next });
  }
  for (const member of added) {
    const old = member.override && types.old.library.inheritedMember(types.old.type, member);
    if (old && added.delete(member)) changed.push({ old, new: { ...types.new, member } });
  }
  for (const { old, new: next } of candidates([...removed], [...added])) pair(old, next);
  return { changed, added: [...added], removed: [...removed] };
}
function familyOf({ name, type, parameters }) {
  if (name !== "op_Implicit" && name !== "op_Explicit") return name;
  return `${parameters?.map((parameter) => (0, import_chunk_ZNGJ6ESA.typeInId)(parameter.type)).join()} to ${(0, import_chunk_ZNGJ6ESA.typeInId)(type)}`;
}
function candidates(olds, news, depth = 0) {
  const keyOf = (member) => depth === 0 ? familyOf(member) : member.parameters?.[depth - 1]?.type;
  const families = (0, import_chunk_ZK5EV5ZG.groupBy)(news, keyOf);
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(olds, keyOf)].flatMap(([key, family]) => {
    const others = families.get(key) ?? [];
    if (family.length * others.length <= mostCandidates) return ranked(family, others);
    return key === void 0 ? [] : candidates(family, others, depth + 1);
  });
}
function ranked(olds, news) {
  const onlyChoice = olds.length === 1 && news.length === 1;
  return olds.flatMap((old) => news.map((next) => ({ old, new: next, ...likeness(old, next) }))).filter(({ old, new: next, shared }) => onlyChoice || shared > 0 || !old.parameters || !next.parameters).sort((a, b) => b.score - a.score || (0, import_chunk_WZGND2K7.compareText)(a.old.key, b.old.key) || (0, import_chunk_WZGND2K7.compareText)(a.new.key, b.new.key));
}
function likeness(old, next) {
  const [olds, news] = [(0, import_chunk_TYVCK45N.parametersOf)(old), (0, import_chunk_TYVCK45N.parametersOf)(next)];
  let shared = 0;
  olds.forEach(({ name, type }, index) => {
    if (news.some((other) => other.name === name)) shared += 2;
    if (news.some((other) => other.type === type)) shared += 2;
    if (news[index]?.type === type) shared += 1;
  });
  const traits = [old.type === next.type, old.static === next.static, (0, import_chunk_TYVCK45N.arityOf)(old) === (0, import_chunk_TYVCK45N.arityOf)(next)];
  return { shared, score: 2 * shared - olds.length - news.length + 2 * traits.filter(Boolean).length };
}
function compareMembers(types) {
  const { old, new: next } = types;
  const match = matchMembers(types, { old: comparableMembers(types, "old"), new: comparableMembers(types, "new") });
  const changes = [
    ...match.changed.map((pair) => ({ ...pair, matches: judgeMember(pair) })),
    ...match.removed.map((member) => ({
      old: { ...old, member },
      matches: import_chunk_H4NF6SWC.ruleSet.first("memberRemoved", { ...old, member, other: next })
    })),
    ...match.added.map((member) => ({
      new: { ...next, member },
      matches: import_chunk_H4NF6SWC.ruleSet.first("memberAdded", { ...next, member, other: old })
    }))
  ];
  return mergeDerivedFindings(types, changes);
}
function comparableMembers(types, which) {
  const [side, other] = which === "old" ? [types.old, types.new] : [types.new, types.old];
  const { type } = side;
  const twinOf = ({ name, key }) => other.library.overloads(other.type, name).find((each) => each.key === key);
  const followsType = (member) => {
    if (type.static !== other.type.static && (!member.static || (twinOf(member) ?? member).static !== true))
      return true;
    if (type.record !== other.type.record && comesWithRecord(side, member) && !twinOf(member)) return true;
    if (type.record && member.name === "Equals" && member.override && !twinOf(member)) return true;
    return type.kind !== other.type.kind && member.kind === "constructor" && !member.parameters;
  };
  const opensClass = which === "new" && !other.type.sealed && !other.type.hiddenAbstract;
  const inherited = (0, import_chunk_RKCICRTJ.canInherit)(side) && (0, import_chunk_RKCICRTJ.canInherit)(other);
  const inReach = (member) => {
    if (!(0, import_chunk_RKCICRTJ.isProtected)(member) || !(0, import_chunk_RKCICRTJ.isProtected)(twinOf(member) ?? member)) return true;
    if (member.kind === "constructor") return (0, import_chunk_RKCICRTJ.canDerive)(side) && ((0, import_chunk_RKCICRTJ.canDerive)(other) || opensClass);
    return inherited;
  };
  return type.members.filter((member) => inReach(member) && !followsType(member));
}
var recordMembers = /* @__PURE__ */ new Set(["Equals", "GetHashCode", "ToString", "op_Equality", "op_Inequality", "Deconstruct"]);
function comesWithRecord(side, member) {
  return side.type.record === true && ((0, import_chunk_RKCICRTJ.isCopyConstructor)({ ...side, member }) || recordMembers.has(member.name));
}
function matchTypes({ old, new: next }) {
  const changed = [];
  for (const type of old.types.values()) {
    const partner = next.types.get(type.name);
    if (partner && !(0, import_chunk_H4NF6SWC.same)(type, partner)) changed.push({ old: [type], new: [partner] });
  }
  const [removed, added] = [treesOnlyIn(old, next), treesOnlyIn(next, old)];
  const addedByName = (0, import_chunk_ZK5EV5ZG.groupBy)(added, plainName);
  const renamed = [...(0, import_chunk_ZK5EV5ZG.groupBy)(removed, plainName)].flatMap(([name, olds]) => {
    const news = addedByName.get(name);
    return olds.length === 1 && news?.length === 1 ? [{ old: olds[0], new: news[0] }] : [];
  });
  const paired = new Set(renamed.flatMap((pair) => [pair.old, pair.new]));
  const unpaired = (tree) => !paired.has(tree);
  return { changed: [...changed, ...renamed], added: added.filter(unpaired), removed: removed.filter(unpaired) };
}
function plainName([{ name }]) {
  return name.replace(/`\d+$/, "");
}
function treesOnlyIn(library, other) {
  const forwarded = new Set(other.api.forwarders.map(({ type }) => type).filter((name) => !other.types.has(name)));
  const isLone = ({ name }) => !other.types.has(name);
  const rootOf = (type) => library.nesting(type).findLast(isLone) ?? type;
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)([...library.types.values()].filter(isLone), rootOf)].filter(([root]) => !forwarded.has(root.name)).map(([root, types]) => [root, ...types.filter((type) => type !== root)]);
}
function compareTypes(libraries, findings) {
  const { removed, added, changed } = matchTypes(libraries);
  for (const tree of removed) reportLone("old", tree, libraries, findings);
  for (const tree of added) reportLone("new", tree, libraries, findings);
  for (const trees of changed) reportChanged(trees, libraries, findings);
}
function reportLone(side, tree, libraries, findings) {
  const lone = { library: libraries[side], type: tree[0], other: libraries[side === "old" ? "new" : "old"] };
  const outer = lone.other.types.get(lone.type.declaringType ?? "");
  const followsOuter = outer && (0, import_chunk_RKCICRTJ.isProtected)(lone.type) && !(0, import_chunk_RKCICRTJ.canInherit)({ library: lone.other, type: outer });
  if (followsOuter || !(0, import_chunk_RKCICRTJ.canSee)(lone)) return;
  const lines = { old: [], new: [], [side]: tree.flatMap(import_chunk_FXDQ2QWT.typeLines) };
  const matches = import_chunk_H4NF6SWC.ruleSet.first(side === "old" ? "typeRemoved" : "typeAdded", lone);
  findings.add(matches, (match) => typeTarget({ [side]: lone }, lone, match, lines));
}
function reportChanged(trees, libraries, findings) {
  const pair = {
    old: { library: libraries.old, type: trees.old[0] },
    new: { library: libraries.new, type: trees.new[0] }
  };
  if (!(0, import_chunk_RKCICRTJ.canSee)(pair.old)) {
    if ((0, import_chunk_RKCICRTJ.isProtected)(pair.old.type) && !(0, import_chunk_RKCICRTJ.isProtected)(pair.new.type)) reportLone("new", trees.new, libraries, findings);
    return;
  }
  const replaced = import_chunk_H4NF6SWC.ruleSet.first("typeReplaced", pair);
  if (replaced.length === 0) return compareType(pair, findings);
  const lines = { old: trees.old.flatMap(import_chunk_FXDQ2QWT.typeLines), new: trees.new.flatMap(import_chunk_FXDQ2QWT.typeLines) };
  findings.add(replaced, (match) => typeTarget(pair, pair.old, match, lines));
}
function compareType(pair, findings) {
  const { old, new: next } = pair;
  const matches = [
    ...import_chunk_H4NF6SWC.ruleSet.all("type", pair),
    ...judgeTypeParameters(pair),
    ...judgeAnnotations({ old: old.type, new: next.type, place: (0, import_chunk_H4NF6SWC.the)(old), of: pair })
  ];
  findings.add(
    matches,
    (match) => typeTarget(pair, old, match, { old: declarationLines(old, next), new: declarationLines(next, old) })
  );
  for (const change of compareMembers(pair)) {
    const named = change.old && !change.old.inheritedFrom ? change.old : change.new;
    if (named) findings.add(change.matches, (match) => memberTarget(pair, change, named, match));
  }
}
function compare(old, next) {
  const findings = new Findings();
  const apis = { old: old.api, new: next.api };
  const ofAssembly = [...import_chunk_H4NF6SWC.ruleSet.all("assembly", apis), ...judgeAnnotations({ ...apis, place: "the assembly" })];
  findings.add(ofAssembly, (match) => assemblyTarget(apis, match));
  const libraries = { old: new import_chunk_D5FGR3WP.Library(old.api, next.api), new: new import_chunk_D5FGR3WP.Library(next.api, old.api) };
  compareForwarders(libraries, findings);
  compareTypes(libraries, findings);
  return findings.differences();
}
