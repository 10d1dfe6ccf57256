// Writes types and values the way that a consumer can: with literals and with the names that a package exports.
import ts from "typescript";

const { TypeFlags, ObjectFlags, SymbolFlags, ModifierFlags } = ts;
const simple = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never | TypeFlags.NonPrimitive | TypeFlags.Primitive;
export const anything = "(null as never)";

export const modifiersOf = ({ valueDeclaration: node }) => (node ? ts.getCombinedModifierFlags(node) : 0);
export const isOptional = ({ flags }) => (flags & SymbolFlags.Optional) !== 0;

/** These tags exempt a declaration from compatibility. */
export function isExempt({ declarations = [] }) {
  const hasTag = (node) => ts.getJSDocTags(node).some(({ tagName }) => exemptTags.includes(tagName.text));
  return declarations.length > 0 && declarations.every(hasTag);
}
const exemptTags = ["internal", "private", "alpha", "beta", "experimental"];

export class Spelling {
  /** `names` has the expression for each exported symbol. */
  constructor(program, names) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.names = names;
  }

  isStandard({ declarations = [] } = {}) {
    const isStandard = (file) =>
      this.program.isSourceFileDefaultLibrary(file) || file.fileName.includes("/@types/node/");
    return declarations.some((node) => isStandard(node.getSourceFile()));
  }

  /** The names that a symbol is declared and exported under. */
  labelsOf(symbol) {
    return symbol ? [...new Set([symbol.name, this.names.get(symbol)?.split(".").at(-1) ?? symbol.name])] : [];
  }

  argumentsOf(type) {
    if (!(type.objectFlags & ObjectFlags.Reference)) return [];
    return this.checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
  }

  /** The symbols and type arguments that a type can be named by. */
  namesOf(type) {
    const isNamed =
      type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference) && type.flags & TypeFlags.Object;
    return [
      ...(type.aliasSymbol ? [[type.aliasSymbol, type.aliasTypeArguments ?? []]] : []),
      ...(type.symbol && (isNamed || type.flags & TypeFlags.EnumLike) ? [[type.symbol, this.argumentsOf(type)]] : []),
    ];
  }

  /** The type that stands in for a type parameter. */
  sampleOf(type) {
    if (!(type.flags & TypeFlags.TypeParameter)) return type;
    const sample = this.checker.getBaseConstraintOfType(type) ?? this.checker.getDefaultFromTypeParameter(type);
    return sample && !(sample.flags & TypeFlags.Void) ? sample : this.checker.getStringType();
  }

  /** Undefined if a consumer cannot write the type. With `expands`, the type's own alias is not used. */
  text(written, depth = 0, expands = false) {
    const { checker } = this;
    const type = this.sampleOf(written);
    if (depth > 4) return undefined;
    const all = (types, join) => {
      const texts = types.map((part) => this.text(part, depth + 1));
      return texts.includes(undefined) ? undefined : join(texts);
    };
    if (type.flags & TypeFlags.Any && type !== checker.getAnyType()) return undefined;
    if (checker.isTupleType(type)) {
      const isPlain = type.target.elementFlags.every((flags) => flags & ts.ElementFlags.Required);
      const prefix = type.target.readonly ? "readonly " : "";
      return isPlain ? all(this.argumentsOf(type), (texts) => `(${prefix}[${texts}])`) : undefined;
    }
    for (const [symbol, args] of this.namesOf(type)) {
      const isGlobal =
        this.isStandard(symbol) && checker.resolveName(symbol.name, undefined, SymbolFlags.Type, false) === symbol;
      const name =
        expands && symbol === type.aliasSymbol && !(type.flags & TypeFlags.EnumLike)
          ? undefined
          : isGlobal
            ? symbol.name
            : this.names.get(symbol);
      const text = name && all(args, (texts) => (texts.length > 0 ? `${name}<${texts}>` : name));
      if (text) return text;
    }
    if (type.isUnionOrIntersection()) return all(type.types, (texts) => `(${texts.join(type.isUnion() ? "|" : "&")})`);
    if (type.flags & (TypeFlags.EnumLike | TypeFlags.UniqueESSymbol)) return undefined;
    if (type.flags & simple) return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    return this.isEmpty(type) ? "{}" : undefined;
  }

  isEmpty(type) {
    const parts = [
      type.getProperties(),
      type.getCallSignatures(),
      type.getConstructSignatures(),
      this.checker.getIndexInfosOfType(type),
    ];
    return type.objectFlags & ObjectFlags.Anonymous && parts.every(({ length }) => length === 0);
  }

  /** The properties that consumers use, without those that come from the standard library. */
  propertiesOf(type) {
    const isHidden = (it) =>
      modifiersOf(it) & ModifierFlags.Private || /^(__[@#]|prototype$)/.test(String(it.escapedName));
    return this.checker
      .getPropertiesOfType(type)
      .filter((it) => !isHidden(it) && !this.isStandard(it) && !isExempt(it));
  }

  /** The entries of the smallest object literal of the type. */
  requiredEntries(type) {
    const required = this.checker.getPropertiesOfType(type).filter((property) => !isOptional(property));
    return required.map((property) => {
      const value = this.checker.getTypeOfSymbol(property);
      // A discriminant needs its real value.
      return [property.name, value.isLiteral() ? this.valueOf(value) : anything];
    });
  }

  valueOf(type) {
    const text = this.text(type);
    return text ? `(null as unknown as ${text})` : anything;
  }
}
