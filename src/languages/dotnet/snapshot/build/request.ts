import type { ProjectSettings } from "../../../../model/project.js";

export interface BuildRequest {
  /** The project file, absolute. */
  file: string;
  /** The project file as the user knows it. */
  path: string;
  settings?: Omit<ProjectSettings, "path">;
  /** Builds it even if MSBuild says that it is a program or is not packable. */
  required: boolean;
  /** The project files that its build involves, itself included, where they are known. */
  involves?: string[];
}
