// A snapshot's API in the words of Describe.cs, and the known reasons for which the two differ.

const prefixes = { constructor: "M", method: "M", property: "P", event: "E", field: "F" };
const words = (...items) => items.filter(Boolean).join(" ");
const flags = (target, ...names) => words(...names.filter((name) => target[name]));

/** Pairs of ID and facts. */
export function describe({ types }) {
  return types
    .filter((type) => !type.forwardedTo)
    .flatMap((type) => {
      const name = type.name.replaceAll("+", ".");
      const modifiers = flags(type, "static", "abstract", "sealed", "readonly", "ref");
      return [
        [`T:${name}`, words(type.visibility, type.kind, modifiers, type.base)],
        ...type.members.map((member) => [`${prefixes[member.kind]}:${name}.${member.key}`, describeMember(member)]),
      ];
    });
}

function describeMember(member) {
  const parameters = (member.parameters ?? []).map((it) =>
    words(flags(it, "params"), it.ref, it.type, it.name, flags(it, "optional")),
  );
  return words(
    member.visibility,
    flags(member, "static", "abstract", "virtual", "override"),
    member.value !== undefined && "const",
    member.kind === "field" && flags(member, "readonly"),
    member.getter && "get",
    member.setter && (member.setter.init ? "init" : "set"),
    member.ref,
    member.type,
    ...parameters,
  );
}

/** `ours` and `theirs` are a symbol's facts, or undefined; `owner` is our facts of its type. */
export const explanations = [
  {
    reason: "implicit constructors of structs and enums",
    covers: ({ id, ours, owner }) => !ours && id.endsWith(".#ctor") && / (struct|enum)/.test(owner),
  },
  {
    reason: "members that every delegate has",
    covers: ({ id, ours, owner }) => !ours && /\.(#ctor|BeginInvoke|EndInvoke)\(/.test(id) && / delegate/.test(owner),
  },
  { reason: "finalizers", covers: ({ id }) => id.endsWith(".Finalize") },
  {
    reason: "IDs and types with function pointers",
    covers: ({ id, theirs }) => id.includes("=FUNC:") || theirs?.includes("function-pointer"),
  },
  { reason: "F# witness methods and record fields", covers: ({ id, ours }) => !ours && /\$W\b|@$/.test(id) },
  {
    reason: "F# virtual methods that override nothing",
    covers: ({ id, ours, theirs }) =>
      id.includes(":Microsoft.FSharp.") && ours && ours === theirs?.replace(" override", ""),
  },
  {
    reason: "parameters without a name",
    covers: ({ ours, theirs }) => ours && ours === theirs?.replaceAll(" value", ""),
  },
  {
    reason: "accessors of `option`, which take a parameter that their property lacks",
    covers: ({ id, ours }) => !ours && /FSharpOption`1\.get_Is(None|Some)\(/.test(id),
  },
];
