import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Context } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { BreakwaterError, NotPublishedError } from "../../../support/errors.js";
import { kindOfPath } from "../../../support/files.js";
import { outputTail } from "../../../support/process.js";
import type { GoApi } from "../model/api.js";
import { runGo } from "../snapshot/go-command.js";
import { parseTargets, requirePackages, snapshotModule } from "../snapshot/snapshot.js";

/** Part of what `go list -m -json` says. */
interface Resolved {
  Version: string;
  GoVersion?: string;
}

/** Reads `go:module@version` as its importers get it: through a scratch module that requires it. */
export async function snapshotPublished(input: string, context: Context): Promise<Snapshot<GoApi>[]> {
  const [, module, wanted = "latest"] = /^go:(\w[\w.~+/-]*)(?:@(\w[\w.+/-]*))?$/.exec(input) ?? [];
  if (!module || module.includes("..")) {
    throw new BreakwaterError(`"${input}" is not a Go module and version. Use the format go:example.com/name@v1.2.3.`);
  }
  const cwd = await context.temporaryFolder();
  const writeModule = (text: string) => writeFile(join(cwd, "go.mod"), `module breakwater.invalid/scratch\n${text}\n`);
  await writeModule("go 1.17");
  const query = /^\d+\.\d+\.\d+/.test(wanted) ? `v${wanted}` : wanted;
  const { Version: version, GoVersion = "" } = await context.step(`Find ${module}@${query}`, () =>
    resolve(module, query, cwd),
  );
  // The go line selects the toolchain. Below 1.17 it would make go fetch the whole module graph.
  const language = Number(GoVersion.split(/\D/)[1]) >= 17 ? GoVersion : "1.17";
  await writeModule(`go ${language}\nrequire ${module} ${version}`);

  const download = await runGo(["mod", "download", "-json", `${module}@${version}`], { cwd, env: { GOWORK: "off" } });
  if (download.status !== 0) throw unavailable(`${module}@${version}`, outputTail(download));
  const { Dir: root } = JSON.parse(download.stdout) as { Dir: string };
  const source = { module, version, label: input, cwd, root, folder: ".", workspace: "off" };
  return requirePackages(await snapshotModule(source, parseTargets(context.targets), context), input);
}

async function resolve(module: string, query: string, cwd: string): Promise<Resolved> {
  const ask = (version: string) =>
    runGo(["list", "-m", "-mod=mod", "-json", `${module}@${version}`], { cwd, env: { GOWORK: "off" } });
  const result = await ask(query);
  if (result.status === 0) return JSON.parse(result.stdout) as Resolved;
  const latest = query === "latest" ? result : await ask("latest");
  if (latest.status !== 0 && (await saysNoSuchModule(latest.stderr, module))) {
    throw new NotPublishedError(
      `The Go module ${module} has not been published. Check its path, GOPROXY and GOPRIVATE.`,
    );
  }
  throw unavailable(`${module}@${query}`, outputTail(result));
}

/** Tells a proxy's "no" from a proxy that could not be asked. */
async function saysNoSuchModule(message: string, module: string): Promise<boolean> {
  const [, listUrl] = /reading (file:\S+)\/@v\/list: (no such file|the system cannot find)/i.exec(message) ?? [];
  if (listUrl === undefined) return /no matching versions|\/@v\/list: (404|410)/.test(message);
  const proxy = join(fileURLToPath(listUrl), ...module.split("/").map(() => ".."));
  return (await kindOfPath(proxy)) === "folder";
}

function unavailable(name: string, cause: string): BreakwaterError {
  const hint = "Check the version, and check that the proxy in GOPROXY is reachable.";
  return new BreakwaterError(`The Go module ${name} could not be fetched. ${hint}\n${cause}`);
}
