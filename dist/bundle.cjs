const { join } = require("node:path");

module.exports = require("./loader.cjs").load(join(__dirname, "bundle", "index.cjs"));
