import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Context } from "../../../model/language.js";
import { assetPath } from "../../../support/assets.js";
import { BreakwaterError } from "../../../support/errors.js";
import { sha256 } from "../../../support/hash.js";
import { outputTail, run } from "../../../support/process.js";
import type { Toolchain } from "./go-command.js";

const oldestMinor = 19;

/** The helper's binary. Its type checker is that of the Go that builds it, so each toolchain needs its own. */
export async function helperFor(toolchain: Toolchain, context: Context): Promise<string> {
  const { GOVERSION, GOHOSTOS, GOHOSTARCH } = toolchain;
  const minor = Number(/go1\.(\d+)/.exec(GOVERSION)?.[1] ?? 0);
  if (minor < oldestMinor) {
    throw new BreakwaterError(
      `The go command on PATH is ${GOVERSION || "too old"}. Install Go 1.${oldestMinor} or later.`,
    );
  }
  // With the toolchain's own version in go.mod, the type checker accepts all that its compiler does.
  const files = { ...(await helperSources()), "go.mod": `module breakwater/helper\n\ngo 1.${minor}\n` };
  const name = GOHOSTOS === "windows" ? "helper.exe" : "helper";
  const key = `go-helper ${GOVERSION} ${GOHOSTOS}/${GOHOSTARCH} ${sha256(JSON.stringify(files))}`;
  const folder = await context.keptFolder(
    key,
    (kept) =>
      context.step(`Build the Go helper with ${GOVERSION}`, async (log) => {
        const sources = await context.temporaryFolder();
        await Promise.all(Object.entries(files).map(([file, text]) => writeFile(join(sources, file), text)));
        await build(toolchain, sources, join(kept, name), log);
      }),
    { isShared: true },
  );
  return join(folder, name);
}

async function helperSources(): Promise<Record<string, string>> {
  const folder = assetPath("languages", "go", "snapshot", "helper");
  const names = (await readdir(folder)).filter((name) => name.endsWith(".go")).sort();
  const read = async (name: string) => [name, await readFile(join(folder, name), "utf8")] as const;
  return Object.fromEntries(await Promise.all(names.map(read)));
}

async function build(toolchain: Toolchain, cwd: string, output: string, log: (text: string) => void): Promise<void> {
  const { GOROOT, GOVERSION, GOHOSTOS, GOHOSTARCH } = toolchain;
  // The user's settings are for their module. GOFLAGS needs a value to override one saved by `go env -w`.
  const env = {
    GOROOT,
    GOOS: GOHOSTOS,
    GOARCH: GOHOSTARCH,
    GOFLAGS: "-buildvcs=false",
    GOEXPERIMENT: undefined,
    GO111MODULE: "on",
    GOTOOLCHAIN: "local",
    GOWORK: "off",
  };
  const result = await run(join(GOROOT, "bin", "go"), ["build", "-ldflags=-s -w", "-o", output, "."], {
    cwd,
    env,
    log,
  });
  if (result.status !== 0) {
    const hint = `Check that the Go installation in ${GOROOT} is complete and that its build cache is writable.`;
    throw new BreakwaterError(`The Go helper could not be built with ${GOVERSION}. ${hint}\n${outputTail(result)}`);
  }
}
