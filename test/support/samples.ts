/** A TypeScript package, the quickest kind of library to check. */
export function typescriptPackage(source, { name = "acme", folder = "", version = "1.0.0" } = {}) {
  return {
    [`${folder}package.json`]: JSON.stringify({ name, version, type: "module", exports: "./src/index.ts" }),
    [`${folder}src/index.ts`]: source,
  };
}

/** The source of a module that exports a function of each name. */
export function exporting(...names) {
  return names.map((name) => `export function ${name}(): void {}\n`).join("");
}

export function dotnetProject(source, { name = "Acme", folder = "src/Acme/" } = {}) {
  return {
    [`${folder}${name}.csproj`]: `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable></PropertyGroup>
</Project>
`,
    [`${folder}Client.cs`]: source,
  };
}

export function goModule(source, { folder = "" } = {}) {
  return {
    [`${folder}go.mod`]: "module example.com/acme\n\ngo 1.19\n",
    [`${folder}acme.go`]: `package acme\n\n${source}\n`,
  };
}

/** Text as Windows tools save it. */
export const savedForms = {
  "a BOM": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "no final newline": (text) => text.trimEnd(),
};
