import { groupBy } from "../../../support/collections.js";
import { sha256 } from "../../../support/hash.js";
import { compareText } from "../../../support/text.js";
import type { Export, View } from "../model/api.js";
import type { Table } from "../model/table.js";
import { CanonicalPrinter } from "./canonical-printer.js";
import { callKey, constructKey, DeclarationWriter, withTags } from "./declarations.js";

/** A line of the listing, with what it shows. */
export interface Line {
  text: string;
  export?: Export;
  ref?: string;
  /** Absent on a declaration's first line. */
  member?: string;
  /** The other declarations whose content is in it. */
  includes: ReadonlySet<string>;
}

const nothing = new Set<string>();

export function hoistedLines(table: Table, printer: CanonicalPrinter): Line[] {
  const hoisted: [string, Line[]][] = [];
  // Printing one may hoist more.
  for (const [ref, name] of printer.hoisted) hoisted.push([name, linesOfHoisted(table, printer, ref)]);
  return hoisted.sort(([left], [right]) => compareText(left, right)).flatMap(([, lines]) => lines);
}

export function linesOfHoisted(table: Table, printer: CanonicalPrinter, ref: string): Line[] {
  const name = printer.hoisted.get(ref) ?? "";
  printer.user = name.replace(/\$\d+$/, "");
  return declarationLines(table, printer, ref, name, (header) => withTags(header, table.get(ref)));
}

export function exportLines(table: Table, printer: CanonicalPrinter, item: Export): Line[] {
  const prefix = item.scope === "." ? "" : item.scope.startsWith(".") ? `"${item.scope}": ` : `${item.scope}: `;
  return linesWithinScope(table, printer, item).map(({ text, ref, member, includes }) => ({
    text: prefix + text,
    export: item,
    ref,
    member,
    includes,
  }));
}

function linesWithinScope(table: Table, printer: CanonicalPrinter, item: Export): Line[] {
  const { name, type, value, namespace, missing } = item;
  const plain = (text: string): Line => ({ text: withTags(text, item), includes: nothing });
  if (missing) return [plain(`export ${name.includes("* from") ? name : `${name} = ${missing}`}`)];
  const meanings = [type, value].filter((meaning) => meaning !== undefined);
  const lines = meanings.flatMap(({ ref }) => {
    const home = table.home(ref) ?? item;
    const declaration = table.get(ref);
    if (home === item) {
      printer.user = name.replace(/\W+/g, "_");
      const isErased = !value && declaration.form !== "interface" && declaration.form !== "alias";
      const own =
        declaration.form === "members" && type
          ? []
          : declarationLines(table, printer, ref, name, (header) => withTags(header, declaration, item));
      const isUntold = (item.deprecated ?? item.unstable) && own.every(({ member }) => member !== undefined) && !type;
      return [...(isErased || isUntold ? [plain(`export ${isErased ? "type " : ""}{ ${name} }`)] : []), ...own];
    }
    const renamed = home.name === name ? name : `${home.name} as ${name}`;
    return plain(
      `export ${value ? "" : "type "}{ ${renamed} }${home.scope === item.scope ? "" : ` from "${home.scope}"`}`,
    );
  });
  return namespace ? [...lines, plain(`namespace ${name}`)] : lines;
}

function declarationLines(
  table: Table,
  printer: CanonicalPrinter,
  ref: string,
  name: string,
  tag: (header: string) => string,
): Line[] {
  const writer = new DeclarationWriter(table, printer, ref, name);
  const { shape } = writer;
  const toLines = (texts: string[], member?: string): Line[] => {
    const refs = [...printer.takeInlined(), ...(shape?.absorbed ?? [])];
    const includes = refs.length > 0 ? new Set(refs) : nothing;
    return texts.map((text) => ({ text, ref, member, includes }));
  };
  const header = writer.header();
  const members = (shape?.members ?? [])
    .filter(({ via }) => !via)
    .sort((left, right) => compareText(left.name, right.name));
  return [
    ...toLines(header === undefined ? [] : [tag(header)]),
    ...toLines(writer.signatures(constructKey, shape?.constructs ?? []), constructKey),
    ...toLines(writer.signatures(callKey, shape?.calls ?? []), callKey),
    ...members.flatMap((member) => toLines(writer.member(member), member.name)),
  ];
}

/** A digest stands for what the API takes from each dependency, which would otherwise fill the listing. */
export function dependencyLines(view: View, table: Table): Line[] {
  const read = Object.entries(view.declarations).filter(([, { from, shallow }]) => from !== undefined && !shallow);
  const printer = new CanonicalPrinter(table);
  const lines = [...groupBy(read, ([, { from }]) => from)].map(([from, entries]) => {
    const texts = entries.flatMap(([ref, { name }]) =>
      declarationLines(table, printer, ref, name, String).map(({ text }) => text),
    );
    const digest = sha256(texts.sort().join("\n")).slice(0, 8);
    return {
      text: `// the types used from "${from}" have the digest ${digest}`,
      includes: new Set(entries.map(([ref]) => ref)),
    };
  });
  return lines.sort((left, right) => compareText(left.text, right.text));
}
