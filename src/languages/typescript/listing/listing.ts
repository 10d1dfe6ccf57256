import { unique } from "../../../support/collections.js";
import { withoutNode } from "../model/alignment.js";
import type { Api, EntryPoint, View } from "../model/api.js";
import type { Line } from "./lines.js";
import { ViewLines } from "./view-lines.js";

export const openLine = "// every file can be imported";

export function entryPointLine({ subpath, conditions }: EntryPoint): string {
  return `// entry point "${subpath}"${conditions.length > 0 ? ` for ${conditions.join(" and ")}` : ""}`;
}

/** The first view in full, then what each other view has or lacks beside it. */
export class Listing {
  constructor(private readonly api: Api) {}

  /** The listing's lines that tell whether a view has `line`. */
  show(view: View, line: Line): string[] {
    const [first] = this.api.views;
    const inFirst = ViewLines.of(first).has(line);
    const inView = view === first ? inFirst : ViewLines.of(view).has(line);
    if (inFirst === inView) return inFirst ? [line.text] : [];
    return [prefixOf(view, inView) + line.text];
  }

  all(): string[] {
    const { entryPoints, open, views } = this.api;
    const first = ViewLines.of(views[0]).all();
    const others = views
      .slice(1)
      .flatMap((view) => [...ViewLines.of(view).all(), ...first].flatMap((line) => this.show(view, line)));
    const lines = [...first.map(({ text }) => text), ...others];
    return unique([...entryPoints.map(entryPointLine), ...(open ? [openLine] : []), ...lines]);
  }

  /** Every line that `all` or `only` might have, with its names marked. The core keeps those that it does have. */
  marked(only?: readonly string[]): string[] {
    const { views } = this.api;
    const texts = only?.map((text) => text.replace(/^\[.*?\] /, ""));
    const [first = [], ...others] = views.map((view, index) => ViewLines.of(view).marked(index, texts));
    const prefixed = views
      .slice(1)
      .flatMap((view, index) => [
        ...(others[index] ?? []).map((text) => prefixOf(view, true) + text),
        ...first.map((text) => prefixOf(view, false) + text),
      ]);
    return [...first, ...prefixed];
  }
}

function prefixOf({ conditions }: View, hasLine: boolean): string {
  // A view that has another name is listed under it, as in existing baselines.
  const names = conditions.filter((condition) => condition !== withoutNode || conditions.length === 1);
  return `[${hasLine ? "" : "not "}${names.join(", ")}] `;
}
