/** What the assembly's signatures take from other assemblies. Read it after the surface, which decodes those signatures. */
import type { ApiType, DotnetApi, TypeInAssembly } from "../../model/api.js";
import { definitionName } from "../../model/type-ref.js";
import { typeDefOrRef } from "../metadata/schema.js";
import { isFound, type Module } from "./module.js";
import { readOutline } from "./types.js";

const irrelevant = /Attribute$|^System\.(Object|ValueType|Enum|MulticastDelegate|Runtime\.CompilerServices\.Is\w+)$/;
const initMarker = "System.Runtime.CompilerServices.IsExternalInit";
const frameworkType = /^(System|Windows|Microsoft\.(AspNetCore|CSharp|Extensions|VisualBasic|Win32))\./;
const coreLibrary = /^(System\.Runtime|System\.Private\.CoreLib|netstandard|mscorlib)$/i;

/** `known` holds the names of the types that the API describes already. */
export function readMentioned(module: Module, known: ReadonlySet<string>): ApiType[] {
  const wanted = new Map([...module.signatures.tokens.keys()].map((name) => [name, module]));
  const outlines: ApiType[] = [];
  for (const [name, from] of wanted) {
    if (known.has(name) || irrelevant.test(name) || (from === module && module.ownRow(name))) continue;
    const found = from.resolve(name);
    if (!isFound(found)) continue;
    const outline = readOutline(found);
    outlines.push(outline);
    for (const supertype of [outline.base ?? [], outline.interfaces ?? []].flat().map(definitionName)) {
      if (!wanted.has(supertype)) wanted.set(supertype, found.module);
    }
  }
  return outlines;
}

/** Framework types move between assemblies all the time, and are always forwarded. */
export function readDependencyTypes(module: Module): TypeInAssembly[] {
  return [...module.signatures.tokens].flatMap(([type, token]) => {
    if (irrelevant.test(type) || frameworkType.test(type) || module.ownRow(type)) return [];
    const assembly = module.names.assemblyOfReference(typeDefOrRef.row(token));
    return assembly ? [{ type, assembly }] : [];
  });
}

export function readInitMarker(module: Module): DotnetApi["initMarker"] {
  const token = module.signatures.tokens.get(initMarker);
  if (token === undefined) return undefined;
  if (module.ownRow(initMarker)) return "own";
  if (module.names.exported.find(initMarker)) return "forwarded";
  return coreLibrary.test(module.names.assemblyOfReference(typeDefOrRef.row(token)) ?? "") ? "runtime" : "other";
}
