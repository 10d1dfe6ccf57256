import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";

export { dotnet as language } from "../../../../src/languages/dotnet/index.js";

export function snapshotOf(api) {
  return { language: "dotnet", project: api.assembly.name, target: "net10.0", api };
}

export function readSnapshot(input) {
  return snapshotOf(readAssembly(input).api);
}
