import type { TypeNode } from "../../model/type-node.js";
import { memberRefParent, typeDefOrRef } from "../metadata/schema.js";
import type { MethodSignature } from "../metadata/signatures.js";
import type { Module } from "./module.js";

export interface MethodTarget {
  owner: TypeNode;
  name: string;
  signature: MethodSignature;
}

/** The method that a row of MethodDef or MemberRef stands for. */
export function methodTarget(module: Module, table: "MethodDef" | "MemberRef" | undefined, row: number): MethodTarget {
  const { metadata, tables, signatures } = module;
  if (!table) return metadata.fail("a method reference does not point to a method");
  return {
    owner: signatures.typeOf(ownerToken(module, table, row)).type,
    name: metadata.string(tables[table].name.at(row)),
    signature: signatures.method(tables[table].signature.at(row)),
  };
}

function ownerToken({ metadata, tables }: Module, table: "MethodDef" | "MemberRef", row: number): number {
  if (table === "MethodDef") return typeDefOrRef.of("TypeDef")(metadata.ownerOf(row));
  const parent = tables.MemberRef.owner.at(row);
  const kind = memberRefParent.table(parent);
  if (kind !== "TypeDef" && kind !== "TypeRef" && kind !== "TypeSpec")
    return metadata.fail("a method has no declaring type");
  return typeDefOrRef.of(kind)(memberRefParent.row(parent));
}
