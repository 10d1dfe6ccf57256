import { breaksSource, compatible } from "../../kit/rule.js";
import { shortValue } from "../listing/listing.js";
import { isUnresolved } from "../model/types.js";
import { typeChanged, typeSentence } from "./declarations.js";
import type { DeclarationChange, Rule } from "./rule.js";

type Constant = DeclarationChange["old"];

const untyped = "untyped";

/** A constant that is taken from C has no type but the one that its source text shows. */
function asWritten({ type, value = "", print }: Constant): { type?: string; value: string } {
  if (type.kind === "basic" && type.name.startsWith(untyped)) return { type: untyped, value };
  if (type.kind !== "text" || !type.text.startsWith("/*")) return { type: print.type(type), value };
  const [, converter, operand = ""] = /^(?!(?:len|cap|min|max|unsafe)\b)([\w.]+)\(([^()]*)\)$/.exec(value) ?? [];
  if (converter) return { type: converter, value: operand };
  const namesInGo = value.replace(/\/\*.*\*\/|\bC\.(?!sizeof_)\w+|\biota\b|\b\d\w*/g, "");
  return { type: /\w/.test(namesInGo) ? undefined : untyped, value };
}

function comesFromC({ old: before, new: after }: DeclarationChange): boolean {
  const types = [before.type, after.type];
  return (
    before.kind === "const" &&
    after.kind === "const" &&
    !types.some(isUnresolved) &&
    types.some(({ kind }) => kind === "text")
  );
}

function valueChanged(change: DeclarationChange): boolean {
  const { old: before, new: after, same } = change;
  if (before.value === undefined || after.value === undefined || before.value === after.value) return false;
  if (comesFromC(change)) return asWritten(before).value !== asWritten(after).value;
  return ![before.type, after.type].some(isUnresolved) && same(before.type, after.type);
}

function valueSentence({ symbol, old: before, new: after }: DeclarationChange): string {
  return `The value of ${symbol} changed from ${shortValue(before.value ?? "")} to ${shortValue(after.value ?? "")}.`;
}

const versionNumber = /\d+(\.\d+)+(-(alpha|beta|rc|dev|pre|snapshot)[\w.]*)?/gi;
const ownVersionName = /^(sdk|lib|library|client|driver|package|module|release)?_?version(string)?$|user_?agent$/i;
const ownVersionPartName = /^(version(major|minor|patch)|(major|minor|patch)version)$/i;

/** The version of a protocol or a file format, such as `APIVersion`, is a value like any other. */
function isOwnVersion({ old: before, new: after }: DeclarationChange): boolean {
  if (ownVersionPartName.test(before.name)) return true;
  const [oldValue = "", newValue = ""] = [before.value, after.value];
  if (!oldValue.startsWith('"') || oldValue.replace(versionNumber, "") !== newValue.replace(versionNumber, ""))
    return false;
  if (ownVersionName.test(before.name)) return true;
  return [...before.module.declarations].some(([id, { name, value }]) => {
    const raised = ownVersionName.test(name) && after.module.declarations.get(id)?.value;
    return value && raised && oldValue.replaceAll(value.slice(1, -1), raised.slice(1, -1)) === newValue;
  });
}

export const constantRules: Rule[] = [
  {
    id: "go/constant-type-changed",
    ...breaksSource,
    reason:
      "A constant's type determines where it can be used and the type of a variable that is initialized from it. A change between typed and untyped also counts.",
    advice: "Keep the constant, and add a new constant with the new type.",
    declaration(change) {
      if (!comesFromC(change)) return typeChanged(change, "const") && typeSentence(change);
      const [before, after] = [asWritten(change.old).type, asWritten(change.new).type];
      if (!before || !after || before === after) return false;
      // A name in a conversion is not resolved, so it may be an alias of the other.
      const isCertain =
        [before, after].includes(untyped) ||
        (typeChanged(change, "const") && change.old.type.kind === change.new.type.kind);
      const message = `The type of ${change.symbol} changed from ${before} to ${after}.`;
      return { message, severity: isCertain ? "breaking" : "review" };
    },
  },
  {
    id: "go/constant-value-changed",
    severity: "review",
    breaks: ["source", "behavior"],
    reason:
      "Values that callers have stored or sent now have a different meaning, and array lengths and switch cases can stop compiling. If the constant is a default, the change may be intended.",
    advice: "Keep the value. In an iota list, add new constants at the end.",
    declaration: (change) => valueChanged(change) && !isOwnVersion(change) && valueSentence(change),
  },
  {
    id: "go/version-constant-changed",
    ...compatible,
    reason: "The constant holds the module's own version number, which callers expect to change with each release.",
    advice: "Check that the version number matches the release tag.",
    declaration: (change) => valueChanged(change) && isOwnVersion(change) && valueSentence(change),
  },
];
