import { sha256 } from "../support/hash.js";

/** What one application of the label approved. */
export interface ApprovalRecord {
  /** The id of the `labeled` event. */
  event: number;
  commit: string;
  /** Of all the fingerprints, so that an unchanged set is known even when it is too large to keep. */
  digest: string;
  /** Packed; absent when there are too many. */
  fingerprints?: string;
}

/** What the comment remembers, out of sight on its first line. */
export interface CommentState {
  /** The workflow run that wrote it. */
  run: number;
  approval?: ApprovalRecord;
}

const formatVersion = 1;
const fingerprintDigits = 24;
/** They take 16 characters each of the comment's 65,536. */
const mostFingerprints = 1500;

export function recordOf(event: number, commit: string, fingerprints: Iterable<string>): ApprovalRecord {
  const sorted = [...new Set(fingerprints)].sort();
  const packed = sorted.length <= mostFingerprints ? Buffer.from(sorted.join(""), "hex").toString("base64") : undefined;
  return { event, commit, digest: sha256(sorted.join("")).slice(0, fingerprintDigits), fingerprints: packed };
}

/** The fingerprints that a record approves; undefined when it is too large to tell of any set but its own. */
export function recordedFingerprints(record: ApprovalRecord, current: readonly string[]): string[] | undefined {
  if (recordOf(record.event, record.commit, current).digest === record.digest) return [...current];
  if (record.fingerprints === undefined) return undefined;
  return (
    Buffer.from(record.fingerprints, "base64")
      .toString("hex")
      .match(new RegExp(`.{${fingerprintDigits}}`, "g")) ?? []
  );
}

/** Only a comment that starts with this is ours, so the same text further down means nothing. */
export function markerFor(name: string): string {
  return `<!-- breakwater${name && `:${name}`} -->`;
}

export function formatComment(name: string, state: CommentState, text: string): string {
  return `${markerFor(name)}<!-- ${JSON.stringify({ version: formatVersion, ...state })} -->\n${text}`;
}

/** A state that is damaged, or of a later format, reads as none: it is all worked out again. */
export function parseComment(body: string): { state: CommentState; text: string } {
  // An edit in the browser changes the line ends.
  const [first = "", ...rest] = body.split(/\r?\n/);
  return { state: stateIn(/<!-- (\{.*\}) -->/.exec(first)?.[1] ?? "") ?? { run: 0 }, text: rest.join("\n") };
}

function stateIn(json: string): CommentState | undefined {
  try {
    const { version, run, approval } = JSON.parse(json) as Partial<CommentState> & { version?: number };
    if (version !== formatVersion || typeof run !== "number") return undefined;
    const isWhole =
      typeof approval?.event === "number" &&
      /^[0-9a-f]{40,64}$/.test(approval.commit) &&
      typeof approval.digest === "string" &&
      typeof (approval.fingerprints ?? "") === "string";
    return { run, approval: isWhole ? approval : undefined };
  } catch {
    return undefined;
  }
}
