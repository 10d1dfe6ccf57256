import { BreakwaterError } from "../../../support/errors.js";
import { decodeText } from "../../../support/text.js";
import { childrenNamed, childText, parseXml, type XmlElement } from "../model/xml.js";
import type { Archive } from "./archive.js";

export interface Dependency {
  id: string;
  /** In NuGet's notation: `1.2.0` is that or later, `[1.2.0]` exactly that. */
  range: string;
}

export interface Manifest {
  id: string;
  version: string;
  groups: { framework: string; dependencies: Dependency[] }[];
}

/** Reads a package's .nuspec. */
export function readManifest(archive: Archive, path: string): Manifest {
  const file = archive.files.find((name) => /^[^/]+\.nuspec$/i.test(name));
  const [metadata] = file
    ? childrenNamed(parseXml(decodeText(archive.read(file)), `${file} in ${path}`), "metadata")
    : [];
  const [id, version] = [childText(metadata, "id"), childText(metadata, "version")];
  if (!id || !version) {
    throw new BreakwaterError(
      `${path} has no .nuspec with an ID and a version, so it is not a NuGet package. Create it with "dotnet pack".`,
    );
  }
  const [list] = childrenNamed(metadata, "dependencies");
  const groups = childrenNamed(list, "group");
  return { id, version, groups: (groups.length > 0 || !list ? groups : [list]).map(groupOf) };
}

function groupOf(group: XmlElement): Manifest["groups"][number] {
  return {
    // A manifest may spell it `.NETFramework4.6.2` or `.NETStandard,Version=v2.0`.
    framework: (group.attributes.targetFramework || "any")
      .toLowerCase()
      .replace(/^\.|,version=v|(?<=^\.net)framework/g, ""),
    dependencies: childrenNamed(group, "dependency").flatMap(({ attributes: { id, version } }) =>
      id ? [{ id, range: version || "0.0.0" }] : [],
    ),
  };
}
