// Relates the failures of generated probes to Breakwater's changes, by documentation ID.

/** Takes `M:Acme.Box.Open(System.String)` apart. A delegate's `Invoke` stands for the delegate. */
function parseId(id) {
  const [, type, name] = /^[MPFE]:([^(~]*)\.([^.(~`]+)/.exec(id) ?? [];
  return type ? { type: `T:${type}`, name } : { type: id };
}

const buildsOnType = ({ use }) => use === "derive" || use === "implement";
const mentions = ({ message }, name) => new RegExp(`[.'_]${name === "Item" ? "(Item|this)" : name}\\b`).test(message);

/** Whether the probe tests what the change is reported on. Only such a failure confirms the change. */
export function confirms(failure, change) {
  const [ours, theirs] = [parseId(change.id), parseId(failure.id)];
  if (change.id === failure.id) return true;
  if (!ours.name) return theirs.type === ours.type;
  if (theirs.type === ours.type && !theirs.name && ["assign each field", "convert a method"].includes(failure.use))
    return true;
  // A new member has no probe. It fails the types that lack it, and the calls that it makes ambiguous.
  const isInherited = failure.ancestors.includes(ours.type);
  if (buildsOnType(failure)) return isInherited && mentions(failure, ours.name);
  return change.kind === "added" && isInherited && (theirs.name === ours.name || mentions(failure, ours.name));
}

/** Whether the change accounts for the failure: it may also be on a type or an inherited member that the probe uses. */
export function explains(failure, change) {
  if (confirms(failure, change)) return true;
  // A change on the assembly itself names the dependency that no longer loads.
  if (!/^\w:/.test(change.id)) return failure.message.includes(`assembly '${change.subject},`);
  const [ours, theirs] = [parseId(change.id), parseId(failure.id)];
  const isInherited = failure.ancestors.includes(ours.type);
  if (!ours.name) return isInherited || failure.reaches.includes(ours.type);
  // A record's Deconstruct follows its constructor.
  if (theirs.name === "Deconstruct" && ours.name === "#ctor") return theirs.type === ours.type;
  // The runtime names only the first member that a type lacks. A delegate's BeginInvoke follows its Invoke.
  return isInherited && (buildsOnType(failure) || theirs.name === ours.name || theirs.name?.endsWith(ours.name));
}
