import { BreakwaterError } from "../../../../support/errors.js";

/** The file is sound as far as we know, but holds no .NET assembly. */
export class NotAnAssemblyError extends BreakwaterError {
  override name = "NotAnAssemblyError";

  constructor(path: string, cause: string) {
    super(`${path} is not a .NET assembly: ${cause}. Specify a library that a .NET compiler produced.`);
  }
}

export class DamagedFileError extends BreakwaterError {
  override name = "DamagedFileError";

  constructor(path: string, cause: string) {
    super(`${path} is damaged: ${cause}. Build or download it again.`);
  }
}
