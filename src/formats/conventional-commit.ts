import { CommitParser } from "conventional-commits-parser";
import type { ReleaseLevel } from "../model/declaration.js";

/** The types that release-please and semantic-release know. A title such as "http: retry" declares nothing. */
const levels = new Map<string, ReleaseLevel>([
  ...["feat", "feature"].map((type) => [type, "minor"] as const),
  ...["fix", "perf", "revert", "deps"].map((type) => [type, "patch"] as const),
  ...["build", "chore", "ci", "docs", "refactor", "style", "test"].map((type) => [type, "none"] as const),
]);

/** The parser's patterns take quadratic time on a long line. */
const longestLine = 300;

const parser = new CommitParser({
  headerPattern: /^(\w+)(?:\(([^()]*)\))?(!?): (.+)$/,
  headerCorrespondence: ["type", "scope", "breaking", "subject"],
  // The default would also take "Breaking change (...)" in a pull request template for a footer.
  notesPattern: (keywords) => new RegExp(`^[\\s*]*(${keywords}):\\s*(.*)`),
  issuePrefixes: undefined,
  referenceActions: undefined,
  fieldPattern: undefined,
});

function parse(header: string, body = "") {
  const lines = [header.trim() || "untitled", "", ...body.split(/\r?\n/)];
  return parser.parse(lines.map((line) => line.slice(0, longestLine)).join("\n"));
}

/** The release that a commit message declares; undefined where it does not follow the convention. */
export function levelOfMessage(message: string): ReleaseLevel | undefined {
  const [header = "", ...body] = message.trim().split(/\r?\n/);
  const { type, breaking, notes } = parse(header, body.join("\n"));
  return breaking || notes.length > 0 ? "major" : levels.get(type?.toLowerCase() ?? "");
}

/** A template's comments and quoted code are not the author's words. */
export function levelOfDescription(title: string, body: string): ReleaseLevel | undefined {
  const words = body.replace(/<!--[^]*?(-->|$)|(?<=^|\n)```[^]*?(\n```|$)/g, "");
  return levelOfMessage(`${title.trim() || "untitled"}\n\n${words}`);
}

/** The title, changed as little as possible to declare `level`. */
export function titleDeclaring(level: "major" | "minor", title: string): string {
  const { type, scope, subject } = parse(title);
  const isConventional = type && levels.has(type.toLowerCase());
  const inScope = isConventional && scope ? `(${scope})` : "";
  const start = level === "major" ? `${isConventional ? type : "feat"}${inScope}!` : `feat${inScope}`;
  return `${start}: ${isConventional ? subject : title.trim()}`;
}
