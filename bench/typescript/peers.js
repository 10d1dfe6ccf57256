// Times `diff` of three release pairs beside API Extractor, run on both sides, and Levitate. Usage: peers.js [ROUNDS]
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extract } from "tar";
import { archiveOf, cache, cli, node, npm } from "./support.js";

const pairs = {
  commander: { "11.1.0": "typings/index.d.ts", "12.0.0": "typings/index.d.ts" },
  rxjs: { "6.6.7": "index.d.ts", "7.8.1": "dist/types/index.d.ts" },
  zod: { "3.22.4": "index.d.ts", "3.23.8": "index.d.ts" },
};
const rounds = Number(process.argv[2] ?? 5);
/** Levitate is stopped after this long, so its ratio may be only a lower bound. */
const patience = 60_000;
const tools = join(cache, "tools");
const extractor = join(tools, "node_modules/@microsoft/api-extractor/bin/api-extractor");
const levitate = join(tools, "node_modules/@grafana/levitate/dist/bin.js");

function prepare(name, [version, entry]) {
  const folder = join(cache, "releases", `${name}-${version}`);
  mkdirSync(join(folder, "etc"), { recursive: true });
  extract({ file: archiveOf(`${name}@${version}`), cwd: folder, strip: 1, sync: true });
  const compilerOptions = { strict: true, target: "es2022", moduleResolution: "node", types: [] };
  const config = {
    projectFolder: ".",
    mainEntryPointFilePath: entry,
    compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
    apiReport: { enabled: true },
    docModel: { enabled: false },
    dtsRollup: { enabled: false },
    tsdocMetadata: { enabled: false },
    messages: Object.fromEntries(
      ["extractor", "tsdoc", "compiler"].map((kind) => [`${kind}MessageReporting`, { default: { logLevel: "none" } }]),
    ),
  };
  writeFileSync(join(folder, "api-extractor.json"), JSON.stringify(config));
  return { folder, entry: join(folder, entry) };
}

/** Both Breakwater and Levitate end with 1 when they find a break. */
function measure(args, cwd, expected, timeout = undefined) {
  const result = node(args, cwd, timeout);
  if (result.error?.code !== "ETIMEDOUT" && !expected.test(result.stdout))
    throw new Error(`${args.join(" ")} failed.\n${result.stdout}${result.stderr}`);
  return result;
}

const median = (values) => values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];

if (!existsSync(extractor) || !existsSync(levitate))
  npm(["install", "--prefix", tools, "@microsoft/api-extractor@7", "@grafana/levitate"], tools);
console.log(
  "| pair | Breakwater | peak MB | API Extractor, ratio | Levitate (stopped at 60 s), ratio |\n| --- | --- | --- | --- | --- |",
);
for (const [name, versions] of Object.entries(pairs)) {
  const [old, next] = Object.entries(versions).map((release) => prepare(name, release));
  const runs = Array.from({ length: rounds }, () => {
    const ours = measure([cli, "diff", old.folder, next.folder], cache, /public API change/);
    const sides = [old, next].map(({ folder }) =>
      measure([extractor, "run", "--local"], folder, /completed successfully/),
    );
    const theirs = measure([levitate, "compare", "--prev", old.entry, "--current", next.entry], cache, /\S/, patience);
    return {
      ours,
      ratios: [sides[0].seconds + sides[1].seconds, theirs.seconds].map((seconds) => seconds / ours.seconds),
    };
  });
  const ratios = [0, 1].map((index) => median(runs.map((run) => run.ratios[index])).toFixed(1));
  const seconds = `${median(runs.map(({ ours }) => ours.seconds)).toFixed(2)} s`;
  console.log(`| ${[name, seconds, Math.max(...runs.map(({ ours }) => ours.megabytes)), ...ratios].join(" | ")} |`);
}
