import type { Snapshot } from "../../../../model/snapshot.js";
import type { ApiType, DotnetApi } from "../../model/api.js";
import { describeType } from "./describe.js";
import { typeFrom } from "./to-api.js";

type SnapshotPair = [Snapshot<DotnetApi>, Snapshot<DotnetApi>];

const isPubternal = ({ namespace }: ApiType) => /\.Internal(\.|$)/.test(namespace);

/** Where one side is an ApiCheck baseline, takes from the other all that a baseline cannot tell. */
export function reduceToApiCheckDetail(...sides: SnapshotPair): SnapshotPair {
  const [baseline, ...others] = sides.filter(({ api }) => api.origin === "apicheck");
  const full = sides.find((side) => side !== baseline);
  if (!baseline || !full || others.length > 0) return sides;

  const reduce = (types: ApiType[]) => types.map((type) => typeFrom(describeType(type)));
  // ApiCheck is mostly run with an option that leaves these namespaces out.
  const isUnlisted = baseline.api.types.some(isPubternal) ? () => false : isPubternal;
  const types = reduce(full.api.types.filter((type) => !isUnlisted(type)));
  // A baseline names its bases and says nothing more of them, so they count as what they are on the other side.
  const inherited = reduce([...full.api.inherited, ...full.api.types.filter(isUnlisted)]);
  const withBases = (side: Snapshot<DotnetApi>) => {
    const own = side === baseline ? side.api.types : types;
    const { assembly, unresolved } = side.api;
    const names = new Set(own.map(({ name }) => name));
    const bases = inherited.filter(({ name }) => !names.has(name));
    return { ...side, api: { assembly, types: own, forwarders: [], inherited: bases, unresolved } };
  };
  return [withBases(sides[0]), withBases(sides[1])];
}
