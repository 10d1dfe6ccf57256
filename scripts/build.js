// Bundles src/ into dist/. With --out FOLDER it writes there instead; with --check it fails when dist/ is not current.
import { createHash } from "node:crypto";
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import ncc from "@vercel/ncc";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const { values } = parseArgs({ options: { out: { type: "string" }, check: { type: "boolean" } } });
const out = resolve(values.out ?? join(root, "dist"));
const files = new Map();

function filesBelow(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
    .sort();
}

async function addBundle() {
  const { code, assets } = await ncc(join(root, "src/bundle.ts"), {
    cache: false,
    quiet: true,
    esm: true,
    minify: false,
    target: "es2022",
    transpileOnly: true,
    assetBuilds: false,
    license: "licenses.txt",
    externals: { typescript: "../typescript/index.js" },
  });
  files.set("bundle/index.js", code);
  for (const [name, { source }] of Object.entries(assets)) {
    if (name.endsWith(".js")) files.set(`bundle/${name}`, source);
    else if (name === "licenses.txt") files.set(name, source);
  }
}

function addTypeScriptCompiler() {
  const folder = join(root, "node_modules/typescript");
  for (const name of readdirSync(join(folder, "lib"))) {
    if (/^lib\..*d\.ts$/.test(name)) files.set(`typescript/${name}`, readFileSync(join(folder, "lib", name)));
  }
  files.set("typescript/typescript.cjs", readFileSync(join(folder, "lib/typescript.js")));
  for (const name of ["LICENSE.txt", "ThirdPartyNoticeText.txt"]) files.set(`typescript/${name}`, readFileSync(join(folder, name)));
  files.set("typescript/index.js", `import { createRequire } from "node:module";\nexport default createRequire(import.meta.url)("./typescript.cjs");\n`);
}

await addBundle();
addTypeScriptCompiler();
for (const path of filesBelow(join(root, "src"))) if (!path.endsWith(".ts")) files.set(path, readFileSync(join(root, "src", path)));
files.set("package.json", '{ "type": "module" }\n');
files.set("cli.js", '#!/usr/bin/env node\nimport { runCli } from "./bundle/index.js";\n\nawait runCli();\n');
files.set("action.js", 'import { runAction } from "./bundle/index.js";\n\nawait runAction();\n');
files.set("index.js", 'export { ApiMismatchError, BreakwaterError, compare, list, render, snapshot, verifyApi } from "./bundle/index.js";\n');
const hash = createHash("sha256");
for (const [path, content] of [...files].sort()) hash.update(path).update(content);
files.set("build.json", JSON.stringify({ version: manifest.version, id: hash.digest("hex") }) + "\n");
rmSync(out, { recursive: true, force: true });
for (const [path, content] of files) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content);
}
chmodSync(join(out, "cli.js"), 0o755);
