import ts from "typescript";

export const resolutionOptions: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
  resolveJsonModule: true,
  jsx: ts.JsxEmit.Preserve,
};

/** The options that resolve the imports of a package with the options `own`, and a cache for the results. */
export function resolutionWith(own: ts.CompilerOptions, root: string) {
  const { paths, baseUrl, pathsBasePath, rootDirs, moduleSuffixes, outDir, rootDir, declarationDir, configFilePath } =
    own;
  const options: ts.CompilerOptions = {
    ...resolutionOptions,
    ...{ paths, baseUrl, pathsBasePath, rootDirs, moduleSuffixes, outDir, rootDir, declarationDir, configFilePath },
    customConditions: ["node", ...(own.customConditions ?? [])],
  };
  return { options, cache: ts.createModuleResolutionCache(root, (file) => file, options) };
}
