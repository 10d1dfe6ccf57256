import { testOrSampleReason } from "../../kit/discover.js";
import { filesBelow, isCode, isComponent, type Manifest, objectAt, textAt, textsIn } from "./manifest.js";
import { type NpmWorkspace, sideFolderIn } from "./workspace.js";

/** Why each manifest is not checked, by folder. A library's reason is undefined. */
export function reasonsToSkip(workspace: NpmWorkspace): Map<string, string | undefined> {
  const reasons = new Map<string, string | undefined>();
  for (const manifest of workspace.byFolder.values()) {
    const privacy = isPrivate(manifest) && !isPublishedFromCopy(manifest) ? "Its package.json is private." : undefined;
    reasons.set(manifest.folder, privacy ?? placeReason(workspace, manifest) ?? contentReason(workspace, manifest));
  }
  // A manifest that cannot be read may be a library's, so it has to end in an error.
  for (const folder of workspace.faults.keys()) reasons.set(folder, placeReason(workspace, { folder, fields: {} }));
  const root = workspace.byFolder.get("");
  if (root && [...reasons.values()].every(Boolean) && isShapedForPublishing(root)) {
    reasons.set("", contentReason(workspace, root));
  }
  return reasons;
}

const isPrivate = ({ fields }: Manifest) => fields.private === true || fields.private === "true";

/** It is private so that nobody publishes its own folder, and a script publishes a copy without that flag. */
export function isPublishedFromCopy({ fields }: Manifest): boolean {
  const liftsFlag = /\bprivate["']?\s*=\s*false|\bdel(ete)?\b[^;&|]*\bprivate\b/;
  const publishesOutput = /\bpublish\s+(\.\/)?(dist|build|out|pkg)\b|\bcd\s+(\.\/)?(dist|build|out|pkg)\b.*\bpublish\b/;
  return textsIn(fields.scripts).some((script) => liftsFlag.test(script) || publishesOutput.test(script));
}

/** These fields serve only those who install a package. In a repository with no other library, they outweigh `private`. */
function isShapedForPublishing({ version, fields }: Manifest): boolean {
  const hasTypes = Boolean(fields.types ?? fields.typings ?? fields.typesVersions);
  const hasExports = fields.exports !== undefined;
  return (
    version !== undefined &&
    (hasExports || hasTypes) &&
    Boolean(fields.files ?? fields.publishConfig ?? (hasTypes && hasExports))
  );
}

function placeReason(
  workspace: NpmWorkspace,
  { folder, fields, generated }: Pick<Manifest, "folder" | "fields" | "generated">,
): string | undefined {
  const isMember = workspace.membership(folder);
  const hasPublishSettings = fields.publishConfig !== undefined || generated !== undefined;
  const sideFolder = sideFolderIn(folder);
  if (!sideFolder) {
    if (isMember !== false || hasPublishSettings) return undefined;
    const member = workspace.above(folder).find((it) => workspace.membership(it.folder));
    return member?.name ? `It counts as part of ${member.name}.` : "It is not a member of the workspace.";
  }
  // A package may itself be about tests or templates. One among such folders needs more evidence.
  const isOwnName = !sideFolderIn(folder.replace(/\/?[^/]+$/, "")) && !/^(dist$|\.)/.test(sideFolder);
  const isTyped = Boolean(fields.types ?? fields.typings ?? fields.exports);
  const isPublished = isMember ? hasPublishSettings || (isOwnName && isTyped) : isOwnName && generated !== undefined;
  return isPublished ? undefined : testOrSampleReason(sideFolder);
}

function contentReason(workspace: NpmWorkspace, manifest: Manifest): string | undefined {
  const { folder, name, version, fields, generated } = manifest;
  if (!name) return "Its package.json has no name.";
  // Older packages keep a manifest without a version in each folder that can be imported.
  const outer = workspace.above(folder)[0];
  if (!version && !generated && folder && !workspace.membership(folder) && outer)
    return `It has no version, so it counts as part of ${outer.name ?? "the package around it"}.`;
  if (generated) return undefined;
  const files = filesBelow(folder, workspace.tree.files);
  const { exports, types, typings, main, module, svelte, bin } = { ...fields, ...objectAt(fields.publishConfig) };
  // A file without an extension may be a link to a folder, or a submodule.
  const named = new Set(["src", "source", "lib", ...textsIn([exports, types, typings, main]).map(topFolderOf)]);
  const mayBeCode = (file: string) => isCode(file) || isComponent(file) || (named.has(file) && !file.includes("."));
  if (!files.some((file) => mayBeCode(file) && !/(^|\/)(\.|[^/]*\.config\.\w+$)/.test(file)))
    return "It has no JavaScript or TypeScript files.";
  if (exports !== undefined || types || typings || module || svelte) return undefined;
  // `npm init` writes this `main` into manifests that only hold tools.
  if (textAt(main) && main !== "index.js") return undefined;
  const index = main || fields.publishConfig ? /^(src\/)?index\.[^/]+$/ : /^index\.[^/]+$/;
  if (files.some((file) => isCode(file) && index.test(file) && (!bin || main || !file.startsWith("src/"))))
    return undefined;
  return bin ? "It has a command, but no entry point to import." : "Its package.json names no entry point.";
}

const topFolderOf = (path: string) => path.replace(/^\.\//, "").replace(/\/.*/, "");
