import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, transform } from "esbuild";
import { root } from "./generated-files.js";

/** The bundle's chunks and the licenses of the packages in them, as content by path below `dist/`. */
export async function bundle() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { index: "src/bundle.ts" },
    outdir: "bundle",
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    legalComments: "none",
    // The compiler ships unchanged beside the bundle, and loads on first use.
    alias: { typescript: "./src/languages/typescript/shipped-compiler.ts" },
    outExtension: { ".js": ".cjs" },
  });
  const loader = await build({
    absWorkingDir: root,
    entryPoints: ["src/loader.ts"],
    write: false,
    bundle: true,
    platform: "node",
    target: "node20",
  });
  const chunks = outputFiles.map(async ({ path, text }) => [`bundle/${basename(path)}`, await asCommonJs(text)]);
  return [
    ...(await Promise.all(chunks)),
    ["loader.cjs", loader.outputFiles[0].contents],
    ["licenses.txt", licensesOf(metafile)],
  ];
}

/** esbuild splits only ES modules, and Node 20 can cache the compiled code only of scripts. */
async function asCommonJs(chunk) {
  const { code } = await transform(chunk, {
    format: "cjs",
    target: "node20",
    banner: '"use strict";',
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__moduleUrl" },
  });
  return code;
}

function licensesOf({ outputs }) {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs));
  const folders = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)]
    .map((folder) => join(root, folder))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => {
      const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
      return [name, license, ...files.sort().map((file) => readFileSync(join(folder, file), "utf8"))].join("\n");
    });
  return `${[...new Set(notices)].sort().join("\n\n")}\n`;
}
