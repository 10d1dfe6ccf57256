import { ask, createOnce, type GitHub } from "./client.js";

export interface Annotation {
  level: "failure" | "warning" | "notice";
  path: string;
  line: number;
  title: string;
  message: string;
}

export interface CheckRun {
  name: string;
  commit: string;
  /** Tells this attempt's check run from others on the commit. */
  externalId: string;
  passes: boolean;
  title: string;
  render: (maxBytes: number) => string;
  annotations: readonly Annotation[];
}

const maxSummaryBytes = 65_000;
/** What one request takes. Adding more would need requests that cannot be repeated safely. */
const mostAnnotations = 50;

export async function createCheckRun({ octokit, repo }: GitHub, run: CheckRun): Promise<void> {
  const annotations = run.annotations.slice(0, mostAnnotations).map(({ level, path, line, title, message }) => ({
    annotation_level: level,
    path,
    start_line: line,
    end_line: line,
    title,
    message,
  }));
  const fields = {
    ...repo,
    name: run.name,
    head_sha: run.commit,
    external_id: run.externalId,
    status: "completed" as const,
    conclusion: run.passes ? ("success" as const) : ("failure" as const),
    output: { title: run.title, summary: run.render(maxSummaryBytes), annotations },
  };
  await ask("create the check run", "checks: write", () =>
    createOnce(
      async (options) => (await octokit.rest.checks.create({ ...fields, ...options })).data.id,
      async () => {
        const { data } = await octokit.rest.checks.listForRef({
          ...repo,
          ref: run.commit,
          check_name: run.name,
          filter: "all",
          per_page: 100,
        });
        return data.check_runs.find(({ external_id }) => external_id === run.externalId)?.id;
      },
    ),
  );
}
