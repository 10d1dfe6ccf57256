import { type Document, isNode, isPair, isScalar, LineCounter, parseDocument, visit } from "yaml";
import * as z from "zod/mini";
import english from "zod/v4/locales/en.js";
import { BreakwaterError, messageOf } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";

export interface YamlFormat<Value> {
  schema: z.ZodMiniType<Value>;
  version: number;
  maxCharacters: number;
}

/** Reads a YAML file that people write. An error names the line and the key, and suggests the key that was meant. */
export function parseYamlFile<Value>(text: string, path: string, format: YamlFormat<Value>): Value {
  if (text.length > format.maxCharacters) {
    throw new BreakwaterError(`${path} is over the limit of ${format.maxCharacters} characters. Shorten it.`);
  }
  // Which code page it is cannot be told, and writing the file again would lose what could not be read.
  const unreadable = text.split("\n").findIndex((line) => line.includes("\ufffd"));
  if (unreadable >= 0)
    throw new BreakwaterError(
      `${path}, line ${unreadable + 1}: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.`,
    );
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, uniqueKeys: false });
  refusePastedText(document, text, path, lineCounter);
  if (document.errors.length === 0) prepare(document, (offset) => `${path}, line ${lineCounter.linePos(offset).line}`);
  const value = valueOf(document, path) ?? {};
  if (typeof value === "object" && "version" in value && Number(value.version) > format.version) {
    throw new BreakwaterError(
      `${path} is in format ${Number(value.version)}, which is newer than this version of Breakwater supports. Upgrade Breakwater.`,
    );
  }
  const result = z.safeParse(format.schema, value, { error: english().localeError });
  if (result.success) return result.data;

  const faults = result.error.issues
    .flatMap(innermost)
    .slice(0, 5)
    .map((issue) => {
      const keys = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
      const node = [keys, keys.slice(0, -1)].map((at) => document.getIn(at, true)).find(isNode);
      const line = node?.range ? `, line ${lineCounter.linePos(node.range[0]).line}` : "";
      return `${path}${line}: ${describe(issue, keys.map(String).join("."), format.schema)}`;
    });
  throw new BreakwaterError(faults.join(" "));
}

/** What text from a web page brings with it. YAML takes it for part of a value, so its own errors do not name it. */
const pasteFaults = [
  { pattern: /^[ -]*(?:[\w./-]+:)?\u00a0/, fault: "this has a non-breaking space. Replace it with an ordinary space." },
  { pattern: /^```/, fault: "this is a Markdown code fence. Remove the line." },
];

function refusePastedText(document: Document, text: string, path: string, lines: LineCounter): void {
  visit(document, {
    // In quoted and block values, any text is intended.
    Scalar(_key, { type, range }) {
      if (type !== "PLAIN" || !range) return;
      const { line, col } = lines.linePos(range[0]);
      const found = pasteFaults.find(({ pattern }) => pattern.test(text.slice(range[0] - col + 1, range[1])));
      if (found) throw new BreakwaterError(`${path}, line ${line}: ${found.fault}`);
    },
  });
}

/** Refuses repeated keys, which the parser's own check does in quadratic time, and keeps numbers as they were typed. */
function prepare(document: Document, placeOf: (offset: number) => string): void {
  visit(document, {
    Map(_key, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) {
          throw new BreakwaterError(`${placeOf(key.range?.[0] ?? 0)}: the key "${key.source}" is repeated. Keep one.`);
        }
        seen.add(key.value);
      }
    },
    // A version such as 1.10 is text. Only the format's own version is a number.
    Scalar(_key, node, ancestors) {
      const [, , pair, ...deeper] = ancestors;
      const isFormatVersion = deeper.length === 0 && isPair(pair) && String(pair.key) === "version";
      if (typeof node.value === "number" && !isFormatVersion) node.value = node.source;
    },
  });
}

function valueOf(document: Document, path: string): unknown {
  try {
    if (document.errors[0]) throw document.errors[0];
    // A key with nothing after it, as when its entries are commented out, counts as absent.
    return document.toJS({ reviver: (_key, value) => value ?? undefined });
  } catch (error) {
    const cause = messageOf(error).split(/:?\n/, 1)[0];
    const hint = /alias/i.test(messageOf(error))
      ? "Put quotes around a value that starts with *."
      : "Correct the syntax.";
    throw new BreakwaterError(`${path} is not valid YAML: ${cause}. ${hint}`);
  }
}

/** Where a value may take several forms, the faults of the form that it has. */
function innermost(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== "invalid_union") return [issue];
  const meant = issue.errors.find(
    (faults) => !faults.some(({ code, path }) => code === "invalid_type" && path.length === 0),
  );
  return meant?.flatMap((fault) => innermost({ ...fault, path: [...issue.path, ...fault.path] })) ?? [issue];
}

function describe(issue: z.core.$ZodIssue, key: string, schema: z.ZodMiniType): string {
  if (issue.code !== "unrecognized_keys") return `${key ? `"${key}"` : "the file"} is not valid. ${issue.message}.`;
  const known = keysAt(z.toJSONSchema(schema, { io: "input" }), issue.path);
  return `"${key}" is not a known key.${didYouMean(issue.keys[0] ?? "", known) || ` The keys here are ${known.join(", ")}.`}`;
}

function keysAt(schema: unknown, path: readonly PropertyKey[]): string[] {
  const { properties = {}, items, anyOf } = (schema ?? {}) as z.core.JSONSchema.BaseSchema;
  if (anyOf) return anyOf.flatMap((choice) => keysAt(choice, path));
  const [step, ...rest] = path;
  if (step === undefined) return Object.keys(properties);
  return keysAt(typeof step === "number" ? items : properties[String(step)], rest);
}
