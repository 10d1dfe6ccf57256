import ts from "typescript";
import { compareText } from "../../../../support/text.js";
import type { Member, Signature, Type } from "../../model/api.js";
import { flag, isKeyword, objectOf, undefinedType, unionOf, visit, withoutUndefined } from "../../model/types.js";
import { readType } from "./inferred-types.js";
import { isDerived, keySymbolOf, madeReadonly } from "./internals.js";
import type { Reader } from "./reader.js";
import { readSignatures } from "./signatures.js";
import { readNode } from "./written-types.js";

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
  return got.getText() === taken.getText() ? undefined : readNode(reader, taken);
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

/** Reads the annotation where it still says what the type is, and the compiler's type where it does not. */
export function readPreferringText(reader: Reader, node: ts.TypeNode | undefined, type: ts.Type): Type {
  if (node && reader.checker.getTypeFromTypeNode(node) === type) return readNode(reader, node);
  const inferred = readType(reader, type);
  if (!node) visit(inferred, (part) => isKeyword(part, "any", "unknown") && reader.options.onInferredAny?.());
  return inferred;
}

/** The type of a variable, a parameter or a property, without the `undefined` that being optional implies. */
export function readTypeOfSymbol(reader: Reader, symbol: ts.Symbol): Type {
  const { checker } = reader;
  const node = annotationOf(symbol);
  if (node && !isDerived(symbol)) return readNode(reader, node);
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Method && !isDerived(symbol))
    return readShape(reader, checker.getNonNullableType(type));
  if (!(symbol.flags & ts.SymbolFlags.Optional) || !type.isUnion()) return readPreferringText(reader, node, type);

  const { types } = type;
  const written = node && checker.getTypeFromTypeNode(node);
  const writtenParts = written?.isUnion() ? written.types : [written];
  const isAsWritten = types.every((part) => part.flags & ts.TypeFlags.Undefined || writtenParts.includes(part));
  if (node && isAsWritten && types.length >= writtenParts.length) return readNode(reader, node);
  const defined = withoutUndefined(readType(reader, type));
  return types.includes(checker.getUndefinedType()) ? unionOf([defined, undefinedType]) : defined;
}

function annotationOf({ declarations = [], valueDeclaration = declarations[0] }: ts.Symbol): ts.TypeNode | undefined {
  const node = declarations.find(ts.isGetAccessor) ?? valueDeclaration;
  if (!node) return undefined;
  if (ts.isSetAccessor(node)) return node.parameters[0]?.type;
  const isAnnotatable =
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isGetAccessor(node);
  if (ts.isJSDocPropertyLikeTag(node)) return plainJsDocType(node.typeExpression?.type);
  if (!isAnnotatable) return undefined;
  const isRest = ts.isParameter(node) && node.dotDotDotToken;
  return node.flags & ts.NodeFlags.JavaScriptFile && !isRest ? plainJsDocType(ts.getJSDocType(node)) : node.type;
}

function plainJsDocType(node: ts.TypeNode | undefined): ts.TypeNode | undefined {
  return node && (ts.isJSDocVariadicType(node) || ts.isJSDocTypeLiteral(node)) ? undefined : node;
}
