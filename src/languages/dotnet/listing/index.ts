/** The listing of an API, and the texts by which findings show its declarations. */
import { compareText } from "../../../support/text.js";
import type { ApiMember, ApiType, DotnetApi, TypeInAssembly, TypeRef } from "../model/api.js";
import { quoted } from "../model/string-literal.js";
import { attributeText } from "./attributes.js";
import { DeclarationWriter, type Style } from "./declarations.js";
import { conversionKeyword, isIndexer, memberName } from "./names.js";
import { Seen, TypeWriter } from "./type-text.js";

export interface SignatureOptions {
  attributes?: boolean;
  /** With namespaces, oblivious types and notes, as in the listing. */
  exact?: boolean;
}

/** Writes a declaration, and shows where its types are oblivious if the style has notes. */
type Printer = (type: ApiType, member?: ApiMember) => string;

const shortStyle = { namespaces: false, standalone: false, attributes: false, notes: false, marksOblivious: false };
const lineStyle = { namespaces: true, standalone: true, attributes: true, notes: true, marksOblivious: false };
const printLine = printer(lineStyle);
const printShort = printer(shortStyle);
const fullTypes = new TypeWriter(lineStyle);
const shortTypes = new TypeWriter(shortStyle);
const lineBreaker = /[^ -\u2027\u202a-\uffff]/g;
const memberOrder = { constructor: 0, field: 1, property: 2, event: 3, method: 4 };

export function listApi(api: DotnetApi): string[] {
  const lines = [assemblyLine(api), ...assemblyAttributeLines(api), ...api.forwarders.map(forwarderLine).sort()];
  const sorted = api.types.toSorted((a, b) => compareText(a.namespace, b.namespace) || compareText(a.name, b.name));
  for (const type of sorted) for (const line of typeLines(type)) lines.push(line);
  return lines;
}

export function assemblyLine({ assembly: { name, culture, publicKeyToken } }: DotnetApi): string {
  const parts = [name, culture && `Culture=${culture}`, publicKeyToken && `PublicKeyToken=${publicKeyToken}`];
  return oneLine(`assembly ${parts.filter(Boolean).join(", ")}`);
}

export function assemblyAttributeLines({ attributes = [], experimental }: DotnetApi): string[] {
  const texts = attributes.map((attribute) => attributeText(fullTypes, attribute));
  if (experimental) texts.push(`Experimental(${quoted(experimental)})`);
  return texts.map((text) => oneLine(`[assembly: ${text}]`));
}

export function forwarderLine({ type, assembly }: TypeInAssembly): string {
  const unbound = type.replace(/`(\d{1,2})$/, (_, arity: string) => `<${",".repeat(Math.max(Number(arity) - 1, 0))}>`);
  return oneLine(`[assembly: TypeForwardedTo(typeof(${unbound}))] // ${assembly}`);
}

export function typeLine(type: ApiType): string {
  return printLine(type);
}

/** For a delegate's `Invoke` this is the line of the type. */
export function memberLine(type: ApiType, member: ApiMember): string {
  return printLine(type, member);
}

/** The line of the type and those of its members, but not of the types in it. */
export function typeLines(type: ApiType): string[] {
  const lines = [typeLine(type)];
  if (type.kind === "delegate") return lines;
  const members = type.explicitMembers ? [...type.members, ...type.explicitMembers] : type.members;
  for (const member of members.toSorted(compareMembers)) {
    const line = printLine(type, member);
    if (line !== lines[lines.length - 1]) lines.push(line);
  }
  return lines;
}

function compareMembers(a: ApiMember, b: ApiMember): number {
  return (
    memberOrder[a.kind] - memberOrder[b.kind] ||
    compareText(a.name, b.name) ||
    compareText(a.key, b.key) ||
    compareText(tieBreaker(a), tieBreaker(b))
  );
}

/** Members of one ID differ in their result, in custom modifiers, or in the interface that they implement. */
function tieBreaker(member: ApiMember): string {
  return [member.implements, member.type, member.parameters?.map(({ type }) => type)].join();
}

export function typeSignature(type: ApiType, options?: SignatureOptions): string {
  return signaturePrinter(options)(type);
}

export function memberSignature(type: ApiType, member: ApiMember, options?: SignatureOptions): string {
  return signaturePrinter(options)(type, member);
}

function signaturePrinter({ attributes = false, exact = false }: SignatureOptions = {}): Printer {
  return attributes || exact ? printer({ ...shortStyle, attributes, namespaces: exact, notes: exact }) : printShort;
}

/** The name within the namespace, such as `Box<T>.Open`. */
export function symbolName(type: ApiType, member?: ApiMember): string {
  const parameters = type.typeParameters?.map(({ name }) => name);
  const owner = shortTypes.name(type.name, parameters);
  if (!member || type.kind === "delegate") return owner;
  const name = memberName(type, member);
  if (conversionKeyword(member)) return `${owner}.${name} ${typeName(member.type, type, member)}`;
  return `${owner}.${name}${isIndexer(member) ? "[]" : ""}`;
}

/** A type without namespaces, for messages. `type` and `member` name the type parameters in it. */
export function typeName(ref: TypeRef, type?: ApiType, member?: ApiMember): string {
  return shortTypes.text(ref, { type: type?.typeParameters, method: member?.typeParameters });
}

/** A line that is oblivious throughout starts with `~`. In a mixed one each oblivious type ends with it. */
function printer(style: Style): Printer {
  const plain = new DeclarationWriter(style);
  const marking = new DeclarationWriter({ ...style, marksOblivious: true });
  return (type, member) => {
    plain.types.seen = 0;
    const text = plain.declaration(type, member);
    const { seen } = plain.types;
    if (!style.notes || !(seen & Seen.oblivious)) return oneLine(text);
    return oneLine(seen & Seen.annotated ? marking.declaration(type, member) : `~${text}`);
  };
}

/** Metadata allows any character in a name, but a line must stay one line, and survive an editor's trimming. */
function oneLine(text: string): string {
  const line = text.replace(lineBreaker, "\ufffd");
  return line.endsWith(" ") ? `${line.slice(0, -1)}\ufffd` : line;
}
