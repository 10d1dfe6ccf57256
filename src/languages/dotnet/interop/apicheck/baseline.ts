import { basename } from "node:path";
import type { Surface } from "../../../../model/project.js";
import type { Snapshot } from "../../../../model/snapshot.js";
import { readText } from "../../../../support/files.js";
import type { AssemblyIdentity, DotnetApi } from "../../model/api.js";
import { SurfaceFilter } from "../../snapshot/assembly/surface.js";
import { snapshotOf } from "../../snapshot/assemblies.js";
import { baselineFile, parseApiCheckFile } from "./schema.js";
import { typeFrom } from "./to-api.js";

/** Reads ApiCheck's baseline.*.json. */
export async function snapshotBaseline(path: string, surface: Surface): Promise<Snapshot<DotnetApi>> {
  const { AssemblyIdentity, Types } = parseApiCheckFile(baselineFile, (await readText(path)) ?? "", path);
  const filter = new SurfaceFilter(surface);
  const isExcluded = (name: string, namespace: string): boolean =>
    filter.excludesType(name, namespace) || (name.includes("+") && isExcluded(name.replace(/\+[^+]*$/, ""), namespace));
  const types = Types.map(typeFrom).filter(({ name, namespace }) => !isExcluded(name, namespace));
  const api = { assembly: identityOf(AssemblyIdentity), types, forwarders: [], inherited: [], unresolved: [] };
  return snapshotOf(
    { ...api, origin: "apicheck" },
    /^baseline\.(netcore|netframework|net\d+)\.json$/i.exec(basename(path))?.[1],
  );
}

function identityOf(displayName: string): AssemblyIdentity {
  const [name = "", ...parts] = displayName.split(",").map((part) => part.trim());
  const [version, culture, publicKeyToken] = ["Version=", "Culture=", "PublicKeyToken="].map((key) =>
    parts.find((part) => part.startsWith(key) && !/=(null|neutral)$/.test(part))?.slice(key.length),
  );
  return { name, ...(version && { version }), ...(culture && { culture }), ...(publicKeyToken && { publicKeyToken }) };
}
