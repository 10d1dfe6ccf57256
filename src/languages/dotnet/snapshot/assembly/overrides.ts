/** What a type's virtual methods have to do with those of its bases. */
import { MethodFlags, TypeFlags } from "../metadata/flags.js";
import { isFound, perModule, type Definition, type Module } from "./module.js";

const objectMethods = new Set(["ToString", "GetHashCode", "Finalize", "Equals(System.Object)"]);
const longestAncestry = 1000;

const isFSharp = perModule(
  ({ name, names }) => name === "FSharp.Core" || names.majorVersionOf("FSharp.Core") !== undefined,
);

/**
 * Whether a virtual method that asks for no new slot overrides anything. C# and VB ask for one whenever they do not
 * override, but F# leaves it to the runtime to find out.
 */
export function reusesBaseSlot(type: Definition, method: number): boolean {
  const { module } = type;
  if (!isFSharp(module)) return true;
  const { name, signature } = module.tables.MethodDef;
  const key = module.metadata.string(name.at(method)) + module.signatures.method(signature.at(method)).parameterList;
  if (objectMethods.has(key)) return true;
  const { found, isWhole } = ancestry(type);
  const slot = slotName(module, method);
  return (
    !isWhole || found.slice(1).some((base) => virtualMethods(base).some((row) => slotName(base.module, row) === slot))
  );
}

/** Whether a class leaves abstract, or an interface declares, a member that consumers cannot see. */
export function hasHiddenAbstract(type: Definition): boolean {
  const implemented = new Set<string>();
  for (const definition of ancestry(type).found) {
    const { tables, surface } = definition.module;
    if (!(tables.TypeDef.flags.at(definition.row) & TypeFlags.abstract)) break;
    const hidden = virtualMethods(definition).filter((row) => {
      const access = tables.MethodDef.flags.at(row) & MethodFlags.access;
      // A private one is an explicit implementation, which makes nothing new.
      return access > 1 && !surface.visibilities(false)[access];
    });
    const isAbstract = (row: number) => (tables.MethodDef.flags.at(row) & MethodFlags.abstract) !== 0;
    if (hidden.some((row) => isAbstract(row) && !implemented.has(slotName(definition.module, row)))) return true;
    for (const row of hidden) implemented.add(slotName(definition.module, row));
  }
  return false;
}

/** The type and its base classes, nearest first, as far as they can be found. */
function ancestry(type: Definition): { found: Definition[]; isWhole: boolean } {
  const found = [type];
  for (let base = type.module.resolveBase(type.row); base !== undefined; base = base.module.resolveBase(base.row)) {
    if (!isFound(base)) return { found, isWhole: false };
    if (found.push(base) > longestAncestry) type.module.metadata.fail("a class derives from itself");
  }
  return { found, isWhole: true };
}

function virtualMethods({ module, row: type }: Definition): number[] {
  const rows: number[] = [];
  for (let { start: row, end } = module.metadata.methodsOf(type); row < end; row++) {
    if (module.tables.MethodDef.flags.at(row) & MethodFlags.virtual) rows.push(row);
  }
  return rows;
}

/** Tells methods apart without their parameters' types, which a generic base would spell differently. */
function slotName({ metadata, tables, signatures }: Module, method: number): string {
  const { parameters, typeParameterCount } = signatures.method(tables.MethodDef.signature.at(method));
  return `${metadata.string(tables.MethodDef.name.at(method))} ${typeParameterCount} ${parameters.length}`;
}
