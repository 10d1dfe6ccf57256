import type { Location } from "../../../../model/change.js";
import type { ApiType } from "../../model/api.js";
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
