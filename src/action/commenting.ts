import type { CommentState } from "../formats/comment-state.js";
import { StickyComment } from "../github/comment.js";
import type { Job } from "./job.js";
import { markdownOf, type Presented } from "./presentation.js";

/** A pull request that never changed the API gets no comment; one that did is told when the changes are gone. */
export async function writeComment(
  job: Job,
  pullRequest: number,
  state: CommentState,
  presented: Presented,
): Promise<void> {
  const { changes, verdict } = presented.report;
  const isWorthPosting = changes.length > 0 || verdict !== "pass";
  const markdown = markdownOf(job, presented);
  const gone = "\nThe pull request no longer has the changes that this comment reported earlier.\n";
  const render = isWorthPosting ? markdown : (maxBytes: number) => markdown(maxBytes - gone.length) + gone;
  await new StickyComment(job.github, pullRequest, job.inputs.name).write(state, render, isWorthPosting);
}
