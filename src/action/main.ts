import { couldNotCheck } from "../gate/verdict.js";
import { defaultLabel } from "../model/config.js";
import { renderMarkdown } from "../report/markdown.js";
import { headline } from "../report/wording.js";
import { runCheck } from "./check-mode.js";
import { readEvent } from "./event.js";
import { type Job, startJob } from "./job.js";
import { runPublish } from "./publish-mode.js";
import { failUnlessPassed, writeResults } from "./results.js";

export async function runAction(): Promise<void> {
  let job: Job | undefined;
  try {
    job = startJob();
    await (job.inputs.mode === "publish" ? runPublish : runCheck)(job, readEvent());
  } catch (error) {
    const report = couldNotCheck(error, job?.inputs.failOn ?? "any");
    failUnlessPassed(report, defaultLabel);
    await writeResults(report, (maxBytes) => renderMarkdown(report, { title: headline(report), maxBytes })).catch(
      () => {},
    );
  }
  await job?.context.dispose();
  // A transfer that was given up on would keep the process alive.
  process.stdout.write("", () => process.exit());
}
