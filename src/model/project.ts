/** The files of one commit or folder. Paths are relative, with forward slashes. */
export interface Tree {
  /** Sorted. */
  readonly files: readonly string[];
  /** The file's text, whatever its encoding, with LF line ends; undefined when there is no such file. */
  read(path: string): Promise<string | undefined>;
}

/** A tree that is on disk. */
export interface Checkout extends Tree {
  readonly root: string;
}

/** One entry under `projects` in the config: where a project lives and how it builds. */
export interface ProjectSettings {
  /** A project file or its folder, relative to the repository. */
  path: string;
  targets?: string[];
  /** A shell command, run in the checkout's root in place of the language's own build or install. */
  build?: string;
  /** Globs of built files to read, relative to the repository. */
  assemblies?: string[];
  /** Properties for the build tool. */
  properties?: Record<string, string>;
  /** Source file by export subpath. */
  entryPoints?: Record<string, string>;
}

/** A library, as far as its files tell without starting a toolchain. */
export interface Project {
  language: string;
  /** The likely name; a snapshot has the true one. */
  name: string;
  /** The project file or manifest. */
  path: string;
  /**
   * Every file of the tree that can affect the API. A project whose inputs are the same on both sides is not built,
   * and they key its cached snapshots, so in doubt this is all of `tree.files`.
   */
  inputs: readonly string[];
  /** The API may depend on more than `inputs` and the toolchain, so its snapshots must not be cached. */
  volatile?: boolean;
  settings?: ProjectSettings;
  /** Targets to read in addition to the usual ones, from `Language.targetsForEdit`. They have no baselines. */
  extraTargets?: string[];
}

/** A project file or manifest that is not checked. The report lists it. */
export interface SkippedProject extends Pick<Project, "language" | "name" | "path"> {
  /** One sentence, such as "Its package.json is private." */
  reason: string;
}

export interface Discovered {
  projects: Project[];
  skipped: SkippedProject[];
}

/** What counts as API. In the patterns `*` matches any text. */
export interface Surface {
  /** Namespaces, import paths and export subpaths to leave out, with everything below them. */
  excludeScopes: string[];
  /** Types, or other top-level names, to leave out; by simple or full name. */
  excludeTypes: string[];
  excludeAttributes: string[];
  /** Include internal API. */
  internals: boolean;
  /** Also read what only reference source needs. Such snapshots are not for comparing. */
  forSource?: true;
}

export const wholeSurface: Surface = { excludeScopes: [], excludeTypes: [], excludeAttributes: [], internals: false };
