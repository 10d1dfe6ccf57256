import { groupBy, memoize } from "../../../support/collections.js";
import type { Export } from "./api.js";

type Name = Pick<Export, "scope" | "name">;

/** Finds exports by scope and name. A generated SDK has so many that joining the two into one key is too slow. */
export class ExportIndex {
  readonly #byScope = new Map<string, Map<string, Export>>();

  constructor(exports: readonly Export[]) {
    for (const item of exports) {
      const names = this.#byScope.get(item.scope);
      if (names) names.set(item.name, item);
      else this.#byScope.set(item.scope, new Map([[item.name, item]]));
    }
  }

  get({ scope, name }: Name): Export | undefined {
    return this.#byScope.get(scope)?.get(name);
  }

  inScope(scope: string): Export[] {
    return [...(this.#byScope.get(scope)?.values() ?? [])];
  }

  /** The names in a namespace, at any depth. */
  inside({ scope, name }: Name): Export[] {
    const candidates = this.#byOutermostName(scope).get(outermostName(name)) ?? [];
    const prefix = `${name}.`;
    return candidates.filter((item) => item.name.startsWith(prefix));
  }

  readonly #byOutermostName = memoize((scope: string) =>
    groupBy(this.inScope(scope), ({ name }) => outermostName(name)),
  );
}

function outermostName(name: string): string {
  const dot = name.indexOf(".");
  return dot < 0 ? name : name.slice(0, dot);
}
