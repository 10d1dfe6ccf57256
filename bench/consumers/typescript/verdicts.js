// Sets Breakwater's changes beside a consumer's errors.

/** The names by which a probe may know a change's symbols: with and without namespaces, and without quotes. */
function namesOf({ symbol, alsoAffects = [] }) {
  return [symbol, ...alsoAffects.map((other) => other.symbol)].flatMap((name) => {
    if (name.startsWith(".")) return name;
    const parts = name
      .replace(/^import\(".*?"\)\./, "")
      .replace(/\["(.*)"\]$/, ".$1")
      .replace(/\[key: \w+\]$/, "")
      .split(".");
    return parts
      .slice(0, Math.max(parts.length - 1, 1))
      .map((_, start) => parts.slice(start).join("."))
      .concat(/^[A-Z]/.test(parts.at(-1)) ? parts.at(-1) : []);
  });
}

const ownerOf = (name) => name.replace(/\.[^.]*$/, "");

/** A probe may reach a symbol through more namespaces than the report names. */
const withoutNamespaces = (names) =>
  names.flatMap((name) => [name, name.split(".").slice(-2).join("."), name.split(".").slice(-3).join(".")]);

/** The exports that a probe names, and the namespaces around them. */
const namesIn = (code) =>
  (code.match(/(?<=\bm\d+\.)[\w$.]+/g) ?? []).flatMap((name) =>
    name.split(".").map((_, index, parts) => parts.slice(0, index + 1).join(".")),
  );

/** Returns the errors that no change accounts for, and the breaking changes that no error confirms. */
export function disagreements(changes, failures) {
  const reported = new Set(changes.filter(({ severity }) => severity !== "compatible").flatMap(namesOf));
  const owners = new Set([...reported].map(ownerOf));
  const isMatched = ({ code, about, mentions, wholes }) =>
    withoutNamespaces([...about, ...mentions, ...namesIn(code)]).some(
      (name) => reported.has(name) || (name.endsWith(".*") && owners.has(ownerOf(name))),
    ) || wholes.some((name) => owners.has(name));
  const tested = new Set(withoutNamespaces(failures.flatMap(({ about }) => about)));
  const written = new Set(failures.flatMap(({ wholes }) => wholes));
  const breaking = changes.filter(({ severity, breaks }) => severity === "breaking" && breaks.includes("source"));
  const lostMembers = failures.filter(({ error }) => error.includes("does not exist"));
  const reduced = new Set(lostMembers.flatMap(({ about }) => about.map(ownerOf)));
  const confirms = (rule, name) =>
    tested.has(name) ||
    (/required|abstract/.test(rule) && written.has(ownerOf(name))) ||
    (rule === "ts/base-removed" && reduced.has(name));
  const isConfirmed = (change) => namesOf(change).some((name) => confirms(change.rule, name));
  return {
    breaking,
    missed: failures.filter((failure) => !isMatched(failure)),
    unconfirmed: breaking.filter((change) => !isConfirmed(change)),
  };
}
