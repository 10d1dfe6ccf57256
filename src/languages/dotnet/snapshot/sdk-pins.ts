import { rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Checkout } from "../../../model/project.js";
import { writeText } from "../../../support/files.js";
import { run } from "../../../support/process.js";

/**
 * A workflow installs the SDK that its checkout pins, so the base of a change that raises the pin asks for one that is
 * not there. In the temporary copy of such a commit the pin is lifted, and the newest SDK builds it.
 */
export async function liftUnmetPins(checkout: Checkout, workspace: Checkout): Promise<void> {
  if (checkout.root === workspace.root) return;
  for (const path of checkout.files.filter((file) => /(^|\/)global\.json$/.test(file))) {
    const text = await checkout.read(path);
    if (text === undefined || text === (await workspace.read(path))) continue;
    const file = join(checkout.root, path);
    const probe = await run("dotnet", ["--version"], { cwd: dirname(file) }).catch(() => undefined);
    if (!probe?.stderr.includes("Requested SDK version")) continue;
    // It may be a link that leads out of the copy. It may also hold comments, and its other sections must stay.
    await rm(file);
    await writeText(file, text.replace(/"sdk"(?=\s*:)/, '"lifted"'));
  }
}
