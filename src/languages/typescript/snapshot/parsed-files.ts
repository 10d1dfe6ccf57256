import type ts from "typescript";
import type { Context } from "../../../model/language.js";

/** By path. Undefined for a file that does not exist. */
export type ParsedFiles = Map<string, ts.SourceFile | undefined>;

const inUse = new WeakMap<Context, { files: ParsedFiles; users: number }>();

function sharedIn(context: Context) {
  const shared = inUse.get(context) ?? { files: new Map<string, ts.SourceFile | undefined>(), users: 0 };
  inUse.set(context, shared);
  return shared;
}

/** What is added here stays for the packages that are read next. */
export const parsedFilesOf = (context: Context): ParsedFiles => sharedIn(context).files;

/** Shares parsed files between the packages and sides that are read at the same time, and frees them for the comparison. */
export async function withParsedFiles<Result>(
  context: Context,
  work: (parsed: ParsedFiles) => Promise<Result>,
): Promise<Result> {
  const shared = sharedIn(context);
  shared.users++;
  try {
    return await work(shared.files);
  } finally {
    if (--shared.users === 0) shared.files.clear();
  }
}
