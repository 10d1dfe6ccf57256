import { unique } from "../../../support/collections.js";
import { withoutNode } from "../model/alignment.js";
import type { Api, EntryPoint, View } from "../model/api.js";
import { type Line, linesOf } from "./lines.js";
import { MarkingPrinter } from "./marking-printer.js";

export const openLine = "// every file can be imported";

export function entryPointLine({ subpath, conditions }: EntryPoint): string {
  return `// entry point "${subpath}"${conditions.length > 0 ? ` for ${conditions.join(" and ")}` : ""}`;
}

/** The first view in full, then what each other view has or lacks beside it. */
export class Listing {
  readonly #lines = new Map<View, Line[]>();
  readonly #texts = new Map<View, Set<string>>();

  constructor(private readonly api: Api) {}

  linesOf(view: View): Line[] {
    const lines = this.#lines.get(view) ?? linesOf(view);
    this.#lines.set(view, lines);
    return lines;
  }

  has(view: View, text: string): boolean {
    const texts = this.#texts.get(view) ?? new Set(this.linesOf(view).map((line) => line.text));
    this.#texts.set(view, texts);
    return texts.has(text);
  }

  /** The listing's lines that tell whether a view has `text`. */
  show(view: View, text: string): string[] {
    const [inFirst, inView] = [this.has(this.api.views[0], text), this.has(view, text)];
    if (inFirst === inView) return inFirst ? [text] : [];
    // A view that has another name is listed under it, as in existing baselines.
    const names = view.conditions.filter((condition, _index, all) => condition !== withoutNode || all.length === 1);
    return [`[${inView ? "" : "not "}${names.join(", ")}] ${text}`];
  }

  all(): string[] {
    const { entryPoints, open, views } = this.api;
    const first = this.linesOf(views[0]);
    const lines = views.flatMap((view) =>
      [...this.linesOf(view), ...first].flatMap(({ text }) => this.show(view, text)),
    );
    return unique([...entryPoints.map(entryPointLine), ...(open ? [openLine] : []), ...lines]);
  }

  /** Every line that `all` might have, with its names marked. The core keeps those that it does have. */
  marked(): string[] {
    const { views } = this.api;
    const texts = views.map((view, index) =>
      linesOf(view, (table) => new MarkingPrinter(table, index)).map(({ text }) => text),
    );
    const [first = []] = texts;
    const others = views
      .slice(1)
      .flatMap(({ conditions }, index) => [
        ...(texts[index + 1] ?? []).map((text) => `[${conditions.join(", ")}] ${text}`),
        ...first.map((text) => `[not ${conditions.join(", ")}] ${text}`),
      ]);
    return [...first, ...others];
  }
}
