import { type AST, parse } from "svelte/compiler";
import ts from "typescript";
import { messageOf } from "../../../../support/errors.js";
import { firstLine } from "../../../../support/text.js";
import {
  addMarkupSlots,
  callsOf,
  type Component,
  ComponentWriter,
  type MarkupSlot,
  nameOf,
  type ScriptBlock,
} from "./component.js";

const blockPattern = /<!--[^]*?-->|<(script|style)\b((?:"[^"]*"|'[^']*'|[^"'>])*)>([^]*?)<\/\1\s*>/dg;

/** Reads a component's props, events, slots and exported members, in the syntax of Svelte 3, 4 or 5. */
export function readSvelte(path: string, text: string): Component {
  // As Svelte's preprocessor does, find the blocks first: its parser knows neither Sass nor all of TypeScript.
  const blocks = [...text.matchAll(blockPattern)].flatMap(({ 1: tag, 2: attributes = "", indices }) => {
    const [start = 0, end = 0] = indices?.[3] ?? [];
    return tag ? [{ tag, attributes, start, end, tagStart: indices?.[0]?.[0] }] : [];
  });
  const blank = (code: string, { start, end }: ScriptBlock) =>
    code.slice(0, start) + code.slice(start, end).replace(/[^\n]/g, " ") + code.slice(end);
  const markup = blocks.reduce(blank, text);
  const root = parseMarkup(markup);
  const topLevel = root instanceof Error ? undefined : [root.instance?.start, root.module?.start];
  const scripts = blocks.filter(({ tag, tagStart }) => tag === "script" && (topLevel?.includes(tagStart) ?? true));
  const attribute = (name: string) =>
    scripts.map(({ attributes }) => new RegExp(`\\b${name}=(["'])([^]*?)\\1`).exec(attributes)?.[2]).find(Boolean);
  const writer = new ComponentWriter(path, text, scripts, attribute("lang"), attribute("generics"));
  const instance = scripts.find(({ attributes }) => !/(^|\s)(module\b|context=["']?module)/.test(attributes));
  const statements = writer.file.statements.filter(
    (it) => instance && it.getStart() >= instance.start && it.end <= instance.end + 1,
  );

  const declared = (name: string) => writer.typesNamed(name)[0];
  const [props, events, slots] = ["$$Props", "$$Events", "$$Slots"].map(declared);
  if (props) writer.props.include("$$Props", props.getStart());
  if (events)
    writer.events.include("{ [Name in keyof $$Events]?: (event: $$Events[Name]) => void }", events.getStart());
  if (slots) writer.slots.include("{ [Name in keyof $$Slots]?: (props: $$Slots[Name]) => any }", slots.getStart());
  readExports(writer, statements, !props);
  readRunes(writer);
  if (!events) readDispatcher(writer, text);

  if (root instanceof Error) {
    writer.gaps.push({ cause: `its markup cannot be parsed (${root.message})`, text: markup.replace(/\s+/g, " ") });
    return writer.finish("");
  }
  const elements = elementsIn(root.fragment);
  if (!slots) addMarkupSlots(writer.slots, elements.filter(({ type }) => type === "SlotElement").map(slotOf));
  for (const directive of events ? [] : elements.flatMap((element) => element.attributes)) {
    const isForwarded = directive.type === "OnDirective" && !directive.expression;
    if (isForwarded) writer.events.add(directive.name, "(event: Event) => void", directive.start);
  }
  return writer.finish("");
}

function parseMarkup(markup: string): AST.Root | Error {
  try {
    return parse(markup, { modern: true });
  } catch (error) {
    return new Error(firstLine(messageOf(error)));
  }
}

function elementsIn({ nodes }: AST.Fragment): AST.ElementLike[] {
  const isFragment = (value: unknown): value is AST.Fragment => (value as AST.Fragment | null)?.type === "Fragment";
  return nodes.flatMap((node) => [
    ...("attributes" in node ? [node] : []),
    ...Object.values(node).filter(isFragment).flatMap(elementsIn),
  ]);
}

function slotOf({ attributes, start }: AST.ElementLike): MarkupSlot {
  const plain = attributes.filter((it) => it.type === "Attribute");
  const value = plain.find(({ name }) => name === "name")?.value;
  const name = Array.isArray(value) && value[0]?.type === "Text" ? value[0].data : "default";
  return { name, values: plain.map((it) => it.name).filter((it) => it !== "name" && it !== "slot"), position: start };
}

/** In the instance script, an exported `let` is a prop, and any other exported value is a member of the instance. */
function readExports(writer: ComponentWriter, statements: readonly ts.Statement[], takesProps: boolean): void {
  const variables = statements.filter(ts.isVariableStatement).flatMap((it) => it.declarationList.declarations);
  const add = (name: string, localName: string, position: number) => {
    const variable = variables.find((it) => nameOf(it) === localName);
    const written = variable && (variable.type ?? ts.getJSDocType(variable));
    if (!variable || variable.parent.flags & ts.NodeFlags.Const) {
      writer.exposed.add(name, written?.getText() ?? `typeof ${localName}`, position, false);
    } else if (takesProps) {
      writer.props.add(
        name,
        written?.getText() ?? typeOfDefault(writer, variable.initializer),
        position,
        Boolean(variable.initializer),
      );
    }
  };
  for (const node of statements) {
    if (
      ts.isExportDeclaration(node) &&
      !node.isTypeOnly &&
      !node.moduleSpecifier &&
      node.exportClause &&
      ts.isNamedExports(node.exportClause)
    ) {
      for (const it of node.exportClause.elements) add(it.name.text, (it.propertyName ?? it.name).text, it.getStart());
      writer.replace(node.getStart(), node.getText().replace(/[^\n]/g, " "));
    }
    const isValue = ts.isVariableStatement(node) || ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node);
    const keyword = isValue && node.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    if (!keyword) continue;
    writer.replace(keyword.getStart(), "      ");
    for (const it of ts.isVariableStatement(node) ? node.declarationList.declarations : [node]) {
      const name = nameOf(it);
      if (name === undefined) writer.gaps.push({ cause: "it exports a destructured value", text: it.getText() });
      else add(name, name, it.getStart());
    }
  }
}

/** An empty default tells nothing of a prop's type. */
function typeOfDefault(writer: ComponentWriter, value: ts.Expression | undefined): string {
  return !value || /^(undefined|null|void 0|\[\s*\]|\{\s*\})$/.test(value.getText())
    ? "any"
    : writer.typeOf(value, "let");
}

/** `let { size = 1, value = $bindable() }: Props = $props()` */
function readRunes(writer: ComponentWriter): void {
  for (const call of callsOf(writer.file, "$props")) {
    const variable = ts.findAncestor(call, ts.isVariableDeclaration);
    const cast = ts.isAsExpression(call.parent) ? call.parent.type : undefined;
    const type = variable?.type ?? call.typeArguments?.[0] ?? cast;
    const documented = variable && !type ? ts.getJSDocType(variable) : undefined;
    if (type) writer.includeType(writer.props, type);
    if (documented) writer.props.include(documented.getText().replace(/^\s*\*/gm, ""), documented.getStart());
    for (const element of variable && ts.isObjectBindingPattern(variable.name) ? variable.name.elements : []) {
      const name = nameOf({ name: element.propertyName ?? element.name });
      if (name === undefined || element.dotDotDotToken) continue;
      const { initializer } = element;
      const isBindable =
        initializer && ts.isCallExpression(initializer) && initializer.expression.getText() === "$bindable";
      if (isBindable) writer.events.add(`bind:${name}`, "() => void", element.getStart());
      if (type ?? documented) continue;
      const value = isBindable ? initializer.arguments[0] : initializer;
      writer.props.add(name, typeOfDefault(writer, value), element.getStart(), initializer !== undefined);
    }
  }
}

function readDispatcher(writer: ComponentWriter, text: string): void {
  for (const call of callsOf(writer.file, "createEventDispatcher")) {
    const type = call.typeArguments?.[0];
    const members = type && writer.membersOf(type);
    for (const member of members?.filter(ts.isPropertySignature) ?? []) {
      const handler = `(event: CustomEvent<${member.type?.getText() ?? "any"}>) => void`;
      writer.events.add(nameOf(member) ?? "", handler, member.getStart());
    }
    if (type && !members) {
      const handlers = `{ [Name in keyof ${type.getText()}]?: (event: CustomEvent<${type.getText()}[Name]>) => void }`;
      writer.events.include(handlers, type.getStart());
    }
    const dispatch = !type && ts.isVariableDeclaration(call.parent) && nameOf(call.parent);
    // Markup dispatches events too.
    for (const match of dispatch ? text.matchAll(/([\w$]+)\(\s*(["'])([^"'\n]+)\2/g) : []) {
      if (match[1] === dispatch)
        writer.events.add(match[3] ?? "", "(event: CustomEvent<unknown>) => void", match.index);
    }
  }
}
