// Finds, for one of ApiCompat's findings, the change of ours that reports the same edit.

const attributeRules = /attribute|flags|obsolete|experimental|nullability|platform|requirement|priority/;
const signatureRules = /parameter-(added|removed|type|count)|reordered|ref-|member-(kind|type)|static|init-changed/;
const typeRules = /type-(removed|kind-changed|made-|sealed|parameter-count)|record-changed/;

/** The rules that can answer each diagnostic. */
const answers = {
  CP0001: [typeRules],
  CP0002: [/(member|accessor)-removed|moved-to-base|override-removed|visibility-reduced/, signatureRules, typeRules],
  CP0003: [/assembly-/],
  CP0005: [/abstract-member-added|made-abstract/, signatureRules],
  CP0006: [/interface-member-added|base-interface-added|made-abstract/, signatureRules],
  CP0007: [/base-class-removed/, typeRules],
  CP0008: [/interface-removed|base-class-removed/, typeRules],
  CP0009: [/type-sealed|type-made-static|type-kind-changed/],
  CP0010: [/enum-underlying/],
  CP0011: [/enum-value/],
  CP0012: [/virtual-removed|member-sealed/, signatureRules, typeRules],
  CP0014: [attributeRules, signatureRules],
  CP0015: [attributeRules, signatureRules],
  CP0017: [/parameter-renamed|parameter-modifiers/, signatureRules],
  CP0018: [/member-sealed/],
  CP0019: [/visibility-reduced/, typeRules],
  CP0021: [/constraint-|nullability/, signatureRules],
};

/** Takes `M:Acme.Box.get_Size$0:[T:Acme.Tag]` apart. An accessor stands for its property or event, and BeginInvoke for Invoke. */
export function parseTarget(target) {
  const [, id, attribute] = /^(.*?)(?::\[T:(.*)\])?$/.exec(target);
  const symbol = id.replace(/\$\d+$|<\d+>$|->.*$|``?\d+:.*$/, "");
  if (symbol.startsWith("T:") || !/^\w:/.test(symbol)) return { symbol, type: symbol, attribute };
  const [, type, name] = /^\w:([^(~]*)\.([^.(~`]+)/.exec(symbol);
  return {
    symbol,
    type: `T:${type}`,
    name: name.replace(/^(get|set|add|remove)_|^(Begin|End)(?=Invoke$)/, ""),
    isAccessor: /^(get|set|add|remove)_|^(Begin|End)Invoke$/.test(name),
    attribute,
  };
}

/** The IDs of the type's bases and interfaces. */
function ancestorsOf(id, types) {
  const found = new Set([id]);
  for (const each of found) {
    const { base, interfaces = [] } = types.get(each) ?? {};
    for (const ref of [base, ...interfaces].filter(Boolean))
      found.add(`T:${ref.replace(/<.*/, "").replaceAll("+", ".")}`);
  }
  return [...found].slice(1);
}

/** Says where we report it: on the same symbol, or on the declaration whose edit caused it. */
export function locate({ code, target }, { changes, types }) {
  const theirs = parseTarget(target);
  const fitting = changes
    .filter(({ rule }) => answers[code]?.some((pattern) => pattern.test(rule)))
    .map((change) => ({ change, ...parseTarget(change.id) }));
  const sameName = (ours) => ours.type === theirs.type && ours.name === theirs.name;
  // A member whose signature changed is one change with the old ID. ApiCompat also names the new one.
  const isNewForm = (ours) => /CP000[56]/.test(code) && signatureRules.test(ours.change.rule);
  const same = fitting.find(
    (ours) => ours.symbol === theirs.symbol || (sameName(ours) && (theirs.isAccessor || isNewForm(ours))),
  );
  if (same || code === "CP0003") return { where: "same", change: (same ?? fitting[0])?.change };

  const ancestors = ancestorsOf(theirs.type, types);
  const isCause = (ours) =>
    ours.name === undefined
      ? (typeRules.test(ours.change.rule) && `${theirs.type}.`.startsWith(`${ours.type}.`)) ||
        (/CP000[78]/.test(code) && ancestors.includes(ours.type))
      : ours.name === theirs.name && ancestors.includes(ours.type);
  const lostConstructor =
    code === "CP0009" &&
    changes.find(({ id, rule }) => id.startsWith(`M:${theirs.type.slice(2)}.#ctor`) && /removed/.test(rule));
  const recordPart =
    types.get(theirs.type)?.record && fitting.find((ours) => ours.type === theirs.type && ours.name === "#ctor");
  return { where: "cause", change: fitting.find(isCause)?.change ?? (lostConstructor || recordPart?.change) };
}
