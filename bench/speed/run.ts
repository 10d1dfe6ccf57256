// Times whole processes beside other tools, and prints a table. Usage: npm run bench -- [--rounds N] [GROUP...]
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { interleave } from "./measure.js";

const groups = ["dotnet", "go", "typescript", "pull-requests", "action", "scale"];
const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "5" } },
  allowPositionals: true,
});
const scratch = mkdtempSync(join(tmpdir(), "breakwater-speed-"));
Object.assign(process.env, { BREAKWATER_TEST_TEMP: scratch, BREAKWATER_CACHE_DIR: join(scratch, "cache") });

const cost = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node.js ${process.versions.node}\n`,
);
console.log("| Work | Breakwater | Compared with | Its cost | Its time ÷ ours |\n| --- | --- | --- | --- | --- |");
try {
  for (const group of positionals.length > 0 ? positionals : groups) {
    if (!groups.includes(group)) throw new Error(`There is no group "${group}". Use one of ${groups.join(", ")}.`);
    for await (const row of (await import(`./${group}.js`)).rows()) {
      const { ours, theirs, ratio } = await interleave(row, Number(values.rounds));
      console.log(
        `| ${[row.work, cost(ours), row.beside ?? "", theirs ? cost(theirs) : "", ratio?.toFixed(1) ?? ""].join(" | ")} |`,
      );
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
