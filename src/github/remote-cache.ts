import { within } from "../support/deadline.js";
import type { RemoteCache } from "../support/cache.js";

const transferSeconds = 20;

/** The Actions cache, where the runner offers one. After one fault or time-out it is left alone for the rest of the run. */
export function actionsCache(): RemoteCache | undefined {
  const { ACTIONS_CACHE_SERVICE_V2, ACTIONS_RESULTS_URL, ACTIONS_CACHE_URL } = process.env;
  if (!(ACTIONS_CACHE_SERVICE_V2 ? ACTIONS_RESULTS_URL : ACTIONS_CACHE_URL)) return undefined;
  let isUsable = true;
  const transfer = (verb: "restoreCache" | "saveCache") => async (folder: string, key: string) => {
    if (!isUsable) return;
    try {
      const cache = await import("@actions/cache");
      await within<unknown>(transferSeconds, cache[verb]([folder], `breakwater-${key}`));
    } catch {
      isUsable = false;
    }
  };
  return { restore: transfer("restoreCache"), save: transfer("saveCache") };
}
