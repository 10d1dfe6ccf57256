// Run by Breakwater.sharing.targets. Ends when the other side has compiled a project, or when it no longer can.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";

const compiled = process.env.BreakwaterAwaited;
while (!existsSync(compiled) && existsSync(join(dirname(compiled), "building"))) await setTimeout(25);
