import { expect, test } from "vitest";
import { dotnet } from "../../../../src/languages/dotnet/index.js";
import { comparisonOf, describeFinding } from "../interop/fixtures.js";

const { old: lower, new: higher } = await comparisonOf(
  `public class Box {
    public const string Framework = "standard";
    public string Open(int force = 1) => "";
    public void Rest() { }
    public void Close() { }
  }
  public enum Mode { On = 1 }
  public interface IPacker { }`,
  `public class Box {
    public const string Framework = "core";
    [System.Obsolete("No", true)] public string? Open(int strength = 2) => "";
    public virtual void Rest() { }
    public void Shake() { }
  }
  public enum Mode { On = 2 }
  public interface IPacker { void Pack(); }`,
);

async function disagreements(targets, strict = false) {
  const snapshots = Object.entries(targets).map(([target, snapshot]) => ({ ...snapshot, target }));
  const comparisons = await dotnet.compareTargets(snapshots, { strict });
  return Object.fromEntries(
    comparisons.map(({ old, new: next, findings }) => [
      `${old.target} > ${next.target}`,
      findings.map(describeFinding).sort(),
    ]),
  );
}

const faults = [
  "target-incompatible Box.Close dotnet/member-removed",
  "target-incompatible IPacker.Pack dotnet/interface-member-added",
  "target-incompatible Mode.On dotnet/enum-value-changed",
];

test("reports only what stops built code, between the frameworks that meet", async () => {
  expect(await disagreements({ "net10.0": higher, "net8.0": higher, net48: lower, "netstandard2.0": lower })).toEqual({
    "netstandard2.0 > net48": [],
    "netstandard2.0 > net8.0": faults,
    "net8.0 > net10.0": [],
  });
});

test("strict mode adds what only the higher framework has", async () => {
  expect(await disagreements({ "net8.0": lower, "net10.0": higher }, true)).toEqual({
    "net8.0 > net10.0": [
      "target-differs Box.Rest dotnet/virtual-added",
      "target-differs Box.Shake dotnet/member-added",
      ...faults,
    ],
  });
});
