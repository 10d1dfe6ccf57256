import { inLine, markName } from "../../../model/names.js";
import type { GoApi, Part, TypeParam } from "../model/api.js";

/** A copy in which the names of parameters, results and type parameters are marked. Callers see none of them. */
export function withMarkedNames(api: GoApi): GoApi {
  const variable = (name: string) => markName({ name, variable: inLine });
  return JSON.parse(JSON.stringify(api), (key, value: unknown) => {
    if (!Array.isArray(value)) return value;
    if (key === "params" || key === "results") {
      return (value as Part[]).map((part) => (part.name ? { ...part, name: markName({ name: part.name }) } : part));
    }
    if (key !== "typeParams") return value as unknown;
    return (value as (string | TypeParam)[]).map((it) =>
      typeof it === "string" ? variable(it) : { ...it, name: variable(it.name) },
    );
  }) as GoApi;
}
