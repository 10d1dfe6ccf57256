import type { Surface } from "../../../model/project.js";
import { wildcardMatcher } from "../../../support/text.js";
import type { Export } from "../model/api.js";

export function scopeMatcher({ excludeScopes }: Surface): (scope: string) => boolean {
  const scopes = excludeScopes.flatMap((scope) => (scope.startsWith(".") ? [scope] : [scope, `./${scope}`]));
  return wildcardMatcher(scopes.flatMap((scope) => (scope === "." ? [scope] : [scope, `${scope}/*`])));
}

export function exportMatcher(surface: Surface): (item: Export) => boolean {
  const isExcludedScope = scopeMatcher(surface);
  const isExcludedName = wildcardMatcher(surface.excludeTypes.flatMap((name) => [name, `${name}.*`, `*.${name}`]));
  return ({ scope, name }) => isExcludedScope(scope) || isExcludedName(name);
}
