import ts from "typescript";
import { type ComponentWriter, nameOf } from "./component.js";

// Vue's ways to declare props and events. What is written out is read without Vue's own types, which spares installing it.

export const untypedHandler = "(...args: unknown[]) => void";

const constructorTypes = new Map([
  ["String", "string"],
  ["Number", "number"],
  ["Boolean", "boolean"],
  ["BigInt", "bigint"],
  ["Symbol", "symbol"],
  ["Array", "unknown[]"],
  ["Object", "Record<string, any>"],
]);

/** An expression without its assertions and, given `file`, the value of the constant that it names there. */
export function unwrap(node: ts.Expression, file?: ts.SourceFile): ts.Expression {
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node))
    return unwrap(node.expression, file);
  if (!file || !ts.isIdentifier(node)) return node;
  const constants = file.statements.filter(ts.isVariableStatement).flatMap((it) => it.declarationList.declarations);
  const value = constants.find((it) => nameOf(it) === node.text)?.initializer;
  return value ? unwrap(value) : node;
}

export function propertyOf(object: ts.ObjectLiteralExpression, name: string): ts.Expression | undefined {
  const property = object.properties.find((it) => nameOf(it) === name);
  return property && valueOf(property);
}

function valueOf(property: ts.ObjectLiteralElementLike): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

/** A prop's definition, such as `String` or `{ type: Array as PropType<Item[]>, required: true }`, if it is written out. */
export function propOf(definition: ts.Expression | undefined): { type: string; isRequired: boolean } | undefined {
  const options = definition && unwrap(definition);
  const hasOptions = options && ts.isObjectLiteralExpression(options);
  if (hasOptions && options.properties.some(ts.isSpreadAssignment)) return undefined;
  const constructor = hasOptions ? propertyOf(options, "type") : definition;
  const required = hasOptions ? propertyOf(options, "required") : undefined;
  const type = constructor ? typeOfConstructor(constructor, Boolean(hasOptions)) : "any";
  return type === undefined
    ? undefined
    : { type, isRequired: required !== undefined && unwrap(required).kind === ts.SyntaxKind.TrueKeyword };
}

function typeOfConstructor(node: ts.Expression, isSurelyClass: boolean): string | undefined {
  if (ts.isAsExpression(node)) {
    const { type } = node;
    if (ts.isFunctionTypeNode(type)) return type.type.getText();
    const isPropType = ts.isTypeReferenceNode(type) && /PropType$/.test(type.typeName.getText());
    return isPropType ? type.typeArguments?.[0]?.getText() : undefined;
  }
  if (ts.isArrayLiteralExpression(node)) {
    const types = node.elements.map((it) =>
      it.kind === ts.SyntaxKind.NullKeyword ? "null" : typeOfConstructor(it, true),
    );
    return types.includes(undefined) ? undefined : types.map((type) => `(${type})`).join(" | ") || "any";
  }
  if (node.kind === ts.SyntaxKind.NullKeyword) return "any";
  if (!ts.isIdentifier(node)) return undefined;
  const isClass = /^(Date|Function|RegExp|Error)$/.test(node.text) || (isSurelyClass && /^[A-Z]/.test(node.text));
  return constructorTypes.get(node.text) ?? (isClass ? node.text : undefined);
}

export function addProps(writer: ComponentWriter, value: ts.Expression): void {
  const { props } = writer;
  const inferred = (node: ts.Node, wrap?: (text: string) => string) =>
    props.include(`import("vue").ExtractPublicPropTypes<${writer.typeOf(node, "const", wrap)}>`, node.getStart());
  const definitions = unwrap(value, writer.file);
  if (ts.isArrayLiteralExpression(definitions)) {
    for (const name of definitions.elements.filter(ts.isStringLiteralLike))
      props.add(name.text, "any", name.getStart());
  } else if (ts.isObjectLiteralExpression(definitions)) {
    for (const property of definitions.properties) {
      const [name, prop] = [nameOf(property), propOf(valueOf(property))];
      if (name !== undefined && prop) props.add(name, prop.type, property.getStart(), !prop.isRequired);
      else if (ts.isSpreadAssignment(property)) addProps(writer, property.expression);
      else inferred(property, (text) => `{ ${text} }`);
    }
  } else inferred(value);
}

