import ts from "typescript";
import type { Export } from "../../model/api.js";
import { flag } from "../../model/types.js";
import { missingOrigin } from "./missing.js";
import type { Meaning, Reader } from "./reader.js";
import { followStars } from "./stars.js";

const { SymbolFlags } = ts;

/** Where names are being collected. */
interface Position {
  scope: string;
  prefix: string;
  /** The namespaces around, since one may export itself. */
  around: ts.Symbol[];
  typeOnly?: boolean;
  unstable?: string;
}

/** The names that importing `file` gives. */
export function readEntryPoint(reader: Reader, scope: string, file: ts.SourceFile, specifier: string): Export[] {
  const { checker } = reader;
  const module =
    checker.getSymbolAtLocation(file) ??
    (file as { symbol?: ts.Symbol }).symbol ??
    checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
  return module ? readModule(reader, scope, module) : readScript(reader, file);
}

function readModule(reader: Reader, scope: string, module: ts.Symbol): Export[] {
  const { checker } = reader;
  const position = { scope, prefix: "", around: [] };
  const assigned = checker.getMergedSymbol(module).exports?.get(ts.InternalSymbolName.ExportEquals);
  if (!assigned) return readNamespace(reader, module, position);

  const target = reader.target(assigned);
  const type = checker.getTypeOfSymbol(target);
  const isPlainObject =
    type.flags & ts.TypeFlags.Object && type.getCallSignatures().length + type.getConstructSignatures().length === 0;
  // Consumers import the properties of an assigned object by name, as they would any export.
  const properties = isPlainObject ? checker.getPropertiesOfType(type) : [];
  const members = checker.getExportsOfModule(module).filter(isModuleMember);
  const names = new Map([...properties, ...members].map((symbol) => [symbol.name, symbol]));
  return [
    ...(isPlainObject ? [] : readName(reader, assigned, "export=", { ...position, around: [target] })),
    ...[...names].flatMap(([name, symbol]) => readName(reader, shorthandTarget(reader, symbol), name, position)),
  ];
}

function isModuleMember({ flags, name }: ts.Symbol): boolean {
  return !(flags & (SymbolFlags.ClassMember | SymbolFlags.EnumMember | SymbolFlags.Prototype)) && name !== "export=";
}

function shorthandTarget({ checker }: Reader, symbol: ts.Symbol): ts.Symbol {
  const node = symbol.valueDeclaration;
  return (node && ts.isShorthandPropertyAssignment(node) && checker.getShorthandAssignmentValueSymbol(node)) || symbol;
}

function readNamespace(reader: Reader, module: ts.Symbol, position: Position): Export[] {
  const { checker } = reader;
  const isFile = module.declarations?.some(ts.isSourceFile);
  const members = checker.getExportsOfModule(module).filter((symbol) => isFile || isModuleMember(symbol));
  // Only the module's own type tells that a name came through `export type *`.
  const values = isFile ? checker.getTypeOfSymbol(module) : undefined;
  const { scope, prefix, typeOnly } = position;
  const around = [...position.around, module];
  const stars = followStars(reader, module);
  const names = members.flatMap((symbol) => {
    const tags = stars.tags.get(symbol.escapedName);
    if (tags?.internal) return [];
    const unstable = tags?.unstable ?? position.unstable;
    const isErased = values && !checker.getPropertyOfType(values, symbol.name);
    return readName(reader, symbol, symbol.name, { scope, prefix, around, unstable, typeOnly: typeOnly || isErased });
  });
  return [
    ...names,
    ...stars.missing.map((from) => ({ scope, name: `${prefix}* from ${from}`, missing: `import(${from})` })),
  ];
}

