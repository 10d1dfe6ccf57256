import type { Acknowledgement, Finding, RuleInfo } from "./change.js";
import type { Checkout, Discovered, Project, ProjectSettings, Surface, Tree } from "./project.js";
import type { Snapshot, Unchecked } from "./snapshot.js";

/** What the core lends a language while it takes snapshots. */
export interface Context {
  surface: Surface;
  /** The targets to read of an input that has none of its own, as a Go module's source has not. */
  targets?: readonly string[];
  /** For a project's earlier release: the project file in the user's checkout, whose feed settings apply. */
  releaseOf?: string;
  /** Where the user stands: registry clients read their settings from here. */
  cwd: string;
  /** A new empty folder outside any checkout, removed when the run ends. */
  temporaryFolder(): Promise<string>;
  /**
   * A folder kept between runs on this machine. `fill` writes it on a miss; the key must name all that its content depends
   * on. With `isShared` it also goes to the Actions cache, which forks can read, so it must hold nothing private.
   */
  keptFolder(key: string, fill: (folder: string) => Promise<void>, options?: { isShared: boolean }): Promise<string>;
  /** Runs `work` as a named, timed step of the progress display. `log` takes a tool's output. */
  step<T>(title: string, work: (log: (text: string) => void) => Promise<T>): Promise<T>;
}

/** `skipped` says in one sentence why the project turned out not to be a library. */
export type ProjectResult<Api = unknown> = { snapshots: Snapshot<Api>[] } | { skipped: string } | { error: Error };

export interface Differences {
  findings: Finding[];
  unchecked: Unchecked[];
}

/** Findings, with the snapshots that they are about. */
export interface Comparison<Api = unknown> extends Differences {
  old: Snapshot<Api>;
  new: Snapshot<Api>;
}

/** Another tool's suppression or listing file, on both sides; the text is undefined where the file is absent. */
export interface ExternalToolFile {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** What a pull request did to the inputs of a project that both sides have, with the same settings. */
export interface Edit {
  project: Project;
  /** The inputs that were changed, added or removed. */
  paths: readonly string[];
  base: Tree;
  head: Tree;
  checkOutHead(): Promise<Checkout>;
  /** The user's own checkout, where dependencies may be installed already. */
  checkOutWorkspace(): Promise<Checkout>;
}

/** An edit that leaves a project's API as it was. */
export interface HarmlessEdit {
  /** The project's own code was edited and compared. Otherwise, the edit is elsewhere or in files that are not used. */
  isRead: boolean;
  notes?: string[];
}

export interface GeneratedFiles {
  /** By relative path, with forward slashes. */
  files: Map<string, string | Uint8Array>;
  warnings: string[];
}

export interface ValidateOptions {
  /** Also report what one target has and its counterpart lacks without harm. */
  strict: boolean;
}

/** All that the core knows of a language. Heavy parts load on first use, inside the methods that need them. */
export interface Language<Api = unknown> {
  readonly rules: readonly RuleInfo[];

  /**
   * The tree's libraries and its other projects, found by reading files alone. With `named`, exactly the entries that
   * belong to this language, whether or not they look like libraries.
   */
  findProjects(tree: Tree, named?: readonly ProjectSettings[]): Promise<Discovered>;

  /** The targets that must be read, in addition to the project's usual ones, to see what editing `paths` changed. */
  targetsForEdit?(project: Project, paths: readonly string[], trees: { old: Tree; new: Tree }): Promise<string[]>;

  /** Tells, for much less than snapshots cost, that an edit cannot have changed the API. Undefined where it may have. */
  harmlessEdit?(edit: Edit, context: Context): Promise<HarmlessEdit | undefined>;

  /** Names the toolchain that would build in `folder`, for cache keys. It must be quick and start no compiler. */
  toolchain(folder: string): Promise<string>;

  /**
   * One result for each project, in order. `workspace` is the user's own checkout, where dependencies may be installed
   * already; it is `checkout` itself for that side. The other side may be building at the same time.
   */
  snapshotProjects(
    projects: readonly Project[],
    checkout: Checkout,
    workspace: Checkout,
    context: Context,
  ): Promise<ProjectResult<Api>[]>;

