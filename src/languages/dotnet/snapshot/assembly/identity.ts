/** What an assembly says of itself. */
import { createHash } from "node:crypto";
import type { Annotated, AssemblyIdentity } from "../../model/api.js";
import { NotAnAssemblyError } from "../metadata/errors.js";
import { hasCustomAttribute } from "../metadata/schema.js";
import type { Module } from "./module.js";

export interface Framework {
  /** From `TargetFrameworkAttribute`, such as `.NETCoreApp,Version=v8.0`. */
  framework: string | undefined;
  /** From `TargetPlatformAttribute`, such as `Windows7.0`. */
  platform: string | undefined;
  /** The two as a project file names them, such as `net8.0-windows7.0`. */
  target: string | undefined;
}

/** Any other attribute of an assembly may hold a version, a date or a commit. */
const consumerAttributes =
  /^(System\.(CLSCompliant|Runtime\.InteropServices\.ComVisible|Runtime\.Versioning\.(RequiresPreviewFeatures|(Supported|Unsupported|Obsoleted)OSPlatform))|Microsoft\.FSharp\.Core\.AutoOpen)Attribute$/;
const friendAttribute = "System.Runtime.CompilerServices.InternalsVisibleToAttribute";
const assemblyOwner = hasCustomAttribute.of("Assembly")(1);
const moduleOwner = hasCustomAttribute.of("Module")(1);

export function readIdentity({ metadata, tables: { Assembly } }: Module): AssemblyIdentity {
  if (Assembly.rows === 0) throw new NotAnAssemblyError(metadata.path, "it is a module without a manifest");
  const version = [Assembly.major, Assembly.minor, Assembly.build, Assembly.revision].map((part) => part.at(1));
  const identity: AssemblyIdentity = { name: metadata.string(Assembly.name.at(1)), version: version.join(".") };
  const culture = metadata.string(Assembly.culture.at(1));
  if (culture) identity.culture = culture;
  const key = metadata.blob(Assembly.publicKey.at(1)).take();
  if (key.length > 0) identity.publicKeyToken = tokenOf(key);
  return identity;
}

export function tokenOf(publicKey: Buffer): string {
  return createHash("sha1").update(publicKey).digest().reverse().toString("hex", 0, 8);
}

export function readAssemblyAnnotations(module: Module): Pick<Annotated, "attributes" | "experimental"> {
  const own = module.attributes.of(assemblyOwner);
  const experimental = own.experimental ?? module.attributes.of(moduleOwner).experimental;
  const attributes = own.attributes?.filter(
    ({ type }) => consumerAttributes.test(type) || (module.surface.internals && type === friendAttribute),
  );
  return { ...(attributes?.length && { attributes }), ...(experimental && { experimental }) };
}

export function readFramework(module: Module): Framework {
  const { framework, platform } = module.attributes.of(assemblyOwner);
  return { framework, platform, target: framework && targetName(framework, platform) };
}

function targetName(framework: string, platform: string | undefined): string {
  const [, family = framework, version = ""] = /^([^,]*),\s*Version=v([\d.]+)/i.exec(framework) ?? [];
  switch (family.toLowerCase()) {
    case ".netframework":
      return `net${version.replaceAll(".", "")}`;
    case ".netcoreapp":
      if (parseInt(version) < 5) return `netcoreapp${version}`;
      return platform ? `net${version}-${platform.toLowerCase()}` : `net${version}`;
    default:
      return family.toLowerCase().replace(/[^a-z\d]/g, "") + version;
  }
}
