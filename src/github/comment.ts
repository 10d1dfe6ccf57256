import { isDeepStrictEqual } from "node:util";
import { type CommentState, formatComment, markerFor, parseComment } from "../formats/comment-state.js";
import { ask, createOnce, type GitHub } from "./client.js";

interface OwnComment {
  id: number;
  state: CommentState;
  text: string;
}

const maxCommentBytes = 65_000;

/** Our one comment on a pull request. */
export class StickyComment {
  #author: Promise<string> | undefined;

  constructor(
    private readonly github: GitHub,
    private readonly pullRequest: number,
    private readonly name: string,
  ) {}

  async readState(): Promise<CommentState | undefined> {
    return (await this.#list())[0]?.state;
  }

  /**
   * Edits the comment in place, unless a later run has written it. Posts it only when `isWorthPosting`.
   * `render` gives its text within a number of bytes.
   */
  async write(state: CommentState, render: (maxBytes: number) => string, isWorthPosting: boolean): Promise<void> {
    const { octokit, repo } = this.github;
    const text = render(maxCommentBytes - Buffer.byteLength(formatComment(this.name, state, "")));
    const body = formatComment(this.name, state, text);
    let comments = await this.#list();
    await ask("write the comment", "pull-requests: write", async () => {
      if (comments.length === 0 && isWorthPosting) {
        await createOnce(
          async (options) =>
            (await octokit.rest.issues.createComment({ ...repo, issue_number: this.pullRequest, body, ...options }))
              .data.id,
          async () => (await this.#list())[0]?.id,
        );
        // Two runs may each have posted the first comment.
        comments = await this.#list();
      }
      const [oldest, ...doubles] = comments;
      if (!oldest) return;
      const newest = comments.reduce((latest, other) => (other.state.run > latest.state.run ? other : latest));
      const wanted = newest.state.run > state.run ? newest : { state, text };
      if (!saysTheSame(oldest, wanted)) {
        await octokit.rest.issues.updateComment({
          ...repo,
          comment_id: oldest.id,
          body: formatComment(this.name, wanted.state, wanted.text),
        });
      }
      // The other run may be deleting it too.
      for (const { id } of doubles)
        await octokit.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(() => {});
    });
  }

  #list(): Promise<OwnComment[]> {
    const { octokit, repo } = this.github;
    return ask("read the comments", "pull-requests: read", async () => {
      const all = await octokit.paginate(octokit.rest.issues.listComments, {
        ...repo,
        issue_number: this.pullRequest,
        per_page: 100,
      });
      const marked = all.filter(({ body }) => body?.startsWith(markerFor(this.name)));
      // Anyone can post the marker.
      const author = marked.length > 0 ? await (this.#author ??= this.#askAuthor()) : undefined;
      return marked
        .filter(({ user }) => user && (user.login === author || user.login === `${author}[bot]`))
        .map(({ id, body = "" }) => ({ id, ...parseComment(body) }));
    });
  }

  /** GraphQL answers for every kind of token, and REST for personal ones. The workflow's token always has one name. */
  #askAuthor(): Promise<string> {
    const { octokit } = this.github;
    return octokit
      .graphql<{ viewer: { login: string } }>("query { viewer { login } }")
      .then(({ viewer }) => viewer.login)
      .catch(async () => (await octokit.rest.users.getAuthenticated()).data.login)
      .catch(() => "github-actions[bot]");
  }
}

function saysTheSame(left: Omit<OwnComment, "id">, right: Omit<OwnComment, "id">): boolean {
  const essence = ({ state, text }: Omit<OwnComment, "id">) => [JSON.stringify(state.approval), text.trim()];
  return isDeepStrictEqual(essence(left), essence(right));
}
