/** CompatibilitySuppressions.xml. */
import { posix } from "node:path";
import type { Comparison } from "../../../../model/language.js";
import type { Snapshot } from "../../../../model/snapshot.js";
import { BreakwaterError } from "../../../../support/errors.js";
import type { DotnetApi } from "../../model/api.js";
import { placeOf } from "../../model/package-layout.js";
import { targetName } from "../../snapshot/assemblies.js";
import { childrenNamed, childText, parseXml } from "../../model/xml.js";
import { frameworkIn, frameworkOf } from "../places.js";
import { type Entry, withoutArguments } from "./diagnostics.js";

export interface Suppression extends Entry {
  left: string | undefined;
  right: string | undefined;
  isBaseline: boolean;
}

export function parseSuppressionFile(text: string, path: string): Suppression[] {
  const root = parseXml(text, path);
  if (!/^(Suppressions|ArrayOfSuppression)$/i.test(root.name)) {
    throw new BreakwaterError(
      `${path} is not an ApiCompat suppression file: its root element is <${root.name}>. Specify a file whose root element is <Suppressions>.`,
    );
  }
  const suppressions = childrenNamed(root, "Suppression").map((element): Suppression => {
    const [diagnostic, left, right] = ["DiagnosticId", "Left", "Right"].map((name) =>
      childText(element, name)?.toLowerCase().replaceAll("\\", "/"),
    );
    const isBaseline = /^(true|1)$/i.test(childText(element, "IsBaselineSuppression") ?? "");
    return { diagnostic, left, right, isBaseline, ...parseTarget(childText(element, "Target"), diagnostic) };
  });
  // ApiCompat knows no wider entry than one for a pair of assemblies.
  return suppressions.filter(({ diagnostic, symbol, left, right }) => (diagnostic && symbol) ?? (left && right));
}

function parseTarget(target: string | undefined, diagnostic: string | undefined): Omit<Entry, "diagnostic"> {
  if (!target || !/^\w:/.test(target)) {
    return { symbol: diagnostic?.startsWith("cp") ? target?.replace(/,.*/, "") : target };
  }
  const id = target.slice(2);
  const [, annotated, attribute] = /^(.*?)(?:\$\d+|<\d+>|->.*)?:\[T:(.*)\]$/.exec(id) ?? [];
  if (attribute) return { symbol: annotated, names: [withoutArguments(attribute)] };
  const [, owner, parameter, typeParameter] = /^(.*?)(?:\$(\d+)|`{1,2}(\d+):.*)$/.exec(id) ?? [];
  return owner ? { symbol: owner, position: Number(parameter ?? typeParameter) } : { symbol: id };
}

export function namesAssembly({ left, right }: Suppression, { old, new: next }: Comparison<DotnetApi>): boolean {
  return isFileOf(left, old) || isFileOf(right, next);
}

/** Whether an entry is for the two sides that are compared. */
export function fitsSides(entry: Suppression, comparison: Comparison<DotnetApi>, withinPackage: boolean): boolean {
  const { old, new: next } = comparison;
  const { diagnostic, left, right, isBaseline } = entry;
  if (diagnostic?.startsWith("pkv")) return true;
  const ofPackages = old.target.includes("/");
  const isForAssets = ofPackages || (left !== right && [left, right].every((path) => placeOf(path ?? "")));
  // A missing assembly is the same finding within a package and between releases.
  const isForOtherCheck = withinPackage ? isBaseline : isForAssets && !isBaseline;
  if (isForOtherCheck && diagnostic !== "cp0004") return false;
  // In a pull request the old side is the base commit, whose frameworks need not be those of the release.
  const ignoresLeft = isBaseline && !ofPackages;
  return (ignoresLeft || fitsSide(left, old, isBaseline)) && fitsSide(right, next, isBaseline);
}

function fitsSide(path: string | undefined, side: Snapshot<DotnetApi>, isBaseline: boolean): boolean {
  if (!path || side.target === "any") return true;
  const place = placeOf(path);
  if (place && !isFileOf(path, side) && !isMissing(side)) return false;
  // ApiCompat does not compare runtimes/ with the earlier release, so what it lists for the framework holds there too.
  const needsSameFolder = side.target.includes("/") && !(isBaseline && side.target.startsWith("runtimes/"));
  if (place && needsSameFolder) return place.folder === side.target;
  // Loose assemblies are named by the paths that ApiCompat was given, which may be any.
  const framework = place?.framework ?? frameworkIn(path);
  return !framework || isSameFramework(framework, frameworkOf(side.target));
}

function isMissing({ api }: Snapshot<DotnetApi>): boolean {
  return api.types.length === 0 && api.forwarders.length === 0;
}

/** A project may leave out the platform's version, which its package's folder has. */
function isSameFramework(inPath: string, target: string): boolean {
  return targetName(inPath) === targetName(target) || inPath.replace(/(?<=-[a-z]+)[\d.]+$/, "") === target;
}

function isFileOf(path: string | undefined, { project }: Snapshot<DotnetApi>): boolean {
  return posix.parse(path ?? "").name === project.toLowerCase();
}
