/** A fault in the input or the environment. Its message names the file, the cause and the hint. */
export class BreakwaterError extends Error {
  override name = "BreakwaterError";
}

/** The registry answered, and has no release of the package at all. */
export class NotPublishedError extends BreakwaterError {
  override name = "NotPublishedError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}
