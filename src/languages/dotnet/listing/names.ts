/** The names of members, as C# spells them. */
import type { ApiMember, ApiType } from "../model/api.js";

// prettier-ignore
const operators = new Map(Object.entries({
  Addition: "+", Subtraction: "-", Multiply: "*", Multiplication: "*", Division: "/", Modulus: "%", BitwiseAnd: "&",
  BitwiseOr: "|", ExclusiveOr: "^", LeftShift: "<<", RightShift: ">>", UnsignedRightShift: ">>>", Equality: "==",
  Inequality: "!=", LessThan: "<", GreaterThan: ">", LessThanOrEqual: "<=", GreaterThanOrEqual: ">=", UnaryPlus: "+",
  UnaryNegation: "-", LogicalNot: "!", OnesComplement: "~", Increment: "++", Decrement: "--", True: "true",
  False: "false",
}));

const conversions = new Map([
  ["op_Implicit", "implicit"],
  ["op_Explicit", "explicit"],
  ["op_CheckedExplicit", "explicit"],
]);

const reserved = new Set(
  `abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else
  enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock
  long namespace new null object operator out override params private protected public readonly ref return sbyte sealed
  short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using
  virtual void volatile while`.split(/\s+/),
);

export function identifier(name: string): string {
  return reserved.has(name) ? `@${name}` : name;
}

/** Without namespace, outer types or arity. */
export function simpleName({ name, namespace, declaringType }: ApiType): string {
  const outer = declaringType ?? namespace;
  return name.slice(outer ? outer.length + 1 : 0).replace(/`\d+$/, "");
}

/** `implicit` or `explicit`, for a conversion. */
export function conversionKeyword(member: ApiMember): string | undefined {
  return member.operator && conversions.get(member.name);
}

/** The token after `operator` in a method's name, such as `+` or `checked +=`. Undefined for one that C# lacks. */
export function operatorToken(name: string): string | undefined {
  const [, checked, core = "", assignment] = /^op_(Checked)?(\w+?)(Assignment)?$/.exec(name) ?? [];
  const token = operators.get(core);
  if (!token) return undefined;
  return (checked ? "checked " : "") + token + (assignment && token !== "++" && token !== "--" ? "=" : "");
}

export function isIndexer({ kind, name, parameters }: ApiMember): boolean {
  return kind === "property" && name === "Item" && parameters !== undefined;
}

/** A conversion's name lacks its type. */
export function memberName(type: ApiType, member: ApiMember): string {
  if (member.kind === "constructor") return simpleName(type);
  if (isIndexer(member)) return "this";
  if (!member.operator) return identifier(member.name);
  if (conversions.has(member.name)) return member.name === "op_CheckedExplicit" ? "operator checked" : "operator";
  const token = operatorToken(member.name);
  return token ? `operator ${token}` : member.name;
}
