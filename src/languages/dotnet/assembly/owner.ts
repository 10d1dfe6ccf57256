import type { Location } from "../../../model/change.js";
import type { ApiType } from "../api.js";
import { parameterListInId } from "../api/ids.js";
import { varargsConvention, type MethodSignature } from "../metadata/signatures.js";
import { TypeTexts, type Scope } from "./annotations.js";
import { perModule, type Module } from "./module.js";
import type { Visibilities } from "./surface.js";

/** The type whose members are being read, with all that reading them needs. */
export interface Owner {
  readonly module: Module;
  readonly row: number;
  readonly type: ApiType;
  readonly scope: Scope;
  readonly visibilities: Visibilities;
  readonly texts: TypeTexts;
  /** Absent where no locations are wanted, or there is no PDB. */
  readonly locate: ((method: number) => Location | undefined) | undefined;
}

export const typeTextsOf = perModule(() => new TypeTexts());

const parameterLists = new WeakMap<MethodSignature, string>();

/** The part of a member's key that lists its parameters. */
export function parameterListOf(signature: MethodSignature): string {
  if (signature.parameters.length === 0 && signature.convention !== varargsConvention) return "";
  let list = parameterLists.get(signature);
  if (list === undefined) {
    list = parameterListInId(signature.parameters, signature.convention === varargsConvention);
    parameterLists.set(signature, list);
  }
  return list;
}
