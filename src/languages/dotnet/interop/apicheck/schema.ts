import * as z from "zod/mini";
import english from "zod/v4/locales/en.js";
import { BreakwaterError, messageOf } from "../../../../support/errors.js";

const list = <Item extends z.ZodMiniType>(item: Item) => z._default(z.array(item), []);
const flag = z.optional(z.boolean());
const text = z.nullish(z.string());

const genericParameter = z.object({
  ParameterName: text,
  New: flag,
  Class: flag,
  Struct: flag,
  BaseTypeOrInterfaces: list(z.string()),
});

const parameter = z.object({ Name: text, Type: z.string(), Direction: text, DefaultValue: text, IsParams: flag });

const member = z.object({
  Kind: z.enum(["Constructor", "Method", "Field"]),
  Name: z.string(),
  Visibility: text,
  Parameters: list(parameter),
  ReturnType: text,
  GenericParameter: list(genericParameter),
  Static: flag,
  Sealed: flag,
  Virtual: flag,
  Override: flag,
  Abstract: flag,
  Extension: flag,
  ReadOnly: flag,
  Literal: text,
  ExplicitInterface: text,
});

const type = z.object({
  Name: z.string(),
  Kind: z.enum(["Class", "Struct", "Interface", "Enumeration"]),
  Visibility: text,
  Abstract: flag,
  Static: flag,
  Sealed: flag,
  BaseType: text,
  ImplementedInterfaces: list(z.string()),
  GenericParameters: list(genericParameter),
  Members: list(member),
});

export const baselineFile = z.object({ AssemblyIdentity: z.string().check(z.minLength(1)), Types: z.array(type) });

export const breakingChangesFile = z.array(z.object({ TypeId: z.string(), MemberId: text, Kind: z.string() }));

export type GenericParameterEntry = z.infer<typeof genericParameter>;
export type ParameterEntry = z.infer<typeof parameter>;
/** ApiCheck is older than interface members with a body, so only an entry made from an assembly can have one. */
export type MemberEntry = z.infer<typeof member> & { HasBody?: boolean };
export type TypeEntry = Omit<z.infer<typeof type>, "Members"> & { Members: MemberEntry[] };

export function parseApiCheckFile<Content>(schema: z.ZodMiniType<Content>, source: string, path: string): Content {
  let json: unknown;
  try {
    json = JSON.parse(source);
  } catch (error) {
    throw new BreakwaterError(`${path} is not valid JSON (${messageOf(error)}). Fix the file.`);
  }
  const { data, error } = z.safeParse(schema, json, { error: english().localeError });
  if (!error) return data;
  const faults = error.issues.slice(0, 3).map((issue) => `${issue.path.join(".") || "top level"}: ${issue.message}`);
  throw new BreakwaterError(`${path} is not in ApiCheck's format (${faults.join("; ")}). Fix the file.`);
}
