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
  canUse: () => canUse,
  compatiblePairs: () => compatiblePairs,
  isUnknownTarget: () => isUnknownTarget,
  monikerOf: () => monikerOf,
  nearestFramework: () => nearestFramework,
  parseFramework: () => parseFramework,
  servingTarget: () => servingTarget
});
module.exports = __toCommonJS(stdin_exports);
var core = ".NETCoreApp";
var classic = ".NETFramework";
var standard = ".NETStandard";
var portable = ".NETPortable";
var families = /* @__PURE__ */ new Map([
  ["net", classic],
  ["netcoreapp", core],
  ["netstandard", standard],
  ["portable", portable],
  ["uap", "UAP"],
  ["win", "Windows"],
  ["wpa", "WindowsPhoneApp"],
  ["wp", "WindowsPhone"],
  ["sl", "Silverlight"],
  ["netcore", ".NETCore"],
  ["tizen", "Tizen"],
  ["monoandroid", "MonoAndroid"],
  ["monotouch", "MonoTouch"],
  ["xamarinios", "Xamarin.iOS"],
  ["xamarinmac", "Xamarin.Mac"],
  ["xamarintvos", "Xamarin.TVOS"],
  ["xamarinwatchos", "Xamarin.WatchOS"],
  ["any", "Any"]
]);
var standards = [
  [/^\.NETCoreApp$/, "3.0", "2.1"],
  [/^\.NETCoreApp$/, "2.0", "2.0"],
  [/^\.NETCoreApp$/, "1.0", "1.6"],
  [/^\.NETFramework$/, "4.6.1", "2.0"],
  [/^\.NETFramework$/, "4.6", "1.3"],
  [/^\.NETFramework$/, "4.5.1", "1.2"],
  [/^\.NETFramework$/, "4.5", "1.1"],
  [/^UAP$/, "10.0.15064", "2.0"],
  [/^UAP$/, "0.0", "1.4"],
  [/^Tizen$/, "6.0", "2.1"],
  [/^Tizen$/, "4.0", "2.0"],
  [/^Tizen$/, "3.0", "1.6"],
  [/^(Mono|Xamarin)/, "0.0", "2.1"],
  [/^Windows(PhoneApp)?$/, "8.1", "1.2"],
  [/^Windows$/, "0.0", "1.1"],
  [/^WindowsPhone$/, "8.0", "1.0"]
];
var predecessors = /* @__PURE__ */ new Map([
  ["android", ["MonoAndroid"]],
  ["tizen", ["Tizen"]],
  ["UAP", ["WindowsPhoneApp", "Windows", ".NETCore"]]
]);
function parseFramework(name) {
  const [, short, digits = "", suffix] = /^([a-z][a-z.]*?)(\d[\d.]*)?(?:-(.+))?$/.exec(name.toLowerCase()) ?? [];
  const family = families.get(short?.replace(".", "") ?? "");
  if (!family) return void 0;
  const version = versionOf(digits);
  if (family !== classic || (version[0] ?? 0) < 5) return { family, version, ...suffix && { profile: suffix } };
  const [, platform, platformDigits = ""] = /^([a-z]+)([\d.]*)$/.exec(suffix ?? "") ?? [];
  const platformVersion = platformDigits ? platformDigits.split(".").map(Number) : [];
  return { family: core, version, ...platform && { platform: { name: platform, version: platformVersion } } };
}
function versionOf(digits) {
  return digits.split(digits.includes(".") ? "." : "").map(Number);
}
function compareVersions(left, right) {
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
function monikerOf({ family, version: [major = 0, minor = 0, ...rest] }) {
  const parts = [major, minor, ...rest.slice(0, rest.findLastIndex(Boolean) + 1)];
  return `${family},Version=v${parts.join(".")}`;
}
function nearness(consumer, asset) {
  const padded = (version) => [0, 1, 2, 3].map((index) => version[index] ?? 0);
  if (asset.family === "Any") return [0];
  if (asset.family === portable) return fitsPortable(consumer, asset) ? [1, -membersOf(asset).length] : void 0;
  if (asset.family === consumer.family) {
    if (compareVersions(asset.version, consumer.version) > 0 || !fitsPlatform(consumer, asset)) return void 0;
    const isOutranked = predecessors.has(consumer.platform?.name ?? "") && (asset.version[0] ?? 0) < 6;
    const ownKind = Number(Boolean(asset.platform) || Boolean(asset.profile) && asset.profile === consumer.profile);
    return [isOutranked ? 3 : 5, ...padded(asset.version), ownKind, ...padded(asset.platform?.version ?? [])];
  }
  const kinship = predecessors.get(consumer.platform?.name ?? consumer.family)?.indexOf(asset.family) ?? -1;
  if (kinship >= 0) return [4, kinship, ...asset.version];
  const [, , highest] = standards.find(
    ([family, from]) => family.test(consumer.family) && compareVersions(consumer.version, versionOf(from)) >= 0
  ) ?? [];
  const fits = asset.family === standard && highest && compareVersions(asset.version, versionOf(highest)) <= 0;
  return fits ? [2, ...asset.version] : void 0;
}
function fitsPlatform({ platform: own }, { platform: needed }) {
  if (!needed) return true;
  if (own?.name !== needed.name) return false;
  const version = own.version.length > 0 ? own.version : [own.name === "windows" ? 7 : Infinity];
  return compareVersions(needed.version, version) <= 0;
}
function membersOf(framework) {
  if (framework.family !== portable) return [framework];
  return framework.profile?.split("+").flatMap((name) => parseFramework(name) ?? []) ?? [];
}
function fitsPortable(consumer, asset) {
  return membersOf(consumer).every((own) => membersOf(asset).some((member) => nearness(own, member)));
}
var vagueTargets = /* @__PURE__ */ new Map([
  ["netcore", "net999.0"],
  ["netframework", "net499"],
  ["any", "net999.0"]
]);
function isUnknownTarget(target) {
  return vagueTargets.has(target);
}
function servingTarget(target, available) {
  const newest = vagueTargets.get(target);
  if (!newest || available.includes(target)) return nearestFramework(target, available);
  return nearestFramework(newest, available) ?? available[0];
}
function nearestFramework(target, available) {
  const consumer = parseFramework(target);
  let best;
  for (const name of available) {
    if (name.toLowerCase() === target.toLowerCase()) return name;
    const asset = parseFramework(name);
    const rank = consumer && asset && nearness(consumer, asset);
    if (rank && (!best || compareVersions(rank, best.rank) > 0)) best = { name, rank };
  }
  return best?.name;
}
function canUse(consumer, asset) {
  return nearestFramework(consumer, [asset]) !== void 0;
}
function compatiblePairs(frameworks) {
  const isBelow = (lower, higher) => canUse(higher, lower) && !canUse(lower, higher);
  return frameworks.flatMap((higher) => {
    const below = frameworks.filter((lower) => isBelow(lower, higher));
    const nearest = below.filter((lower) => !below.some((between) => isBelow(lower, between)));
    return nearest.map((lower) => [lower, higher]);
  });
}
