import ts from "typescript";
import { compareText } from "../../../../support/text.js";
import type { Member, Signature, Type } from "../../model/api.js";
import { flag, objectOf } from "../../model/types.js";
import { keySymbolOf, madeReadonly } from "./internals.js";
import type { Reader } from "./reader.js";
import { readSignatures } from "./signatures.js";
import { readPreferringText, readTypeOfSymbol } from "./symbol-types.js";

export interface ShapeParts {
  properties: readonly ts.Symbol[];
  calls: readonly ts.Signature[];
  constructs: readonly ts.Signature[];
  indexes: readonly ts.IndexInfo[];
}

export function partsOf({ checker }: Reader, type: ts.Type): ShapeParts {
  return {
    properties: checker.getPropertiesOfType(type),
    calls: type.getCallSignatures(),
    constructs: type.getConstructSignatures(),
    indexes: checker.getIndexInfosOfType(type),
  };
}

export function readShape(reader: Reader, type: ts.Type): Type {
  return readParts(reader, partsOf(reader, type));
}

export function readParts(reader: Reader, { properties, calls, constructs, indexes }: ShapeParts): Type {
  const members = properties
    .filter((property) => !isPrivate(property) && !reader.isInternal(property.declarations))
    .map((property) => readMember(reader, property));
  members.push(...indexes.map((index) => readIndex(reader, index)));
  return objectOf({
    members: numberRepeats(members).sort((left, right) => compareText(left.name, right.name)),
    calls: readSignatures(reader, calls),
    constructs: readSignatures(reader, constructs),
  });
}

export function modifiersOf({ declarations = [] }: ts.Symbol): ts.ModifierFlags {
  const declaration = declarations.find(ts.isGetAccessor) ?? declarations[0];
  return declaration ? ts.getCombinedModifierFlags(declaration) : ts.ModifierFlags.None;
}

export function isPrivate(property: ts.Symbol): boolean {
  if (property.flags & ts.SymbolFlags.Prototype || String(property.escapedName).startsWith("__#")) return true;
  return (modifiersOf(property) & ts.ModifierFlags.Private) !== 0;
}

const hiddenKey = "[unique symbol]";

/** A key that consumers cannot name goes without its name, which is then free to change. */
export function memberName(reader: Reader, property: ts.Symbol): string {
  const key = keySymbolOf(property);
  if (!key)
    return /^([\p{ID_Start}$_][\p{ID_Continue}$]*|\d+)$/u.test(property.name)
      ? property.name
      : JSON.stringify(property.name);
  if (key.flags & ts.SymbolFlags.Property)
    return `[${reader.packageOf(key) || isOnSymbol(key) ? "Symbol." : ""}${key.name}]`;
  return reader.exported.has(key) || reader.packageOf(key) ? `[${key.name}]` : hiddenKey;
}

function isOnSymbol({ valueDeclaration }: ts.Symbol): boolean {
  const owner = valueDeclaration?.parent;
  return owner !== undefined && ts.isInterfaceDeclaration(owner) && owner.name.text === "SymbolConstructor";
}

function numberRepeats(members: Member[]): Member[] {
  let count = 0;
  return members.map((member) =>
    member.name === hiddenKey && ++count > 1 ? { ...member, name: `[unique symbol ${count}]` } : member,
  );
}

function readMember(reader: Reader, property: ts.Symbol): Member {
  const modifiers = modifiersOf(property);
  const isGetOnly = (property.flags & ts.SymbolFlags.Accessor) === Number(ts.SymbolFlags.GetAccessor);
  const isConstant = isGetOnly || property.flags & ts.SymbolFlags.EnumMember;
  const type = readTypeOfSymbol(reader, property);
  const notes = reader.notesOf(property.declarations);
  return {
    name: memberName(reader, property),
    type: property.flags & ts.SymbolFlags.Method ? withoutSharedNotes(type, notes) : type,
    accepts: readSetterType(reader, property),
    optional: flag(property.flags & ts.SymbolFlags.Optional),
    readonly: flag(madeReadonly(property) ?? (modifiers & ts.ModifierFlags.Readonly || isConstant)),
    writeonly: flag((property.flags & ts.SymbolFlags.Accessor) === Number(ts.SymbolFlags.SetAccessor)),
    method: flag(property.flags & ts.SymbolFlags.Method),
    protected: flag(modifiers & ts.ModifierFlags.Protected),
    abstract: flag(modifiers & ts.ModifierFlags.Abstract),
    ...notes,
  };
}

/** A tag on every overload is told once, for the function. */
export function withoutSharedNotes(type: Type, notes: Pick<Member, "deprecated" | "unstable">): Type {
  if (type.kind !== "object") return type;
  const strip = (signature: Signature): Signature => ({
    ...signature,
    deprecated: notes.deprecated ? undefined : signature.deprecated,
    unstable: notes.unstable ? undefined : signature.unstable,
  });
  return { ...type, calls: type.calls.map(strip) };
}

function readSetterType(reader: Reader, { declarations = [] }: ts.Symbol): Type | undefined {
  const got = declarations.find(ts.isGetAccessor)?.type;
  const taken = declarations.find(ts.isSetAccessor)?.parameters[0]?.type;
  if (!got || !taken || reader.checker.getTypeFromTypeNode(got) === reader.checker.getTypeFromTypeNode(taken))
    return undefined;
  return got.getText() === taken.getText() ? undefined : reader.readNode(taken);
}

function readIndex(reader: Reader, { keyType, type, isReadonly, declaration }: ts.IndexInfo): Member {
  return {
    name: `[key: ${reader.checker.typeToString(keyType)}]`,
    type: readPreferringText(reader, declaration?.type, type),
    index: true,
    readonly: flag(isReadonly),
    ...reader.notesOf(declaration && [declaration]),
  };
}
