import { dotnet } from "../../../../src/languages/dotnet/index.js";
import { testContext } from "../../../support/language.js";
import { compile } from "../support/compile.js";

/** Compiles two versions of a library and compares them. */
export async function comparisonOf(before, after, target = "net10.0") {
  const assemblies = await Promise.all([compile(before), compile(after)]);
  const read = async ({ path }) => ({ ...(await dotnet.snapshotInput(path, testContext()))[0], target });
  const [old, next] = await Promise.all(assemblies.map(read));
  return { assemblies, old, new: next, ...dotnet.compare(old, next) };
}

export const acme = { language: "dotnet", name: "Acme", path: "src/Acme/Acme.csproj", inputs: [] };

export const describeFinding = ({ rule, symbol, subject }) =>
  [rule.replace("dotnet/", ""), symbol, subject].filter(Boolean).join(" ");

/** The findings that these files acknowledge. Each is a text, or the two texts of an edit. */
export async function acknowledged(comparison, files, project = acme) {
  const toolFiles = Object.entries(files).map(([path, text]) => {
    const [before, after] = Array.isArray(text) ? text : [text, text];
    return { path, before, after };
  });
  const found = await dotnet.acknowledgeByExternalTools(comparison, toolFiles, project ?? undefined);
  return [...found.keys()].map(describeFinding).sort();
}
