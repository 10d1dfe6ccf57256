/** Whether two parts of the model say the same, wherever they were declared. Most of a comparison is spent here. */
export function same(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
  if (Array.isArray(left)) return Array.isArray(right) && sameItems(left, right);
  return sameFields(left as Record<string, unknown>, right as Record<string, unknown>);
}

function sameItems(left: unknown[], right: unknown[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!same(left[index], right[index])) return false;
  }
  return true;
}

function sameFields(left: Record<string, unknown>, right: Record<string, unknown>): boolean {
  let unmatched = 0;
  for (const field in left) {
    const value = left[field];
    if (value === undefined || field === "location") continue;
    if (!same(value, right[field])) return false;
    unmatched++;
  }
  for (const field in right) {
    if (right[field] !== undefined && field !== "location") unmatched--;
  }
  return unmatched === 0;
}
