import ts from "typescript";
import type { Declaration, Member, Type } from "../../model/api.js";
import { flag, keyword, literal, objectOf, unread } from "../../model/types.js";
import { isComputingAlias, readStructure, readType } from "./inferred-types.js";
import { objectFlagsOf } from "./internals.js";
import { readTypeParameter } from "./operations.js";
import type { Reader, Source } from "./reader.js";
import { isPrivate, memberName, modifiersOf, partsOf, readParts, withoutSharedNotes } from "./shapes.js";
import { readGenericParameter } from "./signatures.js";
import { readTypeOfSymbol } from "./symbol-types.js";
import { readNode } from "./written-types.js";

const { SymbolFlags, ModifierFlags } = ts;
const declarationBudget = 100_000;

type Content = Pick<Declaration, "form" | "body"> & Partial<Declaration>;

export function readDeclaration(reader: Reader, source: Source, shallow: boolean): Declaration {
  const { symbol, meaning, name, augments } = source;
  reader.budget = declarationBudget;
  const from = augments ? undefined : reader.packageOf(symbol);
  const nodes = (symbol.declarations ?? []).filter(
    (node) => declares(node, meaning) && (!augments || reader.isOwn(node)),
  );
  const notes = from ? {} : reader.notesOf(nodes);
  const content = meaning === "value" ? readValue(reader, symbol, shallow) : readNamedType(reader, source, shallow);
  const body = content.form === "function" ? withoutSharedNotes(content.body, notes) : content.body;
  return {
    name: from ? qualifiedName(symbol, name) : name,
    from,
    augments: flag(augments),
    shallow: flag(shallow),
    typeParameters: [],
    bases: [],
    ...notes,
    ...content,
    body,
  };
}

function declares(node: ts.Node, meaning: Source["meaning"]): boolean {
  if (ts.isModuleDeclaration(node)) return false;
  if (ts.isClassLike(node) || ts.isEnumDeclaration(node)) return true;
  const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || node.flags & ts.NodeFlags.JSDoc;
  return Boolean(isType) === (meaning === "type");
}

/** With the namespaces around it, as in `NodeJS.Timeout`. */
function qualifiedName(symbol: ts.Symbol, name: string): string {
  const names = [name];
  for (let node = symbol.declarations?.[0]?.parent; node; node = node.parent) {
    const isNamespace = ts.isModuleDeclaration(node) && !(node.flags & ts.NodeFlags.GlobalAugmentation);
    if (isNamespace && ts.isModuleDeclaration(node) && ts.isIdentifier(node.name)) names.unshift(node.name.text);
  }
  return names.join(".");
}

function readNamedType(reader: Reader, source: Source, shallow: boolean): Content {
  const { symbol } = source;
  if (symbol.flags & SymbolFlags.Enum) return readEnum(reader, symbol);
  const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
  if (!(symbol.flags & SymbolFlags.TypeAlias) && type.isClassOrInterface())
    return readObject(reader, source, type, shallow);
  const node = symbol.declarations?.find(
    (it) => ts.isTypeAliasDeclaration(it) || ts.isJSDocTypedefTag(it) || ts.isJSDocCallbackTag(it),
  );
  const parameters = node ? ts.getEffectiveTypeParameterDeclarations(node) : [];
  const typeParameters = parameters.map((parameter) => readTypeParameter(reader, parameter));
  const isFixed = parameters.length === 0 && reader.packageOf(symbol) === "lib";
  if (shallow && !isFixed && isComputingAlias(reader, symbol)) return { form: "alias", typeParameters, body: unread };
  const text = node && (ts.isTypeAliasDeclaration(node) ? node.type : node.typeExpression);
  const isPlain = text && !ts.isJSDocTypeLiteral(text) && !ts.isJSDocSignature(text);
  return { form: "alias", typeParameters, body: isPlain ? readNode(reader, text) : readStructure(reader, type) };
}

function readEnum(reader: Reader, symbol: ts.Symbol): Content {
  const members = [...(symbol.exports?.values() ?? [])].flatMap((member): Member[] => {
    const node = member.valueDeclaration;
    if (!node || !ts.isEnumMember(node) || reader.isInternal([node])) return [];
    const value = reader.checker.getConstantValue(node);
    const type = value === undefined ? keyword("number") : literal(JSON.stringify(value));
    return [{ name: member.name, type, ...reader.notesOf([node]) }];
  });
  return { form: "enum", body: objectOf({ members }), constEnum: flag(symbol.flags & SymbolFlags.ConstEnum) };
}

