import { markName } from "../../../model/names.js";
import type { Parameter, TypeParameter } from "../model/api.js";
import type { Table } from "../model/table.js";
import { CanonicalPrinter } from "./canonical-printer.js";

const identifier = /^[\p{ID_Continue}$]+$/u;

/** Writes the canonical text, with a mark that holds the real name of each parameter and type parameter. */
export class MarkingPrinter extends CanonicalPrinter {
  /** Each view numbers its type variables separately. */
  constructor(
    table: Table,
    hoisted: Map<string, string>,
    private readonly viewIndex: number,
  ) {
    super(table, hoisted);
  }

  protected override parameterName(parameter: Parameter, index: number): string {
    const name = identifier.test(parameter.name) ? parameter.name : `arg${index + 1}`;
    return markName({ name, canonical: super.parameterName(parameter, index) });
  }

  protected override variableName(parameter: TypeParameter, depth: number): string {
    const canonical = super.variableName(parameter, depth);
    // A type that is written out at two depths has two canonical names for one type parameter.
    const variable = `${this.viewIndex}.${this.user}.${parameter.id}.${canonical}`;
    return markName({ name: parameter.name, canonical, variable });
  }
}
