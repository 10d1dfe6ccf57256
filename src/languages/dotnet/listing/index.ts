/** The listing of an API, and the texts by which findings show its declarations. */
import { compareText } from "../../../support/text.js";
import type { ApiMember, ApiType, DotnetApi, TypeInAssembly, TypeRef } from "../api.js";
import { quoted } from "../metadata/literals.js";
import { attributeText } from "./attributes.js";
import { DeclarationWriter } from "./declarations.js";
import { conversionKeyword, isIndexer, memberName } from "./names.js";
import { dropMarks, resolveMarks } from "./type-text.js";

export interface SignatureOptions {
  attributes?: boolean;
  /** With namespaces, oblivious types and notes, as in the listing. */
  exact?: boolean;
}

const lineWriter = new DeclarationWriter({ exact: true, standalone: true, attributes: true });
const shortWriter = new DeclarationWriter({ exact: false, standalone: false, attributes: false });
const memberOrder = { constructor: 0, field: 1, property: 2, event: 3, method: 4 };

export function listApi(api: DotnetApi): string[] {
  const lines = [assemblyLine(api), ...assemblyAttributeLines(api), ...api.forwarders.map(forwarderLine).sort()];
  const sorted = api.types.toSorted((a, b) => compareText(a.namespace, b.namespace) || compareText(a.name, b.name));
  for (const type of sorted) for (const line of typeLines(type)) lines.push(line);
  return lines;
}

export function assemblyLine({ assembly: { name, culture, publicKeyToken } }: DotnetApi): string {
  const parts = [name, culture && `Culture=${culture}`, publicKeyToken && `PublicKeyToken=${publicKeyToken}`];
  return finish(`assembly ${parts.filter(Boolean).join(", ")}`);
}

export function assemblyAttributeLines({ attributes = [], experimental }: DotnetApi): string[] {
  const texts = attributes.map((attribute) => attributeText(lineWriter.types, attribute));
  if (experimental) texts.push(`Experimental(${quoted(experimental)})`);
  return texts.map((text) => finish(`[assembly: ${text}]`));
}

export function forwarderLine({ type, assembly }: TypeInAssembly): string {
  const unbound = type.replace(/`(\d{1,2})$/, (_, arity: string) => `<${",".repeat(Math.max(Number(arity) - 1, 0))}>`);
  return finish(`[assembly: TypeForwardedTo(typeof(${unbound}))] // ${assembly}`);
}

export function typeLine(type: ApiType): string {
  return finish(lineWriter.type(type));
}

/** For a delegate's `Invoke` this is the line of the type. */
export function memberLine(type: ApiType, member: ApiMember): string {
  return finish(lineWriter.member(type, member));
}

/** The line of the type and those of its members, but not of the types in it. */
export function typeLines(type: ApiType): string[] {
  const lines = [typeLine(type)];
  if (type.kind === "delegate") return lines;
  const members = type.explicitMembers ? [...type.members, ...type.explicitMembers] : type.members;
  const rows = members.map((member) => ({ member, line: memberLine(type, member) }));
  rows.sort(
    ({ member: a, line: aLine }, { member: b, line: bLine }) =>
      memberOrder[a.kind] - memberOrder[b.kind] ||
      compareText(a.name, b.name) ||
      compareText(a.key, b.key) ||
      compareText(aLine, bLine),
  );
  for (const { line } of rows) if (line !== lines.at(-1)) lines.push(line);
  return lines;
}

export function typeSignature(type: ApiType, options: SignatureOptions = {}): string {
  return signature(options, (writer) => writer.type(type));
}

export function memberSignature(type: ApiType, member: ApiMember, options: SignatureOptions = {}): string {
  return signature(options, (writer) => writer.member(type, member));
}

function signature(
  { attributes = false, exact = false }: SignatureOptions,
  write: (writer: DeclarationWriter) => string,
) {
  const text = write(
    attributes || exact ? new DeclarationWriter({ attributes, exact, standalone: false }) : shortWriter,
  );
  return exact ? finish(text) : finish(dropMarks(text));
}

/** The name within the namespace, such as `Box<T>.Open`. */
export function symbolName(type: ApiType, member?: ApiMember): string {
  const parameters = type.typeParameters?.map(({ name }) => name);
  const owner = shortWriter.types.name(type.name, parameters);
  if (!member || type.kind === "delegate") return owner;
  const name = memberName(type, member);
  if (conversionKeyword(member)) return `${owner}.${name} ${typeName(member.type, type, member)}`;
  return `${owner}.${name}${isIndexer(member) ? "[]" : ""}`;
}

/** A type without namespaces, for messages. `type` and `member` name the type parameters in it. */
export function typeName(ref: TypeRef, type?: ApiType, member?: ApiMember): string {
  return dropMarks(shortWriter.types.text(ref, { type: type?.typeParameters, method: member?.typeParameters }));
}

/** Metadata allows any character in a name, but a line must stay one line. */
function finish(text: string): string {
  return resolveMarks(text).replace(/[^ -\u2027\u202a-\uffff]|\s$/g, "\ufffd");
}
