import { type ElementNode, NodeTypes, parse, type TemplateChildNode } from "@vue/compiler-dom";
import ts from "typescript";
import { addMarkupSlots, callsOf, type Component, ComponentWriter, type MarkupSlot, nameOf } from "./component.js";
import { addEmits, addEmitsType, addProps, propertyOf, propOf, unwrap, untypedHandler } from "./vue-options.js";

/** Reads a single-file component's props, events, slots and exposed members. */
export function readVue(path: string, text: string): Component {
  // The parser recovers from faults in markup, which the API does not depend on.
  const blocks = elementsOf(parse(text, { parseMode: "sfc", onError: () => {} }).children);
  const scripts = blocks.filter(({ tag }) => tag === "script");
  const attribute = (name: string) => scripts.map((script) => attributeOf(script, name)).find(Boolean);
  const ranges = scripts.flatMap(({ innerLoc }) =>
    innerLoc ? { start: innerLoc.start.offset, end: innerLoc.end.offset } : [],
  );
  const writer = new ComponentWriter(path, text, ranges, attribute("lang"), attribute("generic"));
  if (attribute("src")) writer.gaps.push({ cause: "its script is in another file" });
  readOptions(writer);
  readMacros(writer);

  const template = blocks.find(({ tag }) => tag === "template");
  if (template && writer.slots.isEmpty) {
    const language = attributeOf(template, "lang") ?? "html";
    const slotLines = template.loc.source.split("\n").filter((line) => /\bslot\b/.test(line));
    if (language === "html") addMarkupSlots(writer.slots, slotsIn(template));
    else if (slotLines.length > 0)
      writer.gaps.push({ cause: `its slots are in ${language}`, text: slotLines.map((it) => it.trim()).join() });
  }
  if (writer.events.isEmpty) {
    for (const match of text.matchAll(/\$emit\(\s*(["'])([^"'\n]+)\1/g))
      writer.events.add(match[2] ?? "", untypedHandler, match.index);
  }
  return writer.finish("new");
}

const elementsOf = (nodes: TemplateChildNode[]) => nodes.filter((node) => node.type === NodeTypes.ELEMENT);

function attributeOf({ props }: ElementNode, name: string): string | undefined {
  return props.filter((it) => it.type === NodeTypes.ATTRIBUTE).find((it) => it.name === name)?.value?.content;
}

function slotsIn(element: ElementNode): MarkupSlot[] {
  const inner = elementsOf(element.children).flatMap(slotsIn);
  if (element.tag !== "slot") return inner;
  const names = element.props.flatMap((prop) => {
    if (prop.type === NodeTypes.ATTRIBUTE) return prop.name;
    return prop.name === "bind" && prop.arg?.type === NodeTypes.SIMPLE_EXPRESSION && prop.arg.isStatic
      ? prop.arg.content
      : [];
  });
  const name = attributeOf(element, "name") ?? (names.includes("name") ? undefined : "default");
  const values = names
    .filter((it) => !/^(name|key|class|style)$/.test(it))
    .map((it) => it.replace(/-(\w)/g, (_all, letter: string) => letter.toUpperCase()));
  return [{ name, values, position: element.loc.start.offset }, ...inner];
}

/** The options of `export default { … }` or `export default defineComponent({ … })`. */
function readOptions(writer: ComponentWriter): void {
  const isDefault = (node: ts.Statement) =>
    ts.canHaveModifiers(node) && ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
  const statement = writer.file.statements.find((node) => ts.isExportAssignment(node) || isDefault(node));
  if (!statement) return;
  const keywords = /\bexport\s+default\b/.exec(statement.getText());
  // The component that is written in its place is the file's default export.
  if (keywords)
    writer.replace(
      statement.getStart() + keywords.index,
      keywords[0].replace(/export|default/g, (word) => (word === "export" ? "var $o" : "=      ")),
    );
  let options = ts.isExportAssignment(statement) ? unwrap(statement.expression, writer.file) : undefined;
  if (options && ts.isCallExpression(options))
    options = options.arguments.map((it) => unwrap(it, writer.file)).find(ts.isObjectLiteralExpression);
  if (!options || !ts.isObjectLiteralExpression(options)) {
    if (keywords && !ts.isExportAssignment(statement))
      writer.replace(statement.getStart() + keywords.index, keywords[0].replace(/\S/g, " "));
    writer.gaps.push({ cause: "its default export is not an object of options", text: statement.getText() });
    return;
  }
  const [props, emits, slots] = ["props", "emits", "slots"].map((name) => propertyOf(options, name));
  if (props) addProps(writer, props);
  if (emits) addEmits(writer, emits);
  const slotsType =
    slots && ts.isAsExpression(slots) && ts.isTypeReferenceNode(slots.type) && slots.type.typeArguments?.[0];
  if (slotsType) writer.includeType(writer.slots, slotsType, optional);
  const inherited = options.properties.filter(
    (it) => ts.isSpreadAssignment(it) || /^(mixins|extends)$/.test(nameOf(it) ?? ""),
  );
  if (inherited.length > 0) writer.gaps.push({ cause: "it takes options from mixins or another component" });
}

/** A parent need not fill any slot. */
const optional = (type: string) => `Partial<${type}>`;

function readMacros(writer: ComponentWriter): void {
  const macro = (name: string, typed: (type: ts.TypeNode) => void, untyped?: (value: ts.Expression) => void) => {
    for (const { typeArguments, arguments: values } of callsOf(writer.file, name)) {
      if (typeArguments?.[0]) typed(typeArguments[0]);
      else if (values[0]) untyped?.(values[0]);
    }
  };
  macro(
    "defineProps",
    (type) => writer.includeType(writer.props, type),
    (value) => addProps(writer, value),
  );
  macro(
    "defineEmits",
    (type) => addEmitsType(writer, type),
    (value) => addEmits(writer, value),
  );
  macro("defineSlots", (type) => writer.includeType(writer.slots, type, optional));
  macro(
    "defineExpose",
    (type) => writer.includeType(writer.exposed, type),
    (value) => addExposed(writer, value),
  );
  for (const call of callsOf(writer.file, "defineModel")) {
    const name = call.arguments.find(ts.isStringLiteralLike)?.text ?? "modelValue";
    const prop = propOf(call.arguments.find(ts.isObjectLiteralExpression));
    const type = call.typeArguments?.[0]?.getText() ?? prop?.type ?? "any";
    writer.props.add(name, type, call.getStart(), !prop?.isRequired);
    writer.events.add(`update:${name}`, `(value: ${type}) => void`, call.getStart());
  }
}

function addExposed(writer: ComponentWriter, value: ts.Expression): void {
  const type = writer.typeOf(value);
  const properties = ts.isObjectLiteralExpression(value) ? value.properties : undefined;
  if (!properties?.every(nameOf)) return writer.exposed.include(type, value.getStart());
  for (const property of properties) {
    const name = nameOf(property) ?? "";
    writer.exposed.add(name, `(${type})[${JSON.stringify(name)}]`, property.getStart(), false);
  }
}
