import { buildApidiff, goEnvironment, moduleCopy } from "../go/debian.js";
import { cli } from "../support.js";
import { measure } from "./measure.js";

export function* rows() {
  const apidiff = buildApidiff();
  for (const module of ["golang.org/x/tools", "google.golang.org/grpc"]) {
    const sides = [moduleCopy(module, "old"), moduleCopy(module, "new")];
    const options = { env: goEnvironment };
    yield {
      work: `\`diff\` ${module}`,
      beside: "apidiff",
      ours: () => measure([process.execPath, cli, "diff", ...sides], /No public API changes/, options),
      theirs: () => measure(["sh", "-c", '"$0" "$@" && echo done', apidiff, ...sides], /done\n/, options),
    };
  }
}
