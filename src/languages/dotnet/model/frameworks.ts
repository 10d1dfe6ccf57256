/** A target framework, as NuGet understands its short name. */
export interface Framework {
  /** The full identifier where it is known, such as `.NETCoreApp`; else the short one. */
  family: string;
  version: Version;
  /** As in `net8.0-windows10.0`. The version is empty where the name leaves it to the SDK. */
  platform?: { name: string; version: Version };
  /** As in `net40-client` and `portable-net45+win8`. */
  profile?: string;
}

type Version = readonly number[];

const core = ".NETCoreApp";
const classic = ".NETFramework";
const standard = ".NETStandard";
const portable = ".NETPortable";

const families = new Map([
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
  ["any", "Any"],
]);

/** From which of its versions a family implements which .NET Standard, highest first. */
const standards: [family: RegExp, from: string, standard: string][] = [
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
  [/^WindowsPhone$/, "8.0", "1.0"],
];

/** The older families whose assets a platform or a family also takes, nearest last. */
const predecessors = new Map([
  ["android", ["MonoAndroid"]],
  ["tizen", ["Tizen"]],
  ["UAP", ["WindowsPhoneApp", "Windows", ".NETCore"]],
]);

export function parseFramework(name: string): Framework | undefined {
  const [, short, digits = "", suffix] = /^([a-z][a-z.]*?)(\d[\d.]*)?(?:-(.+))?$/.exec(name.toLowerCase()) ?? [];
  const family = families.get(short?.replace(".", "") ?? "");
  if (!family) return undefined;
  const version = versionOf(digits);
  if (family !== classic || (version[0] ?? 0) < 5) return { family, version, ...(suffix && { profile: suffix }) };
  const [, platform, platformDigits = ""] = /^([a-z]+)([\d.]*)$/.exec(suffix ?? "") ?? [];
  const platformVersion = platformDigits ? platformDigits.split(".").map(Number) : [];
  return { family: core, version, ...(platform && { platform: { name: platform, version: platformVersion } }) };
}

/** Without dots, each digit is a part: `462` is 4.6.2. */
function versionOf(digits: string): Version {
  return digits.split(digits.includes(".") ? "." : "").map(Number);
}

function compareVersions(left: Version, right: Version): number {
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The long name, such as `.NETCoreApp,Version=v8.0`. */
export function monikerOf({ family, version: [major = 0, minor = 0, ...rest] }: Framework): string {
  const parts = [major, minor, ...rest.slice(0, rest.findLastIndex(Boolean) + 1)];
  return `${family},Version=v${parts.join(".")}`;
}

/** How well an asset suits a consumer, higher being nearer; undefined when the consumer cannot use it. */
function nearness(consumer: Framework, asset: Framework): Version | undefined {
  const padded = (version: Version) => [0, 1, 2, 3].map((index) => version[index] ?? 0);
  if (asset.family === "Any") return [0];
  if (asset.family === portable) return fitsPortable(consumer, asset) ? [1, -membersOf(asset).length] : undefined;
  if (asset.family === consumer.family) {
    if (compareVersions(asset.version, consumer.version) > 0 || !fitsPlatform(consumer, asset)) return undefined;
    const isOutranked = predecessors.has(consumer.platform?.name ?? "") && (asset.version[0] ?? 0) < 6;
    const ownKind = Number(Boolean(asset.platform) || (Boolean(asset.profile) && asset.profile === consumer.profile));
    return [isOutranked ? 3 : 5, ...padded(asset.version), ownKind, ...padded(asset.platform?.version ?? [])];
  }
  const kinship = predecessors.get(consumer.platform?.name ?? consumer.family)?.indexOf(asset.family) ?? -1;
  if (kinship >= 0) return [4, kinship, ...asset.version];
  const [, , highest] =
    standards.find(
      ([family, from]) => family.test(consumer.family) && compareVersions(consumer.version, versionOf(from)) >= 0,
    ) ?? [];
  const fits = asset.family === standard && highest && compareVersions(asset.version, versionOf(highest)) <= 0;
  return fits ? [2, ...asset.version] : undefined;
}

function fitsPlatform({ platform: own }: Framework, { platform: needed }: Framework): boolean {
  if (!needed) return true;
  if (own?.name !== needed.name) return false;
  // Left open, the version is 7.0 for Windows, and for the others the newest that the workload knows.
  const version = own.version.length > 0 ? own.version : [own.name === "windows" ? 7 : Infinity];
  return compareVersions(needed.version, version) <= 0;
}

function membersOf(framework: Framework): Framework[] {
  if (framework.family !== portable) return [framework];
  return framework.profile?.split("+").flatMap((name) => parseFramework(name) ?? []) ?? [];
}

function fitsPortable(consumer: Framework, asset: Framework): boolean {
  return membersOf(consumer).every((own) => membersOf(asset).some((member) => nearness(own, member)));
}

/** What to take in place of a target that names no version, as an ApiCheck baseline's, or no framework at all. */
const vagueTargets = new Map([
  ["netcore", "net999.0"],
  ["netframework", "net499"],
  ["any", "net999.0"],
]);

export function isUnknownTarget(target: string): boolean {
  return vagueTargets.has(target);
}

/** The target that stands in for one that is gone. */
export function servingTarget(target: string, available: readonly string[]): string | undefined {
  const newest = vagueTargets.get(target);
  if (!newest || available.includes(target)) return nearestFramework(target, available);
  return nearestFramework(newest, available) ?? available[0];
}

/** The one among `available` that NuGet gives a consumer on `target`. */
export function nearestFramework(target: string, available: readonly string[]): string | undefined {
  const consumer = parseFramework(target);
  let best: { name: string; rank: Version } | undefined;
  for (const name of available) {
    if (name.toLowerCase() === target.toLowerCase()) return name;
    const asset = parseFramework(name);
    const rank = consumer && asset && nearness(consumer, asset);
    if (rank && (!best || compareVersions(rank, best.rank) > 0)) best = { name, rank };
  }
  return best?.name;
}

export function canUse(consumer: string, asset: string): boolean {
  return nearestFramework(consumer, [asset]) !== undefined;
}

/**
 * Each framework with those below it whose code it must run. What follows from two other pairs is left out, so that a
 * fault is reported once.
 */
export function compatiblePairs(frameworks: readonly string[]): [lower: string, higher: string][] {
  const isBelow = (lower: string, higher: string) => canUse(higher, lower) && !canUse(lower, higher);
  return frameworks.flatMap((higher) => {
    const below = frameworks.filter((lower) => isBelow(lower, higher));
    const nearest = below.filter((lower) => !below.some((between) => isBelow(lower, between)));
    return nearest.map((lower): [string, string] => [lower, higher]);
  });
}
