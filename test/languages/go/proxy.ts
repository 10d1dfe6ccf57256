import { pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import { vi } from "vitest";
import { folderWith } from "../../support/folders.js";
import { goMod } from "./support.js";

/** Serves releases, given as files by `module@version`, from a folder. */
export function proxyEnvironment(releases) {
  const served = {};
  for (const [release, given] of Object.entries(releases)) {
    const [module, version] = release.split("@");
    const files = { "go.mod": goMod(module), ...given };
    const entries = Object.entries(files).map(([path, text]) => [`${release}/${path}`, strToU8(text)]);
    const folder = `${module.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`)}/@v`;
    served[`${folder}/list`] = `${served[`${folder}/list`] ?? ""}${version}\n`;
    served[`${folder}/${version}.info`] = JSON.stringify({ Version: version });
    served[`${folder}/${version}.mod`] = files["go.mod"];
    served[`${folder}/${version}.zip`] = zipSync(Object.fromEntries(entries));
  }
  return {
    GOPROXY: pathToFileURL(folderWith(served)).href,
    GOSUMDB: "off",
    GOMODCACHE: folderWith(),
    // Otherwise the module cache is read-only, and the test run cannot remove it.
    GOFLAGS: "-modcacherw",
  };
}

export function useProxy(releases) {
  for (const [name, value] of Object.entries(proxyEnvironment(releases))) vi.stubEnv(name, value);
}
