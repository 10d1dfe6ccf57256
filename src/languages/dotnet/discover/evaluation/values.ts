import { unique } from "../../../../support/collections.js";

/** Every text that an MSBuild expression may come to. A text may hold the two marks below. */
export type Values = readonly string[];

/** Stands for a text that may be anything, a path too. */
export const anyText = "\uE000";
/** Stands for a text that is no path, such as a target framework. */
export const anyName = "\uE001";
export const unknown: Values = [anyText];

/** True, false, or undefined when only MSBuild can tell. */
export type Truth = boolean | undefined;

const mostValues = 24;
const longestValue = 20_000;

export function isKnown(text: string): boolean {
  return !text.includes(anyText) && !text.includes(anyName);
}

export function valuesOf(texts: Iterable<string>): Values {
  const values = unique(texts);
  return values.length > mostValues || values.some((text) => text.length > longestValue) ? unknown : values;
}

/** Applies `compute` to each way of picking one text from every operand. */
export function combine(operands: readonly Values[], compute: (texts: string[]) => string): Values {
  if (operands.reduce((count, values) => count * values.length, 1) > mostValues ** 2) return unknown;
  const picks = operands.reduce<string[][]>(
    (earlier, values) => earlier.flatMap((pick) => values.map((text) => [...pick, text])),
    [[]],
  );
  return valuesOf(picks.map(compute));
}

export function truthOf(values: Values): Truth {
  if (values.every((text) => /^(true|on|yes)$/i.test(text))) return true;
  return values.every((text) => /^(false|off|no)$/i.test(text)) ? false : undefined;
}

export function both(left: Truth, right: Truth): Truth {
  return left === false || right === false ? false : left && right;
}

export function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}
