import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readText } from "../../../support/files.js";
import { type Json, objectAt, textAt } from "../discover/manifest.js";
import { parseYaml } from "../discover/yaml-text.js";

/**
 * The registry settings of the package in `folder`, as the text of an .npmrc that works in any folder. They come from
 * npm's, Yarn's and pnpm's files in that folder and those above it in the repository. The nearest file wins.
 */
export async function registrySettings(folder: string): Promise<string> {
  const lines: string[] = [];
  for (const above of foldersDownTo(folder)) {
    const [npm = "", yarn, pnpm] = await Promise.all(
      [".npmrc", ".yarnrc.yml", "pnpm-workspace.yaml"].map((name) => readText(join(above, name))),
    );
    if (yarn) lines.push(...yarnSettings((await parseYaml(yarn)) ?? {}));
    lines.push(...npm.split("\n").flatMap((line) => portable(line, above)));
    if (pnpm?.includes("registr")) lines.push(...pnpmSettings((await parseYaml(pnpm)) ?? {}));
  }
  return lines.filter(Boolean).join("\n");
}

/** A package's scope, if the settings give that scope a registry of its own. */
export function ownRegistryScope(name: string, settings: string): string | undefined {
  const scope = /^@[^/]+/.exec(name)?.[0];
  return scope && settings.includes(`${scope}:registry`) ? scope : undefined;
}

/** From the repository's root or, outside a repository, from the outermost package. */
function foldersDownTo(folder: string): string[] {
  const folders = [folder];
  for (let above = folder; dirname(above) !== above; above = dirname(above)) folders.unshift(dirname(above));
  const root = folders.findLastIndex((above) => existsSync(join(above, ".git")));
  return folders.slice(root >= 0 ? root : folders.findIndex((above) => existsSync(join(above, "package.json"))));
}

function portable(line: string, folder: string): string[] {
  if (
    /^\s*(workspaces?|include-workspace-root|prefix|global|location|dry-run|package-lock-only)\s*(\[\])?\s*(=|$)/.test(
      line,
    )
  )
    return [];
  const [, key, path] = /^\s*(\S*(?:cafile|certfile|keyfile))\s*=\s*"?([^"~$\s][^"]*?)"?\s*$/.exec(line) ?? [];
  return [key && path ? `${key}=${JSON.stringify(resolve(folder, path))}` : line];
}

/** A registry other than the public one. Naming the public one must not bypass a mirror that the user set for it. */
export function customRegistry(value: unknown): string | undefined {
  const text = withoutFallbacks(textAt(value) ?? "");
  const isPublic = /^https?:\/\/registry\.(npmjs\.(org|com)|yarnpkg\.com)\/*$/.test(text);
  return /^(https?:\/\/|\$\{)\S+$/.test(text) && !isPublic ? text.replace(/\/*$/, "/") : undefined;
}

/** npm knows `${NAME}`, but not Yarn's `${NAME:-fallback}`. */
function withoutFallbacks(text: string): string {
  return text.replace(/\$\{(\w+):?-([^}]*)\}/g, (_match, name: string, fallback: string) =>
    process.env[name] ? `\${${name}}` : fallback,
  );
}

function registryLine(scope: string | undefined, value: unknown): string[] {
  const registry = customRegistry(value);
  if (!registry || (scope !== undefined && !/^@?[\w.~-]+$/.test(scope))) return [];
  return [`${scope === undefined ? "" : `${scope.replace(/^@?/, "@")}:`}registry=${JSON.stringify(registry)}`];
}

function yarnSettings(fields: Json): string[] {
  const login = (server: unknown, { npmAuthToken }: Json) => {
    const address = /^(?:https?:)?(\/\/[^\s=]+?)\/*$/.exec(withoutFallbacks(textAt(server) ?? ""))?.[1];
    const token = withoutFallbacks(textAt(npmAuthToken) ?? "");
    return address && token ? [`${address}/:_authToken=${JSON.stringify(token)}`] : [];
  };
  const server = (scope: string | undefined, settings: Json) => [
    ...registryLine(scope, settings.npmRegistryServer),
    ...login(
      customRegistry(settings.npmRegistryServer ?? fields.npmRegistryServer) ?? "//registry.npmjs.org",
      settings,
    ),
  ];
  return [
    ...server(undefined, fields),
    ...Object.entries(objectAt(fields.npmRegistries)).flatMap(([url, settings]) => login(url, objectAt(settings))),
    ...Object.entries(objectAt(fields.npmScopes)).flatMap(([scope, settings]) => server(scope, objectAt(settings))),
  ];
}

function pnpmSettings({ registry, registries }: Json): string[] {
  return Object.entries({ default: registry, ...objectAt(registries) }).flatMap(([scope, url]) =>
    registryLine(scope === "default" ? undefined : scope, url),
  );
}
