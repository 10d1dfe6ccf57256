import ts from "typescript";
import type { Export } from "../api/model.js";
import { flag } from "../api/types.js";
import { missingOrigin } from "./missing.js";
import type { Meaning, Reader } from "./reader.js";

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
  if (!module) return readScript(reader, file);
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
  const inner = { ...position, around: [...position.around, module] };
  const names = members.flatMap((symbol) => {
    const isErased = values && !checker.getPropertyOfType(values, symbol.name);
    return readName(reader, symbol, symbol.name, { ...inner, typeOnly: position.typeOnly || isErased });
  });
  const stars = [...missingStars(reader, module, new Set())];
  return [
    ...names,
    ...stars.map((from) => ({
      scope: position.scope,
      name: `${position.prefix}* from ${from}`,
      missing: `import(${from})`,
    })),
  ];
}

function* missingStars(reader: Reader, module: ts.Symbol, seen: Set<ts.Symbol>): Generator<string> {
  if (seen.has(module)) return;
  seen.add(module);
  for (const node of module.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? []) {
    const specifier = ts.isExportDeclaration(node) && node.moduleSpecifier;
    if (!specifier || !ts.isStringLiteral(specifier)) continue;
    const target = reader.checker.getSymbolAtLocation(specifier);
    yield* target ? missingStars(reader, target, seen) : [JSON.stringify(specifier.text)];
  }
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

/** What the package adds to the global scope and to other packages' modules. */
export function readAugmentations(reader: Reader, files: readonly ts.SourceFile[]): Export[] {
  return files.flatMap((file) =>
    file.statements.filter(ts.isModuleDeclaration).flatMap((node) => {
      if (!node.body || !ts.isModuleBlock(node.body) || reader.isInternal([node])) return [];
      if (node.flags & ts.NodeFlags.GlobalAugmentation)
        return readAugmentation(reader, "global", "", node.body.statements);
      if (!ts.isStringLiteral(node.name) || !ts.isExternalModule(file) || node.name.text.startsWith(".")) return [];
      return readAugmentation(reader, `module "${node.name.text}"`, "", node.body.statements);
    }),
  );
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
