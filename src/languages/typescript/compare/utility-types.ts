import type { Type } from "../api/model.js";
import type { Table } from "../api/table.js";
import { isKeyword } from "../api/types.js";
import { type Answer, maybe, no, yes } from "./flow.js";

/** For the standard library's utility types: whether a `T` is a `Utility<T>`, and whether a `Utility<T>` is a `T`. */
const utilities = new Map<string, { takes: Answer; gives: Answer }>([
  ["NoInfer", { takes: yes, gives: yes }],
  ["Readonly", { takes: yes, gives: maybe }],
  ["Partial", { takes: yes, gives: no }],
  ["Pick", { takes: yes, gives: no }],
  ["Omit", { takes: yes, gives: no }],
  ["Required", { takes: no, gives: yes }],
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
  const isRefused =
    (target.kind === "variable" && offered?.gives === no) || (source.kind === "variable" && wanted?.takes === no);
  return isRefused || [source, target].some((type) => isKeyword(type, "null", "undefined", "void", "unknown"))
    ? no
    : maybe;
}

function utilityOf(table: Table, type: Type): { operand?: Type; takes?: Answer; gives?: Answer } | undefined {
  if (type.kind !== "named") return undefined;
  const { name, from, body } = table.get(type.ref);
  if (!isKeyword(body, "unread")) return undefined;
  return { operand: type.args[0], ...(from === "lib" && utilities.get(name)) };
}
