import { AsyncLocalStorage } from "node:async_hooks";
import type { RemoteCache } from "../support/cache.js";
import { within } from "../support/deadline.js";
import { messageOf } from "../support/errors.js";

const transferSeconds = 20;

type Verb = "restoreCache" | "saveCache";

/** The Actions cache, where the runner offers one. After one fault or time-out it is not used for the rest of the run. */
export function actionsCache(log: (line: string) => void): RemoteCache | undefined {
  const { ACTIONS_CACHE_SERVICE_V2, ACTIONS_RESULTS_URL, ACTIONS_CACHE_URL } = process.env;
  if (!(ACTIONS_CACHE_SERVICE_V2 ? ACTIONS_RESULTS_URL : ACTIONS_CACHE_URL)) return undefined;
  const usable = new Set<Verb>(["restoreCache", "saveCache"]);
  const attempt = async (verb: Verb, folder: string, key: string) => {
    if (!usable.has(verb)) return;
    const fault = await faultOf(verb, folder, `breakwater-${key}`);
    if (fault === undefined || !usable.delete(verb)) return;
    // A token that may not write can still read, but not the reverse.
    usable.delete("saveCache");
    log(`The Actions cache is not ${verb === "saveCache" ? "written" : "used"} for the rest of this run: ${fault}`);
  };
  const transfer = (verb: Verb) => {
    let first: Promise<void> | undefined;
    // The others wait to see whether the first is refused.
    return (folder: string, key: string) =>
      first?.then(() => attempt(verb, folder, key)) ?? (first = attempt(verb, folder, key));
  };
  return { restore: transfer("restoreCache"), save: transfer("saveCache") };
}

/** The client does not throw when the service fails. It prints warnings, which would use up the step's annotations. */
async function faultOf(verb: Verb, folder: string, key: string): Promise<string | undefined> {
  const printed: string[] = [];
  try {
    const cache = await import("@actions/cache");
    await capturingOutput(printed, () => within<unknown>(transferSeconds, cache[verb]([folder], key)));
  } catch (error) {
    return messageOf(error);
  }
  return /^(?:::warning::|::error::|Failed to save: )(.*)/m.exec(printed.join(""))?.[1];
}

let capture: AsyncLocalStorage<string[]> | undefined;

/** Collects what `work` writes to standard output, and lets other work that runs meanwhile write as usual. */
function capturingOutput<T>(printed: string[], work: () => T): T {
  if (!capture) {
    const storage = (capture = new AsyncLocalStorage());
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (...args: [string]) => Boolean(storage.getStore()?.push(String(args[0]))) || write(...args);
  }
  return capture.run(printed, work);
}
