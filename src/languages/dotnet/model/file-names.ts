export const projectFile = /\.(cs|fs|vb)proj$/i;
export const packageFile = /\.nupkg$/i;

/** Satellite assemblies hold only translations. */
export function isAssemblyName(path: string): boolean {
  return /\.(dll|exe|winmd)$/i.test(path) && !/\.resources\.dll$/i.test(path);
}
