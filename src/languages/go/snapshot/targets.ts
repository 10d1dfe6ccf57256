import { BreakwaterError } from "../../../support/errors.js";
import { runGo } from "./go-command.js";

export interface Target {
  /** `GOOS/GOARCH`, then `+tag` for each build tag. */
  name: string;
  os: string;
  arch: string;
  tags: string[];
}

const defaultTarget = "linux/amd64";

export function parseTargets(names: readonly string[] | undefined): Target[] {
  return (names?.length ? names : [defaultTarget]).map(parseTarget);
}

export function parseTarget(text: string): Target {
  const [, os, arch, rest = ""] = /^([a-z\d]+)\/([a-z\d]+)((?:\+[\w.]+)*)$/.exec(text.trim()) ?? [];
  if (!os || !arch) {
    const hint = 'Write GOOS/GOARCH, with any build tags after it: "windows/amd64", "linux/arm64+purego".';
    throw new BreakwaterError(`"${text}" under "targets" in the config is not a Go target. ${hint}`);
  }
  const tags = [...new Set(rest.split("+").slice(1))].sort();
  return { name: [`${os}/${arch}`, ...tags].join("+"), os, arch, tags };
}

/** `go list` takes any GOOS and GOARCH, and with a misspelt one would quietly leave files out. */
export async function requireSupported({ name, os, arch }: Target, cwd: string, workspace: string): Promise<void> {
  if (`${os}/${arch}` === defaultTarget) return;
  const { stderr } = await runGo(["build", "-n", "unsafe"], {
    cwd,
    env: { GOOS: os, GOARCH: arch, GOWORK: workspace },
  });
  if (!stderr.includes("unsupported GOOS/GOARCH")) return;
  throw new BreakwaterError(
    `Go does not know "${name}" under "targets" in the config. "go tool dist list" shows those it does.`,
  );
}
