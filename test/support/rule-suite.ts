import { expect, test } from "vitest";

/** One file's text, or the text of several by name. */
export type Source = string | Record<string, string>;

/** The proof of a rule, in any language: a library before and after an edit, and a consumer that the compiler judges. */
export interface RuleFixture<Code = Source> {
  name: string;
  old: Code;
  new: Code;
  /** Compiles against the old code. Give several where one cannot show every break. */
  consumer: string | string[];
  /** What the compiler reports for the consumer against the new code: diagnostic codes, or parts of messages. */
  errors?: string[];
  /** Every finding that the edit gives, as `describeFinding` writes it. */
  findings: string[];
  /** Why no compiler or runtime can show the break that `findings` claims. */
  unprovable?: string;
}

/** The proof of a rule about the files of a repository or a package, which no compiler judges. */
export interface LayoutFixture extends Pick<RuleFixture<Record<string, string>>, "name" | "old" | "new" | "findings"> {
  /** Files that both sides have, and that the rule's example does not need to show. */
  unchanged?: Record<string, string>;
}

const editPattern = /«([^«»→]*)→([^«»]*)»/g;

/** The old and the new code, from one text in which each edit is written `«old → new»`. */
export function edit<Code extends Source>(code: Code): Pick<RuleFixture<Code>, "old" | "new"> {
  const side = (pick) => {
    const resolve = (text) => text.replace(editPattern, (_, oldText, newText) => pick(oldText, newText));
    return typeof code === "string"
      ? resolve(code)
      : Object.fromEntries(Object.entries(code).map(([name, text]) => [name, resolve(text)]));
  };
  return { old: side((text) => text.replace(/ $/, "")), new: side((_, text) => text.replace(/^ /, "")) };
}

/**
 * A graded finding as `<severity> <rule> <symbol>`, such as "breaking member-removed C.M (source, binary)". The kinds of
 * break are left out where they are the usual ones: none for a compatible change, and source for any other.
 */
export function describeFinding({ severity, rule, symbol, breaks }) {
  const isUsual = breaks.join() === (severity === "compatible" ? "" : "source");
  const kinds = isUsual ? "" : ` (${breaks.join(", ") || "none"})`;
  return `${severity} ${rule.split("/")[1]} ${symbol}`.trim() + kinds;
}

export function expectFindings(fixture: Pick<RuleFixture, "findings">, findings) {
  expect(findings.map(describeFinding).sort()).toEqual(fixture.findings.toSorted());
}

/** Adds the tests that hold for every language's rules and fixtures as a whole. */
export function testRuleCoverage(rules, fixtures: readonly Pick<RuleFixture, "name" | "findings">[]) {
  test("every rule has a fixture, and every fixture names known rules", () => {
    const shown = new Set(fixtures.flatMap(({ findings }) => findings.map((finding) => finding.split(" ")[1])));
    expect([...shown].sort()).toEqual(rules.map(({ id }) => id.split("/")[1]).sort());
  });

  test("every rule has a reason and advice of its own", () => {
    for (const field of ["reason", "advice"]) {
      const texts = rules.map((rule) => rule[field]);
      expect(texts.filter((text, index) => !text || texts.indexOf(text) !== index)).toEqual([]);
    }
  });

  test("fixtures have distinct names", () => {
    const names = fixtures.map(({ name }) => name);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });
}
