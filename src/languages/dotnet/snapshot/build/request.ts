import type { ProjectSettings } from "../../../../model/project.js";

export interface BuildRequest {
  /** The project file, absolute. */
  file: string;
  /** The project file as the user knows it. */
  path: string;
  /** A project that has settings was asked for by name, so it is built whether it is a library or not. */
  settings?: Omit<ProjectSettings, "path">;
}
