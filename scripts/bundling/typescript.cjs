// Stands for the compiler in the bundle. An external that is imported would be hoisted into the entry, and load with
// every command; one that is required loads when its chunk does.
// eslint-disable-next-line @typescript-eslint/no-require-imports
module.exports = require("shipped-typescript");
