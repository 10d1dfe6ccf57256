// The one entry of the bundle, so that the action, the command line and the library share every chunk.
export * from "./index.js";

export const runCli = async () => (await import("./cli/main.js")).runCli();
export const runAction = async () => (await import("./action/main.js")).runAction();
