import type { Repository } from "../../git/repository.js";
import type { Side } from "../../git/side.js";
import type { FailOn, Share } from "../../model/report.js";

export interface Sides {
  base: Side;
  head: Side;
  /** The user's checkout, which is usually the head. */
  working: Side;
}

/** Which of a repository's projects one run checks. */
export interface Selection {
  /** Patterns for names and paths; empty for all. */
  projects?: readonly string[];
  shard?: Share["shard"];
}

export interface CheckRequest extends Sides, Selection {
  repository: Repository;
  failOn: FailOn;
  config?: string;
  /** A release to compare with, in place of the base. */
  against?: string;
  checkVersion?: boolean;
}