function readName(reader: Reader, symbol: ts.Symbol, localName: string, position: Position): Export[] {
  const { scope, prefix, around } = position;
  const name = prefix + localName;
  const target = reader.target(symbol);
  if (reader.isInternal(symbol.declarations) || reader.isInternal(target.declarations)) return [];
  if (reader.checker.isUnknownSymbol(target)) {
    return [{ scope, name, missing: missingOrigin(reader, symbol) ?? name, ...reader.notesOf(symbol.declarations) }];
  }
  reader.exported.add(target);
  const isNamespace = target.flags & SymbolFlags.Module && !around.includes(target);
  const own = reader.notesOf(symbol.declarations);
  const isAliasOrNamespace = symbol !== target || !(target.flags & ~(SymbolFlags.Module | SymbolFlags.Transient));
  const unstable = (isAliasOrNamespace ? own.unstable : undefined) ?? position.unstable;
  // A name such as a constant's may be passed on beside a type of the same name that is declared here.
  const valued = symbol.flags & SymbolFlags.Alias ? reader.target(reader.checker.getAliasedSymbol(symbol)) : target;
  const holder = target.flags & SymbolFlags.Value ? target : valued;
  const hasValue =
    holder.flags & SymbolFlags.Value & ~SymbolFlags.ValueModule && !reader.checker.isUnknownSymbol(holder);
  if (hasValue) reader.exported.add(holder);
  const item: Export = {
    scope,
    name,
    type: target.flags & SymbolFlags.Type ? { ref: reader.refOf(target, "type") } : undefined,
    value: hasValue && !position.typeOnly ? { ref: reader.refOf(holder, "value") } : undefined,
    namespace: flag(target.flags & SymbolFlags.Module && localName !== "export="),
    component: flag(reader.options.isComponent(holder)),
    deprecated: isAliasOrNamespace ? own.deprecated : undefined,
    unstable,
    at: reader.notesOf(target.declarations).at ?? own.at,
  };
  // `export type { f }` still serves `typeof f`.
  if (hasValue && !item.type && !item.value) item.type = { ref: reader.refOf(holder, "value") };
  return [item, ...(isNamespace ? readNamespace(reader, target, { ...position, prefix: `${name}.`, unstable }) : [])];
}

/** A file that is no module declares globals. */
function readScript(reader: Reader, file: ts.SourceFile): Export[] {
  return file.isDeclarationFile ? readAugmentation(reader, "global", "", file.statements) : [];
}

/** What a file adds to the global scope and to modules other than the entry points, which `specifiers` name. */
export function readAugmentations(reader: Reader, file: ts.SourceFile, specifiers: readonly string[]): Export[] {
  const isScript = file.isDeclarationFile && !ts.isExternalModule(file);
  const added = file.statements.flatMap((node): Export[] => {
    if (ts.isNamespaceExportDeclaration(node))
      return [{ scope: "global", name: node.name.text, namespace: true, at: reader.notesOf([node]).at }];
    if (!ts.isModuleDeclaration(node) || !node.body || !ts.isModuleBlock(node.body) || reader.isInternal([node]))
      return [];
    if (node.flags & ts.NodeFlags.GlobalAugmentation)
      return readAugmentation(reader, "global", "", node.body.statements);
    if (!ts.isStringLiteral(node.name) || node.name.text.startsWith(".")) return [];
    const scope = `module "${node.name.text}"`;
    if (ts.isExternalModule(file)) return readAugmentation(reader, scope, "", node.body.statements);
    const module = isScript && !specifiers.includes(node.name.text) && reader.checker.getSymbolAtLocation(node.name);
    return module ? readModule(reader, scope, module) : [];
  });
  return isScript ? [...readScript(reader, file), ...added] : added;
}

function readAugmentation(reader: Reader, scope: string, prefix: string, statements: readonly ts.Node[]): Export[] {
  return statements
    .flatMap((node): readonly ts.Node[] => (ts.isVariableStatement(node) ? node.declarationList.declarations : [node]))
    .flatMap((node) => {
      const identifier = ts.getNameOfDeclaration(node as ts.Declaration);
      const symbol = identifier && ts.isIdentifier(identifier) && reader.checker.getSymbolAtLocation(identifier);
      if (!symbol || symbol.flags & SymbolFlags.Alias || reader.isInternal([node])) return [];
      const name = prefix + symbol.name;
      const { at } = reader.notesOf([node]);
      if (ts.isModuleDeclaration(node) && node.body) {
        const inner = ts.isModuleBlock(node.body) ? node.body.statements : [node.body];
        return [{ scope, name, namespace: true, at }, ...readAugmentation(reader, scope, `${name}.`, inner)];
      }
      const isForeign = reader.packageOf(symbol) !== undefined;
      if (!isForeign) reader.exported.add(symbol);
      const declared = (meaning: Meaning) => ({
        ref: isForeign ? reader.register({ symbol, meaning, name, augments: true }) : reader.refOf(symbol, meaning),
      });
      const isOnlyType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
      const isOnlyValue = ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
      return [
        {
          scope,
          name,
          at,
          ...(!isOnlyValue && { type: declared("type") }),
          ...(!isOnlyType && { value: declared("value") }),
        },
      ];
    });
}
