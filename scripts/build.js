// Bundles src/ into dist/, or into --out FOLDER. With --check it fails when dist/ is not current.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { bundle } from "./bundle.js";
import { emitFolder, readFolder, root } from "./generated-files.js";

/** The compiler ships as it is published, beside the standard library that it looks for, so no change of ours touches it. */
function compiler() {
  return [...readFolder(join(root, "node_modules/typescript"))].flatMap(([path, content]) => {
    if (path === "lib/typescript.js") return [["typescript/typescript.cjs", content]];
    return /^(lib\/lib\..*d\.ts|LICENSE\.txt|ThirdPartyNoticeText\.txt)$/.test(path)
      ? [[`typescript/${posix.basename(path)}`, content]]
      : [];
  });
}

/** The declarations of the library's entry, and of what they refer to. */
function declarations() {
  const modules = new Set(["index"]);
  const files = [];
  for (const module of modules) {
    const fileName = `src/${module}.ts`;
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(join(root, fileName), "utf8"), {
      fileName,
      reportDiagnostics: true,
      compilerOptions: { newLine: ts.NewLineKind.LineFeed },
    });
    if (diagnostics.length > 0)
      throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, " ")}`);
    files.push([`types/${module}.d.ts`, outputText]);
    for (const imported of ts.preProcessFile(outputText).importedFiles) {
      modules.add(posix.join(posix.dirname(module), imported.fileName.replace(/\.js$/, "")));
    }
  }
  return files;
}

function stamp(files) {
  const hash = createHash("sha256");
  for (const path of [...files.keys()].sort()) hash.update(path).update(files.get(path));
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return `${JSON.stringify({ version, id: hash.digest("hex") })}\n`;
}

const { values } = parseArgs({ options: { out: { type: "string" }, check: { type: "boolean" } } });
const files = new Map([
  ...declarations(),
  ...(await bundle()),
  ...compiler(),
  ...[...readFolder(join(root, "src"))].filter(([path]) => !path.endsWith(".ts")),
  ...readFolder(join(root, "scripts/entries")),
  ["package.json", '{ "type": "module" }\n'],
]);
files.set("build.json", stamp(files));
emitFolder(resolve(values.out ?? join(root, "dist")), files, { check: values.check, command: "npm run bundle" });