  /** Snapshots a file or folder that the registration claims, or `<scheme>:name@version`, where version may be `latest`. */
  snapshotInput(input: string, context: Context): Promise<Snapshot<Api>[]>;

  /**
   * The canonical lines: sorted declarations, each unique and meaningful alone, the same on every machine. None starts
   * with `#`. Fingerprints and version 1 baselines depend on them, so their wording never changes.
   */
  list(snapshot: Snapshot<Api>): string[];

  /**
   * The lines of `list` that have a `FreeName`, with each one marked. A type parameter is declared before it is used.
   * With `only`, the other lines may be left out.
   */
  listWithMarks?(snapshot: Snapshot<Api>, only?: readonly string[]): string[];

  /** The canonical lines have placeholders for names, so people are shown the marked ones. */
  readonly listsPlaceholders?: boolean;

  /** Projects can expose each other's declarations, so changes at one location in several projects are one edit. */
  readonly sharesDeclarations?: boolean;
  /** The path of the project file that a snapshot was taken from, as the locations of its findings have it. */
  projectFileOf?(snapshot: Snapshot<Api>): string | undefined;

  /** Pure. The two may differ in project name and target; the core reports that itself. */
  compare(old: Snapshot<Api>, next: Snapshot<Api>): Differences;

  /** What a snapshot says nothing about, for want of a dependency. Such a snapshot is not cached. */
  uncheckedIn?(snapshot: Snapshot<Api>): Unchecked[];

  /** The target among `available` that consumers of a dropped target get in its place. */
  servingTarget?(target: string, available: readonly string[]): string | undefined;

  /** Whether a target's name only says that the input did not tell. Pairing it with another is then no change. */
  isUnknownTarget?(target: string): boolean;

  /** Sets the locations that only the sources can tell. */
  locate?(comparison: Comparison<Api>, trees: { old: Tree; new: Tree }, project: Project): Promise<void>;

  /** Source code that builds a library with the same API. `snapshots` were read with `surface`. */
  referenceSource?(snapshots: readonly Snapshot<Api>[], surface: Surface): Promise<GeneratedFiles>;

  /** Compares one project's targets with each other. */
  compareTargets?(snapshots: readonly Snapshot<Api>[], options: ValidateOptions): Promise<Comparison<Api>[]>;

  /** Checks a package's assets against each other and, given `baseline`, against that earlier release. */
  validatePackage?(
    input: string,
    baseline: string | undefined,
    options: ValidateOptions,
    context: Context,
  ): Promise<Comparison<Api>[]>;

  /**
   * The findings that other tools' files acknowledge. `files` holds all that the registration's `externalToolFiles` matches,
   * those of other projects too; `project` is undefined outside a repository.
   */
  acknowledgeByExternalTools?(
    comparison: Comparison<Api>,
    files: readonly ExternalToolFile[],
    project: Project | undefined,
  ): Promise<Map<Finding, Acknowledgement>>;
}

/** What is known of a language before it loads. */
export interface Registration {
  id: string;
  name: string;
  /** Starts its rule ids. */
  rulePrefix: string;
  /** Starts its registry inputs. */
  scheme: string;
  /** For messages: the kind of project that discovery looks for, and the inputs that commands accept. */
  help: { project: string; inputs: string[] };
  /** Matches the path of a project file or manifest. A tree with none does not load the language. */
  projectFile: RegExp;
  /** Matches the path of another kind of input file. A folder that holds a match of either is an input too. */
  inputFile?: RegExp;
  /** Matches the path of a file that groups projects, such as a solution. As an input, it stands for its folder. */
  workspaceFile?: RegExp;
  /** Matches the paths of other tools' files that can acknowledge changes. */
  externalToolFiles?: RegExp;
  /** The step with which `init` sets up the toolchain; none where every runner has it. */
  setupStep?(tree: Tree): { uses: string; with: Record<string, string | boolean> };
  load(): Promise<Language>;
}
