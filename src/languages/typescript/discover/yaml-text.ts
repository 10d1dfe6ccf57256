import { type Json, objectAt } from "./manifest.js";

/** Reads a package manager's settings; undefined when they are malformed. */
export async function parseYaml(text: string): Promise<Json | undefined> {
  const { default: yaml } = await import("yaml");
  const document = yaml.parseDocument(text);
  return document.errors.length > 0 ? undefined : objectAt(document.toJS());
}
