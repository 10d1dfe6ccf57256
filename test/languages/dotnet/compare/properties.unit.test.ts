import fc from "fast-check";
import { expect, test } from "vitest";
import { memberId, memberKey } from "../../../../src/languages/dotnet/model/ids.js";
import { checkedCompare } from "../../../support/language.js";
import { apiOf, arbitraryApi } from "./arbitrary-api.js";
import { describeFinding } from "../../../support/rule-suite.js";
import { language, snapshotOf } from "../rules/support.js";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 150 });
const findingsOf = (old, next) => checkedCompare(language, snapshotOf(old), snapshotOf(next)).findings;
const described = (findings) =>
  findings.map((finding) => `${finding.id} ${finding.subject} ${describeFinding(finding)}`).sort();
const mapTypes = (api, change) => apiOf(api.types.map(change));
const reversed = (api) => apiOf(api.types.map((type) => ({ ...type, members: type.members.toReversed() })).reverse());

function method(name, parameters) {
  const member = { kind: "method", name, visibility: "public", type: "System.Void", parameters };
  return { ...member, key: memberKey(member) };
}

test("any two APIs give findings that the core can use, and only a compatible one breaks nothing for sure", () => {
  holds(arbitraryApi, arbitraryApi, (old, next) => {
    for (const { severity, breaks, kind, before, after } of findingsOf(old, next)) {
      if (severity !== "review") expect(breaks.length > 0).toBe(severity === "breaking");
      expect([before !== undefined, after !== undefined]).toEqual([kind !== "added", kind !== "removed"]);
    }
  });
});

test("neither the order of declarations nor their locations matter", () => {
  holds(arbitraryApi, arbitraryApi, (old, next) => {
    const moved = mapTypes(reversed(old), (type) => ({ ...type, location: { path: "Moved.cs", line: 2 } }));
    expect(findingsOf(old, moved)).toEqual([]);
    expect(described(findingsOf(moved, reversed(next)))).toEqual(described(findingsOf(old, next)));
  });
});

test("a method with a new name is one compatible finding, and its removal one breaking", () => {
  holds(arbitraryApi, fc.nat(5), (api, chosen) => {
    const fresh = method("Fresh");
    const grown = mapTypes(api, (type, index) =>
      index === chosen ? { ...type, members: [...type.members, fresh] } : type,
    );
    const id = memberId(api.types[chosen], fresh);
    expect(findingsOf(api, grown)).toMatchObject([{ id, kind: "added", severity: "compatible" }]);
    expect(findingsOf(grown, api)).toMatchObject([{ id, kind: "removed", severity: "breaking" }]);
  });
});

test("a public signature that is nowhere to be found any more is a binary break, whatever else changed", () => {
  holds(arbitraryApi, arbitraryApi, (old, next) => {
    const remaining = new Set(next.types.flatMap(({ members }) => members.map(({ key }) => key)));
    const lost = old.types.flatMap((type) =>
      type.members
        .filter((each) => each.visibility === "public" && !each.override && !remaining.has(each.key))
        .map((each) => memberId(type, each)),
    );
    const broken = findingsOf(old, next).filter(
      ({ severity, breaks }) => severity === "breaking" && breaks.includes("binary"),
    );
    expect(broken.map(({ id }) => id)).toEqual(expect.arrayContaining(lost));
  });
});

test("thousands of overloads that all gain a parameter are paired one by one", () => {
  const withOverloads = (extra) => {
    const members = Array.from({ length: 3000 }, (_, index) =>
      method("M", [{ name: "value", type: `Acme.T${index}` }, ...extra]),
    );
    return snapshotOf(apiOf([{ kind: "class", name: "Acme.C", namespace: "Acme", visibility: "public", members }]));
  };
  const { findings } = language.compare(withOverloads([]), withOverloads([{ name: "flag", type: "System.Boolean" }]));
  expect(findings.map(({ rule, symbol }) => `${rule} ${symbol}`)).toEqual(
    Array(3000).fill("dotnet/parameter-added C.M"),
  );
});

test("interfaces that extend themselves in ever longer forms come to an end", () => {
  const longer = ["Acme.I`1<`0[0]>", "Acme.I`1<`0*>"];
  const withBases = (interfaces) =>
    apiOf([
      {
        kind: "interface",
        name: "Acme.I`1",
        namespace: "Acme",
        visibility: "public",
        typeParameters: [{ name: "T" }],
        interfaces,
        members: [],
      },
    ]);
  expect(findingsOf(withBases(longer), withBases(undefined)).map(describeFinding)).toEqual([
    "breaking interface-removed I<T> (source, binary)",
  ]);
});
