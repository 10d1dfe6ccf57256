/** One line of a go.mod or go.work file, with the verb of its block. */
export interface Directive {
  verb: string;
  args: string[];
}

const tokens = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|[()]|=>|(?:(?!\/\/|=>)[^\s()])+/g;

export function parseDirectives(text: string): Directive[] {
  const directives: Directive[] = [];
  let block: string | undefined;
  for (const line of text.split("\n")) {
    const words = (line.match(tokens) ?? []).filter((word) => !word.startsWith("//"));
    const [first, second] = words;
    if (first === undefined) continue;
    if (words.at(-1) === ")") block = undefined;
    else if (block !== undefined) directives.push({ verb: block, args: words.map(unquote) });
    else if (second === "(") block = first;
    else directives.push({ verb: first, args: words.slice(1).map(unquote) });
  }
  return directives;
}

function unquote(word: string): string {
  if (word.startsWith("`")) return word.slice(1, -1);
  return word.startsWith('"') ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;
}

export function modulePathOf(directives: readonly Directive[]): string | undefined {
  return directives.find(({ verb }) => verb === "module")?.args[0];
}

/** The folder that a `use` or a `replace` names. A replacement by another module names none. */
export function folderOf({ verb, args }: Directive): string | undefined {
  const last = args.at(-1) ?? "";
  return verb === "use" || (verb === "replace" && /^(\.\.?([\\/]|$)|[\\/]|[a-z]:[\\/])/i.test(last)) ? last : undefined;
}

/** Matches the folders below `ignore` lines. `./name` counts from the module's root, and `name` at any depth. */
export function ignoreMatcher(directives: readonly Directive[]): (folder: string) => boolean {
  const patterns = directives.flatMap(({ verb, args }) => (verb === "ignore" ? args : []));
  return (folder) =>
    patterns.some((pattern) => {
      const name = `/${pattern.replace(/^\.?\/|\/$/g, "")}/`;
      return pattern.startsWith("./") ? `/${folder}/`.startsWith(name) : `/${folder}/`.includes(name);
    });
}
