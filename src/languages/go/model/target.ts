import { BreakwaterError } from "../../../support/errors.js";

export interface Target {
  /** `GOOS/GOARCH`, then `+!cgo` if cgo is off, then `+tag` for each build tag. */
  name: string;
  os: string;
  arch: string;
  cgo: boolean;
  tags: string[];
}

const withoutCgo = "!cgo";

export const defaultTarget = parseTarget("linux/amd64");

export function targetOf(platform: string, cgo: boolean, tags: readonly string[]): Target {
  return parseTarget([platform, ...(cgo ? [] : [withoutCgo]), ...tags].join("+"));
}

export function parseTarget(text: string): Target {
  const [, os, arch, rest = ""] = /^([a-z\d]+)\/([a-z\d]+)((?:\+(?:[\w.]+|!cgo))*)$/.exec(text.trim()) ?? [];
  if (!os || !arch) {
    const hint =
      'Use GOOS/GOARCH followed by any build tags, for example "windows/amd64", "linux/arm64+purego", or "linux/amd64+!cgo".';
    throw new BreakwaterError(`"${text}" under "targets" in the config is not a Go target. ${hint}`);
  }
  const options = [...new Set(rest.split("+").slice(1))].sort();
  const tags = options.filter((tag) => tag !== withoutCgo);
  return { name: [`${os}/${arch}`, ...options].join("+"), os, arch, cgo: !options.includes(withoutCgo), tags };
}
