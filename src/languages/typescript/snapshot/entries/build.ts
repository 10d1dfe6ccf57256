import {
  inFolder,
  isDeclarationFile,
  isTyped,
  type Manifest,
  objectAt,
  stemOf,
  textsIn,
} from "../../discover/manifest.js";

/** What a package's scripts and its tools' settings tell of its build. None of them is run. */
export interface Build {
  /** `tsc`: nothing but the compiler writes files. `other`: a tool may write any file. */
  kind: "none" | "tsc" | "other";
  /** A bundler joins the sources, so that most have no output file of their own. */
  isBundled: boolean;
  /** The declarations are bundled too, with those of development dependencies. */
  bundlesTypes: boolean;
  /** Source file by output name, from a bundler's settings. */
  bundled: ReadonlyMap<string, string>;
  /** Output folders or files, with the source of each, by a framework's conventions. */
  outputs: [output: string, source: string][];
  /** Import aliases that a framework defines in a generated tsconfig, with their folders. */
  aliases: Record<string, string>;
  /** The scripts and settings, to look names up in. */
  text: string;
}

export const noBuild: Build = {
  kind: "none",
  isBundled: false,
  bundlesTypes: false,
  bundled: new Map(),
  outputs: [],
  aliases: {},
  text: "",
};

const toolConfig = /^(tsup|tsdown|rollup|rolldown|vite|build|bunup|rslib|webpack|svelte)\.config\.\w+$/;
const buildScript = /^(pre|post)?(build|compile|bundle|pack|package|prepare|publish|generate|dist|types)/i;
const writesNothing = /^(rimraf|rm|del|del-cli|premove|husky|echo|publint|attw|eslint|xo|shx rm)\b/;
const bundler =
  /\b(tsup|tsdown|rollup|rolldown|vite build|unbuild|obuild|bunchee|bunup|pkgroll|microbundle|webpack|rslib|parcel|tsdx|bun build)\b|--bundle\b/;
const keepsModules = /\bpreserveModules\b|\bunbundle\b|\bmkdist\b|\bbundle\s*:\s*false|--no-bundle/;
const typesBundler =
  /\b(tsup|tsdown|unbuild|obuild|bunchee|bunup|pkgroll|nuxt-module-build|api-extractor|dts-bundle-generator|dts-buddy|(rollup|rolldown)-plugin-dts|rollupTypes|bundleTypes)\b/;

/** `manifests` are the package's own and those above it, nearest first. `read` takes a path in the package. */
export function readBuild(
  manifests: readonly [Manifest, ...Manifest[]],
  files: ReadonlySet<string>,
  read: (file: string) => string,
): Build {
  const [manifest] = manifests;
  const scriptsOf = ({ fields }: Manifest) =>
    Object.entries(objectAt(fields.scripts)).filter(([name]) => buildScript.test(name));
  // A package without a build script may be built from the workspace's root.
  const builder = manifests.find((it) => scriptsOf(it).length > 0) ?? manifest;
  const scripts = scriptsOf(builder).flatMap(([, script]) => textsIn(script));
  const configs = [...files].filter((file) => toolConfig.test(file));
  const text = [...scripts, ...configs.filter((file) => !file.startsWith("vite")), ...configs.map(read)].join("\n");
  const isOwnScript = (command: string) => {
    const [, name = ""] = /^(?:npm|pnpm|yarn|bun)(?: run)? (\S+)$/.exec(command) ?? [];
    return buildScript.test(name) || /^(clean|lint|test)/.test(name);
  };
  const commands = scripts
    .flatMap((script) => script.split(/&&|\|\||;/))
    .map((command) => command.trim().replace(/^(npx|pnpm exec) /, ""))
    .filter((command) => command && !writesNothing.test(command) && !isOwnScript(command));
  const hasTool = manifest.generated !== undefined || configs.some((file) => !file.startsWith("vite"));
  const isPlain = !hasTool && commands.every((command) => /^(tsc|tsgo)\b/.test(command));
  const isSvelteKit = /\bsvelte-package\b/.test(text) || manifest.dependencies.has("@sveltejs/package");
  return {
    kind: !isPlain ? "other" : commands.length > 0 ? "tsc" : "none",
    isBundled: bundler.test(text) && !keepsModules.test(text) && !isSvelteKit,
    bundlesTypes: typesBundler.test(text) || manifest.generated?.tool === "Nx",
    bundled: new Map([...configs, "package.json"].sort().flatMap((file) => bundledEntries(read(file)))),
    outputs: [...(isSvelteKit ? svelteKitOutputs(text) : []), ...nuxtOutputs(text)],
    aliases: isSvelteKit || configs.some((file) => file.startsWith("svelte")) ? { $lib: "src/lib" } : {},
    text,
  };
}

function optionOf(text: string, command: string, names: string): string | undefined {
  const value = new RegExp(`\\b${command}\\b[^&|;\\n]*? (?:${names})[ =]["']?([^\\s"']+)`).exec(text)?.[1];
  return value && inFolder("", value);
}

function svelteKitOutputs(text: string): Build["outputs"] {
  const option = (names: string) => optionOf(text, "svelte-package", names);
  return [[option("-o|--output") ?? "dist", option("-i|--input") ?? "src/lib"]];
}

function nuxtOutputs(text: string): Build["outputs"] {
  if (!/\bnuxt-module-build\b/.test(text)) return [];
  const output = optionOf(text, "nuxt-module-build", "--outDir") ?? "dist";
  return [
    [`${output}/types`, "src/module"],
    [output, "src"],
  ];
}

/** Reads entries such as `client: "src/browser/main.ts"` from the text of a bundler's settings, without running them. */
function bundledEntries(text: string): [name: string, source: string][] {
  const entry =
    /(?:["']?([\w./-]+)["']?\s*:\s*(?:[\w.]+\([\w.]+,\s*)?\[?\s*)?["'`](?:\.\/)?(\w[\w./-]*\.(?:[cm]?[jt]s|[jt]sx))["'`]/g;
  return [...text.matchAll(entry)].flatMap(([, key = "", source = ""]): [string, string][] => {
    const isEntry = /^(entry|entries|input|entryPoints)$/.test(key);
    const isName = key !== "" && !isEntry && !/^(source|main|types|module|import|require|default|\..*)$/.test(key);
    // Settings also name outputs and tests, so JavaScript counts only in a source folder.
    const isSource =
      /^(src|source)\//.test(source) ||
      (isTyped(source) && !isDeclarationFile(source) && (isEntry || isName || source.startsWith("lib/")));
    return isSource ? [[isName ? key : stemOf(source).replace(/^\w+\//, ""), source]] : [];
  });
}
