import type { Annotated, Attribute, Obsolete } from "../model/api.js";
import { quoted } from "../model/string-literal.js";
import { noGenerics, type TypeWriter } from "./type-text.js";

/** Every attribute in its brackets, each followed by a space. */
export function annotationsText(types: TypeWriter, { attributes, obsolete, experimental }: Annotated): string {
  let text = obsolete ? `[${obsoleteText(obsolete)}] ` : "";
  if (experimental) text += `[Experimental(${quoted(experimental)})] `;
  return attributes ? text + attributesText(types, attributes) : text;
}

export function attributesText(types: TypeWriter, attributes: readonly Attribute[], target = ""): string {
  return attributes.map((attribute) => `[${target}${attributeText(types, attribute)}] `).join("");
}

/** The framework's attributes go by their simple names, which everyone knows. */
export function attributeText(types: TypeWriter, { type, arguments: values }: Attribute): string {
  const name = type.endsWith(">")
    ? types.text(type, noGenerics)
    : types.name(type.replace(/^(System|Microsoft\.(FSharp|VisualBasic))\.(\w+\.)*/, ""));
  return name.replace(/(?<=\w)Attribute(?=<|$)/, "") + (values ? `(${values.join(", ")})` : "");
}

function obsoleteText({ message, error, diagnosticId }: Obsolete): string {
  const values = message === undefined ? (error ? ["null"] : []) : [quoted(message)];
  if (error) values.push("true");
  if (diagnosticId) values.push(`DiagnosticId = ${quoted(diagnosticId)}`);
  return values.length > 0 ? `Obsolete(${values.join(", ")})` : "Obsolete";
}