function readObject(reader: Reader, { symbol, augments }: Source, type: ts.InterfaceType, shallow: boolean): Content {
  // Resolving the properties is what fills in the declared ones.
  const all = reader.checker.getPropertiesOfType(type);
  const declared = type as ts.InterfaceTypeWithDeclaredMembers;
  const isWanted = (node: ts.Node | undefined) => !augments || (node !== undefined && reader.isOwn(node));
  const properties = declared.declaredProperties.filter(
    ({ declarations, flags }) => flags & SymbolFlags.Value && declarations?.some(isWanted),
  );
  const parts = {
    properties: shallow ? [] : properties,
    calls: declared.declaredCallSignatures.filter(({ declaration }) => isWanted(declaration)),
    constructs: declared.declaredConstructSignatures.filter(({ declaration }) => isWanted(declaration)),
    indexes: declared.declaredIndexInfos.filter(({ declaration }) => isWanted(declaration)),
  };
  const body = readParts(reader, parts);
  if (shallow && body.kind === "object") body.members.push(...namesOnly(reader, properties));
  const nodes = (symbol.declarations ?? []).filter(isWanted);
  return {
    form: symbol.flags & SymbolFlags.Class ? "class" : "interface",
    typeParameters: (type.localTypeParameters ?? []).map((parameter) => readGenericParameter(reader, parameter)),
    bases: nodes.flatMap((node) => readBases(reader, node, type)),
    body,
    nominal: flag(all.some((property) => isPrivate(property) || modifiersOf(property) & ModifierFlags.Protected)),
    abstract: flag(nodes.some((node) => ts.getCombinedModifierFlags(node) & ModifierFlags.Abstract)),
  };
}

function namesOnly(reader: Reader, properties: readonly ts.Symbol[]): Member[] {
  return properties
    .filter((property) => !isPrivate(property))
    .map((property) => ({
      name: memberName(reader, property),
      type: unread,
      optional: flag(property.flags & SymbolFlags.Optional),
    }));
}

function readBases(reader: Reader, node: ts.Declaration, type: ts.InterfaceType): Type[] {
  if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return [];
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return (clause?.types ?? []).map((base) => {
    const [resolved] = ts.isClassLike(node) ? reader.checker.getBaseTypes(type) : [];
    const written = reader.checker.getSymbolAtLocation(base.expression);
    // A class may extend any expression, such as a call of a mixin, and JSDoc gives type arguments elsewhere.
    const isByName =
      written && reader.target(written) === resolved?.symbol && !(node.flags & ts.NodeFlags.JavaScriptFile);
    return resolved && !isByName ? readType(reader, resolved) : readNode(reader, base);
  });
}

function readValue(reader: Reader, symbol: ts.Symbol, shallow: boolean): Content {
  const type = reader.checker.getTypeOfSymbol(symbol);
  if (type.flags & ts.TypeFlags.UniqueESSymbol && type.symbol === symbol)
    return { form: "const", body: keyword("unique symbol") };
  if (shallow) return { form: "const", body: unread };
  const isOwnObject = objectFlagsOf(type) & ts.ObjectFlags.Anonymous && type.symbol === symbol;
  if (!isOwnObject && !(symbol.flags & SymbolFlags.Class))
    return { form: "const", body: readTypeOfSymbol(reader, symbol) };

  const parts = partsOf(reader, type);
  if (!(symbol.flags & (SymbolFlags.Class | SymbolFlags.Function | SymbolFlags.Method))) {
    return { form: "members", body: readParts(reader, { ...parts, indexes: [] }) };
  }
  // What a merged namespace adds is exported by name, and a dependency's statics are its own affair.
  const isListed = reader.exported.has(symbol);
  const isOwn = symbol.declarations?.some((node) => reader.isOwn(node));
  const properties = parts.properties.filter(
    ({ flags, declarations = [] }) =>
      (!isListed || flags & SymbolFlags.ClassMember) && (!isOwn || declarations.some((node) => reader.isOwn(node))),
  );
  return {
    form: symbol.flags & SymbolFlags.Class ? "statics" : "function",
    body: readParts(reader, { ...parts, properties }),
  };
}
