/** Small random APIs. Names and types come from short lists, so that two of them have much in common. */
import fc from "fast-check";
import { memberKey } from "../../../../src/languages/dotnet/model/ids.js";

const names = ["Acme.A", "Acme.B", "Acme.C", "Acme.D"];
const interfaceNames = ["Acme.I", "Acme.J"];
const flag = fc.constantFrom(undefined, undefined, undefined, true);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const type = fc.constantFrom(
  "System.Int32",
  "System.Int64",
  "System.String!",
  "System.String?",
  "System.Object~",
  "Acme.A!",
);
const visibility = fc.constantFrom("public", "public", "protected");

const parameters = fc
  .uniqueArray(
    fc.record({
      name: fc.constantFrom("a", "b", "c"),
      type,
      ref: maybe(fc.constantFrom("ref", "out", "in")),
      optional: flag,
    }),
    {
      selector: ({ name }) => name,
    },
  )
  .map((list) => (list.length > 0 ? list.map((each) => ({ ...each, default: each.optional && "null" })) : undefined));

const slot = fc.constantFrom(
  {},
  { static: true },
  { virtual: true },
  { virtual: true, abstract: true },
  { virtual: true, override: true },
);
const obsolete = maybe(fc.constantFrom({}, { error: true }));

const member = fc
  .oneof(
    fc.record({
      kind: fc.constant("constructor"),
      name: fc.constant(".ctor"),
      type: fc.constant("System.Void"),
      visibility,
      parameters,
    }),
    fc
      .tuple(
        fc.record({
          kind: fc.constant("method"),
          name: fc.constantFrom("M", "N"),
          type,
          visibility,
          parameters,
          obsolete,
        }),
        slot,
      )
      .map(([method, modifiers]) => ({ ...method, ...modifiers })),
    fc.record({
      kind: fc.constant("field"),
      name: fc.constantFrom("F", "G"),
      type,
      visibility,
      readonly: flag,
      static: flag,
    }),
  )
  .map((each) => ({ ...each, key: memberKey(each) }));

const members = fc.uniqueArray(member, { selector: ({ key }) => key, maxLength: 5 });
const declaration = (name) => ({ name, namespace: "Acme", visibility: "public" });

/** Bases are any of the classes, so hierarchies may be cyclic, as in a damaged assembly. */
const classNamed = (name) =>
  fc
    .tuple(
      members,
      fc.constantFrom({}, {}, { abstract: true }, { sealed: true }),
      maybe(fc.constantFrom(...names)),
      fc.subarray(interfaceNames),
    )
    .map(([all, modifiers, base, interfaces]) => ({
      ...declaration(name),
      ...modifiers,
      kind: "class",
      base,
      interfaces: interfaces.length > 0 ? interfaces : undefined,
      members: all.filter((each) => !modifiers.sealed || each.visibility === "public"),
    }));

const interfaceNamed = (name) =>
  fc.tuple(members, maybe(fc.constantFrom(...interfaceNames))).map(([all, base]) => ({
    ...declaration(name),
    kind: "interface",
    interfaces: base && [base],
    members: all.filter(({ kind, override }) => kind === "method" && !override),
  }));

export function apiOf(types) {
  return { assembly: { name: "Acme" }, types, forwarders: [], inherited: [], unresolved: [] };
}

export const arbitraryApi = fc.tuple(...names.map(classNamed), ...interfaceNames.map(interfaceNamed)).map(apiOf);
