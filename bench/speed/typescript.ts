import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extract } from "tar";
import { cli } from "../support.js";
import { archiveOf, cache, npm } from "../typescript/support.js";
import { inSequence, measure } from "./measure.js";

/** The other tools read one entry point, which they must be told. */
const releases = {
  commander: { "11.1.0": "typings/index.d.ts", "12.0.0": "typings/index.d.ts" },
  rxjs: { "6.6.7": "index.d.ts", "7.8.1": "dist/types/index.d.ts" },
  zod: { "3.22.4": "index.d.ts", "3.23.8": "index.d.ts" },
};
const generatedSdks = { "@octokit/types": ["13.10.0", "14.0.0"], openai: ["4.86.2", "4.87.0"] };
const tools = join(cache, "tools");
const extractor = join(tools, "node_modules/@microsoft/api-extractor/bin/api-extractor");
const levitate = join(tools, "node_modules/@grafana/levitate/dist/bin.js");
const levitateSeconds = "20";

function unpack(name, [version, entry]) {
  const folder = join(cache, "releases", `${name}-${version}`);
  mkdirSync(join(folder, "etc"), { recursive: true });
  extract({ file: archiveOf(`${name}@${version}`), cwd: folder, strip: 1, sync: true });
  const compilerOptions = { strict: true, target: "es2022", moduleResolution: "node", types: [] };
  const silenced = ["extractor", "tsdoc", "compiler"].map((kind) => [
    `${kind}MessageReporting`,
    { default: { logLevel: "none" } },
  ]);
  const config = {
    projectFolder: ".",
    mainEntryPointFilePath: entry,
    compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
    apiReport: { enabled: true },
    docModel: { enabled: false },
    dtsRollup: { enabled: false },
    tsdocMetadata: { enabled: false },
    messages: Object.fromEntries(silenced),
  };
  writeFileSync(join(folder, "api-extractor.json"), JSON.stringify(config));
  return { folder, entry: join(folder, entry) };
}

export function* rows() {
  if (!existsSync(extractor) || !existsSync(levitate)) {
    npm(["install", "--prefix", tools, "@microsoft/api-extractor@7", "@grafana/levitate"], tools);
  }
  const node = process.execPath;
  for (const [name, versions] of Object.entries(releases)) {
    const [old, next] = Object.entries(versions).map((release) => unpack(name, release));
    const work = `\`diff\` ${name} ${Object.keys(versions).join(" to ")}`;
    const ours = () => measure([node, cli, "diff", old.folder, next.folder], /public API changes\./);
    const report =
      ({ folder }) =>
      () =>
        measure([node, extractor, "run", "--local"], /completed successfully/, { cwd: folder });
    yield { work, beside: "API Extractor", ours, theirs: () => inSequence(report(old), report(next)) };

    const compare = [
      "timeout",
      levitateSeconds,
      node,
      levitate,
      "compare",
      "--prev",
      old.entry,
      "--current",
      next.entry,
    ];
    yield {
      work,
      beside: `Levitate, stopped at ${levitateSeconds} s`,
      ours,
      theirs: () => measure(compare, /\S/, { cwd: cache }),
    };
  }
  for (const [name, versions] of Object.entries(generatedSdks)) {
    const archives = versions.map((version) => archiveOf(`${name}@${version}`));
    const ours = () => measure([node, cli, "diff", ...archives], /public API changes\./);
    yield { work: `\`diff\` ${name} ${versions.join(" to ")}`, ours };
  }
}
