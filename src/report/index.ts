import type { Report } from "../model/report.js";
import { plural } from "../support/text.js";
import { currentBuild } from "../support/version.js";
import { type Guidance, renderMarkdown } from "./markdown.js";
import type { RenderOptions } from "./options.js";
import { renderSarif } from "./sarif.js";
import { renderText } from "./text.js";

export interface Presentation extends RenderOptions {
  title?: string;
  guidance?: Guidance;
}

export function renderReport(whole: Report, { format = "text", only, colour, title, guidance }: Presentation): string {
  const changes = whole.changes.filter(
    ({ severity }) => !only || (severity === "compatible") === (only === "compatible"),
  );
  const report = { ...whole, changes };
  if (only && changes.length === 0 && whole.changes.length > 0) title = `No ${only} changes`;
  switch (format) {
    case "text":
      return renderText(report, { colour, title: title ?? (guidance ? undefined : plainTitle(report)) });
    case "markdown":
      return renderMarkdown(report, { title, guidance });
    case "json":
      return `${JSON.stringify(report, null, 2)}\n`;
    case "sarif":
      return renderSarif(report, currentBuild().version);
  }
}

/** Outside a pull request there is nothing to acknowledge. */
function plainTitle({ verdict, changes }: Report): string | undefined {
  return verdict === "incomplete" || changes.length === 0 ? undefined : plural(changes.length, "public API change");
}
