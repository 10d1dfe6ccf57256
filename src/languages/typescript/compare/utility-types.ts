import type { Type } from "../model/api.js";
import { type Answer, maybe, no, yes } from "../model/flow.js";
import type { Table } from "../model/table.js";
import { isKeyword } from "../model/types.js";

interface Utility {
  /** The `T` of `Utility<T>`. */
  operand?: Type;
  /** Whether a `T` is a `Utility<T>`. */
  takes?: Answer;
  /** Whether a `Utility<T>` is a `T`. */
  gives?: Answer;
  makesObject?: boolean;
}

const utilities = new Map<string, Utility>([
  ["NoInfer", { takes: yes, gives: yes }],
  ["Readonly", { takes: yes, gives: maybe }],
  ["Partial", { takes: yes, gives: no, makesObject: true }],
  ["Pick", { takes: yes, gives: no, makesObject: true }],
  ["Omit", { takes: yes, gives: no, makesObject: true }],
  ["Required", { takes: no, gives: yes, makesObject: true }],
  ["Record", { takes: no, gives: no, makesObject: true }],
  ["Exclude", { takes: no, gives: yes }],
  ["Extract", { takes: no, gives: yes }],
]);

/** Relates aliases that could not be worked out, such as `Partial<T>`. Undefined where neither type is one. */
export function fitsUtilityType(
  table: Table,
  source: Type,
  target: Type,
  fits: (source: Type, target: Type) => Answer,
): Answer | undefined {
  const [offered, wanted] = [utilityOf(table, source), utilityOf(table, target)];
  if (!offered && !wanted) return undefined;
  if (offered?.gives === yes && offered.operand && fits(offered.operand, target) === yes) return yes;
  if (wanted?.takes === yes && wanted.operand && fits(source, wanted.operand) === yes) return yes;
  // Their parts are tried one by one, and come back here.
  if (source.kind === "intersection" || target.kind === "intersection") return undefined;
  if (isKeyword(target, "object") || table.shapeOf(target)?.members.length === 0) return maybe;
  return excludes(offered, "gives", target) || excludes(wanted, "takes", source) ? no : maybe;
}

/** Whether some type argument is sure to set the utility type apart from the other. */
function excludes(utility: Utility | undefined, way: "gives" | "takes", other: Type): boolean {
  if (!utility) return false;
  // An operand that is itself computed may well have all that the variable stands for.
  if (other.kind === "variable") return utility[way] === no && (way === "takes" || !isComputed(utility.operand));
  const isPlain = other.kind === "keyword" || other.kind === "literal" || other.kind === "array";
  return (isPlain && utility.makesObject === true) || isKeyword(other, "null", "undefined", "void", "unknown");
}

const isComputed = (type: Type | undefined) => type?.kind === "operation" || type?.kind === "computed";

function utilityOf(table: Table, type: Type): Utility | undefined {
  if (type.kind !== "named") return undefined;
  const { name, from, body } = table.get(type.ref);
  if (!isKeyword(body, "unread")) return undefined;
  return { operand: type.args[0], ...(from === "lib" && utilities.get(name)) };
}
