import { couldNotCheck } from "../gate/verdict.js";
import { defaultLabel } from "../model/config.js";
import { renderMarkdown } from "../report/markdown.js";
import { headline } from "../report/wording.js";
import { runCheck } from "./check-mode.js";
import { readEvent } from "./event.js";
import { type Job, startJob } from "./job.js";
import { forPublishing } from "./outgoing.js";
import { runPublish } from "./publish-mode.js";
import { failUnlessPassed, logReport, writeResults } from "./results.js";

const exitGraceMs = 3000;

export async function runAction(): Promise<void> {
  let job: Job | undefined;
  try {
    job = startJob();
    await (job.inputs.mode === "publish" ? runPublish : runCheck)(job, readEvent());
  } catch (error) {
    const failure = couldNotCheck(error, job?.inputs.failOn ?? "any");
    const report = forPublishing(failure);
    logReport(failure);
    failUnlessPassed(report, defaultLabel);
    await writeResults(report, (maxBytes) => renderMarkdown(report, { title: headline(report), maxBytes })).catch(
      () => {},
    );
  }
  await job?.context.dispose();
  // A transfer that was given up on would keep the process alive. Exiting at once, just after a request, can crash Node 24 on Windows.
  setTimeout(() => process.stdout.write("", () => process.exit()), exitGraceMs).unref();
}