/** Events given as a list of names, or as validators by name. */
export function addEmits(writer: ComponentWriter, value: ts.Expression): void {
  const { events } = writer;
  const definitions = unwrap(value, writer.file);
  const inferred = (node: ts.Node, wrap?: (text: string) => string) => {
    const type = writer.typeOf(node, "const", wrap);
    const byName = `{ [Name in keyof ${type}]?: (${type})[Name] extends (...args: infer Args) => unknown ? (...args: Args) => void : ${untypedHandler} }`;
    events.include(
      `${type} extends readonly (infer Name extends string)[] ? { [Key in Name]?: ${untypedHandler} } : ${byName}`,
      node.getStart(),
    );
  };
  if (ts.isArrayLiteralExpression(definitions)) {
    for (const name of definitions.elements) {
      if (ts.isStringLiteralLike(name)) events.add(name.text, untypedHandler, name.getStart());
      else inferred(name, (text) => `[${text}]${writer.isTyped ? " as const" : ""}`);
    }
  } else if (ts.isObjectLiteralExpression(definitions)) {
    for (const property of definitions.properties) {
      const [name, validator] = [nameOf(property), valueOf(property) ?? property];
      if (ts.isSpreadAssignment(property)) addEmits(writer, property.expression);
      else if (name !== undefined && ts.isFunctionLike(validator))
        events.add(name, handlerOf(validator.parameters), property.getStart());
      else if (name !== undefined && validator.kind === ts.SyntaxKind.NullKeyword)
        events.add(name, untypedHandler, property.getStart());
      else inferred(property, (text) => `{ ${text} }`);
    }
  } else inferred(value);
}

function handlerOf(parameters: readonly ts.ParameterDeclaration[]): string {
  const written = parameters.map((parameter, index) => {
    const { dotDotDotToken, questionToken, initializer, type } = parameter;
    const name = `${dotDotDotToken ? "..." : ""}${nameOf(parameter) ?? `value${index}`}${(questionToken ?? initializer) ? "?" : ""}`;
    return `${name}: ${type?.getText() ?? (dotDotDotToken ? "unknown[]" : "unknown")}`;
  });
  return `(${written.join(", ")}) => void`;
}

/** The compiler infers from a fixed number of overloads only. */
const mostSignatures = 40;

/** Events given as call signatures, `(event: "close", id: number): void`, or as tuples by name, `close: [id: number]`. */
export function addEmitsType(writer: ComponentWriter, type: ts.TypeNode): void {
  const members = ts.isFunctionTypeNode(type) ? [type] : writer.membersOf(type);
  const written = members?.map(eventsOf);
  if (written?.every((events) => events !== undefined)) {
    for (const { name, handler, position } of written.flat()) writer.events.add(name, handler, position);
    return;
  }
  const indexes = [...Array(mostSignatures).keys()];
  const calls = `Emits extends { ${indexes.map((it) => `(...args: infer A${it}): unknown`).join("; ")} } ? ${indexes.map((it) => `A${it}`).join(" | ")} : never`;
  writer.declare(`type $Calls<Emits> = ${calls};`);
  writer.declare(
    "type $Events<Emits> = Emits extends (...args: never) => unknown" +
      " ? { [Call in $Calls<Emits> as Call extends [infer Name extends string, ...unknown[]] ? Name : never]?: Call extends [unknown, ...infer Args] ? (...args: Args) => void : never }" +
      " : { [Name in keyof Emits]?: Emits[Name] extends infer Args extends unknown[] ? (...args: Args) => void : Emits[Name] };",
  );
  writer.events.include(`$Events<${type.getText()}>`, type.getStart());
}

function eventsOf(member: ts.TypeElement | ts.FunctionTypeNode) {
  const position = member.getStart();
  if (ts.isPropertySignature(member)) {
    const name = nameOf(member);
    if (name === undefined || !member.type || !ts.isTupleTypeNode(member.type)) return undefined;
    const parameters = member.type.elements.map((it, index) =>
      ts.isNamedTupleMember(it)
        ? it.getText()
        : ts.isOptionalTypeNode(it)
          ? `value${index}?: ${it.type.getText()}`
          : ts.isRestTypeNode(it)
            ? `...rest: ${it.type.getText()}`
            : `value${index}: ${it.getText()}`,
    );
    return [{ name, handler: `(${parameters.join(", ")}) => void`, position }];
  }
  if (!ts.isCallSignatureDeclaration(member) && !ts.isFunctionTypeNode(member)) return undefined;
  const [first, ...rest] = member.parameters;
  const types = first?.type && (ts.isUnionTypeNode(first.type) ? first.type.types : [first.type]);
  const names = types?.map((it) =>
    ts.isLiteralTypeNode(it) && ts.isStringLiteralLike(it.literal) ? it.literal.text : undefined,
  );
  return names?.every((name) => name !== undefined)
    ? names.map((name) => ({ name, handler: handlerOf(rest), position }))
    : undefined;
}
